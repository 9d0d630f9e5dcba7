import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { markerMismatches, virtualProject } from "../harness.ts";
import { DOMAIN } from "./domain.ts";

// Faults and near misses of the validator rules, one a line. They are text files, so that no formatter moves a marker.
const folder = new URL("spellings/", import.meta.url);
const files = Object.fromEntries(
  readdirSync(folder).map((name) => [name.replace(/\.txt$/, ""), readFileSync(new URL(name, folder), "utf8")]),
);
const project = virtualProject({ ...DOMAIN, ...files });
const only = ["validators"];

test("the cases compile", () => {
  expect(project.compileErrors()).toEqual([]);
});

test.each(["recommended", "strict"])("every marked line is reported under %s", (preset) => {
  expect(markerMismatches(project, { preset, only })).toEqual([]);
});

test("strict is silent on the lines marked `never`", () => {
  const alarms = project
    .findings({ preset: "strict", only })
    .filter(({ file, line, rule }) => files[file]?.split(/\r?\n/)[line - 1].endsWith(`// never: ${rule}`));
  expect(alarms.map(({ message }) => message)).toEqual([]);
});
