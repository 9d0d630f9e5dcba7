import type { Analysis } from "../../analysis.ts";
import type { Compiler, Span } from "../../engine/compiler.ts";
import type { Expression, Node, SourceFile } from "../../engine/nodes.ts";
import type { Gain } from "../../nominal/gains/gains.ts";
import { isKeyGain, isPlainRecord, wantsBrandedKeys, writtenKeyGainsIn } from "../../nominal/gains/keys.ts";
import { isOnlyLookedUp } from "../../nominal/gains/lookups.ts";
import { isLoose, looseAmong } from "../../nominal/gains/loose.ts";
import { stemsFromUnresolved } from "../../nominal/gains/readings.ts";
import { isGainedInService } from "../../nominal/gains/services.ts";
import {
  hidesSlotGains,
  mayGainByAny,
  slotGainsOf,
  slotsAtStake,
  slotsIn,
  type PlacedValue,
} from "../../nominal/gains/slots.ts";
import { anyGains } from "../../nominal/gains/type-gains.ts";
import { isOwedToWildcard } from "../../nominal/gains/wildcards.ts";
import { hasMarkedStructures } from "../../nominal/identity/ownership.ts";
import { parseInstead } from "../../rewrite/parse-instead.ts";
import { commentsMentioning, lineAround, skipTrivia } from "../../syntax/comments.ts";
import { isCast, isFunction, unwrap } from "../../syntax/tree.ts";
import { isList } from "../../syntax/types.ts";
import type { Report } from "../support/rule.ts";
import { describeValue, useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";
import { checkCallbacks } from "./callbacks.ts";
import { checkGenerics } from "./generics.ts";
import { firstForbidden, forgery, isDirect, noteEndlessType, type Route, type RouteContext } from "./route.ts";

/** The routes by which a value gets into a typed place with no cast to that type. */
export function checkSlots(context: RouteContext): void {
  const { analysis, compiler, file, isOn } = context;
  const silenced = isOn("suppression") ? silencedSpans(compiler, file) : [];
  const hasStructures = isOn("structural") && hasMarkedStructures(analysis);
  const isAlwaysJudged = (value: Node): boolean =>
    hasStructures || silenced.some(({ start, end }) => value.parent.pos < end && start < value.end);
  const slots = slotsIn(compiler, file, isAlwaysJudged);
  const leaves = slots.flatMap((slot) => slot.leaves);

  const targets = slotsAtStake(analysis, slots);
  const atStake = [...targets.keys()].flatMap((slot) => slot.leaves);
  const loose = new Set(looseAmong(compiler, atStake));
  compiler.prefetch("contextualTypeOf", [...loose]);
  const isSuspect = (leaf: Expression): boolean => loose.has(leaf) && mayGainByAny(analysis, leaf);
  const bringsKeys = (slot: PlacedValue): boolean => {
    if (!isOn("key") || !targets.has(slot)) return false;
    const target = targets.get(slot);
    if (target) return wantsBrandedKeys(analysis, target);
    return slot.hasComputedKey || slot.leaves.some((leaf) => isPlainRecord(compiler, leaf));
  };
  const suspects = slots.filter(
    (slot) => isAlwaysJudged(slot.value) || bringsKeys(slot) || slot.leaves.some(isSuspect),
  );
  compiler.prefetch(
    "contextualTypeOf",
    suspects.map(({ value }) => value),
  );
  for (const { value, leaves: parts } of suspects) {
    const isSilenced = (gain: Gain): boolean =>
      [gain.value, gain.value.parent, value.parent].some((node) => startsIn(node, silenced));
    const reports = reportsOf(context, slotGainsOf(analysis, value), isSilenced);
    for (const report of reports) context.report(report);
    const isUnchecked = (): boolean => startsIn(value, silenced) || (isOn("any") && parts.some(isSuspect));
    if (reports.length === 0 && isUnchecked() && hidesSlotGains(analysis, value)) noteEndlessType(context, value);
  }
  if (isOn("any")) {
    checkCallbacks(context, atStake);
    for (const report of reportsOf(context, writtenKeyGainsIn(analysis, file), () => false)) context.report(report);
  }
  if (isOn("generic")) checkGenerics(context, leaves);
}

function reportsOf(context: RouteContext, gains: readonly Gain[], isSilenced: (gain: Gain) => boolean): Report[] {
  const routed = gains.flatMap((gain) => {
    const route = routeOf(context.analysis, gain, isSilenced(gain));
    return route && context.isOn(route) && !bringsNothingIn(context, gain, route) ? [{ ...gain, route }] : [];
  });
  return [...new Set(routed.map((gain) => gain.value))].flatMap((culprit) => {
    const own = routed.filter((gain) => gain.value === culprit);
    const gain = firstForbidden(context, own);
    const route = own.find((candidate) => candidate === gain)?.route;
    return gain && route ? describe(context, gain, route) : [];
  });
}

function bringsNothingIn({ analysis, compiler, options }: RouteContext, gain: Gain, route: Route): boolean {
  const { value, target, nominal } = gain;
  if (isOnlyLookedUp(compiler, value) || (route === "any" && stemsFromUnresolved(compiler, value))) return true;
  if (options.strict || (route !== "any" && route !== "anyCast")) return false;
  const source = compiler.typeOf(unwrap(compiler, value));
  return isGainedInService(analysis, source, target, nominal) || isOwedToWildcard(analysis, value, target, nominal);
}

function startsIn(node: Node, spans: readonly Span[]): boolean {
  return spans.some(({ start, end }) => start <= node.getStart() && node.getStart() < end);
}

function routeOf(analysis: Analysis, gain: Gain, isSilenced: boolean): Route | undefined {
  const { compiler } = analysis;
  const { value, nominal, target } = gain;
  const isLiteral = compiler.is(value, "ObjectLiteralExpression", "ArrayLiteralExpression");
  if (!isLiteral && isLoose(compiler, value)) {
    const type = compiler.typeOf(value);
    const kind = compiler.kindOfType(type);
    if (isCast(compiler, value) && (kind === "any" || kind === "never")) return "anyCast";
    // With `any` in one corner only, the rest of the value is the compiler's to judge.
    const [element] = isList(compiler, type) && !isList(compiler, target) ? compiler.typeArgumentsOf(type) : [];
    if ([type, element].some((source) => source && anyGains(analysis, source, target).includes(nominal))) return "any";
  }
  if (isFunction(compiler, value)) return undefined;
  if (isSilenced && !compiler.isAssignable(compiler.typeOf(value), target)) return "suppression";
  if (!isLiteral && isKeyGain(analysis, gain)) return "key";
  return nominal.form === "structure" ? "structural" : undefined;
}

function describe({ analysis, compiler }: RouteContext, gain: Gain, route: Route): Report {
  const { value, nominal, target } = gain;
  const raw = unwrap(compiler, value);
  const direct = isDirect(analysis, gain);
  const place = direct ? `\`${nominal.name}\`` : `something that holds \`${nominal.name}\``;
  const isAny = compiler.kindOfType(compiler.typeOf(value)) === "any";
  const claims: Partial<Record<Route, string>> = {
    anyCast: `The cast to \`${isAny ? "any" : "never"}\` passes ${quote(raw)} off as ${place}`,
    any: `${quote(raw)} ${isAny ? "is" : "holds"} \`any\`, which passes unchecked for ${place}`,
    suppression: `A comment silences the compiler's error here: ${quote(raw)} is ${describeValue(analysis, compiler.typeOf(raw))}`,
    key: direct
      ? `The key ${quote(raw)} is ${describeValue(analysis, compiler.typeOf(raw))} where the record's keys are ${place}`
      : `The plain keys in ${quote(raw)} pass unchecked for \`${nominal.name}\``,
    structural: `${quote(raw)} merely has the shape of ${place}`,
  };
  const isReplaceable =
    direct &&
    route !== "suppression" &&
    !compiler.is(value.parent, "ShorthandPropertyAssignment", "SpreadElement", "SpreadAssignment", "ForOfStatement");
  return {
    ...forgery(
      analysis,
      value,
      nominal,
      claims[route] ?? "",
      useParser(
        analysis,
        nominal,
        direct
          ? { at: value, given: compiler.typeOf(raw), wanted: target }
          : { when: route === "key" ? "on each key" : "where the data comes in", at: value, wanted: target },
      ),
    ),
    suggestions: isReplaceable ? parseInstead(analysis, { replaced: value, target, nominal }) : [],
  };
}

/** The lines on which the compiler has been told to keep quiet. */
function silencedSpans(compiler: Compiler, file: SourceFile): Span[] {
  return commentsMentioning(compiler, file, "@ts-").flatMap(({ text, end }) => {
    if (/^\/\/\/?\s*@ts-nocheck/.test(text)) return [{ start: 0, end: file.text.length }];
    if (!/^[\s/*]*@ts-(?:ignore|expect-error)/m.test(text)) return [];
    const next = skipTrivia(file.text, lineAround(file, end).end);
    return next < file.text.length ? [{ start: next, end: lineAround(file, next).end }] : [];
  });
}
