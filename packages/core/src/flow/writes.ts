import { mayChange } from "../calls/changes.ts";
import { changeInPlace } from "../code/mutators.ts";
import { runsApart } from "../code/variables.ts";
import { writesTo, type Write } from "../code/writes.ts";
import type { Compiler } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Node } from "../compiler/nodes.ts";
import { append } from "./lists.ts";

export { mentionsOf as usesOf } from "../code/variables.ts";

/** A variable, a parameter, or the `this` of one function, with the writes that can put text in it. */
export interface Variable {
  /** For `this`, its function or class member. */
  readonly declaration: Node;
  /** In the order in which they end. */
  readonly writes: readonly VariableWrite[];
  readonly writesByNode: ReadonlyMap<Node, readonly VariableWrite[]>;
}

export interface VariableWrite extends Write {
  readonly variable: Variable;
}

/** With a key, only the writes that can touch that property count, so that reading it does not work out the others. */
export function variableOf(compiler: Compiler, declaration: Node, key = "*"): Variable {
  const variables = variablesOf(compiler, declaration);
  const variable = variables.get(key) ?? createVariable(compiler, declaration, key);
  variables.set(key, variable);
  return variable;
}

const variablesOf = memoized<Compiler, Node, Map<string, Variable>>(() => new Map());

function createVariable(compiler: Compiler, declaration: Node, key: string): Variable {
  const writes: VariableWrite[] = [];
  const writesByNode = new Map<Node, VariableWrite[]>();
  const variable = { declaration, writes, writesByNode };
  for (const write of writesTo(compiler, declaration)) {
    if (!mayAddText(compiler, declaration, write) || !mayChange(compiler, write, [key])) continue;
    const own = { ...write, variable };
    writes.push(own);
    append(writesByNode, write.node, own);
  }
  return variable;
}

/** Rules out the calls that are not worth resolving. */
function mayAddText(compiler: Compiler, declaration: Node, { node, form, path }: Write): boolean {
  if (!compiler.is(node, "CallExpression") || form === "declaration" || form === "assignment") return true;
  // What a class's methods put in a field is counted wherever that field is read.
  if (runsApart(compiler, declaration) && (form === "method" || path.length === 0))
    return changeInPlace(compiler, node) !== undefined;
  const { type } = declaration as { type?: Node };
  return node.arguments.length > 0 && !compiler.is(type, "StringKeyword", "NumberKeyword", "BooleanKeyword");
}
