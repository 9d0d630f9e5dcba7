import { mentionsOf, ownerOfThis } from "../code/variables.ts";
import type { Syntax } from "../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../engine/nodes.ts";
import { TIDYING_METHODS } from "../evaluate/tidying.ts";
import { bindingOf, identifiersNamed, isReference, referencesTo } from "../syntax/scope.ts";
import { accessedName, accessOn, dottedName, receiverOf, rootOf, unwrap } from "../syntax/tree.ts";

/** The expressions in `scope` that read the same variable or chain of properties as `value`, in source order. */
export function readsOf(syntax: Syntax, value: Expression, scope: Node): Expression[] {
  const [first, ...keys] = dottedName(syntax, value)?.split(".") ?? [];
  if (first === undefined) return [];
  return namesakesOf(syntax, rootOf(syntax, value)).flatMap((root) => {
    if (root.pos < scope.pos || root.end > scope.end) return [];
    let read: Expression | undefined = root;
    for (const key of keys) {
      read = read && accessOn(syntax, read);
      if (!read || accessedName(syntax, read) !== key) return [];
    }
    return read;
  });
}

/** Every read of the same variable, global or `this` in the file. */
function namesakesOf(syntax: Syntax, root: Expression): readonly Expression[] {
  if (!syntax.is(root, "Identifier")) {
    const owner = ownerOfThis(syntax, root);
    return owner ? mentionsOf(syntax, owner) : [];
  }
  const binding = bindingOf(syntax, root);
  if (binding) return referencesTo(syntax, binding);
  return identifiersNamed(syntax, root.getSourceFile(), root.text).filter(
    (other) => isReference(syntax, other) && !bindingOf(syntax, other),
  );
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
