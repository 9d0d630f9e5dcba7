import { checkAmbient } from "./forged/ambient.ts";
import { checkCasts } from "./forged/casts.ts";
import { checkOverloads, checkPredicates } from "./forged/claims.ts";
import { checkMarkers, checkRivals } from "./forged/declarations.ts";
import { ROUTES, type Route, type RouteContext } from "./forged/route.ts";
import { checkSlots } from "./forged/slots.ts";
import { checkUncheckedOptions } from "./forged/unchecked-options.ts";
import type { Rule } from "./support/rule.ts";

const CHECKS: readonly (readonly [(context: RouteContext) => void, ...Route[]])[] = [
  [checkCasts, "cast", "jsdocCast"],
  [checkSlots, "any", "anyCast", "suppression", "structural", "key", "generic"],
  [checkPredicates, "predicate"],
  [checkOverloads, "overload"],
  [checkAmbient, "ambient"],
  [checkMarkers, "structural"],
  [checkRivals, "rival"],
  [checkUncheckedOptions, "uncheckedOption"],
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
    for (const [check, ...served] of CHECKS) if (served.some(isOn)) check({ ...context, isOn });
  },
};
