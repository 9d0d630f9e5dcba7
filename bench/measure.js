import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";

const HEAP = "--max-old-space-size=8192";
const EDITS = 15;

function read(path) {
  try {
    return readFileSync(path, "utf8");
  } catch {
    // The process has ended, or this is not Linux.
    return "";
  }
}

/** Follows the peak resident memory of a process and its children, which is where TypeScript 7 runs. */
function watchMemory(root) {
  const peaks = new Map();
  const sample = (pid) => {
    const kilobytes = /VmHWM:\s*(\d+)/.exec(read(`/proc/${pid}/status`))?.[1];
    if (kilobytes) peaks.set(pid, kilobytes / 1024);
    for (const child of read(`/proc/${pid}/task/${pid}/children`).match(/\d+/g) ?? []) sample(child);
  };
  const timer = setInterval(() => sample(root), 50);
  return () => (clearInterval(timer), [...peaks.values()].reduce((sum, peak) => sum + peak, 0));
}

/** Times a Node script. A run that could not do its job must not count as a fast one. */
export async function measureCommand(words, { cwd, exitCodes }) {
  const start = performance.now();
  const child = spawn(process.execPath, [HEAP, ...words], { cwd, stdio: ["ignore", "pipe", "inherit"] });
  const peak = watchMemory(child.pid);
  let output = "";
  child.stdout.on("data", (chunk) => (output ||= String(chunk)));
  const [code] = await once(child, "close");
  const result = { seconds: (performance.now() - start) / 1000, megabytes: peak() };
  // A mistake in the options stops tsc before it checks anything.
  if (!exitCodes.includes(code) || /error TS(?:5\d{3}|2688|6053)\b/.test(output)) {
    throw new Error(`${words.join(" ")} exited with ${code}:\n${output.slice(0, 2000)}`);
  }
  return result;
}

/** The median time from an edit to its semantic diagnostics in a real tsserver, once it is warm. */
export async function measureEditor(words, file) {
  const server = spawn(process.execPath, [HEAP, ...words, "--disableAutomaticTypingAcquisition"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const peak = watchMemory(server.pid);
  const lines = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  let seq = 0;
  const send = (command, parameters) =>
    server.stdin.write(`${JSON.stringify({ seq: ++seq, type: "request", command, arguments: parameters })}\n`);
  async function diagnose() {
    send("semanticDiagnosticsSync", { file });
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const message = line.value.startsWith("{") ? JSON.parse(line.value) : {};
      if (message.request_seq === seq && message.success) return;
      if (message.request_seq === seq) throw new Error(message.message);
    }
    throw new Error("tsserver ended early.");
  }

  send("open", { file });
  await diagnose();
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const start = performance.now();
    send("change", { file, line: 1, offset: 1, endLine: 1, endOffset: 1, insertString: `// edit ${edit}\n` });
    await diagnose();
    times.push((performance.now() - start) / 1000);
  }
  const megabytes = peak();
  server.kill();
  return { seconds: times.toSorted((a, b) => a - b)[Math.floor(EDITS / 2)], megabytes };
}
