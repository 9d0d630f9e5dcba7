import type { Analysis } from "../../analysis.ts";
import type { Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { presentMembers } from "../../syntax/types.ts";
import { contentsOf } from "../identity/contents.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { hasMarks, nominalOfSymbol } from "../identity/nominals.ts";

/**
 * The `@nominal` template literal types that a written type names and a source does not fit already.
 * The checker keeps no trace of such an alias, so it can be judged only where it is spelled.
 */
export function namedTemplateGains(analysis: Analysis, written: Node, source: Type): NominalType[] {
  const { compiler } = analysis;
  if (!hasMarks(analysis)) return [];
  const named = new Set<NominalType>();
  const pending = new Set([written]);
  for (const root of pending) {
    walk(root, (node) => {
      if (compiler.is(node, "Parameter")) return "skip";
      const name = compiler.is(node, "TypeReference")
        ? node.typeName
        : compiler.is(node, "ImportType")
          ? node.qualifier
          : undefined;
      const symbol = name && compiler.symbolOf(compiler.is(name, "QualifiedName") ? name.right : name);
      if (!symbol || compiler.originOf(compiler.fileNameOf(symbol) ?? "") === "library") return undefined;
      const nominal = nominalOfSymbol(analysis, symbol);
      const [alias] = compiler.declarationsOf(symbol);
      if (nominal?.form === "template") named.add(nominal);
      else if (compiler.is(alias, "TypeAliasDeclaration") && !compiler.is(alias.type, "TypeLiteral"))
        pending.add(alias.type);
      return undefined;
    });
  }
  const given = presentMembers(compiler, source).flatMap((member) => [member, ...contentsOf(compiler, member)]);
  const fits = (nominal: NominalType): boolean =>
    given.length === 0 ||
    given.some((type) => compiler.kindOfType(type) !== "any" && compiler.isAssignable(type, nominal.type));
  return [...named].filter((nominal) => !fits(nominal));
}
