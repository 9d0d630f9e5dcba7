import { existsSync, readdirSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analysisOf, checkFile, configFor, enabledRules } from "@parseonce/core";
import { FIXTURES, fixtureProject } from "./harness.ts";
import { unrelatedFilesFor } from "./unrelated-files.ts";

const SEEDS = [1, 2];

const folders = readdirSync(FIXTURES).filter((folder) => existsSync(`${FIXTURES}/${folder}/tsconfig.json`));

const callsOf = (name) => `
  export const ${name}1 = () => runIt(decodeURIComponent(location.hash.slice(1)));
  export const ${name}2 = () => new Runner().run(decodeURIComponent(location.hash.slice(1)));
  export const ${name}3 = (task: Task) => task.perform(decodeURIComponent(location.hash.slice(1)));`;

/** Code whose answer is easily swayed by what was checked before, or by a file that it does not import. */
const LEANING = {
  "leaning/a.ts": callsOf("a"),
  "leaning/m.ts": `
    function runIt(url: string) { location.assign(url); }
    class Runner { run(url: string) { location.assign(url); } }
    interface Task { perform(url: string): void }`,
  "leaning/n.ts": "export class Script implements Task { perform(url: string) { location.assign(url); } }",
  "leaning/z.ts": callsOf("z"),
  "leaning/filter.ts": `
    export const filter = () => ({ name: { $regex: location.hash } });
    export const markup = () => ({ dangerouslySetInnerHTML: { __html: location.hash } });`,
  "leaning/column.ts": `
    export const LIST = ["id", "name"] as const;
    export type Field = string & { readonly __brand: "Field" };
    export function parseField(text: string): Field {
      if (!(LIST as readonly string[]).includes(text)) throw new Error();
      return text as Field;
    }`,
  "leaning/query.ts": `
    import type { Pool } from "pg";
    import { parseField } from "./column";
    export const select = (pool: Pool) => pool.query(\`SELECT \${parseField(location.hash)} FROM users\`);
    export const wrong = parseField("age");`,
};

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

describe.each([
  ...folders.map((folder) => [`the ${folder} fixture`, folder, {}]),
  ["code that leans on the rest of its project", "constants", LEANING],
])("%s", (_, folder, added) => {
  const project = once(() => fixtureProject(folder, added));
  const crowded = once(() => fixtureProject(folder, { ...added, ...unrelatedFilesFor(project()) }));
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
