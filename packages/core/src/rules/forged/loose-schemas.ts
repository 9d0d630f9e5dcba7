import type { Analysis } from "../../analysis.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Node, SourceFile } from "../../engine/nodes.ts";
import { consults } from "../../nominal/gains/checks.ts";
import { callsNamedFor, hasRole, outputOf, schemasAround } from "../../nominal/gains/schema-steps.ts";
import { anyGains } from "../../nominal/gains/type-gains.ts";
import { holds, isRefinedBy } from "../../nominal/gains/vouchers.ts";
import { holdsAny, nominalsWithin } from "../../nominal/identity/contents.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { withoutNominals } from "../../nominal/identity/nominals.ts";
import { schemaOutputOf } from "../../nominal/identity/schemas.ts";
import { identifiersNamed } from "../../syntax/scope.ts";
import { contains, isCast, textOfName } from "../../syntax/tree.ts";
import { isList, presentMembers, propertyTypeOf } from "../../syntax/types.ts";
import { useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";
import { forbidden, forgery, type RouteContext } from "./route.ts";

/** A schema whose output is `any` passes for the schema of every type, as `z.any()` does for `z.ZodType<Email>`. */
export function checkLooseSchemas(context: RouteContext): void {
  const { analysis, compiler, file } = context;
  const judged = new Set<Node>();
  for (const loose of looseSchemasIn(compiler, file)) {
    for (const whole of schemasAround(compiler, loose)) {
      const { expected, gained } = gainsOfSchema(analysis, whole);
      if (!expected) continue;
      judged.add(whole);
      const places = contains(whole, loose)
        ? placesOf(compiler, expected, keysBetween(compiler, whole, loose))
        : [expected];
      const field = contains(whole, loose) ? fieldAround(compiler, loose) : whole;
      const here = gained.filter(
        (nominal) => places.some((place) => holds(analysis, place, nominal)) && !isRefinedBy(analysis, field, nominal),
      );
      if (reportLoose(context, contains(whole, loose) ? loose : whole, here)) break;
    }
  }
  checkInferredCustoms(context);
  // The `any` may also be in another file.
  for (const { type, initializer } of compiler.nodesOf(file, "VariableDeclaration")) {
    const isGeneric = compiler.is(type, "TypeReference") && type.typeArguments !== undefined;
    if (!isGeneric || !initializer || judged.has(initializer) || !outputOf(compiler, type)) continue;
    const { gained } = gainsOfSchema(analysis, initializer);
    reportLoose(
      context,
      initializer,
      gained.filter((nominal) => !isRefinedBy(analysis, initializer, nominal)),
    );
  }
}

/** With a type argument, such a call is judged as any other generic is. */
function checkInferredCustoms(context: RouteContext): void {
  const { analysis, compiler, file } = context;
  for (const call of callsNamedFor(compiler, file, "custom")) {
    const output = !call.typeArguments && hasRole(compiler, call, "custom") ? outputOf(compiler, call) : undefined;
    const isChecked = (nominal: NominalType): boolean =>
      call.arguments.some((test) => consults(analysis, test, nominal));
    if (output)
      reportLoose(
        context,
        call,
        nominalsWithin(analysis, output).filter((nominal) => !isChecked(nominal)),
      );
  }
}

function looseSchemasIn(compiler: Compiler, file: SourceFile): Expression[] {
  const readyMade = identifiersNamed(compiler, file, "Any").map((name) =>
    compiler.is(name.parent, "PropertyAccessExpression") && name.parent.name === name ? name.parent : name,
  );
  return [...callsNamedFor(compiler, file, "anything"), ...readyMade].filter((step) =>
    hasRole(compiler, step, "anything"),
  );
}

/** What the place of a schema expects it to parse into, and which nominal types an `any` in its output gains there. */
function gainsOfSchema(analysis: Analysis, schema: Expression): { expected?: Type; gained: readonly NominalType[] } {
  const { compiler } = analysis;
  // A cast is judged as one, and `satisfies` changes no type.
  const { parent } = schema;
  const isPlaced = !isCast(compiler, parent) && !compiler.is(parent, "SatisfiesExpression");
  const output = isPlaced ? outputOf(compiler, schema) : undefined;
  const place = output && compiler.contextualTypeOf(schema);
  const [expected] = place ? presentMembers(compiler, place).flatMap((one) => schemaOutputOf(compiler, one) ?? []) : [];
  if (!output || !place || !expected) return { gained: [] };
  // An `any` among the schema's type arguments is found as any other is.
  const type = compiler.typeOf(schema);
  const found = holdsAny(compiler, type) ? anyGains(analysis, type, place) : [];
  return { expected, gained: withoutNominals(anyGains(analysis, output, expected), found) };
}

/** A schema with the steps that are added to it in place. */
function fieldAround(compiler: Compiler, schema: Expression): Expression {
  return schemasAround(compiler, schema, (whole) => !compiler.is(whole, "CallExpression")).at(-1) ?? schema;
}

function keysBetween(compiler: Compiler, whole: Node, part: Node): string[] {
  const keys: string[] = [];
  for (let node = part; node !== whole; node = node.parent) {
    const key = compiler.is(node, "PropertyAssignment") ? textOfName(compiler, node.name) : undefined;
    if (key !== undefined) keys.unshift(key);
  }
  return keys;
}

/** The types that some keys lead to, through lists, records and unions. */
function placesOf(compiler: Compiler, type: Type, keys: readonly string[]): readonly Type[] {
  const [key, ...deeper] = keys;
  if (key === undefined) return [type];
  const isHolder = (one: Type): boolean => !isList(compiler, one) && !!compiler.propertyOf(one, key);
  const inside = (one: Type): readonly Type[] =>
    isList(compiler, one)
      ? compiler.typeArgumentsOf(one)
      : [...presentMembers(compiler, one), ...compiler.indexesOf(one).map(({ value }) => value)];
  return reachableFrom(type, (one) => (isHolder(one) ? [] : inside(one)))
    .flatMap((one) => (isHolder(one) && propertyTypeOf(compiler, one, key)) || [])
    .flatMap((field) => placesOf(compiler, field, deeper));
}

function reportLoose(context: RouteContext, at: Expression, gained: readonly NominalType[]): boolean {
  const { analysis } = context;
  const nominal = forbidden(context, gained);
  if (!nominal) return false;
  const claim = `${quote(at)} lets any value through as \`${nominal.name}\``;
  context.report(
    forgery(analysis, at, nominal, claim, useParser(analysis, nominal, { when: "in this schema", shape: "schema" })),
  );
  return true;
}
