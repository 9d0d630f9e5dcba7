import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { rules, RULES } from "@parseonce/core";
import { nominalsDeclaredIn } from "../src/nominal/identity/ownership.ts";
import { FIXTURES, fixtureProject } from "./harness.ts";
import { brokenPromises } from "./suggestion-check.ts";

// The sink rules suggest nothing.
const folders = readdirSync(FIXTURES).filter(
  (folder) => folder !== "sinks" && existsSync(`${FIXTURES}/${folder}/tsconfig.json`),
);
// `strict` makes every suggestion that `recommended` does, so most folders need only one pass.
const variants = [
  ...folders.map((folder) => ({ folder, preset: "strict", endings: "CRLF" })),
  ...["seal", "validators"].map((folder) => ({ folder, preset: "recommended", endings: "LF" })),
];
const applied = new Set();

function choicesIn(findings, file) {
  return findings
    .filter((finding) => finding.file === file)
    .flatMap((finding) => finding.suggestions.map((suggestion) => ({ finding, suggestion })));
}

/** Whether a copy of a file gets the findings of the original, and nothing depends on how the original is edited. */
function canCopy(project, file, choices) {
  const source = project.file(file);
  return (
    choices.every(({ finding }) => RULES[finding.rule].family === "seal") &&
    nominalsDeclaredIn(project.analysis(source.fileName), source).length === 0 &&
    !/declare (?:global|module)/.test(source.text) &&
    !Object.keys(project.texts()).some((other) =>
      project.compiler.importsOf(project.file(other)).includes(source.fileName),
    )
  );
}

test.for(variants)(
  "every suggestion in $folder keeps its promises ($preset, $endings)",
  { timeout: 600_000 },
  ({ folder, preset, endings }) => {
    const written = Object.entries(fixtureProject(folder).texts());
    const texts = Object.fromEntries(
      endings === "LF" ? written : written.map(([name, text]) => [name, text.replace(/\r?\n/g, "\r\n")]),
    );
    const original = fixtureProject(folder, texts);
    const offered = original.findings({ preset });

    // Each suggestion meets an untouched file. Programs are dear, so it gets a copy of its own where that is sound,
    // and otherwise one program takes a suggestion from every file.
    const rounds = [];
    const copies = {};
    for (const file of Object.keys(texts)) {
      const choices = choicesIn(offered, file);
      const isCopied = choices.length > 1 && canCopy(original, file, choices);
      for (const [index, { finding, suggestion }] of choices.entries()) {
        const name = isCopied && index > 0 ? file.replace(/[^/]+$/, `copy${index}-$&`) : file;
        const copied = offered.filter((each) => each.file === file).map((each) => ({ ...each, file: name }));
        const own = name === file ? finding : copied.find((each) => each.suggestions === finding.suggestions);
        if (name !== file) copies[name] = copied;
        (rounds[isCopied ? 0 : index] ??= []).push({ finding: own, suggestion, original: file });
      }
    }
    expect(rounds).not.toEqual([]);

    const rebuild = (edited) => fixtureProject(folder, { ...texts, ...edited });
    for (const chosen of rounds) {
      const findings = [...offered, ...chosen.flatMap(({ finding }) => copies[finding.file] ?? [])];
      expect.soft(brokenPromises(original, findings, chosen, rebuild, { preset }).broken).toEqual([]);
      for (const { finding } of chosen) applied.add(finding.rule);
    }
  },
);

test("the fixtures draw a suggestion from every rule that has any", () => {
  const offering = [...rules.values()].filter(({ hasSuggestions }) => hasSuggestions).map(({ name }) => name);
  expect([...applied].sort()).toEqual(offering.sort());
});
