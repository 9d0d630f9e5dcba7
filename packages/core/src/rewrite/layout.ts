import type { Syntax } from "../engine/compiler.ts";
import type { Node, SourceFile } from "../engine/nodes.ts";

/** How a file is written, so that new code looks like the rest. */
export interface Layout {
  readonly newline: string;
  readonly indent: string;
  readonly quote: string;
  readonly semicolon: string;
}

export function layoutOf(syntax: Syntax, file: SourceFile): Layout {
  const { text } = file;
  const [literal] = syntax.nodesOf(file, "StringLiteral");
  const [statement] = syntax.nodesOf(
    file,
    "ImportDeclaration",
    "VariableStatement",
    "ReturnStatement",
    "ThrowStatement",
  );
  return {
    newline: /\r\n|\n/.exec(text)?.[0] ?? "\n",
    indent: /^(\t| {2,8})[^\s*]/m.exec(text)?.[1] ?? "  ",
    quote: literal?.getText().startsWith("'") ? "'" : '"',
    semicolon: statement && !statement.getText().endsWith(";") ? "" : ";",
  };
}

/** Comments that speak for the whole file, and must stay on top. */
const FILE_COMMENT =
  /^\/\/\/|@ts-(?:no)?check|@jsx|@file|@module|@packageDocumentation|-disable(?!-)|copyright|licen[sc]e/i;

/** Where a statement starts, counting the comments that sit directly above it. */
export function startWithComments(syntax: Syntax, statement: Node): number {
  const file = statement.getSourceFile();
  let start = statement.getStart();
  for (const comment of syntax.commentsBefore(file, statement.pos).toReversed()) {
    const isApart = /\n\s*\n/.test(file.text.slice(comment.end, start));
    if (isApart || (statement.pos === 0 && FILE_COMMENT.test(file.text.slice(comment.start, comment.end)))) break;
    start = comment.start;
  }
  return start;
}

/** Where a statement ends, counting the comments on its last line. */
export function endWithComments(syntax: Syntax, statement: Node): number {
  return syntax.commentsAfter(statement.getSourceFile(), statement.end).at(-1)?.end ?? statement.end;
}
