import { describe, expect, test } from "vitest";
import { virtualProject } from "../harness.ts";
import { brokenPromises } from "../suggestion-check.ts";

/** Applies the first suggestion of each file, all in one program, and checks the promises. */
function rewrite(files) {
  const project = virtualProject(files);
  expect(project.compileErrors()).toEqual([]);
  const findings = project.findings();
  const chosen = Object.keys(files).flatMap((file) => {
    const finding = findings.find((each) => each.file === file && each.rule === "prefer-parser");
    return finding?.suggestions.map((suggestion) => ({ finding, suggestion })) ?? [];
  });
  const { broken, edited } = brokenPromises(project, findings, chosen, (texts) =>
    virtualProject({ ...files, ...texts }),
  );
  expect(broken).toEqual([]);
  return { edited, findings };
}

test("declares the type, makes a guard and adds a parser, in the file's own style", () => {
  const { edited } = rewrite({
    "email.ts": [
      "// Copyright nobody.",
      "/** Checks an address. */",
      "export function isValidEmail (text: string): boolean {",
      "\treturn text.includes('@') // enough",
      "} // end",
      "",
    ].join("\r\n"),
  });
  expect(edited["email.ts"].split("\r\n")).toEqual([
    "// Copyright nobody.",
    "export type Email = string & { readonly __brand: 'Email' }",
    "",
    "/** Checks an address. */",
    "export function isValidEmail (text: string): text is Email {",
    "\treturn text.includes('@') // enough",
    "} // end",
    "",
    "export function parseEmail(text: string): Email | undefined {",
    "\treturn isValidEmail(text) ? text : undefined",
    "}",
    "",
  ]);
});

test("rewrites each shape so that its callers still compile", () => {
  const cases = {
    arrow: [`export const isValidPort = (port: number, /* why */) => port > 0`, "port is Port =>"],
    rejects: [`export const isValidPhone = (text?: string | null) => !!text && text.length > 6;`, "text is Phone =>"],
    admits: [
      `export function isValidNote(text?: string) { if (text === undefined) return true; return text.length < 9; }`,
      "text is Note | undefined",
    ],
    unknown: [
      `export const isUuid = (value: unknown): value is string => typeof value === "string" && value.length === 36;`,
      "type Uuid = string &",
    ],
    zod: [
      `import { z } from "zod"; const Order = z.object({ id: z.string() });
      export const isValidOrder = (json: unknown) => Order.safeParse(json).success;`,
      "type ValidOrder = z.input<typeof Order> &",
    ],
    valibot: [
      `import * as v from "valibot"; const PetSchema = v.object({ id: v.string() });
      export const isValidPet = (json: unknown) => v.safeParse(PetSchema, json).success;`,
      "type Pet = v.InferInput<typeof PetSchema> &",
    ],
    throws: [
      `export function validatePassword(text: string): void { if (text.length < 8) throw new Error(); }
      export function save(text: string) { validatePassword(text); return text.length; }`,
      "asserts text is Password",
    ],
    throwingArrow: [
      `export const validatePin = (pin: string): void => { if (pin.length < 4) throw new Error(); };
      export function save(text: string) { validatePin(text); return text.length; }`,
      "const validatePin: (pin: string) => asserts pin is Pin =",
    ],
    generic: [
      `export function validateNonEmpty<T>(items: readonly T[]) { if (items.length === 0) throw new Error(); }`,
      "type NonEmpty<T> = readonly T[] &",
    ],
    input: [
      `export function ensureSlug(slug: string) { if (!/^[a-z]+$/.test(slug)) throw new Error(); return slug.trim(); }`,
      "return slug.trim() as Slug;",
    ],
    optional: [
      `export const validateZip = (zip: string): string | null => (zip.length === 5 ? zip : null);`,
      "Zip | null => (zip.length === 5 ? zip as Zip : null)",
    ],
    method: [
      `export class Cart { private validateSeats(count: number) { if (count < 1) throw new Error(); }
      add(count: number) { this.validateSeats(count); return count + 1; } }`,
      "asserts count is Seats",
    ],
    nested: [
      `export function Form() { const isValidTitle = (text: string) => text.length > 0; return isValidTitle(""); }`,
      /^type Title/,
    ],
    script: [`function isValidScore(score: number) { return score > 0; }`, /^type Score/],
    listed: [
      `function isValidGrade(grade: number) { return grade > 0; }\nexport { isValidGrade as default };`,
      /^export type Grade/,
    ],
    owned: [
      `export type Isbn = string & { __brand: "Isbn" };\nexport const isValidIsbn = (text: string) => text.length === 13;`,
      /^export type Isbn[^\n]*\nexport const isValidIsbn = \(text: string\): text is Isbn/,
    ],
    stacked: [
      `import type { Isbn } from "./owned"; export const isValidShelf = (text: string) => text.length > 1;
      export const find = (isbn: Isbn) => (isValidShelf(isbn) ? isbn.length : 0);`,
      "__shelfBrand: true",
    ],
  };
  const { edited } = rewrite({
    ...Object.fromEntries(Object.entries(cases).map(([name, [source]]) => [`${name}.ts`, `${source}\n`])),
    "callers.ts": `
      import { isValidPort } from "./arrow";
      import { validatePin as check } from "./throwingArrow";
      import * as passwords from "./throws";
      import { ensureSlug } from "./input";
      export function run(body: any, text: string, ports: number[]) {
        check(text);
        passwords.validatePassword(body.password);
        if (!isValidPort(body.port)) return body.port.toFixed();
        return [ports.filter(isValidPort).length, ensureSlug(text).toUpperCase()];
      }`,
  });
  for (const [name, [, expected]] of Object.entries(cases)) expect.soft(edited[`${name}.ts`], name).toMatch(expected);
});

test("takes the base of an unknown value from a schema that is written in place", () => {
  const { edited } = rewrite({
    "a.ts": `import { z } from "zod";\nexport const isValidInbox = (value: unknown): boolean => z.email().safeParse(value).success;\n`,
  });
  expect(edited["a.ts"]).toContain("type Inbox = string &");
});

test("gives the message alone for other shapes, and where a caller would break", () => {
  const guard = (name) => `export const isValid${name} = (text: string) => text.length > 1;\n`;
  const files = {
    "negative.ts": `export const isInvalidName = (text: string) => text.length > 9;`,
    "error.ts": `export const validateBio = (text: string) => (text.length > 9 ? "Long." : null);`,
    "report.ts": `export const validateCity = (text: string) => ({ valid: text.length > 0 });`,
    "truthy.ts": `export const isValidNick = (text?: string) => text && text.length > 0;`,
    "unsure.ts": `export const isValidMotto = (text?: string) => (text ?? "").length < 9;`,
    "let.ts": `${guard("Tag")}export function f(text: string) { if (!isValidTag(text)) return; let copy = text; copy += "x"; copy = "y"; }`,
    "list.ts": `${guard("Word")}export function f(text: string) { if (isValidWord(text)) [text].push("x"); }`,
    "filter.ts": `${guard("Line")}export function f(texts: string[]) { const kept = texts.filter(isValidLine); return kept.includes("x"); }`,
    "generic.ts": `${guard("Key")}export function f(text: string) { if (isValidKey(text)) new Set([text]).add("x"); }`,
    "literal.ts": `${guard("Size")}export function f(text: string): "xl" | 0 { return isValidSize(text) && text === "xl" ? text : 0; }`,
    "cast.ts": `${guard("Ref")}type Id = string & { __brand: "Id" }; export const f = (text: string) => isValidRef(text) && (text as Id);`,
    "far.ts": `export default function ensureHost(text: string) { if (text.length < 1) throw new Error(); return text; }`,
    "far-caller.ts": `import check from "./far"; let host = check("a"); host = "b";`,
    "instance.ts": `export class Seats { validateRow(row: number) { if (row < 1) throw new Error(); } }
      const seats = new Seats(); seats.validateRow(1);`,
    "override.ts": `export class Base { isValidCode(text: string) { return text.length > 1; } }
      export class Child extends Base { isValidCode() { return true; } }`,
    "inferred.ts": `${guard("Part")}export const parts = ["a"].filter((text) => isValidPart(text)); parts.push("b");`,
    "wrapper.ts": `${guard("Step")}function f(text: string) { if (wanted(text)) [text].push("b"); } const wanted = (text: string) => isValidStep(text);`,
    "alias.ts": `${guard("Item")}const fits = isValidItem; export function f(text: string) { if (fits(text)) [text].push("b"); }`,
    "compound.ts": `${guard("Stem")}export function f(text: string) { if (isValidStem(text)) text += "s"; }`,
    "stored.ts": `${guard("Note")}export function f(check = isValidNote) { return check; } f(() => true);`,
    "typeof.ts": `${guard("Memo")}export const stub: typeof isValidMemo = () => true;`,
    "every.ts": `${guard("Cell")}export function f(texts: string[]) { if (texts.every(isValidCell)) texts.push("b"); }`,
    "apart.ts": `${guard("Town")}export function f(form: { town: string }) { if (!isValidTown(form.town)) return; let { town } = form; town = "b"; }`,
    "twice.ts": `${guard("Unit")}export function f(text: string) { if (isValidUnit(text)) return isValidUnit(text); }`,
    "enum.ts": `${guard("Role")}export function f(body: { role: any }): "admin" | 0 { return isValidRole(body.role) ? body.role : 0; }`,
    "member.ts": `${guard("Band")}export function f(band: any) { return isValidBand(band) && band.founded; }`,
    "compared.ts": `${guard("Seat")}export function f(text: string, row: string & { __brand: "Row" }) { return isValidSeat(text) && text === row; }`,
    "stub.ts": `export class Gate { isValidPass(text: string) { return text.length > 1; } }
      export const stub: Gate = { isValidPass: () => true };`,
    "implements.ts": `export class Door { isValidBadge(text: string) { return text.length > 1; } }
      export class Open implements Door { isValidBadge() { return true; } }`,
    "result.ts": `export const validateTeam = (text: string) => (text.length > 1 ? text : new Error("Short."));`,
    "any.ts": `export const isValidBody = (json: unknown): boolean => typeof json === "object" && json !== null && "id" in json;
      export const f = (json: any) => isValidBody(json) && json.id;`,
  };
  const { edited, findings } = rewrite(files);
  expect(findings.map(({ file }) => file)).toEqual(Object.keys(files).filter((file) => file !== "far-caller.ts"));
  expect(edited).toEqual({});
});

describe("follows the project's brand idiom", () => {
  const cases = {
    key: [`export type Id = string & { _tag_: "Id" };`, `type PortA = number & { _tag_: "PortA" };`],
    ownKey: [`export type Ref = string & { __refBrand: never };`, `type PortB = number & { __portBBrand: never };`],
    symbol: [
      `declare const codeBrand: unique symbol;\nexport type Code = string & { readonly [codeBrand]: true };`,
      `declare const portCBrand: unique symbol;`,
    ],
    helper: [
      `export type Brand<T, B extends string> = T & { __is: B };\nexport type Sku = Brand<string, "Sku">;`,
      `type PortD = Brand<number, "PortD">;`,
    ],
    library: [
      `import type { Tagged } from "type-fest";\nexport type Pin = Tagged<string, "Pin">;`,
      `import type { Tagged } from "type-fest";\n\nexport type PortE = Tagged<number, "PortE">;`,
    ],
    zod: [
      `import { z } from "zod";\nexport const Isbn = z.string().brand<"Isbn">();`,
      `type PortF = number & z.BRAND<"PortF">;`,
    ],
    valibot: [
      `import * as v from "valibot";\nexport const Ean = v.pipe(v.string(), v.brand("Ean"));`,
      `type PortG = number & v.Brand<"PortG">;`,
    ],
    effect: [
      `import type { Brand } from "effect";\nexport type Vin = string & Brand.Brand<"Vin">;`,
      `type PortH = number & Brand.Brand<"PortH">;`,
    ],
  };
  let edited;

  test.each(Object.keys(cases))("%s", (name) => {
    const files = Object.entries(cases).flatMap(([folder, [model]], index) => [
      [`${folder}/model.ts`, `${model}\n`],
      [`${folder}/port.ts`, `export const isValidPort${"ABCDEFGH"[index]} = (port: number) => port > 0;\n`],
    ]);
    edited ??= rewrite(Object.fromEntries(files)).edited;
    expect(edited[`${name}/port.ts`]).toContain(cases[name][1]);
  });
});
