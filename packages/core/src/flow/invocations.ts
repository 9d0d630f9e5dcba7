import type { Compiler } from "../compiler/compiler.ts";
import type { CallNode, Expression, FunctionNode, Node, NodeOf } from "../compiler/nodes.ts";
import { accessedName, argumentsOf, calleeOf, isFunction, receiverOf, textOfName, unwrap } from "../compiler/tree.ts";
import { callbackArgument } from "./callbacks.ts";
import { valueAtPath } from "./expressions.ts";
import type { Flow } from "./flow.ts";
import { valueOfArray } from "./literals.ts";
import { passedThrough, type Piece, type Slot } from "./piece.ts";
import { flatten, HARMLESS, joinAll, mapPieces, NOTHING, readPath, replacePieces, type Value } from "./value.ts";

/** A function being run: by a call, `new`, a tag, `call` or `apply`, a JSX element, or as a callback such as `map(f)`. */
export interface Invocation {
  readonly node: Node;
  readonly callee: Expression;
  /** A callback has none of its own: whoever it is handed to supplies them. */
  readonly arguments: readonly Expression[] | "supplied";
}

export function invocationOf(
  compiler: Compiler,
  call: CallNode | NodeOf<"JsxOpeningElement" | "JsxSelfClosingElement">,
): Invocation {
  const { is } = compiler;
  if (is(call, "JsxOpeningElement", "JsxSelfClosingElement")) {
    return { node: call, callee: call.tagName as Expression, arguments: [call.attributes] };
  }
  const written = calleeOf(compiler, call);
  const isIndirect = is(written, "BinaryExpression") && compiler.operatorOf(written) === ",";
  const callee = isIndirect ? unwrap(compiler, written.right) : written;
  const given = argumentsOf(compiler, call);
  const [name, target] = [accessedName(compiler, callee), receiverOf(compiler, callee)];
  const [self, list] = given;
  // `rpc.call("method", x)` is a method of its own.
  const isReflective =
    target &&
    self &&
    (is(self, "NullKeyword", "ThisKeyword") ||
      accessedName(compiler, self) === "undefined" ||
      self.getText() === receiverOf(compiler, target)?.getText());
  if (isReflective && name === "call")
    return { node: call, callee: unwrap(compiler, target), arguments: given.slice(1) };
  if (isReflective && name === "apply" && is(list, "ArrayLiteralExpression")) {
    return { node: call, callee: unwrap(compiler, target), arguments: list.elements };
  }
  return { node: call, callee, arguments: given };
}

export function writtenArguments(invocation: Invocation): readonly Expression[] {
  return invocation.arguments === "supplied" ? [] : invocation.arguments;
}

/** The node that stands for an argument in a finding. */
export function argumentNode(compiler: Compiler, invocation: Invocation, index: number): Node {
  const given = writtenArguments(invocation);
  const spread = given.slice(0, index).find((argument) => compiler.is(argument, "SpreadElement"));
  return (index < 0 ? receiverOf(compiler, invocation.callee) : (spread ?? given[index])) ?? invocation.callee;
}

/** An argument, or a part of it. Index -1 is the receiver. */
export function argumentValue(flow: Flow, invocation: Invocation, index: number, path: readonly string[] = []): Value {
  const { is } = flow.compiler;
  const { callee, arguments: given, node } = invocation;
  if (index < 0) {
    const receiver = is(node, "NewExpression") ? undefined : receiverOf(flow.compiler, callee);
    return receiver ? valueAtPath(flow, receiver, path) : flow.subject.unknown(callee);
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
  const source = key === undefined ? undefined : flow.subject.sourceIn(flow, argument, key);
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

export function parametersOf(compiler: Compiler, fn: FunctionNode): NodeOf<"Parameter">[] {
  return fn.parameters.filter(({ name }) => textOfName(compiler, name) !== "this");
}
