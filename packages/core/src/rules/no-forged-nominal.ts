import { checkAmbient } from "./forged/ambient.ts";
import { isHarmlessRouteCall } from "./forged/boundary/route-calls.ts";
import { checkCasts } from "./forged/casts.ts";
import { checkOverloads, checkPredicates } from "./forged/claims.ts";
import { checkGenericGuards } from "./forged/converted.ts";
import { checkMarkers, checkRivals } from "./forged/declarations.ts";
import { checkLooseSchemas } from "./forged/loose-schemas.ts";
import { ROUTES, type Route, type RouteContext } from "./forged/route.ts";
import { checkSlots } from "./forged/slots.ts";
import { checkSources } from "./forged/sources.ts";
import { checkTemplateSlots } from "./forged/template-slots.ts";
import { checkTypedClaims, isLeftToStrict } from "./forged/typed-claims.ts";
import { checkUncheckedOptions } from "./forged/unchecked-options.ts";
import type { Report, Rule } from "./support/rule.ts";

type Check = readonly [(context: RouteContext) => void, ...Route[]];

const CHECKS: readonly Check[] = [
  [checkCasts, "cast", "jsdocCast"],
  [checkSlots, "any", "anyCast", "suppression", "structural", "key", "generic"],
  [checkTemplateSlots, "any", "anyCast"],
  [checkPredicates, "predicate"],
  [checkGenericGuards, "predicate"],
  [checkLooseSchemas, "any"],
  [checkOverloads, "overload"],
  [checkAmbient, "ambient"],
  [checkMarkers, "structural"],
  [checkRivals, "rival"],
  [checkUncheckedOptions, "uncheckedOption"],
];

/** These know a library's ways. They leave out what the others have reported, and may overrule them. */
const BOUNDARY_CHECKS: readonly Check[] = [
  [checkTypedClaims, "generic", "column", "form"],
  [checkSources, "source"],
];

export const noForgedNominal: Rule = {
  name: "no-forged-nominal",
  description: "Construct a nominal type only in the module that declares and parses it.",
  hasSuggestions: true,
  options: {
    routes: {
      description: "Set a route to false to leave it open for now.",
      type: "object",
      properties: Object.fromEntries(ROUTES.map((route) => [route, { type: "boolean" }])),
      additionalProperties: false,
    },
  },
  check(context) {
    const routes = (context.options.routes ?? {}) as Partial<Record<Route, boolean>>;
    const isOn = (route: Route): boolean => routes[route] !== false;
    const reported = new Set<Report["at"]>();
    const isReported = (node: Report["at"]): boolean => reported.has(node);
    const atBoundary: RouteContext = { ...context, isOn, isReported };
    const general: RouteContext = {
      ...atBoundary,
      report(report) {
        const { at } = report;
        if (!("start" in at) && (isLeftToStrict(context, at) || isHarmlessRouteCall(context, at))) return;
        reported.add(at);
        context.report(report);
      },
    };
    for (const [check, ...served] of CHECKS) if (served.some(isOn)) check(general);
    for (const [check, ...served] of BOUNDARY_CHECKS) if (served.some(isOn)) check(atBoundary);
  },
};
