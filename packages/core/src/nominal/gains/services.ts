// Raw data has no functions. An object that is mostly functions was made by typed code, whatever it is typed as on its way.

import type { Analysis } from "../../analysis.ts";
import { oncePer } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import { apparent, isCallable, isList, isOfKind, presentMembers } from "../../syntax/types.ts";
import { contentsOf, dataPropertiesOf, isOpaqueContainer, nominalsFrom, nominalsWithin } from "../identity/contents.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../identity/nominals.ts";
import { createTypeSearch, type TypeSearch } from "../identity/type-search.ts";
import { isService } from "./downcasts.ts";
import { anyGains } from "./type-gains.ts";

/** Finds a service that an object cannot be without. */
const requiredServices = oncePer((compiler: Compiler): TypeSearch =>
  createTypeSearch(compiler, {
    next(type) {
      if (isOfKind(compiler, type, "intersection")) return compiler.partsOf(type);
      if (!isOfKind(compiler, type, "object") || isOpaqueContainer(compiler, type)) return [];
      return compiler.typesOfSymbols(dataPropertiesOf(compiler, type).filter((each) => !compiler.isOptional(each)));
    },
    isWanted: (type) => isService(compiler, type),
    prefetch: () => {},
  }),
);

/** Finds the nominal types that raw data could stand in for. An entity with many methods still has its own id. */
const dataSearch = oncePer((analysis: Analysis): TypeSearch => {
  const { compiler } = analysis;
  const isNominal = (type: Type): boolean => nominalsOf(analysis, type).length > 0;
  const ownFieldsOf = (holder: Type): Type[] =>
    compiler
      .typesOfSymbols(dataPropertiesOf(compiler, holder))
      .flatMap((field) => presentMembers(compiler, field))
      .flatMap((member) => (isList(compiler, member) ? compiler.typeArgumentsOf(member) : member))
      .filter(isNominal);
  return createTypeSearch(compiler, {
    next: (type) => (requiredServices(compiler).findsAny(type) ? ownFieldsOf(type) : contentsOf(compiler, type)),
    isWanted: isNominal,
    prefetch: () => {},
  });
});

/** Whether a type has a nominal type only deep within objects that cannot be raw data, or as their methods' result. */
export function isOnlyInService(analysis: Analysis, target: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const isIn = (nominals: readonly NominalType[]): boolean => includesNominal(nominals, nominal);
  const isReturned = (member: Type): boolean =>
    !isService(compiler, member) && isIn(nominalsFrom(analysis, member)) && !isIn(nominalsWithin(analysis, member));
  if (!isIn(nominalsFrom(analysis, target))) return false;
  if (presentMembers(compiler, apparent(compiler, target)).some(isReturned)) return false;
  const data = dataSearch(analysis).findAll(target);
  return !data.some((type) => isIn(nominalsOf(analysis, type)));
}

/** The same, for a value whose type says nothing against it. One whose own members are raw does gain the type. */
export function isGainedInService(analysis: Analysis, source: Type, target: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const isShapeless = (member: Type): boolean =>
    isOfKind(compiler, member, "unknown", "other") ||
    (isOfKind(compiler, member, "object") &&
      compiler.propertiesOf(member).length === 0 &&
      !isCallable(compiler, member));
  const isUnsaid =
    presentMembers(compiler, compiler.awaitedOf(apparent(compiler, source))).every(isShapeless) ||
    includesNominal(anyGains(analysis, source, target), nominal);
  return isUnsaid && isOnlyInService(analysis, target, nominal);
}
