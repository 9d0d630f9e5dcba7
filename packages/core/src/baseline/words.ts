import type { Span, Syntax } from "../engine/compiler.ts";
import type { Node } from "../engine/nodes.ts";
import { walk } from "../engine/walk.ts";
import { isFunction } from "../syntax/tree.ts";

/** Syntax that has no word of its own, and tells `f(a)` from `f[a]`. */
const MARKS: Readonly<Record<string, string>> = {
  ArrayLiteralExpression: "[",
  ArrayType: "[]",
  AwaitExpression: "await",
  CallExpression: "(",
  ElementAccessExpression: ".[",
  NewExpression: "new",
  ObjectLiteralExpression: "{",
  SpreadAssignment: "...",
  SpreadElement: "...",
};

/**
 * The names, values and operators in a span, without the bodies of nested functions. Whatever a formatter may change
 * is left out: space, comments, quotes, parentheses, commas and semicolons.
 */
export function wordsIn(syntax: Syntax, root: Node, span: Span): string[] {
  const words: string[] = [];
  walk(root, (node) => {
    if (node.end <= span.start || node.pos >= span.end) return "skip";
    const isInside = node.getStart() >= span.start && node.end <= span.end;
    if (!isInside) return undefined;
    if (syntax.is(node, "Block") && isFunction(syntax, node.parent)) return "skip";
    const word = wordOf(syntax, node);
    if (word) words.push(word);
    return undefined;
  });
  return words;
}

export function wordOf(syntax: Syntax, node: Node): string | undefined {
  const { is } = syntax;
  const kind: string = syntax.kindOf(node);
  if (is(node, "BinaryExpression", "PrefixUnaryExpression", "PostfixUnaryExpression")) return syntax.operatorOf(node);
  if (is(node, "Identifier", "PrivateIdentifier", "RegularExpressionLiteral")) return node.text;
  if (is(node, "NumericLiteral")) return String(Number(node.text));
  if (is(node, "BigIntLiteral")) return node.text.toLowerCase();
  if (is(node, "StringLiteral")) {
    // Formatters quote and unquote keys, and write `{" "}` where JSX breaks a line.
    if ((node.parent as { name?: Node }).name === node) return node.text;
    return is(node.parent, "JsxExpression") && node.text === " " ? undefined : `"${node.text}`;
  }
  if (/^(?:NoSubstitutionTemplateLiteral|Template(?:Head|Middle|Tail)|JsxText)$/.test(kind)) {
    // They also indent markup and the SQL in templates.
    const text = (node as Node & { text: string }).text.replace(/\s+/g, "");
    return text && `"${text}`;
  }
  return kind.endsWith("Keyword") ? node.getText() : MARKS[kind];
}
