import { styleText } from "node:util";
import { printable } from "./report/printable.ts";

export interface Stream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** All that a command gets from its process. */
export interface Shell {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The folder that parseonce runs from. */
  readonly installation: string;
  readonly stdout: Stream;
  readonly stderr: Stream;
  /** Missing when nobody is there to answer. */
  readonly ask?: (question: string) => Promise<string>;
}

export type Paint = (style: Parameters<typeof styleText>[0], text: string) => string;

export function painterFor({ env, stdout }: Shell): Paint {
  const isForced = env.FORCE_COLOR === undefined ? undefined : !["0", "false"].includes(env.FORCE_COLOR);
  const hasColour = !env.NO_COLOR && (isForced ?? (stdout.isTTY === true && env.TERM !== "dumb"));
  return (style, text) => (hasColour && text ? styleText(style, text, { validateStream: false }) : text);
}

/** Shows one line that the next replaces, on a terminal only. An empty text clears it. */
export function progressOn({ env, stderr }: Shell): (text: string) => void {
  if (!stderr.isTTY || env.TERM === "dumb" || env.CI) return () => undefined;
  // A line that wraps could not be erased, and a character is at most two cells wide.
  const fit = (text: string): string => text.slice(0, ((stderr.columns || 80) - 1) / (/[^ -~]/.test(text) ? 2 : 1));
  return (text) => void stderr.write(`\r\x1b[K${fit(printable(text))}`);
}

/** Writes lines of plain text, which may quote the user's files. */
export function say(stream: Stream, lines: readonly string[]): void {
  if (lines.length > 0) stream.write(lines.map((line) => `${printable(line)}\n`).join(""));
}
