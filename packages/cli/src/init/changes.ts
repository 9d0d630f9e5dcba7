import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { CONFIG_NAME, configFor, decode, encode, nearestAbove } from "@parseonce/core";
import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { folderAndAbove, relativePath } from "../paths.ts";
import type { Project } from "../projects/projects.ts";
import { appendTo } from "./json-edit.ts";

const PLUGIN_ENTRY = '{ "name": "parseonce", "transform": "parseonce", "transformProgram": true }';

/** A step of the set-up. Without `bytes`, it is done already or left to the user. */
export interface Change {
  readonly path: string;
  readonly bytes?: Buffer;
  /** Follows the file's name in the output. */
  readonly summary: string;
}

export function configChange(root: string): Change {
  const path = posix.join(root, CONFIG_NAME);
  const existing = nearestAbove(path, CONFIG_NAME);
  if (existing) {
    // A broken one is reported now, before anything is written.
    configFor(path);
    return { path: existing, summary: "is there already" };
  }
  const schemas = folderAndAbove(root).map((folder) => posix.join(folder, "node_modules/parseonce/schema.json"));
  const schema = relativePath(root, schemas.find((candidate) => existsSync(candidate)) ?? schemas[0] ?? root);
  const content = { $schema: schema.startsWith("../") ? schema : `./${schema}`, preset: "recommended" };
  return { path, bytes: Buffer.from(`${JSON.stringify(content, undefined, 2)}\n`), summary: "the recommended preset" };
}

export function tsconfigChange({ path, plugins }: Project): Change {
  const ours = plugins.map(fieldsOf).filter(({ name, transform }) => name === "parseonce" || transform === "parseonce");
  const isForEditor = ours.some(({ name }) => name === "parseonce");
  const isForBuild = ours.some(({ transform, transformProgram }) => transform === "parseonce" && transformProgram);
  if (isForEditor && isForBuild) return { path, summary: "has the plugin already" };
  if (ours.length > 0) return { path, summary: `has part of the plugin's entry; the whole is ${PLUGIN_ENTRY}` };

  const { text, encoding } = decode(readFileSync(path));
  const keys = ["compilerOptions", "plugins"];
  const root = parseTree(text, [], { allowTrailingComma: true });
  // A list of its own replaces the one that a tsconfig inherits.
  const inherited = root && findNodeAtLocation(root, keys) ? [] : plugins.map(oneLine);
  const bytes = encode(appendTo(text, keys, [...inherited, PLUGIN_ENTRY]), encoding);
  return { path, bytes, summary: inherited.length > 0 ? "the plugin, after those that it inherits" : "the plugin" };
}

function fieldsOf(plugin: unknown): Record<string, unknown> {
  return { ...(plugin as object) };
}

function oneLine(value: unknown): string {
  return JSON.stringify(value, undefined, 1).replace(/\n */g, " ");
}
