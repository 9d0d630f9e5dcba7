import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const SOURCE = new URL("../src/", import.meta.url);
const page = readFileSync(new URL("../../../docs/architecture.md", import.meta.url), "utf8");
const table = /\| Folder .*\n.*\n((?:\|.*\n)+)/.exec(page)[1];
const LAYERS = table.match(/^\|[^|]+/gm).map((cell) => cell.match(/[\w/]+\//g));

/** These two hold only the types that a rule is given and gives back. */
const BELOW_PROJECT = ["analysis.ts", "finding.ts"];

const files = readdirSync(SOURCE, { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".ts"));
const textOf = (file) => readFileSync(new URL(file, SOURCE), "utf8");

function layerOf(file) {
  if (BELOW_PROJECT.includes(file)) return layerOf("project/") - 0.5;
  if (!file.includes("/")) return LAYERS.length;
  return LAYERS.findLastIndex((folders) => folders.some((folder) => file.startsWith(folder)));
}

test("the architecture page lists every folder, and no other", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(LAYERS.flat().filter((folder) => !files.some((file) => file.startsWith(folder)))).toEqual([]);
});

test("a folder imports only from those above it", () => {
  const imports = files.flatMap((file) =>
    ts
      .preProcessFile(textOf(file))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => [file, posix.join(posix.dirname(file), fileName)]),
  );
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(([from, to]) => layerOf(to) > layerOf(from))).toEqual([]);
});

test("only the project index lists the program's files", () => {
  const listing = files.filter((file) => /\.fileNames\(\)|\bfilesOf\(/.test(textOf(file)));
  expect(listing).toContain("project/files.ts");
  expect(listing.filter((file) => !file.startsWith("project/"))).toEqual([]);
});
