import stringWidth from "string-width";
import type { Paint } from "../shell.ts";
import { printable } from "./printable.ts";
import type { ReportedFinding } from "./report.ts";

/** How much of a long line is shown on each side of a finding, and of the finding itself. */
const [MARGIN, LONGEST] = [60, 120];

/** The line on which a finding starts, and below it a mark as wide as the finding looks. */
export function frame(finding: ReportedFinding, paint: Paint): string[] {
  const { sourceLine, line, column, endLine, endColumn, severity } = finding;
  const start = column - 1;
  const end = endLine === line ? endColumn - 1 : sourceLine.trimEnd().length;
  const before = [...sourceLine.slice(0, start).trimStart()];
  const lead = (before.length > MARGIN ? ["…", ...before.slice(-MARGIN)] : before).join("");
  const marked = shortened(sourceLine.slice(start, end), LONGEST);
  const rest = shortened(sourceLine.slice(end).trimEnd(), MARGIN);

  const indent = stringWidth(printable(lead));
  const mark = "~".repeat(Math.max(1, stringWidth(printable(lead + marked)) - indent));
  const gutter = (label: string): string => paint("dim", `${label.padStart(Math.max(6, String(line).length + 2))} |`);
  return [
    `${gutter(String(line))} ${printable(lead + marked + rest)}`,
    `${gutter("")} ${" ".repeat(indent)}${paint(severity === "warn" ? "yellow" : "red", mark)}`,
  ];
}

function shortened(text: string, longest: number): string {
  const characters = [...text.slice(0, longest * 2 + 2)];
  return characters.length > longest ? `${characters.slice(0, longest).join("")}…` : text;
}
