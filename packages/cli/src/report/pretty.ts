import { painterFor, type Paint, type Shell } from "../shell.ts";
import { frame } from "./frame.ts";
import { placeText } from "./location.ts";
import { printable } from "./printable.ts";
import type { Report, ReportedFinding } from "./report.ts";
import { summary, verdict } from "./summary.ts";

export function pretty(report: Report, shell: Shell): string {
  const paint = painterFor(shell);
  const { errors, warnings } = report.summary;
  const colour = errors + report.faults.length > 0 ? "red" : warnings > 0 ? "yellow" : "green";
  const blocks = [
    ...report.findings.map((finding) => describe(finding, paint)),
    ...summary(report, paint),
    [paint(["bold", colour], verdict(report))],
  ];
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function describe(finding: ReportedFinding, paint: Paint): string[] {
  const { severity, rule, message, related } = finding;
  const level = severity === "warn" ? paint("yellow", "warning") : paint("red", "error");
  return [
    `${paint("cyan", printable(placeText(finding)))} ${level} ${paint("dim", rule)}`,
    `  ${printable(message)}`,
    ...frame(finding, paint),
    ...related.map((place) => `  - ${paint("cyan", printable(placeText(place)))} ${printable(place.message)}`),
  ];
}
