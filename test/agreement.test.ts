import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { agreedFindings, brief } from "./support/hosts.ts";
import { CHECKOUT } from "./support/install.ts";
import { copyProject, createProject, eslintConfig, PLUGIN, tsconfig } from "./support/project.ts";
import { EMAIL, FORGED } from "./support/samples.ts";

const FIXTURES = readdirSync(join(CHECKOUT, "test-fixtures")).filter((name) =>
  existsSync(join(CHECKOUT, "test-fixtures", name, "tsconfig.json")),
);

const plugins = [{ ...PLUGIN, rules: "all" }];

function findingsOf(project, preset) {
  const names = readdirSync(project.root, { recursive: true }).filter(
    (name) => /\.[cm]?[jt]sx?$/.test(name) && !name.includes("node_modules"),
  );
  const [own, policy] = ["tsconfig.json", "parseonce.json"].map((name) =>
    project.has(name) ? parse(project.read(name)) : {},
  );
  project.write({
    "tsconfig.json": {
      ...own,
      exclude: [...(own.exclude ?? []), "eslint.config.js"],
      compilerOptions: { ...own.compilerOptions, plugins },
    },
    "parseonce.json": { ...policy, preset },
    "eslint.config.js": eslintConfig(`parseonce.configs.${preset}`),
  });
  return agreedFindings(project, names);
}

test.for([...FIXTURES.map((name) => [name, "strict"]), ["seal", "recommended"]])(
  "all four hosts agree on the %s fixture under %s",
  async ([name, preset]) => {
    expect(await findingsOf(copyProject("test-fixtures", name), preset)).not.toEqual([]);
  },
);

test("all four hosts find the four faults of the example", async () => {
  expect(brief(await findingsOf(copyProject("examples", "before"), "recommended"))).toEqual([
    "src/html.ts:3 no-validation-flag",
    "src/server.ts:13 no-forged-nominal",
    "src/slug.ts:1 prefer-parser",
    "src/store.ts:12 no-raw-sink",
  ]);
});

test("all four hosts agree on places, however a file was saved", async () => {
  const oneLine = `/* 😀 */ ${FORGED.replaceAll("\n", " ")}`;
  const sources = {
    "src/bom.ts": `\uFEFF${oneLine}`,
    "src/crlf.ts": FORGED.replaceAll("\n", "\r\n"),
    "src/no check.ts": `// @ts-nocheck\n${FORGED}`,
    "src/script.ts": `#!/usr/bin/env node\n${FORGED}`,
    "src/trusted.ts": FORGED.replace("export", "// parseonce-trust: checked by the gateway\nexport"),
    "src/free.test.ts": FORGED,
  };
  const project = createProject({
    ...sources,
    "src/email.ts": EMAIL,
    "tsconfig.json": tsconfig(),
    "eslint.config.js": eslintConfig(),
  });
  const findings = await agreedFindings(project, Object.keys(sources));
  expect(findings.map(({ file, line }) => `${file}:${line}`)).toEqual(
    expect.arrayContaining(["src/bom.ts:1", "src/crlf.ts:3", "src/no check.ts:4", "src/script.ts:4"]),
  );
  expect(findings.filter(({ file }) => /trusted|free/.test(file))).toEqual([]);
  expect(findings[0].column).toBe(oneLine.indexOf("input as Email") + 1);
});

test("all four hosts honour the baseline, and show a new finding alone", async () => {
  const project = createProject({
    "src/email.ts": EMAIL,
    "src/old.ts": FORGED,
    "tsconfig.json": tsconfig(),
    "eslint.config.js": eslintConfig(),
  });
  expect(await project.run("parseonce", "baseline")).toMatchObject({ status: 0 });
  project.write({ "src/old.ts": `// moved\n${FORGED}`, "src/new.ts": FORGED });
  expect(brief(await agreedFindings(project, ["src/old.ts", "src/new.ts"]))).toEqual([
    "src/new.ts:3 no-forged-nominal",
  ]);
});
