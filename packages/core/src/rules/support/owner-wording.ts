import { posix } from "node:path";
import type { Analysis } from "../../analysis.ts";
import { displayPath } from "../../config/files.ts";
import { isSamePackage, packageAround, sourceDeclaring } from "../../config/workspace.ts";
import type { Node, SourceFile } from "../../engine/nodes.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { declaredName } from "../../syntax/tree.ts";

/** The file of a declaration as a person would open it: for a built package of the workspace, its source. */
export function pathOf({ compiler, config }: Analysis, declaration: Node, file = declaration.getSourceFile()): string {
  const { fileName, isDeclarationFile } = file;
  const { host } = config;
  const name = declaredName(compiler, declaration);
  if (!host || !isDeclarationFile || compiler.originOf(fileName) !== "project") return displayPath(config, fileName);
  const source = name === undefined ? undefined : sourceDeclaring(host, fileName, name);
  if (source !== undefined) return displayPath(config, source);
  // A bundle without a map tells no more than its package. A declaration file may also be written by hand.
  const around = packageAround(host, fileName);
  const isBuilt = ["js", "mjs", "cjs"].some((kind) => host.exists(fileName.replace(/d\.[cm]?ts$/, kind)));
  return (
    (isBuilt && around && host.exists(`${around.folder}/src`) ? around.name : undefined) ??
    displayPath(config, fileName)
  );
}

/** How to make a file an owner: by a tag on the type, or in parseonce.json where the type is another package's. */
export function makeOwner(analysis: Analysis, nominal: NominalType, { fileName }: SourceFile): string {
  const { compiler, config } = analysis;
  const owner = nominal.file.fileName;
  if (compiler.originOf(owner) === "project" && isSamePackage(analysis, owner, fileName)) {
    const path = posix.relative(posix.dirname(owner), fileName);
    // A tag's words end at a space.
    return `tag the type \`@parsedIn ${path.startsWith("../") ? "" : "./"}${asGlob(path).replaceAll(" ", "?")}\``;
  }
  const [name, glob] = [nominal.name, asGlob(displayPath(config, fileName))].map((text) => JSON.stringify(text));
  return `add \`"types": { ${name}: { "parsedIn": [${glob}] } }\` to parseonce.json`;
}

function asGlob(path: string): string {
  return path.replace(/[[\]{}]/g, "\\$&");
}
