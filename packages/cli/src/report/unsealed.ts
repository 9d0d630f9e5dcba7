import { posix } from "node:path";
import { CONFIG_NAME, unsealedTypesIn, type Analysis, type SourceFile } from "@parseonce/core";
import { isWithin, relativePath } from "../paths.ts";
import { byLocation, locate, placeText, typeIdFrom, type Location } from "./location.ts";
import type { Row } from "./table.ts";
import { someOf } from "./wording.ts";

const TAG = "/** @nominal */";

/** A template literal type that has a parser and no seal, with the two ways to seal it. */
export interface UnsealedRow {
  readonly id: string;
  readonly name: string;
  readonly declaration: Location;
  readonly parsers: readonly string[];
  /** `tag` goes above the declaration, or `entry` under `types` in the file `config`. */
  readonly seal: { readonly tag: string; readonly config: string; readonly entry: string };
}

export interface UnsealedList {
  readonly add: (analysis: Analysis, file: SourceFile) => void;
  readonly rows: () => UnsealedRow[];
}

/** Files that have no `parseonce.json` yet are to get one in `folder`. `sharedNames` are known to be ambiguous. */
export function createUnsealedList(cwd: string, folder: string, sharedNames?: ReadonlySet<string>): UnsealedList {
  const found: (Omit<UnsealedRow, "seal"> & { config: string; longKey: string; isNameShared: boolean })[] = [];
  return {
    add(analysis, file) {
      const { compiler, config } = analysis;
      const root = config.isDefault && isWithin(file.fileName, folder) ? folder : config.root;
      for (const { id, name, declaration, parsers, isNameShared } of unsealedTypesIn(analysis, file)) {
        found.push({
          id: typeIdFrom(cwd, analysis, id),
          name,
          declaration: locate(compiler, declaration, cwd),
          parsers,
          config: relativePath(cwd, posix.join(root, CONFIG_NAME)),
          longKey: `${posix.relative(root, file.fileName)}#${name}`,
          isNameShared: isNameShared || !!sharedNames?.has(name),
        });
      }
    },
    rows: () =>
      found
        .map(({ config, longKey, isNameShared, ...row }): UnsealedRow => {
          // Two projects under one config need not see each other.
          const isAmbiguous = isNameShared || found.some(({ id, name }) => name === row.name && id !== row.id);
          const entry = `${JSON.stringify(isAmbiguous ? longKey : row.name)}: { "nominal": true }`;
          return { ...row, seal: { tag: TAG, config, entry } };
        })
        .sort((a, b) => byLocation(a.declaration, b.declaration)),
  };
}

export const UNSEALED_TITLE = "Template literal types with a parser and no seal";
export const UNSEALED_HEAD: Row = ["Type", "Place", "Parsers", "Entry"];

export function unsealedCells({ name, declaration, parsers, seal }: UnsealedRow): Row {
  return [name, placeText(declaration), someOf(parsers), seal.entry];
}

export function howToSeal(rows: readonly UnsealedRow[]): string {
  const [config = CONFIG_NAME, other] = new Set(rows.map(({ seal }) => seal.config));
  return `To seal one, write \`${TAG}\` above it, or add its entry to "types" in ${other ? `its ${CONFIG_NAME}` : config}.`;
}
