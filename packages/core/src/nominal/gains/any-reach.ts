import type { Analysis } from "../../analysis.ts";
import { memoized } from "../../common/memo.ts";
import type { Type } from "../../engine/compiler.ts";
import { apparent, isCallable, presentMembers, propertyTypeOf } from "../../syntax/types.ts";
import {
  dataPropertiesOf,
  hidesAny,
  hidesResults,
  isOpaqueContainer,
  mayHoldAny,
  nominalsFrom,
} from "../identity/contents.ts";
import { createPairs, type TypePair } from "./type-pairs.ts";

/**
 * Whether some `any` in a source lies where the target may have a nominal type. Many a large type has `any` in one
 * corner, and this spares comparing the rest. It errs towards yes: `anyGains` has the last word.
 */
export function anyMayReach(analysis: Analysis, source: Type, target: Type): boolean {
  return source !== target && reachedFrom(analysis, source)(target);
}

const reachedFrom = memoized((analysis: Analysis, source: Type): ((target: Type) => boolean) => {
  const answers = new Map<Type, boolean>();
  return (target) => {
    if (!answers.has(target)) answers.set(target, reaches(analysis, source, target));
    return answers.get(target) === true;
  };
});

function reaches(analysis: Analysis, source: Type, target: Type): boolean {
  const pairs = createPairs(analysis.compiler);
  const root = pairs.of(source, target);
  for (let layer = pairs.nextLayer(); layer.length > 0; layer = pairs.nextLayer()) {
    if (layer.some((pair) => pair.isClosed || meetsNominal(analysis, pair, pair === root, pairs.of))) return true;
  }
  return false;
}

/** Whether `any` may meet a nominal type in this very pair. Plain objects leave that to the pairs that they `descend` to. */
function meetsNominal(
  analysis: Analysis,
  pair: TypePair,
  isRoot: boolean,
  descend: (source: Type, target: Type) => void,
): boolean {
  const { compiler } = analysis;
  const targets = presentMembers(compiler, apparent(compiler, pair.target));
  const objects = targets.filter(
    (target) => compiler.kindOfType(target) === "object" || compiler.kindOfType(target) === "intersection",
  );
  return presentMembers(compiler, apparent(compiler, pair.source)).some((source) => {
    if (targets.includes(source)) return false;
    if (!isRoot && !mayHoldAny(compiler, source) && !isCallable(compiler, source)) return false;
    const places = placesOfAny(analysis, source);
    if (!places) {
      const { target } = pair;
      return (
        nominalsFrom(analysis, target).length > 0 || isCallable(compiler, target) || hidesResults(analysis, target)
      );
    }
    for (const target of objects) {
      const indexed = compiler.indexesOf(target).map(({ value }) => value);
      for (const { name, type } of places) {
        for (const slot of [propertyTypeOf(compiler, target, name) ?? indexed].flat())
          if (slot !== type) descend(type, slot);
      }
    }
    return false;
  });
}

/** The properties of a plain object that have to do with `any`. Of any other type we cannot say where it lies. */
const placesOfAny = memoized((analysis: Analysis, type: Type): readonly { name: string; type: Type }[] | undefined => {
  const { compiler } = analysis;
  const isPlain = (part: Type): boolean =>
    compiler.kindOfType(part) === "object" &&
    compiler.typeArgumentsOf(part).length === 0 &&
    !isOpaqueContainer(compiler, part) &&
    !isCallable(compiler, part) &&
    compiler.indexesOf(part).length === 0;
  if (!compiler.partsOf(type).every(isPlain) || hidesAny(compiler, type)) return undefined;
  const properties = dataPropertiesOf(compiler, type);
  const types = compiler.typesOfSymbols(properties);
  return properties.flatMap((property, index) => {
    const held = types[index];
    return held && mayHoldAny(compiler, held) ? [{ name: compiler.nameOf(property), type: held }] : [];
  });
});
