import type { Analysis } from "../analysis.ts";
import { MOST_INSTANCES } from "../common/limits.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler, Type } from "../engine/compiler.ts";
import type { Node } from "../engine/nodes.ts";
import { contentsOf, nominalsWithin } from "../nominal/identity/contents.ts";
import type { NominalType, ParserShape } from "../nominal/identity/nominal-type.ts";
import { hasNominal, includesNominal, nominalsOf, withoutNominals } from "../nominal/identity/nominals.ts";
import { isCast } from "../syntax/tree.ts";
import { apparent, isOfKind, isUntypedOrUnknown, presentMembers } from "../syntax/types.ts";

/** What is known of the place that needs a parser. */
export interface Place {
  /** The code that makes the claim. */
  readonly at?: Node;
  /** The type of the raw value, where the parser would be handed that very value. */
  readonly given?: Type | undefined;
  readonly wanted?: Type | undefined;
  /** The shape that suits the place best. */
  readonly shape?: ParserShape;
}

/** A place, with only the types that say something. */
export interface Need extends Place {
  readonly nominal: NominalType;
  /** Without one, the value is taken to have the nominal type's base type. */
  readonly given: Type | undefined;
  /** The value has yet to be narrowed to the base type. */
  readonly isUnknown: boolean;
  /** The value itself is to have the nominal type, and not something within it. */
  readonly isDirect: boolean;
  /** The nominal type or a narrower one, and never something that only holds it. */
  readonly wanted: Type | undefined;
  /** The other types that the value may have instead, as `Handle` in `Did | Handle`. */
  readonly alternatives: readonly Type[];
}

export function needOf(analysis: Analysis, nominal: NominalType, place: Place): Need {
  const { compiler } = analysis;
  const { at } = place;
  const written = compiler.is(at, "TypePredicate") || isCast(compiler, at) ? at.type : undefined;
  const wanted = place.wanted ?? (written && compiler.typeOf(written));
  const isDirect = wanted && presentMembers(compiler, wanted).some((member) => hasNominal(analysis, member, nominal));
  // The value's type says nothing of a nominal type that lies deeper in it.
  const given = place.given && (isDirect || !wanted) ? apparent(compiler, place.given) : undefined;
  const isBlank =
    given && (isUntypedOrUnknown(compiler, given) || isOfKind(compiler, given, "type-parameter", "never"));
  return {
    ...place,
    nominal,
    given: isBlank ? undefined : given,
    isUnknown: !!given && isOfKind(compiler, given, "unknown", "type-parameter"),
    isDirect: !!isDirect,
    wanted: isDirect ? wanted : wanted && slotWithin(analysis, wanted, nominal),
    alternatives: (isDirect ? presentMembers(compiler, wanted) : []).filter(
      (member) => !hasNominal(analysis, member, nominal) && !isOfKind(compiler, member, "literal"),
    ),
  };
}

/** The nearest type within another that has a nominal type, perhaps beside further brands. */
function slotWithin(analysis: Analysis, holder: Type, nominal: NominalType): Type | undefined {
  const { compiler } = analysis;
  const holdsIt = (type: Type): boolean => includesNominal(nominalsWithin(analysis, type), nominal);
  const reached = new Set([holder].filter(holdsIt));
  for (const type of reached) {
    if (hasNominal(analysis, type, nominal)) return type;
    if (reached.size > MOST_INSTANCES) break;
    const inner = isOfKind(compiler, type, "union", "intersection")
      ? compiler.partsOf(type)
      : contentsOf(compiler, type);
    for (const next of inner.filter(holdsIt)) reached.add(next);
  }
  return undefined;
}

/** A brand that only a schema adds is never met alone, so the brands beside it make no narrower type. */
export function hasOwnName({ is }: Compiler, { declaration }: NominalType): boolean {
  return is(declaration, "TypeAliasDeclaration", "InterfaceDeclaration", "ClassDeclaration");
}

/** For a generic template literal type, the instance that takes every other. */
export const widestTypeOf = memoized((compiler: Compiler, { type, form, file, name }: NominalType): Type => {
  const constraint = form === "template" ? compiler.constraintOf(type) : undefined;
  if (!constraint || !isOfKind(compiler, constraint, "string")) return constraint ?? type;
  // The checker gives up on a hole that a conditional type fills, but not on the instance that the owner writes.
  const written = compiler
    .nodesOf(file, "TypeReference")
    .find(
      ({ typeName, typeArguments = [] }) =>
        typeName.getText() === name && typeArguments.every((each) => compiler.is(each, "StringKeyword")),
    );
  return written ? compiler.typeOf(written) : type;
});

/**
 * How much of the wanted type the results of a function cover: the `whole`, or the forged `layer` alone. One that
 * gives a narrower type covers nothing, since it refuses values that are wanted. A pattern has no layers.
 */
export function coverageOf(analysis: Analysis, need: Need, made: readonly Type[]): "whole" | "layer" | undefined {
  const { compiler } = analysis;
  const { nominal } = need;
  const wanted = presentMembers(compiler, need.wanted ?? widestTypeOf(compiler, nominal)).filter((member) =>
    hasNominal(analysis, member, nominal),
  );
  if (nominal.form === "template") {
    const patterns = made.flatMap((type) => patternsOf(compiler, type));
    const isWithin = (some: readonly Type[], others: readonly Type[]): boolean =>
      some.every((type) => others.some((other) => compiler.isAssignable(type, other)));
    if (!isWithin(wanted, patterns)) return undefined;
    return isWithin(
      patterns,
      wanted.flatMap((type) => patternsOf(compiler, type)),
    )
      ? "whole"
      : undefined;
  }
  const isKnown = need.wanted ?? hasOwnName(compiler, nominal);
  const layers = isKnown ? wanted.flatMap((member) => nominalsOf(analysis, member)) : [];
  const exact = made
    .map((type) => nominalsOf(analysis, type))
    .filter((given) => layers.length === 0 || withoutNominals(given, layers).length === 0);
  if (exact.length === 0) return undefined;
  const isWhole = (given: readonly NominalType[]): boolean =>
    given.length === 0 || wanted.some((member) => withoutNominals(nominalsOf(analysis, member), given).length === 0);
  return wanted.length === 0 || exact.some(isWhole) ? "whole" : "layer";
}

/** The template literal type in `T & Day`. */
function patternsOf(compiler: Compiler, type: Type): readonly Type[] {
  const parts = compiler.partsOf(type).filter((part) => isOfKind(compiler, part, "template"));
  return (parts.length > 0 ? parts : [type]).map((part) => compiler.constraintOf(part) ?? part);
}
