import { expect, test } from "vitest";
import { fixtureProject, markerMismatches } from "./harness.ts";

test.each(["seal", "routes"])("the %s fixture compiles and scores in full", (folder) => {
  const project = fixtureProject(folder);
  expect(project.compileErrors()).toEqual([]);
  expect(markerMismatches(project, { only: ["seal"] })).toEqual([]);
  expect(markerMismatches(project, { only: ["seal"], preset: "strict" })).toEqual([]);
});
