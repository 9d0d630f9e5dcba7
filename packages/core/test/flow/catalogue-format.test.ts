import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { configFor } from "@parseonce/core";
import { CALLS } from "../../src/catalogue/calls.ts";
import { CONTENT_TYPES } from "../../src/catalogue/content-types.ts";
import { SINKS } from "../../src/flow/sinks/catalogue-index.ts";
import { SANITIZERS } from "../../src/catalogue/sanitizers.ts";
import { SOURCES } from "../../src/catalogue/sources.ts";

const scratch = mkdtempSync(join(tmpdir(), "parseonce-")).replaceAll("\\", "/");
afterAll(() => rmSync(scratch, { recursive: true }));

function load(content: string) {
  const root = mkdtempSync(`${scratch}/p`);
  writeFileSync(`${root}/parseonce.json`, content);
  return configFor(`${root}/a.ts`).data;
}

it("every built-in entry could stand in a parseonce.json", () => {
  const data = { sinks: SINKS, sources: SOURCES, sanitizers: SANITIZERS, calls: CALLS, contentTypes: CONTENT_TYPES };
  expect(load(JSON.stringify(data))).toEqual(data);
});

it("the examples of docs/extending.md load", () => {
  const page = readFileSync(new URL("../../../../docs/extending.md", import.meta.url), "utf8");
  const examples = [...page.matchAll(/```jsonc\n(.*?)```/gs)].map(([, example]) => load(example));
  expect(examples.map(({ calls }) => calls?.length)).toEqual([1, 2]);
});

it.each([
  [{ name: "get" }, 'needs the key "module"'],
  [{ module: "a", name: "get", passes: "reciever" }, 'Did you mean "receiver"?'],
  [{ module: "a", name: "get", passes: -1 }, "must be at least 0"],
  [{ module: "a", name: "get", passes: ["none"] }, "`calls[0].passes[0]` must be"],
  [{ module: "a", name: "get", as: "service_url" }, 'Did you mean "service-url"?'],
])("a wrong entry under calls is refused: %j", (entry, message) => {
  expect(() => load(JSON.stringify({ calls: [entry] }))).toThrow(message);
});
