import type ts from "typescript";
import { policyPaths } from "./inputs.ts";
import { createWatchers, type Watchers } from "./watchers.ts";

/** Only the host of `--watch` has these. */
interface WatchInternals {
  readonly watchAffectingFileLocation?: (path: string, onChange: () => void) => ts.FileWatcher;
  readonly onInvalidatedResolution?: () => void;
  readonly getCurrentProgram?: () => ts.Program | undefined;
}

const watchersOf = new WeakMap<ts.CompilerHost, Watchers>();

/** Makes `--watch` follow the inputs that only we have: settings, and the sources of referenced projects. */
export function rebuildOnOtherInputs(
  host: ts.CompilerHost & WatchInternals,
  built: ts.Program,
  projectFiles: readonly ts.SourceFile[],
): void {
  const { watchAffectingFileLocation, onInvalidatedResolution: scheduleBuild, getCurrentProgram } = host;
  if (!watchAffectingFileLocation || !scheduleBuild || !getCurrentProgram) return;

  const rebuild = (): void => {
    const current = getCurrentProgram();
    // The watcher makes a new program only if the current one differs from the project.
    if (current) current.getRootFileNames = () => [];
    scheduleBuild();
  };
  const watchers = watchersOf.get(host) ?? createWatchers((path) => watchAffectingFileLocation(path, rebuild));
  watchersOf.set(host, watchers);
  watchers.add(policyPaths(projectFiles));
  watchers.add(projectFiles.filter((file) => built.getSourceFile(file.fileName) !== file).map((file) => file.fileName));
}
