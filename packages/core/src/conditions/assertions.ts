import { calleesOf } from "../calls/callees.ts";
import { isPartOf } from "../calls/modules.ts";
import { nameOfOrigin, originOf } from "../calls/origins.ts";
import { isReassigned } from "../code/targets.ts";
import { parametersOf } from "../code/variables.ts";
import { oncePer } from "../common/memo.ts";
import { Solver } from "../common/solver.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { NodeOf } from "../engine/nodes.ts";
import { isFunction } from "../syntax/tree.ts";
import { Conditions } from "./conditions.ts";
import { proofBy } from "./facts.ts";
import { subjectFor } from "./subjects.ts";

/** Whether a call returns only if an argument is truthy, or falsy: by its body, or else by its signature. */
export function asserts(compiler: Compiler, call: NodeOf<"CallExpression">, index: number, holds: boolean): boolean {
  const { functions, isComplete } = calleesOf(compiler, call.expression);
  if (!isComplete) return holds && isDeclaredAssertion(compiler, call, index);
  return functions.every((fn) => {
    const parameter = parametersOf(compiler, fn)[index];
    return parameter && solverOf(compiler).ask(compiler, holds ? demandsTruth : demandsFalsehood, parameter);
  });
}

/** Whether a function is declared with `asserts condition`, or is Node's `assert`, typed or not. */
export function isDeclaredAssertion(compiler: Compiler, call: NodeOf<"CallExpression">, index: number): boolean {
  const origin = originOf(compiler, call.expression);
  const isNodeAssert = origin !== undefined && isPartOf(origin.module, "node:assert");
  if (isNodeAssert && ["default", "ok", "strict"].includes(nameOfOrigin(origin))) return index === 0;
  const signature = compiler.signatureOf(call);
  const predicate = signature && compiler.predicateOf(signature);
  return predicate?.asserts === true && !predicate.type && predicate.parameterIndex === index;
}

// Helpers may call each other in cycles, and to any depth.
const solverOf = oncePer<Compiler, Solver<Compiler, boolean>>(
  () => new Solver({ bottom: false, join: (known, found) => known || found, sizeOf: () => 0 }, Infinity),
);

const demandsTruth = (compiler: Compiler, parameter: NodeOf<"Parameter">): boolean =>
  demands(compiler, parameter, true);
const demandsFalsehood = (compiler: Compiler, parameter: NodeOf<"Parameter">): boolean =>
  demands(compiler, parameter, false);

function demands(compiler: Compiler, parameter: NodeOf<"Parameter">, holds: boolean): boolean {
  const fn = parameter.parent;
  if (!isFunction(compiler, fn) || fn.asteriskToken || compiler.hasModifier(fn, "async")) return false;
  if (parameter.dotDotDotToken || parameter.initializer || isReassigned(compiler, parameter)) return false;
  const isTested = proofBy(
    (fact, { isSubject }) => fact.kind === "truthy" && fact.holds === holds && isSubject(fact.value),
  );
  return new Conditions(compiler, isTested, subjectFor(parameter)).onReturn(fn, "anything");
}
