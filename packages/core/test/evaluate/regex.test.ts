import fc from "fast-check";
import { expect, test } from "vitest";
import { Undecided } from "../../src/evaluate/machine.ts";
import { Pattern } from "../../src/evaluate/regex/pattern.ts";
import { isMatch, rehearse } from "../../src/evaluate/regex/rehearse.ts";
import { run } from "../../src/evaluate/run.ts";
import { charactersRemovedBy, shapeMatching, shapeNotMatching } from "../../src/evaluate/safety/patterns.ts";
import { both, charactersOf, shapeOfText } from "../../src/evaluate/safety/shape.ts";

const r = String.raw;
const RUNS = { seed: 11, numRuns: 2000 };

const { choice } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 4,
      arbitrary: fc.constantFrom(
        "a",
        "b",
        "-",
        ".",
        r`\.`,
        "[ab]",
        "[^a]",
        r`[^\w.]`,
        r`\w`,
        r`\W`,
        r`\s`,
        r`[^\s]`,
        "é",
      ),
    },
    fc.tuple(fc.constantFrom("(", "(?:"), tie("choice")).map(([open, inner]) => `${open}${inner})`),
  ),
  term: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 6,
      arbitrary: fc
        .tuple(tie("atom"), fc.constantFrom("", "", "", "*", "+", "?", "{2}", "{0,2}", "*?", "+?"))
        .map((parts) => parts.join("")),
    },
    fc.constantFrom("^", "$", r`\b`, r`\B`, r`\1`, r`(?!.*\.\.)`),
    fc.tuple(fc.constantFrom("(?=", "(?!", "(?<=", "(?<!"), tie("choice")).map(([open, inner]) => `${open}${inner})`),
  ),
  choice: fc
    .array(fc.array(tie("term"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((alternatives) => alternatives.map((terms) => terms.join("")).join("|")),
}));

const patterns = fc
  .tuple(fc.constantFrom("X", "^X$", "^(?:X)$"), choice, fc.constantFrom("", "", "i", "m", "s", "u", "g"))
  .map(([frame, inner, flags]) =>
    run(
      undefined,
      () =>
        new Pattern(
          frame.replace("X", () => inner),
          flags,
        ),
    ),
  )
  .filter((pattern) => pattern instanceof Pattern);
const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aabA.-'\n é"), maxLength: 5 }), {
  minLength: 12,
  maxLength: 12,
});

const fits = (text, shape) => fc.stringify(both(shapeOfText(text), shape)) === fc.stringify(shapeOfText(text));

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

test("all text has the shape that its matching, or not matching, implies", () => {
  fc.assert(
    fc.property(patterns, texts, (pattern, inputs) => {
      const regex = new RegExp(pattern.source, pattern.flags);
      const [matching, notMatching, removed] = [
        shapeMatching(pattern),
        shapeNotMatching(pattern),
        charactersRemovedBy(pattern),
      ];
      return inputs.every(
        (input) =>
          fits(input, input.search(regex) >= 0 ? matching : notMatching) &&
          !(charactersOf(input.replace(regex, "")) & removed),
      );
    }),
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
