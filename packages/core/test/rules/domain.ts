/** Owners with a parser of each shape, for the rules about their callers. */
export const DOMAIN = {
  "domain.ts": String.raw`
    import { z } from "zod";
    export type Email = string & { readonly __brand: "Email" };
    export type WorkEmail = Email & { readonly __work: "WorkEmail" };
    export type Slug = string & { readonly __brand: "Slug" };
    export type UserId = string & { readonly __brand: "UserId" };
    export type Millis = number & { readonly __brand: "Millis" };
    export type Result<T> = { kind: "ok"; value: T } | { kind: "error"; reason: string };

    export function isEmail(text: unknown): text is Email { return typeof text === "string" && text.includes("@"); }
    export function assertEmail(text: string): asserts text is Email { if (!isEmail(text)) throw new Error(); }
    export function toEmail(text: string): Email { assertEmail(text); return text; }
    export const tryEmail = (text: string): Email | undefined => (isEmail(text) ? text : undefined);
    export const parseEmail = (text: string): Result<Email> => isEmail(text) ? { kind: "ok", value: text } : { kind: "error", reason: "" };
    export function toWorkEmail(text: string): WorkEmail { if (!text.endsWith(".com")) throw new Error(); return text as WorkEmail; }
    export function isShortEmail(text: string): text is Email { return isEmail(text) && text.length < 9; }
    export const toSlug = (title: string) => title.replace(/\W/g, "-") as Slug;
    export const parentOf = (child: string) => child.slice(0, -1) as Slug;
    export function saveUser(name: string): UserId { if (!name) throw new Error(); return fetch(name).toString() as UserId; }
    export function parseMillis(text: string): Millis { if (!text) throw new Error(); return Number(text) as Millis; }
    export const Sku = z.string().min(3).brand<"Sku">();
    export type Sku = z.infer<typeof Sku>;
    export class Iban {
      private constructor(private readonly text: string) {}
      static parse(text: string) { if (text.length < 15) throw new Error(); return new Iban(text); }
    }
  `,
};
