import { describe, expect, test } from "vitest";
import { digestOf, queriesMade } from "../src/project/search.ts";
import { virtualProject } from "./harness.ts";

const byHand = (type) => (parser, pattern) => `${type}
  export function ${parser}(text: string): Key { if (!${pattern}.test(text)) throw new Error(); return text as Key; }`;
const DECLARATIONS = {
  "written by hand": byHand(`export type Key = string & { readonly __brand: "Key" };`),
  "made by a shared helper": byHand(`import type { Brand } from "./brand"; export type Key = Brand<string, "Key">;`),
  "made by a schema": (parser, pattern) => `import { z } from "zod";
    export const ${parser} = z.string().regex(${pattern}).brand<"Key">(); export type Key = z.infer<typeof ${parser}>;`,
};
const OTHERS = {
  "brand.ts": `export type Brand<T, Tag> = T & { readonly __brand: Tag };`,
  "use.ts": `import { execSync } from "node:child_process"; import type { Key } from "./key";
    type Short = Key & { readonly __short: true };
    export const run = (key: Key, short: Short) => [execSync("cat " + key), execSync("cat " + short)];
    export const forge = (text: string) => [text as Key, text as Short, "x y" as Key, "xy" as Key];`,
};

describe.each(Object.entries(DECLARATIONS))("an unimported rival of a brand %s", (_, declare) => {
  const files = { ...OTHERS, "key.ts": declare("toKey", "/^[a-z]+$/") };
  const alone = virtualProject(files).findings({ preset: "strict" });
  const inUse = (findings) => findings.filter(({ file }) => file === "use.ts");

  test.each(["a.ts", "z.ts"])("in %s is reported, and changes no finding in a third file", (name) => {
    const findings = virtualProject({ ...files, [name]: declare("parseKey", "/./") }).findings({ preset: "strict" });
    expect(inUse(alone).map(({ text }) => text)).toEqual(["text as Key", "text as Short", `"x y" as Key`]);
    expect(inUse(findings)).toEqual(inUse(alone));
    const rivals = findings.filter(({ message }) => message.includes("declares the same brand"));
    expect(rivals.map(({ file }) => file)).toEqual(["key.ts", name]);
  });
});

test("a value of the rival's own type is judged by the rival's parser", () => {
  const declare = DECLARATIONS["written by hand"];
  const project = virtualProject({
    "key.ts": declare("toKey", "/^[a-z]+$/"),
    "rival.ts": declare("parseKey", "/./"),
    "use.ts": `import { execSync } from "node:child_process"; import type * as safe from "./key"; import type * as rival from "./rival";
      export const run = (key: safe.Key, other: rival.Key) => [execSync("cat " + key), execSync("cat " + other)];`,
  });
  const findings = project.findings({ preset: "strict", only: ["no-raw-sink"] });
  expect(findings.map(({ text }) => text)).toEqual([expect.stringContaining("other")]);
});

describe("the digests of the seal's searches", () => {
  const files = {
    "key.ts": `/** @parsedIn ./parsers/*.ts */\nexport type Key = string & { readonly __brand: "Key" };`,
    "parsers/key.ts": `import type { Key } from "../key"; export const toKey = (text: string) => text.trim() as Key;`,
    "use.ts": `import type { Key } from "./key"; export const forge = (text: string) => text as Key;`,
  };
  const before = virtualProject(files);
  before.findings({ only: ["seal"] });
  const changedBy = (edited) => {
    const after = virtualProject({ ...files, ...edited });
    const digests = ({ compiler, analysis }, query) => digestOf(compiler, query, analysis().config.root);
    const changed = queriesMade(before.compiler).filter((query) => digests(before, query) !== digests(after, query));
    return [...new Set(changed.map(({ search }) => search))];
  };

  test.each([
    ["an unrelated file", { "other.ts": "export const key = 1;" }, []],
    ["a rival", { "other.ts": files["key.ts"] }, ["brand-declarations"]],
    ["another parser", { "parsers/key.ts": files["parsers/key.ts"].replace("trim", "normalize") }, ["parsed-in"]],
    ["an unchecked function", { "other.ts": "/** @unchecked */ export const f = () => 1;" }, ["unchecked-functions"]],
    [
      "a nominal tag",
      { "other.ts": "/** @nominal */ export interface Span { a: 1 }" },
      ["nominal-tags", "has-nominal-tag"],
    ],
  ])("change with %s only where it matters", (_, edited, searches) => {
    expect(changedBy(edited).sort()).toEqual(searches.sort());
  });
});
