// What the calls that build a schema do to a value, besides checking it.

import type { LibraryFunctions } from "./seal.ts";

export type StepRole =
  /** It gives another value than it got. */
  | "changes"
  /** Its first argument is a function that gives the next value. */
  | "transforms"
  /** Its last argument stands in for a missing value. */
  | "defaults"
  /** Its last argument stands in for a value that fails. */
  | "recovers"
  /** It lets every value through, typed as `any`. */
  | "anything"
  /** Its function decides, and its caller picks the type. */
  | "custom"
  /** Its function must say yes. */
  | "refines"
  /** One of its schemas is enough. */
  | "chooses"
  /** It leaves out some of an object's fields. */
  | "selects"
  /** Each argument gets what the one before it gave. */
  | "pipes";

export const SCHEMA_STEPS: Readonly<Record<StepRole, readonly LibraryFunctions[]>> = {
  changes: [
    { modules: ["zod"], names: ["trim", "toLowerCase", "toUpperCase", "normalize", "slugify", "stringbool", "codec"] },
    {
      modules: ["valibot"],
      names: [
        ...["trim", "trimStart", "trimEnd", "normalize", "toLowerCase", "toUpperCase", "toMinValue", "toMaxValue"],
        ...["toCamelCase", "toKebabCase", "toPascalCase", "toSnakeCase"],
        ...["toBigint", "toBoolean", "toDate", "toNumber", "toString", "parseBoolean", "parseJson", "stringifyJson"],
        ...["filterItems", "findItem", "reduceItems", "sortItems"],
      ],
    },
    { modules: ["effect"], names: ["Trim", "NumberFromString", "FiniteFromString", "BigIntFromString"] },
  ],
  transforms: [
    { modules: ["zod"], names: ["transform", "overwrite", "preprocess"] },
    { modules: ["valibot"], names: ["transform", "transformAsync", "mapItems"] },
  ],
  defaults: [
    { modules: ["zod"], names: ["default", "_default", "prefault"] },
    { modules: ["valibot"], names: ["optional", "exactOptional", "undefinedable", "nullable", "nullish"] },
  ],
  recovers: [
    { modules: ["zod"], names: ["catch"] },
    { modules: ["valibot"], names: ["fallback", "fallbackAsync"] },
  ],
  anything: [
    { modules: ["zod", "valibot"], names: ["any"] },
    { modules: ["effect"], names: ["Any"] },
  ],
  custom: [{ modules: ["zod", "valibot"], names: ["custom"] }],
  refines: [
    { modules: ["zod"], names: ["refine"] },
    { modules: ["valibot"], names: ["check", "guard"] },
    { modules: ["effect"], names: ["filter", "makeFilter", "refine", "declare"] },
  ],
  chooses: [
    { modules: ["zod"], names: ["or", "union", "xor"] },
    { modules: ["valibot"], names: ["union", "unionAsync"] },
    { modules: ["effect"], names: ["Union"] },
  ],
  selects: [{ modules: ["zod", "valibot"], names: ["pick", "omit"] }],
  pipes: [
    { modules: ["zod"], names: ["pipe", "check", "with"] },
    { modules: ["valibot"], names: ["pipe", "pipeAsync"] },
  ],
};

/** The namespace whose schemas convert their input to a primitive first, and the option that does the same. */
export const COERCION = { modules: ["zod"], name: "coerce" } as const;

/** The stand-ins that are handed back as they are. The others pass through the schema's checks. */
export const UNCHECKED_STAND_INS: Readonly<Record<"zod3" | "zod4" | "valibot", readonly string[]>> = {
  zod3: ["catch"],
  zod4: ["default", "_default", "catch"],
  valibot: ["fallback"],
};
