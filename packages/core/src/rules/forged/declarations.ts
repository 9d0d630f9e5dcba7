import { displayPath } from "../../config/files.ts";
import type { Node } from "../../engine/nodes.ts";
import { isConstAssertion } from "../../nominal/gains/slots.ts";
import { bindingsOf } from "../../nominal/identity/bindings.ts";
import { brandsOf, looksLikeMarker } from "../../nominal/identity/brands.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { nominalsOf } from "../../nominal/identity/nominals.ts";
import { rivalriesIn } from "../../nominal/identity/ownership.ts";
import { dottedName, findAncestor, isCast, outermostWrapper, textOfName } from "../../syntax/tree.ts";
import { presentMembers } from "../../syntax/types.ts";
import { quote } from "../support/wording.ts";
import { forbidden, forgery, type RouteContext } from "./route.ts";

const nameOf = (declaration: Node): Node => (declaration as { name?: Node }).name ?? declaration;

export function checkRivals({ analysis, file, report }: RouteContext): void {
  for (const { declaration, rival, isSettled, nominal } of rivalriesIn(analysis, file)) {
    const other = `\`${displayPath(analysis.config, rival.getSourceFile().fileName)}\``;
    const nextStep = isSettled
      ? "Import the type from there, or give this one a tag of its own."
      : "Import one from the other, give each a tag of its own, or mark the real one `@nominal`.";
    report({
      at: nameOf(declaration),
      message: `${quote(nameOf(declaration))} declares the same brand as ${quote(nameOf(rival))} in ${other}, so either passes for the other. ${nextStep}`,
      related: [{ at: nameOf(rival), message: "The other declaration is here." }],
      nominalType: nominal,
    });
  }
}

/** A marker is an ordinary property to the compiler, so whoever can spell it can build the type by hand. */
export function checkMarkers(context: RouteContext): void {
  const { analysis, compiler, file } = context;
  const { is } = compiler;
  const spellsMarker = (name: Node): boolean =>
    (is(name, "ComputedPropertyName") && is(name.expression, "Identifier", "PropertyAccessExpression")) ||
    looksLikeMarker(textOfName(compiler, name) ?? "");
  const members = compiler
    .nodesOf(file, "PropertyAssignment", "ShorthandPropertyAssignment", "PropertyDeclaration")
    .filter(({ name }) => spellsMarker(name));
  for (const holder of new Set(members.map(({ parent }) => parent))) {
    const isUnderCast = findAncestor(
      holder,
      (outer) =>
        isCast(compiler, outer) &&
        !isConstAssertion(compiler, outer) &&
        outer.end === outermostWrapper(compiler, outer).end &&
        is(holder, "ObjectLiteralExpression") &&
        outermostWrapper(compiler, holder).end >= outer.end,
    );
    const nominal = isUnderCast ? undefined : forbidden(context, builtBy(context, holder));
    const at = members.find(({ parent }) => parent === holder)?.name ?? holder;
    if (nominal) context.report(forgery(analysis, at, nominal, `${quote(at)} spells out the brand by hand`));
  }
}

function builtBy({ analysis, compiler }: RouteContext, holder: Node): NominalType[] {
  const type = compiler.typeOf(holder);
  const brands = brandsOf(compiler, type);
  if (brands.length === 0) return [];
  const call = holder.parent;
  const isMerged = compiler.is(call, "CallExpression") && dottedName(compiler, call.expression) === "Object.assign";
  const whole = isMerged ? compiler.typeOf(call) : type;
  const expected = compiler.is(holder, "ObjectLiteralExpression") ? compiler.contextualTypeOf(holder) : undefined;
  const candidates = [
    ...brands.flatMap((brand) => bindingsOf(compiler, brand)).map((binding) => binding.type),
    ...(expected && !isMerged ? presentMembers(compiler, expected) : []),
  ];
  const ids = brands.map(({ id }) => id);
  return candidates
    .filter((candidate) => candidate !== type && compiler.isAssignable(whole, candidate))
    .flatMap((candidate) => nominalsOf(analysis, candidate))
    .filter((nominal) => brandsOf(compiler, nominal.type).some(({ id }) => ids.includes(id)));
}
