// In `Plan<any>` the `any` often means "whichever". Every real `Plan` keeps to the constraint of its type parameter,
// so what is read from it has the type that the same reading of the generic `Plan<T>` has.

import type { Analysis } from "../../analysis.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { apparent, instanceOf, presentMembers, propertyTypeOf } from "../../syntax/types.ts";
import { isOpaqueContainer, nominalsWithin, unresolvedArgumentsOf } from "../identity/contents.ts";
import { isOpenType } from "../identity/expansion.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { includesNominal } from "../identity/nominals.ts";
import { readingOf, type Reading } from "./readings.ts";
import { typeGains } from "./type-gains.ts";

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
