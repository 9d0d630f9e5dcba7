import type { Analysis } from "../../analysis.ts";
import { STANDARD_SCHEMA_KEY } from "../../catalogue/seal.ts";
import { writtenAs } from "../../code/aliases.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { consults } from "../../nominal/gains/checks.ts";
import {
  callsNamedFor,
  hasRole,
  outputOf,
  schemaBefore,
  schemasAround,
  stepNameOf,
  stepsOfPipe,
} from "../../nominal/gains/schema-steps.ts";
import { holds, vouches } from "../../nominal/gains/vouchers.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { hasNominal, nominalsOf } from "../../nominal/identity/nominals.ts";
import { isStaticName } from "../../proofs/constants/calls.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { contains, receiverOf } from "../../syntax/tree.ts";
import { isOfKind } from "../../syntax/types.ts";
import type { RuleContext } from "../support/rule.ts";
import { quote } from "../support/wording.ts";
import { forbidden, forgery } from "./route.ts";

type Call = NodeOf<"CallExpression">;

/** A step that is added to a branded schema runs after its checks, and some keep the brand: `BinId.toUpperCase()`. */
export function checkDerivedSchemas(context: RuleContext): void {
  const { analysis, compiler, file } = context;
  const steps = callsNamedFor(compiler, file, "changes", "transforms").filter((step) => mayBeStep(compiler, step));
  compiler.prefetch(
    "typeOf",
    steps.flatMap((step) => receiverOf(compiler, step.expression) ?? []),
  );
  for (const step of steps) {
    const { before, whole } = placeOf(analysis, step) ?? {};
    const [parsed, result] = [before && outputOf(compiler, before), whole && outputOf(compiler, whole)];
    if (!before || !whole || !parsed || !result) continue;
    const stale = nominalsOf(analysis, parsed).filter(
      (nominal) =>
        hasNominal(analysis, result, nominal) &&
        givesRawValue(analysis, step, nominal) &&
        !isParsedAgain(analysis, step, nominal),
    );
    const nominal = forbidden(context, stale, parsed);
    if (!nominal) continue;
    const claim = `\`${stepNameOf(compiler, step)}\` runs after the checks of ${quote(before)}, so what it gives stays \`${nominal.name}\` unchecked`;
    context.report(
      forgery(analysis, step, nominal, claim, `Change the raw value first, and pipe it into ${quote(before)}.`),
    );
  }
}

/** Most calls with such a name are a string's, on a parameter or a local. A schema comes from a module's top level. */
function mayBeStep(compiler: Compiler, step: Call): boolean {
  const { is } = compiler;
  const chain = reachableFrom<Expression>(step, (link) =>
    is(link, "CallExpression", "PropertyAccessExpression") ? [writtenAs(compiler, link.expression)] : [],
  );
  const root = chain.at(-1) ?? step;
  const binding = is(root, "Identifier") ? bindingOf(compiler, root) : undefined;
  return is(binding, "Parameter") ? is(binding.type, "TypeQuery") : isStaticName(compiler, root);
}

/** The schema that a step is added to, and the schema that results. */
function placeOf({ compiler }: Analysis, step: Call): { before: Expression; whole: Expression } | undefined {
  const { is } = compiler;
  const pipe = is(step.parent, "CallExpression") && step.parent.expression !== step ? step.parent : undefined;
  const steps = pipe ? stepsOfPipe(compiler, pipe) : [];
  const receiver = schemaBefore(compiler, step);
  if (receiver) return { before: receiver, whole: step };
  const earlier = steps.slice(0, Math.max(steps.indexOf(step), 0));
  const before = earlier.findLast((one) => !is(one, "CallExpression")) ?? earlier[0];
  return pipe && before && { before, whole: pipe };
}

/** What a function returns under a cast or as `any` is judged in its own place. */
function givesRawValue(analysis: Analysis, step: Call, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const [fn] = step.arguments;
  if (hasRole(compiler, step, "changes")) return true;
  if (!fn || !hasRole(compiler, step, "transforms")) return false;
  return compiler
    .callSignaturesOf(compiler.typeOf(fn))
    .map(compiler.returnTypeOf)
    .some(
      (result) => !isOfKind(compiler, result, "any", "error", "type-parameter") && !holds(analysis, result, nominal),
    );
}

/** Whether a later step runs the type's check on the result, as a refinement or as the next schema of a pipe. */
function isParsedAgain(analysis: Analysis, step: Call, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const parses = (later: Expression): boolean =>
    compiler.is(later, "CallExpression") && hasRole(compiler, later, "refines")
      ? later.arguments.some((test) => consults(analysis, test, nominal))
      : !!compiler.propertyOf(compiler.typeOf(later), STANDARD_SCHEMA_KEY) &&
        !contains(later, step) &&
        vouches(analysis, later, nominal);
  return schemasAround(compiler, step, (whole) => !compiler.is(whole, "CallExpression"))
    .flatMap((whole) => [whole, ...stepsOfPipe(compiler, whole)])
    .some((later) => later.end > step.end && parses(later));
}
