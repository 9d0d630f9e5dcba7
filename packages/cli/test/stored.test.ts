import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { configFor, printBaseline, readBaseline } from "@parseonce/core";
import { ENGINES, REPOSITORY, run } from "./harness.ts";

const STORED = join(REPOSITORY, "test-fixtures/stored").replaceAll("\\", "/");

const foldersIn = (path) =>
  readdirSync(path, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));

describe.each(foldersIn(STORED))("what release %s wrote", (release) => {
  const root = `${STORED}/${release}`;
  const lines = JSON.parse(readFileSync(`${root}/lines.json`, "utf8"));
  const projects = foldersIn(root).flatMap((folder) => ["-p", folder]);

  async function report(command, engine) {
    const { stdout, stderr } = await run(root, [command, ...projects, "--format", "json", "--engine", engine]);
    expect(stdout, stderr).not.toBe("");
    return JSON.parse(stdout);
  }

  test("opens: the config, and a baseline that would be written the same today", () => {
    expect(configFor(`${root}/a.ts`)).toMatchObject({ root, data: { preset: "strict" } });
    const path = `${root}/parseonce-baseline.json`;
    expect(printBaseline(readBaseline(path).files)).toBe(readFileSync(path, "utf8").replaceAll("\r\n", "\n"));
  });

  test.each(ENGINES)("still hides every finding that is still reported, on the %s engine", async (engine) => {
    const { findings, faults } = await report("check", engine);
    const { baselineEntries } = await report("audit", engine);
    expect(faults).toEqual([]);
    expect(baselineEntries).toHaveLength(Object.keys(lines).length);

    // A finding may come or go. One that goes while another comes in its place has lost its fingerprint.
    const gone = baselineEntries
      .filter(({ isFixed }) => isFixed)
      .map(({ file, rule, fingerprint }) => `${file}:${lines[`${file} ${rule} ${fingerprint}`]} ${rule}`);
    const came = findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
    expect(came.filter((place) => gone.includes(place))).toEqual([]);

    const matched = baselineEntries.filter(({ isFixed }) => !isFixed);
    const rulesOf = (entries) => new Set(entries.map(({ rule }) => rule));
    expect(rulesOf(matched)).toEqual(rulesOf(baselineEntries));

    // The config's own sinks, source, sanitizer, types, tests and ignored files keep their meaning.
    const isConfigured = ({ file }) => /^sinks\/(?:configured\.ts|generated|checks)/.test(file);
    expect(findings.filter(isConfigured)).toEqual([]);
    expect(matched.filter(isConfigured)).toEqual(baselineEntries.filter(isConfigured));
  });
});
