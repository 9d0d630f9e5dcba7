import { spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { CHECKOUT } from "./install.ts";
import { environment, run } from "./processes.ts";

export const installed = inject("installed");

export const PLUGIN = { name: "parseonce", transform: "parseonce", transformProgram: true };

/** With the smallest library that will do, because every run of a tool parses it. */
export function tsconfig(options = {}, rest = {}) {
  const small = { strict: true, target: "es2022", lib: ["es2015"], types: [], skipLibCheck: true };
  const layout = { module: "nodenext", rootDir: "src", outDir: "out" };
  return { compilerOptions: { ...small, ...layout, plugins: [PLUGIN], ...options }, include: ["src"], ...rest };
}

/** A bare parser set-up, followed by the given configs. */
export function eslintConfig(configs = "parseonce.configs.recommended", parserOptions = "projectService: true") {
  return `import parser from "@typescript-eslint/parser";
import { defineConfig } from "eslint/config";
import parseonce from "parseonce/eslint";
export default defineConfig(
  { ignores: ["**/out/", "*.config.js"] },
  { linterOptions: { reportUnusedDisableDirectives: "off" } },
  { files: ["**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"], languageOptions: { parser, parserOptions: { ${parserOptions} } } },
  ${configs},
);`;
}

/** A new folder in a package that has parseonce installed. A file's content that is no text is written as JSON. */
export function createProject(files, home = installed.consumer) {
  const root = mkdtempSync(join(home, "my projéct-"));
  const project = projectAt(root, home);
  project.write({ "package.json": { type: "module" }, ...files });
  return project;
}

/** A copy of `FOLDER/NAME` of the checkout, which can import the packages that are installed for `FOLDER`. */
export function copyProject(folder, name) {
  const parent = createProject({});
  for (const path of [name, "tsconfig.base.json"]) {
    cpSync(join(CHECKOUT, folder, path), parent.path(path), { recursive: true });
  }
  parent.link("node_modules", join(CHECKOUT, folder, "node_modules"));
  return projectAt(parent.path(name), installed.consumer);
}

export function projectAt(root, home, variables = {}) {
  const path = (name) => join(root, name);
  const bin = (name) => join(home, "node_modules/.bin", name);
  const options = {
    cwd: root,
    env: { ...environment(installed.node), TSP_CACHE_DIR: join(installed.scratch, "ts-patch"), ...variables },
  };
  const prepared = (name) => (mkdirSync(dirname(path(name)), { recursive: true }), path(name));
  return {
    root,
    home,
    path,
    has: (name) => existsSync(path(name)),
    read: (name) => readFileSync(path(name), "utf8"),
    link: (name, target) => symlinkSync(target, prepared(name), "dir"),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        const isText = typeof content === "string" || Buffer.isBuffer(content);
        writeFileSync(prepared(name), isText ? content : JSON.stringify(content, undefined, 2));
      }
    },
    run: (name, ...args) => run(bin(name), args, options),
    /** Starts a tool that runs until the test ends. */
    start(name, ...args) {
      const child = spawn(bin(name), args, options);
      onTestFinished(() => void child.kill());
      return child;
    },
  };
}
