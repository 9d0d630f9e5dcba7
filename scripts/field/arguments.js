import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Failure } from "./failure.js";

export const USAGE = `Usage: npm run field -- [options] CHECKOUT... [-- ARGUMENTS FOR check]

A CHECKOUT is a folder or a tsconfig. A BUILD is a Git revision, a built package's folder, or a tarball.

  --base BUILD      what to compare with; by default, where HEAD left main
  --head BUILD      what to try; by default, the working tree
  --preset PRESET   recommended or strict, in place of the checkout's own
  --engine ENGINE   auto, classic or native`;

const OPTIONS = {
  base: { type: "string" },
  head: { type: "string" },
  preset: { type: "string" },
  engine: { type: "string" },
  help: { type: "boolean", short: "h" },
};

export function readArguments(args, cwd) {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const { values, positionals } = parse(args.slice(0, end));
  const { engine, ...options } = values;
  if (options.help) return options;
  if (positionals.length === 0) throw new Failure(`Name at least one checkout.\n\n${USAGE}`);
  if (![undefined, "recommended", "strict"].includes(options.preset)) {
    throw new Failure(`--preset is "recommended" or "strict", not "${options.preset}".`);
  }
  return {
    ...options,
    checkouts: positionals.map((name) => checkoutAt(name, cwd)),
    checkArguments: [...(engine ? ["--engine", engine] : []), ...args.slice(end + 1)],
  };
}

function parse(args) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node goes on to advise `--` for a positional, which here passes arguments on.
    throw new Failure(`${error.message.split(". ")[0]}.\n\n${USAGE}`);
  }
}

function checkoutAt(name, cwd) {
  const path = resolve(cwd, name);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return { name, folder: realpathSync(path), selection: ["."] };
  if (stats && path.endsWith(".json")) return { name, folder: realpathSync(dirname(path)), selection: ["-p", path] };
  throw new Failure(`${name} ${stats ? "is neither a folder nor a tsconfig" : "does not exist"}.`);
}
