// Loading a program takes seconds, so the text decides which files are worth it. The compiler has the last word.

const DECLARATION = /\b(?:type|interface|class)\s+([\w$]+)(?=\s*[<={]|\s+(?:extends|implements)\b)/g;
/** An alias, as far as a semicolon or the next declaration. */
const ALIAS =
  /\btype\s+([\w$]+)(?=\s*[<=])((?:`[^`]*`|(?!\n\s*(?:export|import|declare|type|interface|enum|async|function|const|let|abstract|class)\s)[^;`])*)/g;
const COMMENT = /(?<=^|\s)(?:\/\*[^]*?\*\/|\/\/.*)/g;
const TEMPLATE = /`[^`]*`/g;

interface Alias {
  readonly fileName: string;
  readonly name: string;
  readonly isTemplate: boolean;
  readonly words: readonly string[];
  /** Its file names it again, as a parser would. */
  readonly isUsed: boolean;
}

export interface TypeScan {
  /** The files that may declare a template literal type, or an alias or union of some, with its parser. */
  readonly suspects: readonly string[];
  /** The names that more than one type has. */
  readonly sharedNames: ReadonlySet<string>;
}

export function scanTypes(fileNames: Iterable<string>, textOf: (fileName: string) => string): TypeScan {
  const [names, sharedNames] = [new Set<string>(), new Set<string>()];
  const aliases: Alias[] = [];
  for (const fileName of fileNames) {
    const text = textOf(fileName).replace(COMMENT, "");
    for (const [, name = ""] of text.matchAll(DECLARATION)) (names.has(name) ? sharedNames : names).add(name);
    for (const [, name = "", written = ""] of text.matchAll(ALIAS)) {
      const outside = written.replace(TEMPLATE, "");
      if (/[{[]|=>/.test(outside)) continue;
      const words = outside.match(/[\w$]+/g) ?? [];
      const isUsed = text.indexOf(name) !== text.lastIndexOf(name);
      aliases.push({ fileName, name, isTemplate: written.includes("${"), words, isUsed });
    }
  }
  const suspects = patternsAmong(aliases).flatMap(({ fileName, isUsed }) => (isUsed ? fileName : []));
  return { suspects: [...new Set(suspects)], sharedNames };
}

function patternsAmong(aliases: readonly Alias[]): Alias[] {
  const patterns = new Set(aliases.filter(({ isTemplate }) => isTemplate));
  for (const { name } of patterns) for (const alias of aliases) if (alias.words.includes(name)) patterns.add(alias);
  return [...patterns];
}
