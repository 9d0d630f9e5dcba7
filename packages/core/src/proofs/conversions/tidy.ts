// A tidying step converts nothing where the checks before it admit only tidy text.

import type { Compiler } from "../../engine/compiler.ts";
import type { Expression } from "../../engine/nodes.ts";
import { fixedValueOf } from "../../evaluate/run.ts";
import { Schema } from "../../evaluate/schemas/schema.ts";
import { entryOf } from "../../evaluate/values.ts";
import { schemaBefore, stepNameOf } from "../../nominal/gains/schema-steps.ts";
import { Pattern } from "../../text/pattern.ts";
import { matching, mayOverlap, type TextSet } from "../../text/text-set.ts";
import { Inquiry } from "../safety/inquiry.ts";
import { textOf } from "../safety/values.ts";

/** The texts that each method may change. */
const UNTIDY: Readonly<Record<string, RegExp>> = {
  trim: /^\s|\s$/,
  trimStart: /^\s/,
  trimEnd: /\s$/,
  toLowerCase: /[^ -@[-~]/,
  toUpperCase: /[^ -`{-~]/,
  normalize: /[^ -~]/,
};

/** Whether a method, or a schema's step, has nothing to do on what an expression has been checked to be. */
export function isIdleOn(compiler: Compiler, step: Expression, text: Expression | undefined): boolean {
  return !!text && leavesAlone(stepNameOf(compiler, step), () => textOf(Inquiry.beforeSink(compiler), text));
}

/** Whether a step has nothing to do after its schema's own checks, as in `z.string().uuid().trim()`. */
export function isIdleInSchema(compiler: Compiler, step: Expression): boolean {
  const whole = compiler.is(step, "CallExpression") && schemaBefore(compiler, step) ? step : step.parent;
  const schema = compiler.is(whole, "CallExpression") ? fixedValueOf(compiler, whole)?.value : undefined;
  const steps = schema instanceof Schema ? schema.steps : [];
  const index = steps.findIndex(({ at }) => at === step);
  // Were an earlier step to change the text, the search would find that one.
  return steps
    .slice(0, Math.max(index, 0))
    .flatMap((earlier) => (earlier.kind === "check" && earlier.within) || [])
    .some((pattern) => leavesAlone(stepNameOf(compiler, step), () => matching(pattern)));
}

function leavesAlone(method: string, texts: () => TextSet): boolean {
  const untidy = entryOf(UNTIDY, method);
  return !!untidy && !mayOverlap(texts(), matching(Pattern.of(untidy)));
}
