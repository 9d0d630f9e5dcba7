import { compareText } from "../paths.ts";
import type { Paint } from "../shell.ts";
import { splitTypeId } from "./location.ts";
import { printable } from "./printable.ts";
import type { Report, ReportedFinding } from "./report.ts";
import { table } from "./table.ts";
import { counted } from "./wording.ts";

const MOST_TYPES = 10;
/** Fewer findings than this are quicker to mend one by one than to plan for. */
const MANY = 5;

/** The last line of a report. */
export function verdict({ summary, faults, placedNotes }: Report): string {
  const { files, errors, warnings, baselined, fixed } = summary;
  const counts = [errors > 0 && counted(errors, "error"), warnings > 0 && counted(warnings, "warning")].filter(Boolean);
  const nothing = baselined > 0 ? "No new findings" : "No findings";
  return [
    `${counts.join(" and ") || nothing} in ${counted(files, "file")}.`,
    faults.length > 0 && `The check is incomplete: parseonce had ${counted(faults.length, "fault")}.`,
    placedNotes.length > 0 && `A limit left ${counted(placedNotes.length, "place")} unchecked; see the notes.`,
    baselined > 0 && `The baseline hides ${baselined}.`,
    fixed > 0 && `Run \`parseonce baseline --prune\` to drop ${counted(fixed, "fixed entry", "fixed entries")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Blocks of lines: the counts by rule and by type, and what would remove the most findings. */
export function summary(report: Report, paint: Paint): string[][] {
  const { findings } = report;
  if (findings.length < 2) return [];
  const byRule = tally(findings, ({ rule }) => rule);
  const byType = tally(findings, ({ nominalType }) => nominalType);
  const typeRows = byType
    .slice(0, MOST_TYPES)
    .map(([id, count]) => [count, splitTypeId(id).name, splitTypeId(id).owner]);
  const more = byType.length > MOST_TYPES ? [`  and ${byType.length - MOST_TYPES} more: see \`parseonce audit\``] : [];
  return [
    [paint("bold", "By rule"), ...table(byRule.map(([rule, count]) => [count, rule]))],
    byType.length > 0 ? [paint("bold", "By type"), ...table(typeRows), ...more] : [],
    advice(report).map(printable),
  ].filter((lines) => lines.length > 0);
}

function advice({ findings, summary: { errors, baselined } }: Report): string[] {
  if (findings.length < MANY) return [];
  const isFirstRun = errors > 0 && baselined === 0;
  const gate = "To fail on new findings only, run `parseonce baseline`.";
  return [...lever(findings), ...(isFirstRun ? [gate] : [])];
}

/** The one type, or else the one file, behind the most findings. */
function lever(findings: readonly ReportedFinding[]): string[] {
  const forgeries = findings.filter(({ rule }) => rule === "no-forged-nominal");
  const [id, forged = 0] = tally(forgeries, ({ nominalType }) => nominalType)[0] ?? [];
  const [file, inFile = 0] = tally(findings, (finding) => finding.file)[0] ?? [];
  const share = (count: number): string => `Biggest lever: ${count} of ${findings.length} findings`;
  if (id !== undefined && forged > 1 && forged * 2 >= inFile) {
    const { name } = splitTypeId(id);
    return [
      `${share(forged)} forge \`${name}\`. Parse it where its data comes in.`,
      `If it is a mere label, tag it \`@parsedIn anywhere\`, or add to parseonce.json: "types": { "${name}": { "parsedIn": "anywhere" } }`,
    ];
  }
  if (inFile < 2 || inFile === findings.length) return [];
  return [`${share(inFile)} are in ${file}. If it is generated, list it under "ignore" in parseonce.json.`];
}

/** Most first. */
function tally<Item>(items: readonly Item[], keyOf: (item: Item) => string | undefined): [string, number][] {
  const counts = new Map<string, number>();
  for (const key of items.map(keyOf)) if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].sort(([a, countA], [b, countB]) => countB - countA || compareText(a, b));
}
