import { expect, test } from "vitest";
import { markerMismatches, virtualProject } from "../harness.ts";

const only = ["no-validation-flag"];

const project = virtualProject({
  "flags.ts": `
    import { z } from "zod";
    import * as v from "valibot";
    import { type } from "arktype";
    export interface Post { id: string; body: string; hasBeenSanitized: boolean } // expect: no-validation-flag
    export interface Row { readonly title: string; readonly is_sanitised: boolean | null } // expect: no-validation-flag
    export interface Bio { bio: string; bioEscaped: boolean } // expect: no-validation-flag
    export interface Cell { content: string; isHtmlEscaped?: boolean } // expect: no-validation-flag
    export interface Fragment { html: string; trusted: boolean } // expect: no-validation-flag
    export interface Link { url: string; isValidUrl: boolean } // expect: no-validation-flag
    export interface Call { phoneNumber: string; phoneValidated: boolean } // expect: no-validation-flag
    export interface Mailbox { email: string; isValid: boolean } // expect: no-validation-flag
    export interface Envelope<T> { payload: T; validated: boolean } // expect: no-validation-flag
    export interface Upload { input: string; size: number; wasChecked?: boolean } // expect: no-validation-flag
    export interface Markdown { value: string; isTrusted?: boolean } // expect: no-validation-flag
    export interface Header { raw: string; line: number; isParsed: boolean } // expect: no-validation-flag
    export interface ViewProps { html: string; isSanitized: boolean; onClose(): void } // expect: no-validation-flag
    export type Lines = Readonly<{ text: string[]; escaped: boolean }>; // expect: no-validation-flag
    export class Query { constructor(readonly sql: string, private isSafe = false) {} } // expect: no-validation-flag
    export class Note { #text = ""; #sanitized = false; } // expect: no-validation-flag
    export const A = v.object({ html: v.pipe(v.string(), v.trim()), sanitized: v.optional(v.boolean()) }); // expect: no-validation-flag
    export const B = z.strictObject({ email: z.email(), emailValidated: z.boolean().default(false) }); // expect: no-validation-flag
    export const C = type({ text: "string", isEscaped: "boolean" }); // expect: no-validation-flag
    export const write = (text: string, isSanitized = false) => [text, isSanitized]; // expect: no-validation-flag
    export function show(html: string, options: { preEscaped?: boolean }) {} // expect: no-validation-flag
    export function put(html: string, { escaped = false } = {}) {} // expect: no-validation-flag
    export interface Store { save(email: string, validated: boolean): void } // expect: no-validation-flag
    export type Writer = (markup: string, safe: boolean) => void; // expect: no-validation-flag
  `,
  "innocent.ts": `
    import { z } from "zod";
    type Html = string & { __brand: "Html" };
    declare function use(value: object): void;
    export interface User { email: string; isVerified: boolean; phone: string; phoneVerified: boolean }
    export interface Box { value: string; checked: boolean; isChecked: boolean }
    export interface Field { value: string; valid: boolean; touched: boolean }
    export interface Verdict { value: string; valid: boolean; errors: string[] }
    export interface CheckResult { input: string; isValid: boolean }
    export interface Session { token: string; tokenValid: boolean; isValid: boolean; userId: string }
    export interface Device { name: string; trusted: boolean; isSafe: boolean }
    export interface Prisoner { name: string; escaped: boolean }
    export interface Lexer { source: string; position: number; escaped: boolean }
    export interface Options { html: string; allowUnescaped: boolean; skipValidation: boolean; shouldSanitize: boolean }
    export interface Typed { html: Html; isSanitized: boolean }
    export interface Both { html: string; sanitized: string }
    export interface Invoice { id: string; amount: number; validated: boolean; validatedBy: string }
    export interface Review { content: string; isValidated: boolean; validatedAt: Date }
    export class Draft { text = ""; get isValid(): boolean { return this.text !== ""; } }
    export const Account = z.object({ email: z.string(), emailVerified: z.boolean() });
    export const setValid = (name: string, isValid: boolean) => use({ text: name, isSanitized: isValid });
  `,
});

test("the cases compile", () => {
  expect(project.compileErrors()).toEqual([]);
});

test("tells flags on raw data from options, results, form state and facts of the domain", () => {
  expect(markerMismatches(project, { only })).toEqual([]);
});

test("reports a flag once, and names the two types that it stands for", () => {
  const findings = project.findings({ only });
  expect(new Set(findings.map(({ line }) => line)).size).toBe(findings.length);
  expect(findings.find(({ text }) => text === "bioEscaped").message).toContain("`RawBio` and `EscapedBio`");
});
