import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { analysisOf, checkFile, classicCompiler, configFor, enabledRules } from "@parseonce/core";
import { applyEdits } from "./harness.ts";

const root = realpathSync(mkdtempSync(`${tmpdir()}/parseonce-`)).replaceAll("\\", "/");
afterAll(() => rmSync(root, { recursive: true }));

const typeOf = (name: string): string => `export type ${name} = string & { readonly __brand: "${name}" };\n`;
const built = (name: string): string =>
  `${typeOf(name)}export declare function fromUser(user: string): ${name};
  export declare function parse${name}(text: string): ${name};
  export declare function take${name}(value: ${name}): void;`;
const manifest = (name: string, rest: object): string => JSON.stringify({ name: `@acme/${name}`, ...rest });

const FILES = {
  "parseonce.json": "{}",
  "mapped/package.json": manifest("mapped", { types: "out/index.d.ts" }),
  "mapped/out/index.d.ts": built("Mail"),
  "mapped/out/index.d.ts.map": JSON.stringify({ sources: ["../code/other.ts", "../code/mail.ts"] }),
  "mapped/code/other.ts": "export {};",
  "mapped/code/mail.ts": typeOf("Mail"),

  "configured/package.json": manifest("configured", { exports: { "./sku": { types: "./build/types/sku.d.ts" } } }),
  "configured/tsconfig.json": JSON.stringify({ extends: "../base", compilerOptions: { rootDir: "lib" } }),
  "base.json": JSON.stringify({ compilerOptions: { outDir: "${configDir}/build/types" } }),
  "configured/build/types/sku.d.ts": built("Sku"),
  "configured/lib/sku.ts": typeOf("Sku"),

  "bundled/package.json": manifest("bundled", { main: "dist/index.js" }),
  "bundled/dist/index.d.ts": built("Pin"),
  "bundled/dist/index.js": "",
  "bundled/src/index.ts": `export * from "./pin";`,

  "unbuilt/package.json": manifest("unbuilt", { types: "src/index.ts" }),
  "unbuilt/src/index.ts": `export * from "./zip";`,
  "unbuilt/src/zip.ts": `${typeOf("Zip")}export const parseZip = (text: string) => text as Zip;
    export const takeZip = (_value: Zip) => {};`,

  "app/package.json": manifest("app", { dependencies: { "@acme/configured": "*", "@acme/unbuilt": "*" } }),
  "app/takers.ts": `export { takeMail } from "@acme/mapped";
    export { takeSku } from "@acme/configured/sku";
    export { takePin } from "@acme/bundled";
    export { takeZip } from "@acme/unbuilt";`,
  "app/use.ts": `import { takeMail, takePin, takeSku, takeZip } from "./takers";
    export const f = (text: any) => [takeMail(text), takeSku(text), takePin(text), takeZip(text)];`,
  "app/guard.ts": `import type { Zip } from "@acme/unbuilt";
    export const isLocal = (text: string): text is Zip => text.length === 5;`,
};

for (const [name, text] of Object.entries(FILES)) {
  mkdirSync(dirname(`${root}/${name}`), { recursive: true });
  writeFileSync(`${root}/${name}`, text);
}
mkdirSync(`${root}/app/node_modules/@acme`, { recursive: true });
for (const name of ["mapped", "configured", "bundled", "unbuilt"])
  symlinkSync(`${root}/${name}`, `${root}/app/node_modules/@acme/${name}`, "junction");

const program = ts.createProgram([`${root}/app/use.ts`, `${root}/app/guard.ts`], {
  strict: true,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.es5.d.ts"],
  skipLibCheck: true,
  types: [],
});
const compiler = classicCompiler(ts, program);
const findingsIn = (name: string) => {
  const file = program.getSourceFile(`${root}/${name}`);
  const rules = enabledRules({}).filter((rule) => rule.name === "no-forged-nominal");
  return checkFile(analysisOf(compiler, configFor(file.fileName)), file, { rules }).findings;
};

test("the workspace compiles", () => {
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
});

test("a built package's owner is named by its source, or by the package where a bundle hides that", () => {
  expect(findingsIn("app/use.ts").map(({ message }) => message.split(", and ")[1])).toEqual([
    "only `mapped/code/mail.ts` may construct `Mail`. Call `parseMail` instead.",
    "only `configured/lib/sku.ts` may construct `Sku`. Call `parseSku` instead.",
    "only `@acme/bundled` may construct `Pin`. Call `parsePin` instead.",
    "only `unbuilt/src/zip.ts` may construct `Zip`. Call `parseZip` instead.",
  ]);
});

test("a parser is imported by its package's name, and only from a package that is depended on", () => {
  const imports = findingsIn("app/use.ts").map(({ suggestions }) =>
    suggestions.map(({ edits }) => applyEdits(FILES["app/use.ts"], edits).split("\n")[1]),
  );
  expect(imports).toEqual([
    [],
    [`import { parseSku } from "@acme/configured/sku";`],
    [],
    [`import { parseZip } from "@acme/unbuilt";`],
  ]);
});

test("a guard in another package is sent to the owner's parser, and not told to tag the type", () => {
  expect(findingsIn("app/guard.ts").map(({ message }) => message.split("`Zip`. ")[1])).toEqual([
    "Call `parseZip` inside it.",
  ]);
});
