// Whether a function or a schema takes a value and gives the type that is wanted, by its signature.

import type { Analysis } from "../analysis.ts";
import { SCHEMA_INPUTS } from "../catalogue/treatments.ts";
import type { Compiler, Signature, Sym, Type } from "../engine/compiler.ts";
import type { Generic, Node } from "../engine/nodes.ts";
import type { NominalType } from "../nominal/identity/nominal-type.ts";
import { hasNominal, nominalsOf } from "../nominal/identity/nominals.ts";
import { yieldsOfResult } from "../nominal/identity/parsers.ts";
import { schemaOutputOf } from "../nominal/identity/schemas.ts";
import { mentionsName } from "../syntax/tree.ts";
import {
  apparent,
  isAbsent,
  isList,
  isOfKind,
  isUntypedOrUnknown,
  presentMembers,
  primitiveOf,
  propertyTypeOf,
  unionMembers,
} from "../syntax/types.ts";
import type { Candidate } from "./candidates.ts";
import { widestTypeOf, type Need } from "./need.ts";
import { givingOf, resultFor, yieldsFor, type Giving } from "./results.ts";

export interface Fit extends Giving {
  /** The overload that the value selects. A schema has none. */
  readonly signature?: Signature;
  /** What a call with this value returns. */
  readonly result: Type;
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
  const outer = compiler.predicateOf(taker.signature)?.type ?? result;
  const given = givingOf(analysis, need, yieldsFor(compiler, taker.signature, result), outer);
  return given && { ...taker, ...given, result };
}

function fitOfSchema(analysis: Analysis, need: Need, schema: Type, output: Type): Fit | undefined {
  const { compiler } = analysis;
  const given = givingOf(analysis, need, yieldsOfResult(compiler, output), output);
  if (!given || given.shape === "result") return undefined;
  const accepted = primitiveOf(compiler, need.nominal.type) && inputOfSchema(compiler, schema);
  // A schema may be handed anything, so it is enough that such a value can pass.
  const values = need.given ? presentMembers(compiler, need.given) : [widestTypeOf(compiler, need.nominal)];
  const passes = (value: Type): boolean =>
    !accepted ||
    presentMembers(compiler, accepted).some(
      (member) =>
        compiler.isAssignable(value, member) ||
        compiler.isAssignable(member, value) ||
        // A codec may give its input the brand as well.
        (nominalsOf(analysis, member).length > 0 && primitiveOf(compiler, member) === primitiveOf(compiler, value)),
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
