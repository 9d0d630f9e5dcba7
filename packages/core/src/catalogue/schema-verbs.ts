/** How a schema is put to a value. */
export interface SchemaVerb {
  /** It `throws` or returns the parsed value, returns a `result` that holds it, or is a `guard` of its input. */
  readonly shape: "throws" | "result" | "guard";
  /** It returns a promise. */
  readonly isAsync?: boolean;
  /** Other libraries use the name for other things. */
  readonly isCommonWord?: boolean;
}

/** The methods and functions of zod, valibot, ArkType, Effect, io-ts, runtypes, Yup and Standard Schema. */
export const SCHEMA_VERBS: ReadonlyMap<string, SchemaVerb> = new Map<string, SchemaVerb>([
  ["parse", { shape: "throws", isCommonWord: true }],
  ["parseAsync", { shape: "throws", isAsync: true }],
  ["assert", { shape: "throws", isCommonWord: true }],
  ["check", { shape: "throws", isCommonWord: true }],
  ["validateSync", { shape: "throws" }],
  ["decodeSync", { shape: "throws" }],
  ["decodeUnknownSync", { shape: "throws" }],
  ["decodeUnknownPromise", { shape: "throws", isAsync: true }],
  ["safeParse", { shape: "result" }],
  ["safeParseAsync", { shape: "result", isAsync: true }],
  ["spa", { shape: "result", isAsync: true }],
  ["safeDecode", { shape: "result" }],
  ["decode", { shape: "result", isCommonWord: true }],
  ["validate", { shape: "result", isCommonWord: true }],
  ["decodeUnknownEither", { shape: "result" }],
  ["decodeUnknownResult", { shape: "result" }],
  ["is", { shape: "guard" }],
  ["allows", { shape: "guard" }],
  ["guard", { shape: "guard", isCommonWord: true }],
]);
