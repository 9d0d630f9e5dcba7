// Whether a function or a schema takes a value and gives the type that is wanted, by its signature.

import type { Analysis } from "../analysis.ts";
import { SCHEMA_INPUTS } from "../catalogue/treatments.ts";
import type { Compiler, Signature, Sym, Type } from "../engine/compiler.ts";
import type { Generic, Node } from "../engine/nodes.ts";
import { brandsOf } from "../nominal/identity/brands.ts";
import { isOpenType } from "../nominal/identity/expansion.ts";
import type { NominalType, ParserShape } from "../nominal/identity/nominal-type.ts";
import { hasNominal, includesNominal, nominalsOf } from "../nominal/identity/nominals.ts";
import { yieldsOf, yieldsOfResult, type Yield } from "../nominal/identity/parsers.ts";
import { schemaOutputOf } from "../nominal/identity/schemas.ts";
import { mentionsName } from "../syntax/tree.ts";
import {
  apparent,
  isAbsent,
  isList,
  isOfKind,
  isUntyped,
  isUntypedOrUnknown,
  originOfType,
  presentMembers,
  primitiveOf,
  propertyTypeOf,
  unionMembers,
} from "../syntax/types.ts";
import type { Candidate } from "./candidates.ts";
import { coverageOf, widestTypeOf, type Need } from "./need.ts";

export interface Fit {
  readonly shape: ParserShape;
  readonly isAsync: boolean;
  /** The overload that the value selects. A schema has none. */
  readonly signature?: Signature;
  /** What a call with this value returns. */
  readonly result: Type;
  /** It gives the wanted type, and not only the layer or the member of it that is forged. */
  readonly isWhole: boolean;
  /** It takes the value as it is typed. Otherwise it takes the `input` that the value must first be narrowed to. */
  readonly isExact: boolean;
  /** The members of the value's type that it takes, or of its parameter's if the value's type says nothing. */
  readonly input: readonly Type[];
  readonly needsMore: boolean;
}

export function fitOf(analysis: Analysis, need: Need, { type }: Candidate): Fit | undefined {
  const { compiler } = analysis;
  const output = schemaOutputOf(compiler, type);
  if (output) return fitOfSchema(analysis, need, type, output);
  const takers = compiler.callSignaturesOf(type).flatMap((signature) => {
    const [first, ...others] = compiler.parametersOf(signature);
    const isAboutFirst = (compiler.predicateOf(signature)?.parameterIndex ?? 0) === 0;
    const taken = first && isAboutFirst && takenBy(analysis, need, signature, compiler.typeOfSymbol(first));
    return taken ? [{ ...taken, signature, needsMore: others.some((other) => isRequired(compiler, other)) }] : [];
  });
  // The compiler takes the first overload that the arguments fit.
  const taker = takers.find(({ isExact, needsMore }) => isExact && !needsMore) ?? takers[0];
  if (!taker) return undefined;
  const result = resultFor(compiler, taker.signature, taker.input);
  const given = givenBy(analysis, need, yieldsFor(compiler, taker.signature, result));
  return given && { ...taker, ...given, result };
}

function fitOfSchema(analysis: Analysis, need: Need, schema: Type, output: Type): Fit | undefined {
  const { compiler } = analysis;
  const given = givenBy(analysis, need, yieldsOfResult(compiler, output));
  if (!given || given.shape === "result") return undefined;
  const accepted = primitiveOf(compiler, need.nominal.type) && inputOfSchema(compiler, schema);
  // A schema may be handed anything, so it is enough that such a value can pass.
  const values = need.given ? presentMembers(compiler, need.given) : [widestTypeOf(compiler, need.nominal)];
  const passes = (value: Type): boolean =>
    !accepted ||
    presentMembers(compiler, accepted).some(
      (member) => compiler.isAssignable(value, member) || compiler.isAssignable(member, value),
    );
  const input = values.filter(passes);
  if (input.length === 0) return undefined;
  return { ...given, shape: "schema", result: output, isExact: true, input, needsMore: false };
}

function inputOfSchema(compiler: Compiler, schema: Type): Type | undefined {
  const step = (type: Type | undefined, name: string): Type | undefined => {
    const [holder] = type ? presentMembers(compiler, type) : [];
    return holder && propertyTypeOf(compiler, holder, name);
  };
  return SCHEMA_INPUTS.map(({ path }) => path.reduce(step, schema)).find(Boolean);
}

function takenBy(
  analysis: Analysis,
  { nominal, given, isUnknown }: Need,
  signature: Signature,
  parameter: Type,
): Pick<Fit, "isExact" | "input"> | undefined {
  const { compiler } = analysis;
  const members = unionMembers(compiler, parameter).flatMap((member) =>
    unionMembers(compiler, apparent(compiler, member)),
  );
  const isFree = (member: Type): boolean =>
    isUntypedOrUnknown(compiler, member) || isOfKind(compiler, member, "type-parameter");
  const takes = (value: Type, member: Type): boolean =>
    isFree(member) ||
    compiler.isAssignable(value, member) ||
    (isList(compiler, member) && isList(compiler, value) && isGenericInput(compiler, signature));
  if (given) {
    const values = unionMembers(compiler, given);
    const taken = values.filter((value) => members.some((member) => takes(value, member)));
    const input = taken.filter((value) => !isAbsent(compiler, value) && !hasNominal(analysis, value, nominal));
    return input.length > 0 ? { input, isExact: taken.length === values.length } : undefined;
  }
  if (members.some(isFree)) return { input: [widestTypeOf(compiler, nominal)], isExact: true };
  // The base type has no handle of its own, but it is what takes the type's values without asking for a brand.
  const values = presentMembers(compiler, widestTypeOf(compiler, nominal)).filter((value) =>
    hasNominal(analysis, value, nominal),
  );
  const isOpaque = nominal.form === "class" || isMarkerOnly(compiler, nominal);
  const input = members.filter(
    (member) =>
      !isAbsent(compiler, member) &&
      !hasNominal(analysis, member, nominal) &&
      nominalsOf(analysis, member).length === 0 &&
      (isOpaque || values.some((value) => takes(value, member))),
  );
  return input.length > 0 ? { input, isExact: !isUnknown } : undefined;
}

/** An object that is no more than its brand has no base that a parser could take. */
function isMarkerOnly(compiler: Compiler, { type }: NominalType): boolean {
  return !primitiveOf(compiler, type) && !isList(compiler, type) && compiler.propertiesOf(type).length <= 1;
}

function isGenericInput(compiler: Compiler, signature: Signature): boolean {
  const { typeParameters = [], parameters = [] } = (compiler.declarationOfSignature(signature) ??
    {}) as Partial<Generic>;
  return typeParameters.some(({ name }) => mentionsName(compiler, parameters[0]?.type, name.text));
}

export function isRequired(compiler: Compiler, parameter: Sym): boolean {
  const isOptional = (node: Node): boolean =>
    compiler.is(node, "Parameter") && (compiler.hasQuestionMark(node) || !!node.initializer || !!node.dotDotDotToken);
  return !compiler.declarationsOf(parameter).every(isOptional);
}

/** The branch of a result such as `T extends undefined ? undefined : Grams` that an input selects. */
function resultFor(compiler: Compiler, signature: Signature, input: readonly Type[]): Type {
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

function givenBy(
  analysis: Analysis,
  need: Need,
  yields: readonly Yield[],
): Pick<Fit, "shape" | "isAsync" | "isWhole"> | undefined {
  const { compiler } = analysis;
  const typed = yields.filter(({ type }) => !isUntyped(compiler, type));
  const values = typed.flatMap((each) => presentMembers(compiler, each.type).map((type): Yield => ({ ...each, type })));
  const made = values.map(({ type }) => type).filter((type) => mayBeOfNominal(analysis, type, need.nominal));
  const first = values.find(({ type }) => made.includes(type));
  const coverage = first && coverageOf(analysis, need, made);
  if (!coverage) return undefined;
  // In `Grams | 0` the zero is no failure, and `string | Grams` promises nothing.
  const others = values.filter(({ type }) => !made.includes(type)).map(({ type }) => type);
  const base = primitiveOf(compiler, need.nominal.type);
  if (others.some((type) => compiler.kindOfType(type) === base) && first.shape !== "result") return undefined;
  const isPlain = first.shape === "result" && others.every((type) => base && primitiveOf(compiler, type) === base);
  const isWhole =
    coverage === "whole" &&
    need.alternatives.every((type) => others.some((other) => compiler.isAssignable(type, other)));
  return { shape: isPlain ? "throws" : first.shape, isAsync: first.isAsync, isWhole };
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
