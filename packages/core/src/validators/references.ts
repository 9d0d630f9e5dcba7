import { memoized } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf, SourceFile } from "../engine/nodes.ts";
import { defineReferenceSearch } from "../project/references.ts";
import { referencesTo } from "../syntax/scope.ts";
import { contains, declaredName, nameNodeOf, outermostWrapper } from "../syntax/tree.ts";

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

const referencesInProject = defineReferenceSearch("references", () => true);

/** Every use of a function in the program, under whichever name it is imported. Only suggestions need this. */
export const usesOf = memoized((compiler: Compiler, fn: FunctionNode): readonly Expression[] => {
  const known = privateUsesOf(compiler, fn);
  if (known) return known;
  const name = nameNodeOf(compiler, fn);
  const symbol = isAnonymousDefault(compiler, fn)
    ? compiler.exportsOf(fn.getSourceFile()).get("default")
    : name && compiler.symbolOf(name);
  return symbol ? referencesInProject(compiler, symbol) : [];
});

/** The call whose callee a use is. */
export function callAt(compiler: Compiler, use: Expression): NodeOf<"CallExpression"> | undefined {
  const callee = outermostWrapper(compiler, use);
  const { parent } = callee;
  return compiler.is(parent, "CallExpression") && parent.expression === callee ? parent : undefined;
}

/** What a call passes for a parameter. `this` is declared like a parameter, and passed like none. */
export function argumentAtParameter(
  call: NodeOf<"CallExpression">,
  parameter: NodeOf<"Parameter">,
): Expression | undefined {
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
