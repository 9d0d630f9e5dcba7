// A default or a fallback that a library hands back as it is gets the schema's brand without its checks.

import type { Analysis } from "../../analysis.ts";
import { UNCHECKED_STAND_INS } from "../../catalogue/schema-steps.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { evaluate } from "../../evaluate/interpreter/expressions.ts";
import type { Machine } from "../../evaluate/machine.ts";
import { asConstant, run, type Constant } from "../../evaluate/run.ts";
import { isStandIn } from "../../evaluate/schemas/checks.ts";
import { applySchema, Schema, schemaIn, type SchemaStep } from "../../evaluate/schemas/schema.ts";
import { copyOf, Fields, isFunctionValue } from "../../evaluate/values.ts";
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
    const nominal = standIn && brandGivenTo(analysis, step);
    const refusal = nominal && run(compiler, (machine) => refusalOf(machine, step, standIn));
    return nominal && refusal && !(refusal instanceof Error) ? { step, value: standIn.value, nominal, ...refusal } : [];
  });
}

/** The file's own brand that a step's result gets, or becomes a part of, before anything changes or checks it again. */
function brandGivenTo(analysis: Analysis, step: Call): NominalType | undefined {
  const { compiler } = analysis;
  return schemasAround(compiler, step, (whole, part) => handlesAgain(compiler, whole, part))
    .flatMap((whole) => outputOf(compiler, whole) ?? [])
    .flatMap((output) => nominalsOf(analysis, output))
    .find((nominal) => owns(step.getSourceFile(), nominal));
}

function handlesAgain(compiler: Compiler, whole: Expression, part: Expression): boolean {
  const later = stepsOfPipe(compiler, whole).filter((step) => step.pos >= part.end);
  return [whole, ...later].some((step) => hasRole(compiler, step, "transforms", "selects"));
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
  const checks = new Schema(dialect, steps.slice(steps.findLastIndex(converts) + 1));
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
