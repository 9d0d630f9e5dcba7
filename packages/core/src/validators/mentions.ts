import type { Compiler } from "../compiler/compiler.ts";
import { oncePer } from "../compiler/memo.ts";
import type { SourceFile } from "../compiler/nodes.ts";
import { projectFileNames } from "../compiler/search.ts";

/** An index from each key that `keysOf` finds in a text to the project's files that have it, sorted by name. */
export function textIndex(
  keysOf: (text: string) => Iterable<string>,
): (compiler: Compiler) => ReadonlyMap<string, readonly string[]> {
  // Kept across programs, so that an edit reads only the edited file again.
  const known = new Map<string, { text: string; keys: readonly string[] }>();
  return oncePer((compiler: Compiler) => {
    const index = new Map<string, string[]>();
    for (const fileName of projectFileNames(compiler)) {
      const text = compiler.textOf(fileName);
      let entry = known.get(fileName);
      if (entry?.text !== text) known.set(fileName, (entry = { text, keys: [...new Set(keysOf(text))] }));
      for (const key of entry.keys) {
        const fileNames = index.get(key);
        if (fileNames) fileNames.push(fileName);
        else index.set(key, [fileName]);
      }
    }
    return index;
  });
}

const declaredNames = textIndex(
  (text) =>
    text.match(/(?<=\b(?:type|interface|class|enum|const|let|function|namespace|as)\s+)[A-Za-z_$][\w$]*/g) ?? [],
);

/** The project's files that seem to declare a name, in whichever scope. */
export function fileNamesDeclaring(compiler: Compiler, name: string): readonly string[] {
  return declaredNames(compiler).get(name) ?? [];
}

const words = textIndex((text) => text.match(/[\w$]+/g) ?? []);
const searches = oncePer<Compiler, Map<string, readonly string[]>>(() => new Map());

/** A search costs a small part of the index, so the few words of one file in an editor do without it. */
const MOST_SEARCHES = 32;

/** The project's files that may hold a word, sorted by name. */
function fileNamesMentioning(compiler: Compiler, word: string): readonly string[] {
  const found = searches(compiler);
  const known = found.get(word);
  if (known) return known;
  if (found.size >= MOST_SEARCHES && /^[\w$]+$/.test(word)) return words(compiler).get(word) ?? [];
  const fileNames = projectFileNames(compiler).filter((fileName) => compiler.textOf(fileName).includes(word));
  found.set(word, fileNames);
  return fileNames;
}

export function projectFilesMentioning(compiler: Compiler, word: string): readonly SourceFile[] {
  return fileNamesMentioning(compiler, word).flatMap((fileName) => compiler.sourceFile(fileName) ?? []);
}
