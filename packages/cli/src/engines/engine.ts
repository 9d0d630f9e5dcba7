import { InputError, type Compiler } from "@parseonce/core";

/** What a tsconfig says, with all that it extends. Paths are absolute. */
export interface Tsconfig {
  readonly path: string;
  readonly fileNames: readonly string[];
  /** Each a tsconfig or its folder. */
  readonly references: readonly string[];
  readonly plugins: readonly unknown[];
}

export interface OpenProject {
  readonly compiler: Compiler;
  /** Those of the files that do not parse. */
  readonly withSyntaxErrors: (fileNames: readonly string[]) => string[];
}

/** One installed TypeScript. Nothing else in the CLI knows which. */
export interface Engine {
  /** @throws InputError */
  readonly read: (path: string) => Tsconfig;
  /**
   * Loads a project, with those it refers to read from their sources, and lets the one before it go.
   * Given `only`, it may leave out whatever those files do not import, global typings included.
   */
  readonly open: (path: string, only?: readonly string[]) => OpenProject;
  readonly close: () => void;
}

export interface TsconfigProblem {
  readonly code: number;
  readonly message: string;
  readonly fileName: string | undefined;
  /** From 0. */
  readonly position: { readonly line: number; readonly character: number } | undefined;
}

/** "The 'files' list is empty" and "No inputs were found": what counts is whether any project has a file. */
const NO_FILES = [18002, 18003];

/** With a broken tsconfig the types would be other than the user's, and a pass would mean nothing. */
export function refuseBroken(path: string, problems: readonly TsconfigProblem[]): void {
  const problem = problems.find(({ code }) => !NO_FILES.includes(code));
  if (!problem) return;
  const { code, message, fileName = path, position: { line, character } = { line: 0, character: 0 } } = problem;
  throw new InputError(fileName, line + 1, character + 1, `${message} (TS${code})`);
}
