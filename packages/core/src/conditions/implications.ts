import { pointWhen } from "../code/graph.ts";
import { NOWHERE, type BranchOutcome } from "../code/points.ts";
import type { Compiler, Syntax, TypeKind } from "../engine/compiler.ts";
import type { CallNode, Expression } from "../engine/nodes.ts";
import { isFunction, isNullish, outermostWrapper, unwrap } from "../syntax/tree.ts";
import { unionMembers } from "../syntax/types.ts";
import { asserts } from "./assertions.ts";
import type { Fact } from "./facts.ts";

/** An expression that must have been truthy or falsy, if `isSure`, which may cost a question to the checker. */
export interface Implication {
  readonly value: Expression;
  readonly holds: boolean;
  readonly isSure: () => boolean;
}

const always = (): boolean => true;

/** The facts that an outcome states. */
export function factsOf(compiler: Compiler, outcome: BranchOutcome): Fact[] {
  if (outcome.kind === "present") return [];
  const { holds } = outcome;
  if (outcome.kind === "case")
    return equalities(compiler, outcome.clause.parent.parent.expression, outcome.clause.expression, holds, true);
  const { value } = outcome;
  const operator = compiler.is(value, "BinaryExpression") ? compiler.operatorOf(value) : "";
  if (!compiler.is(value, "BinaryExpression") || !["==", "===", "!=", "!=="].includes(operator))
    return [{ kind: "truthy", value, holds }];
  return equalities(compiler, value.left, value.right, operator.startsWith("=") === holds, operator.length === 3);
}

function equalities(syntax: Syntax, left: Expression, right: Expression, holds: boolean, isStrict: boolean): Fact[] {
  const [one, other] = [unwrap(syntax, left), unwrap(syntax, right)];
  return [
    { kind: "equal", value: one, other, holds, isStrict },
    { kind: "equal", value: other, other: one, holds, isStrict },
  ];
}

/** What `a === true`, `a !== null`, `a ?? b`, `(a = b)` and `assert(a)` say of the truth of `a` or `b`. */
export function implicationsOf(compiler: Compiler, fact: Fact | BranchOutcome): Implication[] {
  const { is } = compiler;
  if (fact.kind === "returned") return fact.isAwaited ? [] : assertedBy(compiler, fact.call);
  if (fact.kind === "case") return [];
  const { value, holds } = fact;
  if (fact.kind === "present")
    return [{ value, holds, isSure: holds ? () => isTruthyUnless(compiler, value, ["null", "undefined"]) : always }];
  if (fact.kind === "truthy") {
    const isAssigned = is(value, "BinaryExpression") && compiler.operatorOf(value) === "=";
    return isAssigned ? [{ value: value.right, holds, isSure: always }] : [];
  }
  const { other, isStrict } = fact;
  if (is(other, "TrueKeyword", "FalseKeyword")) {
    const isSure = holds && isStrict ? always : (): boolean => isBoolean(compiler, value);
    return [{ value, holds: holds === is(other, "TrueKeyword"), isSure }];
  }
  if (!isNullish(compiler, other)) return [];
  const absent: TypeKind[] = !isStrict ? ["null", "undefined"] : is(other, "NullKeyword") ? ["null"] : ["undefined"];
  return [{ value, holds: !holds, isSure: holds ? always : () => isTruthyUnless(compiler, value, absent) }];
}

function isBoolean(compiler: Compiler, value: Expression): boolean {
  const members = unionMembers(compiler, compiler.typeOf(value));
  return members.every((member) => typeof compiler.literalValueOf(member) === "boolean");
}

/** Whether a value is a match, a parsed value or another object, once these kinds are ruled out. */
function isTruthyUnless(compiler: Compiler, value: Expression, absent: readonly TypeKind[]): boolean {
  const present: readonly TypeKind[] = [...absent, "object", "intersection"];
  return unionMembers(compiler, compiler.typeOf(value)).every((member) =>
    present.includes(compiler.kindOfType(member)),
  );
}

function assertedBy(compiler: Compiler, call: CallNode): Implication[] {
  const { is } = compiler;
  const { parent } = outermostWrapper(compiler, call);
  if (!is(call, "CallExpression") || !is(parent, "ExpressionStatement", "ArrowFunction", "ReturnStatement")) return [];
  return call.arguments.flatMap((value, index) =>
    // A literal has only one outcome, and a function is no condition.
    [true, false]
      .filter((holds) => !isFunction(compiler, value) && pointWhen(compiler, value, holds) !== NOWHERE)
      .map((holds) => ({ value, holds, isSure: () => asserts(compiler, call, index, holds) })),
  );
}
