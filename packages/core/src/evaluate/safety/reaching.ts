import type { Compiler } from "../../compiler/compiler.ts";
import type { Expression, Node } from "../../compiler/nodes.ts";
import { referencesTo } from "../../compiler/scope.ts";
import { contains, enclosingFunction, isFunction, unwrap } from "../../compiler/tree.ts";
import { ANY_TEXT, intersect, type TextSet } from "../../text/text-set.ts";
import { isWritten } from "../interpreter/uses.ts";
import { isNameOf, textAfterCall, textGiven } from "./checks.ts";
import type { Inquiry } from "./inquiry.ts";
import { textOf, textOfParameter } from "./values.ts";

const MOST_NESTING = 20;

/**
 * What a variable looks like where a node starts, or ends. It goes back over all that must have run on the way
 * there, gathering the checks that were passed, as far as the last thing that may have changed the variable.
 */
export function textOfVariable(
  inquiry: Inquiry,
  variable: Node,
  at: Node,
  when: "before" | "after" = "before",
): TextSet {
  const { compiler } = inquiry;
  const { is } = compiler;
  const writes = referencesTo(compiler, variable).filter((use) => isWritten(compiler, use));
  const owner = enclosingFunction(compiler, variable);
  const isChanging = writes.length > 0 || compiler.variableKindOf(variable) === "var";
  const isElsewhere = (node: Node): boolean => enclosingFunction(compiler, node) !== owner;
  if (compiler.variableKindOf(variable) === "var" || (isChanging && (!owner || [at, ...writes].some(isElsewhere))))
    return ANY_TEXT;
  const changes = (node: Node): boolean => writes.some((write) => contains(node, write));

  const known: TextSet[] = [];
  for (let node = at; node !== owner && !is(node, "SourceFile"); node = node.parent) {
    const { parent } = node;
    // A declaration is hoisted, so what stands above it need not have run.
    if (is(node, "FunctionDeclaration")) break;
    if (is(parent, "Block", "CaseClause", "DefaultClause")) {
      const earlier = parent.statements.filter(
        (other) => other.end <= (node === at && when === "after" ? node.end : node.pos),
      );
      for (const statement of earlier.reverse()) {
        if (changes(statement)) return both(...known, textAssignedBy(inquiry, statement, variable));
        known.push(textAfter(inquiry, statement, variable));
      }
      continue;
    }
    const isLoop = is(parent, "ForStatement", "ForOfStatement", "ForInStatement", "WhileStatement", "DoStatement");
    const mayHaveChanged = (write: Node): boolean =>
      contains(parent, write) && (isLoop || (write.end <= node.pos && !isTargetOf(compiler, parent, write)));
    if (writes.some(mayHaveChanged)) return both(...known);
    const guard = guardOf(compiler, node);
    if (guard) known.push(textGiven(inquiry, guard.condition, guard.truth, variable));
  }
  return both(...known, textAtStart(inquiry, variable));
}

/** In `text = f(text)` the right side runs before the write. */
function isTargetOf(compiler: Compiler, assignment: Node, write: Node): boolean {
  return compiler.is(assignment, "BinaryExpression") && assignment.left === write;
}

function textAtStart(inquiry: Inquiry, variable: Node): TextSet {
  const { is } = inquiry.compiler;
  if (is(variable, "Parameter")) return textOfParameter(inquiry, variable);
  const given = inquiry.given.get(variable);
  if (given) return given;
  const mayChangeElsewhere =
    inquiry.compiler.variableKindOf(variable) !== "const" && inquiry.compiler.hasModifier(variable, "export");
  return is(variable, "VariableDeclaration") && variable.initializer && !mayChangeElsewhere
    ? textOf(inquiry, variable.initializer)
    : ANY_TEXT;
}

function textAssignedBy(inquiry: Inquiry, statement: Node, variable: Node): TextSet {
  const { compiler } = inquiry;
  const assignment = compiler.is(statement, "ExpressionStatement") ? statement.expression : undefined;
  const isPlain = compiler.is(assignment, "BinaryExpression") && compiler.operatorOf(assignment) === "=";
  return isPlain && isNameOf(compiler, assignment.left, variable) ? textOf(inquiry, assignment.right) : ANY_TEXT;
}

/** The condition under which a node's parent lets it run. */
function guardOf(compiler: Compiler, node: Node): { condition: Expression; truth: boolean } | undefined {
  const { is } = compiler;
  const { parent } = node;
  if (is(parent, "IfStatement") && node !== parent.expression)
    return { condition: parent.expression, truth: node === parent.thenStatement };
  if (is(parent, "ConditionalExpression") && node !== parent.condition)
    return { condition: parent.condition, truth: node === parent.whenTrue };
  if (!is(parent, "BinaryExpression") || node !== parent.right) return undefined;
  const operator = compiler.operatorOf(parent);
  return operator === "&&" || operator === "||" ? { condition: parent.left, truth: operator === "&&" } : undefined;
}

/** What a variable looks like, given that a statement that does not change it ran to its end. */
function textAfter(inquiry: Inquiry, statement: Node, variable: Node): TextSet {
  const { compiler } = inquiry;
  const { is } = compiler;
  if (is(statement, "ExpressionStatement")) {
    const call = unwrap(compiler, statement.expression);
    return is(call, "CallExpression") && !call.questionDotToken ? textAfterCall(inquiry, call, variable) : ANY_TEXT;
  }
  if (!is(statement, "IfStatement")) return ANY_TEXT;
  const { expression, thenStatement, elseStatement } = statement;
  return inquiry.ask(() => {
    if (alwaysLeaves(compiler, thenStatement)) {
      return both(
        textGiven(inquiry, expression, false, variable),
        elseStatement ? textAfter(inquiry, elseStatement, variable) : ANY_TEXT,
      );
    }
    return elseStatement && alwaysLeaves(compiler, elseStatement)
      ? textGiven(inquiry, expression, true, variable)
      : ANY_TEXT;
  });
}

/** Whether control never reaches the end of a statement. */
export function alwaysLeaves(compiler: Compiler, statement: Node, depth = 0): boolean {
  const { is } = compiler;
  const leaves = (inner: Node | undefined): boolean =>
    !!inner && depth < MOST_NESTING && alwaysLeaves(compiler, inner, depth + 1);
  if (is(statement, "Block")) return leaves(statement.statements.findLast((inner) => !isFunction(compiler, inner)));
  if (is(statement, "IfStatement")) return leaves(statement.thenStatement) && leaves(statement.elseStatement);
  if (is(statement, "ExpressionStatement") && is(statement.expression, "CallExpression")) {
    return compiler.kindOfType(compiler.typeOf(statement.expression)) === "never";
  }
  return is(statement, "ThrowStatement", "ReturnStatement", "ContinueStatement", "BreakStatement");
}

const both = (...sets: TextSet[]): TextSet => intersect(sets);
