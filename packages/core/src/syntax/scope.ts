import { append } from "../common/lists.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler, Syntax } from "../engine/compiler.ts";
import type { Expression, Node, NodeOf, SourceFile } from "../engine/nodes.ts";
import { oncePerNode } from "./per-node.ts";
import { findAncestor, isFunction, isJavaScript, unwrap } from "./tree.ts";

type Identifier = NodeOf<"Identifier">;

/** For each name in a file, the declaration that each scope gives it. */
type Scopes = Map<string, Map<Node, Node>>;

const scopesByFile = new WeakMap<SourceFile, Scopes>();
const identifiersByFile = new WeakMap<SourceFile, Map<string, Identifier[]>>();

/**
 * The declaration in the same file that a value's name refers to: a variable, parameter, binding element, function,
 * class, enum, namespace or import. Globals have none. It needs no checker, so ask it first.
 */
export function bindingOf(syntax: Syntax, identifier: Identifier): Node | undefined {
  const byScope = scopesOf(syntax, identifier.getSourceFile()).get(identifier.text);
  // Few functions run more often, so this one makes no closure.
  for (let scope = byScope && (identifier.parent as Node | undefined); scope; scope = scope.parent) {
    const declaration = byScope?.get(scope);
    if (declaration) return declaration;
  }
  return undefined;
}

/** The uses in its own file of a declaration that `bindingOf` can give. */
export function referencesTo(syntax: Syntax, declaration: Node): readonly Identifier[] {
  const { name } = declaration as { name?: Node };
  if (!syntax.is(name, "Identifier")) return [];
  const byBinding = referencesByBinding(syntax, identifiersNamed(syntax, name.getSourceFile(), name.text));
  return byBinding.get(bindingOf(syntax, name)) ?? [];
}

const referencesByBinding = oncePerNode((syntax, sameName: readonly Identifier[]) => {
  const references = new Map<Node | undefined, Identifier[]>();
  for (const identifier of sameName) {
    if (isReference(syntax, identifier)) append(references, bindingOf(syntax, identifier), identifier);
  }
  return references;
});

export function identifiersNamed(syntax: Syntax, file: SourceFile, name: string): readonly Identifier[] {
  let byName = identifiersByFile.get(file);
  if (!byName) {
    identifiersByFile.set(file, (byName = new Map<string, Identifier[]>()));
    for (const identifier of syntax.nodesOf(file, "Identifier")) {
      const sameName = byName.get(identifier.text);
      if (sameName) sameName.push(identifier);
      else byName.set(identifier.text, [identifier]);
    }
  }
  return byName.get(name) ?? [];
}

/** Whether an identifier uses a name in scope, as opposed to declaring one or naming a member. */
export function isReference({ is }: Syntax, identifier: Identifier): boolean {
  const { parent } = identifier;
  if (is(parent, "ShorthandPropertyAssignment")) return true;
  if (is(parent, "ExportSpecifier")) return (parent.propertyName ?? parent.name) === identifier;
  if (is(parent, "QualifiedName")) return parent.left === identifier;
  const { name, propertyName } = parent as { name?: Node; propertyName?: Node };
  return name !== identifier && propertyName !== identifier;
}

/** The declarations that `f`, `a.f` or an imported name refers to, in whichever file they are. */
export function declarationsBehind(compiler: Compiler, expression: Expression): readonly Node[] {
  const target = unwrap(compiler, expression);
  const binding = compiler.is(target, "Identifier") ? bindingOf(compiler, target) : undefined;
  // An import is asked about once, however often it is used.
  const isImport = compiler.is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport");
  return declarationsOfName(compiler, (isImport ? binding.name : undefined) ?? target);
}

const declarationsOfName = memoized((compiler: Compiler, target: Expression): readonly Node[] => {
  const { is } = compiler;
  if (is(target, "Identifier")) {
    const binding = bindingOf(compiler, target);
    // In JavaScript a variable can be an import, and a function without a body is one of several overloads.
    const isWhole =
      is(binding, "Parameter") ||
      (is(binding, "FunctionDeclaration") && binding.body !== undefined) ||
      (is(binding, "VariableDeclaration", "BindingElement") && !isJavaScript(target.getSourceFile()));
    if (binding && isWhole) return [binding];
  }
  const name = is(target, "PropertyAccessExpression")
    ? target.name
    : is(target, "ElementAccessExpression")
      ? is(target.argumentExpression, "StringLiteral") && target.argumentExpression
      : is(target, "Identifier") && target;
  const symbol = name ? compiler.symbolOf(name) : undefined;
  return symbol ? compiler.declarationsOf(symbol) : [];
});

const DECLARING_KINDS = [
  "Parameter",
  "VariableDeclaration",
  "BindingElement",
  "FunctionDeclaration",
  "ClassDeclaration",
  "EnumDeclaration",
  "ImportClause",
  "ImportSpecifier",
  "NamespaceImport",
  "ImportEqualsDeclaration",
  "ModuleDeclaration",
  "FunctionExpression",
  "ClassExpression",
] as const;

function scopesOf(syntax: Syntax, file: SourceFile): Scopes {
  const known = scopesByFile.get(file);
  if (known) return known;
  const scopes: Scopes = new Map();
  for (const declaration of syntax.nodesOf(file, ...DECLARING_KINDS)) {
    const { name } = declaration;
    if (!syntax.is(name, "Identifier")) continue;
    const scope = scopeOf(syntax, declaration) ?? file;
    const byScope = scopes.get(name.text) ?? new Map<Node, Node>();
    if (!byScope.has(scope)) byScope.set(scope, declaration);
    scopes.set(name.text, byScope);
  }
  scopesByFile.set(file, scopes);
  return scopes;
}

function scopeOf(syntax: Syntax, declaration: Node): Node | undefined {
  const { is } = syntax;
  if (is(declaration, "FunctionExpression", "ClassExpression")) return declaration;
  let root = declaration;
  while (is(root, "BindingElement")) root = root.parent.parent;
  if (is(root, "Parameter") || is(root.parent, "CatchClause")) return root.parent;
  if (syntax.variableKindOf(root) === "var") {
    return findAncestor(root, (node) => isFunction(syntax, node) || is(node, "ModuleBlock"));
  }
  return findAncestor(root, (node) =>
    is(node, "Block", "ModuleBlock", "CaseBlock", "ForStatement", "ForInStatement", "ForOfStatement"),
  );
}

/** Whether a file has an `import` or an `export`, so that what it declares is its own. */
export function isModule({ is, hasModifier }: Syntax, file: SourceFile): boolean {
  return file.statements.some(
    (statement) =>
      is(statement, "ImportDeclaration", "ImportEqualsDeclaration", "ExportDeclaration", "ExportAssignment") ||
      hasModifier(statement, "export"),
  );
}
