import type { Compiler } from "./compiler/compiler.ts";
import { memoized, oncePer, type Sharing } from "./compiler/memo.ts";
import type { Config } from "./config/config.ts";

/** One version of a program under one configuration. Facts that depend on both are remembered against it. */
export interface Analysis extends Sharing {
  readonly compiler: Compiler;
  readonly config: Config;
}

// The packages of a monorepo without a parseonce.json differ only in their root. No remembered fact may depend on it.
const factsUnderDefaults = oncePer<Compiler, object>(() => ({}));

export const analysisOf = memoized((compiler: Compiler, config: Config): Analysis => ({
  compiler,
  config,
  sharedFacts: config.isDefault ? factsUnderDefaults(compiler) : undefined,
}));
