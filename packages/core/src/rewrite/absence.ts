import type { Compiler } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import { bindingOf } from "../syntax/scope.ts";
import { dottedName, isNullish, someNode, unwrap } from "../syntax/tree.ts";
import type { Validator } from "../validators/validators.ts";

export type Absence = "undefined" | "null";

interface Trial {
  readonly compiler: Compiler;
  readonly isSubject: (node: Node) => boolean;
  readonly absence: Absence;
}

/** Whether a validator lets `undefined` or `null` through, as its guard must then say. `undefined`: cannot tell. */
export function accepts(
  compiler: Compiler,
  { fn, subject, verdict }: Validator,
  absence: Absence,
): boolean | undefined {
  const { is } = compiler;
  const isSubject = (node: Node): boolean => is(node, "Identifier") && bindingOf(compiler, node) === subject;
  const trial = { compiler, isSubject, absence };
  const answers = verdict === "boolean" || verdict === "predicate";
  if (!is(fn.body, "Block")) return answers && fn.body ? truthOf(trial, fn.body) : undefined;
  const pending: Node[] = [fn.body];
  for (let statement = pending.pop(); statement; statement = pending.pop()) {
    if (is(statement, "Block")) pending.push(...statement.statements.toReversed());
    else if (is(statement, "ThrowStatement")) return false;
    else if (is(statement, "ReturnStatement")) {
      return answers && statement.expression ? truthOf(trial, statement.expression) : !answers;
    } else if (is(statement, "IfStatement")) {
      const truth = truthOf(trial, statement.expression);
      if (truth === undefined) return undefined;
      const branch = truth ? statement.thenStatement : statement.elseStatement;
      if (branch) pending.push(branch);
    } else if (!is(statement, "VariableStatement") && someNode(statement, isSubject)) return undefined;
  }
  return !answers;
}

function truthOf(trial: Trial, expression: Expression): boolean | undefined {
  const { compiler, isSubject } = trial;
  const { is } = compiler;
  // Long chains of `&&` and `||` lean left.
  const rights: { isAnd: boolean; operand: Expression }[] = [];
  let first = unwrap(compiler, expression);
  while (is(first, "BinaryExpression") && /^(?:&&|\|\|)$/.test(compiler.operatorOf(first))) {
    rights.push({ isAnd: compiler.operatorOf(first) === "&&", operand: first.right });
    first = unwrap(compiler, first.left);
  }
  let truth: boolean | undefined;
  if (is(first, "TrueKeyword", "FalseKeyword")) truth = is(first, "TrueKeyword");
  else if (isSubject(first) || (first.getText().includes("?.") && isChainOnSubject(trial, first))) truth = false;
  else if (is(first, "BinaryExpression")) truth = compare(trial, first.left, compiler.operatorOf(first), first.right);
  else if (is(first, "PrefixUnaryExpression") && compiler.operatorOf(first) === "!") {
    const inner = truthOf(trial, first.operand);
    truth = inner === undefined ? undefined : !inner;
  } else if (is(first, "CallExpression") && first.arguments[0]) {
    const isTest = /^(?:Boolean|Array\.isArray|Number\.is(?:Safe)?(?:Integer|Finite))$/.test(
      dottedName(compiler, first.expression) ?? "",
    );
    truth = isTest && truthOf(trial, first.arguments[0]) === false ? false : undefined;
  }
  for (const { isAnd, operand } of rights.reverse()) {
    if (truth === !isAnd) continue;
    const right = truthOf(trial, operand);
    truth = truth === isAnd || right === !isAnd ? right : undefined;
  }
  return truth;
}

function isChainOnSubject({ compiler, isSubject }: Trial, chain: Expression): boolean {
  let root = chain;
  while (compiler.is(root, "CallExpression", "PropertyAccessExpression")) root = root.expression;
  return isSubject(root);
}

function compare(trial: Trial, left: Expression, operator: string, right: Expression): boolean | undefined {
  const { compiler, isSubject, absence } = trial;
  if (!/^[!=]==?$/.test(operator)) return undefined;
  const outcome = (isEqual: boolean): boolean => isEqual === operator.startsWith("=");
  for (const [one, other] of [
    [left, right],
    [right, left],
  ] as const) {
    if (compiler.is(one, "TypeOfExpression") && isSubject(one.expression) && compiler.is(other, "StringLiteral")) {
      return outcome(other.text === (absence === "null" ? "object" : "undefined"));
    }
    if (!isSubject(one)) continue;
    if (isNullish(compiler, other)) return outcome(operator.length === 2 || other.getText() === absence);
    if (compiler.is(other, "StringLiteral", "NumericLiteral")) return outcome(false);
  }
  return undefined;
}
