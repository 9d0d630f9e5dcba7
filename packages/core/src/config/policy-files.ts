import { posix } from "node:path";
import type { FileHost } from "./host.ts";

export const CONFIG_NAME = "parseonce.json";
export const BASELINE_NAME = "parseonce-baseline.json";

export function policyFilesFor(host: FileHost, fileName: string): string[] {
  return [CONFIG_NAME, BASELINE_NAME].flatMap((name) => {
    const paths = foldersAbove(fileName).map((folder) => posix.join(folder, name));
    const nearest = paths.findIndex((path) => host.exists(path));
    return nearest === -1 ? paths : paths.slice(0, nearest + 1);
  });
}

export function nearestAbove(host: FileHost, fileName: string, name: string): string | undefined {
  return foldersAbove(fileName)
    .map((folder) => posix.join(folder, name))
    .find((path) => host.exists(path));
}

/** Nearest first. */
export function foldersAbove(fileName: string): string[] {
  const folders: string[] = [];
  let path = fileName.replaceAll("\\", "/");
  // A Windows drive is a root, although `posix.dirname` would go on to the working folder.
  while (!/^[a-z]:$/i.test(path) && posix.dirname(path) !== path) folders.push((path = posix.dirname(path)));
  return folders;
}
