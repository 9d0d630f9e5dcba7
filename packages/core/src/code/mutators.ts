import type { Syntax } from "../engine/compiler.ts";
import type { Expression, NodeOf } from "../engine/nodes.ts";
import { accessedName, dottedName, receiverOf, unwrap } from "../syntax/tree.ts";

interface Mutator {
  /** The arguments that go into the object, as the bounds of a `slice`. */
  readonly adds?: readonly [from: number, to?: number];
  readonly removes?: boolean;
}

const DATE_SETTERS = ["Time", "Date", "Month", "FullYear", "Hours", "Minutes", "Seconds", "Milliseconds"].flatMap(
  (unit) => [`set${unit}`, `setUTC${unit}`],
);

const row = (names: readonly string[], mutator: Mutator): [string, Mutator][] => names.map((name) => [name, mutator]);

/** The platform's methods that change their receiver. */
const METHODS = new Map([
  ...row(["push", "unshift", "add", "set", "append"], { adds: [0] }),
  ...row(["fill"], { adds: [0, 1] }),
  ...row(["splice"], { adds: [2], removes: true }),
  ...row(["pop", "shift", "delete", "clear"], { removes: true }),
  ...row(["sort", "reverse", "copyWithin", ...DATE_SETTERS], {}),
]);

/** The platform's functions that change their first argument. */
const FUNCTIONS = new Map([
  ...row(["Object.assign"], { adds: [1], removes: true }),
  ...row(["Object.defineProperty", "Object.defineProperties", "Object.setPrototypeOf"], { removes: true }),
  ...row(["Reflect.set", "Reflect.defineProperty", "Reflect.deleteProperty"], { removes: true }),
]);

/** What a call does to an object in place. */
export interface ChangeInPlace {
  readonly object: Expression;
  /** Missing for a function such as `Object.assign`, which may change any property. */
  readonly method: string | undefined;
  readonly added: readonly Expression[];
  /** It may take something out, or overwrite `length`. */
  readonly removes: boolean;
}

/** Goes by the name, so a method of the project that is called `add` counts too. */
export function changeInPlace(syntax: Syntax, call: NodeOf<"CallExpression">): ChangeInPlace | undefined {
  const receiver = receiverOf(syntax, unwrap(syntax, call.expression));
  if (!receiver) return undefined;
  const byFunction = syntax.is(receiver, "Identifier")
    ? FUNCTIONS.get(dottedName(syntax, call.expression) ?? "")
    : undefined;
  const method = byFunction ? undefined : accessedName(syntax, call.expression);
  const mutator = byFunction ?? METHODS.get(method ?? "");
  const object = byFunction ? call.arguments[0] : receiver;
  if (!mutator || !object) return undefined;
  const { adds, removes = false } = mutator;
  return { object, method, added: adds ? call.arguments.slice(...adds) : [], removes };
}
