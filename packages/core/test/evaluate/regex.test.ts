import fc from "fast-check";
import { expect, test } from "vitest";
import { Undecided } from "../../src/evaluate/machine.ts";
import { isMatch, rehearse } from "../../src/evaluate/regex/rehearse.ts";
import { run } from "../../src/evaluate/run.ts";
import { Pattern } from "../../src/text/pattern.ts";
import { patterns, textsOf } from "../text/patterns.ts";

const RUNS = { seed: 11, numRuns: 2000 };
const texts = textsOf([..."aabA.-'\n é"]);

test("a rehearsal finds the matches that the engine finds, so it counts the same work", () => {
  fc.assert(
    fc.property(patterns, texts, (pattern, inputs) =>
      inputs.every((input) => {
        const ends = run(undefined, (machine) => rehearse(machine, pattern, input, "all"));
        const real = [...input.matchAll(new RegExp(pattern.source, pattern.flags.replace("g", "") + "g"))];
        return ends instanceof Undecided || ends.join() === real.map((match) => match.index + match[0].length).join();
      }),
    ),
    RUNS,
  );
});

test.each([
  [/^(a+)+$/, `${"a".repeat(40)}!`],
  [/^(a|a)*$/, `${"a".repeat(40)}!`],
  [/(?=(a*)*b)/, "a".repeat(40)],
  [/(?<=b(a|a)*)$/, "a".repeat(40)],
  [/a*a*a*a*a*a*b/, "a".repeat(500)],
  [/(?:(?:(?:){999}){999}){999}/, ""],
  [/^(?:a|b)*$/, "a".repeat(9000)],
])("%s runs out of its bounds and never reaches the engine", (regex, input) => {
  expect(run(undefined, (machine) => isMatch(machine, Pattern.of(regex), input))).toMatchObject({ obstacle: "bound" });
});
