// What library functions do with a value that passes through them. It decides advice, and never a finding.

import type { LibraryFunctions } from "./seal.ts";

/**
 * What becomes of a value, from the least change to the greatest. Code `tidies` its spelling, `reshapes` it into a
 * form that may say less, hands it to `unseen` code, or `converts` it into another thing.
 */
export const TREATMENTS = ["keeps", "tidies", "reshapes", "unseen", "converts"] as const;

export type Treatment = (typeof TREATMENTS)[number];

const RESULT_LIBRARIES = ["effect", "fp-ts", "neverthrow", "true-myth", "ts-results", "ts-results-es", "purify-ts"];

/** The first row that fits counts. A function with no row is `unseen`. One that `fails` makes a failed result. */
export const LIBRARY_TREATMENTS: readonly (LibraryFunctions & { readonly treatment: Treatment | "fails" })[] = [
  {
    modules: ["node:crypto", "bcrypt", "bcryptjs", "argon2", "@noble/hashes", "nanoid"],
    names: ["*"],
    treatment: "converts",
  },
  { modules: ["node:path"], names: ["normalize", "resolve"], treatment: "tidies" },
  { modules: RESULT_LIBRARIES, names: ["ok*", "Ok", "right", "some", "Some", "succeed", "just"], treatment: "keeps" },
  { modules: RESULT_LIBRARIES, names: ["err*", "Err", "left", "none", "fail*", "nothing"], treatment: "fails" },
  { modules: ["global"], names: ["reject", "Error", "TypeError", "RangeError", "SyntaxError"], treatment: "fails" },
  {
    modules: ["global"],
    names: ["Number", "String", "BigInt", "valueOf", "freeze", "resolve", "assign", "structuredClone", "from", "find"],
    treatment: "keeps",
  },
  { modules: ["global"], names: ["parseFloat", "parseInt"], treatment: "tidies" },
  {
    modules: ["global"],
    names: ["round", "floor", "ceil", "trunc", "abs", "min", "max", "toFixed", "replace*", "pad*", "toSorted", "sort"],
    treatment: "reshapes",
  },
  { modules: ["global"], names: ["URL", "Date", "toISOString", "toJSON", "getTime"], treatment: "reshapes" },
  { modules: ["lodash"], names: ["clamp", "round"], treatment: "reshapes" },
  { modules: ["global"], names: ["filter", "map", "split", "join", "then", "parse"], treatment: "unseen" },
  { modules: ["global"], names: ["*"], treatment: "converts" },
];

/** The methods of a library's objects that give their argument back under the type. */
export const WRAPPING_METHODS: readonly LibraryFunctions[] = [
  { modules: ["monocle-ts"], names: ["getOption", "wrap"] },
];

/** The steps of a schema that give the next value by a function of the user's. */
export const TRANSFORMING_STEPS: readonly string[] = ["transform", "overwrite", "preprocess", "pipe", "withParser"];

/** The properties that lead to the type which a schema accepts. */
export const SCHEMA_INPUTS: readonly { readonly library: string; readonly path: readonly string[] }[] = [
  { library: "zod 4", path: ["_zod", "input"] },
  { library: "zod 3", path: ["_input"] },
  { library: "valibot", path: ["~types", "input"] },
  { library: "arktype", path: ["inferIn"] },
  { library: "Standard Schema", path: ["~standard", "types", "input"] },
  { library: "effect", path: ["Encoded"] },
  { library: "io-ts", path: ["_O"] },
  { library: "@evolu/common", path: ["Input"] },
];
