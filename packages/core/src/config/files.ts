import { posix } from "node:path";
import { packageOf } from "../syntax/packages.ts";
import type { Config } from "./config.ts";
import { matchesGlobs } from "./globs.ts";
import type { FileHost } from "./host.ts";
import { foldersAbove } from "./policy-files.ts";

const TEST_FOLDERS = ["test", "tests", "e2e", "__tests__", "__typetests__", "__mocks__", "__fixtures__"];

const DEFAULT_TESTS = ["**/*.{test,spec,test-d,stories}.*", "**/*-test.*", `**/{${TEST_FOLDERS.join(",")}}/**`];

/** The root of the settings that several packages share. Each file then has its own. */
export const NO_ROOT = "/";

/** Whether a file matches globs that count from the root: the config's folder, or without one the file's own package. */
export function matchesFromRoot(config: Config, fileName: string, globs: readonly string[]): boolean {
  return globs.length > 0 && matchesGlobs(fileName, globs, rootOf(config, fileName));
}

function rootOf({ root, host, isDefault }: Config, fileName: string): string {
  return isDefault && host ? defaultRootOf(host, fileName) : root;
}

export function isTestFile(config: Config, fileName: string): boolean {
  return matchesFromRoot(config, fileName, config.data.tests ?? DEFAULT_TESTS);
}

/** The root for a file that has no `parseonce.json`. */
export function defaultRootOf(host: FileHost, fileName: string): string {
  const folders = foldersAbove(fileName);
  return folders.find((folder) => isProjectRoot(host, folder)) ?? folders[0] ?? "/";
}

/** A test folder with a tsconfig of its own is still a test folder of the project around it. */
function isProjectRoot(host: FileHost, folder: string): boolean {
  if (TEST_FOLDERS.includes(posix.basename(folder))) return false;
  return host.exists(`${folder}/package.json`) || host.exists(`${folder}/tsconfig.json`);
}

export function isIgnoredFile(config: Config, fileName: string): boolean {
  return matchesFromRoot(config, fileName, config.data.ignore ?? []);
}

/** How a message names a file: by its package, or from the root, so that it reads the same in every host. */
export function displayPath(config: Config, fileName: string): string {
  return (
    packageOf(fileName) ?? posix.relative(config.root === NO_ROOT ? rootOf(config, fileName) : config.root, fileName)
  );
}
