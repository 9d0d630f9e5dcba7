import { DEEPEST_CONSTANT, LARGEST_CONSTANT } from "../common/limits.ts";
import type { FunctionNode, Node, NodeOf } from "../engine/nodes.ts";
import { giveUp, type Machine, type Scope } from "./machine.ts";
import type { RegexValue } from "./regex/pattern.ts";
import type { Action, Schema } from "./schemas/schema.ts";

export type PrimitiveValue = string | number | bigint | boolean | null | undefined;

/** What an interpreted expression gives. Nothing of the user's ever becomes a function that this process could call. */
export type RuntimeValue =
  | PrimitiveValue
  | RuntimeValue[]
  | Set<RuntimeValue>
  | Map<RuntimeValue, RuntimeValue>
  | URL
  | Date
  | Fields
  | Closure
  | Builtin
  | Class
  | Namespace
  | RegexValue
  | Schema
  | Action;

/**
 * An object. Of an `error` or a `partial` one only the listed entries are known. A `success` or `failure` is a
 * library's result, such as an `Either`, with the payload as its `value`.
 */
export class Fields {
  readonly entries: Record<string, RuntimeValue> = Object.create(null) as Record<string, RuntimeValue>;

  constructor(
    entries: Readonly<Record<string, RuntimeValue>> = {},
    readonly origin: "literal" | "error" | "partial" | "success" | "failure" | Class = "literal",
  ) {
    Object.assign(this.entries, entries);
  }
}

export class Closure {
  constructor(
    readonly node: FunctionNode,
    readonly scope: Scope | undefined,
  ) {}
}

export type Native = (machine: Machine, args: readonly RuntimeValue[], at: Node) => RuntimeValue;

/** A function or a namespace of the platform or of a schema library, as we model it. */
export class Builtin {
  constructor(
    readonly parts: {
      readonly call?: Native;
      readonly construct?: Native;
      readonly members?: Readonly<Record<string, RuntimeValue>>;
      readonly hasInstance?: (value: RuntimeValue) => boolean;
    },
  ) {}
}

export class Class {
  constructor(readonly node: NodeOf<"ClassDeclaration">) {}
}

/** A module, a namespace or an enum. The checker finds its members. */
export class Namespace {
  constructor(readonly name: string) {}
}

export function builtin(call: Native): Builtin {
  return new Builtin({ call });
}

export function isPrimitive(value: RuntimeValue): value is PrimitiveValue {
  return typeof value !== "object" || value === null;
}

export function isFunctionValue(value: RuntimeValue): value is Closure | Builtin {
  return value instanceof Closure || (value instanceof Builtin && value.parts.call !== undefined);
}

/** Converting an object would call its methods, so wherever the language converts, only primitives are followed. */
export function primitive(value: RuntimeValue): PrimitiveValue {
  return isPrimitive(value) ? value : giveUp();
}

export function text(value: RuntimeValue): string {
  return typeof value === "string" ? value : giveUp();
}

export function list(value: RuntimeValue): RuntimeValue[] {
  return Array.isArray(value) ? value : giveUp();
}

export function plain(value: RuntimeValue): Record<string, RuntimeValue> {
  return value instanceof Fields && value.origin === "literal" ? value.entries : giveUp();
}

/** A table's entry, and never one of `Object.prototype`. */
export function entryOf<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** What a container holds, or `undefined` for a value that is none. */
export function itemsOf(value: RuntimeValue): readonly RuntimeValue[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof Set) return [...value];
  if (value instanceof Map) return [...value.keys(), ...value.values()];
  if (value instanceof Fields) return Object.values(value.entries);
  return value instanceof URL || value instanceof Date ? [] : undefined;
}

/** The source text of a primitive, or of arrays and plain objects of them. Equal data has equal text. */
export function sourceOf(root: RuntimeValue): string | undefined {
  let room = LARGEST_CONSTANT;
  const write = (value: RuntimeValue, depth: number): string | undefined => {
    if (--room < 0 || depth > DEEPEST_CONSTANT) return undefined;
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (isPrimitive(value)) return Object.is(value, -0) ? "-0" : String(value);
    if (Array.isArray(value)) {
      const items = value.map((item) => write(item, depth + 1));
      return items.includes(undefined) ? undefined : `[${items.join(", ")}]`;
    }
    if (!(value instanceof Fields) || value.origin !== "literal") return undefined;
    const keys = Object.keys(value.entries).sort();
    const items = keys.map((key) => write(value.entries[key], depth + 1));
    if (items.includes(undefined)) return undefined;
    const names = keys.map((key) => (/^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key)));
    return `{ ${names.map((name, index) => `${name}: ${items[index]}`).join(", ")} }`;
  };
  return write(root, 0);
}

/** A copy of data that `sourceOf` can write, for a parser that may change its argument. */
export function copyOf(value: RuntimeValue): RuntimeValue {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!(value instanceof Fields)) return value;
  return new Fields(Object.fromEntries(Object.entries(value.entries).map(([key, item]) => [key, copyOf(item)])));
}
