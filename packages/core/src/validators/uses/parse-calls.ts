import type { Analysis } from "../../analysis.ts";
import { SCHEMA_VERBS } from "../../catalogue/schema-verbs.ts";
import { fixedInitializerOf } from "../../code/aliases.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import type { ParserShape } from "../../nominal/identity/nominal-type.ts";
import { schemaOutputOf } from "../../nominal/identity/schemas.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { accessedName, calleeOf, functionOf, receiverOf, unwrap } from "../../syntax/tree.ts";
import { apparent, presentMembers } from "../../syntax/types.ts";
import { elementwiseOf } from "../values.ts";
import { canFail, nameToResolve, ownerParserOf, type OwnerParser } from "./owner-parsers.ts";

type Call = NodeOf<"CallExpression">;

/** A call that parses a value: with an owner's parser, or with a schema. */
export interface ParseCall {
  readonly call: Call;
  readonly input: Expression;
  readonly shape: Exclude<ParserShape, "schema">;
  /** What the parsed value is. */
  readonly output: Type;

  readonly canFail: boolean;
  readonly owner?: OwnerParser;
  readonly schema?: Expression;
}

/** Asks for types, so first rule out what syntax can. */
export const parseCallOf = memoized((analysis: Analysis, call: Call): ParseCall | undefined => {
  const { compiler } = analysis;
  if (!hasInput(compiler, call)) return undefined;
  return (
    asSchemaCall(compiler, call) ??
    asCallOfSchema(compiler, call) ??
    asOwnerCall(analysis, call, call.expression, call.arguments[0])
  );
});

/** Whether the names in a call let it be a parse with a schema. */
export function mayCallSchema(compiler: Compiler, call: Call): boolean {
  return hasInput(compiler, call) && (verbOf(compiler, call) ?? callableSchemaName(compiler, call)) !== undefined;
}

function hasInput({ is }: Compiler, { arguments: [first] }: Call): boolean {
  return first !== undefined && !is(first, "ArrowFunction", "FunctionExpression", "SpreadElement");
}

function verbOf(compiler: Compiler, call: Call): string | undefined {
  const callee = calleeOf(compiler, call);
  const verb = importedName(compiler, compiler.is(callee, "CallExpression") ? callee.expression : callee) ?? "";
  if (!SCHEMA_VERBS.has(verb)) return undefined;
  return /^(?:JSON|Date|URL|Object|path)$/.test(receiverOf(compiler, callee)?.getText() ?? "") ? undefined : verb;
}

function asSchemaCall(compiler: Compiler, call: Call): ParseCall | undefined {
  const { is } = compiler;
  const verb = verbOf(compiler, call);
  if (verb === undefined) return undefined;
  const callee = calleeOf(compiler, call);
  const curried = is(callee, "CallExpression") ? callee : undefined;

  const receiver = receiverOf(compiler, callee);

  const isStandard = receiver && accessedName(compiler, receiver) === "~standard";
  const [first, second] = call.arguments;
  // valibot's namespace has as many methods as a schema, so the reading with a schema argument comes first.
  const readings = curried
    ? [[curried.arguments[0], first]]
    : [
        [first, second],
        [isStandard ? receiverOf(compiler, unwrap(compiler, receiver)) : receiver, first],
      ];
  for (const [schema, input] of readings) {
    const output = schema && input && outputOf(compiler, schema);
    const signature = output && compiler.signatureOf(call);
    if (!output || !signature) continue;
    // zod's `check` builds a schema.
    if (schemaOutputOf(compiler, compiler.returnTypeOf(signature))) return undefined;
    const predicate = compiler.predicateOf(signature);
    const returnsOutput = compiler.awaitedOf(compiler.returnTypeOf(signature)) === output;
    const shape = predicate
      ? predicate.asserts
        ? "assertion"
        : "guard"
      : returnsOutput
        ? "throws"
        : SCHEMA_VERBS.get(verb)?.shape;
    return shape && { call, input, shape, output, canFail: true, schema };
  }
  return undefined;
}

/** A callee's last name, as its module exports it. */
export function importedName(compiler: Compiler, callee: Expression): string | undefined {
  const binding = compiler.is(callee, "Identifier") ? bindingOf(compiler, callee) : undefined;
  const original = compiler.is(binding, "ImportSpecifier") ? binding.propertyName?.text : undefined;
  return original ?? accessedName(compiler, callee);
}

/** `texts.map(parseEmail)`, whose input is the list. */
export function elementwiseParseOf(analysis: Analysis, call: Call): ParseCall | undefined {
  const each = elementwiseOf(analysis.compiler, call);
  return each && asOwnerCall(analysis, call, each.callee, each.list);
}

function asOwnerCall(
  analysis: Analysis,
  call: Call,
  callee: Expression,
  input: Expression | undefined,
): ParseCall | undefined {
  const { compiler } = analysis;
  const owner = input && ownerParserOf(analysis, callee);
  if (!owner || owner.parser.shape === "schema") return undefined;
  const { parser, nominal } = owner;
  return { call, input, shape: owner.parser.shape, output: nominal.type, canFail: canFail(compiler, parser), owner };
}

/** ArkType's schemas are functions, and so is what valibot's `parser` returns. */
function asCallOfSchema(compiler: Compiler, call: Call): ParseCall | undefined {
  const [input] = call.arguments;
  const name = callableSchemaName(compiler, call);
  if (!input || !name) return undefined;
  const schema = wrappedSchemaOf(compiler, name) ?? call.expression;
  const output = outputOf(compiler, schema === call.expression ? name : schema);
  if (!output) return undefined;
  const shape = compiler.isAssignable(compiler.typeOf(call), output) ? "throws" : "result";
  return { call, input, shape, output, canFail: true, schema };
}

function callableSchemaName(compiler: Compiler, call: Call): Expression | undefined {
  const name = nameToResolve(compiler, call.expression);
  if (!compiler.is(name, "Identifier") || functionOf(compiler, name.parent)) return undefined;
  return /^[A-Z]|[sS]chema$/.test(name.text) || wrappedSchemaOf(compiler, name) ? name : undefined;
}

function wrappedSchemaOf(compiler: Compiler, name: Expression): Expression | undefined {
  const made = fixedInitializerOf(compiler, name);
  if (!compiler.is(made, "CallExpression")) return undefined;
  return /^(?:parser|safeParser)$/.test(importedName(compiler, made.expression) ?? "") ? made.arguments[0] : undefined;
}

/** A schema may be optional, or of a type parameter's type. */
function outputOf(compiler: Compiler, schema: Expression): Type | undefined {
  const [type, other] = presentMembers(compiler, apparent(compiler, compiler.typeOf(schema)));
  return type && !other ? schemaOutputOf(compiler, type) : undefined;
}
