import { reachableFrom } from "../../common/graphs.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Kind, Node } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { isCast, isFunction, isNullish } from "../../syntax/tree.ts";
import { presentMembers } from "../../syntax/types.ts";
import { holdsAny, mayHoldAny, prefetchContents } from "../identity/contents.ts";
import { expand, isOpenType } from "../identity/expansion.ts";
import { isPlainType } from "./expectations.ts";

const NEVER_ANY = [
  "BigIntLiteral",
  "ClassExpression",
  "DeleteExpression",
  "FalseKeyword",
  "JsxElement",
  "JsxExpression",
  "JsxFragment",
  "JsxSelfClosingElement",
  "NoSubstitutionTemplateLiteral",
  "NullKeyword",
  "NumericLiteral",
  "OmittedExpression",
  "PostfixUnaryExpression",
  "PrefixUnaryExpression",
  "RegularExpressionLiteral",
  "StringLiteral",
  "TemplateExpression",
  "TrueKeyword",
  "TypeOfExpression",
  "VoidExpression",
] as const satisfies readonly Kind[];

/** The operators whose result is `any` when an operand is. */
const PASSING_OPERATORS = new Set(["=", "+", "+=", "??", "??=", "||", "||=", "&&", "&&=", ","]);

/** Whether, for all that syntax can tell, a value could be or bring in `any`. It saves most questions to the checker. */
export function mayBeAny(compiler: Compiler, expression: Expression): boolean {
  const { is } = compiler;
  if (isFunction(compiler, expression))
    return expression.parameters.some(({ type }) => type && !isPlainType(compiler, type));
  const value = reachableFrom(expression, (alias) => typeGiverOf(compiler, alias)).at(-1) ?? expression;
  if (is(value, ...NEVER_ANY) || (isCast(compiler, value) && isPlainType(compiler, value.type))) return false;
  if (is(value, "BinaryExpression")) return PASSING_OPERATORS.has(compiler.operatorOf(value));
  if (!is(value, "Identifier")) return true;
  const binding = bindingOf(compiler, value);
  if (!binding) return value.text !== "undefined";
  return !is(binding, "Parameter", "VariableDeclaration") || !binding.type || !isPlainType(compiler, binding.type);
}

/** The initializer that a variable takes its type from. One that starts as `null` takes it from later writes. */
function typeGiverOf(compiler: Compiler, value: Expression): Expression[] {
  const binding = compiler.is(value, "Identifier") ? bindingOf(compiler, value) : undefined;
  const initializer = compiler.is(binding, "VariableDeclaration") && !binding.type ? binding.initializer : undefined;
  return initializer && !isNullish(compiler, initializer) ? [initializer] : [];
}

/** Whether a value is a function that hands back `any`, as `JSON.parse` does, or hands back such a function. */
const returnsAny = memoized((compiler: Compiler, type: Type): boolean => {
  const resultsOf = (callable: Type): Type[] =>
    compiler.kindOfType(callable) === "object" ? compiler.callSignaturesOf(callable).map(compiler.returnTypeOf) : [];
  if (resultsOf(type).length === 0) return false;
  // Which of several overloads is meant we cannot tell, so each of them must give `any`.
  const { opened } = expand(compiler, type, (callable) =>
    resultsOf(callable).length === 1 ? resultsOf(callable) : [],
  );
  return opened
    .map(resultsOf)
    .some((results) => results.length > 0 && results.every((result) => holdsAny(compiler, result)));
});

/** Whether a value is `any`, holds it, returns it, or is cast to `never`. */
export function isLoose(compiler: Compiler, value: Expression): boolean {
  if (isFunction(compiler, value)) return false;
  const wide = wideTypeOf(compiler, value);
  if (isCast(compiler, value) && compiler.kindOfType(wide) === "never") return true;
  return mayNarrowToAny(compiler, wide) && hasAny(compiler, compiler.typeOf(value));
}

/** `isLoose` for many values, with the questions in batches. */
export function looseAmong(compiler: Compiler, values: readonly Expression[]): Expression[] {
  const open = values.filter((value) => !isFunction(compiler, value));
  compiler.prefetch(
    "typeOf",
    open.map((value) => declaredNameOf(compiler, value) ?? value),
  );
  prefetchContents(
    compiler,
    open.map((value) => wideTypeOf(compiler, value)),
  );
  compiler.prefetch(
    "typeOf",
    open.filter((value) => mayNarrowToAny(compiler, wideTypeOf(compiler, value))),
  );
  return open.filter((value) => isLoose(compiler, value));
}

/** The type without narrowing, which is the costly part. Good only for ruling out. */
export function wideTypeOf(compiler: Compiler, value: Expression): Type {
  const name = declaredNameOf(compiler, value);
  return name ? compiler.typeOf(name) : compiler.unnarrowedTypeOf(value);
}

function declaredNameOf(compiler: Compiler, value: Expression): Node | undefined {
  const binding = compiler.is(value, "Identifier") ? bindingOf(compiler, value) : undefined;
  return compiler.is(binding, "Parameter", "VariableDeclaration", "BindingElement") ? binding.name : undefined;
}

function hasAny(compiler: Compiler, type: Type): boolean {
  return mayHoldAny(compiler, type) || returnsAny(compiler, type);
}

/** Narrowing brings in `any` only from `unknown` and its like. */
const mayNarrowToAny = memoized(
  (compiler: Compiler, type: Type): boolean =>
    hasAny(compiler, type) ||
    presentMembers(compiler, type).some(
      (member) => compiler.kindOfType(member) === "unknown" || isOpenType(compiler, member),
    ),
);
