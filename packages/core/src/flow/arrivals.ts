import { callableNamesOf } from "../calls/callable-names.ts";
import { functionsBehind } from "../calls/callees.ts";
import { invocationAt, invocationOf } from "../calls/invocations.ts";
import { handoverOf } from "../calls/value-uses.ts";
import { listOf } from "../config/catalogue-format.ts";
import type { Node } from "../engine/nodes.ts";
import { classNeededBy, isOfOtherClass } from "./dispatch.ts";
import type { Flow } from "./domain/flow.ts";
import { comparePieces, withStep, type Piece } from "./domain/piece.ts";
import { flatten, type Value } from "./domain/value.ts";
import { builtinOwnerOf } from "./models/builtins.ts";
import { isGlob, isInModule } from "./sinks/modules.ts";
import { sinkInputsAt, takesArgument, type Sink } from "./sinks/sinks.ts";
import { actualOf, argumentFor } from "./transfer/invocations.ts";

/** A piece of text that gets to a sink. */
export interface Arrival {
  readonly piece: Piece;
  readonly sink: Sink;
  /** Where it sets out: the argument of the sink, or of a function that leads to it. */
  readonly at: Node;
  /** That function, as the call names it. */
  readonly through?: Node;
  /** How it goes on inside that function. */
  readonly inner?: Arrival;
}

/** Of the arrivals that one argument makes at one kind of sink, the one to show. */
export function oneForEachFlow(arrivals: readonly Arrival[]): Arrival[] {
  const shown = new Map<Node, Map<string, Arrival>>();
  for (const arrival of arrivals.toSorted(compareArrivals)) {
    const byKind = shown.get(arrival.at) ?? new Map<string, Arrival>();
    if (!byKind.has(arrival.sink.entry.kind)) byKind.set(arrival.sink.entry.kind, arrival);
    shown.set(arrival.at, byKind);
  }
  return [...shown.values()].flatMap((byKind) => [...byKind.values()]);
}

const GRAVITY: Record<Piece["origin"], number> = { untrusted: 0, secret: 0, parameter: 1, raw: 1, limit: 2 };

function compareArrivals(one: Arrival, other: Arrival): number {
  return GRAVITY[one.piece.origin] - GRAVITY[other.piece.origin] || comparePieces(one.piece, other.piece);
}

/** What arrives at the catalogue's sinks at one site. */
export function arrivalsAt(flow: Flow, site: Node): Arrival[] {
  return sinkInputsAt(flow, site)
    .flatMap(({ sink, at, value }) =>
      piecesOf(flow, value).map((piece): Arrival => ({ piece: withStep(piece, sink.at, "sink"), sink, at })),
    )
    .filter((arrival) => !isDeclaredSink(flow, arrival) && !isGuessed(flow, site, arrival.piece));
}

/** `expect.any(Function)` hands a sink over and never calls it, so what nobody is seen to pass must be untrusted to count. */
function isGuessed({ compiler }: Flow, site: Node, { origin, at }: Piece): boolean {
  const handover = compiler.is(site, "Identifier", "PropertyAccessExpression") ? handoverOf(compiler, site) : undefined;
  if (!handover || (origin !== "raw" && origin !== "parameter")) return false;
  const { callee } = invocationOf(compiler, handover.call);
  return at === site || (functionsBehind(compiler, callee).length === 0 && !builtinOwnerOf(compiler, callee));
}

/** What arrives from one call of a function, given that its parameter does. */
export function arrivalsThrough(flow: Flow, site: Node, inner: Arrival): Arrival[] {
  const { piece: parameter, sink } = inner;
  if (!parameter.slot) return [];
  const invocation = invocationAt(flow.compiler, site);
  const at = argumentFor(flow.compiler, invocation, parameter.slot);
  const needed = classNeededBy(flow.compiler, inner);
  if (needed && isOfOtherClass(flow.compiler, at, needed)) return [];
  const actual = actualOf(flow, parameter, parameter.slot, invocation);
  if (sink.takesOnlyStrings && actual.fields.size > 0) return [];
  return piecesOf(flow, actual)
    .map((piece): Arrival => ({ piece, sink, at, through: invocation.callee, inner }))
    .filter((arrival) => !isDeclaredSink(flow, arrival));
}

/** A sink takes a value as text, and leaves the properties of an object alone, unless it prints objects whole. */
function piecesOf({ taint }: Flow, value: Value): Piece[] {
  const own = [...value.pieces.values()];
  if (!taint.isSerialized) return own;
  return [...own, ...flatten({ ...withoutPrivate(value), pieces: new Map() }).pieces.values()];
}

/** A `#private` field is never printed. */
function withoutPrivate(value: Value): Value {
  const shown = [...value.fields].filter(([key]) => !key.startsWith("#"));
  const fields = new Map(shown.map(([key, field]) => [key, withoutPrivate(field)]));
  return { ...value, fields, rest: value.rest && withoutPrivate(value.rest) };
}

/** A function that is declared to be a sink has handed the matter to its callers. */
function isDeclaredSink({ analysis, compiler, taint }: Flow, { piece: { slot }, sink }: Arrival): boolean {
  if (!slot) return false;
  const file = slot.owner.getSourceFile();
  return callableNamesOf(compiler, slot.owner)
    .flatMap((name) => taint.sinks(analysis).get(name) ?? [])
    .some((entry) => {
      const { kind, declaration } = entry;
      const isHere = declaration
        ? declaration.getSourceFile() === file
        : listOf(entry.module).some(isGlob) && isInModule(analysis, entry, file.fileName);
      return isHere && kind === sink.entry.kind && takesArgument(entry, slot.index);
    });
}
