import { vocabulary, wordsOf } from "./words.ts";

export const READING_VERBS = vocabulary("parse decode validate");

export const MAKING_VERBS = vocabulary("create make mk new");

/** The words of a parser's name that say nothing of what is parsed. */
export const PARSER_WORDS = vocabulary(`
  parse decode validate create make mk new to as of from is assert ensure check require try safe valid normalize normalise
  or throw null undefined string number raw unknown json sync async schema
`);

const SHAPING_WORDS = vocabulary(
  "if maybe wrap coerce cast brand clamp canonical canonicalize unsafe and either option",
);

/** Whether a name speaks of nothing but a type and of parsing it: `toEmail` and `Email.from`, but not `fromSeconds`. */
export function isNamedAsParser(name: string, typeName: string): boolean {
  const [words, own] = [wordsOf(name.replace(/.*\./, "")), wordsOf(typeName)];
  const isPlain = (word: string): boolean => PARSER_WORDS.has(word) || SHAPING_WORDS.has(word);
  // `hashPassword` has the words of `PasswordHash`, and tells of an act.
  const isInOrder = isPlain(words[0] ?? "") || words[0] === own[0] || words.length === 1;
  return isInOrder && words.every((word) => isPlain(word) || own.includes(word));
}

export function hasReadingVerb(name: string): boolean {
  return wordsOf(name.replace(/.*\./, "")).some((word) => READING_VERBS.has(word));
}

export function hasMakingVerb(name: string): boolean {
  return wordsOf(name.replace(/.*\./, "")).some((word) => MAKING_VERBS.has(word));
}

export function isNamedUnsafe(name: string): boolean {
  return /unsafe|unchecked|dangerous/i.test(name);
}

/** Whether a name holds the last word of a type's name, as `pointFrom` does of `GlobalPoint`, or all the others. */
export function mentionsType(name: string, typeName: string): boolean {
  const [words, own] = [wordsOf(name), wordsOf(typeName)];
  const last = own.pop() ?? "";
  return words.includes(last) || (own.length > 1 && own.every((word) => words.includes(word)));
}
