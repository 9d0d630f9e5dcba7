import { relative, resolve } from "node:path";
import { expect } from "vitest";
import { RULE_NAMES, RULES } from "@parseonce/core";
import { tsserver } from "./editors.ts";

const ruleOf = (code) => RULE_NAMES.find((name) => RULES[name].code === code);

const sorted = (project, findings) =>
  findings
    .map(({ file, ...rest }) => ({ file: relative(project.root, resolve(project.root, file)), ...rest }))
    .sort(
      (a, b) =>
        a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column || a.message.localeCompare(b.message),
    );

function json({ stdout, output }) {
  expect(stdout, output).toMatch(/^[[{]/);
  return JSON.parse(stdout);
}

export async function cliFindings(project, ...args) {
  const result = await project.run("parseonce", "check", "--format", "json", ...args);
  expect(result.status, result.output).toBeLessThan(2);
  return sorted(
    project,
    json(result).findings.map(({ file, line, column, endLine, endColumn, rule, message }) => ({
      file,
      line,
      column,
      endLine,
      endColumn,
      rule,
      message,
    })),
  );
}

export async function eslintMessages(project, ...args) {
  const results = json(await project.run("eslint", "--format", "json", ...args));
  return sorted(
    project,
    results.flatMap(({ filePath, messages }) => messages.map((message) => ({ file: filePath, ...message }))),
  );
}

export async function eslintFindings(project, ...args) {
  return (await eslintMessages(project, ...args)).map(
    ({ file, line, column, endLine, endColumn, ruleId, message }) => ({
      file,
      line,
      column,
      endLine,
      endColumn,
      rule: ruleId?.replace("parseonce/", ""),
      message,
    }),
  );
}

/** The compiler prints where a finding starts, but not where it ends. Its own errors are left out. */
export async function tspcFindings(project, ...args) {
  const { output } = await project.run("tspc", ...args, "--pretty", "false");
  const lines = [...output.matchAll(/^(.+)\((\d+),(\d+)\): \w+ TS(77\d{4}): (.*)$/gm)];
  return sorted(
    project,
    lines.map(([, file, line, column, code, message]) => ({
      file,
      line: +line,
      column: +column,
      rule: ruleOf(+code),
      message,
    })),
  );
}

async function editorFindings(project, names) {
  const server = tsserver(project);
  const findings = [];
  await server.request("updateOpen", { openFiles: names.map((name) => ({ file: project.path(name) })) });
  for (const file of names) {
    for (const { start, end, code, source, text } of await server.diagnostics(file)) {
      const span = { line: start.line, column: start.offset, endLine: end.line, endColumn: end.offset };
      if (source === "parseonce") findings.push({ file, ...span, rule: ruleOf(code), message: text });
    }
  }
  return sorted(project, findings);
}

export const withoutEnds = (findings) => findings.map(({ endLine, endColumn, ...rest }) => rest);

export const brief = (findings) => findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);

/** Runs all four hosts on a project, holds them to the same findings, and gives those. */
export async function agreedFindings(project, names, tspcArguments = []) {
  const findings = await cliFindings(project);
  expect(await eslintFindings(project, ...names), "ESLint").toEqual(findings);
  expect(await editorFindings(project, names), "tsserver").toEqual(findings);
  expect(await tspcFindings(project, ...tspcArguments), "tspc").toEqual(withoutEnds(findings));
  return findings;
}
