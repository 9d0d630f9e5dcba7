import type { Analysis } from "../../analysis.ts";
import type { Span, Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import type { Gain } from "../../nominal/gains/gains.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../../nominal/identity/nominals.ts";
import { owns } from "../../nominal/identity/ownership.ts";
import { apparent, presentMembers } from "../../syntax/types.ts";
import type { Report, RuleContext } from "../support/rule.ts";
import { onlyOwner, outermost, useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";

export const ROUTES = [
  "cast",
  "anyCast",
  "jsdocCast",
  "any",
  "predicate",
  "overload",
  "ambient",
  "generic",
  "suppression",
  "structural",
  "key",
  "rival",
  "uncheckedOption",
  "source",
  "column",
  "form",
] as const;

export type Route = (typeof ROUTES)[number];

export interface RouteContext extends RuleContext {
  readonly isOn: (route: Route) => boolean;
  /** Whether an earlier route has a finding on this very node. */
  readonly isReported: (node: Node) => boolean;
}

/** Of the nominal types that something gains, the one to name: none if this file owns them all. */
export function forbidden(
  { analysis, file }: RuleContext,
  nominals: readonly NominalType[],
  wanted?: Type,
): NominalType | undefined {
  return outermost(
    analysis,
    nominals.filter((nominal) => !owns(file, nominal)),
    wanted,
  );
}

/** The first value with a gain that this file may not grant. */
export function firstForbidden(context: RuleContext, gains: readonly Gain[]): Gain | undefined {
  const { analysis, file } = context;
  const open = gains.filter(({ nominal }) => !owns(file, nominal));
  const here = open.filter(({ value }) => value === open[0]?.value);
  const direct = here.filter((gain) => isDirect(analysis, gain));
  const nominal = forbidden(
    context,
    (direct.length > 0 ? direct : here).map((gain) => gain.nominal),
    direct[0]?.target,
  );
  return here.find((gain) => gain.nominal === nominal);
}

/** Whether the value itself gets the type, as opposed to holding something that does. */
export function isDirect(analysis: Analysis, { nominal, target }: Gain): boolean {
  const members = presentMembers(analysis.compiler, apparent(analysis.compiler, target));
  return [target, ...members].some((type) => includesNominal(nominalsOf(analysis, type), nominal));
}

/** "CLAIM, and only `src/email.ts` may construct `Email`. NEXT STEP" */
export function forgery(
  analysis: Analysis,
  at: Node | Span,
  nominal: NominalType,
  claim: string,
  nextStep = useParser(analysis, nominal),
): Report {
  const declared = (nominal.declaration as { name?: Node }).name ?? nominal.declaration;
  return {
    at,
    message: `${claim}, and ${onlyOwner(analysis, nominal)}. ${nextStep}`,
    related: [{ at: declared, message: `\`${nominal.name}\` is declared here.` }],
    nominalType: nominal,
  };
}

/** Says that a place got no finding only as far as its type could be searched. */
export function noteEndlessType({ note }: RuleContext, at: Node): void {
  note({
    at,
    message: `A generic in the type of ${quote(at)} keeps expanding, so only its upper levels were searched for nominal types. If none lies deeper, say so in a trust comment.`,
  });
}
