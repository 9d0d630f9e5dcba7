import { DEEPEST_JSON } from "../../common/limits.ts";
import { giveUp, limit, sized, type Machine } from "../machine.ts";
import { RegexValue } from "../regex/pattern.ts";
import {
  Builtin,
  builtin,
  Fields,
  isPrimitive,
  list,
  plain,
  primitive,
  sourceOf,
  text,
  type RuntimeValue,
} from "../values.ts";
import { callPure, iterate, natively, pureFunctions } from "./native.ts";

/** Every engine reads these alike, in any time zone. */
const UTC_DATE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d{3})?)?(?:Z|[+-]\d\d:\d\d))?$/;

function converter(name: string, members: Record<string, RuntimeValue> = {}): Builtin {
  return new Builtin({ call: (machine, args) => callPure(machine, globalThis, name, args.slice(0, 1)), members });
}

function constantsOf(holder: object, names: string): Record<string, RuntimeValue> {
  return Object.fromEntries(names.split(" ").map((name) => [name, (holder as Record<string, RuntimeValue>)[name]]));
}

function errorClass(hasInstance?: (value: RuntimeValue) => boolean): Builtin {
  const construct = (_: Machine, [message]: readonly RuntimeValue[]): RuntimeValue =>
    new Fields(typeof message === "string" ? { message } : {}, "error");
  return new Builtin({ call: construct, construct, hasInstance });
}

function newPattern(machine: Machine, [source, flags]: readonly RuntimeValue[]): RegexValue {
  const basis = source instanceof RegexValue ? source : { source: text(source), flags: "" };
  return new RegexValue(basis.source, flags === undefined ? basis.flags : text(flags), machine.epoch);
}

function newUrl(machine: Machine, [input, base]: readonly RuntimeValue[]): URL {
  sized(machine, text(input));
  return natively(machine, () => new URL(text(input), base === undefined ? undefined : text(base)));
}

function newDate(_: Machine, args: readonly RuntimeValue[]): Date {
  const [time] = args;
  if (args.length === 0) return giveUp("state");
  const isFixed = args.length === 1 && (typeof time === "number" || UTC_DATE.test(text(time)));
  return isFixed ? new Date(time as string | number) : giveUp();
}

function fromJson(data: unknown, depth: number): RuntimeValue {
  limit(depth, DEEPEST_JSON);
  if (Array.isArray(data)) return data.map((item) => fromJson(item, depth + 1));
  if (typeof data !== "object" || data === null) return data as RuntimeValue;
  return new Fields(Object.fromEntries(Object.entries(data).map(([key, item]) => [key, fromJson(item, depth + 1)])));
}

function arrayFrom(machine: Machine, source: RuntimeValue): RuntimeValue[] {
  if (!(source instanceof Fields)) return iterate(machine, source);
  const { length, ...others } = plain(source);
  if (typeof length !== "number" || Object.keys(others).length > 0) return giveUp();
  limit(length);
  return sized(machine, Array.from<RuntimeValue>({ length }));
}

const itemsIn = (machine: Machine, source: RuntimeValue): RuntimeValue[] =>
  source == null ? [] : iterate(machine, source);

/** The part of the platform that is pure. Nothing else that is global can be read. */
export const GLOBALS: Readonly<Record<string, RuntimeValue>> = {
  undefined,
  NaN,
  Infinity,
  ...pureFunctions(globalThis, "parseInt parseFloat isNaN isFinite", 2),
  ...pureFunctions(globalThis, "encodeURIComponent decodeURIComponent encodeURI decodeURI atob btoa", 1),
  Boolean: builtin((_, [value]) => Boolean(value)),
  BigInt: converter("BigInt"),
  String: converter("String", pureFunctions(String, "fromCharCode fromCodePoint")),
  Number: converter("Number", {
    ...pureFunctions(Number, "isInteger isSafeInteger isFinite isNaN parseInt parseFloat", 2),
    ...constantsOf(Number, "MAX_SAFE_INTEGER MIN_SAFE_INTEGER MAX_VALUE MIN_VALUE EPSILON NaN"),
    ...constantsOf(Number, "POSITIVE_INFINITY NEGATIVE_INFINITY"),
  }),
  Math: new Builtin({
    members: {
      ...pureFunctions(Math, "abs ceil floor round trunc sign min max pow sqrt fround log2 log10"),
      ...constantsOf(Math, "PI E SQRT2"),
    },
  }),
  Array: new Builtin({
    hasInstance: Array.isArray,
    members: {
      isArray: builtin((_, [value]) => Array.isArray(value)),
      from: builtin((machine, [source, map], at) =>
        arrayFrom(machine, source).map((item, index) =>
          map === undefined ? item : machine.call(map, [item, index], at),
        ),
      ),
    },
  }),
  Object: new Builtin({
    members: {
      is: builtin((_, [one, other]) => Object.is(primitive(one), primitive(other))),
      hasOwn: builtin((_, [object, key]) => Object.hasOwn(plain(object), String(primitive(key)))),
      keys: builtin((machine, [object]) => sized(machine, Object.keys(plain(object)))),
      values: builtin((machine, [object]) => sized(machine, Object.values(plain(object)))),
      entries: builtin((machine, [object]) => sized(machine, Object.entries(plain(object)))),
      freeze: builtin((_, [value]) => (isPrimitive(value) ? value : Object.freeze(value)) as RuntimeValue),
    },
  }),
  JSON: new Builtin({
    members: {
      parse: builtin((machine, [source, reviver]) =>
        reviver === undefined
          ? natively(machine, () => fromJson(JSON.parse(sized(machine, text(source))), 0))
          : giveUp(),
      ),
      stringify: builtin((machine, args) => callPure(machine, JSON, "stringify", args)),
    },
  }),
  RegExp: new Builtin({ call: newPattern, construct: newPattern, hasInstance: (value) => value instanceof RegexValue }),
  Set: new Builtin({ construct: (machine, [items]) => new Set(itemsIn(machine, items).map(primitive)) }),
  Map: new Builtin({
    construct: (machine, [items]) =>
      new Map(itemsIn(machine, items).map((entry) => [primitive(list(entry)[0]), list(entry)[1]])),
  }),
  URL: new Builtin({
    construct: newUrl,
    hasInstance: (value) => value instanceof URL,
    members: pureFunctions(URL, "canParse"),
  }),
  Date: new Builtin({
    construct: newDate,
    hasInstance: (value) => value instanceof Date,
    members: {
      ...pureFunctions(Date, "UTC"),
      parse: builtin((machine, args) => newDate(machine, [text(args[0])]).getTime()),
    },
  }),
  Error: errorClass(
    (value) => (value instanceof Fields && value.origin === "error") || (sourceOf(value) ? false : giveUp()),
  ),
  TypeError: errorClass(),
  RangeError: errorClass(),
  SyntaxError: errorClass(),
};
