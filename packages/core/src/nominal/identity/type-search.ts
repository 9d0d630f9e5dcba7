import { reachabilityIn, reachableFrom } from "../../common/graphs.ts";
import { kept } from "../../common/kept.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import { expand, isSpelledOut, type Expansion } from "./expansion.ts";

export interface TypeSearchDefinition {
  /** The types one step down. */
  readonly next: (type: Type) => readonly Type[];
  readonly isWanted: (type: Type) => boolean;
  /** Announces that `next` is about to be asked of these types. */
  readonly prefetch: (layer: readonly Type[]) => void;
}

/** Looks at any depth of a type. No answer depends on what was asked before. */
export interface TypeSearch {
  readonly findsAny: (root: Type) => boolean;
  /** The wanted types that a type is or holds, nearer ones first. */
  readonly findAll: (root: Type) => Type[];
  /** Whether a generic below the type kept expanding, so that there may be more to find. */
  readonly isCutShort: (root: Type) => boolean;
  /** `findsAny` or `isCutShort`, in one walk. */
  readonly mayFindAny: (root: Type) => boolean;
}

export function createTypeSearch(compiler: Compiler, { next, isWanted, prefetch }: TypeSearchDefinition): TypeSearch {
  // Each member of a spelled-out type starts an expansion of its own, so a large finite type never meets the bound.
  const expansionOf = kept((type: Type): Expansion =>
    isSpelledOut(compiler, type)
      ? { opened: [type], ends: next(type), isCutShort: false }
      : expand(compiler, type, next, prefetch),
  );
  const endsOf = (type: Type): readonly Type[] => expansionOf(type).ends;
  const wantedAt = (type: Type): Type[] => expansionOf(type).opened.filter(isWanted);
  const findsAny = reachabilityIn<Type>({ next: endsOf, isGoal: (type) => wantedAt(type).length > 0, prefetch });
  return {
    findsAny,
    mayFindAny: reachabilityIn<Type>({
      next: endsOf,
      isGoal: (type) => expansionOf(type).isCutShort || wantedAt(type).length > 0,
      prefetch,
    }),
    findAll: (root) =>
      findsAny(root) ? reachableFrom(root, (type) => endsOf(type).filter(findsAny)).flatMap(wantedAt) : [],
    isCutShort: reachabilityIn<Type>({ next: endsOf, isGoal: (type) => expansionOf(type).isCutShort, prefetch }),
  };
}
