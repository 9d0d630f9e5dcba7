import type { Expression, Node } from "../engine/nodes.ts";
import type { Constant } from "../evaluate/run.ts";
import { gainsOf } from "../nominal/gains/gains.ts";
import { stepNameOf } from "../nominal/gains/schema-steps.ts";
import { isConstAssertion, leavesOf } from "../nominal/gains/slots.ts";
import { nominalsWithin } from "../nominal/identity/contents.ts";
import type { NominalType, Parser } from "../nominal/identity/nominal-type.ts";
import { owns } from "../nominal/identity/ownership.ts";
import { constantCallsIn, mayBeConstant } from "../proofs/constants/calls.ts";
import { outcomeOf } from "../proofs/constants/outcome.ts";
import { invalidStandInsIn } from "../proofs/constants/stand-ins.ts";
import { judgeGain } from "../proofs/constants/verdict.ts";
import { isFunction, returnedExpressions, unwrap } from "../syntax/tree.ts";
import { describeConstant, failingCheck } from "./support/constant-wording.ts";
import type { Rule, RuleContext } from "./support/rule.ts";
import { quote } from "./support/wording.ts";

export const noInvalidLiteral: Rule = {
  name: "no-invalid-literal",
  description: "Do not parse or cast a constant that the type's parser is certain to reject.",
  check(context) {
    checkCalls(context);
    checkCastsInOwner(context, checkStandIns(context));
  },
};

function checkCalls(context: RuleContext): void {
  const { analysis, file } = context;
  for (const { parser, nominal, input, constants } of constantCallsIn(analysis, file)) {
    const [constant] = constants;
    // To give nothing for nothing is no failure.
    if (!constant || constant.value === undefined || constant.value === null) continue;
    const outcome = outcomeOf(
      analysis,
      parser,
      nominal,
      constants.map(({ value }) => value),
    );
    if (outcome.kind === "rejects") reportRejection(context, input, constant, nominal, { parser, at: outcome.at });
    else if (outcome.kind === "unknown" && outcome.obstacle === "bound") noteLimit(context, input, parser);
  }
}

/** Gives the values that it has reported. */
function checkStandIns({ analysis, compiler, file, report }: RuleContext): Node[] {
  return invalidStandInsIn(analysis, file).map(({ step, value, constant, nominal, at }) => {
    const given = unwrap(compiler, value);
    const [result, other] = isFunction(compiler, given) ? returnedExpressions(compiler, given) : [];
    const written = result && !other ? unwrap(compiler, result) : given;
    report({
      at: written,
      message: `${describeConstant(compiler, written, constant)} fails the checks of its own schema, but \`${stepNameOf(compiler, step)}\` hands it back unchecked, so it passes for a valid \`${nominal.name}\`. Correct the value, or the check that it fails.`,
      related: [failingCheck(compiler, at)],
      nominalType: nominal,
    });
    return written;
  });
}

/** Outside the owner such a cast is a forgery, which `no-forged-nominal` reports. */
function checkCastsInOwner(context: RuleContext, standIns: readonly Node[]): void {
  const { analysis, compiler, file } = context;
  const casts = compiler
    .nodesOf(file, "AsExpression", "TypeAssertionExpression")
    .filter((cast) => !compiler.kindOf(cast.type).endsWith("Keyword") && !isConstAssertion(compiler, cast))
    .filter(
      (cast) =>
        leavesOf(compiler, unwrap(compiler, cast)).some((leaf) => mayBeConstant(compiler, leaf)) ||
        mayBeConstant(compiler, cast),
    );
  compiler.prefetch("typeOf", casts);
  const owned = casts.filter((cast) =>
    nominalsWithin(analysis, compiler.typeOf(cast)).some((nominal) => owns(file, nominal)),
  );
  const reported = new Set(standIns);
  for (const gain of owned.flatMap((cast) => gainsOf(analysis, cast.expression, compiler.typeOf(cast)))) {
    const { nominal, value } = gain;
    const judged =
      owns(file, nominal) && !reported.has(unwrap(compiler, value)) ? judgeGain(analysis, gain) : undefined;
    if (judged?.verdict.kind === "undecided" && judged.verdict.doubt === "bound")
      noteLimit(context, value, judged.verdict.parser);
    if (judged?.verdict.kind !== "rejected") continue;
    reported.add(unwrap(compiler, value));
    reportRejection(context, value, judged.constant, nominal, judged.verdict);
  }
}

function noteLimit({ note }: RuleContext, value: Expression, { name }: Parser): void {
  note({
    at: value,
    message: `\`${name}\` takes too much work to follow on ${quote(value)}, so that value was not checked. Cover it with a test.`,
  });
}

function reportRejection(
  { compiler, report }: RuleContext,
  value: Expression,
  constant: Constant,
  nominal: NominalType,
  { parser, at }: { parser: Parser; at: Node },
): void {
  const written = unwrap(compiler, value);
  report({
    at: written,
    message: `${describeConstant(compiler, written, constant)} is not a valid \`${nominal.name}\`: \`${parser.name}\` always rejects it. Correct the value, or the check that it fails.`,
    related: [failingCheck(compiler, at)],
    nominalType: nominal,
  });
}
