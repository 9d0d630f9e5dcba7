import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, parse, resolve } from "node:path";
import ts from "typescript";
import { generateProject } from "./generate.js";

const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: "es2022",
  module: "preserve",
  moduleResolution: "bundler",
  types: ["node"],
};

/** A generated project at 1x and 10x, and zod, which ships its TypeScript sources. */
export function defaultInputs(tools) {
  const create = (name, fill) => {
    const folder = join(tools, "inputs", name);
    rmSync(folder, { recursive: true, force: true });
    fill(join(folder, "src"));
    writeFileSync(
      join(folder, "tsconfig.json"),
      JSON.stringify({ compilerOptions: OPTIONS, include: ["src"], exclude: ["**/tests", "**/benchmarks"] }),
    );
    return join(folder, "tsconfig.json");
  };
  return [
    create("generated-1x", (folder) => generateProject(folder, 100)),
    create("generated-10x", (folder) => generateProject(folder, 1000)),
    create("zod", (folder) => cpSync(join(tools, "node_modules/zod/src"), folder, { recursive: true })),
  ];
}

/** Extends a tsconfig from the tools' folder, so that every run uses the same compilers and the project stays untouched. */
export function prepareInput(tools, tsconfig) {
  const onUnRecoverableConfigFileDiagnostic = ({ messageText }) => {
    throw new Error(ts.flattenDiagnosticMessageText(messageText, " "));
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, { ...ts.sys, onUnRecoverableConfigFileDiagnostic });
  if (parsed.fileNames.length === 0) throw new Error(`${tsconfig} lists no files. Name the tsconfig of one project.`);
  const folder = join(tools, "project");
  mkdirSync(folder, { recursive: true });
  const write = (name, content) => (writeFileSync(join(folder, name), JSON.stringify(content)), join(folder, name));

  const above = [];
  for (let path = dirname(tsconfig); !above.includes(path); path = dirname(path)) above.push(path);
  const found = above
    .flatMap((path) => [join(path, "node_modules/@types"), join(path, "node_modules")])
    .filter(existsSync);
  const compilerOptions = {
    ...{ noEmit: true, composite: false, incremental: false, emitDeclarationOnly: false, tsBuildInfoFile: null },
    ...{ rootDir: parse(tsconfig).root, typeRoots: parsed.options.typeRoots ?? found },
    // TypeScript 7 has no `baseUrl`, so the paths are made absolute.
    ...{ baseUrl: null, paths: absolutePaths(parsed.options), ignoreDeprecations: "6.0" },
  };
  const extend = (plugins) => ({
    extends: tsconfig,
    compilerOptions: { ...compilerOptions, plugins },
    files: parsed.fileNames,
    include: [],
  });
  const sources = parsed.fileNames.filter((name) => /\.[cm]?tsx?$/.test(name));
  const lineCounts = new Map(sources.map((name) => [name, readFileSync(name, "utf8").split("\n").length]));
  const editable = sources.filter((name) => !/test|spec|\.d\.ts$/.test(name.slice(dirname(tsconfig).length)));
  return {
    root: dirname(tsconfig),
    files: sources,
    lines: [...lineCounts.values()].reduce((sum, count) => sum + count, 0),
    plain: write("tsconfig.json", extend([])),
    sealed: write(
      "tsconfig.sealed.json",
      extend([{ name: "parseonce", transform: "parseonce", transformProgram: true }]),
    ),
    fileList: write("files.json", sources),
    edited: editable.toSorted((a, b) => Math.abs(lineCounts.get(a) - 1000) - Math.abs(lineCounts.get(b) - 1000))[0],
  };
}

function absolutePaths({ baseUrl, pathsBasePath, paths }) {
  const entries = Object.entries({ ...paths, ...(baseUrl && !paths?.["*"] && { "*": ["*"] }) });
  return Object.fromEntries(
    entries.map(([name, targets]) => [name, targets.map((path) => resolve(baseUrl ?? pathsBasePath, path))]),
  );
}
