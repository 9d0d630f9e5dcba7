import { functionsBehind } from "../../calls/callees.ts";
import { mayChange, receivingDeclaration } from "../../calls/changes.ts";
import { invocationOf, writtenArguments } from "../../calls/invocations.ts";
import { entryKeyFor } from "../../code/aliases.ts";
import { changeInPlace } from "../../code/mutators.ts";
import { isRebinding, writesTo, type Write } from "../../code/writes.ts";
import type { Node, NodeOf } from "../../engine/nodes.ts";
import { ask, type Flow } from "../domain/flow.ts";
import { isAlwaysSafe, OWN_URL } from "../domain/safety.ts";
import {
  arrayOf,
  elementsOf,
  flatten,
  join,
  joinAll,
  mapPieces,
  NOTHING,
  tupleOf,
  update,
  type Value,
} from "../domain/value.ts";
import { builtinOwnerOf } from "../models/builtins.ts";
import { madeSafe } from "./calls.ts";
import { allArguments, applied, argumentValue } from "./invocations.ts";
import { asPartOf, valueAdded } from "./variables.ts";

/** What an object holds after a call that was made on it, or was given it. */
export function changedByCall(flow: Flow, write: Write, held: Value): Value {
  const { compiler } = flow;
  const invocation = invocationOf(compiler, write.node as NodeOf<"CallExpression">);
  const functions = functionsBehind(compiler, invocation.callee);
  if (functions.length === 0) return changedByPlatform(flow, write, held);
  const changes = functions.map((fn) => {
    const changed = receivingDeclaration(compiler, write, fn);
    return changed ? applied(flow, ask(flow, changesTo, changed), fn, invocation) : NOTHING;
  });
  return joinAll([held, ...changes]);
}

/** What a function puts in the object that is its parameter or its `this`. */
function changesTo(flow: Flow, declaration: Node): Value {
  const { compiler } = flow;
  const changes = writesTo(compiler, declaration).filter((write) => !isRebinding(write) && mayChange(compiler, write));
  const added = joinAll(changes.map((write) => ask(flow, valueAdded, write)));
  // Most such changes are arithmetic, and each parameter that is kept has to be worked out at every call.
  return mapPieces(added, (piece) => (piece.slot && isAlwaysSafe(piece.claimed) ? undefined : piece));
}

function changedByPlatform(flow: Flow, { node, target }: Write, held: Value): Value {
  const call = node as NodeOf<"CallExpression">;
  const invocation = invocationOf(flow.compiler, call);
  const { method: name, added: [first] = [] } = changeInPlace(flow.compiler, call) ?? {};
  if (!first) return held;
  if (name === undefined) return join(held, allArguments(flow, invocation, 1));
  const owner = builtinOwnerOf(flow.compiler, invocation.callee);
  if (owner === "Map") {
    const entry = tupleOf(argumentValue(flow, invocation, 0), argumentValue(flow, invocation, 1));
    return update(held, [entryKeyFor(flow.compiler, writtenArguments(invocation)[0])], () => entry);
  }
  const added = allArguments(flow, invocation);
  if (name !== "set" && name !== "append") return owner ? arrayOf(join(elementsOf(held), added)) : held;
  // A query string encodes what it is given.
  return join(
    held,
    owner === "URLSearchParams" ? madeSafe(flatten(added), OWN_URL) : asPartOf(flow, target, flatten(added)),
  );
}
