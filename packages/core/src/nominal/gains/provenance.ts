import type { Analysis } from "../../analysis.ts";
import { fixedInitializerOf, frozenBy, writtenAs } from "../../code/aliases.ts";
import { changeInPlace } from "../../code/mutators.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { definitionOf } from "../../evaluate/constants.ts";
import { bindingOf, referencesTo } from "../../syntax/scope.ts";
import {
  isAssignment,
  isFunction,
  isNullish,
  outermostWrapper,
  receiverOf,
  skipParentheses,
  unwrap,
} from "../../syntax/tree.ts";
import { apparent, isList, presentMembers } from "../../syntax/types.ts";
import { nominalsWithin } from "../identity/contents.ts";
import { isForeignMethod, isGlobalFunction, isOwnCallee } from "../identity/library-calls.ts";
import type { NominalType } from "../identity/nominal-type.ts";

/** Given nothing, or something empty, these give something empty. */
const WRAPPING = ["Map", "Set", "WeakMap", "WeakSet", "Array", "Object.freeze", "Promise.resolve"];
const KEEPS_ELEMENTS = ["filter", "sort", "toSorted", "reverse", "toReversed", "slice", "find", "at", "pop", "shift"];
export const VISITS_ELEMENTS = ["map", "flatMap", "forEach", "filter", "find*", "some", "every"];
export const COMPARES_ELEMENTS = ["sort", "toSorted"];

/** Whether an expression makes no value, or a container with nothing in it. */
export function isEmptyValue(compiler: Compiler, expression: Expression): boolean {
  const { is } = compiler;
  const value = unwrap(compiler, expression);
  if (isNullish(compiler, value)) return true;
  if (isAssignment(compiler, value) && compiler.operatorOf(value) === "=") return isEmptyValue(compiler, value.right);
  if (is(value, "ArrayLiteralExpression")) return value.elements.length === 0;
  if (is(value, "ObjectLiteralExpression")) return value.properties.length === 0;
  if (!is(value, "NewExpression", "CallExpression")) return false;
  const calls = (...names: string[]): boolean => isGlobalFunction(compiler, value.expression, ...names);
  const [first, second] = value.arguments ?? [];
  if (calls("Object.create")) return first !== undefined && isNullish(compiler, first);
  if (first && calls("Array"))
    return !second && compiler.isAssignable(compiler.typeOf(first), compiler.primitive("number"));
  if (calls(...WRAPPING)) return !first || isEmptyValue(compiler, first);
  return is(value, "NewExpression") && !first && compiler.typeArgumentsOf(compiler.typeOf(value)).length > 0;
}

/** Whether a name stands for an empty list that is read-only, such as `const NONE: readonly any[] = []`. */
export function isEmptyConstant(compiler: Compiler, name: Expression): boolean {
  const value = definitionOf(compiler, name);
  if (value === name || !compiler.is(value, "ArrayLiteralExpression") || value.elements.length > 0) return false;
  const { parent: holder } = outermostWrapper(compiler, value);
  if (!compiler.is(holder, "VariableDeclaration", "PropertyDeclaration")) return !!frozenBy(compiler, holder);
  const type = compiler.typeOf(holder);
  return isList(compiler, type) && compiler.propertyOf(type, "push") === undefined;
}

/**
 * The nominal types that a value really has although the standard typings lose them: `Object.keys` of a record with
 * branded keys gives `string[]`, and a JSON round trip gives `any`.
 */
export function nominalsLostByTypings(analysis: Analysis, expression: Expression): readonly NominalType[] {
  const values = new Set([expression]);
  for (const value of values) {
    const { lost, from } = provenanceOf(analysis, unwrap(analysis.compiler, value));
    if (lost) return lost;
    if (from) values.add(from);
  }
  return [];
}

/** What the typings lose at an expression, or else the one that it, or its elements, are taken from. */
interface Provenance {
  readonly lost?: readonly NominalType[];
  readonly from?: Expression | undefined;
}

function provenanceOf(analysis: Analysis, value: Expression): Provenance {
  const { compiler } = analysis;
  const { is } = compiler;
  if (is(value, "Identifier")) {
    const binding = bindingOf(compiler, value);
    // `Array.isArray` narrows a read-only list to `any[]`.
    const declared = is(binding, "Parameter", "VariableDeclaration", "BindingElement")
      ? compiler.typeOf(binding.name)
      : undefined;
    const narrowed = compiler.typeOf(value);
    if (declared && declared !== narrowed && isAnyList(compiler, narrowed) && !isAnyList(compiler, declared))
      return { lost: nominalsWithin(analysis, declared) };
    const from = fixedInitializerOf(compiler, value);
    return from || !binding ? { from } : provenanceOfBinding(analysis, binding);
  }
  if (is(value, "ElementAccessExpression")) return { from: value.expression };
  if (!is(value, "CallExpression")) return {};

  const { expression: callee } = value;
  const [first] = value.arguments;
  const within = (node: Expression | undefined): Provenance => ({
    lost: node ? nominalsWithin(analysis, compiler.typeOf(node)) : [],
  });
  if (isGlobalFunction(compiler, callee, "Object.keys", "Object.getOwnPropertyNames", "Reflect.ownKeys"))
    return { lost: first ? keyNominalsOf(analysis, first) : [] };
  if (isGlobalFunction(compiler, callee, "Object.entries", "Object.values", "Object.fromEntries")) return within(first);
  if (first && isGlobalFunction(compiler, callee, "JSON.parse")) {
    const text = writtenAs(compiler, first);
    const isCopy = is(text, "CallExpression") && isGlobalFunction(compiler, text.expression, "JSON.stringify");
    return isCopy ? within(text.arguments[0]) : {};
  }
  if (isForeignMethod(compiler, callee, "fill")) return within(first);
  return isForeignMethod(compiler, callee, ...KEEPS_ELEMENTS) ? { from: receiverOf(compiler, callee) } : {};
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

function provenanceOfBinding(analysis: Analysis, binding: Node): Provenance {
  const { compiler } = analysis;
  const { is } = compiler;
  const isEntryKey =
    is(binding, "BindingElement") &&
    is(binding.parent, "ArrayBindingPattern") &&
    binding.parent.elements[0] === binding;
  const root = isEntryKey ? binding.parent.parent : binding;
  const loop = root.parent.parent as Node | undefined;
  if (is(root, "VariableDeclaration") && is(loop, "ForInStatement"))
    return { lost: keyNominalsOf(analysis, loop.expression) };
  if (is(root, "VariableDeclaration") && is(loop, "ForOfStatement")) return { from: loop.expression };
  if (!is(root, "Parameter") || !isFunction(compiler, root.parent) || !is(loop, "CallExpression")) return {};
  const visitors = [VISITS_ELEMENTS, ["reduce"]][root.parent.parameters.indexOf(root)] ?? [];
  const isElement = isForeignMethod(compiler, loop.expression, ...visitors, ...COMPARES_ELEMENTS);
  return isElement ? { from: receiverOf(compiler, loop.expression) } : {};
}

function keyNominalsOf(analysis: Analysis, record: Expression): NominalType[] {
  const { compiler } = analysis;
  return presentMembers(compiler, apparent(compiler, compiler.typeOf(record)))
    .flatMap((member) => compiler.indexesOf(member))
    .flatMap(({ key }) => nominalsWithin(analysis, key));
}

/**
 * The values that each call puts in a collection that starts out empty and untyped, in a constant or as
 * the seed of `reduce`. `undefined` for any other value.
 */
export function fillingOf(compiler: Compiler, expression: Expression): (readonly Expression[])[] | undefined {
  const holder = holderOfFresh(compiler, unwrap(compiler, expression));
  return (
    holder &&
    referencesTo(compiler, holder).flatMap(({ parent }) => {
      const call = parent.parent;
      if (!compiler.is(call, "CallExpression") || call.expression !== parent || call.arguments.length === 0) return [];
      // Any method of the project's own collection may keep what it is given.
      const added = isOwnCallee(compiler, call.expression) ? call.arguments : changeInPlace(compiler, call)?.added;
      return added ? [added] : [];
    })
  );
}

function holderOfFresh(compiler: Compiler, value: Expression): Node | undefined {
  const { is } = compiler;
  const isFresh = (seed: Expression | undefined): boolean =>
    is(seed, "NewExpression") && !seed.typeArguments && isEmptyValue(compiler, seed);
  const accumulatorOf = (call: Node): Node | undefined => {
    if (!is(call, "CallExpression") || !isForeignMethod(compiler, call.expression, "reduce")) return undefined;
    const [reducer, seed] = call.arguments;
    return isFresh(seed) && isFunction(compiler, reducer) ? reducer.parameters[0] : undefined;
  };
  const binding = is(value, "Identifier") ? bindingOf(compiler, value) : undefined;
  if (is(binding, "Parameter")) return accumulatorOf(binding.parent.parent) === binding ? binding : undefined;
  if (!is(binding, "VariableDeclaration")) return accumulatorOf(value);
  if (binding.type || !binding.initializer || compiler.variableKindOf(binding) !== "const") return undefined;
  return isFresh(seedOf(compiler, binding.initializer).seed) ? binding : accumulatorOf(binding.initializer);
}

/** In `groups.get(key) ?? new Map()`, the new collection and the one that it stands in for. */
export function seedOf(compiler: Compiler, initializer: Expression): { seed: Expression; existing?: Expression } {
  const value = skipParentheses(compiler, initializer);
  return compiler.is(value, "BinaryExpression") && ["??", "||"].includes(compiler.operatorOf(value))
    ? { seed: value.right, existing: value.left }
    : { seed: value };
}
