import { append } from "../common/lists.ts";
import type { Syntax } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../engine/nodes.ts";
import { walk } from "../engine/walk.ts";
import { oncePerNode } from "../syntax/per-node.ts";
import { bindingOf, identifiersNamed, isReference } from "../syntax/scope.ts";
import { findAncestor, isFunction, textOfName } from "../syntax/tree.ts";
import { isDeclaredName } from "./targets.ts";

/** The function or class member that a `this` belongs to. It stands for that `this` as a declaration does for a name. */
export function ownerOfThis(syntax: Syntax, node: Node): Node | undefined {
  return findAncestor(node, (ancestor) => hasOwnThis(syntax, ancestor));
}

function hasOwnThis(syntax: Syntax, node: Node): boolean {
  return runsApart(syntax, node) && !syntax.is(node, "ArrowFunction");
}

/** Whether the code in a node runs at a time of its own, and not where it is written. */
export function runsApart(syntax: Syntax, node: Node): boolean {
  return isFunction(syntax, node) || syntax.is(node, "PropertyDeclaration", "ClassStaticBlockDeclaration");
}

/** The function, class member or file as a part of which a node runs. */
export function runnerOf(syntax: Syntax, node: Node): Node {
  return findAncestor(node, (ancestor) => runsApart(syntax, ancestor)) ?? node.getSourceFile();
}

/** The runner in which a variable, or a `this`, comes to life. */
export function homeOf(syntax: Syntax, declaration: Node): Node {
  return hasOwnThis(syntax, declaration) ? declaration : runnerOf(syntax, declaration);
}

const mentionsByBinding = oncePerNode((syntax, sameName: readonly NodeOf<"Identifier">[]) => {
  const mentions = new Map<Node | undefined, Expression[]>();
  for (const identifier of sameName) {
    if (isReference(syntax, identifier) || isDeclaredName(syntax, identifier))
      append(mentions, bindingOf(syntax, identifier), identifier);
  }
  return mentions;
});

/** Every mention of a variable, its declarations included; for a function or a class member, each of its `this`. */
export function mentionsOf(syntax: Syntax, declaration: Node): readonly Expression[] {
  const { name } = declaration as { name?: Node };
  if (!hasOwnThis(syntax, declaration)) {
    if (!syntax.is(name, "Identifier")) return [];
    return mentionsByBinding(syntax, identifiersNamed(syntax, name.getSourceFile(), name.text)).get(declaration) ?? [];
  }
  return thisMentionsOf(syntax, declaration);
}

const thisMentionsOf = oncePerNode((syntax, owner: Node): readonly Expression[] => {
  const mentions: Expression[] = [];
  walk(owner, (node) => {
    if (syntax.is(node, "ThisKeyword")) mentions.push(node);
    return node !== owner && hasOwnThis(syntax, node) ? "skip" : undefined;
  });
  return mentions;
});

/** The variable declaration or parameter whose pattern holds a binding. */
export function rootDeclarationOf({ is }: Syntax, binding: Node): Node {
  let root = binding;
  while (is(root, "BindingElement")) root = root.parent.parent;
  return root;
}

/** Whether a variable gets its first value as its scope is entered: a parameter, a caught error or `this`. */
export function isBoundOnEntry(syntax: Syntax, declaration: Node): boolean {
  const root = rootDeclarationOf(syntax, declaration);
  return !syntax.is(root, "VariableDeclaration") || syntax.is(root.parent, "CatchClause");
}

/** The parameters that take arguments: all but a declared `this`. */
export function parametersOf(syntax: Syntax, fn: FunctionNode): NodeOf<"Parameter">[] {
  return fn.parameters.filter(({ name }) => textOfName(syntax, name) !== "this");
}
