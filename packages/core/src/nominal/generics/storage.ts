// A container may keep its values in a list of `any`. What it reads back from there is no raw data.

import { isBoundOnEntry } from "../../code/variables.ts";
import { writeThrough, writesTo, type Write } from "../../code/writes.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf, TypeParameter } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { bindingOf, declarationsBehind } from "../../syntax/scope.ts";
import { contains, declaredName, isFunction, receiverOf, unwrap } from "../../syntax/tree.ts";
import { isEmptyValue } from "../gains/provenance.ts";
import { firstValuesOf, valuesWrittenBy } from "./origins.ts";
import { involves } from "./type-parameters.ts";

/** Whether a value is read from a variable or a field of the generic's own that gets nothing but its typed values. */
export function isOwnStorage(compiler: Compiler, value: Expression, parameter: TypeParameter): boolean {
  const isTyped = (stored: Expression): boolean => {
    if (isEmptyValue(compiler, stored)) return true;
    const type = compiler.typeOf(unwrap(compiler, stored));
    const inputs = compiler
      .callSignaturesOf(type)
      .flatMap((one) => compiler.typesOfSymbols(compiler.parametersOf(one)));
    return [type, ...inputs].some((part) => involves(compiler, part, parameter));
  };
  const place = placeReadBy(compiler, value);
  const writes = place && writesToEmpty(compiler, place, parameter.parent);
  if (!writes || writes.some(({ form }) => form === "argument")) return false;
  const stored = writes.flatMap((write) => valuesWrittenBy(compiler, write));
  return stored.length > 0 && stored.every(isTyped);
}

/** The `items` of `items[0]` or `items.shift()`, or the `this.items`. */
function placeReadBy(compiler: Compiler, value: Expression): Expression | undefined {
  let place = unwrap(compiler, value);
  for (;;) {
    if (compiler.is(place, "CallExpression") && !isPlainRead(compiler, place)) return undefined;
    const receiver = receiverOf(compiler, compiler.is(place, "CallExpression") ? place.expression : place);
    if (!receiver || compiler.is(receiver, "ThisKeyword")) return place;
    place = unwrap(compiler, receiver);
  }
}

/** Only the platform's collections are known to give what they hold, and `map` gives what its callback makes. */
function isPlainRead(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  const [declaration] = declarationsBehind(compiler, call.expression);
  const isPlatforms = !!declaration && compiler.originOf(declaration.getSourceFile().fileName) === "library";
  const isValue = (given: Expression): boolean =>
    !isFunction(compiler, given) && compiler.callSignaturesOf(compiler.typeOf(given)).length === 0;
  return isPlatforms && call.arguments.every(isValue);
}

/** The writes to a variable or a field within a generic, if it starts out empty. */
function writesToEmpty(compiler: Compiler, place: Expression, generic: Node): readonly Write[] | undefined {
  const { is } = compiler;
  if (is(place, "Identifier")) {
    const binding = bindingOf(compiler, place);
    if (!binding || !contains(generic, binding) || isBoundOnEntry(compiler, binding)) return undefined;
    const startsEmpty = firstValuesOf(compiler, binding)?.every((first) => isEmptyValue(compiler, first));
    return is(binding, "VariableDeclaration") && startsEmpty ? writesTo(compiler, binding) : undefined;
  }
  if (!is(place, "PropertyAccessExpression") || !is(generic, "ClassDeclaration")) return undefined;
  const name = place.name.text;
  const field = generic.members.find((member) => declaredName(compiler, member) === name);
  if (!is(field, "PropertyDeclaration") || !field.initializer || !isEmptyValue(compiler, field.initializer))
    return undefined;
  const writes: Write[] = [];
  walk(generic, (node) => {
    const write = is(node, "PropertyAccessExpression") && node.name.text === name && writeThrough(compiler, node);
    if (write) writes.push(write);
  });
  return writes;
}
