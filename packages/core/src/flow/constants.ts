import type { Compiler } from "../compiler/compiler.ts";
import type { Expression, NodeOf } from "../compiler/nodes.ts";
import { constInitializerOf } from "../compiler/scope.ts";
import { dottedName, textOfName, unwrap } from "../compiler/tree.ts";

const LONGEST_ALIAS = 8;

/** The expression that a chain of constants in this file stands for. */
export function writtenAs(compiler: Compiler, expression: Expression): Expression {
  let current = unwrap(compiler, expression);
  for (let steps = 0; steps < LONGEST_ALIAS; steps++) {
    current = unwrap(compiler, constInitializerOf(compiler, current) ?? current);
  }
  return current;
}

export function literalTextOf(compiler: Compiler, expression: Expression | undefined): string | undefined {
  const written = expression && writtenAs(compiler, expression);
  const isLiteral = compiler.is(written, "StringLiteral", "NoSubstitutionTemplateLiteral", "NumericLiteral");
  return isLiteral ? written.text : undefined;
}

/** The constants that an expression may be, through `?:`, `??` and `||`. A name such as `env.SHELL` stands for itself. */
export function spellingsOf(compiler: Compiler, expression: Expression): string[] {
  const { is } = compiler;
  const choices = new Set([writtenAs(compiler, expression)]);
  for (const choice of choices) {
    const isFallback = is(choice, "BinaryExpression") && ["??", "||"].includes(compiler.operatorOf(choice));
    const parts = isFallback
      ? [choice.left, choice.right]
      : is(choice, "ConditionalExpression")
        ? [choice.whenTrue, choice.whenFalse]
        : [];
    for (const part of parts) choices.add(writtenAs(compiler, part));
  }
  return [...choices].flatMap((choice) => literalTextOf(compiler, choice) ?? dottedName(compiler, choice) ?? []);
}

/** The property that an access names, or `*` when only a run can tell. */
export function keyOfAccess(
  compiler: Compiler,
  access: NodeOf<"PropertyAccessExpression" | "ElementAccessExpression">,
): string {
  if (compiler.is(access, "PropertyAccessExpression")) return access.name.text;
  return literalTextOf(compiler, access.argumentExpression) ?? "*";
}

/** The key under which a `Map` keeps the entry for a constant. */
export function entryKeyFor(compiler: Compiler, key: Expression | undefined): string {
  const text = literalTextOf(compiler, key);
  return text === undefined ? "*" : `entry ${text}`;
}

/** What an options object, written in place or in a constant, gives for a key. */
export function optionOf(compiler: Compiler, options: Expression, key: string, depth = 0): Expression | undefined {
  const { is } = compiler;
  const object = writtenAs(compiler, options);
  if (!is(object, "ObjectLiteralExpression") || depth > LONGEST_ALIAS) return undefined;
  for (const property of [...object.properties].reverse()) {
    const spread = is(property, "SpreadAssignment") && optionOf(compiler, property.expression, key, depth + 1);
    if (spread) return spread;
    if (textOfName(compiler, property.name)?.toLowerCase() !== key) continue;
    if (is(property, "PropertyAssignment")) return property.initializer;
    if (is(property, "ShorthandPropertyAssignment")) return property.name;
  }
  return undefined;
}
