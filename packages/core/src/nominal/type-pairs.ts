// Two types are compared by walking them side by side. The walk keeps its own lists, so no depth overflows the stack.

import type { Compiler, Type } from "../compiler/compiler.ts";
import { createExpansionBound } from "./expansion.ts";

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

/** How the answer for a pair follows from the answers for the pairs below it. */
export interface PairEquations<Answer> {
  readonly least: Answer;
  /** A strict order with no endless ascent. */
  readonly isGreater: (answer: Answer, known: Answer) => boolean;
  readonly evaluate: (pair: TypePair, answerFor: (below: TypePair) => Answer) => Answer;
}

/**
 * The answers, other than the least, for the waiting pairs and all below them. Each round reads only the answers of the
 * round before, so in a recursive type it does not matter which member comes first.
 */
export function solvePairs<Answer>(
  pairs: TypePairs,
  { least, isGreater, evaluate }: PairEquations<Answer>,
): ReadonlyMap<TypePair, Answer> {
  const answers = new Map<TypePair, Answer>();
  const readers = new Map<TypePair, Set<TypePair>>();
  const answerOf = (pair: TypePair): Answer =>
    evaluate(pair, (below) => {
      readers.set(below, (readers.get(below) ?? new Set<TypePair>()).add(pair));
      return answers.get(below) ?? least;
    });

  for (let round = pairs.nextLayer(); round.length > 0;) {
    const raised = round
      .map((pair) => ({ pair, answer: answerOf(pair) }))
      .filter(({ pair, answer }) => isGreater(answer, answers.get(pair) ?? least));
    for (const { pair, answer } of raised) answers.set(pair, answer);
    const outdated = new Set(raised.flatMap(({ pair }) => [...(readers.get(pair) ?? [])]));
    round = [...outdated, ...pairs.nextLayer()];
  }
  return answers;
}
