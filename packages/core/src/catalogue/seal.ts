// What the seal knows of particular libraries, as plain data. No other file of the seal names one.

/** Some functions or methods of a package, by the names that its typings give them. A final `*` stands for any letters. */
export interface LibraryFunctions {
  /** `global` is the platform. */
  readonly modules: readonly string[];
  readonly names: readonly string[];
}

/** Their type argument describes a value that never comes, or one that typed code hands in at another place. */
export const YIELDS_NO_RAW_DATA: readonly LibraryFunctions[] = [
  { modules: ["global"], names: ["Array", "reject", "withResolvers"] },

  // Failures and empty containers.
  { modules: ["effect"], names: ["fail*", "empty", "none", "left"] },
  { modules: ["fp-ts"], names: ["left", "throwError", "zero"] },
  { modules: ["io-ts"], names: ["failure*"] },
  { modules: ["neverthrow"], names: ["err", "errAsync"] },

  // Places that are filled later.
  {
    modules: ["react", "preact"],
    names: ["createContext", "createRef", "useRef", "useState", "forwardRef", "memo", "lazy"],
  },
  { modules: ["solid-js"], names: ["createContext", "createSignal", "lazy"] },
  { modules: ["@reduxjs/toolkit"], names: ["createAction"] },
  { modules: ["effector"], names: ["createEvent"] },
  { modules: ["@angular/core", "@vue/runtime-core", "vue"], names: ["inject"] },

  // A component's inputs, which the compiler checks where the component is used.
  { modules: ["@vue/runtime-core", "vue"], names: ["defineProps", "defineModel", "defineSlots"] },
  { modules: ["@angular/core"], names: ["input", "model", "required"] },

  // Test doubles.
  {
    modules: ["vitest", "@vitest/spy", "jest", "jest-mock", "@jest/environment", "node:test", "bun-types"],
    names: ["fn", "mock*"],
  },
  { modules: ["jest-mock-extended", "vitest-mock-extended", "ts-mockito"], names: ["mock*"] },
];

/** The platform's functions that give back one of their arguments, or the same number or text in another form. */
export const KEEPS_ITS_ARGUMENT: readonly string[] = ["Math.max", "Math.min", "Number", "String", "BigInt"];

/** They turn a value into JSON, so that decoding their result only copies it. */
export const SERIALIZERS: readonly LibraryFunctions[] = [
  { modules: ["global", "flatted", "json5", "superjson"], names: ["stringify"] },
  {
    modules: [
      "fast-json-stable-stringify",
      "fast-safe-stringify",
      "json-stable-stringify",
      "json-stringify-safe",
      "safe-stable-stringify",
    ],
    names: ["default", "stringify", "stableStringify"],
  },
];

/** The calls that a list's schema may be made of and still promise no more than its elements' type and a length. */
export const LIST_SCHEMA_CALLS: Readonly<
  Record<"neutral" | "chaining" | "least" | "bounded", readonly LibraryFunctions[]>
> = {
  // They check nothing that the type does not say.
  neutral: [
    {
      modules: ["zod", "valibot"],
      names: ["array", "set", "object", "string", "number", "boolean", "literal", "unknown", "optional", "nullable"],
    },
    { modules: ["zod", "valibot", "effect"], names: ["brand", "readonly", "describe", "description", "mutable"] },
    { modules: ["effect"], names: ["Array", "Struct", "String", "Number", "Boolean", "Literal", "Unknown"] },
  ],
  // Their arguments are further steps on the same value.
  chaining: [{ modules: ["zod", "valibot", "effect"], names: ["pipe", "check"] }],
  least: [
    { modules: ["zod"], names: ["min", "nonempty", "minLength"] },
    { modules: ["valibot"], names: ["minLength", "minSize", "nonEmpty"] },
    { modules: ["effect"], names: ["minItems", "isMinLength", "isNonEmpty"] },
  ],
  bounded: [
    { modules: ["zod"], names: ["max", "length", "size", "maxLength"] },
    { modules: ["valibot"], names: ["maxLength", "maxSize", "length", "size"] },
    { modules: ["effect"], names: ["maxItems", "itemsCount", "isMaxLength", "isLengthBetween"] },
  ],
};

// The rows above can silence a finding, so each is tied to its modules. The names below only say where to look.

/** Words in the names of the library functions that put a brand on a schema, as in `z.string().brand("Sku")`. */
export const BRANDING_WORDS: readonly string[] = ["brand", "opaque", "nominal", "tagged", "newtype"];

/** Whole names of such functions. Evolu's `id("User")` is one. */
export const BRANDING_NAMES: readonly string[] = ["id"];

/** The library methods that make a value out of a raw one, as those of newtype-ts's `iso<Euro>()` do. */
export const CONVERTING_METHODS: readonly string[] = [
  "create",
  "decode",
  "from",
  "getOption",
  "make",
  "of",
  "parse",
  "reverseGet",
  "wrap",
];

/** The library methods that call a listener with whatever was sent. */
export const SUBSCRIBING_METHODS: readonly string[] = ["on", "once", "addListener", "prependListener", "handle"];

/** The types that deliver their type argument, whichever callbacks they also take. */
export const STREAM_TYPES: readonly string[] = ["Observable", "Async*"];

/** Globals that the outside world fills in. Other augmentations, such as a request's `user`, are set by typed code. */
export const FILLED_FROM_OUTSIDE: readonly string[] = [
  "DOMStringMap",
  "ImportMetaEnv",
  "IncomingHttpHeaders",
  "ProcessEnv",
  "Storage",
];

/** Where a schema keeps the type that it parses into. The first row that fits counts. */
export const SCHEMA_OUTPUTS: readonly {
  readonly library: string;
  /** The properties that lead to it. */
  readonly path: readonly string[];
  /** A second property that the schema must have, where the path's name is a common one. */
  readonly beside?: string;
  /** The path leads to a function that returns it. */
  readonly isReturned?: boolean;
}[] = [
  { library: "zod 4", path: ["_zod", "output"] },
  { library: "zod 3", path: ["_output"] },
  { library: "valibot", path: ["~types", "output"] },
  { library: "arktype", path: ["infer"], beside: "inferIn" },
  { library: "Standard Schema", path: ["~standard", "types", "output"] },
  { library: "effect", path: ["Type"], beside: "Encoded" },
  { library: "io-ts", path: ["_A"], beside: "_O" },
  { library: "@evolu/common", path: ["Output"], beside: "Input" },
  { library: "@evolu/common", path: ["Type"], beside: "Input" },
  { library: "runtypes", path: ["parse"], beside: "guard", isReturned: true },
];

/** The property by which every Standard Schema is known. */
export const STANDARD_SCHEMA_KEY = "~standard";

/** A newtype of newtype-ts is declared with this type, and has these properties and no others. */
export const NEWTYPE: { readonly base: string; readonly keys: readonly string[] } = {
  base: "Newtype",
  keys: ["_URI", "_A"],
};

/** Keys that look like markers and exist at run time: in GraphQL, React, Mongoose and compiled modules, among others. */
export const RUN_TIME_KEYS: readonly string[] = [
  "__esModule",
  "__html",
  "__id",
  "__kind",
  "__option",
  "__proto__",
  "__t",
  "__typename",
  "__v",
];

/** In ts-brand, a key with this word repeats the base, and is the same in every brand. */
export const WITNESS_WORD = "witness";

/** Typings too large to be worth opening, and known to hold no brand but in their type arguments. */
export const PLATFORM_TYPINGS: readonly string[] = [
  "@types/node",
  "@types/react",
  "@types/react-dom",
  "csstype",
  "undici-types",
];
