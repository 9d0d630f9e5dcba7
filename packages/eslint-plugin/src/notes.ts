import { relative } from "node:path";
import type { Note } from "@parseonce/core";
import type ts from "typescript";

/** `--fix` and editors lint a file again and again. */
const lastShown = new Map<string, readonly string[]>();

/** A report takes its rule's severity, so it could fail the run. A process warning is how ESLint shows its own notes. */
export function showNotes(file: ts.SourceFile, notes: readonly Note[]): void {
  const lines = notes.map(({ rule, start, message }) => {
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    return `${relative(".", file.fileName)}:${line + 1}:${character + 1} parseonce/${rule}: ${message}`;
  });
  for (const line of lines) {
    if (!lastShown.get(file.fileName)?.includes(line)) process.emitWarning(line, "ParseonceNote");
  }
  lastShown.set(file.fileName, lines);
}
