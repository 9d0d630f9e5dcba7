import { mkdirSync, mkdtempSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { configFor, InputError, policyFilesFor } from "@parseonce/core";
import { matchesGlobs } from "../src/config/globs.ts";

const scratch = mkdtempSync(join(tmpdir(), "parseonce-")).replaceAll("\\", "/");
afterAll(() => rmSync(scratch, { recursive: true }));
afterEach(() => vi.useRealTimers());

function configured(content) {
  const root = mkdtempSync(`${scratch}/p`);
  writeFileSync(`${root}/parseonce.json`, content);
  return root;
}

function errorIn(content) {
  const root = configured(content);
  try {
    configFor(`${root}/src/a.ts`);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    expect(error.fileName).toBe(`${root}/parseonce.json`);
    return `${error.line}:${error.column} ${error.message}`;
  }
}

test.each([
  ['{\r\n  "trustd": {}\r\n}', '2:3 Unknown key "trustd". Did you mean "trusted"?'],
  ['{ "exclude": [] }', "the keys here are $schema, preset, rules, trusted, types, tests, ignore,"],
  ['{ "constructor": 1 }', 'Unknown key "constructor"'],
  ['{ "__proto__": {} }', 'Unknown key "__proto__"'],
  ['{ "preset": "Strict" }', '1:13 `preset` must be "recommended" or "strict", not "Strict". Did you mean "strict"?'],
  ['{ "rules": { "no-raw-sinks": "off" } }', '1:14 Unknown key "no-raw-sinks" in `rules`. Did you mean "no-raw-sink"?'],
  ['{ "rules": { "parseonce/no-reparse": "off" } }', 'Did you mean "no-reparse"?'],
  ['{ "rules": { "no-reparse": "warning" } }', 'Did you mean "warn"?'],
  ['{ "rules": { "no-reparse": 2 } }', '`rules.no-reparse` must be "off", "warn", "error" or an array, not 2.'],
  ['{ "rules": { "no-reparse": [] } }', "has too few items"],
  ['{ "rules": { "no-reparse": ["warn", {}, {}] } }', "has too many items"],
  ['{ "rules": { "no-reparse": ["warn", { "strikt": true }] } }', '1:39 Unknown key "strikt" in `rules.no-reparse[1]`'],
  ['{ "rules": { "no-forged-nominal": ["warn", { "routes": { "casts": false } }] } }', 'Did you mean "cast"?'],
  ['{ "ignore": "src/gen" }', '`ignore` must be an array, not "src/gen". Did you mean ["src/gen"]?'],
  ['{ "ignore": [""] }', "`ignore[0]` must not be empty."],
  ['{ "tests": null }', "`tests` must be an array, not null."],
  ['{ "types": { "A": { "safeFor": ["htm"] } } }', 'Did you mean "html"?'],
  ['{ "types": { "A": { "parsedIn": "anywere" } } }', 'Did you mean "anywhere"?'],
  ['{ "types": { "A": { "parsedIn": "src/db/**" } } }', 'Did you mean ["src/db/**"]?'],
  ['{ "types": { "A": { "secret": "yes" } } }', "`types.A.secret` must be true or false"],
  ['{ "sinks": [{ "kind": "sql", "name": "run" }] }', '1:13 `sinks[0]` needs the key "module".'],
  ['{ "sinks": [{ "kind": "sql", "module": "a", "name": "b", "argument": 1.5 }] }', "must be a whole number"],
  ["[]", "must be an object, not an array."],
  ['{\n  "ignore": [],\n  "ignore": []\n}', '3:3 "ignore" is given twice.'],
  ['{\n  "tests": []\n  "ignore": []\n}', "3:3 A comma is missing"],
  ["{ preset: 'strict' }", "1:3 Unexpected `preset`."],
  ["{ “preset”: 1 }", "straight double quotes"],
  ['{\u00a0"tests": [] }', "1:2 Remove the invisible character U+00A0."],
  ['{ "ignore": ["src\\gen"] }', "Write paths with forward slashes."],
  ['{ "ignore": [', "A closing ] is missing."],
  ['\uFEFF{ "😀": 1 "a": 1 }', "1:11 A comma"],
  [Buffer.from('{ "ignore": ["é"] }', "latin1"), "1:14 This string is not UTF-8."],
  [Buffer.from("{}", "utf16le"), "Save it as UTF-8."],
])("%j is refused", (content, message) => {
  expect(errorIn(content)).toContain(message);
});

test.each([
  "",
  "// nothing yet",
  Buffer.from("// é\n{}", "latin1"),
  `{ "$schema": "x", "preset": "strict", "rules": { "prefer-parser": ["warn"], "no-raw-sink": ["error", { "strict": true }] },
     "trusted": { "Email": ["src/db/**"] }, "types": { "a#B": { "safeFor": ["url"], "parsedIn": "anywhere" } },
     "tests": [], "ignore": ["gen"], "sanitizers": [{ "kind": ["html"], "module": "a", "name": "b" }], }`,
])("%j is accepted", (content) => {
  expect(errorIn(content)).toBeUndefined();
});

test("a config that cannot be read is an error too", () => {
  const root = mkdtempSync(`${scratch}/p`);
  mkdirSync(`${root}/parseonce.json`);
  expect(() => configFor(`${root}/a.ts`)).toThrow(InputError);
});

test.each([0, 60_000])("a config is the same object until its file changes, when read %i ms later", (delay) => {
  const root = configured('{ "ignore": ["a"] }');
  const [path, fileName] = [`${root}/parseonce.json`, `${root}/src/a.ts`];
  vi.useFakeTimers({ now: Date.now() + delay, toFake: ["Date"] });
  const first = configFor(fileName);
  const { mtime } = statSync(path);
  writeFileSync(path, '{ "ignore": ["a"] }');
  expect(configFor(`${root}/b.ts`)).toBe(first);

  writeFileSync(path, '{ "ignore": ["b"] }');
  utimesSync(path, mtime, delay > 0 ? new Date() : mtime);
  expect(configFor(fileName).data).toEqual({ ignore: ["b"] });
  mkdirSync(`${root}/src`);
  writeFileSync(`${root}/src/parseonce.json`, "{}");
  expect(configFor(fileName)).toEqual({ root: `${root}/src`, data: {}, host: first.host });
});

test("the policy files of a file end at the nearest config, and at the nearest baseline", () => {
  const root = configured("{}");
  mkdirSync(`${root}/src`);
  writeFileSync(`${root}/src/parseonce-baseline.json`, "");
  const names = ["src/parseonce.json", "parseonce.json", "src/parseonce-baseline.json"];
  expect(policyFilesFor(`${root}/src/a.ts`)).toEqual(names.map((name) => `${root}/${name}`));
  expect(policyFilesFor("C:\\app\\a.ts").slice(0, 2)).toEqual(["C:/app/parseonce.json", "C:/parseonce.json"]);
});

test.each([
  [["src/gen"], "src/gen/deep/a.ts", true],
  [["./src/gen/"], "src/gen/a.ts", true],
  [["src/gen"], "src/general.ts", false],
  [["src/*"], "src/gen/a.ts", false],
  [["**/gen"], "src/gen/a.ts", true],
  [["src\\gen\\**"], "src/gen/a.ts", true],
  [["app/\\[id\\]/*.ts"], "app/[id]/a.ts", true],
  [["app/(shop)/[id]"], "app/(shop)/[id]/a.ts", true],
  [["app/(shop)/page.ts"], "app/(shop)/page.ts", true],
  [["app/(shop)/**"], "app/(shop)/page.ts", true],
  [["caf\u00e9"], "cafe\u0301/a.ts", true],
  [["cafe\u0301"], "caf\u00e9/a.ts", true],
  [["."], "a.ts", true],
  [["../lib/*.ts"], "../lib/a.ts", true],
  [["**"], "../lib/a.ts", false],
  [["gen/**", "!gen/kept.ts"], "gen/kept.ts", false],
  [["gen/**", "!gen/kept.ts"], "gen/other.ts", true],
  [["gen/**", "!gen/kept.ts"], "src/a.ts", false],
])("%j against %s is %s", (globs, path, expected) => {
  expect(matchesGlobs(join("/root", path).replaceAll("\\", "/"), globs, "/root")).toBe(expected);
});
