import type { Analysis } from "../../analysis.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import { isSinkKind, type SinkKind } from "../../config/sink-kinds.ts";
import { tagsOf } from "../../config/tags.ts";
import type { Sym, Type } from "../../engine/compiler.ts";
import { settingsFor } from "../../nominal/identity/describe.ts";
import { defineKeyedSearch } from "../../project/search.ts";
import { lineageOf } from "./lineage.ts";

interface Marks {
  readonly safeFor: readonly SinkKind[];
  readonly isSecret: boolean;
}

/** What `@safeFor` says of a class, an interface or an alias, which need not be nominal. */
export function markedSafeFor(analysis: Analysis, type: Type): SinkKind[] {
  if (!hasSafeFor(analysis)) return [];
  return lineageOf(analysis.compiler, type).symbols.flatMap((symbol) => marksOf(analysis, symbol).safeFor);
}

/** The name of the `@secret` class, interface or alias that a type is. */
export function markedSecret(analysis: Analysis, type: Type): string | undefined {
  const symbol = lineageOf(analysis.compiler, type).symbols.find((one) => marksOf(analysis, one).isSecret);
  return symbol && analysis.compiler.nameOf(symbol);
}

/** A project that never uses a tag pays nothing for it. */
const isTagInUse = defineKeyedSearch({
  name: "tag-in-use",
  find: (files, _compiler, tag): boolean => files.mentioningWithDependencies(tag).length > 0,
});

export const hasSecrets = oncePer(
  ({ compiler, config }: Analysis): boolean =>
    Object.values(config.data.types ?? {}).some(({ secret }) => secret) || isTagInUse(compiler, "@secret"),
);

const hasSafeFor = oncePer(
  ({ compiler, config }: Analysis): boolean =>
    Object.values(config.data.types ?? {}).some(({ safeFor }) => safeFor) || isTagInUse(compiler, "@safeFor"),
);

const marksOf = memoized(({ compiler, config }: Analysis, symbol: Sym): Marks => {
  const fileName = compiler.fileNameOf(symbol);
  if (fileName === undefined) return { safeFor: [], isSecret: false };
  const settings = settingsFor(config, fileName, compiler.nameOf(symbol));
  const declarations = isTagged(compiler, fileName) ? compiler.declarationsOf(symbol) : [];
  const tags = declarations.flatMap((declaration) => tagsOf(compiler, declaration));
  const tagged = tags.flatMap(({ name, words }) => (name === "safeFor" ? words.filter(isSinkKind) : []));
  return {
    safeFor: [...tagged, ...settings.flatMap(({ safeFor = [] }) => safeFor)],
    isSecret: tags.some(({ name }) => name === "secret") || settings.some(({ secret }) => secret),
  };
});

const isTagged = memoized(
  (compiler: Analysis["compiler"], fileName: string): boolean =>
    compiler.originOf(fileName) !== "library" && /@(?:secret|safeFor)/.test(compiler.textOf(fileName)),
);
