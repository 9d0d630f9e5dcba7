import { parse } from "jsonc-parser";
import { describe, expect, test } from "vitest";
import { appendTo } from "../src/init/json-edit.ts";
import { EMAIL, FORGED, project, run, SAVED, tsconfig } from "./harness.ts";

const ENTRY = { name: "parseonce", transform: "parseonce", transformProgram: true };
const ENTRY_TEXT = '{ "name": "parseonce", "transform": "parseonce", "transformProgram": true }';
const pluginsIn = (app, name = "tsconfig.json") => parse(app.read(name)).compilerOptions?.plugins;

test("sets a project up, and changes nothing the second time", async () => {
  const app = project(FORGED);
  const { code, stdout } = await app.run("init");
  expect(code).toBe(0);
  expect(stdout).toContain("run `npx parseonce baseline`");
  expect(JSON.parse(app.read("parseonce.json"))).toEqual({
    $schema: "./node_modules/parseonce/schema.json",
    preset: "recommended",
  });
  expect(pluginsIn(app)).toEqual([ENTRY]);

  app.write({ "parseonce.json": "// mine\n{}" });
  const before = app.read("tsconfig.json");
  expect((await app.run("init")).stdout).toContain(
    "parseonce.json is there already.\ntsconfig.json has the plugin already.",
  );
  expect([app.read("parseonce.json"), app.read("tsconfig.json")]).toEqual(["// mine\n{}", before]);
  expect(app.has("parseonce-baseline.json")).toBe(false);
});

test("--dry-run writes nothing and asks nothing", async () => {
  const app = project(FORGED);
  const { stdout } = await run(app.root, ["init", "--dry-run"], { ask: () => Promise.resolve("y") });
  expect(stdout).toMatch(/^Would create parseonce\.json.*\nWould add to tsconfig\.json/);
  expect([app.has("parseonce.json"), app.has("parseonce-baseline.json"), pluginsIn(app)]).toEqual([
    false,
    false,
    undefined,
  ]);
});

test.each([
  ["y", true],
  ["", false],
])("on a terminal, the answer %j decides on the baseline", async (answer, isWritten) => {
  const app = project(FORGED);
  await run(app.root, ["init"], { ask: () => Promise.resolve(answer) });
  expect(app.has("parseonce-baseline.json")).toBe(isWritten);
});

test("keeps the tsconfig's encoding and line endings", async () => {
  const text = (added) => `{\n\t// naïve\n\t"compilerOptions": {\n\t\t"strict": true${added}\n\t}\n}\n`;
  for (const save of [...Object.values(SAVED), (text) => Buffer.from(text, "latin1")]) {
    const app = project({ ...FORGED, "tsconfig.json": save(text("")) });
    await app.run("init");
    expect(app.bytes("tsconfig.json")).toEqual(save(text(`,\n\t\t"plugins": [${ENTRY_TEXT}]`)));
  }
});

test.each([
  ['{ "a": { "x": 1 } }', '{ "a": { "x": 1, "b": [0] } }'],
  ["{}", '{"a": { "b": [0] }}'],
  ["// nothing", '// nothing\n{\n  "a": {\n    "b": [0]\n  }\n}\n'],
  ['{\n    "x": 1\n}', '{\n    "x": 1,\n    "a": {\n        "b": [0]\n    }\n}'],
  ['{"a": {\n  "x": 1 // one, two\n  // "y": 2,\n}}', '{"a": {\n  "x": 1, // one, two\n  // "y": 2,\n  "b": [0]\n}}'],
  ['{"a": {\n  "x": 1 /* } */,\n}}', '{"a": {\n  "x": 1 /* } */,\n  "b": [0],\n}}'],
  ['{"a": {"b": [\n      1\n]}}', '{"a": {"b": [\n      1,\n      0\n]}}'],
  ['{"a": {"b": [1 /* one */]}}', '{"a": {"b": [1, /* one */ 0]}}'],
  ['{"a": {"b": []}}', '{"a": {"b": [0]}}'],
  ['{"a": {"b": null}}', '{"a": {"b": [0]}}'],
  ['{"a": {}, "a": {}}', '{"a": {}, "a": {"b": [0]}}'],
])("edits %j in its own style", (before, after) => {
  expect(appendTo(before, ["a", "b"], ["0"])).toBe(after);
});

test("keeps inherited plugins, and leaves a project that inherits ours", async () => {
  const app = project({
    ...FORGED,
    "base.json": tsconfig({ plugins: [{ name: "next", on: ["a b"] }] }),
    "tsconfig.json": { extends: "./base.json" },
  });
  await app.run("init");
  expect(pluginsIn(app)).toEqual([{ name: "next", on: ["a b"] }, ENTRY]);
  app.write({ "base.json": tsconfig({ plugins: [ENTRY] }), "tsconfig.json": { extends: "./base.json" } });
  await app.run("init");
  expect(pluginsIn(app)).toBeUndefined();
});

test("in a solution, each project with files gets the plugin", async () => {
  const app = project({
    "node_modules/parseonce/schema.json": {},
    "web/tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }, { path: "../lib" }] },
    "web/tsconfig.app.json": tsconfig(),
    "web/email.ts": EMAIL,
    "lib/tsconfig.json": tsconfig(),
    "lib/a.ts": "",
  });
  await app.run("init", "-p", "web");
  expect(
    ["web/tsconfig.json", "web/tsconfig.app.json", "lib/tsconfig.json"].map((name) => pluginsIn(app, name)),
  ).toEqual([undefined, [ENTRY], undefined]);
  expect(JSON.parse(app.read("web/parseonce.json")).$schema).toBe("../node_modules/parseonce/schema.json");
});

test("a broken tsconfig stops it before anything is written", async () => {
  const app = project({ ...FORGED, "tsconfig.json": '{ "compilerOptions": {' });
  expect((await app.run("init")).code).toBe(2);
  expect(app.has("parseonce.json")).toBe(false);
});

test("with TypeScript 7 alone, it sets up what works and says what does not", async () => {
  const app = project(FORGED, { installed: { typescript: "@typescript/native" } });
  const { code, stdout } = await run(app.root, ["init"], { installation: app.root });
  expect(code).toBe(0);
  expect(stdout).toContain("The ESLint, compiler and editor plugins do not");
  expect(stdout).not.toContain("parseonce/eslint");
  expect([app.has("parseonce.json"), pluginsIn(app)]).toEqual([true, undefined]);
});

describe("the ESLint lines", () => {
  const TYPED =
    'import ts from "typescript-eslint";\nexport default [{ languageOptions: { parserOptions: { projectService: true } } }];';

  test.each([
    [{}, ["eslint.config.mjs", "parser: tseslint.parser", "projectService"], []],
    [{ ".eslintrc.json": "{}" }, ["cannot go in .eslintrc.json", "defineConfig("], []],
    [
      { "eslint.config.ts": TYPED },
      ['import parseonce from "parseonce/eslint";', "configs.recommended,"],
      ["projectService"],
    ],
    [{ "eslint.config.js": TYPED.replace("export", "// export") }, ["projectService"], ["tseslint.parser"]],
    [
      { "eslint.config.js": "module.exports = [];" },
      ['const parseonce = require("parseonce/eslint");', "tseslint.parser"],
      ["import "],
    ],
    [
      { "eslint.config.js": `import p from "parseonce/eslint";\n${TYPED}` },
      ["has parseonce already"],
      ["configs.recommended"],
    ],
  ])("fit %j", async (files, present, absent) => {
    const { stdout } = await project({ ...FORGED, ...files }).run("init", "--dry-run");
    expect([...present, ...absent].filter((text) => stdout.includes(text))).toEqual(present);
  });
});
