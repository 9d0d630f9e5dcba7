// For each place in a sink, the text that does harm there.
import type { SinkKind } from "../config/sink-kinds.ts";
import { Pattern } from "./pattern.ts";
import { ANY_TEXT, intersect, matching, mayOverlap, witnessOf, type TextSet } from "./text-set.ts";

/** A way to write text that a place reads as mere data, though it has characters that could do harm. */
interface Notation {
  /** Finds text that breaks out of it. */
  readonly breach: RegExp;
  /** Some text must show that the notation is meant. Text with no `'` says nothing of how `\` is read. */
  readonly sign?: RegExp;
}

interface Harm {
  readonly kind: SinkKind;
  /** Finds text that may do harm there, whichever database, shell or system reads it. */
  readonly harm: RegExp;
  readonly notations?: readonly Notation[];
}

const anyOf = (...regexes: readonly RegExp[]): RegExp => new RegExp(regexes.map(({ source }) => source).join("|"));

/** Finds text that is not made of these parts alone. */
const otherThan = (...parts: readonly RegExp[]): RegExp => new RegExp(`^(?!(?:${anyOf(...parts).source})*$)`);

const BACKSLASHED = /\\[^]/;

/** Windows drops the spaces and dots at the end of a name. */
const STEP_UP = /(?:^|[/\\]) *\.\.[. ]*(?:$|[/\\])/;

/** It may be absolute, name a drive or a stream, or climb out of its folder. */
const LEAVES_FOLDER = anyOf(/[^\w.,+=@#()[\] /\x80-\uffff-]|^\//, STEP_UP);

/** A leading `-` or `+` makes an option, and `@` a file of options. */
const OPTION = /^[-+@]/;

/** A `=` at the end is padding, and assigns nothing. */
const OTHER_THAN_BASE64 = /^(?!(?:[a-zA-Z\d][\w+/]*={0,2})?$)/;

/** `$$` is a quote in PostgreSQL and `]` in SQL Server. Drivers that fill in `?` themselves do so between quotes too. */
const ENDS_SQL_QUOTES = /['"`\\$?\]\0]/;

/** Outside quotes a space and `=` make an attribute. In an `href`, letters and `:` make a scheme. */
const MARKUP = /[<>&"'`\\()]|=[^]*[ \t\n\f\r]|[ \t\n\f\r][^]*=|^(?!\d)[^]*:/;

/** A dot could extend a host name, or be a step up. */
const CHANGES_URL = /[^\w~-]/;

const REGEX_SYNTAX = /[\\^$.*+?()[\]{}|]/;

/** A place that is named by its kind alone is the worst of that kind: what is harmless there is harmless in all. */
const HARM = {
  // Outside quotes a mere word is a column or a keyword.
  sql: {
    kind: "sql",
    harm: /^(?!(?:-\d)?[\d.]*$)/,
    notations: [{ breach: otherThan(/[\w.]|"[^"]*"|`[^`]*`/), sign: /["`]/ }],
  },
  "sql in single quotes": {
    kind: "sql",
    harm: ENDS_SQL_QUOTES,
    notations: [
      { breach: otherThan(/[^']|''/), sign: /'/ },
      { breach: otherThan(/[^'\\]/, BACKSLASHED), sign: /'/ },
    ],
  },
  "sql in double quotes": {
    kind: "sql",
    harm: ENDS_SQL_QUOTES,
    notations: [
      { breach: otherThan(/[^"]|""/), sign: /"/ },
      { breach: otherThan(/[^"\\]/, BACKSLASHED), sign: /"/ },
    ],
  },
  "sql in backticks": { kind: "sql", harm: ENDS_SQL_QUOTES, notations: [{ breach: otherThan(/[^`]|``/) }] },
  shell: {
    kind: "shell",
    harm: anyOf(/[^\w.,+@/-]|^\//, OPTION, STEP_UP),
    notations: [
      { breach: otherThan(/[\w.,+@/:=%\x80-\uffff-]|'[^']*'|"'"/, BACKSLASHED), sign: /['\\]/ },
      { breach: OTHER_THAN_BASE64 },
    ],
  },
  "shell in single quotes": {
    kind: "shell",
    harm: anyOf(/'/, OPTION, STEP_UP),
    notations: [{ breach: otherThan(/[^']|'(?:\\'|"'+")+'/), sign: /'/ }],
  },
  "shell in double quotes": {
    kind: "shell",
    harm: anyOf(/["$`\\]/, OPTION, STEP_UP),
    notations: [{ breach: otherThan(/[^"$`\\]/, BACKSLASHED), sign: /\\/ }],
  },
  html: { kind: "html", harm: MARKUP, notations: [{ breach: /[<>"']/, sign: /&/ }] },
  "html between tags": { kind: "html", harm: /</ },
  "html in single quotes": { kind: "html", harm: /'/ },
  "html in double quotes": { kind: "html", harm: /"/ },
  // Any name could be something worth reading.
  code: { kind: "code", harm: /\D/ },
  "code in single quotes": { kind: "code", harm: otherThan(/[^'\\]/, BACKSLASHED) },
  "code in double quotes": { kind: "code", harm: otherThan(/[^"\\]/, BACKSLASHED) },
  path: { kind: "path", harm: LEAVES_FOLDER, notations: [{ breach: /^[/\\]|(?:^|[/\\]) *\.\. *(?:$|[/\\])/ }] },
  "path inside a name": { kind: "path", harm: /[/\\] *\.\.[. ]*(?:$|[/\\])/ },
  url: { kind: "url", harm: CHANGES_URL },
  // Browsers read `\` as `/`, and drop tabs and line ends.
  "url at its start": { kind: "url", harm: new RegExp(String.raw`^(?!\/(?![/\\\t\n\r]))[^]*${CHANGES_URL.source}`) },
  "url past the start of its host": { kind: "url", harm: /[^\w~%-]/ },
  regex: {
    kind: "regex",
    harm: REGEX_SYNTAX,
    notations: [{ breach: otherThan(/[^\\^$.*+?()[\]{}|]|\\[^a-zA-Z\d]|\\[xunrtfv]/) }],
  },
} as const satisfies Record<SinkKind, Harm> & Record<string, Harm>;

export type SinkPlace = keyof typeof HARM;

export const PLACES = Object.keys(HARM) as readonly SinkPlace[];

export const kindOfPlace = (place: SinkPlace): SinkKind => HARM[place].kind;

const setOf = (regex: RegExp): TextSet => matching(Pattern.of(regex));

/** Nearly every set that does harm somewhere holds one of these, which spares building the automata of the table. */
const SAMPLES = ["a", "'", '"', "`", "<", "\\", "/", "a/..", "-", "(", "."];

function mayMatch(set: TextSet, regex: RegExp): boolean {
  if (set.words || set === ANY_TEXT) return set.words?.some((text) => regex.test(text)) ?? true;
  return SAMPLES.some((text) => regex.test(text) && set.mayHold(text)) || mayOverlap(set, setOf(regex));
}

/** Whether no string of a set has anything in it that could do harm at a place. */
export function isHarmlessAt(set: TextSet, place: SinkPlace): boolean {
  return !mayMatch(set, HARM[place].harm);
}

/** Whether every string of a set is written in one notation that a place reads as data, as an escaper's are. */
export function isEscapedFor(set: TextSet, place: SinkPlace): boolean {
  const { notations = [] }: Harm = HARM[place];
  return (
    set !== ANY_TEXT && notations.some(({ breach, sign }) => !mayMatch(set, breach) && (!sign || mayMatch(set, sign)))
  );
}

/** A shortest string that is surely in a set and does harm at a place. */
export function harmfulExample(set: TextSet, place: SinkPlace): string | undefined {
  const { harm, notations = [] }: Harm = HARM[place];
  const breaches = notations.flatMap(({ breach, sign }) => (sign ? [] : [breach]));
  return witnessOf(set, intersect([harm, ...breaches].map(setOf)));
}

/** Whether a set is harmless at a place, or escaped for it. */
export function isSafeAt(set: TextSet, place: SinkPlace): boolean {
  return isHarmlessAt(set, kindOfPlace(place)) || isHarmlessAt(set, place) || isEscapedFor(set, place);
}
