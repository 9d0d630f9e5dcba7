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

test("a folder named app above a package's root is not Next.js's", async () => {
  const app = workspace(["app", "shop"], ["shop"]);
  app.write({ "app/lib/page.ts": PAGE });
  const { findings } = await app.report();
  const isFromRequest = ({ message }) => message.includes("comes from the request");
  expect(findings.filter(isFromRequest).map(({ file }) => file)).toEqual(["shop/app/page.ts"]);
});

describe.each(ENGINES)("on the %s engine", (engine) => {
  test.each(["admin", "shop"])("a module that only %s has installed is noted as missing in the other", async (name) => {
    const app = workspace(["admin", "shop"], []);
    const importer = `import { query } from "db"; query();`;
    app.write({
      "admin/lib/db.ts": importer,
      "shop/lib/db.ts": importer,
      [`${name}/node_modules/db/index.d.ts`]: "export declare function query(): void;",
    });
    expect((await app.report("--engine", engine)).notes).toEqual([expect.stringContaining("1 imported module (db)")]);
  });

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
