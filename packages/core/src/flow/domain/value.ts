import { DEEPEST_VALUE, LARGEST_VALUE, LONGEST_PATH, MOST_PIECES } from "../../common/limits.ts";
import { oncePer } from "../../common/memo.ts";
import type { Lattice } from "../../common/solver.ts";
import type { Node } from "../../engine/nodes.ts";
import {
  coarseKeyOf,
  comparePieces,
  keyOfPiece,
  losing,
  pieceAt,
  rooted,
  withStep,
  worseOf,
  type Piece,
} from "./piece.ts";
import { OWN_URL } from "./safety.ts";
import { either, EMPTY_TEXT, followedBy, NO_TEXT, shapeOf, UNKNOWN_TEXT, type Shape } from "./text.ts";

/** What an expression may hold. A property is looked up in `fields`, and failing that in `rest` and `pieces`. */
export interface Value {
  readonly pieces: ReadonlyMap<string, Piece>;
  readonly text: Shape;
  readonly fields: ReadonlyMap<string, Value>;
  readonly rest?: Value;
  readonly depth: number;
  /** How many values and pieces it is made of. */
  readonly size: number;
  /** It grew too large, and no longer tells its properties apart. That loses precision, and never a flow. */
  readonly isCollapsed: boolean;
}

/** Fields that no property has: an object's computed keys, and what a function returns. */
export const KEYS = "\0keys";
export const RESULT = "\0result";

const NONE = new Map<never, never>();

export const NOTHING: Value = {
  pieces: NONE,
  text: NO_TEXT,
  fields: NONE,
  rest: undefined,
  depth: 0,
  size: 1,
  isCollapsed: false,
};
/** Harmless text that we cannot spell, such as a number. */
export const HARMLESS: Value = { ...NOTHING, text: UNKNOWN_TEXT };
export const VALUES: Lattice<Value> = { bottom: NOTHING, join, sizeOf: ({ size }) => size };

export function constant(text: string): Value {
  return { ...NOTHING, text: shapeOf(text) };
}

export function holding(piece: Piece): Value {
  return made([piece], UNKNOWN_TEXT);
}

/** Stands for a value that the analysis has given up on. Each sink that it reaches tells the user so. */
export function beyondLimit(at: Node): Value {
  return { ...holding(pieceAt("limit", at, { isWhole: false })), isCollapsed: true };
}

export function objectOf(fields: Iterable<readonly [string, Value]>, rest?: Value): Value {
  return made([], NO_TEXT, new Map(fields), rest);
}

export function arrayOf(element: Value): Value {
  return objectOf([], element);
}

export function tupleOf(...elements: readonly Value[]): Value {
  return objectOf(elements.map((element, index) => [String(index), element]));
}

export function made(pieces: Iterable<Piece>, text: Shape, fields: Value["fields"] = NONE, rest?: Value): Value {
  return bounded(indexed(pieces), text, fields, rest);
}

function bounded(pieces: Value["pieces"], text: Shape, fields: Value["fields"], rest?: Value): Value {
  let depth = rest ? rest.depth + 1 : 0;
  let size = 1 + pieces.size + (rest?.size ?? 0);
  for (const field of fields.values()) {
    depth = Math.max(depth, field.depth + 1);
    size += field.size;
  }
  const value = { pieces, text, fields, rest, depth, size, isCollapsed: false };
  if (size > LARGEST_VALUE || value.pieces.size > MOST_PIECES) return collapsed(value);
  return depth > DEEPEST_VALUE ? { ...cut(value, DEEPEST_VALUE), size } : value;
}

function indexed(pieces: Iterable<Piece>): Value["pieces"] {
  let index: Map<string, Piece> | undefined;
  for (const piece of pieces) {
    const key = keyOfPiece(piece);
    const rival = index?.get(key);
    if (!rival || comparePieces(piece, rival) < 0) (index ??= new Map()).set(key, piece);
  }
  return index ?? NONE;
}

/** It is `known` itself when `found` adds nothing. */
function merged(known: Value["pieces"], found: Value["pieces"], pick: typeof worseOf): Value["pieces"] {
  if (known === found || found.size === 0) return known;
  if (known.size === 0) return found;
  let grown: Map<string, Piece> | undefined;
  found.forEach((piece, key) => {
    const rival = known.get(key);
    const picked = rival ? pick(rival, piece) : piece;
    if (picked !== rival) (grown ??= new Map(known)).set(key, picked);
  });
  return grown ?? known;
}

const shorterOf = (known: Piece, found: Piece): Piece => (comparePieces(found, known) < 0 ? found : known);

function cut(value: Value, depth: number): Value {
  if (value.depth <= depth) return value;
  if (depth === 0) return flatten(value);
  const fields = new Map([...value.fields].map(([key, field]) => [key, cut(field, depth - 1)]));
  return { ...value, fields, rest: value.rest && cut(value.rest, depth - 1), depth };
}

/** The sets of pieces that are kept by their coarse keys already. */
const coarse = new WeakSet<Value["pieces"]>();

/** One piece for each parameter or origin in a value. Large values share their parts, so each is read only once. */
const collapsed = oncePer((value: Value): Value => {
  if (value.isCollapsed && coarse.has(value.pieces)) return value;
  const own = new Map<string, Piece>();
  for (const piece of value.pieces.values()) {
    const key = coarseKeyOf(piece);
    const rival = own.get(key);
    own.set(key, rival ? worseOf(rival, rooted(piece)) : rooted(piece));
  }
  let all = collapsedFrom(own, value.text);
  for (const field of value.fields.values()) all = joinCollapsed(all, field);
  return value.rest ? joinCollapsed(all, value.rest) : all;
});

function collapsedFrom(pieces: Value["pieces"], text: Shape): Value {
  let lost: Piece | undefined;
  for (const piece of pieces.values()) {
    if (pieces.size > MOST_PIECES || piece.origin === "limit") lost = lost ? shorterOf(lost, piece) : piece;
  }
  const limit = lost && pieceAt("limit", lost.at, { isWhole: false });
  const kept = limit ? new Map([[coarseKeyOf(limit), limit]]) : pieces;
  coarse.add(kept);
  return { ...NOTHING, pieces: kept, text: limit ? UNKNOWN_TEXT : text, isCollapsed: true };
}

function joinCollapsed(one: Value, other: Value): Value {
  const [known, found] = [collapsed(one), collapsed(other)];
  const pieces = merged(known.pieces, found.pieces, worseOf);
  const text = either(known.text, found.text);
  if (pieces === known.pieces && text === known.text) return known;
  const both = collapsedFrom(pieces, text);
  // Nothing can be added to a value that was given up on.
  const isSame = both.text === known.text && merged(known.pieces, both.pieces, worseOf) === known.pieces;
  return isSame ? known : both;
}

function gathered(root: Value): { pieces: Piece[]; text: Shape } {
  const pieces: Piece[] = [];
  let text = NO_TEXT;
  const values = new Set([root]);
  for (const value of values) {
    for (const piece of value.pieces.values()) pieces.push(piece.isWhole ? { ...piece, isWhole: false } : piece);
    text = either(text, value.text);
    for (const field of value.fields.values()) values.add(field);
    if (value.rest) values.add(value.rest);
  }
  return { pieces, text };
}

/** Mere text, with nothing in it to follow. */
function isBare({ depth, pieces, isCollapsed }: Value): boolean {
  return depth === 0 && pieces.size === 0 && !isCollapsed;
}

/** Text that is made from all that a value holds. */
export function flatten(value: Value): Value {
  return isBare(value) ? value : flattened(value);
}

const flattened = oncePer((value: Value): Value => {
  const { pieces, text } = gathered(value);
  return made(pieces, text);
});

export function join(one: Value, other: Value): Value {
  if (one === other || other === NOTHING) return one;
  if (one === NOTHING) return other;
  if (one.size + other.size <= SMALL_VALUE) return joinAfresh(one, other);
  // Each place that sees the writes to a variable joins the same values, and again whenever one of them grows.
  const joins = joinsOf(one);
  let both = joins.get(other);
  if (!both) joins.set(other, (both = joinAfresh(one, other)));
  return both;
}

const SMALL_VALUE = 12;
const joinsOf = oncePer<Value, WeakMap<Value, Value>>(() => new WeakMap());

function joinAfresh(one: Value, other: Value): Value {
  if (one.isCollapsed || other.isCollapsed) return joinCollapsed(one, other);
  const pieces = merged(one.pieces, other.pieces, shorterOf);
  const text = either(one.text, other.text);
  const rest = one.rest && other.rest ? join(one.rest, other.rest) : (one.rest ?? other.rest);
  let fields: Map<string, Value> | undefined;
  for (const [key, known] of one.fields) {
    const field = join(known, read(other, key));
    if (field !== known) (fields ??= new Map(one.fields)).set(key, field);
  }
  for (const [key, found] of other.fields) {
    if (!one.fields.has(key)) (fields ??= new Map(one.fields)).set(key, join(read(one, key), found));
  }
  if (pieces === one.pieces && text === one.text && rest === one.rest && !fields) return one;
  return bounded(pieces, text, fields ?? one.fields, rest);
}

export function joinAll(values: Iterable<Value>): Value {
  let all = NOTHING;
  for (const value of values) all = join(all, value);
  return all;
}

/** Parts of an address that keep the delimiter which makes them harmless. */
const URL_PARTS = new Set(["href", "origin", "protocol", "host", "hostname", "port", "pathname", "search", "hash"]);

/** A property of a value; `*` is any one of its properties or elements. */
export function read(value: Value, key: string): Value {
  const known = value.fields.get(key);
  if (known) return known;
  if (isBare(value)) return value.text === NO_TEXT ? NOTHING : value;
  // Most keys give the same, and values that are the same object cost nothing to join.
  const shared =
    key === "*" || key === "length" || key.startsWith("\0") || URL_PARTS.has(key) || hasWholeSlot(value) ? key : "";
  const reads = readsOf(value);
  let found = reads.get(shared);
  if (!found) reads.set(shared, (found = readUnlisted(value, key)));
  return found;
}

const readsOf = oncePer<Value, Map<string, Value>>(() => new Map());

function hasWholeSlot({ pieces }: Value): boolean {
  for (const piece of pieces.values()) if (piece.slot && piece.isWhole) return true;
  return false;
}

function readUnlisted(value: Value, key: string): Value {
  const inner = [...value.pieces.values()].map((whole): Piece => {
    const piece = URL_PARTS.has(key) ? whole : losing(whole, OWN_URL);
    if (!piece.slot || !piece.isWhole) return piece;
    if (piece.slot.path.length === LONGEST_PATH) return { ...piece, isWhole: false };
    return { ...piece, slot: { ...piece.slot, path: [...piece.slot.path, key] } };
  });
  const isFlat = value.fields.size === 0 && !value.rest;
  const own = inner.length > 0 || (isFlat && value.text !== NO_TEXT) ? made(inner, value.text) : NOTHING;
  if (key.startsWith("\0")) return own;
  // A list's `length` is none of its elements.
  if (key === "length") return join(own, HARMLESS);
  const fields =
    key === "*" ? [...value.fields].flatMap(([name, field]) => (name.startsWith("\0") ? [] : [field])) : [];
  return joinAll([own, value.rest ?? NOTHING, ...fields]);
}

export function readPath(value: Value, path: readonly string[]): Value {
  return path.reduce(read, value);
}

export function elementsOf(value: Value): Value {
  return read(value, "*");
}

/** The value with what lies at a path replaced. Under `*` the old contents stay possible too. */
export function update(value: Value, path: readonly string[], change: (old: Value) => Value): Value {
  // What lies deeper shares its place with its neighbours, so it cannot replace them.
  if (path.length > DEEPEST_VALUE)
    return update(value, path.slice(0, DEEPEST_VALUE), (old) => flatten(join(old, change(flatten(old)))));
  const [key, ...deeper] = path;
  if (key === undefined) return change(value);
  if (value.isCollapsed) return join(value, change(value));
  const fields = new Map(value.fields);
  if (key !== "*") {
    fields.set(key, update(read(value, key), deeper, change));
    return bounded(value.pieces, value.text, fields, value.rest);
  }
  const changed = update(elementsOf(value), deeper, change);
  for (const [name, field] of fields) if (!name.startsWith("\0")) fields.set(name, join(field, changed));
  return bounded(value.pieces, value.text, fields, join(value.rest ?? NOTHING, changed));
}

/** Notes the expression that now stands for a value, so that a message can name it. */
export function namedBy(value: Value, at: Node): Value {
  if (value.pieces.size === 0) return value;
  const isNameable = (piece: Piece): boolean => piece.isWhole || (piece.origin === "raw" && !piece.isSpliced);
  let pieces: Map<string, Piece> | undefined;
  for (const [key, piece] of value.pieces) {
    if (isNameable(piece)) (pieces ??= new Map(value.pieces)).set(key, { ...piece, at });
  }
  return pieces ? { ...value, pieces } : value;
}

/** Changes or drops each piece, at every depth. */
export function mapPieces(value: Value, change: (piece: Piece) => Piece | undefined): Value {
  if (!hasPieces(value)) return value;
  const pieces: Piece[] = [];
  let isSame = true;
  for (const piece of value.pieces.values()) {
    const changed = change(piece);
    if (changed) pieces.push(changed);
    isSame &&= changed === piece;
  }
  const fields = mapFields(value.fields, (field) => mapPieces(field, change));
  const rest = value.rest && mapPieces(value.rest, change);
  if (isSame && fields === value.fields && rest === value.rest) return value;
  const changed = bounded(isSame ? value.pieces : indexed(pieces), value.text, fields, rest);
  return value.isCollapsed ? { ...changed, isCollapsed: true } : changed;
}

function mapFields(fields: Value["fields"], change: (field: Value) => Value): Value["fields"] {
  let changed: Map<string, Value> | undefined;
  for (const [key, field] of fields) {
    const next = change(field);
    if (next !== field) (changed ??= new Map(fields)).set(key, next);
  }
  return changed ?? fields;
}

/** Puts a whole value in the place of some pieces, at every depth. */
export function replacePieces(value: Value, replacementOf: (piece: Piece) => Value | undefined): Value {
  if (!hasPieces(value)) return value;
  const kept: Piece[] = [];
  const replacements: Value[] = [];
  for (const piece of value.pieces.values()) {
    const replacement = replacementOf(piece);
    if (replacement) replacements.push(piece.isWhole ? replacement : { ...replacement, text: value.text });
    else kept.push(piece);
  }
  const fields = mapFields(value.fields, (field) => replacePieces(field, replacementOf));
  const rest = value.rest && replacePieces(value.rest, replacementOf);
  if (replacements.length === 0 && fields === value.fields && rest === value.rest) return value;
  const isReplaced = kept.length === 0 && replacements.length > 0 && value.text === UNKNOWN_TEXT;
  const base = joinAll([made(kept, isReplaced ? NO_TEXT : value.text, NONE, rest), ...replacements]);
  return fields.size === 0 ? base : bounded(base.pieces, base.text, new Map([...base.fields, ...fields]), base.rest);
}

export function hasPieces(value: Value): boolean {
  if (value.pieces.size > 0) return true;
  for (const field of value.fields.values()) if (hasPieces(field)) return true;
  return value.rest !== undefined && hasPieces(value.rest);
}

/** The text of several values, one after the other. */
export function concatenate(parts: readonly Value[], at: Node): Value {
  const isSplice = parts.filter(({ text, pieces }) => text !== EMPTY_TEXT || pieces.size > 0).length > 1;
  const pieces: Piece[] = [];
  let text = EMPTY_TEXT;
  for (const part of parts.map(flatten)) {
    for (const piece of part.pieces.values()) {
      const before = followedBy(text, piece.before);
      const placed = before === piece.before ? piece : { ...piece, before };
      pieces.push(isSplice ? spliced(placed, at) : placed);
    }
    text = followedBy(text, part.text);
  }
  return made(pieces, text);
}

export function spliced(piece: Piece, at: Node): Piece {
  return piece.isSpliced ? piece : withStep({ ...piece, isSpliced: true }, at, "spliced");
}
