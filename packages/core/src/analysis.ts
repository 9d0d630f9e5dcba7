import type { Compiler } from "./compiler/compiler.ts";
import { memoized } from "./compiler/memo.ts";
import type { Config } from "./config/config.ts";

/** One version of a program under one configuration. Facts that depend on both are remembered against it. */
export interface Analysis {
  readonly compiler: Compiler;
  readonly config: Config;
}

export const analysisOf = memoized((compiler: Compiler, config: Config): Analysis => ({ compiler, config }));
