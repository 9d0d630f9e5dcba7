import { classNamedBy, lineOf } from "../calls/classes.ts";
import { writtenAs } from "../code/aliases.ts";
import { parametersOf } from "../code/variables.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { ClassNode, Expression, Node } from "../engine/nodes.ts";
import { bindingOf } from "../syntax/scope.ts";
import { baseOf, isFunction } from "../syntax/tree.ts";
import type { Arrival } from "./arrivals.ts";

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
  const made = writtenAs(compiler, argument as Expression);
  const first = compiler.is(made, "NewExpression") ? classNamedBy(compiler, made.expression) : undefined;
  const line = first ? lineOf(compiler, first) : [];
  // A base class that is out of sight may be the needed one.
  return line.length > 0 && !line.includes(needed) && !baseOf(compiler, line.at(-1));
}
