import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Failure } from "./failure.js";

const HIDE_BASELINES = fileURLToPath(new URL("hide-baselines.cjs", import.meta.url));

/** A build's JSON report on a checkout, with the seconds that it took. */
export function check({ role, dist }, { folder, selection }, checkArguments) {
  const args = [
    "--require",
    HIDE_BASELINES,
    join(dist, "bin.js"),
    "check",
    ...selection,
    ...checkArguments,
    "--format=json",
  ];
  const start = performance.now();
  const result = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  try {
    return { ...JSON.parse(result.stdout), seconds };
  } catch {
    const ending = result.error?.message ?? result.signal ?? `exit code ${result.status}`;
    throw new Failure(`The ${role} build gave no report (${ending}):\n${result.stderr?.trim() ?? ""}`);
  }
}

export function sourceLine({ folder }, { file, line }) {
  return readFileSync(resolve(folder, file), "utf8").split(/\r\n|[\n\r\u2028\u2029]/)[line - 1] ?? "";
}
