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
  /** What a receiver without a type must be called to count as one of `on`; `*` for anything. */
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
}

export interface SanitizerEntry extends Target {
  readonly kind: OneOrMany<SinkKind>;
  /** The argument that is a template, and so is not escaped. */
  readonly template?: number;
}

const oneOrMany = (item: object): object => ({ anyOf: [item, { type: "array", items: item }] });
const text = { type: "string" };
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
});

const sanitizerSchema = entrySchema(["kind"], { kind: oneOrMany(kind), template: { type: "integer" } });

/** The keys of a `parseonce.json` that extend the catalogue. */
export interface CatalogueData {
  readonly sinks?: readonly SinkEntry[];
  readonly sources?: readonly SourceEntry[];
  readonly sanitizers?: readonly SanitizerEntry[];
}

export const CATALOGUE_SCHEMAS = {
  sinks: { description: "Further places that raw text must not reach.", type: "array", items: sinkSchema },
  sources: { description: "Further places that untrusted text comes from.", type: "array", items: sourceSchema },
  sanitizers: { description: "Further functions that make text safe.", type: "array", items: sanitizerSchema },
} as const;

export function listOf<T extends string | number>(value: OneOrMany<T> | undefined): readonly T[] {
  return typeof value === "object" ? value : value === undefined ? [] : [value];
}
