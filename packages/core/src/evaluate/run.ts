import { memoized } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression } from "../engine/nodes.ts";
import { isStackOverflow } from "./builtins/native.ts";
import { evaluate } from "./interpreter/expressions.ts";
import { callValue } from "./interpreter/functions.ts";
import { Thrown, Undecided, type Machine } from "./machine.ts";
import { sourceOf, type RuntimeValue } from "./values.ts";

/** Does some interpreting on a new machine, with a full budget. */
export function run<T>(compiler: Compiler, work: (machine: Machine) => T): T | Thrown | Undecided {
  const machine: Machine = {
    compiler,
    call: (callee, args, at) => callValue(machine, callee, args, at),
    constants: new Map(),
    steps: 0,
    depth: 0,
    epoch: 0,
    epochs: 0,
    tries: 0,
    lastCheck: undefined,
    hasChecked: false,
  };
  try {
    return work(machine);
  } catch (error) {
    if (error instanceof Thrown || error instanceof Undecided) return error;
    // The bound on depth leaves ample room, unless the host has used up most of the stack itself.
    if (isStackOverflow(error)) return new Undecided("bound");
    throw error;
  }
}

/** What an expression gives every time that it runs, if that can be told. */
export const fixedValueOf = memoized(
  (compiler: Compiler, expression: Expression): { value: RuntimeValue } | undefined => {
    const result = run(compiler, (machine) => ({ value: evaluate(machine, expression, undefined) }));
    return result instanceof Error ? undefined : result;
  },
);

/** Data that is known at compile time: a primitive, or arrays and plain objects of them. */
export interface Constant {
  readonly value: RuntimeValue;
  /** As it would be written. */
  readonly source: string;
}

export function asConstant(value: RuntimeValue): Constant | undefined {
  const source = sourceOf(value);
  return source === undefined ? undefined : { value, source };
}

export function constantOf(compiler: Compiler, expression: Expression): Constant | undefined {
  const fixed = fixedValueOf(compiler, expression);
  return fixed && asConstant(fixed.value);
}
