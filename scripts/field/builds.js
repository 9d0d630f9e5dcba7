import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Failure } from "./failure.js";

const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "parseonce-field");

export function defaultBase() {
  return git("merge-base", "HEAD", "main") ?? git("merge-base", "HEAD", "origin/main") ?? "HEAD";
}

/**
 * Makes a build ready to run, in a folder of its own under `scratch`. Every build gets this repository's TypeScript
 * beside it, so that two of them fall back on the same one in a checkout that has none.
 */
export function prepareBuild(role, name, { cwd, scratch, preset }) {
  const { folder, description } = name === undefined ? workingTree() : find(name, cwd, scratch);
  if (!existsSync(join(folder, "dist/bin.js"))) {
    throw new Failure(`${description} is no built parseonce: it has no dist/bin.js.`);
  }
  const staged = join(scratch, role);
  copyPackage(folder, staged);
  linkDependencies(staged);
  if (preset) imposePreset(staged, preset);
  return { role, description, dist: join(staged, "dist") };
}

/** The command line has no flag for the preset, and the checkout is not ours to edit, so our copy of the core gets it. */
function imposePreset(staged, preset) {
  const override = `{
    const core = module.exports;
    module.exports = { ...core, enabledRules: (data) => core.enabledRules({ ...data, preset: "${preset}" }) };
  }`;
  appendFileSync(join(staged, "dist/core.cjs"), `\n${override}\n`);
}

function workingTree() {
  run(process.execPath, ["scripts/build.js"], REPOSITORY);
  return { folder: REPOSITORY, description: "the working tree" };
}

function find(name, cwd, scratch) {
  const path = resolve(cwd, name);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return { folder: unpack(path, scratch), description: name };
  const commit = git("rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`);
  // A branch may have the name of a folder.
  if (stats && (!commit || existsSync(join(path, "dist/bin.js")))) return { folder: path, description: name };
  if (!commit) throw new Failure(`${name} is neither a path nor a revision of this repository.`);
  return { folder: cachedBuild(commit, scratch), description: git("log", "-1", "--format=%h %s", commit) };
}

function unpack(tarball, scratch) {
  const folder = mkdtempSync(join(scratch, "tarball-"));
  run("tar", ["-xf", tarball], folder);
  return join(folder, "package");
}

function cachedBuild(commit, scratch) {
  const cached = join(CACHE, commit);
  if (existsSync(cached)) return cached;
  console.error(`Building ${commit.slice(0, 7)} into ${cached}`);
  const source = mkdtempSync(join(scratch, "source-"));
  run("git", ["archive", "--output", `${source}.tar`, commit], REPOSITORY);
  run("tar", ["-xf", `${source}.tar`], source);
  if (hasOurDependencies(source)) {
    linkDependencies(source);
    run(process.execPath, ["scripts/build.js"], source);
  } else {
    run("npm", ["run", "bootstrap"], source);
  }

  // A run that is stopped halfway must not leave a build that the next one believes.
  mkdirSync(CACHE, { recursive: true });
  const partial = mkdtempSync(`${cached}-`);
  copyPackage(source, partial);
  if (existsSync(cached)) rmSync(partial, { recursive: true });
  else renameSync(partial, cached);
  return cached;
}

function hasOurDependencies(source) {
  const [theirs, ours] = [source, REPOSITORY].map((folder) => {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return { ...dependencies, ...devDependencies };
  });
  return Object.entries(theirs).every(([name, version]) => ours[name] === version);
}

function copyPackage(from, to) {
  for (const name of ["dist", "package.json"]) cpSync(join(from, name), join(to, name), { recursive: true });
}

function linkDependencies(folder) {
  symlinkSync(join(REPOSITORY, "node_modules"), join(folder, "node_modules"), "junction");
}

/** Nothing when Git refuses. */
function git(...args) {
  const { status, stdout } = spawnSync("git", args, { cwd: REPOSITORY, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

function run(command, args, cwd) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
  if (status === 0) return;
  throw new Failure(`\`${[command, ...args].join(" ")}\` failed:\n${error?.message ?? (stdout + stderr).trim()}`);
}
