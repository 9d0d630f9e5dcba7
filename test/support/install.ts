import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { environment, mustRun } from "./processes.ts";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

const { devDependencies } = JSON.parse(readFileSync(join(CHECKOUT, "package.json"), "utf8"));

/** What the package is installed beside. `scripts/compat.js` varies it. */
export const toolchain = {
  installer: "npm",
  node: undefined,
  typescript: devDependencies.typescript,
  eslint: devDependencies.eslint,
  tsPatch: devDependencies["ts-patch"],
  ...JSON.parse(process.env.PARSEONCE_TOOLCHAIN ?? "{}"),
};

export const TOOLS = {
  typescript: toolchain.typescript,
  eslint: toolchain.eslint,
  "ts-patch": toolchain.tsPatch,
  "typescript-eslint": devDependencies["typescript-eslint"],
  "@typescript-eslint/parser": devDependencies["@typescript-eslint/parser"],
};

const INSTALLERS = {
  npm: ["npm", ["install", "--prefer-offline", "--no-audit", "--no-fund"]],
  pnpm: ["npx", ["--yes", "pnpm@10.34.10", "install", "--prefer-offline", "--no-frozen-lockfile"]],
};

/** Makes a package in `folder` and installs its dependencies as a user would. */
export async function install(folder, dependencies, { installer = "npm", node } = {}) {
  mkdirSync(folder, { recursive: true });
  const manifest = { name: "consumer", private: true, type: "module", devDependencies: dependencies };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  await mustRun(...INSTALLERS[installer], { cwd: folder, env: environment(node) });
}
