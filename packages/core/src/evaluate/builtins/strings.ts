import { LONGEST_REPLACEMENT } from "../../common/limits.ts";
import type { Node } from "../../engine/nodes.ts";
import { giveUp, limit, sized, type Machine } from "../machine.ts";
import { RegexValue } from "../regex/pattern.ts";
import { affordable } from "../regex/rehearse.ts";
import { Fields, isFunctionValue, primitive, text, type RuntimeValue } from "../values.ts";
import { callPure, namesIn, natively, raise } from "./native.ts";

const PURE = namesIn(
  "at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf normalize slice startsWith substr " +
    "substring toLowerCase toString toUpperCase trim trimEnd trimStart valueOf",
);

/** The `index` and `groups` of the arrays that matching gives. */
export const matchDetails = new WeakMap<RuntimeValue[], Readonly<Record<string, RuntimeValue>>>();

export function callStringMethod(
  machine: Machine,
  self: string,
  name: string,
  args: readonly RuntimeValue[],
  at: Node,
): RuntimeValue {
  const [first, second] = args;
  if (PURE.has(name)) return callPure(machine, self, name, args);
  switch (name) {
    case "repeat":
    case "padStart":
    case "padEnd":
      limit(Number(primitive(first)) * (name === "repeat" ? self.length : 1));
      return callPure(machine, self, name, args);
    case "split":
      if (!(first instanceof RegexValue)) return callPure(machine, self, name, args);
      return natively(machine, () => self.split(affordable(machine, first, self, "all"), primitive(second) as number));
    case "search":
      return first instanceof RegexValue ? self.search(affordable(machine, first, self, "first")) : giveUp();
    case "match":
      if (!(first instanceof RegexValue)) return giveUp();
      return first.has("g")
        ? sized(machine, self.match(searcher(machine, first, self)))
        : execute(machine, first, self);
    case "replace":
    case "replaceAll": {
      const search = first instanceof RegexValue ? searcher(machine, first, self) : text(first);
      if (name === "replaceAll" && first instanceof RegexValue && !first.has("g")) return raise();
      return sized(machine, self[name](search, replacement(machine, second, at) as string));
    }
    default:
      return giveUp();
  }
}

export function callPatternMethod(
  machine: Machine,
  self: RegexValue,
  name: string,
  [input]: readonly RuntimeValue[],
): RuntimeValue {
  if (name !== "test" && name !== "exec") return giveUp();
  // A global pattern goes on from where its last use stopped.
  if (self.has("g") && (self.epoch !== machine.epoch || self.lastIndex > 0)) return giveUp("state");
  const match = execute(machine, self, String(primitive(input)));
  return name === "test" ? match !== null : match;
}

function execute(machine: Machine, pattern: RegexValue, input: string): RuntimeValue[] | null {
  const regex = affordable(machine, pattern, input, "first");
  const match = regex.exec(input);
  pattern.lastIndex = regex.lastIndex;
  if (!match) return null;
  const captures: RuntimeValue[] = [...match];
  matchDetails.set(captures, { index: match.index, input, groups: match.groups && new Fields(match.groups) });
  return captures;
}

/** Searching for all matches starts at the beginning, and rewinds the pattern. */
function searcher(machine: Machine, pattern: RegexValue, input: string): RegExp {
  pattern.lastIndex = 0;
  return affordable(machine, pattern, input, pattern.has("g") ? "all" : "first");
}

function replacement(machine: Machine, value: RuntimeValue, at: Node): string | ((...args: unknown[]) => string) {
  if (isFunctionValue(value)) {
    return (...args) => {
      const given = args.map((arg) =>
        typeof arg === "object" ? new Fields(arg as Record<string, RuntimeValue>) : arg,
      );
      return sized(machine, String(primitive(machine.call(value, given as RuntimeValue[], at))));
    };
  }
  const template = text(value);
  limit(template.length, LONGEST_REPLACEMENT);
  // These repeat the whole input at every match.
  return /\$[`']/.test(template) ? giveUp() : template;
}
