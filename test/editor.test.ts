import { cpSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { languageServer, tsserver } from "./support/editors.ts";
import { createProject, installed, PLUGIN, projectAt, tsconfig } from "./support/project.ts";
import { EMAIL, FORGED, PLAIN_EMAIL, VALIDATOR } from "./support/samples.ts";

const FILES = { "src/email.ts": EMAIL, "src/app.ts": FORGED, "tsconfig.json": tsconfig() };
const TYPE_ERROR = `${FORGED}export const size: number = "";\n`;

const codes = async (server, name = "src/app.ts") => (await server.diagnostics(name)).map(({ code }) => code);

async function opened(files, ...args) {
  const project = createProject({ ...FILES, ...files });
  const server = tsserver(project, ...args);
  await server.open("src/app.ts");
  return { project, server };
}

test("tsserver: a squiggle, its quick fix, and then none", async () => {
  const { project, server } = await opened();
  const [squiggle, ...others] = await server.diagnostics("src/app.ts");
  expect(others).toEqual([]);
  expect(squiggle).toMatchObject({
    source: "parseonce",
    code: 770001,
    category: "error",
    start: { line: 3, offset: 52 },
    end: { line: 3, offset: 66 },
    relatedInformation: [{ span: { file: project.path("src/email.ts") } }],
  });
  // VS Code asks for no fix unless the code is on this list.
  expect(await server.request("getSupportedCodeFixes")).toContain("770001");

  const [fixed] = await server.fixedTexts("src/app.ts", FORGED, squiggle);
  expect(fixed).toContain("parseEmail(input)");
  await server.open("src/app.ts", fixed);
  expect(await codes(server)).toEqual([]);
});

test("tsserver: an unsaved edit in the owner changes the findings of another file", async () => {
  const { server } = await opened();
  await server.open("src/email.ts", PLAIN_EMAIL);
  expect(await codes(server)).toEqual([]);
  await server.open("src/email.ts", EMAIL);
  expect(await codes(server)).toEqual([770001]);
});

test("LSP: a squiggle, its quick fix, and an edit in the owner", async () => {
  const server = await languageServer(createProject(FILES));
  await server.open("src/app.ts", FORGED);
  const [squiggle] = await server.shows("src/app.ts", 1);
  expect(squiggle).toMatchObject({ source: "parseonce", code: 770001, range: { start: { line: 2, character: 51 } } });
  expect(squiggle.relatedInformation[0].location.uri).toMatch(/src\/email\.ts$/);

  await server.open("src/email.ts", PLAIN_EMAIL);
  await server.shows("src/app.ts", 0);
  await server.open("src/email.ts", EMAIL);
  await server.shows("src/app.ts", 1);

  const [fixed] = await server.fixedTexts("src/app.ts", FORGED, squiggle);
  expect(fixed).toContain("parseEmail(input)");
  await server.open("src/app.ts", fixed);
  await server.shows("src/app.ts", 0);
});

test("follows parseonce.json, and keeps TypeScript's errors beside a mistake in it", async () => {
  const { server } = await opened({ "src/app.ts": TYPE_ERROR, "parseonce.json": {} });
  expect(await codes(server)).toEqual([2322, 770001]);

  await server.afterSaving({ "parseonce.json": { rules: { "no-forged-nominal": "warn" } } });
  expect(await server.diagnostics("src/app.ts")).toMatchObject([{ code: 2322 }, { code: 770001, category: "warning" }]);

  await server.afterSaving({ "parseonce.json": '{\n  "rules": ]\n}' });
  expect(await server.diagnostics("src/app.ts")).toMatchObject([
    { code: 2322 },
    { code: 770000, category: "error", text: expect.stringContaining("parseonce.json:2:") },
  ]);
});

test("follows its entry in the tsconfig, and shows nothing twice after a reload", async () => {
  const { project, server } = await opened({ "src/app.ts": FORGED + VALIDATOR });
  const codesWith = async (plugins) => {
    project.write({ "tsconfig.json": tsconfig({ plugins }) });
    await server.request("reloadProjects");
    return codes(server);
  };
  expect(await codes(server)).toEqual([770001]);
  expect(await codesWith([{ ...PLUGIN, rules: "all" }])).toEqual([770001, 770101]);
  expect(await codesWith([{ ...PLUGIN, rules: "every" }])).toEqual([770000]);
  expect(await codesWith([])).toEqual([]);
});

test("keeps TypeScript's own quick fixes, and copes with half-typed code", async () => {
  const { server } = await opened();
  const misspelt = FORGED.replace("input as", "inptu as");
  await server.open("src/app.ts", misspelt);
  const unknownName = (await server.diagnostics("src/app.ts")).find(({ source }) => source !== "parseonce");
  expect(await server.fixedTexts("src/app.ts", misspelt, unknownName)).toContain(FORGED);

  for (let end = 0; end < FORGED.length; end += 3) {
    await server.open("src/app.ts", FORGED.slice(0, end));
    expect(await codes(server)).not.toContain(770000);
  }
});

test("stops when the editor cancels", async () => {
  const project = createProject(FILES);
  const server = tsserver(project, "--cancellationPipeName", project.path("cancel-*"));
  await server.open("src/app.ts");
  expect(await codes(server)).toEqual([770001]);
  // TypeScript has its own answer cached by now, so only the plugin can notice. The server looks at most every 20 ms.
  project.write({ "cancel-3": "" });
  await new Promise((resolve) => setTimeout(resolve, 100));
  expect(await server.diagnostics("src/app.ts")).toEqual({ canceled: true });
  expect(await codes(server)).toEqual([770001]);
});

test("after `ts-patch install`, tsc fails and the editor shows a finding once", async () => {
  // The patch is for good, so it goes on a copy of the compiler.
  const project = createProject(FILES);
  for (const name of ["typescript", "parseonce"]) {
    cpSync(realpathSync(join(installed.consumer, "node_modules", name)), project.path(`node_modules/${name}`), {
      recursive: true,
    });
  }
  for (const name of ["tsc", "tsserver"]) project.link(`node_modules/.bin/${name}`, `../typescript/bin/${name}`);
  expect(await project.run("ts-patch", "install", "--dir", project.path("node_modules/typescript"))).toMatchObject({
    status: 0,
  });

  const patched = projectAt(project.root, project.root);
  expect((await patched.run("tsc")).output.match(/TS\d+/g)).toEqual(["TS770001"]);
  const server = tsserver(patched);
  await server.open("src/app.ts");
  expect(await codes(server)).toEqual([770001]);
});
