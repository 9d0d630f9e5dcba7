import { expect, test } from "vitest";
import { markerMismatches, virtualProject } from "../harness.ts";
import { DOMAIN } from "./domain.ts";

const only = ["use-parsed-value"];

const PRELUDE = `
  import assert from "node:assert";
  import { z } from "zod";
  import { z as z3 } from "zod3";
  import * as v from "valibot";
  import { parse as vParse, safeParse } from "valibot";
  import { type } from "arktype";
  import * as domain from "./domain";
  import { assertEmail, Iban, isEmail, parseEmail, parseMillis, saveUser, Sku, toEmail, toSlug, tryEmail as attempt } from "./domain";
  import { isValidPhone } from "./checks";
  declare function store(...values: unknown[]): void;
  declare const logger: { info(...values: unknown[]): void };
  const User = z.object({ name: z.string() });
  const Old = z3.object({ name: z3.string() });
  const Pet = v.object({ name: v.string() });
  const Car = type({ name: "string" });
  interface Standard<T> { "~standard": { types?: { output: T }; validate(value: unknown): { value: T; issues?: undefined } | { issues: string[] } } }
  declare const Any: Standard<{ name: string }>;
`;

const project = virtualProject({
  ...DOMAIN,
  "checks.ts": "export const isValidPhone = (text: string) => text.length > 6;",
  "dropped.ts": `${PRELUDE}
    export async function run(text: string, body: unknown, texts: string[]) {
      toEmail(text); // expect: use-parsed-value
      attempt(text); // expect: use-parsed-value
      domain.parseEmail(text); // expect: use-parsed-value
      Iban.parse(text); // expect: use-parsed-value
      Sku.parse(text); // expect: use-parsed-value
      Old.safeParse(body); // expect: use-parsed-value
      await User.parseAsync(body); // expect: use-parsed-value
      z.string().url().parse(text); // expect: use-parsed-value
      v.parse(Pet, body); // expect: use-parsed-value
      vParse(Pet, body); // expect: use-parsed-value
      Car.assert(body); // expect: use-parsed-value
      Car(body); // expect: use-parsed-value
      await Any["~standard"].validate(body); // expect: use-parsed-value
      texts.forEach((each) => toEmail(each)); // expect: use-parsed-value
      try { User.parse(body); } catch { return; } // expect: use-parsed-value
      void toEmail(text);
      saveUser(text);
      JSON.parse(text);
      v.assert(Pet, body);
      assertEmail(text);
    }
    export function assertUser(body: unknown): asserts body is { name: string } { User.parse(body); }
    export function isValidUser(body: unknown) { try { User.parse(body); return true; } catch { return false; } }
    export function canStore(body: unknown) { try { User.parse(body); return true; } catch { return false; } }
  `,
  "raw.ts": `${PRELUDE}
    export function a(text: string) { const email = toEmail(text); store(email); store(text); } // expect: use-parsed-value
    export function b(text: string) { if (attempt(text)) store({ text }); } // expect: use-parsed-value
    export function c(text: string) { const email = attempt(text); if (email === undefined) throw new Error(); return text; } // expect: use-parsed-value
    export function d(text: string) { const result = parseEmail(text); if (result.kind !== "ok") return; store(\`to:\${text}\`); } // expect: use-parsed-value
    export function e(text: string) { const result = parseEmail(text); switch (result.kind) { case "ok": store(text); } } // expect: use-parsed-value
    export function f(body: any) { const { success } = User.safeParse(body); if (success) store(body.name); } // expect: use-parsed-value
    export function g(body: object) { const { error } = User.safeParse(body); if (error) { return; } store({ ...body }); } // expect: use-parsed-value
    export function h(body: unknown) { return safeParse(Pet, body).success ? (body as { name: string }) : null; } // expect: use-parsed-value
    export function i(body: unknown) { const result = Any["~standard"].validate(body); if (!result.issues) store(body); } // expect: use-parsed-value
    export function j(body: unknown) { const car = Car(body); if (car instanceof type.errors) return; store(body); } // expect: use-parsed-value
    export function k(body: unknown, on: boolean) { if (!on || User.safeParse(body).success === false) return; store(body); } // expect: use-parsed-value
    export function l(texts: string[]) { for (const text of texts) { if (!attempt(text)) continue; store(text.trim()); } } // expect: use-parsed-value
    export function m(body: unknown) { assert(User.safeParse(body).success); store(body); } // expect: use-parsed-value
    export async function n(body: unknown) { const result = await User.safeParseAsync(body); if (!result.success) store(); else store(body); } // expect: use-parsed-value
    export class O { text = ""; run() { if (attempt(this.text)) store(this.text); } } // expect: use-parsed-value
    export function p(body: unknown) { let user; try { user = User.parse(body); } catch { return; } store(body); } // expect: use-parsed-value
  `,
  "fine.ts": `${PRELUDE}
    export function a(text: string) { if (!attempt(text)) store(text); }
    export function b(text: string) { const email = attempt(text); if (!email) store(); store(text); }
    export function c(text: string) { const email = toEmail(text); logger.info("Got", text); console.log(text); store(email); }
    export function d(text: string) { const email = toEmail(text); store({ typed: text, email }); }
    export function e(text: string) { const email = toEmail(text); if (email !== text) store(email, text.length); }
    export function f(title: string) { const slug = toSlug(title); store(slug); store(title); }
    export function g(text: string) { const wait = parseMillis(text); store(wait); store(text); }
    export function h(request: { body: unknown }) { request.body = User.parse(request.body); store(request.body); }
    export function i(text: string) { const email = attempt(text); if (!email) return; text = email; store(text); }
    export function j(body: any) { const user = User.parse(body); store(user); store(body.csrf); }
    export function k(body: unknown) { const user = User.parse(body); const pet = v.parse(Pet, body); store(user, pet); }
    export function l(text: string) { if (isEmail(text)) store(text); }
    export function m(text: string, on: boolean) { if (on && !attempt(text)) return; store(text); }
    export function n(text: string) { const email = toEmail(text); return [email].map((text) => store(text)); }
    export function o(body: unknown) { try { store(User.parse(body)); } catch { store(body); } store(body); }
    export function p(request: { body: unknown; id: string }) { store(User.parse(request.body)); store(request.id, request); }
    export function q(text: string) { store(text); return toEmail(text); }
    export function r(body: unknown) { const result = User.safeParse(body); return result.success ? result.data : body; }
  `,
  "strict.ts": `${PRELUDE}
    const ZIP = /^\\d{5}$/;
    export function a(zip: string) { if (ZIP.test(zip)) store(zip); } // strict: use-parsed-value
    export function b(form: { zip: string }) { if (!form.zip.match(ZIP)) return; store(form.zip); } // strict: use-parsed-value
    export function c(text: string) { if (!isValidPhone(text)) throw new Error(text); store(text); } // strict: use-parsed-value
    export function d(url: string) { if (URL.canParse(url)) store(url); } // strict: use-parsed-value
    export function e(line: string) { if (/TODO/.test(line)) store(line); }
    export function f(zip: string) { if (!ZIP.test(zip)) store(zip); }
    export function g(text: string) { if (isEmail(text)) store(text); }
    export function parseDigits(zip: string) { if (!ZIP.test(zip)) throw new Error(); return Array.from(zip); }
    export function checkZip(zip: string) { if (!ZIP.test(zip)) throw new Error(); return zip; }
  `,
});

test("the cases compile", () => {
  expect(project.compileErrors()).toEqual([]);
});

test("reports dropped results, and raw input on the success path", () => {
  expect(markerMismatches(project, { only })).toEqual([]);
});

test("strict adds inline and imported format checks, and nothing else", () => {
  const added = project.findings({ preset: "strict", only }).length - project.findings({ only }).length;
  expect(markerMismatches(project, { preset: "strict", only })).toEqual([]);
  expect(added).toBe(4);
});

const PATHS = [
  ["a write in a pattern makes it another value", "if (!attempt(text)) return; [text] = [other]; store(text);", 0],
  [
    "a closure's write makes it another value",
    "const reset = () => (text = other); if (!attempt(text)) return; reset(); store(text);",
    0,
  ],
  ["a later write leaves an earlier use raw", "if (!attempt(text)) return; store(text); text = other;", 1],
  [
    "a helper that throws is an exit",
    "const quit = () => { throw new Error(); }; if (!attempt(text)) quit(); store(text);",
    1,
  ],
  [
    "a switch can be the exit",
    "if (!attempt(text)) switch (other) { case 'a': return; default: throw 1; } store(text);",
    1,
  ],
  ["a parser is known under another name", "if (!parseIt(text)) return; store(text);", 1],
];
const paths = virtualProject({
  ...project.texts(),
  ...Object.fromEntries(
    PATHS.map(([title, body]) => [
      `${title}.ts`,
      `${PRELUDE} const parseIt = attempt; export function f(text: string, other: string) { ${body} }`,
    ]),
  ),
});

test.each(PATHS)("%s", (title, _, count) => {
  expect(paths.findings({ only }).filter(({ file }) => file === `${title}.ts`)).toHaveLength(count);
});

test("says what dropping loses", () => {
  const messages = project.findings({ only }).map(({ message }) => message);
  expect(messages[0]).toContain("The result of `toEmail` is dropped, so `text` keeps its raw type.");
  expect(messages[1]).toContain("a failure goes unnoticed");
});
