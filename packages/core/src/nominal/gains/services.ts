// Raw data has no functions. An object that is mostly functions was made by typed code, whatever it is typed as on its way.

import type { Analysis } from "../../analysis.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import { apparent, isCallable, isOfKind, originOfType, presentMembers } from "../../syntax/types.ts";
import { contentsOf, nominalsFrom, nominalsWithin } from "../identity/contents.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../identity/nominals.ts";
import { createTypeSearch, type TypeSearch } from "../identity/type-search.ts";

/** One of the project's objects that is mostly functions, such as a repository or a bag of dependencies. */
export const isService = memoized((compiler: Compiler, type: Type): boolean => {
  if (originOfType(compiler, type) !== "project") return false;
  const members = compiler.typesOfSymbols(compiler.propertiesOf(type));
  return members.filter((member) => isCallable(compiler, member)).length * 2 > members.length;
});

const dataSearch = oncePer((analysis: Analysis): TypeSearch => {
  const { compiler } = analysis;
  return createTypeSearch(compiler, {
    next: (type) => (isService(compiler, type) ? [] : contentsOf(compiler, type)),
    isWanted: (type) => nominalsOf(analysis, type).length > 0,
    prefetch: () => {},
  });
});

/** Whether a value of no known shape is taken for a service, or for a holder of one, and gets a nominal type only there. */
export function isGainedInService(analysis: Analysis, source: Type, target: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const isShapeless = (member: Type): boolean =>
    isOfKind(compiler, member, "unknown", "other") ||
    (isOfKind(compiler, member, "object") &&
      compiler.propertiesOf(member).length === 0 &&
      !isCallable(compiler, member));
  const members = presentMembers(compiler, compiler.awaitedOf(apparent(compiler, source)));
  return members.every(isShapeless) && isOnlyInService(analysis, target, nominal);
}

/** Whether a type has a nominal type nowhere but in the fields and results of services. */
export function isOnlyInService(analysis: Analysis, target: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const isIn = (nominals: readonly NominalType[]): boolean => includesNominal(nominals, nominal);
  const members = presentMembers(compiler, apparent(compiler, target));
  const isReturned = (member: Type): boolean =>
    !isService(compiler, member) && isIn(nominalsFrom(analysis, member)) && !isIn(nominalsWithin(analysis, member));
  const data = dataSearch(analysis).findAll(target);
  return (
    nominal.form !== "template" && !members.some(isReturned) && !data.some((type) => isIn(nominalsOf(analysis, type)))
  );
}
