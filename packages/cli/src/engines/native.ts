import { readFileSync } from "node:fs";
import type * as Sync from "@typescript/native/sync";
import { decode, nativeCompiler, type NativeSession } from "@parseonce/core";
import { Refusal } from "../refusal.ts";
import { refuseBroken, type Engine, type TsconfigProblem } from "./engine.ts";

export interface NativeModules extends Pick<NativeSession, "ast"> {
  readonly sync: typeof Sync;
}

/** TypeScript 7, which runs in a process of its own until `close`. */
export function nativeEngine({ sync, ast }: NativeModules, cwd: string): Engine {
  const api = new sync.API({ cwd });
  const readFile = (fileName: string): string => decode(readFileSync(fileName)).text;
  let snapshot: Sync.Snapshot | undefined;

  function toProblem(diagnostic: Sync.Diagnostic): TsconfigProblem {
    const { code, text, fileName, startPosition } = diagnostic;
    return { code, message: text, fileName, position: startPosition };
  }

  return {
    read(path) {
      const { fileNames, projectReferences = [], options, errors } = api.parseConfigFile(path);
      refuseBroken(path, errors.map(toProblem));
      const references = projectReferences.map((reference) => reference.path);
      return { path, fileNames, references, plugins: options.plugins ?? [] };
    },
    open(path) {
      snapshot?.dispose();
      snapshot = api.createSnapshot({ openProjects: [path] });
      const project = snapshot.getConfiguredProject(path);
      if (!project) throw new Refusal(`TypeScript 7 cannot open ${path}. Try --engine classic.`);
      refuseBroken(path, project.program.getConfigFileParsingDiagnostics().map(toProblem));
      return {
        compiler: nativeCompiler({ sync, ast, api, project, readFile }),
        withSyntaxErrors: (names) =>
          names.length > 0
            ? project.program.getSyntacticDiagnostics(names).flatMap(({ fileName }) => fileName ?? [])
            : [],
      };
    },
    close: () => api.close(),
  };
}
