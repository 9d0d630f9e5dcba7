import type { FunctionNode, Node, NodeOf } from "../compiler/nodes.ts";
import { giveUp, type Machine, type Scope } from "./machine.ts";
import type { Pattern } from "./regex/pattern.ts";
import type { Action, Schema } from "./schemas/schema.ts";

export type Primitive = string | number | bigint | boolean | null | undefined;

/** What an interpreted expression gives. Nothing of the user's ever becomes a function that this process could call. */
export type Value =
  | Primitive
  | Value[]
  | Set<Value>
  | Map<Value, Value>
  | URL
  | Date
  | Fields
  | Closure
  | Builtin
  | Class
  | Namespace
  | Pattern
  | Schema
  | Action;

/**
 * An object. Of an `error` or a `partial` one only the listed entries are known. A `success` or `failure` is a
 * library's result, such as an `Either`, with the payload as its `value`.
 */
export class Fields {
  readonly entries: Record<string, Value> = Object.create(null) as Record<string, Value>;

  constructor(
    entries: Readonly<Record<string, Value>> = {},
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

export type Native = (machine: Machine, args: readonly Value[], at: Node) => Value;

/** A function or a namespace of the platform or of a schema library, as we model it. */
export class Builtin {
  constructor(
    readonly parts: {
      readonly call?: Native;
      readonly construct?: Native;
      readonly members?: Readonly<Record<string, Value>>;
      readonly hasInstance?: (value: Value) => boolean;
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

export function isPrimitive(value: Value): value is Primitive {
  return typeof value !== "object" || value === null;
}

export function isCallable(value: Value): value is Closure | Builtin {
  return value instanceof Closure || (value instanceof Builtin && value.parts.call !== undefined);
}

/** Converting an object would call its methods, so wherever the language converts, only primitives are followed. */
export function primitive(value: Value): Primitive {
  return isPrimitive(value) ? value : giveUp();
}

export function text(value: Value): string {
  return typeof value === "string" ? value : giveUp();
}

export function list(value: Value): Value[] {
  return Array.isArray(value) ? value : giveUp();
}

export function plain(value: Value): Record<string, Value> {
  return value instanceof Fields && value.origin === "literal" ? value.entries : giveUp();
}

/** A table's entry, and never one of `Object.prototype`. */
export function entryOf<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** What a container holds, or `undefined` for a value that is none. */
export function itemsOf(value: Value): readonly Value[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof Set) return [...value];
  if (value instanceof Map) return [...value.keys(), ...value.values()];
  if (value instanceof Fields) return Object.values(value.entries);
  return value instanceof URL || value instanceof Date ? [] : undefined;
}

const MOST_NESTING = 8;
const MOST_DATA = 10_000;

/** The source text of a primitive, or of arrays and plain objects of them. Equal data has equal text. */
export function sourceOf(root: Value): string | undefined {
  let room = MOST_DATA;
  const write = (value: Value, depth: number): string | undefined => {
    if (--room < 0 || depth > MOST_NESTING) return undefined;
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
export function copyOf(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!(value instanceof Fields)) return value;
  return new Fields(Object.fromEntries(Object.entries(value.entries).map(([key, item]) => [key, copyOf(item)])));
}
