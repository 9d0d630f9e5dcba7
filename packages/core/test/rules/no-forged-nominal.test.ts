import { describe, expect, test } from "vitest";
import { applyEdits, virtualProject } from "../harness.ts";

const TYPE = `export type Email = string & { readonly __brand: "Email" };\n`;
const THROWS = `${TYPE}export function parseEmail(text: string): Email { if (!text) throw new Error(); return text as Email; }`;
const only = ["no-forged-nominal"];

describe("routes", () => {
  const ROUTES = {
    cast: `text as Email;`,
    anyCast: `send(text as any);`,
    any: `send(JSON.parse(text));`,
    predicate: `const is = (value: string): value is Email => value !== "";`,
    overload: `function f(value: string): Email; function f(value: string) { return value; }`,
    ambient: `declare const given: Email;`,
    generic: `const cast = <T>(value: unknown) => value as T; cast<Email>(text);`,
    suppression: `// @ts-ignore\nsend(text);`,
    structural: `Object.assign(text, { __brand: "Email" as const });`,
    rival: `export type Key = string & { __brand: "Key" };`,
  };
  const head = `import type { Email } from "./src/email"; const text = location.hash; const send = (_to: Email) => {};\n`;
  const files = {
    "src/email.ts": `${THROWS}\n/** @nominal */\nexport type Key = string & { __brand: "Key" };`,
    "jsdocCast.js": `export const email = /** @type {import("./src/email").Email} */ (location.hash);`,
    ...Object.fromEntries(Object.entries(ROUTES).map(([route, code]) => [`${route}.ts`, head + code])),
  };
  const project = virtualProject(files);
  const names = [...Object.keys(ROUTES), "jsdocCast"].sort();
  const routesIn = (findings) => findings.map(({ file }) => file.replace(/\..*/, "")).sort();

  test("each has a message of its own that names the owner's file and a next step", () => {
    const findings = project.findings({ only });
    expect(routesIn(findings)).toEqual(names);
    expect(new Set(findings.map(({ message }) => message)).size).toBe(names.length);
    for (const { message, file } of findings) {
      expect(message).toContain("`src/email.ts`");
      expect(message).toContain(file === "rival.ts" ? "Import the type" : "`parseEmail`");
    }
    expect(findings.find(({ file }) => file === "cast.ts").message).toBe(
      "`text` is a plain string, and only `src/email.ts` may construct `Email`. Call `parseEmail` instead.",
    );
  });

  test.each(names)("%s can be turned off alone", (route) => {
    const rules = { "no-forged-nominal": ["error", { routes: { [route]: false } }] };
    expect(routesIn(project.findings({ only, rules }))).toEqual(names.filter((name) => name !== route));
  });
});

describe("a package's declaration files", () => {
  const project = virtualProject({
    "node_modules/money/package.json": `{ "name": "money", "types": "index.d.ts" }`,
    "node_modules/money/index.d.ts": `
      import { z } from "zod";
      export type Cents = number & { readonly __brand: "Cents" };
      export declare function toCents(n: number): Cents;
      /** @unchecked */
      export declare function trustCents(n: number): Cents;
      /** @parsedIn anywhere */
      export type Label = string & { readonly __brand: "Label" };
      export declare const Iso: z.core.$ZodBranded<z.ZodString, "Iso", "out">;
      export type Iso = z.infer<typeof Iso>;
      export declare class Rate { private readonly value; private constructor(); static parse(n: number): Rate; }
      export declare function total(): { amount: number & { readonly __brand: "Cents" } };`,
    "use.ts": `import { trustCents, type Cents, type Iso, type Label, type Rate } from "money";
      export const f = (n: number, s: string, u: unknown) => [n as Cents, s as Label, s as Iso, u as Rate, trustCents(n)];`,
  });

  test("keep their brands sealed and their tags in force", () => {
    expect(project.findings({ only: ["seal"] }).map(({ message }) => message.split(" If ")[0])).toEqual([
      "`n` is a plain number, and only `money` may construct `Cents`. Call `toCents` instead.",
      "`s` is a plain string, and only `money` may construct `Iso`. Parse it with `Iso` instead.",
      "`u` is `unknown`, and only `money` may construct `Rate`. Call `Rate.parse` instead. It takes a number, so make sure of that first.",
      "`trustCents` makes `Cents` without checking, and this file is not trusted with that. Call `toCents` instead.",
    ]);
  });
});

test("a dependency's records are opened, and its objects with methods are not", () => {
  const project = virtualProject({
    "node_modules/tree/index.d.ts": `
      export type Name = string & { readonly __brand: "Name" };
      export interface Item { kind: string; text(): string }
      export interface Leaf extends Item { name: Name }
      export interface Entry { name: Name }`,
    "use.ts": `import type { Entry, Item, Leaf } from "tree";
      export const f = (item: Item, json: unknown) => [item as Leaf, json as Entry];`,
  });
  expect(project.findings({ only }).map(({ text }) => text)).toEqual(["json as Entry"]);
});

test("of stacked brands, the message names the last one and the parser that gives them all", () => {
  const project = virtualProject({
    "types.ts": `
      export type Trimmed = string & { readonly __trimmed: true };
      export type Short = string & { readonly __short: true };
      export const toShort = (text: string) => text.slice(0, 9) as Short;
      export const toLabel = (text: string) => text.trim().slice(0, 9) as Trimmed & Short;`,
    "use.ts": `import type { Short, Trimmed } from "./types";
      export const f = (text: string) => text as Trimmed & Short;`,
  });
  expect(project.findings({ only }).map(({ message }) => message)).toEqual([
    "`text` is a plain string, and only `types.ts` may construct `Short`. Call `toLabel` instead.",
  ]);
});

test("the next step is a parser that gives the wanted type, neither less nor more", () => {
  const project = virtualProject({
    "int.ts": `export type Int = number & { readonly __int: true };
      export const toInt = (n: number) => Math.trunc(n) as Int;`,
    "counter.ts": `import { toInt, type Int } from "./int";
      export type Counter = Int & { readonly __counter: true };
      export const toCounter = (n: number) => toInt(n % 256) as Counter;
      export const next = (counter: Counter) => (counter + 1) as Counter;`,
    "base58.ts": `export type Base58 = string & { readonly __encoding: "base58" };`,
    "address.ts": `export type Address = string & { readonly __encoding: "base58" } & { readonly __brand: "Address" };
      export const toAddress = (text: string) => text.trim() as Address;`,
    "use.ts": `import type { Base58 } from "./base58";
      export const f = (text: string) => text as Base58;`,
  });
  expect(project.findings({ only }).map(({ message }) => message.split("`. ")[1])).toEqual([
    "Call `toCounter` instead.",
    expect.stringMatching(/^Export a parser/),
  ]);
});

test("a module or a class as a value is no data, and may be called", () => {
  const project = virtualProject({
    "pin.ts": `export class Pin { private constructor(private text: string) {} }`,
    "use.ts": `import * as pins from "./pin";
      export const f = (loaded: unknown) => [loaded as typeof pins, loaded as typeof pins.Pin, loaded as pins.Pin];
      export function g(text: string): pins.Pin { pins(text); return pins(text); }`,
  });
  expect(project.findings().map(({ text }) => text)).toEqual(["loaded as pins.Pin"]);
});

describe("the suggestion", () => {
  const OPTIONAL = `${TYPE}export const parseEmail = (text: string) => (text ? (text as Email) : undefined);`;
  const RESULT = `${TYPE}export const parseEmail = (text: string): { ok: true; value: Email } | { ok: false } => text ? { ok: true, value: text as Email } : { ok: false };`;
  const GUARD = `${TYPE}export const isEmail = (text: string): text is Email => text !== "";`;
  const ZOD = `import { z } from "zod"; export const Email = z.email().brand("Email"); export type Email = z.infer<typeof Email>;`;
  const VALIBOT = `import * as v from "valibot"; export const Email = v.pipe(v.string(), v.brand("Email")); export type Email = v.InferOutput<typeof Email>;`;
  const IMPORT = `import type { Email } from "./email";\n`;
  const BODY = `export function f(text: string) {\n  return text as Email;\n}\n`;
  const THROW = `throw new TypeError("Not a valid Email.");`;

  test.each([
    [
      "a throwing parser",
      THROWS,
      IMPORT + BODY,
      `import { parseEmail } from "./email";\nexport function f(text: string) {\n  return parseEmail(text);\n}\n`,
    ],
    [
      "a parser that can return nothing",
      OPTIONAL,
      (IMPORT + BODY).replaceAll("\n", "\r\n"),
      `import { parseEmail } from "./email";\nexport function f(text: string) {\n  const parsedEmail = parseEmail(text);\n  if (parsedEmail === undefined) ${THROW}\n  return parsedEmail;\n}\n`.replaceAll(
        "\n",
        "\r\n",
      ),
    ],
    ["a result", RESULT, IMPORT + BODY, `if (!parsedEmail.ok) ${THROW}\n  return parsedEmail.value;`],
    ["a guard", GUARD, IMPORT + BODY, `if (!isEmail(text)) ${THROW}\n  return text;`],
    [
      "a zod schema",
      ZOD,
      IMPORT + BODY,
      `import { Email } from "./email";\nexport function f(text: string) {\n  return Email.parse(text);`,
    ],
    ["a valibot schema", VALIBOT, IMPORT + BODY, `parse(Email, text)`],
    [
      "a branch that may not run",
      OPTIONAL,
      `${IMPORT}export const f = (text?: string): Email | 0 => (text ? (text as Email) : 0);`,
      `import { type Email, parseEmail }`,
    ],
    ["`any`", THROWS, `${IMPORT}export const email: Email = JSON.parse("1");`, `= parseEmail(JSON.parse("1"));`],
    [
      "a namespace import",
      THROWS,
      `import * as m from "./email";\nexport const f = (text: string) => text as m.Email;`,
      `=> m.parseEmail(text);`,
    ],
    [
      "no import yet",
      THROWS,
      `import { send } from './send'\nexport const f = (text: string) => send(text as any)`,
      `\nimport { parseEmail } from './email'\n`,
    ],
  ])("handles %s", (_, owner, use, expected) => {
    const files = { "email.ts": owner, "send.ts": `${IMPORT}export const send = (_to: Email) => {};`, "use.ts": use };
    const [{ suggestions }] = virtualProject(files).findings({ only });
    const fixed = applyEdits(use, suggestions[0].edits);
    expect(fixed).toContain(expected);
    const after = virtualProject({ ...files, "use.ts": fixed });
    expect(after.compileErrors()).toEqual([]);
    expect(after.findings()).toEqual([]);
  });

  test.each([
    ["the parser does not take the value", `${IMPORT}export const f = (value: unknown) => value as Email;`],
    ["the parser's name is taken", `${IMPORT}export const f = (parseEmail: string) => parseEmail as Email;`],
    ["the type is only held", `${IMPORT}export const f = (texts: string[]) => texts as Email[];`],
    ["a comment would be lost", `${IMPORT}export const f = (text: string) => text /* why */ as Email;`],
  ])("is not offered where %s", (_, use) => {
    const findings = virtualProject({ "email.ts": THROWS, "use.ts": use }).findings({ only });
    expect(findings.map(({ suggestions }) => suggestions)).toEqual([[]]);
  });
});
