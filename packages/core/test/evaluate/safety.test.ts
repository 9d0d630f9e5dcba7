import { describe, expect, test } from "vitest";
import { inferredSafety } from "../../src/proofs/safety/safety.ts";
import { nominalsDeclaredIn } from "../../src/nominal/identity/ownership.ts";
import { virtualProject } from "../harness.ts";

const r = String.raw;
const WORD = "sql shell html path url regex";
const DASHED = "sql html path url regex";
const NONE = "";

/** `T` is a hand-written brand, and `OK` a pattern of plain words. */
const own = (body) => `export type T = string & { readonly __brand: "TAG" };\nconst OK = /^[a-z]+$/;\n${body}`;
const parser = (body, rest = "") => own(`export function parse(s: string): T { ${body} }\n${rest}`);
const matching = (pattern) => parser(`if (!${pattern}.test(s)) throw new Error(); return s as T;`);
const besides = (rest) => parser(`if (!OK.test(s)) throw new Error(); return s as T;`, rest);
const zod = (chain, from = "zod") =>
  `import { z } from "${from}";\nexport const T = ${chain.replace("BRAND", 'brand<"TAG">()')};`;
const valibot = (steps) =>
  `import * as v from "valibot";\nexport const T = v.pipe(v.string(), ${steps}, v.brand("TAG"));`;

const CASES = {
  patterns: {
    "a word": [matching(r`/^[a-z][a-z\d_]*$/`), WORD],
    "a UUID": [matching(r`/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i`), WORD],
    digits: [matching(r`/^\d+$/`), "sql shell html code path url regex"],
    "a leading dash": [matching(r`/^[a-z0-9-]+$/`), DASHED],
    "a dash after an optional start": [matching(r`/^[a-z]*-[a-z]+$/`), DASHED],
    "a lookahead against the dash": [matching(r`/^(?!-)[a-z-]+$/`), WORD],
    "no end anchor": [matching(r`/^[a-z]+/`), NONE],
    "no start anchor": [matching(r`/[a-z]+$/`), NONE],
    "an escaped anchor": [matching(r`/^[a-z]+\$/`), NONE],
    "an optional anchor": [matching(r`/^[a-z]+(?:$)?/`), NONE],
    "anchors on the outer alternatives only": [matching(r`/^asc|desc$/`), NONE],
    "anchors on each alternative": [matching(r`/^asc$|^desc$/`), WORD],
    "anchors around a group": [matching(r`/^(?:asc|desc)$/`), WORD],
    "an end or a comma": [matching(r`/^[a-z]+(?:$|,)/`), NONE],
    "an empty alternative": [matching(r`/^[a-z]+$|/`), NONE],
    "the m flag": [matching(r`/^[a-z]+$/m`), NONE],
    "a range that spans punctuation": [matching(r`/^[A-z]+$/`), NONE],
    "an unescaped dot": [matching(r`/^[a-z]+.[a-z]+$/`), NONE],
    "a negated class": [matching(r`/^[^']+$/`), NONE],
    "a backreference": [matching(r`/^(?=(.+))\1$/`), NONE],
    "dots anywhere": [matching(r`/^[\w.]+$/`), "sql html"],
    "dots after a letter": [matching(r`/^[a-z][\w.]*$/`), "sql shell html path"],
    "dots and slashes": [matching(r`/^[a-z][a-z./]*$/`), "sql html"],
    "segments without dots": [matching(r`/^[a-z]+(\/[a-z]+)*$/`), "sql shell html path regex"],
    "single dots": [matching(r`/^[a-z]+([./][a-z]+)*$/`), "sql shell html path"],
    "an absolute path": [matching(r`/^[a-z/]+$/`), "sql html regex"],
    "a lookahead against two dots": [matching(r`/^(?!.*\.\.)[a-z][a-z./]*$/`), "sql shell html path"],
    spaces: [matching(r`/^[a-z ]+$/`), "sql html path regex"],
    "a scheme": [matching(r`/^[a-z:]+$/`), "sql regex"],
    "letters of any script": [matching(r`/^\p{L}+$/u`), "sql html path regex"],
    "a pattern built from constants": [
      parser("if (!new RegExp(`^${PART}$`).test(s)) throw 1; return s as T;", `const PART = "[a-z]+";`),
      WORD,
    ],
  },
  checks: {
    "a conditional": [own(`export const parse = (s: string) => (OK.test(s) ? (s as T) : undefined);`), WORD],
    "the wrong branch": [own(`export const parse = (s: string) => (OK.test(s) ? undefined : (s as T));`), NONE],
    "a guard": [own(`export const is = (s: unknown): s is T => typeof s === "string" && OK.test(s);`), WORD],
    "a guard with a way round": [own(`export const is = (s: string): s is T => s.length > 9 || OK.test(s);`), NONE],
    "a guard with early returns": [
      own(`export function is(s: string): s is T { if (!OK.test(s)) return false; return true; }`),
      WORD,
    ],
    "an assertion": [
      own(`export function check(s: string): asserts s is T { if (!OK.test(s)) throw new Error(); }`),
      WORD,
    ],
    "an assertion that may return early": [
      own(`export function check(s: string): asserts s is T { if (s.length > 9) return; if (!OK.test(s)) throw 1; }`),
      NONE,
    ],
    "a helper": [
      parser(`if (!fine(s)) throw 1; return s as T;`, `const fine = (x: string) => x.length < 9 && OK.test(x);`),
      WORD,
    ],
    "a helper that throws": [
      parser(`need(s); return s as T;`, `function need(x: string) { if (!OK.test(x)) throw 1; }`),
      WORD,
    ],
    "an async helper": [
      parser(`need(s); return s as T;`, `async function need(x: string) { if (!OK.test(x)) throw 1; }`),
      NONE,
    ],
    "node's assert": [`import assert from "node:assert";\n${parser(`assert(OK.test(s)); return s as T;`)}`, WORD],
    "a function that never returns": [
      parser(`if (!OK.test(s)) fail(); return s as T;`, `function fail(): never { throw 1; }`),
      WORD,
    ],
    "a check that only warns": [parser(`if (!OK.test(s)) console.warn(s); return s as T;`), NONE],
    "a check under a condition": [parser(`if (s.length > 3) { if (!OK.test(s)) throw 1; } return s as T;`), NONE],
    "a check joined with and": [parser(`if (s.length > 3 && !OK.test(s)) throw 1; return s as T;`), NONE],
    "a check whose throw is caught": [parser(`try { if (!OK.test(s)) throw 1; } catch {} return s as T;`), NONE],
    "a check after the cast": [parser(`const t = s as T; if (s) return t; if (!OK.test(s)) throw 1; return t;`), NONE],
    "a check of another value": [parser(`if (!OK.test(s.trim())) throw 1; return s as T;`), NONE],
    "a check of a namesake": [parser(`{ const s = "a"; if (!OK.test(s)) throw 1; } return s as T;`), NONE],
    "a stored result": [parser(`const ok = OK.test(s); if (!ok) throw 1; return s as T;`), WORD],
    "a match": [parser(`if (s.match(OK) === null) throw 1; return s as T;`), WORD],
    "a match compared with undefined": [parser(`if (s.match(OK) === undefined) throw 1; return s as T;`), NONE],
    "a search for other characters": [parser(r`if (/[^a-z]/.test(s)) throw 1; return s as T;`), WORD],
    "a search with a shared global pattern": [
      parser(`if (BAD.test(s)) throw 1; return s as T;`, `const BAD = /[^a-z]/g;`),
      NONE,
    ],
    "two dots ruled out": [
      parser(r`if (!/^[\w.]+$/.test(s) || s.includes("..")) throw 1; return s as T;`),
      "sql shell html path",
    ],
    "a dash ruled out": [parser(r`if (!/^[\w-]+$/.test(s) || s.startsWith("-")) throw 1; return s as T;`), WORD],
    "a list": [parser(`if (!NAMES.includes(s)) throw 1; return s as T;`, `const NAMES = ["a", "b"];`), WORD],
    "a list that grows": [
      parser(
        `if (!NAMES.includes(s)) throw 1; return s as T;`,
        `const NAMES = ["a"]; export const add = (s: string) => NAMES.push(s);`,
      ),
      NONE,
    ],
    "a pattern that can be swapped": [
      parser(`if (!re.test(s)) throw 1; return s as T;`, `let re = OK; export const set = (r: RegExp) => { re = r; };`),
      NONE,
    ],
  },
  changes: {
    "before the check": [parser(`s = s.trim(); if (!OK.test(s)) throw 1; return s as T;`), WORD],
    "in a constant": [parser(`const t = s.trim().toLowerCase(); if (!OK.test(t)) throw 1; return t as T;`), WORD],
    "of case after the check": [parser(`if (!OK.test(s)) throw 1; return s.toUpperCase() as T;`), WORD],
    "by assignment after the check": [parser(`if (!OK.test(s)) throw 1; s += process.argv[2]; return s as T;`), NONE],
    "in a branch after the check": [
      parser(`if (!OK.test(s)) throw 1; if (s.length > 3) s = "'<>; ../"+ process.argv[2]; return s as T;`),
      NONE,
    ],
    "by a closure": [
      parser(`const f = () => { s = process.argv[2]; }; if (!OK.test(s)) throw 1; f(); return s as T;`),
      NONE,
    ],
    "in a later round of a loop": [
      parser(`if (!OK.test(s)) throw 1; for (;;) { if (s.length > 3) return s as T; s = process.argv[2]; }`),
      NONE,
    ],
    "inside the condition": [parser(`if (OK.test(s) && (s = process.argv[2])) return s as T; throw 1;`), NONE],
    "by destructuring": [parser(`if (!OK.test(s)) throw 1; [s] = process.argv; return s as T;`), NONE],
    "by decoding": [parser(r`if (!/^[\w%]+$/.test(s)) throw 1; return decodeURIComponent(s) as T;`), NONE],
    "by a harmful replacement": [parser(`if (!OK.test(s)) throw 1; return s.replace("a", "'") as T;`), "regex"],
    "by a harmful prefix": [parser("if (!OK.test(s)) throw 1; return `-${s}` as T;"), DASHED],
    "by a slice that bares a dash": [parser(`if (!/^a[a-z-]+$/.test(s)) throw 1; return s.slice(1) as T;`), DASHED],
    "by stripping all else": [parser(`return s.toLowerCase().replace(/[^a-z0-9]+/g, "_") as T;`), WORD],
    "by stripping only once": [parser(`return s.replace(/[^a-z0-9]+/, "_") as T;`), NONE],
    "by a replacement that keeps the match": [parser(`return s.replace(/[^a-z0-9]/g, "_$&") as T;`), NONE],
  },
  "other ways to construct": {
    none: [own(""), NONE],
    "a harmless constant": [besides(`export const HOME = "home" as T;`), WORD],
    "a harmful constant": [besides(`export const ALL = "'*'" as T;`), NONE],
    "a list of constants": [besides(`export const ALL = ["a", "-b"] as T[];`), DASHED],
    "a random UUID": [besides(`export const fresh = () => crypto.randomUUID() as T;`), WORD],
    "an unchecked function": [besides(`/** @unchecked */ export const stored = (s: string) => s as T;`), NONE],
    "a laxer parser": [besides(`export const lax = (s: string) => (s ? (s as T) : undefined);`), NONE],
    "a laxer guard": [besides(`export const is = (s: string): s is T => s !== "";`), NONE],
    "a guard of a holder": [besides(`export const is = (o: object): o is { t: T } => "t" in o;`), NONE],
    "a cast of a list": [besides(`export const all = (s: string[]) => s as T[];`), NONE],
    "a cast through unknown": [besides(`export const of = (s: number[]) => s as unknown as T;`), NONE],
    "a cast of a function": [besides(`export const of = String as unknown as (s: string) => T;`), NONE],
    any: [besides(`export const load = (s: string): T => JSON.parse(s);`), NONE],
    "any in an object": [besides(`export const load = (row: any): { t: T } => ({ t: row.t });`), NONE],
    "any in a callback": [besides(`export const load = (r: Response) => r.json().then((t: T) => t);`), NONE],
    "a silenced error": [besides(`export function of(s: string): T {\n// @ts-expect-error\nreturn s; }`), NONE],
    "an overload": [besides(`export function of(s: string): T; export function of(s: string) { return s; }`), NONE],
    "an ambient function": [besides(`export declare function load(): T;`), NONE],
    "a generic helper": [
      besides(`const as = <B>(s: unknown) => s as B; export const of = (s: string) => as<T>(s);`),
      NONE,
    ],
    "an inferred generic helper": [
      besides(`const as = <B>(s: unknown) => s as B; export const of = (s: string): T => as(s);`),
      NONE,
    ],
    "a library's constructor": [
      `import { Brand } from "effect";\nexport type T = string & Brand.Brand<"TAG">;\nexport const is = (s: string): s is T => /^a+$/.test(s);\nexport const T = Brand.nominal<T>();`,
      NONE,
    ],
    "a private helper behind the check": [
      parser(`if (!OK.test(s)) throw 1; return seal(s);`, `const seal = (s: string) => s as T;`),
      WORD,
    ],
    "a private helper that gets out": [
      parser(
        `if (!OK.test(s)) throw 1; return seal(s);`,
        `const seal = (s: string) => s as T; export const api = { seal };`,
      ),
      NONE,
    ],
    "uses of parsed values": [
      besides(
        `export const many = (l: string[]): T[] => l.map(parse); export const first = (l: T[]) => l.at(0); export const seen = new Set<T>();`,
      ),
      WORD,
    ],
    "parsedIn anywhere": [`/** @parsedIn anywhere */\n${besides("")}`, NONE],
    "parsedIn a lax file": [`/** @parsedIn ./lax.ts */\n${besides("")}`, NONE],
  },
  schemas: {
    "zod uuid": [zod("z.uuid().BRAND"), WORD],
    "zod string uuid": [zod("z.string().uuid().BRAND"), WORD],
    "zod 3 uuid": [zod("z.string().uuid().BRAND", "zod3"), WORD],
    "zod nanoid": [zod("z.nanoid().BRAND"), DASHED],
    "zod email": [zod("z.email().BRAND"), NONE],
    "zod 3 cuid": [zod("z.string().cuid().BRAND", "zod3"), NONE],
    "zod regex": [zod("z.string().trim().min(1).regex(/^[a-z]+$/).BRAND"), WORD],
    "zod regex after the brand": [zod("z.string().BRAND.regex(/^[a-z]+$/)"), WORD],
    "zod length only": [zod("z.string().max(9).BRAND"), NONE],
    "zod enum": [zod(`z.enum(["asc", "desc"]).BRAND`), WORD],
    "zod refine": [zod("z.string().refine((s) => /^[a-z]+$/.test(s)).BRAND"), WORD],
    "zod conditional refine": [zod("z.string().refine((s) => /^[a-z]+$/.test(s), { when: () => false }).BRAND"), NONE],
    "zod transform after": [zod("z.uuid().transform((s) => decodeURIComponent(s)).BRAND"), NONE],
    "zod overwrite after the brand": [zod("z.uuid().BRAND.overwrite((s) => JSON.parse(s))"), NONE],
    "zod union": [zod("z.uuid().or(z.string()).BRAND"), NONE],
    "zod catch": [zod(`z.uuid().catch((c) => String(c.value)).BRAND`), NONE],
    "zod in an object": [
      `${zod("z.uuid().BRAND")}\nexport const Row = z.object({ id: T, ids: T.array(), up: T.optional() });\nexport const parse = (s: string) => T.parse(s);`,
      WORD,
    ],
    "zod with a cast beside it": [
      `${zod("z.uuid().BRAND")}\nexport const of = (s: string) => s as z.infer<typeof T>;`,
      NONE,
    ],
    "zod with a second schema": [`${zod("z.uuid().BRAND")}\nexport const Lax = z.string().brand<"TAG">();`, NONE],
    "zod custom": [`import { z } from "zod";\n${besides("export const S = z.custom<T>();")}`, NONE],
    "zod transform that casts": [
      `import { z } from "zod";\n${own("export const S = z.uuid().transform((s) => s as T);")}`,
      WORD,
    ],
    "zod inside a parser": [`import { z } from "zod";\n${parser("return z.uuid().parse(s) as T;")}`, WORD],
    "zod checking a trimmed copy": [
      `import { z } from "zod";\n${parser("z.string().trim().uuid().parse(s); return s as T;")}`,
      NONE,
    ],
    "valibot uuid": [valibot("v.uuid()"), WORD],
    "valibot slug": [valibot("v.trim(), v.slug()"), WORD],
    "valibot regex": [valibot("v.regex(/^[a-z-]+$/)"), DASHED],
    "valibot email": [valibot("v.email()"), NONE],
    "valibot transform after": [valibot("v.uuid(), v.transform((s) => atob(s))"), NONE],
    arktype: [`import { type } from "arktype";\nexport const T = type("string.uuid").brand("TAG");`, NONE],
  },
};

const rows = Object.entries(CASES).flatMap(([group, cases]) =>
  Object.entries(cases).map(([name, [source, expected]]) => ({ group, name, source, expected })),
);
const fileOf = (row) => `case${rows.indexOf(row)}.ts`;
const widened = rows.find(({ name }) => name === "parsedIn a lax file");
const project = virtualProject({
  ...Object.fromEntries(rows.map((row, index) => [fileOf(row), row.source.replaceAll("TAG", `Case${index}`)])),
  "lax.ts": `import type { T } from "./${fileOf(widened).replace(".ts", "")}";\nexport const of = (s: string) => s as T;`,
});

function safetyOf(row) {
  const [nominal] = nominalsDeclaredIn(project.analysis(), project.file(fileOf(row)));
  return inferredSafety(project.analysis(), nominal);
}

test("the cases compile", () => expect(project.compileErrors()).toEqual([]));

describe.each(Object.keys(CASES))("%s", (group) => {
  test.each(rows.filter((row) => row.group === group))("$name", (row) => {
    expect(
      safetyOf(row)
        .map(({ kind }) => kind)
        .join(" "),
    ).toBe(row.expected);
  });
});

test("safety for SQL holds between quotes only", () => {
  expect(safetyOf(rows[0]).filter(({ onlyQuoted }) => onlyQuoted)).toEqual([{ kind: "sql", onlyQuoted: true }]);
});
