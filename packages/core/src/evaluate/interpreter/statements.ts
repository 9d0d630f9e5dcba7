import type { Node, NodeOf } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { iterable } from "../builtins/native.ts";
import { childScope, findScope, giveUp, Thrown, type Machine, type Scope } from "../machine.ts";
import type { RuntimeValue } from "../values.ts";
import { decide } from "./conditions.ts";
import { descend, evaluate } from "./expressions.ts";
import { bind, evaluateResult } from "./functions.ts";
import { applyBinary } from "./operators.ts";

/** How a statement leaves, when not by reaching its end. */
type Jump = { readonly kind: "return" | "break" | "continue"; readonly value?: RuntimeValue } | undefined;

export function execute(machine: Machine, node: Node, scope: Scope): Jump {
  return descend(machine, node, () => executeStatement(machine, node, scope));
}

function executeAll(machine: Machine, statements: readonly Node[], scope: Scope): Jump {
  for (const statement of statements) {
    const jump = execute(machine, statement, scope);
    if (jump) return jump;
  }
  return undefined;
}

function executeStatement(machine: Machine, node: Node, scope: Scope): Jump {
  const { is } = machine.compiler;
  if (is(node, "Block")) return executeAll(machine, node.statements, childScope(machine, scope));
  if (is(node, "ExpressionStatement")) return void evaluate(machine, node.expression, scope);
  if (is(node, "VariableStatement")) return void declare(machine, node.declarationList, scope);
  if (is(node, "ReturnStatement")) {
    return { kind: "return", value: node.expression && evaluateResult(machine, node.expression, scope) };
  }
  if (is(node, "IfStatement")) {
    const branch = decide(machine, node.expression, scope) ? node.thenStatement : node.elseStatement;
    return branch && execute(machine, branch, scope);
  }
  if (is(node, "ThrowStatement")) {
    const check = machine.lastCheck ?? node;
    // However the error is built, the statement throws; its value matters only to a `catch`.
    throw new Thrown(machine.tries > 0 ? evaluate(machine, node.expression, scope) : undefined, check);
  }
  if (is(node, "BreakStatement", "ContinueStatement")) {
    return node.label ? giveUp() : { kind: is(node, "BreakStatement") ? "break" : "continue" };
  }
  if (is(node, "ForStatement", "WhileStatement", "DoStatement")) return executeLoop(machine, node, scope);
  if (is(node, "ForOfStatement")) return executeForOf(machine, node, scope);
  if (is(node, "SwitchStatement")) return executeSwitch(machine, node, scope);
  if (is(node, "TryStatement")) return executeTry(machine, node, scope);
  const isInert = is(node, "FunctionDeclaration", "EmptyStatement", "TypeAliasDeclaration", "InterfaceDeclaration");
  return isInert ? undefined : giveUp();
}

function declare(machine: Machine, list: NodeOf<"VariableDeclarationList">, scope: Scope): void {
  const { compiler } = machine;
  const start = list.getStart();
  if (/^(?:using|await)/.test(list.getSourceFile().text.slice(start, start + "using".length))) giveUp();
  for (const variable of list.declarations) {
    const value = variable.initializer && evaluate(machine, variable.initializer, scope);
    if (compiler.variableKindOf(variable) !== "var") {
      bind(machine, variable, value, scope);
      continue;
    }
    // A `var` belongs to its function, and declaring it again leaves it as it is.
    const binding = compiler.is(variable.name, "Identifier") ? bindingOf(compiler, variable.name) : undefined;
    const { variables } = findScope(scope, ({ call }) => call !== undefined) ?? giveUp();
    if (!binding) giveUp();
    if (variable.initializer || !variables.has(binding)) variables.set(binding, value);
  }
}

function executeLoop(
  machine: Machine,
  node: NodeOf<"ForStatement" | "WhileStatement" | "DoStatement">,
  outer: Scope,
): Jump {
  const { is } = machine.compiler;
  const { initializer, condition, incrementor } = is(node, "ForStatement")
    ? node
    : { initializer: undefined, condition: node.expression, incrementor: undefined };
  let scope = childScope(machine, outer);
  if (is(initializer, "VariableDeclarationList")) declare(machine, initializer, scope);
  else if (initializer) evaluate(machine, initializer, scope);
  for (let isDue = is(node, "DoStatement"); isDue || !condition || evaluate(machine, condition, scope); isDue = false) {
    const jump = execute(machine, node.statement, scope);
    if (jump && jump.kind !== "continue") return endOfBreak(jump);
    // Each round has its own copy of the loop's variables, which closures can tell.
    scope = { ...scope, variables: new Map(scope.variables) };
    if (incrementor) evaluate(machine, incrementor, scope);
  }
  return undefined;
}

function executeForOf(machine: Machine, node: NodeOf<"ForOfStatement">, outer: Scope): Jump {
  const { compiler } = machine;
  const [variable] = compiler.is(node.initializer, "VariableDeclarationList") ? node.initializer.declarations : [];
  if (!variable || node.awaitModifier || compiler.variableKindOf(variable) === "var") return giveUp();
  const source = evaluate(machine, node.expression, outer);
  // Collections are walked live, since the body may add to them.
  for (const item of iterable(source)) {
    const scope = childScope(machine, outer);
    bind(machine, variable, item, scope);
    const jump = execute(machine, node.statement, scope);
    if (jump && jump.kind !== "continue") return endOfBreak(jump);
  }
  return undefined;
}

function executeSwitch(machine: Machine, node: NodeOf<"SwitchStatement">, outer: Scope): Jump {
  const { is } = machine.compiler;
  const subject = decide(machine, node.expression, outer);
  const scope = childScope(machine, outer);
  const { clauses } = node.caseBlock;
  machine.hasChecked = true;
  const matching = clauses.findIndex(
    (clause) =>
      is(clause, "CaseClause") && applyBinary(machine, "===", subject, evaluate(machine, clause.expression, scope)),
  );
  const first = matching >= 0 ? matching : clauses.findIndex((clause) => is(clause, "DefaultClause"));
  const statements = first < 0 ? [] : clauses.slice(first).flatMap((clause) => [...clause.statements]);
  return endOfBreak(executeAll(machine, statements, scope));
}

function endOfBreak(jump: Jump): Jump {
  return jump?.kind === "break" ? undefined : jump;
}

function executeTry(
  machine: Machine,
  { tryBlock, catchClause, finallyBlock }: NodeOf<"TryStatement">,
  outer: Scope,
): Jump {
  const attempt = (block: Node, scope: Scope): Jump | Thrown => {
    machine.tries++;
    try {
      return execute(machine, block, scope);
    } catch (error) {
      if (error instanceof Thrown) return error;
      throw error;
    } finally {
      machine.tries--;
    }
  };
  let outcome = attempt(tryBlock, outer);
  if (outcome instanceof Thrown && catchClause) {
    const scope = childScope(machine, outer);
    machine.lastCheck = outcome.at;
    if (catchClause.variableDeclaration) bind(machine, catchClause.variableDeclaration, outcome.value, scope);
    outcome = finallyBlock ? attempt(catchClause.block, scope) : execute(machine, catchClause.block, scope);
  }
  outcome = (finallyBlock && execute(machine, finallyBlock, outer)) ?? outcome;
  if (outcome instanceof Thrown) throw outcome;
  return outcome;
}
