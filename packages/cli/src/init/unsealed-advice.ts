import { readFileSync } from "node:fs";
import { analysisOf, configFor, decode, isChecked } from "@parseonce/core";
import { relativePath } from "../paths.ts";
import { homeProjects, type Project } from "../projects/projects.ts";
import { table } from "../report/table.ts";
import { createUnsealedList, howToSeal, UNSEALED_HEAD, UNSEALED_TITLE, unsealedCells } from "../report/unsealed.ts";
import { someOf } from "../report/wording.ts";
import { scanTypes } from "./type-scan.ts";

/** The lines on template literal types that could be sealed. Only the files whose text suggests one are loaded. */
export function unsealedAdvice(projects: readonly Project[], root: string, cwd: string): string[] {
  const homes = homeProjects(projects);
  const { suspects, sharedNames } = scanTypes(homes.keys(), textOf);
  const list = createUnsealedList(cwd, root, sharedNames);
  const unread: string[] = [];
  for (const project of projects) {
    const fileNames = suspects.filter((fileName) => homes.get(fileName) === project);
    if (fileNames.length === 0) continue;
    try {
      const { compiler } = project.engine.open(project.path, fileNames);
      for (const fileName of fileNames) {
        const [analysis, file] = [analysisOf(compiler, configFor(fileName)), compiler.sourceFile(fileName)];
        if (file && isChecked(analysis, fileName)) list.add(analysis, file);
      }
    } catch {
      // The set-up does not depend on this, and `audit` says what is wrong.
      unread.push(relativePath(cwd, project.path));
    }
  }
  const rows = list.rows();
  const listing = [`${UNSEALED_TITLE}:`, ...table([UNSEALED_HEAD, ...rows.map(unsealedCells)]), howToSeal(rows), ""];
  const gap = `Could not look for template literal types to seal in ${someOf(unread)}. Run \`npx parseonce audit\` to see why.`;
  return [...(rows.length > 0 ? listing : []), ...(unread.length > 0 ? [gap, ""] : [])];
}

function textOf(fileName: string): string {
  try {
    return decode(readFileSync(fileName)).text;
  } catch {
    // `check` reports a file that is listed and missing.
    return "";
  }
}
