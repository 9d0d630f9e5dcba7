import { existsSync } from "node:fs";
import {
  analysisOf,
  configFor,
  isChecked,
  unknownTypeNames,
  unresolvedImportsIn,
  type Analysis,
  type Compiler,
  type SourceFile,
} from "@parseonce/core";
import type { Selection } from "../arguments.ts";
import { createEngines } from "../engines/engines.ts";
import { existingPath, isWithin, relativePath } from "../paths.ts";
import { Refusal } from "../refusal.ts";
import { progressOn, type Shell } from "../shell.ts";
import { findTsconfigs } from "./find-tsconfigs.ts";
import { gapNotes, whyNoFiles } from "./gaps.ts";
import { homeProjects, readProjects, type Project } from "./projects.ts";

export interface Visit {
  /** The tsconfigs at which the run started. */
  readonly tsconfigs: readonly string[];
  readonly checked: ReadonlySet<string>;
  /** What the run did not see, so that a pass is not taken for more than it is. */
  readonly notes: readonly string[];
}

export interface VisitedFile {
  readonly analysis: Analysis;
  readonly file: SourceFile;
  /** Whether it is free of syntax errors, which can hide any amount of code. */
  readonly parses: boolean;
}

/** Must keep nothing of the program, which goes before the next one is loaded. */
export type Visitor = (visited: VisitedFile) => void;

/** Hands every file that the rules look at to the visitor, once, and refuses a run that has none. */
export async function visitFiles(selection: Selection, shell: Shell, visitor: Visitor): Promise<Visit> {
  const { cwd } = shell;
  const paths = selection.paths.map((path) => existingPath(cwd, path) ?? refuseMissing(path));
  const tsconfigs = findTsconfigs(cwd, selection.projects, paths);
  const isSelected = (fileName: string): boolean =>
    paths.length === 0 || paths.some((path) => isWithin(fileName, path));
  const engines = createEngines(selection.engine, shell);
  const progress = progressOn(shell);
  const seen = new Set<string>();
  const checked = new Set<string>();
  const unparsed = new Set<string>();
  const unresolved = new Set<string>();
  const unknownTypes = new Map<string, readonly string[]>();

  function visitProject(project: Project, homes: ReadonlyMap<string, Project>): void {
    const name = relativePath(cwd, project.path);
    const missing = project.fileNames.find((fileName) => isSelected(fileName) && !existsSync(fileName));
    if (missing) throw new Refusal(`${name} lists ${relativePath(cwd, missing)}, which does not exist.`);
    progress(`Loading ${name}`);
    const { compiler, withSyntaxErrors } = project.engine.open(project.path);
    const isOwn = (fileName: string): boolean => (homes.get(fileName) ?? project) === project && !checked.has(fileName);
    const own = projectFileNames(compiler).filter((fileName) => isSelected(fileName) && isOwn(fileName));
    for (const fileName of own) seen.add(fileName);
    const analyses = own
      .map((fileName) => ({ fileName, analysis: analysisOf(compiler, configFor(fileName)) }))
      .filter(({ fileName, analysis }) => isChecked(analysis, fileName));
    for (const fileName of withSyntaxErrors(analyses.map(({ fileName }) => fileName))) unparsed.add(fileName);

    for (const [index, { fileName, analysis }] of analyses.entries()) {
      progress(`Checking ${index + 1}/${analyses.length} ${relativePath(cwd, fileName)}`);
      const file = readableFile(compiler, fileName, cwd);
      visitor({ analysis, file, parses: !unparsed.has(fileName) });
      checked.add(fileName);
      for (const specifier of unresolvedImportsIn(compiler, file)) unresolved.add(specifier);
      const { root } = analysis.config;
      const unknownHere = unknownTypeNames(analysis);
      unknownTypes.set(root, unknownTypes.get(root)?.filter((key) => unknownHere.includes(key)) ?? unknownHere);
    }
  }

  try {
    const projects = await readProjects(tsconfigs, engines, cwd);
    const homes = homeProjects(projects);
    for (const project of projectsToOpen(projects, homes, paths)) visitProject(project, homes);
    const isSearched = selection.projects.length === 0;
    const coverage = { cwd, tsconfigs, projects, paths, isSearched, seen, checked, unparsed, unresolved, unknownTypes };
    if (checked.size === 0) throw new Refusal(whyNoFiles(coverage));
    return { tsconfigs, checked, notes: [...engines.notes, ...gapNotes(coverage)] };
  } finally {
    progress("");
    engines.close();
  }
}

function refuseMissing(path: string): never {
  const advice = /[*?]/.test(path) ? " Name files and folders: globs are left to the shell." : "";
  throw new Refusal(`${path} does not exist.${advice}`);
}

/** Loading is most of the cost, so a run on some paths leaves out the projects that have nothing to do with them. */
function projectsToOpen(
  projects: readonly Project[],
  homes: ReadonlyMap<string, Project>,
  paths: readonly string[],
): Project[] {
  const withFiles = projects.filter(({ fileNames }) => fileNames.length > 0);
  if (paths.length === 0) return withFiles;
  const wanted = paths.flatMap((path) => {
    const listing = [...homes].flatMap(([fileName, home]) => (isWithin(fileName, path) ? home : []));
    // Any project may be the one that imports a file which none lists.
    if (listing.length === 0) return withFiles;
    return homes.has(path) ? listing : [...listing, ...withFiles.filter(({ folder }) => isWithin(path, folder))];
  });
  const wantedOnce = new Set(wanted);
  return withFiles.filter((project) => wantedOnce.has(project));
}

function projectFileNames({ fileNames, originOf }: Compiler): string[] {
  return fileNames()
    .filter((fileName) => originOf(fileName) === "project")
    .sort();
}

/** TypeScript takes UTF-32, and UTF-16 with no byte-order mark, for garbage in which no rule would find anything. */
function readableFile(compiler: Compiler, fileName: string, cwd: string): SourceFile {
  const file = compiler.sourceFile(fileName);
  if (file && !file.text.slice(0, 4).includes("\0")) return file;
  throw new Refusal(`TypeScript cannot read ${relativePath(cwd, fileName)}. Save it as UTF-8.`);
}
