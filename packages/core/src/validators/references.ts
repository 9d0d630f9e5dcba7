import type { Compiler } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, FunctionNode, Node, NodeOf, SourceFile } from "../compiler/nodes.ts";
import { identifiersNamed, referencesTo } from "../compiler/scope.ts";
import { contains, declaredName, nameNodeOf, outermostWrapper } from "../compiler/tree.ts";
import { defineKeyedSearch, type ProgramFiles } from "../project/search.ts";

/** The declaration that gives a function its name: itself, or the variable or property that holds it. */
export function holderOf(compiler: Compiler, fn: FunctionNode): Node {
  return nameNodeOf(compiler, fn)?.parent ?? fn;
}

export function isAnonymousDefault(compiler: Compiler, fn: FunctionNode): boolean {
  return !nameNodeOf(compiler, fn) && compiler.is(fn.parent, "ExportAssignment", "SourceFile");
}

/** The word that an import of a file ends in. */
export function stemOf({ fileName }: SourceFile): string {
  return /([^/]+?)(?:\/index)?\.\w+$/.exec(fileName)?.[1] ?? "";
}

/** Every use of a function, or `undefined` when other files can use it too. */
export function privateUsesOf(compiler: Compiler, fn: FunctionNode): readonly Expression[] | undefined {
  const { is, hasModifier } = compiler;
  const holder = holderOf(compiler, fn);
  if (is(holder, "FunctionDeclaration", "VariableDeclaration")) {
    const uses = referencesTo(compiler, holder);
    const isExported =
      hasModifier(holder, "export") || uses.some(({ parent }) => is(parent, "ExportSpecifier", "ExportAssignment"));
    return isExported ? undefined : uses;
  }
  const name = declaredName(compiler, fn) ?? "";
  if (!hasModifier(holder, "private") && !name.startsWith("#")) return undefined;
  return compiler
    .nodesOf(fn.getSourceFile(), "PropertyAccessExpression")
    .filter((access) => access.name.text === name && contains(holder.parent, access));
}

/** Every use of a function in the program, under whichever name it is imported. Only suggestions need this. */
export const usesOf = memoized((compiler: Compiler, fn: FunctionNode): readonly Expression[] => {
  const { is } = compiler;
  const known = privateUsesOf(compiler, fn);
  if (known) return known;
  const [file, holder, nameNode] = [fn.getSourceFile(), holderOf(compiler, fn), nameNodeOf(compiler, fn)];
  const byDefault = compiler.exportsOf(file).get("default");
  const symbol = nameNode ? compiler.symbolOf(nameNode) : isAnonymousDefault(compiler, fn) ? byDefault : undefined;
  if (!symbol) return [];

  const declarations = [holder, ...compiler.declarationsOf(symbol)];
  const names = new Set([...(nameNode ? [nameNode.getText()] : []), ...(symbol === byDefault ? ["default"] : [])]);
  for (const name of symbol === byDefault ? defaultNamesNear(compiler, stemOf(file)) : []) names.add(name);
  const uses = new Set<Expression>();
  for (const name of names) {
    const { byDeclaration, takenApart, indexed } = mentionsOf(compiler, name);
    for (const access of indexed) uses.add(access);
    for (const identifier of [...takenApart, ...declarations.flatMap((each) => byDeclaration.get(each) ?? [])]) {
      const { parent } = identifier;
      if (identifier === nameNode) continue;
      if (is(parent, "ImportSpecifier", "ExportSpecifier")) names.add(parent.name.text);
      else if (is(parent, "PropertyAccessExpression") && parent.name === identifier) uses.add(parent);
      else if (!is(parent, "ImportClause", "ExportAssignment")) uses.add(identifier);
    }
  }
  return [...uses];
});

/** Sorted once for all the functions of one name. A method has a symbol for each type that it is seen through. */
const mentionsOf = defineKeyedSearch({
  name: "references",
  find: findMentions,
  facts: ({ byDeclaration, takenApart, indexed }) => [
    [...byDeclaration].map(([declaration, names]) => [declaration, names.map(({ parent }) => parent)]),
    takenApart.map(({ parent }) => parent),
    indexed,
  ],
});

interface Mentions {
  readonly byDeclaration: ReadonlyMap<Node, readonly NodeOf<"Identifier">[]>;
  readonly takenApart: readonly NodeOf<"Identifier">[];
  readonly indexed: readonly Expression[];
}

function findMentions(program: ProgramFiles, compiler: Compiler, name: string): Mentions {
  const { is } = compiler;
  const byDeclaration = new Map<Node, NodeOf<"Identifier">[]>();
  const files = program.mentioning(name);
  const named = files.flatMap((file) => identifiersNamed(compiler, file, name));
  compiler.prefetch("symbolOf", named);
  for (const identifier of named) {
    const symbol = compiler.symbolOf(identifier);
    if (!symbol || compiler.originOf(compiler.fileNameOf(symbol) ?? "") !== "project") continue;
    for (const declaration of compiler.declarationsOf(symbol)) {
      const others = byDeclaration.get(declaration);
      if (others) others.push(identifier);
      else byDeclaration.set(declaration, [identifier]);
    }
  }
  // `const { check } = rules` declares a symbol of its own.
  const takenApart = named.filter(
    ({ parent }) => is(parent, "BindingElement") && is(parent.parent, "ObjectBindingPattern"),
  );
  const indexed = files
    .flatMap((file) => compiler.nodesOf(file, "ElementAccessExpression"))
    .filter(({ argumentExpression: key }) => is(key, "StringLiteral") && key.text === name);
  return { byDeclaration, takenApart, indexed };
}

/** The names of the default imports in the files that mention a file's stem. */
const defaultNamesNear = defineKeyedSearch({
  name: "default-imports",
  find: (files, compiler, stem) =>
    files
      .mentioning(stem)
      .flatMap((file) => compiler.nodesOf(file, "ImportClause").flatMap(({ name }) => name?.text ?? [])),
});

/** The call whose callee a use is. */
export function callAt(compiler: Compiler, use: Expression): NodeOf<"CallExpression"> | undefined {
  const callee = outermostWrapper(compiler, use);
  const { parent } = callee;
  return compiler.is(parent, "CallExpression") && parent.expression === callee ? parent : undefined;
}

/** What a call passes for a parameter. `this` is declared like a parameter, and passed like none. */
export function argumentFor(call: NodeOf<"CallExpression">, parameter: NodeOf<"Parameter">): Expression | undefined {
  const parameters = parameter.parent.parameters.filter(({ name }) => name.getText() !== "this");
  return call.arguments[parameters.indexOf(parameter)];
}

export function isOverloaded(compiler: Compiler, fn: FunctionNode): boolean {
  if (!compiler.is(fn, "FunctionDeclaration", "MethodDeclaration")) return false;
  const name = declaredName(compiler, fn);
  const isOverload = (other: Node): boolean =>
    other !== fn && compiler.kindOf(other) === compiler.kindOf(fn) && declaredName(compiler, other) === name;
  return fn.parent.forEachChild(isOverload) ?? false;
}
