import { join } from "node:path";
import { expect, test } from "vitest";
import { tsserver } from "./support/editors.ts";
import { createProject, eslintConfig, installed, projectAt, tsconfig } from "./support/project.ts";

/** A project whose tools load a core in which one rule leaves a note on the second line. */
function withNote() {
  const core = join(installed.consumer, "node_modules/parseonce/dist/core.cjs");
  const project = createProject({
    "src/app.ts": "export const a = 1;\nexport const deep = 2;\n",
    "tsconfig.json": tsconfig({ composite: true, noEmitOnError: true }),
    "eslint.config.js": eslintConfig(),
    "note.config.cjs": `require(${JSON.stringify(core)}).rules.get("no-stale-nominal").check = ({ file, note }) =>
      note({ at: file.statements[1], message: "Too deep to follow." });`,
  });
  return projectAt(project.root, project.home, { NODE_OPTIONS: "--require ./note.config.cjs" });
}

test("every build prints a note, and still passes and emits", async () => {
  const project = withNote();
  for (const args of [["-b"], ["-b"], []]) {
    expect(await project.run("tspc", ...args)).toMatchObject({
      status: 0,
      output: "src/app.ts(2,1): message TS770002: Too deep to follow.\n",
    });
  }
  expect(project.has("out/app.js")).toBe(true);
});

test("ESLint prints it beside a clean result", async () => {
  const { status, stdout, output } = await withNote().run("eslint", "src", "--max-warnings", "0", "--format", "json");
  expect(status, output).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject([{ messages: [] }]);
  expect(output).toContain("ParseonceNote: src/app.ts:2:1 parseonce/no-stale-nominal: Too deep to follow.");
});

test("the editor shows it as a suggestion", async () => {
  const server = tsserver(withNote());
  await server.open("src/app.ts");
  expect(await server.diagnostics("src/app.ts")).toMatchObject([
    { code: 770002, category: "suggestion", source: "parseonce", start: { line: 2 }, text: "Too deep to follow." },
  ]);
});
