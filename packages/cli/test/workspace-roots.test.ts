import { describe, expect, test } from "vitest";
import { ENGINES, project, tsconfig } from "./harness.ts";

const PAGE = `export default function Page({ params }: { params: { code: string } }) {
  return eval(params.code);
}
`;

/** One program, no parseonce.json, and a Next.js page in each of the packages named. */
function workspace(packages, withPages) {
  const files = packages.flatMap((name) => [
    [`${name}/package.json`, { name }],
    [`${name}/lib/run.ts`, "export const run = () => eval('1');"],
    ...(withPages.includes(name) ? [[`${name}/app/page.ts`, PAGE]] : []),
  ]);
  return project({ "tsconfig.json": tsconfig(), ...Object.fromEntries(files) }, { folder: "workspace" });
}

describe.each(ENGINES)("on the %s engine", (engine) => {
  test.each([[["admin"]], [["shop"]], [["admin", "shop"]]])(
    "each package of a workspace keeps its Next.js findings, whichever comes first: %j",
    async (withPages) => {
      const app = workspace(["admin", "shop"], withPages);
      const expected = withPages.map((name) => `${name}/app/page.ts:2`);
      expect(await app.places("--engine", engine)).toEqual(expected);
      for (const [index, name] of withPages.entries()) {
        expect(await app.places("--engine", engine, name)).toEqual([expected[index]]);
      }
    },
  );
});
