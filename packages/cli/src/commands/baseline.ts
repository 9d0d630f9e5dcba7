import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import {
  BASELINE_NAME,
  baselineEntriesFor,
  configFor,
  decode,
  enabledRules,
  entryKey,
  isIgnoredFile,
  isTestFile,
  nameInBaseline,
  printBaseline,
  readBaseline,
  type Baseline,
  type BaselineEntry,
} from "@parseonce/core";
import type { Arguments, Selection } from "../arguments.ts";
import { baselinePaths } from "../baseline-paths.ts";
import { ExitCode } from "../exit-code.ts";
import { existingPath, relativePath } from "../paths.ts";
import { visitFiles } from "../projects/visit-files.ts";
import { Refusal } from "../refusal.ts";
import { detached } from "../report/location.ts";
import { noteLines, type PlacedNote } from "../report/notes.ts";
import { counted } from "../report/wording.ts";
import { runRules, sayGaps, type FileFault } from "../run-rules.ts";
import { say, type Shell } from "../shell.ts";
import { writeAtomically } from "../write-file.ts";

type Entries = Baseline["files"];

export async function baseline(args: Selection & Pick<Arguments, "prune">, shell: Shell): Promise<ExitCode> {
  const found = new Map<string, BaselineEntry[]>();
  const faults: FileFault[] = [];
  const placedNotes: PlacedNote[] = [];
  const { tsconfigs, notes } = await visitFiles(args, shell, (visited) => {
    const { analysis, file } = visited;
    const outcome = runRules(visited, enabledRules(analysis.config.data), shell.cwd);
    const gone = new Set(outcome.fixed);
    // An entry that stays keeps its note, so that reformatting the code leaves the baseline alone.
    const kept = baselineEntriesFor(file.fileName).filter((entry) => !gone.has(entry));
    const fresh = args.prune ? [] : outcome.findings.filter(({ isBaselined }) => !isBaselined);
    found.set(file.fileName, [...kept, ...fresh.map(({ entry }) => ({ ...entry, note: detached(entry.note) }))]);
    faults.push(...outcome.faults);
    placedNotes.push(...outcome.notes);
  });
  sayGaps(shell, noteLines(notes, placedNotes), faults);
  if (faults.length > 0) throw new Refusal("No baseline was written, since the findings are incomplete.");

  const targets = [...baselinePaths(found, tsconfigs)].filter(([path]) => !args.prune || existsSync(path));
  if (targets.length === 0) throw new Refusal(`There is no ${BASELINE_NAME} to prune. Run \`parseonce baseline\`.`);
  for (const [path, fileNames] of targets) {
    const before: Entries = existsSync(path) ? readBaseline(path).files : new Map();
    const after = new Map([...before].filter(([name]) => isStillChecked(path, name)));
    for (const fileName of fileNames) after.set(nameInBaseline(path, fileName), found.get(fileName) ?? []);
    const [had, has] = [keysIn(before), keysIn(after)];
    const added = [...has].filter((key) => !had.has(key)).length;
    const removed = had.size + added - has.size;
    if (added + removed > 0 || !existsSync(path)) write(path, after);
    const total = counted(has.size, "entry", "entries");
    say(shell.stdout, [`${relativePath(shell.cwd, path)}: ${total} (${added} added, ${removed} removed).`]);
  }
  return ExitCode.clean;
}

/** The entries of files that this run did not reach are kept, for they may be another project's. */
function isStillChecked(baselinePath: string, name: string): boolean {
  const fileName = existingPath(posix.dirname(baselinePath), name);
  if (!fileName) return false;
  const config = configFor(fileName);
  return !isTestFile(config, fileName) && !isIgnoredFile(config, fileName);
}

function keysIn(files: Entries): Set<string> {
  return new Set([...files].flatMap(([name, entries]) => entries.map((entry) => `${entryKey(entry)} ${name}`)));
}

function write(path: string, files: Entries): void {
  const hasCrlf = existsSync(path) && decode(readFileSync(path)).text.includes("\r\n");
  const text = printBaseline(files);
  writeAtomically(path, Buffer.from(hasCrlf ? text.replaceAll("\n", "\r\n") : text));
}
