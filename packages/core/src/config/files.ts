import { posix } from "node:path";
import { packageOf } from "../compiler/packages.ts";
import type { Config } from "./config.ts";
import { matchesGlobs } from "./globs.ts";

export const TEST_FOLDERS = ["test", "tests", "e2e", "__tests__", "__typetests__", "__mocks__", "__fixtures__"];

const DEFAULT_TESTS = ["**/*.{test,spec,test-d,stories}.*", "**/*-test.*", `**/{${TEST_FOLDERS.join(",")}}/**`];

export function isTestFile(config: Config, fileName: string): boolean {
  return matchesGlobs(fileName, config.data.tests ?? DEFAULT_TESTS, config.root);
}

export function isIgnoredFile(config: Config, fileName: string): boolean {
  return matchesGlobs(fileName, config.data.ignore ?? [], config.root);
}

/** How a message names a file: by its package, or from the root, so that it reads the same in every host. */
export function displayPath(config: Config, fileName: string): string {
  return packageOf(fileName) ?? posix.relative(config.root, fileName);
}
