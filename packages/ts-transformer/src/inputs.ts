import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { configFor, policyFilesFor } from "@parseonce/core";
import type ts from "typescript";

/** A hash of the bundled core, which the build script fills in. */
declare const PARSEONCE_BUILD: string;

/** Every path at which a config or a baseline would change the findings of these files. */
export function policyPaths(files: readonly ts.SourceFile[]): Set<string> {
  return new Set(onePerFolder(files).flatMap((fileName) => policyFilesFor(fileName)));
}

/** Stands for all that findings depend on. There is none while a setting cannot be read. */
export function fingerprintOf(program: ts.Program, projectFiles: readonly ts.SourceFile[]): string | undefined {
  const hash = createHash("sha256");
  const add = (...parts: unknown[]): void => void hash.update(JSON.stringify(parts));
  add(PARSEONCE_BUILD, program.getCompilerOptions(), program.getRootFileNames());
  // An incremental build has hashed its own files already.
  for (const file of program.getSourceFiles())
    add(file.fileName, "version" in file && file.version ? file.version : file.text);
  try {
    for (const path of policyPaths(projectFiles)) if (existsSync(path)) add(path, readFileSync(path, "latin1"));
    for (const fileName of onePerFolder(projectFiles)) add(configFor(fileName).root);
  } catch {
    return undefined;
  }
  return hash.digest("hex");
}

function onePerFolder(files: readonly ts.SourceFile[]): string[] {
  return [...new Map(files.map(({ fileName }) => [posix.dirname(fileName), fileName])).values()];
}
