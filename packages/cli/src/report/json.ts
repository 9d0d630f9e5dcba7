import { noteLines } from "./notes.ts";
import { printableJson } from "./printable.ts";
import type { Report } from "./report.ts";

export function json({ placedNotes, ...report }: Report): string {
  const findings = report.findings.map(({ sourceLine, ...finding }) => finding);
  return printableJson({ version: 1, ...report, findings, notes: noteLines(report.notes, placedNotes) });
}
