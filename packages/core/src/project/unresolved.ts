import type { Compiler } from "../engine/compiler.ts";
import type { SourceFile } from "../engine/nodes.ts";

/** The packages and aliases that a file takes names from and that have no types. No rule can see what comes from them. */
export function unresolvedImportsIn(compiler: Compiler, file: SourceFile): string[] {
  const specifiers = file.statements.flatMap((statement) => {
    const specifier =
      compiler.is(statement, "ImportDeclaration") && statement.importClause && statement.moduleSpecifier;
    return specifier && compiler.is(specifier, "StringLiteral") && !specifier.text.startsWith(".") ? specifier : [];
  });
  compiler.prefetch("symbolOf", specifiers);
  return specifiers.filter((specifier) => !compiler.symbolOf(specifier)).map(({ text }) => text);
}
