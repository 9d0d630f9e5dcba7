import { isWritten } from "../../code/targets.ts";
import { Conditions } from "../../conditions/conditions.ts";
import { proofBy, type Fact } from "../../conditions/facts.ts";
import { subjectOf } from "../../conditions/subjects.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { vocabulary } from "../../names/words.ts";
import { bindingOf, referencesTo } from "../../syntax/scope.ts";
import {
  accessedName,
  accessOn,
  contains,
  declaredName,
  isAssignment,
  isNullish,
  textOfName,
  unwrap,
} from "../../syntax/tree.ts";
import { callAt } from "../references.ts";
import type { ParseCall } from "./parse-calls.ts";

/** The expression around a call that still has its value, once awaited. */
export function resultExpressionOf({ is }: Compiler, call: Expression): Expression {
  let outcome = call;
  while (is(outcome.parent, "ParenthesizedExpression", "AwaitExpression", "NonNullExpression", "SatisfiesExpression")) {
    outcome = outcome.parent;
  }
  return outcome;
}

/** How the code after a check can tell that it has passed. */
export interface Success {
  /** Any one of these facts shows it. */
  readonly signs: readonly Sign[];
  /** A function that is called only then. */
  readonly callback?: Node;
}

type Sign = (fact: Fact) => boolean;

export function successOf(compiler: Compiler, { call, shape }: Pick<ParseCall, "call" | "shape">): Success {
  const { is } = compiler;
  const outcome = resultExpressionOf(compiler, call);
  const { parent } = outcome;
  const callback = continuationOf(compiler, outcome);
  if (callback) return { signs: [], callback };
  if (shape === "throws") return { signs: [(fact) => fact.kind === "returned" && fact.call === call] };
  if (is(parent, "VariableDeclaration") && is(parent.name, "ObjectBindingPattern")) {
    const signs = parent.name.elements.flatMap((element) => {
      const meaning = meaningOf(textOfName(compiler, element.propertyName) ?? declaredName(compiler, element) ?? "");
      const reads = meaning === undefined ? [] : referencesTo(compiler, element);
      return reads.map((read) => signOfTruth(compiler, read, meaning === true));
    });
    return { signs };
  }
  const signs = readsOfOutcome(compiler, outcome).flatMap((read) =>
    shape === "optional" ? signOfTruth(compiler, read, true) : signOfResult(compiler, read),
  );
  return { signs };
}

/** For a check that has passed when it is truthy, or when it is falsy. */
export function successWhen(compiler: Compiler, test: Expression, isTruthy: boolean): Success {
  return { signs: [signOfTruth(compiler, resultExpressionOf(compiler, test), isTruthy)] };
}

/** A test for the places that run only after success, while the checked value is still the same. */
export function afterSuccess(
  compiler: Compiler,
  { signs, callback }: Success,
  value: Expression,
): (place: Node) => boolean {
  const reader = proofBy((fact) => signs.some((sign) => sign(fact)));
  const conditions = new Conditions(compiler, reader, subjectOf(compiler, value));
  return (place) => (callback ? contains(callback, place) : signs.length > 0 && conditions.before(place));
}

/** The callback in `parse(text).then(…)` or `.map(…)`, when it leaves the parsed value untaken. */
function continuationOf(compiler: Compiler, outcome: Expression): Node | undefined {
  const access = accessOn(compiler, outcome);
  const isChained = access && /^(?:then|map|andThen|match)$/.test(accessedName(compiler, access) ?? "");
  const callback = isChained ? callAt(compiler, access)?.arguments[0] : undefined;
  return compiler.is(callback, "ArrowFunction", "FunctionExpression") && callback.parameters.length === 0
    ? callback
    : undefined;
}

/** The reads of the variable that an outcome is put in, or else the outcome itself. */
function readsOfOutcome(compiler: Compiler, outcome: Expression): readonly Expression[] {
  const { parent } = outcome;
  if (compiler.is(parent, "VariableDeclaration")) return referencesTo(compiler, parent);
  if (!isAssignment(compiler, parent) || !compiler.is(parent.left, "Identifier")) return [outcome];
  const variable = bindingOf(compiler, parent.left);
  const later = variable ? referencesTo(compiler, variable).filter(({ pos }) => pos >= parent.end) : [];
  return later.some((read) => isWritten(compiler, read)) ? [] : later;
}

const SUCCESS = vocabulary("ok success data valid isValid isOk isSuccess isRight isSome Right Some Ok Success");
const FAILURE = vocabulary(
  "error errors issues err failure invalid isErr isError isFailure isLeft isNone Left None Err Failure",
);

function meaningOf(name: string): boolean | undefined {
  return SUCCESS.has(name) ? true : FAILURE.has(name) ? false : undefined;
}

/** `result.ok`, `result.isErr()`, `isLeft(result)`, `result.kind === "ok"`, `result instanceof Error`. */
function signOfResult(compiler: Compiler, result: Expression): Sign | [] {
  const { is } = compiler;
  const { parent } = result;
  const when = (test: Expression, name: string | undefined): Sign | [] => {
    const meaning = meaningOf(name ?? "");
    return meaning === undefined ? [] : signOfTruth(compiler, test, meaning);
  };
  if (is(parent, "CallExpression")) return when(parent, accessedName(compiler, parent.expression));
  if (is(parent, "BinaryExpression")) {
    const operator = compiler.operatorOf(parent);
    if (operator === "in")
      return when(parent, textOfName(compiler, parent.left)?.replace(/^(?:ok|success|valid)$/, ""));
    return operator === "instanceof" && /error/i.test(parent.right.getText())
      ? signOfTruth(compiler, parent, false)
      : [];
  }
  const access = accessOn(compiler, result);
  if (!access) return [];
  const byName = when(callAt(compiler, access) ?? access, accessedName(compiler, access));
  return (fact) =>
    fact.kind === "equal" && fact.value === access && is(fact.other, "StringLiteral")
      ? meaningOf(fact.other.text) === fact.holds
      : typeof byName === "function" && byName(fact);
}

function signOfTruth(compiler: Compiler, written: Expression, isTruthy: boolean): Sign {
  const test = unwrap(compiler, written);
  // A list of issues is never empty.
  const isTest = (value: Expression): boolean =>
    value === test || (accessedName(compiler, value) === "length" && accessOn(compiler, test) === value);
  return (fact) => {
    if (fact.kind === "returned" || !isTest(fact.value)) return false;
    if (fact.kind === "truthy") return fact.holds === isTruthy;
    // What is compared with a sign of failure is no failure otherwise, whatever its type.
    const isFalsy = compiler.is(fact.other, "FalseKeyword") || isNullish(compiler, fact.other);
    return (isFalsy || compiler.is(fact.other, "TrueKeyword")) && (fact.holds !== isFalsy) === isTruthy;
  };
}
