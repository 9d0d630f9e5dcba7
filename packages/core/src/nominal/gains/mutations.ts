import { changeInPlace } from "../../code/mutators.ts";
import { assignmentTo, isIncrement } from "../../code/targets.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, SourceFile } from "../../engine/nodes.ts";
import { accessedName, isAssignment, unwrap } from "../../syntax/tree.ts";

/** A change made in place to an object, a list or a collection. */
export interface Mutation {
  readonly node: Node;
  readonly subject: Expression;
  /** What it may do to the length of a list. */
  readonly length: "keeps" | "grows" | "shrinks";
  /** The property or the method, where it has a name. */
  readonly member: string | undefined;
  /** It calls a method of the subject. */
  readonly isCall: boolean;
  /** The values that go in. */
  readonly values: readonly Expression[];
}

export function mutationsIn(compiler: Compiler, file: SourceFile): Mutation[] {
  const { is, nodesOf } = compiler;
  const writes = nodesOf(file, "PropertyAccessExpression", "ElementAccessExpression").flatMap((place): Mutation[] => {
    const node = assignmentTo(compiler, place);
    if (!node) return [];
    const member = accessedName(compiler, place);
    const length = member === "length" || is(node, "DeleteExpression") ? "shrinks" : "keeps";
    const values = isAssignment(compiler, node) && unwrap(compiler, node.left) === place ? [node.right] : [];
    return [{ node, subject: place.expression, length, member, isCall: false, values }];
  });
  const calls = nodesOf(file, "CallExpression").flatMap((node): Mutation[] => {
    const change = changeInPlace(compiler, node);
    if (!change) return [];
    const { object: subject, method: member, added: values, removes } = change;
    const length = removes ? "shrinks" : values.length > 0 ? "grows" : "keeps";
    return [{ node, subject, length, member, isCall: member !== undefined, values }];
  });
  return [...writes, ...calls];
}

export function incrementsIn(compiler: Compiler, file: SourceFile): { node: Node; operand: Expression }[] {
  return compiler
    .nodesOf(file, "PrefixUnaryExpression", "PostfixUnaryExpression")
    .filter((node) => isIncrement(compiler, node))
    .map((node) => ({ node, operand: node.operand }));
}
