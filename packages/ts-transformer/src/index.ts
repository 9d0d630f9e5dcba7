import type ts from "typescript";
import { guardBuild } from "./build.ts";
import { editorPlugin } from "./editor.ts";

type TypeScript = typeof ts;

/** The `plugins` entry of a tsconfig. */
interface PluginEntry {
  /** `"seal"`, the default, runs the seal rules. `"all"` runs the whole preset. */
  readonly rules?: "seal" | "all";
}

/** tsserver calls this to load the editor plugin. */
function parseonce(modules: { typescript: TypeScript }): ts.server.PluginModule;
/** ts-patch calls this with each program that it makes. */
function parseonce(
  program: ts.Program,
  host: ts.CompilerHost | undefined,
  entry: PluginEntry,
  extras: { ts: TypeScript },
): ts.Program;
function parseonce(
  first: { typescript: TypeScript } | ts.Program,
  host?: ts.CompilerHost,
  entry?: PluginEntry,
  extras?: { ts: TypeScript },
): ts.server.PluginModule | ts.Program {
  if ("typescript" in first) return editorPlugin(first.typescript);
  // A source transformer gets three arguments, and runs too late to fail a build in every mode.
  if (!entry || !extras) throw new Error('parseonce: add `"transformProgram": true` to its `plugins` entry.');
  guardBuild(extras.ts, first, host, entry);
  return first;
}

export default parseonce;
