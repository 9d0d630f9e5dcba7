import { memoized } from "../common/memo.ts";
import type { Compiler, Syntax } from "../engine/compiler.ts";
import type { Expression, Node, SourceFile } from "../engine/nodes.ts";
import { bindingOf, declarationsBehind } from "../syntax/scope.ts";
import { isAssignment } from "../syntax/tree.ts";

/** The expression that a declaration holds. In JavaScript, `exports.a = …` is a declaration too. */
export function valueGivenBy(syntax: Syntax, declaration: Node): Expression | undefined {
  const { is } = syntax;
  if (is(declaration, "ExportAssignment")) return declaration.expression;
  if (is(declaration, "ShorthandPropertyAssignment")) return declaration.name;
  if (is(declaration, "PropertyAssignment", "PropertyDeclaration", "EnumMember")) return declaration.initializer;
  const assignment = is(declaration, "PropertyAccessExpression", "ElementAccessExpression")
    ? declaration.parent
    : declaration;
  return isAssignment(syntax, assignment) ? assignment.right : undefined;
}

/** Whether a node is code of the project's, and no mere typing. */
export function isOwnSource(compiler: Compiler, node: Node): boolean {
  const { fileName, isDeclarationFile } = node.getSourceFile();
  return !isDeclarationFile && compiler.originOf(fileName) === "project";
}

export const projectImportsOf = memoized((compiler: Compiler, file: SourceFile): readonly SourceFile[] =>
  compiler
    .importsOf(file)
    .filter((fileName) => compiler.originOf(fileName) === "project" && !fileName.endsWith(".json"))
    .flatMap((fileName) => compiler.sourceFile(fileName) ?? []),
);

/** The declarations behind a name that are the project's own code. */
export function ownDeclarationsOf(compiler: Compiler, expression: Expression): readonly Node[] {
  return declarationsBehind(compiler, expression).filter((declaration) => isOwnSource(compiler, declaration));
}

/** Asks, in one trip, for the symbols that `declarationsBehind` will need for these callees. */
export function prefetchCallees(compiler: Compiler, callees: readonly Expression[]): void {
  const { is } = compiler;
  const names = callees.flatMap((callee): Node | [] => {
    if (is(callee, "PropertyAccessExpression")) return callee.name;
    if (!is(callee, "Identifier")) return [];
    const binding = bindingOf(compiler, callee);
    if (is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport")) return binding.name ?? callee;
    return is(binding, "Parameter", "VariableDeclaration", "BindingElement", "FunctionDeclaration") ? [] : callee;
  });
  compiler.prefetch("symbolOf", names);
}
