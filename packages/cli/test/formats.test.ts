import { createRequire } from "node:module";
import { join } from "node:path";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { describe, expect, test } from "vitest";
import { EMAIL, FORGED, FORGERY, IMPORT, project, REPOSITORY, run, tsconfig } from "./harness.ts";

const sarifSchema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
const validateSarif = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(sarifSchema);

async function validSarif(folder) {
  const log = JSON.parse((await run(folder, ["check", "--format", "sarif"])).stdout);
  validateSarif(log);
  expect(validateSarif.errors).toBeNull();
  return log.runs[0];
}

describe("pretty", () => {
  test("marks a finding under tabs, wide characters and long lines", async () => {
    const long = "x".repeat(200);
    const lines = [
      "export function f(a: string) {",
      '\tconst wide = ["😀", "漢字é",\ta as Email];',
      `  const long = ["${long}", a as Email, "${long}"];`,
      "  return (a +",
      "    a) as Email;",
      "}",
    ];
    const app = project({ ...FORGED, "src/app.ts": IMPORT + lines.join("\r\n") });
    const frames = (await app.run("check")).stdout.split("\n").filter((line) => /^ +\d* \|/.test(line));
    expect(frames).toEqual([
      '     3 | const wide = ["😀", "漢字é",  a as Email];',
      "       |                               ~~~~~~~~~~",
      `     4 | …${"x".repeat(57)}", a as Email, "${"x".repeat(57)}…`,
      `       | ${" ".repeat(61)}~~~~~~~~~~`,
      "     5 | return (a +",
      "       |        ~~~~",
    ]);
  });

  test("sums up by rule and by type, and its advice works", async () => {
    const casts = Array.from({ length: 5 }, (_, index) => `export const a${index} = (a: string) => a as Email;`);
    const app = project({ ...FORGED, "src/app.ts": IMPORT + casts.join("\n") });
    const { stdout } = await app.run("check");
    expect(stdout).toContain("  - src/email.ts:1:13 ");
    expect(stdout).toContain("By rule\n  5  no-forged-nominal\n\nBy type\n  5  Email  src/email.ts\n");
    expect(stdout).toContain("Biggest lever: 5 of 5 findings forge `Email`.");
    app.write({ "parseonce.json": `{ ${/parseonce\.json: (.*)/.exec(stdout)[1]} }` });
    expect((await app.run("check")).code).toBe(0);
  });
});

test("json has places, related places and edits that apply", async () => {
  const app = project(FORGED);
  const report = await app.report();
  expect(report).toMatchObject({
    version: 1,
    findings: [
      { rule: "no-forged-nominal", severity: "error", file: "src/app.ts", line: 2, column: 40, endColumn: 53 },
    ],
    summary: { files: 2, errors: 1, warnings: 0, baselined: 0, fixed: 0 },
  });
  const [{ related, suggestions }] = report.findings;
  expect(related).toMatchObject([{ file: "src/email.ts", line: 1 }]);
  const offsetOf = (line, column) => (line - 1) * IMPORT.length + column - 1;
  const fixed = suggestions[0].edits.reduceRight(
    (text, edit) =>
      text.slice(0, offsetOf(edit.line, edit.column)) + edit.text + text.slice(offsetOf(edit.endLine, edit.endColumn)),
    FORGERY,
  );
  expect(fixed).toContain("=> parseEmail(text);");
});

test("github names files from the top of the repository, and escapes them", async () => {
  const app = project({
    ".git/HEAD": "",
    "web/tsconfig.json": tsconfig(),
    "web/email.ts": EMAIL,
    "web/a,b 100%.ts": FORGERY,
  });
  const [command, ...rest] = (await run(app.path("web"), ["check", "-f", "github"])).stdout.split("\n");
  const place = "file=web/a%2Cb 100%25.ts,line=2,endLine=2,col=40,endColumn=53";
  expect(command).toMatch(new RegExp(`^::error ${place},title=parseonce/no-forged-nominal::.*%0Aweb/email.ts:1:13: `));
  expect(rest).toEqual(["1 error in 2 files.", ""]);
});

describe("sarif", () => {
  test("is valid, with relative URIs and fingerprints that survive moved lines and another checkout", async () => {
    const files = { ...FORGED, "src/a é#1.ts": `${FORGERY}export const g = (a: string) => [a as Email, a as Email];` };
    const fingerprintsOf = ({ results }) => results.map((result) => result.partialFingerprints["parseonce/v1"]);
    const first = await validSarif(project(files).root);
    expect(first.results[0].locations[0].physicalLocation.artifactLocation.uri).toBe("src/a%20%C3%A9%231.ts");
    expect(first.results.map(({ ruleIndex }) => first.tool.driver.rules[ruleIndex].id)).toEqual(
      Array(4).fill("no-forged-nominal"),
    );
    expect(new Set(fingerprintsOf(first)).size).toBe(4);
    const moved = await validSarif(project({ ...files, "src/app.ts": `\n\n${FORGERY}` }).root);
    expect(fingerprintsOf(moved)).toEqual(fingerprintsOf(first));
  });

  test("gives a flow's trail as a code flow", async () => {
    const { results } = await validSarif(join(REPOSITORY, "test-fixtures/sinks"));
    const flows = results.filter(({ codeFlows }) => codeFlows?.[0].threadFlows[0].locations.length > 1);
    expect(flows.map(({ ruleId }) => ruleId)).toContain("no-raw-sink");
  });

  test("is valid with no result", async () => {
    expect((await validSarif(project({ ...FORGED, "src/app.ts": "" }).root)).results).toEqual([]);
  });
});

test("source text and file names cannot steer a terminal or a CI runner", async () => {
  const text = "\x1b[2J\x9b1m\u202E##[error]x ##vso[task]";
  const app = project({
    ...FORGED,
    "src/app.ts": `${IMPORT}// parseonce-trust: ${text}\nexport const f = 1;\nexport const g = (a: string) => (\`${text}\n::error::x\` + a) as Email;`,
    "::warning::x.ts": FORGERY.replace("./email", "./src/email"),
    "src/a\n::notice::x\x1b[1m.ts": FORGERY,
  });
  const commands = [
    ...["pretty", "github", "json", "sarif"].map((format) => ["check", "-f", format]),
    ["baseline"],
    ["audit"],
    ["audit", "-f", "json"],
  ];
  for (const args of commands) {
    const { code, stdout, stderr } = await app.run(...args, "--engine", "classic");
    expect(code).toBeLessThan(2);
    const output = (stdout + stderr).replace(
      /^::error file=[^:\n]*::/gm,
      args.includes("github") ? "annotation " : "$&",
    );
    expect(output).not.toMatch(/[^\P{Cc}\n]|\u202E|##\w*\[|^\s*::/mu);
  }
  expect(JSON.parse((await app.run("audit", "-f", "json")).stdout).trustComments[0].reason).toBe(text);
});
