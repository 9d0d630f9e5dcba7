import { isReassigned } from "../../code/targets.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { accessedName, isFunction, receiverOf, textOfName } from "../../syntax/tree.ts";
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

/** The callback in `rows.map((row) => …)` is handed `any` when the import behind `rows` does not resolve. That shows nothing. */
export function stemsFromUnresolved(compiler: Compiler, value: Node): boolean {
  // The checker has no type for a declaration that destructures.
  const kindOf = (node: Node): string =>
    compiler.is(node, "VariableDeclaration", "Parameter", "BindingElement") && !compiler.is(node.name, "Identifier")
      ? "any"
      : compiler.kindOfType(compiler.typeOf(node));
  const chain = reachableFrom(value, (node) => {
    const reading = kindOf(node) === "any" ? readingOf(compiler, node) : undefined;
    return reading ? [reading.from] : [];
  });
  return chain.some((node) => kindOf(node) === "error");
}
