import { readdirSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fails, passes, watch } from "./support/builds.ts";
import { createProject, PLUGIN, tsconfig } from "./support/project.ts";
import { EMAIL, FORGED, PARSED, port, usesPort, VALIDATOR } from "./support/samples.ts";

const FORGERY = /^src\/app\.ts\(3,52\): error TS770001: .*`parseEmail`/m;
const ALL = { plugins: [{ ...PLUGIN, rules: "all" }] };

const service = (app, options, files) =>
  createProject({ "src/email.ts": EMAIL, "src/app.ts": app, "tsconfig.json": tsconfig(options), ...files });

const outputOf = (project, folder) =>
  Object.fromEntries(readdirSync(project.path(folder)).map((name) => [name, project.read(`${folder}/${name}`)]));

describe("a forged cast fails", () => {
  test.for([[], ["--noEmit"], ["--emitDeclarationOnly", "--declaration"]].map((args) => ({ args })))(
    "tspc $args",
    async ({ args }) => {
      await fails(service(FORGED), args, FORGERY);
    },
  );

  test.for([false, true])("noEmitOnError, and nothing is emitted (incremental: %s)", async (incremental) => {
    const project = service(FORGED, { noEmitOnError: true, incremental });
    await fails(project, [], FORGERY);
    expect([project.has("out/app.js"), project.has("out/email.js")]).toEqual([false, false]);
    project.write({ "src/app.ts": PARSED });
    await passes(project, []);
    expect([project.has("out/app.js"), project.has("out/email.js")]).toEqual([true, true]);
  });

  test("--incremental, twice and after a plain tsc, which it leaves passing", async () => {
    const project = service(FORGED, { incremental: true });
    await passes(project, [], "tsc");
    await fails(project, [], FORGERY);
    await fails(project, [], FORGERY);
    await passes(project, [], "tsc");
  });

  test.for([{ composite: true }, { incremental: true, noEmit: true }, {}])("-b, twice, with %j", async (options) => {
    const project = service(FORGED, options);
    await fails(project, ["-b"], FORGERY);
    await fails(project, ["-b"], FORGERY);
  });

  test("-b --force after a plain tsc -b", async () => {
    const project = service(FORGED, { composite: true });
    await passes(project, ["-b"], "tsc");
    await fails(project, ["-b", "--force"], FORGERY);
  });

  test.for([[], ["-b"]].map((args) => ({ args })))("tspc $args --watch, until it is mended", async ({ args }) => {
    const save = watch(service(PARSED, { composite: true }), ...args);
    await save({}, 0);
    expect(await save({ "src/app.ts": FORGED }, 1)).toMatch(FORGERY);
    await save({ "src/app.ts": PARSED }, 0);
  });

  test("files named on the command line, as lint-staged names them", async () => {
    await fails(service(FORGED), ["--ignoreConfig", "--noEmit", "src/app.ts"], FORGERY);
  });

  test("beside a type error", async () => {
    await fails(service(`${FORGED}export const size: number = "";`), [], FORGERY, /TS2322/);
  });
});

test("clean code is emitted byte for byte as tsc emits it", async () => {
  const options = { declaration: true, sourceMap: true, declarationMap: true, ...ALL };
  const project = service(PARSED, options, { "src/port.ts": port(1), "src/https.ts": usesPort() });
  await passes(project, [], "tsc");
  const plain = outputOf(project, "out");
  expect(Object.keys(plain)).toHaveLength(16);
  for (const args of [[], ["--incremental", "--tsBuildInfoFile", "cache.tsbuildinfo"]]) {
    rmSync(project.path("out"), { recursive: true });
    await passes(project, args);
    expect(outputOf(project, "out")).toEqual(plain);
  }
});

describe("the entry", () => {
  const withValidator = (entry) => service(PARSED, { plugins: [entry] }, { "src/slug.ts": VALIDATOR });

  test("runs the seal alone, unless it asks for all rules", async () => {
    await passes(withValidator(PLUGIN), []);
    await fails(withValidator({ ...PLUGIN, rules: "all" }), [], /slug\.ts\(1,17\): error TS770101/);
  });

  test("is refused with a wrong value or an unknown option", async () => {
    await fails(
      withValidator({ ...PLUGIN, rules: "al" }),
      [],
      /TS770000: "rules" .* must be "seal" or "all", not "al"/,
    );
    await fails(withValidator({ ...PLUGIN, rule: "all" }), ["-b"], /TS770000: .* has no option "rule"/);
  });

  test("is refused without transformProgram", async () => {
    const { status, output } = await withValidator({ ...PLUGIN, transformProgram: undefined }).run("tspc");
    expect(output).toContain('add `"transformProgram": true`');
    expect(status).not.toBe(0);
  });
});

test("a warning is printed once in each build, and neither fails it nor holds back its output", async () => {
  const policy = { "parseonce.json": { rules: { "no-forged-nominal": "warn" } } };
  const project = service(FORGED, { noEmitOnError: true, incremental: true }, policy);
  for (const args of [["--incremental", "false"], [], []]) {
    const { status, output } = await project.run("tspc", ...args);
    expect(output).toMatch(/^src\/app\.ts\(3,52\): warning TS770001: [^\n]*\n$/);
    expect([status, project.has("out/app.js")]).toEqual([0, true]);
  }
});

test("a mistake in parseonce.json or in the baseline fails the build once, at its line", async () => {
  const project = service(PARSED, {}, { "parseonce.json": '{\n  "preset": "strict",\n  "rules": ]\n}' });
  await fails(project, [], /^parseonce\.json\(3,\d+\): error TS770000/);
  project.write({ "parseonce.json": "{}", "src/app.ts": FORGED, "parseonce-baseline.json": "{\n<<<<<<< HEAD\n}" });
  await fails(project, [], /^parseonce-baseline\.json\(2,\d+\): error TS770000/);
});

test("pretty output shows the related places", async () => {
  const { output } = await service(FORGED).run("tspc", "--pretty");
  expect(output).toMatch(/TS770001[^]*src\/email\.ts[^]*Found 1 error/);
});
