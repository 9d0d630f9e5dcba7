import type { Compiler } from "../compiler/compiler.ts";
import type { Expression, Node } from "../compiler/nodes.ts";
import { bindingOf, referencesTo } from "../compiler/scope.ts";
import {
  accessedName,
  accessOn,
  declaredName,
  dottedName,
  isAssignment,
  isFunction,
  isNullish,
  textOfName,
} from "../compiler/tree.ts";
import type { ParseCall } from "./parse-calls.ts";
import { callAt } from "./references.ts";
import { isWritten } from "./values.ts";
import { neverReturns } from "./verdicts.ts";
import { vocabulary } from "./words.ts";

/** The expression around a call that still has its value, once awaited. */
export function outcomeOf({ is }: Compiler, call: Expression): Expression {
  let outcome = call;
  while (is(outcome.parent, "ParenthesizedExpression", "AwaitExpression", "NonNullExpression", "SatisfiesExpression")) {
    outcome = outcome.parent;
  }
  return outcome;
}

/** The code that runs only when a parse has succeeded. */
export function successPathOf(compiler: Compiler, { call, shape }: Pick<ParseCall, "call" | "shape">): readonly Node[] {
  const { is } = compiler;
  const outcome = outcomeOf(compiler, call);
  const { parent } = outcome;
  const continued = continuationOf(compiler, outcome);
  if (continued) return [continued];
  if (shape === "throws") return pathAfter(compiler, outcome);
  // `attempt(text) ?? fail()`
  if (shape === "optional" && is(parent, "BinaryExpression") && neverReturns(compiler, parent.right))
    return pathAfter(compiler, parent);
  if (is(parent, "VariableDeclaration") && is(parent.name, "ObjectBindingPattern")) {
    return parent.name.elements.flatMap((element) => {
      const meaning = meaningOf(textOfName(compiler, element.propertyName) ?? declaredName(compiler, element) ?? "");
      const reads = meaning === undefined ? [] : referencesTo(compiler, element);
      return reads.flatMap((read) => pathWhen(compiler, read, meaning === true));
    });
  }
  return readsOfOutcome(compiler, outcome).flatMap((read) =>
    shape === "optional" ? pathWhen(compiler, read, true) : pathAfterTestOf(compiler, read),
  );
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
function pathAfterTestOf(compiler: Compiler, result: Expression): Node[] {
  const { is } = compiler;
  const { parent } = result;
  const access = accessOn(compiler, result);
  const when = (test: Expression, name: string | undefined, isInverted = false): Node[] => {
    const meaning = meaningOf(name ?? "");
    return meaning === undefined ? [] : pathWhen(compiler, test, meaning !== isInverted);
  };
  if (is(parent, "CallExpression")) return when(parent, accessedName(compiler, parent.expression));
  if (is(parent, "BinaryExpression")) {
    const operator = compiler.operatorOf(parent);
    if (operator === "in")
      return when(parent, textOfName(compiler, parent.left)?.replace(/^(?:ok|success|valid)$/, ""));
    return operator === "instanceof" && /error/i.test(parent.right.getText()) ? pathWhen(compiler, parent, false) : [];
  }
  const test = access?.parent;
  if (is(test, "SwitchStatement")) {
    const meaning = (clause: Node): boolean | undefined =>
      is(clause, "CaseClause") ? meaningOf(textOfName(compiler, clause.expression) ?? "") : undefined;
    const { clauses } = test.caseBlock;
    const failures = clauses.filter((clause) => meaning(clause) === false);
    const isFiltered =
      failures.length > 0 &&
      failures.every(({ statements }) => is(statements.at(-1), "ReturnStatement", "ThrowStatement"));
    return [...clauses.filter(meaning), ...(isFiltered ? statementsAfter(compiler, test) : [])];
  }
  if (is(test, "BinaryExpression") && is(test.right, "StringLiteral") && /^[!=]==?$/.test(compiler.operatorOf(test))) {
    return when(test, test.right.text, compiler.operatorOf(test).startsWith("!"));
  }
  return access ? when(callAt(compiler, access) ?? access, accessedName(compiler, access)) : [];
}

/** The code that runs only when `test` is truthy, or only when it is falsy. */
export function pathWhen(compiler: Compiler, test: Expression, isTruthy: boolean): Node[] {
  const { is } = compiler;
  const path: Node[] = [];
  let [node, wanted]: [Node, boolean] = [test, isTruthy];
  for (; ; node = node.parent) {
    const { parent } = node;
    if (is(parent, "ParenthesizedExpression")) continue;
    if (is(parent, "CallExpression") && dottedName(compiler, parent.expression) === "Boolean") continue;
    // A list of issues is never empty.
    if (is(parent, "PropertyAccessExpression") && parent.name.text === "length") continue;
    if (is(parent, "PrefixUnaryExpression") && compiler.operatorOf(parent) === "!") wanted = !wanted;
    else if (is(parent, "BinaryExpression")) {
      const operator = compiler.operatorOf(parent);
      const other = parent.left === node ? parent.right : parent.left;
      const isFalsy = is(other, "FalseKeyword") || isNullish(compiler, other);
      if (operator === (wanted ? "&&" : "||") || (operator === "??" && !wanted)) {
        if (parent.left === node) path.push(parent.right);
      } else if (/^[!=]==?$/.test(operator) && (isFalsy || is(other, "TrueKeyword"))) {
        wanted = wanted === (operator.startsWith("=") !== isFalsy);
      } else return path;
    } else break;
  }
  const { parent } = node;
  if (is(parent, "VariableDeclaration") && compiler.variableKindOf(parent) === "const") {
    const later = referencesTo(compiler, parent).filter(({ pos }) => pos >= parent.end);
    path.push(...later.flatMap((read) => pathWhen(compiler, read, wanted)));
  }
  if (is(parent, "ConditionalExpression") && parent.condition === node)
    path.push(wanted ? parent.whenTrue : parent.whenFalse);
  if (
    is(parent, "CallExpression") &&
    wanted &&
    /^(?:assert(?:\.ok)?|invariant)$/.test(dottedName(compiler, parent.expression) ?? "")
  ) {
    path.push(...pathAfter(compiler, parent));
  }
  if (is(parent, "IfStatement")) {
    const [taken, other] = wanted
      ? [parent.thenStatement, parent.elseStatement]
      : [parent.elseStatement, parent.thenStatement];
    path.push(
      ...(taken ? [taken] : []),
      ...(other && leaves(compiler, other) ? statementsAfter(compiler, chainOf(compiler, parent)) : []),
    );
  }
  return path;
}

/** The `if` that an `else if` belongs to, as far as every branch before it leaves. */
function chainOf(compiler: Compiler, statement: Node): Node {
  const { parent } = statement;
  const isLink = compiler.is(parent, "IfStatement") && parent.elseStatement === statement;
  return isLink && leaves(compiler, parent.thenStatement) ? chainOf(compiler, parent) : statement;
}

/** The statements that run only once an expression has been evaluated without throwing. */
function pathAfter(compiler: Compiler, expression: Expression): readonly Node[] {
  const { is } = compiler;
  let node: Node = expression;
  for (; !is(node.parent, "Block", "SourceFile", "CaseClause", "DefaultClause"); node = node.parent) {
    const { parent } = node;
    const isShortCircuit = is(parent, "BinaryExpression") && /&&|\|\||\?\?/.test(compiler.operatorOf(parent));
    const isBranch = is(
      parent,
      "ConditionalExpression",
      "IfStatement",
      "ForStatement",
      "ForOfStatement",
      "WhileStatement",
      "ClassDeclaration",
    );
    if (isShortCircuit || isBranch || isFunction(compiler, parent)) return [];
  }
  const attempt = node.parent.parent as Node | undefined;
  const isCaught = is(attempt, "TryStatement") && attempt.tryBlock === node.parent;
  const goesOn = isCaught && (!attempt.catchClause || leaves(compiler, attempt.catchClause.block));
  return [...statementsAfter(compiler, node), ...(goesOn ? statementsAfter(compiler, attempt) : [])];
}

function statementsAfter({ is }: Compiler, statement: Node): readonly Node[] {
  const { parent } = statement;
  const siblings: readonly Node[] = is(parent, "Block", "SourceFile", "CaseClause", "DefaultClause")
    ? parent.statements
    : [];
  // A function declaration is hoisted, and may run at any time.
  return siblings.filter((sibling) => sibling.pos >= statement.end && !is(sibling, "FunctionDeclaration"));
}

/** Whether control never reaches the end of a statement. */
function leaves(compiler: Compiler, statement: Node): boolean {
  const { is } = compiler;
  const last = is(statement, "Block") ? statement.statements.at(-1) : statement;
  if (is(last, "ReturnStatement", "ThrowStatement", "ContinueStatement", "BreakStatement")) return true;
  if (is(last, "IfStatement"))
    return [last.thenStatement, last.elseStatement].every((branch) => branch && leaves(compiler, branch));
  return is(last, "ExpressionStatement") && neverReturns(compiler, last.expression);
}
