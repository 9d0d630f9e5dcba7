import { baselineEntriesFor, readBaseline, type Baseline, type BaselineEntry } from "./baseline/baseline.ts";
import { CONFIG_SCHEMA } from "./config-schema.ts";
import type { Config } from "./config/config.ts";
import type { FileHost } from "./config/host.ts";
import { configLoader } from "./config/load.ts";
import { nearestAbove, policyFilesFor } from "./config/policy-files.ts";

/** The configs and baselines that one host has. Whatever reads a file throws `InputError` for a bad one. */
export interface Policy {
  /** The nearest `parseonce.json` above a file; without one, the defaults, rooted at the file's package or tsconfig. */
  readonly configFor: (fileName: string) => Config;
  /** A file's entries in the nearest baseline above it. */
  readonly baselineEntriesFor: (fileName: string) => readonly BaselineEntry[];
  readonly readBaseline: (path: string) => Baseline;
  /** The paths, existing or not, at which a config or a baseline would affect a file. */
  readonly policyFilesFor: (fileName: string) => string[];
  /** The path of the nearest file of this name in a folder above `fileName`. */
  readonly nearestAbove: (fileName: string, name: string) => string | undefined;
}

export function policyOn(host: FileHost): Policy {
  return {
    configFor: configLoader(host, CONFIG_SCHEMA),
    baselineEntriesFor: (fileName) => baselineEntriesFor(host, fileName),
    readBaseline: (path) => readBaseline(host, path),
    policyFilesFor: (fileName) => policyFilesFor(host, fileName),
    nearestAbove: (fileName, name) => nearestAbove(host, fileName, name),
  };
}
