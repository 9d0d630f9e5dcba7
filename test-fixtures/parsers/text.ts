import { between, ensure, fail, LIMITS, ok, ParseError, RESERVED, type Brand, type Result } from "./shared";

export type Email = Brand<string, "Email">;
const EMAIL = /^[^@\s]+@[^@\s]+\.[^@\s]+$/;
export function parseEmail(text: string): Email {
  const lower = text.trim().toLowerCase();
  if (lower.length > 30 || !EMAIL.test(lower)) throw new ParseError(text);
  return lower as Email;
}

export type Slug = Brand<string, "Slug">;
export const parseSlug = (text: string) => (/^[a-z\d]+(?:-[a-z\d]+)*$/.test(text) ? (text as Slug) : undefined);

export type Username = Brand<string, "Username">;
export function parseUsername(text: string): Result<Username> {
  const { min, max } = LIMITS.name;
  if (!between(min, max)(text.length)) return fail("length");
  if (RESERVED.includes(text.toLowerCase())) return fail("reserved");
  return [...text].every((character) => /\w/.test(character)) ? ok(text as Username) : fail("characters");
}

export type Card = Brand<string, "Card">;
export function parseCard(text: string): Card | null {
  const digits = text.replace(/[ -]/g, "");
  if (!/^\d{12,19}$/.test(digits)) return null;
  let sum = 0;
  for (let index = digits.length - 1, isDoubled = false; index >= 0; index--, isDoubled = !isDoubled) {
    let digit = digits.charCodeAt(index) - 48;
    if (isDoubled && (digit *= 2) > 9) digit -= 9;
    sum += digit;
  }
  return sum % 10 === 0 ? (digits as Card) : null;
}

export type Iban = Brand<string, "Iban">;
export function assertIban(text: string): asserts text is Iban {
  ensure(/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(text), "shape");
  const moved = text.slice(4) + text.substring(0, 4);
  const digits = moved.replace(/[A-Z]/g, (letter) => String(letter.charCodeAt(0) - 55));
  ensure(BigInt(digits) % 97n === 1n, "checksum");
}

export type Isbn = Brand<string, "Isbn">;
export function isIsbn(value: unknown): value is Isbn {
  if (typeof value !== "string" || value.length !== 13) return false;
  const total = Array.from(value, Number).reduce((sum, digit, index) => sum + digit * (index % 2 ? 3 : 1), 0);
  return total % 10 === 0;
}

export type Ipv4 = Brand<string, "Ipv4">;
export const isIpv4 = (text: string): text is Ipv4 => {
  const parts = text.split(".");
  return parts.length === 4 && parts.every((part) => String(Number(part)) === part && +part >= 0 && +part <= 255);
};

export type Version = Brand<string, "Version">;
export function parseVersion(text: string): { success: true; data: Version } | { success: false; issues: string[] } {
  const groups = /^v?(?<major>\d+)\.(?<minor>\d+)(?:\.(?<patch>\d+))?$/.exec(text)?.groups;
  if (!groups) return { success: false, issues: ["shape"] };
  const { major, minor, patch = "0" } = groups;
  return { success: true, data: [major, minor, patch].map((part) => parseInt(part, 10)).join(".") as Version };
}

export type HttpsUrl = Brand<string, "HttpsUrl">;
export function parseHttpsUrl(text: string): HttpsUrl | undefined {
  try {
    const url = new URL(text);
    return url.protocol === "https:" && !url.username ? (url.href as HttpsUrl) : undefined;
  } catch {
    return undefined;
  }
}

export type Day = Brand<string, "Day">;
export function parseDay(text: string): Day {
  const match = text.match(/^(\d{4})-(\d\d)-(\d\d)$/);
  if (match === null) throw new SyntaxError(text);
  const [, year, month, day] = match.map(Number);
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.toISOString().slice(0, 10) !== text) throw new RangeError(text);
  return text as Day;
}

export type Color = Brand<string, "Color">;
export const Color = {
  is: (text: string) => /^#(?:[\da-f]{3}){1,2}$/i.test(text),
  parse(text: string): Color | Error {
    if (!this.is(text)) return new Error("Not a color.");
    const digits = text.slice(1).toUpperCase();
    return `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}` as Color;
  },
};

export type Currency = Brand<string, "Currency">;
const CURRENCIES = new Set(["EUR", "USD", "JPY"]);
export class Currencies {
  private static readonly ALIASES = new Map([["€", "EUR"]]);

  static parse(text: string): Currency {
    const code = Currencies.ALIASES.get(text) ?? text.toUpperCase();
    if (!CURRENCIES.has(code)) throw new TypeError(`No such currency: ${text}`);
    return code as Currency;
  }
}

export type Password = Brand<string, "Password">;
export function parsePassword(text: string): { value?: Password; error?: string } {
  const problems: string[] = [];
  for (const rule of [/[a-z]/, /[A-Z]/, /\d/]) if (!rule.test(text)) problems.push(rule.source);
  if (/(.)\1\1/.test(text) || text.length < 6) problems.push("weak");
  return problems.length > 0 ? { error: problems.join(", ") } : { value: text as Password };
}

export type RelativePath = Brand<string, "RelativePath">;
export namespace RelativePath {
  export function from(text: string): RelativePath | "absolute" | "escapes" {
    if (text.startsWith("/")) return "absolute";
    const kept: string[] = [];
    for (const segment of text.split(/[\\/]+/)) {
      switch (segment) {
        case "":
        case ".":
          continue;
        case "..":
          if (kept.pop() === undefined) return "escapes";
          break;
        default:
          kept.push(segment);
      }
    }
    return `./${kept.join("/")}` as RelativePath;
  }
}

export type Balanced = Brand<string, "Balanced">;
function closes(text: string, open: number): boolean {
  if (text === "" || open < 0) return open === 0;
  return closes(text.slice(1), open + (text[0] === "(" ? 1 : text.at(0) === ")" ? -1 : 0));
}
export const isBalanced = (text: string): text is Balanced => closes(text, 0);

export type JsonList = Brand<string, "JsonList">;
export function isJsonList(text: string): text is JsonList {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
  }
  return Array.isArray(parsed);
}

export type Title = Brand<string, "Title">;
export function parseTitle(text: string): Title | undefined {
  const title = text.normalize("NFC").replaceAll(/\s+/g, " ").trim();
  return /^\p{Lu}[\p{L} ]*(?<! )$/u.test(title) ? (title as Title) : undefined;
}

export type Postcode = Brand<string, "Postcode">;
const patterned =
  <T extends string>(pattern: RegExp) =>
  (text: string): T => {
    if (!pattern.test(text)) throw new Error("No match.");
    return text as T;
  };
export const parsePostcode = patterned<Postcode>(new RegExp(`^\\d{${5}}(-\\d{4})?$`));

// Outside the subset.
export type Locale = Brand<string, "Locale">;
export const parseLocale = (text: string) => Intl.getCanonicalLocales(text)[0] as Locale;

export type Tweet = Brand<string, "Tweet">;
export const isTweet = (text: string): text is Tweet => text !== "" && Buffer.byteLength(text) <= 12;
