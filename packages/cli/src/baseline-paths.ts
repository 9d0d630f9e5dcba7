import { existsSync } from "node:fs";
import { posix } from "node:path";
import { BASELINE_NAME, CONFIG_NAME, configFor, foldersAbove, nearestAbove } from "@parseonce/core";
import { isWithin } from "./paths.ts";

/**
 * The baselines that a run writes, each with the checked files that it covers. Hosts read the nearest one above a
 * file, so that is where a file's entries must go, also when this run is about to make it.
 */
export function baselinePaths(
  found: ReadonlyMap<string, readonly unknown[]>,
  tsconfigs: readonly string[],
): Map<string, string[]> {
  const fileNames = [...found.keys()].sort();
  const existing = fileNames.flatMap((fileName) => nearestAbove(fileName, BASELINE_NAME) ?? []);
  const uncovered = fileNames.filter(
    (fileName) => found.get(fileName)?.length && !nearestAbove(fileName, BASELINE_NAME),
  );
  const paths = new Set([...existing, ...uncovered.map((fileName) => newPathFor(fileName, tsconfigs))]);
  // A clean project gets an empty baseline, so that a script can count on the file.
  if (paths.size === 0) for (const fileName of fileNames.slice(0, 1)) paths.add(newPathFor(fileName, tsconfigs));

  const covered = new Map([...paths].sort().map((path): [string, string[]] => [path, []]));
  for (const fileName of fileNames) {
    const candidates = foldersAbove(fileName).map((folder) => posix.join(folder, BASELINE_NAME));
    const path = candidates.find((candidate) => paths.has(candidate));
    if (path) covered.get(path)?.push(fileName);
  }
  return covered;
}

/** Beside the file's config; else beside the tsconfig at which the run started; else in the file's own package. */
function newPathFor(fileName: string, tsconfigs: readonly string[]): string {
  const { root } = configFor(fileName);
  const starts = tsconfigs.map((path) => posix.dirname(path)).sort((a, b) => a.length - b.length);
  const start = existsSync(posix.join(root, CONFIG_NAME)) ? root : starts.find((folder) => isWithin(fileName, folder));
  return posix.join(start ?? root, BASELINE_NAME);
}
