import type { Syntax } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node } from "../engine/nodes.ts";
import { oncePerNode } from "../syntax/per-node.ts";
import { buildGraph, type Exit, type Graph } from "./build-graph.ts";
import type { Point } from "./points.ts";
import { runnerOf } from "./variables.ts";

// The control-flow graph of a function, a class member or a file. It is built when it is first asked about.
const graphOf = oncePerNode(buildGraph);

function graphAround(syntax: Syntax, node: Node): Graph {
  return graphOf(syntax, runnerOf(syntax, node));
}

/** The moment at which a node starts to run. */
export function pointBefore(syntax: Syntax, node: Node): Point {
  const { starts, start } = graphAround(syntax, node);
  return starts.get(node) ?? start;
}

/** The moment at which a node has run to its end, without leaving by a jump or an exception. */
export function pointAfter(syntax: Syntax, node: Node): Point {
  const { ends, start } = graphAround(syntax, node);
  return ends.get(node) ?? start;
}

/** The moment at which a write takes effect: its operands have run, and it has not. */
export function pointAtWrite(syntax: Syntax, node: Node): Point {
  const { operandsRun, start } = graphAround(syntax, node);
  return operandsRun.get(node) ?? start;
}

/** The moment at which an expression has turned out truthy, or falsy. */
export function pointWhen(syntax: Syntax, expression: Expression, isTruthy: boolean): Point {
  return graphAround(syntax, expression).when(expression, isTruthy);
}

/** The ways in which a function returns. */
export function exitsOf(syntax: Syntax, fn: FunctionNode): readonly Exit[] {
  return graphOf(syntax, fn).exits;
}
