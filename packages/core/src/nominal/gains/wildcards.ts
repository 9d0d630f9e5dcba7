// In `Plan<any>` the `any` often means "whichever". Every real `Plan` keeps to the constraint of its type parameter,
// so what is read from it has the type that the same reading of the generic `Plan<T>` has.

import type { Analysis } from "../../analysis.ts";
import { isReassigned } from "../../code/targets.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { accessedName, isFunction, receiverOf, textOfName } from "../../syntax/tree.ts";
import { apparent, instanceOf, presentMembers, propertyTypeOf } from "../../syntax/types.ts";
import { isOpaqueContainer, nominalsWithin, unresolvedArgumentsOf } from "../identity/contents.ts";
import { isOpenType } from "../identity/expansion.ts";
import { isGlobalFunction } from "../identity/library-calls.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { includesNominal } from "../identity/nominals.ts";
import { typeGains } from "./type-gains.ts";

/** One step from a value to a part of it: a named property, or else an element, a result or whatever it hands out. */
interface Reading {
  readonly from: Node;
  readonly name?: string | undefined;
  readonly isInside: boolean;
}

/** Whether an `any` stands for a type argument whose constraint gives the value this nominal type already. */
export function isOwedToWildcard(analysis: Analysis, value: Node, target: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const readings: Reading[] = [];
  const chain = reachableFrom(value, (node) => {
    const reading = genericsBehind(compiler, compiler.typeOf(node)).length > 0 ? undefined : readingOf(compiler, node);
    if (reading) readings.unshift(reading);
    return reading ? [reading.from] : [];
  });
  const generics = genericsBehind(compiler, compiler.typeOf(chain.at(-1) ?? value));
  // A whole `Box<any>` that is taken for a `Box<Email>` gains what the constraint does not promise.
  const instances = [target, ...presentMembers(compiler, target).flatMap(compiler.typeArgumentsOf)];
  const isNarrowed = (generic: Type): boolean =>
    instances.some(
      (type) => isSameGeneric(compiler, generic, type) && includesNominal(typeGains(analysis, generic, type), nominal),
    );
  if (generics.some(isNarrowed)) return false;
  const types = readings.reduce((outer, reading) => outer.flatMap((type) => read(compiler, type, reading)), generics);
  return types.some((type) => includesNominal(nominalsWithin(analysis, type), nominal));
}

function isSameGeneric(compiler: Compiler, generic: Type, type: Type): boolean {
  return instanceOf(compiler, generic)?.symbol === instanceOf(compiler, type)?.symbol;
}

/** The generics that a type, or a container of it, gives a wildcard to. */
function genericsBehind(compiler: Compiler, type: Type): readonly Type[] {
  const isContainer = (member: Type): boolean =>
    compiler.kindOfType(member) === "object" && isOpaqueContainer(compiler, member);
  const inner = (outer: Type): readonly Type[] =>
    isContainer(outer) ? compiler.typeArgumentsOf(outer) : compiler.partsOf(apparent(compiler, outer));
  return reachableFrom(type, inner).flatMap((member) => {
    const instance = instanceOf(compiler, member);
    if (!instance?.typeArguments.some((argument) => compiler.kindOfType(argument) === "any")) return [];
    const generic = compiler.declaredTypeOf(instance.symbol);
    const parameters = instanceOf(compiler, generic)?.typeArguments ?? [];
    return parameters.some((parameter) => apparent(compiler, parameter) !== parameter) ? [generic] : [];
  });
}

function readingOf(compiler: Compiler, node: Node): Reading | undefined {
  const { is } = compiler;
  const same = (from: Node | undefined): Reading | undefined => from && { from, isInside: false };
  const part = (from: Node | undefined, name?: string): Reading | undefined => from && { from, name, isInside: true };
  if (is(node, "ParenthesizedExpression", "NonNullExpression", "AwaitExpression")) return same(node.expression);
  if (is(node, "PropertyAccessExpression", "ElementAccessExpression"))
    return part(node.expression, accessedName(compiler, node));
  if (is(node, "ArrayLiteralExpression")) {
    const [only, other] = node.elements;
    return is(only, "SpreadElement") && !other ? same(only.expression) : undefined;
  }
  if (is(node, "CallExpression")) {
    const isListing = isGlobalFunction(compiler, node.expression, "Object.values", "Object.entries", "Array.from");
    return part(isListing ? node.arguments[0] : node.expression);
  }
  if (is(node, "Identifier")) return same(bindingOf(compiler, node));
  if (is(node, "BindingElement")) {
    const isNamed = is(node.parent, "ObjectBindingPattern") && !node.dotDotDotToken;
    return part(node.parent.parent, isNamed ? textOfName(compiler, node.propertyName ?? node.name) : undefined);
  }
  if (!is(node, "VariableDeclaration", "Parameter") || node.type || isReassigned(compiler, node)) return undefined;
  const outer = node.parent.parent as Node | undefined;
  if (is(node, "VariableDeclaration"))
    return is(outer, "ForOfStatement") ? part(outer.expression) : same(node.initializer);
  return isFunction(compiler, node.parent) && is(outer, "CallExpression")
    ? part(receiverOf(compiler, outer.expression))
    : undefined;
}

/** Where the type is too generic to be opened, it stands for whatever lies within it. */
function read(compiler: Compiler, outer: Type, { name, isInside }: Reading): readonly Type[] {
  if (!isInside) return [outer];
  return presentMembers(compiler, apparent(compiler, outer)).flatMap((type) => {
    if (isOpenType(compiler, type) || unresolvedArgumentsOf(compiler, type).length > 0) return [type];
    // The methods of a list or a map give its elements.
    if (compiler.kindOfType(type) === "object" && isOpaqueContainer(compiler, type))
      return name === undefined ? [type, ...compiler.typeArgumentsOf(type)] : [type];
    const values = compiler.indexesOf(type).map(({ value }) => value);
    if (name !== undefined) return propertyTypeOf(compiler, type, name) ?? values;
    const results = compiler.callSignaturesOf(type).map(compiler.returnTypeOf);
    return results.length > 0 ? results : [type, ...values];
  });
}
