import type { Email } from "./domain/email";
import type * as lists from "./domain/lists";

export function leastLength(crew: lists.Crew, queue: lists.Queue, to: lists.Recipients, headed: lists.Headed, tags: lists.Tags, steps: lists.Steps, crates: lists.Crates, email: Email) {
  crew.push("a"); // ok
  queue.unshift("a"); // ok
  to.push(email); // ok
  headed.push("a"); // ok
  tags.push("a"); // ok
  steps.push({ name: "a" }); // ok
  crates.push("a"); // ok
  crew.pop(); // expect: no-stale-nominal
  tags.length = 0; // expect: no-stale-nominal
}

export function boundedLength(few: lists.Few, pairs: lists.Pairs, podium: lists.Podium) {
  few[0] = "a"; // ok
  pairs.reverse(); // ok
  podium.sort(); // ok
  few.push("a"); // expect: no-stale-nominal
  pairs.push("a"); // expect: no-stale-nominal
  podium.push("a"); // expect: no-stale-nominal
}

export function moreThanLength(unique: lists.NonEmptyUnique, sorted: lists.AtLeastSorted, named: lists.NonEmptyByName, words: lists.NonEmptyWords, refined: lists.MinLengthRefined) {
  unique.push("a"); // expect: no-stale-nominal
  sorted.reverse(); // expect: no-stale-nominal
  named.push("a"); // expect: no-stale-nominal
  words.push(""); // expect: no-stale-nominal
  refined[0] = "b"; // expect: no-stale-nominal
  for (sorted[0] of ["z"]) break; // expect: no-stale-nominal
}
