import { checkFile } from "@parseonce/core";
import { expect, test } from "vitest";
import { fixtureProject, markerMismatches, virtualProject } from "../harness.ts";

const only = ["no-invalid-literal"];

const project = virtualProject({
  "domain.ts": `
    import * as v from "valibot";
    import { z } from "zod";
    type Brand<T, Tag> = T & { readonly __brand: Tag };

    export type Email = Brand<string, "Email">;
    export function parseEmail(text: string): Email {
      if (text.length > 20 || !text.includes("@")) throw new Error();
      return text.toLowerCase() as Email;
    }
    export const maybeEmail = (text?: string) => (text?.includes("@") ? (text as Email) : undefined);
    export function assertEmail(text: string): asserts text is Email { parseEmail(text); }
    export const NOBODY = "" as Email; // expect: no-invalid-literal
    export const SHOUTED = "A@B" as Email;
    export const STAFF = ["a@b", "c"] as Email[]; // expect: no-invalid-literal
    export const TWICE = "c" as unknown as Email; // expect: no-invalid-literal
    export const ANGLED = <Email>"c"; // expect: no-invalid-literal

    export type Port = Brand<number, "Port">;
    export const isPort = (n: unknown): n is Port => typeof n === "number" && n > 0 && n < 65536;
    const PORTS = [80, 443] as const;
    export const SPREAD = [...PORTS] as Port[];
    export const KEYED = { 80: "web" } as Record<Port, string>;
    export const CONFIG = { port: -1 } as { port: Port }; // expect: no-invalid-literal
    export const pick = (isTls: boolean) => (isTls ? 443 : 0) as Port; // expect: no-invalid-literal

    export type Size = Brand<number, "Size">;
    export function parseSize(n: number, least = 1): { ok: true; size: Size } | { ok: false } {
      return n >= least ? { ok: true, size: n as Size } : { ok: false };
    }
    export const EMPTY = 0 as Size;

    export type Hex = Brand<string, "Hex">;
    const NAMED = { red: "#f00" as Hex };
    export function colorNamed(name: string): Hex {
      if (name !== "red") throw new Error();
      return NAMED[name];
    }

    export type OrderId = Brand<string, "OrderId">;
    export const orderIdFor = (n: string) => (/^\\d+$/.test(n) ? (\`o_\${n}\` as OrderId) : undefined);
    export const FIRST = "o_1" as OrderId;

    export type Code = Brand<string, "Code">;
    export const isShort = (text: string): text is Code => text.length === 2;
    export const isLong = (text: string): text is Code => text.length === 3;
    export const CODES = ["ab", "abc"] as Code[];
    export const NO_CODE = "abcd" as Code; // expect: no-invalid-literal

    export class Iban {
      private constructor(private readonly text: string) {
        if (text.length < 4) throw new Error(this.text);
      }
      static parse(text: string) { return new Iban(text.trim()); }
    }

    export type Tag = Brand<string, "Tag">;
    export class Tags {
      protected static readonly most: number = 2;
      static parse(text: string) { return text.length <= this.most ? (text as Tag) : undefined; }
    }
    export class LongTags extends Tags { protected static readonly most = 9; }

    export const Sku = z.string().min(3).regex(/^[A-Z]+$/).brand<"Sku">();
    export const Isbn = v.pipe(v.string(), v.length(13), v.brand("Isbn"));
  `,
  "open.ts": `
    /** @parsedIn anywhere */
    export type Label = string & { readonly __brand: "Label" };
    export const isLabel = (text: string): text is Label => text !== "";
  `,
  "barrel.ts": `export { parseEmail as toEmail } from "./domain"; export const DOMAIN = "example.com";`,
  "use.ts": `
    import * as v from "valibot";
    import { parse } from "valibot";
    import { z } from "zod";
    import { DOMAIN, toEmail } from "./barrel";
    import * as domain from "./domain";
    import { assertEmail, Iban, Isbn, isPort, LongTags, maybeEmail, parseEmail, parseSize, Sku, Tags, type Email } from "./domain";
    import type { Label } from "./open";

    enum Known { Root = "root" }
    const USERS = { root: "root" } as const;
    let changing = "root";
    changing = "a@b";

    export function calls(given: string) {
      const local = "root";
      parseEmail("a@b");
      parseEmail("A@B");
      parseEmail("root"); // expect: no-invalid-literal
      parseEmail(local); // expect: no-invalid-literal
      parseEmail(USERS.root); // expect: no-invalid-literal
      parseEmail(Known.Root); // expect: no-invalid-literal
      parseEmail(\`root.\${DOMAIN}\`); // expect: no-invalid-literal
      parseEmail("root@" + DOMAIN);
      parseEmail("a@".repeat(20)); // expect: no-invalid-literal
      parseEmail(given);
      parseEmail(changing);
      parseEmail(\`root\${given}\`);
      toEmail("root"); // expect: no-invalid-literal
      domain.parseEmail("root"); // expect: no-invalid-literal
      maybeEmail("root"); // expect: no-invalid-literal
      maybeEmail(undefined);
      assertEmail("root"); // expect: no-invalid-literal
      isPort(2 ** 16); // expect: no-invalid-literal
      parseSize(0); // expect: no-invalid-literal
      parseSize(0, 0);
      parseSize(0, given.length);
      Iban.parse(" DE "); // expect: no-invalid-literal
      Iban.parse("DE12");
      Tags.parse("long"); // expect: no-invalid-literal
      LongTags.parse("long");
      Sku.parse("ABC");
      Sku.safeParse("abc"); // expect: no-invalid-literal
      void Sku.parseAsync("AB"); // expect: no-invalid-literal
      z.parse(Sku, "abc"); // expect: no-invalid-literal
      Sku.describe("abc");
      Sku.or(z.literal("abc")).parse("abc");
      v.parse(Isbn, "1"); // expect: no-invalid-literal
      parse(Isbn, "1"); // expect: no-invalid-literal
      v.safeParse(Isbn, "9780306406157");
      "" as Label; // expect: no-invalid-literal
      "root" as Email;
    }

    export function shadowed(parseEmail: (text: string) => void, is: (schema: unknown, note: string) => void) {
      parseEmail("root");
      is(Isbn, "a book");
    }
  `,
});

test("the acceptance cases", () => {
  expect(markerMismatches(fixtureProject("constants"), { only: ["seal", "no-raw-sink"] })).toEqual([]);
});

test("reports each constant that is certain to be rejected, and no other", () => {
  expect(project.compileErrors()).toEqual([]);
  expect(markerMismatches(project, { only })).toEqual([]);
});

test("names the value and the parser, and points at the check", () => {
  const [local, schema] = ["local", '"AB"'].map((text) =>
    project.findings({ only }).find((found) => found.text === text),
  );
  const checkOf = ({ related: [{ start, end }] }) => project.texts()["domain.ts"].slice(start, end);
  expect(local.message).toBe(
    '`local`, which is `"root"`, is not a valid `Email`: `parseEmail` always rejects it. Correct the value, or the check that it fails.',
  );
  expect(checkOf(local)).toBe('!text.includes("@")');
  expect(checkOf(schema)).toBe("min");
});

test("no half-typed parser makes a rule throw", () => {
  const head = `export type T = string & { __brand: "T" }; "a" as T; parse("a");\n`;
  const parser = `export function parse(s: string): T { const [a, { length }] = [1n, s]; for (const c of s) if (/(b)/.test(\`\${c}\`)) throw new E(); switch (a) { case 1n: break } return s?.trim() as T; }`;
  const files = [...parser].map((_, end) => [`half${end}.ts`, head.replace('"T"', `"T${end}"`) + parser.slice(0, end)]);
  expect(() => virtualProject(Object.fromEntries(files)).findings({ only })).not.toThrow();
});

test("leaves a note where a parser outruns the interpreter", () => {
  const endless = virtualProject({
    "a.ts": `
      export type Code = string & { __brand: "Code" };
      export function parseCode(text: string): Code {
        if (!new RegExp(String.raw\`^\\w\${"+"}$\`).test(text)) throw new Error();
        while (text === "loop");
        return text as Code;
      }
      parseCode("fine");
      parseCode("not fine");
      parseCode("loop");`,
  });
  const rules = [{ name: "no-invalid-literal", options: {} }];
  const { findings, notes } = checkFile(endless.analysis(), endless.file("a.ts"), { rules });
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('"not fine"')]);
  expect(notes.map(({ message }) => message)).toEqual([expect.stringContaining('too much work to follow on `"loop"`')]);
});
