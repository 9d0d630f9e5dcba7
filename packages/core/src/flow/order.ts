import type { Compiler } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Node, NodeOf } from "../compiler/nodes.ts";
import { contains, enclosingFunction, findAncestor, isFunction, walk } from "../compiler/tree.ts";
import { ask, type Flow } from "./flow.ts";
import { join, joinAll, NOTHING, type Value } from "./value.ts";
import { valueOnEntry, valueWritten } from "./variables.ts";
import { isBoundOnEntry, rootDeclarationOf, type Variable, type Write } from "./writes.ts";

/** A variable at one place in the code. */
interface Point {
  readonly variable: Variable;
  readonly node: Node;
}

const pointOf = memoized((variable: Variable, node: Node): Point => ({ variable, node }));

const LOOPS = ["ForStatement", "ForOfStatement", "ForInStatement", "WhileStatement", "DoStatement"] as const;
type Loop = NodeOf<(typeof LOOPS)[number]>;

/** What a variable may hold where a node starts to run. */
export function valueBefore(flow: Flow, variable: Variable, node: Node): Value {
  const [first, second] = variable.writes;
  if (!first) return ask(flow, valueOnEntry, variable);
  if (!second && first.form === "declaration") return ask(flow, valueWritten, first);
  return join(
    ask(flow, before, pointOf(variable, node)),
    ask(flow, writtenByClosures, pointOf(variable, runnerOf(flow.compiler, node))),
  );
}

/** What a variable may hold at any time, which is all that another file or a later call can count on. */
export function valueEver(flow: Flow, variable: Variable): Value {
  const written = variable.writes.map((write) => ask(flow, valueWritten, write));
  return joinAll([ask(flow, valueOnEntry, variable), ...written]);
}

/** A function may run at any time, so what it writes may be seen from everywhere else. */
function writtenByClosures(flow: Flow, { variable, node: reader }: Point): Value {
  const { compiler } = flow;
  const home = homeOf(compiler, variable);
  const writes = variable.writes.filter((write) => ![home, reader].includes(runnerOf(compiler, write.node)));
  return joinAll(writes.map((write) => ask(flow, valueWritten, write)));
}

function runnerOf(compiler: Compiler, node: Node): Node {
  return enclosingFunction(compiler, node) ?? node.getSourceFile();
}

function homeOf(compiler: Compiler, { declaration }: Variable): Node {
  const isVariable = compiler.is(declaration, "VariableDeclaration", "BindingElement", "Parameter");
  return isVariable ? runnerOf(compiler, declaration) : declaration;
}

function before(flow: Flow, { variable, node }: Point): Value {
  const { compiler } = flow;
  const { is } = compiler;
  const { parent } = node;
  const start = (at: Node): Value => ask(flow, before, pointOf(variable, at));
  const end = (at: Node): Value => ask(flow, after, pointOf(variable, at));

  if (is(node, "SourceFile") || node === scopeEnteredBy(compiler, variable)) return ask(flow, valueOnEntry, variable);
  if (isFunction(compiler, parent) && parent !== homeOf(compiler, variable)) {
    if (!is(parent, "ArrowFunction", "FunctionExpression")) return valueEver(flow, variable);
    return join(start(parent), writtenIn(flow, variable, { pos: parent.pos, end: Infinity }));
  }
  if (is(parent, "Block", "SourceFile", "ModuleBlock", "CaseClause", "DefaultClause")) {
    const last = writesIn(variable, { pos: parent.pos, end: node.pos }, 1)[0];
    const statement =
      last && [last.node, findAncestor(last.node, (at) => at.parent === parent)].find((at) => at?.parent === parent);
    return statement ? end(statement) : start(parent);
  }
  if (is(parent, "CaseBlock")) {
    const previous = parent.clauses[parent.clauses.indexOf(node as NodeOf<"CaseClause">) - 1];
    return join(start(parent), previous ? end(previous) : NOTHING);
  }
  if (is(parent, ...LOOPS) && !runsOnce(compiler, parent, node)) return ask(flow, atTurn, pointOf(variable, parent));
  // The other branch has not run.
  const isBranch = is(parent, "IfStatement") && node !== parent.expression;
  if (isBranch) return end(parent.expression);
  return join(start(parent), writtenIn(flow, variable, { pos: parent.pos, end: node.pos }));
}

function scopeEnteredBy(compiler: Compiler, variable: Variable): Node | undefined {
  if (!isBoundOnEntry(compiler, variable.declaration)) return homeOf(compiler, variable);
  const { parent } = rootDeclarationOf(compiler, variable.declaration);
  return compiler.is(parent, "CatchClause") ? parent : homeOf(compiler, variable);
}

function runsOnce({ is }: Compiler, loop: Loop, part: Node): boolean {
  return is(loop, "ForStatement")
    ? part === loop.initializer
    : is(loop, "ForOfStatement", "ForInStatement") && part === loop.expression;
}

/** What a variable may hold as a turn of a loop starts. */
function atTurn(flow: Flow, { variable, node }: Point): Value {
  const loop = node as Loop;
  const entering = ask(flow, before, pointOf(variable, loop));
  if (writesIn(variable, loop, 1).length === 0) return entering;
  const head = flow.compiler.is(loop, "DoStatement") ? loop.expression : { pos: loop.pos, end: loop.statement.pos };
  const isRebound =
    flow.compiler.is(loop, "ForOfStatement", "ForInStatement") && writesIn(variable, loop.initializer, 1).length > 0;
  if (isRebound) return writtenIn(flow, variable, head);
  const turned = ask(flow, after, pointOf(variable, loop.statement));
  return joinAll([
    entering,
    turned,
    writtenIn(flow, variable, head),
    jumpedWith(flow, variable, loop, "ContinueStatement"),
  ]);
}

function after(flow: Flow, { variable, node }: Point): Value {
  const { is } = flow.compiler;
  const start = (at: Node): Value => ask(flow, before, pointOf(variable, at));
  const end = (at: Node): Value => ask(flow, after, pointOf(variable, at));
  const broken = (): Value => jumpedWith(flow, variable, node, "BreakStatement");

  if (is(node, "ReturnStatement", "ThrowStatement", "BreakStatement", "ContinueStatement")) return NOTHING;
  if (is(node, "Block", "CaseClause", "DefaultClause")) {
    const last = node.statements.at(-1);
    return last ? end(last) : start(node);
  }
  if (is(node, "IfStatement")) return join(end(node.thenStatement), end(node.elseStatement ?? node.expression));
  const [last] = writesIn(variable, node, 1);
  if (!last) return start(node);
  if (is(node, ...LOOPS)) return join(ask(flow, atTurn, pointOf(variable, node)), broken());
  if (is(node, "LabeledStatement")) return join(end(node.statement), broken());
  if (is(node, "SwitchStatement")) {
    const { clauses } = node.caseBlock;
    const skipped = clauses.some((clause) => is(clause, "DefaultClause")) ? NOTHING : start(node);
    return joinAll([skipped, broken(), ...clauses.slice(-1).map(end)]);
  }
  if (is(node, "TryStatement")) {
    if (node.finallyBlock && contains(node.finallyBlock, last.node)) return end(node.finallyBlock);
    return join(end(node.tryBlock), node.catchClause ? end(node.catchClause.block) : NOTHING);
  }
  const isCertain = is(node, "ExpressionStatement")
    ? node.expression === last.node
    : last.node.parent.parent === node && is(node, "VariableStatement");
  return isCertain ? ask(flow, valueWritten, last) : join(start(node), writtenIn(flow, variable, node));
}

/** What a variable holds at the `break` or `continue` statements that lead to a statement's end or next turn. */
function jumpedWith(flow: Flow, variable: Variable, target: Node, kind: "BreakStatement" | "ContinueStatement"): Value {
  const jumps = jumpsTo(flow.compiler, target).filter((jump) => flow.compiler.is(jump, kind));
  return joinAll(jumps.map((jump) => ask(flow, before, pointOf(variable, jump))));
}

const jumpsTo = memoized((compiler: Compiler, target: Node): readonly Node[] => {
  const { is } = compiler;
  const jumps: Node[] = [];
  walk(target, (node) => {
    if (!is(node, "BreakStatement", "ContinueStatement")) return isFunction(compiler, node) ? "skip" : undefined;
    const nearest = findAncestor(
      node,
      (at) => is(at, ...LOOPS) || (is(at, "SwitchStatement") && is(node, "BreakStatement")),
    );
    if (node.label || nearest === target) jumps.push(node);
    return undefined;
  });
  return jumps;
});

interface Range {
  readonly pos: number;
  readonly end: number;
}

function writtenIn(flow: Flow, variable: Variable, range: Range): Value {
  return joinAll(writesIn(variable, range).map((write) => ask(flow, valueWritten, write)));
}

/** The writes inside a range, the last one first. */
function writesIn({ writes }: Variable, { pos, end }: Range, most = Infinity): Write[] {
  let [low, high] = [0, writes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((writes[middle]?.node.end ?? 0) <= end) low = middle + 1;
    else high = middle;
  }
  const found: Write[] = [];
  for (let write = writes[--low]; write && write.node.end > pos && found.length < most; write = writes[--low]) {
    if (write.node.pos >= pos) found.push(write);
  }
  return found;
}
