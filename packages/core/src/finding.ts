import type { RuleName } from "./config/rule-names.ts";
import type { Span } from "./engine/compiler.ts";

/** Offsets count UTF-16 units in the compiler's text of the file. */
export interface Place extends Span {
  readonly fileName: string;
}

export interface RelatedPlace extends Place {
  readonly message: string;
}

/** Replaces a span of the finding's own file. */
export interface Edit extends Span {
  readonly text: string;
}

export interface Suggestion {
  readonly title: string;
  /** Sorted, and never overlapping. */
  readonly edits: readonly Edit[];
}

export interface Finding extends Place {
  readonly rule: RuleName;
  readonly message: string;
  /** For a flow, the trail from source to sink, in order. */
  readonly related: readonly RelatedPlace[];
  readonly suggestions: readonly Suggestion[];
  /** The nominal type that the finding is about, as `src/email.ts#Email` or `package#Name`. */
  readonly nominalType?: string;
}

/** A place where the analysis stopped at one of its limits, so that a finding may be missing there. */
export interface Note extends Place {
  readonly rule: RuleName;
  readonly message: string;
}

/** A rule that threw on a file: our fault, and never a pass. */
export interface Fault {
  readonly rule: RuleName;
  readonly fileName: string;
  readonly message: string;
}
