// Where a value's type is written, as far as the syntax of its own file shows.

import { classAround } from "../../../calls/classes.ts";
import { isReassigned } from "../../../code/targets.ts";
import { rootDeclarationOf } from "../../../code/variables.ts";
import { reachableFrom } from "../../../common/graphs.ts";
import type { Compiler } from "../../../engine/compiler.ts";
import type { Node } from "../../../engine/nodes.ts";
import { isPlainType } from "../../../nominal/gains/expectations.ts";
import { bindingOf } from "../../../syntax/scope.ts";
import { declaredName, enclosingFunction, isCast, isFunction, receiverOf } from "../../../syntax/tree.ts";

/** The way back from an expression or a pattern, through holders, casts and local names, to a parameter or a call. */
export function trailOf(compiler: Compiler, start: Node): Node[] {
  return reachableFrom(start, (node) => {
    const previous = stepBack(compiler, node);
    return previous ? [previous] : [];
  });
}

function stepBack(compiler: Compiler, node: Node): Node | undefined {
  const { is } = compiler;
  if (is(node, "Identifier")) return bindingOf(compiler, node);
  if (is(node, "ObjectBindingPattern")) return node.parent;
  if (is(node, "BindingElement")) return rootDeclarationOf(compiler, node);
  if (is(node, "VariableDeclaration")) return isReassigned(compiler, node) ? undefined : node.initializer;
  if (isCast(compiler, node) || is(node, "ParenthesizedExpression", "NonNullExpression", "AwaitExpression"))
    return node.expression;
  if (!is(node, "PropertyAccessExpression") || !is(node.expression, "ThisKeyword")) return receiverOf(compiler, node);
  return classAround(compiler, node)
    ?.members.flatMap((member): readonly Node[] => (is(member, "Constructor") ? member.parameters : [member]))
    .find((member) => declaredName(compiler, member) === node.name.text);
}

/** The type that a declaration or a cast writes, unless it is certain to hold no nominal type. */
export function annotationOn(compiler: Compiler, node: Node): Node | undefined {
  const isTyped =
    isCast(compiler, node) || compiler.is(node, "Parameter", "VariableDeclaration", "PropertyDeclaration");
  return isTyped && node.type && !isPlainType(compiler, node.type) ? node.type : undefined;
}

/** The written types from which a function's parameters may get theirs, nearest first. */
export function contextOf(compiler: Compiler, fn: Node): Node[] {
  const { is } = compiler;
  const written: Node[] = [];
  if (!is(fn, "ArrowFunction", "FunctionExpression", "MethodDeclaration")) return written;
  for (let node: Node = fn; ; node = node.parent) {
    const { parent } = node;
    if (is(parent, "CallExpression", "NewExpression")) {
      if (parent.expression === node) return written;
      written.push(...(parent.typeArguments ?? []));
    } else if (is(parent, "SatisfiesExpression") || isCast(compiler, parent)) {
      written.push(parent.type);
    } else if (!is(parent, "ParenthesizedExpression", "PropertyAssignment", ...LITERALS)) {
      const isReturned = is(parent, "ReturnStatement") || isFunction(compiler, parent);
      const type = isReturned ? enclosingFunction(compiler, node)?.type : annotationOn(compiler, parent);
      return type ? [...written, type] : written;
    }
  }
}

const LITERALS = ["ObjectLiteralExpression", "ArrayLiteralExpression"] as const;
