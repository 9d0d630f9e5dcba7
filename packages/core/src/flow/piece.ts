import type { Node } from "../compiler/nodes.ts";
import { either, EMPTY_TEXT, followedBy, type Shape } from "./text.ts";

/** A set of the bits in `safety.ts`. */
export type Safety = number;

export interface Step {
  readonly at: Node;
  readonly what: "source" | "spliced" | "passed" | "returned" | "sink";
}

/** The way that a piece has come. A long one keeps both its ends, so that extending it costs the same at any length. */
export interface Trail {
  readonly steps: readonly Step[];
  readonly length: number;
}

/** A part of what a function is given: `index` -1 is `this`, and `*` in the path is any element or property. */
export interface Slot {
  readonly owner: Node;
  readonly index: number;
  readonly path: readonly string[];
}

/** Text that is not known to be harmless, somewhere inside a value. */
export interface Piece {
  /** A `parameter` is raw where it stands, and is replaced by the argument at each call. `limit` marks lost track. */
  readonly origin: "untrusted" | "secret" | "parameter" | "raw" | "limit";
  readonly slot?: Slot;
  /** The expression that a message names, and what it calls its source or type. */
  readonly at: Node;
  readonly from?: string;
  /** The piece is the value itself, and not text that was made from it. */
  readonly isWhole: boolean;
  readonly isSpliced: boolean;
  /** The text that stands in front of it. */
  readonly before: Shape;
  readonly safe: Safety;
  /** While a value is doubted, nothing has held it to its type, and what its types promise is only `claimed`. */
  readonly isDoubted: boolean;
  readonly claimed: Safety;
  /** What a parameter's argument loses on the way, as when it is decoded. */
  readonly lost: Safety;
  readonly trail: Trail;
}

const TRAIL_END = 8;
const NO_TRAIL: Trail = { steps: [], length: 0 };

export function pieceAt(origin: Piece["origin"], at: Node, details: Partial<Piece> = {}): Piece {
  const trail = origin === "parameter" ? NO_TRAIL : trailOf(at, "source");
  const safety = { safe: 0, claimed: 0, lost: 0, isDoubted: true };
  return { origin, at, isWhole: true, isSpliced: false, before: EMPTY_TEXT, ...safety, trail, ...details };
}

export function trailOf(at: Node, what: Step["what"]): Trail {
  return { steps: [{ at, what }], length: 1 };
}

export function joinTrails(...trails: readonly Trail[]): Trail {
  const steps = trails.flatMap((trail) => trail.steps);
  steps.splice(TRAIL_END, Math.max(0, steps.length - 2 * TRAIL_END));
  return { steps, length: trails.reduce((sum, { length }) => sum + length, 0) };
}

export function withStep(piece: Piece, at: Node, what: Step["what"]): Piece {
  return { ...piece, trail: joinTrails(piece.trail, trailOf(at, what)) };
}

export function losing(piece: Piece, lost: Safety): Piece {
  const remembered = piece.origin === "parameter" ? piece.lost | lost : 0;
  return { ...piece, safe: piece.safe & ~lost, claimed: piece.claimed & ~lost, lost: remembered };
}

/** What becomes of a piece of an argument, given what the function did to its parameter. */
export function passedThrough(actual: Piece, parameter: Piece, argument: Node): Piece {
  const kept = parameter.lost ? losing(actual, parameter.lost) : actual;
  return {
    ...kept,
    isWhole: actual.isWhole && parameter.isWhole,
    isSpliced: actual.isSpliced || parameter.isSpliced,
    before: followedBy(parameter.before, actual.before),
    safe: kept.safe | parameter.safe | (actual.isDoubted ? 0 : parameter.claimed),
    claimed: kept.claimed | (actual.isDoubted ? parameter.claimed : 0),
    isDoubted: actual.isDoubted && parameter.isDoubted,
    trail: joinTrails(actual.trail, trailOf(argument, "passed"), parameter.trail),
  };
}

const ownerIds = new WeakMap<Node, number>();
let ownerCount = 0;

/** Pieces with one key fare alike at every sink, so one of them can stand for all. */
export function keyOf(piece: Piece): string {
  const { origin, slot, isWhole, isSpliced, isDoubted, safe, claimed, lost, before } = piece;
  if (slot && !ownerIds.has(slot.owner)) ownerIds.set(slot.owner, ownerCount++);
  const place = slot ? `${ownerIds.get(slot.owner)} ${slot.index} ${slot.path.join("\n")}` : "";
  return `${origin} ${+isWhole}${+isSpliced}${+isDoubted} ${safe} ${claimed} ${lost} ${before}${place}`;
}

/** The shorter trail first, and then by place, so that which piece is shown never depends on the order of work. */
export function comparePieces(one: Piece, other: Piece): number {
  if (one === other) return 0;
  let order = one.trail.length - other.trail.length || compareNodes(one.at, other.at);
  for (const [index, step] of one.trail.steps.entries()) {
    order ||= compareNodes(step.at, other.trail.steps[index]?.at ?? step.at);
  }
  return order;
}

function compareNodes(one: Node, other: Node): number {
  if (one === other) return 0;
  const byPlace = one.pos - other.pos || other.end - one.end;
  return byPlace || one.getSourceFile().fileName.localeCompare(other.getSourceFile().fileName, "en");
}

/** A piece that stands for anything inside its parameter, when there are too many parts to tell apart. */
export function rooted(piece: Piece): Piece {
  return { ...piece, isWhole: false, slot: piece.slot && { ...piece.slot, path: [] } };
}

/** One piece for each parameter or origin, which fares as badly as the worst of those that it stands for. */
export function coarsened(pieces: readonly Piece[]): Piece[] {
  const groups = new Map<string, Piece>();
  for (const piece of pieces.map(rooted)) {
    const key = keyOf({ ...piece, before: "", claimed: 0, lost: 0, isDoubted: true });
    const other = groups.get(key) ?? piece;
    groups.set(key, {
      ...(comparePieces(piece, other) < 0 ? piece : other),
      before: either(piece.before, other.before),
      claimed: piece.claimed & other.claimed,
      lost: piece.lost | other.lost,
      isDoubted: piece.isDoubted || other.isDoubted,
    });
  }
  return [...groups.values()];
}
