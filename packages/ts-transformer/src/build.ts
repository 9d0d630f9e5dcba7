import { classicCompiler, describeFailure, InputError, withReferencedSources } from "@parseonce/core";
import type ts from "typescript";
import { keepInBuildInfo, passedBefore } from "./build-info.ts";
import { diagnose, failure, type Context } from "./diagnostics.ts";
import { isInEditor } from "./editor.ts";
import { mistakeIn, type Entry } from "./entry.ts";
import { fingerprintOf, policyPaths } from "./inputs.ts";
import { watchersFor } from "./watch.ts";
import type { Watchers } from "./watchers.ts";

interface Internals {
  getProgramDiagnostics?: (file: ts.SourceFile) => readonly ts.Diagnostic[];
}

/**
 * Makes findings part of a program's diagnostics. A plain build asks for `getSemanticDiagnostics`. An incremental one
 * takes a file's type errors from its cache, but asks for `getProgramDiagnostics` every time. Findings go there because
 * they depend on bodies and settings that the cache knows nothing about.
 */
export function guardBuild(
  typescript: typeof ts,
  program: ts.Program & Internals,
  host: ts.CompilerHost | undefined,
  entry: Entry,
): void {
  if (isInEditor() || program.getCompilerOptions().noCheck) return;
  const original = { ...program };
  const { getProgramDiagnostics } = original;
  if (!getProgramDiagnostics) throw new Error(`parseonce cannot run in builds of TypeScript ${typescript.version}.`);

  const mistake = mistakeIn(entry);
  if (mistake) {
    program.getOptionsDiagnostics = (token) => [...original.getOptionsDiagnostics(token), failure(typescript, mistake)];
    return;
  }

  const watchers = host && watchersFor(typescript, program, host);
  // Nothing runs before diagnostics are asked for: with a patched compiler, ESLint makes such programs too.
  let started: Run | undefined;
  const run = (): Run => (started ??= startRun(typescript, program, entry, watchers));
  program.getProgramDiagnostics = (file) => [...getProgramDiagnostics(file), ...run().errorsOf(file)];
  program.getSemanticDiagnostics = (file, token) => [
    ...original.getSemanticDiagnostics(file, token),
    ...(file ? [file] : program.getSourceFiles()).flatMap((each) => run().errorsOf(each)),
  ];
  keepInBuildInfo(program, () => started?.passedFingerprint());
}

interface Run {
  readonly errorsOf: (file: ts.SourceFile) => readonly ts.Diagnostic[];
  /** The fingerprint of the inputs, once every file has been found to have no errors, warnings or notes. */
  readonly passedFingerprint: () => string | undefined;
}

function startRun(typescript: typeof ts, built: ts.Program, entry: Entry, watchers: Watchers | undefined): Run {
  const program = withReferencedSources(typescript, built);
  const context: Context = { typescript, program, entry, noteCategory: typescript.DiagnosticCategory.Message };
  const { originOf } = classicCompiler(typescript, program);
  const projectFiles = program.getSourceFiles().filter((file) => originOf(file.fileName) === "project");
  // The others belong to referenced projects, which answer for them.
  const isOwn = (file: ts.SourceFile): boolean => built.getSourceFile(file.fileName) === file;
  watchers?.add(policyPaths(projectFiles));
  watchers?.add(projectFiles.filter((file) => !isOwn(file)).map((file) => file.fileName));

  const { incremental, composite } = built.getCompilerOptions();
  const fingerprint = incremental || composite ? fingerprintOf(program, projectFiles) : undefined;
  const passed = fingerprint !== undefined && passedBefore(typescript, built, fingerprint);
  const unchecked = new Set(passed ? [] : projectFiles.filter(isOwn));
  const errors = new Map<ts.SourceFile, readonly ts.Diagnostic[]>();

  return {
    errorsOf(file) {
      if (unchecked.delete(file)) {
        const diagnostics = diagnosticsOf(context, file);
        if (diagnostics.length > 0) errors.set(file, errorsAfterPrintingOthers(context, diagnostics));
      }
      return errors.get(file) ?? [];
    },
    passedFingerprint: () => (unchecked.size === 0 && errors.size === 0 ? fingerprint : undefined),
  };
}

function diagnosticsOf(context: Context, file: ts.SourceFile): readonly ts.Diagnostic[] {
  const { typescript } = context;
  try {
    return diagnose(context, file).diagnostics;
  } catch (error) {
    return [
      error instanceof InputError ? atItsPlace(typescript, error) : failure(typescript, describeFailure(error), file),
    ];
  }
}

/** Every file meets the same mistake, and the compiler prints equal diagnostics once. */
function atItsPlace(typescript: typeof ts, { fileName, line, column, message }: InputError): ts.Diagnostic {
  const text = typescript.sys.readFile(fileName) ?? "";
  const file = Object.assign(typescript.parseJsonText(fileName, text), { path: fileName, resolvedPath: fileName });
  const start = Math.min((file.getLineStarts()[line - 1] ?? 0) + column - 1, text.length);
  return { ...failure(typescript, message), file, start, length: start < text.length ? 1 : 0 };
}

/** The compiler fails on a diagnostic of any category, so warnings and notes must not reach it. */
function errorsAfterPrintingOthers(
  { typescript, program }: Context,
  diagnostics: readonly ts.Diagnostic[],
): ts.Diagnostic[] {
  const isError = ({ category }: ts.Diagnostic): boolean => category === typescript.DiagnosticCategory.Error;
  const { sys, formatDiagnostics, formatDiagnosticsWithColorAndContext } = typescript;
  const pretty = program.getCompilerOptions().pretty ?? (sys.writeOutputIsTTY?.() && !process.env.NO_COLOR);
  const host: ts.FormatDiagnosticsHost = {
    getCurrentDirectory: () => sys.getCurrentDirectory(),
    getCanonicalFileName: (fileName) => fileName,
    getNewLine: () => sys.newLine,
  };
  for (const other of diagnostics.filter((diagnostic) => !isError(diagnostic))) {
    sys.write(
      pretty ? formatDiagnosticsWithColorAndContext([other], host) + sys.newLine : formatDiagnostics([other], host),
    );
  }
  return diagnostics.filter(isError);
}
