import { expect, test } from "vitest";
import { fixtureProject, markerMismatches } from "./harness.ts";

const project = fixtureProject("validators");

test.each(["recommended", "strict"])("the validators fixture scores in full under %s", (preset) => {
  expect(markerMismatches(project, { preset, only: ["validators"] })).toEqual([]);
});
