import type { Analysis } from "../../analysis.ts";
import { leastSolution } from "../../common/graphs.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import { apparent, isCallable, isList, presentMembers, primitiveOf, propertyTypeOf } from "../../syntax/types.ts";
import { isMarkerKey } from "../identity/brands.ts";
import {
  hidesContents,
  hidesResults,
  holdsAny,
  isOpaqueContainer,
  nominalsFrom,
  nominalsWithin,
  unresolvedArgumentsOf,
} from "../identity/contents.ts";
import { sortKeyOf } from "../identity/describe.ts";
import { isSpelledOut } from "../identity/expansion.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { fewest, nominalsOf, withoutNominals } from "../identity/nominals.ts";
import { schemaOutputOf } from "../identity/schemas.ts";
import { absentGains, isStepDown, restatesParameters } from "./downcasts.ts";
import { areAlike, areToldApart, possibleMembers } from "./likeness.ts";
import { createPairs, type TypePair } from "./type-pairs.ts";
import { onlyTakesNominals } from "./variance.ts";

interface Comparison {
  readonly analysis: Analysis;
  /** What is known so far of the gains of two types further down. */
  readonly compare: (source: Type, target: Type) => readonly NominalType[];
  /** What is gained by `any` in particular. */
  readonly fromAny: Set<NominalType>;
  isCutShort: boolean;
}

/** The nominal types that a value of type `source` would gain, at any depth, by being taken for a `target`. */
export function typeGains(analysis: Analysis, source: Type, target: Type): readonly NominalType[] {
  return source === target ? [] : outcomeOf(analysis, source, target).gains;
}

/** Whether any value at all could gain a nominal type as a `target`. If none can, the value need not be typed. */
export const mayGainAs = memoized((analysis: Analysis, type: Type): boolean => {
  const { compiler } = analysis;
  const target = apparent(compiler, type);
  const hasFunctions = presentMembers(compiler, target).some(
    (member) => isCallable(compiler, member) || holdsCallable(compiler, member),
  );
  return hasFunctions || nominalsFrom(analysis, target).length > 0 || hidesResults(analysis, target);
});

/** The part of `typeGains` that is owed to an `any` in the source. */
export function anyGains(analysis: Analysis, source: Type, target: Type): readonly NominalType[] {
  const { gains, fromAny } = outcomeOf(analysis, source, target);
  return gains.filter((nominal) => fromAny.has(nominal));
}

/** Whether a generic kept expanding where two types differ, so that `typeGains` may have missed some. */
export function hidesGains(analysis: Analysis, source: Type, target: Type): boolean {
  return source !== target && outcomeOf(analysis, source, target).isCutShort;
}

interface Outcome extends Readonly<Pick<Comparison, "fromAny" | "isCutShort">> {
  readonly gains: readonly NominalType[];
}

const outcomesFrom = memoized<Analysis, Type, Map<Type, Outcome>>(() => new Map());

function outcomeOf(analysis: Analysis, source: Type, target: Type): Outcome {
  const outcomes = outcomesFrom(analysis, source);
  const outcome = outcomes.get(target) ?? compareAtEveryDepth(analysis, source, target);
  outcomes.set(target, outcome);
  return outcome;
}

function compareAtEveryDepth(analysis: Analysis, source: Type, target: Type): Outcome {
  const { compiler } = analysis;
  const pairs = createPairs(compiler);
  const pairOf = (from: Type, to: Type): TypePair => pairs.of(apparent(compiler, from), apparent(compiler, to));
  const root = pairOf(source, target);
  const fromAny = new Set<NominalType>();
  let isCutShort = false;
  const gainsByPair = leastSolution<TypePair, readonly NominalType[]>({
    takeNew: pairs.nextLayer,
    least: [],
    // Which list is the `fewest` can change as a cycle is worked out, so only a later list in its order counts.
    isGreater: (gains, known) => gains.length > 0 && fewest([gains, known]) !== gains,
    evaluate(pair, gainsOf) {
      const compare = (from: Type, to: Type): readonly NominalType[] => (from === to ? [] : gainsOf(pairOf(from, to)));
      const comparison: Comparison = { analysis, compare, fromAny, isCutShort };
      const gains = new Set(comparePair(comparison, pair, pair === root));
      ({ isCutShort } = comparison);
      return [...gains].sort((a, b) => sortKeyOf(a).localeCompare(sortKeyOf(b), "en"));
    },
  });
  return { gains: gainsByPair.get(root) ?? [], fromAny, isCutShort };
}

/** The nominal types that a target holds, where the source has nothing to set against them. */
function claimedWithin(comparison: Comparison, target: Type): readonly NominalType[] {
  comparison.isCutShort ||= hidesContents(comparison.analysis, target);
  return nominalsWithin(comparison.analysis, target);
}

/** The same, with those that it returns. */
function claimedFrom(comparison: Comparison, target: Type): readonly NominalType[] {
  comparison.isCutShort ||= hidesResults(comparison.analysis, target);
  return nominalsFrom(comparison.analysis, target);
}

function comparePair(comparison: Comparison, pair: TypePair, isRoot: boolean): readonly NominalType[] {
  const { analysis } = comparison;
  const { compiler } = analysis;
  const { source, target } = pair;
  const kind = compiler.kindOfType(source);
  // An unresolved import is not evidence of anything.
  if (source === target || kind === "error") return [];
  const isFunction = isCallable(compiler, target);
  const [offeredBy, hides] = isRoot || isFunction ? [nominalsFrom, hidesResults] : [nominalsWithin, hidesContents];
  if (offeredBy(analysis, target).length === 0 && !(isRoot && isFunction) && !holdsCallable(compiler, target)) {
    if (!hides(analysis, target)) return [];
    // Below an instance that keeps expanding, each step would search as far again, and find as little.
    if (compiler.kindOfType(target) === "object" && !isSpelledOut(compiler, target)) {
      comparison.isCutShort = true;
      return [];
    }
  }
  if (kind === "any" || kind === "unknown" || kind === "type-parameter") {
    // Taking an unknown member for a method makes no data nominal.
    const gains = (isRoot ? claimedFrom : claimedWithin)(comparison, target);
    if (kind === "any") for (const nominal of gains) comparison.fromAny.add(nominal);
    return gains;
  }

  if (restatesParameters(compiler, source, target)) return [];
  comparison.isCutShort ||= pair.isClosed;
  if (pair.isClosed || isUnresolved(compiler, source))
    return compareContents(
      comparison,
      source,
      (isRoot || isFunction ? claimedFrom : claimedWithin)(comparison, target),
    );

  const sources = possibleMembers(compiler, source);
  const targets = possibleMembers(compiler, target);
  const marked =
    compiler.kindOfType(target) === "union"
      ? nominalsOf(analysis, target).filter(({ form }) => form === "structure")
      : [];
  const isMember = sources.every((member) => targets.includes(member));
  if (marked.length > 0 && !isMember) return withoutNominals(marked, nominalsOf(analysis, source));
  const gainsOfMember = (member: Type): readonly NominalType[] => compareMember(comparison, member, targets);
  if (sources.length < 2) return sources.flatMap(gainsOfMember);

  // Narrowing a union drops the members that the target is no refinement of.
  const refines = (other: Type, member: Type): boolean =>
    !areToldApart(compiler, other, member) && compiler.isAssignable(other, member);
  const refined = sources.filter(
    (member) => targets.includes(member) || targets.some((other) => refines(other, member)),
  );
  if (refined.length > 0) return refined.flatMap(gainsOfMember);
  const alike = sources.filter((member) => targets.some((other) => areAlike(compiler, member, other)));
  return fewest((alike.length > 0 ? alike : sources).map(gainsOfMember));
}

/** Where two types cannot be lined up, the source gains what it holds nowhere. */
function compareContents(
  { analysis, fromAny }: Comparison,
  source: Type,
  wanted: readonly NominalType[],
): NominalType[] {
  const gains = withoutNominals(wanted, nominalsFrom(analysis, source));
  if (holdsAny(analysis.compiler, source)) for (const nominal of gains) fromAny.add(nominal);
  return gains;
}

/** A mapped type over a type parameter, such as `Readonly<T>`, has no members to compare yet. */
function isUnresolved(compiler: Compiler, type: Type): boolean {
  return compiler.partsOf(type).some((part) => unresolvedArgumentsOf(compiler, part).length > 0);
}

function holdsCallable(compiler: Compiler, type: Type): boolean {
  return isList(compiler, type) && compiler.typeArgumentsOf(type).some((element) => isCallable(compiler, element));
}

function compareMember(comparison: Comparison, source: Type, targets: readonly Type[]): readonly NominalType[] {
  const { compiler } = comparison.analysis;
  if (targets.includes(source)) return [];
  const gainsAs = (target: Type): readonly NominalType[] =>
    compareShapes(comparison, apparent(compiler, source), apparent(compiler, target));
  if (targets.length < 2) return targets.flatMap(gainsAs);
  const possible = targets.filter((target) => !areToldApart(compiler, source, target));
  const fitting = possible.filter((target) => compiler.isAssignable(source, target));
  if (fitting.length > 0) return fewest(fitting.map(gainsAs));
  const refining = possible.filter((target) => compiler.isAssignable(target, source));
  if (refining.length > 0) return refining.flatMap(gainsAs);
  const alike = targets.filter((target) => areAlike(compiler, source, target));
  return alike.length > 0 && !primitiveOf(compiler, source)
    ? fewest(alike.map(gainsAs))
    : (alike.length > 0 ? alike : targets).flatMap(gainsAs);
}

function compareShapes(comparison: Comparison, source: Type, target: Type): readonly NominalType[] {
  const { analysis } = comparison;
  const { compiler } = analysis;
  if (compiler.kindOfType(source) === "union" || compiler.kindOfType(target) === "union") {
    return comparison.compare(source, target);
  }
  // No test of a class can tell its type arguments, so those are still claimed.
  const ofSubclass = (subclass: Type): readonly NominalType[] =>
    compareContents(
      comparison,
      source,
      compiler.typeArgumentsOf(subclass).flatMap((argument) => claimedWithin(comparison, argument)),
    );
  if (isStepDown(compiler, source, target)) return ofSubclass(target);
  const wanted = nominalsOf(analysis, target);
  const own = withoutNominals(wanted, nominalsOf(analysis, source));
  if (primitiveOf(compiler, target) || wanted.some(({ form }) => form === "class")) return own;
  if (primitiveOf(compiler, source)) return claimedWithin(comparison, target);
  const objects = (type: Type): Type[] =>
    compiler
      .partsOf(type)
      .map((part) => apparent(compiler, part))
      .filter((part) => compiler.kindOfType(part) === "object");
  const sourceParts = objects(source);
  const inner = objects(target).flatMap((part) => {
    if (sourceParts.includes(part)) return [];
    const isSubclass = part !== target && isStepDown(compiler, source, part);
    return isSubclass ? ofSubclass(part) : compareObjects(comparison, source, sourceParts, part);
  });
  return [...own, ...inner];
}

function compareObjects(
  comparison: Comparison,
  source: Type,
  sourceParts: readonly Type[],
  target: Type,
): readonly NominalType[] {
  const { analysis, compare: inner } = comparison;
  const { compiler } = analysis;
  const unsupplied = (): NominalType[] => compareContents(comparison, source, claimedWithin(comparison, target));

  const output = schemaOutputOf(compiler, target);
  const given = output && schemaOutputOf(compiler, source);
  if (output) return given ? inner(given, output) : claimedWithin(comparison, output);

  const [signature] = compiler.callSignaturesOf(target);
  if (signature) {
    const given = compiler.callSignaturesOf(source);
    if (given.length === 0) return claimedFrom(comparison, target);
    const claim = compiler.predicateOf(signature)?.type;
    return fewest(
      given.map((other) => {
        const proven = compiler.predicateOf(other)?.type;
        if (claim) return proven ? inner(proven, claim) : claimedWithin(comparison, claim);
        return inner(compiler.returnTypeOf(other), compiler.returnTypeOf(signature));
      }),
    );
  }

  if (onlyTakesNominals(analysis, target)) return [];
  const wanted = compiler.typeArgumentsOf(target);
  const generic = compiler.targetOf(target);
  const twins = sourceParts.filter((part) =>
    isList(compiler, target) ? isList(compiler, part) : compiler.targetOf(part) === generic,
  );
  const isByArguments =
    isOpaqueContainer(compiler, target) || (wanted.length > 0 && compiler.objectFormOf(target) === "class");
  if (isByArguments && twins.length > 0) {
    return fewest(
      twins.map((twin) => {
        const given = compiler.typeArgumentsOf(twin);
        if (given.length === wanted.length)
          return wanted.flatMap((argument, index) => inner(given[index] ?? argument, argument));
        return wanted.flatMap((argument) => given.flatMap((element) => inner(element, argument)));
      }),
    );
  }
  if (isOpaqueContainer(compiler, target)) {
    const given = sourceParts.flatMap((part) =>
      isOpaqueContainer(compiler, part) ? compiler.typeArgumentsOf(part) : [],
    );
    if (given.length === 0 || given.length !== wanted.length) return unsupplied();
    // A list passes for an `Iterable`, and a promise for a `PromiseLike`, element for element.
    return wanted.flatMap((argument, index) => inner(given[index] ?? argument, argument));
  }

  const sourceIndexes = compiler.indexesOf(source);
  const byProperty = compiler.propertiesOf(target).flatMap((property) => {
    if (isMarkerKey(compiler, property)) return [];
    const type = compiler.typeOfSymbol(property);
    const given = propertyTypeOf(compiler, source, compiler.nameOf(property)) ?? sourceIndexes[0]?.value;
    if (given) return inner(given, type);
    comparison.isCutShort ||= hidesContents(analysis, type);
    return absentGains(analysis, source, target, property);
  });
  const byIndex = compiler.indexesOf(target).flatMap(({ key, value }) => {
    const properties = compiler.propertiesOf(source);
    if (sourceIndexes.length === 0 && properties.length === 0)
      return compiler.kindOfType(source) === "object" &&
        compiler.symbolOfType(source) &&
        compiler.objectFormOf(source) === "anonymous"
        ? []
        : unsupplied();
    const values =
      sourceIndexes.length > 0 ? sourceIndexes.map((index) => index.value) : compiler.typesOfSymbols(properties);
    const keys = sourceIndexes.length > 0 ? sourceIndexes.map((index) => index.key) : [compiler.primitive("string")];
    // `Record<Sku | string, number>` takes any key.
    const isOpen = compiler.indexesOf(target).some((index) => compiler.kindOfType(index.key) === "string");
    const byKey = isOpen ? [] : fewest(keys.map((given) => inner(given, key)));
    return [...byKey, ...values.flatMap((given) => inner(given, value))];
  });
  return [...byProperty, ...byIndex];
}

/** The nominal types that a function's parameters would gain if it were called as a `target`. */
export function parameterGains(analysis: Analysis, source: Type, target: Type): NominalType[] {
  const { compiler } = analysis;
  const [wanted] = compiler.kindOfType(target) === "object" ? compiler.callSignaturesOf(target) : [];
  const [actual, overload] = wanted ? compiler.callSignaturesOf(source) : [];
  if (!wanted || !actual || overload) return [];
  const given = compiler.typesOfSymbols(compiler.parametersOf(wanted));
  return compiler.typesOfSymbols(compiler.parametersOf(actual)).flatMap((taken, index) => {
    const argument = given[index];
    const isData = argument && isList(compiler, argument) === isList(compiler, taken) && !isCallable(compiler, taken);
    return isData ? typeGains(analysis, argument, taken) : [];
  });
}
