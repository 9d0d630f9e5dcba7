import { readdirSync, existsSync, readFileSync } from "node:fs";
import * as ast from "@typescript/native/ast";
import * as sync from "@typescript/native/sync";
import { afterAll, expect, test } from "vitest";
import { analysisOf, checkFile, configFor, enabledRules, nativeCompiler } from "@parseonce/core";
import { FIXTURES, fixtureProject } from "./harness.ts";

const api = new sync.API({ cwd: FIXTURES });
afterAll(() => api.close());

const folders = readdirSync(FIXTURES).filter((folder) => existsSync(`${FIXTURES}/${folder}/tsconfig.json`));

test.each(folders)("both engines give the same findings on %s", (folder) => {
  const tsconfig = `${FIXTURES}/${folder}/tsconfig.json`;
  const project = api.createSnapshot({ openProjects: [tsconfig] }).getConfiguredProject(tsconfig);
  const native = nativeCompiler({ sync, ast, api, project, readFile: (name) => readFileSync(name, "utf8") });
  const classic = fixtureProject(folder);
  const findingsOn = (compiler, preset) =>
    classic.program.getRootFileNames().flatMap((name) => {
      const options = { rules: enabledRules({ preset }), isCancellation: () => true };
      return checkFile(analysisOf(compiler, configFor(name)), compiler.sourceFile(name), options).findings;
    });

  for (const preset of ["recommended", "strict"]) {
    const expected = findingsOn(classic.compiler, preset);
    expect(findingsOn(native, preset)).toEqual(expected);
    if (preset === "strict") expect(expected).not.toEqual([]);
  }
});
