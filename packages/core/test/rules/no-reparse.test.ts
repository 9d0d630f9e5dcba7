import { expect, test } from "vitest";
import { markerMismatches, virtualProject } from "../harness.ts";
import { DOMAIN } from "./domain.ts";

const only = ["no-reparse"];

const project = virtualProject({
  ...DOMAIN,
  "more.ts": `
    export type RowId = string & { readonly __brand: "RowId" };
    export function parseRowId(text: string) { if (!text) throw new Error(); return text as RowId; }
    /** @unchecked */
    export const unsafeRowId = (text: string) => text as RowId;
    /** @safeFor html */
    export type Html = string & { readonly __brand: "Html" };
    export const escapeText = (text: string) => text.replaceAll("<", "&lt;") as Html;
    export const bold = (text: string) => \`<b>\${text}</b>\` as Html;
    /** @safeFor html sql url */
    export type Code = string & { readonly __brand: "Code" };
    export const isValidEmail = (text: string) => text.includes("@");
  `,
  "use.ts": `
    import escape from "escape-html";
    import * as v from "valibot";
    import { assertEmail, isEmail, isShortEmail, parentOf, parseEmail, Sku, toEmail, toSlug, toWorkEmail } from "./domain";
    import type { Email, Slug, WorkEmail } from "./domain";
    import { bold, escapeText, isValidEmail, parseRowId, type Code, type Html, type RowId } from "./more";
    const Ean = v.pipe(v.string(), v.brand("Ean"));
    const LongSku = Sku.refine((text) => text.length > 9);

    export function parsing(user: { email: Email }, work: WorkEmail, sku: Sku, slug: Slug, id: RowId, text: string, maybe?: Email) {
      parseEmail(user.email); // expect: no-reparse
      assertEmail(user.email); // expect: no-reparse
      isValidEmail(user.email); // expect: no-reparse
      toEmail(work); // expect: no-reparse
      toEmail(toEmail(text)); // expect: no-reparse
      toSlug(slug); // expect: no-reparse
      Sku.safeParse(sku); // expect: no-reparse
      v.parse(Ean, v.parse(Ean, text)); // expect: no-reparse
      if (isEmail(text)) toEmail(text); // expect: no-reparse
      parseRowId(id); // strict: no-reparse
      toWorkEmail(user.email);
      isShortEmail(user.email);
      isEmail(maybe);
      isEmail(text as Email);
      toEmail(slug);
      parentOf(slug);
      LongSku.parse(sku);
    }

    export const isContact = (value: { email: Email }): value is { email: Email; id: 1 } => isEmail(value.email);
    export const encode = (putativeEmail: Email) => toEmail(putativeEmail);

    export function escaping(text: string, html: Html, code: Code) {
      escapeText(html); // expect: no-reparse
      escape(html); // expect: no-reparse
      escape(escape(text)); // expect: no-reparse
      const once = escape(text);
      escape(once); // expect: no-reparse
      escape(text);
      escape(code);
      bold(html);
      encodeURIComponent(html);
      encodeURIComponent(encodeURIComponent(text));
    }
  `,
});

test("the cases compile", () => {
  expect(project.compileErrors()).toEqual([]);
});

test.each(["recommended", "strict"])("%s reports a value that is parsed, checked or escaped again", (preset) => {
  expect(markerMismatches(project, { preset, only })).toEqual([]);
});

test("tells checking from escaping", () => {
  const messageOf = (text) => project.findings({ only }).find((finding) => finding.text === text).message;
  expect(messageOf("toEmail(work)")).toBe(
    "`work` has the type `Email` already, and `toEmail` checks it again. Use it as it is.",
  );
  expect(messageOf("escape(once)")).toContain("escapes it a second time");
});

test("a dropped result is not reported twice", () => {
  const found = project.findings({ only: ["use-parsed-value"] });
  expect(found.map(({ text }) => text)).not.toContain("parseEmail(user.email)");
});
