// A type may be a marker and nothing else: `type Ticket = { [key]: true }` stands for a value whose base is a secret.

import { memoized } from "../../common/memo.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import type { Node, SourceFile } from "../../engine/nodes.ts";
import { bindingOf, identifiersNamed } from "../../syntax/scope.ts";
import { findAncestor } from "../../syntax/tree.ts";
import { isCallable, isOfKind, presentMembers } from "../../syntax/types.ts";
import { hasBrandWord, isMarkerKey, symbolNameIn, type Brand } from "./brands.ts";
import { describesData } from "./slot-kinds.ts";

export function isMarkerAlone(compiler: Compiler, type: Type): boolean {
  return compiler.propertiesOf(type).every((property) => isMarkerKey(compiler, property));
}

/** Whether a declaration makes a marker a type in its own right, as opposed to a record that exists at run time. */
export function declaresOpaqueType(compiler: Compiler, declaration: Node, { key, marker }: Brand): boolean {
  const file = declaration.getSourceFile();
  if (compiler.originOf(file.fileName) !== "project") return false;
  if (isCallable(compiler, marker) || compiler.indexesOf(marker).length > 0) return false;
  const value = compiler.typeOfSymbol(key);
  if (hasBrandWord(compiler.nameOf(key)) || isOfKind(compiler, value, "never", "unique-symbol")) return true;
  if (isHiddenSymbol(compiler, key)) return true;
  return (
    !describesData(compiler, value) && !isUsedAtRunTime(compiler, file, key) && !discriminates(compiler, file, key)
  );
}

/** Whether a key is a symbol that no other module can name. */
export const isHiddenSymbol = memoized((compiler: Compiler, key: Sym): boolean => {
  const { is } = compiler;
  const [property] = compiler.declarationsOf(key);
  if (!is(property, "PropertySignature", "PropertyDeclaration") || !is(property.name, "ComputedPropertyName"))
    return false;
  const name = property.name.expression;
  if (!is(name, "Identifier") || !is(bindingOf(compiler, name), "VariableDeclaration")) return false;
  const symbol = compiler.symbolOf(name);
  return symbol !== undefined && ![...compiler.exportsOf(name.getSourceFile()).values()].includes(symbol);
});

/** Whether a file reads the key, tests for it or writes it in an object. */
function isUsedAtRunTime(compiler: Compiler, file: SourceFile, key: Sym): boolean {
  const { is } = compiler;
  const name = compiler.nameOf(key);
  const isTested = (node: Node): boolean =>
    is(node.parent, "BinaryExpression") && compiler.operatorOf(node.parent) === "in" && node.parent.left === node;
  const isUse = (node: Node): boolean => {
    const parent = is(node.parent, "ComputedPropertyName") ? node.parent.parent : node.parent;
    return isTested(node) || is(parent, "PropertyAccessExpression", "ElementAccessExpression", "PropertyAssignment");
  };
  const texts = compiler.nodesOf(file, "StringLiteral").filter(({ text }) => text === name);
  return [...identifiersNamed(compiler, file, symbolNameIn(name) ?? name), ...texts].some(isUse);
}

/** Whether a file has a union whose members the key tells apart. */
function discriminates(compiler: Compiler, file: SourceFile, key: Sym): boolean {
  const name = compiler.nameOf(key);
  return compiler.nodesOf(file, "UnionType").some((union) => {
    if (!findAncestor(union, (node) => compiler.is(node, "TypeAliasDeclaration"))) return false;
    const members = presentMembers(compiler, compiler.typeOf(union));
    const keyed = members.filter((member) => isOfKind(compiler, member, "object") && compiler.propertyOf(member, name));
    return keyed.length > 1;
  });
}
