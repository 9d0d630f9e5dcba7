import { isOnlyLookedUp } from "../../nominal/gains/lookups.ts";
import { stemsFromUnresolved } from "../../nominal/gains/readings.ts";
import { anyTemplateGainsIn } from "../../nominal/gains/template-places.ts";
import { owns } from "../../nominal/identity/ownership.ts";
import { isCast, unwrap } from "../../syntax/tree.ts";
import { useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";
import { forgery, type RouteContext } from "./route.ts";

/** `any` that is put where a declaration names a `@nominal` template literal type. */
export function checkTemplateSlots({ analysis, compiler, file, isOn, report }: RouteContext): void {
  for (const { nominal, value, target } of anyTemplateGainsIn(analysis, file)) {
    const isAnyCast = isCast(compiler, value);
    if (owns(file, nominal) || !isOn(isAnyCast ? "anyCast" : "any") || isOnlyLookedUp(compiler, value)) continue;
    if (stemsFromUnresolved(compiler, value)) continue;
    const raw = unwrap(compiler, value);
    const claim = isAnyCast
      ? `The cast to \`any\` passes ${quote(raw)} off as \`${nominal.name}\``
      : `${quote(raw)} is \`any\`, which passes unchecked for \`${nominal.name}\``;
    const nextStep = useParser(analysis, nominal, { at: value, given: compiler.typeOf(raw), wanted: target });
    report(forgery(analysis, value, nominal, claim, nextStep));
  }
}
