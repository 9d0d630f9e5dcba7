// What comes out of a call whose body is not in sight: what its entry in the catalogue says, or else all that went in.
import { writtenArguments, type Invocation } from "../../calls/invocations.ts";
import { isExport, originOf } from "../../calls/origins.ts";
import { listOf, type CallEntry, type CallInput, type CallOutput } from "../../config/catalogue-format.ts";
import { SINK_KINDS } from "../../config/sink-kinds.ts";
import type { Node, NodeOf } from "../../engine/nodes.ts";
import { receiverOf } from "../../syntax/tree.ts";
import { isUntyped, primitiveOf } from "../../syntax/types.ts";
import type { Flow } from "../domain/flow.ts";
import { losing, type Piece } from "../domain/piece.ts";
import { OWN_URL, safeFor } from "../domain/safety.ts";
import { EMPTY_TEXT } from "../domain/text.ts";
import { flatten, HARMLESS, join, joinAll, mapPieces, NOTHING, read, RESULT, type Value } from "../domain/value.ts";
import { callEntryFor, configuredCallEntryFor } from "../sinks/call-entries.ts";
import { stateOf } from "../sinks/setters.ts";
import { callbackResult } from "../transfer/callbacks.ts";
import { madeSafe, textFrom } from "../transfer/calls.ts";
import { valueOf, valueOfTemplate } from "../transfer/expressions.ts";
import { argumentValue, writtenValue } from "../transfer/invocations.ts";

type Passage = Pick<CallEntry, "passes" | "as">;

/** What is assumed of a call that has no entry. */
const EVERYTHING: Passage = {};

export function resultOfConfiguredCall(flow: Flow, invocation: Invocation): Value | undefined {
  const entry = configuredCallEntryFor(flow.analysis, invocation.callee, "result");
  return entry && outputOf(flow, invocation, entry, "result", invocation.node);
}

export function resultOfLibraryCall(flow: Flow, invocation: Invocation): Value {
  const { analysis, compiler } = flow;
  const { node, callee } = invocation;
  const entry = callEntryFor(analysis, callee);
  if (compiler.is(node, "TaggedTemplateExpression")) return resultOfTag(flow, invocation, node, entry);
  const origin = originOf(compiler, callee);
  const isClosure = !receiverOf(compiler, callee) && !(origin && isExport(origin));
  const returned = isClosure ? read(valueOf(flow, callee), RESULT) : NOTHING;
  return join(returned, outputOf(flow, invocation, entry ?? EVERYTHING, "result", node));
}

/** What a call whose body is not in sight hands to the parameter `at` of its callback. */
export function suppliedByLibrary(flow: Flow, invocation: Invocation, at: Node): Value {
  const entry = callEntryFor(flow.analysis, invocation.callee, "callback");
  return outputOf(flow, invocation, entry ?? EVERYTHING, "callback", at);
}

function resultOfTag(
  flow: Flow,
  invocation: Invocation,
  node: NodeOf<"TaggedTemplateExpression">,
  entry: Passage | undefined,
): Value {
  const { compiler } = flow;
  const type = compiler.typeOf(node);
  // A tag that makes no string keeps its values apart from its text, as `sql` does.
  const isText = isUntyped(compiler, type) || primitiveOf(compiler, type) === "string";
  const passage: Passage | undefined = isText ? entry : { as: "bound" };
  if (passage) return outputOf(flow, invocation, passage, "result", node);
  return compiler.is(node.template, "TemplateExpression") ? valueOfTemplate(flow, node.template) : HARMLESS;
}

function outputOf(flow: Flow, invocation: Invocation, passage: Passage, to: CallOutput, at: Node): Value {
  const inputs = (): Value => joinAll(inputsPassed(flow, invocation, passage, to));
  const text = (): Value => join(flow.taint.unknown(at), textPassed(flow, invocation, passage, to));
  switch (passage.as ?? "text") {
    case "text":
    case "address":
    case "contents":
    case "checked":
      return text();
    case "service-url":
      return madeSafe(text(), safeFor(["url"]));
    case "bound":
      return madeSafe(flow.taint.unknown(at), safeFor(SINK_KINDS.filter((kind) => kind !== "code")));
    case "harmless":
      return HARMLESS;
    case "copy":
      return inputs();
    case "returned":
      return to === "result"
        ? joinAll(positionsPassed(invocation, passage).map((position) => callbackResult(flow, invocation, position)))
        : text();
    case "state":
      return (to === "result" ? stateOf(flow, invocation, inputs()) : undefined) ?? text();
  }
}

function textPassed(flow: Flow, invocation: Invocation, passage: Passage, to: CallOutput): Value {
  if (!flow.taint.survivesChanges) return NOTHING;
  // Any other function may take an address apart, and return what its query holds.
  const lost = passage.as === "address" ? 0 : OWN_URL;
  // The library's own types are believed from here on, and nobody knows where in its result the text ends up.
  const handedOn = (piece: Piece): Piece => ({
    ...losing(piece, lost),
    isUnverified: false,
    before: piece.isSpliced ? piece.before : EMPTY_TEXT,
  });
  return mapPieces(textFrom(joinAll(inputsPassed(flow, invocation, passage, to).map(flatten))), handedOn);
}

function inputsPassed(flow: Flow, invocation: Invocation, passage: Passage, to: CallOutput): Value[] {
  const { compiler } = flow;
  const given = writtenArguments(invocation);
  // A callback is not handed itself.
  const positions = positionsPassed(invocation, passage).filter(
    (position) => to === "result" || !compiler.is(given[position], "ArrowFunction", "FunctionExpression"),
  );
  const values = positions.map((position) => writtenValue(flow, invocation, position));
  const hasReceiver = inputsNamedBy(passage).includes("receiver") && isMethodCall(flow, invocation);
  return hasReceiver ? [argumentValue(flow, invocation, -1), ...values] : values;
}

function inputsNamedBy({ passes = ["receiver", "arguments"] }: Passage): readonly CallInput[] {
  return passes === "none" ? [] : listOf(passes);
}

function positionsPassed(invocation: Invocation, passage: Passage): number[] {
  const inputs = inputsNamedBy(passage);
  if (!inputs.includes("arguments")) return inputs.filter((input) => typeof input === "number");
  return invocation.arguments === "supplied" ? [0] : [...invocation.arguments.keys()];
}

/** The `fs` of `fs.stat` is a module, and no input. */
function isMethodCall({ compiler }: Flow, { callee }: Invocation): boolean {
  const origin = originOf(compiler, callee);
  return receiverOf(compiler, callee) !== undefined && !(origin && isExport(origin) && origin.module !== "global");
}
