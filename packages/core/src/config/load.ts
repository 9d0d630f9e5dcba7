import { posix } from "node:path";
import type { Config, ConfigData } from "./config.ts";
import { TEST_FOLDERS } from "./files.ts";
import { freshReader } from "./fresh-file.ts";
import { parseJsonFile, valueOf } from "./json-file.ts";
import { CONFIG_NAME, exists, foldersAbove, nearestAbove } from "./policy-files.ts";
import { violationIn, type Schema } from "./validate.ts";

/** The schema is handed in because it lists the options of the rules, which lie above this layer. */
export function configLoader(schema: Schema): (fileName: string) => Config {
  const defaults = new Map<string, Config>();
  const read = freshReader((path, bytes): Config => {
    const { root, errorAt } = parseJsonFile(path, bytes);
    const violation = root && violationIn(root, schema);
    if (violation) throw errorAt(violation.offset, violation.message);
    return { root: posix.dirname(path), data: root ? (valueOf(root) as ConfigData) : {} };
  });

  return (fileName) => {
    const path = nearestAbove(fileName, CONFIG_NAME);
    if (path) return read(path);
    const folders = foldersAbove(fileName);
    const root = folders.find(isProjectRoot) ?? folders[0] ?? "/";
    const config = defaults.get(root) ?? { root, data: {} };
    defaults.set(root, config);
    return config;
  };
}

/** A test folder with a tsconfig of its own is still a test folder of the project around it. */
function isProjectRoot(folder: string): boolean {
  if (TEST_FOLDERS.includes(posix.basename(folder))) return false;
  return exists(`${folder}/package.json`) || exists(`${folder}/tsconfig.json`);
}
