import { oncePer } from "../../common/memo.ts";
import type { Node } from "../../engine/nodes.ts";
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
  /** While a value is unverified, nothing has held it to its type, and what its types promise is only `claimed`. */
  readonly isUnverified: boolean;
  readonly claimed: Safety;
  /** What a parameter's argument loses on the way, as when it is decoded. */
  readonly lost: Safety;
  readonly trail: Trail;
}

const TRAIL_END = 8;
const NO_TRAIL: Trail = { steps: [], length: 0 };

type Details = Partial<Pick<Piece, "slot" | "from" | "isWhole" | "isUnverified" | "safe">>;

export function pieceAt(origin: Piece["origin"], at: Node, details: Details = {}): Piece {
  const trail = origin === "parameter" ? NO_TRAIL : trailOf(at, "source");
  // Every piece has every property, in one order, since copying objects of many layouts is several times slower.
  const { slot, from, isWhole = true, isUnverified = true, safe = 0 } = details;
  return {
    origin,
    slot,
    at,
    from,
    isWhole,
    isSpliced: false,
    before: EMPTY_TEXT,
    safe,
    isUnverified,
    claimed: 0,
    lost: 0,
    trail,
  };
}

function trailOf(at: Node, what: Step["what"]): Trail {
  return { steps: [{ at, what }], length: 1 };
}

function joinTrails(...trails: readonly Trail[]): Trail {
  const steps: Step[] = [];
  let length = 0;
  for (const trail of trails) {
    steps.push(...trail.steps);
    length += trail.length;
  }
  if (steps.length > 2 * TRAIL_END) steps.splice(TRAIL_END, steps.length - 2 * TRAIL_END);
  return { steps, length };
}

export function withStep(piece: Piece, at: Node, what: Step["what"]): Piece {
  return { ...piece, trail: joinTrails(piece.trail, trailOf(at, what)) };
}

export function losing(piece: Piece, lost: Safety): Piece {
  const remembered = piece.origin === "parameter" ? piece.lost | lost : 0;
  if (remembered === piece.lost && !((piece.safe | piece.claimed) & lost)) return piece;
  return { ...piece, safe: piece.safe & ~lost, claimed: piece.claimed & ~lost, lost: remembered };
}

/** What becomes of a piece of an argument, given what the function did to its parameter. */
export function passedThrough(actual: Piece, parameter: Piece, argument: Node): Piece {
  const kept = parameter.lost ? losing(actual, parameter.lost) : actual;
  // Few functions run more often, and a spread would take most of its time.
  return {
    origin: kept.origin,
    slot: kept.slot,
    at: kept.at,
    from: kept.from,
    isWhole: actual.isWhole && parameter.isWhole,
    isSpliced: actual.isSpliced || parameter.isSpliced,
    before: followedBy(parameter.before, actual.before),
    safe: kept.safe | parameter.safe | (actual.isUnverified ? 0 : parameter.claimed),
    isUnverified: actual.isUnverified && parameter.isUnverified,
    claimed: kept.claimed | (actual.isUnverified ? parameter.claimed : 0),
    lost: kept.lost,
    trail: joinTrails(actual.trail, trailOf(argument, "passed"), parameter.trail),
  };
}

let ownerCount = 0;
const idOfOwner = oncePer<Node, number>(() => ownerCount++);
const keyOfSlot = oncePer(({ owner, index, path }: Slot): string => `${idOfOwner(owner)} ${index} ${path.join("\n")}`);

/** Pieces with one key fare alike at every sink, so one of them can stand for all. */
export function keyOfPiece(piece: Piece): string {
  const { origin, slot, isWhole, isSpliced, isUnverified, safe, claimed, lost, before } = piece;
  return `${origin} ${+isWhole}${+isSpliced}${+isUnverified} ${safe} ${claimed} ${lost} ${before}${slot ? keyOfSlot(slot) : ""}`;
}

/** What is still told apart in a value that has grown too large: the parameter or origin, and how safe it is. */
export function coarseKeyOf({ origin, slot, isSpliced, safe }: Piece): string {
  return `${origin} ${+isSpliced} ${safe} ${slot ? `${idOfOwner(slot.owner)} ${slot.index}` : ""}`;
}

/** The shorter trail first, and then by place, so that which piece is shown never depends on the order of work. */
export function comparePieces(one: Piece, other: Piece): number {
  if (one === other) return 0;
  let order = one.trail.length - other.trail.length || compareNodes(one.at, other.at);
  const { steps } = one.trail;
  for (let index = 0; order === 0 && steps !== other.trail.steps && index < steps.length; index++) {
    const [own, rival] = [steps[index], other.trail.steps[index]];
    if (own && rival) order = compareNodes(own.at, rival.at);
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
  if (!piece.isWhole && !piece.slot?.path.length) return piece;
  return { ...piece, isWhole: false, slot: piece.slot && { ...piece.slot, path: [] } };
}

/** A piece that stands for anything inside one property of its parameter. */
export function shortened(piece: Piece): Piece {
  const { slot } = piece;
  if (!slot || slot.path.length < 2) return piece;
  return { ...piece, isWhole: false, slot: { ...slot, path: slot.path.slice(0, 1) } };
}

/** A piece that fares as badly as the worse of two with one coarse key. It is the first itself if that will do. */
export function worseOf(known: Piece, found: Piece): Piece {
  if (known === found) return known;
  const shown = comparePieces(found, known) < 0 ? found : known;
  const before = either(known.before, found.before);
  const claimed = known.claimed & found.claimed;
  const lost = known.lost | found.lost;
  const isUnverified = known.isUnverified || found.isUnverified;
  const isSame =
    before === shown.before && claimed === shown.claimed && lost === shown.lost && isUnverified === shown.isUnverified;
  return isSame ? shown : { ...shown, before, claimed, lost, isUnverified };
}
