import fc from "fast-check";
import { Pattern } from "../../src/text/pattern.ts";

const r = String.raw;
const ATOMS = ["a", "b", "-", ".", r`\.`, "[ab]", "[^a]", r`[^\w.]`, r`\w`, r`\W`, r`\s`, r`[^\s]`, "é"];
const REPEATS = ["", "", "", "*", "+", "?", "{2}", "{0,2}", "{1,30}", "*?", "+?"];

const { choice } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: fc.constantFrom(...ATOMS) },
    fc.tuple(fc.constantFrom("(", "(?:"), tie("choice")).map(([open, inner]) => `${open}${inner})`),
  ),
  term: fc.oneof(
    { maxDepth: 3 },
    { weight: 6, arbitrary: fc.tuple(tie("atom"), fc.constantFrom(...REPEATS)).map((parts) => parts.join("")) },
    fc.constantFrom("^", "$", r`\b`, r`\B`, r`\1`, r`(?!.*\.\.)`),
    fc.tuple(fc.constantFrom("(?=", "(?!", "(?<=", "(?<!"), tie("choice")).map(([open, inner]) => `${open}${inner})`),
  ),
  choice: fc
    .array(fc.array(tie("term"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((alternatives) => alternatives.map((terms) => terms.join("")).join("|")),
}));

/** Small regexes with every kind of syntax and flag. */
export const patterns = fc
  .tuple(fc.constantFrom("X", "^X$", "^(?:X)$"), choice, fc.constantFrom("", "", "i", "m", "s", "u", "g", "g", "giu"))
  .map(([frame, inner, flags]) => Pattern.parse(frame.split("X").join(inner), flags))
  .filter((pattern) => pattern !== undefined);

export const textsOf = (characters) =>
  fc.array(fc.string({ unit: fc.constantFrom(...characters), maxLength: 5 }), { minLength: 12, maxLength: 12 });
