import { posix } from "node:path";
import type { Config, ConfigData } from "./config.ts";
import { defaultRootOf } from "./files.ts";
import type { FileHost } from "./host.ts";
import { freshReader } from "./json/fresh-file.ts";
import { jsonValueOf, parseJsonFile } from "./json/json-file.ts";
import { violationIn, type JsonSchema } from "./json/validate.ts";
import { CONFIG_NAME, nearestAbove } from "./policy-files.ts";

/** The schema is handed in because it lists the options of the rules, which lie above this layer. */
export function configLoader(host: FileHost, schema: JsonSchema): (fileName: string) => Config {
  const defaults = new Map<string, Config>();
  const read = freshReader((path, bytes): Config => {
    const { root, errorAt } = parseJsonFile(path, bytes);
    const violation = root && violationIn(root, schema);
    if (violation) throw errorAt(violation.offset, violation.message);
    return { root: posix.dirname(path), data: root ? (jsonValueOf(root) as ConfigData) : {}, host };
  });

  return (fileName) => {
    const path = nearestAbove(host, fileName, CONFIG_NAME);
    if (path) return read(host, path);
    const root = defaultRootOf(host, fileName);
    const config = defaults.get(root) ?? { root, data: {}, host, isDefault: true };
    defaults.set(root, config);
    return config;
  };
}
