import { posix } from "node:path";
import type { Engine, Tsconfig } from "../engines/engine.ts";
import type { Engines } from "../engines/engines.ts";
import { isWithin, relativePath } from "../paths.ts";
import { Refusal } from "../refusal.ts";
import { tsconfigAt } from "./find-tsconfigs.ts";

export interface Project extends Tsconfig {
  readonly folder: string;
  readonly engine: Engine;
}

/** The projects and all that they refer to, each once, and each after those that it refers to. */
export async function readProjects(tsconfigs: readonly string[], engines: Engines, cwd: string): Promise<Project[]> {
  const projects: Project[] = [];
  const seen = new Set<string>();
  const visit = (path: string, engine: Engine): void => {
    if (seen.has(path)) return;
    seen.add(path);
    const tsconfig = engine.read(path);
    for (const reference of tsconfig.references) {
      const referenced = tsconfigAt(reference);
      if (!referenced) {
        const [from, to] = [relativePath(cwd, path), relativePath(cwd, reference)];
        throw new Refusal(
          `${from} refers to ${to}, where there is no tsconfig. Mend its "references", or name other projects with -p.`,
        );
      }
      visit(referenced, engine);
    }
    projects.push({ ...tsconfig, folder: posix.dirname(path), engine });
  };
  for (const path of tsconfigs) visit(path, await engines.engineFor(path));
  return projects;
}

/** The project in which each listed file is checked: of those that list it, the closest above it, then the first. */
export function homeProjects(projects: readonly Project[]): Map<string, Project> {
  const homes = new Map<string, Project>();
  for (const project of projects) {
    for (const fileName of project.fileNames) {
      const closeness = ({ folder }: Project): number => (isWithin(fileName, folder) ? folder.length : 0);
      const home = homes.get(fileName);
      if (!home || closeness(project) > closeness(home)) homes.set(fileName, project);
    }
  }
  return homes;
}
