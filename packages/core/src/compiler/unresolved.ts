import type { Compiler } from "./compiler.ts";
import { oncePer } from "./memo.ts";
import type { SourceFile } from "./nodes.ts";

const askedNames = oncePer<Compiler, Set<string>>(() => new Set());

/**
 * The packages and aliases that a file takes names from and that have no types. No rule can see what comes from
 * them. Each is asked about, and given, once in a program.
 */
export function unresolvedImportsIn(compiler: Compiler, file: SourceFile): string[] {
  const asked = askedNames(compiler);
  const specifiers = file.statements.flatMap((statement) => {
    const specifier =
      compiler.is(statement, "ImportDeclaration") && statement.importClause && statement.moduleSpecifier;
    if (!specifier || !compiler.is(specifier, "StringLiteral") || asked.has(specifier.text)) return [];
    asked.add(specifier.text);
    return specifier.text.startsWith(".") ? [] : specifier;
  });
  compiler.prefetch("symbolOf", specifiers);
  return specifiers.filter((specifier) => !compiler.symbolOf(specifier)).map(({ text }) => text);
}
