import { existsSync, readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { auditFile, fingerprinted } from "@parseonce/core";
import { FIXTURES, fixtureProject } from "./harness.ts";

const folders = readdirSync(FIXTURES).filter((folder) => existsSync(`${FIXTURES}/${folder}/tsconfig.json`));
const rounds = Number(process.env.HALF_TYPED_ROUNDS ?? 6);

// Each round cuts half of the files at once, since a program costs far more than a file. The others stay whole, so
// that half-typed code meets sound owners and sound code meets half-typed ones.
test.each(folders)("no rule throws on the %s fixture cut off at random offsets", (folder) => {
  const files = Object.entries(fixtureProject(folder).texts());
  const cuts = fc.tuple(...files.map(([, text]) => fc.option(fc.nat(text.length), { freq: 2, nil: text.length })));
  for (const offsets of fc.sample(fc.noBias(cuts), { seed: 6, numRuns: rounds })) {
    const texts = Object.fromEntries(files.map(([name, text], index) => [name, text.slice(0, offsets[index])]));
    const project = fixtureProject(folder, texts);
    const findings = [...project.findings({ preset: "recommended" }), ...project.findings({ preset: "strict" })];
    expect(
      findings.filter(({ file, start, end }) => !(0 <= start && start <= end && end <= texts[file].length)),
    ).toEqual([]);
    for (const [name] of files) {
      const file = project.file(name);
      auditFile(project.analysis(file.fileName), file);
      fingerprinted(
        project.compiler,
        file,
        findings.filter((finding) => finding.file === name),
      );
    }
  }
});
