import type { Analysis } from "../analysis.ts";
import type { Compiler, Type } from "../compiler/compiler.ts";
import type { Expression, Node } from "../compiler/nodes.ts";
import { bindingOf, constInitializerOf, referencesTo } from "../compiler/scope.ts";
import { accessedName, dottedName, isFunction, isNullish, receiverOf, unwrap } from "../compiler/tree.ts";
import { apparent, isList, presentMembers } from "../compiler/types.ts";
import { nominalsWithin } from "./contents.ts";
import type { NominalType } from "./nominal-type.ts";

const COLLECTIONS = /^(?:Map|Set|WeakMap|WeakSet|Array)$/;
const KEEPS_ELEMENTS = /^(?:filter|sort|toSorted|reverse|toReversed|slice|find|at|pop|shift)$/;
const VISITS_ELEMENTS = /^(?:map|flatMap|forEach|filter|find|some|every|sort|toSorted)$/;
const MOST_STEPS = 8;

/** Whether an expression makes no value, or a container with nothing in it. */
export function isEmptyValue(compiler: Compiler, expression: Expression): boolean {
  const { is } = compiler;
  const value = unwrap(compiler, expression);
  if (isNullish(compiler, value)) return true;
  if (is(value, "ArrayLiteralExpression")) return value.elements.length === 0;
  if (is(value, "ObjectLiteralExpression")) return value.properties.length === 0;
  if (!is(value, "NewExpression", "CallExpression")) return false;
  const name = dottedName(compiler, value.expression) ?? "";
  const [first, second] = value.arguments ?? [];
  if (name === "Object.create") return first !== undefined && isNullish(compiler, first);
  if (name === "Array" && first)
    return !second && compiler.isAssignable(compiler.typeOf(first), compiler.primitive("number"));
  if (name === "Object.freeze" || name === "Promise.resolve" || COLLECTIONS.test(name))
    return !first || isEmptyValue(compiler, first);
  return is(value, "NewExpression") && !first && compiler.typeArgumentsOf(compiler.typeOf(value)).length > 0;
}

/**
 * The nominal types that a value really has although the standard typings lose them: `Object.keys` of a record with
 * branded keys gives `string[]`, and a JSON round trip gives `any`.
 */
export function nominalsLostByTypings(analysis: Analysis, expression: Expression, steps = 0): readonly NominalType[] {
  const { compiler } = analysis;
  const { is } = compiler;
  if (steps > MOST_STEPS) return [];
  const follow = (next: Expression | undefined): readonly NominalType[] =>
    next ? nominalsLostByTypings(analysis, next, steps + 1) : [];
  const value = unwrap(compiler, expression);
  if (is(value, "Identifier")) {
    const binding = bindingOf(compiler, value);
    // `Array.isArray` narrows a read-only list to `any[]`.
    const declared = is(binding, "Parameter", "VariableDeclaration", "BindingElement")
      ? compiler.typeOf(binding.name)
      : undefined;
    const narrowed = compiler.typeOf(value);
    if (declared && declared !== narrowed && isAnyList(compiler, narrowed) && !isAnyList(compiler, declared))
      return nominalsWithin(analysis, declared);
    return constInitializerOf(compiler, value)
      ? follow(constInitializerOf(compiler, value))
      : binding
        ? lostByBinding(analysis, binding, follow)
        : [];
  }
  if (is(value, "ElementAccessExpression")) return follow(value.expression);
  if (!is(value, "CallExpression")) return [];

  const [first] = value.arguments;
  const within = (node: Expression | undefined): readonly NominalType[] =>
    node ? nominalsWithin(analysis, compiler.typeOf(node)) : [];
  switch (dottedName(compiler, value.expression)) {
    case "Object.keys":
    case "Object.getOwnPropertyNames":
    case "Reflect.ownKeys":
      return first ? keyNominalsOf(analysis, first) : [];
    case "Object.entries":
    case "Object.values":
    case "Object.fromEntries":
      return within(first);
    case "JSON.parse":
      return is(first, "CallExpression") && dottedName(compiler, first.expression) === "JSON.stringify"
        ? within(first.arguments[0])
        : [];
  }
  const method = accessedName(compiler, value.expression) ?? "";
  if (method === "fill") return within(first);
  return KEEPS_ELEMENTS.test(method) ? follow(receiverOf(compiler, value.expression)) : [];
}

export function isAnyList(compiler: Compiler, type: Type): boolean {
  return presentMembers(compiler, type)
    .flatMap((member) => compiler.partsOf(member))
    .some(
      (part) =>
        isList(compiler, part) &&
        compiler.typeArgumentsOf(part).some((element) => compiler.kindOfType(element) === "any"),
    );
}

function lostByBinding(
  analysis: Analysis,
  binding: Node,
  follow: (next: Expression | undefined) => readonly NominalType[],
): readonly NominalType[] {
  const { compiler } = analysis;
  const { is } = compiler;
  const isEntryKey =
    is(binding, "BindingElement") &&
    is(binding.parent, "ArrayBindingPattern") &&
    binding.parent.elements[0] === binding;
  const root = isEntryKey ? binding.parent.parent : binding;
  const loop = root.parent.parent as Node | undefined;
  if (is(root, "VariableDeclaration") && is(loop, "ForInStatement")) return keyNominalsOf(analysis, loop.expression);
  if (is(root, "VariableDeclaration") && is(loop, "ForOfStatement")) return follow(loop.expression);
  if (!is(root, "Parameter") || !isFunction(compiler, root.parent) || !is(loop, "CallExpression")) return [];
  const method = accessedName(compiler, loop.expression) ?? "";
  const position = root.parent.parameters.indexOf(root);
  const isElement =
    method === "reduce" ? position === 1 : VISITS_ELEMENTS.test(method) && (position === 0 || /sort/i.test(method));
  return isElement ? follow(receiverOf(compiler, loop.expression)) : [];
}

function keyNominalsOf(analysis: Analysis, record: Expression): NominalType[] {
  const { compiler } = analysis;
  return presentMembers(compiler, apparent(compiler, compiler.typeOf(record)))
    .flatMap((member) => compiler.indexesOf(member))
    .flatMap(({ key }) => nominalsWithin(analysis, key));
}

/**
 * The arguments of each `set`, `add` or `push` on a collection that starts out empty and untyped, in a constant or as
 * the seed of `reduce`. `undefined` for any other value.
 */
export function fillingOf(compiler: Compiler, expression: Expression): (readonly Expression[])[] | undefined {
  const holder = holderOfFresh(compiler, unwrap(compiler, expression));
  return (
    holder &&
    referencesTo(compiler, holder).flatMap(({ parent }) => {
      const isInsertion =
        compiler.is(parent, "PropertyAccessExpression") && /^(?:set|add|push|unshift)$/.test(parent.name.text);
      return isInsertion && compiler.is(parent.parent, "CallExpression") ? [parent.parent.arguments] : [];
    })
  );
}

function holderOfFresh(compiler: Compiler, value: Expression): Node | undefined {
  const { is } = compiler;
  const isFresh = (seed: Expression | undefined): boolean =>
    is(seed, "NewExpression") && !seed.typeArguments && isEmptyValue(compiler, seed);
  const accumulatorOf = (call: Node): Node | undefined => {
    if (!is(call, "CallExpression") || accessedName(compiler, call.expression) !== "reduce") return undefined;
    const [reducer, seed] = call.arguments;
    return isFresh(seed) && isFunction(compiler, reducer) ? reducer.parameters[0] : undefined;
  };
  const binding = is(value, "Identifier") ? bindingOf(compiler, value) : undefined;
  if (is(binding, "Parameter")) return accumulatorOf(binding.parent.parent) === binding ? binding : undefined;
  if (!is(binding, "VariableDeclaration")) return accumulatorOf(value);
  if (binding.type || !binding.initializer || compiler.variableKindOf(binding) !== "const") return undefined;
  return isFresh(binding.initializer) ? binding : accumulatorOf(binding.initializer);
}
