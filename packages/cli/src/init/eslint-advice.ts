import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { decode } from "@parseonce/core";
import { folderAndAbove, relativePath } from "../paths.ts";

/** In the order in which ESLint looks for them. */
const FLAT_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`);
const LEGACY_NAMES = ["", ".js", ".cjs", ".json", ".yaml", ".yml"].map((extension) => `.eslintrc${extension}`);

const PRESET = "parseonce.configs.recommended,";
const FILES = 'files: ["**/*.{ts,tsx,mts,cts}"]';
const TYPE_INFORMATION = "parserOptions: { projectService: true }";

/** The lines that fit the project's ESLint config. That is code, so it is searched as text and never run or edited. */
export function eslintAdvice(root: string, cwd: string): string[] {
  const path = nearest(root, FLAT_NAMES);
  if (!path) return newConfigAdvice(nearest(root, LEGACY_NAMES), cwd);

  const name = relativePath(cwd, path);
  const code = decode(readFileSync(path)).text.replace(/^\s*(?:\/\/.*|\/\*[^]*?\*\/)/gm, "");
  const hasPlugin = /["']parseonce\/eslint["']/.test(code);
  const hasTypes = /\b(?:projectService|project)\s*:(?!\s*(?:false|null)\b)/.test(code);
  if (hasPlugin && hasTypes) return [`ESLint: ${name} has parseonce already.`];

  const isCommonJs = path.endsWith(".cjs") || (/\bmodule\.exports\b/.test(code) && !/^import\s/m.test(code));
  const load = (binding: string, module: string): string =>
    isCommonJs ? `const ${binding} = require("${module}");` : `import ${binding} from "${module}";`;
  // Shared configs such as Next's bring the parser with them.
  const hasParser = /typescript-eslint|typescript["'/]|vue-eslint-parser/.test(code);
  const parser = hasParser ? "" : "parser: tseslint.parser, ";
  const imports = [
    ...(hasPlugin ? [] : [load("parseonce", "parseonce/eslint")]),
    ...(hasTypes || hasParser
      ? []
      : [`${load("tseslint", "typescript-eslint")} // npm install --save-dev typescript-eslint`]),
  ];
  const configs = [
    ...(hasTypes ? [] : [`{ ${FILES}, languageOptions: { ${parser}${TYPE_INFORMATION} } },`]),
    ...(hasPlugin ? [] : [PRESET]),
  ];
  return [
    ...(imports.length > 0 ? [`ESLint: add this at the top of ${name}:`, ...block(imports)] : []),
    imports.length > 0
      ? "and this at the end of its list of configs:"
      : `ESLint: add this to the list of configs in ${name}:`,
    ...block(configs),
  ];
}

function newConfigAdvice(legacy: string | undefined, cwd: string): string[] {
  const reason = legacy
    ? `parseonce needs ESLint 9 or later and a flat config, so it cannot go in ${relativePath(cwd, legacy)}`
    : "there is no config, and parseonce works without one";
  return [
    `ESLint: ${reason}.`,
    "To use it there, install eslint and typescript-eslint, and put this in eslint.config.mjs:",
    ...block([
      'import { defineConfig } from "eslint/config";',
      'import parseonce from "parseonce/eslint";',
      'import tseslint from "typescript-eslint";',
      "",
      "export default defineConfig(",
      `  { ${FILES}, languageOptions: { parser: tseslint.parser, ${TYPE_INFORMATION} } },`,
      `  ${PRESET}`,
      ");",
    ]),
  ];
}

function nearest(folder: string, names: readonly string[]): string | undefined {
  return folderAndAbove(folder)
    .flatMap((above) => names.map((name) => posix.join(above, name)))
    .find((path) => existsSync(path));
}

function block(lines: readonly string[]): string[] {
  return ["", ...lines.map((line) => line && `    ${line}`), ""];
}
