import { isReassigned } from "../../code/targets.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { accessedName, isFunction, receiverOf, returnedExpressions, textOfName } from "../../syntax/tree.ts";
import { holdsAny } from "../identity/contents.ts";
import { isGlobalFunction } from "../identity/library-calls.ts";

/** One step from a value to a part of it: a named property, or else an element, a result or whatever it hands out. */
export interface Reading {
  readonly from: Node;
  readonly name?: string | undefined;
  readonly isInside: boolean;
}

/** Where a value, or a name with no annotation, gets its type from. */
export function readingOf(compiler: Compiler, node: Node): Reading | undefined {
  const { is } = compiler;
  const same = (from: Node | undefined): Reading | undefined => from && { from, isInside: false };
  const part = (from: Node | undefined, name?: string): Reading | undefined => from && { from, name, isInside: true };
  if (is(node, "ParenthesizedExpression", "NonNullExpression", "AwaitExpression")) return same(node.expression);
  if (is(node, "PropertyAccessExpression", "ElementAccessExpression"))
    return part(node.expression, accessedName(compiler, node));
  if (is(node, "ArrayLiteralExpression")) {
    const [only, other] = node.elements;
    return is(only, "SpreadElement") && !other ? same(only.expression) : undefined;
  }
  if (is(node, "CallExpression")) {
    const isListing = isGlobalFunction(compiler, node.expression, "Object.values", "Object.entries", "Array.from");
    return part(isListing ? node.arguments[0] : node.expression);
  }
  if (is(node, "Identifier")) return same(bindingOf(compiler, node));
  if (is(node, "BindingElement")) {
    const isNamed = is(node.parent, "ObjectBindingPattern") && !node.dotDotDotToken;
    return part(node.parent.parent, isNamed ? textOfName(compiler, node.propertyName ?? node.name) : undefined);
  }
  if (!is(node, "VariableDeclaration", "Parameter") || node.type || isReassigned(compiler, node)) return undefined;
  const outer = node.parent.parent as Node | undefined;
  if (is(node, "VariableDeclaration"))
    return is(outer, "ForOfStatement") ? part(outer.expression) : same(node.initializer);
  return isFunction(compiler, node.parent) && is(outer, "CallExpression")
    ? part(receiverOf(compiler, outer.expression))
    : undefined;
}

/**
 * Whether an `any` comes of an import that does not resolve, as `row` does in `rows.map((row) => …)` and as
 * `{ ...rows }` does. That shows nothing about the value.
 */
export function stemsFromUnresolved(compiler: Compiler, value: Node): boolean {
  const { is } = compiler;
  // The checker has no type for a declaration that destructures.
  const typeOf = (node: Node): Type | undefined =>
    is(node, "VariableDeclaration", "Parameter", "BindingElement") && !is(node.name, "Identifier")
      ? undefined
      : compiler.typeOf(node);
  const givesAny = (type: Type): boolean =>
    [type, ...compiler.callSignaturesOf(type).map(compiler.returnTypeOf)].some((each) => holdsAny(compiler, each));
  const next = (node: Node): readonly Node[] => {
    const type = typeOf(node);
    if (type && !givesAny(type)) return [];
    if (is(node, "ObjectLiteralExpression"))
      return node.properties.flatMap((member) => (is(member, "SpreadAssignment") ? member.expression : []));
    const callbacks = is(node, "CallExpression") ? node.arguments.filter((each) => isFunction(compiler, each)) : [];
    const results = callbacks.flatMap((callback) => returnedExpressions(compiler, callback));
    const reading = readingOf(compiler, node);
    const context = is(node, "Parameter") && !node.type ? contextOf(compiler, node.parent) : [];
    return [...(reading ? [reading.from, ...results] : []), ...context];
  };
  return reachableFrom(value, next).some((node) => {
    const type = typeOf(node);
    return type !== undefined && compiler.kindOfType(type) === "error";
  });
}

/** What decides the types of an inline function's parameters: the call that it is handed to, perhaps inside an object. */
function contextOf(compiler: Compiler, fn: Node): readonly Node[] {
  const { is } = compiler;
  let value = fn;
  while (is(value.parent, "PropertyAssignment", "ObjectLiteralExpression", "ParenthesizedExpression"))
    value = value.parent;
  const call = value.parent;
  if (!is(call, "CallExpression")) return [];
  const isUnresolved = (part: Node): boolean => compiler.kindOfType(compiler.typeOf(part)) === "error";
  return [call.expression, ...call.arguments].filter((part) => part !== value && isUnresolved(part));
}
