import type { Node, SourceFile } from "../compiler/nodes.ts";
import { listOf } from "../config/catalogue-format.ts";
import { functionsBehind } from "./callees.ts";
import type { Flow } from "./flow.ts";
import { actualOf, argumentNode } from "./invocations.ts";
import { isGlob, isInModule } from "./match.ts";
import { callableNamesOf } from "./names.ts";
import { comparePieces, keyOf, withStep, type Piece } from "./piece.ts";
import { reachOf } from "./reach.ts";
import { inletsAt, type Sink } from "./sinks.ts";
import { invocationAt } from "./sites.ts";
import type { Lattice } from "./solver.ts";
import { flatten, type Value } from "./value.ts";

/** A piece of text that gets to a sink. */
export interface Arrival {
  readonly piece: Piece;
  readonly sink: Sink;
  /** Where it sets out: the argument of the sink, or of a function that leads to it. */
  readonly at: Node;
  /** That function, as the call names it. */
  readonly through?: Node;
}

/** Every piece that a file hands to a sink, or to a function that leads to one. */
export function arrivalsIn(flow: Flow, file: SourceFile): Arrival[] {
  return (reachOf(flow).byFile.get(file) ?? []).flatMap((site) => arrivalsAt(flow, site));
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

function arrivalsAt(flow: Flow, site: Node): Arrival[] {
  const { sinks, calls } = reachOf(flow);
  const direct = (sinks.has(site) ? inletsAt(flow, site) : []).flatMap(({ sink, at, value }) =>
    piecesOf(flow, value).map((piece): Arrival => ({ piece: withStep(piece, sink.at, "sink"), sink, at })),
  );
  const all = calls.has(site) ? [...direct, ...arrivalsThrough(flow, site)] : direct;
  return all.filter((arrival) => !isDeclaredSink(flow, arrival));
}

function arrivalsThrough(flow: Flow, site: Node): Arrival[] {
  const invocation = invocationAt(flow.compiler, site);
  return functionsBehind(flow.compiler, invocation.callee).flatMap((fn) =>
    [...flow.solver.ask(flow, summaryOf, fn, SUMMARIES).values()].flatMap(({ piece: parameter, sink }) => {
      if (!parameter.slot) return [];
      const at = argumentNode(flow.compiler, invocation, parameter.slot.index);
      const pieces = piecesOf(flow, actualOf(flow, parameter, parameter.slot, invocation));
      return pieces.map((piece): Arrival => ({ piece, sink, at, through: invocation.callee }));
    }),
  );
}

/** A sink takes a value as text, and leaves the properties of an object alone, unless it prints objects whole. */
function piecesOf({ subject }: Flow, value: Value): Piece[] {
  const own = [...value.pieces.values()];
  if (!subject.isSerialized) return own;
  return [...own, ...flatten({ ...value, pieces: new Map() }).pieces.values()];
}

type Summary = ReadonlyMap<string, Arrival>;

const SUMMARIES: Lattice<Summary> = {
  bottom: new Map(),
  join(known, found) {
    let grown: Map<string, Arrival> | undefined;
    for (const [key, arrival] of found) {
      const rival = known.get(key);
      if (!rival || comparePieces(arrival.piece, rival.piece) < 0) (grown ??= new Map(known)).set(key, arrival);
    }
    return grown ?? known;
  },
};

/** The sinks that a function's parameters reach, and that are not reported in the function itself. */
function summaryOf(flow: Flow, fn: Node): Summary {
  const arrivals = (reachOf(flow).byFunction.get(fn) ?? []).flatMap((site) => arrivalsAt(flow, site));
  const open = arrivals.filter(
    ({ piece, sink }) => piece.slot?.owner === fn && flow.subject.verdictOf(piece, sink) === "open",
  );
  const summary = new Map<string, Arrival>();
  for (const arrival of open.toSorted(compareArrivals)) {
    const { entry, level, markup } = arrival.sink;
    const key = `${entry.kind} ${level} ${markup} ${entry.isUrl} ${keyOf(arrival.piece)}`;
    if (!summary.has(key)) summary.set(key, arrival);
  }
  return summary;
}

/** A function that is declared to be a sink has handed the matter to its callers. */
function isDeclaredSink({ analysis, compiler, subject }: Flow, { piece: { slot }, sink }: Arrival): boolean {
  if (!slot) return false;
  const file = slot.owner.getSourceFile();
  return callableNamesOf(compiler, slot.owner)
    .flatMap((name) => subject.sinks(analysis).get(name) ?? [])
    .some((entry) => {
      const { kind, argument = 0, declaration } = entry;
      const isHere = declaration
        ? declaration.getSourceFile() === file
        : listOf(entry.module).some(isGlob) && isInModule(analysis, entry, file.fileName);
      return (
        isHere && kind === sink.entry.kind && (typeof argument === "string" || listOf(argument).includes(slot.index))
      );
    });
}
