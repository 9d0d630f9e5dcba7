import type { SinkKind } from "../../config/sink-kinds.ts";
import type { SinkPlace } from "../../text/harm.ts";

/**
 * All that flow keeps of a text: how it moves a few small readers, which between them tell the place in a sink at which
 * the next text lands. For each state of each reader, one character holds the set of states that it can lead to. There
 * are finitely many shapes, so loops settle.
 */
export type Shape = string;

/** Stands for text that is not known. It is taken to be a host or a base URL where one can stand, with no quotes. */
const UNKNOWN_CHARACTER = "\0";

/** These stand for the end of `<script` and of `</script`. */
const [SCRIPT_OPENS, SCRIPT_CLOSES] = ["\x01", "\x02"];

/** Its states are the numbers from 0, where it starts. */
interface Reader {
  readonly size: number;
  readonly step: (state: number, character: string) => number;
}

const isSlash = (character: string): boolean => character === "/" || character === "\\";

const [URL_START, URL_SLASH, URL_WORD, URL_SCHEME, URL_SCHEME_SLASH, URL_AUTHORITY, URL_CLOSED] = [0, 1, 2, 3, 4, 5, 6];

const URLS: Reader = {
  size: 7,
  step(state, character) {
    const endsAuthority = isSlash(character) || character === "?" || character === "#";
    switch (state) {
      case URL_START:
      case URL_WORD:
        if (isSlash(character) && state === URL_START) return URL_SLASH;
        if (character === ":") return URL_SCHEME;
        if (character === UNKNOWN_CHARACTER) return URL_AUTHORITY;
        return endsAuthority ? URL_CLOSED : URL_WORD;
      case URL_SLASH:
        return isSlash(character) ? URL_AUTHORITY : URL_CLOSED;
      case URL_SCHEME:
      case URL_SCHEME_SLASH:
        return isSlash(character) ? URL_SCHEME_SLASH : URL_AUTHORITY;
      case URL_AUTHORITY:
        return endsAuthority ? URL_CLOSED : URL_AUTHORITY;
      default:
        return state;
    }
  },
};

const [UNQUOTED, SINGLE_QUOTED, DOUBLE_QUOTED, BACKTICKED] = [0, 1, 2, 3];
const QUOTE_MARKS = ["", "'", '"', "`"];

const QUOTES: Reader = {
  size: 4,
  step(state, character) {
    if (state === UNQUOTED) return Math.max(QUOTE_MARKS.indexOf(character), UNQUOTED);
    return character === QUOTE_MARKS[state] ? UNQUOTED : state;
  },
};

const [BLANK, MARKUP, PROSE] = [0, 1, 2];

/** Reads what a response starts with. */
const SNIFFING: Reader = {
  size: 3,
  step: (state, character) => (state !== BLANK ? state : character === "<" ? MARKUP : character <= " " ? BLANK : PROSE),
};

/** A value of an attribute is `SINGLE_QUOTED` or `DOUBLE_QUOTED`. */
const [BETWEEN_TAGS, IN_TAG, IN_SCRIPT] = [0, 3, 4];

const TAGS: Reader = {
  size: 5,
  step(state, character) {
    switch (state) {
      case BETWEEN_TAGS:
        return character === "<" ? IN_TAG : state;
      case IN_TAG:
        if (character === "'" || character === '"') return QUOTE_MARKS.indexOf(character);
        return character === ">" ? BETWEEN_TAGS : character === SCRIPT_OPENS ? IN_SCRIPT : state;
      case IN_SCRIPT:
        return character === SCRIPT_CLOSES ? IN_TAG : state;
      default:
        return character === QUOTE_MARKS[state] ? IN_TAG : state;
    }
  },
};

const [BEFORE_NAME, IN_NAME] = [0, 1];

/** Reads whether the last segment of a path can still turn out to be `..`. */
const FILE_NAMES: Reader = {
  size: 2,
  step(state, character) {
    if (isSlash(character) || character === UNKNOWN_CHARACTER) return BEFORE_NAME;
    return character === "." || character === " " ? state : IN_NAME;
  },
};

const READERS = [URLS, QUOTES, SNIFFING, TAGS, FILE_NAMES];

const statesOf = ({ size }: Reader): number[] => Array.from({ length: size }, (_, state) => state);

/** What each character of a shape speaks of. */
const CELLS = READERS.flatMap((reader) => statesOf(reader).map((state) => ({ reader, state })));

const OFFSETS = new Map(READERS.map((reader) => [reader, CELLS.findIndex((cell) => cell.reader === reader)]));

/** The states that a text can lead to from one state, as bits. */
function targetsOf(shape: Shape, reader: Reader, state = 0): number {
  return shape.charCodeAt((OFFSETS.get(reader) ?? 0) + state);
}

const endsOf = (shape: Shape, reader: Reader, state = 0): number[] =>
  statesOf(reader).filter((end) => targetsOf(shape, reader, state) & (1 << end));

const shapeFrom = (targets: (reader: Reader, state: number) => number): Shape =>
  String.fromCharCode(...CELLS.map(({ reader, state }) => targets(reader, state)));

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
  const read = text
    .replace(HOSTLESS, "?")
    .replace(/<(\/?)script\b/gi, (tag, slash) => tag + (slash ? SCRIPT_CLOSES : SCRIPT_OPENS));
  return shapeFrom(({ step }, start) => {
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
  shapeFrom((reader, state) =>
    endsOf(first, reader, state).reduce((all, middle) => all | targetsOf(second, reader, middle), 0),
  ),
);

const unionOf = tabled((one, other) =>
  shapeFrom((reader, state) => targetsOf(one, reader, state) | targetsOf(other, reader, state)),
);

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

const canOnlyEndIn = (shape: Shape, reader: Reader, end: number): boolean => !(targetsOf(shape, reader) & ~(1 << end));

/** Whether nothing that follows can change the scheme or the host: true of `/users/`, false of `/` and `https://host`. */
export const closesAuthority = (before: Shape): boolean => canOnlyEndIn(before, URLS, URL_CLOSED);
export const startsHost = (before: Shape): boolean => canOnlyEndIn(before, URLS, URL_SCHEME_SLASH);
export const opensSingleQuote = (before: Shape): boolean => canOnlyEndIn(before, QUOTES, SINGLE_QUOTED);
export const opensDoubleQuote = (before: Shape): boolean => canOnlyEndIn(before, QUOTES, DOUBLE_QUOTED);
export const startsWithMarkup = (before: Shape): boolean => endsOf(before, SNIFFING).includes(MARKUP);
export const startsWithProse = (before: Shape): boolean => canOnlyEndIn(before, SNIFFING, PROSE);

/** The place for each state of the reader that matters to a kind. Any other state is the worst place of the kind. */
const PLACES_BY_STATE: Record<SinkKind, readonly [Reader, Readonly<Record<number, SinkPlace>>]> = {
  sql: [
    QUOTES,
    {
      [SINGLE_QUOTED]: "sql in single quotes",
      [DOUBLE_QUOTED]: "sql in double quotes",
      [BACKTICKED]: "sql in backticks",
    },
  ],
  shell: [QUOTES, { [SINGLE_QUOTED]: "shell in single quotes", [DOUBLE_QUOTED]: "shell in double quotes" }],
  html: [
    TAGS,
    {
      [BETWEEN_TAGS]: "html between tags",
      [SINGLE_QUOTED]: "html in single quotes",
      [DOUBLE_QUOTED]: "html in double quotes",
    },
  ],
  code: [QUOTES, { [SINGLE_QUOTED]: "code in single quotes", [DOUBLE_QUOTED]: "code in double quotes" }],
  path: [FILE_NAMES, { [IN_NAME]: "path inside a name" }],
  url: [
    URLS,
    {
      [URL_START]: "url at its start",
      [URL_SLASH]: "url past the start of its host",
      [URL_WORD]: "url past the start of its host",
      [URL_AUTHORITY]: "url past the start of its host",
      [URL_CLOSED]: "url past the start of its host",
    },
  ],
  regex: [QUOTES, {}],
};

/** The places in a sink at which text may land, given what stands in front of it. There is at least one. */
export function placesAfter(before: Shape, kind: SinkKind): SinkPlace[] {
  const [reader, places] = PLACES_BY_STATE[kind];
  const ends = endsOf(before, reader);
  return ends.length > 0 ? ends.map((state) => places[state] ?? kind) : [kind];
}
