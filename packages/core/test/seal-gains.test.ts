import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { markerMismatches, virtualProject } from "./harness.ts";

// Forgeries and near misses, one a line. They are text files, so that no formatter moves a marker.
const folder = new URL("gains/", import.meta.url);
const files = Object.fromEntries(
  readdirSync(folder).map((name) => [name.replace(/\.txt$/, ""), readFileSync(new URL(name, folder), "utf8")]),
);
const project = virtualProject(files);
const only = ["seal"];

test("the cases compile", () => {
  expect(project.compileErrors()).toEqual([]);
});

test("recommended reports a raw value that gains a brand, and nothing else", () => {
  expect(markerMismatches(project, { only })).toEqual([]);
});

test("strict adds the marked lines, and no others", () => {
  const isMarked = ({ file, line }) => /\/\/ (?:expect|strict):/.test(files[file].split("\n")[line - 1]);
  expect(markerMismatches(project, { preset: "strict", only })).toEqual([]);
  expect(project.findings({ preset: "strict", only }).filter((finding) => !isMarked(finding))).toEqual([]);
});
