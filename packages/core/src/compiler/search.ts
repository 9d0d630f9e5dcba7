import type { Compiler } from "./compiler.ts";
import { memoized, oncePer } from "./memo.ts";
import type { SourceFile } from "./nodes.ts";

/** Dependencies hold most of a program's text, and only the few files with one of these words can matter to us. */
const WORTH_SEARCHING =
  /[bB]rand|[oO]paque|Tagged|[nN]ominal|unique symbol|& \{\s*(?:readonly )?_|@(?:unchecked|secret|sink|untrusted)/;

interface Searched {
  readonly text: string;
  readonly isWorthSearching: boolean;
  readonly mentions: Map<string, boolean>;
}

// The last program's answers are kept, so that an edit searches only the edited file again.
let lastSearched: ReadonlyMap<string, Searched> = new Map();

const searchedFiles = oncePer((compiler: Compiler): readonly (readonly [string, Searched])[] => {
  const searched = new Map<string, Searched>();
  for (const fileName of compiler.fileNames()) {
    const origin = compiler.originOf(fileName);
    if (origin === "library" || fileName.endsWith(".json") || fileName.includes("/@types/node/")) continue;
    const text = compiler.textOf(fileName);
    const known = lastSearched.get(fileName);
    searched.set(
      fileName,
      known?.text === text
        ? known
        : { text, isWorthSearching: origin === "project" || WORTH_SEARCHING.test(text), mentions: new Map() },
    );
  }
  lastSearched = searched;
  return [...searched].filter(([, { isWorthSearching }]) => isWorthSearching);
});

/** The files whose text holds a word that has to do with nominal types, sorted by name. */
export const filesMentioning = memoized((compiler: Compiler, word: string): readonly SourceFile[] =>
  searchedFiles(compiler)
    .filter(([, { text, mentions }]) => {
      if (!mentions.has(word)) mentions.set(word, text.includes(word));
      return mentions.get(word);
    })
    .map(([fileName]) => fileName)
    .sort()
    .flatMap((fileName) => compiler.sourceFile(fileName) ?? []),
);

export const projectFileNames = oncePer((compiler: Compiler): readonly string[] =>
  compiler
    .fileNames()
    .filter((fileName) => compiler.originOf(fileName) === "project" && !fileName.endsWith(".json"))
    .sort(),
);

export const projectFiles = oncePer((compiler: Compiler): readonly SourceFile[] =>
  projectFileNames(compiler).flatMap((fileName) => compiler.sourceFile(fileName) ?? []),
);
