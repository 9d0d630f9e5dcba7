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

    it("compiles", () => {
      expect(project.compileErrors().filter((error) => !uncompiled.some((name) => error.startsWith(name)))).toEqual([]);
    });

    it.each(Object.keys(project.texts()))("%s", (name) => {
      mismatches ??= ["recommended", "strict"].flatMap((preset) =>
        markerMismatches(project, { preset, only: [rule] }).map((mismatch) => `${mismatch} (${preset})`),
      );
      expect(mismatches.filter((mismatch) => mismatch.includes(` ${name}:`))).toEqual([]);
    });
  });
}
