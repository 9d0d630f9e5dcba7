import { writtenAs } from "../../code/aliases.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { accessedName, dottedName, isFunction, receiverOf } from "../../syntax/tree.ts";

export function decoratorsOf({ is }: Compiler, node: Node): NodeOf<"CallExpression">[] {
  const { modifiers = [] } = node as { modifiers?: readonly Node[] };
  return modifiers.flatMap((modifier) =>
    is(modifier, "Decorator") && is(modifier.expression, "CallExpression") ? [modifier.expression] : [],
  );
}

const ROUTE_METHODS = new Set("get post put patch delete all use createServer".split(" "));

/** What an untyped receiver is called: its parameter's name, `req` or `res` by its place, and `@` with its decorator. */
export function untypedNamesOf(compiler: Compiler, receiver: Node): string[] {
  const { is } = compiler;
  let root: Node = writtenAs(compiler, receiver as Expression);
  // `res.status(404)` is still the response.
  while (is(root, "CallExpression")) root = receiverOf(compiler, root.expression) ?? root.expression;
  const written = dottedName(compiler, root as Expression);
  if (written && /^(?:this|req\.app)\./.test(written)) return [written];
  root = receiverOf(compiler, root) ?? root;
  const parameter = is(root, "Identifier") ? bindingOf(compiler, root) : root.parent;
  if (!is(parameter, "Parameter") || !isFunction(compiler, parameter.parent)) return [];
  const { parameters, parent: call } = parameter.parent;
  const index = parameters.indexOf(parameter);
  const isRoute =
    is(call, "CallExpression") &&
    ROUTE_METHODS.has(accessedName(compiler, call.expression) ?? "") &&
    (parameters.length === 2 || parameters.length === 3) &&
    !/^(?:e|err|error|ctx)$/.test(parameters[0]?.name.getText() ?? "");
  const isMiddleware = parameters.length === 3 && parameters[2]?.name.getText() === "next";
  const isHandler = isRoute || isMiddleware || /^(?:res|response|reply)$/.test(parameters[1]?.name.getText() ?? "");
  const role =
    isHandler && !written?.includes(".") && (isRoute || isMiddleware || !written) ? ["req", "res"][index] : undefined;
  const decorated = written?.includes(".") ? [] : decoratorsOf(compiler, parameter);
  const decorators = decorated.map(({ expression }) => `@${accessedName(compiler, expression)}`);
  return [written, role, ...decorators].filter((name) => name !== undefined);
}
