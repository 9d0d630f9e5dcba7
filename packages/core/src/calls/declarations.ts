import type { Compiler, Syntax } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, Node, SourceFile } from "../compiler/nodes.ts";
import { bindingOf, declarationsBehind } from "../compiler/scope.ts";
import { isAssignment, unwrap } from "../compiler/tree.ts";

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

/** The declarations behind a name. An import is asked about once, however often it is used. */
export function declarationsOfReference(compiler: Compiler, expression: Expression): readonly Node[] {
  const target = unwrap(compiler, expression);
  const binding = compiler.is(target, "Identifier") ? bindingOf(compiler, target) : undefined;
  const isImport = compiler.is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport");
  return declarationsOfName(compiler, (isImport ? binding.name : undefined) ?? target);
}

const declarationsOfName = memoized(declarationsBehind);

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
  return declarationsOfReference(compiler, expression).filter((declaration) => isOwnSource(compiler, declaration));
}
