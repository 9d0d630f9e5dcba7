import type { Analysis } from "../analysis.ts";
import { projectImportsOf } from "../calls/declarations.ts";
import { reachableFrom } from "../common/graphs.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { SourceFile } from "../engine/nodes.ts";
import { mentions } from "../project/words.ts";
import { packageOf } from "../syntax/packages.ts";
import { chooseAmong, type Choice } from "./choose.ts";
import type { Need } from "./need.ts";

/** A dependency often keeps its types in one file and their parsers in another. This is one that it exports. */
export function packageParser(analysis: Analysis, need: Need): Choice | undefined {
  const { compiler } = analysis;
  const { at, nominal } = need;
  const owner = packageOf(nominal.file.fileName);
  if (!at || owner === undefined) return undefined;
  const exported = dependenciesOf(compiler, at.getSourceFile())
    .filter((fileName) => packageOf(fileName) === owner)
    .flatMap((fileName) => compiler.sourceFile(fileName) ?? [])
    .flatMap((entry) => [...compiler.exportsOf(entry)]);
  const files = [...new Set(exported.flatMap(([, symbol]) => compiler.fileNameOf(symbol) ?? []))]
    .filter((fileName) => mentions(compiler.contentOf(fileName), nominal.name))
    .toSorted()
    .flatMap((fileName) => compiler.sourceFile(fileName) ?? []);
  const names = new Set(exported.map(([name]) => name));
  return chooseAmong(analysis, need, files, ({ name, isWhole }) => isWhole && names.has(name.replace(/\..*/, "")));
}

/** The files of dependencies that a file imports, itself or through the project's other files. */
const dependenciesOf = memoized((compiler: Compiler, file: SourceFile): readonly string[] => {
  const imported = reachableFrom(file, (each) => projectImportsOf(compiler, each)).flatMap(compiler.importsOf);
  return [...new Set(imported)].filter((fileName) => compiler.originOf(fileName) === "dependency");
});
