import type { Span, Syntax } from "../engine/compiler.ts";
import {
  FUNCTION_KINDS,
  type CallNode,
  type CastNode,
  type ClassNode,
  type Expression,
  type FunctionNode,
  type Node,
  type NodeOf,
  type SourceFile,
} from "../engine/nodes.ts";
import { walk } from "../engine/walk.ts";

/** Visits a function's own body, without the functions nested in it. */
export function walkBody(syntax: Syntax, fn: FunctionNode, visit: (node: Node) => void): void {
  if (!fn.body) return;
  walk(fn.body, (node) => {
    visit(node);
    return isFunction(syntax, node) ? "skip" : undefined;
  });
}

export function isFunction({ is }: Syntax, node: Node | undefined): node is FunctionNode {
  return is(node, ...FUNCTION_KINDS);
}

export function findAncestor<T extends Node>(node: Node, test: (ancestor: Node) => ancestor is T): T | undefined;
export function findAncestor(node: Node, test: (ancestor: Node) => boolean): Node | undefined;
export function findAncestor(node: Node, test: (ancestor: Node) => boolean): Node | undefined {
  for (let current = node.parent as Node | undefined; current; current = current.parent) {
    if (test(current)) return current;
  }
  return undefined;
}

export function enclosingFunction(syntax: Syntax, node: Node): FunctionNode | undefined {
  return findAncestor(node, (ancestor) => isFunction(syntax, ancestor));
}

/** The expressions that a function returns; a bare `return` gives none. */
export function returnedExpressions(syntax: Syntax, fn: FunctionNode): Expression[] {
  if (fn.body && !syntax.is(fn.body, "Block")) return [fn.body];
  const returned: Expression[] = [];
  walkBody(syntax, fn, (node) => {
    if (syntax.is(node, "ReturnStatement") && node.expression) returned.push(node.expression);
  });
  return returned;
}

export function skipParentheses({ is }: Syntax, node: Expression): Expression {
  let current = node;
  while (is(current, "ParenthesizedExpression")) current = current.expression;
  return current;
}

const WRAPPERS = [
  "ParenthesizedExpression",
  "AsExpression",
  "TypeAssertionExpression",
  "SatisfiesExpression",
  "NonNullExpression",
] as const;

/** The expression that runs, inside any parentheses, casts, `satisfies` and `!`. */
export function unwrap({ is }: Syntax, node: Expression): Expression {
  let current = node;
  while (is(current, ...WRAPPERS)) current = current.expression;
  return current;
}

/** The reverse of `unwrap`: the outermost expression that has the same value. */
export function outermostWrapper({ is }: Syntax, node: Expression): Expression {
  let current = node;
  while (is(current.parent, ...WRAPPERS)) current = current.parent;
  return current;
}

/** The text of an identifier, a string or a number that is used as a name or key. */
export function textOfName({ is }: Syntax, name: Node | undefined): string | undefined {
  if (is(name, "ComputedPropertyName")) return is(name.expression, "StringLiteral") ? name.expression.text : undefined;
  return is(name, "Identifier", "PrivateIdentifier", "StringLiteral", "NoSubstitutionTemplateLiteral", "NumericLiteral")
    ? name.text
    : undefined;
}

/** The last name in `f`, `a.f` or `a["f"]`. */
export function accessedName(syntax: Syntax, node: Expression): string | undefined {
  const target = unwrap(syntax, node);
  if (syntax.is(target, "Identifier")) return target.text;
  if (syntax.is(target, "PropertyAccessExpression")) return target.name.text;
  if (!syntax.is(target, "ElementAccessExpression")) return undefined;
  return syntax.is(target.argumentExpression, "Identifier") ? undefined : textOfName(syntax, target.argumentExpression);
}

/** A declaration's name. A function or class expression takes that of the variable or property that holds it. */
export function nameNodeOf(syntax: Syntax, declaration: Node): Node | undefined {
  const own = (declaration as { name?: Node }).name;
  if (!syntax.is(declaration, "ArrowFunction", "FunctionExpression", "ClassExpression")) return own;
  const holder = outermostWrapper(syntax, declaration).parent;
  return syntax.is(holder, "VariableDeclaration", "PropertyAssignment", "PropertyDeclaration") ? holder.name : own;
}

export function declaredName(syntax: Syntax, declaration: Node): string | undefined {
  return textOfName(syntax, nameNodeOf(syntax, declaration));
}

/** The function that a declaration is, or holds as its initializer. */
export function functionOf(syntax: Syntax, declaration: Node): FunctionNode | undefined {
  if (isFunction(syntax, declaration)) return declaration;
  if (!syntax.is(declaration, "VariableDeclaration", "PropertyAssignment", "PropertyDeclaration")) return undefined;
  const value = declaration.initializer && unwrap(syntax, declaration.initializer);
  return isFunction(syntax, value) ? value : undefined;
}

export function spanOf(node: Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end && outer.getSourceFile() === inner.getSourceFile();
}

/** The innermost node whose text or leading trivia holds a position. */
export function nodeAt(file: SourceFile, position: number): Node {
  let current: Node = file;
  for (;;) {
    const child: Node | undefined = current.forEachChild((node) =>
      node.pos <= position && position < node.end ? node : undefined,
    );
    if (!child) return current;
    current = child;
  }
}

export function isJavaScript(file: SourceFile): boolean {
  return /\.[cm]?jsx?$/.test(file.fileName);
}

export function isCast({ is }: Syntax, node: Node | undefined): node is CastNode {
  return is(node, "AsExpression", "TypeAssertionExpression");
}

export function argumentsOf({ is }: Syntax, call: CallNode): readonly Expression[] {
  if (!is(call, "TaggedTemplateExpression")) return call.arguments ?? [];
  const { template } = call;
  return [
    template,
    ...(is(template, "TemplateExpression") ? template.templateSpans.map((span) => span.expression) : []),
  ];
}

export function calleeOf(syntax: Syntax, call: CallNode): Expression {
  return unwrap(syntax, syntax.is(call, "TaggedTemplateExpression") ? call.tag : call.expression);
}

/** The `a` of `a.b` or `a[b]`. */
export function receiverOf({ is }: Syntax, access: Node): Expression | undefined {
  return is(access, "PropertyAccessExpression", "ElementAccessExpression") ? access.expression : undefined;
}

/** The `a.b` around an `a`. */
export function accessOn(
  syntax: Syntax,
  receiver: Expression,
): NodeOf<"PropertyAccessExpression" | "ElementAccessExpression"> | undefined {
  const whole = outermostWrapper(syntax, receiver);
  const { parent } = whole;
  const isAccess = syntax.is(parent, "PropertyAccessExpression", "ElementAccessExpression");
  return isAccess && parent.expression === whole ? parent : undefined;
}

/** `a.b.c` for a chain of plain names. */
export function dottedName(syntax: Syntax, node: Expression): string | undefined {
  const target = unwrap(syntax, node);
  if (syntax.is(target, "Identifier")) return target.text;
  if (syntax.is(target, "ThisKeyword")) return "this";
  const receiver = receiverOf(syntax, target);
  const [head, name] = [receiver && dottedName(syntax, receiver), accessedName(syntax, target)];
  return head === undefined || name === undefined ? undefined : `${head}.${name}`;
}

export function isNullish(syntax: Syntax, node: Expression): boolean {
  const value = unwrap(syntax, node);
  return (
    syntax.is(value, "NullKeyword", "VoidExpression") || (syntax.is(value, "Identifier") && value.text === "undefined")
  );
}

export function isAssignment(syntax: Syntax, node: Node): node is NodeOf<"BinaryExpression"> {
  return syntax.is(node, "BinaryExpression") && ASSIGNING_OPERATORS.has(syntax.operatorOf(node));
}

const ASSIGNING_OPERATORS = new Set("= += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??=".split(" "));

export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= test(node);
    return found ? "skip" : undefined;
  });
  return found;
}

export function mentionsName({ is }: Syntax, root: Node | undefined, name: string): boolean {
  return root !== undefined && someNode(root, (node) => is(node, "Identifier") && node.text === name);
}

/** The `a` of `a.b.c`. */
export function rootOf(syntax: Syntax, expression: Expression): Expression {
  let root = unwrap(syntax, expression);
  for (let next = receiverOf(syntax, root); next; next = receiverOf(syntax, root)) root = unwrap(syntax, next);
  return root;
}

/** What follows `extends`. */
export function baseOf(syntax: Syntax, declaration: ClassNode | undefined): Expression | undefined {
  const clause = declaration?.heritageClauses?.find((heritage) => syntax.operatorOf(heritage) === "extends");
  return clause?.types[0]?.expression;
}

/** A decorator can replace what it decorates. */
export function isDecorated({ is }: Syntax, node: Node): boolean {
  const { modifiers = [] } = node as { modifiers?: readonly Node[] };
  return modifiers.some((modifier) => is(modifier, "Decorator"));
}
