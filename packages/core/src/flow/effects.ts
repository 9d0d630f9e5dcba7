import type { Node, NodeOf } from "../compiler/nodes.ts";
import { accessedName, dottedName } from "../compiler/tree.ts";
import { builtinOwnerOf } from "./builtins.ts";
import { functionsBehind } from "./callees.ts";
import { entryKeyFor } from "./constants.ts";
import { ask, type Flow } from "./flow.ts";
import {
  allArguments,
  applied,
  argumentValue,
  invocationOf,
  parametersOf,
  writtenArguments,
  type Invocation,
} from "./invocations.ts";
import { arrayOf, elementsOf, flatten, join, joinAll, NOTHING, tupleOf, update, type Value } from "./value.ts";
import { asPart, valueWritten } from "./variables.ts";
import { ADDING_METHODS, variableOf, type Write } from "./writes.ts";

/** What an object holds after a call that was made on it, or was given it. */
export function changedByCall(flow: Flow, { node, target, path, form }: Write, held: Value): Value {
  const { compiler } = flow;
  const invocation = invocationOf(compiler, node as NodeOf<"CallExpression">);
  if (dottedName(compiler, invocation.callee) === "Object.assign") {
    return writtenArguments(invocation)[0] === target ? join(held, allArguments(flow, invocation, 1)) : held;
  }
  const functions = functionsBehind(compiler, invocation.callee);
  if (functions.length === 0) return form === "method" ? changedByMethod(flow, invocation, path, held) : held;
  const changes = functions.map((fn) => {
    const changed = form === "method" ? fn : parametersOf(compiler, fn)[writtenArguments(invocation).indexOf(target)];
    return changed ? applied(flow, ask(flow, changesTo, changed), fn, invocation) : NOTHING;
  });
  return joinAll([held, ...changes]);
}

/** What a function makes of the object that is its parameter or its `this`. */
function changesTo(flow: Flow, declaration: Node): Value {
  const { writes } = variableOf(flow.compiler, declaration);
  const changes = writes.filter(({ form, path }) => form !== "assignment" || path.length > 0);
  return joinAll(changes.map((write) => ask(flow, valueWritten, write)));
}

function changedByMethod(flow: Flow, invocation: Invocation, path: readonly string[], held: Value): Value {
  const name = accessedName(flow.compiler, invocation.callee) ?? "";
  if (!ADDING_METHODS.has(name)) return held;
  const owner = builtinOwnerOf(flow.compiler, invocation.callee);
  if (owner === "Map") {
    const entry = tupleOf(argumentValue(flow, invocation, 0), argumentValue(flow, invocation, 1));
    return update(held, [entryKeyFor(flow.compiler, writtenArguments(invocation)[0])], () => entry);
  }
  const added = allArguments(flow, invocation);
  if (name !== "set" && name !== "append") return owner ? arrayOf(join(elementsOf(held), added)) : held;
  // A query string encodes what it is given.
  return join(held, asPart(owner === "URLSearchParams" ? ["searchParams"] : path, flatten(added)));
}
