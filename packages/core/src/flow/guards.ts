import type { Compiler } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, Node, NodeOf, SourceFile } from "../compiler/nodes.ts";
import { bindingOf } from "../compiler/scope.ts";
import { dottedName, rootOf, unwrap } from "../compiler/tree.ts";
import { literalTextOf } from "./constants.ts";
import type { Flow } from "./flow.ts";
import { append } from "./lists.ts";
import { HARMLESS, type Value } from "./value.ts";
import { variableOf } from "./writes.ts";

/** The part of the code in which a test has held a name to constants, or to a number. */
interface Guarded {
  readonly test: Node;
  readonly pos: number;
  readonly end: number;
}

/** Whether a test has narrowed a name to constants or a number. The checker narrows no `any` in that way. */
export function isGuarded(compiler: Compiler, node: Node): boolean {
  const name = compiler.is(node, "Identifier", "PropertyAccessExpression") ? dottedName(compiler, node) : undefined;
  const tests = name === undefined ? undefined : testsIn(compiler, node.getSourceFile()).get(name);
  if (name === undefined || !tests) return false;
  const binding = bindingOfRoot(compiler, node as Expression);
  if (!binding) return false;
  const { writes } = variableOf(compiler, binding);
  return tests.some((subject) =>
    guardedBy(compiler, subject).some(
      ({ test, pos, end }) =>
        pos <= node.pos &&
        node.end <= end &&
        bindingOfRoot(compiler, subject) === binding &&
        !writes.some((write) => write.form === "assignment" && write.node.end > test.pos),
    ),
  );
}

function bindingOfRoot(compiler: Compiler, expression: Expression): Node | undefined {
  const root = rootOf(compiler, expression);
  return compiler.is(root, "Identifier") ? bindingOf(compiler, root) : undefined;
}

/** For each dotted name, the places where it is compared with a constant. */
const testsIn = memoized((compiler: Compiler, file: SourceFile): ReadonlyMap<string, readonly Expression[]> => {
  const tests = new Map<string, Expression[]>();
  for (const node of compiler.nodesOf(file, "BinaryExpression", "SwitchStatement")) {
    const subject = compiler.is(node, "SwitchStatement") ? node.expression : comparedBy(compiler, node);
    const name = subject && dottedName(compiler, subject);
    if (subject && name !== undefined) append(tests, name, subject);
  }
  return tests;
});

/** The `a` of `a === "b"` and of `typeof a === "number"`, or of their opposites. */
function comparedBy(compiler: Compiler, comparison: NodeOf<"BinaryExpression">): Expression | undefined {
  if (!/^[=!]==?$/.test(compiler.operatorOf(comparison))) return undefined;
  const { left, right } = comparison;
  const [subject, other] = literalTextOf(compiler, right) === undefined ? [right, left] : [left, right];
  const text = literalTextOf(compiler, other);
  if (text === undefined) return undefined;
  if (!compiler.is(subject, "TypeOfExpression")) return subject;
  return ["number", "bigint", "boolean"].includes(text) ? subject.expression : undefined;
}

const guardedBy = memoized((compiler: Compiler, subject: Expression): Guarded[] => {
  const { is } = compiler;
  if (is(subject.parent, "SwitchStatement")) return casesOf(compiler, subject.parent);
  const name = dottedName(compiler, subject);
  const found: Guarded[] = [];
  const add = (test: Expression, outcome: boolean, range: Omit<Guarded, "test"> | undefined): void => {
    if (range && narrows(compiler, test, outcome, name)) found.push({ test, pos: range.pos, end: range.end });
  };
  for (let test: Expression = subject; ; test = test.parent) {
    const { parent } = test;
    if (is(parent, "ConditionalExpression") && parent.condition === test) {
      add(test, true, parent.whenTrue);
      add(test, false, parent.whenFalse);
    } else if (is(parent, "IfStatement")) {
      add(test, true, parent.thenStatement);
      add(test, false, parent.elseStatement);
      const isInBlock = is(parent.parent, "Block", "SourceFile");
      if (isInBlock && exits(compiler, parent.thenStatement))
        add(test, false, { pos: parent.end, end: parent.parent.end });
    } else if (is(parent, "BinaryExpression") && parent.left === test) {
      const operator = compiler.operatorOf(parent);
      if (operator === "&&" || operator === "||") add(test, operator === "&&", parent.right);
    }
    if (!is(test.parent, "BinaryExpression", "ParenthesizedExpression", "PrefixUnaryExpression", "TypeOfExpression"))
      return found;
  }
});

/** Whether a test with that outcome leaves the name nothing but constants or a number. */
function narrows(
  compiler: Compiler,
  written: Expression,
  outcome: boolean,
  name: string | undefined,
  depth = 0,
): boolean {
  const test = unwrap(compiler, written);
  if (depth > DEEPEST_TEST) return false;
  if (compiler.is(test, "PrefixUnaryExpression")) {
    return compiler.operatorOf(test) === "!" && narrows(compiler, test.operand, !outcome, name, depth + 1);
  }
  if (!compiler.is(test, "BinaryExpression")) return false;
  const operator = compiler.operatorOf(test);
  if (operator === "&&" || operator === "||") {
    const holds = (side: Expression): boolean => narrows(compiler, side, outcome, name, depth + 1);
    return (operator === "&&") === outcome ? [test.left, test.right].some(holds) : [test.left, test.right].every(holds);
  }
  const subject = comparedBy(compiler, test);
  return subject !== undefined && dottedName(compiler, subject) === name && operator.startsWith("=") === outcome;
}

const DEEPEST_TEST = 32;

/** The clauses of a `switch` that only constant labels lead to. */
function casesOf(compiler: Compiler, { expression: test, caseBlock }: NodeOf<"SwitchStatement">): Guarded[] {
  let isOpen = false;
  return caseBlock.clauses.flatMap((clause) => {
    isOpen ||= !compiler.is(clause, "CaseClause") || literalTextOf(compiler, clause.expression) === undefined;
    const guarded = isOpen ? [] : [{ test, pos: clause.pos, end: clause.end }];
    isOpen &&= !clause.statements.some((statement) => exits(compiler, statement));
    return guarded;
  });
}

function exits(compiler: Compiler, statement: Node | undefined): boolean {
  if (compiler.is(statement, "Block")) return exits(compiler, statement.statements.at(-1));
  return compiler.is(statement, "ReturnStatement", "ThrowStatement", "BreakStatement", "ContinueStatement");
}

/** What is left of the value of a name or a property, given the tests that it has passed. */
export function checkedValue(flow: Flow, node: Expression, value: Value): Value {
  return isGuarded(flow.compiler, node) ? HARMLESS : value;
}
