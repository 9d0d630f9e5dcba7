// Sets of strings. A set is only a recipe until a question is asked of it, so making one costs nothing.
import { DEEPEST_SET } from "../common/limits.ts";
import {
  anyText,
  choice,
  difference,
  Draft,
  intersection,
  loop,
  opposite,
  sequence,
  shortestInBoth,
  through,
  withinBounds,
  word,
  type Automaton,
  type Path,
  type Side,
} from "./automata.ts";
import type { Pattern } from "./pattern.ts";
import { textsMatching } from "./pattern-automata.ts";
import { refa } from "./refa.ts";

/** `undefined` says that nothing is known on that side. */
type Recipe = (side: Side) => Automaton | undefined;

interface Details {
  /** The sets that its recipe reads. */
  readonly inputs?: readonly TextSet[];
  readonly isIntersection?: boolean;
  readonly words?: readonly string[];
}

let count = 0;

/** The strings that some text can be. Where that cannot be told exactly, it lies between two automata. */
export class TextSet {
  readonly id = count++;
  /** Its strings, if it is a plain list of them. */
  readonly words: readonly string[] | undefined;
  /** The sets that it is the intersection of. */
  readonly factors: readonly TextSet[];
  readonly #depth: number;
  readonly #recipe: Recipe;
  readonly #automata: Partial<Record<Side, Automaton>> = {};

  constructor(recipe: Recipe, { inputs = [], isIntersection, words }: Details = {}) {
    this.words = words;
    this.factors = isIntersection ? inputs : [this];
    this.#depth = inputs.reduce((deepest, input) => Math.max(deepest, input.#depth + 1), 0);
    this.#recipe = this.#depth > DEEPEST_SET ? () => undefined : recipe;
  }

  automaton(side: Side): Automaton {
    return (this.#automata[side] ??=
      withinBounds(() => this.#recipe(side)) ?? Draft.of(side === "upper" ? anyText() : choice([])));
  }

  /** False only if the set surely lacks the text. */
  mayHold(text: string): boolean {
    if (this.words || this === ANY_TEXT) return this.words?.includes(text) ?? true;
    return this.automaton("upper").test(refa().Words.fromStringToUTF16(text));
  }

  /** True only if the set surely has no string. */
  get isEmpty(): boolean {
    return this.words ? this.words.length === 0 : this !== ANY_TEXT && this.automaton("upper").isEmpty;
  }
}

const MOST_REMEMBERED = 4000;
const remembered = new Map<string, TextSet>();

/** One set for one recipe, so that its automata are built once. The name and the inputs must say all that it depends on. */
export function textSet(name: string, details: Details, recipe: Recipe): TextSet {
  const key = `${details.inputs?.map(({ id }) => id).join()} ${name}`;
  let set = remembered.get(key);
  if (!set) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, (set = new TextSet(recipe, details)));
  }
  return set;
}

export const ANY_TEXT = new TextSet(() => Draft.of(anyText()));
export const EMPTY_SET = new TextSet(() => Draft.of(choice([])), { words: [] });

export function oneOf(texts: Iterable<string>): TextSet {
  const words = [...new Set(texts)].sort();
  if (words.length === 0) return EMPTY_SET;
  return textSet(JSON.stringify(words), { words }, () => Draft.of(choice(words.map(word))));
}

export const exactly = (text: string): TextSet => oneOf([text]);

/** The whole texts in which a pattern finds a match. */
export function matching(pattern: Pattern): TextSet {
  return textSet(String(pattern), {}, (side) => textsMatching(pattern, side));
}

const pathsOf = (sets: readonly TextSet[], side: Side): Path[] => sets.map((set) => through(set.automaton(side)));

export function union(all: readonly TextSet[]): TextSet {
  if (all.includes(ANY_TEXT)) return ANY_TEXT;
  const listed = oneOf(all.flatMap(({ words }) => words ?? []));
  const sets = [...new Set(all.filter(({ words }) => !words)), ...(listed === EMPTY_SET ? [] : [listed])];
  if (sets.length < 2) return sets[0] ?? EMPTY_SET;
  // After an `if`, what was known before it still holds, and its test says nothing.
  const shared = sets[0]?.factors.filter((factor) => sets.every(({ factors }) => factors.includes(factor))) ?? [];
  if (shared.length > 0) {
    const rests = sets.map(({ factors }) => intersect(factors.filter((factor) => !shared.includes(factor))));
    return intersect([...shared, union(rests)]);
  }
  if (sets.some((set) => sets.includes(complement(set)))) return ANY_TEXT;
  return textSet("or", { inputs: sets }, (side) => Draft.of(choice(pathsOf(sets, side))));
}

export function intersect(all: readonly TextSet[]): TextSet {
  const sets = [...new Set(all.flatMap(({ factors }) => factors))].filter((set) => set !== ANY_TEXT);
  if (sets.length < 2 || sets.includes(EMPTY_SET)) return sets.includes(EMPTY_SET) ? EMPTY_SET : (sets[0] ?? ANY_TEXT);
  if (sets.every(({ words }) => words))
    return oneOf(sets[0]?.words?.filter((text) => sets.every((set) => set.mayHold(text))) ?? []);
  return textSet("and", { inputs: sets, isIntersection: true }, (side) => {
    // On the upper side, a set that is too much to take in can be left out.
    const narrowed = (known: Automaton, next: Automaton): Automaton =>
      side === "upper" ? (withinBounds(() => intersection(known, next)) ?? known) : intersection(known, next);
    return sets.map((set) => set.automaton(side)).reduce(narrowed);
  });
}

export function complement(set: TextSet): TextSet {
  if (set === ANY_TEXT || set === EMPTY_SET) return set === ANY_TEXT ? EMPTY_SET : ANY_TEXT;
  return textSet("not", { inputs: [set] }, (side) =>
    difference(ANY_TEXT.automaton(side), set.automaton(opposite(side))),
  );
}

export function concatenation(all: readonly TextSet[]): TextSet {
  if (all.includes(EMPTY_SET)) return EMPTY_SET;
  if (all.every(({ words }) => words?.length === 1)) return exactly(all.map(({ words }) => words?.[0]).join(""));
  const sets = all.filter(({ words }) => words?.length !== 1 || words[0] !== "");
  if (sets.length === 1) return sets[0] as TextSet;
  return textSet("then", { inputs: sets }, (side) => Draft.of(sequence(pathsOf(sets, side))));
}

/** Any number of the set's strings in a row, none included. */
export function repetition(set: TextSet): TextSet {
  return set === ANY_TEXT
    ? set
    : textSet("many", { inputs: [set] }, (side) => Draft.of(loop(through(set.automaton(side)))));
}

/** False only if two sets surely share no string. */
export function mayOverlap(one: TextSet, other: TextSet): boolean {
  return withinBounds(() => shortestInBoth(one.automaton("upper"), other.automaton("upper")) !== undefined) ?? true;
}

/** A shortest string that is surely in both sets. */
export function witnessOf(one: TextSet, other: TextSet): string | undefined {
  return withinBounds(() => shortestInBoth(one.automaton("lower"), other.automaton("lower")));
}
