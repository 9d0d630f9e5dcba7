import type { Span, Syntax } from "../engine/compiler.ts";
import type { Node } from "../engine/nodes.ts";
import { outermostWrapper } from "../syntax/tree.ts";

export const TAG_NAMES = ["nominal", "parsedIn", "unchecked", "safeFor", "secret", "sink", "untrusted"] as const;

export type TagName = (typeof TAG_NAMES)[number];

export interface Tag extends Span {
  readonly name: TagName;
  /** What follows on the tag's line, split at spaces and at commas outside braces. */
  readonly words: readonly string[];
}

const TAG = new RegExp(String.raw`(?<=[\s*])@(${TAG_NAMES.join("|")})(?![\w-])((?:(?!\s@\w)[^\r\n])*)`, "g");

/**
 * Our tags in a declaration's doc comments. They are read from the text, because each host tells TypeScript to
 * skip a different share of JSDoc.
 */
export function tagsOf(syntax: Syntax, declaration: Node): Tag[] {
  const host = commentHostOf(syntax, declaration);
  const file = host.getSourceFile();
  const trivia = file.text.slice(host.pos, host.getStart());
  if (!trivia.includes("@")) return [];
  // A comment on the line of the token before counts as trailing that token.
  const comments = [
    ...(host.pos > 0 ? syntax.commentsAfter(file, host.pos) : []),
    ...syntax.commentsBefore(file, host.pos),
  ];
  return comments.flatMap(({ start, end }) => {
    if (!file.text.startsWith("/**", start)) return [];
    return [...file.text.slice(start, end - "*/".length).matchAll(TAG)].map((match): Tag => {
      const [text, name, rest = ""] = match;
      const words = rest.match(/(?:\{[^}]*\}|[^\s,])+/g) ?? [];
      const tagStart = start + match.index;
      return { name: name as TagName, words, start: tagStart, end: tagStart + text.trimEnd().length };
    });
  });
}

export function hasTag(syntax: Syntax, declaration: Node, name: TagName): boolean {
  return tagsOf(syntax, declaration).some((tag) => tag.name === name);
}

/** The doc comment of `const f = () => {}` sits on the statement. */
function commentHostOf(syntax: Syntax, declaration: Node): Node {
  const { is } = syntax;
  let host = declaration;
  if (is(host, "ArrowFunction", "FunctionExpression", "ClassExpression")) {
    const holder = outermostWrapper(syntax, host).parent;
    if (is(holder, "VariableDeclaration", "PropertyAssignment", "PropertyDeclaration", "ExportAssignment"))
      host = holder;
  }
  if (is(host, "FunctionType") && is(host.parent, "VariableDeclaration", "PropertySignature", "PropertyDeclaration")) {
    host = host.parent;
  }
  return is(host, "VariableDeclaration") && is(host.parent.parent, "VariableStatement") ? host.parent.parent : host;
}
