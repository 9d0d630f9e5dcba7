import { resolve } from "node:path";
import { relativePath, repositoryRoot } from "../paths.ts";
import type { Shell } from "../shell.ts";
import { placeText } from "./location.ts";
import { printable } from "./printable.ts";
import type { Report } from "./report.ts";
import { verdict } from "./summary.ts";

/** Workflow commands, which GitHub Actions shows as annotations. */
export function github(report: Report, { cwd }: Shell): string {
  const root = repositoryRoot(cwd);
  const fromRoot = (file: string): string => relativePath(root, resolve(cwd, file));
  const findings = report.findings.map(({ rule, severity, file, line, column, endLine, endColumn, ...finding }) => {
    // GitHub takes columns only within one line.
    const columns: Properties = line === endLine ? { col: column, endColumn } : {};
    const trail = finding.related.map(
      (place) => `${placeText({ ...place, file: fromRoot(place.file) })}: ${place.message}`,
    );
    const properties = { file: fromRoot(file), line, endLine, ...columns, title: `parseonce/${rule}` };
    return command(severity === "warn" ? "warning" : "error", properties, [finding.message, ...trail]);
  });
  const faults = report.faults.map(({ file, message }) =>
    command("error", { file: fromRoot(file), title: "parseonce" }, [message]),
  );
  const notes = report.placedNotes.map(({ file, line, rule, message }) =>
    command("notice", { file: fromRoot(file), line, title: `parseonce/${rule}` }, [message]),
  );
  return `${[...findings, ...faults, ...notes, verdict(report)].join("\n")}\n`;
}

type Properties = Record<string, string | number>;

function command(name: string, properties: Properties, lines: readonly string[]): string {
  const data = (text: string): string => printable(text).replaceAll("%", "%25");
  const property = (value: string | number): string => data(String(value)).replace(/[:,]/g, encodeURIComponent);
  const list = Object.entries(properties).map(([key, value]) => `${key}=${property(value)}`);
  return `::${name} ${list.join(",")}::${lines.map(data).join("%0A")}`;
}
