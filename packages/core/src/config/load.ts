import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { parse } from "jsonc-parser";
import type { Config, ConfigData } from "./config.ts";
import { TEST_FOLDERS } from "./files.ts";

const loaded = new Map<string, { text: string; config: Config }>();

/** The nearest `parseonce.json` above a file; without one, the defaults, rooted at the file's package or tsconfig. */
export function configFor(fileName: string): Config {
  const folders = foldersAbove(fileName);
  const configured = folders.find((folder) => existsSync(`${folder}/parseonce.json`));
  const root = configured ?? folders.find(isProjectRoot) ?? posix.dirname(fileName);
  const text = configured ? readFileSync(`${configured}/parseonce.json`, "utf8") : "{}";
  const known = loaded.get(root);
  if (known?.text === text) return known.config;
  const config: Config = { root, data: parse(text, [], { allowTrailingComma: true }) as ConfigData };
  loaded.set(root, { text, config });
  return config;
}

/** A test folder with a tsconfig of its own is still a test folder of the project around it. */
function isProjectRoot(folder: string): boolean {
  if (TEST_FOLDERS.includes(posix.basename(folder))) return false;
  return existsSync(`${folder}/package.json`) || existsSync(`${folder}/tsconfig.json`);
}

function foldersAbove(fileName: string): string[] {
  const folders: string[] = [];
  for (let folder = posix.dirname(fileName); !folders.includes(folder); folder = posix.dirname(folder)) {
    folders.push(folder);
  }
  return folders;
}
