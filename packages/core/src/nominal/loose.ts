import type { Compiler, Type } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, Node } from "../compiler/nodes.ts";
import { bindingOf } from "../compiler/scope.ts";
import { isCast, isFunction } from "../compiler/tree.ts";
import { presentMembers } from "../compiler/types.ts";
import { holdsAny, prefetchContents } from "./contents.ts";
import { isPlainType } from "./expectations.ts";

const NEVER_ANY =
  /^(?:\w+Literal|NoSubstitutionTemplateLiteral|TemplateExpression|(?:True|False|Null)Keyword|(?:Prefix|Postfix)UnaryExpression|(?:TypeOf|Void|Delete|Omitted|Class)Expression|Jsx\w+)$/;

/** Whether, for all that syntax can tell, a value could be or bring in `any`. It saves most questions to the checker. */
export function mayBeAny(compiler: Compiler, value: Expression, depth = 0): boolean {
  const { is } = compiler;
  if (NEVER_ANY.test(compiler.kindOf(value))) return false;
  if (isCast(compiler, value) && isPlainType(compiler, value.type)) return false;
  if (isFunction(compiler, value))
    return depth > 0 || value.parameters.some(({ type }) => type && !isPlainType(compiler, type));
  if (is(value, "BinaryExpression")) return /^(?:\+?=|\+|\?\?=?|\|\|=?|&&=?|,)$/.test(compiler.operatorOf(value));
  if (!is(value, "Identifier")) return true;
  const binding = bindingOf(compiler, value);
  if (!binding) return value.text !== "undefined";
  if (!is(binding, "Parameter", "VariableDeclaration")) return true;
  if (binding.type) return !isPlainType(compiler, binding.type);
  return (
    !binding.initializer ||
    is(binding, "Parameter") ||
    depth > 4 ||
    is(binding.initializer, "NullKeyword") ||
    binding.initializer.getText() === "undefined" ||
    mayBeAny(compiler, binding.initializer, depth + 1)
  );
}

/** Whether a value is a function that hands back `any`, as `JSON.parse` does. */
const returnsAny = memoized((compiler: Compiler, type: Type): boolean => {
  const signatures = compiler.kindOfType(type) === "object" ? compiler.callSignaturesOf(type) : [];
  return signatures.length > 0 && signatures.every((signature) => holdsAny(compiler, compiler.returnTypeOf(signature)));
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
  return holdsAny(compiler, type) || returnsAny(compiler, type);
}

/** Narrowing brings in `any` only from `unknown` and its like. */
const mayNarrowToAny = memoized(
  (compiler: Compiler, type: Type): boolean =>
    hasAny(compiler, type) ||
    presentMembers(compiler, type).some((member) =>
      /^(?:unknown|other|type-parameter)$/.test(compiler.kindOfType(member)),
    ),
);
