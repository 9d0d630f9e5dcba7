import type { Compiler } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, FunctionNode, Node, NodeOf, SourceFile } from "../compiler/nodes.ts";
import { identifiersNamed, referencesTo } from "../compiler/scope.ts";
import { filesMentioning } from "../compiler/search.ts";
import { contains, declaredName, nameNodeOf, outermostWrapper } from "../compiler/tree.ts";

/** The declaration that gives a function its name: itself, or the variable or property that holds it. */
export function holderOf(compiler: Compiler, fn: FunctionNode): Node {
  return nameNodeOf(compiler, fn)?.parent ?? fn;
}

export function projectFilesMentioning(compiler: Compiler, word: string): readonly SourceFile[] {
  return filesMentioning(compiler, word).filter(({ fileName }) => compiler.originOf(fileName) === "project");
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
  const nameNode = nameNodeOf(compiler, fn);
  const symbol = !known && nameNode && compiler.symbolOf(nameNode);
  if (!symbol) return known ?? [];

  const isDefault = compiler.exportsOf(fn.getSourceFile()).get("default") === symbol;
  const names = new Set([nameNode.getText(), ...(isDefault ? defaultNamesOf(compiler, fn.getSourceFile()) : [])]);
  // A method has a symbol for each type that it is seen through.
  const refersToIt = (identifier: Node): boolean => {
    const other = compiler.symbolOf(identifier);
    if (!other || compiler.fileNameOf(other) !== fn.getSourceFile().fileName) return false;
    return compiler.declarationsOf(other).includes(nameNode.parent);
  };
  const uses: Expression[] = [];
  for (const name of names) {
    const named = projectFilesMentioning(compiler, name).flatMap((file) => identifiersNamed(compiler, file, name));
    compiler.prefetch("symbolOf", named);
    for (const identifier of named) {
      const { parent } = identifier;
      // `const { check } = rules` declares a symbol of its own.
      const isTakenApart = is(parent, "BindingElement") && is(parent.parent, "ObjectBindingPattern");
      if (identifier === nameNode || (!isTakenApart && !refersToIt(identifier))) continue;
      if (is(parent, "ImportSpecifier", "ExportSpecifier")) names.add(parent.name.text);
      else if (is(parent, "PropertyAccessExpression") && parent.name === identifier) uses.push(parent);
      else if (!is(parent, "ImportClause", "ExportAssignment")) uses.push(identifier);
    }
  }
  return uses;
});

function defaultNamesOf(compiler: Compiler, file: SourceFile): string[] {
  const stem = /([^/]+?)(?:\/index)?\.\w+$/.exec(file.fileName)?.[1] ?? "";
  const importers = projectFilesMentioning(compiler, stem);
  return [
    "default",
    ...importers.flatMap((each) => compiler.nodesOf(each, "ImportClause").flatMap(({ name }) => name?.text ?? [])),
  ];
}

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
