import { expect, test } from "vitest";
import { fixtureProject, markerMismatches } from "./harness.ts";

test("the seal fixture scores in full", () => {
  expect(markerMismatches(fixtureProject("seal"), { only: ["seal"] })).toEqual([]);
});
