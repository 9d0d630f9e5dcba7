import type { Syntax } from "../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../engine/nodes.ts";
import { bindingOf } from "../syntax/scope.ts";
import { dottedName, unwrap } from "../syntax/tree.ts";
import { isReassigned } from "./targets.ts";

/** The initializer of the variable in this file that an expression names, if it never gets another value. */
export function fixedInitializerOf(syntax: Syntax, expression: Expression): Expression | undefined {
  const binding = syntax.is(expression, "Identifier") ? bindingOf(syntax, expression) : undefined;
  return syntax.is(binding, "VariableDeclaration") && binding.initializer && !isReassigned(syntax, binding)
    ? binding.initializer
    : undefined;
}

const ends = new WeakMap<Expression, Expression>();

/** The expression that a chain of such variables stands for. */
export function writtenAs(syntax: Syntax, expression: Expression): Expression {
  let current = unwrap(syntax, expression);
  if (!syntax.is(current, "Identifier")) return current;
  const names = new Set<Expression>();
  while (!ends.has(current)) {
    // Names that stand for each other stand for nothing else.
    if (names.has(current)) return unwrap(syntax, expression);
    const initializer = fixedInitializerOf(syntax, current);
    if (!initializer) break;
    names.add(current);
    current = unwrap(syntax, initializer);
  }
  const end = ends.get(current) ?? current;
  for (const name of names) ends.set(name, end);
  return end;
}

/** The string or number that this file alone shows an expression to be. `constantTextOf` goes further. */
export function writtenTextOf(syntax: Syntax, expression: Expression | undefined): string | undefined {
  const written = expression && writtenAs(syntax, expression);
  return syntax.is(written, "StringLiteral", "NoSubstitutionTemplateLiteral", "NumericLiteral")
    ? written.text
    : undefined;
}

/** The property that an access names, or `*` for any. */
export function keyOfAccess(
  syntax: Syntax,
  access: NodeOf<"PropertyAccessExpression" | "ElementAccessExpression">,
): string {
  if (syntax.is(access, "PropertyAccessExpression")) return access.name.text;
  return writtenTextOf(syntax, access.argumentExpression) ?? "*";
}

/** The key under which a `Map` keeps the entry for a constant. */
export function entryKeyFor(syntax: Syntax, key: Expression | undefined): string {
  const text = writtenTextOf(syntax, key);
  return text === undefined ? "*" : `entry ${text}`;
}

/** The `table` of `Object.freeze(table)`, which is the call's result too. */
export function frozenBy(syntax: Syntax, call: Node): Expression | undefined {
  if (!syntax.is(call, "CallExpression")) return undefined;
  return dottedName(syntax, call.expression) === "Object.freeze" ? call.arguments[0] : undefined;
}
