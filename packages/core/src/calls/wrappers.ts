import { writtenAs } from "../code/aliases.ts";
import { mentionsOf, parametersOf } from "../code/variables.ts";
import type { Syntax } from "../engine/compiler.ts";
import type { Expression, FunctionNode } from "../engine/nodes.ts";
import { oncePerNode } from "../syntax/per-node.ts";
import { bindingOf } from "../syntax/scope.ts";
import { contains, isFunction, returnedExpressions } from "../syntax/tree.ts";
import { invocationOf, writtenArguments } from "./invocations.ts";

/** Which parameter of a function is called with the very arguments of the function that it returns; -1 for none. */
export const wrappedPositionOf = oncePerNode((syntax, wrapper: FunctionNode): number => {
  const parameters = parametersOf(syntax, wrapper);
  const returned = parameters.length > 0 ? returnedExpressions(syntax, wrapper) : [];
  const made = new Set(returned.map((expression) => functionWrittenAs(syntax, expression)));
  return parameters.findIndex((parameter) =>
    mentionsOf(syntax, parameter).some((mention) =>
      [...made].some((outer) => outer && contains(outer, mention) && isCalledWithParameters(syntax, mention, outer)),
    ),
  );
});

function functionWrittenAs(syntax: Syntax, expression: Expression): FunctionNode | undefined {
  const written = writtenAs(syntax, expression);
  const node = syntax.is(written, "Identifier") ? bindingOf(syntax, written) : written;
  return isFunction(syntax, node) ? node : undefined;
}

function isCalledWithParameters(syntax: Syntax, callee: Expression, outer: FunctionNode): boolean {
  const { is } = syntax;
  const isReflective = is(callee.parent, "PropertyAccessExpression");
  const call = isReflective ? callee.parent.parent : callee.parent;
  if (!is(call, "CallExpression")) return false;
  const isApplied = isReflective && callee.parent.name.text === "apply";
  const invocation = invocationOf(syntax, call);
  if (!isApplied && invocation.callee !== callee) return false;
  const given = isApplied ? call.arguments.slice(1) : writtenArguments(invocation);
  const parameters = parametersOf(syntax, outer);
  return (
    given.length > 0 &&
    given.every((argument, index) => {
      const name = writtenAs(syntax, is(argument, "SpreadElement") ? argument.expression : argument);
      return is(name, "Identifier") && (name.text === "arguments" || bindingOf(syntax, name) === parameters[index]);
    })
  );
}
