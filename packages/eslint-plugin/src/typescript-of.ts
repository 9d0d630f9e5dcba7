import { createRequire } from "node:module";
import type ts from "typescript";

const modules = new WeakMap<object, typeof ts>();

/**
 * The `typescript` module that parsed a file. It need not be the one beside this package, and syntax kinds differ
 * between versions, so it is recognised among the loaded modules by the class of its source files.
 */
export function typescriptOf(file: ts.SourceFile): typeof ts {
  const typescript = modules.get(file.constructor) ?? loadedCompilers().find((candidate) => parsed(candidate, file));
  if (!typescript) throw new Error("the TypeScript module that parsed it is not among the loaded modules");
  modules.set(file.constructor, typescript);
  return typescript;
}

function loadedCompilers(): (typeof ts)[] {
  // The cache is the same from wherever `require` is made.
  return Object.entries(createRequire(process.execPath).cache)
    .filter(([path]) => /(?:typescript|tsserverlibrary)\.js$/.test(path))
    .map(([, module]) => module?.exports as Partial<typeof ts> | undefined)
    .filter((exports): exports is typeof ts => typeof exports?.createSourceFile === "function");
}

function parsed(typescript: typeof ts, file: ts.SourceFile): boolean {
  return typescript.createSourceFile("probe.ts", "", typescript.ScriptTarget.Latest).constructor === file.constructor;
}
