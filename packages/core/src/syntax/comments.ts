import type { Span, Syntax } from "../engine/compiler.ts";
import type { Node, SourceFile } from "../engine/nodes.ts";
import { nodeAt } from "./tree.ts";

export interface Comment extends Span {
  readonly text: string;
}

const TEXT_KINDS =
  /^(?:StringLiteral|RegularExpressionLiteral|NoSubstitutionTemplateLiteral|Template(?:Head|Middle|Tail)|JsxText)$/;

/** The comments that hold a word. The same word in a string or in JSX text does not count. */
export function commentsMentioning(syntax: Syntax, file: SourceFile, word: string): Comment[] {
  const comments: Comment[] = [];
  for (let at = file.text.indexOf(word); at !== -1;) {
    const comment = commentAround(syntax, file, at);
    if (comment) comments.push(comment);
    at = file.text.indexOf(word, comment?.end ?? at + word.length);
  }
  return comments;
}

function commentAround(syntax: Syntax, file: SourceFile, position: number): Comment | undefined {
  const node = nodeAt(file, position);
  if (TEXT_KINDS.test(syntax.kindOf(node)) && position >= node.getStart()) return undefined;
  // Between two children there is nothing but punctuation, keywords and comments.
  const pattern = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
  pattern.lastIndex = node.pos;
  node.forEachChild((child: Node) => {
    if (child.end <= position) pattern.lastIndex = Math.max(pattern.lastIndex, child.end);
  });
  for (let match = pattern.exec(file.text); match && match.index <= position; match = pattern.exec(file.text)) {
    if (pattern.lastIndex > position) return { start: match.index, end: pattern.lastIndex, text: match[0] };
  }
  return undefined;
}

/** Where the next token after a position starts. */
export function skipTrivia(text: string, position: number): number {
  const trivia = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let end = position;
  for (trivia.lastIndex = end; trivia.test(text);) end = trivia.lastIndex;
  return end;
}

/** The line around a position, without its ending. */
export function lineAround(file: SourceFile, position: number): Span {
  const { character } = file.getLineAndCharacterOfPosition(position);
  const rest = /.*/y;
  rest.lastIndex = position;
  return { start: position - character, end: position + (rest.exec(file.text)?.[0].length ?? 0) };
}
