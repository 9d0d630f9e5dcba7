import { projectImportsOf } from "../../calls/declarations.ts";
import { canonicalModule, loadedModuleOf } from "../../calls/modules.ts";
import { reachabilityIn } from "../../common/graphs.ts";
import { memoized } from "../../common/memo.ts";
import { listOf, type CallEntry } from "../../config/catalogue-format.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { SourceFile } from "../../engine/nodes.ts";
import { namesModule } from "./modules.ts";

type Library = Pick<CallEntry, "module" | "generated">;

/** Whether a file imports a library, itself or through the project's files. No other file has a say in it. */
export function isInReach(compiler: Compiler, library: Library, root: SourceFile): boolean {
  return namesModule(library, "global") || importSearch(compiler, library)(root);
}

const importSearch = memoized((compiler: Compiler, library: Library) =>
  reachabilityIn<SourceFile>({
    isGoal: (file) => importsItself(compiler, library, file),
    next: (file) => projectImportsOf(compiler, file),
  }),
);

function importsItself(compiler: Compiler, library: Library, file: SourceFile): boolean {
  if (specifiersIn(compiler, file).some((specifier) => namesModule(library, specifier))) return true;
  // Generated code is imported by a path of the project's own choosing, and may not exist yet.
  const generated = listOf(library.generated).filter((name) => file.text.includes(name));
  return (
    generated.length > 0 &&
    compiler
      .nodesOf(file, "ImportSpecifier", "BindingElement")
      .some(({ propertyName, name }) => generated.includes((propertyName ?? name).getText()))
  );
}

/** As they are written, so that a package that is not installed or has no typings counts too. */
export const specifiersIn = memoized((compiler: Compiler, file: SourceFile): readonly string[] => {
  const { is, nodesOf } = compiler;
  const declared = [
    ...nodesOf(file, "ImportDeclaration", "ExportDeclaration").map(({ moduleSpecifier }) => moduleSpecifier),
    ...nodesOf(file, "ExternalModuleReference").map(({ expression }) => expression),
    ...nodesOf(file, "ImportType").map(({ argument }) => (is(argument, "LiteralType") ? argument.literal : undefined)),
  ];
  return [
    ...declared.flatMap((specifier) => (is(specifier, "StringLiteral") ? canonicalModule(specifier.text) : [])),
    ...(/\b(?:require|import)\s*\(/.test(file.text) ? nodesOf(file, "CallExpression") : []).flatMap(
      (call) => loadedModuleOf(compiler, call) ?? [],
    ),
  ];
});
