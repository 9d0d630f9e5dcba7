import type { LibraryFunctions } from "./seal.ts";

/** How a schema is put to a value. */
export interface SchemaVerb {
  /** It `throws` or returns the parsed value, returns a `result` that holds it, or is a `guard` of its input. */
  readonly shape: "throws" | "result" | "guard";
  /** It is zod's or valibot's and answers at once, so the interpreter can tell which text passes it. */
  readonly isModelled?: boolean;
  /** Other libraries use the name for other things. */
  readonly isCommonWord?: boolean;
}

/** The methods and functions of zod, valibot, ArkType, Effect, io-ts, runtypes, Yup and Standard Schema. */
export const SCHEMA_VERBS: ReadonlyMap<string, SchemaVerb> = new Map<string, SchemaVerb>([
  ["parse", { shape: "throws", isModelled: true, isCommonWord: true }],
  ["parseAsync", { shape: "throws" }],
  ["assert", { shape: "throws", isModelled: true, isCommonWord: true }],
  ["check", { shape: "throws", isCommonWord: true }],
  ["validateSync", { shape: "throws" }],
  ["decodeSync", { shape: "throws" }],
  ["decodeUnknownSync", { shape: "throws" }],
  ["decodeUnknownPromise", { shape: "throws" }],
  ["safeParse", { shape: "result", isModelled: true }],
  ["safeParseAsync", { shape: "result" }],
  ["spa", { shape: "result" }],
  ["safeDecode", { shape: "result" }],
  ["decode", { shape: "result", isCommonWord: true }],
  ["validate", { shape: "result", isCommonWord: true }],
  ["decodeUnknownEither", { shape: "result" }],
  ["decodeUnknownResult", { shape: "result" }],
  ["is", { shape: "guard", isModelled: true }],
  ["allows", { shape: "guard" }],
  ["guard", { shape: "guard", isCommonWord: true }],
]);

/** The verbs of one shape whose effect on a text is known. */
export function modelledVerbs(shape: SchemaVerb["shape"]): readonly string[] {
  return [...SCHEMA_VERBS].flatMap(([name, verb]) => (verb.shape === shape && verb.isModelled ? name : []));
}

/** These look at a value as if it had been parsed already, whatever the schema would do to its input. */
export const CHECKS_OF_OUTPUT: readonly LibraryFunctions[] = [
  { modules: ["effect"], names: ["is", "asserts", "validate*"] },
  { modules: ["io-ts"], names: ["is"] },
];
