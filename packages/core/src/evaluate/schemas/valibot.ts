import { builtin, entryOf, list, text, type Native, type RuntimeValue } from "../values.ts";
import {
  above,
  atLeast,
  atMost,
  below,
  check,
  compare,
  literalCheck,
  measure,
  orOneOf,
  orStandIn,
  SHARED_CHECKS,
  SHARED_SCHEMAS,
  type Builder,
} from "./checks.ts";
import { formatNamed } from "./formats.ts";
import { Action, applySchema, parseOrThrow, safeParse, Schema, schemaIn, stepsAt, stepsOf } from "./schema.ts";

const refine: Builder = ([fn]) => [{ kind: "refine", fn }];
const nothing: Builder = () => [];

const ACTIONS: Readonly<Record<string, Builder>> = {
  ...SHARED_CHECKS,
  nonEmpty: (_, ...others) => measure(atLeast)([1], ...others),
  notLength: measure((length, bound) => length !== bound),
  minValue: compare(atLeast),
  maxValue: compare(atMost),
  gtValue: compare(above),
  ltValue: compare(below),
  integer: () => check(Number.isInteger),
  safeInteger: () => check(Number.isSafeInteger),
  excludes: ([part]) => [{ kind: "check", without: text(part), test: (value) => !text(value).includes(text(part)) }],
  check: refine,
  guard: refine,
  description: nothing,
  title: nothing,
  metadata: nothing,
  flavor: nothing,
  readonly: nothing,
};

const allowing =
  (...values: RuntimeValue[]): Builder =>
  ([schema, fallback], _, at) =>
    (fallback === undefined ? orOneOf : orStandIn)(schemaIn(schema), values, at);

const SCHEMAS: Readonly<Record<string, Builder>> = {
  ...SHARED_SCHEMAS,
  picklist: ([values]) => literalCheck(list(values)),
  optional: allowing(undefined),
  nullable: allowing(null),
  nullish: allowing(undefined, null),
};

const METHODS: Readonly<Record<string, Native>> = {
  pipe: (_, items) => new Schema("valibot", items.flatMap(stepsOf)),
  parse: (machine, [schema, input]) => parseOrThrow(machine, schemaIn(schema), input),
  assert: (machine, [schema, input]) => void parseOrThrow(machine, schemaIn(schema), input),
  safeParse: (machine, [schema, input]) => safeParse(machine, schemaIn(schema), input, "output"),
  is: (machine, [schema, input]) => !applySchema(machine, schemaIn(schema), input).failed,
};

/** What `v.NAME` is. */
export function valibotExport(name: string): RuntimeValue {
  const method = entryOf(METHODS, name);
  if (method) return builtin(method);
  const schema = entryOf(SCHEMAS, name);
  if (schema) return builtin((_, args, at) => new Schema("valibot", stepsAt(at, schema(args, "valibot", at))));
  const format = formatNamed("valibot", name);
  const action = format ? () => [format] : entryOf(ACTIONS, name);
  return action && builtin((_, args, at) => new Action(stepsAt(at, action(args, "valibot", at))));
}
