import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as limits from "../src/common/limits.ts";

test("the table in the docs lists every limit with its value", () => {
  const page = readFileSync(new URL("../../../docs/limits.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| `(\w+)` +\| ([\d,]+) /gm)];
  expect(Object.fromEntries(rows.map(([, name, value]) => [name, Number(value.replaceAll(",", ""))]))).toEqual({
    ...limits,
  });
});
