// The packages of a workspace, and the sources behind their built files.

import { posix } from "node:path";
import { memoized } from "../common/memo.ts";
import type { Config } from "./config.ts";
import type { FileHost } from "./host.ts";
import { jsonValueOf, parseJsonFile } from "./json/json-file.ts";
import { nearestAbove } from "./policy-files.ts";

type Json = Readonly<Record<string, unknown>>;

export interface Package {
  readonly folder: string;
  readonly name: string | undefined;
  readonly manifest: Json;
}

const BUILT = /\.(?:d\.([cm]?)ts|([cm]?)jsx?)$/;
const TSCONFIGS = ["tsconfig.build.json", "tsconfig.lib.json", "tsconfig.json"];

/** These files are other tools', so one that cannot be read only costs a better message. */
function readJson(host: FileHost, path: string): Json {
  try {
    const root = host.exists(path) ? parseJsonFile(path, host.read(path)).root : undefined;
    return asObject(root && jsonValueOf(root));
  } catch {
    return {};
  }
}

function asObject(value: unknown): Json {
  return typeof value === "object" && value !== null ? (value as Json) : {};
}

function stringsIn(value: unknown): string[] {
  return typeof value === "string" ? [value] : Object.values(asObject(value)).flatMap(stringsIn);
}

/** A manifest without a name, as in `dist/esm`, only sets the kind of module. */
export function packageAround(host: FileHost, fileName: string): Package | undefined {
  const path = nearestAbove(host, fileName, "package.json");
  if (path === undefined) return undefined;
  const [folder, manifest] = [posix.dirname(path), readJson(host, path)];
  const name = typeof manifest.name === "string" ? manifest.name : undefined;
  const outer = name === undefined && manifest.private === undefined ? packageAround(host, folder) : undefined;
  return outer ?? { folder, name, manifest };
}

/** An analysis. What is read from a manifest is kept no longer than that lives. */
interface Reader {
  readonly config: Config;
}

const packageFolderOf = memoized(
  ({ config: { host } }: Reader, fileName: string): string | undefined => host && packageAround(host, fileName)?.folder,
);

export function isSamePackage(reader: Reader, one: string, other: string): boolean {
  return packageFolderOf(reader, one) === packageFolderOf(reader, other);
}

/** The source file that a built `.d.ts` has a declaration from. A bundle holds those of many files. */
export function sourceDeclaring(host: FileHost, built: string, name: string): string | undefined {
  const declares = new RegExp(
    `\\b(?:type|interface|class|const|function|namespace)\\s+${name.replace(/\W/g, "\\$&")}(?![\\w$])`,
  );
  const holdsIt = (path: string): boolean => {
    try {
      return declares.test(host.read(path).toString());
    } catch {
      return false;
    }
  };
  return sourcesOf(host, built).find(holdsIt);
}

/** By the declaration map, by the package's tsconfig, or by the custom of keeping sources in `src`. */
function sourcesOf(host: FileHost, built: string): string[] {
  const map = readJson(host, `${built}.map`);
  const root = posix.join(posix.dirname(built), stringsIn(map.sourceRoot)[0] ?? "");
  const mapped = stringsIn(map.sources).map((source) => (posix.isAbsolute(source) ? source : posix.join(root, source)));
  const folder = packageAround(host, built)?.folder;
  const stems = folder === undefined || !BUILT.test(built) ? [] : stemsOf(host, folder, built.replace(BUILT, ""));
  const written = stems.flatMap((stem) => ["ts", "tsx", "mts", "cts"].map((extension) => `${stem}.${extension}`));
  return [...mapped, ...written].filter((path) => host.exists(path));
}

function stemsOf(host: FileHost, folder: string, stem: string): string[] {
  const configured = TSCONFIGS.flatMap((name) => {
    const { outDir, declarationDir = outDir, rootDir } = foldersIn(host, `${folder}/${name}`, folder);
    const output = [declarationDir, outDir].find((each) => each !== undefined && stem.startsWith(`${each}/`));
    const roots = rootDir === undefined ? [`${folder}/src`, folder] : [rootDir];
    return output === undefined ? [] : roots.map((root) => root + stem.slice(output.length));
  });
  const steps = posix.relative(folder, stem).split("/");
  const customary = steps.slice(1).map((_, index) => posix.join(folder, "src", ...steps.slice(index + 1)));
  return [...configured, ...customary, stem];
}

type Folders = Partial<Record<"outDir" | "declarationDir" | "rootDir", string>>;

function foldersIn(host: FileHost, path: string, configDir: string, seen = new Set<string>()): Folders {
  if (seen.has(path)) return {};
  const [config, here] = [readJson(host, path), posix.dirname(path)];
  const folders: Folders = {};
  for (const base of stringsIn(config.extends).filter((each) => each.startsWith("."))) {
    const extended = posix.join(here, base.endsWith(".json") ? base : `${base}.json`);
    Object.assign(folders, foldersIn(host, extended, configDir, seen.add(path)));
  }
  for (const key of ["outDir", "declarationDir", "rootDir"] as const) {
    const [written] = stringsIn(asObject(config.compilerOptions)[key]);
    if (written === undefined) continue;
    const isOwn = written.startsWith("${configDir}");
    folders[key] = posix.join(isOwn ? configDir : here, written.replace("${configDir}", ""), ".").replace(/\/$/, "");
  }
  return folders;
}

export function dependsOn({ manifest }: Package, name: string): boolean {
  return ["dependencies", "devDependencies", "peerDependencies"].some((key) => name in asObject(manifest[key]));
}

/** The specifiers by which others import a package, each with the files, built or not, that it may stand for. */
export function entriesOf(
  host: FileHost,
  { folder, name, manifest }: Package,
): { specifier: string; files: string[] }[] {
  if (name === undefined) return [];
  const subpaths = Object.entries(asObject(manifest.exports)).filter(([key]) => key.startsWith("."));
  const main = manifest.exports ?? [manifest.types, manifest.typings, manifest.main ?? "index.js"];
  return (subpaths.length > 0 ? subpaths : [[".", main] as const]).map(([subpath, targets]) => ({
    specifier: posix.join(name, subpath),
    files: stringsIn(targets)
      .map((target) => posix.join(folder, target))
      .flatMap((path) => [path, path.replace(/\.([cm]?)js$/, ".d.$1ts"), ...sourcesOf(host, path)]),
  }));
}
