// Whether a function or a schema gives the type that is wanted, by its signature.

import type { Analysis } from "../analysis.ts";
import type { Compiler, Signature, Type } from "../engine/compiler.ts";
import type { Generic } from "../engine/nodes.ts";
import { brandsOf } from "../nominal/identity/brands.ts";
import { isOpenType } from "../nominal/identity/expansion.ts";
import type { NominalType, ParserShape } from "../nominal/identity/nominal-type.ts";
import { hasNominal, includesNominal, nominalsOf } from "../nominal/identity/nominals.ts";
import { yieldsOf, yieldsOfResult, type Yield } from "../nominal/identity/parsers.ts";
import { schemaOutputOf } from "../nominal/identity/schemas.ts";
import {
  apparent,
  isOfKind,
  isUntyped,
  originOfType,
  presentMembers,
  primitiveOf,
  unionMembers,
} from "../syntax/types.ts";
import { coverageOf, type Need } from "./need.ts";

/** What a call's results come to for a need. */
export interface Giving {
  readonly shape: ParserShape;
  readonly isAsync: boolean;
  /** It gives the wanted type, and not only the layer or the member of it that is forged. */
  readonly isWhole: boolean;
  /** How many stacked brands it gives. */
  readonly layers: number;
}

/** `outer` is the type that is returned or vouched for, around any payload. */
export function givingOf(analysis: Analysis, need: Need, yields: readonly Yield[], outer: Type): Giving | undefined {
  const { compiler } = analysis;
  const { nominal, alternatives } = need;
  const values = valuesOf(compiler, yields).filter(({ type }) => mayBeOfNominal(analysis, type, nominal));
  const [first] = values;
  const made = values.map(({ type }) => type);
  const coverage = first && coverageOf(analysis, need, made);
  if (!coverage) return undefined;
  const base = primitiveOf(compiler, nominal.type);
  const isVouched = first.shape === "guard" || first.shape === "assertion";
  const others = presentMembers(compiler, outer).filter((type) => !made.includes(type));
  const isValue = (type: Type): boolean => isVouched || (!!base && primitiveOf(compiler, type) === base);
  // In `Grams | 0` the zero is no failure, but `Email | Phone` does not promise an `Email`.
  const isWanted = (type: Type): boolean =>
    isOfKind(compiler, type, "literal") || alternatives.some((other) => compiler.isAssignable(type, other));
  if (others.some((type) => isValue(type) && !isWanted(type))) return undefined;
  const coversOthers = alternatives.every((type) => others.some((other) => compiler.isAssignable(type, other)));
  return {
    shape: first.shape === "result" && others.every(isValue) ? "throws" : first.shape,
    isAsync: first.isAsync,
    isWhole: coverage === "whole" && coversOthers,
    layers: nominalsOf(analysis, first.type).length,
  };
}

/** Whether a function or a schema gives a nominal type for any input at all. */
export function mayGive(analysis: Analysis, type: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const output = schemaOutputOf(compiler, type);
  const yields = output
    ? yieldsOfResult(compiler, output)
    : compiler.callSignaturesOf(type).flatMap((signature) => yieldsFor(compiler, signature));
  return valuesOf(compiler, yields).some((value) => mayBeOfNominal(analysis, value.type, nominal));
}

function valuesOf(compiler: Compiler, yields: readonly Yield[]): Yield[] {
  return yields
    .filter(({ type }) => !isUntyped(compiler, type))
    .flatMap((each) => presentMembers(compiler, each.type).map((type) => ({ ...each, type })));
}

/** The branch of a result such as `T extends undefined ? undefined : Grams` that an input selects. */
export function resultFor(compiler: Compiler, signature: Signature, input: readonly Type[]): Type {
  const { type: written, parameters } = (compiler.declarationOfSignature(signature) ?? {}) as Partial<Generic>;
  const subject = parameters?.[0]?.type?.getText();
  let branch = written;
  while (compiler.is(branch, "ConditionalType") && branch.checkType.getText().replace(/^\[(.*)\]$/, "$1") === subject) {
    const { extendsType } = branch;
    const bound = compiler.typeOf((compiler.is(extendsType, "TupleType") && extendsType.elements[0]) || extendsType);
    const answers = new Set(input.map((value) => compiler.isAssignable(value, bound)));
    if (answers.size > 1) break;
    branch = answers.has(true) ? branch.trueType : branch.falseType;
  }
  return branch && branch !== written ? compiler.typeOf(branch) : compiler.returnTypeOf(signature);
}

/** Beside the results that are known by their names, a member of a union may be a pair or any generic wrapper. */
export function yieldsFor(
  compiler: Compiler,
  signature: Signature,
  result = compiler.returnTypeOf(signature),
): Yield[] {
  if (compiler.predicateOf(signature)) return yieldsOf(compiler, signature);
  const known = yieldsOfResult(compiler, isOfKind(compiler, result, "other") ? apparent(compiler, result) : result);
  const isWrapper = ({ type, shape }: Yield): boolean =>
    shape === "result" &&
    (compiler.objectFormOf(type) === "tuple" ||
      (isOfKind(compiler, type, "object") && originOfType(compiler, type) !== "library"));
  const wrapped = known
    .filter(isWrapper)
    .flatMap((each) => compiler.typeArgumentsOf(each.type).map((type) => ({ ...each, type })));
  return [...known, ...wrapped];
}

/** A generic result, such as `Id<Table>` or `P extends Point`, becomes the type that its caller asks for. */
function mayBeOfNominal(analysis: Analysis, type: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  if (hasNominal(analysis, type, nominal)) return true;
  if (isOfKind(compiler, type, "type-parameter")) {
    const choices = unionMembers(compiler, apparent(compiler, type));
    return choices.some((choice) => includesNominal(nominalsOf(analysis, choice), nominal));
  }
  const isOpen = compiler.aliasOf(type)?.typeArguments.some((each) => isOpenType(compiler, each));
  if (!isOpen || primitiveOf(compiler, type) !== primitiveOf(compiler, nominal.type)) return false;
  const brands = presentMembers(compiler, nominal.type).flatMap((member) => brandsOf(compiler, member));
  const keys = new Set(compiler.propertiesOf(type).map(compiler.nameOf));
  return brands.length > 0 && brands.every(({ key }) => keys.has(compiler.nameOf(key)));
}
