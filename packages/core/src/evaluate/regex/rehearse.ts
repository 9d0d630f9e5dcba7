import type { AST } from "@eslint-community/regexpp";
import { DEEPEST_MATCH } from "../../common/limits.ts";
import { isCharacterNode, type CharacterNode, type Pattern } from "../../text/pattern.ts";
import { giveUp, limit, spend, type Machine } from "../machine.ts";

type Next = (position: number) => boolean;
type Direction = 1 | -1;

/**
 * The real regular expression, once it is known to be quick on this input. The engine's own matching cannot be
 * interrupted, so the same backtracking is first gone through here, where every step is counted.
 */
export function affordable(machine: Machine, pattern: Pattern, input: string, matches: "first" | "all"): RegExp {
  rehearse(machine, pattern, input, matches);
  return new RegExp(pattern.source, pattern.flags);
}

/** Where the matches end, counted in characters. */
export function rehearse(machine: Machine, pattern: Pattern, input: string, matches: "first" | "all"): number[] {
  const rehearsal = new Rehearsal(machine, pattern, pattern.has("u") ? [...input] : input.split(""));
  const ends: number[] = [];
  spend(machine, Math.floor(input.length / 16));
  for (let start = 0; start <= rehearsal.characters.length && (matches === "all" || ends.length === 0);) {
    const end = rehearsal.matchAt(start);
    if (end !== undefined) ends.push(end);
    start = Math.max(end ?? 0, start + 1);
  }
  return ends;
}

/** Whether a pattern matches, from the start of the input whatever its `lastIndex`. */
export function isMatch(machine: Machine, pattern: Pattern, input: string): boolean {
  return affordable(machine, pattern, input, "first").test(input);
}

const testers = new WeakMap<CharacterNode, RegExp>();

/** A regex for one character, class or set of a pattern. It takes no backtracking. */
function testerOf(pattern: Pattern, node: CharacterNode): RegExp {
  let tester = testers.get(node);
  if (!tester) {
    const source = node.type === "Character" ? escaped(node.value, pattern.has("u")) : node.raw;
    testers.set(node, (tester = new RegExp(`^${source}`, pattern.flags.replace(/[gm]/g, ""))));
  }
  return tester;
}

function escaped(code: number, isUnicode: boolean): string {
  return isUnicode ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, "0")}`;
}

/** Backtracking as the language standard lays it down. */
class Rehearsal {
  private captures = new Map<AST.Node, readonly string[]>();
  private depth = 0;

  constructor(
    private readonly machine: Machine,
    private readonly pattern: Pattern,
    readonly characters: readonly string[],
  ) {}

  /** Where the match that begins at a position ends. */
  matchAt(start: number): number | undefined {
    let end: number | undefined;
    this.captures = new Map();
    this.choice(this.pattern.tree, start, 1, (position) => (end = position) >= 0);
    return end;
  }

  private choice(parent: AST.Alternative["parent"], position: number, direction: Direction, next: Next): boolean {
    for (const { elements } of parent.alternatives) {
      spend(this.machine, 1);
      const from = (index: number, at: number): boolean => {
        const element = elements[direction === 1 ? index : elements.length - 1 - index];
        return element ? this.element(element, at, direction, (after) => from(index + 1, after)) : next(at);
      };
      if (from(0, position)) return true;
    }
    return false;
  }

  private element(node: AST.Element, position: number, direction: Direction, next: Next): boolean {
    spend(this.machine, 1);
    limit(++this.depth, DEEPEST_MATCH);
    const { captures } = this;
    const isMatched = this.attempt(node, position, direction, next);
    if (!isMatched) this.captures = captures;
    this.depth--;
    return isMatched;
  }

  private attempt(node: AST.Element, position: number, direction: Direction, next: Next): boolean {
    if (isCharacterNode(node)) return this.admits(node, position, direction) && next(position + direction);
    switch (node.type) {
      case "Group":
        return this.choice(node, position, direction, next);
      case "CapturingGroup":
        return this.choice(node, position, direction, (end) => {
          const { captures } = this;
          if (node.references.length > 0) {
            spend(this.machine, Math.abs(end - position) + captures.size);
            const captured = this.characters.slice(Math.min(position, end), Math.max(position, end));
            this.captures = new Map(captures).set(node, captured);
          }
          if (next(end)) return true;
          this.captures = captures;
          return false;
        });
      case "Quantifier":
        return isCharacterNode(node.element)
          ? this.run(node, node.element, position, direction, next)
          : this.repeat(node, 0, position, direction, next);
      case "Backreference": {
        if (this.pattern.has("i") || node.ambiguous) return giveUp();
        const captured = this.captures.get(node.resolved) ?? [];
        const start = direction === 1 ? position : position - captured.length;
        spend(this.machine, captured.length);
        const isRepeated = captured.every((character, index) => this.characters[start + index] === character);
        return isRepeated && next(position + direction * captured.length);
      }
      case "Assertion":
        return this.holds(node, position) && next(position);
      default:
        return giveUp();
    }
  }

  private admits(node: CharacterNode, position: number, direction: Direction): boolean {
    const character = this.characters[direction === 1 ? position : position - 1];
    return character !== undefined && testerOf(this.pattern, node).test(character);
  }

  /** A repeated single character needs no recursion, however long the input. */
  private run(node: AST.Quantifier, item: CharacterNode, position: number, direction: Direction, next: Next): boolean {
    let count = 0;
    for (; ; count++) {
      spend(this.machine, 1);
      const at = position + count * direction;
      if (!node.greedy && count >= node.min && next(at)) return true;
      if (count === node.max || !this.admits(item, at, direction)) break;
    }
    for (; node.greedy && count >= node.min; count--) if (next(position + count * direction)) return true;
    return false;
  }

  private repeat(node: AST.Quantifier, count: number, position: number, direction: Direction, next: Next): boolean {
    const again = (): boolean => {
      if (count >= node.max) return false;
      const { captures } = this;
      // Each round starts with the groups inside it unset.
      this.captures = new Map([...captures].filter(([group]) => group.start < node.start || group.end > node.end));
      const isMatched = this.element(
        node.element,
        position,
        direction,
        (end) => (end !== position || count < node.min) && this.repeat(node, count + 1, end, direction, next),
      );
      if (!isMatched) this.captures = captures;
      return isMatched;
    };
    if (count < node.min) return again();
    return node.greedy ? again() || next(position) : next(position) || again();
  }

  private holds(node: AST.Assertion, position: number): boolean {
    const [before, after] = [this.characters[position - 1], this.characters[position]];
    switch (node.kind) {
      case "start":
      case "end": {
        const neighbour = node.kind === "start" ? before : after;
        return neighbour === undefined || (this.pattern.has("m") && /[\n\r\u2028\u2029]/.test(neighbour));
      }
      case "word": {
        const word = this.pattern.has("i") && this.pattern.has("u") ? /\w/iu : /\w/;
        return (word.test(before ?? "") !== word.test(after ?? "")) !== node.negate;
      }
      default:
        return this.choice(node, position, node.kind === "lookahead" ? 1 : -1, () => true) !== node.negate;
    }
  }
}
