import { existsSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { foldersAbove } from "@parseonce/core";

/** Paths are kept as the compiler spells them: absolute, with forward slashes. */
function slashed(path: string): string {
  return path.replaceAll(sep, "/");
}

export function realPath(path: string): string {
  return slashed(realpathSync.native(path));
}

/** The file or folder that an argument names, also when a script wrote it for Windows or another macOS. */
export function existingPath(cwd: string, argument: string): string | undefined {
  const spellings = [argument, argument.replaceAll("\\", "/")].flatMap((spelling) => [
    spelling,
    spelling.normalize("NFC"),
    spelling.normalize("NFD"),
  ]);
  const path = spellings.map((spelling) => resolve(cwd, spelling)).find((candidate) => existsSync(candidate));
  return path && realPath(path);
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** Whether a path is `folder` or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

export function relativePath(from: string, path: string): string {
  return slashed(relative(from, path)) || ".";
}

/** Nearest first. */
export function folderAndAbove(folder: string): string[] {
  return foldersAbove(join(folder, "file"));
}

/** Code hosts want paths from the top of the repository, wherever a job runs. */
export function repositoryRoot(cwd: string): string {
  return folderAndAbove(cwd).find((folder) => existsSync(`${folder}/.git`)) ?? cwd;
}

/** An order that no locale changes. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
