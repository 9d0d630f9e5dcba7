// Two types are compared by walking them side by side, one depth at a time.

import type { Compiler, Type } from "../../engine/compiler.ts";
import { createExpansionBound } from "../identity/expansion.ts";

export interface TypePair {
  readonly source: Type;
  readonly target: Type;
  /** One side is a generic that keeps expanding, so the walk must not go below it. */
  isClosed: boolean;
}

/** The pairs of one walk. */
export interface TypePairs {
  /** The one object for two types. A new one waits for the next layer. */
  readonly of: (source: Type, target: Type) => TypePair;
  /** The pairs that were met since the last call. */
  readonly nextLayer: () => readonly TypePair[];
}

export function createPairs(compiler: Compiler): TypePairs {
  const known = new Map<Type, Map<Type, TypePair>>();
  const waiting: TypePair[] = [];
  const [boundSources, boundTargets] = [createExpansionBound(compiler), createExpansionBound(compiler)];
  return {
    of(source, target) {
      const byTarget = known.get(source) ?? new Map<Type, TypePair>();
      const pair = byTarget.get(target) ?? { source, target, isClosed: false };
      if (!byTarget.has(target)) waiting.push(pair);
      known.set(source, byTarget.set(target, pair));
      return pair;
    },
    nextLayer() {
      const layer = waiting.splice(0);
      const closedSources = boundSources(layer.map(({ source }) => source));
      const closedTargets = boundTargets(layer.map(({ target }) => target));
      for (const pair of layer) pair.isClosed = closedSources.has(pair.source) || closedTargets.has(pair.target);
      return layer;
    },
  };
}
