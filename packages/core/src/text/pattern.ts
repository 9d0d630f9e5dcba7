import { RegExpParser, visitRegExpAST, type AST } from "@eslint-community/regexpp";

export type CharacterNode = AST.Character | AST.CharacterClass | AST.CharacterSet;

/** A fixed edition, so that what is followed does not depend on the version of Node. */
const EDITION = 2023;

const MOST_REMEMBERED = 500;
const parsed = new Map<string, Pattern>();

/** A regular expression with the flags `gimsu`. */
export class Pattern {
  protected constructor(
    readonly source: string,
    readonly flags: string,
    readonly tree: AST.Pattern,
  ) {}

  /** `undefined` for a malformed pattern, and for one with another flag. */
  static parse(source: string, flags: string): Pattern | undefined {
    const key = `${flags}/${source}`;
    const known = parsed.get(key);
    if (known || /[^gimsu]/.test(flags)) return known;
    if (parsed.size >= MOST_REMEMBERED) parsed.clear();
    try {
      const parser = new RegExpParser({ ecmaVersion: EDITION });
      const tree = parser.parsePattern(source, 0, source.length, { unicode: flags.includes("u") });
      // Property escapes that this Node does not know would fail only later.
      RegExp(source, flags);
      const pattern = new Pattern(source, flags, tree);
      parsed.set(key, pattern);
      return pattern;
    } catch {
      return undefined;
    }
  }

  /** For the regexes that are written in this program. */
  static of({ source, flags }: RegExp): Pattern {
    const pattern = Pattern.parse(source, flags);
    if (!pattern) throw new Error(`/${source}/${flags} is outside the subset.`);
    return pattern;
  }

  /** The pattern that finds a fixed text. */
  static finding(text: string, flags: "" | "g"): Pattern {
    return Pattern.of(new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), flags));
  }

  has(flag: "g" | "i" | "m" | "s" | "u"): boolean {
    return this.flags.includes(flag);
  }

  /** In the order of their numbers: the first is group 1. */
  get groups(): readonly AST.CapturingGroup[] {
    const groups: AST.CapturingGroup[] = [];
    visitRegExpAST(this.tree, { onCapturingGroupEnter: (group) => groups.push(group) });
    return groups;
  }

  /** Whether a group always holds the whole match, as in `/([<>])/`. Group 0 does. */
  isWholeMatch(group: number): boolean {
    const node = this.groups[group - 1];
    return group === 0 || (node?.start === this.tree.start && node.end === this.tree.end);
  }

  toString(): string {
    return `/${this.source}/${this.flags}`;
  }
}

export function isCharacterNode(node: AST.Node): node is CharacterNode {
  return node.type === "Character" || node.type === "CharacterClass" || node.type === "CharacterSet";
}
