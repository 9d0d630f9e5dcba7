// What becomes of a value that is typed as parsed. The claim does no harm if it only goes to the parser after all.

import type { Analysis } from "../../../analysis.ts";
import { isWritten } from "../../../code/targets.ts";
import { reachableFrom } from "../../../common/graphs.ts";
import type { Compiler } from "../../../engine/compiler.ts";
import type { Expression, Node } from "../../../engine/nodes.ts";
import { holds } from "../../../nominal/gains/checks.ts";
import type { NominalType } from "../../../nominal/identity/nominal-type.ts";
import { schemaOutputOf } from "../../../nominal/identity/schemas.ts";
import { referencesTo } from "../../../syntax/scope.ts";
import {
  accessOn,
  contains,
  dottedName,
  findAncestor,
  isAssignment,
  isFunction,
  outermostWrapper,
  receiverOf,
} from "../../../syntax/tree.ts";
import { isCallable, primitiveOf } from "../../../syntax/types.ts";
import { isParser } from "./parsing.ts";
import type { SourceRead } from "./reads.ts";

/** An `idle` use makes nothing of the brand: it tests the value, or reads a raw part of it. */
export type Use = "parsed" | "idle" | "relied on";

/** Follows an expression, a parameter or a part of a pattern through local names and fields, to where it ends. */
export function usesOf(analysis: Analysis, start: Node, nominal: NominalType): Use[] {
  const uses: Use[] = [];
  reachableFrom(start, (node) => {
    const next = stepFrom(analysis, node, nominal);
    if (typeof next !== "string") return next;
    uses.push(next);
    return [];
  });
  return uses;
}

export function usesOfRead(analysis: Analysis, { node, isWhole }: SourceRead, nominal: NominalType): Use[] {
  return isWhole ? ["relied on"] : usesOf(analysis, node, nominal);
}

export function isOnlyParsed(uses: readonly Use[]): boolean {
  return uses.includes("parsed") && !uses.includes("relied on");
}

function stepFrom(analysis: Analysis, node: Node, nominal: NominalType): Use | readonly Node[] {
  const { compiler } = analysis;
  const { is } = compiler;
  if (is(node, "Parameter", "VariableDeclaration", "BindingElement")) {
    if (!is(node.name, "Identifier")) return node.name.elements.filter((element) => is(element, "BindingElement"));
    const isShared = compiler.hasModifier(node, "export") && holds(analysis, compiler.typeOf(node.name), nominal);
    return isShared ? "relied on" : referencesTo(compiler, node);
  }
  const value = outermostWrapper(compiler, node as Expression);
  const { parent } = value;
  if (isWritten(compiler, value)) return "parsed";
  if (isOverwritten(compiler, value)) return "idle";
  if (is(parent, "AwaitExpression", "VariableDeclaration")) return [parent];
  const type = compiler.typeOf(value);
  const access = accessOn(compiler, value);
  if (access && !primitiveOf(compiler, type) && !isCallable(compiler, compiler.typeOf(access))) return [access];
  if (isHandedToParser(analysis, value, nominal)) return "parsed";
  return holds(analysis, type, nominal) && !isTested(compiler, value) ? "relied on" : "idle";
}

/** After `req.body = Order.parse(req.body)` the type is true. */
function isOverwritten(compiler: Compiler, value: Expression): boolean {
  const name = dottedName(compiler, value);
  const overwrites = (statement: Node): boolean =>
    statement.end <= value.pos &&
    compiler.is(statement, "ExpressionStatement") &&
    isAssignment(compiler, statement.expression) &&
    compiler.operatorOf(statement.expression) === "=" &&
    dottedName(compiler, statement.expression.left) === name;
  return (
    name !== undefined &&
    !!findAncestor(value, (node) => compiler.is(node, "Block") && node.statements.some(overwrites))
  );
}

function isTested(compiler: Compiler, { parent }: Expression): boolean {
  const { is } = compiler;
  if (is(parent, "BinaryExpression")) return /^[!=]==?$/.test(compiler.operatorOf(parent));
  return is(parent, "TypeOfExpression", "PrefixUnaryExpression", "IfStatement");
}

/** The parser may get it trimmed, converted or inside an object, but nothing may expect the brand on the way. */
function isHandedToParser(analysis: Analysis, value: Expression, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const { is, typeOf } = compiler;
  const expected = compiler.contextualTypeOf(value);
  if (expected && holds(analysis, expected, nominal)) return false;
  const parses = (node: Node): boolean => {
    if (!is(node, "CallExpression")) return false;
    const receiver = receiverOf(compiler, node.expression);
    const schema = receiver && schemaOutputOf(compiler, typeOf(receiver)) ? [receiver] : [];
    const others = [node.expression, ...schema, ...node.arguments].filter((part) => !contains(part, value));
    return others.some((part) => isParser(analysis, typeOf(part), { nominal }));
  };
  // `ids.map(open)` passes the brand on, whatever becomes of its result.
  const method = primitiveOf(compiler, typeOf(value)) ? undefined : accessOn(compiler, value)?.parent;
  if (is(method, "CallExpression") && method.arguments.some((given) => isCallable(compiler, typeOf(given))))
    return parses(method);
  const end = findAncestor(value, (node) => isFunction(compiler, node) || is(node, "Block") || parses(node));
  return is(end, "CallExpression");
}
