import { relative } from "node:path";
import { InputError } from "./config/json/input-error.ts";
import type { Fault } from "./finding.ts";

const OURS = "This is a bug in parseonce, not in your code; please report it.";

/** For a host that can show nothing but a message on the file. */
export function describeFault({ rule, message }: Fault): string {
  return `parseonce could not finish \`${rule}\` on this file: ${message}. ${OURS}`;
}

/** The same for an error that kept every rule from running. */
export function describeFailure(error: unknown): string {
  if (error instanceof InputError) {
    const place = `${relative(".", error.fileName)}:${error.line}:${error.column}`;
    return `parseonce cannot check this file. ${place}: ${error.message}`;
  }
  return `parseonce could not check this file: ${error instanceof Error ? error.message : String(error)}. ${OURS}`;
}
