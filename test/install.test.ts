import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { brief, cliFindings } from "./support/hosts.ts";
import { CHECKOUT, install, TOOLS } from "./support/install.ts";
import { mustRun } from "./support/processes.ts";
import { createProject, eslintConfig, installed, tsconfig } from "./support/project.ts";
import { EMAIL, FORGED, PARSED } from "./support/samples.ts";

const FILES = {
  "src/email.ts": EMAIL,
  "src/app.ts": FORGED,
  "tsconfig.json": tsconfig(),
  "eslint.config.js": eslintConfig(),
};

async function expectGate(project, ...command) {
  project.write({ "src/app.ts": FORGED });
  const { status, output } = await project.run(...command);
  expect(output).toMatch(/app\.ts[^]*Call `parseEmail`/);
  expect(status).toBe(command[0] === "tspc" ? 2 : 1);
  project.write({ "src/app.ts": PARSED });
  expect(await project.run(...command)).toMatchObject({ status: 0 });
}

const COMMANDS = [["eslint"], ["tspc"], ["parseonce", "check"]];

test("from the tarball, every tool fails on a forgery and passes once it is mended", async () => {
  const project = createProject(FILES);
  for (const command of COMMANDS) await expectGate(project, ...command);
});

test("the package needs nothing installed, and credits what it bundles", () => {
  const read = (name) => readFileSync(join(installed.consumer, "node_modules/parseonce", name), "utf8");
  expect(JSON.parse(read("package.json")).dependencies).toBeUndefined();
  expect(JSON.parse(read("schema.json")).properties).toHaveProperty("preset");
  expect(read("dist/THIRD-PARTY-NOTICES.md")).toMatch(/## jsonc-parser [^]*Copyright[^]*## picomatch /);
  // A second copy of the core would have an `InputError` and caches of its own.
  const bundles = readdirSync(join(installed.consumer, "node_modules/parseonce/dist"));
  expect(bundles.filter((name) => read(`dist/${name}`).includes("// packages/core/"))).toEqual(["core.cjs"]);
});

test("from a git URL, the same", async () => {
  // A repository of the working tree, so that changes are tested before they are committed.
  const repository = join(installed.scratch, "repository");
  const names = await mustRun("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: CHECKOUT,
  });
  for (const name of names.split("\0").filter((name) => name && existsSync(join(CHECKOUT, name)))) {
    cpSync(join(CHECKOUT, name), join(repository, name));
  }
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"].flatMap((setting) => [
    "-c",
    setting,
  ]);
  for (const args of [["init"], ["add", "."], ["commit", "--message", "Copy the working tree"]]) {
    await mustRun("git", [...settings, ...args], { cwd: repository });
  }

  const home = join(installed.scratch, "from-git");
  await install(home, { ...TOOLS, parseonce: `git+${pathToFileURL(repository)}` });
  const project = createProject(FILES, home);
  for (const command of COMMANDS) await expectGate(project, ...command);
});

test("beside TypeScript 7 alone, it installs and `check` fails on a forgery", async () => {
  const home = join(installed.scratch, "native");
  await install(home, { typescript: "7.1.2", parseonce: `file:${installed.tarball}` });
  const lock = JSON.parse(readFileSync(join(home, "package-lock.json"), "utf8"));
  const compilers = Object.entries(lock.packages).filter(([path]) => path.endsWith("node_modules/typescript"));
  expect(compilers.map(([, { version }]) => version)).toEqual(["7.1.2"]);

  const project = createProject(FILES, home);
  expect(brief(await cliFindings(project))).toEqual(["src/app.ts:3 no-forged-nominal"]);
  await expectGate(project, "parseonce", "check");
});
