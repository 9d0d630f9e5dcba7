import type { Analysis } from "../../analysis.ts";
import { CONVERTING_METHODS, STREAM_TYPES } from "../../catalogue/seal.ts";
import type { Compiler, Signature, Sym, Type } from "../../engine/compiler.ts";
import type { Expression } from "../../engine/nodes.ts";
import { isFunction } from "../../syntax/tree.ts";
import {
  apparent,
  isAbsent,
  isCallable,
  isList,
  isOfKind,
  nameOfType,
  originOfType,
  presentMembers,
  primitiveOf,
} from "../../syntax/types.ts";
import { contentsOf, isOpaqueContainer, nominalsFrom, nominalsWithin } from "../identity/contents.ts";
import { expand } from "../identity/expansion.ts";
import { isListed } from "../identity/library-calls.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../identity/nominals.ts";
import { schemaOutputOf } from "../identity/schemas.ts";

/** The nominal types that can be had from a value: held, returned, or parsed into. */
export function offeredBy(analysis: Analysis, type: Type): readonly NominalType[] {
  const { compiler } = analysis;
  const outputs = presentMembers(compiler, type).flatMap((member) => schemaOutputOf(compiler, member) ?? []);
  return [type, ...outputs].flatMap((offered) => nominalsFrom(analysis, offered));
}

/** The nominal types that a function, or a method of an object, takes as data. */
export function acceptedBy(analysis: Analysis, type: Type): NominalType[] {
  return inputsOf(analysis.compiler, type).flatMap((parameter) => nominalsWithin(analysis, parameter));
}

/** `query<User>(text, (error, result) => …)`, or a route's typed body. */
export function callsBackWith(
  analysis: Analysis,
  signature: Signature,
  values: readonly Expression[],
  nominal: NominalType,
): boolean {
  const { compiler } = analysis;
  const parameters = compiler.typesOfSymbols(compiler.parametersOf(signature));
  const [first] = values;
  // Without raw input, such as a query or a path, the callback is only being typed.
  if (!first || primitiveOf(compiler, compiler.typeOf(first)) !== "string") return false;
  return values.some((value, index) => {
    const type = isFunction(compiler, value) ? compiler.typeOf(value) : parameters[index];
    return !!type && includesNominal(acceptedBy(analysis, type), nominal);
  });
}

/** Whether a generic object, or one that it is made of, has a function that takes the type: a channel with two ports. */
export function hasWayIn(analysis: Analysis, container: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const membersOf = (type: Type): readonly Type[] =>
    compiler.kindOfType(type) === "object" && originOfType(compiler, type) !== "library"
      ? compiler.typesOfSymbols(compiler.propertiesOf(type)).flatMap((member) => presentMembers(compiler, member))
      : [];
  const { opened } = expand(compiler, container, membersOf);
  // A matcher's branches are functions that return the type.
  const takesMaker = (part: Type): boolean =>
    inputsOf(compiler, part).some(
      (input) => isCallable(compiler, input) && includesNominal(nominalsFrom(analysis, input), nominal),
    );
  return opened.some((part) => includesNominal(acceptedBy(analysis, part), nominal) || takesMaker(part));
}

function inputsOf(compiler: Compiler, callable: Type): Type[] {
  return presentMembers(compiler, callable)
    .flatMap((member) => compiler.callSignaturesOf(member))
    .flatMap((signature) => compiler.typesOfSymbols(compiler.parametersOf(signature)));
}

/** Whether a function is handed only a library's own objects or tables of handlers, and so nothing to make a value of. */
function takesOnlyCode(compiler: Compiler, callable: Type): boolean {
  const isCodeInput = (input: Type): boolean => {
    const type = apparent(compiler, input);
    const isBounded = type !== input && isOfKind(compiler, type, "object", "intersection", "other");
    const isMachinery = originOfType(compiler, type) === "dependency" && isOpaqueContainer(compiler, type);
    const hasHandlers = (): boolean =>
      compiler.typesOfSymbols(compiler.propertiesOf(type)).some((member) => isCallable(compiler, member));
    return (
      isCallable(compiler, type) ||
      (isOfKind(compiler, type, "union") ? compiler.partsOf(type).every(isCodeInput) : isMachinery) ||
      (isBounded && !primitiveOf(compiler, type) && !isList(compiler, type) && hasHandlers())
    );
  };
  const inputs = inputsOf(compiler, callable);
  return inputs.length > 0 && inputs.every(isCodeInput);
}

/** A result such as `Email | string` promises nothing. */
export function isBesideItsBase(analysis: Analysis, result: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const value = compiler.awaitedOf(result);
  const isMember = presentMembers(compiler, value).some((one) => includesNominal(nominalsOf(analysis, one), nominal));
  return isMember && !includesNominal(nominalsWithin(analysis, value), nominal);
}

/** What a call has to work with. */
interface Input {
  /** It has no arguments, and nothing to read from. */
  readonly isBare: boolean;
  /** Its arguments, if any, are mere options. */
  readonly isGivenNothing: boolean;
}

/** With no body to read, the result's shape tells data from a container that is waiting to be filled. */
export function givesData(analysis: Analysis, returned: Type, nominal: NominalType, input: Input): boolean {
  const { compiler } = analysis;
  const { isBare, isGivenNothing } = input;
  const has = (nominals: readonly NominalType[]): boolean => includesNominal(nominals, nominal);
  const result = compiler.awaitedOf(returned);
  const output = schemaOutputOf(compiler, result);
  if (output) return has(nominalsWithin(analysis, output));
  return presentMembers(compiler, result).some((member) => {
    if (has(nominalsOf(analysis, member))) return true;
    const makes = (type: Type): boolean => has(nominalsFrom(analysis, type)) && !has(acceptedBy(analysis, type));
    if (compiler.callSignaturesOf(member).length > 0)
      return makes(member) && !isTypedStep(analysis, member, nominal) && !(isBare && takesOnlyCode(compiler, member));
    if (isList(compiler, member))
      return (
        has(nominalsWithin(analysis, member)) &&
        !compiler.typeArgumentsOf(member).some((element) => has(acceptedBy(analysis, element)))
      );
    const properties = compiler.propertiesOf(member);
    const leadsToBuilder = (type: Type): boolean => isGivenNothing && givesOnlyBuilders(compiler, type);
    const types = compiler.typesOfSymbols(properties);
    const isMaker = (property: Sym): boolean => {
      const type = compiler.typeOfSymbol(property);
      return (
        compiler.callSignaturesOf(type).length > 0 &&
        isConverter(analysis, property, types, nominal) &&
        makes(type) &&
        !leadsToBuilder(type)
      );
    };
    if (properties.some(isMaker)) return true;
    const isContainer = (): boolean =>
      compiler.partsOf(member).some((part) => compiler.typeArgumentsOf(part).length > 0) ||
      hasWayIn(analysis, member, nominal);
    if (isBare && result === returned && isContainer()) return false;
    if (isListed(nameOfType(compiler, member), STREAM_TYPES)) return has(nominalsWithin(analysis, member));
    const isData = (type: Type): boolean => has(nominalsFrom(analysis, type)) && !leadsToBuilder(type);
    return types.some(isData) && !types.some((type) => has(acceptedBy(analysis, type)));
  });
}

/** The second call of `create<State>()(initializer)` takes the values from its caller, whom the compiler checks. */
function isTypedStep(analysis: Analysis, step: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const suppliesIt = (input: Type): boolean =>
    presentMembers(compiler, input)
      .flatMap((member) => compiler.partsOf(member))
      .some((part) => includesNominal(offeredBy(analysis, part), nominal));
  return compiler
    .callSignaturesOf(step)
    .every((signature) => compiler.typesOfSymbols(compiler.parametersOf(signature)).some(suppliesIt));
}

/** Whether a method only leads to more of a library's machinery, and to no value, promise, list or stream. */
function givesOnlyBuilders(compiler: Compiler, method: Type): boolean {
  const isBuilder = (type: Type): boolean =>
    originOfType(compiler, type) === "dependency" &&
    compiler.awaitedOf(type) === type &&
    !isListed(nameOfType(compiler, type), STREAM_TYPES) &&
    compiler.typesOfSymbols(compiler.propertiesOf(type)).some((member) => isCallable(compiler, member));
  const results = compiler.callSignaturesOf(method).map((signature) => compiler.returnTypeOf(signature));
  return results.length > 0 && results.every(isBuilder);
}

/**
 * Whether a method converts its argument, and does not look a stored value up by it. A library's goes by its name.
 * The project's own does if nothing can be stored: each method that takes the type only turns it back.
 */
function isConverter(analysis: Analysis, method: Sym, members: readonly Type[], nominal: NominalType): boolean {
  const { compiler } = analysis;
  if (compiler.originOf(compiler.fileNameOf(method) ?? "") !== "project")
    return isListed(compiler.nameOf(method), CONVERTING_METHODS);
  const [raw] = compiler
    .callSignaturesOf(compiler.typeOfSymbol(method))
    .flatMap((signature) => compiler.typesOfSymbols(compiler.parametersOf(signature)));
  const turnsBack = (signature: Signature): boolean => {
    const result = compiler.awaitedOf(compiler.returnTypeOf(signature));
    return !!raw && !isAbsent(compiler, result) && compiler.isAssignable(result, raw);
  };
  const takers = members.filter((member) => includesNominal(acceptedBy(analysis, member), nominal));
  return !!raw && takers.every((taker) => compiler.callSignaturesOf(taker).every(turnsBack));
}

/** The type that brings a nominal type into another, with all of its layers, if the nearest one is the only one. */
export function carrierOf(analysis: Analysis, root: Type, nominal: NominalType): Type | undefined {
  const { compiler } = analysis;
  const seen = new Set<Type>();
  for (let layer = [root]; layer.length > 0;) {
    const holders = [...new Set(layer)].filter(
      (type) => !seen.has(type) && includesNominal(nominalsWithin(analysis, type), nominal),
    );
    const carriers = holders.filter((type) => includesNominal(nominalsOf(analysis, type), nominal));
    if (carriers.length > 0) return carriers.length === 1 ? carriers[0] : undefined;
    for (const type of holders) seen.add(type);
    layer = holders.flatMap((type) => contentsOf(compiler, type));
  }
  return undefined;
}
