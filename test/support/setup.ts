import { mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CHECKOUT, install, toolchain, TOOLS } from "./install.ts";
import { environment, mustRun } from "./processes.ts";

/** Packs the package and installs it, once for all tests, outside the checkout. */
export default async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "parseonce-")));
  const remove = () => rmSync(scratch, { recursive: true, force: true });
  try {
    await mustRun("npm", ["pack", "--pack-destination", scratch], { cwd: CHECKOUT });
    const tarball = join(scratch, readdirSync(scratch)[0]);
    const node = toolchain.node ? await nodeOfVersion(toolchain.node, scratch) : process.execPath;

    const consumer = join(scratch, "consumer");
    const dependencies = { ...TOOLS, "typescript-language-server": "5.3.0", parseonce: `file:${tarball}` };
    await install(consumer, dependencies, { installer: toolchain.installer, node });
    // ts-patch patches the compiler on its first run, which tests in parallel would all do.
    const env = { ...environment(node), TSP_CACHE_DIR: join(scratch, "ts-patch") };
    await mustRun(join(consumer, "node_modules/.bin/tspc"), ["--version"], { cwd: consumer, env });

    provide("installed", { scratch, consumer, tarball, node });
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}

async function nodeOfVersion(version, cwd) {
  return (
    await mustRun("npx", ["--yes", "--package", `node@${version}`, "node", "-p", "process.execPath"], { cwd })
  ).trim();
}
