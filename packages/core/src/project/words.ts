import { memoized } from "../common/memo.ts";
import type { Content } from "../engine/compiler.ts";

const WORD_CHARACTER = /[\w$]/;

/**
 * Whether a text holds a word, other than inside a longer name: `Email` is not in `parseEmail`. The word may hold any
 * characters, as `@sink` and `user-id` do.
 */
export const mentions = memoized(({ text }: Content, word: string): boolean => {
  if (word === "") return true;
  const joins = (index: number): boolean =>
    WORD_CHARACTER.test(text.charAt(index - 1)) && WORD_CHARACTER.test(text.charAt(index));
  for (let start = text.indexOf(word); start !== -1; start = text.indexOf(word, start + 1)) {
    if (!joins(start) && !joins(start + word.length)) return true;
  }
  return false;
});

/** The plain words that a text mentions. */
export function plainWordsIn(text: string): readonly string[] {
  return text.match(/[\w$]+/g) ?? [];
}

export function isPlainWord(word: string): boolean {
  return /^[\w$]+$/.test(word);
}
