#!/usr/bin/env node
import { createInterface } from "node:readline/promises";
import { fileURLToPath } from "node:url";
import { main } from "./main.ts";

const { stdin, stdout, stderr } = process;

// A reader such as `head` may leave early; the exit code still tells the result.
stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  stderr.write(`parseonce: cannot write the output: ${error.message}\n`);
  process.exit(2);
});

async function ask(question: string): Promise<string> {
  const prompt = createInterface({ input: stdin, output: stdout });
  try {
    const closed = new Promise<string>((resolve) => prompt.once("close", () => resolve("")));
    return await Promise.race([prompt.question(question).catch(() => ""), closed]);
  } finally {
    prompt.close();
  }
}

process.exitCode = await main(process.argv.slice(2), {
  cwd: process.cwd(),
  env: process.env,
  installation: fileURLToPath(new URL(".", import.meta.url)),
  stdout,
  stderr,
  ask: stdin.isTTY && stdout.isTTY && !process.env.CI ? ask : undefined,
});
