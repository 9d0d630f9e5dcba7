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
  type Fault,
  type Finding,
  type RuleName,
  type RuleOptions,
} from "@parseonce/core";
import type { ParserServices, TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import type ts from "typescript";
import { showNotes } from "./notes.ts";
import { typescriptOf } from "./typescript-of.ts";

type Contexts = ReadonlyMap<RuleName, Rule.RuleContext>;

const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;
const SCRIPT_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;

const NEEDS_TYPES =
  "parseonce needs type information for this file. Add this to the ESLint config that covers it: " +
  "`languageOptions: { parserOptions: { projectService: true } }`, with typescript-eslint's parser.";

/** Runs the enabled rules on a file. `first` is the context of any one of them. */
export function lintFile(first: Rule.RuleContext, contexts: Contexts): void {
  const fileName = first.filename.replaceAll("\\", "/");
  // A component or a block of a Markdown page is no file that the compiler reads as it stands.
  if (!SCRIPT_FILE.test(fileName) || first.filename !== first.physicalFilename) return;

  // A failure must be an error, but a rule can neither choose nor see its severity. This is the one rule that a team
  // has no reason to turn down, since it finds nothing in code that predates parseonce.
  const context = contexts.get("valid-trust-comment") ?? first;
  const fail = (text: string): void =>
    context.report({ loc: { line: 1, column: 0 }, messageId: "failure", data: { text } });
  try {
    const { ast } = first.sourceCode;
    const { program, esTreeNodeToTSNodeMap } = (first.sourceCode.parserServices ?? {}) as Partial<ParserServices>;
    const file = esTreeNodeToTSNodeMap?.get(ast as unknown as TSESTree.Program);
    if (program && file) reportFindings(contexts, program, file).map(describeFault).forEach(fail);
    else if (needsTypes(fileName)) fail(NEEDS_TYPES);
  } catch (error) {
    fail(describeFailure(error));
  }
}

function needsTypes(fileName: string): boolean {
  if (!TYPESCRIPT_FILE.test(fileName)) return false;
  const config = configFor(fileName);
  return !isTestFile(config, fileName) && !isIgnoredFile(config, fileName);
}

/** Gives the faults of the rules that could not finish. */
function reportFindings(contexts: Contexts, program: ts.Program, file: ts.SourceFile): readonly Fault[] {
  const typescript = typescriptOf(file);
  const compiler = classicCompiler(typescript, withReferencedSources(typescript, program));
  const rules = [...contexts].map(([name, context]) => ({ name, options: (context.options[0] ?? {}) as RuleOptions }));
  const { findings, faults, notes } = checkFile(analysisOf(compiler, configFor(file.fileName)), file, { rules });

  // ESLint's offsets never count a byte order mark. The compiler's do when its text has one.
  const shift = file.text.startsWith("\uFEFF") ? 1 : 0;
  for (const [name, context] of contexts) {
    for (const finding of findings) if (finding.rule === name) reportFinding(context, finding, shift);
  }
  showNotes(file, notes);
  return faults;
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
