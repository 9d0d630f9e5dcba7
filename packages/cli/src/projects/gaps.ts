import { posix } from "node:path";
import { CONFIG_NAME, foldersAbove } from "@parseonce/core";
import { isFolder, isWithin, relativePath } from "../paths.ts";
import { counted, someOf } from "../report/wording.ts";
import { tsconfigsBelow } from "./find-tsconfigs.ts";
import type { Project } from "./projects.ts";

/** What a run was asked for, and what it reached. */
export interface Coverage {
  readonly cwd: string;
  readonly tsconfigs: readonly string[];
  readonly projects: readonly Project[];
  readonly paths: readonly string[];
  /** Whether we picked the tsconfigs, and not the user. */
  readonly isSearched: boolean;
  /** The checked files, and those passed over on purpose. */
  readonly seen: ReadonlySet<string>;
  readonly checked: ReadonlySet<string>;
  readonly unparsed: ReadonlySet<string>;
  readonly unresolved: ReadonlySet<string>;
  /** By the folder of a config, the types that it names and no project has. */
  readonly unknownTypes: ReadonlyMap<string, readonly string[]>;
}

export function gapNotes(coverage: Coverage): string[] {
  return [unparsedFiles, untypedModules, strayPaths, strayProjects, strayTypes].flatMap((notesOf) => notesOf(coverage));
}

export function whyNoFiles(coverage: Coverage): string {
  const { cwd, tsconfigs, seen, paths } = coverage;
  const names = someOf(tsconfigs.map((path) => relativePath(cwd, path)));
  const reasons =
    seen.size > 0
      ? ['Every file is a test or is ignored; see "tests" and "ignore" in parseonce.json.']
      : paths.length > 0
        ? strayPaths(coverage)
        : [`${names} has no source file outside node_modules; see its "include", "files" and "references".`];
  return ["No file was checked.", ...reasons, ...strayProjects(coverage)].join(" ");
}

function unparsedFiles({ cwd, unparsed }: Coverage): string[] {
  if (unparsed.size === 0) return [];
  const names = someOf([...unparsed].map((fileName) => relativePath(cwd, fileName)).sort());
  return [`Syntax errors may hide findings in ${counted(unparsed.size, "file")} (${names}). Run \`tsc\` to see them.`];
}

function untypedModules({ unresolved }: Coverage): string[] {
  if (unresolved.size === 0) return [];
  const modules = `${counted(unresolved.size, "imported module")} (${someOf([...unresolved].sort())})`;
  const advice = "Install the dependencies and their typings, or build the workspace.";
  return [`There are no types for ${modules}, so the rules see little there. ${advice}`];
}

function strayPaths({ cwd, paths, seen }: Coverage): string[] {
  const stray = paths.filter((path) => !seen.has(path) && ![...seen].some((fileName) => isWithin(fileName, path)));
  if (stray.length === 0) return [];
  return [
    `No project has a file at ${someOf(stray.map((path) => relativePath(cwd, path)))}. Name its tsconfig with -p.`,
  ];
}

/** A tsconfig at the top of a workspace often covers a few scripts and none of the packages. */
function strayProjects({ cwd, paths, projects, seen, isSearched }: Coverage): string[] {
  if (!isSearched) return [];
  const reached = new Set([...projects.map(({ folder }) => folder), ...[...seen].flatMap(foldersAbove)]);
  const stray = (paths.length > 0 ? paths.filter(isFolder) : [cwd])
    .flatMap(tsconfigsBelow)
    .filter((path) => !reached.has(posix.dirname(path)))
    .map((path) => relativePath(cwd, posix.dirname(path)));
  if (stray.length === 0) return [];
  const advice = 'Give their folders as paths, or list them under "ignore" in parseonce.json.';
  return [
    `No tsconfig refers to ${counted(stray.length, "other project")} (${someOf(stray)}), left unchecked. ${advice}`,
  ];
}

/** A config above the tsconfig, or a run on some paths, may well name the types of other projects. */
function strayTypes({ cwd, paths, tsconfigs, unknownTypes }: Coverage): string[] {
  return [...unknownTypes].flatMap(([root, keys]) => {
    const isCovered = paths.length === 0 && tsconfigs.some((path) => isWithin(root, posix.dirname(path)));
    const config = relativePath(cwd, posix.join(root, CONFIG_NAME));
    const advice = "which no checked project has. `parseonce audit` lists the types.";
    return isCovered ? keys.map((key) => `${config} names the type "${key}", ${advice}`) : [];
  });
}
