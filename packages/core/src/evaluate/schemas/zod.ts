import type { Node } from "../../engine/nodes.ts";
import { callPure } from "../builtins/native.ts";
import { giveUp, type Machine } from "../machine.ts";
import { Builtin, builtin, entryOf, Fields, isFunctionValue, list, type RuntimeValue } from "../values.ts";
import {
  above,
  atLeast,
  atMost,
  below,
  check,
  compare,
  isStandIn,
  literalCheck,
  measure,
  multipleOf,
  numeric,
  ofType,
  orOneOf,
  orStandIn,
  SHARED_CHECKS,
  SHARED_SCHEMAS,
  type Builder,
} from "./checks.ts";
import { formatNamed } from "./formats.ts";
import {
  Action,
  parseOrThrow,
  safeParse,
  Schema,
  schemaIn,
  stepsAt,
  stepsOf,
  type Dialect,
  type Operation,
} from "./schema.ts";

/** The options that only word an error. Any other, such as `version` or `when`, changes what is accepted. */
const WORDING = /^(?:message|error|errorMap|required_error|invalid_type_error|description|path|params|abort|fatal)$/;

/** `min` and `max` bound a number's value, and the length of anything else. */
const bound =
  (holds: typeof atLeast): Builder =>
  (...given) =>
    check((value, machine) => {
      const [operation] = (typeof value === "number" || typeof value === "bigint" ? compare : measure)(holds)(...given);
      return operation?.kind === "check" ? operation.test(value, machine) : undefined;
    });

const sign =
  (holds: typeof atLeast): Builder =>
  () =>
    check((value) => holds(numeric(value), 0));
const integer: Builder = (_, dialect) => check(dialect === "zod3" ? Number.isInteger : Number.isSafeInteger);
const integerWithin =
  (least: number, most: number): Builder =>
  () =>
    check((value) => typeof value === "number" && Number.isInteger(value) && value >= least && value <= most);

const CHECKS: Readonly<Record<string, Builder>> = {
  ...SHARED_CHECKS,
  min: bound(atLeast),
  max: bound(atMost),
  nonempty: (_, ...others) => measure(atLeast)([1], ...others),
  gte: compare(atLeast),
  lte: compare(atMost),
  gt: compare(above),
  lt: compare(below),
  positive: sign(above),
  negative: sign(below),
  nonnegative: sign(atLeast),
  nonpositive: sign(atMost),
  step: multipleOf,
  int: integer,
  safe: (_, dialect) =>
    check((value) =>
      dialect === "zod3" ? Math.abs(Number(numeric(value))) <= Number.MAX_SAFE_INTEGER : Number.isSafeInteger(value),
    ),
  refine: ([fn]) => [{ kind: "refine", fn }],
  superRefine: ([fn]) => [{ kind: "inspect", fn, hasContext: true }],
  overwrite: ([fn]) => [{ kind: "transform", fn }],
};

const SCHEMAS: Readonly<Record<string, Builder>> = {
  ...SHARED_SCHEMAS,
  enum: ([values]) => literalCheck(list(values)),
  int: integer,
  int32: integerWithin(-(2 ** 31), 2 ** 31 - 1),
  uint32: integerWithin(0, 2 ** 32 - 1),
  preprocess: ([fn, schema]) => [{ kind: "transform", fn, hasContext: true }, ...stepsOf(schema)],
};

/** zod 4 also puts the default in place of an `undefined` that the schema gives. */
const withDefault: Builder = ([schema], dialect, at) => {
  const isDefined: Operation = { kind: "type", type: "defined", test: (value) => value !== undefined || undefined };
  return orStandIn(dialect === "zod4" ? schemaIn(schema).followedBy(at, isDefined) : schemaIn(schema), [undefined], at);
};

/** zod 4 still fills in a default that is made optional. */
const optional: Builder = ([schema], dialect, at) =>
  (dialect === "zod4" && hasDefault(schemaIn(schema)) ? orStandIn : orOneOf)(schemaIn(schema), [undefined], at);

function hasDefault({ steps: [first] }: Schema): boolean {
  return first?.kind === "union" && first.options.some((option) => isStandIn(option) || hasDefault(option));
}

const nullable: Builder = ([schema], _, at) => orOneOf(schemaIn(schema), [null], at);
const chain: Builder = (parts) => (parts.some(isFunctionValue) ? giveUp() : parts.flatMap(stepsOf));
const same: Builder = ([schema]) => schemaIn(schema).steps;
const annotated: Builder = (args, ...others) => (args.length > 1 ? same(args, ...others) : giveUp());

/** Each takes a schema first, as `z.optional(schema)`, or is called on one, as `schema.optional()`. */
const WRAPPERS: Readonly<Record<string, Builder>> = {
  optional,
  nullable,
  nullish: (args, dialect, at) =>
    optional([new Schema(dialect, stepsAt(at, nullable(args, dialect, at)))], dialect, at),
  default: withDefault,
  prefault: ([schema], _, at) => orStandIn(schemaIn(schema), [undefined], at),
  readonly: same,
  pipe: chain,
};

/** These are methods only. A function of the same name is something else. */
const METHODS: Readonly<Record<string, Builder>> = {
  ...WRAPPERS,
  describe: annotated,
  meta: annotated,
  check: chain,
  or: (options) => [{ kind: "union", options: options.map(schemaIn) }],
  array: ([item]) => [{ kind: "array", item: schemaIn(item) }],
};

function coerced(name: string, dialect: Dialect): Builtin | undefined {
  const converter = entryOf({ string: "String", number: "Number" }, name);
  const base = entryOf(SCHEMAS, name);
  if (!converter || !base) return undefined;
  const convert: Operation = {
    kind: "convert",
    convert: (value, machine) => callPure(machine, globalThis, converter, [value]),
  };
  return builtin((_, args, at) => new Schema(dialect, stepsAt(at, [convert, ...base(args, dialect, at)])));
}

function requireWordingOnly(args: readonly RuntimeValue[]): void {
  for (const options of args) {
    if (options instanceof Fields && !Object.keys(options.entries).every((key) => WORDING.test(key))) giveUp();
  }
}

/** What `z.NAME` is, in zod 3, zod 4 and zod mini. */
export function zodExport(fileName: string, name: string): RuntimeValue {
  const dialect = /\/zod\d*\/(?:dist\/\w+\/)?v4\//.test(fileName) ? "zod4" : "zod3";
  const module = /([^/]+)\.d\.[cm]?ts$/.exec(fileName)?.[1];
  // They use the same names for other things.
  if (module === "util" || module === "regexes") return undefined;
  if (module === "coerce") return coerced(name, dialect);
  if (name === "coerce")
    return new Builtin({ members: { string: coerced("string", dialect), number: coerced("number", dialect) } });
  if (name === "NEVER") return new Fields({}, "partial");
  if (name === "ZodIssueCode") return new Fields({ custom: "custom" }, "partial");
  if (name === "parse" || name === "safeParse") {
    return builtin((machine, [schema, ...args], at) => callZodMethod(machine, schemaIn(schema), name, args, at));
  }
  const wrapper = entryOf(WRAPPERS, name);
  if (wrapper) return builtin((_, args, at) => new Schema(dialect, stepsAt(at, wrapper(args, dialect, at))));
  // `z.iso.date()` takes a text, and `z.date()` a `Date`.
  const isFormat = dialect === "zod4" && (name !== "date" || module === "iso");
  const format = isFormat ? formatNamed(dialect, name) : undefined;
  const isSchema = format ? name !== "lowercase" && name !== "uppercase" : Object.hasOwn(SCHEMAS, name);
  const build: Builder | undefined = format
    ? () => (isSchema ? [ofType("string"), format] : [format])
    : (entryOf(SCHEMAS, name) ?? entryOf(CHECKS, name));
  return (
    build &&
    builtin((_, args, at) => {
      requireWordingOnly(name === "object" ? args.slice(1) : args);
      const steps = stepsAt(at, build(args, dialect, at));
      return isSchema ? new Schema(dialect, steps) : new Action(steps);
    })
  );
}

export function callZodMethod(
  machine: Machine,
  self: Schema,
  name: string,
  args: readonly RuntimeValue[],
  at: Node,
): RuntimeValue {
  const { dialect } = self;
  if (dialect === "valibot") return giveUp();
  if (name === "parse") return parseOrThrow(machine, self, args[0]);
  if (name === "safeParse") return safeParse(machine, self, args[0], "data");
  return new Schema(dialect, stepsAt(at, (zodMethod(dialect, name) ?? giveUp())([self, ...args], dialect, at)));
}

/** What `schema.NAME(…)` builds, given the schema and then the arguments. */
export function zodMethod(dialect: Dialect, name: string): Builder | undefined {
  const format = formatNamed(dialect, name);
  const step: Builder | undefined = format ? () => [format] : entryOf(CHECKS, name);
  if (!step) return entryOf(METHODS, name);
  return ([self, ...args], _, at) => {
    requireWordingOnly(args);
    return [...schemaIn(self).steps, ...step(args, dialect, at)];
  };
}
