import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RULE_NAMES } from "@parseonce/core";
import { applyEdits, virtualProject } from "./harness.ts";

const guide = readFileSync(new URL("../../../docs/from-validators-to-parsers.md", import.meta.url), "utf8");
const MARKER = new RegExp(` // (${RULE_NAMES.join("|")})$`, "m");

/** The files that each section writes. */
const [start, ...steps] = guide
  .split(/^## /m)
  .map((section) => [...section.matchAll(/```ts\n\/\/ (\S+)\n([^]*?)```/g)].map(([, name, text]) => [name, text]))
  .filter((blocks) => blocks.length > 0)
  .map((blocks) => Object.fromEntries(blocks));

const filesAfter = (count) => Object.assign({}, start, ...steps.slice(0, count));
const findingsIn = (files) => virtualProject(files).findings({ preset: "strict" });
const summaryOf = (files) => findingsIn(files).map(({ file, rule }) => `${file} ${rule}`);

test.each([0, 1, 2, 3])("the service compiles after %i steps", (count) => {
  expect(steps).toHaveLength(3);
  expect(virtualProject(filesAfter(count)).compileErrors()).toEqual([]);
});

test("the starting point has the findings that it marks", () => {
  const marked = Object.entries(start).flatMap(([file, text]) =>
    text
      .split("\n")
      .flatMap((line, index) => (MARKER.test(line) ? `${file}:${index + 1} ${MARKER.exec(line)[1]}` : [])),
  );
  expect(findingsIn(start).map(({ file, line, rule }) => `${file}:${line} ${rule}`)).toEqual(marked);
});

test("step 1 is what the suggestion writes, and leads to step 2", () => {
  const text = start["src/email.ts"].replace(MARKER, "");
  const { suggestions } = findingsIn({ ...start, "src/email.ts": text }).find(({ rule }) => rule === "prefer-parser");
  expect(applyEdits(text, suggestions[0].edits)).toBe(steps[0]["src/email.ts"]);
  expect(summaryOf(filesAfter(1))).toContain("src/users.ts prefer-nominal-type");
});

test("in step 2 the compiler finds the missing check, and only that", () => {
  const errors = virtualProject({ ...filesAfter(1), "src/users.ts": steps[1]["src/users.ts"] }).compileErrors();
  expect(errors).toEqual([expect.stringMatching(/^src\/import\.ts.*'Email'/)]);
});

test("nothing is left to report at the end, and slips are caught", () => {
  expect(summaryOf(filesAfter(3))).toEqual([]);
  const slips = `
    import { isValidEmail, parseEmail, type Email } from "./email";
    export const cast = (text: string) => text as Email;
    export const raw = (text: string) => parseEmail(text) && alert(text);
    export const again = (email: Email) => isValidEmail(email);`;
  expect(summaryOf({ ...filesAfter(3), "src/slips.ts": slips })).toEqual(
    ["no-forged-nominal", "use-parsed-value", "no-reparse"].map((rule) => `src/slips.ts ${rule}`),
  );
});
