import { modelledVerbs } from "../../catalogue/schema-verbs.ts";
import type { Expression, FunctionNode } from "../../engine/nodes.ts";
import { Schema, type SchemaStep } from "../../evaluate/schemas/schema.ts";
import { Builtin, Closure } from "../../evaluate/values.ts";
import { accessedName, receiverOf, unwrap } from "../../syntax/tree.ts";
import { afterMethod, lacking } from "../../text/operations.ts";
import { ANY_TEXT, intersect, matching, union, type TextSet } from "../../text/text-set.ts";
import { textOfOneOf } from "./checks.ts";
import type { Inquiry } from "./inquiry.ts";
import { textAcceptedBy } from "./known.ts";
import { textOfResult } from "./values.ts";

/** The methods that throw unless a schema accepts their input. */
export const THROWING_METHODS: readonly string[] = modelledVerbs("throws");

const CHANGE_NOTHING = new Set<SchemaStep["kind"]>(["type", "check", "one-of", "refine", "inspect"]);

/** The schema and the input in `schema.parse(input)` or `parse(schema, input)`. */
export function schemaCallIn(
  inquiry: Inquiry,
  expression: Expression,
  methods: readonly string[],
): { schema: Schema; input?: Expression } | undefined {
  const { compiler } = inquiry;
  const call = unwrap(compiler, expression);
  if (!compiler.is(call, "CallExpression") || !methods.includes(accessedName(compiler, call.expression) ?? ""))
    return undefined;
  const [first, second] = call.arguments;
  const receiver = inquiry.fixed(receiverOf(compiler, call.expression));
  if (receiver instanceof Schema) return { schema: receiver, input: first };
  const schema = inquiry.fixed(call.expression) instanceof Builtin ? inquiry.fixed(first) : undefined;
  return schema instanceof Schema ? { schema, input: second } : undefined;
}

export function textOfOutput(inquiry: Inquiry, { steps }: Schema): TextSet {
  return textAfterSteps(inquiry, steps, ANY_TEXT);
}

/** What a schema's input looks like once it has passed: only the checks before the first change speak of it. */
export function textOfInput(inquiry: Inquiry, { steps }: Schema): TextSet {
  const change = steps.findIndex(({ kind }) => !CHANGE_NOTHING.has(kind));
  return textAfterSteps(inquiry, change < 0 ? steps : steps.slice(0, change), ANY_TEXT);
}

/** What a schema hands to a function that is written in place as one of its transforms. */
export function textHandedTo(inquiry: Inquiry, fn: FunctionNode): TextSet {
  // zod's `transform` is a method of the schema; valibot's is an argument of the pipe.
  for (const call of [fn.parent, fn.parent.parent]) {
    const schema = inquiry.compiler.is(call, "CallExpression") ? inquiry.fixed(call) : undefined;
    if (!(schema instanceof Schema)) continue;
    const index = schema.steps.findIndex(
      (step) => step.kind === "transform" && step.fn instanceof Closure && step.fn.node === fn,
    );
    return index < 0 ? ANY_TEXT : textAfterSteps(inquiry, schema.steps.slice(0, index), ANY_TEXT);
  }
  return ANY_TEXT;
}

function textAfterSteps(inquiry: Inquiry, steps: readonly SchemaStep[], input: TextSet): TextSet {
  return steps.reduce((text, step) => textAfterStep(inquiry, step, text), input);
}

function textAfterStep(inquiry: Inquiry, step: SchemaStep, text: TextSet): TextSet {
  switch (step.kind) {
    case "type":
    case "inspect":
      return text;
    case "check":
      return intersect([
        text,
        step.within ? matching(step.within) : ANY_TEXT,
        step.without ? lacking(step.without) : ANY_TEXT,
      ]);
    case "one-of":
      return intersect([text, textOfOneOf(step.values.filter((value) => value !== undefined && value !== null))]);
    case "method":
      return afterMethod(text, step.name);
    case "union":
      return inquiry.inside(step.at, ANY_TEXT, () =>
        union(step.options.map((option) => textAfterSteps(inquiry, option.steps, text))),
      );
    case "refine": {
      const fn = inquiry.functionIn(step.fn);
      return fn ? intersect([text, textAcceptedBy(inquiry, fn)]) : text;
    }
    case "transform": {
      const fn = inquiry.functionIn(step.fn);
      return fn ? textOfResult(inquiry, fn, [text]) : ANY_TEXT;
    }
    default:
      return ANY_TEXT;
  }
}
