import type { Syntax } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import { oncePerNode } from "../syntax/per-node.ts";
import { bindingOf, identifiersNamed, referencesTo } from "../syntax/scope.ts";
import { contains, isAssignment, outermostWrapper } from "../syntax/tree.ts";

/**
 * What gives an expression a new value: the assignment, `++`, `--` or `delete`, or the head of a `for…of` or `for…in`.
 * The expression may sit in a destructuring pattern.
 */
export function assignmentTo(syntax: Syntax, target: Expression): Node | undefined {
  const { is } = syntax;
  let node: Node = outermostWrapper(syntax, target);
  while (
    is(node.parent, "ArrayLiteralExpression", "ObjectLiteralExpression", "SpreadElement", "SpreadAssignment") ||
    (is(node.parent, "ShorthandPropertyAssignment") && node.parent.name === node) ||
    (is(node.parent, "PropertyAssignment") && node.parent.initializer === node)
  ) {
    node = node.parent;
  }
  const { parent } = node;
  if (isAssignment(syntax, parent)) return parent.left === node ? parent : undefined;
  if (is(parent, "ForOfStatement", "ForInStatement")) return parent.initializer === node ? node : undefined;
  return isIncrement(syntax, parent) || is(parent, "DeleteExpression") ? parent : undefined;
}

/** Whether an expression is assigned to, in whichever way, or deleted. */
export function isWritten(syntax: Syntax, target: Expression): boolean {
  return assignmentTo(syntax, target) !== undefined;
}

/** Whether a node is a `++` or a `--`. */
export function isIncrement(syntax: Syntax, node: Node): boolean {
  if (!syntax.is(node, "PrefixUnaryExpression", "PostfixUnaryExpression")) return false;
  const operator = syntax.operatorOf(node);
  return operator === "++" || operator === "--";
}

/** Whether a variable, a parameter or a function's name is ever given another value, by a second `var` too. */
export const isReassigned = oncePerNode((syntax, declaration: Node): boolean => {
  const kind = syntax.variableKindOf(declaration);
  if (kind === "const") return false;
  if (kind === "var" && declarationsOfVar(syntax, declaration).length > 1) return true;
  return referencesTo(syntax, declaration).some((use) => isWritten(syntax, use));
});

function declarationsOfVar(syntax: Syntax, declaration: Node): Node[] {
  const { name } = declaration as { name?: Node };
  if (!syntax.is(name, "Identifier")) return [];
  const binding = bindingOf(syntax, name);
  return identifiersNamed(syntax, name.getSourceFile(), name.text).filter(
    (other) => isDeclaredName(syntax, other) && bindingOf(syntax, other) === binding,
  );
}

/** Whether an identifier is the name that a variable or a binding element declares. */
export function isDeclaredName({ is }: Syntax, name: Node): boolean {
  return is(name.parent, "VariableDeclaration", "BindingElement") && name.parent.name === name;
}

/** The `b` of a plain `a = b`, or of `a ??= b` and its like, given the `a`. */
export function valueAssignedTo(syntax: Syntax, target: Expression): Expression | undefined {
  const { parent } = outermostWrapper(syntax, target);
  if (!isAssignment(syntax, parent) || !contains(parent.left, target)) return undefined;
  return ["=", "??=", "||=", "&&="].includes(syntax.operatorOf(parent)) ? parent.right : undefined;
}
