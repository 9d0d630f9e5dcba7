import { calleesOf } from "../calls/callees.ts";
import { writtenAs } from "../code/aliases.ts";
import { leastSolution } from "../common/graphs.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { FunctionNode } from "../engine/nodes.ts";
import { argumentsOf, calleeOf } from "../syntax/tree.ts";
import { Conditions } from "./conditions.ts";
import { proofBy, type Fact } from "./facts.ts";

export type ReturnKind = Parameters<Conditions<boolean>["onReturn"]>[1];

/** What the reader of a fact may ask in turn. */
export interface Prover {
  readonly conditions: Conditions<boolean>;
  /** Whether the proof has been given whenever a function returns in this way. */
  readonly onReturn: (fn: FunctionNode, result: ReturnKind) => boolean;
}

export interface Proof {
  /** Whether one fact gives it, leaving aside what a helper's body does. */
  readonly isGivenBy: (fact: Fact, prover: Prover) => boolean;
  /** Reads a function, where the conditions at its returns are not the whole story. */
  readonly readFunction?: (fn: FunctionNode, result: ReturnKind, prover: Prover) => boolean;
}

type Question = (prover: Prover) => boolean;

/** Answers a question about conditions, for which the bodies of helpers count too, however far away or recursive. */
export function proveAcrossHelpers(compiler: Compiler, proof: Proof, question: Question): boolean {
  const { isGivenBy, readFunction = (fn, result, { conditions }) => conditions.onReturn(fn, result) } = proof;
  const asked = new Map<FunctionNode, Map<ReturnKind, Question>>();
  const waiting = [question];
  const questionAbout = (fn: FunctionNode, result: ReturnKind): Question => {
    const byResult = asked.get(fn) ?? new Map<ReturnKind, Question>();
    const about = byResult.get(result) ?? ((prover) => readFunction(fn, result, prover));
    if (!byResult.has(result)) waiting.push(about);
    asked.set(fn, byResult.set(result, about));
    return about;
  };

  const answers = leastSolution<Question, boolean>({
    takeNew: () => waiting.splice(0),
    least: false,
    isGreater: (answer, known) => answer && !known,
    evaluate(ask, answerFor) {
      const reader = proofBy((fact) => isGivenBy(fact, prover) || isGivenByHelper(compiler, fact, prover));
      const prover: Prover = {
        conditions: new Conditions(compiler, reader),
        onReturn: (fn, result) => answerFor(questionAbout(fn, result)),
      };
      return ask(prover);
    },
  });
  return answers.has(question);
}

function isGivenByHelper(compiler: Compiler, fact: Fact, { onReturn }: Prover): boolean {
  if (fact.kind === "equal") return false;
  const call = fact.kind === "returned" ? fact.call : writtenAs(compiler, fact.value);
  if (!compiler.is(call, "CallExpression", "NewExpression") || argumentsOf(compiler, call).length === 0) return false;
  // What `new` gives is truthy although its constructor returns nothing.
  if (fact.kind === "truthy" && compiler.is(call, "NewExpression")) return false;
  const { functions, isComplete } = calleesOf(compiler, calleeOf(compiler, call));
  const result = fact.kind === "returned" ? "anything" : fact.holds ? "truthy" : "falsy";
  const hasRun = (fn: FunctionNode): boolean =>
    !fn.asteriskToken && (!compiler.hasModifier(fn, "async") || (fact.kind === "returned" && fact.isAwaited));
  return isComplete && functions.every((fn) => hasRun(fn) && onReturn(fn, result));
}
