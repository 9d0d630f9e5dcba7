import { afterEach, describe, expect, test, vi } from "vitest";
import { rules } from "@parseonce/core";
import { version } from "../../../package.json";
import { EMAIL, ENGINES, FORGED, FORGERY, IMPORT, project, run, SAVED, tsconfig } from "./harness.ts";

afterEach(() => vi.restoreAllMocks());

describe("arguments", () => {
  test.each([
    [["chek"], 'The nearest is "check"'],
    [["check", "--max-warning", "1"], "The nearest is --max-warnings"],
    [["check", "--prune"], "`parseonce check` has no option --prune"],
    [["check", "--format", "xml"], "the formats are pretty, json, github, sarif"],
    [["audit", "--format", "sarif"], "the formats are table, json"],
    [["check", "--engine", "go"], "the engines are auto, classic, native"],
    [["check", "--max-warnings", "many"], "takes a whole number"],
    [["check", "-p"], "-p needs a value"],
    [["check", "-p", "--format", "json"], "-p needs a value"],
    [["baseline", "--prune=yes"], "--prune takes no value"],
    [["check", "-p", "nowhere"], "nowhere, which does not exist"],
    [["check", "-p", "src"], "src, which has no tsconfig.json"],
    [["check", "src/gone.ts"], "src/gone.ts does not exist"],
    [["check", "src/**/*.ts"], "globs are left to the shell"],
    [["init", "src"], "takes no paths"],
    [[], "Usage: parseonce COMMAND"],
  ])("%j is refused", async (args, message) => {
    expect(await project(FORGED).run(...args)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  test("help and version", async () => {
    const app = project(FORGED);
    expect(await app.run("--version")).toEqual({ code: 0, stdout: `${version}\n`, stderr: "" });
    expect(await app.run("--help")).toMatchObject({ code: 0, stdout: expect.stringContaining("baseline") });
    expect(await app.run("check", "-h")).toMatchObject({ code: 0, stdout: expect.stringContaining("--max-warnings") });
    expect((await app.run("help", "init")).stdout).toContain("--dry-run");
  });
});

test("errors fail, warnings fail only past --max-warnings, and clean code passes", async () => {
  const app = project(FORGED);
  expect((await app.run("check")).code).toBe(1);
  app.write({ "parseonce.json": { rules: { "no-forged-nominal": "warn" } } });
  expect(await app.run("check")).toMatchObject({ code: 0, stdout: expect.stringContaining("1 warning in 2 files.") });
  expect((await app.run("check", "--max-warnings", "1")).code).toBe(0);
  expect(await app.run("check", "--max-warnings=0")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("allows 0"),
  });
  app.write({ "src/app.ts": FORGERY.replace("text as Email", "parseEmail(text)") });
  expect(await app.run("check")).toEqual({ code: 0, stdout: "No findings in 2 files.\n", stderr: "" });
});

test("a fault in a rule is reported as ours, the rest goes on, and nothing passes", async () => {
  const app = project({ ...FORGED, "src/other.ts": FORGERY });
  const rule = rules.get("no-forged-nominal");
  const { check } = rule;
  vi.spyOn(rule, "check").mockImplementation((context) => {
    if (context.file.fileName.endsWith("app.ts")) throw new RangeError("too deep");
    check(context);
  });
  const { code, stdout, stderr } = await app.run("check");
  expect(code).toBe(2);
  expect(stderr).toMatch(/src\/app\.ts: .*no-forged-nominal.*too deep.*bug in parseonce/);
  expect(stdout).toContain("src/other.ts:2:40");
  expect(stdout).toContain("The check is incomplete");

  expect((await app.run("check", "src/app.ts")).code).toBe(2);
  expect((await app.run("audit")).code).toBe(2);
  expect((await app.report()).faults).toMatchObject([{ file: "src/app.ts", rule: "no-forged-nominal" }]);
  const [{ invocations }] = JSON.parse((await app.run("check", "-f", "sarif")).stdout).runs;
  expect(invocations[0].executionSuccessful).toBe(false);
  expect((await app.run("baseline")).code).toBe(2);
  expect(app.has("parseonce-baseline.json")).toBe(false);
});

test("a mistake in parseonce.json stops every command at its line", async () => {
  const app = project({ ...FORGED, "parseonce.json": '{\n  "ignor": []\n}' });
  const stderr = 'parseonce: parseonce.json:2:3: Unknown key "ignor". Did you mean "ignore"?\n';
  for (const command of ["check", "baseline", "audit", "init"]) {
    expect(await app.run(command)).toEqual({ code: 2, stdout: "", stderr });
  }
});

describe.each(ENGINES)("files as people save them, on the %s engine", (engine) => {
  test("every encoding gives the same places, after a BOM and an emoji too", async () => {
    const source = `export const a = ["😀é", "x" + 1 as Email];\n${IMPORT}export const b = "y" + 1 as Email;\n`;
    const config = `// ü\n${JSON.stringify(tsconfig(), undefined, 2).replace(/\n}$/, ",\n}")}\n`;
    for (const save of Object.values(SAVED)) {
      const app = project({
        "tsconfig.json": save(config),
        "parseonce.json": save('{\n  /* é */ "rules": { "no-forged-nominal": "warn", },\n}\n'),
        "email.ts": save(`/** @parsedIn ./é.ts */\n${EMAIL}`),
        "é.ts": save(FORGERY),
        "app.ts": save(source),
      });
      const { findings } = await app.report("--engine", engine);
      expect(findings).toMatchObject([
        { severity: "warn", file: "app.ts", line: 1, column: 26, endColumn: 42 },
        { severity: "warn", file: "app.ts", line: 3, column: 18, endColumn: 34 },
      ]);
    }
  });

  test("paths with spaces, accents, brackets and backslashes", async () => {
    const files = {
      "mön app/tsconfig.json": tsconfig(),
      "mön app/[a b]/email.ts": EMAIL,
      "mön app/[a b]/é#%.ts": FORGERY,
    };
    const app = project(files, { folder: "Zoë's (new) files" });
    const found = ["mön app/[a b]/é#%.ts:2"];
    expect(await app.places("--engine", engine, "-p", ".\\mön app\\tsconfig.json")).toEqual(found);
    expect(await app.places("--engine", engine, "mön app\\[a b]\\é#%.ts".normalize("NFD"))).toEqual(found);
  });

  test("a source that TypeScript cannot decode is no pass", async () => {
    const app = project({ ...FORGED, "src/app.ts": Buffer.from(FORGERY, "utf16le") });
    const stderr = "parseonce: TypeScript cannot read src/app.ts. Save it as UTF-8.\n";
    expect(await app.run("check", "--engine", engine)).toMatchObject({ code: 2, stderr });
  });

  test("syntax errors and missing imports hide nothing else, and missing types are noted", async () => {
    const broken =
      'import { a } from "./gone";\nimport pg from "pg";\nimport "a.css";\nexport const b = (a as ;\nclass {';
    const app = project({ ...FORGED, "src/broken.ts": broken });
    const { findings, faults, notes } = await app.report("--engine", engine);
    expect(findings.map(({ file }) => file)).toEqual(["src/app.ts"]);
    expect(faults).toEqual([]);
    expect(notes).toEqual([
      expect.stringContaining("Syntax errors may hide findings in 1 file (src/broken.ts)"),
      expect.stringContaining("no types for 1 imported module (pg)"),
    ]);
  });

  test.each([
    ['{\n  "compilerOptions": { "strict": true "lib": [] }\n}', /tsconfig\.json:2:39: .*TS1005/],
    ['{\n  "compilerOptions": { "strikt": true }\n}', /tsconfig\.json:2:24: .*strikt/],
    ['{ "extends": "./base.json" }', /tsconfig\.json:.*base\.json/],
    ['{ "files": ["src/gone.ts"] }', /tsconfig\.json lists src\/gone\.ts, which does not exist/],
    ['{ "references": [{ "path": "./gone" }] }', /tsconfig\.json refers to gone, where there is no tsconfig/],
    ['{ "files": [] }', /No file was checked\. tsconfig\.json has no source file/],
    ['{ "include": ["lib"] }', /No file was checked/],
  ])("the tsconfig %s is refused", async (text, message) => {
    const app = project({ ...FORGED, "tsconfig.json": text });
    expect(await app.run("check", "--engine", engine)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });

  test("JSDoc gives JavaScript its types", async () => {
    const script = '/** @param {string} a */\nexport const f = (a) => /** @type {import("./email").Email} */ (a);\n';
    const app = project({ "jsconfig.json": tsconfig({ checkJs: true }), "email.ts": EMAIL, "app.js": script });
    expect(await app.places("--engine", engine)).toEqual(["app.js:2"]);
  });
});

test("progress and colour are for a terminal, and NO_COLOR turns colour off", async () => {
  const { root } = project(FORGED);
  const onTerminal = await run(root, ["check"], { isTTY: true });
  expect(onTerminal.stdout).toContain("\x1b[31merror");
  expect(onTerminal.stderr).toContain("Checking 1/2 src/app.ts");
  expect(onTerminal.stderr.endsWith("\r\x1b[K")).toBe(true);
  const piped = await run(root, ["check"]);
  expect(piped.stdout + piped.stderr).not.toContain("\x1b");
  expect((await run(root, ["check"], { isTTY: true, env: { NO_COLOR: "1" } })).stdout).toBe(piped.stdout);
  expect((await run(root, ["check"], { env: { FORCE_COLOR: "1" } })).stdout).toBe(onTerminal.stdout);
});
