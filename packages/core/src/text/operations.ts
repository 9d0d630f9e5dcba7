// What the methods of strings make of a set. Each result has at least every string that can come out.
import type { DFA } from "refa";
import { MOST_LISTED } from "../common/limits.ts";
import {
  anyCharacter,
  character,
  charactersIn,
  choice,
  Draft,
  FIRST_MARK,
  loop,
  movesOf,
  range,
  sequence,
  through,
  type Automaton,
  type Move,
  type Path,
} from "./automata.ts";
import { Pattern } from "./pattern.ts";
import { CLOSE, OPEN, textsCaptured, textsSearched } from "./pattern-automata.ts";
import {
  ANY_TEXT,
  complement,
  concatenation,
  exactly,
  intersect,
  matching,
  oneOf,
  textSet,
  union,
  type TextSet,
} from "./text-set.ts";

function derived(
  name: string,
  inputs: readonly [TextSet, ...TextSet[]],
  change: (first: Automaton) => Automaton | undefined,
): TextSet {
  return textSet(name, { inputs }, (side) => (side === "upper" ? change(inputs[0].automaton(side)) : undefined));
}

/** The texts that do not include a part. */
export function lacking(part: string): TextSet {
  return complement(matching(Pattern.finding(part, "")));
}

/** What a group holds after a match in the input. Group 0 is the match itself. */
export function captured(input: TextSet, pattern: Pattern, group: number): TextSet {
  return derived(`group ${group} ${String(pattern)}`, [input], (texts) => textsCaptured(pattern, group, texts));
}

/** What is put in the place of a match: some text, and if there is an `after`, then the match itself and that. */
export interface Insertion {
  readonly before: TextSet;
  readonly after?: TextSet;
}

/** The replacement that a text such as `\\$&` or `<b>$1</b>` stands for. */
export function replacementFrom(template: string, input: TextSet, pattern: Pattern): Insertion {
  const { groups } = pattern;
  const parts = template.split(/(\$(?:[$&`']|\d\d?|<[^>]*>))/).map((part, index): TextSet | "match" => {
    if (index % 2 === 0 || part === "$$") return exactly(index % 2 === 0 ? part : "$");
    const named = groups.findIndex(({ name }) => part === `$<${name}>`) + 1;
    const group = part === "$&" ? 0 : named || Number(part.slice(1)) || Infinity;
    if (group > groups.length) return ANY_TEXT;
    // A group that took no part in the match leaves nothing.
    return pattern.isWholeMatch(group) ? "match" : union([captured(input, pattern, group), exactly("")]);
  });
  const textOf = (some: typeof parts): TextSet =>
    concatenation(some.map((part) => (part === "match" ? captured(input, pattern, 0) : part)));
  const match = parts.indexOf("match");
  return match < 0
    ? { before: textOf(parts) }
    : { before: textOf(parts.slice(0, match)), after: textOf(parts.slice(match + 1)) };
}

/** What `replace` leaves of the input. */
export function replaced(input: TextSet, pattern: Pattern, { before, after }: Insertion): TextSet {
  if (before === ANY_TEXT || after === ANY_TEXT) return ANY_TEXT;
  return derived(`replace ${String(pattern)}`, after ? [input, before, after] : [input, before], (texts) => {
    const searched = textsSearched(pattern, texts);
    if (!searched) return undefined;
    const dropped = after ? new Set() : statesInsideMatches(searched);
    const opening = through(before.automaton("upper"));
    const closing = after ? through(after.automaton("upper")) : sequence([]);
    const move = ({ from, characters }: Move): Path => {
      const text = characters.intersect(anyCharacter());
      return choice([
        ...(characters.has(OPEN) ? [opening] : []),
        ...(characters.has(CLOSE) ? [closing] : []),
        dropped.has(from) && !text.isEmpty ? sequence([]) : character(text),
      ]);
    };
    return Draft.of(through(searched, { move }));
  });
}

function statesInsideMatches(searched: Automaton): ReadonlySet<DFA.ReadonlyNode> {
  const inside = new Set(movesOf(searched).flatMap(({ characters, to }) => (characters.has(OPEN) ? [to] : [])));
  for (const state of inside) for (const [{ min }, next] of state.out) if (min < FIRST_MARK) inside.add(next);
  return inside;
}

/** Any stretch of a string of the input, or only those that start where it does. */
export function partsOf(input: TextSet, start: "anywhere" | "at the start" = "anywhere"): TextSet {
  if (input === ANY_TEXT) return input;
  return derived(`parts ${start}`, [input], (texts) => {
    const states = texts.isEmpty ? [] : [...texts.nodes()];
    return Draft.of(through(texts, { starts: start === "anywhere" ? states : undefined, ends: states }));
  });
}

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

function recased(input: TextSet, method: "toLowerCase" | "toUpperCase"): TextSet {
  return derived(method, [input], (texts) => {
    const others = range(ASCII.length, FIRST_MARK - 1);
    const changed = (letters: readonly string[]): Path => character(charactersIn(letters.join("")[method]()));
    // Some letters outside ASCII have their other case inside it, and some become several.
    const other = choice([character(others), changed(ASCII.filter((letter) => /[a-z]/.test(letter)))]);
    const move = ({ characters }: Move): Path =>
      choice([
        changed(ASCII.filter((_, code) => characters.has(code))),
        ...(characters.isDisjointWith(others) ? [] : [sequence([other, loop(other)])]),
      ]);
    return Draft.of(through(texts, { move }));
  });
}

const TRIMMED = new Map([
  ["trim", /^\s+|\s+$/g],
  ["trimStart", /^\s+/],
  ["trimEnd", /\s+$/],
]);

/** What a method that adds no text of its own makes of the input. Any other method may give anything. */
export function afterMethod(input: TextSet, method: string): TextSet {
  if (input === ANY_TEXT || method === "toString" || method === "valueOf") return input;
  if (["slice", "substring", "substr", "charAt"].includes(method)) return partsOf(input);
  if (method === "toLowerCase" || method === "toUpperCase") return recased(input, method);
  const trimmed = TRIMMED.get(method);
  return trimmed ? replaced(input, Pattern.of(trimmed), { before: exactly("") }) : ANY_TEXT;
}

/** Takes the strings out of a set that can be tried one by one: all if they are few, or else the ASCII characters. */
export function listed(set: TextSet): { readonly words: readonly string[]; readonly rest: TextSet } {
  const all = set.words ?? fewWordsOf(set.automaton("upper"));
  if (all) return { words: all, rest: oneOf([]) };
  const words = ASCII.filter((text) => set.mayHold(text));
  return { words, rest: intersect([set, complement(oneOf(words))]) };
}

function fewWordsOf(automaton: Automaton): string[] | undefined {
  if (!automaton.isFinite) return undefined;
  const words: string[] = [];
  for (const units of automaton.words()) if (words.push(String.fromCharCode(...units)) > MOST_LISTED) return undefined;
  return words;
}
