// A function's name counts only where the function is a library's. The project's own are judged by body or by type.

import { calleesOf } from "../../calls/callees.ts";
import { isPartOf, modulesOf } from "../../calls/modules.ts";
import { nameOfOrigin, originOf } from "../../calls/origins.ts";
import type { LibraryFunctions } from "../../catalogue/seal.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { accessedName, declaredName, dottedName } from "../../syntax/tree.ts";

/** Whether a name is in a list, in which a final `*` stands for any letters. */
export function isListed(name: string | undefined, names: readonly string[]): boolean {
  const matches = (listed: string): boolean =>
    listed.endsWith("*") ? !!name?.startsWith(listed.slice(0, -1)) : listed === name;
  return names.some(matches);
}

/** Whether a callee is one of these functions, under whichever name it was imported or kept. */
export function isLibraryFunction(compiler: Compiler, callee: Expression, rows: readonly LibraryFunctions[]): boolean {
  const { functions, names } = calleesOf(compiler, callee);
  const hasRow = (module: string, name: string | undefined): boolean =>
    rows.some((row) => isListed(name, row.names) && row.modules.some((whole) => isPartOf(module, whole)));
  const isDeclaredAsOne = (declaration: Node): boolean =>
    modulesOf(compiler, declaration.getSourceFile().fileName).some((module) =>
      hasRow(module, declaredName(compiler, declaration)),
    );
  // Typings may declare a function in another package, or under another name, than the one that exports it.
  const isImportedAsOne = (name: Expression): boolean => {
    const origin = originOf(compiler, name);
    return origin !== undefined && origin.module !== "global" && hasRow(origin.module, nameOfOrigin(origin));
  };
  return (
    functions.length === 0 &&
    names.some((name) => isImportedAsOne(name) || declarationsBehind(compiler, name).some(isDeclaredAsOne))
  );
}

/** Whether the project declares a callee, with a body or without. */
export function isOwnCallee(compiler: Compiler, callee: Expression): boolean {
  const declarations = declarationsBehind(compiler, callee);
  return declarations.length > 0 && declarations.every((declaration) => isOwnDeclaration(compiler, declaration));
}

export function isOwnDeclaration(compiler: Compiler, declaration: Node): boolean {
  return compiler.originOf(declaration.getSourceFile().fileName) === "project";
}

/** Whether a callee is a method with one of these names, other than one of the project's own. */
export function isForeignMethod(compiler: Compiler, callee: Expression, ...names: readonly string[]): boolean {
  return isListed(accessedName(compiler, callee), names) && !isOwnCallee(compiler, callee);
}

/** Whether a callee is written as one of these, such as `JSON.parse`, and is no namesake of the project's. */
export function isGlobalFunction(compiler: Compiler, callee: Expression, ...names: readonly string[]): boolean {
  return isListed(dottedName(compiler, callee), names) && !isOwnCallee(compiler, callee);
}
