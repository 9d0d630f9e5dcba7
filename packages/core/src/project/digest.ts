import { createHash } from "node:crypto";
import { posix } from "node:path";
import { oncePer } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Node } from "../engine/nodes.ts";

/**
 * What a digest is made from. A source file stands for its name, and any other node for its file's name and its own
 * text. Types and symbols are left out on purpose: their identity does not outlive the program.
 */
export type Facts =
  string | number | boolean | undefined | Node | readonly Facts[] | ReadonlySet<Facts> | ReadonlyMap<Facts, Facts>;

const fileNamesOf = oncePer((compiler: Compiler): ReadonlySet<string> => new Set(compiler.fileNames()));

/** File names count from `root`, so the digest is the same in another checkout. */
export function digestOfFacts(compiler: Compiler, facts: Facts, root: string): string {
  const plain = (fact: Facts): unknown => {
    if (typeof fact === "string") return fileNamesOf(compiler).has(fact) ? { file: posix.relative(root, fact) } : fact;
    if (typeof fact !== "object") return fact;
    if (Symbol.iterator in fact) return Array.from<Facts, unknown>(fact, plain);
    const file = fact.getSourceFile();
    return fact === file ? plain(file.fileName) : [plain(file.fileName), fact.getText()];
  };
  return createHash("sha256")
    .update(JSON.stringify([plain(facts)]))
    .digest("hex");
}
