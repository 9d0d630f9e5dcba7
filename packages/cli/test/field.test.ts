import { describe, expect, test } from "vitest";
import { readArguments } from "../../../scripts/field/arguments.js";
import { compareFindings } from "../../../scripts/field/compare.js";
import { describeComparison } from "../../../scripts/field/describe.js";
import { FORGED, project } from "./harness.ts";

const at = (line, rest = {}) => ({
  ...{ file: "a.ts", line, column: 1, endLine: line, endColumn: 5, rule: "no-raw-sink" },
  ...{ message: "Raw.", fingerprint: "f", related: [], ...rest },
});
const NOTHING = { came: [], went: [], changed: [] };

describe("the comparison", () => {
  test("finds nothing in equal findings, whatever their order", () => {
    expect(compareFindings([at(1), at(2)], [at(2), at(1)])).toEqual(NOTHING);
  });

  test.each([{ file: "b.ts" }, { column: 2 }, { endColumn: 9 }, { rule: "no-reparse" }])(
    "takes a finding with %j for another one",
    (other) => {
      expect(compareFindings([at(1)], [at(1, other)])).toEqual({ ...NOTHING, came: [at(1, other)], went: [at(1)] });
    },
  );

  test.each([{ message: "New." }, { fingerprint: "g" }])("takes a finding with %j for a changed one", (other) => {
    const changed = [{ before: at(1), after: at(1, other) }];
    expect(compareFindings([at(1)], [at(1, other)])).toEqual({ ...NOTHING, changed });
  });

  test("tells apart and counts the findings at one place", () => {
    const other = at(1, { message: "Other." });
    expect(compareFindings([other, at(1)], [at(1)])).toEqual({ ...NOTHING, went: [other] });
    expect(compareFindings([at(1)], [at(1), at(1)])).toEqual({ ...NOTHING, came: [at(1)] });
  });
});

test("the output has each difference with its code, then counts, gaps and times", () => {
  const run = (findings, rest) => ({ findings, faults: [], summary: { files: 2 }, ...rest });
  const base = run([at(1), at(2), at(3)], { notes: ["No types."], seconds: 1.24 });
  const head = run([at(1), at(3, { message: "New." }), at(4, { rule: "no-reparse", related: [at(9)] })], {
    notes: ["No types.", "Too deep."],
    faults: [{ file: "b.ts", message: "Broken." }],
    seconds: 1,
  });
  expect(describeComparison(base, head, ({ line }) => `\tcode\x1b${line}`).join("\n")).toBe(`
came a.ts:4:1 no-reparse
  Raw.
  - a.ts:9:1 Raw.
  4 | code 4

went a.ts:2:1 no-raw-sink
  Raw.
  2 | code 2

changed a.ts:3:1 no-raw-sink
  was: Raw.
  now: New.
  3 | code 3

rule            base     head     came     went  changed
no-raw-sink        3        2        0        1        1
no-reparse         0        1        1        0        0
all                3        3        1        1        1

note (both): No types.
note (head only): Too deep.
fault (head): b.ts: Broken.
base: 2 files in 1.2 s
head: 2 files in 1.0 s`);
});

describe("the arguments", () => {
  test("name folders and tsconfigs, and pass on the rest", () => {
    const { root, path } = project(FORGED);
    expect(readArguments(["src", "--engine", "classic", "tsconfig.json", "--", "--max-warnings", "3"], root)).toEqual({
      checkouts: [
        { name: "src", folder: path("src"), selection: ["."] },
        { name: "tsconfig.json", folder: root, selection: ["-p", path("tsconfig.json")] },
      ],
      checkArguments: ["--engine", "classic", "--max-warnings", "3"],
    });
  });

  test.each([
    [[], "Name at least one checkout."],
    [["gone"], "gone does not exist."],
    [["src/app.ts"], "src/app.ts is neither a folder nor a tsconfig."],
    [[".", "--preset", "all"], '--preset is "recommended" or "strict", not "all".'],
    [[".", "--bas", "main"], "Unknown option '--bas'."],
  ])("%j are refused", (args, message) => {
    expect(() => readArguments(args, project(FORGED).root)).toThrow(message);
  });
});
