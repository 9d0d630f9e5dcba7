import type { Analysis } from "../../analysis.ts";
import { NEWTYPE } from "../../catalogue/seal.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import { isTestFile } from "../../config/files.ts";
import { matchesGlobs } from "../../config/globs.ts";
import type { Node, SourceFile } from "../../engine/nodes.ts";
import { bindingsIn, bindingsOf } from "./bindings.ts";
import { isMarkedNominal, namesInConfig } from "./describe.ts";
import type { NominalType } from "./nominal-type.ts";
import { nominalOfSymbol, nominalsOf } from "./nominals.ts";
import { isRivalOf } from "./rivals.ts";
import { filesMatching, filesWithNominalTag } from "./searches.ts";

/** Whether a file may construct a nominal type. A rival may, since it is reported once, at its declaration. */
export function owns(file: SourceFile, nominal: NominalType): boolean {
  const binds = nominal.bindings.some((binding) => binding.getSourceFile() === file);
  return binds || nominal.parsedIn === "anywhere" || isHome(file, nominal);
}

/** Whether a file declares a nominal type, other than as its rival, or is named by its `@parsedIn` globs. */
export function isHome(file: SourceFile, { owners, parsedIn }: NominalType): boolean {
  if (owners.some((owner) => owner.getSourceFile() === file)) return true;
  return parsedIn !== "anywhere" && parsedIn.some(({ glob, folder }) => matchesGlobs(file.fileName, [glob], folder));
}

export const homesOf = memoized(({ compiler, config }: Analysis, nominal: NominalType): readonly SourceFile[] => {
  const declaring = [nominal.file, ...nominal.owners.map((owner) => owner.getSourceFile())];
  const globs = nominal.parsedIn === "anywhere" ? [] : nominal.parsedIn;
  const named = globs
    .flatMap(({ glob, folder }) => filesMatching(compiler, glob, folder))
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  return [...new Set([...declaring, ...named])].filter(
    (file) => file === nominal.file || !isTestFile(config, file.fileName),
  );
});

/** Whether `parseonce.json` lets a file use the type's `@unchecked` functions. */
export function isTrusted({ config }: Analysis, file: SourceFile, nominal: NominalType): boolean {
  const trusted = config.data.trusted ?? {};
  return namesInConfig(config, nominal.file.fileName, nominal.name).some(
    (key) => Object.hasOwn(trusted, key) && matchesGlobs(file.fileName, trusted[key] ?? [], config.root),
  );
}

export const nominalsDeclaredIn = memoized((analysis: Analysis, file: SourceFile): readonly NominalType[] => {
  const { compiler } = analysis;
  const branded = bindingsIn(compiler, file, true).flatMap(({ type }) => nominalsOf(analysis, type));
  const named = compiler
    .nodesOf(file, "ClassDeclaration", "InterfaceDeclaration", "TypeAliasDeclaration")
    .filter(
      (node) =>
        compiler.is(node, "ClassDeclaration") ||
        node.getText().includes(`${NEWTYPE.base}<`) ||
        isMarkedNominal(analysis, node),
    )
    .flatMap(({ name }) => (name && compiler.symbolOf(name)) ?? [])
    .flatMap((symbol) => nominalOfSymbol(analysis, symbol) ?? []);
  return [...new Set([...branded, ...named])].filter((nominal) => nominal.file === file);
});

export interface Rivalry {
  readonly declaration: Node;
  readonly rival: Node;
  /** The rival carries `@nominal`. */
  readonly isSettled: boolean;
  readonly nominal: NominalType | undefined;
}

/** The declarations in a file whose brand another file declares too, so that each can forge the other's. */
export function rivalriesIn(analysis: Analysis, file: SourceFile): Rivalry[] {
  const { compiler, config } = analysis;
  const rivalries = new Map<Node, Rivalry>();
  for (const binding of bindingsIn(compiler, file, false)) {
    const { declaration } = binding;
    if (compiler.is(declaration, "VariableDeclaration") && file.isDeclarationFile) continue;
    const all = bindingsOf(compiler, binding.brand);
    // Joining a shared marker to an object declares nothing.
    if (binding.brand.on === "object" && all.some(({ isBare }) => isBare)) continue;
    const rivals = all.filter(
      (other) => isRivalOf(compiler, binding, other) && !isTestFile(config, other.declaration.getSourceFile().fileName),
    );
    const marked = rivals.find((other) => isMarkedNominal(analysis, other.declaration));
    const rival = marked ?? rivals[0];
    const isMarked = isMarkedNominal(analysis, declaration);
    const nominal = nominalsOf(analysis, binding.type).findLast(
      ({ bindings }) => rival && bindings.includes(rival.declaration),
    );
    if (binding.isBare && !nominal) continue;
    if (!rival || (isMarked && !marked) || nominal?.parsedIn === "anywhere") continue;
    if (nominal && marked && !isMarked && isHome(file, nominal)) continue;
    rivalries.set(declaration, { declaration, rival: rival.declaration, isSettled: !!marked && !isMarked, nominal });
  }
  return [...rivalries.values()];
}

/** Whether some object type is nominal by its tag alone, so that a value of the same shape passes for it. */
export const hasMarkedStructures = oncePer((analysis: Analysis): boolean => mayHaveMarked(analysis, "structure"));

export const mayHaveMarkedTemplates = oncePer((analysis: Analysis): boolean => mayHaveMarked(analysis, "template"));

function mayHaveMarked(analysis: Analysis, wanted: NominalType["form"]): boolean {
  const { compiler, config } = analysis;
  if (Object.values(config.data.types ?? {}).some(({ nominal }) => nominal)) return true;
  return filesWithNominalTag(compiler).some((file) =>
    nominalsDeclaredIn(analysis, file).some(({ form }) => form === wanted),
  );
}
