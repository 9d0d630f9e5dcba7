import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { defineKeyedSearch, defineSearch, digestOf, queriesMade } from "../src/project/search.ts";
import { FIXTURES, virtualProject } from "./harness.ts";

const ROOT = `${FIXTURES}/virtual`;
const namesOf = (files) => files.map(({ fileName }) => fileName.slice(ROOT.length + 1));

const mentioning = defineKeyedSearch({ name: "test-words", find: (files, _, word) => namesOf(files.mentioning(word)) });
const anywhere = defineKeyedSearch({
  name: "test-dependencies",
  find: (files, _, word) => namesOf(files.mentioningWithDependencies(word)),
});

describe("the text search", () => {
  test.each([
    ["Email", ["a.ts"]],
    ["@sink", ["a.ts"]],
    ["user-id", ["a.ts"]],
    ["mail", []],
  ])("finds %s only outside longer names", (word, expected) => {
    const { compiler } = virtualProject({
      "a.ts": `/** @sink sql */ export type Email = "user-id";`,
      "b.ts": `/** @sinking */ export const parseEmail = "superuser-id", Email$ = "user-ids";`,
    });
    expect(mentioning(compiler, word)).toEqual(expected);
  });

  test("answers the same however many searches came before", () => {
    const word = fc.string({ unit: fc.constantFrom(..."ab$_1-é "), minLength: 1, maxLength: 3 });
    const texts = fc.sample(fc.array(word, { minLength: 8 }), { seed: 1, numRuns: 6 });
    const { compiler } = virtualProject(
      Object.fromEntries(texts.map((text, i) => [`${i}.ts`, `// ${text.join(" ")}`])),
    );
    const words = fc.sample(word, { seed: 2, numRuns: 400 });
    const inTurn = words.map((each) => mentioning(compiler, each));
    expect(inTurn).toEqual(words.map((each) => mentioning({ ...compiler }, each)));
    expect(inTurn.slice(-100).flat()).not.toEqual([]);
  });

  test.each(["@safeFor", "@parsedIn", "@secret", "@sink"])("finds a dependency whose only mark is %s", (tag) => {
    const { compiler } = virtualProject({
      "a.ts": `export type { Markup } from "markup";`,
      "node_modules/markup/index.d.ts": `/** ${tag} html */ export declare class Markup {}`,
    });
    expect(anywhere(compiler, tag)).toEqual(["node_modules/markup/index.d.ts"]);
    expect(mentioning(compiler, tag)).toEqual([]);
  });

  test("keeps apart two programs that have a file of one name", () => {
    const [one, other] = ["left", "right"].map((word) => virtualProject({ "a.ts": `// ${word}` }).compiler);
    expect([one, other, one].map((compiler) => mentioning(compiler, "left"))).toEqual([["a.ts"], [], ["a.ts"]]);
  });
});

describe("a search", () => {
  let runs = 0;
  const aliasesNamed = defineKeyedSearch({
    name: "test-aliases",
    find(files, compiler, name) {
      runs++;
      const aliases = files.mentioning(name).flatMap((file) => compiler.nodesOf(file, "TypeAliasDeclaration"));
      return aliases.filter((alias) => alias.name.text === name);
    },
  });
  defineSearch({ name: "test-names", find: (files) => ({ all: files.projectNames() }), facts: ({ all }) => all });

  const query = { search: "test-aliases", key: "Email" };
  const files = { "a.ts": "export type Email = string;", "b.ts": "export const b = 1;" };
  const digestWith = (changes) => digestOf(virtualProject({ ...files, ...changes }).compiler, query, ROOT);

  test("runs once for each program and key, and is listed", () => {
    const { compiler } = virtualProject(files);
    runs = 0;
    for (const name of ["Email", "Slug", "Email"]) aliasesNamed(compiler, name);
    expect(runs).toBe(2);
    expect(queriesMade(compiler)).toEqual([query, { ...query, key: "Slug" }]);
  });

  test.each([
    ["the declaration changes", { "a.ts": "export type Email = number;" }],
    ["a second one appears", { "c.ts": files["a.ts"] }],
    ["it moves to another file", { "a.ts": "", "b.ts": files["a.ts"] }],
  ])("has another digest when %s", (_, changes) => {
    expect(digestWith(changes)).not.toBe(digestWith({}));
  });

  test.each([
    ["another file changes", { "b.ts": "export const b = 2; // Email" }],
    ["a file is added", { "0.ts": "export type Slug = string;" }],
    ["lines are added above the declaration", { "a.ts": `const a = 1;\n${files["a.ts"]}` }],
  ])("keeps its digest when %s", (_, changes) => {
    expect(digestWith(changes)).toBe(digestWith({}));
  });

  test.each([query, { search: "test-names", key: "" }])("$search keeps its digest in another checkout", (asked) => {
    const [here, there] = ["here", "over/there"].map((folder) => {
      const moved = Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]);
      return digestOf(virtualProject(Object.fromEntries(moved)).compiler, asked, `${ROOT}/${folder}`);
    });
    expect(here).toMatch(/^[0-9a-f]{64}$/);
    expect(there).toBe(here);
  });

  test("that does not exist has no digest", () => {
    expect(digestOf(virtualProject(files).compiler, { search: "gone", key: "" }, ROOT)).toBeUndefined();
  });

  test("cannot take the name of another", () => {
    expect(() => defineSearch({ name: "test-aliases", find: () => [] })).toThrow(/Two searches/);
  });
});
