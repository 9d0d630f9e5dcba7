import { writtenArguments, type Invocation } from "../../calls/invocations.ts";
import { mentionsOf } from "../../code/variables.ts";
import type { Node } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import type { Flow } from "../domain/flow.ts";
import { HARMLESS, join, joinAll, NOTHING, read, RESULT, tupleOf, type Value } from "../domain/value.ts";
import { valueOf } from "../transfer/expressions.ts";

/** All that a local function, such as `resolve` or a state's setter, is called with. */
export function givenTo(flow: Flow, invocation: Invocation, declaration: Node): Value {
  const { compiler } = flow;
  const values = mentionsOf(compiler, declaration).map((use) => {
    const { parent } = use;
    if (parent === declaration || compiler.is(parent, "ArrayLiteralExpression")) return NOTHING;
    if (!compiler.is(parent, "CallExpression") || parent.expression !== use) return flow.taint.unknown(invocation.node);
    const [given] = parent.arguments;
    if (!given) return NOTHING;
    return compiler.is(given, "ArrowFunction") ? read(valueOf(flow, given), RESULT) : valueOf(flow, given);
  });
  return joinAll(values);
}

/** The pair in `const [value, setValue] = hook(initial)`. Held in any other way, its setter is out of sight. */
export function stateOf(flow: Flow, invocation: Invocation, given: Value): Value | undefined {
  const { compiler } = flow;
  const holder = invocation.node.parent;
  if (!compiler.is(holder, "VariableDeclaration") || !compiler.is(holder.name, "ArrayBindingPattern")) return undefined;
  const [, setter] = holder.name.elements;
  const binding =
    compiler.is(setter, "BindingElement") && compiler.is(setter.name, "Identifier")
      ? bindingOf(compiler, setter.name)
      : undefined;
  const [first] = writtenArguments(invocation);
  const initial = compiler.is(first, "ArrowFunction") ? read(given, RESULT) : given;
  return tupleOf(join(initial, binding ? givenTo(flow, invocation, binding) : NOTHING), HARMLESS);
}
