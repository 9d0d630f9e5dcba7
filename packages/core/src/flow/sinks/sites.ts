import { classAround } from "../../calls/classes.ts";
import { CALL_KINDS, invocationOf, writtenArguments } from "../../calls/invocations.ts";
import { nameOfOrigin, originOf } from "../../calls/origins.ts";
import { writtenTextOf } from "../../code/aliases.ts";
import { append } from "../../common/lists.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, SourceFile } from "../../engine/nodes.ts";
import { accessedName, baseOf, isAssignment, isFunction, receiverOf, textOfName, unwrap } from "../../syntax/tree.ts";
import { memberBehind } from "./match.ts";

/** The places in a file where text may be handed over, by the name of what takes it. Only syntax is read. */
export type Sites = ReadonlyMap<string, readonly Node[]>;

// Trees never change, so an edit reads only the edited file again.
const sitesByFile = new WeakMap<SourceFile, Sites>();

export function sitesIn(compiler: Compiler, file: SourceFile): Sites {
  const known = sitesByFile.get(file);
  if (known) return known;
  const { is, nodesOf } = compiler;
  const sites = new Map<string, Node[]>();
  const add = (site: Node, names: readonly (string | undefined)[]): void => {
    for (const name of new Set(names)) if (name !== undefined) append(sites, name, site);
  };
  for (const call of nodesOf(file, ...CALL_KINDS)) {
    const invocation = invocationOf(compiler, call);
    const given = writtenArguments(invocation);
    const isIntrinsic =
      is(call, "JsxOpeningElement", "JsxSelfClosingElement") && /^[a-z][^.]*$/.test(call.tagName.getText());
    // A method's receiver may carry text too, and a call may mark its function's result as a response.
    const mayCarry =
      receiverOf(compiler, invocation.callee) ||
      is(call.parent, "Decorator") ||
      !given.every((argument) => isFixed(compiler, argument));
    if (mayCarry && !isIntrinsic) add(call, namesOfCallee(compiler, invocation.callee));
    const attribute = attributeSetBy(compiler, call);
    if (attribute) add(call, [attribute.name]);
  }
  for (const node of nodesOf(file, "BinaryExpression")) {
    if (isAssignment(compiler, node) && !isFixed(compiler, node.right)) add(node, [accessedName(compiler, node.left)]);
  }
  for (const node of nodesOf(file, "PropertyAssignment", "ShorthandPropertyAssignment", "JsxAttribute")) {
    const value = is(node, "ShorthandPropertyAssignment") ? node.name : node.initializer;
    if (value && !isFixed(compiler, value)) add(node, [textOfName(compiler, node.name)]);
  }
  sitesByFile.set(file, sites);
  return sites;
}

/** A call that does what an assignment to a property of that name does. */
export interface AttributeSet {
  readonly element: Expression;
  readonly name: string;
  readonly value: Expression;
}

/** The DOM's `setAttribute`, and Angular's `setAttribute` and `setProperty`, which take the element first. */
export function attributeSetBy(compiler: Compiler, call: Node): AttributeSet | undefined {
  if (!compiler.is(call, "CallExpression")) return undefined;
  const method = accessedName(compiler, call.expression);
  if (method !== "setAttribute" && (method !== "setProperty" || call.arguments.length !== 3)) return undefined;
  const [element, key, value] = [receiverOf(compiler, call.expression), ...call.arguments].slice(-3);
  const name = writtenTextOf(compiler, key);
  return element && name !== undefined && value && !isFixed(compiler, value) ? { element, name, value } : undefined;
}

export function isFixed(compiler: Compiler, expression: Expression): boolean {
  const value = unwrap(compiler, expression);
  // A function is no text, but some sinks take the text that it returns.
  if (compiler.is(value, "ArrowFunction")) return !compiler.is(value.body, "TemplateExpression", "BinaryExpression");
  return (
    isFunction(compiler, value) ||
    compiler.is(
      value,
      "StringLiteral",
      "NoSubstitutionTemplateLiteral",
      "NumericLiteral",
      "RegularExpressionLiteral",
    ) ||
    compiler.is(value, "TrueKeyword", "FalseKeyword", "NullKeyword")
  );
}

/** A callee's own name, and the one that it has in its module. */
function namesOfCallee(compiler: Compiler, callee: Expression): (string | undefined)[] {
  const { is } = compiler;
  if (is(callee, "ImportKeyword")) return ["import"];
  const isTagMaker = is(callee, "CallExpression") && is(callee.parent, "TaggedTemplateExpression");
  const named = is(callee, "SuperKeyword")
    ? baseOf(compiler, classAround(compiler, callee))
    : isTagMaker
      ? callee.expression
      : callee;
  if (!named) return [];
  const origin = originOf(compiler, named);
  return [
    accessedName(compiler, named),
    accessedName(compiler, memberBehind(compiler, named)),
    origin && nameOfOrigin(origin),
  ];
}
