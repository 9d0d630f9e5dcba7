import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { applyEdits, virtualProject } from "../harness.ts";

const folder = mkdtempSync(join(tmpdir(), "parseonce-"));
const written = join(folder, "written.txt");
afterAll(() => rmSync(folder, { recursive: true }));

const VERDICTS = {
  rejected: /rejects it\./,
  normalised: /turns it into/,
  state: /state that can change/,
  bound: /too much work/,
  unsupported: /cannot be followed/,
  "no-source": /not in the program/,
  "checks-nothing": /checks nothing/,
  converts: /does not give its input back/,
  disputed: /another way to parse/,
  forged: /^(?!.*(?:valid|form)).*may construct/,
};

const text = (body) => `export type T = string & { readonly __brand: "TAG" };\n${body}`;
const number = (body) => text(body).replace("string", "number");
/** A guard that passes what a condition on `s` holds for. */
const guard = (condition, rest = "") => text(`export const is = (s: string): s is T => ${condition};\n${rest}`);
const listed = (declaration, rest = "") => guard("!LIST.includes(s)", `${declaration};\n${rest}`);
const parser = (body, rest = "") => text(`export function parse(s: string): T { ${body}; return s as T; }\n${rest}`);
const A = '"a" as T';

/** Each case: the owner, then expressions in another file with the verdict on each. */
const CASES = {
  constants: {
    spellings: [
      number(
        `export const is = (n: number): n is T => n > 0 && n < 100;\nexport const TEN = 10;\nexport enum E { Big = 500 }`,
      ),
      {
        "<T>1": "accepted",
        "0x10 as unknown as T": "accepted",
        "(owner.TEN * 2) as T": "accepted",
        "(owner.TEN ** 2) as T": "rejected",
        "owner.E.Big as number as T": "rejected",
        "-1 as T": "rejected",
        "NaN as T": "rejected",
        "[1, 2] as T[]": "accepted",
        "[1, 0] as T[]": "rejected",
        "{ a: 1, b: [2] } as { a: T; b: T[] }": "accepted",
        "[1, Date.now()] as T[]": "forged",
        "(Date.now() ? 1 : 2) as T": "accepted",
        "(Date.now() ? 1 : 0) as T": "rejected",
        "(Date.now() || 1) as T": "forged",
        "Math.random() as T": "forged",
        "((n = 1) => n as T)": "forged",
        "(() => { let n = 1; n = Date.now(); return n as T; })": "forged",
        '"1" as unknown as T': "forged",
      },
    ],
    lists: [
      `export type T = number[] & { readonly __brand: "TAG" };\nexport const is = (l: number[]): l is T => l.length > 0;`,
      { "[1] as T": "accepted", "[] as unknown as T": "rejected" },
    ],
    objects: [
      `export type T = { from: number; to: number } & { readonly __brand: "TAG" };
       export const parse = (r: { from: number; to: number }) => (r.from <= r.to ? (r as T) : undefined);`,
      { "{ from: 1, to: 2 } as T": "accepted", "{ from: 2, to: 1 } as T": "rejected" },
    ],
  },
  parsers: {
    "none at all": [text(""), { [A]: "forged" }],
    "one that checks nothing": [text("export const of = (s: string) => s as T;"), { [A]: "checks-nothing" }],
    "one that checks only the type": [
      text(`export const is = (s: unknown): s is T => typeof s === "string";`),
      { [A]: "checks-nothing" },
    ],
    "a guard that is always true": [guard("true"), { [A]: "checks-nothing" }],
    "a bare schema": [
      `import { z } from "zod";\nexport const S = z.string().brand<"TAG">();\nexport type T = z.infer<typeof S>;`,
      { [A]: "checks-nothing" },
    ],
    "an unchecked one": [
      text("/** @unchecked */ export const of = (s: string) => (s ? (s as T) : undefined);"),
      { [A]: "forged" },
    ],
    "a check beside none": [
      guard(`s === "a"`, "export const of = (s: string) => s as T;"),
      { [A]: "accepted", '"b" as T': "rejected" },
    ],
    "a strict and a lax one": [
      guard("s.length < 2", "export const lax = (s: string): s is T => s.length < 3;"),
      { [A]: "accepted", '"ab" as T': "disputed", '"abc" as T': "rejected" },
    ],
    "one that cannot be followed beside one that can": [
      guard("s.length < 2", "export const known = (s: string): s is T => s in process.env;"),
      { [A]: "unsupported" },
    ],
    "a guard beside a normaliser": [
      guard(
        "s.length < 3",
        "export const parse = (s: string) => { const t = s.toLowerCase(); return is(t) ? t : undefined; };",
      ),
      { [A]: "accepted", '"A" as T': "normalised" },
    ],
    "an escaper": [
      text(`export const escape = (s: string) => s.replaceAll("&", "&amp;") as T;`),
      { [A]: "accepted", '"&" as T': "converts" },
    ],
    "a change of unit": [
      number("export const fromSeconds = (n: number) => (n * 1000) as T;"),
      { "5 as T": "converts" },
    ],
    "a clamp": [
      number("export const clamp = (n: number) => Math.min(9, n) as T;"),
      { "5 as T": "accepted", "10 as T": "normalised" },
    ],
    "one that takes text": [
      number("export const parse = (s: string) => (/^\\d\\d$/.test(s) ? (Number(s) as T) : undefined);"),
      { "10 as T": "accepted", "1 as T": "converts" },
    ],
    "one that needs a second argument": [
      text("export const of = (s: string, n: number) => (s.length < n ? (s as T) : undefined);"),
      { [A]: "forged" },
    ],
    "one that starts from another sealed type": [
      text(
        `type U = string & { readonly __brand: "UTAG" };\nexport const of = (u: U) => (u.length < 5 ? (u as string as T) : undefined);`,
      ),
      { [A]: "forged" },
    ],
    "a flag that takes the value back": [
      text("export const parse = (s: string) => ({ ok: s.length > 1, value: s as T });"),
      { [A]: "unsupported", '"ab" as T': "accepted" },
    ],
    "fp-ts": [
      `import * as E from "fp-ts/Either";\n${text(`export const parse = (s: string): E.Either<string, T> => (s.length < 2 ? E.right(s as T) : E.left("long"));`)}`,
      { [A]: "accepted", '"ab" as T': "rejected" },
    ],
    neverthrow: [
      `import { err, ok, type Result } from "neverthrow";\n${text(`export const parse = (s: string): Result<T, Error> => (s.length < 2 ? ok(s as T) : err(new Error()));`)}`,
      { [A]: "accepted", '"ab" as T': "rejected" },
    ],
    "Effect's Option": [
      `import { Option } from "effect";\n${text(`export const parse = (s: string): Option.Option<T> => (s.length < 2 ? Option.some(s as T) : Option.none());`)}`,
      { [A]: "accepted", '"ab" as T': "rejected" },
    ],
    "Effect's Result": [
      `import { Result } from "effect";\n${text(`export const parse = (s: string): Result.Result<T, 1> => (s.length < 2 ? Result.succeed(s as T) : Result.fail(1));`)}`,
      { [A]: "accepted", '"ab" as T': "rejected" },
    ],
    "tiny-invariant": [
      `import invariant from "tiny-invariant";\n${parser("invariant(s.length < 2)")}`,
      { [A]: "accepted", '"ab" as T': "rejected" },
    ],
    "a function that fails": [
      parser(`s.length < 2 || fail(s)`, "function fail(s: string): never { throw new Error(process.title + s); }"),
      { [A]: "accepted", '"ab" as T': "rejected" },
    ],
    "var and sort": [
      parser(
        `var l = [...s]; for (var i = 0; i < 1; i++) { var l: string[]; } if (l.sort().join("") !== s || i !== 1) throw 1`,
      ),
      { '"ab" as T': "accepted", '"ba" as T': "rejected" },
    ],
    "a wrapper of a schema": [
      `import { z } from "zod";\nconst S = z.string().trim().min(1);\n${text("export function parse(s: unknown) { const r = S.safeParse(s); return r.success ? (r.data as T) : null; }")}`,
      { [A]: "accepted", '" a" as T': "normalised", '" " as T': "rejected" },
    ],
    "node's assert": [
      `import assert from "node:assert";\n${parser("assert(s.length < 2); assert.ok(s)")}`,
      { [A]: "accepted", '"" as T': "rejected" },
    ],
    "a schema with a default": [
      `import { z } from "zod";\nexport const S = z.number().int().default(1).brand<"TAG">();\nexport type T = z.infer<typeof S>;`,
      { "2 as T": "accepted", "2.5 as T": "rejected" },
    ],
    "a schema with options": [
      `import { z } from "zod";\nexport const S = z.email({ pattern: /^a$/ }).brand<"TAG">();\nexport type T = z.infer<typeof S>;`,
      { [A]: "unsupported" },
    ],
    "a namesake of zod": [
      parser(
        "z.string().parse(s)",
        "const z = { string: () => ({ parse(s: string) { if (s) throw new Error(); } }) };",
      ),
      { [A]: "rejected" },
    ],
    "a namesake of a global": [
      guard("Number.isInteger(s)", "const Number = { isInteger: (s: string) => s.length < 2 };"),
      { [A]: "accepted" },
    ],
    "stacked brands": [
      `type Low = string & { readonly __low: "TAG" };\nexport type T = Low & { readonly __high: "TAG" };\nexport type { Low };
       export const isLow = (s: string): s is Low => s.length < 3;\nexport const isHigh = (s: Low): s is T => s.startsWith("a");`,
      { [A]: "accepted", '"b" as T': "rejected", '"abc" as T': "rejected", '"b" as owner.Low': "accepted" },
    ],
  },
  state: {
    "a private list": [
      listed('const LIST = ["b"]', "export const count = LIST.length;"),
      { [A]: "accepted", '"b" as T': "rejected" },
    ],
    "an exported list": [listed('export const LIST = ["b"]'), { [A]: "state" }],
    "a list exported later": [listed('const LIST = ["b"]', "export { LIST };"), { [A]: "state" }],
    "an exported read-only list": [listed('export const LIST: readonly string[] = ["b"]'), { [A]: "accepted" }],
    "a frozen list": [listed('export const LIST = Object.freeze(["b"])'), { [A]: "accepted" }],
    "a read-only list that another file changes": [
      listed('export const CHANGED: readonly string[] = ["b"]; const LIST = [...CHANGED]'),
      { '(owner.CHANGED as string[]).push("a"), "a" as T': "state" },
    ],
    "a list that is pushed to": [listed('const LIST = ["b"]', 'LIST.push("a");'), { [A]: "state" }],
    "a list with an item replaced": [
      listed('const LIST = ["b"]', 'export const set = () => { [LIST[0]] = ["a"]; };'),
      { [A]: "state" },
    ],
    "a list with a second name": [
      listed('const LIST = ["b"]', 'const other = LIST; other.push("a");'),
      { [A]: "state" },
    ],
    "a read-only name for a list that changes": [
      listed('const all = ["b"]; const LIST: readonly string[] = all', 'all.push("a");'),
      { [A]: "state" },
    ],
    "a list that is handed out": [listed('const LIST = ["b"]', "export const get = () => LIST;"), { [A]: "state" }],
    "a list inside a constant object": [
      guard("!C.list.includes(s)", 'const list = ["b"]; const C = { list } as const; export const get = () => C.list;'),
      { [A]: "state" },
    ],
    "an empty object that is filled elsewhere": [
      guard("!SEEN[s]", "export const SEEN: Record<string, boolean> = {};"),
      { [A]: "state" },
    ],
    "an object that is assigned into": [
      guard("s.length < C.max", "const C = { max: 5 }; Object.assign(C, { max: 0 });"),
      { [A]: "state" },
    ],
    "an object that changes itself": [
      guard(
        "C.check(s)",
        "const C = { check: (s: string) => s !== '', swap() { this.check = () => false; } }; C.swap();",
      ),
      { [A]: "state" },
    ],
    "a variable": [
      guard("s.length < max", "let max = 5; export const set = (n: number) => { max = n; };"),
      { [A]: "state" },
    ],
    "a static field": [guard("s.length < C.max", "export class C { static max = 5; }"), { [A]: "state" }],
    "a counter": [parser("count++", "let count = 0;"), { [A]: "state" }],
    "a set that the parser fills": [
      parser("if (seen.has(s)) throw 1; seen.add(s)", "const seen = new Set<string>();"),
      { [A]: "state" },
    ],
    "a set in a closure": [
      guard(
        "!names.has(s)",
        "const make = () => { const set = new Set<string>(); return { has: (s: string) => set.has(s), keep: (s: string) => set.add(s) }; }; export const names = make();",
      ),
      { [A]: "state" },
    ],
    "a variable in a closure": [
      guard("next() < 3 && s !== ''", "const next = (() => { let n = 0; return () => n++; })();"),
      { [A]: "state" },
    ],
    "a global pattern that is kept": [guard("RE.test(s)", "const RE = /a/g;"), { [A]: "state" }],
    "a global pattern that is not": [guard("/a/g.test(s)"), { [A]: "accepted" }],
    "the clock": [guard("new Date(s) < new Date()"), { '"2001-01-01" as T': "state" }],
    "the time zone": [guard("new Date(s).getTime() > 0"), { '"1970-01-01T00:30" as T': "unsupported" }],
    "the environment": [guard("s !== process.env.USER"), { [A]: "unsupported" }],
    "a declaration": [guard("check(s)", "declare function check(s: string): boolean;"), { [A]: "no-source" }],
  },
  bounds: {
    "a loop without end": [parser("while (s) {}"), { [A]: "bound" }],
    "a loop without end in a try": [parser("try { for (;;) {} } catch {}"), { [A]: "bound" }],
    "recursion without end": [parser("parse(s)"), { [A]: "bound" }],
    "a constant that needs itself": [
      guard("s.length < MAX", "const get = (): number => MAX; const MAX = get();"),
      { [A]: "bound" },
    ],
    "a catastrophic regex": [guard("/^(a+)+$/.test(s)"), { [`"${"a".repeat(50)}!" as T`]: "bound", [A]: "accepted" }],
    "a catastrophic regex in a schema": [
      `import { z } from "zod";\nexport const S = z.string().regex(/^(a|a)+$/).brand<"TAG">();\nexport type T = z.infer<typeof S>;`,
      { [`"${"a".repeat(50)}!" as T`]: "bound" },
    ],
    "a string that doubles": [parser("let t = s; for (let i = 0; i < 40; i++) t += t"), { [A]: "bound" }],
    "a huge repeat": [parser("s.repeat(2 ** 28)"), { [A]: "bound" }],
    "a huge array": [parser("Array.from({ length: 2 ** 31 })"), { [A]: "bound" }],
    "a huge power": [parser("7n ** (2n ** 30n)"), { [A]: "bound" }],
    "a list that holds itself": [
      guard(
        "LOOP.length > 0 && s !== ''",
        "const make = () => { const l: unknown[] = []; l.push(l, l); return l; }; const LOOP = make();",
      ),
      { [A]: "state" },
    ],
    "a very long sum": [guard(`s !== ${Array(5000).fill('"b"').join(" + ")}`), { [A]: "bound" }],
    "a file that is written": [
      `import { writeFileSync } from "node:fs";\n${parser(`writeFileSync(${JSON.stringify(written)}, s)`)}`,
      { [A]: "no-source" },
    ],
    "a way out through a constructor": [
      parser(`(s as any).constructor.constructor("return 1")()`),
      { [A]: "unsupported" },
    ],
    "a change to a prototype": [parser(`({} as any).__proto__.polluted = 1`), { [A]: "unsupported" }],
  },
};

const rows = Object.entries(CASES)
  .flatMap(([group, cases]) => Object.entries(cases).map(([name, [owner, uses]]) => ({ group, name, owner, uses })))
  .map((row, index) => ({ ...row, index }));
const project = virtualProject(
  Object.fromEntries(
    rows.flatMap(({ owner, uses, index }) => [
      [`owner${index}.ts`, owner.replaceAll("TAG", `Case${index}`)],
      [
        `use${index}.ts`,
        [
          `import * as owner from "./owner${index}"; import type { T } from "./owner${index}";`,
          ...Object.keys(uses).map((use) => `(${use});`),
        ].join("\n"),
      ],
    ]),
  ),
);
const findings = project.findings({ only: ["no-forged-nominal"] });

test("the cases compile", () => expect(project.compileErrors()).toEqual([]));

describe.each(Object.keys(CASES))("%s", (group) => {
  test.each(rows.filter((row) => row.group === group))("$name", ({ uses, index }) => {
    const verdicts = Object.keys(uses).map((use, position) => {
      const { message } = findings.find(({ file, line }) => file === `use${index}.ts` && line === position + 2) ?? {};
      return [
        use,
        message ? (Object.keys(VERDICTS).find((verdict) => VERDICTS[verdict].test(message)) ?? message) : "accepted",
      ];
    });
    expect(Object.fromEntries(verdicts)).toEqual(uses);
  });
});

test("nothing of a parser's reaches the real world", () => {
  expect(existsSync(written)).toBe(false);
  expect({}.polluted).toBeUndefined();
});

describe("what a finding offers", () => {
  const owner = `export type Name = string & { readonly __brand: "Name" };
    const isLong = (name: string) => name.length > 9;
    export function parseName(text: string): Name {
      const name = text.trim().toLowerCase();
      if (name === "" || isLong(name)) throw new Error();
      return name as Name;
    }`;
  const use = `import type { Name } from "./name";
    const name = "Cy";
    export const all = ['Ann  B' as Name, ["bo", "Bo"] as Name[], { name } as { name: Name }, "Bartholomew" as Name];`;
  const found = virtualProject({ "name.ts": owner, "use.ts": use }).findings({ only: ["no-forged-nominal"] });

  test("a normalised constant is rewritten to the value that the parser gives", () => {
    expect(found[0].message).toBe(
      '`"Ann  B"` is not in the form that `Name` has: `parseName` turns it into `"ann  b"`. Write that value, or call the parser.',
    );
    const fixed = applyEdits(
      use,
      found.slice(0, 3).flatMap(({ suggestions }) => suggestions[0].edits),
    );
    expect(fixed).toContain(`['ann  b' as Name, ["bo", "bo"] as Name[], { name: "cy" } as`);
    expect(virtualProject({ "name.ts": owner, "use.ts": fixed }).findings({ only: ["seal"] })).toHaveLength(1);
  });

  test("a rejected constant points at the check, inside a helper too, and is not handed to the parser", () => {
    const [{ start, end, fileName }] = found[3].related;
    expect([fileName.split("/").at(-1), owner.slice(start, end)]).toEqual(["name.ts", "name.length > 9"]);
    expect(found[3].suggestions).toEqual([]);
  });
});
