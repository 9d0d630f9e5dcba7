import { existsSync, readdirSync } from "node:fs";
import { posix } from "node:path";
import { configFor, isIgnoredFile, isTestFile } from "@parseonce/core";
import { existingPath, folderAndAbove, isFolder, realPath, relativePath } from "../paths.ts";
import { Refusal } from "../refusal.ts";

const NAMES = ["tsconfig.json", "jsconfig.json"];
const UNSEARCHED = /^(?:\..*|node_modules|bower_components|dist|build|out|coverage|vendor|target)$/;

/** Where a run starts: the tsconfigs that `-p` names, or else the nearest one to each path. */
export function findTsconfigs(cwd: string, projects: readonly string[], paths: readonly string[]): string[] {
  const found =
    projects.length > 0
      ? projects.map((project) => namedTsconfig(cwd, project))
      : (paths.length > 0 ? paths : [cwd]).flatMap((path) => nearestTsconfigs(cwd, path));
  return [...new Set(found)].sort();
}

function namedTsconfig(cwd: string, project: string): string {
  const path = existingPath(cwd, project);
  if (!path) throw new Refusal(`-p names ${project}, which does not exist.`);
  const tsconfig = tsconfigAt(path);
  if (!tsconfig) throw new Refusal(`-p names the folder ${project}, which has no tsconfig.json.`);
  return tsconfig;
}

function nearestTsconfigs(cwd: string, path: string): string[] {
  const folder = isFolder(path) ? path : posix.dirname(path);
  const own = tsconfigAt(folder);
  if (own) return [own];
  const above = folderAndAbove(folder).flatMap((each) => tsconfigAt(each) ?? []);
  // A workspace has a tsconfig in each package, and often none at the top that refers to them.
  const found = [...above.slice(0, 1), ...(isFolder(path) ? tsconfigsBelow(path) : [])];
  if (found.length > 0) return found;
  const place = folder === cwd ? "this folder" : relativePath(cwd, folder);
  throw new Refusal(`There is no tsconfig.json in or above ${place}. Name one with -p.`);
}

/** A path itself if it is a file, or the tsconfig in it. */
export function tsconfigAt(path: string): string | undefined {
  const candidates = isFolder(path) ? NAMES.map((name) => posix.join(path, name)) : [path];
  const found = candidates.find((candidate) => existsSync(candidate));
  // The file's own link is not followed: its globs are relative to where it is named.
  return found && posix.join(realPath(posix.dirname(found)), posix.basename(found));
}

/** Leaves out test and ignored folders. */
export function tsconfigsBelow(top: string): string[] {
  const found: string[] = [];
  const folders = [top];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.name === "tsconfig.json") found.push(posix.join(folder, entry.name));
        else if (entry.isDirectory() && !UNSEARCHED.test(entry.name)) folders.push(posix.join(folder, entry.name));
      }
    } catch {
      // A folder that we may not read, such as a database's volume, holds no project of this user's.
    }
  }
  return found.filter((path) => !isLeftOut(path)).sort();
}

function isLeftOut(tsconfig: string): boolean {
  // The policy of the folder around it, since a fixture's own would not know that it is one.
  const config = configFor(posix.dirname(tsconfig));
  return isTestFile(config, tsconfig) || isIgnoredFile(config, tsconfig);
}
