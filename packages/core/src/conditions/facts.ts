import type { Write } from "../code/writes.ts";
import type { CallNode, Expression } from "../engine/nodes.ts";
import type { Subject } from "./subjects.ts";

/** One thing that is known to have happened on the way to a place. `!`, `&&`, `||` and `?:` are taken apart already. */
export type Fact =
  /** An expression was truthy, or falsy. */
  | { readonly kind: "truthy"; readonly value: Expression; readonly holds: boolean }
  /** Two expressions were equal, or differed: by `==`, `===` or a `case`. It is given once for each order of the two. */
  | {
      readonly kind: "equal";
      readonly value: Expression;
      readonly other: Expression;
      readonly holds: boolean;
      readonly isStrict: boolean;
    }
  /** A call or a `new` did not throw. For an awaited call, it is given once more when the promise has resolved. */
  | { readonly kind: "returned"; readonly call: CallNode; readonly isAwaited: boolean };

/** What a reader may ask about the place of a fact. */
export interface FactContext {
  readonly subject: Subject | undefined;
  /** Whether an expression had the value that the subject has now: the subject itself, or a constant copy of it. */
  readonly isSubject: (expression: Expression | undefined) => boolean;
  /** What a name was given, as in `const match = text.match(…)`, if the subject has not changed since. */
  readonly heldBy: (expression: Expression) => Expression;
}

/** How one client makes knowledge out of facts: a boolean, a set of strings, a list of nodes. */
export interface Reader<Knowledge> {
  readonly unknown: Knowledge;
  /** What is known at a place that is never reached. `either` of it and anything is that thing. */
  readonly impossible: Knowledge;
  /** Both hold. The second was learned later. */
  readonly both: (earlier: Knowledge, later: Knowledge) => Knowledge;
  /** One of the two holds, as after an `if`. */
  readonly either: (one: Knowledge, other: Knowledge) => Knowledge;
  /** What one fact says. It should be `unknown` itself when it says nothing, which spares the checker some questions. */
  readonly given: (fact: Fact, context: FactContext) => Knowledge;
  /**
   * What is known just after a write to the subject. By default nothing is. In a loop the written value may depend on
   * itself, so a reader that asks about it must end that cycle.
   */
  readonly written?: (write: Write) => Knowledge;
  /** What is known of a parameter as its function starts. By default nothing is. */
  readonly onEntry?: (subject: Subject) => Knowledge;
}

/** A reader for a question that is answered by yes or no: has such a fact held on every way here? */
export function proofBy(proves: (fact: Fact, context: FactContext) => boolean): Reader<boolean> {
  return {
    unknown: false,
    impossible: true,
    both: (earlier, later) => earlier || later,
    either: (one, other) => one && other,
    given: proves,
  };
}
