// What a parser that fits does with the value: by its body, by trial runs, and by its name where no body is in sight.

import type { Analysis } from "../analysis.ts";
import type { Treatment } from "../catalogue/treatments.ts";
import { parametersOf } from "../code/variables.ts";
import { memoized } from "../common/memo.ts";
import type { Expression, FunctionNode } from "../engine/nodes.ts";
import { isPrimitive, type RuntimeValue } from "../evaluate/values.ts";
import type { NominalType, Parser } from "../nominal/identity/nominal-type.ts";
import { outcomeOf } from "../proofs/constants/outcome.ts";
import { isCast, walkBody } from "../syntax/tree.ts";
import { primitiveOf, type Primitive } from "../syntax/types.ts";
import { bodyOf, valueOf, type Candidate } from "./candidates.ts";
import type { Fit } from "./fit.ts";
import { hasNominal } from "../nominal/identity/nominals.ts";
import { canReject } from "./rejections.ts";
import { Scenario } from "./scenario.ts";
import { treatmentOfSchema } from "./schema-steps.ts";
import { descentOf, eitherOf, isTreatment, resultOf, worstOf, type Descent } from "./treatment.ts";

export interface Conduct {
  readonly treatment: Treatment;
  /** It can refuse a value. Code out of sight is taken to. */
  readonly checks: boolean;
}

/** Nothing, for a function that throws on such a value, or whose result owes nothing to it. */
export function conductOf(
  analysis: Analysis,
  nominal: NominalType,
  candidate: Candidate,
  fit: Fit,
): Conduct | undefined {
  const { compiler } = analysis;
  const base = primitiveOf(compiler, nominal.type);
  const primitives = new Set(fit.input.map((type) => primitiveOf(compiler, type)));
  const conducts = [...primitives].map((primitive) => {
    const known = conductsOf(analysis, nominal);
    const key = `${candidate.file.fileName} ${candidate.name} ${fit.shape} ${primitive} ${fit.needsMore}`;
    if (!known.has(key)) known.set(key, workOut(analysis, nominal, { candidate, fit, primitive, base }));
    return known.get(key);
  });
  const treatment = worstOf(...conducts.map((conduct) => conduct?.treatment));
  return treatment && { treatment, checks: conducts.some((conduct) => conduct?.checks) };
}

const conductsOf = memoized<Analysis, NominalType, Map<string, Conduct | undefined>>(() => new Map());

interface Trial {
  readonly candidate: Candidate;
  readonly fit: Fit;
  readonly primitive: Primitive | undefined;
  readonly base: Primitive | undefined;
}

function workOut(analysis: Analysis, nominal: NominalType, trial: Trial): Conduct | undefined {
  const { compiler } = analysis;
  const { candidate, fit, primitive, base } = trial;
  if (fit.shape === "schema") {
    const value = base && valueOf(compiler, candidate.declaration);
    return { treatment: value ? treatmentOfSchema(compiler, value) : "keeps", checks: true };
  }
  const fn = bodyOf(compiler, candidate.declaration);
  const others =
    fn && fit.needsMore
      ? parametersOf(compiler, fn)
          .slice(1)
          .map(() => ({}))
      : [];
  const scenario = fn && new Scenario(compiler, fn, [{ treatment: "keeps", primitive }, ...others], !base);
  const checks = !scenario || canReject(scenario);
  if (fit.shape === "guard" || fit.shape === "assertion")
    return base && primitive !== base ? undefined : { treatment: "keeps", checks };
  const read = scenario ? madeIn(analysis, nominal, scenario, fit) : candidate.isWrapping ? "keeps" : "unseen";
  if (!isTreatment(read)) return undefined;
  const tried = read !== "keeps" && primitive === base && !fit.needsMore && tryOut(analysis, nominal, trial, read);
  return { treatment: tried || read, checks };
}

/** A result object is read by the casts that fill it, since its failures may quote the input in any way. */
function madeIn(analysis: Analysis, nominal: NominalType, scenario: Scenario, { shape }: Fit): Descent {
  const casts = shape === "result" ? castsIn(analysis, nominal, scenario.fn) : [];
  const cast = eitherOf(casts.map((node) => descentOf(scenario, node)));
  return isTreatment(cast) ? cast : resultOf(scenario);
}

function castsIn(analysis: Analysis, nominal: NominalType, fn: FunctionNode): Expression[] {
  const { compiler } = analysis;
  const casts: Expression[] = [];
  walkBody(compiler, fn, (node) => {
    if (isCast(compiler, node) && hasNominal(analysis, compiler.typeOf(node), nominal)) casts.push(node);
  });
  return casts;
}

const SAMPLES: Partial<Record<Primitive, readonly RuntimeValue[]>> = {
  string: ["abc", "a-b_c", " Ab <c> & 'd' "],
  number: [1, 2, 7, 42, 0.5, 1234.567, 86_400_001, -3],
  bigint: [1n, 2n, 42n, 1n << 40n],
};

/** What trial runs show, where they show more than the body does: a factor that is 1, or a change that never settles. */
function tryOut(
  analysis: Analysis,
  nominal: NominalType,
  { candidate, fit, primitive }: Trial,
  read: Treatment,
): Treatment | undefined {
  const parser = parserOf(candidate, fit);
  const resultFor = (value: RuntimeValue): RuntimeValue => {
    const outcome = outcomeOf(analysis, parser, nominal, [value]);
    return outcome.kind === "accepts" && isPrimitive(outcome.value) ? outcome.value : undefined;
  };
  const runs = ((primitive && SAMPLES[primitive]) ?? [])
    .map((sample) => ({ sample, result: resultFor(sample) }))
    .filter(({ result }) => result !== undefined);
  const settles = ({ result }: { result: RuntimeValue }): boolean => {
    // A cut may leave a space for the next pass to trim.
    const second = resultFor(result) ?? result;
    return (resultFor(second) ?? second) === second && (primitive === "string" || second === result);
  };
  if (!runs.every(settles)) return "converts";
  if (read !== "converts" || new Set(runs.map(({ result }) => result)).size < 2) return undefined;
  if (primitive === "string") return runs.some(({ sample, result }) => sample === result) ? "reshapes" : undefined;
  return runs.every(({ sample, result }) => sample === result) ? "keeps" : "reshapes";
}

export function parserOf({ name, declaration, isExported }: Candidate, { shape, isAsync }: Fit): Parser {
  return { name, declaration, isExported, shape, isAsync, isUnchecked: false };
}
