import type { Node } from "../../engine/nodes.ts";
import { Pattern } from "../../text/pattern.ts";
import { giveUp } from "../machine.ts";
import { list, plain, primitive, text, type RuntimeValue } from "../values.ts";
import { patternCheck, Schema, schemaIn, stepsAt, type Dialect, type Operation, type Test } from "./schema.ts";

/** Turns the arguments of a library's function into what it does. */
export type Builder = (args: readonly RuntimeValue[], dialect: Dialect, at: Node) => readonly Operation[];

type Numeric = number | bigint;

export const check = (test: Test): Operation[] => [{ kind: "check", test }];

export function numeric(value: RuntimeValue): Numeric {
  return typeof value === "number" || typeof value === "bigint" ? value : giveUp();
}

export const ofType = (type: "string" | "bigint" | "boolean"): Operation => ({
  kind: "type",
  type,
  test: (value) => typeof value === type,
});

/** zod 4 alone refuses the infinities. */
const ofTypeNumber = (dialect: Dialect): Operation => ({
  kind: "type",
  type: "number",
  test: (value) => typeof value === "number" && (dialect === "zod4" ? Number.isFinite(value) : !Number.isNaN(value)),
});

export const compare =
  (holds: (value: Numeric, bound: Numeric) => boolean): Builder =>
  ([bound]) =>
    check((value) => holds(numeric(value), numeric(bound)));

export const measure =
  (holds: (length: number, bound: number) => boolean): Builder =>
  ([bound], dialect) =>
    check((value) => {
      const fits = (length: number): boolean => holds(length, Number(numeric(bound)));
      if (typeof value !== "string") return fits(list(value).length);
      // zod 4 went from counting UTF-16 units to counting code points.
      return dialect === "zod4" && fits([...value].length) !== fits(value.length) ? undefined : fits(value.length);
    });

export const atLeast = (value: Numeric, bound: Numeric): boolean => value >= bound;
export const atMost = (value: Numeric, bound: Numeric): boolean => value <= bound;
export const above = (value: Numeric, bound: Numeric): boolean => value > bound;
export const below = (value: Numeric, bound: Numeric): boolean => value < bound;

/** Each library rounds fractions in a way of its own. */
export const multipleOf: Builder = ([step]) =>
  check((value) => {
    const isExact = (part: RuntimeValue): boolean =>
      typeof part === "bigint" || (Number.isInteger(part) && Math.abs(Number(part)) < 2 ** 40);
    if (!isExact(value) || !isExact(step) || typeof value !== typeof step || !step) return undefined;
    return BigInt(numeric(value)) % BigInt(numeric(step)) === 0n;
  });

const method =
  (name: (Operation & { kind: "method" })["name"]): Builder =>
  () => [{ kind: "method", name }];

export function literalCheck(values: readonly RuntimeValue[]): Operation[] {
  return [{ kind: "one-of", values: values.map((value) => (Number.isNaN(value) ? giveUp() : primitive(value))) }];
}

/** A schema that lets some values through unchecked, as `optional` and `nullable` do. */
export function orOneOf(schema: Schema, values: readonly RuntimeValue[], at: Node): Operation[] {
  return [{ kind: "union", options: [new Schema(schema.dialect, stepsAt(at, literalCheck(values))), schema] }];
}

const leaveOpen = (): never => giveUp();

/** A schema with a default. Libraries differ on whether they check that, so what becomes of these values is left open. */
export function orStandIn(schema: Schema, values: readonly RuntimeValue[], at: Node): Operation[] {
  const absent = new Schema(
    schema.dialect,
    stepsAt(at, [...literalCheck(values), { kind: "convert", convert: leaveOpen }]),
  );
  return [{ kind: "union", options: [absent, schema] }];
}

/** Whether an option of a union is the one that `orStandIn` adds. */
export function isStandIn({ steps: [, step] }: Schema): boolean {
  return step?.kind === "convert" && step.convert === leaveOpen;
}

/** What zod and valibot spell alike and do alike. */
export const SHARED_CHECKS: Readonly<Record<string, Builder>> = {
  minLength: measure(atLeast),
  maxLength: measure(atMost),
  length: measure((length, bound) => length === bound),
  regex: ([pattern], dialect) => {
    if (!(pattern instanceof Pattern)) return giveUp();
    // zod rewinds a global pattern before each use, and valibot does not.
    return pattern.has("g") && dialect === "valibot" ? giveUp("state") : [patternCheck(pattern)];
  },
  includes: ([part]) => check((value) => text(value).includes(text(part))),
  startsWith: ([start]) => check((value) => text(value).startsWith(text(start))),
  endsWith: ([end]) => check((value) => text(value).endsWith(text(end))),
  trim: method("trim"),
  trimStart: method("trimStart"),
  trimEnd: method("trimEnd"),
  toLowerCase: method("toLowerCase"),
  toUpperCase: method("toUpperCase"),
  finite: () => check((value) => Number.isFinite(value)),
  multipleOf,
  transform: ([fn], dialect) => [{ kind: "transform", fn, hasContext: dialect !== "valibot" }],
  brand: () => [],
};

export const SHARED_SCHEMAS: Readonly<Record<string, Builder>> = {
  string: () => [ofType("string")],
  number: (_, dialect) => [ofTypeNumber(dialect)],
  bigint: () => [ofType("bigint")],
  boolean: () => [ofType("boolean")],
  date: () => [
    { kind: "type", type: "object", test: (value) => value instanceof Date && !Number.isNaN(value.getTime()) },
  ],
  unknown: () => [],
  any: () => [],
  literal: ([value]) => literalCheck(Array.isArray(value) ? value : [value]),
  union: ([options]) => [{ kind: "union", options: list(options).map(schemaIn) }],
  array: ([item]) => [{ kind: "array", item: schemaIn(item) }],
  object: ([shape]) => [
    {
      kind: "object",
      shape: Object.fromEntries(Object.entries(plain(shape)).map(([key, item]) => [key, schemaIn(item)])),
    },
  ],
  custom: ([fn]) => (fn === undefined ? [] : [{ kind: "refine", fn }]),
};
