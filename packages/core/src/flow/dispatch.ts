import type { Compiler } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, Node } from "../compiler/nodes.ts";
import { bindingOf, constInitializerOf } from "../compiler/scope.ts";
import { isFunction, unwrap } from "../compiler/tree.ts";
import type { Arrival } from "./arrivals.ts";
import { baseOf, type ClassNode } from "./callees.ts";
import { parametersOf } from "./invocations.ts";
import { declarationsOfReference } from "./origins.ts";

// `notify(agent: Agent)` may run any implementation of `agent.send()`, but `notify(new Mailer(…))` runs only one.

/** The class that a parameter must be an instance of, for its text to take this way to the sink. */
export const classNeededBy = memoized((compiler: Compiler, { at, piece, inner }: Arrival): ClassNode | undefined => {
  const { slot } = piece;
  const parameter = slot && isFunction(compiler, slot.owner) && parametersOf(compiler, slot.owner)[slot.index];
  const next = inner?.piece.slot;
  if (!next || !parameter || !compiler.is(at, "Identifier") || bindingOf(compiler, at) !== parameter) return undefined;
  if (next.index >= 0) return classNeededBy(compiler, inner);
  return compiler.is(next.owner.parent, "ClassDeclaration") ? next.owner.parent : undefined;
});

/** Whether an argument is visibly made by `new`, from a class that neither is nor extends the needed one. */
export function isOfOtherClass(compiler: Compiler, argument: Node, needed: ClassNode): boolean {
  const value = unwrap(compiler, argument as Expression);
  const made = unwrap(compiler, constInitializerOf(compiler, value) ?? value);
  if (!compiler.is(made, "NewExpression")) return false;
  const names = new Set<Expression>([made.expression]);
  for (const name of names) {
    const declaration = declarationsOfReference(compiler, name).find((node) => compiler.is(node, "ClassDeclaration"));
    if (!declaration || declaration === needed) return false;
    const base = baseOf(compiler, declaration);
    if (base) names.add(base);
  }
  return true;
}
