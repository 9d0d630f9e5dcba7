import type { Analysis } from "../analysis.ts";
import { memoized } from "../common/memo.ts";
import { isTestFile } from "../config/files.ts";
import type { Sym } from "../engine/compiler.ts";
import type { SourceFile } from "../engine/nodes.ts";
import type { NominalType } from "../nominal/identity/nominal-type.ts";
import { nominalsOf } from "../nominal/identity/nominals.ts";
import { nominalsDeclaredIn } from "../nominal/identity/ownership.ts";
import { fileNamesDeclaring } from "../project/declared-names.ts";
import { defineTextSearch } from "../project/search.ts";
import { isOfKind, unionMembers } from "../syntax/types.ts";

/** The nominal type of this name that a file declares, or that a module it imports from exports. */
export function nominalInReach(analysis: Analysis, file: SourceFile, name: string): NominalType | undefined {
  const { compiler } = analysis;
  const own = file.text.includes(name) ? namedIn(analysis, file, name) : undefined;
  if (own) return own;
  // What the project's own modules export under a name, the project declares or passes on from a package.
  const isMentioned =
    fileNamesDeclaring(compiler, name).length > 0 ||
    fileNamesReexporting(compiler, name).length > 0 ||
    fileNamesReexporting(compiler, "*").length > 0;
  for (const fileName of compiler.importsOf(file)) {
    if (!isMentioned && compiler.originOf(fileName) === "project") continue;
    const symbol = exportsByFileName(analysis, fileName)?.get(name);
    const home = symbol && !isPlainAlias(analysis, symbol) && compiler.sourceFile(compiler.fileNameOf(symbol) ?? "");
    const nominal = home ? namedIn(analysis, home, name) : undefined;
    if (nominal) return nominal;
  }
  return undefined;
}

/** React exports a `Key`, and one look at it spares a search of all React's typings for brands. */
const isPlainAlias = memoized((analysis: Analysis, symbol: Sym): boolean => {
  const { compiler } = analysis;
  const isAlias = compiler
    .declarationsOf(symbol)
    .every((declaration) => compiler.is(declaration, "TypeAliasDeclaration") && !declaration.typeParameters);
  if (!isAlias) return false;
  return unionMembers(compiler, compiler.declaredTypeOf(symbol)).every(
    (member) =>
      isOfKind(compiler, member, "string", "number", "bigint", "literal", "null", "undefined") &&
      nominalsOf(analysis, member).length === 0,
  );
});

const fileNamesReexporting = defineTextSearch("re-exports", (text) =>
  (text.match(/^export (?:type )?(?:\{[^}]*\}|\* from ["'][^.])/gm) ?? []).flatMap(
    (list) => list.match(/[\w$]+|\*/g) ?? [],
  ),
);

const exportsByFileName = memoized(({ compiler }: Analysis, fileName: string) => {
  const file = compiler.sourceFile(fileName);
  return file && compiler.exportsOf(file);
});

/** The nominal types of this name that the project exports, from whichever file. */
export const nominalsNamed = memoized((analysis: Analysis, name: string): readonly NominalType[] => {
  const { compiler, config } = analysis;
  return fileNamesDeclaring(compiler, name)
    .filter((fileName) => !isTestFile(config, fileName))
    .flatMap((fileName) => compiler.sourceFile(fileName) ?? [])
    .filter((file) => declares(file, name) && compiler.exportsOf(file).has(name))
    .flatMap((file) => namedIn(analysis, file, name) ?? []);
});

function namedIn(analysis: Analysis, file: SourceFile, name: string): NominalType | undefined {
  if (analysis.compiler.originOf(file.fileName) === "library" || !declares(file, name)) return undefined;
  return nominalsDeclaredIn(analysis, file).find((nominal) => nominal.name === name);
}

function declares({ text }: SourceFile, name: string): boolean {
  return new RegExp(String.raw`\b(?:type|interface|class|const)\s+${name}\b`).test(text);
}
