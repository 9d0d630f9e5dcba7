import type { Compiler } from "../engine/compiler.ts";
import type { SourceFile } from "../engine/nodes.ts";
import { pascalCase, spelledWordsOf, vocabulary } from "../names/words.ts";
import { fileNamesDeclaring } from "../project/declared-names.ts";
import { defineTextSearch } from "../project/search.ts";
import { identifiersNamed } from "../syntax/scope.ts";
import type { Validator } from "../validators/validators.ts";

/** Types that would shadow a global, or say nothing. */
const TOO_GENERAL = vocabulary(`
  String Number Array Object Boolean Date Error Function Map Set Symbol Promise Record RegExp URL JSON Text Range
  Request Response Headers Event File Blob Comment Node Element Location Selection Document Image Option Buffer
  Value Input Data Content Body Payload Params Args Options Config Items List
`);

/** The type that a validator stands for: `Email` for `isValidEmail`, and for `validate(email)`. */
export function typeNameOf({ reading, subject, name }: Validator): string {
  const isShouted = name === name.toUpperCase();
  const value = spelledWordsOf(subject.name.getText()).slice(0, 3);
  const [first, ...rest] = reading.noun;
  // `assertNoNewline(title)` names what the value lacks.
  const noun =
    first === undefined ? value : /^(?:No|Against)$/.test(first) ? [...value, "Without", ...rest] : reading.noun;
  const typeName = pascalCase(noun.map((word) => (isShouted ? word.toLowerCase() : word)));
  if (reading.noun.length === 0 && typeName.length < 3) return "ValidValue";
  return TOO_GENERAL.has(typeName) || !/^[A-Z]/.test(typeName) ? `Valid${typeName}` : typeName;
}

/**
 * Whether a file can declare and export a name. Another file's declaration counts: a barrel may re-export both, and
 * two brands with one tag could forge each other.
 */
export function isFreeName(compiler: Compiler, file: SourceFile, name: string): boolean {
  if (identifiersNamed(compiler, file, name).length > 0) return false;
  return fileNamesDeclaring(compiler, name).length === 0 && fileNamesWithTag(compiler, name).length === 0;
}

const fileNamesWithTag = defineTextSearch(
  "brand-tags",
  (text) => text.match(/(?<=(?:[bB]rand\w*\]?\s*[:<(]|,|<)\s*["'])\w+(?=["']\s*[>)};])/g) ?? [],
);
