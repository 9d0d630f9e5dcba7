import { describe, expect, it } from "vitest";
import { markerMismatches, virtualProject } from "../harness.ts";

/**
 * One program for many files, and one test for each file. A line that ends in `// !` must be reported, one that ends
 * in `// ?` under `strict` alone, and no other.
 */
export function describeCases(title, rule, files, { config = {}, uncompiled = [] } = {}) {
  describe(title, () => {
    const marked = Object.entries(files).map(([name, text]) => [
      name,
      text.replace(/\/\/ !$/gm, `// expect: ${rule}`).replace(/\/\/ \?$/gm, `// strict: ${rule}`),
    ]);
    const project = virtualProject(Object.fromEntries(marked), config);
    let mismatches;
    let strays;

    it("compiles", () => {
      expect(project.compileErrors().filter((error) => !uncompiled.some((name) => error.startsWith(name)))).toEqual([]);
    });

    it.each(Object.keys(project.texts()))("%s", (name) => {
      mismatches ??= ["recommended", "strict"].flatMap((preset) =>
        markerMismatches(project, { preset, only: [rule] }).map((mismatch) => `${mismatch} (${preset})`),
      );
      strays ??= project
        .findings({ preset: "strict", only: [rule] })
        .map(({ file, line, message }) => ({ file, message, text: project.texts()[file].split("\n")[line - 1] }))
        .filter(({ text }) => !text.endsWith(`: ${rule}`));
      expect(strays.filter(({ file }) => file === name).map(({ text, message }) => `${text} <- ${message}`)).toEqual(
        [],
      );
      expect(mismatches.filter((mismatch) => mismatch.includes(` ${name}:`))).toEqual([]);
    });
  });
}
