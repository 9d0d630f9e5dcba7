import type { Syntax } from "../../engine/compiler.ts";
import type { Expression } from "../../engine/nodes.ts";
import { skipParentheses } from "../../syntax/tree.ts";
import type { Machine, Scope } from "../machine.ts";
import type { RuntimeValue } from "../values.ts";
import { evaluate } from "./expressions.ts";

/** Evaluates a condition, and remembers its deciding part as the check to blame should a rejection follow. */
export function decide(
  machine: Machine,
  condition: Expression,
  scope: Scope | undefined,
  when?: "if-boolean",
): RuntimeValue {
  const { compiler } = machine;
  const { is } = compiler;
  const before = machine.lastCheck;
  const value = evaluate(machine, condition, scope);
  if (when === "if-boolean" && typeof value !== "boolean") return value;

  const core = withoutNegation(compiler, condition);
  const isCompound = is(core, "BinaryExpression") && isLogical(compiler.operatorOf(core));
  const isRelayed =
    is(core, "Identifier", "PropertyAccessExpression", "ConditionalExpression") ||
    (is(core, "CallExpression") && is(core.expression, "Identifier"));
  if (isCompound || is(core, "TrueKeyword", "FalseKeyword")) return value;
  // A helper that has just decided names the reason better than its call does.
  if (isRelayed && machine.lastCheck !== before) return value;
  machine.lastCheck = skipParentheses(compiler, condition);
  machine.hasChecked ||= !(is(core, "BinaryExpression") && is(core.left, "TypeOfExpression"));
  return value;
}

export function isLogical(operator: string): boolean {
  return operator === "&&" || operator === "||" || operator === "??";
}

/** Whether the left side of a logical operator is its result. */
export function shortCircuits(operator: string, left: RuntimeValue): boolean {
  return operator === "&&" ? !left : operator === "||" ? Boolean(left) : left !== undefined && left !== null;
}

function withoutNegation(syntax: Syntax, condition: Expression): Expression {
  let core = skipParentheses(syntax, condition);
  while (syntax.is(core, "PrefixUnaryExpression") && syntax.operatorOf(core) === "!") {
    core = skipParentheses(syntax, core.operand);
  }
  return core;
}
