import { describe, expect, test } from "vitest";
import { applyEdits, virtualProject } from "./harness.ts";

const brand = (name: string, base = "string"): string =>
  `export type ${name} = ${base} & { readonly __brand: "${name}" };\n`;
const FAIL = `throw new RangeError("No.")`;

/** An owner's text, the code that forges its type, and how the advice ends. */
type Case = readonly [title: string, owner: string, use: string, advice: string, edit?: string];

const cast = (type: string, to: string): string => `export function f(value: ${type}) { return value as o.${to}; }`;
const NONE = (what: string): string => `No parser there takes ${what} as it is, so export one and call it instead`;
const LABEL = ", or tag the type `@parsedIn anywhere` if it is a mere label.";

const CASES: readonly Case[] = [
  [
    "the function that makes a parser from its settings",
    `${brand("Remark")}export const remarkOfAtMost = (longest: number) => (text: string) => {
      if (text.length > longest) ${FAIL};
      return text as Remark;
    };`,
    cast("string", "Remark"),
    "Parse it with what `remarkOfAtMost` returns instead.",
  ],
  [
    "a constructor with a conditional result, and not the converter in its namespace",
    `export type Grams = (number & { readonly __brand: "Grams" }) | 0;
    export namespace Weights { export const parseMilligrams = (n: number) => Grams(n / 1000); }
    export function Grams<T extends undefined | number | string>(source: T): T extends undefined ? Grams | undefined : Grams {
      const value = Number(source ?? 0);
      if (Number.isNaN(value)) ${FAIL};
      return value as Grams;
    }`,
    cast("number", "Grams"),
    "Call `Grams` instead.",
    "o.Grams(value)",
  ],
  [
    "none, where the parsers take text or a value that is parsed already",
    `export type Soak = (number & { readonly __brand: "Soak" }) | 0;
    export function Soak<T extends Soak | string>(source: T): Soak { return typeof source === "string" ? Soak.parse(source) : source; }
    export namespace Soak {
      export function parse(text: string) {
        const minutes = /^(\\d+) min$/.exec(text)?.[1];
        if (minutes === undefined) ${FAIL};
        return Number(minutes) as Soak;
      }
    }`,
    cast("number", "Soak"),
    `${NONE("a number")}.`,
  ],
  [
    "a function by the branch that the value takes",
    `${brand("Instant", "number")}export function toInstant(source: number | string | Date): Instant {
      if (typeof source === "string") source = Date.parse(source);
      else if (source instanceof Date) source = source.getTime() / 1000;
      if (Number.isNaN(source)) ${FAIL};
      return source as Instant;
    }`,
    cast("number", "Instant"),
    "Call `toInstant` instead.",
    "o.toInstant(value)",
  ],
  [
    "none, where a function takes anything but throws on this primitive",
    `${brand("Port", "number")}export function parsePort(input: unknown): Port {
      if (typeof input !== "string") ${FAIL};
      return Number(input) as Port;
    }`,
    cast("number", "Port"),
    `${NONE("a number")}.`,
  ],
  [
    "none, where each function scales, in whichever way",
    `${brand("Ms", "number")}const scale = (n: number, by: number) => n * by;
    const unit = (size: number) => (n: number) => (n * size) as Ms;
    export const toMs = (seconds: number) => scale(seconds, 1000) as Ms;
    export function asMs(n: number) { n *= 60; return n as Ms; }
    export const Seconds = unit(1000);
    export const startOfDay = (n: number) => (n - (n % 86_400_000)) as Ms;`,
    cast("number", "Ms"),
    NONE("a number") + LABEL,
  ],
  [
    "the unit whose factor is one",
    `${brand("Span", "number")}const unit = (size: number) => (n: number) => (n * size) as Span;
    export const Seconds = unit(1000);
    export const Millis = unit(1);`,
    cast("number", "Span"),
    "Call `Millis` instead.",
    "o.Millis(value)",
  ],
  [
    "none, where values are generated, hashed or looked up",
    `import { createHash, randomBytes } from "node:crypto";
    ${brand("Token")}const known = new Map<string, Token>();
    export const createToken = (prefix: string) => \`\${prefix}_\${randomBytes(8).toString("hex")}\` as Token;
    export const toToken = (text: string) => createHash("sha256").update(text).digest("hex") as Token;
    export const makeToken = (_hint: string) => crypto.randomUUID() as Token;
    export const tokenOf = (name: string) => known.get(name)!;`,
    cast("string", "Token"),
    NONE("a string") + LABEL,
  ],
  [
    "a guard, and not a function that stores the value",
    `${brand("Key")}const keys: string[] = [];
    export function register(text: string): Key { if (!text) ${FAIL}; keys.push(text); return text as Key; }
    export const looksRight = (text: string): text is Key => text.length === 8;`,
    cast("string", "Key"),
    "Check it with `looksRight` instead.",
    "!o.looksRight(value)",
  ],
  [
    "the function that checks, before the one that does not and the one that tidies",
    `${brand("Tag")}export const toTag = (text: string) => text as Tag;
    export function parseTag(text: string) { return accept(text.trim()); }
    export function accept(text: string) { if (!text) ${FAIL}; return text as Tag; }`,
    cast("string", "Tag"),
    "Call `accept` instead.",
    "o.accept(value)",
  ],
  [
    "a generic function, and not the one that repairs or the one that takes a date",
    `/** @nominal */ export type Day = \`\${string}-\${string}-\${string}\`;
    export const parseDay = (text: string): Day => checked(new Date(text).toISOString().slice(0, 10));
    export const dayOf = (date: Date): Day => checked(date.toISOString().slice(0, 10));
    export function checked<T>(value: T): T & Day { if (typeof value !== "string" || value.length !== 10) ${FAIL}; return value as T & Day; }`,
    cast("string", "Day"),
    "Call `checked` instead.",
    "o.checked(value)",
  ],
  [
    "by the overload that the value selects",
    `/** @nominal */ export type Glaze = \`\${string}/\${string}\`;
    export function parseGlaze(text: Glaze): Glaze;
    export function parseGlaze(text: string): string;
    export function parseGlaze(text: string): string { return text; }
    export const isGlaze = <T,>(value: T): value is T & Glaze => typeof value === "string" && value.includes("/");`,
    cast("string", "Glaze"),
    "Check it with `isGlaze` instead.",
    "!o.isGlaze(value)",
  ],
  ...(
    [
      ["Urn", "Check it with `isUrn` instead.", "!o.isUrn(value)"],
      [`Urn<"isbn">`, "Call `asIsbn` instead.", "o.asIsbn(value)"],
      [`Urn<"uuid">`, "No parser there gives this narrower type, so export one and call it instead."],
    ] as const
  ).map(([wanted, advice, edit]): Case => [
    `only what gives ${wanted}, neither wider nor narrower`,
    `/** @nominal */ export type Urn<S extends string = string> = \`urn:\${S}:\${string}\`;
      export function asIsbn(text: string) { if (!text.startsWith("urn:isbn:")) ${FAIL}; return text as Urn<"isbn">; }
      export const isUrn = (text: string): text is Urn => text.startsWith("urn:");`,
    cast("string", wanted),
    advice,
    edit,
  ]),
  [
    "a function of one parameter before one of two",
    `${brand("Level", "number")}export function parseLevel(n: number, most: number) { if (n > most) ${FAIL}; return n as Level; }
    export const isLevel = (n: number): n is Level => n < 9;`,
    cast("number", "Level"),
    "Check it with `isLevel` instead.",
    "!o.isLevel(value)",
  ],
  [
    "a parser whose failures quote the input",
    `${brand("Zip")}const bad = (error: string) => ({ ok: false as const, error });
    export const readZip = (text: string) => (text.length === 5 ? { ok: true as const, value: text as Zip } : bad(\`Bad: \${text}\`));`,
    cast("string", "Zip"),
    "Call `readZip` instead.",
    "o.readZip(value)",
  ],
  [
    "a schema by its input type and its steps",
    `import { z } from "zod";
    export const Cents = z.number().int().brand<"Cents">();
    export type Cents = z.infer<typeof Cents>;
    export const parseCents = (dollars: number) => Dollars.parse(dollars);
    export const CentsSchema = z.string().transform(Number).pipe(Cents);
    export const Dollars = z.number().transform((n) => n * 100).pipe(Cents);`,
    cast("number", "Cents"),
    "Parse it with `Cents` instead.",
    "o.Cents.parse(value)",
  ],
  [
    "a method of a frozen object",
    `${brand("Sku")}export const Sku = Object.freeze({
      fromName: (name: string) => \`SKU-\${name}\` as Sku,
      parse(text: string) { if (!text) ${FAIL}; return text as Sku; },
    });`,
    cast("string", "Sku"),
    "Call `Sku.parse` instead.",
    "o.Sku.parse(value)",
  ],
  [
    "the escaper of a type of safe text",
    `${brand("Html")}export const raw = (text: string) => text as Html;
    export const escapeHtml = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;") as Html;`,
    cast("string", "Html"),
    "Call `escapeHtml` instead.",
    "o.escapeHtml(value)",
  ],
  [
    "the only constructor, where a second pass changes nothing",
    `${brand("Volume", "number")}export const bounded = (n: number) => Math.min(Math.max(n, 0), 11) as Volume;`,
    cast("number", "Volume"),
    "Call `bounded` instead.",
    "o.bounded(value)",
  ],
  [
    "the step that comes first, for a value that may be missing",
    `${brand("Name")}export function parseName(text: string) { if (!text) ${FAIL}; return text as Name; }`,
    cast("string | undefined", "Name"),
    "Call `parseName` instead. It takes a string, so make sure of that first.",
  ],
  [
    "by the base type, for a brand that lies deep in an object",
    `${brand("Age", "number")}export function parseAge(text: string) { if (!text) ${FAIL}; return Number(text) as Age; }
    export const isAge = (n: number): n is Age => n >= 0;`,
    `export const f = (value: unknown) => value as { age: o.Age };`,
    "Check it with `isAge` where the data comes in.",
  ],
  [
    "the parser that is there, but not exported",
    `${brand("Code")}function checkCode(text: string) { if (!text) ${FAIL}; return text as Code; }
    export const codeFor = (n: number) => checkCode(\`C\${n}\`);`,
    cast("string", "Code"),
    "Export `checkCode` from there and use it instead.",
  ],
  [
    "two parsers, where the second takes what the first gives",
    `${brand("Mail")}export type WorkMail = Mail & { readonly __work: true };
    export function parseMail(text: string) { if (!text) ${FAIL}; return text as Mail; }
    export function parseWorkMail(mail: Mail) { if (!mail.endsWith(".com")) ${FAIL}; return mail as WorkMail; }`,
    cast("string", "WorkMail"),
    "Parse it with `parseMail` and then with `parseWorkMail` instead.",
  ],
  [
    "a parser that puts the pieces together again, and not one that keeps a piece",
    `${brand("Host")}export function parseHost(mail: string) { const [, host] = mail.split("@"); return host ? (host as Host) : null; }
    export function validateHost(text: string) {
      const [name, zone] = text.split(".");
      return name && zone ? (\`\${name}.\${zone}\` as Host) : null;
    }`,
    cast("string", "Host"),
    "Call `validateHost` instead.",
    "o.validateHost(value)",
  ],
  [
    "a search for the same value, and not a lookup by another",
    `${brand("Coin")}const COINS = ["EUR"] as Coin[];
    export const toCoin = (country: string) => ({ de: COINS[0] })[country];
    export const known = (text: string) => COINS.find((coin) => coin === text);`,
    cast("string", "Coin"),
    "Call `known` instead.",
    "o.known(value)",
  ],
  [
    "none, where a function encodes or asks unseen code for a new value",
    `${brand("Blob64")}declare function insert(name: string): { id: string };
    export const encodeBlob64 = (text: string) => btoa(text) as Blob64;
    export const createBlob64 = (name: string) => insert(name).id as Blob64;`,
    cast("string", "Blob64"),
    `${NONE("a string")}.`,
  ],
  [
    "a parser that is generic in the tag",
    `export type Id<T extends string> = string & { readonly __id: T };
    export type CrateId = Id<"Crate">;
    export function toId<T extends string>(text: string): Id<T> { if (!text) ${FAIL}; return text as Id<T>; }`,
    cast("string", "CrateId"),
    "Call `toId` instead.",
  ],
  [
    "a parser that returns a pair",
    `${brand("Plate")}export const read = (text: string): [Plate, null] | [null, Error] => (text ? [text as Plate, null] : [null, new Error()]);`,
    cast("string", "Plate"),
    "Call `read` instead.",
  ],
  [
    "the prism of a newtype",
    `import { prism, type Newtype } from "newtype-ts";
    export interface Isbn extends Newtype<{ readonly Isbn: unique symbol }, string> {}
    export const isbn = prism<Isbn>((text) => text.length === 13);`,
    `export const f = (value: string) => value as unknown as o.Isbn;`,
    "Call `isbn.getOption` instead.",
    "o.isbn.getOption(value)",
  ],
  [
    "no guard that vouches for one of two types",
    `${brand("Fax")}${brand("Pager")}export const isFax = (text: string): text is Fax | Pager => text !== "";`,
    cast("string", "Fax"),
    `${NONE("a string")}.`,
  ],
  [
    "the parser of the very type that lies deep in an object",
    `${brand("Whole", "number")}export type Even = Whole & { readonly __even: true };
    export const isWhole = (n: number): n is Whole => Number.isInteger(n);
    export const isEven = (n: number): n is Even => n % 2 === 0;`,
    `export const f = (text: string): { sizes: o.Even[] } => JSON.parse(text);`,
    "Check it with `isEven` where the data comes in.",
  ],
  [
    "the builder of an object",
    `export class Money {
      private constructor(private readonly cents: number, readonly currency: string) {}
      static fromDollars(n: number, currency: string) { return new Money(n * 100, currency); }
      static of(cents: number, currency: string) { return new Money(cents, currency); }
    }`,
    `export const f = (value: { cents: number }) => value as unknown as o.Money;`,
    "Build it with `Money.of` instead.",
  ],
];

const SIBLINGS = {
  "lot/lot.ts": `/** @nominal */ export type Lot<Clay extends string = string> = \`lot:\${Clay}:\${string}\`;
    export const isLot = (value: unknown): value is Lot => typeof value === "string" && /^lot:[a-z]+:\\w+$/.test(value);`,
  "lot/clays/porcelain.ts": `import type { Lot } from "../lot";
    export const isPorcelainLot = (text: string): text is Lot<"porcelain"> => /^lot:porcelain:\\d{6}$/.test(text);`,
  "lot/stone.ts": `import type { Lot } from "./lot";
    export function toStone(text: string) { if (!text.startsWith("lot:stone:")) ${FAIL}; return text as Lot<"stone">; }`,
  "lot/use.ts": `import type { Lot } from "./lot";
    export const f = (text: string) => text as Lot<"porcelain">;`,
  "lot/handler.ts": `import type { Lot } from "./lot";
    export function handle(text: string, isOpen: boolean) { if (!isOpen) ${FAIL}; console.log(text as Lot); }`,
  "ids/types/ids.ts": brand("ShelfId") + brand("Font") + brand("BinId"),
  "ids/bin.ts": `import type { BinId } from "./types/ids";
    export const toBinId = (text: string) => text as BinId;`,
  "ids/guards.ts": `import type { ShelfId } from "./types/ids";
    export function assertShelfId(text: string): asserts text is ShelfId { if (text.length !== 4) ${FAIL}; }`,
  "ids/font.ts": `import type { Font } from "./types/ids";
    export const getFont = (size: number, family: string) => \`\${size}px \${family}\` as Font;`,
  "node_modules/kiln/index.d.ts": brand("Cone"),
  "cone.ts": `import type { Cone } from "kiln";
    export const isCone = (text: string): text is Cone => /^\\d+$/.test(text);`,
};

const files = Object.fromEntries(
  CASES.flatMap(([, owner, use], index) => [
    [`${index}/owner.ts`, owner],
    [`${index}/use.ts`, `import * as o from "./owner";\n${use}`],
  ]),
);
const project = virtualProject({ ...files, ...SIBLINGS });
const findings = project.findings({ only: ["no-forged-nominal"] });
const findingsIn = (name: string) => findings.filter(({ file }) => file === name);
const adviceIn = (name: string): string[] =>
  findingsIn(name).map(({ message }) => message.replace(/^.*? may construct `\w+`\. /, ""));

test("the cases compile, and so does each with its suggestion, which leaves no finding", () => {
  expect(project.compileErrors()).toEqual([]);
  const edited = Object.entries(files).map(([name, text]) => [
    name,
    applyEdits(text, findingsIn(name)[0]?.suggestions[0]?.edits ?? []),
  ]);
  const after = virtualProject(Object.fromEntries(edited));
  expect(after.compileErrors()).toEqual([]);
  const left = after.findings({ only: ["no-forged-nominal"] }).map(({ file }) => file);
  expect(left).toEqual(CASES.flatMap(([, , , , edit], index) => (edit ? [] : `${index}/use.ts`)));
});

describe("the message and the edit name", () => {
  test.each(CASES.map((each, index) => [each[0], each, `${index}/use.ts`] as const))("%s", (_, each, name) => {
    const [, , , advice, edit] = each;
    expect(adviceIn(name)).toEqual([advice]);
    const edited = findingsIn(name)[0].suggestions.map(({ edits }) => applyEdits(files[name], edits));
    expect(edited).toEqual(edit ? [expect.stringContaining(edit)] : []);
  });
});

test("a constant is sent to a codec whose encoded type has the brand too", () => {
  const [{ message }] = virtualProject({
    "word.ts": `import type * as t from "io-ts";
      ${brand("Word")}export declare const wordCodec: t.Type<Word, Word, unknown>;`,
    "use.ts": `import type { Word } from "./word"; export const word = "one" as Word;`,
  }).findings({ only: ["no-forged-nominal"] });
  expect(message).toContain("Parse it with `wordCodec` instead.");
});

test("a dependency's parser is named, in whichever of its files, if the package exports it", () => {
  const findings = virtualProject({
    "node_modules/links/index.d.ts": `export type * from "./types"; export { isLink } from "./checks";`,
    "node_modules/links/types.d.ts": brand("Link") + brand("Peer"),
    "node_modules/links/checks.d.ts": `import type { Link, Peer } from "./types";
      export declare const isLink: (text: unknown) => text is Link;
      export declare const isPeer: (text: unknown) => text is Peer;`,
    "use.ts": `import type { Link, Peer } from "links"; export const f = (text: string) => [text as Link, text as Peer];`,
  }).findings({ only: ["no-forged-nominal"] });
  expect(findings.map(({ message }) => message.split("`. ")[1])).toEqual([
    "Check it with `isLink` instead.",
    expect.stringMatching(/^Get the value from that package/),
  ]);
});

test("the owner of an upper layer is sent to the lower layer's parser, and not to its own", () => {
  const [{ message }] = virtualProject({
    "text.ts": `${brand("Filled")}export const toFilled = (text: string) => { if (!text) ${FAIL}; return text as Filled; };`,
    "code.ts": `import type { Filled } from "./text";
      export type Code = Filled & { readonly __code: true };
      export const isCode = (text: string): text is Code => text.length === 4;
      export const parseCode = (text: string): Code => { if (!isCode(text)) ${FAIL}; return text; };`,
  }).findings({ only: ["no-forged-nominal"] });
  expect(message).toContain("Call `toFilled` inside it.");
});

describe("a file that parses without owning", () => {
  const MAKE = "This file parses it itself, so make it an owner: ";
  test.each([
    ["lot/clays/porcelain.ts", `${MAKE}tag the type \`@parsedIn ./clays/porcelain.ts\`.`],
    ["lot/stone.ts", `${MAKE}tag the type \`@parsedIn ./stone.ts\`.`],
    ["ids/guards.ts", `${MAKE}tag the type \`@parsedIn ../guards.ts\`.`],
    ["cone.ts", `${MAKE}add \`"types": { "Cone": { "parsedIn": ["cone.ts"] } }\` to parseonce.json.`],
    [
      "ids/font.ts",
      `Export a parser from there and call it instead${LABEL} If this file is where it is made, tag the type \`@parsedIn ../font.ts\`.`,
    ],
    [
      "ids/bin.ts",
      "If this file is where it is made, tag the type `@parsedIn ../bin.ts`. Or tag it `@parsedIn anywhere` if it is a mere label.",
    ],
  ])("is told to become an owner: %s", (name, advice) => {
    expect(adviceIn(name)).toEqual([advice]);
  });

  test("is named to the files that need its parser", () => {
    expect(adviceIn("lot/use.ts")).toEqual([
      "Check it with `isPorcelainLot` instead. To make its file `lot/clays/porcelain.ts` an owner, tag the type `@parsedIn ./clays/porcelain.ts`.",
    ]);
  });

  test("is not one that checks something else and casts on the way", () => {
    expect(adviceIn("lot/handler.ts")).toEqual(["Check it with `isLot` instead."]);
  });
});
