import { fixedInitializerOf, writtenAs } from "../code/aliases.ts";
import { exitsOf, pointAfter, pointBefore, pointWhen } from "../code/graph.ts";
import { NOWHERE, type Branch, type BranchOutcome, type Done, type Join, type Point } from "../code/points.ts";
import { homeOf, runnerOf } from "../code/variables.ts";
import { writesTo, type Write } from "../code/writes.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node } from "../engine/nodes.ts";
import { contains, unwrap } from "../syntax/tree.ts";
import { Changes } from "./changes.ts";
import type { Fact, FactContext, Reader } from "./facts.ts";
import { factsOf, implicationsOf } from "./implications.ts";
import { isDeadEnd, neverReturns, waysInto } from "./leaves.ts";
import { subjectOf, type Subject } from "./subjects.ts";

/**
 * Says which conditions hold at a place, in the terms of a reader. It sees early exits, calls that never return,
 * assertions, `switch`, `try`, loops and a test that is kept in a constant.
 *
 *     const isTested = proofBy((fact, { isSubject }) => fact.kind === "truthy" && fact.holds && isSubject(fact.value));
 *     new Conditions(compiler, isTested, subjectOf(compiler, name)).before(name);
 *
 * With a subject, a write to it forgets all that came before, and so does a call during which a closure may write to
 * it. Without one, nothing is forgotten. An instance remembers its answers, so keep it for further places.
 */
export class Conditions<Knowledge> {
  readonly #known = new Map<Point, Knowledge>();
  readonly #changes = new Map<Node, Changes>();

  constructor(
    private readonly compiler: Compiler,
    private readonly reader: Reader<Knowledge>,
    private readonly subject?: Subject,
  ) {}

  /** What is known as a node starts to run. Inside a closure that includes what was known where it was made. */
  before(node: Node): Knowledge {
    return this.#at(pointBefore(this.compiler, node), runnerOf(this.compiler, node));
  }

  /** What is known once a node has run to its end. */
  after(node: Node): Knowledge {
    return this.#at(pointAfter(this.compiler, node), runnerOf(this.compiler, node));
  }

  /** What is known once an expression has turned out truthy, or falsy. */
  when(expression: Expression, isTruthy: boolean): Knowledge {
    return this.#at(pointWhen(this.compiler, expression, isTruthy), runnerOf(this.compiler, expression));
  }

  /** What is known when a function returns something truthy, something falsy, or at all. */
  onReturn(fn: FunctionNode, result: "truthy" | "falsy" | "anything"): Knowledge {
    const { compiler, reader } = this;
    if (!fn.body) return reader.unknown;
    const points = exitsOf(compiler, fn).map(({ point, result: returned }) => {
      if (result === "anything" || (!returned && result === "falsy")) return point;
      return returned && !neverReturns(compiler, returned)
        ? pointWhen(compiler, returned, result === "truthy")
        : NOWHERE;
    });
    return points
      .filter((point) => !isDeadEnd(compiler, point))
      .reduce((all, point) => reader.either(all, this.#at(point, fn)), reader.impossible);
  }

  #at(last: Point, runner: Node): Knowledge {
    const known = this.#known;
    // A function may have more statements than the call stack has frames.
    const pending = [last];
    for (let point = pending.at(-1); point; point = pending.at(-1)) {
      const missing = known.has(point) ? [] : this.#needsOf(point, runner).filter((earlier) => !known.has(earlier));
      for (const earlier of missing) pending.push(earlier);
      if (missing.length > 0) continue;
      if (!known.has(point)) known.set(point, this.#workOut(point, runner));
      pending.pop();
    }
    return known.get(last) as Knowledge;
  }

  /** A turn of a loop only adds facts to those at its entry, so no point needs itself. */
  #needsOf(point: Point, runner: Node): readonly Point[] {
    if (point.kind === "start") return [];
    if (point.kind === "join") return point.loop ? point.ways.slice(0, 1) : point.ways;
    const isReplaced = point.kind === "done" && this.#changesIn(runner)?.isReplacedAt(point.node);
    return isReplaced ? [] : [point.from];
  }

  #workOut(point: Point, runner: Node): Knowledge {
    if (point.kind === "start") return this.#atStart(runner);
    if (point.kind === "join") return point.loop ? this.#atTurn(point, point.loop, runner) : this.#atJoin(point);
    if (point.kind === "done") return this.#whenDone(point, runner);
    const { outcome } = point;
    const facts = factsOf(this.compiler, outcome);
    const earlier = this.#known.get(point.from) as Knowledge;
    const learned = facts.reduce((all, fact) => this.#adding(all, fact, point, runner), earlier);
    return outcome.kind === "present" ? this.#implying(learned, outcome, point, runner) : learned;
  }

  #atStart(runner: Node): Knowledge {
    const { compiler, reader, subject } = this;
    const changes = this.#changesIn(runner);
    if (subject && runner === homeOf(compiler, subject.declaration)) {
      const isParameter = compiler.is(subject.declaration, "Parameter");
      return isParameter && reader.onEntry ? reader.onEntry(subject) : reader.unknown;
    }
    if (compiler.is(runner, "SourceFile")) return reader.unknown;
    const later = changes ? [...changes.afterCreation(), ...changes.foreign] : [];
    // A function declaration is hoisted, so nothing in its block need have run.
    const made = compiler.is(runner, "FunctionDeclaration") ? this.#hoisted(runner) : this.before(runner);
    return later.reduce((all, write) => reader.either(all, this.#after(write)), made);
  }

  #hoisted(declaration: Node): Knowledge {
    const { compiler, subject } = this;
    const first = subject && writesTo(compiler, subject.declaration).find(({ form }) => form === "declaration");
    if (first && contains(declaration.parent, first.node)) return this.#after(first);
    return compiler.is(declaration.parent, "SourceFile") ? this.reader.unknown : this.before(declaration.parent);
  }

  #atJoin(join: Join): Knowledge {
    const { reader } = this;
    const knownOn = (ways: readonly Point[]): Knowledge[] => ways.map((way) => this.#known.get(way) as Knowledge);
    const all = knownOn(join.ways);
    // Which ways end in a call that never returns is dear to find out, and no matter when all agree.
    if (all.length > 0 && all.every((other) => other === all[0])) return all[0] as Knowledge;
    return knownOn(waysInto(this.compiler, join)).reduce((one, other) => reader.either(one, other), reader.impossible);
  }

  #atTurn({ ways: [entry] }: Join, loop: Node, runner: Node): Knowledge {
    const changes = this.#changesIn(runner);
    const writes = changes ? [...changes.within(loop), ...changes.foreign] : [];
    const entering = entry ? (this.#known.get(entry) as Knowledge) : this.reader.impossible;
    return writes.reduce((all, write) => this.reader.either(all, this.#after(write)), entering);
  }

  #whenDone(point: Done, runner: Node): Knowledge {
    const { compiler, reader } = this;
    const { node } = point;
    const changes = this.#changesIn(runner);
    const eitherOf = (writes: readonly Write[], first: Knowledge): Knowledge =>
      writes.reduce((all, write) => reader.either(all, this.#after(write)), first);
    if (changes?.isReplacedAt(node)) return eitherOf(changes.at(node), reader.impossible);
    let known = this.#known.get(point.from) as Knowledge;
    const isAwaited = compiler.is(node, "AwaitExpression");
    const call = isAwaited ? unwrap(compiler, node.expression) : node;
    if (compiler.is(call, "CallExpression", "NewExpression", "TaggedTemplateExpression"))
      known = this.#adding(known, { kind: "returned", call, isAwaited }, point, runner);
    // Whether a call changes the subject is dear to find out, and no matter while there is nothing to forget.
    if (!changes || known === reader.unknown) return known;
    return eitherOf([...changes.at(node), ...(changes.mayInterfere(node) ? changes.foreign : [])], known);
  }

  #after(write: Write): Knowledge {
    const { written, unknown } = this.reader;
    return written ? written(write) : unknown;
  }

  #adding(earlier: Knowledge, fact: Fact, point: Branch | Done, runner: Node): Knowledge {
    const { compiler, reader } = this;
    const context = contextAt(compiler, this.subject, (node) => this.#isUnchangedSince(node, point, runner));
    const tested = fact.kind === "returned" ? fact.call : fact.value;
    // In `isValid(text) === (text = next)` the test is older than the value.
    if (!this.#isUnchangedSince(tested, point, runner)) return earlier;
    let known = this.#both(earlier, reader.given(fact, context));
    const held = fact.kind === "truthy" ? context.heldBy(fact.value) : undefined;
    if (fact.kind === "truthy" && held && held !== fact.value) known = this.#both(known, this.when(held, fact.holds));
    return this.#implying(known, fact, point, runner);
  }

  #implying(earlier: Knowledge, fact: Fact | BranchOutcome, point: Branch | Done, runner: Node): Knowledge {
    let known = earlier;
    for (const { value, holds, isSure } of implicationsOf(this.compiler, fact)) {
      const then = this.when(value, holds);
      const isNews = then !== this.reader.unknown && then !== this.after(value);
      if (isNews && this.#isUnchangedSince(value, point, runner) && isSure()) known = this.#both(known, then);
    }
    return known;
  }

  #both(earlier: Knowledge, later: Knowledge): Knowledge {
    const { unknown, both } = this.reader;
    return later === unknown || later === earlier ? earlier : earlier === unknown ? later : both(earlier, later);
  }

  #isUnchangedSince(node: Node, point: Branch | Done, runner: Node): boolean {
    return this.#changesIn(runner)?.isUnchangedBetween(node, placeOf(point)) ?? node.pos <= placeOf(point).end;
  }

  #changesIn(runner: Node): Changes | undefined {
    if (!this.subject) return undefined;
    const changes = this.#changes.get(runner) ?? new Changes(this.compiler, this.subject, runner);
    this.#changes.set(runner, changes);
    return changes;
  }
}

function placeOf(point: Branch | Done): Node {
  if (point.kind === "done") return point.node;
  return point.outcome.kind === "case" ? point.outcome.clause.parent.parent.expression : point.outcome.value;
}

function contextAt(compiler: Compiler, subject: Subject | undefined, isFresh: (node: Node) => boolean): FactContext {
  const heldBy = (expression: Expression): Expression => {
    const written = writtenAs(compiler, expression);
    return written === unwrap(compiler, expression) || isFresh(written) ? written : unwrap(compiler, expression);
  };
  const isSubject = (expression: Expression | undefined): boolean => {
    if (!expression || !subject) return false;
    // Each name of a chain such as `const copy = text` may be the subject.
    const names = new Set([unwrap(compiler, expression)]);
    for (const name of names) {
      if (subjectOf(compiler, name) === subject) return names.size === 1 || isFresh(name);
      const initializer = fixedInitializerOf(compiler, name);
      if (initializer) names.add(unwrap(compiler, initializer));
    }
    return false;
  };
  return { subject, isSubject, heldBy };
}
