import type { Syntax } from "../engine/compiler.ts";
import type { CallNode, Expression, Node, NodeOf } from "../engine/nodes.ts";
import { accessedName, argumentsOf, calleeOf, receiverOf, unwrap } from "../syntax/tree.ts";

/** A function being run: by a call, `new`, a tag, `call` or `apply`, a JSX element, or as a callback such as `map(f)`. */
export interface Invocation {
  readonly node: Node;
  readonly callee: Expression;
  /** A callback has none of its own: whoever it is handed to supplies them. */
  readonly arguments: readonly Expression[] | "supplied";
}

export function invocationOf(
  syntax: Syntax,
  call: CallNode | NodeOf<"JsxOpeningElement" | "JsxSelfClosingElement">,
): Invocation {
  const { is } = syntax;
  if (is(call, "JsxOpeningElement", "JsxSelfClosingElement")) {
    return { node: call, callee: call.tagName as Expression, arguments: [call.attributes] };
  }
  const written = calleeOf(syntax, call);
  const isIndirect = is(written, "BinaryExpression") && syntax.operatorOf(written) === ",";
  const callee = isIndirect ? unwrap(syntax, written.right) : written;
  const given = argumentsOf(syntax, call);
  const [name, target] = [accessedName(syntax, callee), receiverOf(syntax, callee)];
  const [self, list] = given;
  // `rpc.call("method", x)` is a method of its own.
  const isReflective =
    target &&
    self &&
    (is(self, "NullKeyword", "ThisKeyword") ||
      accessedName(syntax, self) === "undefined" ||
      self.getText() === receiverOf(syntax, target)?.getText());
  if (isReflective && name === "call") return { node: call, callee: unwrap(syntax, target), arguments: given.slice(1) };
  if (isReflective && name === "apply" && is(list, "ArrayLiteralExpression")) {
    return { node: call, callee: unwrap(syntax, target), arguments: list.elements };
  }
  return { node: call, callee, arguments: given };
}

export function writtenArguments(invocation: Invocation): readonly Expression[] {
  return invocation.arguments === "supplied" ? [] : invocation.arguments;
}

/** The node that stands for an argument in a finding. */
export function argumentNode(syntax: Syntax, invocation: Invocation, index: number): Node {
  const given = writtenArguments(invocation);
  const spread = given.slice(0, index).find((argument) => syntax.is(argument, "SpreadElement"));
  return (index < 0 ? receiverOf(syntax, invocation.callee) : (spread ?? given[index])) ?? invocation.callee;
}

/** The kinds of node that run a function. */
export const CALL_KINDS = [
  "CallExpression",
  "NewExpression",
  "TaggedTemplateExpression",
  "JsxOpeningElement",
  "JsxSelfClosingElement",
] as const;
/** What a call runs, or a function that is handed over as a callback. */
export function invocationAt(syntax: Syntax, site: Node): Invocation {
  if (syntax.is(site, ...CALL_KINDS)) return invocationOf(syntax, site);
  return { node: site, callee: site as Expression, arguments: "supplied" };
}
