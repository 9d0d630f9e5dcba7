import type { Analysis } from "../analysis.ts";
import type { Signature, Type } from "../compiler/compiler.ts";
import type { Expression } from "../compiler/nodes.ts";
import { isFunction } from "../compiler/tree.ts";
import { isList, nameOfType, presentMembers, primitiveOf } from "../compiler/types.ts";
import { nominalsFrom, nominalsWithin } from "./contents.ts";
import type { NominalType } from "./nominal-type.ts";
import { includesNominal, nominalsOf } from "./nominals.ts";
import { schemaOutputOf } from "./schemas.ts";

/** The nominal types that can be had from a value: held, returned, or parsed into. */
export function offeredBy(analysis: Analysis, type: Type): readonly NominalType[] {
  const { compiler } = analysis;
  const outputs = presentMembers(compiler, type).flatMap((member) => schemaOutputOf(compiler, member) ?? []);
  return [type, ...outputs].flatMap((offered) => nominalsFrom(analysis, offered));
}

/** The nominal types that a function, or a method of an object, takes as data. */
export function acceptedBy(analysis: Analysis, type: Type): NominalType[] {
  const { compiler } = analysis;
  return presentMembers(compiler, type)
    .flatMap((member) => compiler.callSignaturesOf(member))
    .flatMap((signature) => compiler.typesOfSymbols(compiler.parametersOf(signature)))
    .flatMap((parameter) => nominalsWithin(analysis, parameter));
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

const MAKES = /^(?:wrap|from|reverseGet|getOption|parse|decode|make|create|of)$/;

/** With no body to read, the result's shape tells data from a container that is waiting to be filled. */
export function givesData(analysis: Analysis, returned: Type, nominal: NominalType, isBare: boolean): boolean {
  const { compiler } = analysis;
  const has = (nominals: readonly NominalType[]): boolean => includesNominal(nominals, nominal);
  const result = compiler.awaitedOf(returned);
  const output = schemaOutputOf(compiler, result);
  if (output) return has(nominalsWithin(analysis, output));
  return presentMembers(compiler, result).some((member) => {
    if (has(nominalsOf(analysis, member))) return true;
    const makes = (type: Type): boolean => has(nominalsFrom(analysis, type)) && !has(acceptedBy(analysis, type));
    if (compiler.callSignaturesOf(member).length > 0) return makes(member);
    if (isList(compiler, member))
      return (
        has(nominalsWithin(analysis, member)) &&
        !compiler.typeArgumentsOf(member).some((element) => has(acceptedBy(analysis, element)))
      );
    const properties = compiler.propertiesOf(member);
    const types = compiler.typesOfSymbols(properties);
    const makers = compiler.typesOfSymbols(properties.filter((property) => MAKES.test(compiler.nameOf(property))));
    if (makers.some((type) => compiler.callSignaturesOf(type).length > 0 && makes(type))) return true;
    if (isBare && result === returned && compiler.typeArgumentsOf(member).length > 0) return false;
    if (/^(?:Observable|Async\w+)$/.test(nameOfType(compiler, member) ?? ""))
      return has(nominalsWithin(analysis, member));
    return (
      types.some((type) => has(nominalsFrom(analysis, type))) && !types.some((type) => has(acceptedBy(analysis, type)))
    );
  });
}
