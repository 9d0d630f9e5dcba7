import type { Expression, Node, NodeOf } from "../engine/nodes.ts";

/** A moment in the run of one function. Each points back at the moments that can come just before it. */
export type Point = Start | Join | Branch | Done;

export interface Start {
  readonly kind: "start";
  readonly runner: Node;
}

/** Where several ways meet. With none, it is never reached. */
export interface Join {
  readonly kind: "join";
  readonly ways: Point[];
  /** At the head of a loop the first way enters it, and the others come round. */
  readonly loop?: Node;
  /** The ways are the moments at which something may have thrown. */
  readonly isThrown?: boolean;
}

/** What has just been found out. */
export type BranchOutcome =
  | { readonly kind: "truthy"; readonly value: Expression; readonly holds: boolean }
  /** Neither `null` nor `undefined`. */
  | { readonly kind: "present"; readonly value: Expression; readonly holds: boolean }
  | { readonly kind: "case"; readonly clause: NodeOf<"CaseClause">; readonly holds: boolean };

export interface Branch {
  readonly kind: "test";
  readonly outcome: BranchOutcome;
  readonly from: Point;
}

/** A call, an `await`, a `yield`, a declaration, an assignment or the head of a `for…of` has run to its end. */
export interface Done {
  readonly kind: "done";
  readonly node: Node;
  readonly from: Point;
}

export const NOWHERE: Point = { kind: "join", ways: [] };

export function joinOf(points: readonly Point[], isThrown = false): Point {
  const ways = [...new Set(points)].filter((point) => point !== NOWHERE);
  const [first = NOWHERE] = ways;
  return ways.length > 1 || (isThrown && ways.length > 0) ? { kind: "join", ways, isThrown } : first;
}

export function testOf(from: Point, outcome: BranchOutcome): Point {
  return from === NOWHERE ? NOWHERE : { kind: "test", outcome, from };
}
