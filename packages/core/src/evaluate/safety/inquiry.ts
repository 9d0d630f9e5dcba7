import type { Compiler } from "../../compiler/compiler.ts";
import type { Expression, FunctionNode, Node } from "../../compiler/nodes.ts";
import { ANY_TEXT, type TextSet } from "../../text/text-set.ts";
import { isOrdinary } from "../interpreter/functions.ts";
import { fixedValueOf } from "../run.ts";
import { Closure, type Value } from "../values.ts";

/**
 * A function is read again for each set of arguments, so no visited set can end the search. Past these bounds the text
 * may be anything, which can only add a finding.
 */
const TEXT_INQUIRY_BOUNDS = { questions: 5000, depth: 200 } as const;

interface Work {
  questions: number;
  depth: number;
  /** The functions whose bodies are being read. */
  readonly entered: Set<FunctionNode>;
}

/** One search for the strings that a value can be, through the functions that make and check it. */
export class Inquiry {
  private constructor(
    readonly compiler: Compiler,
    /** Whether a parameter is looked up at the function's calls. Flow has no need, since it follows those itself. */
    readonly followsCallers: boolean,
    /** What some parameters, variables and expressions are taken to be. */
    readonly given: ReadonlyMap<Node, TextSet> = new Map(),
    private readonly work: Work = { questions: 0, depth: 0, entered: new Set() },
  ) {}

  static intoParser(compiler: Compiler): Inquiry {
    return new Inquiry(compiler, true);
  }

  static beforeSink(compiler: Compiler): Inquiry {
    return new Inquiry(compiler, false);
  }

  /** The same search, with more that is given. */
  assuming(given: Iterable<readonly [Node, TextSet]>): Inquiry {
    return new Inquiry(this.compiler, this.followsCallers, new Map([...this.given, ...given]), this.work);
  }

  ask(answer: () => TextSet): TextSet {
    const { work } = this;
    if (++work.questions > TEXT_INQUIRY_BOUNDS.questions || work.depth >= TEXT_INQUIRY_BOUNDS.depth) return ANY_TEXT;
    work.depth++;
    const text = answer();
    work.depth--;
    return text;
  }

  /** Reads a function's body. A recursive call of it may give anything. */
  inside(fn: FunctionNode, answer: () => TextSet): TextSet {
    const { entered } = this.work;
    if (entered.has(fn)) return ANY_TEXT;
    entered.add(fn);
    const text = this.ask(answer);
    entered.delete(fn);
    return text;
  }

  fixed(expression: Expression | undefined): Value {
    return expression && fixedValueOf(this.compiler, expression)?.value;
  }

  /** The function that a value is, if a call to it runs its body. */
  functionIn(value: Value): FunctionNode | undefined {
    return value instanceof Closure && value.node.body && isOrdinary(this.compiler, value.node)
      ? value.node
      : undefined;
  }
}
