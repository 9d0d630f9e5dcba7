import { frozenBy } from "../code/aliases.ts";
import { valueAssignedTo } from "../code/targets.ts";
import { append } from "../common/lists.ts";
import type { Syntax } from "../engine/compiler.ts";
import type { ClassNode, Expression, FunctionNode, Node, NodeOf, SourceFile } from "../engine/nodes.ts";
import { oncePerNode } from "../syntax/per-node.ts";
import { bindingOf, identifiersNamed, isReference, referencesTo } from "../syntax/scope.ts";
import { accessedName, declaredName, enclosingFunction, outermostWrapper, unwrap } from "../syntax/tree.ts";
import { invocationOf } from "./invocations.ts";
import { loadedModuleOf } from "./modules.ts";
import { boundFunctionOf } from "./origins.ts";

/** What the code around an expression does with its value, as far as that can lead to a call of it. */
export type ValueUse =
  | { readonly kind: "called" | "indexed" | "argument"; readonly node: Node }
  | { readonly kind: "kept"; readonly declaration: Node }
  /** It becomes a property or an export that has no declaration of its own. */
  | { readonly kind: "named"; readonly name: string | undefined }
  | { readonly kind: "passed on"; readonly to: Expression }
  | { readonly kind: "returned"; readonly by: FunctionNode }
  | { readonly kind: "listed"; readonly list: Expression }
  | { readonly kind: "extended"; readonly subclass: ClassNode };

export function useOf(syntax: Syntax, expression: Expression): ValueUse | undefined {
  const { is } = syntax;
  const value = outermostWrapper(syntax, expression);
  const { parent } = value;
  if (is(parent, "CallExpression") && frozenBy(syntax, parent) === value) return { kind: "passed on", to: parent };
  if (is(parent, "CallExpression", "NewExpression"))
    return { kind: parent.expression === value ? "called" : "argument", node: parent };
  if (is(parent, "TaggedTemplateExpression", "JsxOpeningElement", "JsxSelfClosingElement"))
    return { kind: "called", node: parent };
  if (is(parent, "PropertyAccessExpression")) return reflectiveUseOf(syntax, parent);
  if (is(parent, "ElementAccessExpression"))
    return parent.expression === value ? { kind: "indexed", node: parent } : undefined;
  if (is(parent, "VariableDeclaration", "PropertyDeclaration", "PropertyAssignment", "ShorthandPropertyAssignment"))
    return { kind: "kept", declaration: parent };
  if (is(parent, "JsxExpression") && is(parent.parent, "JsxAttribute"))
    return { kind: "kept", declaration: parent.parent };
  if (is(parent, "ExportAssignment")) return { kind: "named", name: "default" };
  if (is(parent, "ExportSpecifier")) return { kind: "named", name: parent.name.text };
  if (is(parent, "ArrayLiteralExpression")) return { kind: "listed", list: parent };
  if (is(parent, "ExpressionWithTypeArguments") && is(parent.parent.parent, "ClassDeclaration", "ClassExpression"))
    return { kind: "extended", subclass: parent.parent.parent };
  if (is(parent, "ReturnStatement", "ArrowFunction")) {
    const by = enclosingFunction(syntax, value);
    return by && { kind: "returned", by };
  }
  if (is(parent, "BinaryExpression")) return useAsOperand(syntax, value, parent);
  const isPassedOn =
    is(parent, "AwaitExpression") || (is(parent, "ConditionalExpression") && parent.condition !== value);
  return isPassedOn ? { kind: "passed on", to: parent } : undefined;
}

function reflectiveUseOf(syntax: Syntax, access: NodeOf<"PropertyAccessExpression">): ValueUse | undefined {
  const call = access.parent;
  if (!syntax.is(call, "CallExpression") || call.expression !== access) return undefined;
  if (boundFunctionOf(syntax, call)) return { kind: "passed on", to: call };
  return invocationOf(syntax, call).callee === access ? undefined : { kind: "called", node: call };
}

function useAsOperand(syntax: Syntax, value: Expression, operation: NodeOf<"BinaryExpression">): ValueUse | undefined {
  if (["&&", "||", "??", ","].includes(syntax.operatorOf(operation))) return { kind: "passed on", to: operation };
  if (valueAssignedTo(syntax, operation.left) !== value) return undefined;
  const target = unwrap(syntax, operation.left);
  const binding = syntax.is(target, "Identifier") ? bindingOf(syntax, target) : undefined;
  return binding ? { kind: "kept", declaration: binding } : { kind: "named", name: exportedName(syntax, target) };
}

/** The name by which other files know the target of an assignment. */
export function exportedName(syntax: Syntax, target: Expression): string | undefined {
  const name = accessedName(syntax, target);
  return name === "exports" ? "default" : name;
}

/** A call, a `new` or a JSX element that is given a value, and where in its arguments. */
export interface Handover {
  readonly call: NodeOf<"CallExpression" | "NewExpression" | "JsxOpeningElement" | "JsxSelfClosingElement">;
  readonly argument: Expression;
  /** The keys from the argument to the value, when that is written inside an object. */
  readonly path: readonly string[];
}

export function handoverOf(syntax: Syntax, value: Node): Handover | undefined {
  const { is } = syntax;
  const path: string[] = [];
  let node = is(value, "MethodDeclaration") ? value : outermostWrapper(syntax, value as Expression);
  for (;;) {
    const holder = is(node.parent, "JsxExpression") ? node.parent.parent : node.parent;
    const member = is(node, "MethodDeclaration") ? node : holder;
    if (
      !is(member.parent, "ObjectLiteralExpression", "JsxAttributes") ||
      is(member, "SpreadAssignment", "JsxSpreadAttribute")
    )
      break;
    path.unshift(declaredName(syntax, member) ?? "*");
    node = outermostWrapper(syntax, member.parent);
  }
  const call = node.parent;
  const isGiven = is(call, "CallExpression", "NewExpression")
    ? call.expression !== node
    : is(call, "JsxOpeningElement", "JsxSelfClosingElement") && is(node, "JsxAttributes");
  return isGiven ? { call: call as Handover["call"], argument: node as Expression, path } : undefined;
}

/** The places where a file reads a property, an import or a global that has this name outside the file. */
export function outsideMentionsOf(syntax: Syntax, file: SourceFile, name: string): readonly Node[] {
  const { is } = syntax;
  const spelled = identifiersNamed(syntax, file, name);
  const unspelled = unspelledNamesIn(syntax, file).get(name) ?? [];
  if (spelled.length === 0) return unspelled;
  const mentions = spelled.flatMap((identifier): Node | [] => {
    const { parent } = identifier;
    if (is(parent, "PropertyAccessExpression") && parent.name === identifier) return parent;
    if (
      is(parent, "ImportSpecifier", "ExportSpecifier", "BindingElement") &&
      (parent.propertyName ?? parent.name) === identifier
    )
      return parent;
    return isReference(syntax, identifier) && !bindingOf(syntax, identifier) ? identifier : [];
  });
  return [...mentions, ...unspelled];
}

/** Those that no identifier spells: a default import, `a["b"]`, and a `#private` name. */
const unspelledNamesIn = oncePerNode((syntax, file: SourceFile): ReadonlyMap<string, readonly Node[]> => {
  const { is, nodesOf } = syntax;
  const names = new Map<string, Node[]>();
  for (const access of nodesOf(file, "ElementAccessExpression")) {
    const name = accessedName(syntax, access);
    if (name !== undefined) append(names, name, access);
  }
  for (const { text, parent } of nodesOf(file, "PrivateIdentifier")) {
    if (is(parent, "PropertyAccessExpression")) append(names, text, parent);
  }
  for (const node of nodesOf(file, "ImportClause", "ImportEqualsDeclaration"))
    if (node.name) append(names, "default", node);
  for (const node of file.text.includes("require(") ? nodesOf(file, "VariableDeclaration") : []) {
    if (is(node.initializer, "CallExpression") && loadedModuleOf(syntax, node.initializer))
      append(names, "default", node);
  }
  return names;
});

/** The expressions that stand for one of those places. */
export function valuesNamedBy(syntax: Syntax, mention: Node): readonly Expression[] {
  const isRead = syntax.is(mention, "Identifier", "PropertyAccessExpression", "ElementAccessExpression");
  return isRead ? [mention] : syntax.is(mention, "ExportSpecifier") ? [] : referencesTo(syntax, mention);
}
