import { functionsBehind } from "../../calls/callees.ts";
import { mayChange } from "../../calls/changes.ts";
import { writtenAs, writtenTextOf } from "../../code/aliases.ts";
import { changeInPlace } from "../../code/mutators.ts";
import { runsApart } from "../../code/variables.ts";
import { touches, writesTo, type Write } from "../../code/writes.ts";
import { append } from "../../common/lists.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { returnedExpressions, unwrap } from "../../syntax/tree.ts";
import { isList, isOfKind, presentMembers, primitiveOf } from "../../syntax/types.ts";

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
    if (!touches(write, [key]) || !mayAddText(compiler, declaration, write)) continue;
    if (!mayChange(compiler, write, [key])) continue;
    const own = { ...write, variable };
    writes.push(own);
    append(writesByNode, write.node, own);
  }
  return variable;
}

/** Rules out the calls that are not worth resolving. */
function mayAddText(compiler: Compiler, declaration: Node, write: Write): boolean {
  const { node, form, path, target } = write;
  if (!compiler.is(node, "CallExpression") || form === "declaration" || form === "assignment") return true;
  if (changeInPlace(compiler, node)?.object === target) return true;
  const { type } = declaration as { type?: Node };
  if (node.arguments.length === 0 || compiler.is(type, "StringKeyword", "NumberKeyword", "BooleanKeyword"))
    return false;
  // What a class's methods put in a field is counted wherever that field is read.
  if (runsApart(compiler, declaration) && (form === "method" || path.length === 0)) return false;
  // Large objects are handed to most functions of a program, so one from elsewhere must be handed text with it.
  const held = compiler.typeOf(target);
  if (primitiveOf(compiler, held)) return false;
  return (
    isList(compiler, held) ||
    isMadeInPlace(compiler, declaration) ||
    node.arguments.some((other) => other !== target && mayBeText(compiler, other))
  );
}

/** Whether a variable starts as a new object: a literal, a `new`, or what a factory of those returns. */
const isMadeInPlace = memoized((compiler: Compiler, declaration: Node): boolean => {
  const { is } = compiler;
  const value = is(declaration, "VariableDeclaration") ? declaration.initializer : undefined;
  const sources = new Set(value ? [unwrap(compiler, value)] : []);
  for (const source of sources) {
    if (is(source, "ArrayLiteralExpression", "ObjectLiteralExpression", "NewExpression")) return true;
    const call = is(source, "AwaitExpression") ? unwrap(compiler, source.expression) : source;
    const factories = is(call, "CallExpression") ? functionsBehind(compiler, call.expression) : [];
    for (const returned of factories.flatMap((factory) => returnedExpressions(compiler, factory)))
      sources.add(writtenAs(compiler, returned));
  }
  return false;
});

function mayBeText(compiler: Compiler, argument: Expression): boolean {
  if (writtenTextOf(compiler, argument) !== undefined) return false;
  return presentMembers(compiler, compiler.typeOf(argument)).some((type) =>
    isOfKind(compiler, type, "string", "any", "error", "unknown"),
  );
}
