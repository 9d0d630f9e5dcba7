import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { gainsOf, isJsDocCast, operandOf, type Gain } from "../../nominal/gains/gains.ts";
import { isOnlyLookedUp } from "../../nominal/gains/lookups.ts";
import { namedTemplateGains } from "../../nominal/gains/named.ts";
import { isFilledInLater, isLeftUnread } from "../../nominal/gains/parts.ts";
import { isEmptyValue } from "../../nominal/gains/provenance.ts";
import { isGainedInService } from "../../nominal/gains/services.ts";
import { isConstAssertion } from "../../nominal/gains/slots.ts";
import { anyGains, hidesGains, mayGainAs, parameterGains } from "../../nominal/gains/type-gains.ts";
import { isOwedToWildcard } from "../../nominal/gains/wildcards.ts";
import { hasMarks, hasNominal } from "../../nominal/identity/nominals.ts";
import { owns } from "../../nominal/identity/ownership.ts";
import { parseInstead } from "../../rewrite/parse-instead.ts";
import { isCast, isJavaScript, isNullish, unwrap } from "../../syntax/tree.ts";
import type { Report } from "../support/rule.ts";
import { describeValue, useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";
import { judgeConstant } from "./constants.ts";
import { firstForbidden, forbidden, forgery, isDirect, noteEndlessType, type RouteContext } from "./route.ts";

type Cast = NodeOf<"AsExpression" | "TypeAssertionExpression" | "ParenthesizedExpression">;

export function checkCasts(context: RouteContext): void {
  const { analysis, compiler, file, isOn } = context;
  const casts: readonly Cast[] = isJavaScript(file)
    ? compiler
        .nodesOf(file, "ParenthesizedExpression")
        .filter((node) => isOn("jsdocCast") && isJsDocCast(compiler, node))
    : compiler
        .nodesOf(file, "AsExpression", "TypeAssertionExpression")
        .filter((cast) => isOn("cast") && mayNameNominal(compiler, cast));
  compiler.prefetch("typeOf", casts);
  // A template literal type is nominal only by its name, so its type shows nothing.
  const atStake = casts.filter((cast) => hasMarks(analysis) || mayGainAs(analysis, compiler.typeOf(cast)));
  compiler.prefetch(
    "typeOf",
    atStake.map((cast) => unwrap(compiler, cast)),
  );
  for (const cast of atStake) {
    const report = judgeCast(context, cast);
    if (report) context.report(report);
    else if (isJudgedInPart(context, cast)) noteEndlessType(context, cast);
  }
}

function isJudgedInPart({ analysis, compiler }: RouteContext, cast: Cast): boolean {
  const operand = operandOf(compiler, cast);
  if (!operand || isEmptyValue(compiler, operand)) return false;
  return hidesGains(analysis, compiler.typeOf(unwrap(compiler, operand)), compiler.typeOf(cast));
}

function mayNameNominal(compiler: Compiler, cast: NodeOf<"AsExpression" | "TypeAssertionExpression">): boolean {
  return (
    !compiler.kindOf(cast.type).endsWith("Keyword") && !isConstAssertion(compiler, cast) && !isNullish(compiler, cast)
  );
}

function judgeCast(context: RouteContext, cast: Cast): Report | undefined {
  const { analysis, compiler, file } = context;
  const operand = operandOf(compiler, cast);
  if (!operand) return undefined;
  const target = compiler.typeOf(cast);
  const source = (): ReturnType<Compiler["typeOf"]> => compiler.typeOf(unwrap(compiler, operand));
  const named =
    isCast(compiler, cast) && !isEmptyValue(compiler, operand) ? namedTemplateGains(analysis, cast.type, source()) : [];
  let gains = [
    ...gainsOf(analysis, operand, target),
    ...named.map((nominal): Gain => ({ nominal, value: operand, target })),
  ].filter((gain) => !owns(file, gain.nominal) && !isHarmless(context, cast, gain));

  for (let gain = firstForbidden(context, gains); gain; gain = firstForbidden(context, gains)) {
    const report = judgeConstant(context, gain, describe(context, cast, operand, gain));
    if (report) return report;
    const { value, nominal } = gain;
    gains = gains.filter((other) => other.value !== value || other.nominal !== nominal);
  }

  const widened = forbidden(context, parameterGains(analysis, source(), target));
  const claim = `This cast lets ${quote(unwrap(compiler, operand))} be called with a raw value`;
  return (
    widened &&
    forgery(
      analysis,
      cast,
      widened,
      claim,
      `Drop the cast. ${useParser(analysis, widened, { when: "before the call" })}`,
    )
  );
}

function isHarmless({ analysis, compiler, options }: RouteContext, cast: Cast, gain: Gain): boolean {
  const { value, target, nominal, leftOut } = gain;
  if (isOnlyLookedUp(compiler, cast) || isLeftUnread(analysis, cast, nominal)) return true;
  if (options.strict) return false;
  if (leftOut !== undefined) return isFilledInLater(compiler, cast, leftOut);
  const raw = unwrap(compiler, value);
  const source = compiler.typeOf(raw);
  if (isGainedInService(analysis, source, target, nominal)) return true;
  return anyGains(analysis, source, target).includes(nominal) && isOwedToWildcard(analysis, raw, target, nominal);
}

function describe({ analysis, compiler }: RouteContext, cast: Cast, operand: Expression, gain: Gain): Report {
  const { nominal, target } = gain;
  const raw = unwrap(compiler, gain.value);
  const isWhole = raw === unwrap(compiler, operand);
  const kind = isCast(compiler, cast) ? "cast" : "JSDoc cast";
  if (gain.leftOut !== undefined) {
    const claim = `This ${kind} claims that the missing \`${gain.leftOut}\` is \`${nominal.name}\``;
    return forgery(analysis, cast, nominal, claim, `Add \`${gain.leftOut}\`, or use a type that lacks it.`);
  }
  if (!isDirect(analysis, gain) && !hasNominal(analysis, target, nominal)) {
    const claim = `This ${kind} takes the unparsed contents of ${quote(raw)} for \`${nominal.name}\``;
    return forgery(
      analysis,
      cast,
      nominal,
      claim,
      useParser(analysis, nominal, { when: "where the data comes in", at: cast, wanted: target }),
    );
  }
  const claim = `${quote(raw)} is ${describeValue(analysis, compiler.typeOf(raw))}${kind === "cast" ? "" : " under a JSDoc cast"}`;
  const suggestions = isWhole && kind === "cast" ? parseInstead(analysis, { replaced: cast, target, nominal }) : [];
  const nextStep = useParser(analysis, nominal, { at: cast, given: compiler.typeOf(raw), wanted: target });
  return { ...forgery(analysis, cast, nominal, claim, nextStep), suggestions };
}
