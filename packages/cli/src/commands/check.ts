import { enabledRules } from "@parseonce/core";
import { keysOf, oneOf, type Arguments } from "../arguments.ts";
import { ExitCode } from "../exit-code.ts";
import { compareText } from "../paths.ts";
import { visitFiles } from "../projects/visit-files.ts";
import { github } from "../report/github.ts";
import { json } from "../report/json.ts";
import { byLocation } from "../report/location.ts";
import { noteLines, type PlacedNote } from "../report/notes.ts";
import { pretty } from "../report/pretty.ts";
import { reported, type Report, type ReportedFinding } from "../report/report.ts";
import { sarif } from "../report/sarif.ts";
import { counted } from "../report/wording.ts";
import { runRules, sayGaps, type FileFault } from "../run-rules.ts";
import { say, type Shell } from "../shell.ts";

const FORMATS = { pretty, json, github, sarif };

export async function check(args: Arguments, shell: Shell): Promise<ExitCode> {
  const format = FORMATS[oneOf("format", args.format ?? "pretty", keysOf(FORMATS))];
  const report = await createReport(args, shell);
  shell.stdout.write(format(report, shell));
  sayGaps(shell, noteLines(report.notes, report.placedNotes), report.faults);

  const { errors, warnings } = report.summary;
  const hasTooMany = warnings > args.maxWarnings;
  if (hasTooMany)
    say(shell.stderr, [`parseonce: ${counted(warnings, "warning")}, and --max-warnings allows ${args.maxWarnings}.`]);
  if (report.faults.length > 0) return ExitCode.failure;
  return errors > 0 || hasTooMany ? ExitCode.findings : ExitCode.clean;
}

async function createReport(args: Arguments, shell: Shell): Promise<Report> {
  const { cwd } = shell;
  const findings: ReportedFinding[] = [];
  const faults: FileFault[] = [];
  const placedNotes: PlacedNote[] = [];
  let [baselined, fixed] = [0, 0];
  const { checked, notes } = await visitFiles(args, shell, (visited) => {
    const { analysis, file } = visited;
    const rules = enabledRules(analysis.config.data);
    const outcome = runRules(visited, rules, cwd);
    for (const { finding, entry, isBaselined } of outcome.findings) {
      const severity = rules.find(({ name }) => name === finding.rule)?.severity ?? "error";
      if (isBaselined) baselined++;
      else findings.push(reported(finding, { analysis, file, cwd, severity, fingerprint: entry.fingerprint }));
    }
    fixed += outcome.fixed.length;
    faults.push(...outcome.faults);
    placedNotes.push(...outcome.notes);
  });
  const errors = findings.filter(({ severity }) => severity === "error").length;
  return {
    findings: findings.sort(byLocation),
    faults: faults.sort((a, b) => compareText(a.file, b.file)),
    notes,
    placedNotes: placedNotes.sort(byLocation),
    summary: { files: checked.size, errors, warnings: findings.length - errors, baselined, fixed },
  };
}
