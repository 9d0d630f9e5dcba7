import { posix } from "node:path";
import {
  auditFile,
  auditType,
  enabledRules,
  type Analysis,
  type AuditedType,
  type CheckOptions,
} from "@parseonce/core";
import { keysOf, oneOf, type Arguments } from "../arguments.ts";
import { ExitCode } from "../exit-code.ts";
import { compareText, relativePath } from "../paths.ts";
import { visitFiles } from "../projects/visit-files.ts";
import { auditTables, type AuditReport, type TypeRow } from "../report/audit-tables.ts";
import { byLocation, locate, splitTypeId, typeIdFrom } from "../report/location.ts";
import { noteLines, type PlacedNote } from "../report/notes.ts";
import { printableJson } from "../report/printable.ts";
import { createUnsealedList } from "../report/unsealed.ts";
import { runRules, sayGaps } from "../run-rules.ts";
import type { Shell } from "../shell.ts";

const FORMATS = { table: auditTables, json: (report: AuditReport) => printableJson({ version: 1, ...report }) };

export async function audit(args: Arguments, shell: Shell): Promise<ExitCode> {
  const format = FORMATS[oneOf("format", args.format ?? "table", keysOf(FORMATS))];
  const report = await createReport(args, shell);
  shell.stdout.write(format(report, shell));
  sayGaps(shell, report.notes, report.faults);
  return report.faults.length > 0 ? ExitCode.failure : ExitCode.clean;
}

async function createReport(args: Arguments, shell: Shell): Promise<AuditReport> {
  const { cwd } = shell;
  const types = new Map<string, TypeRow>();
  const unsealed = createUnsealedList(cwd, cwd);
  const placedNotes: PlacedNote[] = [];
  const lists: Omit<AuditReport, "types" | "unsealedTypes" | "notes"> = {
    uncheckedUses: [],
    trustComments: [],
    baselineEntries: [],
    faults: [],
  };

  function rowOf(analysis: Analysis, localId: string, known?: AuditedType): TypeRow {
    const id = typeIdFrom(cwd, analysis, localId);
    const row = types.get(id) ?? typeRow(cwd, analysis, id, known ?? auditType(analysis, localId));
    types.set(id, row);
    return row;
  }

  const { notes: runNotes } = await visitFiles(args, shell, (visited) => {
    const { analysis, file } = visited;
    const { compiler } = analysis;
    const audited = auditFile(analysis, file);
    for (const type of audited.types) rowOf(analysis, type.id, type);
    unsealed.add(analysis, file);
    for (const { name, nominalType, isTrusted, ...place } of audited.uncheckedUses) {
      const { id } = rowOf(analysis, nominalType);
      lists.uncheckedUses.push({ ...locate(compiler, place, cwd), name, nominalType: id, isTrusted });
    }
    for (const { rules, reason, ...place } of audited.trustComments) {
      lists.trustComments.push({ ...locate(compiler, place, cwd), rules, reason });
    }

    const { findings, fixed, faults, notes } = runRules(visited, auditedRules(analysis), cwd);
    for (const { finding, entry, isBaselined } of findings) {
      const isForgery = finding.rule === "no-forged-nominal" && finding.nominalType;
      const row = isForgery ? rowOf(analysis, finding.nominalType) : undefined;
      if (row) row.forgeries++;
      if (row && isBaselined) row.baselinedForgeries++;
      if (isBaselined) lists.baselineEntries.push({ ...locate(compiler, finding, cwd), ...entry, isFixed: false });
    }
    for (const entry of fixed)
      lists.baselineEntries.push({ file: relativePath(cwd, file.fileName), ...entry, isFixed: true });
    lists.faults.push(...faults);
    placedNotes.push(...notes);
  });
  return {
    types: [...types.values()].sort((a, b) => b.forgeries - a.forgeries || compareText(a.id, b.id)),
    unsealedTypes: unsealed.rows(),
    uncheckedUses: lists.uncheckedUses.sort(byLocation),
    trustComments: lists.trustComments.sort(byLocation),
    baselineEntries: lists.baselineEntries.sort((a, b) => compareText(a.file, b.file)),
    faults: lists.faults,
    notes: noteLines(runNotes, placedNotes),
  };
}

/** Forgeries are counted on every route, whatever the config turns off. */
function auditedRules({ config }: Analysis): CheckOptions["rules"] {
  const rules = enabledRules(config.data);
  const strict = rules.find(({ name }) => name === "no-forged-nominal")?.options.strict;
  return [
    { name: "no-forged-nominal", options: { strict } },
    ...rules.filter(({ name }) => name !== "no-forged-nominal"),
  ];
}

function typeRow(cwd: string, { compiler }: Analysis, id: string, type: AuditedType | undefined): TypeRow {
  const {
    parsers = [],
    isMarked = false,
    parsedIn = [],
    safeFor = [],
    provenSafeFor = [],
    secret = false,
  } = type ?? {};
  const globs = (list: Exclude<typeof parsedIn, string>): string[] =>
    list.map(({ glob, folder }) => relativePath(cwd, posix.join(folder, glob)));
  return {
    id,
    ...splitTypeId(id),
    declaration: type && locate(compiler, type.declaration, cwd),
    parsers,
    tags: { nominal: isMarked, parsedIn: parsedIn === "anywhere" ? parsedIn : globs(parsedIn), safeFor, secret },
    provenSafeFor,
    forgeries: 0,
    baselinedForgeries: 0,
  };
}
