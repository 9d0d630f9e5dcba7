import type { SourceFile } from "../engine/nodes.ts";
import { defineSearch } from "../project/search.ts";
import { oncePerNode } from "../syntax/per-node.ts";
import { isModule } from "../syntax/scope.ts";
import { isJavaScript } from "../syntax/tree.ts";

/** The project's files that are no modules, or declare globals. Any file can call what they declare, with no import. */
export const globalScripts = defineSearch({
  name: "global-scripts",
  find: (files, compiler) =>
    files.project().filter((file) => !file.isDeclarationFile && declaresGlobals(compiler, file)),
  facts: (scripts) => scripts.map(({ fileName, text }) => [fileName, text]),
});

const declaresGlobals = oncePerNode(
  (syntax, file: SourceFile): boolean =>
    file.statements.some(
      (statement) => syntax.is(statement, "ModuleDeclaration") && statement.name.text === "global",
    ) || !(isModule(syntax, file) || (isJavaScript(file) && /\bmodule\.exports\b|\bexports\.\w+\s*=/.test(file.text))),
);
