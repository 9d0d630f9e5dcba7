// The seal's questions to the project index. A file that these searches find may own a type without being imported,
// and then its tags and parsers count, so a digest holds that file's whole text.

import { posix } from "node:path";
import { matchesGlobs } from "../../config/globs.ts";
import { hasTag } from "../../config/tags.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Node, NodeOf, SourceFile } from "../../engine/nodes.ts";
import type { Facts } from "../../project/digest.ts";
import { defineKeyedSearch, defineSearch } from "../../project/search.ts";
import { inferredSchemasIn } from "./schemas.ts";

/** The name and the text of each file that holds one of these nodes. */
export function filesAsFacts(nodes: readonly Node[]): Facts {
  return [...new Set(nodes.map((node) => node.getSourceFile()))].map((file) => [file, file.text]);
}

export const filesWithNominalTag = defineSearch({
  name: "nominal-tags",
  find: (files) => files.mentioningWithDependencies("@nominal"),
  facts: filesAsFacts,
});

export const hasNominalTag = defineSearch({
  name: "has-nominal-tag",
  find: (files) => files.mentioningWithDependencies("@nominal").length > 0,
});

/** The functions that are tagged `@unchecked`. */
export const uncheckedFunctions = defineSearch({
  name: "unchecked-functions",
  find: (files, compiler): readonly Node[] =>
    files
      .mentioningWithDependencies("@unchecked")
      .flatMap((file) =>
        compiler.nodesOf(
          file,
          "FunctionDeclaration",
          "VariableDeclaration",
          "MethodDeclaration",
          "PropertyAssignment",
          "PropertyDeclaration",
          "MethodSignature",
          "PropertySignature",
        ),
      )
      .filter((declaration) => hasTag(compiler, declaration, "unchecked")),
});

/** The project's schemas that an alias takes its type from. They own the tags that are computed. */
export const namedSchemas = defineSearch({
  name: "named-schemas",
  find(files, compiler): readonly NodeOf<"VariableDeclaration">[] {
    const inferred = files.mentioning("typeof").flatMap((file) => inferredSchemasIn(compiler, file));
    const schemas = inferred.map(({ schema }) => schema);
    compiler.prefetch("typeOf", schemas);
    return schemas;
  },
  facts: filesAsFacts,
});

/** A key cannot hold the folder that a glob counts from, so the glob is matched from every folder. */
const fileNamesMatchingSomewhere = defineKeyedSearch({
  name: "parsed-in",
  find(files, _compiler, glob): readonly string[] {
    const below = posix.normalize(glob).replace(/^(?:\.\.(?:\/|$))+/, "");
    const isAnchored = below === "" || below.includes("..") || /^[/!.]/.test(below);
    return files
      .projectNames()
      .filter((fileName) => isAnchored || matchesGlobs(fileName, [`**/${below}`], posix.parse(fileName).root));
  },
  facts: (fileNames, compiler) => fileNames.map((fileName) => [fileName, compiler.contentOf(fileName).text]),
});

/** The project's files that a `@parsedIn` glob names. */
export function filesMatching(compiler: Compiler, glob: string, folder: string): SourceFile[] {
  return fileNamesMatchingSomewhere(compiler, glob)
    .filter((fileName) => matchesGlobs(fileName, [glob], folder))
    .flatMap((fileName) => compiler.sourceFile(fileName) ?? []);
}

const importedFilesNamed = defineKeyedSearch({
  name: "imported-files",
  find(files, compiler, baseName): readonly string[] {
    const imported = new Set(files.project().flatMap((file) => compiler.importsOf(file)));
    return files.projectNames().filter((fileName) => posix.basename(fileName) === baseName && imported.has(fileName));
  },
});

/** Whether any file imports this one. A dependency's file is in the program for no other reason. */
export function isImported(compiler: Compiler, { fileName }: SourceFile): boolean {
  if (compiler.originOf(fileName) !== "project") return true;
  return importedFilesNamed(compiler, posix.basename(fileName)).includes(fileName);
}
