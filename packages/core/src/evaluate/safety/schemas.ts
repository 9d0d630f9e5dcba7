import type { FunctionNode } from "../../compiler/nodes.ts";
import { Schema, type Step } from "../schemas/schema.ts";
import { Closure } from "../values.ts";
import { shapeOfArgument, shapeOfOneOf } from "./checks.ts";
import type { Inquiry } from "./inquiry.ts";
import { shapeMatching } from "./patterns.ts";
import { afterMethod, ANY_TEXT, both, either, notIncluding, type Shape } from "./shape.ts";
import { shapeOfResult } from "./values.ts";

export function shapeOfOutput(inquiry: Inquiry, { steps }: Schema): Shape {
  return shapeAfterSteps(inquiry, steps, ANY_TEXT);
}

/** What a schema's input looks like once it has passed: only the checks before the first change speak of it. */
export function shapeOfInput(inquiry: Inquiry, { steps }: Schema): Shape {
  const change = steps.findIndex(({ kind }) => !/^(?:type|check|one-of|refine|inspect)$/.test(kind));
  return shapeAfterSteps(inquiry, change < 0 ? steps : steps.slice(0, change), ANY_TEXT);
}

/** What a schema hands to a function that is written in place as one of its transforms. */
export function shapeHandedTo(inquiry: Inquiry, fn: FunctionNode): Shape {
  // zod's `transform` is a method of the schema; valibot's is an argument of the pipe.
  for (const call of [fn.parent, fn.parent.parent]) {
    const schema = inquiry.compiler.is(call, "CallExpression") ? inquiry.fixed(call) : undefined;
    if (!(schema instanceof Schema)) continue;
    const index = schema.steps.findIndex(
      (step) => step.kind === "transform" && step.fn instanceof Closure && step.fn.node === fn,
    );
    return index < 0 ? ANY_TEXT : shapeAfterSteps(inquiry, schema.steps.slice(0, index), ANY_TEXT);
  }
  return ANY_TEXT;
}

function shapeAfterSteps(inquiry: Inquiry, steps: readonly Step[], input: Shape): Shape {
  return steps.reduce((shape, step) => inquiry.ask(() => shapeAfterStep(inquiry, step, shape)), input);
}

function shapeAfterStep(inquiry: Inquiry, step: Step, shape: Shape): Shape {
  switch (step.kind) {
    case "type":
    case "inspect":
      return shape;
    case "check":
      return both(shape, step.within ? shapeMatching(step.within) : ANY_TEXT, notIncluding(step.without ?? ""));
    case "one-of":
      return both(shape, shapeOfOneOf(step.values.filter((value) => value !== undefined && value !== null)));
    case "method":
      return afterMethod(shape, step.name) ?? ANY_TEXT;
    case "union":
      return either(step.options.map((option) => shapeAfterSteps(inquiry, option.steps, shape)));
    case "refine": {
      const fn = inquiry.functionIn(step.fn);
      return fn ? both(shape, shapeOfArgument(inquiry, fn, 0, true)) : shape;
    }
    case "transform": {
      const fn = inquiry.functionIn(step.fn);
      return fn ? shapeOfResult(inquiry, fn) : ANY_TEXT;
    }
    default:
      return ANY_TEXT;
  }
}
