import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import type { Config, ConfigData } from "./config.ts";
import { TEST_FOLDERS } from "./files.ts";
import { InputError } from "./input-error.ts";
import { CONFIG_NAME, exists, foldersAbove, nearestAbove } from "./policy-files.ts";

const loaded = new Map<string, { text: string; config: Config }>();

/**
 * The nearest `parseonce.json` above a file; without one, the defaults, rooted at the file's package or tsconfig.
 * @throws InputError
 */
export function configFor(fileName: string): Config {
  const path = nearestAbove(fileName, CONFIG_NAME);
  const root = path ? posix.dirname(path) : (foldersAbove(fileName).find(isProjectRoot) ?? posix.dirname(fileName));
  const text = path ? readFileSync(path, "utf8") : "{}";
  const known = loaded.get(root);
  if (known?.text === text) return known.config;
  const errors: ParseError[] = [];
  const config: Config = { root, data: parse(text, errors, { allowTrailingComma: true }) as ConfigData };
  if (path && errors[0]) {
    const lines = text.slice(0, errors[0].offset).split("\n");
    throw new InputError(path, lines.length, (lines.at(-1) ?? "").length + 1, printParseErrorCode(errors[0].error));
  }
  loaded.set(root, { text, config });
  return config;
}

/** A test folder with a tsconfig of its own is still a test folder of the project around it. */
function isProjectRoot(folder: string): boolean {
  if (TEST_FOLDERS.includes(posix.basename(folder))) return false;
  return exists(`${folder}/package.json`) || exists(`${folder}/tsconfig.json`);
}
