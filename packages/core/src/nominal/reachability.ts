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
