import type { RuleName } from "@parseonce/core";
import { byLocation, placeText, type Location } from "./location.ts";

/** A place where a limit stopped a rule. */
export interface PlacedNote extends Location {
  readonly rule: RuleName;
  readonly message: string;
}

/** All that a run did not see, as lines of text: first what concerns the whole run, then each place. */
export function noteLines(notes: readonly string[], placedNotes: readonly PlacedNote[]): string[] {
  const placed = placedNotes.toSorted(byLocation).map((note) => `${placeText(note)} ${note.rule}: ${note.message}`);
  return [...notes, ...placed];
}
