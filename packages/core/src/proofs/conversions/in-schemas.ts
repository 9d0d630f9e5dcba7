import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression } from "../../engine/nodes.ts";
import {
  hasRole,
  isCoercion,
  outputOf,
  partsOfSchema,
  standInOf,
  stepNameOf,
} from "../../nominal/gains/schema-steps.ts";
import { holds } from "../../nominal/gains/vouchers.ts";
import { hasNominal } from "../../nominal/identity/nominals.ts";
import { textOfName } from "../../syntax/tree.ts";
import {
  isAbsent,
  isList,
  isUntypedOrUnknown,
  nameOfType,
  primitiveOf,
  propertyTypeOf,
  unionMembers,
} from "../../syntax/types.ts";
import { firstOf, isNew, type Conversion, type Search, type Standing } from "./conversion.ts";
import { conversionByFunction } from "./in-functions.ts";
import { isIdleInSchema, isIdleOn } from "./tidy.ts";

/** `fields` is an object type, of whose fields alone the schema is still made. */
export function conversionInSchema(
  search: Search,
  schema: Expression,
  standing: Standing,
  fields?: Type,
): Conversion | undefined {
  const { analysis, nominal } = search;
  const { compiler } = analysis;
  const output = compiler.is(schema, "CallExpression", "Identifier", "PropertyAccessExpression")
    ? outputOf(compiler, schema)
    : undefined;
  const isParsed = standing.isParsed || (!!output && hasNominal(analysis, output, nominal));
  if (!isNew(search, schema, isParsed)) return undefined;
  const matters = isParsed || (!!output && holds(analysis, output, nominal));
  const own = matters ? conversionByStep(search, schema, { ...standing, isParsed }) : undefined;
  const kept = fields ?? (hasRole(compiler, schema, "selects") ? output : undefined);
  return (
    own ??
    firstOf(partsOfSchema(compiler, schema), (part) => {
      const key = compiler.is(schema, "ObjectLiteralExpression") ? keyOf(compiler, part) : undefined;
      if (key === undefined) return conversionInSchema(search, part, { ...standing, isParsed }, kept);
      if (kept && !compiler.propertyOf(kept, key)) return undefined;
      const holder = standing.input && elementOf(compiler, standing.input);
      return conversionInSchema(search, part, { isParsed, input: holder && propertyTypeOf(compiler, holder, key) });
    })
  );
}

function keyOf(compiler: Compiler, { parent }: Expression): string | undefined {
  const isField = compiler.is(parent, "PropertyAssignment", "ShorthandPropertyAssignment");
  return isField ? textOfName(compiler, parent.name) : undefined;
}

function elementOf(compiler: Compiler, type: Type): Type {
  return (isList(compiler, type) ? compiler.typeArgumentsOf(type)[0] : undefined) ?? type;
}

function conversionByStep(search: Search, step: Expression, standing: Standing): Conversion | undefined {
  const { compiler } = search.analysis;
  const input = standing.input && elementOf(compiler, standing.input);
  if (hasRole(compiler, step, "changes"))
    return isIdleInSchema(compiler, step) || isIdleOn(compiler, step, standing.argument)
      ? undefined
      : { at: step, how: "changes" };
  if (!compiler.is(step, "CallExpression")) return undefined;
  const [fn] = step.arguments;
  if (fn && hasRole(compiler, step, "transforms")) return conversionByFunction(search, fn, standing);
  if (isCoercion(compiler, step)) {
    const kind = input && (primitiveOf(compiler, input) ?? nameOfType(compiler, input)?.toLowerCase());
    return kind === stepNameOf(compiler, step) && !mayBeMissing(compiler, input)
      ? undefined
      : { at: step, how: "coerces" };
  }
  const replaces =
    hasRole(compiler, step, "recovers") ||
    (hasRole(compiler, step, "defaults") && mayBeMissing(compiler, standing.input));
  return replaces && standInOf(compiler, step) ? { at: step, how: "replaces" } : undefined;
}

function mayBeMissing(compiler: Compiler, type: Type | undefined): boolean {
  return (
    !type || isUntypedOrUnknown(compiler, type) || unionMembers(compiler, type).some((one) => isAbsent(compiler, one))
  );
}
