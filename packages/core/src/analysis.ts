import { memoized, type Sharing } from "./common/memo.ts";
import type { Config } from "./config/config.ts";
import { NO_ROOT } from "./config/files.ts";
import type { FileHost } from "./config/host.ts";
import type { Compiler } from "./engine/compiler.ts";

/** One version of a program under one configuration. Facts that depend on both are remembered against it. */
export interface Analysis extends Sharing {
  readonly compiler: Compiler;
  readonly config: Config;
}

/**
 * The packages of a workspace without a `parseonce.json` differ only in their root, so they share their facts. Those are
 * worked out under this analysis, which knows no package's root and so cannot favour the one that asks first.
 */
const analysisUnderDefaults = memoized((compiler: Compiler, host: FileHost | undefined): Analysis => ({
  compiler,
  config: { root: NO_ROOT, data: {}, host, isDefault: true },
}));

export const analysisOf = memoized((compiler: Compiler, config: Config): Analysis => ({
  compiler,
  config,
  sharedFacts: config.isDefault ? analysisUnderDefaults(compiler, config.host) : undefined,
}));
