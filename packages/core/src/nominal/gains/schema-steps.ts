// A schema as it is written: which calls it is built from, and which larger schemas it is a part of.

import { onlyCalleeOf } from "../../calls/callees.ts";
import { ownDeclarationsOf } from "../../calls/declarations.ts";
import { nameOfOrigin, originOf } from "../../calls/origins.ts";
import { COERCION, SCHEMA_STEPS, type StepRole } from "../../catalogue/schema-steps.ts";
import { isReassigned } from "../../code/targets.ts";
import { reachableFrom } from "../../common/graphs.ts";
import { append } from "../../common/lists.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { definitionOf, optionOf } from "../../evaluate/constants.ts";
import { referencesTo } from "../../syntax/scope.ts";
import {
  accessedName,
  isFunction,
  outermostWrapper,
  receiverOf,
  returnedExpressions,
  unwrap,
} from "../../syntax/tree.ts";
import { primitiveOf } from "../../syntax/types.ts";
import { isCode } from "../identity/contents.ts";
import { isLibraryFunction } from "../identity/library-calls.ts";
import { schemaOutputOf } from "../identity/schemas.ts";

type Call = NodeOf<"CallExpression">;

const ROLES_BY_NAME = new Map<string, StepRole[]>();
for (const role of Object.keys(SCHEMA_STEPS) as StepRole[]) {
  for (const name of new Set(SCHEMA_STEPS[role].flatMap(({ names }) => names))) append(ROLES_BY_NAME, name, role);
}

/** The name of a step, which is a call or a schema that a library has ready, as the library exports it. */
export function stepNameOf(compiler: Compiler, step: Expression): string {
  const callee = compiler.is(step, "CallExpression") ? step.expression : step;
  const origin = compiler.is(callee, "Identifier") ? originOf(compiler, callee) : undefined;
  return (origin ? nameOfOrigin(origin) : accessedName(compiler, callee)) ?? "";
}

export function hasRole(compiler: Compiler, step: Expression, ...roles: readonly StepRole[]): boolean {
  const callee = compiler.is(step, "CallExpression") ? step.expression : step;
  return (ROLES_BY_NAME.get(stepNameOf(compiler, step)) ?? []).some(
    (role) => roles.includes(role) && isLibraryFunction(compiler, callee, SCHEMA_STEPS[role]),
  );
}

/** The calls in a file that have the name of such a step. Syntax alone finds them, so ask `hasRole` next. */
export function callsNamedFor(compiler: Compiler, file: SourceFile, ...roles: readonly StepRole[]): Call[] {
  return compiler
    .nodesOf(file, "CallExpression")
    .filter((call) => ROLES_BY_NAME.get(stepNameOf(compiler, call))?.some((role) => roles.includes(role)));
}

export function isCoercion(compiler: Compiler, call: Call): boolean {
  const [holder, options] = [receiverOf(compiler, call.expression), call.arguments[0]];
  const isAsked =
    (!!holder && stepNameOf(compiler, holder) === COERCION.name) ||
    (compiler.is(options, "ObjectLiteralExpression") &&
      compiler.is(optionOf(compiler, options, COERCION.name), "TrueKeyword"));
  return isAsked && isLibraryFunction(compiler, call.expression, [{ modules: COERCION.modules, names: ["*"] }]);
}

export function outputOf(compiler: Compiler, schema: Node): Type | undefined {
  return schemaOutputOf(compiler, compiler.typeOf(schema));
}

/** The schema that a method is called on. The `z` of `z.string()` is none. */
export function schemaBefore(compiler: Compiler, call: Call): Expression | undefined {
  const receiver = receiverOf(compiler, call.expression);
  return receiver && !isCode(compiler, compiler.typeOf(receiver)) && outputOf(compiler, receiver)
    ? receiver
    : undefined;
}

/** The schema that a default or a fallback wraps, and the value that stands in, if one is given. */
export function standInOf(compiler: Compiler, call: Call): { wrapped: Expression; value: Expression } | undefined {
  const [wrapped, value] = [schemaBefore(compiler, call) ?? [], call.arguments].flat();
  return wrapped && value ? { wrapped, value } : undefined;
}

/** What a schema is surely made of, one step down: through names, helpers, methods, arguments and fields. */
export function partsOfSchema(compiler: Compiler, schema: Expression): readonly Expression[] {
  const { is } = compiler;
  const defined = definitionOf(compiler, schema);
  if (defined !== schema) return [defined];
  if (isFunction(compiler, schema)) return schema.parameters.length > 0 ? [] : returnedExpressions(compiler, schema);
  if (is(schema, "SpreadElement")) return [schema.expression];
  if (is(schema, "ArrayLiteralExpression")) return schema.elements;
  if (is(schema, "ObjectLiteralExpression")) return schema.properties.flatMap((member) => valuesOf(compiler, member));
  if (is(schema, "CallExpression")) {
    if (primitiveOf(compiler, compiler.typeOf(schema))) return [];
    const helper = onlyCalleeOf(compiler, schema.expression);
    const made = helper ? returnedExpressions(compiler, helper) : [];
    return [schemaBefore(compiler, schema) ?? [], made.length === 1 ? made : [], schema.arguments].flat();
  }
  if (!is(schema, "PropertyAccessExpression")) return [];
  // `User.shape.name` is one field, and `User.shape` is all of them.
  const fields = ownDeclarationsOf(compiler, schema).flatMap((member) => valuesOf(compiler, member));
  return fields.length > 0 || outputOf(compiler, schema) || !outputOf(compiler, schema.expression)
    ? fields
    : [schema.expression];
}

function valuesOf(compiler: Compiler, member: Node): Expression[] {
  const { is } = compiler;
  if (is(member, "PropertyAssignment")) return [member.initializer];
  if (is(member, "ShorthandPropertyAssignment")) return [member.name];
  if (is(member, "GetAccessor")) return returnedExpressions(compiler, member);
  return is(member, "SpreadAssignment") ? [member.expression] : [];
}

/** A schema and those that its file builds from it, the nearest first. The walk stops short of one that `ends` it. */
export function schemasAround(
  compiler: Compiler,
  schema: Expression,
  ends: (whole: Expression, part: Expression) => boolean = () => false,
): Expression[] {
  return reachableFrom(schema, (part) => wholesOf(compiler, part).filter((whole) => !ends(whole, part)));
}

function wholesOf(compiler: Compiler, part: Expression): readonly Expression[] {
  const { is } = compiler;
  const { parent } = outermostWrapper(compiler, part);
  if (is(parent, "CallExpression", "ArrayLiteralExpression", "ConditionalExpression", "ArrowFunction")) return [parent];
  if (is(parent, "PropertyAssignment", "ShorthandPropertyAssignment", "SpreadAssignment")) return [parent.parent];
  if (is(parent, "VariableDeclaration"))
    return parent.type || isReassigned(compiler, parent) ? [] : referencesTo(compiler, parent);
  const call = is(parent, "PropertyAccessExpression") ? parent.parent : undefined;
  return is(call, "CallExpression") && unwrap(compiler, call.expression) === parent ? [call] : [];
}

/** The steps that a pipe runs one after the other, with the schema that it is called on. */
export function stepsOfPipe(compiler: Compiler, pipe: Node): readonly Expression[] {
  if (!compiler.is(pipe, "CallExpression") || !hasRole(compiler, pipe, "pipes")) return [];
  return [schemaBefore(compiler, pipe) ?? [], pipe.arguments].flat().map((step) => unwrap(compiler, step));
}
