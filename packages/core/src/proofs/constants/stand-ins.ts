// A default or a fallback that a library hands back as it is gets the schema's brand without its checks.

import type { Analysis } from "../../analysis.ts";
import { UNCHECKED_STAND_INS } from "../../catalogue/schema-steps.ts";
import { isReassigned } from "../../code/targets.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { evaluate } from "../../evaluate/interpreter/expressions.ts";
import type { Machine } from "../../evaluate/machine.ts";
import { asConstant, run, type Constant } from "../../evaluate/run.ts";
import { isStandIn } from "../../evaluate/schemas/checks.ts";
import { applySchema, schemaIn, stepsOf, type SchemaStep } from "../../evaluate/schemas/schema.ts";
import { copyOf, Fields, isFunctionValue, type RuntimeValue } from "../../evaluate/values.ts";
import {
  callsNamedFor,
  hasRole,
  outputOf,
  schemasAround,
  standInOf,
  stepNameOf,
  stepsOfPipe,
} from "../../nominal/gains/schema-steps.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { nominalsOf } from "../../nominal/identity/nominals.ts";
import { nominalsDeclaredIn, owns } from "../../nominal/identity/ownership.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { isFunction, returnedExpressions, unwrap } from "../../syntax/tree.ts";
import { primitiveOf } from "../../syntax/types.ts";

type Call = NodeOf<"CallExpression">;

export interface InvalidStandIn {
  /** The `default`, `catch` or `fallback`. */
  readonly step: Call;
  readonly value: Expression;
  readonly constant: Constant;
  readonly nominal: NominalType;
  /** The check that it fails. */
  readonly at: Node;
}

export function invalidStandInsIn(analysis: Analysis, file: SourceFile): InvalidStandIn[] {
  const { compiler } = analysis;
  const steps = callsNamedFor(compiler, file, "defaults", "recovers").filter((step) =>
    Object.values(UNCHECKED_STAND_INS).some((names) => names.includes(stepNameOf(compiler, step))),
  );
  if (steps.length === 0 || nominalsDeclaredIn(analysis, file).length === 0) return [];
  return steps.flatMap((step) => {
    const standIn = hasRole(compiler, step, "defaults", "recovers") ? standInOf(compiler, step) : undefined;
    const refusal = standIn && run(compiler, (machine) => refusalOf(machine, step, standIn));
    if (!refusal || refusal instanceof Error) return [];
    const nominal = brandGivenTo(analysis, step, refusal.constant);
    return nominal ? { step, value: standIn.value, nominal, ...refusal } : [];
  });
}

/** The file's own brand that a stand-in gets, or becomes a part of, before a later step changes or refuses it. */
function brandGivenTo(analysis: Analysis, step: Call, { value }: Constant): NominalType | undefined {
  const { compiler } = analysis;
  const stops = (whole: Expression, part: Expression): boolean => {
    const output = outputOf(compiler, part);
    const isSameValue = !!output && (primitiveOf(compiler, output) ?? "object") === typeof value;
    const piped = stepsOfPipe(compiler, whole).filter(({ pos }) => pos >= part.end);
    return (
      [whole, ...piped].some((later) => hasRole(compiler, later, "selects") || isTransform(compiler, later)) ||
      (isSameValue && refuses(compiler, whole, piped, value))
    );
  };
  return schemasAround(compiler, step, stops)
    .flatMap((whole) => outputOf(compiler, whole) ?? [])
    .flatMap((output) => nominalsOf(analysis, output))
    .find((nominal) => owns(step.getSourceFile(), nominal));
}

/** One that only casts its input, as `transform((text) => text as Email)` does, is a way to brand. */
function isTransform(compiler: Compiler, step: Expression): boolean {
  if (!compiler.is(step, "CallExpression") || !hasRole(compiler, step, "transforms")) return false;
  const [fn] = step.arguments;
  if (!isFunction(compiler, fn)) return true;
  return returnedExpressions(compiler, fn).some((result) => {
    const name = unwrap(compiler, result);
    const binding = compiler.is(name, "Identifier") ? bindingOf(compiler, name) : undefined;
    return !binding || binding !== fn.parameters[0] || isReassigned(compiler, binding);
  });
}

/** Whether a refinement, or the further steps of a pipe, may refuse a value. */
function refuses(compiler: Compiler, whole: Expression, piped: readonly Expression[], value: RuntimeValue): boolean {
  const [test] = compiler.is(whole, "CallExpression") && hasRole(compiler, whole, "refines") ? whole.arguments : [];
  const passes = run(compiler, (machine) => {
    if (test) return Boolean(machine.call(evaluate(machine, test, undefined), [copyOf(value)], whole));
    const steps = piped.flatMap((step) => stepsOf(evaluate(machine, step, undefined)));
    return !applySchema(machine, { steps }, copyOf(value)).failed;
  });
  return passes !== true;
}

function refusalOf(
  machine: Machine,
  step: Call,
  { wrapped, value }: { wrapped: Expression; value: Expression },
): { constant: Constant; at: Node } | undefined {
  const { dialect, steps } = schemaIn(evaluate(machine, wrapped, undefined));
  if (!UNCHECKED_STAND_INS[dialect].includes(stepNameOf(machine.compiler, step))) return undefined;
  const given = evaluate(machine, value, undefined);
  const constant = asConstant(isFunctionValue(given) ? machine.call(given, [new Fields({}, "partial")], step) : given);
  if (!constant || constant.value === undefined || constant.value === null) return undefined;
  // It stands in for the output, so the checks before a conversion are about something else.
  const checks = { steps: steps.slice(steps.findLastIndex(converts) + 1) };
  const { failed } = applySchema(machine, checks, copyOf(constant.value));
  return failed && { constant, at: failed.at };
}

function converts(step: SchemaStep): boolean {
  switch (step.kind) {
    case "transform":
    case "convert":
      return true;
    case "union":
      return step.options.some((option) => !isStandIn(option) && option.steps.some(converts));
    case "array":
      return step.item.steps.some(converts);
    case "object":
      return Object.values(step.shape).some(({ steps }) => steps.some(converts));
    default:
      return false;
  }
}
