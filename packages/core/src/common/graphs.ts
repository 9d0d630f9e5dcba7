// Walks over graphs with cycles. Each keeps its own lists, so no depth overflows the call stack.

/** A finite graph that is worked out as it is walked. */
export interface LazyGraph<Vertex> {
  readonly next: (vertex: Vertex) => readonly Vertex[];
  readonly isGoal: (vertex: Vertex) => boolean;
  /** Announces the vertices that are about to be visited. */
  readonly prefetch?: (layer: readonly Vertex[]) => void;
}

/**
 * Answers whether a goal can be reached from a vertex. Only final answers are remembered, so an earlier question
 * makes a later one faster and never changes it, in a cycle or out of one.
 */
export function reachabilityIn<Vertex>({ next, isGoal, prefetch }: LazyGraph<Vertex>): (start: Vertex) => boolean {
  const answers = new Map<Vertex, boolean>();
  return (start) => {
    const known = answers.get(start);
    if (known !== undefined) return known;
    const cameFrom = new Map<Vertex, Vertex | undefined>([[start, undefined]]);
    for (let layer = [start], following: Vertex[] = []; layer.length > 0; layer = following, following = []) {
      prefetch?.(layer);
      const goal = layer.find((vertex) => answers.get(vertex) ?? isGoal(vertex));
      for (let vertex = goal; vertex !== undefined; vertex = cameFrom.get(vertex)) answers.set(vertex, true);
      if (goal !== undefined) return true;
      for (const vertex of layer) {
        for (const neighbour of next(vertex)) {
          if (cameFrom.has(neighbour) || answers.get(neighbour) === false) continue;
          cameFrom.set(neighbour, vertex);
          following.push(neighbour);
        }
      }
    }
    for (const vertex of cameFrom.keys()) answers.set(vertex, false);
    return false;
  };
}

/** A vertex and all that can be reached from it, nearest first. */
export function reachableFrom<Vertex>(start: Vertex, next: (vertex: Vertex) => readonly Vertex[]): Vertex[] {
  const reached = new Set([start]);
  for (const vertex of reached) for (const neighbour of next(vertex)) reached.add(neighbour);
  return [...reached];
}

/** How the answer for a vertex follows from the answers for others, which are found on the way. */
export interface Equations<Vertex, Answer> {
  /** The vertices that were met since the last call, the first ones included. */
  readonly takeNew: () => readonly Vertex[];
  readonly least: Answer;
  /** A strict order with no endless ascent. */
  readonly isGreater: (answer: Answer, known: Answer) => boolean;
  readonly evaluate: (vertex: Vertex, answerFor: (other: Vertex) => Answer) => Answer;
}

/**
 * Every answer other than the least. Each round reads only the answers of the round before, so within a cycle it does
 * not matter which vertex comes first.
 */
export function leastSolution<Vertex, Answer>(equations: Equations<Vertex, Answer>): ReadonlyMap<Vertex, Answer> {
  const { takeNew, least, isGreater, evaluate } = equations;
  const answers = new Map<Vertex, Answer>();
  const readers = new Map<Vertex, Set<Vertex>>();
  const answerOf = (vertex: Vertex): Answer =>
    evaluate(vertex, (other) => {
      readers.set(other, (readers.get(other) ?? new Set<Vertex>()).add(vertex));
      return answers.get(other) ?? least;
    });

  for (let round = takeNew(); round.length > 0;) {
    const raised = round
      .map((vertex) => ({ vertex, answer: answerOf(vertex) }))
      .filter(({ vertex, answer }) => isGreater(answer, answers.get(vertex) ?? least));
    for (const { vertex, answer } of raised) answers.set(vertex, answer);
    const outdated = new Set(raised.flatMap(({ vertex }) => [...(readers.get(vertex) ?? [])]));
    round = [...outdated, ...takeNew()];
  }
  return answers;
}
