import { isBuiltin } from "node:module";
import { memoized } from "../common/memo.ts";
import type { Compiler, Syntax } from "../engine/compiler.ts";
import type { Node, NodeOf } from "../engine/nodes.ts";
import { packageOf } from "../syntax/packages.ts";
import { findAncestor } from "../syntax/tree.ts";

/** The names by which the catalogue knows the file of a declaration. A project file has none. */
export const modulesOf = memoized((compiler: Compiler, fileName: string): readonly string[] => {
  if (compiler.originOf(fileName) === "library") return ["global"];
  const name = packageOf(fileName);
  if (name === "node") return [`node:${/\/@types\/node\/(.*?)\.d\.ts$/.exec(fileName)?.[1]}`, "global"];
  if (name === undefined) return [];
  return ["undici-types", "bun-types", "@cloudflare/workers-types"].includes(name) ? [name, "global"] : [name];
});

/** Whether a module is the named one or a part of it, as `node:fs/promises` is of `node:fs`. */
export function isPartOf(module: string, whole: string): boolean {
  return whole === "*" || module === whole || module.startsWith(`${whole}/`);
}

export function canonicalModule(specifier: string): string {
  return isBuiltin(specifier) && !specifier.startsWith("node:") ? `node:${specifier}` : specifier;
}

export function loadedModuleOf(syntax: Syntax, call: NodeOf<"CallExpression" | "NewExpression">): string | undefined {
  const { expression } = call;
  const isLoad = syntax.is(expression, "Identifier")
    ? expression.text === "require"
    : syntax.is(expression, "ImportKeyword");
  const [specifier] = call.arguments ?? [];
  return isLoad && syntax.is(specifier, "StringLiteral") ? canonicalModule(specifier.text) : undefined;
}

export function importedModuleOf({ is }: Syntax, binding: Node): string | undefined {
  let specifier: Node | undefined;
  if (is(binding, "ImportEqualsDeclaration") && is(binding.moduleReference, "ExternalModuleReference")) {
    specifier = binding.moduleReference.expression;
  } else if (is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport")) {
    specifier = findAncestor(binding, (node) => is(node, "ImportDeclaration"))?.moduleSpecifier;
  }
  return is(specifier, "StringLiteral") ? canonicalModule(specifier.text) : undefined;
}
