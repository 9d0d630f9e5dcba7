import { mayChange } from "../calls/changes.ts";
import { isOwnSource } from "../calls/declarations.ts";
import { isExport, originOf } from "../calls/origins.ts";
import { isLoop } from "../code/build-graph.ts";
import { homeOf, runnerOf } from "../code/variables.ts";
import { touches, writesTo, type Write } from "../code/writes.ts";
import { append } from "../common/lists.ts";
import type { Compiler, Syntax } from "../engine/compiler.ts";
import type { Node } from "../engine/nodes.ts";
import { declarationsBehind } from "../syntax/scope.ts";
import { contains } from "../syntax/tree.ts";
import { isCallable } from "../syntax/types.ts";
import type { Subject } from "./subjects.ts";

/** Says where a subject may get another value. */
export class Changes {
  readonly #byNode = new Map<Node, Write[]>();
  readonly #writes: readonly Write[];
  #foreign: readonly Write[] | undefined;

  /** `runner` is the function, class member or file in which the questions are put. */
  constructor(
    private readonly compiler: Compiler,
    private readonly subject: Subject,
    private readonly runner: Node,
  ) {
    this.#writes = writesTo(compiler, subject.declaration).filter((write) => touches(write, subject.path));
    for (const write of this.#writes) append(this.#byNode, write.node, write);
  }

  /** The writes that take effect as a node ends. */
  at(node: Node): Write[] {
    return this.#real(this.#byNode.get(node) ?? []);
  }

  /** Whether a node is sure to give the subject another value, so that nothing before it matters. */
  isReplacedAt(node: Node): boolean {
    const { length } = this.subject.path;
    return (this.#byNode.get(node) ?? []).some(
      ({ form, path }) =>
        (form === "declaration" || form === "assignment") && path.length <= length && !path.includes("*"),
    );
  }

  /** Whether the subject, once `place` has run, is still what it was when `earlier` started. */
  isUnchangedBetween(earlier: Node, place: Node): boolean {
    const { compiler, runner } = this;
    if (!contains(place, earlier) && (earlier.end > place.pos || this.foreign.length > 0)) return false;
    let end = runnerOf(compiler, earlier) === runner ? place.end : Infinity;
    for (let node = place; !contains(node, earlier); node = node.parent) {
      if (isLoop(compiler, node)) end = Math.max(end, node.end);
    }
    return this.#real(this.#writes.filter(({ node }) => earlier.pos < node.end && node.end <= end)).length === 0;
  }

  within(node: Node): Write[] {
    return this.#real(this.#writes.filter((write) => contains(node, write.node)));
  }

  /** The writes of closures, which may run during a call or an `await`. */
  get foreign(): readonly Write[] {
    const { compiler, subject, runner } = this;
    const own = [runner, homeOf(compiler, subject.declaration)];
    return (this.#foreign ??= this.#real(this.#writes.filter(({ node }) => !own.includes(runnerOf(compiler, node)))));
  }

  /** The writes that may come between the making of the runner, a closure, and its run. */
  afterCreation(): Write[] {
    const later = writesAfter(this.compiler, this.subject.declaration, this.#writes, this.runner);
    // A closure that ran before a variable's only declaration would throw.
    return this.#real(later.filter((write) => write !== this.#writes[0] || write.form !== "declaration"));
  }

  /** Whether a closure may change the subject while a node runs. */
  mayInterfere(node: Node): boolean {
    return this.foreign.length > 0 && mayRunClosures(this.compiler, node);
  }

  #real(writes: readonly Write[]): Write[] {
    return writes.filter((write) => mayChange(this.compiler, write, this.subject.path));
  }
}

/** Of a variable's writes, those that may run after a closure is made, the closure's own included. */
export function writesAfter<W extends Write>(
  syntax: Syntax,
  declaration: Node,
  writes: readonly W[],
  closure: Node,
): W[] {
  // A function declaration is hoisted, and a loop comes round to what stands above.
  let from = syntax.is(closure, "FunctionDeclaration") ? -1 : closure.pos;
  for (let node = closure; !contains(node, declaration); node = node.parent) {
    if (isLoop(syntax, node)) from = Math.min(from, node.pos);
  }
  return writes.filter(({ node }) => node.end > from);
}

/** The platform's and a library's plain functions run none of the project's code, unless they are given some. */
function mayRunClosures(compiler: Compiler, node: Node): boolean {
  const { is } = compiler;
  if (is(node, "AwaitExpression", "YieldExpression", "TaggedTemplateExpression")) return true;
  if (!is(node, "CallExpression", "NewExpression")) return false;
  if (node.arguments?.some((argument) => isCallable(compiler, compiler.typeOf(argument)))) return true;
  const declarations = declarationsBehind(compiler, node.expression);
  const isPlatform = (declaration: Node): boolean =>
    compiler.originOf(declaration.getSourceFile().fileName) === "library";
  if (declarations.length === 0 || declarations.some((declaration) => isOwnSource(compiler, declaration))) return true;
  const origin = originOf(compiler, node.expression);
  return !declarations.every(isPlatform) && !(origin && isExport(origin));
}
