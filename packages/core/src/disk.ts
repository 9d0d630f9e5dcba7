// The disk as a file host, for the command line, ESLint and the compiler plugin. Nothing in the analysis imports it.

import { readFileSync, statSync } from "node:fs";
import type { FileHost } from "./config/host.ts";
import { policyOn } from "./policy.ts";

/** File systems round timestamps, the coarsest to two seconds, so a recent file can change without a trace. */
const SETTLING_TIME = 2_000;

const settledFiles = new Map<string, { stamp: string; bytes: Buffer }>();

const disk: FileHost = {
  exists(path) {
    try {
      return statSync(path, { throwIfNoEntry: false }) !== undefined;
    } catch {
      // ESLint's processors name virtual files such as `README.md/0.ts`, whose folder is a file.
      return false;
    }
  },
  read(path) {
    const known = settledFiles.get(path);
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    const stamp = `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    if (known?.stamp === stamp) return known.bytes;

    const isSettled = Date.now() - Math.max(mtimeMs, ctimeMs) > SETTLING_TIME;
    const bytes = readFileSync(path);
    if (isSettled) settledFiles.set(path, { stamp, bytes });
    return bytes;
  },
};

export const { baselineEntriesFor, configFor, nearestAbove, policyFilesFor, readBaseline } = policyOn(disk);
