import {
  analysisOf,
  checkFile,
  classicCompiler,
  configFor,
  describeFailure,
  describeFault,
  isIgnoredFile,
  isTestFile,
  withReferencedSources,
  type Finding,
  type RuleName,
  type RuleOptions,
} from "@parseonce/core";
import type { ParserServices } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import type ts from "typescript";
import { typescriptOf } from "./typescript-of.ts";

type Contexts = ReadonlyMap<RuleName, Rule.RuleContext>;

const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;
const SCRIPT_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;

const NEEDS_TYPES =
  "parseonce needs type information for this file. Add this to the ESLint config that covers it: " +
  "`languageOptions: { parserOptions: { projectService: true } }`, with typescript-eslint's parser.";

/** Runs the enabled rules on a file. What concerns no single rule is reported once, through `first`. */
export function lintFile(first: Rule.RuleContext, contexts: Contexts): void {
  const fileName = first.filename.replaceAll("\\", "/");
  // A component or a block of a Markdown page is no file that the compiler reads as it stands.
  if (!SCRIPT_FILE.test(fileName) || first.filename !== first.physicalFilename) return;
  try {
    const { program } = (first.sourceCode.parserServices ?? {}) as Partial<ParserServices>;
    if (program?.getSourceFile(fileName)) lintTypedFile(first, contexts, program, fileName);
    else if (needsTypes(fileName)) reportFailure(first, NEEDS_TYPES);
  } catch (error) {
    reportFailure(first, describeFailure(error));
  }
}

function needsTypes(fileName: string): boolean {
  if (!TYPESCRIPT_FILE.test(fileName)) return false;
  const config = configFor(fileName);
  return !isTestFile(config, fileName) && !isIgnoredFile(config, fileName);
}

function lintTypedFile(first: Rule.RuleContext, contexts: Contexts, program: ts.Program, fileName: string): void {
  const file = program.getSourceFile(fileName) as ts.SourceFile;
  const typescript = typescriptOf(file);
  const compiler = classicCompiler(typescript, withReferencedSources(typescript, program));
  const rules = [...contexts].map(([name, context]) => ({ name, options: (context.options[0] ?? {}) as RuleOptions }));
  const { findings, faults } = checkFile(analysisOf(compiler, configFor(file.fileName)), file, { rules });

  // ESLint's offsets never count a byte order mark. The compiler's do when its text has one.
  const shift = file.text.startsWith("\uFEFF") ? 1 : 0;
  for (const finding of findings) reportFinding(contexts.get(finding.rule) ?? first, finding, shift);
  for (const fault of faults) reportFailure(contexts.get(fault.rule) ?? first, describeFault(fault));
}

function reportFinding(context: Rule.RuleContext, finding: Finding, shift: number): void {
  const { sourceCode } = context;
  const offset = (position: number): number => Math.max(0, position - shift);
  context.report({
    loc: {
      start: sourceCode.getLocFromIndex(offset(finding.start)),
      end: sourceCode.getLocFromIndex(offset(finding.end)),
    },
    messageId: "finding",
    data: { text: finding.message },
    suggest: finding.suggestions.map(({ title, edits }) => ({
      messageId: "suggestion",
      data: { text: title },
      fix: (fixer) => edits.map(({ start, end, text }) => fixer.replaceTextRange([offset(start), offset(end)], text)),
    })),
  });
}

function reportFailure(context: Rule.RuleContext, text: string): void {
  context.report({ loc: { line: 1, column: 0 }, messageId: "failure", data: { text } });
}
