import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { rules } from "@parseonce/core";
import { project, tsconfig } from "./harness.ts";

const SOURCE = "export const a = 1;\n  export const deep = 2;\n";
const LINE = "src/app.ts:2:3 no-raw-sink: Too deep to follow.";

beforeEach(() => {
  const spy = vi.spyOn(rules.get("no-raw-sink"), "check").mockImplementation(({ file, note }) => {
    note({ at: file.statements[1], message: "Too deep to follow." });
  });
  onTestFinished(() => spy.mockRestore());
});

const noted = (source = SOURCE) => project({ "tsconfig.json": tsconfig(), "src/app.ts": source });

test("a note names its place, is counted in the last line, and fails nothing", async () => {
  expect(await noted().run("check", "--max-warnings", "0")).toEqual({
    code: 0,
    stdout: "No findings in 1 file. A limit left 1 place unchecked; see the notes.\n",
    stderr: `note: ${LINE}\n`,
  });
});

test("json has it among the other notes", async () => {
  const report = await noted(`import pg from "pg";\n  export const deep = pg;\n`).report();
  expect(report.notes).toEqual([expect.stringContaining("no types for 1 imported module"), LINE]);
  expect(Object.keys(report)).toEqual(["version", "findings", "faults", "notes", "summary"]);
});

test("github has it as a notice on its line", async () => {
  const { stdout } = await noted().run("check", "--format", "github");
  expect(stdout).toContain("::notice file=src/app.ts,line=2,title=parseonce/no-raw-sink::Too deep to follow.\n");
});

test("sarif has it as a notification of a successful run", async () => {
  const [{ invocations, results }] = JSON.parse((await noted().run("check", "--format", "sarif")).stdout).runs;
  const physicalLocation = { artifactLocation: { uri: "src/app.ts" }, region: { startLine: 2, startColumn: 3 } };
  expect(results).toEqual([]);
  expect(invocations).toMatchObject([
    {
      executionSuccessful: true,
      toolExecutionNotifications: [{ associatedRule: { id: "no-raw-sink" }, locations: [{ physicalLocation }] }],
    },
  ]);
});

test("audit and baseline say it too, and a baseline does not hide it", async () => {
  const app = noted();
  for (const command of ["audit", "baseline", "check"]) {
    expect(await app.run(command)).toMatchObject({ code: 0, stderr: `note: ${LINE}\n` });
  }
});

test("a trust comment for the rule removes it", async () => {
  const app = noted(SOURCE.replace("\n", "\n// parseonce-trust no-raw-sink: reviewed by hand\n"));
  expect(await app.run("check")).toEqual({ code: 0, stdout: "No findings in 1 file.\n", stderr: "" });
});
