import { SINK_KINDS, type SinkKind } from "../../config/sink-kinds.ts";
import { charactersOf, DIGITS, LETTERS, NON_ASCII, type Characters, type Shape } from "./shape.ts";

const alphanumericAnd = (others: string): Characters => LETTERS | DIGITS | charactersOf(others);
const isWithin = (set: Characters, allowed: Characters): boolean => (set & ~allowed) === 0n;
const has = (set: Characters, characters: string): boolean => (set & charactersOf(characters)) !== 0n;

/** It cannot be absolute, name a drive or a stream, or climb out of its folder. */
function staysInFolder({ characters, first, mayHaveTwoDots }: Shape): boolean {
  if (!isWithin(characters, alphanumericAnd("_-.,+=@#()[] /") | NON_ASCII) || has(first, "/")) return false;
  // Windows drops the spaces around a name.
  return !mayHaveTwoDots || !has(characters, ".") || (!has(characters, "/") && !has(first, ". "));
}

const IS_HARMLESS: Readonly<Record<SinkKind, (shape: Shape) => boolean>> = {
  // Any of the quotes may be the one around it: `$$` is PostgreSQL's and `]` SQL Server's. A `?` is a placeholder even there
  // to the drivers that fill those in themselves.
  sql: ({ characters }) => !has(characters, "'\"`\\$?]\0"),
  // A leading `-` or `+` makes an option, and `@` a file of options.
  shell: (shape) =>
    isWithin(shape.characters, alphanumericAnd("_-.,+@/")) && !has(shape.first, "-+@") && staysInFolder(shape),
  // Outside quotes a space and `=` make an attribute; in an `href`, letters and `:` make a scheme.
  html: ({ characters, first }) =>
    !has(characters, "<>&\"'`\\()") &&
    !(has(characters, "=") && has(characters, " \t\n\f\r")) &&
    (!has(characters, ":") || isWithin(first, DIGITS)),
  // Any name could be something worth reading.
  code: ({ characters }) => isWithin(characters, DIGITS),
  path: staysInFolder,
  // A dot could extend a host name, or be a step up.
  url: ({ characters }) => isWithin(characters, alphanumericAnd("_-~")),
  regex: ({ characters }) => !has(characters, "\\^$.*+?()[]{}|"),
};

/** The kinds of sink at which no text of this shape can do harm. */
export function harmlessFor(shape: Shape): SinkKind[] {
  return SINK_KINDS.filter((kind) => IS_HARMLESS[kind](shape));
}
