import { giveUp, sized, Thrown, Undecided, type Machine } from "../machine.ts";
import { builtin, Fields, primitive, type Builtin, type PrimitiveValue, type RuntimeValue } from "../values.ts";

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

export function raise(): never {
  throw new Thrown(new Fields({}, "error"));
}

/** Runs an operation of the platform that calls nothing back. What it throws, the program would get too. */
export function natively<T extends RuntimeValue>(machine: Machine, operation: () => T): T {
  try {
    return sized(machine, operation());
  } catch (error) {
    if (error instanceof Undecided) throw error;
    return isStackOverflow(error) ? giveUp("bound") : raise();
  }
}

/** Calls a method of the platform that is pure and quick when it is given primitives. */
export function callPure(
  machine: Machine,
  receiver: RuntimeValue | object,
  name: string,
  args: readonly RuntimeValue[],
): RuntimeValue {
  const method =
    (receiver as Record<string, ((...args: PrimitiveValue[]) => RuntimeValue) | undefined>)[name] ?? giveUp();
  for (const value of [receiver, ...args]) if (typeof value === "string") sized(machine, value);
  return natively(machine, () => method.apply(receiver, args.map(primitive)));
}

/** Arguments past `arity` are dropped unseen, as when `map` hands its callback the whole array. */
export function pureFunctions(holder: object, names: string, arity = Infinity): Record<string, Builtin> {
  const modelOf = (name: string): Builtin =>
    builtin((machine, args) => callPure(machine, holder, name, args.slice(0, arity)));
  return Object.fromEntries(names.split(" ").map((name) => [name, modelOf(name)]));
}

export function namesIn(names: string): ReadonlySet<string> {
  return new Set(names.split(" "));
}

export function iterable(value: RuntimeValue): Iterable<RuntimeValue> {
  const isIterable = typeof value === "string" || Array.isArray(value) || value instanceof Set || value instanceof Map;
  return isIterable ? value : giveUp();
}

/** The items that spreading a value gives. */
export function iterate(machine: Machine, value: RuntimeValue): RuntimeValue[] {
  return sized(machine, [...iterable(value)]);
}
