/** How the answers to one question grow. `join` returns its first argument itself when the second adds nothing. */
export interface Lattice<V> {
  readonly bottom: V;
  readonly join: (known: V, found: V) => V;
  readonly sizeOf: (value: V) => number;
}

interface Cell<V> {
  value: V;
  readonly answer: () => V;
  /** The cells to work out again when this one grows. */
  readonly readers: Set<Cell<V>>;
  /** Work on it has begun, so whoever asks for it before it is answered is part of a cycle. */
  isStarted: boolean;
  /** When it was first answered. Outside cycles, a cell comes after all that it reads. */
  rank: number;
}

/** Past this depth a question waits its turn instead of being answered on the call stack. */
const DEEPEST = 80;

/**
 * Answers questions that depend on each other, in cycles too, on demand and once. A question that is still open
 * gives what is known so far, and whoever read it is asked again when it grows. So the answers are the least fixed
 * point, whichever question came first.
 */
export class Solver<Context, V> {
  readonly #lattice: Lattice<V>;
  readonly #budget: number;
  #spent = 0;
  readonly #cells = new Map<unknown, Map<unknown, Cell<V>>>();
  /** The cells that are given up for now as the call stack unwinds, the deepest first. */
  readonly #putOff: Cell<V>[] = [];
  readonly #waiting: Cell<V>[] = [];
  readonly #stale = new Set<Cell<V>>();
  /** The stale cells of the round that is under way, the next one last. */
  #round: Cell<V>[] = [];
  #ranks = 0;
  readonly #open: Cell<V>[] = [];

  /** The budget bounds the total size of the answers that are worked out again for one outermost question. */
  constructor(lattice: Lattice<V>, budget: number) {
    this.#lattice = lattice;
    this.#budget = budget;
  }

  /** Once this is true, questions should give an answer that stands for anything, so that the work ends. */
  get isSpent(): boolean {
    return this.#spent > this.#budget;
  }

  ask<Key>(context: Context, question: (context: Context, key: Key) => V, key: Key): V {
    let cells = this.#cells.get(question);
    if (!cells) this.#cells.set(question, (cells = new Map<unknown, Cell<V>>()));
    const reader = this.#open.at(-1);
    let cell = cells.get(key);
    if (!cell) {
      cell = {
        value: this.#lattice.bottom,
        answer: () => question(context, key),
        readers: new Set(),
        isStarted: false,
        rank: 0,
      };
      cells.set(key, cell);
    }
    if (!cell.isStarted) {
      if (!reader) this.#solve(cell);
      else if (this.#open.length < DEEPEST && this.#putOff.length === 0) this.#update(cell);
      else this.#putOff.push(cell);
    }
    if (reader && this.#putOff.length === 0) cell.readers.add(reader);
    return cell.value;
  }

  #solve(first: Cell<V>): void {
    this.#spent = 0;
    try {
      for (let cell: Cell<V> | undefined = first; cell; cell = this.#next()) this.#update(cell);
    } catch (error) {
      // A cancelled run leaves answers that are too small.
      this.#cells.clear();
      this.#stale.clear();
      this.#putOff.length = this.#waiting.length = this.#open.length = this.#round.length = 0;
      throw error;
    }
  }

  /** Stale cells are swept in order of rank, so that each sees all the growth before it at once. */
  #next(): Cell<V> | undefined {
    for (let cell = this.#putOff.pop(); cell; cell = this.#putOff.pop()) this.#waiting.push(cell);
    const waiting = this.#waiting.pop();
    if (waiting) return waiting;
    if (this.#round.length === 0) this.#round = [...this.#stale].sort((one, other) => other.rank - one.rank);
    const cell = this.#round.pop();
    if (cell && this.#stale.delete(cell)) this.#spent += this.#lattice.sizeOf(cell.value);
    return cell;
  }

  #update(cell: Cell<V>): void {
    this.#open.push(cell);
    cell.isStarted = true;
    const answer = cell.answer();
    this.#open.pop();
    // An answer that was worked out from a missing part is dropped, or it would depend on how deep the question lay.
    if (this.#putOff.length > 0) return void this.#putOff.push(cell);
    const value = this.#lattice.join(cell.value, answer);
    cell.rank ||= ++this.#ranks;
    if (value === cell.value) return;
    cell.value = value;
    for (const reader of cell.readers) {
      if (this.#stale.has(reader)) continue;
      this.#stale.add(reader);
      if (this.#round.length > 0 && reader.rank > cell.rank) this.#addToRound(reader);
    }
  }

  #addToRound(cell: Cell<V>): void {
    let [low, high] = [0, this.#round.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#round[middle]?.rank ?? 0) > cell.rank) low = middle + 1;
      else high = middle;
    }
    this.#round.splice(low, 0, cell);
  }
}
