import { join } from "node:path";
import { expect, test } from "vitest";
import { fails } from "./support/builds.ts";
import { tsserver } from "./support/editors.ts";
import { eslintMessages } from "./support/hosts.ts";
import { createProject, eslintConfig, installed, projectAt, tsconfig } from "./support/project.ts";
import { EMAIL, FORGED, PARSED } from "./support/samples.ts";

const OURS =
  /parseonce could not finish `no-stale-nominal` on this file: broken on purpose\. This is a bug in parseonce/;

/** A project whose tools load a core in which one rule throws on one file. */
function withBrokenRule(app) {
  const project = createProject({
    "src/email.ts": EMAIL,
    "src/app.ts": app,
    "tsconfig.json": tsconfig({ composite: true }),
    "eslint.config.js": eslintConfig(),
    "break.config.cjs": `const { rules } = require(${JSON.stringify(join(installed.consumer, "node_modules/parseonce/dist/core.cjs"))});
rules.get("no-stale-nominal").check = ({ file }) => {
  if (file.fileName.endsWith("app.ts")) throw new Error("broken on purpose");
};`,
  });
  return projectAt(project.root, project.home, { NODE_OPTIONS: "--require ./break.config.cjs" });
}

test("a rule's fault fails a build that has no finding, every time", async () => {
  const project = withBrokenRule(PARSED);
  await fails(project, ["-b"], OURS);
  await fails(project, ["-b"], OURS);
});

test("ESLint shows it as an error even for a rule that only warns, and the other rules go on", async () => {
  expect(
    await eslintMessages(withBrokenRule(FORGED), "src", "--rule", "parseonce/no-stale-nominal: warn"),
  ).toMatchObject([
    { file: "src/app.ts", severity: 2, message: expect.stringMatching(OURS) },
    { ruleId: "parseonce/no-forged-nominal" },
  ]);
});

test("the editor shows it beside TypeScript's errors and the other findings", async () => {
  const server = tsserver(withBrokenRule(`${FORGED}export const size: number = "";\n`));
  await server.open("src/app.ts");
  expect(await server.diagnostics("src/app.ts")).toMatchObject([
    { code: 2322 },
    { code: 770001 },
    { code: 770000, text: expect.stringMatching(OURS) },
  ]);
});
