import { functionsBehind, wrappedArgumentsOf } from "../../calls/callees.ts";
import { invocationAt, invocationOf, writtenArguments, type Invocation } from "../../calls/invocations.ts";
import { handoverOf, useOf } from "../../calls/value-uses.ts";
import { keyOfAccess } from "../../code/aliases.ts";
import { parametersOf } from "../../code/variables.ts";
import { namesDeclaredBy } from "../../code/writes.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { referencesTo } from "../../syntax/scope.ts";
import { accessedName, accessOn, dottedName, outermostWrapper, receiverOf } from "../../syntax/tree.ts";
import { ask, type Flow } from "../domain/flow.ts";
import {
  elementsOf,
  flatten,
  HARMLESS,
  join,
  joinAll,
  mapPieces,
  NOTHING,
  read,
  RESULT,
  type Value,
} from "../domain/value.ts";
import { builtinOwnerOf } from "../models/builtins.ts";
import { suppliedByLibrary } from "../models/library-calls.ts";
import { resultOfInvocation } from "./calls.ts";
import { valueOf } from "./expressions.ts";
import { applied, argumentValue } from "./invocations.ts";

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

/** One parameter of a function that lies at a path in a value. `at` is what a message names for it. */
interface CallbackParameter {
  readonly holder: Node;
  readonly path: readonly string[];
  readonly index: number;
  readonly at: Node;
}

const parametersAt = memoized<Compiler, Node, Map<string, CallbackParameter>>(() => new Map());

function interned(compiler: Compiler, parameter: CallbackParameter): CallbackParameter {
  const known = parametersAt(compiler, parameter.at);
  const { holder, path, index } = parameter;
  const key = [holder.getSourceFile().fileName, holder.pos, holder.end, index, ...path].join("\n");
  if (!known.has(key)) known.set(key, parameter);
  return known.get(key) ?? parameter;
}

/** What a function gets as one of its arguments from the call that it is handed to, alone or inside an object. */
export function callbackArgument(flow: Flow, callback: Node, index: number, at: Node): Value {
  return ask(flow, supplied, interned(flow.compiler, { holder: callback, path: [], index, at }));
}

const OVER_ELEMENTS = new Set("forEach map flatMap filter find findLast findIndex findLastIndex some every".split(" "));

function supplied(flow: Flow, parameter: CallbackParameter): Value {
  const { compiler } = flow;
  const { holder, index, at } = parameter;
  const handover = handoverOf(compiler, holder);
  if (!handover) return flow.taint.unknown(at);
  const invocation = invocationOf(compiler, handover.call);
  const functions = functionsBehind(compiler, invocation.callee);
  const position = writtenArguments(invocation).indexOf(handover.argument);
  const path = [...handover.path, ...parameter.path];
  const given = functions.map((fn) => {
    const receiving = parametersOf(compiler, fn)[position];
    const value = receiving ? suppliedThrough(flow, receiving, { ...parameter, path }) : flow.taint.unknown(at);
    return applied(flow, value, fn, invocation);
  });
  // A function inside an object can be called by its name too, and is raw there already.
  if (path.length > 0) return mapPieces(joinAll(given), (piece) => (piece.origin === "raw" ? undefined : piece));
  if (functions.length > 0) return joinAll(given);
  const owner = builtinOwnerOf(compiler, invocation.callee);
  const known = owner === undefined ? undefined : suppliedByBuiltin(flow, invocation, owner, handover.argument, index);
  return known ?? suppliedByLibrary(flow, invocation, at);
}

/** What the function is called with, once a parameter or a variable holds it. */
function suppliedThrough(
  flow: Flow,
  binding: NodeOf<"Parameter" | "VariableDeclaration" | "BindingElement">,
  parameter: CallbackParameter,
): Value {
  const { compiler } = flow;
  const values = namesDeclaredBy(compiler, binding).flatMap(({ alias, path }) =>
    path.every((key, depth) => key === parameter.path[depth])
      ? referencesTo(compiler, alias).map((holder) =>
          ask(flow, suppliedAt, interned(compiler, { ...parameter, holder, path: parameter.path.slice(path.length) })),
        )
      : [],
  );
  return values.length > 0 ? joinAll(values) : flow.taint.unknown(parameter.at);
}

/** The same, from one place where its holder is read. */
function suppliedAt(flow: Flow, parameter: CallbackParameter): Value {
  const { compiler } = flow;
  const { holder, path, index, at } = parameter;
  const onward = (change: Partial<CallbackParameter>): CallbackParameter =>
    interned(compiler, { ...parameter, ...change });
  const access = accessOn(compiler, holder as Expression);
  if (access && path.length > 0) {
    const isOnPath = [path[0], "*"].includes(keyOfAccess(compiler, access));
    return isOnPath ? ask(flow, suppliedAt, onward({ holder: access, path: path.slice(1) })) : NOTHING;
  }
  const use = useOf(compiler, holder as Expression);
  if (use?.kind === "called") return argumentValue(flow, invocationAt(compiler, use.node), index);
  if (use?.kind === "passed on") return ask(flow, suppliedAt, onward({ holder: use.to }));
  if (use?.kind === "kept" && compiler.is(use.declaration, "VariableDeclaration"))
    return suppliedThrough(flow, use.declaration, parameter);
  if (use?.kind === "argument") return ask(flow, supplied, parameter);
  // Only the function itself is followed into an object, or a recursion could make the path grow for ever.
  return join(flow.taint.unknown(at), path.length === 0 ? ask(flow, supplied, parameter) : NOTHING);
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
