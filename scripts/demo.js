// Checks the example service and its corrected twin. Fails unless the first has findings and the second has none.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL("..", import.meta.url));

function check(title, project, expectedStatus) {
  console.log(`\n${title}\n$ parseonce check -p ${project}\n`);
  const { status } = spawnSync(process.execPath, ["dist/bin.js", "check", "-p", project], { cwd, stdio: "inherit" });
  console.log(`\nexit code ${status}`);
  if (status === expectedStatus) return;
  console.error(`The demo is broken: the exit code should have been ${expectedStatus}.`);
  process.exitCode = 1;
}

check("A service that passes `tsc --strict` with four faults:", "examples/before", 1);
check("Its corrected twin:", "examples/after", 0);
