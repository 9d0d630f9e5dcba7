import type { Syntax } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import type { Constant } from "../../evaluate/run.ts";
import { nameNodeOf } from "../../syntax/tree.ts";
import { quote, quoteText } from "./wording.ts";

/** "`"a"`", or for a constant that is not spelled out, "`NAME`, which is `"a"`,". */
export function describeConstant(syntax: Syntax, written: Node, { source }: Constant): string {
  const isSpelledOut = /Literal/.test(syntax.kindOf(written)) || written.getText() === source;
  return isSpelledOut ? quoteText(source) : `${quote(written)}, which is ${quoteText(source)},`;
}

/** The part of a check or a declaration to point at: of a chain of schema methods, only the last. */
export function pointAt(syntax: Syntax, node: Node): Node {
  const { is } = syntax;
  if (!is(node, "CallExpression"))
    return is(node, "PropertyAccessExpression") ? node : (nameNodeOf(syntax, node) ?? node);
  const callee = node.expression;
  return is(callee, "PropertyAccessExpression") && is(callee.expression, "CallExpression") ? callee.name : node;
}

export function failingCheck(syntax: Syntax, check: Node): { at: Node; message: string } {
  return { at: pointAt(syntax, check), message: "It fails this check." };
}
