import { existsSync, readdirSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analysisOf, checkFile, configFor, enabledRules } from "@parseonce/core";
import { FIXTURES, fixtureProject } from "./harness.ts";
import { unrelatedFilesFor } from "./unrelated-files.ts";

const SEEDS = [1, 2];

const folders = readdirSync(FIXTURES).filter((folder) => existsSync(`${FIXTURES}/${folder}/tsconfig.json`));

/** Checks files in turn, and gives all that was said of each. A copy of the compiler remembers no facts. */
function resultsOf(project, fileNames, preset) {
  const compiler = { ...project.compiler };
  const results = fileNames.map((fileName) => {
    const config = configFor(fileName);
    const options = { rules: enabledRules({ ...config.data, preset }), isCancellation: () => true };
    const { findings, notes } = checkFile(analysisOf(compiler, config), compiler.sourceFile(fileName), options);
    const withLine = (place) => ({
      line: compiler.sourceFile(fileName).getLineAndCharacterOfPosition(place.start).line + 1,
      ...place,
    });
    return [fileName.slice(FIXTURES.length + 1), [...findings, ...notes].map(withLine)];
  });
  return Object.fromEntries(results);
}

function once(compute) {
  let value;
  return () => (value ??= compute());
}

describe.each(folders)("the %s fixture", (folder) => {
  const project = once(() => fixtureProject(folder));
  const crowded = once(() => fixtureProject(folder, unrelatedFilesFor(project())));
  const fileNames = once(() => project().program.getRootFileNames().toSorted());

  describe.each(["recommended", "strict"])("under %s", (preset) => {
    const forwards = once(() => resultsOf(project(), fileNames(), preset));

    test("has the same findings backwards", () => {
      expect(resultsOf(project(), fileNames().toReversed(), preset)).toEqual(forwards());
      if (preset === "strict") expect(Object.values(forwards()).flat()).not.toEqual([]);
    });

    test.each(SEEDS)("has the same findings shuffled by seed %i", (seed) => {
      const orders = fc.shuffledSubarray(fileNames(), { minLength: fileNames().length });
      const [shuffled] = fc.sample(orders, { seed, numRuns: 1 });
      expect(resultsOf(project(), shuffled, preset)).toEqual(forwards());
    });

    test("has the same findings in each file alone", () => {
      const alone = fileNames().map((fileName) => resultsOf(project(), [fileName], preset));
      expect(Object.assign({}, ...alone)).toEqual(forwards());
    });

    test("has the same findings beside files that nobody imports, and after they were checked", () => {
      const unrelated = crowded()
        .program.getRootFileNames()
        .filter((fileName) => !fileNames().includes(fileName));
      for (const first of [[], unrelated]) {
        const results = resultsOf(crowded(), [...first, ...fileNames()], preset);
        const own = Object.keys(forwards()).map((name) => [name, results[name]]);
        expect(withoutSuggestions(Object.fromEntries(own))).toEqual(withoutSuggestions(forwards()));
      }
    });
  });
});

/** A suggested edit must not declare a name that another file has taken, so it may depend on any file. */
function withoutSuggestions(results) {
  return Object.fromEntries(
    Object.entries(results).map(([name, places]) => [name, places.map(({ suggestions, ...place }) => place)]),
  );
}
