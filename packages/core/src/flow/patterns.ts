import { visitRegExpAST, type AST } from "@eslint-community/regexpp";
import type { Compiler } from "../compiler/compiler.ts";
import type { Expression, Node } from "../compiler/nodes.ts";
import { accessedName, receiverOf, unwrap } from "../compiler/tree.ts";
import { isCharacterNode, Pattern, type CharacterNode } from "../evaluate/regex/pattern.ts";
import { literalTextOf, writtenAs } from "./constants.ts";
import type { Safety } from "./piece.ts";
import { HARMFUL, safeByName, safetyOfAlphabet } from "./safety.ts";

function patternOf(compiler: Compiler, expression: Expression | undefined): Pattern | undefined {
  const written = expression && writtenAs(compiler, expression);
  if (!compiler.is(written, "RegularExpressionLiteral")) return undefined;
  const end = written.text.lastIndexOf("/");
  try {
    return new Pattern(written.text.slice(1, end), written.text.slice(end + 1));
  } catch {
    return undefined;
  }
}

/** Where each part of a match is harmless, by the characters that its part of the pattern admits. */
export interface MatchSafety {
  /** The whole match, then each group. */
  readonly numbered: readonly Safety[];
  readonly named: ReadonlyMap<string, Safety>;
  readonly isGlobal: boolean;
}

export function safetyOfMatch(compiler: Compiler, expression: Expression | undefined): MatchSafety | undefined {
  const pattern = patternOf(compiler, expression);
  if (!pattern) return undefined;
  const safetyOf = (part: AST.Node): Safety => {
    const nodes: CharacterNode[] = [];
    const collect = (node: CharacterNode): void => {
      if (node.parent.type !== "CharacterClass" && node.parent.type !== "CharacterClassRange") nodes.push(node);
    };
    let repeatsGroup = false;
    visitRegExpAST(part, {
      onCharacterEnter: collect,
      onCharacterClassEnter: collect,
      onCharacterSetEnter: collect,
      onBackreferenceEnter: () => (repeatsGroup = true),
    });
    return safetyOfAlphabet((character) => repeatsGroup || nodes.some((node) => pattern.admits(node, character)));
  };
  const groups: AST.CapturingGroup[] = [];
  visitRegExpAST(pattern.tree, { onCapturingGroupEnter: (group) => groups.push(group) });
  return {
    numbered: [pattern.tree, ...groups].map(safetyOf),
    named: new Map(groups.flatMap((group) => (group.name === null ? [] : [[group.name, safetyOf(group)]]))),
    isGlobal: pattern.has("g"),
  };
}

/** One `replace` that changes every occurrence of some single characters. */
interface Substitution {
  readonly takes: (character: string) => boolean;
  /** Not known when a function gives it. */
  readonly inserted: string | undefined;
}

function substitutionBy(compiler: Compiler, call: Node): Substitution | undefined {
  if (!compiler.is(call, "CallExpression")) return undefined;
  const name = accessedName(compiler, call.expression);
  if (name !== "replace" && name !== "replaceAll") return undefined;
  const [sought, replacement] = call.arguments;
  const inserted = literalTextOf(compiler, replacement);
  const text = name === "replaceAll" ? literalTextOf(compiler, sought) : undefined;
  if (text !== undefined) return { takes: (character) => character === text, inserted };
  const pattern = patternOf(compiler, sought);
  if (!pattern?.has("g")) return undefined;
  const nodes = pattern.tree.alternatives.map(({ elements }) => characterOf(elements));
  if (!nodes.every((node) => node !== undefined)) return undefined;
  return { takes: (character) => nodes.some((node) => pattern.admits(node, character)), inserted };
}

/** The `[ab]` of `[ab]`, `[ab]+` and `([ab])`. */
function characterOf([only, other]: readonly AST.Element[]): CharacterNode | undefined {
  if (!only || other) return undefined;
  if (only.type === "Quantifier")
    return only.min <= 1 && only.greedy && only.max > 0 ? characterOf([only.element]) : undefined;
  if (only.type !== "CapturingGroup") return isCharacterNode(only) ? only : undefined;
  const [first, second] = only.alternatives;
  return first && !second ? characterOf(first.elements) : undefined;
}

/** Where the result of a `replace` is harmless: as a filter such as `/[^a-z]/g`, or as the last step of an escape. */
export function safetyOfReplace(compiler: Compiler, call: Node): Safety {
  const last = substitutionBy(compiler, call);
  if (!last) return 0;
  const { takes, inserted } = last;
  if (inserted !== undefined && /^\\\$[&1]$/.test(inserted)) {
    return [...HARMFUL.regex].every(takes) ? safeByName(["regex"]) : 0;
  }
  const escaped = escapesHtml(compiler, call) ? safeByName(["html"]) : 0;
  // A list of what to keep is complete, and one of what to remove rarely is.
  if (inserted === undefined || /\$[&`'\d<]/.test(inserted) || !takes("\u0001")) return escaped;
  return escaped | safetyOfAlphabet((character) => inserted.includes(character) || !takes(character));
}

/** Whether a chain of replacements ends with no `<`, `>` or `"` left. */
function escapesHtml(compiler: Compiler, last: Node): boolean {
  let left = [...'<>"'];
  for (let call: Node | undefined = last; compiler.is(call, "CallExpression");) {
    const step = substitutionBy(compiler, call);
    if (!step || /[<>"$]/.test(step.inserted ?? "")) return false;
    left = left.filter((character) => !step.takes(character));
    if (left.length === 0) return true;
    const receiver = receiverOf(compiler, call.expression);
    call = receiver && unwrap(compiler, receiver);
  }
  return false;
}
