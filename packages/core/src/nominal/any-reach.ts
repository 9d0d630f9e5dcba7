import type { Analysis } from "../analysis.ts";
import type { Type } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import { apparent, isCallable, presentMembers, propertyTypeOf } from "../compiler/types.ts";
import { dataPropertiesOf, holdsAny, isOpaqueContainer, nominalsFrom } from "./contents.ts";

const MOST_DEPTH = 4;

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
    if (!answers.has(target)) answers.set(target, reaches(analysis, source, target, 0));
    return answers.get(target) === true;
  };
});

function reaches(analysis: Analysis, from: Type, to: Type, depth: number): boolean {
  const { compiler } = analysis;
  if (from === to) return false;
  const targets = presentMembers(compiler, apparent(compiler, to));
  return presentMembers(compiler, apparent(compiler, from)).some((source) => {
    if (targets.includes(source)) return false;
    if (depth > 0 && !holdsAny(compiler, source) && !isCallable(compiler, source)) return false;
    const places = depth < MOST_DEPTH ? placesOfAny(analysis, source) : undefined;
    if (!places) return nominalsFrom(analysis, to).length > 0 || isCallable(compiler, to) || depth >= MOST_DEPTH;
    return targets.some((target) => {
      if (compiler.kindOfType(target) !== "object" && compiler.kindOfType(target) !== "intersection") return false;
      const indexed = compiler.indexesOf(target).map(({ value }) => value);
      return places.some(({ name, type }) =>
        [propertyTypeOf(compiler, target, name) ?? indexed]
          .flat()
          .some((slot) => reaches(analysis, type, slot, depth + 1)),
      );
    });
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
  if (!compiler.partsOf(type).every(isPlain)) return undefined;
  const properties = dataPropertiesOf(compiler, type);
  const types = compiler.typesOfSymbols(properties);
  return properties.flatMap((property, index) => {
    const held = types[index];
    return held && holdsAny(compiler, held) ? [{ name: compiler.nameOf(property), type: held }] : [];
  });
});
