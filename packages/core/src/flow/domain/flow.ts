import type { Analysis } from "../../analysis.ts";
import { MOST_FLOW_WORK } from "../../common/limits.ts";
import { Solver } from "../../common/solver.ts";
import type { SinkEntry } from "../../config/catalogue-format.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import type { Index } from "../sinks/catalogue-index.ts";
import type { Sink } from "../sinks/sinks.ts";
import type { Piece } from "./piece.ts";
import { VALUES, type Value } from "./value.ts";

/** `open` is a parameter whose fate depends on the argument, so that the function's callers are judged instead. */
export type SinkVerdict = "reported" | "harmless" | "open";

/** What is being followed, and where to: raw text or secrets. The way that values move is the same for both. */
export interface Taint {
  readonly sinks: (analysis: Analysis) => Index<SinkEntry<string>>;
  /** The value of an expression, parameter or destructured property that is a source. */
  readonly sourceAt: (flow: Flow, node: Expression | NodeOf<"Parameter" | "BindingElement">) => Value | undefined;
  /** The value of an object's property that is a source, for a function that reads it without knowing the type. */
  readonly sourceIn: (flow: Flow, object: Expression, key: string) => Value | undefined;
  /** What a value may hold when we cannot see where it comes from. */
  readonly unknown: (at: Node) => Value;
  /** Applies what the type of a node says of its value. */
  readonly refine: (flow: Flow, node: Node, value: Value) => Value;
  /** Whether it survives being cut up, and calls that we know nothing about. A secret is mostly hashed or masked there. */
  readonly survivesChanges: boolean;
  /** Whether a sink takes in all that an object holds, as a log does. */
  readonly isSerialized: boolean;
  readonly verdictOf: (piece: Piece, sink: Sink) => SinkVerdict;
}

export interface Flow {
  readonly analysis: Analysis;
  readonly compiler: Compiler;
  readonly taint: Taint;
  readonly solver: Solver<Flow, Value>;
}

export function createFlow(analysis: Analysis, taint: Taint): Flow {
  return { analysis, compiler: analysis.compiler, taint, solver: new Solver(VALUES, MOST_FLOW_WORK) };
}

/** Answers a question about a value once for each key, however deep or circular the code. */
export function ask<Key>(flow: Flow, question: (flow: Flow, key: Key) => Value, key: Key): Value {
  return flow.solver.ask(flow, question, key);
}
