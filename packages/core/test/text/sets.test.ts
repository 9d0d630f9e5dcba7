import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { harmfulExample, isEscapedFor, isHarmlessAt, kindOfPlace, PLACES } from "../../src/text/harm.ts";
import { afterMethod, captured, replaced, replacementFrom } from "../../src/text/operations.ts";
import { Pattern } from "../../src/text/pattern.ts";
import {
  ANY_TEXT,
  complement,
  concatenation,
  exactly,
  intersect,
  matching,
  union,
  witnessOf,
} from "../../src/text/text-set.ts";
import { patterns, textsOf } from "./patterns.ts";

const RUNS = { seed: Number(process.env.TEXT_SEED ?? 11), numRuns: Number(process.env.TEXT_RUNS ?? 120) };
const texts = textsOf([..."aabA.-'\n éß😀", "\ud83d"]);

const regexOf = ({ source, flags }) => new RegExp(source, flags);
const finds = (pattern, text) => text.search(regexOf(pattern)) >= 0;
const admitting = (regex) => matching(Pattern.of(regex));
const replacing = (input, pattern, template) => replaced(input, pattern, replacementFrom(template, input, pattern));

describe("against the real engine", () => {
  test("a text is in the set of those that match, or in its complement, as the engine says", () => {
    const holds = (pattern, inputs) =>
      inputs.every((text) => (finds(pattern, text) ? matching(pattern) : complement(matching(pattern))).mayHold(text));
    fc.assert(fc.property(patterns, texts, holds), RUNS);
  });

  test("every witness is really admitted, and no shorter text is", () => {
    const holds = (one, other, inputs) => {
      const witness = witnessOf(matching(one), complement(matching(other)));
      const isAdmitted = (text) => finds(one, text) && !finds(other, text);
      // A long pattern may reach the bound on states.
      const isExact = ![one, other].some(
        ({ source, flags }) => /\\1|\{1,30/.test(source) || source.length > 40 || flags.includes("u"),
      );
      const shorter = inputs.filter((text) => isAdmitted(text) && text.length < (witness?.length ?? Infinity));
      return (witness === undefined || isAdmitted(witness)) && (!isExact || shorter.length === 0);
    };
    fc.assert(fc.property(patterns, patterns, texts, holds), RUNS);
  });

  test("the set of a group has what the group captures", () => {
    const holds = (pattern, inputs) =>
      inputs.every((text) =>
        [...(regexOf(pattern).exec(text) ?? [])].every(
          (part, group) => part === undefined || captured(ANY_TEXT, pattern, group).mayHold(part),
        ),
      );
    fc.assert(fc.property(patterns, texts, holds), RUNS);
  });

  test("the set that a replace leaves has its result", () => {
    const templates = fc.constantFrom("", "_", "\\$&", "$1", "[$1$&$$]", "$`");
    const holds = (pattern, template, inputs) =>
      [ANY_TEXT, union(inputs.slice(0, 3).map(exactly))].every((input) =>
        inputs
          .filter((text) => input.mayHold(text))
          .every((text) => replacing(input, pattern, template).mayHold(text.replace(regexOf(pattern), template))),
      );
    fc.assert(fc.property(patterns, templates, texts, holds), RUNS);
  });

  test("the set after a method has its result", () => {
    const methods = fc.constantFrom("trim", "trimStart", "trimEnd", "toLowerCase", "toUpperCase", "slice", "charAt");
    const holds = (method, inputs) =>
      inputs.every((text) => afterMethod(union(inputs.map(exactly)), method).mayHold(text[method](1)));
    fc.assert(fc.property(methods, texts, holds), { ...RUNS, numRuns: 30 });
  });
});

describe("harm", () => {
  test.each([
    [/^[\w.]+$/, "path", ".."],
    [/^[a-z-]+$/, "shell", "-"],
    [/^[a-z]+$/, "code", "a"],
    [/^[^"]+$/, "html in single quotes", "'"],
    [/^\/[a-z/]*$/, "url at its start", "//"],
  ])("%s does harm as %s, for example with %s", (regex, place, example) => {
    expect(isHarmlessAt(admitting(regex), place)).toBe(false);
    expect(harmfulExample(admitting(regex), place)).toBe(example);
  });

  test("two checks together can be enough where neither is", () => {
    const checks = [admitting(/^[\w.]+$/), complement(admitting(/\.\./))];
    expect([...checks, intersect(checks)].map((set) => isHarmlessAt(set, "path"))).toEqual([false, false, true]);
  });

  test("two harmless texts can do harm side by side", () => {
    const dot = admitting(/^\.?$/);
    expect([dot, concatenation([dot, dot])].map((set) => isHarmlessAt(set, "path"))).toEqual([true, false]);
  });

  test("no place lets any text at all through", () => {
    expect(PLACES.filter((place) => isHarmlessAt(ANY_TEXT, place) || isEscapedFor(ANY_TEXT, place))).toEqual([]);
  });

  test("what is harmless at the place that is named by its kind is harmless in all of that kind", () => {
    const holds = (inputs) =>
      inputs
        .map(exactly)
        .every((set) => PLACES.every((at) => !isHarmlessAt(set, kindOfPlace(at)) || isHarmlessAt(set, at)));
    fc.assert(fc.property(textsOf([..."a1./-'\"<\\ :%"]), holds), RUNS);
  });

  test("a pattern that needs too many states may do harm, and has no witness", () => {
    const set = admitting(new RegExp(`^[ab]*a${"[ab]".repeat(14)}$`));
    expect([isHarmlessAt(set, "path"), harmfulExample(set, "path")]).toEqual([false, undefined]);
  });

  test("large counts do not stand in the way of a proof", () => {
    const host = admitting(/^(?=.{1,253}$)(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)+[a-z]{2,63}$/);
    expect([host, admitting(/^[\da-f]{4096}$/)].map((set) => isHarmlessAt(set, "shell"))).toEqual([true, true]);
  });
});
