import type { Compiler, Type } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, Node } from "../compiler/nodes.ts";
import { bindingOf } from "../compiler/scope.ts";
import { isFunction } from "../compiler/tree.ts";
import { holdsAny } from "./contents.ts";

const NEVER_ANY =
  /^(?:\w+Literal|NoSubstitutionTemplateLiteral|TemplateExpression|(?:True|False|Null)Keyword|(?:Prefix|Postfix)UnaryExpression|(?:TypeOf|Void|Delete|Omitted|Class)Expression|Jsx\w+)$/;

/** Whether, for all that syntax can tell, a value could be or bring in `any`. It saves most questions to the checker. */
export function mayBeAny(compiler: Compiler, value: Expression, depth = 0): boolean {
  const { is } = compiler;
  if (NEVER_ANY.test(compiler.kindOf(value))) return false;
  if (isFunction(compiler, value))
    return depth > 0 || value.parameters.some(({ type }) => type && !isPlain(compiler, type));
  if (is(value, "BinaryExpression")) return /^(?:\+?=|\+|\?\?=?|\|\|=?|&&=?|,)$/.test(compiler.operatorOf(value));
  if (!is(value, "Identifier")) return true;
  const binding = bindingOf(compiler, value);
  if (!binding) return value.text !== "undefined";
  if (!is(binding, "Parameter", "VariableDeclaration")) return true;
  if (binding.type) return !isPlain(compiler, binding.type);
  return (
    !binding.initializer ||
    is(binding, "Parameter") ||
    depth > 4 ||
    is(binding.initializer, "NullKeyword") ||
    binding.initializer.getText() === "undefined" ||
    mayBeAny(compiler, binding.initializer, depth + 1)
  );
}

function isPlain(compiler: Compiler, type: Node): boolean {
  if (compiler.is(type, "UnionType")) return type.types.every((member) => isPlain(compiler, member));
  if (compiler.is(type, "ArrayType")) return isPlain(compiler, type.elementType);
  return compiler.is(
    type,
    "StringKeyword",
    "NumberKeyword",
    "BooleanKeyword",
    "BigIntKeyword",
    "UndefinedKeyword",
    "LiteralType",
  );
}

/** Whether a value is a function that hands back `any`, as `JSON.parse` does. */
export const returnsAny = memoized((compiler: Compiler, type: Type): boolean => {
  const signatures = compiler.kindOfType(type) === "object" ? compiler.callSignaturesOf(type) : [];
  return signatures.length > 0 && signatures.every((signature) => holdsAny(compiler, compiler.returnTypeOf(signature)));
});
