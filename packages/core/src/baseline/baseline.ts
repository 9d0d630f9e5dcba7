import { posix } from "node:path";
import type { FileHost } from "../config/host.ts";
import { freshReader } from "../config/json/fresh-file.ts";
import { InputError } from "../config/json/input-error.ts";
import { jsonMembersOf, parseJsonFile } from "../config/json/json-file.ts";
import { violationIn, type JsonSchema } from "../config/json/validate.ts";
import { BASELINE_NAME, nearestAbove } from "../config/policy-files.ts";
import type { Syntax } from "../engine/compiler.ts";
import type { SourceFile } from "../engine/nodes.ts";
import type { Finding } from "../finding.ts";
import { fingerprinted } from "./fingerprint.ts";

const VERSION = 1;

export interface BaselineEntry {
  /** Any text, since a later release may have more rules. */
  readonly rule: string;
  readonly fingerprint: string;
  readonly note: string;
}

export interface Baseline {
  readonly path: string;
  /** By the name that `nameInBaseline` gives a file. */
  readonly files: ReadonlyMap<string, readonly BaselineEntry[]>;
}

const mapOf = (value: JsonSchema): JsonSchema => ({ type: "object", additionalProperties: value });

const SCHEMA: JsonSchema = {
  type: "object",
  required: ["version", "files"],
  properties: { version: { enum: [VERSION] }, files: mapOf(mapOf(mapOf({ type: "string" }))) },
  additionalProperties: false,
};

/** @throws InputError */
export const readBaseline = freshReader((path, bytes): Baseline => {
  const damaged = ({ line, column, message }: InputError): InputError => {
    const remedy = "Repair it, restore it from version control, or delete it and run `parseonce baseline`.";
    return new InputError(path, line, column, `The baseline is damaged. ${message} ${remedy}`);
  };
  let json;
  try {
    json = parseJsonFile(path, bytes);
  } catch (error) {
    throw error instanceof InputError ? damaged(error) : error;
  }
  const { root, errorAt } = json;
  if (!root) throw damaged(errorAt(0, "It is empty."));

  const { version, files } = Object.fromEntries(jsonMembersOf(root).map(({ key, value }) => [key, value]));
  if (version?.type === "number" && version.value > VERSION) {
    const formats = `This baseline has format version ${version.value}, and this parseonce reads version ${VERSION}.`;
    throw errorAt(version.offset, `${formats} Upgrade parseonce.`);
  }
  const violation = violationIn(root, SCHEMA);
  if (violation) throw damaged(errorAt(violation.offset, violation.message));

  const entries = (files ? jsonMembersOf(files) : []).map(({ key: name, value: rules }): [string, BaselineEntry[]] => [
    name.replaceAll("\\", "/").normalize(),
    jsonMembersOf(rules).flatMap(({ key: rule, value: notes }) =>
      jsonMembersOf(notes).map(({ key, value }) => ({ rule, fingerprint: key, note: String(value.value) })),
    ),
  ]);
  return { path, files: new Map(entries) };
});

/**
 * The nearest baseline above a file.
 * @throws InputError
 */
function baselineFor(host: FileHost, fileName: string): Baseline | undefined {
  const path = nearestAbove(host, fileName, BASELINE_NAME);
  return path === undefined ? undefined : readBaseline(host, path);
}

/** macOS may spell an accent with two code points where other systems use one. */
export function nameInBaseline(baselinePath: string, fileName: string): string {
  return posix.relative(posix.dirname(baselinePath), fileName).replaceAll("\\", "/").normalize();
}

/** @throws InputError */
export function baselineEntriesFor(host: FileHost, fileName: string): readonly BaselineEntry[] {
  const baseline = baselineFor(host, fileName);
  return baseline?.files.get(nameInBaseline(baseline.path, fileName)) ?? [];
}

export function entryKey({ rule, fingerprint }: Pick<BaselineEntry, "rule" | "fingerprint">): string {
  return `${rule} ${fingerprint}`;
}

/** Parts a file's findings, which are in order, into the new ones and those that the baseline has. */
export function applyBaseline(
  syntax: Syntax,
  file: SourceFile,
  all: readonly Finding[],
  entries: readonly BaselineEntry[],
): { findings: readonly Finding[]; baselined: readonly Finding[] } {
  const known = new Set(entries.map(entryKey));
  if (known.size === 0) return { findings: all, baselined: [] };
  const findings: Finding[] = [];
  const baselined: Finding[] = [];
  for (const { finding, fingerprint } of fingerprinted(syntax, file, all)) {
    (known.has(entryKey({ rule: finding.rule, fingerprint })) ? baselined : findings).push(finding);
  }
  return { findings, baselined };
}

/** Sorted, with an entry a line, so that branches merge; and laid out as formatters lay out JSON. */
export function printBaseline(files: Baseline["files"]): string {
  const byKey = ([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number => (a < b ? -1 : 1);
  const sorted = (members: readonly (readonly [string, unknown])[]): object =>
    Object.fromEntries(members.toSorted(byKey));
  const rulesOf = (entries: readonly BaselineEntry[]): object =>
    sorted(
      [...new Set(entries.map(({ rule }) => rule))].map((rule) => [
        rule,
        sorted(entries.filter((entry) => entry.rule === rule).map(({ fingerprint, note }) => [fingerprint, note])),
      ]),
    );
  const used = [...files].filter(([, entries]) => entries.length > 0);
  const content = { version: VERSION, files: sorted(used.map(([name, entries]) => [name, rulesOf(entries)])) };
  return `${JSON.stringify(content, undefined, 2)}\n`;
}
