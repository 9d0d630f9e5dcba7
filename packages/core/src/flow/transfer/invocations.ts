import { argumentNode, writtenArguments, type Invocation } from "../../calls/invocations.ts";
import { parametersOf } from "../../code/variables.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { isFunction, receiverOf } from "../../syntax/tree.ts";
import type { Flow } from "../domain/flow.ts";
import { passedThrough, type Piece, type Slot } from "../domain/piece.ts";
import {
  flatten,
  HARMLESS,
  joinAll,
  mapPieces,
  NOTHING,
  readPath,
  replacePieces,
  type Value,
} from "../domain/value.ts";
import { callbackArgument } from "./callbacks.ts";
import { valueAtPath } from "./expressions.ts";
import { valueOfArray } from "./literals.ts";

/** An argument, or a part of it. Index -1 is the receiver. */
export function argumentValue(flow: Flow, invocation: Invocation, index: number, path: readonly string[] = []): Value {
  const { is } = flow.compiler;
  const { callee, arguments: given, node } = invocation;
  if (index < 0) {
    const receiver = is(node, "NewExpression") ? undefined : receiverOf(flow.compiler, callee);
    return receiver ? valueAtPath(flow, receiver, path) : flow.taint.unknown(callee);
  }
  if (given === "supplied") return readPath(callbackArgument(flow, callee, index, callee), path);
  const spread = given.findIndex((argument) => is(argument, "SpreadElement"));
  const last = given.at(-1);
  if (spread >= 0 && spread <= index && spread === given.length - 1 && last)
    return valueAtPath(flow, last, [String(index - spread), ...path]);
  if (spread >= 0 && spread <= index) return readPath(valueOfArray(flow, given.slice(spread)), ["*", ...path]);
  const argument = given[index];
  if (!argument) return NOTHING;
  if (is(node, "TaggedTemplateExpression") && index === 0) return HARMLESS;
  const [key, ...deeper] = path;
  const source = key === undefined ? undefined : flow.taint.sourceIn(flow, argument, key);
  return source ? readPath(source, deeper) : valueAtPath(flow, argument, path);
}

/** An argument, or all the elements of one that is spread. */
export function writtenValue(flow: Flow, invocation: Invocation, index: number): Value {
  const given = writtenArguments(invocation)[index];
  const isSpread = flow.compiler.is(given, "SpreadElement");
  return isSpread ? valueAtPath(flow, given, ["*"]) : argumentValue(flow, invocation, index);
}

export function allArguments(flow: Flow, invocation: Invocation, from = 0): Value {
  const count = invocation.arguments === "supplied" ? 1 : invocation.arguments.length;
  return joinAll(Array.from({ length: count - from }, (_, index) => writtenValue(flow, invocation, from + index)));
}

/** A value that was worked out inside a function, as one invocation of that function sees it. */
export function applied(flow: Flow, value: Value, fn: Node, invocation: Invocation): Value {
  return replacePieces(value, (piece) =>
    piece.slot?.owner === fn ? actualOf(flow, piece, piece.slot, invocation) : undefined,
  );
}

/** What a parameter's piece stands for in one invocation. */
export function actualOf(flow: Flow, piece: Piece, slot: Slot, invocation: Invocation): Value {
  const { compiler } = flow;

  const part =
    isRest(compiler, slot) && invocation.arguments !== "supplied"
      ? readPath(valueOfArray(flow, invocation.arguments.slice(slot.index)), slot.path)
      : argumentValue(flow, invocation, slot.index, slot.path);
  const at = argumentFor(compiler, invocation, slot);
  return mapPieces(piece.isWhole ? part : flatten(part), (actual) => passedThrough(actual, piece, at));
}

/** The argument that fills a slot. In a rest parameter or among JSX attributes, the path says which. */
export function argumentFor(compiler: Compiler, invocation: Invocation, slot: Slot): Node {
  const [key] = slot.path;
  const argument = argumentNode(compiler, invocation, slot.index + ((isRest(compiler, slot) && Number(key)) || 0));
  const attributes = compiler.is(argument, "JsxAttributes") && key !== undefined ? argument.properties : [];
  return attributes.find(({ name }) => name?.getText() === key) ?? argument;
}

function isRest(compiler: Compiler, { owner, index }: Slot): boolean {
  return isFunction(compiler, owner) && parametersOf(compiler, owner)[index]?.dotDotDotToken !== undefined;
}
