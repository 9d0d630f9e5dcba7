import type { Compiler } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../compiler/nodes.ts";
import { bindingOf } from "../compiler/scope.ts";
import { contains, functionOf, isFunction, returnedExpressions, unwrap } from "../compiler/tree.ts";
import { invocationOf, writtenArguments } from "./invocations.ts";
import { declarationsOfReference } from "./origins.ts";
import { usesOf } from "./writes.ts";

/** The `f` of `logged(f)`, where the project's `logged` returns a function that hands its own arguments to `f`. */
export function forwardedToBy(compiler: Compiler, call: NodeOf<"CallExpression">): Expression[] {
  return declarationsOfReference(compiler, call.expression)
    .flatMap((declaration) => functionOf(compiler, declaration) ?? [])
    .flatMap((wrapper) => call.arguments[wrappedPositionOf(compiler, wrapper)] ?? []);
}

const wrappedPositionOf = memoized((compiler: Compiler, wrapper: FunctionNode): number => {
  const made = returnedExpressions(compiler, wrapper).map((returned): Node => unwrap(compiler, returned));
  const [outer] = made;
  if (made.length !== 1 || !isFunction(compiler, outer) || outer.parameters.length === 0) return -1;
  return wrapper.parameters.findIndex((parameter) =>
    usesOf(compiler, parameter).some((use) => contains(outer, use) && isCalledWithParameters(compiler, use, outer)),
  );
});

function isCalledWithParameters(compiler: Compiler, callee: Expression, { parameters }: FunctionNode): boolean {
  const { is } = compiler;
  const isReflective = is(callee.parent, "PropertyAccessExpression");
  const call = isReflective ? callee.parent.parent : callee.parent;
  if (!is(call, "CallExpression")) return false;
  const isApplied = isReflective && callee.parent.name.text === "apply";
  const invocation = invocationOf(compiler, call);
  if (!isApplied && invocation.callee !== callee) return false;
  const given = isApplied ? call.arguments.slice(1) : writtenArguments(invocation);
  return (
    given.length > 0 &&
    given.every((argument, index) => {
      const name = is(argument, "SpreadElement") ? argument.expression : argument;
      return is(name, "Identifier") && bindingOf(compiler, name) === parameters[index];
    })
  );
}
