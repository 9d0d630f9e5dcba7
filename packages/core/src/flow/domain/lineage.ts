import { memoized } from "../../common/memo.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import { apparent } from "../../syntax/types.ts";

interface Lineage {
  /** The classes, interfaces and aliases that a value of the type may be an instance of. */
  readonly symbols: readonly Sym[];
  /** The type itself, taken apart into the members of its unions and intersections, and their bases. */
  readonly members: readonly Type[];
}

export const lineageOf = memoized((compiler: Compiler, root: Type): Lineage => {
  const symbols = new Set<Sym | undefined>();
  const members: Type[] = [];
  const types = new Set([apparent(compiler, root)]);
  for (const type of types) {
    const kind = compiler.kindOfType(type);
    if (kind !== "object" && kind !== "union" && kind !== "intersection") continue;
    symbols.add(compiler.aliasOf(type)?.symbol);
    if (kind === "object") {
      symbols.add(compiler.symbolOfType(type));
      members.push(type);
    }
    const next = kind === "object" ? compiler.baseTypesOf(type) : compiler.partsOf(type);
    for (const other of next) types.add(apparent(compiler, other));
  }
  return { symbols: [...symbols].filter((symbol) => symbol !== undefined), members };
});
