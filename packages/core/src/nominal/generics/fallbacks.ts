import { changeInPlace } from "../../code/mutators.ts";
import { parametersOf, rootDeclarationOf } from "../../code/variables.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Node, TypeParameter } from "../../engine/nodes.ts";
import { bindingOf, referencesTo } from "../../syntax/scope.ts";
import {
  isAssignment,
  isFunction,
  outermostWrapper,
  receiverOf,
  returnedExpressions,
  someNode,
  unwrap,
} from "../../syntax/tree.ts";
import { isCallable, isList, presentMembers } from "../../syntax/types.ts";
import { handlingOf, type Handling } from "./handed.ts";
import { choicesOf } from "./origins.ts";
import { typesTakenBy } from "./suppliers.ts";

/**
 * Whether an argument is a sample or a fallback, which says nothing of other values. A typed key or a schema does, and
 * so does a function whose results the body keeps, as a cache keeps them.
 */
export function isMereValue(compiler: Compiler, parameter: TypeParameter, position: number): boolean {
  const handling = handlingOf(compiler, parameter);
  const holder = handling?.holder;
  if (!handling || !isFunction(compiler, holder)) return false;
  const declared = typesTakenBy(parameter.parent)[position];
  const given = parametersOf(compiler, holder)[position];
  if (!declared || !given) return false;
  const results = returnedExpressions(compiler, holder).flatMap((value) =>
    reachableFrom(value, (outer) => choicesOf(compiler, outer, holder) ?? []),
  );
  const isData = (member: Type): boolean => {
    if (isCallable(compiler, member)) return isOnlyReturned(compiler, handling, given, results);
    const isPlain =
      compiler.kindOfType(member) !== "object" ||
      isList(compiler, member) ||
      compiler.objectFormOf(member) === "mapped";
    return isPlain || holdsFallback(compiler, given, results);
  };
  return presentMembers(compiler, compiler.typeOf(declared)).every(isData);
}

/** `stored ?? fallback()`, where the body neither hands the function on nor keeps what it gives. */
function isOnlyReturned(compiler: Compiler, handling: Handling, fallback: Node, results: readonly Node[]): boolean {
  const isKeeping = (node: Node): boolean => {
    if (isAssignment(compiler, node)) return !!receiverOf(compiler, node.left) && handling.usesHanded(node.right);
    return compiler.is(node, "CallExpression") && !!changeInPlace(compiler, node)?.added.some(handling.usesHanded);
  };
  const isReturned = (use: Expression): boolean => {
    const { parent } = outermostWrapper(compiler, use);
    return (
      !compiler.is(parent, "CallExpression") ||
      (results.includes(parent) && unwrap(compiler, parent.expression) === use)
    );
  };
  return referencesTo(compiler, fallback).every(isReturned) && !someNode(handling.holder, isKeeping);
}

/** `stored ?? options.fallback`, unless the same object also says where to look, as a typed key with a default does. */
function holdsFallback(compiler: Compiler, options: Node, results: readonly Expression[]): boolean {
  const isFromOptions = (value: Expression): boolean => {
    const name = compiler.is(value, "PropertyAccessExpression") ? receiverOf(compiler, value) : value;
    const binding = compiler.is(name, "Identifier") ? bindingOf(compiler, name) : undefined;
    return !!binding && rootDeclarationOf(compiler, binding) === options;
  };
  const isKey = (value: Expression): boolean =>
    compiler.is(value, "CallExpression")
      ? value.arguments.slice(0, 1).some(isFromOptions)
      : compiler.is(value, "ElementAccessExpression") && isFromOptions(value.argumentExpression);
  return results.some(isFromOptions) && !results.some(isKey);
}
