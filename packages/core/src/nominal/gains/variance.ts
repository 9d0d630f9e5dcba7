import type { Analysis } from "../../analysis.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import { isOfKind, originOfType, presentMembers } from "../../syntax/types.ts";
import { isOpaqueContainer, nominalsFrom } from "../identity/contents.ts";
import { expand, isOpenType } from "../identity/expansion.ts";

/**
 * Whether a dependency's object only takes the nominal types in its type arguments, as Express's `Response<Page>` does
 * in `send`. None can be read from it, so it claims nothing.
 */
export function onlyTakesNominals(analysis: Analysis, type: Type): boolean {
  const { compiler } = analysis;
  const generic = compiler.targetOf(type);
  if (!generic || originOfType(compiler, type) !== "dependency" || !isOpaqueContainer(compiler, type)) return false;
  const positions = compiler
    .typeArgumentsOf(type)
    .flatMap((argument, index) => (nominalsFrom(analysis, argument).length > 0 ? index : []));
  return positions.length > 0 && positions.every((index) => inputOnlyOf(compiler, generic)[index]);
}

const inputOnlyOf = memoized((compiler: Compiler, generic: Type): readonly boolean[] => {
  const members = compiler
    .typesOfSymbols(compiler.propertiesOf(generic))
    .flatMap((type) => presentMembers(compiler, type));
  const inputsOf = (callable: Type): readonly Type[] =>
    compiler
      .callSignaturesOf(callable)
      .flatMap((signature) => compiler.typesOfSymbols(compiler.parametersOf(signature)))
      .flatMap((input) => presentMembers(compiler, input));
  // A function gives out its result, and what it hands to its callbacks.
  const givenOutBy = (type: Type): readonly Type[] => {
    if (type === generic) return [];
    if (!isOfKind(compiler, type, "object")) return compiler.partsOf(type);
    const results = compiler.callSignaturesOf(type).map(compiler.returnTypeOf);
    if (results.length > 0) return [...results, ...inputsOf(type).flatMap(inputsOf)];
    const isNamed = compiler.objectFormOf(type) !== "anonymous";
    return isNamed
      ? [...compiler.typeArgumentsOf(type), ...(compiler.aliasOf(type)?.typeArguments ?? [])]
      : compiler.typesOfSymbols(compiler.propertiesOf(type));
  };
  const givenOut = members
    .flatMap((member) => expand(compiler, member, givenOutBy).opened)
    .filter((type) => isOpenType(compiler, type))
    .flatMap((type) => compiler.textOfType(type).split(/[^\w$]+/));
  const taken = members.flatMap(inputsOf);
  return compiler
    .typeArgumentsOf(generic)
    .map((parameter) => taken.includes(parameter) && !givenOut.includes(compiler.textOfType(parameter)));
});
