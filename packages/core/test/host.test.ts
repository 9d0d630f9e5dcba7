import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as ast from "@typescript/native/ast";
import { createFileSystemLayer } from "@typescript/native/fs";
import * as sync from "@typescript/native/sync";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  analysisOf,
  checkFile,
  classicCompiler,
  enabledRules,
  fingerprinted,
  InputError,
  nativeCompiler,
  policyOn,
  printBaseline,
} from "@parseonce/core";

const EMAIL = `export type Email = string & { readonly __brand: "Email" };`;
const FORGERY = `import type { Email } from "./email";\nexport const forge = (text: string) => text as Email;`;

describe("a host that has its files in memory", () => {
  /** No such folder is on the disk. */
  const ROOT = "/parseonce-in-memory/shop";

  function inMemory(given) {
    const files = new Map(Object.entries(given).map(([name, text]) => [`${ROOT}/${name}`, text]));
    const program = ts.createProgram(
      [...files.keys()].filter((name) => name.endsWith(".ts")),
      { strict: true, noLib: true, types: [] },
      {
        fileExists: (name) => files.has(name),
        readFile: (name) => files.get(name),
        getSourceFile: (name, version) => ts.createSourceFile(name, files.get(name), version, true),
        getCanonicalFileName: (name) => name,
        getCurrentDirectory: () => ROOT,
        getDefaultLibFileName: () => "lib.d.ts",
        useCaseSensitiveFileNames: () => true,
      },
    );
    const compiler = classicCompiler(ts, program);
    const policy = policyOn({ exists: (path) => files.has(path), read: (path) => Buffer.from(files.get(path)) });
    const file = (name) => program.getSourceFile(`${ROOT}/${name}`);
    const check = (name) => {
      const config = policy.configFor(`${ROOT}/${name}`);
      const options = { rules: enabledRules(config.data), isCancellation: () => true };
      return checkFile(analysisOf(compiler, config), file(name), options);
    };
    return { compiler, file, check, write: (name, text) => files.set(`${ROOT}/${name}`, text) };
  }

  const SOURCES = { "package.json": "{}", "src/email.ts": EMAIL, "src/app.ts": FORGERY };

  test("gives the root from which messages name files", () => {
    expect(inMemory(SOURCES).check("src/app.ts").findings).toMatchObject([{ nominalType: "src/email.ts#Email" }]);
  });

  test("gives the root from which test folders count", () => {
    const nested = { "test/kit/email.ts": EMAIL, "test/kit/app.ts": FORGERY, "package.json": "{}" };
    expect(inMemory(nested).check("test/kit/app.ts").findings).toEqual([]);
    expect(inMemory({ ...nested, "test/kit/package.json": "{}" }).check("test/kit/app.ts").findings).toHaveLength(1);
  });

  test("gives the config, and an edit of it counts at once", () => {
    const { check, write } = inMemory({ ...SOURCES, "parseonce.json": `{ "ignore": ["src/app.ts"] }` });
    expect(check("src/app.ts").findings).toEqual([]);
    write("parseonce.json", "{}");
    expect(check("src/app.ts").findings).toHaveLength(1);
    write("parseonce.json", `{ "ignor": [] }`);
    expect(() => check("src/app.ts")).toThrow(InputError);
  });

  test("gives the baseline, which no other host sees", () => {
    const { compiler, file, check, write } = inMemory(SOURCES);
    const { findings } = check("src/app.ts");
    const entries = fingerprinted(compiler, file("src/app.ts"), findings).map(({ finding, ...entry }) => ({
      rule: finding.rule,
      ...entry,
    }));
    write("parseonce-baseline.json", printBaseline(new Map([["src/app.ts", entries]])));
    expect(check("src/app.ts")).toMatchObject({ findings: [], baselined: findings });
    expect(inMemory(SOURCES).check("src/app.ts").findings).toHaveLength(1);
  });
});

test("on TypeScript 7, searches see the text that the compiler has, and not the saved text", () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "parseonce-"))).replaceAll("\\", "/");
  const api = new sync.API({ cwd: root });
  onTestFinished(() => {
    api.close();
    rmSync(root, { recursive: true });
  });
  const tsconfig = `${root}/tsconfig.json`;
  const compilerOptions = { strict: true, lib: ["es5"], types: [] };
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: ["app.ts", "email.ts", "rival.ts"] }));
  writeFileSync(`${root}/app.ts`, FORGERY);
  writeFileSync(`${root}/email.ts`, "export {};");

  // One file has unsaved changes, and the other was never saved.
  const fileSystem = createFileSystemLayer([
    [`${root}/email.ts`, EMAIL],
    [`${root}/rival.ts`, EMAIL],
  ]);
  const project = api.createSnapshot({ openProjects: [tsconfig], fileSystem }).getConfiguredProject(tsconfig);
  const compiler = nativeCompiler({ sync, ast, api, project, readFile: (name) => readFileSync(name, "utf8") });
  const messagesIn = (name) =>
    checkFile(analysisOf(compiler, { root, data: {} }), compiler.sourceFile(`${root}/${name}`), {
      rules: enabledRules({}),
      isCancellation: () => true,
    }).findings.map(({ message }) => message);

  expect(messagesIn("app.ts")).toEqual([expect.stringContaining("`Email`")]);
  expect(messagesIn("email.ts")).toEqual([expect.stringContaining("`rival.ts`")]);
});

test("only the disk host reads the disk, and only the package's entry imports it", () => {
  const source = fileURLToPath(new URL("../src", import.meta.url));
  const names = readdirSync(source, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const importing = (module) =>
    names.filter((name) =>
      ts
        .preProcessFile(readFileSync(join(source, name), "utf8"))
        .importedFiles.some(({ fileName }) => module.test(fileName)),
    );
  expect(importing(/^(?:node:)?fs(?:\/|$)/)).toEqual(["disk.ts"]);
  expect(importing(/\/disk\.ts$/)).toEqual(["index.ts"]);
});
