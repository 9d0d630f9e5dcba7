import { DEEPEST_RUN, MOST_ARGUMENTS } from "../../common/limits.ts";
import type { Node } from "../../engine/nodes.ts";
import type { Pattern } from "../../text/pattern.ts";
import { giveUp, limit, sized, spend, Thrown, Undecided, type Machine } from "../machine.ts";
import { isMatch } from "../regex/rehearse.ts";
import { builtin, Fields, plain, text, type PrimitiveValue, type RuntimeValue } from "../values.ts";

/** `undefined` when versions of the library answer differently. */
export type Test = (value: RuntimeValue, machine: Machine) => boolean | undefined;

/** One thing that a schema does to a value. Steps are data, because inferred safety reads them too. */
export type Operation =
  | { readonly kind: "type"; readonly type: string; readonly test: Test }
  /** `within` is a pattern that all text which passes matches; `without` is text that none of it holds. */
  | { readonly kind: "check"; readonly test: Test; readonly within?: Pattern; readonly without?: string }
  | { readonly kind: "one-of"; readonly values: readonly PrimitiveValue[] }
  | { readonly kind: "method"; readonly name: "trim" | "trimStart" | "trimEnd" | "toLowerCase" | "toUpperCase" }
  /**
   * A function of the user's: a `refine` answers, an `inspect` adds issues, a `transform` gives the next value.
   * One that `hasContext` gets a second argument, to add issues to.
   */
  | { readonly kind: "refine" | "inspect" | "transform"; readonly fn: RuntimeValue; readonly hasContext?: boolean }
  | { readonly kind: "convert"; readonly convert: (value: RuntimeValue, machine: Machine) => RuntimeValue }
  | { readonly kind: "union"; readonly options: readonly Schema[] }
  | { readonly kind: "array"; readonly item: Schema }
  | { readonly kind: "object"; readonly shape: Readonly<Record<string, Schema>> };

export type SchemaStep = Operation & { readonly at: Node };

export type Dialect = "zod3" | "zod4" | "valibot";

export class Schema {
  constructor(
    readonly dialect: Dialect,
    readonly steps: readonly SchemaStep[],
  ) {
    limit(steps.length, MOST_ARGUMENTS);
  }

  followedBy(at: Node, ...operations: readonly Operation[]): Schema {
    return new Schema(this.dialect, [...this.steps, ...stepsAt(at, operations)]);
  }
}

/** Steps that are no schema by themselves: a valibot action, or a check of zod's. */
export class Action {
  constructor(readonly steps: readonly SchemaStep[]) {}
}

/** A step that is taken over from another schema keeps its own place. */
export function stepsAt(at: Node, operations: readonly (Operation | SchemaStep)[]): SchemaStep[] {
  return operations.map((operation) => ("at" in operation ? operation : { ...operation, at }));
}

export function stepsOf(value: RuntimeValue): readonly SchemaStep[] {
  return value instanceof Schema || value instanceof Action ? value.steps : giveUp();
}

export function schemaIn(value: RuntimeValue): Schema {
  return value instanceof Schema ? value : giveUp();
}

/** `failed` is the step that refused. */
export type Parsed = { readonly value: RuntimeValue; readonly failed?: undefined } | { readonly failed: SchemaStep };

export function applySchema(machine: Machine, schema: Schema | Action, input: RuntimeValue): Parsed {
  let value = input;
  limit(++machine.depth, DEEPEST_RUN);
  try {
    for (const step of schema.steps) {
      const parsed = applyStep(machine, step, value);
      if (parsed.failed) return parsed;
      value = parsed.value;
    }
    return { value };
  } finally {
    machine.depth--;
  }
}

export function parseOrThrow(machine: Machine, schema: Schema, input: RuntimeValue): RuntimeValue {
  const parsed = applySchema(machine, schema, input);
  if (parsed.failed) throw new Thrown(new Fields({}, "error"), parsed.failed.at);
  return parsed.value;
}

export function safeParse(machine: Machine, schema: Schema, input: RuntimeValue, payload: "data" | "output"): Fields {
  const parsed = applySchema(machine, schema, input);
  if (!parsed.failed) return new Fields({ success: true, [payload]: parsed.value }, "partial");
  machine.lastCheck = parsed.failed.at;
  const details = payload === "data" ? { data: undefined, error: new Fields({}, "error") } : {};
  return new Fields({ success: false, ...details }, "partial");
}

function applyStep(machine: Machine, step: SchemaStep, value: RuntimeValue): Parsed {
  spend(machine, 1);
  const passIf = (isPassed: boolean): Parsed => (isPassed ? { value } : { failed: step });
  machine.hasChecked ||= step.kind === "check" || step.kind === "one-of";
  try {
    switch (step.kind) {
      case "type":
      case "check":
        return passIf(step.test(value, machine) ?? giveUp());
      case "one-of":
        return passIf(step.values.includes(value as PrimitiveValue));
      case "method":
        return { value: sized(machine, text(value)[step.name]()) };
      case "convert":
        return { value: step.convert(value, machine) };
      case "refine":
        return passIf(Boolean(machine.call(step.fn, [value], step.at)));
      case "inspect":
      case "transform": {
        let hasIssue = false;
        const context = new Fields({ addIssue: builtin(() => void (hasIssue = true)) }, "partial");
        const result = machine.call(step.fn, step.hasContext ? [value, context] : [value], step.at);
        return hasIssue ? { failed: step } : { value: step.kind === "transform" ? result : value };
      }
      case "union":
        return applyUnion(machine, step, value);
      case "array":
        return Array.isArray(value)
          ? applyEach(
              machine,
              value,
              () => step.item,
              (items) => items,
            )
          : { failed: step };
      case "object": {
        if (typeof value !== "object" || value === null) return { failed: step };
        // The libraries differ on whether an array or a date is an object.
        const [keys, given] = [Object.keys(step.shape), plain(value)];
        // What becomes of a missing key differs between libraries and versions.
        const items = keys.map((key) => given[key] ?? giveUp());
        const build = (parsed: RuntimeValue[]): RuntimeValue =>
          new Fields(Object.fromEntries(keys.map((key, index) => [key, parsed[index]])));
        return applyEach(machine, items, (index) => schemaIn(step.shape[keys[index] ?? ""]), build);
      }
    }
  } catch (error) {
    if (error instanceof Undecided) error.at ??= step.at;
    throw error;
  }
}

function applyEach(
  machine: Machine,
  items: readonly RuntimeValue[],
  schemaAt: (index: number) => Schema,
  build: (items: RuntimeValue[]) => RuntimeValue,
): Parsed {
  const results: RuntimeValue[] = [];
  for (const [index, item] of items.entries()) {
    const parsed = applySchema(machine, schemaAt(index), item);
    if (parsed.failed) return parsed;
    results.push(parsed.value);
  }
  return { value: build(results) };
}

function applyUnion(machine: Machine, step: SchemaStep & { kind: "union" }, value: RuntimeValue): Parsed {
  const failures: SchemaStep[] = [];
  let mayHaveThrown = false;
  for (const option of step.options) {
    const parsed = applySchema(machine, option, value);
    if (!parsed.failed) return mayHaveThrown ? giveUp() : parsed;
    // The libraries go on checking after a failure, and a function of the user's might then throw.
    const isWrongType = parsed.failed === option.steps[0] && parsed.failed.kind === "type";
    mayHaveThrown ||=
      !isWrongType &&
      option.steps.some(
        (other) =>
          other !== parsed.failed && ("fn" in other || "options" in other || "shape" in other || "item" in other),
      );
    if (!isWrongType && !(parsed.failed.kind === "one-of" && parsed.failed.values.every((item) => item == null)))
      failures.push(parsed.failed);
  }
  return { failed: (failures.length === 1 && failures[0]) || step };
}

export function patternCheck(pattern: Pattern): Operation {
  return { kind: "check", within: pattern, test: (value, machine) => isMatch(machine, pattern, text(value)) };
}
