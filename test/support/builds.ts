import { createInterface } from "node:readline";
import { expect } from "vitest";
import { inbox } from "./processes.ts";

export async function fails(project, args, ...patterns) {
  const { status, output } = await project.run("tspc", ...args);
  for (const pattern of patterns) expect(output).toMatch(pattern);
  expect(output.match(/error TS/g), output).toHaveLength(patterns.length);
  expect(status).not.toBe(0);
}

export async function passes(project, args, tool = "tspc") {
  expect(await project.run(tool, ...args)).toMatchObject({ status: 0, output: "" });
}

export function watch(project, ...args) {
  const child = project.start("tspc", ...args, "--watch", "--preserveWatchOutput");
  const rounds = inbox();
  let text = "";
  createInterface(child.stdout).on("line", (line) => {
    text += `${line}\n`;
    if (!line.includes("Watching for file changes")) return;
    rounds.put(text);
    text = "";
  });
  child.on("exit", () => rounds.fail(new Error(`The watcher exited:\n${text}`)));
  /** Saves files, and gives the output of the first round that ends with this many errors. */
  return async (files, errors) => {
    rounds.clear();
    // A watcher announces itself before it has set up all its watches, and may miss a change made at that moment.
    const saveAgain = setInterval(() => project.write(files), 4000);
    project.write(files);
    return rounds.take((round) => round.includes(`Found ${errors} error`)).finally(() => clearInterval(saveAgain));
  };
}
