import type { Syntax } from "../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../engine/nodes.ts";
import { isFunction } from "../syntax/tree.ts";
import { ExpressionWalker } from "./expression-walker.ts";
import { joinOf, NOWHERE, testOf, type Join, type Point } from "./points.ts";
import { runsApart } from "./variables.ts";

/** A `return`, or the end of a function. */
export interface Exit {
  readonly point: Point;
  readonly result: Expression | undefined;
}

export interface Graph {
  readonly start: Point;
  readonly starts: ReadonlyMap<Node, Point>;
  readonly ends: ReadonlyMap<Node, Point>;
  readonly operandsRun: ReadonlyMap<Node, Point>;
  readonly exits: readonly Exit[];
  readonly when: (expression: Expression, isTruthy: boolean) => Point;
}

export function buildGraph(syntax: Syntax, runner: Node): Graph {
  return new StatementWalker(syntax, runner).build();
}

const LOOPS = ["ForStatement", "ForOfStatement", "ForInStatement", "WhileStatement", "DoStatement"] as const;
type Loop = NodeOf<(typeof LOOPS)[number]>;

export function isLoop({ is }: Syntax, node: Node): node is Loop {
  return is(node, ...LOOPS);
}

/** A statement that a `break` or a `continue` may lead to, or lead out of. */
interface Frame {
  readonly statement: Node;
  readonly breaks: Point[];
  readonly continues: Point[];
}

class StatementWalker extends ExpressionWalker {
  readonly exits: Exit[] = [];
  #frames: Frame[] = [];

  build(): Graph {
    const { runner, syntax } = this;
    if (!isFunction(syntax, runner)) this.visitChildren(runner);
    else if (runner.body) {
      for (const parameter of runner.parameters) this.visit(parameter);
      this.visit(runner.body);
      this.exits.push({ point: this.current, result: syntax.is(runner.body, "Block") ? undefined : runner.body });
    }
    return this;
  }

  protected override visitOther(node: Node): void {
    const { syntax } = this;
    const { is } = syntax;
    if (runsApart(syntax, node)) return;
    if (is(node, "IfStatement")) this.#visitIf(node);
    else if (isLoop(syntax, node)) this.#visitLoop(node);
    else if (is(node, "SwitchStatement")) this.#visitSwitch(node);
    else if (is(node, "TryStatement")) this.#visitTry(node);
    else if (is(node, "LabeledStatement")) this.#within(node, () => this.visit(node.statement));
    else if (is(node, "BreakStatement", "ContinueStatement")) this.#jump(node);
    else {
      this.visitChildren(node);
      if (is(node, "ReturnStatement")) this.exits.push({ point: this.current, result: node.expression });
      if (is(node, "ReturnStatement", "ThrowStatement")) this.current = NOWHERE;
    }
  }

  /** A chain of `else if` is walked in a loop, since it may be longer than the call stack is deep. */
  #visitIf(first: NodeOf<"IfStatement">): void {
    const links: (readonly [Node, Point])[] = [];
    let link: Node | undefined = first;
    for (; this.syntax.is(link, "IfStatement"); link = link.elseStatement) {
      this.starts.set(link, this.current);
      this.visit(link.expression);
      this.current = this.when(link.expression, true);
      this.visit(link.thenStatement);
      links.push([link, this.current]);
      this.current = this.when(link.expression, false);
    }
    this.visit(link);
    const ends = [this.current];
    for (const [statement, end] of links.reverse()) {
      this.current = joinOf([end, this.current]);
      this.ends.set(statement, this.current);
      ends.push(end);
    }
    this.current = joinOf(ends);
  }

  #visitLoop(loop: Loop): void {
    const { is } = this.syntax;
    if (is(loop, "ForStatement")) this.visit(loop.initializer);
    if (is(loop, "ForOfStatement", "ForInStatement")) this.visit(loop.expression);
    const head: Join = { kind: "join", ways: [this.current], loop };
    if (this.current !== NOWHERE) this.current = head;
    this.#within(loop, ({ breaks, continues }) => {
      const test = (condition: Expression | undefined): void => {
        if (!condition) return;
        this.visit(condition);
        breaks.push(this.when(condition, false));
        this.current = this.when(condition, true);
      };
      if (is(loop, "ForOfStatement", "ForInStatement")) {
        breaks.push(this.current);
        this.visit(loop.initializer);
        this.finish(loop.initializer);
      } else if (!is(loop, "DoStatement")) test(is(loop, "ForStatement") ? loop.condition : loop.expression);
      this.visit(loop.statement);
      this.current = joinOf([this.current, ...continues]);
      if (is(loop, "DoStatement")) test(loop.expression);
      if (is(loop, "ForStatement")) this.visit(loop.incrementor);
      head.ways.push(this.current);
      this.current = NOWHERE;
    });
  }

  #visitSwitch(statement: NodeOf<"SwitchStatement">): void {
    this.visit(statement.expression);
    const { clauses } = statement.caseBlock;
    const matches = clauses.map((clause) => {
      if (!this.syntax.is(clause, "CaseClause")) return undefined;
      this.visit(clause.expression);
      const match = testOf(this.current, { kind: "case", clause, holds: true });
      this.current = testOf(this.current, { kind: "case", clause, holds: false });
      return match;
    });
    const unmatched = this.current;
    this.current = NOWHERE;
    this.#within(statement, ({ breaks }) => {
      if (!matches.includes(undefined)) breaks.push(unmatched);
      for (const [index, clause] of clauses.entries()) {
        this.current = joinOf([this.current, matches[index] ?? unmatched]);
        this.starts.set(clause, this.current);
        for (const inner of clause.statements) this.visit(inner);
        this.ends.set(clause, this.current);
      }
    });
  }

  #visitTry(statement: NodeOf<"TryStatement">): void {
    const { tryBlock, catchClause, finallyBlock } = statement;
    const [entry, firstDone] = [this.current, this.allDone.length];
    const thrown = (): Point => joinOf([entry, ...this.allDone.slice(firstDone)], true);
    this.#within(statement, () => {
      this.visit(tryBlock);
      if (!catchClause) return;
      const passed = this.current;
      this.current = thrown();
      this.visit(catchClause);
      this.current = joinOf([passed, this.current]);
    });
    if (!finallyBlock) return;
    // What follows is reached only when nothing was thrown, so the block is walked for that case and then for all.
    const anyhow = thrown();
    this.visit(finallyBlock);
    const passed = this.current;
    this.current = anyhow;
    this.visit(finallyBlock);
    this.current = passed;
  }

  #within(statement: Node, walk: (frame: Frame) => void): void {
    const frame: Frame = { statement, breaks: [], continues: [] };
    this.#frames.push(frame);
    walk(frame);
    this.#frames.pop();
    this.current = joinOf([this.current, ...frame.breaks]);
  }

  #jump(jump: NodeOf<"BreakStatement" | "ContinueStatement">): void {
    const frames = this.#frames;
    const index = frames.findLastIndex(({ statement }) => this.#isTarget(statement, jump));
    // Each `finally` on the way runs first.
    for (let depth = frames.length - 1; depth > index; depth--) {
      const statement = frames[depth]?.statement;
      this.#frames = frames.slice(0, depth);
      if (this.syntax.is(statement, "TryStatement")) this.visit(statement.finallyBlock);
    }
    this.#frames = frames;
    frames[index]?.[this.syntax.is(jump, "BreakStatement") ? "breaks" : "continues"].push(this.current);
    this.current = NOWHERE;
  }

  #isTarget(statement: Node, jump: NodeOf<"BreakStatement" | "ContinueStatement">): boolean {
    const { is } = this.syntax;
    const isBreak = is(jump, "BreakStatement");
    if (!jump.label) return isLoop(this.syntax, statement) || (isBreak && is(statement, "SwitchStatement"));
    if (isBreak) return is(statement, "LabeledStatement") && statement.label.text === jump.label.text;
    for (let holder = statement.parent; is(holder, "LabeledStatement"); holder = holder.parent) {
      if (holder.label.text === jump.label.text) return isLoop(this.syntax, statement);
    }
    return false;
  }
}
