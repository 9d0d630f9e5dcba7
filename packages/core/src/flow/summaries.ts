import { functionsBehind } from "../calls/callees.ts";
import { Callers } from "../calls/callers.ts";
import { projectImportsOf } from "../calls/declarations.ts";
import { globalScripts } from "../calls/scripts.ts";
import { MOST_DEEP_PARTS, MOST_PIECES } from "../common/limits.ts";
import { append } from "../common/lists.ts";
import { oncePer } from "../common/memo.ts";
import type { Node, SourceFile } from "../engine/nodes.ts";
import { contains } from "../syntax/tree.ts";
import { arrivalsAt, arrivalsThrough, type Arrival } from "./arrivals.ts";
import { classNeededBy } from "./dispatch.ts";
import type { Flow } from "./domain/flow.ts";
import { comparePieces, keyOfPiece, rooted, shortened, type Piece } from "./domain/piece.ts";
import { followSinks, possibleSinksIn } from "./sinks/candidates.ts";

/** Every piece that a file hands to a sink, and each that it must not hand to a function that leads to one. */
export function arrivalsIn(flow: Flow, file: SourceFile): readonly Arrival[] {
  const holder = holderOf(flow);
  // A cancelled run leaves the work half done, so it is put back only once it is whole.
  const summaries = holder.summaries ?? new Summaries(flow);
  holder.summaries = undefined;
  const arrivals = summaries.arrivalsIn(file);
  holder.summaries = summaries;
  return arrivals;
}

const holderOf = oncePer<Flow, { summaries?: Summaries }>(() => ({}));

/**
 * For each function, the sinks that its parameters reach and that are not reported in the function itself.
 * The work starts at the sinks, in a file and what it can see, and spreads to callers only while a parameter gets
 * through. So the checker hears nothing of a call unless a function of that name is known to lead to a sink.
 */
class Summaries {
  readonly #flow: Flow;
  readonly #search: Callers;
  readonly #arrivals = new Map<SourceFile, Arrival[]>();
  readonly #sinkSites = new Set<Node>();
  readonly #summaries = new Map<Node, Map<string, Arrival>>();
  readonly #callers = new Map<Node, Set<Node>>();
  readonly #reported = new Set<Node>();
  /** How the parts of a function's parameters are merged, once there are too many to tell apart. */
  readonly #mergers = new Map<Node, (piece: Piece) => Piece>();
  readonly #replaced = new WeakSet<Arrival>();
  readonly #pending: (readonly [site: Node, parameter: Arrival])[] = [];

  constructor(flow: Flow) {
    this.#flow = flow;
    this.#search = new Callers(flow.compiler);
    followSinks(flow, this.#search, (site) => this.#judge(site));
  }

  arrivalsIn(root: SourceFile): readonly Arrival[] {
    const { compiler } = this.#flow;
    const files = new Set([root, ...globalScripts(compiler)]);
    for (const file of files) {
      if (this.#arrivals.has(file)) continue;
      this.#read(file);
      for (const imported of projectImportsOf(compiler, file)) files.add(imported);
    }
    while (this.#search.search() || this.#pending.length > 0) {
      for (const [site, parameter] of this.#pending.splice(0))
        if (!this.#replaced.has(parameter)) this.#record(site, arrivalsThrough(this.#flow, site, parameter));
    }
    return (this.#arrivals.get(root) ?? []).filter((arrival) => !this.#isReportedFurtherIn(arrival));
  }

  /** A statement that is reported where it is built is not reported again for each number that a caller adds to it. */
  #isReportedFurtherIn(arrival: Arrival): boolean {
    for (let { inner } = arrival; inner; inner = inner.inner) {
      if (this.#reported.has(inner.at) && (inner.piece.isSpliced || inner.sink.level === "raw")) return true;
    }
    return false;
  }

  #read(file: SourceFile): void {
    this.#arrivals.set(file, []);
    this.#search.read(file);
    for (const site of possibleSinksIn(this.#flow, file)) this.#judge(site);
  }

  #judge(site: Node): void {
    if (this.#sinkSites.has(site)) return;
    this.#sinkSites.add(site);
    this.#record(site, arrivalsAt(this.#flow, site));
  }

  #record(site: Node, arrivals: readonly Arrival[]): void {
    const file = site.getSourceFile();
    for (const arrival of arrivals) {
      const { piece, sink, at } = arrival;
      const verdict = this.#flow.taint.verdictOf(piece, sink);
      if (verdict === "reported" || !arrival.through) append(this.#arrivals, file, arrival);
      if (verdict === "reported" && (piece.origin === "raw" || piece.origin === "parameter")) this.#reported.add(at);
      if (verdict === "open" && piece.slot && contains(piece.slot.owner, at)) this.#add(piece.slot.owner, arrival);
    }
  }

  #add(fn: Node, found: Arrival): void {
    const summary = this.#summaries.get(fn) ?? this.#start(fn);
    const piece = this.#mergers.get(fn)?.(found.piece) ?? found.piece;
    const arrival = piece === found.piece ? found : { ...found, piece };
    const { entry, level, markup, takesOnlyStrings } = arrival.sink;
    const needed = classNeededBy(this.#flow.compiler, arrival);
    const route = needed ? `${needed.getSourceFile().fileName}:${needed.pos}` : "";
    const key = `${entry.kind} ${level} ${markup} ${takesOnlyStrings} ${entry.isUrl} ${"prints" in entry ? String(entry.prints) : ""} ${keyOfPiece(arrival.piece)} ${route}`;
    const rival = summary.get(key);
    if (rival && comparePieces(rival.piece, arrival.piece) <= 0) return;
    if (rival) this.#replaced.add(rival);
    summary.set(key, arrival);
    for (const site of this.#callers.get(fn) ?? []) this.#pending.push([site, arrival]);
    if (rival || this.#mergers.get(fn) === rooted) return;
    const isDeep = (each: Arrival): boolean => shortened(each.piece) !== each.piece;
    if (summary.size > MOST_PIECES) this.#merge(fn, summary, rooted);
    else if (isDeep(arrival) && [...summary.values()].filter(isDeep).length > MOST_DEEP_PARTS)
      this.#merge(fn, summary, shortened);
  }

  /** All parts are merged, and not only the later ones, so that it does not matter which came first. */
  #merge(fn: Node, summary: Map<string, Arrival>, merger: (piece: Piece) => Piece): void {
    this.#mergers.set(fn, merger);
    const changed = [...summary].filter(([, { piece }]) => merger(piece) !== piece);
    for (const [key, arrival] of changed) {
      summary.delete(key);
      this.#replaced.add(arrival);
    }
    for (const [, arrival] of changed) this.#add(fn, arrival);
  }

  /** A function has turned out to lead to a sink, so its callers start to matter. */
  #start(fn: Node): Map<string, Arrival> {
    const { compiler } = this.#flow;
    const summary = new Map<string, Arrival>();
    this.#summaries.set(fn, summary);
    const callers = new Set<Node>();
    this.#callers.set(fn, callers);
    this.#search.followFunction(fn, {
      isBehind: (callee) => functionsBehind(compiler, callee).some((other) => other === fn),
      found: (site) => {
        if (callers.has(site)) return;
        callers.add(site);
        for (const arrival of summary.values()) this.#pending.push([site, arrival]);
      },
    });
    return summary;
  }
}
