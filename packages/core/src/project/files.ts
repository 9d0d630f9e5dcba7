import { oncePer } from "../common/memo.ts";
import { TAG_NAMES } from "../config/tags.ts";
import type { Compiler, Content } from "../engine/compiler.ts";
import type { SourceFile } from "../engine/nodes.ts";
import { isPlainWord, mentions, plainWordsIn } from "./words.ts";

/** The means to look at a whole program, which only a search is handed. Every list is sorted by file name. */
export interface ProgramFiles {
  /** The project's own source files, tests included. */
  readonly projectNames: () => readonly string[];
  /** The same as trees. TypeScript 7 has to send each one, so prefer `mentioning`. */
  readonly project: () => readonly SourceFile[];
  /** The files in `node_modules`, without TypeScript's own `lib.*.d.ts`. */
  readonly dependencyNames: () => readonly string[];
  /** The project's files that hold a word, other than inside a longer name. Comments and strings count. */
  readonly mentioning: (word: string) => readonly SourceFile[];
  /** The same, and those files of dependencies that hold the word and seem to declare a brand or use one of our tags. */
  readonly mentioningWithDependencies: (word: string) => readonly SourceFile[];
}

/** Dependencies hold most of a program's text, and only the few files with one of these words can matter to us. */
const BRAND_OR_TAG = new RegExp(
  String.raw`[bB]rand|[oO]paque|Tagged|[nN]ominal|unique symbol|& \{\s*(?:readonly )?_|@(?:${TAG_NAMES.join("|")})`,
);

const hasBrandOrTag = oncePer(({ text }: Content): boolean => BRAND_OR_TAG.test(text));

/** A scan costs a small part of an index, so the few words of one file in an editor do without one. Both agree. */
const SCANS_BEFORE_INDEXING = 32;

export const filesOf = oncePer((compiler: Compiler): ProgramFiles => {
  const treesOf = (fileNames: readonly string[]): SourceFile[] =>
    fileNames.flatMap((fileName) => compiler.sourceFile(fileName) ?? []);
  const scan = (fileNames: readonly string[], word: string): string[] =>
    fileNames.filter((fileName) => mentions(compiler.contentOf(fileName), word));

  let scans = 0;
  const projectNamesMentioning = (word: string): readonly string[] =>
    isPlainWord(word) && ++scans > SCANS_BEFORE_INDEXING
      ? (wordIndex(compiler).get(word) ?? [])
      : scan(projectNames(compiler), word);

  return {
    projectNames: () => projectNames(compiler),
    project: () => projectTrees(compiler),
    dependencyNames: () => dependencyNames(compiler),
    mentioning: (word) => treesOf(projectNamesMentioning(word)),
    mentioningWithDependencies: (word) =>
      treesOf([...projectNamesMentioning(word), ...scan(dependenciesWithBrandsOrTags(compiler), word)].sort()),
  };
});

/** For each key that `keysOf` finds in a text, the project's files that have it. An edit reads one file again. */
export function textIndex(
  keysOf: (text: string) => Iterable<string>,
): (compiler: Compiler) => ReadonlyMap<string, readonly string[]> {
  const keysIn = oncePer(({ text }: Content): readonly string[] => [...new Set(keysOf(text))]);
  return oncePer((compiler: Compiler) => {
    const index = new Map<string, string[]>();
    for (const fileName of projectNames(compiler)) {
      for (const key of keysIn(compiler.contentOf(fileName))) {
        const fileNames = index.get(key);
        if (fileNames) fileNames.push(fileName);
        else index.set(key, [fileName]);
      }
    }
    return index;
  });
}

const wordIndex = textIndex(plainWordsIn);

function namesFrom(compiler: Compiler, origin: "project" | "dependency"): readonly string[] {
  return compiler
    .fileNames()
    .filter((fileName) => compiler.originOf(fileName) === origin && !fileName.endsWith(".json"))
    .sort();
}

const projectNames = oncePer((compiler: Compiler) => namesFrom(compiler, "project"));
const dependencyNames = oncePer((compiler: Compiler) => namesFrom(compiler, "dependency"));

const projectTrees = oncePer((compiler: Compiler): readonly SourceFile[] =>
  projectNames(compiler).flatMap((fileName) => compiler.sourceFile(fileName) ?? []),
);

const dependenciesWithBrandsOrTags = oncePer((compiler: Compiler): readonly string[] =>
  dependencyNames(compiler).filter(
    (fileName) => !fileName.includes("/@types/node/") && hasBrandOrTag(compiler.contentOf(fileName)),
  ),
);
