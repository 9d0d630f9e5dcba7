import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { applyEdits } from "../packages/core/test/harness.ts";
import { brief, eslintFindings, eslintMessages } from "./support/hosts.ts";
import { CHECKOUT } from "./support/install.ts";
import { createProject, eslintConfig, tsconfig } from "./support/project.ts";
import { EMAIL, FORGED, VALIDATOR } from "./support/samples.ts";

const create = (config, files) =>
  createProject({
    "src/email.ts": EMAIL,
    "src/app.ts": FORGED,
    "tsconfig.json": tsconfig(),
    "eslint.config.js": config,
    ...files,
  });

const applied = (
  text,
  {
    fix: {
      range: [start, end],
      text: replacement,
    },
  },
) => applyEdits(text, [{ start, end, text: replacement }]);

/** The first config on the page, as a user would paste it. */
const [, DOCUMENTED] = /```js\n(.*?)```/s.exec(readFileSync(join(CHECKOUT, "docs/eslint.md"), "utf8"));

test("the documented set-up reports a forgery and an unhandled parse result, and its suggestions mend both", async () => {
  const describe = `type Parsed = { kind: "ok"; value: number } | { kind: "too-low" } | { kind: "too-high" };

export function describe(parsed: Parsed): string | undefined {
  switch (parsed.kind) {
    case "ok":
      return "fine";
  }
}
`;
  const project = create(DOCUMENTED, { "src/describe.ts": describe, "src/app.ts": `\uFEFF${FORGED}` });
  const [forgery, unhandled, ...others] = await eslintMessages(project);
  expect([forgery.ruleId, unhandled.ruleId, ...others]).toEqual([
    "parseonce/no-forged-nominal",
    "@typescript-eslint/switch-exhaustiveness-check",
  ]);

  project.write({
    "src/app.ts": applied(FORGED, forgery.suggestions[0]),
    "src/describe.ts": applied(describe, unhandled.suggestions[0]),
  });
  expect(project.read("src/describe.ts")).toMatch(/(case "too-(low|high)"[^]*){2}/);
  expect(await project.run("eslint")).toMatchObject({ status: 0, output: "" });
  expect(await project.run("tspc", "--noEmit")).toMatchObject({ status: 0, output: "" });
});

test("works before typescript-eslint's typed configs, in CommonJS, with `project` and without JSDoc parsing", async () => {
  const config = `const { defineConfig } = require("eslint/config");
const parseonce = require("parseonce/eslint");
const tseslint = require("typescript-eslint");
module.exports = defineConfig({
  files: ["src/**/*.ts"],
  extends: [parseonce.configs.strict, tseslint.configs.recommendedTypeChecked],
  languageOptions: { parserOptions: { project: true, jsDocParsingMode: "none" } },
});`;
  const label = '/** @parsedIn anywhere */\nexport type Label = string & { readonly __brand: "Label" };\n';
  const uses =
    'import type { Label } from "./label.js";\nexport const label = (text: string): Label => text as Label;\n';
  const project = create("", { "eslint.config.cjs": config, "src/label.ts": label, "src/uses.ts": uses });
  expect(brief(await eslintFindings(project, "--config", "eslint.config.cjs", "src"))).toEqual([
    "src/app.ts:3 no-forged-nominal",
  ]);
});

test("takes severities and options from its own config", async () => {
  const rules = {
    "parseonce/no-forged-nominal": "warn",
    "parseonce/no-unchecked-constructor": ["error", { strict: true }],
  };
  const project = create(eslintConfig(`{ plugins: { parseonce }, rules: ${JSON.stringify(rules)} }`), {
    "parseonce.json": { rules: { "no-forged-nominal": "off" } },
    "src/email.ts": `${EMAIL}export const asEmail = (input: string): Email => input as Email;\n`,
  });
  expect(await eslintMessages(project)).toMatchObject([
    { file: "src/app.ts", severity: 1 },
    { file: "src/email.ts", severity: 2, ruleId: "parseonce/no-unchecked-constructor" },
  ]);

  const { status, output } = await project.run("eslint", "--rule", "parseonce/prefer-parser: [2, { strcit: true }]");
  expect([status, output]).toEqual([2, expect.stringContaining("strcit")]);
});

test("a trust comment has no effect only where its rule ran", async () => {
  const project = create(eslintConfig(), {
    "src/app.ts": `// parseonce-trust prefer-parser: used by a form\n${VALIDATOR}`,
    "src/idle.ts": "// parseonce-trust prefer-parser: once a validator\nexport const one = 1;\n",
  });
  expect(brief(await eslintFindings(project))).toEqual(["src/idle.ts:1 valid-trust-comment"]);
  expect(await eslintFindings(project, "--rule", "parseonce/prefer-parser: off")).toEqual([]);
});

test("without type information, a TypeScript file gets one error with the line to add, and others get none", async () => {
  const untyped = eslintConfig("parseonce.configs.strict", "").replace(",js,jsx,mjs,cjs", "");
  const project = create(untyped, { "src/app.test.ts": FORGED, "src/plain.js": "export const one = 1;\n" });
  const message = expect.stringContaining("languageOptions: { parserOptions: { projectService: true } }");
  expect(await eslintMessages(project)).toMatchObject([
    { file: "src/app.ts", line: 1, severity: 2, message },
    { file: "src/email.ts", line: 1, severity: 2, message },
  ]);
});

test("shows a mistake in parseonce.json with its place, once a file, as an error whatever was turned down", async () => {
  const config = eslintConfig('parseonce.configs.recommended, { rules: { "parseonce/no-forged-nominal": "warn" } }');
  const project = create(config, { "parseonce.json": '{\n  "rules": ]\n}' });
  expect(await eslintMessages(project, "src/email.ts")).toMatchObject([
    { severity: 2, message: expect.stringContaining("parseonce.json:2:") },
  ]);
});

test("the typings fit defineConfig and typescript-eslint's, from both kinds of module", async () => {
  const typed = `import { defineConfig } from "eslint/config";
import parseonce from "parseonce/eslint";
import tseslint from "typescript-eslint";
export const configs = [
  defineConfig(parseonce.configs.recommended, { plugins: { parseonce }, extends: [parseonce.configs.strict] }),
  tseslint.config(parseonce.configs.recommended, { plugins: { parseonce } }),
];
// @ts-expect-error There are two presets.
parseonce.configs.all;
`;
  const project = createProject({
    "src/a.mts": typed,
    "src/b.cts": typed,
    "tsconfig.json": tsconfig({ lib: ["es2022"], noEmit: true }),
  });
  expect(await project.run("tsc")).toMatchObject({ status: 0, output: "" });
});
