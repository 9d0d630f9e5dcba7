import { join } from "node:path";
import { measureCommand, measureEditor } from "./measure.js";

/** What is run on an input. `over` names the run that a ratio is taken against. */
export function contestantsFor(tools, input) {
  const tool = (path) => join(tools, "node_modules", path);
  const command =
    (words, exitCodes, cwd = tools) =>
    () =>
      measureCommand(words, { cwd, exitCodes });
  const compile = (compiler, tsconfig) => command([tool(compiler), "-p", tsconfig], [0, 1, 2]);
  const check = (engine) =>
    command(
      [tool("parseonce/dist/bin.js"), "check", "-p", input.plain, "--engine", engine, "--format", "json"],
      [0, 1],
    );
  const lint = (who) => command([join(tools, "lint.js"), who, input.plain, input.fileList], [0], input.root);
  const edit =
    (...flags) =>
    () =>
      measureEditor([tool("typescript/lib/tsserver.js"), ...flags], input.edited);
  return [
    { name: "tsc 6", groups: ["cli"], measure: compile("typescript/bin/tsc", input.plain) },
    { name: "check, classic", groups: ["cli"], over: "tsc 6", measure: check("classic") },
    { name: "check, native", groups: ["cli"], over: "tsc 6", measure: check("native") },
    { name: "tspc", groups: ["tspc"], measure: compile("ts-patch/bin/tspc.js", input.plain) },
    { name: "tspc, sealed", groups: ["tspc"], over: "tspc", measure: compile("ts-patch/bin/tspc.js", input.sealed) },
    { name: "ESLint, peers", groups: ["eslint"], measure: lint("peers") },
    { name: "ESLint, no rules", groups: ["eslint"], over: "ESLint, peers", measure: lint("parser") },
    { name: "ESLint, parseonce", groups: ["eslint"], over: "ESLint, peers", measure: lint("ours") },
    { name: "edit", groups: ["editor"], measure: edit() },
    { name: "edit, sealed", groups: ["editor"], over: "edit", measure: edit("--globalPlugins", "parseonce") },
  ];
}
