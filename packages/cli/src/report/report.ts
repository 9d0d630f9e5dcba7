import {
  lineAround,
  type Analysis,
  type EnabledRule,
  type Finding,
  type RuleName,
  type SourceFile,
} from "@parseonce/core";
import type { FileFault } from "../run-rules.ts";
import { detached, locate, rangeOf, typeIdFrom, type Location, type Range } from "./location.ts";
import type { PlacedNote } from "./notes.ts";

export interface ReportedFinding extends Location {
  readonly rule: RuleName;
  readonly severity: EnabledRule["severity"];
  readonly message: string;
  readonly nominalType?: string;
  /** Its key in a baseline: unique within its file and rule. */
  readonly fingerprint: string;
  readonly related: readonly (Location & { readonly message: string })[];
  readonly suggestions: readonly { title: string; edits: readonly (Range & { text: string })[] }[];
  /** The whole of the line on which it starts. */
  readonly sourceLine: string;
}

/** The result of `check`: plain data, sorted, with nothing that changes from one run to the next. */
export interface Report {
  readonly findings: readonly ReportedFinding[];
  readonly faults: readonly FileFault[];
  readonly notes: readonly string[];
  readonly placedNotes: readonly PlacedNote[];
  readonly summary: {
    readonly files: number;
    readonly errors: number;
    readonly warnings: number;
    /** Findings that a baseline hides. */
    readonly baselined: number;
    /** Entries of a baseline, for the checked files, that match no finding. */
    readonly fixed: number;
  };
}

export function reported(
  finding: Finding,
  context: Pick<ReportedFinding, "severity" | "fingerprint"> & { analysis: Analysis; file: SourceFile; cwd: string },
): ReportedFinding {
  const { analysis, file, cwd, severity, fingerprint } = context;
  const { compiler } = analysis;
  const { fileName } = file;
  const line = lineAround(file, finding.start);
  return {
    rule: finding.rule,
    severity,
    ...locate(compiler, finding, cwd),
    message: detached(finding.message),
    nominalType: finding.nominalType && typeIdFrom(cwd, analysis, finding.nominalType),
    fingerprint,
    related: finding.related.map((place) => ({ ...locate(compiler, place, cwd), message: detached(place.message) })),
    suggestions: finding.suggestions.map(({ title, edits }) => ({
      title,
      edits: edits.map((edit) => ({ ...rangeOf(compiler, { fileName, ...edit }), text: detached(edit.text) })),
    })),
    sourceLine: detached(file.text.slice(line.start, line.end)),
  };
}
