import { RegExpParser, type AST } from "@eslint-community/regexpp";
import { BOUNDS, giveUp, limit } from "../machine.ts";

export type CharacterNode = AST.Character | AST.CharacterClass | AST.CharacterSet;

/** A fixed edition, so that what is followed does not depend on the version of Node. */
const EDITION = 2023;

const MOST_REMEMBERED = 500;
const trees = new Map<string, AST.Pattern>();
const testers = new WeakMap<CharacterNode, RegExp>();

/** A regular expression. Sticky ones and those with the `v` flag are outside the subset. */
export class Pattern {
  readonly tree: AST.Pattern;
  lastIndex = 0;

  constructor(
    readonly source: string,
    readonly flags: string,
    /** The epoch that made it, when a run did. */
    readonly epoch?: number,
  ) {
    if (!/^(?!.*(.).*\1)[gimsu]*$/.test(flags)) giveUp();
    limit(source.length, BOUNDS.patternLength);
    this.tree = treeOf(source, flags);
  }

  static of({ source, flags }: RegExp): Pattern {
    return new Pattern(source, flags);
  }

  has(flag: "g" | "i" | "m" | "s" | "u"): boolean {
    return this.flags.includes(flag);
  }

  /** Whether one character, class or set of this pattern matches a character. That takes no backtracking. */
  admits(node: CharacterNode, character: string): boolean {
    let tester = testers.get(node);
    if (!tester) {
      const source = node.type === "Character" ? escaped(node.value, this.has("u")) : node.raw;
      testers.set(node, (tester = new RegExp(`^${source}`, this.flags.replace(/[gm]/g, ""))));
    }
    return tester.test(character);
  }
}

function escaped(code: number, isUnicode: boolean): string {
  return isUnicode ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, "0")}`;
}

function treeOf(source: string, flags: string): AST.Pattern {
  const key = `${flags}/${source}`;
  const known = trees.get(key);
  if (known) return known;
  if (trees.size >= MOST_REMEMBERED) trees.clear();
  try {
    const parser = new RegExpParser({ ecmaVersion: EDITION });
    const tree = parser.parsePattern(source, 0, source.length, { unicode: flags.includes("u") });
    // Property escapes that this Node does not know would fail only later.
    RegExp(source, flags);
    trees.set(key, tree);
    return tree;
  } catch {
    return giveUp();
  }
}

export function isCharacterNode(node: AST.Node): node is CharacterNode {
  return node.type === "Character" || node.type === "CharacterClass" || node.type === "CharacterSet";
}
