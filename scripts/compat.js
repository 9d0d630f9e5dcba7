// Runs the tests of the packed package on other toolchains: `node scripts/compat.js [NAME…]`.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Each TypeScript meets both ESLints and both installers. ts-patch 4 takes TypeScript 6 only. */
const TOOLCHAINS = {
  oldest: { typescript: "5.4", eslint: "9.22", node: "20.19", installer: "npm", tsPatch: "3" },
  "5.4-pnpm": { typescript: "5.4", eslint: "10", node: "22", installer: "pnpm", tsPatch: "3" },
  "5.9-npm": { typescript: "5.9", eslint: "10", node: "24", installer: "npm", tsPatch: "3" },
  "5.9-pnpm": { typescript: "5.9", eslint: "9", node: "20", installer: "pnpm", tsPatch: "3" },
  "6.0-npm": { typescript: "6.0", eslint: "9", node: "22", installer: "npm", tsPatch: "3" },
  newest: { typescript: "6.0", eslint: "10", node: "24", installer: "pnpm", tsPatch: "4" },
};

const given = process.argv.slice(2);
const isThorough = given.includes("--all-tests");
const names = given.filter((name) => name !== "--all-tests");
const unknown = names.find((name) => !Object.hasOwn(TOOLCHAINS, name));
if (unknown) {
  console.error(`There is no toolchain "${unknown}". Choose from: ${Object.keys(TOOLCHAINS).join(", ")}.`);
  process.exit(2);
}

const results = (names.length > 0 ? names : Object.keys(TOOLCHAINS)).map((name) => {
  console.log(`\nToolchain ${name}: ${JSON.stringify(TOOLCHAINS[name])}`);
  const tests = isThorough ? [] : ["test/toolchain.test.ts"];
  const { status } = spawnSync(
    process.execPath,
    ["node_modules/vitest/vitest.mjs", "run", "--project", "packed", ...tests],
    {
      cwd: fileURLToPath(new URL("..", import.meta.url)),
      env: { ...process.env, PARSEONCE_TOOLCHAIN: JSON.stringify(TOOLCHAINS[name]) },
      stdio: "inherit",
    },
  );
  return [name, { ...TOOLCHAINS[name], passed: status === 0 }];
});

console.table(Object.fromEntries(results));
if (results.some(([, { passed }]) => !passed)) process.exitCode = 1;
