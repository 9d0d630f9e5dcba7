// What `scripts/compat.js` runs on each toolchain: every host, and each compiler internal that the plugin leans on.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fails, passes, watch } from "./support/builds.ts";
import { tsserver } from "./support/editors.ts";
import { agreedFindings, brief } from "./support/hosts.ts";
import { toolchain } from "./support/install.ts";
import { mustRun } from "./support/processes.ts";
import { createProject, eslintConfig, installed, PLUGIN, tsconfig } from "./support/project.ts";
import { EMAIL, FORGED, port, search, usesPort, usesSearch, VALIDATOR } from "./support/samples.ts";

const OPTIONS = { composite: true, plugins: [{ ...PLUGIN, rules: "all" }] };

test("the toolchain is the one that was asked for", async () => {
  const versionOf = (name) =>
    JSON.parse(readFileSync(join(installed.consumer, "node_modules", name, "package.json"), "utf8")).version;
  const versions = {
    typescript: versionOf("typescript"),
    eslint: versionOf("eslint"),
    tsPatch: versionOf("ts-patch"),
    node: (await mustRun(installed.node, ["-p", "process.versions.node"])).trim(),
  };
  for (const [tool, version] of Object.entries(versions)) {
    const asked = toolchain[tool] ?? process.versions.node;
    expect(version.split(".", asked.split(".").length).join("."), tool).toBe(asked);
  }
});

test("all four hosts agree on a fault of each family", async () => {
  const sources = {
    "src/app.ts": FORGED,
    "src/email.ts": EMAIL,
    "src/hits.ts": usesSearch(),
    "src/https.ts": usesPort(),
    "src/port.ts": port(1024),
    "src/search.ts": search(true),
    "src/slug.ts": VALIDATOR,
  };
  const project = createProject({ ...sources, "tsconfig.json": tsconfig(OPTIONS), "eslint.config.js": eslintConfig() });
  expect(brief(await agreedFindings(project, Object.keys(sources)))).toEqual([
    "src/app.ts:3 no-forged-nominal",
    "src/hits.ts:6 no-raw-sink",
    "src/https.ts:3 no-invalid-literal",
    "src/slug.ts:1 prefer-parser",
  ]);

  const server = tsserver(project);
  await server.open("src/app.ts");
  const [squiggle] = await server.diagnostics("src/app.ts");
  expect(await server.request("getSupportedCodeFixes")).toContain(String(squiggle.code));
  expect(await server.fixedTexts("src/app.ts", FORGED, squiggle)).toEqual([
    expect.stringContaining("parseEmail(input)"),
  ]);
});

const referring = (options) =>
  createProject({
    "lib/tsconfig.json": tsconfig(OPTIONS),
    "lib/src/port.ts": port(1),
    "src/https.ts": usesPort("../lib/src/port.js"),
    "tsconfig.json": tsconfig({ ...OPTIONS, ...options }, { references: [{ path: "lib" }] }),
  });

test.for([false, true])("-b sees a stricter parser in a referenced project, twice (noEmit: %s)", async (noEmit) => {
  const project = referring({ noEmit });
  await passes(project, ["-b"]);
  project.write({ "lib/src/port.ts": port(1024) });
  await fails(project, ["-b"], /TS770004/);
  await fails(project, ["-b"], /TS770004/);
});

test.for(["--watch", "-b --watch"])("%s sees it too", async (mode) => {
  const project = referring();
  await passes(project, ["-b", "lib"]);
  const save = watch(project, ...mode.split(" ").slice(0, -1));
  await save({}, 0);
  expect(await save({ "lib/src/port.ts": port(1024) }, 1)).toContain("TS770004");
});
