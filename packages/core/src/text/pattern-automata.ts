// From a regular expression to automata. An assertion is first drawn as a mark. The strings in which a mark stands
// where its assertion fails are then taken away, and the marks are erased.
import type { AST } from "@eslint-community/regexpp";
import type { CharSet } from "refa";
import { MOST_OPTIONAL_ROUNDS, MOST_REQUIRED_ROUNDS } from "../common/limits.ts";
import {
  anyCharacter,
  anyMark,
  anyText,
  character,
  choice,
  difference,
  Draft,
  erasing,
  FIRST_MARK,
  intersection,
  loop,
  mark,
  movesOf,
  opposite,
  optional,
  range,
  sequence,
  through,
  withinBounds,
  type Automaton,
  type Move,
  type Path,
  type Side,
} from "./automata.ts";
import { isCharacterNode, Pattern, type CharacterNode } from "./pattern.ts";
import { refa } from "./refa.ts";

/** The marks around a match or a group. */
export const [OPEN, CLOSE] = [FIRST_MARK, FIRST_MARK + 1];

/** The place at which an assertion is tested. */
const HERE = FIRST_MARK + 2;

/** How far `{min,max}` is counted: the least rounds, and the optional ones. Past that it is widened to a loop. */
interface Counting {
  readonly required: number;
  readonly optional: number;
}

/** The second is tried when the first makes too large an automaton. */
const COUNTINGS: readonly Counting[] = [
  { required: MOST_REQUIRED_ROUNDS, optional: MOST_OPTIONAL_ROUNDS },
  { required: 2, optional: 1 },
];

const high = (): CharSet => range(0xd800, 0xdbff);
const low = (): CharSet => range(0xdc00, 0xdfff);
const surrogatePair = (): Path => sequence([character(high()), character(low())]);

/** Draws the parts of one pattern, and keeps track of the marks that stand for their assertions. */
class Drawing {
  readonly #marks = new Map<string, { readonly number: number; readonly holds: Automaton }>();

  constructor(
    private readonly pattern: Pattern,
    private readonly side: Side,
    private readonly counting: Counting,
    /** The group to put between `OPEN` and `CLOSE`. */
    private readonly group?: AST.CapturingGroup,
  ) {}

  /** The strings of a path in which every assertion holds, without the marks of the assertions. */
  resolve(path: Path): Automaton {
    let automaton = Draft.of(path);
    for (const { number, holds } of this.#marks.values()) {
      const fails = difference(Draft.of(sequence([anyText(), mark(HERE), anyText()])), holds);
      const move = ({ characters }: Move): Path =>
        character(characters.has(HERE) ? characters.without(range(HERE)).union(range(number)) : characters);
      automaton = erasing(
        difference(automaton, Draft.of(through(fails, { move, skipping: anyMark() }))),
        range(number),
      );
    }
    return automaton;
  }

  /** One match of the pattern. It does not say which of several the engine would choose. */
  match(): Path {
    const match = this.alternatives(this.pattern.tree);
    return this.side === "lower" && this.pattern.has("u") ? sequence([this.outsidePair(), match]) : match;
  }

  /** The same, but a greedy repeat of single characters at the end takes all that it can. */
  greedyMatch(parent: AST.Alternative["parent"] = this.pattern.tree): Path {
    const ofAlternative = ({ elements }: AST.Alternative): Path => {
      const last = elements.at(-1);
      const paths = elements.slice(0, -1).map((element) => this.element(element));
      if (last?.type === "Group" || last?.type === "CapturingGroup")
        return sequence([...paths, this.greedyMatch(last)]);
      if (last) paths.push(this.element(last));
      if (last?.type === "Quantifier" && last.greedy && last.max === Infinity && isCharacterNode(last.element)) {
        const { element } = last;
        paths.push(this.lookaround(`(?!${element.raw})`, "lookahead", true, (inner) => inner.element(element)));
      }
      return sequence(paths);
    };
    return choice(parent.alternatives.map(ofAlternative));
  }

  /** A place at which no match starts. */
  noMatch(): Path {
    return this.lookaround("no match", "lookahead", true, (inner) => inner.match());
  }

  alternatives({ alternatives }: AST.Alternative["parent"]): Path {
    return choice(alternatives.map(({ elements }) => sequence(elements.map((element) => this.element(element)))));
  }

  private element(node: AST.Element): Path {
    if (isCharacterNode(node)) return this.character(node);
    switch (node.type) {
      case "Group":
      case "CapturingGroup":
        return node === this.group
          ? sequence([mark(OPEN), this.alternatives(node), mark(CLOSE)])
          : this.alternatives(node);
      case "Quantifier":
        return this.repeat(node);
      case "Assertion":
        return this.assertion(node);
      default:
        // No automaton can say what a backreference repeats.
        return this.side === "upper" ? anyText() : choice([]);
    }
  }

  private repeat({ element, min, max }: AST.Quantifier): Path {
    const once = this.element(element);
    const required = Math.min(min, this.counting.required);
    const further = Math.min(max - min, this.counting.optional);
    if (required < min && this.side === "lower") return choice([]);
    const isLoop = max === Infinity || (this.side === "upper" && required + further < max);
    const rest = isLoop ? [loop(once)] : Array<Path>(further).fill(optional(once));
    return sequence([...Array<Path>(required).fill(once), ...rest]);
  }

  private character(node: CharacterNode): Path {
    const all = this.charactersOf(node);
    const surrogates = high().union(low());
    if (!this.pattern.has("u")) return character(all);
    // Under `u` a pair of surrogates is one character. Such characters are not told apart.
    const astral = anyMark();
    const hasPairs = this.side === "upper" ? !all.isDisjointWith(astral) : all.isSupersetOf(astral);
    const halves = all.intersect(surrogates);
    const half = halves.isEmpty ? [] : [sequence([this.outsidePair(), character(halves), this.outsidePair()])];
    return choice([
      character(all.without(astral).without(surrogates)),
      ...(hasPairs ? [surrogatePair()] : []),
      ...half,
    ]);
  }

  private charactersOf(node: CharacterNode): CharSet {
    const { JS } = refa();
    const { pattern } = this;
    const flags = { ignoreCase: pattern.has("i"), dotAll: pattern.has("s"), unicode: pattern.has("u") };
    return JS.parseUnicodeSet(node, flags).chars.resize(anyMark().maximum);
  }

  private outsidePair(): Path {
    return this.marked("pair", true, () =>
      Draft.of(sequence([anyText(), character(high()), mark(HERE), character(low()), anyText()])),
    );
  }

  private assertion(node: AST.Assertion): Path {
    const inLine = (): Path => character(this.pattern.has("m") ? this.classOf(/[^\n\r\u2028\u2029]/) : anyCharacter());
    switch (node.kind) {
      case "start":
      case "end":
        return this.lookaround(node.raw, node.kind === "start" ? "lookbehind" : "lookahead", true, inLine);
      case "word":
        return this.marked(node.raw, node.negate, () => {
          const letter = this.classOf(/[\w]/);
          const other = character(anyCharacter().without(letter));
          const start = [optional(sequence([anyText(), other])), mark(HERE), character(letter), anyText()];
          const end = [anyText(), character(letter), mark(HERE), optional(sequence([other, anyText()]))];
          return Draft.of(choice([sequence(start), sequence(end)]));
        });
      default:
        return this.lookaround(node.raw, node.kind, node.negate, (inner) => inner.alternatives(node));
    }
  }

  /** The code units of a class, under the flags of this pattern. */
  private classOf(regex: RegExp): CharSet {
    const node = Pattern.of(regex).tree.alternatives[0]?.elements[0] as CharacterNode;
    return this.charactersOf(node).intersect(anyCharacter());
  }

  private lookaround(
    key: string,
    kind: "lookahead" | "lookbehind",
    isNegated: boolean,
    body: (inner: Drawing) => Path,
  ): Path {
    return this.marked(key, isNegated, () => {
      const inner = new Drawing(this.pattern, isNegated ? opposite(this.side) : this.side, this.counting);
      const around = kind === "lookahead" ? [mark(HERE), body(inner)] : [body(inner), mark(HERE)];
      return inner.resolve(sequence([anyText(), ...around, anyText()]));
    });
  }

  /** `places` gives whole texts, with `HERE` at a place where the assertion holds, or fails if it is negated. */
  private marked(key: string, isNegated: boolean, places: () => Automaton): Path {
    let known = this.#marks.get(key);
    if (!known) {
      const holds = isNegated ? difference(Draft.of(sequence([anyText(), mark(HERE), anyText()])), places()) : places();
      this.#marks.set(key, (known = { number: HERE + 1 + this.#marks.size, holds }));
    }
    return mark(known.number);
  }
}

/** `undefined` if the automaton is too large however roughly repeats are counted. */
function drawn(
  pattern: Pattern,
  side: Side,
  draw: (drawing: Drawing) => Path,
  group?: AST.CapturingGroup,
): Automaton | undefined {
  for (const counting of COUNTINGS) {
    const drawing = new Drawing(pattern, side, counting, group);
    const automaton = withinBounds(() => drawing.resolve(draw(drawing)));
    if (automaton) return automaton;
  }
  return undefined;
}

/** The whole texts in which a pattern finds a match. */
export function textsMatching(pattern: Pattern, side: Side): Automaton | undefined {
  return drawn(pattern, side, (drawing) => sequence([anyText(), drawing.match(), anyText()]));
}

/** At least all that a group can hold after a match in some input. Group 0 is the match itself. */
export function textsCaptured(pattern: Pattern, number: number, input: Automaton): Automaton | undefined {
  const group = pattern.groups[number - 1];
  const draw = (drawing: Drawing): Path => {
    // A lookaround is drawn apart from the rest, so a group inside it is taken by itself.
    const alone = group && isInLookaround(group) ? drawing.alternatives(group) : undefined;
    const match = group && !alone ? [drawing.match()] : [mark(OPEN), alone ?? drawing.match(), mark(CLOSE)];
    return sequence([anyText(), ...match, anyText()]);
  };
  const marked = drawn(pattern, "upper", draw, group);
  if (!marked) return undefined;
  const inInput = markedIn(input, marked);
  const moves = movesOf(inInput);
  return Draft.of(
    through(inInput, {
      starts: moves.filter(({ characters }) => characters.has(OPEN)).map(({ to }) => to),
      ends: moves.filter(({ characters }) => characters.has(CLOSE)).map(({ from }) => from),
      move: ({ characters }) => character(characters.intersect(anyCharacter())),
    }),
  );
}

function isInLookaround(node: AST.Node): boolean {
  return node.parent !== null && (node.parent.type === "Assertion" || isInLookaround(node.parent));
}

/** At least each input, with `OPEN` and `CLOSE` around the matches that `replace` finds in it. */
export function textsSearched(pattern: Pattern, input: Automaton): Automaton | undefined {
  const marked = drawn(pattern, "upper", (drawing) => {
    const step = choice([character(anyCharacter()), ...(pattern.has("u") ? [surrogatePair()] : [])]);
    const match = Draft.of(sequence([mark(OPEN), drawing.greedyMatch(), mark(CLOSE)]));
    const noMatch = drawing.noMatch();
    if (!pattern.has("g"))
      return sequence([loop(sequence([noMatch, step])), choice([noMatch, sequence([through(match), anyText()])])]);
    // After an empty match the search moves on by one character.
    const empty = intersection(match, Draft.of(loop(character(anyMark()))));
    const standstill = choice([noMatch, through(empty)]);
    return sequence([loop(choice([through(difference(match, empty)), sequence([standstill, step])])), standstill]);
  });
  return marked && markedIn(input, marked);
}

function markedIn(input: Automaton, marked: Automaton): Automaton {
  return intersection(marked, Draft.of(through(input, { skipping: anyMark() })));
}
