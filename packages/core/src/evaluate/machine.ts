import { LONGEST_COLLECTION, MOST_BIGINT_BITS, MOST_STEPS } from "../common/limits.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { FunctionNode, Node } from "../engine/nodes.ts";
import type { RuntimeValue } from "./values.ts";

/** `state` can change while the program runs; `no-source` is declared without a body. */
export type Obstacle = "unsupported" | "state" | "no-source" | "bound";

/** Ends a run that cannot be followed. No interpreted `catch` sees it. */
export class Undecided extends Error {
  constructor(
    readonly obstacle: Obstacle,
    public at?: Node,
  ) {
    super(obstacle);
  }
}

/** An exception of the interpreted program. `at` is the check that led to it. */
export class Thrown extends Error {
  constructor(
    readonly value: RuntimeValue,
    public at?: Node,
  ) {
    super("thrown");
  }
}

export function giveUp(obstacle: Obstacle = "unsupported", at?: Node): never {
  throw new Undecided(obstacle, at);
}

/** The variables of one block or call, by their declaration. */
export interface Scope {
  readonly variables: Map<Node, RuntimeValue>;
  readonly parent: Scope | undefined;
  readonly epoch: number;
  /** On the scope of a call. `self` is lazy, because most methods never look at `this`. */
  readonly call?: { readonly fn: FunctionNode | undefined; readonly self: (() => RuntimeValue) | undefined };
}

/** The state of one run. Runs share nothing, so a verdict never depends on those before it. */
export interface Machine {
  readonly compiler: Compiler;
  readonly call: (callee: RuntimeValue, args: readonly RuntimeValue[], at: Node) => RuntimeValue;
  /** The constants outside the running function that have been read. */
  readonly constants: Map<Node, RuntimeValue>;
  steps: number;
  depth: number;
  /**
   * Each outer constant is computed in an epoch of its own. What stems from another epoch was made long before
   * this call, and other code may have changed it since.
   */
  epoch: number;
  epochs: number;
  /** How many `try` statements are open. */
  tries: number;
  /** The condition that was decided last, to blame for a rejection. */
  lastCheck: Node | undefined;
  /** Whether any condition asked for more than a value's `typeof`. */
  hasChecked: boolean;
}

export function spend(machine: Machine, steps: number): void {
  machine.steps += steps;
  if (machine.steps > MOST_STEPS) giveUp("bound");
}

export function limit(size: number, most: number = LONGEST_COLLECTION): void {
  if (size > most) giveUp("bound");
}

const LARGEST_BIGINT = 1n << BigInt(MOST_BIGINT_BITS);
const CHARACTERS_PER_STEP = 16;

/** Holds a new value to the bounds, and charges for its size. */
export function sized<T extends RuntimeValue>(machine: Machine, value: T): T {
  if (typeof value === "bigint" && (value > LARGEST_BIGINT || value < -LARGEST_BIGINT)) giveUp("bound");
  const isCollection = value instanceof Set || value instanceof Map;
  const size = isCollection ? value.size : typeof value === "string" || Array.isArray(value) ? value.length : 0;
  limit(size);
  spend(machine, typeof value === "string" ? Math.floor(size / CHARACTERS_PER_STEP) : size);
  return value;
}

export function childScope(machine: Machine, parent: Scope | undefined, call?: Scope["call"]): Scope {
  return { variables: new Map(), parent, epoch: machine.epoch, call };
}

export function findScope(scope: Scope | undefined, test: (scope: Scope) => boolean): Scope | undefined {
  let current = scope;
  while (current && !test(current)) current = current.parent;
  return current;
}
