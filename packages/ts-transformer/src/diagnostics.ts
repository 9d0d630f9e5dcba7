import {
  analysisOf,
  checkFile,
  classicCompiler,
  configFor,
  describeFault,
  RULES,
  type CheckOptions,
  type Finding,
  type Place,
} from "@parseonce/core";
import type ts from "typescript";
import { rulesFor, type Entry } from "./entry.ts";

/** The code of whatever keeps parseonce from doing its job: a bad setting, or a fault of its own. */
const FAILURE_CODE = 770000;

export interface Context {
  readonly typescript: typeof ts;
  /** With referenced projects read from their sources. */
  readonly program: ts.Program;
  readonly entry: Entry;
  /** How a note is shown, which must not count as an error. */
  readonly noteCategory: ts.DiagnosticCategory;
}

export interface Diagnosis {
  readonly findings: readonly Finding[];
  readonly diagnostics: readonly ts.Diagnostic[];
}

/** @throws InputError, or `OperationCanceledException` */
export function diagnose(context: Context, file: ts.SourceFile, token?: ts.HostCancellationToken): Diagnosis {
  const { typescript, program, entry } = context;
  const config = configFor(file.fileName);
  const rules = rulesFor(entry, config);
  const analysis = analysisOf(classicCompiler(typescript, program), config);
  const { findings, faults, notes } = checkFile(analysis, file, { rules, ...cancellation(typescript, token) });
  const { Error, Warning } = typescript.DiagnosticCategory;
  const categories = new Map(rules.map(({ name, severity }) => [name, severity === "warn" ? Warning : Error]));
  const diagnostics = [
    ...findings.map((finding) => toDiagnostic(context, finding, categories.get(finding.rule) ?? Error)),
    ...faults.map((fault) => failure(typescript, describeFault(fault), file)),
    ...notes.map((note) => toDiagnostic(context, { ...note, related: [] }, context.noteCategory)),
  ];
  return { findings, diagnostics };
}

/** An error on the first line of a file, or on no file. */
export function failure(typescript: typeof ts, messageText: string, file?: ts.SourceFile): ts.Diagnostic {
  return {
    source: "parseonce",
    code: FAILURE_CODE,
    category: typescript.DiagnosticCategory.Error,
    messageText,
    file,
    start: file && 0,
    length: file?.text.search(/[\r\n]|$/),
  };
}

function cancellation(typescript: typeof ts, token: ts.HostCancellationToken | undefined): Omit<CheckOptions, "rules"> {
  return {
    isCancellation: (error) => error instanceof typescript.OperationCanceledException,
    throwIfCancelled() {
      // eslint-disable-next-line @typescript-eslint/only-throw-error -- the compiler recognises no other way to cancel
      if (token?.isCancellationRequested()) throw new typescript.OperationCanceledException();
    },
  };
}

function toDiagnostic(
  { typescript, program }: Context,
  finding: Omit<Finding, "suggestions">,
  category: ts.DiagnosticCategory,
): ts.Diagnostic {
  const { code } = RULES[finding.rule];
  const locate = ({ fileName, start, end }: Place): Pick<ts.Diagnostic, "file" | "start" | "length"> => ({
    file: program.getSourceFile(fileName),
    start,
    length: end - start,
  });
  const relatedInformation = finding.related.map((place) => ({
    ...locate(place),
    code,
    category: typescript.DiagnosticCategory.Message,
    messageText: place.message,
  }));
  return {
    ...locate(finding),
    source: "parseonce",
    code,
    category,
    messageText: finding.message,
    ...(relatedInformation.length > 0 && { relatedInformation }),
  };
}
