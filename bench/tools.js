import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const PACKAGES = {
  "@types/node": "20.19.43",
  "@typescript/native": "npm:typescript@7.1.2",
  eslint: "10.17.0",
  "eslint-plugin-no-unsanitized": "4.1.5",
  "eslint-plugin-security": "4.2.1",
  "eslint-plugin-sonarjs": "4.2.3",
  "ts-patch": "4.0.1",
  typescript: "6.0.3",
  "typescript-eslint": "8.76.0",
  zod: "4.6.7",
};

/** Installs the packed package beside the compilers and the peers, outside the checkout, and gives that folder. */
export function installTools() {
  const folder = join(tmpdir(), "parseonce-bench");
  const npm = (cwd, ...words) =>
    execFileSync("npm", [...words, "--ignore-scripts", "--loglevel=error"], { cwd, encoding: "utf8" });
  mkdirSync(folder, { recursive: true });
  const tarball = npm(ROOT, "pack", "--pack-destination", folder).trim().split("\n").at(-1);
  const dependencies = { ...PACKAGES, parseonce: `file:${tarball}` };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", dependencies }));
  // The tarball's name stays the same, so npm would keep the last one.
  for (const stale of ["node_modules/parseonce", "node_modules/.package-lock.json"])
    rmSync(join(folder, stale), { recursive: true, force: true });
  npm(folder, "install", "--no-package-lock", "--legacy-peer-deps", "--prefer-offline");
  copyFileSync(join(ROOT, "bench/lint.js"), join(folder, "lint.js"));
  return folder;
}
