import { frozenBy, writtenAs, writtenTextOf } from "../code/aliases.ts";
import { isReassigned } from "../code/targets.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import { bindingOf, declarationsBehind } from "../syntax/scope.ts";
import { dottedName, rootOf, textOfName } from "../syntax/tree.ts";
import { fixedValueOf } from "./run.ts";

/**
 * The string or number that an expression always is: a literal, or whatever the interpreter can work out, through
 * imports, enums, constant objects and operators.
 */
export function constantTextOf(compiler: Compiler, expression: Expression | undefined): string | undefined {
  const literal = writtenTextOf(compiler, expression);
  if (literal !== undefined || !expression) return literal;
  const written = writtenAs(compiler, expression);
  const value = mayBeConstant(compiler, written) ? fixedValueOf(compiler, written)?.value : undefined;
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** Most expressions start from a parameter, a global or `this`, and need no run to be ruled out. */
function mayBeConstant(compiler: Compiler, expression: Expression): boolean {
  const root = rootOf(compiler, expression);
  if (!compiler.is(root, "Identifier"))
    return compiler.is(root, "TemplateExpression", "BinaryExpression", "CallExpression");
  const binding = bindingOf(compiler, root);
  return binding !== undefined && !compiler.is(binding, "Parameter");
}

/** The expression that a name stands for, through variables that never change, imports and constant objects. */
export function definitionOf(compiler: Compiler, expression: Expression): Expression {
  const seen = new Set<Expression>();
  let current = writtenAs(compiler, expression);
  while (!seen.has(current)) {
    seen.add(current);
    const isName = compiler.is(current, "Identifier", "PropertyAccessExpression") && mayBeConstant(compiler, current);
    const initializer = isName ? initializerBehind(compiler, current) : frozenBy(compiler, current);
    if (initializer) current = writtenAs(compiler, initializer);
  }
  return current;
}

function initializerBehind(compiler: Compiler, name: Expression): Expression | undefined {
  const { is } = compiler;
  const [declaration] = declarationsBehind(compiler, name);
  if (is(declaration, "ExportAssignment")) return declaration.expression;
  if (is(declaration, "VariableDeclaration"))
    return isReassigned(compiler, declaration) ? undefined : declaration.initializer;
  if (is(declaration, "PropertyDeclaration"))
    return compiler.hasModifier(declaration, "readonly") ? declaration.initializer : undefined;
  // A property's type may come from one object and its value from another, so the holder must be that very object.
  const holder = is(name, "PropertyAccessExpression") ? definitionOf(compiler, name.expression) : undefined;
  if (!declaration || declaration.parent !== holder) return undefined;
  if (is(declaration, "ShorthandPropertyAssignment")) return declaration.name;
  return is(declaration, "PropertyAssignment") ? declaration.initializer : undefined;
}

/** The constants that an expression may be, through `?:`, `??` and `||`. A name such as `env.SHELL` stands for itself. */
export function spellingsOf(compiler: Compiler, expression: Expression): string[] {
  const { is } = compiler;
  const choices = new Set([definitionOf(compiler, expression)]);
  for (const choice of choices) {
    const isFallback = is(choice, "BinaryExpression") && ["??", "||"].includes(compiler.operatorOf(choice));
    const parts = isFallback
      ? [choice.left, choice.right]
      : is(choice, "ConditionalExpression")
        ? [choice.whenTrue, choice.whenFalse]
        : [];
    for (const part of parts) choices.add(definitionOf(compiler, part));
  }
  return [...choices].flatMap((choice) => constantTextOf(compiler, choice) ?? dottedName(compiler, choice) ?? []);
}

/** What an options object gives for a key, which is named in lower case. The last one wins, through spreads too. */
export function optionOf(compiler: Compiler, options: Expression, key: string): Expression | undefined {
  const { is } = compiler;
  const seen = new Set<Node>();
  const pending: Node[] = [definitionOf(compiler, options)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    if (is(node, "ObjectLiteralExpression")) pending.push(...node.properties);
    else if (is(node, "SpreadAssignment")) pending.push(definitionOf(compiler, node.expression));
    else if (is(node, "PropertyAssignment", "ShorthandPropertyAssignment")) {
      const { name } = node;
      const text = is(name, "ComputedPropertyName")
        ? constantTextOf(compiler, name.expression)
        : textOfName(compiler, name);
      if (text?.toLowerCase() === key) return is(node, "PropertyAssignment") ? node.initializer : node.name;
    }
  }
  return undefined;
}
