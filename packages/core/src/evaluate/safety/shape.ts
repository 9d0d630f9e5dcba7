/** A set of characters: one bit for each of ASCII, and one for all the others together. */
export type Characters = bigint;

export const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
export const NON_ASCII: Characters = 1n << 128n;
const ALL: Characters = (NON_ASCII << 1n) - 1n;

export function charactersOf(text: string): Characters {
  return text.split("").reduce((set, unit) => set | (1n << BigInt(Math.min(unit.charCodeAt(0), 128))), 0n);
}

export const LETTERS = charactersOf(ASCII.filter((character) => /[a-z]/i.test(character)).join(""));
export const DIGITS = charactersOf("0123456789");
const DOT = charactersOf(".");

/** What some text may look like. A shape always errs towards allowing more than can occur. */
export interface Shape {
  readonly characters: Characters;
  readonly first: Characters;
  readonly last: Characters;
  readonly mayBeEmpty: boolean;
  readonly mayHaveTwoDots: boolean;
}

/** Any arrangement of some characters. */
export function madeOf(characters: Characters): Shape {
  return { characters, first: characters, last: characters, mayBeEmpty: true, mayHaveTwoDots: !!(characters & DOT) };
}

export const ANY_TEXT = madeOf(ALL);
export const EMPTY_TEXT = madeOf(0n);
export const NO_TEXT: Shape = { ...EMPTY_TEXT, mayBeEmpty: false };

export function shapeOfText(text: string): Shape {
  return {
    characters: charactersOf(text),
    first: charactersOf(text.slice(0, 1)),
    last: charactersOf(text.slice(-1)),
    mayBeEmpty: text === "",
    mayHaveTwoDots: text.includes(".."),
  };
}

/** Text that has one of these shapes. */
export function either(shapes: readonly Shape[]): Shape {
  return shapes.reduce(
    (one, other) => ({
      characters: one.characters | other.characters,
      first: one.first | other.first,
      last: one.last | other.last,
      mayBeEmpty: one.mayBeEmpty || other.mayBeEmpty,
      mayHaveTwoDots: one.mayHaveTwoDots || other.mayHaveTwoDots,
    }),
    NO_TEXT,
  );
}

/** Text that has all of these shapes. */
export function both(...shapes: readonly Shape[]): Shape {
  return shapes.reduce(
    (one, other) => ({
      characters: one.characters & other.characters,
      first: one.first & other.first,
      last: one.last & other.last,
      mayBeEmpty: one.mayBeEmpty && other.mayBeEmpty,
      mayHaveTwoDots: one.mayHaveTwoDots && other.mayHaveTwoDots,
    }),
    ANY_TEXT,
  );
}

export function joined(shapes: readonly Shape[]): Shape {
  return shapes.reduce(
    (left, right) => ({
      characters: left.characters | right.characters,
      first: left.first | (left.mayBeEmpty ? right.first : 0n),
      last: right.last | (right.mayBeEmpty ? left.last : 0n),
      mayBeEmpty: left.mayBeEmpty && right.mayBeEmpty,
      mayHaveTwoDots: left.mayHaveTwoDots || right.mayHaveTwoDots || !!(left.last & right.first & DOT),
    }),
    EMPTY_TEXT,
  );
}

export function without(characters: Characters): Shape {
  return madeOf(ALL & ~characters);
}

export function notStartingWith(characters: Characters): Shape {
  return { ...ANY_TEXT, first: ALL & ~characters };
}

/** The one bit for all that is not ASCII cannot be cleared for the sake of a single character. */
export function notIncluding(part: string): Shape {
  if (part === "..") return { ...ANY_TEXT, mayHaveTwoDots: false };
  return part.length === 1 ? without(charactersOf(part) & ~NON_ASCII) : ANY_TEXT;
}

const WHITE_SPACE = charactersOf(" \t\n\v\f\r") | NON_ASCII;

/** The shape after a string method that takes no text, or `undefined` for any other method. */
export function afterMethod(shape: Shape, name: string): Shape | undefined {
  const part = { ...madeOf(shape.characters), mayHaveTwoDots: shape.mayHaveTwoDots };
  if (name === "toString" || name === "valueOf") return shape;
  if (/^(?:slice|substring|substr|charAt)$/.test(name)) return part;
  if (/^trim(?:Start|End)?$/.test(name)) return (shape.first | shape.last) & WHITE_SPACE ? part : shape;
  if (name !== "toLowerCase" && name !== "toUpperCase") return undefined;
  // Some letters outside ASCII have their other case inside it.
  const recased = (set: Characters): Characters => (set & (LETTERS | NON_ASCII) ? set | LETTERS : set);
  return { ...shape, characters: recased(shape.characters), first: recased(shape.first), last: recased(shape.last) };
}
