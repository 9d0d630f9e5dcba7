/**
 * All that we keep of a text: how it moves three small readers, one of URLs, one of quotes and one of markup.
 * Character N holds the set of states that state N can lead to. There are finitely many shapes, so loops settle.
 */
export type Shape = string;

const [URL_START, URL_SLASH, URL_WORD, URL_SCHEME, URL_AUTHORITY, URL_CLOSED] = [0, 1, 2, 3, 4, 5] as const;
const [UNQUOTED, SINGLE_QUOTED, DOUBLE_QUOTED] = [6, 7, 8] as const;
const [BLANK, MARKUP, PROSE, URL_SCHEME_SLASH] = [9, 10, 11, 12] as const;
const STATES = Array.from({ length: 13 }, (_, state) => state);

/** Stands for text that is not known. It is taken to be a host or a base URL where one can stand, with no quotes. */
const UNKNOWN_CHARACTER = "\0";

function step(state: number, character: string): number {
  const isSlash = character === "/" || character === "\\";
  const endsPath = character === "?" || character === "#";
  switch (state) {
    case URL_START:
    case URL_WORD:
      if (isSlash && state === URL_START) return URL_SLASH;
      if (character === ":") return URL_SCHEME;
      if (character === UNKNOWN_CHARACTER) return URL_AUTHORITY;
      return isSlash || endsPath ? URL_CLOSED : URL_WORD;
    case URL_SLASH:
      return isSlash ? URL_AUTHORITY : URL_CLOSED;
    case URL_SCHEME:
      return isSlash ? URL_SCHEME_SLASH : URL_AUTHORITY;
    case URL_SCHEME_SLASH:
      return isSlash ? URL_SCHEME_SLASH : URL_AUTHORITY;
    case URL_AUTHORITY:
      return isSlash || endsPath ? URL_CLOSED : URL_AUTHORITY;
    case UNQUOTED:
      return character === "'" ? SINGLE_QUOTED : character === '"' ? DOUBLE_QUOTED : state;
    case SINGLE_QUOTED:
      return character === "'" ? UNQUOTED : state;
    case DOUBLE_QUOTED:
      return character === '"' ? UNQUOTED : state;
    case BLANK:
      return character === "<" ? MARKUP : character <= " " ? BLANK : PROSE;
    default:
      return state;
  }
}

const shapeFrom = (targets: (state: number) => number): Shape => String.fromCharCode(...STATES.map(targets));

/** A program combines the same few shapes all the time. */
function tabled(combine: (one: Shape, other: Shape) => Shape): (one: Shape, other: Shape) => Shape {
  const table = new Map<Shape, Map<Shape, Shape>>();
  return (one, other) => {
    let row = table.get(one);
    if (!row) {
      if (table.size === MOST_SHAPES) table.clear();
      table.set(one, (row = new Map<Shape, Shape>()));
    }
    let shape = row.get(other);
    if (shape === undefined) row.set(other, (shape = combine(one, other)));
    return shape;
  };
}

const MOST_SHAPES = 4096;

/** Whatever follows these schemes is no host and no script. */
const HOSTLESS = /^(?:mailto|tel|sms|blob):/i;

export function shapeOf(text: string): Shape {
  const read = text.replace(HOSTLESS, "?");
  return shapeFrom((start) => {
    let state = start;
    for (const character of read) state = step(state, character);
    return 1 << state;
  });
}

export const NO_TEXT: Shape = shapeFrom(() => 0);
export const EMPTY_TEXT = shapeOf("");
export const UNKNOWN_TEXT = shapeOf(UNKNOWN_CHARACTER);

export function followedBy(first: Shape, second: Shape): Shape {
  if (first === EMPTY_TEXT || second === EMPTY_TEXT) return first === EMPTY_TEXT ? second : first;
  return sequenceOf(first, second);
}

const sequenceOf = tabled((first, second) =>
  shapeFrom((state) =>
    STATES.reduce(
      (all, middle) => (first.charCodeAt(state) & (1 << middle) ? all | second.charCodeAt(middle) : all),
      0,
    ),
  ),
);

const unionOf = tabled((one, other) => shapeFrom((state) => one.charCodeAt(state) | other.charCodeAt(state)));

export function either(one: Shape, other: Shape): Shape {
  if (one === other || other === NO_TEXT) return one;
  return one === NO_TEXT ? other : unionOf(one, other);
}

/** The text any number of times, none included. */
export function repeated(shape: Shape): Shape {
  for (let all = EMPTY_TEXT; ;) {
    const next = either(all, followedBy(all, shape));
    if (next === all) return all;
    all = next;
  }
}

const canOnlyEndIn = (shape: Shape, start: number, end: number): boolean => !(shape.charCodeAt(start) & ~(1 << end));
const canEndIn = (shape: Shape, start: number, end: number): boolean => !!(shape.charCodeAt(start) & (1 << end));

/** Whether nothing that follows can change the scheme or the host: true of `/users/`, false of `/` and `https://host`. */
export const closesAuthority = (before: Shape): boolean => canOnlyEndIn(before, URL_START, URL_CLOSED);
export const startsHost = (before: Shape): boolean => canOnlyEndIn(before, URL_START, URL_SCHEME_SLASH);
export const opensSingleQuote = (before: Shape): boolean => canOnlyEndIn(before, UNQUOTED, SINGLE_QUOTED);
export const opensDoubleQuote = (before: Shape): boolean => canOnlyEndIn(before, UNQUOTED, DOUBLE_QUOTED);
export const startsWithMarkup = (before: Shape): boolean => canEndIn(before, BLANK, MARKUP);
export const startsWithProse = (before: Shape): boolean => canOnlyEndIn(before, BLANK, PROSE);
