import type { Node } from "../../engine/nodes.ts";
import { callArrayMethod, callCollectionMethod } from "../builtins/collections.ts";
import { callPure, namesIn, raise } from "../builtins/native.ts";
import { callPatternMethod, callStringMethod, matchDetails } from "../builtins/strings.ts";
import { giveUp, limit, type Machine } from "../machine.ts";
import { RegexValue } from "../regex/pattern.ts";
import { Schema } from "../schemas/schema.ts";
import { callZodMethod } from "../schemas/zod.ts";
import { Builtin, Class, entryOf, Fields, isPrimitive, type RuntimeValue } from "../values.ts";
import { instanceMember, staticMember } from "./classes.ts";
import { callValue } from "./functions.ts";

const NUMBER_METHODS = namesIn("toString toFixed toPrecision valueOf");
const URL_PARTS = namesIn("href origin protocol username password host hostname port pathname search hash");
const DATE_METHODS = /^(?:getTime|valueOf|toISOString|toJSON|getUTC(?:FullYear|Month|Date|Day|Hours|Minutes|Seconds))$/;

export function readMember(machine: Machine, holder: RuntimeValue, key: string, at: Node): RuntimeValue {
  if (holder === undefined || holder === null) return raise();
  if (typeof holder === "string" || Array.isArray(holder)) {
    if (key === "length") return holder.length;
    if (String(Number(key)) === key) return holder[Number(key)];
    const details = typeof holder === "string" ? undefined : matchDetails.get(holder);
    return details && Object.hasOwn(details, key) ? details[key] : giveUp();
  }
  if (holder instanceof Fields) {
    if (key in holder.entries) return holder.entries[key];
    if (holder.origin instanceof Class) return instanceMember(machine, holder, holder.origin, key, at);
    return holder.origin === "literal" && !(key in Object.prototype) ? undefined : giveUp();
  }
  if (holder instanceof Class) return staticMember(machine, holder, key);
  if (holder instanceof Builtin) return entryOf(holder.parts.members ?? {}, key) ?? giveUp();
  if (holder instanceof Set || holder instanceof Map) return key === "size" ? holder.size : giveUp();
  if (holder instanceof URL && URL_PARTS.has(key)) return holder[key as "href"];
  return holder instanceof RegexValue && key === "source" ? new RegExp(holder.source, holder.flags).source : giveUp();
}

export function writeMember(holder: RuntimeValue, key: string, value: RuntimeValue): void {
  if (Object.isFrozen(holder)) giveUp();
  if (holder instanceof Fields && key !== "__proto__") {
    const { origin, entries } = holder;
    if (origin !== "literal" && !(origin instanceof Class)) giveUp();
    entries[key] = value;
  } else if (Array.isArray(holder) && /^(?:0|[1-9]\d*)$/.test(key) && Number(key) <= holder.length) {
    limit(holder.length);
    holder[Number(key)] = value;
  } else {
    giveUp();
  }
}

export function callMember(
  machine: Machine,
  holder: RuntimeValue,
  key: string,
  args: readonly RuntimeValue[],
  at: Node,
): RuntimeValue {
  if (holder === undefined || holder === null) return raise();
  if (typeof holder === "string") return callStringMethod(machine, holder, key, args, at);
  if (isPrimitive(holder)) return NUMBER_METHODS.has(key) ? callPure(machine, holder, key, args) : giveUp();
  if (Array.isArray(holder) && !/^\d/.test(key)) return callArrayMethod(machine, holder, key, args, at);
  if (holder instanceof Set || holder instanceof Map) return callCollectionMethod(holder, key, args);
  if (holder instanceof RegexValue) return callPatternMethod(machine, holder, key, args);
  if (holder instanceof Schema) return callZodMethod(machine, holder, key, args, at);
  if (holder instanceof URL) return key === "toString" ? holder.href : giveUp();
  if (holder instanceof Date) return DATE_METHODS.test(key) ? callPure(machine, holder, key, args) : giveUp();
  return callValue(machine, readMember(machine, holder, key, at), args, at, () => holder);
}
