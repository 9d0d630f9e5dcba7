import type { Compiler } from "./compiler.ts";
import { memoized, oncePer } from "./memo.ts";
import type { SourceFile } from "./nodes.ts";

/** Dependencies hold most of a program's text, and only the few files with one of these words can matter to us. */
const WORTH_SEARCHING =
  /[bB]rand|[oO]paque|Tagged|[nN]ominal|unique symbol|& \{\s*(?:readonly )?_|@(?:unchecked|secret|sink|untrusted)/;

// Kept across programs, since an edit leaves the dependencies as they were.
const verdicts = new Map<string, { length: number; isWorthSearching: boolean }>();

const searchedFiles = oncePer((compiler: Compiler): { fileName: string; text: string }[] =>
  compiler.fileNames().flatMap((fileName) => {
    const origin = compiler.originOf(fileName);
    if (origin === "library" || fileName.endsWith(".json") || fileName.includes("/@types/node/")) return [];
    const text = compiler.textOf(fileName);
    if (origin === "project") return [{ fileName, text }];
    let verdict = verdicts.get(fileName);
    if (verdict?.length !== text.length) {
      verdicts.set(fileName, (verdict = { length: text.length, isWorthSearching: WORTH_SEARCHING.test(text) }));
    }
    return verdict.isWorthSearching ? [{ fileName, text }] : [];
  }),
);

/** The files whose text holds a word that has to do with nominal types, sorted by name. */
export const filesMentioning = memoized((compiler: Compiler, word: string): readonly SourceFile[] =>
  searchedFiles(compiler)
    .filter(({ text }) => text.includes(word))
    .map(({ fileName }) => fileName)
    .sort()
    .flatMap((fileName) => compiler.sourceFile(fileName) ?? []),
);

export const projectFiles = oncePer((compiler: Compiler): readonly SourceFile[] =>
  compiler
    .fileNames()
    .filter((fileName) => compiler.originOf(fileName) === "project" && !fileName.endsWith(".json"))
    .sort()
    .flatMap((fileName) => compiler.sourceFile(fileName) ?? []),
);
