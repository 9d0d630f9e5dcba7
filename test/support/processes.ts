import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter, dirname } from "node:path";

/** A user's environment: nothing of this checkout can be resolved, and `node` is the one under test. */
export function environment(node = process.execPath) {
  const { NODE_PATH, NODE_OPTIONS, FORCE_COLOR, ...inherited } = process.env;
  return { ...inherited, NO_COLOR: "1", PATH: dirname(node) + delimiter + process.env.PATH };
}

export async function run(command, args, options) {
  const child = spawn(command, args, { env: environment(), stdio: ["ignore", "pipe", "pipe"], ...options });
  let [stdout, stderr] = ["", ""];
  child.stdout.setEncoding("utf8").on("data", (text) => (stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (stderr += text));
  const [status] = await once(child, "close");
  return { status, stdout, output: stdout + stderr };
}

export async function mustRun(command, args, options) {
  const { status, stdout, output } = await run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${output}`);
  return stdout;
}

/** Values that arrive from a process, taken in order. */
export function inbox() {
  const values = [];
  const waiting = [];
  const wake = () => waiting.splice(0).forEach((resolve) => resolve());
  let failure;
  return {
    put(value) {
      values.push(value);
      wake();
    },
    fail(error) {
      failure = error;
      wake();
    },
    clear: () => void values.splice(0),
    async take(matches = () => true) {
      for (;;) {
        const index = values.findIndex(matches);
        if (index !== -1) return values.splice(index, 1)[0];
        if (failure) throw failure;
        await new Promise((resolve) => waiting.push(resolve));
      }
    },
  };
}
