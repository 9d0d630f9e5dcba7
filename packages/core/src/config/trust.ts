import { memoized } from "../common/memo.ts";
import type { Compiler, Span } from "../engine/compiler.ts";
import type { Node, SourceFile } from "../engine/nodes.ts";
import { walk } from "../engine/walk.ts";
import { commentsMentioning, lineAround, skipTrivia, type Comment } from "../syntax/comments.ts";
import { nodeAt, spanOf } from "../syntax/tree.ts";
import { isRuleName, RULE_NAMES, RULES, type RuleName } from "./rule-names.ts";

/** `// parseonce-trust RULES: REASON`. Without a reason, or with a misspelt rule, it silences nothing. */
export interface TrustComment extends Span {
  readonly reason: string;
  readonly rules: readonly RuleName[];
  readonly unknownRules: readonly string[];
  /** The code that it vouches for. */
  readonly target: Span;
  /** The bodies nested in the target, which it does not reach. */
  readonly bodies: readonly Span[];
}

const SEAL_RULES = RULE_NAMES.filter((name) => RULES[name].family === "seal" && name !== "valid-trust-comment");
const TRUST = /^\/[/*]+[\s*]*parseonce-trust(?![\w-])(?:([^:]*):)?([^]*)$/;

export const trustCommentsIn = memoized((compiler: Compiler, file: SourceFile): readonly TrustComment[] =>
  commentsMentioning(compiler, file, "parseonce-trust").flatMap((comment): TrustComment[] => {
    const match = TRUST.exec(comment.text.replace(/\*\/$/, ""));
    if (!match) return [];
    const [, list, rest = ""] = match;
    const names = list?.match(/[^\s,]+/g)?.map((name) => name.replace(/^parseonce\//, "")) ?? [];
    const reason = list === undefined ? "" : rest.replace(/\s*\n\s*\*?\s*/g, " ").trim();
    const rules = names.length > 0 ? names.filter(isRuleName) : SEAL_RULES;
    const unknownRules = names.filter((name) => !isRuleName(name));
    return [
      { start: comment.start, end: comment.end, reason, rules, unknownRules, ...reachOf(compiler, file, comment) },
    ];
  }),
);

export function vouchesFor(comment: TrustComment, rule: RuleName, position: number): boolean {
  const holds = ({ start, end }: Span): boolean => start <= position && position < end;
  const isSound = comment.reason !== "" && comment.unknownRules.length === 0;
  return isSound && comment.rules.includes(rule) && holds(comment.target) && !comment.bodies.some(holds);
}

function reachOf(compiler: Compiler, file: SourceFile, comment: Comment): Pick<TrustComment, "target" | "bodies"> {
  const { is } = compiler;
  const line = lineAround(file, comment.start);
  const holder = nodeAt(file, comment.start);
  const isInJsx = is(holder, "JsxExpression") && !holder.expression;
  const before = file.text.slice(line.start, isInJsx ? holder.getStart() : comment.start);
  if (before.trim() !== "") return { target: line, bodies: [] };

  const next = skipTrivia(file.text, isInJsx ? holder.end : comment.end);
  let statement: Node = nodeAt(file, next);
  if (statement.getStart() !== next) return { target: { start: next, end: next }, bodies: [] };
  while (!is(statement.parent, "SourceFile") && statement.parent.getStart() === next) statement = statement.parent;
  const bodies: Span[] = [];
  walk(statement, (node) => {
    const isMember =
      node !== statement &&
      is(node.parent, "ClassDeclaration", "ClassExpression") &&
      node.pos >= node.parent.members.pos;
    if (!isMember && !is(node, "Block", "ModuleBlock", "CaseBlock")) return undefined;
    bodies.push(spanOf(node));
    return "skip";
  });
  return { target: spanOf(statement), bodies };
}
