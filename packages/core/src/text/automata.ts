// Finite automata over UTF-16 code units. The numbers above those are marks, which stand between characters.
import type { CharSet, DFA, ENFA, ReadonlyDFA } from "refa";
import { MOST_STATES } from "../common/limits.ts";
import { refa } from "./refa.ts";

/** Minimal, and never changed. */
export type Automaton = ReadonlyDFA;

/** Which way an automaton may err: an `upper` one has every string of its set, and a `lower` one has no other. */
export type Side = "upper" | "lower";

export const opposite = (side: Side): Side => (side === "upper" ? "lower" : "upper");

/** Before it is made deterministic, an automaton has several states for each character of its pattern. */
const MOST_DRAFT_STATES = 8 * MOST_STATES;

export const FIRST_MARK = 0x10000;
const LAST_MARK = 0x10ffff;

export const range = (min: number, max = min): CharSet => refa().CharSet.fromRange(LAST_MARK, { min, max });
export const charactersIn = (text: string): CharSet =>
  refa()
    .CharSet.empty(LAST_MARK)
    .union(...text.split("").map((unit) => range(unit.charCodeAt(0))));
export const anyCharacter = (): CharSet => range(0, FIRST_MARK - 1);
export const anyMark = (): CharSet => range(FIRST_MARK, LAST_MARK);

/** The result of some work on automata, or `undefined` if one of them grew too large. */
export function withinBounds<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof refa().TooManyNodesError) return undefined;
    throw error;
  }
}

const limited = (): DFA.LimitedNodeFactory => new (refa().DFA.LimitedNodeFactory)(MOST_STATES);

function minimal(automaton: DFA): Automaton {
  automaton.minimize();
  return automaton;
}

export type State = ENFA.Node;

/** Adds a way on from a state of a draft, and gives the state where it ends. It never leads back into the first. */
export type Path = (draft: Draft, from: State) => State;

/** An automaton that is being drawn. It may have several moves for one character, and moves that read nothing. */
export class Draft {
  readonly #builder = new (refa().ENFA.Builder)(new (refa().ENFA.LimitedNodeFactory)(MOST_DRAFT_STATES));

  static of(path: Path): Automaton {
    const draft = new Draft();
    const builder = draft.#builder;
    draft.link(path(draft, builder.initial), builder.final);
    return minimal(refa().DFA.fromFA(refa().ENFA.fromBuilder(builder, { maxCharacter: LAST_MARK }), limited()));
  }

  state(): State {
    return this.#builder.createNode();
  }

  link(from: State, to: State, characters?: CharSet): void {
    if (characters?.isEmpty || (!characters && from === to)) return;
    // The library allows one move between two states.
    const via = from.out.has(to) ? this.state() : to;
    from.link(via, characters ?? null);
    if (via !== to) via.link(to, null);
  }
}

export function character(characters: CharSet): Path {
  return (draft, from) => {
    const to = draft.state();
    draft.link(from, to, characters);
    return to;
  };
}

export const mark = (number: number): Path => character(range(number));

export const word = (text: string): Path => sequence(text.split("").map((unit) => character(charactersIn(unit))));

export function sequence(paths: readonly Path[]): Path {
  return (draft, from) => paths.reduce((at, path) => path(draft, at), from);
}

export function choice(paths: readonly Path[]): Path {
  return (draft, from) => {
    const to = draft.state();
    for (const path of paths) draft.link(path(draft, from), to);
    return to;
  };
}

export const optional = (path: Path): Path => choice([path, sequence([])]);

/** The path any number of times, none included. */
export function loop(path: Path): Path {
  return (draft, from) => {
    const [turn, to] = [draft.state(), draft.state()];
    draft.link(from, turn);
    draft.link(path(draft, turn), turn);
    draft.link(turn, to);
    return to;
  };
}

export const anyText = (): Path => loop(character(anyCharacter()));

export interface Move {
  readonly from: DFA.ReadonlyNode;
  readonly characters: CharSet;
  readonly to: DFA.ReadonlyNode;
}

export function movesOf(automaton: Automaton): Move[] {
  return [...automaton.nodes()].flatMap((from) =>
    [...from.out.invert(LAST_MARK)].map(([to, characters]) => ({ from, characters, to })),
  );
}

interface Changes {
  /** What stands in the place of a move. */
  readonly move?: (move: Move) => Path;
  /** What may be read at any point, any number of times. */
  readonly skipping?: CharSet;
  readonly starts?: Iterable<DFA.ReadonlyNode>;
  readonly ends?: Iterable<DFA.ReadonlyNode>;
}

/** The ways through an automaton, perhaps with changes. */
export function through(automaton: Automaton, { move, skipping, starts, ends }: Changes = {}): Path {
  const moves = movesOf(automaton);
  return (draft, from) => {
    const states = new Map([...automaton.nodes()].map((node) => [node, draft.state()]));
    const stateOf = (node: DFA.ReadonlyNode): State => states.get(node) as State;
    const to = draft.state();
    for (const each of moves) {
      if (move) draft.link(move(each)(draft, stateOf(each.from)), stateOf(each.to));
      else draft.link(stateOf(each.from), stateOf(each.to), each.characters);
    }
    if (skipping) for (const state of states.values()) draft.link(state, state, skipping);
    for (const start of starts ?? [automaton.initial]) draft.link(from, stateOf(start));
    for (const end of ends ?? automaton.finals) draft.link(stateOf(end), to);
    return to;
  };
}

export function intersection(one: Automaton, other: Automaton): Automaton {
  return minimal(refa().DFA.fromIntersection(one, other, limited()));
}

export function difference(one: Automaton, other: Automaton): Automaton {
  const rest = other.copy(refa().DFA.nodeFactory);
  rest.complement();
  return intersection(one, rest);
}

/** The same strings with some marks left out. */
export function erasing(automaton: Automaton, marks: CharSet): Automaton {
  const move = ({ characters }: Move): Path =>
    characters.isDisjointWith(marks) ? character(characters) : optional(character(characters.without(marks)));
  return Draft.of(through(automaton, { move }));
}

/** A shortest string of both automata, in the most readable characters. */
export function shortestInBoth(one: Automaton, other: Automaton): string | undefined {
  const { FAIterators, Words, getIntersectionIterator } = refa();
  // A search that stops at the first string costs far less than building the intersection.
  const sets = FAIterators.shortestWordSet(getIntersectionIterator(one, other, MOST_DRAFT_STATES));
  return sets && Words.fromUTF16ToString(Words.pickMostReadableWord(sets));
}
