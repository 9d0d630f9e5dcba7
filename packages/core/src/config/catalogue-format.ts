import { SINK_KINDS, type SinkKind } from "./sink-kinds.ts";

export type OneOrMany<T> = T | readonly T[];

/** Names a function, method or property by where it is declared. */
export interface Target {
  /** A package, a Node module (`node:fs`), `global`, a glob of project files that starts with `./`, or `*`. */
  readonly module: OneOrMany<string>;
  /** The class or interface that has the member, or `*` for any of the module's. Left out for an export or a global. */
  readonly on?: OneOrMany<string>;
  /** `default` is the default export. */
  readonly name: OneOrMany<string>;
  /** What a receiver without a type must be called to count as one of `on`: `@Req` by its decorator, `*` anything. */
  readonly untyped?: OneOrMany<string>;
}

export const SINK_USES = ["call", "assignment", "property", "return"] as const;
export const SINK_LEVELS = ["untrusted", "spliced", "raw"] as const;
export const SINK_CONDITIONS = [
  "string",
  "shell-option",
  "shell-program",
  "no-root",
  "html-by-default",
  "html-if-declared",
  "html-if-sniffed",
  "html-if-markup",
  "location-header",
] as const;

export type SinkLevel = (typeof SINK_LEVELS)[number];
export type SinkCondition = (typeof SINK_CONDITIONS)[number];

export interface SinkEntry<Kind extends string = SinkKind> extends Target {
  readonly kind: Kind;
  /**
   * `call` by default. A `property` is a key of an object literal or a JSX attribute, and `on` then lists tags.
   * `return` is the result of a function that calls the target or is decorated with it.
   */
  readonly use?: (typeof SINK_USES)[number];
  /** Counted from 0, which is the default. */
  readonly argument?: OneOrMany<number> | "all" | "last";
  /** Where the text is when the argument is an object. */
  readonly property?: OneOrMany<string>;
  /** For a `property`, a key that its object must have too. */
  readonly beside?: string;
  /** The least that `recommended` reports. By default `spliced` for sql and shell, `raw` for html and code. */
  readonly reports?: SinkLevel;
  readonly when?: SinkCondition;
  /** The text is an address whatever the kind, so a fixed prefix that closes the authority makes it safe. */
  readonly isUrl?: boolean;
  /** Replaces the advice that messages give for this kind. */
  readonly remedy?: string;
}

export const SOURCE_USES = ["read", "call", "callback", "decorator", "parameter", "directive"] as const;

export interface SourceEntry extends Target {
  /**
   * `read` by default. A `callback` gets the text as its parameters, a `decorator` marks a parameter that holds it,
   * a `parameter` is one of the export `name` in a file that `module` matches, and a `directive` such as `use server`
   * marks all parameters of the functions that it covers.
   */
  readonly use?: (typeof SOURCE_USES)[number];
  /** For a `parameter`, the properties that hold the text. */
  readonly property?: OneOrMany<string>;
  /** How messages name it: "the request", "a form field". */
  readonly from?: string;
  /** The library has checked the value against its type, so a number is a number. */
  readonly validated?: boolean;
  /** An address on the application's own origin, harmless as a URL until it is taken apart. */
  readonly ownUrl?: boolean;
  /** The option of a route, such as `schema.body`, with which the library checks the value against its type. */
  readonly validatedBy?: OneOrMany<string>;
  /** For a `decorator` that takes pipes: the method through which each pipe passes the value. */
  readonly pipeMethod?: string;
  /** It is an object even where its type is `any`, so a sink that takes only strings leaves it alone. */
  readonly isObject?: boolean;
}

export interface SanitizerEntry extends Target {
  readonly kind: OneOrMany<SinkKind>;
  /** The argument that is a template, and so is not escaped. */
  readonly template?: number;
  /** What turns escaping off in a template, such as `{{{`. A space stands for any amount of white space, or none. */
  readonly unescaped?: OneOrMany<string>;
  /** It encodes as `encodeURIComponent` does: safe in a URL except as its host, and in a double-quoted attribute. */
  readonly percentEncodes?: boolean;
}

export const CALL_INPUTS = ["receiver", "arguments"] as const;
export const CALL_OUTPUTS = ["result", "callback"] as const;

/** What a call makes of the inputs that it passes. */
export const CALL_FORMS = [
  // Raw text that may hold any part of them. A call that has no entry does this with all its inputs.
  "text",
  // The value itself, with its properties still apart.
  "copy",
  // A longer address, which stays on the application's own origin if the input is on it.
  "address",
  // An address on the library's own service, with the inputs in its path or query.
  "service-url",
  // As a template tag, a statement or markup that keeps its values apart from its text.
  "bound",
  // Something that can do no harm, such as a column's name.
  "harmless",
  // What the function that it is given returns.
  "returned",
  // A pair of a value and its setter.
  "state",
  // All that a stream holds.
  "contents",
  // Text, once the call, pipe or decorator has held the value to its declared type.
  "checked",
] as const;

export type CallInput = (typeof CALL_INPUTS)[number] | number;
export type CallOutput = (typeof CALL_OUTPUTS)[number];
export type CallForm = (typeof CALL_FORMS)[number];

/**
 * What flows through a call. A `name` may end in `*`, and an entry without `on` covers the module's methods as well as
 * its exports. An `untyped` of `*` counts only in a file that imports the module, directly or through other files.
 */
export interface CallEntry extends Target {
  /** The inputs that get through, with arguments counted from 0. By default the receiver and all arguments. */
  readonly passes?: OneOrMany<CallInput> | "none";
  /** Where they go: by default both to the result and to the parameters of a callback. */
  readonly to?: CallOutput;
  /** `text` by default. */
  readonly as?: CallForm;
  /** For a module that generates its client into any folder: the classes and result types that it generates. */
  readonly generated?: OneOrMany<string>;
}

export const CONTENT_TYPE_SETTINGS = ["type", "header", "attachment"] as const;

/** A method, a property or a decorator that gives a response its content type. */
export interface ContentTypeEntry extends Target {
  /** It takes the `type` itself, or a `header` by name or in an object. An `attachment` is saved and not shown. */
  readonly sets: (typeof CONTENT_TYPE_SETTINGS)[number];
}

const oneOrMany = (item: object): object => ({ anyOf: [item, { type: "array", items: item }] });
const text = { type: "string" };
const word = { type: "string", minLength: 1 };
const kind = { enum: SINK_KINDS };

function entrySchema(required: readonly string[], properties: Record<string, object>): object {
  return {
    type: "object",
    required: [...required, "module", "name"],
    properties: {
      module: oneOrMany(text),
      on: oneOrMany(text),
      name: oneOrMany(text),
      untyped: oneOrMany(text),
      ...properties,
    },
    additionalProperties: false,
  };
}

const sinkSchema = entrySchema(["kind"], {
  kind,
  use: { enum: SINK_USES },
  argument: { anyOf: [{ type: "integer" }, { type: "array", items: { type: "integer" } }, { enum: ["all", "last"] }] },
  property: oneOrMany(text),
  beside: word,
  reports: { enum: SINK_LEVELS },
  when: { enum: SINK_CONDITIONS },
  isUrl: { type: "boolean" },
  remedy: text,
});

const sourceSchema = entrySchema([], {
  use: { enum: SOURCE_USES },
  property: oneOrMany(text),
  from: text,
  validated: { type: "boolean" },
  ownUrl: { type: "boolean" },
  validatedBy: oneOrMany(word),
  pipeMethod: word,
  isObject: { type: "boolean" },
});

const sanitizerSchema = entrySchema(["kind"], {
  kind: oneOrMany(kind),
  template: { type: "integer" },
  unescaped: oneOrMany(word),
  percentEncodes: { type: "boolean" },
});

const position = { type: "integer", minimum: 0 };

const callSchema = entrySchema([], {
  passes: {
    anyOf: [
      { enum: [...CALL_INPUTS, "none"] },
      position,
      { type: "array", items: { anyOf: [{ enum: CALL_INPUTS }, position] } },
    ],
  },
  to: { enum: CALL_OUTPUTS },
  as: { enum: CALL_FORMS },
  generated: oneOrMany(word),
});

const contentTypeSchema = entrySchema(["sets"], { sets: { enum: CONTENT_TYPE_SETTINGS } });

/** The keys of a `parseonce.json` that extend the catalogue. */
export interface CatalogueData {
  readonly sinks?: readonly SinkEntry[];
  readonly sources?: readonly SourceEntry[];
  readonly sanitizers?: readonly SanitizerEntry[];
  readonly calls?: readonly CallEntry[];
  readonly contentTypes?: readonly ContentTypeEntry[];
}

export const CATALOGUE_SCHEMAS = {
  sinks: { description: "Further places that raw text must not reach.", type: "array", items: sinkSchema },
  sources: { description: "Further places that untrusted text comes from.", type: "array", items: sourceSchema },
  sanitizers: { description: "Further functions that make text safe.", type: "array", items: sanitizerSchema },
  calls: { description: "What flows through calls of libraries.", type: "array", items: callSchema },
  contentTypes: {
    description: "Further ways to give a response its content type.",
    type: "array",
    items: contentTypeSchema,
  },
} as const;

export function listOf<T extends string | number>(value: OneOrMany<T> | undefined): readonly T[] {
  return typeof value === "object" ? value : value === undefined ? [] : [value];
}
