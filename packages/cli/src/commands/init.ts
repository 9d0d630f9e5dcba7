import { existsSync } from "node:fs";
import { posix } from "node:path";
import { BASELINE_NAME, nearestAbove } from "@parseonce/core";
import type { Arguments } from "../arguments.ts";
import { createEngines, type Engines } from "../engines/engines.ts";
import { installationsAt } from "../engines/installations.ts";
import { ExitCode } from "../exit-code.ts";
import { configChange, tsconfigChange, type Change } from "../init/changes.ts";
import { eslintAdvice } from "../init/eslint-advice.ts";
import { canRunPlugins, pluginAdvice, withoutPluginsAdvice } from "../init/host-advice.ts";
import { unsealedAdvice } from "../init/unsealed-advice.ts";
import { folderAndAbove, isWithin, relativePath } from "../paths.ts";
import { findTsconfigs } from "../projects/find-tsconfigs.ts";
import { readProjects, type Project } from "../projects/projects.ts";
import { Refusal } from "../refusal.ts";
import { say, type Shell } from "../shell.ts";
import { writeAtomically } from "../write-file.ts";
import { baseline } from "./baseline.ts";

export async function init(args: Arguments, shell: Shell): Promise<ExitCode> {
  const { cwd, stdout } = shell;
  if (args.paths.length > 0) throw new Refusal("`parseonce init` takes no paths. Name a project with -p.");
  const tsconfigs = findTsconfigs(cwd, args.projects, []);
  const inProject = installationsAt(posix.dirname(tsconfigs[0] ?? cwd));
  const installations = inProject.length > 0 ? inProject : installationsAt(shell.installation);
  const hasPlugins = canRunPlugins(installations);
  // The tsconfig is read as the compiler that will load the plugin reads it.
  const engines = createEngines(hasPlugins ? "classic" : "auto", shell);
  const { projects, root, unsealed } = await survey(tsconfigs, engines, cwd).finally(engines.close);

  const own = projects.filter(({ path, fileNames }) => fileNames.length > 0 && isWithin(path, root));
  const changes = [configChange(root), ...(hasPlugins ? own.map(tsconfigChange) : [])];
  for (const change of changes) {
    const line = describe(change, args.dryRun, cwd);
    if (change.bytes && !args.dryRun) writeAtomically(change.path, change.bytes);
    say(stdout, [line]);
  }
  say(stdout, [
    "",
    ...unsealed,
    ...(hasPlugins
      ? [...pluginAdvice(installations), ...eslintAdvice(root, cwd)]
      : withoutPluginsAdvice(installations)),
  ]);

  const options = args.projects
    .map((project) => ` -p ${/^[\w./-]+$/.test(project) ? project : `"${project}"`}`)
    .join("");
  say(stdout, [`CI: run \`npx parseonce check${options}\`.`]);
  if (nearestAbove(posix.join(root, BASELINE_NAME), BASELINE_NAME)) return ExitCode.clean;
  const question = "Record today's findings in a baseline, so that only new ones fail? [y/N] ";
  if (!args.dryRun && /^\s*y/i.test((await shell.ask?.(question)) ?? "")) return baseline(args, shell);
  say(stdout, [`To accept today's findings and fail on new ones only, run \`npx parseonce baseline${options}\`.`]);
  return ExitCode.clean;
}

async function survey(
  tsconfigs: readonly string[],
  engines: Engines,
  cwd: string,
): Promise<{ projects: Project[]; root: string; unsealed: string[] }> {
  const projects = await readProjects(tsconfigs, engines, cwd);
  const root = rootOf(tsconfigs, projects);
  return { projects, root, unsealed: unsealedAdvice(projects, root, cwd) };
}

/** The folder around all the tsconfigs, or one further up if they lie in a folder apart from the sources. */
function rootOf(tsconfigs: readonly string[], projects: readonly Project[]): string {
  const fileNames = projects.flatMap((project) => project.fileNames);
  const around = folderAndAbove(posix.dirname(tsconfigs[0] ?? "/")).filter((folder) =>
    tsconfigs.every((path) => isWithin(path, folder)),
  );
  return around.find((folder) => fileNames.some((fileName) => isWithin(fileName, folder))) ?? around[0] ?? "/";
}

function describe({ path, bytes, summary }: Change, isDryRun: boolean, cwd: string): string {
  const name = relativePath(cwd, path);
  if (!bytes) return `${name} ${summary}.`;
  if (existsSync(path)) return `${isDryRun ? "Would add" : "Added"} to ${name}: ${summary}.`;
  return `${isDryRun ? "Would create" : "Created"} ${name} with ${summary}.`;
}
