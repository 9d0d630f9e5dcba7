import { describe, expect, test } from "vitest";
import { markerMismatches, virtualProject } from "../harness.ts";

const only = ["prefer-parser"];

/** One function a line. */
const lines = (marker, source) =>
  source
    .trim()
    .split("\n")
    .map((line) => `${line.trim()} // ${marker}`)
    .join("\n");
const reported = (source) => lines("expect: prefer-parser", source);
const silent = (source) => lines("ok", source);

const PRELUDE = String.raw`
  import { existsSync, statSync } from "node:fs";
  import assert from "node:assert";
  import { isIP } from "node:net";
  import path from "node:path";
  import { z } from "zod";
  import * as v from "valibot";
  import { SKU_PATTERN, currentUser, isTaken, blocked } from "./shared";
  const EMAIL = /^[^@\s]+@[^@\s]+$/;
  const PLATE = new RegExp("^[A-Z]{2}\\d{4}$");
  const MAX = 20;
  const LIMITS = { min: 3, max: 20 } as const;
  const COUNTRIES = new Set(["de", "fr"]);
  const Order = z.object({ id: z.string() });
  const Pet = v.object({ name: v.string() });
  const owners = new Map([["a", 1]]);
  const seen = new Set(["a"]);
  seen.add("b");
  let mode = "x";
  declare const db: { has(key: string): boolean; find(key: string): Promise<string | undefined> };
  interface Signup { email: string; age: number }
  interface Point { x: number; y: number }
`;

const project = virtualProject({
  "shared.ts": String.raw`
    export const SKU_PATTERN = /^[A-Z]{3}-\d+$/;
    export let currentUser = "";
    export const blocked: string[] = [];
    const names = new Set<string>();
    export const isTaken = (name: string) => names.has(name);
  `,
  "validators.ts":
    PRELUDE +
    reported(String.raw`
      export function isValidEmail(email: string) { return EMAIL.test(email); }
      export const isEmail = (value: string) => value.includes("@");
      export const emailIsValid = function (value: string) { return value.match(EMAIL) !== null; };
      export function is_valid_name(name: string): boolean { return name.length <= MAX && name.length >= LIMITS.min; }
      export function isSku(text: string): boolean { return SKU_PATTERN.test(text); }
      export function isLicencePlate(text: string): boolean { return PLATE.test(text); }
      export function isOrderId(text: string): boolean { return /^ORD-\d+$/.test(text); }
      export function isHexColor(text: string): boolean { return /^#(?:[\da-f]{3}){1,2}$/i.test(text); }
      export function looksLikeUuid(text: string): boolean { return /^[\da-f-]{36}$/.test(text); }
      export function isWellFormedTag(text: string): boolean { return !text.includes(" "); }
      export function isJson(text: string): boolean { try { JSON.parse(text); return true; } catch { return false; } }
      export function isAbsoluteUrl(text: string): boolean { try { return Boolean(new URL(text)); } catch { return false; } }
      export function isHttpUrl(text: string) { try { return new URL(text).protocol === "https:"; } catch { return false; } }
      export function isParsableUrl(text: string) { return URL.canParse(text); }
      export function isValidDate(text: string) { return !Number.isNaN(Date.parse(text)); }
      export function isValidIp(text: string) { return isIP(text) !== 0; }
      export function isValidCountry(code: string) { return COUNTRIES.has(code); }
      export function isValidRole(role: string): boolean { return role === "admin" || role === "user"; }
      export function isValidFileName(name: string) { return path.basename(name) === name; }
      export function isStrongPassword(text: string) { return text.length > 11 && /\d/.test(text); }
      export function checkIban(text: string): boolean { return text.length > 14 && text.length < 35; }
      export function isInvalidSlug(text: string) { return /[^a-z-]/.test(text); }
      export function isValidNickname(name?: string) { return name && name.length < MAX; }
      export function isValidSecret(text: string, least = 8) { return text.length >= least; }
      export function isPercentage(value: number) { return value >= 0 && value <= 100; }
      export function isPositiveInteger(value: number) { return Number.isInteger(value) && value > 0; }
      export function isValidAmount(value: bigint) { return value > 0n; }
      export function areValidTags(tags: readonly string[]) { return tags.every((tag) => tag.length < MAX); }
      export function isValidRoute(points: Point[]) { return points.length > 1; }
      export function isNonEmptyString(value: unknown): value is string { return typeof value === "string" && value !== ""; }
      export function isUuid(value: unknown): value is string { return typeof value === "string" && /^[\da-f-]{36}$/.test(value); }
      export function assertPort(value: unknown): asserts value is number { if (typeof value !== "number" || value < 1) throw new Error(); }
      export function isValidPet(json: unknown) { return v.safeParse(Pet, json).success; }
      export function isValidPayload(json: any): boolean { return typeof json.id === "string" && typeof json.total === "number"; }
      export function isValidSettings(json: Record<string, unknown>) { return "theme" in json; }
      export function isValidPurchase(json: unknown) { try { Order.parse(json); return true; } catch { return false; } }
      export const assertAge = (age: number) => { if (age < 0 || age > 150) throw new RangeError("Age."); };
      export function assertHandle(text: string) { assert(text.length > 2); }
      export function checkQuantity(count: number): void { if (count <= 0) throw new Error("Count."); }
      export function requireNonBlank(text: string, label: string) { if (!text.trim()) throw new Error(label); }
      export function validateCallback(url: string): void { new URL(url); }
      export function validateLink(url: string): true { if (!url.startsWith("https:")) throw new Error(); return true; }
      export async function validateCoupon(code: string): Promise<void> { if (code.length !== 6) throw new Error(); }
      export function validateContact(name: string, email: string) { if (name.length > MAX || !EMAIL.test(email)) throw new Error(); }
      export function parseMailbox(text: string): string { const clean = text.trim(); if (!EMAIL.test(clean)) throw new Error(); return clean.toLowerCase(); }
      export function ensureNonEmpty<T>(items: T[]): T[] { if (items.length === 0) throw new Error(); return items; }
      export function checkPin(pin: string): string | null { if (/^\d{4}$/.test(pin)) return pin; return null; }
      export function validateBio(bio: string): string | null { return bio.length > MAX ? "Too long." : null; }
      export function validateCity(city: string): true | string { return city.length > 0 || "Required."; }
      export function validateStreet(street: string): Error | undefined { if (street === "") return new Error("Empty."); }
      export function getPasswordErrors(text: string) { const errors: string[] = []; if (text.length < 8) errors.push("Short."); return errors; }
      export function validateMotto(text: string) { return text.length < MAX ? { isValid: true } : { isValid: false, message: "Long." }; }
      export function validateSignup(form: Signup): string[] { return EMAIL.test(form.email) ? [] : ["Email."]; }
      export const rules = { isValidCode: (code: string) => code.length === 4 };
      export class Rules { private readonly pattern = /^\w+$/; isValidLogin(text: string) { return this.pattern.test(text); } }
      export class Limits { static MAX = 9; static validateSeats = (count: number) => count <= Limits.MAX; }
      export function isValidCaption(text: string) { if (text === "") console.warn("Empty."); return text.length < MAX; }
      function isValidUnused(text: string) { return text.length > 0; }
    `),
  "others.ts":
    PRELUDE +
    silent(String.raw`
      export const isValidUser = (name: string) => name === currentUser;
      export const isValidNewName = (name: string) => name.length > 2 && !isTaken(name);
      export const isValidSender = (name: string) => !blocked.includes(name);
      export const isValidKey = (key: string) => db.has(key);
      export const isValidEntry = (key: string) => seen.has(key);
      export const isValidOwner = (name: string) => owners.has(name);
      export const isValidMode = (text: string) => text === mode;
      export const isValidPath = (text: string) => text.length > 0 && existsSync(text);
      export function isValidFolder(text: string) { try { return statSync(text).isDirectory(); } catch { return false; } }
      export async function validateInvite(code: string) { if (code.length < 4 || !(await db.find(code))) throw new Error(); }
      export const isValidDeadline = (text: string) => new Date(text) > new Date();
      export const isValidApiKey = (key: string) => key === process.env.API_KEY;
      export const isValidOrigin = (url: string) => new URL(url).origin === location.origin;
      export const isValidRange = (start: number, end: number) => start < end;
      export const validateLength = (text: string, most: number) => text.length <= most;
      export const isValidSignature = (body: string, signature: string) => btoa(body) === signature;
      export const isValidPoint = (point: Point) => point.x > 0 && point.y > 0;
      export const isValidSize = (size: "s" | "m") => size.length === 1;
      export const isBlank = (text: string) => /^\s*$/.test(text);
      export const isDigit = (char: string) => /^\d$/.test(char);
      export const isTestFile = (name: string) => /^[\w/]+\.test\.ts$/.test(name);
      export const isHeading = (line: string) => /^#{1,6} .*$/.test(line);
      export const isCamelCase = (name: string) => /^[a-z][a-zA-Z]*$/.test(name);
      export const isLocalhost = (host: string) => /^(?:localhost|127\.0\.0\.1)$/.test(host);
      export const isPrivateIp = (ip: string) => /^10(?:\.\d{1,3}){3}$/.test(ip);
      export const isUrl = (text: string) => text.startsWith("http");
      export const isJson = (name: string) => name.endsWith(".json");
      export function isGithubUrl(text: string) { try { return new URL(text).hostname === "github.com"; } catch { return false; } }
      export function assertOneOrigin(points: Point[]) { if (points.filter(({ x }) => x === 0).length > 1) throw new Error(); }
      export function throwOnFailure(runs: Record<string, Point>) { if (Object.keys(runs).length > 0) throw new Error(); }
      export const isValidRing = (points: Point[]) => points.length > 3 && points[0].x === points[points.length - 1].x;
      export const isEven = (count: number) => count % 2 === 0;
      export const isAdult = (age: number) => age >= 18;
      export const isEmpty = (items: unknown[]) => items.length === 0;
      export const isLong = (text: string) => text.length > MAX;
      export const isValidationError = (code: string) => code.includes("VALID");
      export const isString = (value: unknown): value is string => typeof value === "string";
      export const isText = (value: unknown) => typeof value === "string";
      export function assertString(value: unknown): asserts value is string { if (typeof value !== "string") throw new Error(); }
      export function assertDefined<T>(value: T | undefined): asserts value is T { if (value === undefined) throw new Error(); }
      export function isValidSignup(json: any): json is Signup { return EMAIL.test(json.email); }
      export function validateOrder(json: unknown) { return Order.parse(json); }
      export function validateCount(text: string): number { if (!/^\d+$/.test(text)) throw new Error(); return Number(text); }
      export function ensureSlash(text: string) { return text.endsWith("/") ? text : text + "/"; }
      export function toValidName(text: string) { return text.length > MAX ? text.slice(0, MAX) : text; }
      export function validEmails(texts: string[]) { return texts.filter((text) => EMAIL.test(text)); }
      export function checkStrength(text: string) { return text.length > MAX ? "strong" : "weak"; }
      export function formatErrors(errors: string[]) { return errors.length > 0 ? errors.join() : undefined; }
      export function getErrorMessage(code: number) { return code > 499 ? "Server." : undefined; }
      export class Cache { private keys = new Set<string>(); isValidKey(key: string) { return this.keys.has(key); } }
      export class Window { constructor(private size: number) {} isValidIndex(index: number) { return index < this.size; } }
      export function within(most: number) { const isValidCount = (count: number) => count < most; return isValidCount; }
    `),
  "exempt.ts": String.raw`
    import { z } from "zod";
    type Check = (text: string) => boolean;
    declare function prompt(options: { validate: Check }): void;
    abstract class Field { abstract isValid(text: string): boolean }
    export type Slug = string & { readonly __brand: "Slug" };

    export const isValidTitle: Check = (text) => text.length > 0;
    export const isValidLabel = ((text: string) => text.length > 0) satisfies Check;
    export const checks: Record<string, Check> = { isValidTag: (text) => text.length > 0 };
    prompt({ validate: (text) => text.length > 0 });
    prompt({ validate(text) { return text.length > 0; } });
    const validate = (text: string) => text.length > 0;
    prompt({ validate });
    export class Name extends Field { isValid(text: string) { return text.length > 0; } }
    export const isValidShortSlug = (slug: Slug) => slug.length < 9;

    const hasValidLetters = (text: string) => /^[a-z-]+$/.test(text);
    const hasValidEnds = (text: string) => !text.endsWith("-");
    const passes = (text: string) => hasValidEnds(text);
    export const slug = (text: string) => (hasValidLetters(text) && passes(text) ? (text as Slug) : undefined);

    function isValidChecksum(text: string) { return text.length % 2 === 0; }
    export const Card = z.string().refine((text) => isValidChecksum(text)).brand<"Card">();

    export class Iban {
      private constructor(private readonly text: string) {}
      private static isValid(text: string) { return text.length > 14; }
      static of(text: string) { return Iban.isValid(text) ? new Iban(text) : undefined; }
    }

    function isValidLocalPart(text: string) { return text.length < 65; }
    export function isValidMailbox(text: string) { return isValidLocalPart(text.slice(0, 9)); } // expect: prefer-parser

    function isValidYear(year: number) { return year > 1900; } // expect: prefer-parser
    export function register(year: number) { if (isValidYear(year)) console.log(year); }
  `,
  "generated.ts": "// Code generated by protoc. DO NOT EDIT.\nexport const isValidId = (id: string) => id.length > 0;",
  "plain.js": "export const isValidId = (id) => id.length > 0;",
  "strict.ts": String.raw`
    const names = new Set<string>();
    export const mentionsTodo = (line: string) => /\bTODO\b/.test(line); // strict: prefer-parser
    export function isHidden(name: string): boolean { return name.startsWith("."); } // strict: prefer-parser
    export function escapeSql(text: string) { return text.replaceAll("'", "''"); } // strict: prefer-parser
    export const sanitizeComment = (text: string): string => text.replace(/<[^>]*>/g, ""); // strict: prefer-parser
    export const isKnown = (name: string) => names.has(name);
    export const same = (one: string, other: string) => one === other;
    export const unescapeHtml = (text: string) => text.replaceAll("&amp;", "&");
    export const shout = (text: string) => text.toUpperCase();
  `,
});

test("the cases compile", () => {
  expect(project.compileErrors()).toEqual([]);
});

test("tells validators from lookups, comparisons, classifiers and parsers", () => {
  expect(markerMismatches(project, { only })).toEqual([]);
});

test("strict adds every pure question about a string, and escapers", () => {
  const found = project.findings({ preset: "strict", only }).filter(({ file }) => file === "strict.ts");
  expect(found.map(({ text }) => text)).toEqual(["mentionsTodo", "isHidden", "escapeSql", "sanitizeComment"]);
});

describe("the message", () => {
  const messageOf = (name) => project.findings({ only }).find(({ text }) => text === name).message;

  test.each([
    ["isValidEmail", "returns a boolean", "`email is Email`"],
    ["is_valid_name", "returns a boolean", "`name is Name`"],
    ["isUuid", "narrows only to a primitive", "`value is Uuid`"],
    ["checkQuantity", "only throws", "`asserts count is Quantity`"],
    ["checkPin", "returns the type that it was given", "`Pin`"],
    ["getPasswordErrors", "returns only what is wrong", "`Password`"],
    ["validateMotto", "returns only a verdict", "`Motto`"],
    ["isValidDate", "returns a boolean", "`text is ValidDate`"],
  ])("for %s says what is forgotten and names the type", (name, problem, remedy) => {
    expect(messageOf(name)).toContain(problem);
    expect(messageOf(name)).toContain(remedy);
  });

  test("points to the parser of a type that is in reach", () => {
    const [finding] = virtualProject({
      "email.ts": `export type Email = string & { __brand: "Email" };
        export function parseEmail(text: string) { if (!text) throw new Error(); return text as Email; }`,
      "form.ts": `import "./email"; export const isValidEmail = (text: string) => text.includes("@");`,
    }).findings({ only });
    expect(finding.message).toContain("`Email` exists in `email.ts`: call `parseEmail` instead");
    expect(finding.suggestions).toEqual([]);
  });
});

test("half-typed code is no fault", () => {
  const broken = virtualProject({
    "a.ts":
      "export function isValidA(text: ) { return text.length > ; }\nexport const isValidB = (b: string) => /^(a$/.test(b",
    "b.ts":
      "export function validateC(c: string): asserts c is { if (c.length) throw }\nclass A extends { isValidD(d: string) { return d.length > 1",
  });
  expect(() => broken.findings({ preset: "strict", only: ["validators"] })).not.toThrow();
});
