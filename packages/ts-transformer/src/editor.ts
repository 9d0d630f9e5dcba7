import { describeFailure, policyFilesFor, RULES } from "@parseonce/core";
import type ts from "typescript";
import { diagnose, failure, type Diagnosis } from "./diagnostics.ts";
import { mistakeIn, type Entry } from "./entry.ts";
import { createWatchers, POLLING_INTERVAL } from "./watchers.ts";

const CODES: readonly number[] = Object.values(RULES).map(({ code }) => code);
const NOTHING: Diagnosis = { findings: [], diagnostics: [] };

/** On the process, because tsserver and a patched compiler may each load a copy of this package. */
const IN_EDITOR = Symbol.for("parseonce.editor");

/** tsserver loads plugins again, on top of the first, whenever the tsconfig changes. */
const servedProjects = new WeakSet<ts.server.Project>();

interface Internals {
  readonly codefix?: { registerCodeFix(fix: { errorCodes: readonly number[]; getCodeActions: () => undefined }): void };
}

export function isInEditor(): boolean {
  return IN_EDITOR in globalThis;
}

export function editorPlugin(typescript: typeof ts & Internals): ts.server.PluginModule {
  if (!isInEditor()) {
    Object.assign(globalThis, { [IN_EDITOR]: true });
    // Editors ask for fixes only for the codes on this list, and they read it from no project in particular.
    typescript.codefix?.registerCodeFix({ errorCodes: CODES, getCodeActions: () => undefined });
  }
  return {
    create(info) {
      if (servedProjects.has(info.project)) return info.languageService;
      servedProjects.add(info.project);
      return decorate(typescript, info);
    },
  };
}

function decorate(typescript: typeof ts, info: ts.server.PluginCreateInfo): ts.LanguageService {
  const { languageService: service, project, serverHost } = info;
  const policyFiles = createWatchers((path) =>
    serverHost.watchFile(path, () => project.refreshDiagnostics(), POLLING_INTERVAL),
  );

  function diagnoseFile(fileName: string): Diagnosis {
    const entry = currentEntry(info);
    const program = service.getProgram();
    const file = program?.getSourceFile(fileName);
    if (!entry || !program || !file) return NOTHING;
    const failed = (message: string): Diagnosis => ({
      findings: [],
      diagnostics: [failure(typescript, message, file)],
    });
    const mistake = mistakeIn(entry);
    if (mistake) return failed(mistake);
    try {
      policyFiles.add(policyFilesFor(file.fileName));
      const context = { typescript, program, entry, noteCategory: typescript.DiagnosticCategory.Suggestion };
      return diagnose(context, file, info.languageServiceHost.getCancellationToken?.());
    } catch (error) {
      if (error instanceof typescript.OperationCanceledException) throw error;
      return failed(describeFailure(error));
    }
  }

  function quickFixes(fileName: string, start: number, end: number, codes: readonly number[]): ts.CodeFixAction[] {
    if (!codes.some((code) => CODES.includes(code))) return [];
    return diagnoseFile(fileName)
      .findings.filter((finding) => codes.includes(RULES[finding.rule].code))
      .filter((finding) => finding.start <= end && start <= finding.end)
      .flatMap(({ rule, suggestions }) =>
        suggestions.map(({ title, edits }) => ({
          fixName: `parseonce/${rule}`,
          description: title,
          changes: [
            {
              fileName,
              textChanges: edits.map((edit) => ({
                span: typescript.createTextSpanFromBounds(edit.start, edit.end),
                newText: edit.text,
              })),
            },
          ],
        })),
      );
  }

  return {
    ...service,
    getSemanticDiagnostics: (fileName) => [
      ...service.getSemanticDiagnostics(fileName),
      ...diagnoseFile(fileName).diagnostics,
    ],
    getCodeFixesAtPosition: (fileName, start, end, codes, ...rest) => [
      ...service.getCodeFixesAtPosition(fileName, start, end, codes, ...rest),
      ...quickFixes(fileName, start, end, codes),
    ],
    dispose() {
      policyFiles.close();
      service.dispose();
    },
  };
}

/** The entry as the tsconfig has it now. A plugin that the editor itself loads has none there. */
function currentEntry(info: ts.server.PluginCreateInfo): Entry | undefined {
  const first = info.config as ts.PluginImport & Entry & { global?: boolean };
  const plugins = (info.project.getCompilerOptions().plugins ?? []) as (ts.PluginImport & Entry)[];
  return plugins.find(({ name }) => name === first.name) ?? (first.global ? first : undefined);
}
