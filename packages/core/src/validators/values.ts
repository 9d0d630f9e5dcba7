import type { Syntax } from "../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../engine/nodes.ts";
import { TIDYING_METHODS } from "../evaluate/tidying.ts";
import { bindingOf, identifiersNamed, isReference } from "../syntax/scope.ts";
import { accessedName, accessOn, contains, dottedName, receiverOf, rootOf, unwrap } from "../syntax/tree.ts";

/** The expressions in `scope` that read the same variable or chain of properties as `value`, in source order. */
export function readsOf(syntax: Syntax, value: Expression, scope: Node): Expression[] {
  const path = dottedName(syntax, value);
  return path === undefined ? [] : prefixesOf(syntax, value, scope).filter((read) => dottedName(syntax, read) === path);
}

/** For `a.b.c`, each `a`, `a.b` and `a.b.c` in `scope`. */
function prefixesOf(syntax: Syntax, value: Expression, scope: Node): Expression[] {
  const root = rootOf(syntax, value);
  const file = value.getSourceFile();
  const path = `${dottedName(syntax, value)}.`;
  const binding = syntax.is(root, "Identifier") ? bindingOf(syntax, root) : undefined;
  const isSame = (other: NodeOf<"Identifier">): boolean =>
    isReference(syntax, other) && bindingOf(syntax, other) === binding;
  const roots: readonly Expression[] = syntax.is(root, "Identifier")
    ? identifiersNamed(syntax, file, root.text).filter((other) => contains(scope, other) && isSame(other))
    : syntax.nodesOf(file, "ThisKeyword").filter((other) => contains(scope, other));
  return roots.flatMap((start) => {
    const prefixes: Expression[] = [];
    for (let read: Expression | undefined = start; read && path.startsWith(`${dottedName(syntax, read)}.`);) {
      prefixes.push(read);
      read = accessOn(syntax, read);
    }
    return prefixes;
  });
}

/** The `text` of `text.trim().toLowerCase()`. */
export function untidied(syntax: Syntax, expression: Expression): Expression {
  let value = unwrap(syntax, expression);
  while (syntax.is(value, "CallExpression") && TIDYING_METHODS.has(accessedName(syntax, value.expression) ?? "")) {
    const receiver = receiverOf(syntax, value.expression);
    if (!receiver) break;
    value = unwrap(syntax, receiver);
  }
  return value;
}

/** `list.map(parse)`: the list, and the named function that gets each element. */
export function elementwiseOf(
  syntax: Syntax,
  call: NodeOf<"CallExpression">,
): { list: Expression; callee: Expression } | undefined {
  const [callee] = call.arguments;
  const list = receiverOf(syntax, call.expression);
  if (!list || !syntax.is(callee, "Identifier", "PropertyAccessExpression")) return undefined;
  return /^(?:map|flatMap|forEach|filter|every)$/.test(accessedName(syntax, call.expression) ?? "")
    ? { list, callee }
    : undefined;
}
