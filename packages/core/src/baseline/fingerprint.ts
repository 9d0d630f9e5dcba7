import { createHash } from "node:crypto";
import { RULES } from "../config/rule-names.ts";
import type { Span, Syntax } from "../engine/compiler.ts";
import type { Node, SourceFile } from "../engine/nodes.ts";
import type { Finding } from "../finding.ts";
import { nodeAt } from "../syntax/tree.ts";
import { ingredientsOf } from "./ingredients.ts";
import { namesAround, neighboursOf, pathTo } from "./surroundings.ts";
import { wordsIn } from "./words.ts";

const LONGEST_NOTE = 100;

export interface Fingerprinted {
  readonly finding: Finding;
  /** Tells the finding from the others of its rule in its file. */
  readonly fingerprint: string;
  /** Where and what it is, for people who read a baseline. Never compared. */
  readonly note: string;
}

/**
 * Names each finding by its code and the code around it: never by a position or a message, nor by what other rules
 * found. `findings` are all of one file, in order. Every baseline that users have committed depends on what is
 * hashed here, so a change needs a new baseline version.
 */
export function fingerprinted(syntax: Syntax, file: SourceFile, findings: readonly Finding[]): Fingerprinted[] {
  const counts = new Map<string, number>();
  return findings.map((finding) => {
    const node = nodeAround(syntax, file, finding);
    const isCode = finding.end > node.getStart();
    const identity = [
      pathTo(syntax, node),
      codeAt(syntax, node, finding),
      neighboursOf(syntax, node, finding),
      RULES[finding.rule].family === "sinks" && isCode ? ingredientsOf(syntax, node) : [],
    ];
    const hash = createHash("sha256").update(JSON.stringify(identity)).digest("hex").slice(0, 16);
    const count = (counts.get(finding.rule + hash) ?? 0) + 1;
    counts.set(finding.rule + hash, count);

    const where = namesAround(syntax, node).join(".");
    const code = file.text.slice(finding.start, finding.end).replace(/\s+/g, " ");
    const note = [...(where ? `${where}: ${code}` : code)].slice(0, LONGEST_NOTE).join("");
    return { finding, fingerprint: count === 1 ? hash : `${hash}-${count}`, note };
  });
}

function codeAt(syntax: Syntax, node: Node, span: Span): string[] {
  const words = wordsIn(syntax, node, span);
  // A finding in a comment or on part of a token covers no node.
  return words.length > 0
    ? words
    : (node
        .getSourceFile()
        .text.slice(span.start, span.end)
        .match(/[\p{L}\p{N}]+/gu) ?? []);
}

/** The innermost node that holds a span; for a comment, the code that it stands before. */
function nodeAround(syntax: Syntax, file: SourceFile, { start, end }: Span): Node {
  let node = nodeAt(file, start);
  while (node !== file && node.end < end) node = node.parent;
  if (end > node.getStart()) return node;
  while (node !== file && node.parent.pos === node.pos && !syntax.is(node.parent, "SourceFile")) node = node.parent;
  return node;
}
