import type { Compiler, Type } from "../compiler/compiler.ts";
import type { Expression, Node, NodeOf } from "../compiler/nodes.ts";
import { constInitializerOf, referencesTo } from "../compiler/scope.ts";
import { accessedName, dottedName, someNode, unwrap } from "../compiler/tree.ts";
import { contentsOf } from "./contents.ts";

const MOST_TYPES = 50;

/** Whether a body puts freshly decoded JSON where a type parameter is expected, in any kind of place. */
export function decodesInto(compiler: Compiler, holder: Node, name: string): boolean {
  if (holder.getSourceFile().isDeclarationFile || !/JSON\.parse|\.json\(/.test(holder.getText())) return false;
  const passesForParameter = (value: Expression): boolean => {
    const expected = compiler.kindOfType(compiler.typeOf(value)) === "any" && compiler.contextualTypeOf(value);
    return !!expected && involves(compiler, expected, name);
  };
  return someNode(holder, (node) => {
    if (!compiler.is(node, "CallExpression") || !isDecoding(compiler, node)) return false;
    const value = compiler.is(node.parent, "AwaitExpression") ? node.parent : node;
    const copies = compiler.is(value.parent, "VariableDeclaration") ? referencesTo(compiler, value.parent) : [];
    return [value, ...copies].some(passesForParameter);
  });
}

function isDecoding(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  const [text] = call.arguments;
  if (!text) return accessedName(compiler, call.expression) === "json";
  // A round trip only copies.
  const source = unwrap(compiler, constInitializerOf(compiler, text) ?? text);
  const isCopy = compiler.is(source, "CallExpression") && /stringify/i.test(source.expression.getText());
  return dottedName(compiler, call.expression) === "JSON.parse" && !isCopy;
}

/** Whether a type is made with the type parameter of this name. */
export function involves(compiler: Compiler, type: Type, name: string): boolean {
  const seen = new Set([type]);
  for (const inner of seen) {
    if (seen.size > MOST_TYPES) break;
    const kind = compiler.kindOfType(inner);
    if (
      (kind === "type-parameter" || kind === "other") &&
      compiler
        .textOfType(inner)
        .split(/[^\w$]+/)
        .includes(name)
    )
      return true;
    const signatures = compiler.callSignaturesOf(inner).map((signature) => compiler.returnTypeOf(signature));
    const parts = [
      ...compiler.partsOf(inner),
      ...compiler.typeArgumentsOf(inner),
      ...contentsOf(compiler, inner),
      ...signatures,
    ];
    for (const part of parts) seen.add(part);
  }
  return false;
}
