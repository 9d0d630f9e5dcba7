import { describe, expect, test } from "vitest";
import { virtualProject } from "./harness.ts";

const parser = (list) => `
  export type Size = number & { readonly __brand: "Size" };
  export function parseSize(n: number): Size {
    if (!${list}.includes(n)) throw new Error();
    return n as Size;
  }`;
const USE = `import { parseSize } from "./size"; parseSize(2);`;

/** The parser is seen to reject 2 only while nothing can add to its list. */
function isRejected(files) {
  const findings = virtualProject({ "use.ts": USE, ...files }).findings({ only: ["no-invalid-literal"] });
  return findings.some(({ file }) => file === "use.ts");
}

describe("an exported read-only list", () => {
  const size = { "size.ts": `export const LIST: readonly number[] = [1]; ${parser("LIST")}` };

  test.each([
    ["nothing else", ""],
    ["a namesake on another object", "const o = { LIST: [1] }; o.LIST.push(2); export {};"],
    ["a namesake on an untyped object", "export const add = (o: any) => o.LIST.push(2);"],
    ["a namesake that is imported", `import { LIST } from "./own"; LIST.push(2);`],
    ["a namesake that is taken apart", "export const add = ({ LIST }: { LIST: number[] }) => LIST.push(2);"],
    ["a reader", `import { LIST } from "./size"; export const has = LIST.includes(2);`],
  ])("is known beside %s", (_, other) => {
    expect(isRejected({ ...size, "other.ts": other, "own.ts": "export const LIST = [1];" })).toBe(true);
  });

  test.each([
    ["its name", `import { LIST } from "./size"; (LIST as number[]).push(2);`],
    ["a renamed import", `import { LIST as L } from "./size"; (L as number[]).push(2);`],
    ["a renamed re-export", `import { SIZES } from "./barrel"; (SIZES as number[]).push(2);`],
    ["a default re-export", `import all from "./barrel"; (all as number[]).push(2);`],
    ["a namespace", `import * as size from "./size"; (size.LIST as number[]).push(2);`],
    ["a quoted key", `import * as size from "./size"; (size["LIST"] as number[]).push(2);`],
    ["a namespace cast to any", `import * as size from "./size"; (size as any).LIST.push(2);`],
    ["a pattern", `import * as size from "./size"; const { LIST: l } = size; (l as number[]).push(2);`],
    ["a dynamic import", `const { LIST } = await import("./size"); (LIST as number[]).push(2); export {};`],
    ["an object that holds it", `import { LIST } from "./size"; const o = { LIST }; (o.LIST as number[]).push(2);`],
  ])("is unknown once another file changes it through %s", (_, other) => {
    const barrel = `export { LIST as SIZES, LIST as default } from "./size";`;
    expect(isRejected({ ...size, "barrel.ts": barrel, "other.ts": other })).toBe(false);
  });
});

describe("a read-only field", () => {
  const size = {
    "size.ts": `
      export class Rules { static readonly LIST: readonly number[] = [1]; }
      ${parser("Rules.LIST")}`,
  };

  test.each([
    ["class Other { static LIST = [1]; } Other.LIST.push(2); export {};", true],
    [`import { Rules } from "./size"; (Rules.LIST as number[]).push(2);`, false],
    [`import { Rules } from "./size"; class More extends Rules {} (More.LIST as number[]).push(2);`, false],
  ])("beside `%s` is known: %s", (other, isKnown) => {
    expect(isRejected({ ...size, "other.ts": other })).toBe(isKnown);
  });
});

test("a constant is known however deeply it is nested", () => {
  const depth = 50;
  const table = `const TABLE = ${"{ a: ".repeat(depth)}[1]${" }".repeat(depth)};`;
  const list = `TABLE${".a".repeat(depth)}`;
  expect(isRejected({ "size.ts": table + parser(list) })).toBe(true);
  expect(isRejected({ "size.ts": `${table} ${list}.push(2); ${parser(list)}` })).toBe(false);
});
