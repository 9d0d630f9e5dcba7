import { CLAIMING_CALLS, type ClaimKind } from "../../catalogue/typed-claims.ts";
import type { Node } from "../../engine/nodes.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import type { RuleContext } from "../support/rule.ts";
import { useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";
import { annotationOn } from "./boundary/annotations.ts";
import { calleeAt, rowAt, SITE_KINDS, unparsedAt } from "./boundary/claiming-calls.ts";
import { columnDescriptionOf, unparsedInColumn } from "./boundary/columns.ts";
import { forbidden, forgery, type Route, type RouteContext } from "./route.ts";

const KINDS: Readonly<Record<ClaimKind, { route: Route; data: string; when: string }>> = {
  query: { route: "generic", data: "what the database sends", when: "on what comes back" },
  column: { route: "column", data: "what is stored", when: "where a row is read" },
  form: { route: "form", data: "what is typed into the form", when: "in the form's validation, or on submit" },
};

/** A query builder's own casts; under `strict`, also the columns and forms that are typed as parsed. */
export function checkTypedClaims(context: RouteContext): void {
  const { analysis, compiler, file, isOn, isReported, options } = context;
  const isClosed = (kind: ClaimKind): boolean => isOn(KINDS[kind].route) && (kind === "query" || !!options.strict);
  const report = (kind: ClaimKind, at: Node, subject: string, nominal: NominalType): void => {
    const { data, when } = KINDS[kind];
    const claim = `${subject} promises \`${nominal.name}\` for ${data}, without a check`;
    context.report(
      forgery(analysis, at, nominal, claim, `Declare the raw type. ${useParser(analysis, nominal, { when, at })}`),
    );
  };

  const rows = CLAIMING_CALLS.filter(({ kind }) => isClosed(kind));
  for (const site of compiler.nodesOf(file, ...SITE_KINDS)) {
    const row = isReported(site) ? undefined : rowAt(analysis, site, rows);
    if (!row) continue;
    const claims = unparsedAt(analysis, site, row);
    const nominal = forbidden(
      context,
      claims.map((claim) => claim.nominal),
    );
    const claim = claims.find((other) => other.nominal === nominal);
    const callee = calleeAt(compiler, site);
    const name = compiler.is(callee, "PropertyAccessExpression") ? callee.name : callee;
    if (claim) report(row.kind, claim.at, `The type given to ${quote(name)}`, claim.nominal);
  }

  for (const property of isClosed("column") ? compiler.nodesOf(file, "PropertyDeclaration") : []) {
    if (isReported(property.name) || (property.type && !annotationOn(compiler, property))) continue;
    const nominal = forbidden(context, unparsedInColumn(analysis, property));
    if (nominal) report("column", property.name, `The column ${quote(property.name)}`, nominal);
  }
}

/** Whether a node is a column or a form that a more general route would report under `recommended` too. */
export function isLeftToStrict({ analysis, compiler, options }: RuleContext, at: Node): boolean {
  if (compiler.is(at.parent, "PropertyDeclaration") && at.parent.name === at)
    return columnDescriptionOf(compiler, at.parent) !== undefined;
  if (options.strict || !compiler.is(at, ...SITE_KINDS) || !at.typeArguments) return false;
  return (rowAt(analysis, at, CLAIMING_CALLS)?.kind ?? "query") !== "query";
}
