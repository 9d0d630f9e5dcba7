import { chmodSync, readdirSync, statSync } from "node:fs";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { EMAIL, FORGED, FORGERY, IMPORT, project, run, SAVED, tsconfig } from "./harness.ts";

const NAME = "parseonce-baseline.json";
const filesIn = (app, name = NAME) => Object.keys(JSON.parse(app.read(name)).files);

async function baselined(files = FORGED) {
  const app = project(files);
  expect((await app.run("baseline")).code).toBe(0);
  return app;
}

test("init and baseline give a green check, and a new forgery alone turns it red", async () => {
  const app = project({ ...FORGED, "src/other.ts": FORGERY });
  await app.run("init");
  expect((await app.run("baseline")).stdout).toBe(`${NAME}: 2 entries (2 added, 0 removed).\n`);
  const green = { code: 0, stdout: "No new findings in 3 files. The baseline hides 2.\n", stderr: "" };
  expect(await app.run("check", "--engine", "native")).toEqual(green);
  expect(await app.run("check", "--engine", "classic")).toEqual(green);
  app.write({ "src/app.ts": `export const fresh = (text: string) => text as Email;\n${FORGERY}` });
  expect((await app.run("check")).code).toBe(1);
  expect(await app.places()).toEqual(["src/app.ts:1"]);
});

test("the file is sorted, has an entry a line, and is as a formatter leaves it", async () => {
  const app = await baselined({ ...FORGED, "src/Z.ts": FORGERY });
  // The hash is a promise to every committed baseline: if it changes, the format's version must too.
  expect(app.read(NAME)).toMatchInlineSnapshot(`
    "{
      "version": 1,
      "files": {
        "src/Z.ts": {
          "no-forged-nominal": {
            "f43740b398f277e9": "forge: text as Email"
          }
        },
        "src/app.ts": {
          "no-forged-nominal": {
            "f43740b398f277e9": "forge: text as Email"
          }
        }
      }
    }
    "
  `);
  expect(await format(app.read(NAME), { parser: "json" })).toBe(app.read(NAME));
});

test("--prune only removes, and check says when there is something to prune", async () => {
  const app = await baselined({
    ...FORGED,
    "src/fixed.ts": FORGERY,
    "src/deleted.ts": FORGERY,
    "src/generated.ts": FORGERY,
  });
  app.write({
    "src/fixed.ts": "",
    "src/deleted.ts": undefined,
    "src/new.ts": FORGERY,
    "parseonce.json": { ignore: ["src/generated.ts"] },
  });
  expect((await app.run("check")).stdout).toContain("Run `parseonce baseline --prune` to drop 1 fixed entry.");
  expect((await app.run("baseline", "--prune")).stdout).toContain("1 entry (0 added, 3 removed)");
  expect(filesIn(app)).toEqual(["src/app.ts"]);
  expect(await app.places()).toEqual(["src/new.ts:2"]);

  app.write({ [NAME]: undefined });
  expect((await app.run("baseline", "--prune")).code).toBe(2);
  expect(app.has(NAME)).toBe(false);
});

test("a file that does not parse loses no entry", async () => {
  const app = await baselined();
  app.write({ "src/app.ts": `/* ${FORGERY}` });
  expect((await app.run("baseline", "--prune")).stdout).toContain("1 entry (0 added, 0 removed)");
});

test("a run on some files keeps the entries of the others", async () => {
  const app = await baselined({ ...FORGED, "src/other.ts": FORGERY });
  app.write({ "src/a.ts": FORGERY, "src/b.ts": FORGERY });
  await app.run("baseline", "src/a.ts");
  await app.run("baseline", "--prune", "src/email.ts");
  expect(filesIn(app)).toEqual(["src/a.ts", "src/app.ts", "src/other.ts"]);
});

test("it is replaced in one step, with its mode and line endings, and not at all when nothing changed", async () => {
  const app = await baselined();
  app.write({ [NAME]: SAVED.CRLF(app.read(NAME)), "src/app.ts": FORGERY.replace("text as", "(text) as") });
  chmodSync(app.path(NAME), 0o640);
  const before = statSync(app.path(NAME));
  await app.run("baseline");
  expect(statSync(app.path(NAME)).ino).toBe(before.ino);
  app.write({ "src/other.ts": FORGERY });
  await app.run("baseline");
  expect(statSync(app.path(NAME)).ino).not.toBe(before.ino);
  expect(statSync(app.path(NAME)).mode).toBe(before.mode);
  expect(app.read(NAME)).not.toMatch(/[^\r]\n/);
  expect(readdirSync(app.root).filter((name) => name.startsWith(NAME))).toEqual([NAME]);
});

test("it is read however it was saved", async () => {
  const app = await baselined({ ...FORGED, "src/é.ts": FORGERY });
  const text = `// accepted\n${app.read(NAME).replace(/\n}/, ",\n}").replace("src/app", "src\\\\app").normalize("NFD")}`;
  for (const save of Object.values(SAVED)) {
    app.write({ [NAME]: save(text) });
    expect((await app.report()).summary).toMatchObject({ errors: 0, baselined: 2 });
  }
});

test.each([
  ['{\n  "version": 2,\n  "entries": []\n}', /:2:14: This baseline has format version 2.*Upgrade parseonce/],
  ['{\n  "version": 1,\n  "files": {\n    "src/app', /:4:5: The baseline is damaged\. This string is never closed/],
  ['{\n<<<<<<< HEAD\n  "version": 1\n}', /:2:1: The baseline is damaged\. A merge conflict/],
  ['{ "version": 1, "files": { "a.ts": [] } }', /:1:36: The baseline is damaged/],
  ['{ "files": {} }', /damaged\. The file needs the key "version"/],
  ["[]", /damaged/],
  ["", /damaged\. It is empty/],
])("%j is refused by name and left as it is", async (text, message) => {
  const app = project({ ...FORGED, [NAME]: text });
  for (const args of [["check", "src/email.ts"], ["baseline"], ["baseline", "--prune"], ["audit"]]) {
    const { code, stderr } = await app.run(...args);
    expect(code).toBe(2);
    expect(stderr).toContain(`parseonce: ${NAME}:`);
    expect(stderr).toMatch(message);
  }
  expect(app.read(NAME)).toBe(text);
});

describe("where it goes", () => {
  const packageAt = (folder) => ({
    [`${folder}/tsconfig.json`]: tsconfig({ composite: true }),
    [`${folder}/email.ts`]: EMAIL,
    [`${folder}/app.ts`]: FORGERY,
  });
  const solution = {
    "tsconfig.json": { files: [], references: [{ path: "a" }, { path: "b" }] },
    ...packageAt("a"),
    ...packageAt("b"),
  };

  test("beside the root tsconfig, where a run in one package finds and updates it", async () => {
    const app = await baselined(solution);
    expect(filesIn(app)).toEqual(["a/app.ts", "b/app.ts"]);
    expect((await run(app.path("a"), ["check"])).code).toBe(0);
    app.write({ "a/app.ts": IMPORT });
    expect((await run(app.path("a"), ["baseline"])).stdout).toBe(`../${NAME}: 1 entry (0 added, 1 removed).\n`);
  });

  test("beside each config", async () => {
    const app = await baselined({ ...solution, "b/parseonce.json": "{}" });
    expect(filesIn(app)).toEqual(["a/app.ts"]);
    expect(filesIn(app, `b/${NAME}`)).toEqual(["app.ts"]);
    expect((await app.run("check")).code).toBe(0);
  });

  test("above the files, when a tsconfig lies beside them", async () => {
    const app = project({
      "src/email.ts": EMAIL,
      "src/app.ts": FORGERY,
      "package.json": {},
      "config/ts.json": tsconfig({}, { include: ["../src"] }),
    });
    await app.run("baseline", "-p", "config/ts.json");
    expect(filesIn(app)).toEqual(["src/app.ts"]);
    expect((await app.run("check", "-p", "config/ts.json")).code).toBe(0);
  });

  test("a clean project gets an empty one", async () => {
    expect(filesIn(await baselined({ ...FORGED, "src/app.ts": "" }))).toEqual([]);
  });
});
