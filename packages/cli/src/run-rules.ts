import {
  baselineEntriesFor,
  checkFile,
  describeFault,
  entryKey,
  fingerprinted,
  type BaselineEntry,
  type CheckOptions,
  type Finding,
  type RuleName,
} from "@parseonce/core";
import { relativePath } from "./paths.ts";
import type { VisitedFile } from "./projects/visit-files.ts";
import { detached, locate } from "./report/location.ts";
import type { PlacedNote } from "./report/notes.ts";
import { say, type Shell } from "./shell.ts";

export interface FileFault {
  readonly file: string;
  readonly rule: RuleName;
  readonly message: string;
}

export interface Outcome {
  /** In order, whether the baseline has them or not. */
  readonly findings: readonly { finding: Finding; entry: BaselineEntry; isBaselined: boolean }[];
  /** The file's entries that match no finding, although the search for one was complete. */
  readonly fixed: readonly BaselineEntry[];
  readonly faults: readonly FileFault[];
  readonly notes: readonly PlacedNote[];
}

/** Checks a file and holds the result against its baseline. */
export function runRules({ analysis, file, parses }: VisitedFile, rules: CheckOptions["rules"], cwd: string): Outcome {
  const result = checkFile(analysis, file, { rules });
  const hidden = new Set(result.baselined);
  // Of equal findings the baseline hides the first ones, so this order numbers them as the core did.
  const all = [...result.baselined, ...result.findings].sort((a, b) => a.start - b.start || a.end - b.end);
  const findings = fingerprinted(analysis.compiler, file, all).map(({ finding, fingerprint, note }) => ({
    finding,
    entry: { rule: finding.rule, fingerprint, note },
    isBaselined: hidden.has(finding),
  }));
  const live = new Set(findings.map(({ entry }) => entryKey(entry)));
  const isKnownGone = (entry: BaselineEntry): boolean =>
    parses && !live.has(entryKey(entry)) && !result.faults.some(({ rule }) => rule === entry.rule);
  return {
    findings,
    fixed: baselineEntriesFor(file.fileName).filter(isKnownGone),
    faults: result.faults.map((fault) => ({
      file: relativePath(cwd, fault.fileName),
      rule: fault.rule,
      message: describeFault(fault),
    })),
    notes: result.notes.map((note) => ({
      ...locate(analysis.compiler, note, cwd),
      rule: note.rule,
      message: detached(note.message),
    })),
  };
}

/** What a run missed goes to the error stream, where it cannot spoil a format. */
export function sayGaps({ stderr }: Shell, notes: readonly string[], faults: readonly FileFault[]): void {
  say(stderr, [
    ...notes.map((note) => `note: ${note}`),
    ...faults.map(({ file, message }) => `fault: ${file}: ${message}`),
  ]);
}
