import type { Analysis } from "../analysis.ts";
import { dependsOn, entriesOf, isSamePackage, packageAround } from "../config/workspace.ts";
import type { SourceFile } from "../engine/nodes.ts";
import { importEdits, type WantedImport } from "./imports.ts";

/** Like `importEdits`, but another package is imported by its name, and never by a path into it. */
export function importInWorkspace(
  analysis: Analysis,
  file: SourceFile,
  wanted: WantedImport,
): ReturnType<typeof importEdits> {
  const { compiler } = analysis;
  if (isSamePackage(analysis, file.fileName, wanted.from.fileName)) return importEdits(compiler, file, wanted);
  return importEdits(compiler, file, { ...wanted, specifier: specifierFor(analysis, file, wanted) ?? false });
}

/** An entry point that exports the name, of a package that the file's own package depends on. */
function specifierFor(
  { compiler, config: { host } }: Analysis,
  file: SourceFile,
  { name, from }: WantedImport,
): string | undefined {
  const [own, other] = [file, from].map(({ fileName }) => host && packageAround(host, fileName));
  if (!host || !own || other?.name === undefined || !dependsOn(own, other.name)) return undefined;
  const symbol = compiler.exportsOf(from).get(name);
  const exportsIt = (fileName: string): boolean => {
    const entry = compiler.sourceFile(fileName);
    return !!entry && compiler.exportsOf(entry).get(name) === symbol;
  };
  return entriesOf(host, other).find(({ specifier, files }) => !specifier.includes("*") && files.some(exportsIt))
    ?.specifier;
}
