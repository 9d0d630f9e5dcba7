import { rmSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fails, passes, watch } from "./support/builds.ts";
import { tsserver } from "./support/editors.ts";
import { createProject, PLUGIN, tsconfig } from "./support/project.ts";
import { EMAIL, FORGED, port, search, usesPort, usesSearch } from "./support/samples.ts";

const OPTIONS = { composite: true, plugins: [{ ...PLUGIN, rules: "all" }] };
const REJECTED = /https\.ts\(3,\d+\): error TS770004/;
const INJECTED = /hits\.ts\(6,\d+\): error TS770201/;

/** A stricter parser, and a function that has become a sink. Neither changes a declaration. */
const bodies = (folder, changed) => ({
  [`${folder}/port.ts`]: port(changed ? 1024 : 1),
  [`${folder}/search.ts`]: search(changed),
});

const LAYOUTS = {
  "the same project": {
    folder: "src",
    files: { "src/https.ts": usesPort(), "src/hits.ts": usesSearch(), "tsconfig.json": tsconfig(OPTIONS) },
  },
  "a referenced project": {
    folder: "lib/src",
    files: {
      "lib/tsconfig.json": tsconfig(OPTIONS),
      "src/https.ts": usesPort("../lib/src/port.js"),
      "src/hits.ts": usesSearch("../lib/src/search.js"),
      "tsconfig.json": tsconfig(OPTIONS, { references: [{ path: "lib" }] }),
    },
  },
};

describe.for(Object.keys(LAYOUTS))("a change to a body in %s changes the findings of other files", (layout) => {
  const { folder, files } = LAYOUTS[layout];
  const create = () => createProject({ ...files, ...bodies(folder, false) });

  test.for(["--incremental", "-b"])("under %s", async (mode) => {
    const project = create();
    await passes(project, ["-b"]);
    project.write(bodies(folder, true));
    await fails(project, [mode], REJECTED, INJECTED);
    project.write(bodies(folder, false));
    await passes(project, [mode]);
  });

  test.for(["--watch", "-b --watch"])("under %s", async (mode) => {
    const project = create();
    await passes(project, ["-b"]);
    const save = watch(project, ...mode.split(" ").slice(0, -1));
    await save({}, 0);
    for (let round = 0; round < 2; round++) {
      const output = await save(bodies(folder, true), 2);
      expect(output).toMatch(REJECTED);
      expect(output).toMatch(INJECTED);
      await save(bodies(folder, false), 0);
    }
  });

  test("in the editor, before it is saved", async () => {
    const server = tsserver(create());
    const users = ["src/https.ts", "src/hits.ts"];
    const codes = async () => (await Promise.all(users.map(server.diagnostics))).flat().map(({ code }) => code);
    for (const name of users) await server.open(name);
    expect(await codes()).toEqual([]);
    for (const [name, text] of Object.entries(bodies(folder, true))) await server.open(name, text);
    expect(await codes()).toEqual([770004, 770201]);
  });
});

describe("a change to the settings alone is seen", () => {
  const FORGERY = /app\.ts\(3,52\): error TS770001/;
  const off = { "parseonce.json": { rules: { "no-forged-nominal": "off" } } };
  const on = { "parseonce.json": {} };
  const create = (files, options = OPTIONS) =>
    createProject({ "src/email.ts": EMAIL, "src/app.ts": FORGED, "tsconfig.json": tsconfig(options), ...files });

  test.for(["--incremental", "-b"])("under %s", async (mode) => {
    const project = create(off);
    await passes(project, [mode]);
    project.write(on);
    await fails(project, [mode], FORGERY);
    expect(await project.run("parseonce", "baseline")).toMatchObject({ status: 0 });
    await passes(project, [mode]);
    rmSync(project.path("parseonce-baseline.json"));
    await fails(project, [mode], FORGERY);
  });

  test("under -b, in a project that is not incremental", async () => {
    const project = create(off, {});
    await passes(project, ["-b"]);
    project.write(on);
    await fails(project, ["-b"], FORGERY);
  });

  test.for(["--watch", "-b --watch"])("under %s", async (mode) => {
    const project = create({});
    await project.run("parseonce", "baseline");
    const baseline = { "parseonce-baseline.json": project.read("parseonce-baseline.json") };
    rmSync(project.path("parseonce-baseline.json"));

    const save = watch(project, ...mode.split(" ").slice(0, -1));
    await save({}, 1);
    await save(off, 0);
    expect(await save(on, 1)).toMatch(FORGERY);
    await save(baseline, 0);
  });
});

test("-b writes nothing when nothing has changed", async () => {
  const { folder, files } = LAYOUTS["a referenced project"];
  const project = createProject({ ...files, ...bodies(folder, false) });
  const outputs = ["lib/out/port.js", "lib/out/port.d.ts", "out/https.js", "out/https.d.ts"];
  const times = () => outputs.map((name) => statSync(project.path(name)).mtimeMs);
  await passes(project, ["-b"]);
  const first = times();
  await passes(project, ["-b"]);
  expect(times()).toEqual(first);
});
