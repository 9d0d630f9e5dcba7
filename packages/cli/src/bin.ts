#!/usr/bin/env node
import { createRequire } from "node:module";
import { relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import type ts from "typescript";
import {
  analysisOf,
  checkFile,
  classicCompiler,
  configFor,
  enabledRules,
  InputError,
  isChecked,
} from "@parseonce/core";

function check(): number {
  const { values } = parseArgs({
    allowPositionals: true,
    options: { project: { type: "string", short: "p" }, format: { type: "string" } },
  });
  const given = resolve(values.project ?? ".");
  const tsconfig = given.endsWith(".json") ? given : resolve(given, "tsconfig.json");
  const typescript = createRequire(tsconfig)("typescript") as typeof ts;
  const parsed = typescript.getParsedCommandLineOfConfigFile(tsconfig, undefined, {
    ...typescript.sys,
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  });
  if (!parsed) throw new Error(`Cannot read ${tsconfig}.`);
  const program = typescript.createProgram(parsed.fileNames, parsed.options);
  const compiler = classicCompiler(typescript, program);
  const results = program.getSourceFiles().flatMap((file) => {
    if (compiler.originOf(file.fileName) !== "project") return [];
    const analysis = analysisOf(compiler, configFor(file.fileName));
    if (!isChecked(analysis, file.fileName)) return [];
    return [{ file, ...checkFile(analysis, file, { rules: enabledRules(analysis.config.data) }) }];
  });
  const findings = results.flatMap(({ file, findings }) =>
    findings.map(({ rule, message, start, end }) => {
      const [from, to] = [file.getLineAndCharacterOfPosition(start), file.getLineAndCharacterOfPosition(end)];
      const place = {
        line: from.line + 1,
        column: from.character + 1,
        endLine: to.line + 1,
        endColumn: to.character + 1,
      };
      return { rule, file: relative(".", file.fileName), ...place, message };
    }),
  );
  if (values.format === "json") console.log(JSON.stringify({ findings }, undefined, 2));
  else
    for (const { file, line, column, message, rule } of findings)
      console.log(`${file}:${line}:${column} ${message} ${rule}`);
  if (results.length === 0 || results.some(({ faults }) => faults.length > 0)) return 2;
  return findings.length > 0 ? 1 : 0;
}

try {
  process.exitCode = check();
} catch (error) {
  console.error(
    error instanceof InputError ? `${error.fileName}:${error.line}:${error.column} ${error.message}` : error,
  );
  process.exitCode = 2;
}
