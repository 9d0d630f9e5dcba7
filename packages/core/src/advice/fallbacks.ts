// What can still be said where no one parser fits.

import type { Analysis } from "../analysis.ts";
import { parametersOf } from "../code/variables.ts";
import type { Type } from "../engine/compiler.ts";
import { isNamedAsParser } from "../names/parser-names.ts";
import type { NominalType } from "../nominal/identity/nominal-type.ts";
import { nominalsOf, withoutNominals } from "../nominal/identity/nominals.ts";
import { homesOf } from "../nominal/identity/ownership.ts";
import { schemaOutputOf } from "../nominal/identity/schemas.ts";
import { primitiveOf } from "../syntax/types.ts";
import { bodyOf, candidatesIn, type Candidate } from "./candidates.ts";
import { chooseParser, makersOf, makesNominal, type Choice } from "./choose.ts";
import { needOf, type Need } from "./need.ts";
import { canReject } from "./rejections.ts";
import { Scenario } from "./scenario.ts";
import { resultOf } from "./treatment.ts";

/** For a type whose parser takes a lower layer, as `parseWorkEmail(email: Email)` does: that layer's parser, and then it. */
export function chooseTwoSteps(analysis: Analysis, need: Need): readonly [Choice, Choice] | undefined {
  const { nominal, at, given } = need;
  for (const lower of withoutNominals(nominalsOf(analysis, nominal.type), [nominal]).toReversed()) {
    const second = chooseParser(analysis, { ...need, given: lower.type, isUnknown: false });
    const first =
      second?.isExported && chooseParser(analysis, needOf(analysis, lower, { at, given, wanted: lower.type }));
    if (first && first.isExported) return [first, second];
  }
  return undefined;
}

/** A function that puts an object of the type together from its parts, as they are. */
export function builderOf(analysis: Analysis, nominal: NominalType): Candidate | undefined {
  if (primitiveOf(analysis.compiler, nominal.type)) return undefined;
  return makersOf(analysis, nominal).find((maker) => {
    const scenario = scenarioOf(analysis, maker, true);
    if (scenario) return ["keeps", "tidies"].includes(resultOf(scenario) ?? "");
    return isNamedAsParser(maker.name, nominal.name);
  });
}

/** A function that is given settings, and returns a schema or a parser of the type: `textCodec({ longest: 80 })`. */
export function factoryOf(analysis: Analysis, nominal: NominalType): Candidate | undefined {
  const { compiler } = analysis;
  const resultsOf = (type: Type): Type[] => compiler.callSignaturesOf(type).map(compiler.returnTypeOf);
  const takesValue = (type: Type): boolean =>
    !!schemaOutputOf(compiler, type) ||
    compiler.callSignaturesOf(type).some((signature) => compiler.parametersOf(signature).length > 0);
  return homesOf(analysis, nominal)
    .flatMap((file) => candidatesIn(analysis, file))
    .find(
      (candidate) =>
        candidate.isExported &&
        resultsOf(candidate.type).some(
          (type) => takesValue(type) && makesNominal(analysis, { ...candidate, type }, nominal),
        ),
    );
}

/** Whether nothing that makes a type refuses anything, as when its values are only generated. */
export function mayBeLabel(analysis: Analysis, nominal: NominalType): boolean {
  return makersOf(analysis, nominal).every((maker) => {
    const scenario = scenarioOf(analysis, maker, false);
    return scenario && (resultOf(scenario) === undefined || !canReject(scenario));
  });
}

function scenarioOf({ compiler }: Analysis, { declaration }: Candidate, isObject: boolean): Scenario | undefined {
  const fn = bodyOf(compiler, declaration);
  return (
    fn &&
    new Scenario(
      compiler,
      fn,
      parametersOf(compiler, fn).map(() => ({ treatment: "keeps" })),
      isObject,
    )
  );
}
