import type { Compiler } from "../../compiler/compiler.ts";
import type { Expression, FunctionNode } from "../../compiler/nodes.ts";
import { isOrdinary } from "../interpreter/functions.ts";
import { fixedValueOf } from "../run.ts";
import { Closure, type Value } from "../values.ts";
import { ANY_TEXT, type Shape } from "./shape.ts";

const MOST_QUESTIONS = 2000;
const MOST_DEPTH = 60;

/** One search for the shape of a value, through the functions that make and check it. */
export class Inquiry {
  private questions = 0;
  private depth = 0;

  constructor(readonly compiler: Compiler) {}

  /** Past the bounds, which is also how recursion ends, the answer is that the text may be anything. */
  ask(answer: () => Shape): Shape {
    if (++this.questions > MOST_QUESTIONS || this.depth >= MOST_DEPTH) return ANY_TEXT;
    this.depth++;
    const shape = answer();
    this.depth--;
    return shape;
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
