import { statSync } from "node:fs";
import { posix } from "node:path";

export const CONFIG_NAME = "parseonce.json";
export const BASELINE_NAME = "parseonce-baseline.json";

/** The paths, existing or not, at which a config or a baseline would affect a file. */
export function policyFilesFor(fileName: string): string[] {
  return [CONFIG_NAME, BASELINE_NAME].flatMap((name) => {
    const paths = foldersAbove(fileName).map((folder) => posix.join(folder, name));
    const nearest = paths.findIndex(exists);
    return nearest === -1 ? paths : paths.slice(0, nearest + 1);
  });
}

/** The path of the nearest file of this name in a folder above `fileName`. */
export function nearestAbove(fileName: string, name: string): string | undefined {
  return foldersAbove(fileName)
    .map((folder) => posix.join(folder, name))
    .find(exists);
}

/** Nearest first. */
export function foldersAbove(fileName: string): string[] {
  const folders: string[] = [];
  let path = fileName.replaceAll("\\", "/");
  // A Windows drive is a root, although `posix.dirname` would go on to the working folder.
  while (!/^[a-z]:$/i.test(path) && posix.dirname(path) !== path) folders.push((path = posix.dirname(path)));
  return folders;
}

export function exists(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // ESLint's processors name virtual files such as `README.md/0.ts`, whose folder is a file.
    return false;
  }
}
