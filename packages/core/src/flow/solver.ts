/** How the answers to one question grow. `join` returns its first argument itself when the second adds nothing. */
export interface Lattice<V> {
  readonly bottom: V;
  readonly join: (known: V, found: V) => V;
}

interface Cell {
  value: unknown;
  readonly update: () => unknown;
  /** The cells to work out again when this one grows. */
  readonly readers: Set<Cell>;
}

/** Past this depth a question waits its turn instead of being answered on the call stack. */
const DEEPEST = 80;

/**
 * Answers questions that depend on each other, in cycles too, on demand and once. A question that is still open
 * gives what is known so far, and whoever read it is asked again when it grows. So the answers are the least fixed
 * point, whichever question came first.
 */
export class Solver<Context> {
  readonly #cells = new Map<unknown, Map<unknown, Cell>>();
  readonly #waiting: Cell[] = [];
  readonly #stale = new Set<Cell>();
  readonly #open: Cell[] = [];

  ask<Key, V>(context: Context, question: (context: Context, key: Key) => V, key: Key, lattice: Lattice<V>): V {
    let cells = this.#cells.get(question);
    if (!cells) this.#cells.set(question, (cells = new Map<unknown, Cell>()));
    const reader = this.#open.at(-1);
    let cell = cells.get(key);
    if (!cell) {
      const created: Cell = {
        value: lattice.bottom,
        update: () => lattice.join(created.value as V, question(context, key)),
        readers: new Set(),
      };
      cells.set(key, (cell = created));
      if (!reader) this.#solve(cell);
      else if (this.#open.length < DEEPEST) this.#update(cell);
      else this.#waiting.push(cell);
    }
    if (reader) cell.readers.add(reader);
    return cell.value as V;
  }

  #solve(first: Cell): void {
    try {
      for (let cell: Cell | undefined = first; cell; cell = this.#next()) this.#update(cell);
    } catch (error) {
      // A cancelled run leaves answers that are too small.
      this.#cells.clear();
      this.#stale.clear();
      this.#waiting.length = this.#open.length = 0;
      throw error;
    }
  }

  #next(): Cell | undefined {
    const cell = this.#waiting.pop() ?? this.#stale.values().next().value;
    if (cell) this.#stale.delete(cell);
    return cell;
  }

  #update(cell: Cell): void {
    this.#open.push(cell);
    const value = cell.update();
    this.#open.pop();
    if (value === cell.value) return;
    cell.value = value;
    for (const reader of cell.readers) this.#stale.add(reader);
  }
}
