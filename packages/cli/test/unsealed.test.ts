import { expect, test } from "vitest";
import { ENGINES, FORGED, project, tsconfig } from "./harness.ts";

/** Lets the cases spell a template with `'` for the backtick and `#{` for a hole. */
const source = (text: string): string => text.replaceAll("'", "`").replaceAll("#{", "${");

const FILES = {
  "tsconfig.json": tsconfig(),
  "src/did.ts": source(`
    export type Did<M extends string = string> = 'did:#{M}:#{string}'
    export function assertDid<I>(input: I): asserts input is I & Did { if (!/^did:/.test(String(input))) throw new Error(); }
    export type Host = '#{string}.#{string}';
    export const parseHost = (text: string) => (/\\./.test(text) ? (text as Host) : undefined);
    export type SamePattern = '#{string}.#{string}';
    export type Key = 'user:#{string}';
    export const keyOf = (id: string): Key => 'user:#{id.trim()}';
    export const isShort = (key: Key): key is Key => key.length < 9;
    export const isKeyOf = (id: string, text: string): text is Key => text === keyOf(id);
    /** @nominal */
    export type Tagged = 'tag:#{string}';
    export const isTagged = (text: string): text is Tagged => /^tag:/.test(text);
    export type Renamed = Tagged;
    export const isRenamed = (text: string): text is Renamed => isTagged(text);
    export type Branded = 'b:#{string}' & { __brand: "Branded" };
    export const isBranded = (text: string): text is Branded => /^b:/.test(text);`),
  "src/actor.ts": `import type { Did, Host } from "./did";
    export type Actor =
      // Either will do.
      | Did
      | Host;
    export const isActor = (text: string): text is Actor => text !== "";`,
  "src/server.ts": "export interface Host { port: number }\nexport const local: Host = { port: 80 };",
  "src/app.ts": `import type { Host } from "./did"; import type { Host as Server } from "./server";
    export const host = (text: string) => text as Host;
    export const did = (text: string) => text as import("./did").Did;
    export const actor = (text: string) => text as import("./actor").Actor;
    export const server: Server = { port: 1 };`,
};
const ENTRIES = ['"Actor"', '"Did"', '"src/did.ts#Host"'].map((key) => `${key}: { "nominal": true }`);
const FORGERIES = ["src/app.ts:2", "src/app.ts:3", "src/app.ts:4"];
const entriesIn = (output: string): string[] => output.match(/"\S+": \{ "nominal": true \}/g) ?? [];

test("the entries that init prints seal those types and no others", async () => {
  const app = project(FILES);
  expect(await app.places()).toEqual([]);
  const { stdout } = await app.run("init");
  expect(entriesIn(stdout)).toEqual(ENTRIES);
  expect(stdout).toContain('write `/** @nominal */` above it, or add its entry to "types" in parseonce.json.');

  app.write({ "parseonce.json": `{ "types": { ${entriesIn(stdout).join(", ")} } }` });
  expect(await app.places()).toEqual(FORGERIES);
  expect((await app.run("init")).stdout).not.toContain("no seal");
});

test.each(ENGINES)("the tags that audit prints seal those types, on the %s engine", async (engine) => {
  const app = project(FILES);
  const listed = async () =>
    JSON.parse((await app.run("audit", "-f", "json", "--engine", engine)).stdout).unsealedTypes;
  const types = await listed();
  expect(types.map(({ id, parsers, seal }) => [id, parsers, seal.entry])).toEqual([
    ["src/actor.ts#Actor", ["isActor"], ENTRIES[0]],
    ["src/did.ts#Did", ["assertDid"], ENTRIES[1]],
    ["src/did.ts#Host", ["parseHost"], ENTRIES[2]],
  ]);

  for (const { declaration, seal } of types.toReversed()) {
    const lines = app.read(declaration.file).split("\n");
    app.write({ [declaration.file]: lines.toSpliced(declaration.line - 1, 0, seal.tag).join("\n") });
  }
  expect(await app.places("--engine", engine)).toEqual(FORGERIES);
  expect(await listed()).toEqual([]);
});

test("the audit's table has the section only when there is a type to list", async () => {
  expect(entriesIn((await project(FILES).run("audit")).stdout)).toEqual(ENTRIES);
  expect((await project(FORGED).run("audit")).stdout).not.toContain("no seal");
});

test("init sets up a project whose types it cannot look at, and says so", async () => {
  const files = ["src/did.ts", "src/missing.ts"];
  const app = project({ ...FILES, "tsconfig.json": tsconfig({}, { files }), "src/parseonce.json": "{ broken" });
  const { code, stdout } = await app.run("init");
  expect([code, app.has("parseonce.json")]).toEqual([0, true]);
  expect(stdout).toContain("Could not look for template literal types to seal in tsconfig.json.");
});
