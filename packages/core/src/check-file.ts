import type { Analysis } from "./analysis.ts";
import { applyBaseline, baselineEntriesFor } from "./baseline/baseline.ts";
import { isIgnoredFile, isTestFile } from "./config/files.ts";
import type { EnabledRule } from "./config/presets.ts";
import type { RuleName } from "./config/rule-names.ts";
import { trustCommentsIn, vouchesFor, type TrustComment } from "./config/trust.ts";
import type { Span } from "./engine/compiler.ts";
import type { Node, SourceFile } from "./engine/nodes.ts";
import type { Fault, Finding, Note } from "./finding.ts";
import { idOf } from "./nominal/identity/describe.ts";
import { rules } from "./rules/index.ts";
import type { Report, RuleContext } from "./rules/support/rule.ts";
import { spanOf } from "./syntax/tree.ts";

export interface FileResult {
  /** Sorted by place, then rule. */
  readonly findings: readonly Finding[];
  /** The findings that the baseline hides, sorted likewise. */
  readonly baselined: readonly Finding[];
  readonly faults: readonly Fault[];
  /** Sorted likewise. */
  readonly notes: readonly Note[];
}

export interface CheckOptions {
  readonly rules: readonly Pick<EnabledRule, "name" | "options">[];
  /** Whether an error is the host's way to cancel, and so no fault of a rule. */
  readonly isCancellation?: (error: unknown) => boolean;
  /** Called between rules. */
  readonly throwIfCancelled?: () => void;
}

/** Whether the rules look at a file at all. */
export function isChecked({ compiler, config }: Analysis, fileName: string): boolean {
  return (
    compiler.originOf(fileName) === "project" &&
    !fileName.endsWith(".json") &&
    // A declaration file that is only imported is some package's build output.
    (!/\.d\.[cm]?ts$/.test(fileName) || compiler.isRootFile(fileName)) &&
    !isTestFile(config, fileName) &&
    !isIgnoredFile(config, fileName)
  );
}

/**
 * Runs rules on one file. Every host goes through here, which is why they agree.
 * @throws InputError when the baseline cannot be read.
 */
export function checkFile(analysis: Analysis, file: SourceFile, options: CheckOptions): FileResult {
  const { fileName } = file;
  const findings: Finding[] = [];
  const faults: Fault[] = [];
  const notes: Note[] = [];
  if (!isChecked(analysis, fileName)) return { findings, baselined: [], faults, notes };

  const comments = trustCommentsIn(analysis.compiler, file);
  const used = new Set<TrustComment>();
  const completed = new Set<RuleName>();
  const isIdle = (comment: TrustComment): boolean =>
    !used.has(comment) && comment.rules.every((rule) => completed.has(rule));

  // Whether a trust comment had an effect is known only when the other rules are done.
  const isLast = ({ name }: { name: RuleName }): number => Number(name === "valid-trust-comment");
  for (const { name, options: ruleOptions } of options.rules.toSorted((a, b) => isLast(a) - isLast(b))) {
    options.throwIfCancelled?.();
    const report = (reported: Report): void => {
      const finding = toFinding(analysis, name, fileName, reported);
      const comment = comments.find((candidate) => vouchesFor(candidate, name, finding.start));
      if (comment) used.add(comment);
      else findings.push(finding);
    };
    const note: RuleContext["note"] = ({ at, message }) => {
      const span = toSpan(at);
      const comment = comments.find((candidate) => vouchesFor(candidate, name, span.start));
      if (comment) used.add(comment);
      else notes.push({ rule: name, fileName, ...span, message });
    };
    try {
      const { compiler } = analysis;
      rules.get(name)?.check({ analysis, compiler, file, options: ruleOptions, isIdle, report, note });
      // A comment may be there for a route that is still turned off.
      if (!Object.values(ruleOptions.routes ?? {}).includes(false)) completed.add(name);
    } catch (error) {
      if (options.isCancellation?.(error)) throw error;
      faults.push({ rule: name, fileName, message: error instanceof Error ? error.message : String(error) });
    }
  }
  const { host } = analysis.config;
  const entries = host ? baselineEntriesFor(host, fileName) : [];
  return {
    ...applyBaseline(analysis.compiler, file, findings.sort(byPlace), entries),
    faults,
    notes: notes.sort(byPlace),
  };
}

function toFinding(analysis: Analysis, rule: RuleName, fileName: string, report: Report): Finding {
  const { at, nominalType, related = [], suggestions = [], ...rest } = report;
  return {
    rule,
    fileName,
    ...toSpan(at),
    ...rest,
    ...(nominalType && { nominalType: idOf(analysis, nominalType) }),
    related: related.map((place) => ({
      fileName: place.at.getSourceFile().fileName,
      ...spanOf(place.at),
      message: place.message,
    })),
    suggestions: suggestions.map(({ title, edits }) => ({ title, edits: edits.toSorted((a, b) => a.start - b.start) })),
  };
}

function toSpan(at: Node | Span): Span {
  return "start" in at ? { start: at.start, end: at.end } : spanOf(at);
}

function byPlace(a: Finding | Note, b: Finding | Note): number {
  return a.start - b.start || a.end - b.end || a.rule.localeCompare(b.rule, "en");
}
