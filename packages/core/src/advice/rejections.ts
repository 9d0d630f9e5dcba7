// Whether a call can refuse its input, read from the body.

import { oncePer } from "../common/memo.ts";
import { neverReturns } from "../conditions/leaves.ts";
import type { Node } from "../engine/nodes.ts";
import { walk } from "../engine/walk.ts";
import { findAncestor, outermostWrapper } from "../syntax/tree.ts";
import { isReporting } from "../validators/purity.ts";
import type { Scenario } from "./scenario.ts";
import { schemaAppliedBy } from "./schema-steps.ts";
import { descentOf, mentionsInput, resultsOf, scenarioOfCall, type Call } from "./treatment.ts";

/** Whether a call can throw, or return a failure. A test of the input's primitive alone refuses nothing that has it. */
export function canReject(scenario: Scenario): boolean {
  const { compiler, fn } = scenario;
  const isGuard = compiler.is(fn.type, "TypePredicate") && !fn.type.assertsModifier;
  return canThrow(scenario) || (isGuard ? scenario.canReturnFalsy() : canFail(scenario));
}

/** A search through calls, in which a call that is met again adds nothing. */
function searching(test: (scenario: Scenario) => boolean): (scenario: Scenario) => boolean {
  const stateOf = oncePer<Scenario, { answer?: boolean }>(() => ({}));
  return (scenario) => {
    const state = stateOf(scenario);
    if (state.answer !== undefined) return state.answer;
    state.answer = false;
    return (state.answer = test(scenario));
  };
}

const canThrow = searching((scenario): boolean => {
  const { compiler, fn } = scenario;
  const suspects: Node[] = [];
  walk(fn.body ?? fn, (node) => {
    if (compiler.is(node, "ThrowStatement", "CallExpression", "NewExpression")) suspects.push(node);
    // A handler runs only after something else has thrown.
    return compiler.is(node, "CatchClause") ? "skip" : undefined;
  });
  return suspects.some(
    (node) =>
      scenario.canRun(node) && (!compiler.is(node, "CallExpression", "NewExpression") || throws(scenario, node)),
  );
});

function throws(scenario: Scenario, call: Call): boolean {
  const { compiler } = scenario;
  if (isReporting(compiler, call)) return false;
  if (neverReturns(compiler, call)) return true;
  if (!call.arguments?.some((value) => mentionsInput(scenario, value))) return false;
  const inner = scenarioOfCall(scenario, call);
  if (inner) return canThrow(inner);
  if (schemaAppliedBy(compiler, call)) return true;
  // Code out of sight is taken for a check where it is called for no result, or where its failure is expected.
  const [first] = call.arguments;
  if (compiler.is(outermostWrapper(compiler, call).parent, "ExpressionStatement"))
    return !first || scenario.constantOf(first)?.value !== true;
  return findAncestor(call, (outer) => compiler.is(outer, "TryStatement")) !== undefined;
}

const canFail = searching((scenario): boolean => {
  const { compiler, fn } = scenario;
  const isHandler = (node: Node): boolean => compiler.is(node, "CatchClause") && node.pos > fn.pos;
  const results = resultsOf(scenario).filter((result) => !findAncestor(result, isHandler));
  if (results.length > 0 && scenario.canReturnNothing()) return true;
  return results.some((result) => {
    const inner = compiler.is(result, "CallExpression") && scenarioOfCall(scenario, result);
    return inner ? canFail(inner) : ["fails", "unseen"].includes(descentOf(scenario, result) ?? "");
  });
});
