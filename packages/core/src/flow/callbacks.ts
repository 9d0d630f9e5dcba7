import { functionsBehind, wrappedArgumentsOf } from "../calls/callees.ts";
import { invocationOf, writtenArguments, type Invocation } from "../calls/invocations.ts";
import { originOf } from "../calls/origins.ts";
import { mentionsOf, parametersOf } from "../code/variables.ts";
import type { Compiler } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, FunctionNode, Node } from "../compiler/nodes.ts";
import { accessedName, dottedName, outermostWrapper, receiverOf } from "../compiler/tree.ts";
import { builtinOwnerOf } from "./builtins.ts";
import { resultOfInvocation } from "./calls.ts";
import { valueOf } from "./expressions.ts";
import { ask, type Flow } from "./flow.ts";
import { applied, argumentValue } from "./invocations.ts";
import { inputsOfUnknown } from "./library-calls.ts";
import { elementsOf, flatten, HARMLESS, join, joinAll, NOTHING, read, RESULT, type Value } from "./value.ts";

/** Whether a function is written as an argument, so that the call around it decides what its parameters hold. */
export function isInlineCallback(compiler: Compiler, fn: FunctionNode): boolean {
  if (!compiler.is(fn, "ArrowFunction", "FunctionExpression")) return false;
  const written = outermostWrapper(compiler, fn);
  const call = written.parent;
  return (
    compiler.is(call, "CallExpression", "NewExpression") &&
    call.expression !== written &&
    !(compiler.is(call, "CallExpression") && wrappedArgumentsOf(compiler, call).includes(written))
  );
}

interface Handover {
  readonly callback: Expression;
  readonly index: number;
  readonly at: Node;
}

const handoversOf = memoized<Compiler, Node, Handover[]>(() => []);

/** What a function that is handed to a call gets as one of its arguments. */
export function callbackArgument(flow: Flow, callback: Expression, index: number, at: Node): Value {
  const known = handoversOf(flow.compiler, at);
  return ask(flow, supplied, (known[index] ??= { callback, index, at }));
}

const OVER_ELEMENTS = new Set("forEach map flatMap filter find findLast findIndex findLastIndex some every".split(" "));

function supplied(flow: Flow, { callback, index, at }: Handover): Value {
  const { compiler } = flow;
  const written = outermostWrapper(compiler, callback);
  const call = written.parent;
  if (!compiler.is(call, "CallExpression", "NewExpression")) return flow.subject.unknown(at);
  const invocation = invocationOf(compiler, call);
  const functions = functionsBehind(compiler, invocation.callee);
  if (functions.length > 0) {
    const position = writtenArguments(invocation).indexOf(written);
    return joinAll(functions.map((fn) => applied(flow, suppliedBy(flow, fn, position, index, at), fn, invocation)));
  }
  // TypeORM's `Raw` hands over the name of its column.
  const origin = originOf(compiler, invocation.callee);
  if (origin?.module === "typeorm" && origin.path.join() === "Raw") return HARMLESS;
  const owner = builtinOwnerOf(compiler, invocation.callee);
  const known = owner === undefined ? undefined : suppliedByBuiltin(flow, invocation, owner, written, index);
  return known ?? join(flow.subject.unknown(at), inputsOfUnknown(flow, invocation, "callback"));
}

/** What a project function calls its parameter with. */
function suppliedBy(flow: Flow, fn: FunctionNode, position: number, index: number, at: Node): Value {
  const { compiler } = flow;
  const parameter = parametersOf(compiler, fn)[position];
  const uses = parameter ? mentionsOf(compiler, parameter).map((use) => outermostWrapper(compiler, use)) : [];
  const values = uses.map((use) => {
    if (!compiler.is(use.parent, "CallExpression")) return flow.subject.unknown(at);
    if (use.parent.expression !== use) return callbackArgument(flow, use, index, use);
    return argumentValue(flow, invocationOf(compiler, use.parent), index);
  });
  return values.length > 0 ? joinAll(values) : flow.subject.unknown(at);
}

function suppliedByBuiltin(
  flow: Flow,
  invocation: Invocation,
  owner: string,
  callback: Expression,
  index: number,
): Value | undefined {
  const { compiler } = flow;
  const name = accessedName(compiler, invocation.callee) ?? "";
  const receiver = receiverOf(compiler, invocation.callee);
  if (!receiver) return undefined;
  if (dottedName(compiler, invocation.callee) === "Array.from")
    return index === 0 ? elementsOf(argumentValue(flow, invocation, 0)) : HARMLESS;
  const whole = (): Value => valueOf(flow, receiver);
  if (name === "then") return writtenArguments(invocation)[0] === callback ? whole() : undefined;
  if (name === "replace" || name === "replaceAll") return flatten(whole());
  if (name === "sort" || name === "toSorted") return elementsOf(whole());
  if (name === "reduce" || name === "reduceRight")
    return index === 0 ? reduced(flow, invocation) : index === 1 ? elementsOf(whole()) : HARMLESS;
  if (!OVER_ELEMENTS.has(name)) return undefined;
  if (owner === "Map") return read(elementsOf(whole()), index === 0 ? "1" : "0");
  return [elementsOf(whole()), owner === "Set" ? elementsOf(whole()) : HARMLESS][index] ?? whole();
}

export function reduced(flow: Flow, invocation: Invocation): Value {
  const hasStart = writtenArguments(invocation).length > 1;
  const start = hasStart ? argumentValue(flow, invocation, 1) : elementsOf(argumentValue(flow, invocation, -1));
  return join(start, callbackResult(flow, invocation, 0));
}

/** What the function that a call is given at some position returns to it. */
export function callbackResult(flow: Flow, invocation: Invocation, position: number): Value {
  const callback = writtenArguments(invocation)[position];
  return callback ? ask(flow, resultOfCallback, callback) : NOTHING;
}

function resultOfCallback(flow: Flow, callback: Expression): Value {
  if (flow.compiler.is(callback, "ArrowFunction", "FunctionExpression")) return read(valueOf(flow, callback), RESULT);
  return resultOfInvocation(flow, { node: callback, callee: callback, arguments: "supplied" });
}
