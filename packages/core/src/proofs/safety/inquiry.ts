import { isReassigned } from "../../code/targets.ts";
import { parametersOf } from "../../code/variables.ts";
import { DEEPEST_TEXT_QUESTION, MOST_TEXT_QUESTIONS } from "../../common/limits.ts";
import type { Conditions } from "../../conditions/conditions.ts";
import type { Subject } from "../../conditions/subjects.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { evaluate } from "../../evaluate/interpreter/expressions.ts";
import { isOrdinary } from "../../evaluate/interpreter/functions.ts";
import type { Machine, Scope } from "../../evaluate/machine.ts";
import { fixedValueOf } from "../../evaluate/run.ts";
import { Closure, itemsOf, type RuntimeValue } from "../../evaluate/values.ts";
import { rootOf } from "../../syntax/tree.ts";
import { Pattern } from "../../text/pattern.ts";
import type { TextSet } from "../../text/text-set.ts";
import type { KnownText } from "./known.ts";
import { runWithTables, scopeAt } from "./tables.ts";

interface Work {
  questions: number;
  /** The expressions, writes and functions that are being read. */
  readonly open: Set<Node>;
}

/** One search for the strings that a value can be, through the functions that make and check it. */
export class Inquiry {
  /** The answers depend on what is given, so they are kept here. */
  readonly conditions = new Map<Subject, Conditions<KnownText>>();

  private constructor(
    readonly compiler: Compiler,
    /** Whether a parameter is looked up at the function's calls. Flow has no need, since it follows those itself. */
    readonly followsCallers: boolean,
    /** What some parameters, variables and expressions are taken to be. */
    readonly given: ReadonlyMap<Node, TextSet> = new Map(),
    /** The parameters that were given a constant, such as a pattern. */
    private readonly constants: ReadonlyMap<Node, RuntimeValue> = new Map(),
    private readonly work: Work = { questions: 0, open: new Set() },
  ) {}

  static intoParser(compiler: Compiler): Inquiry {
    return new Inquiry(compiler, true);
  }

  static beforeSink(compiler: Compiler): Inquiry {
    return new Inquiry(compiler, false);
  }

  assuming(given: Iterable<readonly [Node, TextSet]>): Inquiry {
    return new Inquiry(
      this.compiler,
      this.followsCallers,
      new Map([...this.given, ...given]),
      this.constants,
      this.work,
    );
  }

  withConstants(constants: Iterable<readonly [Node, RuntimeValue]>): Inquiry {
    const kept = [...constants].filter(([parameter]) => !isReassigned(this.compiler, parameter));
    return new Inquiry(
      this.compiler,
      this.followsCallers,
      this.given,
      new Map([...this.constants, ...kept]),
      this.work,
    );
  }

  /** The same search inside a function, whose parameters stand for the constants that a call gives them. */
  calling(fn: FunctionNode, call: NodeOf<"CallExpression">): Inquiry {
    const constants = parametersOf(this.compiler, fn).flatMap((parameter, index) => {
      const isPlain = this.compiler.is(parameter.name, "Identifier") && !parameter.dotDotDotToken;
      const value = isPlain ? this.fixed(call.arguments[index] ?? parameter.initializer) : undefined;
      return value === undefined ? [] : [[parameter, value] as const];
    });
    return this.withConstants(constants);
  }

  /** Reads a node. Of one that depends on itself, and past the bounds, the answer is `unknown`. */
  inside<T>(node: Node, unknown: T, answer: () => T): T {
    const { work } = this;
    const isSpent = ++work.questions > MOST_TEXT_QUESTIONS || work.open.size >= DEEPEST_TEXT_QUESTION;
    if (isSpent || work.open.has(node)) return unknown;
    work.open.add(node);
    const known = answer();
    work.open.delete(node);
    return known;
  }

  /** Interprets some code as if it stood at a node. */
  run<T>(at: Node, work: (machine: Machine, scope: Scope) => T): T | Error {
    return runWithTables(this.compiler, (machine) => work(machine, scopeAt(this.compiler, at, this.constants)));
  }

  /** What an expression always gives here. */
  fixed(expression: Expression | undefined): RuntimeValue {
    if (!expression) return undefined;
    const { compiler } = this;
    const known = fixedValueOf(compiler, expression);
    const needsScope = this.constants.size > 0 || compiler.is(rootOf(compiler, expression), "ThisKeyword");
    return known || !needsScope ? known?.value : this.evaluate(expression);
  }

  pattern(expression: Expression | undefined): Pattern | undefined {
    const value = this.fixed(expression);
    return value instanceof Pattern ? value : undefined;
  }

  /** The constant object, array, set or map that an expression always is. */
  table(expression: Expression): RuntimeValue {
    const value = this.evaluate(expression);
    return itemsOf(value) ? value : undefined;
  }

  private evaluate(expression: Expression): RuntimeValue {
    const value = this.run(expression, (machine, scope) => evaluate(machine, expression, scope));
    return value instanceof Error ? undefined : value;
  }

  /** The function that a value is, if a call to it runs its body. */
  functionIn(value: RuntimeValue): FunctionNode | undefined {
    return value instanceof Closure && value.node.body && isOrdinary(this.compiler, value.node)
      ? value.node
      : undefined;
  }
}
