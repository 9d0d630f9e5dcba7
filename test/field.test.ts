import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT } from "./support/install.ts";
import { run } from "./support/processes.ts";
import { createProject, installed, tsconfig } from "./support/project.ts";
import { EMAIL, FORGED } from "./support/samples.ts";

const PACKAGE = join(installed.consumer, "node_modules/parseonce");
const FILES = { "src/email.ts": EMAIL, "src/app.ts": FORGED, "tsconfig.json": tsconfig() };

const field = (...args) => run(process.execPath, [join(CHECKOUT, "scripts/field.js"), "--head", PACKAGE, ...args]);

/** A copy of the package in which nothing is a forgery. */
function blindBuild() {
  const { root } = createProject({});
  cpSync(PACKAGE, root, { recursive: true });
  const core = join(root, "dist/core.cjs");
  const blinding = `module.exports.rules.get("no-forged-nominal").check = () => {};`;
  writeFileSync(core, `${readFileSync(core, "utf8")}\n${blinding}`);
  return root;
}

test("a finding that came is shown although the checkout's baseline has it, and nothing there is written", async () => {
  const project = createProject(FILES);
  await project.run("parseonce", "baseline");
  const listing = () =>
    readdirSync(project.root, { recursive: true }).map((name) => [name, statSync(project.path(name)).mtimeMs]);
  const before = listing();

  const { status, output } = await field("--base", blindBuild(), project.root);
  expect(status, output).toBe(0);
  expect(output).toMatch(/^came src\/app\.ts:\d+:\d+ no-forged-nominal\n(?: {2}.*\n)+ {2}\d+ \| .* as Email/m);
  expect(output).toMatch(/^all +0 +1 +1 +0 +0$/m);
  expect(listing()).toEqual(before);
});

test("--preset reaches both builds, of which one may be a tarball", async () => {
  const project = createProject({
    ...FILES,
    "src/app.ts": `import "./email.js";\nexport const send = (email: string) => email;\n`,
  });
  const countsWith = async (...args) =>
    /^all .*/m.exec((await field("--base", installed.tarball, ...args, project.path("tsconfig.json"))).output)?.[0];
  expect(await countsWith()).toMatch(/all +0 +0 +0 +0 +0/);
  expect(await countsWith("--preset", "strict")).toMatch(/all +1 +1 +0 +0 +0/);
});

test("a checkout that cannot be checked fails the run, and the next one is still compared", async () => {
  const [broken, sound] = [createProject({ ...FILES, "tsconfig.json": "{ broken" }), createProject(FILES)];
  const { status, output } = await field("--base", PACKAGE, broken.root, sound.root);
  expect(status).toBe(2);
  expect(output).toMatch(/The base build gave no report \(exit code 2\):\nparseonce: tsconfig\.json:1/);
  expect(output).toMatch(/^all +1 +1 +0 +0 +0$/m);
});

test.each([
  ["no-such-revision", "no-such-revision is neither a path nor a revision"],
  [join(CHECKOUT, "docs"), "is no built parseonce"],
])("the base %s is refused", async (base, message) => {
  expect(await field("--base", base, CHECKOUT)).toMatchObject({ status: 2, output: expect.stringContaining(message) });
});
