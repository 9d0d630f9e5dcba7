import type { Compiler } from "../../engine/compiler.ts";
import type { Expression } from "../../engine/nodes.ts";
import { Pattern } from "../../text/pattern.ts";
import { fixedValueOf } from "../run.ts";

/** The regex that an expression always is: a literal, a constant of any file, or one that is built from constants. */
export function patternOf(compiler: Compiler, expression: Expression | undefined): Pattern | undefined {
  const value = expression && fixedValueOf(compiler, expression)?.value;
  return value instanceof Pattern ? value : undefined;
}
