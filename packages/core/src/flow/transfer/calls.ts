import { calleesOf, functionsBehind } from "../../calls/callees.ts";
import { invocationOf, type Invocation } from "../../calls/invocations.ts";
import type { CallNode, Expression, FunctionNode } from "../../engine/nodes.ts";
import { contains, isNullish, receiverOf, returnedExpressions, walkBody } from "../../syntax/tree.ts";
import { ask, type Flow } from "../domain/flow.ts";
import { withStep, type Piece, type Safety } from "../domain/piece.ts";
import { isAlwaysSafe } from "../domain/safety.ts";
import { UNKNOWN_TEXT } from "../domain/text.ts";
import {
  arrayOf,
  flatten,
  HARMLESS,
  join,
  joinAll,
  mapPieces,
  NOTHING,
  read,
  replacePieces,
  RESULT,
  type Value,
} from "../domain/value.ts";
import { resultOfBuiltin } from "../models/builtins.ts";
import { resultOfConfiguredCall, resultOfLibraryCall } from "../models/library-calls.ts";
import { resultOfSanitizer } from "../sinks/sanitizers.ts";
import { instanceMadeBy } from "./classes.ts";
import { valueOf } from "./expressions.ts";
import { applied } from "./invocations.ts";

export function resultOfCall(flow: Flow, call: CallNode): Value {
  return resultOfInvocation(flow, invocationOf(flow.compiler, call));
}

/** The project's settings come first, then a body that is in sight, and only then what is known of libraries. */
export function resultOfInvocation(flow: Flow, invocation: Invocation): Value {
  const { compiler } = flow;
  const configured = resultOfSanitizer(flow, invocation, "configured") ?? resultOfConfiguredCall(flow, invocation);
  if (configured) return configured;
  const { functions, isComplete, names } = calleesOf(compiler, invocation.callee);
  if (functions.length === 0) return resultOutOfSight(flow, invocation);
  // In `(isRaw ? decode : own)(text)` a body speaks for one choice only.
  const unseen = isComplete
    ? []
    : names.filter((name) => !isNullish(compiler, name) && functionsBehind(compiler, name).length === 0);
  return joinAll([
    ...functions.map((fn) => resultOfFunction(flow, fn, invocation)),
    ...unseen.map((callee) => resultOutOfSight(flow, { ...invocation, callee })),
  ]);
}

function resultOutOfSight(flow: Flow, invocation: Invocation): Value {
  return (
    resultOfSanitizer(flow, invocation, "built-in") ??
    resultOfBuiltin(flow, invocation) ??
    resultOfLibraryCall(flow, invocation)
  );
}

/** What a function returns, in terms of its own parameters: the part of its summary that leads to its result. */
export function resultOf(flow: Flow, fn: FunctionNode): Value {
  const { compiler } = flow;
  if (compiler.is(fn, "Constructor")) return instanceMadeBy(flow, fn);
  const returned = (expression: Expression): Value =>
    mapPieces(valueOf(flow, expression), (piece) => withStep(piece, expression, "returned"));
  if (!fn.asteriskToken) return joinAll(returnedExpressions(compiler, fn).map(returned));
  let yielded = NOTHING;
  walkBody(compiler, fn, (node) => {
    if (!compiler.is(node, "YieldExpression") || !node.expression) return;
    yielded = join(yielded, node.asteriskToken ? read(returned(node.expression), "*") : returned(node.expression));
  });
  return arrayOf(yielded);
}

function resultOfFunction(flow: Flow, fn: FunctionNode, invocation: Invocation): Value {
  const { compiler } = flow;
  const own = applied(flow, ask(flow, resultOf, fn), fn, invocation);
  const isClosure = compiler.is(fn, "ArrowFunction", "FunctionExpression") && !receiverOf(compiler, invocation.callee);
  return isClosure
    ? replacePieces(own, (piece) => (isCaptured(piece, fn, invocation) ? capturedBy(flow, invocation) : undefined))
    : own;
}

/** Whether a piece is a parameter of the factory that made a closure, which is called outside that factory. */
function isCaptured({ slot }: Piece, fn: FunctionNode, { node }: Invocation): boolean {
  return slot !== undefined && slot.owner !== fn && contains(slot.owner, fn) && !contains(slot.owner, node);
}

/** What a closure returns of the arguments that its factory was given. */
function capturedBy(flow: Flow, { callee }: Invocation): Value {
  const returned = read(valueOf(flow, callee), RESULT);
  return mapPieces(flatten(returned), (piece) =>
    piece.slot && !contains(piece.slot.owner, callee) ? undefined : piece,
  );
}

export function madeSafe(value: Value, safety: Safety): Value {
  if (isAlwaysSafe(safety)) return HARMLESS;
  return mapPieces(value, (piece) => ({ ...piece, safe: piece.safe | safety }));
}

/** New text that is made from a value in a way that we do not model. */
export function textFrom(value: Value): Value {
  return { ...flatten(value), text: UNKNOWN_TEXT };
}
