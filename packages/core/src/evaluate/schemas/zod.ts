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
  literalCheck,
  measure,
  numeric,
  ofType,
  orOneOf,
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
  int: integer,
  safe: (_, dialect) =>
    check((value) =>
      dialect === "zod3" ? Math.abs(Number(numeric(value))) <= Number.MAX_SAFE_INTEGER : Number.isSafeInteger(value),
    ),
  refine: ([fn]) => [{ kind: "refine", fn }],
  superRefine: ([fn]) => [{ kind: "inspect", fn }],
  overwrite: ([fn]) => [{ kind: "transform", fn }],
};

const SCHEMAS: Readonly<Record<string, Builder>> = {
  ...SHARED_SCHEMAS,
  enum: ([values]) => literalCheck(list(values)),
  int: integer,
  preprocess: ([fn, schema]) => [{ kind: "transform", fn }, ...stepsOf(schema)],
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
  if (/\/coerce\.d\.[cm]?ts$/.test(fileName)) return coerced(name, dialect);
  if (name === "coerce")
    return new Builtin({ members: { string: coerced("string", dialect), number: coerced("number", dialect) } });
  if (name === "NEVER") return new Fields({}, "partial");
  if (name === "ZodIssueCode") return new Fields({ custom: "custom" }, "partial");
  if (name === "parse" || name === "safeParse") {
    return builtin((machine, [schema, ...args], at) => callZodMethod(machine, schemaIn(schema), name, args, at));
  }
  const format =
    name === "lowercase" || name === "uppercase" || dialect === "zod3" ? undefined : formatNamed(dialect, name);
  const schema = format ? () => [ofType("string"), format] : entryOf(SCHEMAS, name);
  const build = schema ?? entryOf(CHECKS, name);
  return (
    build &&
    builtin((_, args, at) => {
      requireWordingOnly(name === "object" ? args.slice(1) : args);
      const steps = stepsAt(at, build(args, dialect, at));
      return schema ? new Schema(dialect, steps) : new Action(steps);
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
  const [first] = args;
  const wrapped = (operations: readonly Operation[]): Schema => new Schema(dialect, stepsAt(at, operations));
  if (dialect === "valibot") return giveUp();
  switch (name) {
    case "parse":
      return parseOrThrow(machine, self, first);
    case "safeParse":
      return safeParse(machine, self, first, "data");
    case "describe":
    case "meta":
    case "register":
      return args.length > 0 ? self : giveUp();
    case "pipe":
    case "check":
      return args.some(isFunctionValue) ? giveUp() : new Schema(dialect, [...self.steps, ...args.flatMap(stepsOf)]);
    case "or":
      return wrapped([{ kind: "union", options: [self, schemaIn(first)] }]);
    case "array":
      return wrapped([{ kind: "array", item: self }]);
    case "optional":
      return wrapped(orOneOf(self, [undefined], at));
    case "default": {
      // Only zod 3 checks the default, so what becomes of `undefined` is left open.
      const absent = wrapped([...literalCheck([undefined]), { kind: "convert", convert: () => giveUp() }]);
      return wrapped([{ kind: "union", options: [absent, self] }]);
    }
    case "nullable":
      return wrapped(orOneOf(self, [null], at));
    case "nullish":
      return wrapped(orOneOf(self, [undefined, null], at));
  }
  requireWordingOnly(args);
  const format = formatNamed(dialect, name);
  return self.followedBy(at, ...(format ? [format] : (entryOf(CHECKS, name) ?? giveUp())(args, dialect, at)));
}
