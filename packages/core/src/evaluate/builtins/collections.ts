import type { Node } from "../../engine/nodes.ts";
import { giveUp, limit, sized, spend, type Machine } from "../machine.ts";
import { isFunctionValue, primitive, type RuntimeValue } from "../values.ts";
import { callPure, namesIn, raise } from "./native.ts";

const BY_POSITION = namesIn("at slice reverse toReversed pop shift");
const BY_ITEM = namesIn("includes indexOf lastIndexOf push unshift concat");
const BY_CALLBACK = namesIn("every some map filter find findIndex findLast findLastIndex forEach reduce reduceRight");

type Methods = Record<string, (...args: unknown[]) => RuntimeValue>;

export function callArrayMethod(
  machine: Machine,
  self: RuntimeValue[],
  name: string,
  args: readonly RuntimeValue[],
  at: Node,
): RuntimeValue {
  const [first, ...others] = args;
  const invoke = (...given: unknown[]): RuntimeValue => sized(machine, (self as unknown as Methods)[name]?.(...given));
  spend(machine, Math.floor(self.length / 16));
  if (Object.isFrozen(self) && /^(?:push|unshift)$/.test(name)) return raise();
  if (BY_POSITION.has(name)) return callPure(machine, self, name, args);
  if (BY_ITEM.has(name)) {
    if (/ndexOf|includes/.test(name)) args.forEach(primitive);
    limit(args.reduce<number>((sum, item) => sum + (Array.isArray(item) ? item.length : 1), self.length));
    return invoke(...args);
  }
  if (BY_CALLBACK.has(name) && isFunctionValue(first)) {
    if (others.length > 0 && !name.startsWith("reduce")) return giveUp();
    const { length } = self;
    if (length === 0 && others.length === 0 && name.startsWith("reduce")) return raise();
    // An array that shrinks under a callback leaves holes in the result.
    const visit = (...given: RuntimeValue[]): RuntimeValue =>
      self.length === length ? machine.call(first, given, at) : giveUp();
    const result = invoke(visit, ...others);
    return self.length === length ? result : giveUp();
  }
  if ((name === "sort" || name === "toSorted") && !Object.isFrozen(self)) {
    self.forEach(primitive);
    spend(machine, self.length);
    return invoke(
      first === undefined ? first : (...pair: RuntimeValue[]) => Number(primitive(machine.call(first, pair, at))),
    );
  }
  if (name !== "join") return giveUp();
  const separator = first === undefined ? "," : String(primitive(first));
  const items = self.map((item) => String(primitive(item) ?? ""));
  limit(items.reduce((sum, item) => sum + item.length + separator.length, -separator.length));
  return sized(machine, items.join(separator));
}

export function callCollectionMethod(
  self: Set<RuntimeValue> | Map<RuntimeValue, RuntimeValue>,
  name: string,
  args: readonly RuntimeValue[],
): RuntimeValue {
  const key = primitive(args[0]);
  limit(self.size);
  if (name === "has") return self.has(key);
  if (self instanceof Set) return name === "add" ? self.add(key) : giveUp();
  if (name === "get") return self.get(key);
  return name === "set" ? self.set(key, args[1]) : giveUp();
}
