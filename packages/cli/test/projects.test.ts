import { describe, expect, test } from "vitest";
import { chooseInstallation } from "../src/engines/installations.ts";
import { EMAIL, ENGINES, FORGED, FORGERY, project, REPOSITORY, run, tsconfig } from "./harness.ts";

const composite = (rest = {}, options = {}) =>
  tsconfig({ composite: true, outDir: "dist", rootDir: "src", ...options }, { include: ["src"], ...rest });

function workspace() {
  const app = project({
    "tsconfig.json": { files: [], references: [{ path: "./apps/web" }, { path: "./packages/domain/tsconfig.json" }] },
    "packages/domain/package.json": { name: "domain", types: "dist/email.d.ts" },
    "packages/domain/tsconfig.json": composite(),
    "packages/domain/src/email.ts": EMAIL,
    "packages/domain/src/legacy.ts": FORGERY,
    "apps/web/tsconfig.json": composite({ references: [{ path: "../../packages/domain" }] }),
    "apps/web/src/page.ts": FORGERY.replace("./email", "domain"),
  });
  app.link("node_modules/domain", app.path("packages/domain"));
  return app;
}

describe.each(ENGINES)("the %s engine", (engine) => {
  const on = ["--engine", engine];
  const both = ["apps/web/src/page.ts:2", "packages/domain/src/legacy.ts:2"];

  test("without a config, each package of one program keeps its own root", async () => {
    const app = project({
      "tsconfig.json": tsconfig(),
      "domain/package.json": {},
      "domain/src/email.ts": EMAIL,
      "domain/src/legacy.ts": FORGERY,
      "web/package.json": {},
      "web/page.ts": FORGERY.replace("./email", "../domain/src/email"),
      "web/test/rival.ts": EMAIL,
    });
    const { findings } = await app.report(...on);
    expect(findings.map(({ message, nominalType }) => [/only `(.*?)`/.exec(message)?.[1], nominalType])).toEqual([
      ["src/email.ts", "domain/src/email.ts#Email"],
      ["../domain/src/email.ts", "domain/src/email.ts#Email"],
    ]);
  });

  test("follows references from their sources, built or not, and checks each file once", async () => {
    const app = workspace();
    const unbuilt = await app.report(...on);
    expect(await app.places(...on)).toEqual(both);
    expect(unbuilt.summary.files).toBe(3);
    expect(unbuilt.findings.map(({ nominalType }) => nominalType)).toEqual(
      Array(2).fill("packages/domain/src/email.ts#Email"),
    );
    expect(unbuilt.findings[0].message).toContain("parseEmail");

    app.write({ "packages/domain/dist/email.d.ts": "export type Email = string;" });
    expect(await app.report(...on)).toEqual(unbuilt);
    expect(await app.report(...on, "-p", "packages/domain", "-p", "apps/web", "-p", ".")).toEqual(unbuilt);
    expect(await app.places(...on, "-p", "apps/web")).toEqual(both);
  });

  test("a path narrows the run, also from inside a package", async () => {
    const app = workspace();
    expect(await app.places(...on, "apps")).toEqual([both[0]]);
    expect(await app.places(...on, "packages/domain/src/legacy.ts", "packages/domain/src/email.ts")).toEqual([both[1]]);
    const { stdout } = await run(app.path("apps/web"), ["check", ".", ...on]);
    expect(stdout).toMatch(/^src\/page\.ts:2:40 [^]*1 error in 1 file\./);
  });

  test("checks files that are only imported, and those that two projects list, once", async () => {
    const uses = 'import "../shared/app";';
    const app = project({
      "a/tsconfig.json": tsconfig({}, { include: [".", "../listed"] }),
      "b/tsconfig.json": tsconfig({}, { include: [".", "../listed"] }),
      "a/main.ts": uses,
      "b/main.ts": uses,
      "shared/email.ts": EMAIL,
      "shared/app.ts": FORGERY,
      "shared/unused.ts": FORGERY,
      "listed/app.ts": FORGERY.replace("./email", "../shared/email"),
    });
    expect(await app.places(...on, "-p", "b", "-p", "a")).toEqual(["listed/app.ts:2", "shared/app.ts:2"]);
    expect(await app.places(...on, "-p", "b", "shared")).toEqual(["shared/app.ts:2"]);
    expect(await app.places(...on)).toEqual(["listed/app.ts:2", "shared/app.ts:2"]);
  });

  test("references may form a circle", async () => {
    const app = workspace();
    app.write({ "packages/domain/tsconfig.json": composite({ references: [{ path: "../../apps/web" }] }) });
    expect(await app.places(...on)).toEqual(both);
  });
});

test("finds the tsconfig above the working folder, and through a link", async () => {
  const app = project(FORGED);
  expect((await run(app.path("src"), ["check"])).stdout).toMatch(/^app\.ts:2:40 /);
  app.link("alias", app.path("src"));
  app.write({ "tsconfig.json": tsconfig({}, { include: ["src"] }) });
  expect(await app.places("alias/app.ts")).toEqual(["src/app.ts:2"]);
});

test("checking no file is a failure that says why", async () => {
  const app = project({ ...FORGED, "src/a.test.ts": FORGERY, "notes/a.md": "" });
  const refusal = async (...args) => {
    const { code, stderr } = await app.run("check", ...args);
    return `${code} ${stderr}`;
  };
  expect(await refusal("src/a.test.ts")).toMatch(/^2 .*No file was checked\. Every file is a test or is ignored/);
  expect(await refusal("notes")).toMatch(/^2 .*No file was checked\. No project has a file at notes/);
  expect(await refusal("notes", "src")).toMatch(/^1 note: No project has a file at notes/);
  app.write({ "tsconfig.json": undefined });
  expect(await refusal()).toMatch(/^2 .*There is no tsconfig\.json in or above this folder/);
});

test("a project that nothing refers to is named, until it is ignored", async () => {
  const app = project({
    "tsconfig.json": tsconfig({}, { include: ["*.ts"] }),
    "script.ts": "export {};",
    "packages/a/tsconfig.json": tsconfig(),
    "packages/a/a.ts": "export {};",
    "test/tsconfig.json": tsconfig(),
  });
  expect((await app.report()).notes).toEqual([expect.stringContaining("1 other project (packages/a), left unchecked")]);
  expect((await app.report("-p", ".")).notes).toEqual([]);
  expect(await app.report(".", "packages")).toMatchObject({ notes: [], summary: { files: 2 } });
  app.write({ "parseonce.json": { ignore: ["packages"] } });
  expect((await app.report()).notes).toEqual([]);
});

test("a type that the config names and no project has is noted", async () => {
  const app = workspace();
  const types = { Email: {}, Emial: {}, "packages/domain/src/email.ts#Email": {}, "src/email.ts#Email": {} };
  app.write({ "parseonce.json": { types, trusted: { mail: [] } } });
  const named = async (...args) => (await app.report(...args)).notes.map((note) => /"(.*)"/.exec(note)[1]);
  expect(await named()).toEqual(["Emial", "src/email.ts#Email", "mail"]);
  expect(await named("-p", "apps/web")).toEqual([]);
});

describe("the choice of TypeScript", () => {
  const having = (versions) =>
    project(
      Object.fromEntries(
        Object.entries(versions).map(([name, version]) => [`node_modules/${name}/package.json`, { name, version }]),
      ),
      { installed: {} },
    ).root;
  const choose = (choice, own, beside = {}) => {
    const { installation, note } = chooseInstallation(choice, having(own), having(beside));
    return note ?? installation.version;
  };

  test("takes the project's own, and 7 before the others", () => {
    expect(choose("auto", { typescript: "5.4.5" }, { typescript: "7.1.2" })).toBe("5.4.5");
    expect(choose("auto", { typescript: "6.0.2", "@typescript/native": "7.1.2" })).toBe("7.1.2");
    expect(choose("auto", { typescript: "6.0.2", "@typescript/native": "7.0.2" })).toBe("6.0.2");
    expect(choose("classic", { typescript: "7.1.2", "@typescript/typescript6": "6.0.2" })).toBe("6.0.2");
  });

  test("falls back to the one beside parseonce, and says so", () => {
    const note = "Using TypeScript 6.0.3 from beside parseonce, since the project has";
    expect(choose("auto", {}, { typescript: "6.0.3" })).toBe(`${note} none.`);
    expect(choose("auto", { typescript: "4.7.4" }, { typescript: "6.0.3" })).toBe(`${note} 4.7.4.`);
  });

  test("says in one sentence what is missing", () => {
    expect(() => choose("auto", {})).toThrow(/^parseonce needs TypeScript 5\.4 .* has none: run `npm install/);
    expect(() => choose("auto", { typescript: "5.3.3" })).toThrow("the project has 5.3.3");
    expect(() => choose("native", { typescript: "6.0.3" })).toThrow("The native engine needs TypeScript 7.1 or later");
    expect(() => choose("classic", { typescript: "7.1.2" })).toThrow("@typescript/typescript6");
  });

  test("runs on TypeScript 7 alone", async () => {
    const app = project(FORGED, { installed: { typescript: "@typescript/native" } });
    expect(await run(app.root, ["check"], { installation: app.root })).toMatchObject({ code: 1, stderr: "" });
  });

  test("a broken installation is named", async () => {
    const app = project(
      { ...FORGED, "node_modules/typescript/package.json": { name: "typescript", version: "5.9.3" } },
      { installed: {} },
    );
    const { code, stderr } = await run(app.root, ["check"], { installation: REPOSITORY });
    expect(code).toBe(2);
    expect(stderr).toMatch(/^parseonce: TypeScript 5\.9\.3 in .* does not load .*Install it again\.\n$/);
  });
});
