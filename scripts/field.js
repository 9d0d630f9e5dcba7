// Runs two builds of parseonce on checkouts, and prints the findings that came, went or changed. See docs/field.md.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readArguments, USAGE } from "./field/arguments.js";
import { defaultBase, prepareBuild } from "./field/builds.js";
import { check, sourceLine } from "./field/check.js";
import { describeComparison } from "./field/describe.js";
import { Failure } from "./field/failure.js";

/** Gives whether both builds did their whole job. */
function compareOn(checkout, builds, checkArguments) {
  console.log(`\n== ${checkout.name}`);
  try {
    const [base, head] = builds.map((build) => check(build, checkout, checkArguments));
    console.log(describeComparison(base, head, (finding) => sourceLine(checkout, finding)).join("\n"));
    return base.faults.length + head.faults.length === 0;
  } catch (error) {
    report(error);
    return false;
  }
}

function report(error) {
  console.error(error instanceof Failure ? `field: ${error.message}` : error);
}

const scratch = mkdtempSync(join(tmpdir(), "parseonce-field-"));
try {
  // npm runs a script at the package's root, and paths are meant from where it was called.
  const cwd = (process.env.npm_lifecycle_event === "field" && process.env.INIT_CWD) || process.cwd();
  const options = readArguments(process.argv.slice(2), cwd);
  if (options.help) {
    console.log(USAGE);
  } else {
    const setting = { cwd, scratch, preset: options.preset };
    const builds = [
      prepareBuild("base", options.base ?? defaultBase(), setting),
      prepareBuild("head", options.head, setting),
    ];
    for (const { role, description } of builds) console.log(`${role}: ${description}`);
    const results = options.checkouts.map((checkout) => compareOn(checkout, builds, options.checkArguments));
    if (results.includes(false)) process.exitCode = 2;
  }
} catch (error) {
  report(error);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
