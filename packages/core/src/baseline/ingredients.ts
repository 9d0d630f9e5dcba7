import type { Syntax } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import { bindingOf, referencesTo } from "../syntax/scope.ts";
import { isAssignment, spanOf, unwrap } from "../syntax/tree.ts";
import { wordsIn } from "./words.ts";

/**
 * The values that a text is joined from, through the file's variables, without its constant parts. `query(sql)` reads
 * the same whatever is spliced into `sql`. This goes by syntax alone, so a better flow analysis changes no baseline.
 */
export function ingredientsOf(syntax: Syntax, text: Node): string[] {
  const { is } = syntax;
  const ingredients = new Set<string>();
  const parts = new Set([text as Expression]);
  for (const part of parts) {
    const value = unwrap(syntax, part);
    if (is(value, "StringLiteral", "NoSubstitutionTemplateLiteral")) continue;
    const inner = partsOf(syntax, value);
    for (const each of inner) parts.add(each);
    if (inner.length === 0) ingredients.add(wordsIn(syntax, value, spanOf(value)).join(" "));
  }
  return [...ingredients].sort();
}

function partsOf(syntax: Syntax, value: Expression): readonly Expression[] {
  const { is } = syntax;
  if (is(value, "BinaryExpression")) return [value.left, value.right];
  if (is(value, "ConditionalExpression")) return [value.whenTrue, value.whenFalse];
  if (is(value, "TemplateExpression")) return value.templateSpans.map((span) => span.expression);
  const variable = is(value, "Identifier") ? bindingOf(syntax, value) : undefined;
  if (!is(variable, "VariableDeclaration")) return [];
  const assigned = referencesTo(syntax, variable).flatMap((reference) => {
    const { parent } = reference;
    return isAssignment(syntax, parent) && parent.left === reference ? parent.right : [];
  });
  return variable.initializer ? [variable.initializer, ...assigned] : assigned;
}
