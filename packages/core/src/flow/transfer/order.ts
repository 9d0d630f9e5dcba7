import { pointAtWrite, pointBefore } from "../../code/graph.ts";
import type { Join, Point } from "../../code/points.ts";
import { homeOf, runnerOf } from "../../code/variables.ts";
import { touches, writesTo, type Write } from "../../code/writes.ts";
import { memoized } from "../../common/memo.ts";
import { writesAfter } from "../../conditions/changes.ts";
import { Conditions } from "../../conditions/conditions.ts";
import { waysInto } from "../../conditions/leaves.ts";
import { subjectOf, type Subject } from "../../conditions/subjects.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { contains } from "../../syntax/tree.ts";
import { ask, type Flow } from "../domain/flow.ts";
import { join, joinAll, type Value } from "../domain/value.ts";
import { valueOnEntry, valueWritten } from "./variables.ts";
import type { Variable, VariableWrite } from "./writes.ts";

/** A variable at one moment in one function. */
interface Moment {
  readonly variable: Variable;
  readonly point: Join;
}

const momentOf = memoized((variable: Variable, point: Join): Moment => ({ variable, point }));

/** A variable as one function sees it. */
interface View {
  readonly variable: Variable;
  readonly runner: Node;
}

const viewOf = memoized((variable: Variable, runner: Node): View => ({ variable, runner }));

/** What a variable may hold where a node starts to run. */
export function valueBefore(flow: Flow, variable: Variable, node: Node): Value {
  return valueSeenFrom(flow, variable, node, pointBefore);
}

/** What a variable may hold as one of its writes is about to take effect. */
export function valueOverwritten(flow: Flow, { variable, node }: VariableWrite): Value {
  return valueSeenFrom(flow, variable, node, pointAtWrite);
}

function valueSeenFrom(flow: Flow, variable: Variable, node: Node, pointOf: typeof pointBefore): Value {
  const { compiler } = flow;
  const [first, second] = variable.writes;
  if (!first) return ask(flow, valueOnEntry, variable);
  if (!second && first.form === "declaration") return ask(flow, valueWritten, first);
  return join(
    valueAt(flow, variable, pointOf(compiler, node)),
    ask(flow, writtenByClosures, viewOf(variable, runnerOf(compiler, node))),
  );
}

/** What a variable may hold at any time, which is all that another file or a later call can count on. */
export function valueEver(flow: Flow, variable: Variable): Value {
  return join(ask(flow, valueOnEntry, variable), writtenBy(flow, variable.writes));
}

/** A function may run at any time, so what it writes may be seen from everywhere else. */
function writtenByClosures(flow: Flow, { variable, runner }: View): Value {
  const { compiler } = flow;
  const own = [homeOf(compiler, variable.declaration), runner];
  return writtenBy(
    flow,
    variable.writes.filter(({ node }) => !own.includes(runnerOf(compiler, node))),
  );
}

function writtenBy(flow: Flow, writes: readonly VariableWrite[]): Value {
  return joinAll(writes.map((write) => ask(flow, valueWritten, write)));
}

function valueAt(flow: Flow, variable: Variable, last: Point): Value {
  let point = last;
  for (; point.kind === "done" || point.kind === "test"; point = point.from) {
    const writes = point.kind === "done" ? variable.writesByNode.get(point.node) : undefined;
    if (writes) return writtenBy(flow, writes);
  }
  if (point.kind === "join") return ask(flow, valueAtJoin, momentOf(variable, point));
  return ask(flow, valueAtStart, viewOf(variable, point.runner));
}

function valueAtJoin(flow: Flow, { variable, point }: Moment): Value {
  const { loop, ways } = point;
  const isIdleLoop = loop && !variable.writes.some(({ node }) => contains(loop, node));
  const valuesOn = (some: readonly Point[]): Value[] => some.map((way) => valueAt(flow, variable, way));
  const values = valuesOn(isIdleLoop ? ways.slice(0, 1) : ways);
  // Which ways end in a call that never returns is dear to find out, and no matter when all agree.
  return joinAll(values.every((value) => value === values[0]) ? values : valuesOn(waysInto(flow.compiler, point)));
}

function valueAtStart(flow: Flow, { variable, runner }: View): Value {
  const { compiler } = flow;
  const { declaration, writes } = variable;
  if (runner === homeOf(compiler, declaration) || compiler.is(runner, "SourceFile"))
    return ask(flow, valueOnEntry, variable);
  if (!compiler.is(runner, "ArrowFunction", "FunctionExpression")) return valueEver(flow, variable);
  const later = writesAfter(compiler, declaration, writes, runner);
  return join(valueAt(flow, variable, pointBefore(compiler, runner)), writtenBy(flow, later));
}

/** The values of the plain assignments that a subject is sure to have its value from; `undefined` if it may have another. */
type Assigned = ReadonlySet<Expression> | undefined;

const assignmentsTo = memoized(
  (compiler: Compiler, subject: Subject): Conditions<Assigned> =>
    new Conditions<Assigned>(
      compiler,
      {
        unknown: undefined,
        impossible: new Set(),
        both: (earlier) => earlier,
        either: (one, other) => one && other && new Set([...one, ...other]),
        given: () => undefined,
        written: (write) => {
          const value = plainValueOf(compiler, write, subject);
          return value && new Set([value]);
        },
      },
      subject,
    ),
);

function plainValueOf(compiler: Compiler, { node, target, path }: Write, subject: Subject): Expression | undefined {
  const isPlain = compiler.is(node, "BinaryExpression") && compiler.operatorOf(node) === "=" && node.left === target;
  return isPlain && path.length === subject.path.length && !path.includes("*") ? node.right : undefined;
}

/**
 * What a part of a parameter is sure to have been replaced with, as by `req.body.n = Number(req.body.n)`.
 * A source is a source wherever it is read, so the order of writes alone would not clear it.
 */
export function replacementsOf(compiler: Compiler, access: Expression): Assigned {
  const subject = subjectOf(compiler, access);
  if (!subject || !compiler.is(subject.declaration, "Parameter")) return undefined;
  const isAssigned = writesTo(compiler, subject.declaration).some(
    (write) => plainValueOf(compiler, write, subject) && touches(write, subject.path),
  );
  return isAssigned ? assignmentsTo(compiler, subject).before(access) : undefined;
}
