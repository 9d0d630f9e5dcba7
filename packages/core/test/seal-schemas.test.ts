import { beforeAll, expect, test } from "vitest";
import { markerMismatches, virtualProject } from "./harness.ts";

const LIBRARIES = `import * as v from "valibot";\nimport { z } from "zod";`;

const FILES = {
  "owner.ts": `${LIBRARIES}
export const Gate = v.pipe(v.string(), v.regex(/^[a-z]{3}$/), v.brand("Gate"));
export type Gate = v.InferOutput<typeof Gate>;
export const Handle = v.pipe(v.string(), v.trim(), v.minLength(3), v.brand("Handle"));
export type Handle = v.InferOutput<typeof Handle>;
export const Share = v.pipe(v.number(), v.integer(), v.brand("Share"));
export const Tags = v.pipe(v.array(v.string()), v.minLength(1), v.brand("Tags"));
const tidy = () => z.string().trim();
export const Nick = tidy().regex(/^[a-z]+$/).brand<"Nick">();
export type Nick = z.infer<typeof Nick>;
export const Port = z.coerce.number().int().min(1).brand<"Port">();
export type Port = z.infer<typeof Port>;
export const Bin = z.string().regex(/^bin_[a-z]{8}$/).brand<"Bin">();
export type Bin = z.infer<typeof Bin>;
export const Key = z.string().uuid().trim().brand<"Key">();
export type Key = z.infer<typeof Key>;
const Draft = z.object({ title: z.string(), pages: z.number().default(1) });
export const Book = Draft.brand<"Book">();
export type Book = z.infer<typeof Book>;
export const Cover = Draft.omit({ pages: true }).brand<"Cover">();
export type Cover = z.infer<typeof Cover>;
export type Code = string & { readonly __brand: "Code" };
export const Code = z.string().length(4).transform((text) => text as Code);
export const ShoutedCode = z.string().length(4).transform((text) => text.toUpperCase() as Code);
export const isNick = (value: unknown): value is Nick => Nick.safeParse(value).success; // expect: no-forged-nominal

export type Slug = string & { readonly __brand: "Slug" };
export const isSlug = (text: string): text is Slug => /^[a-z]+$/.test(text);
export function parseSlug(text: string) { const lower = text.toLowerCase(); return isSlug(lower) ? lower : undefined; }
export function readSlug(text: string) { text = text.trim(); return isSlug(text) ? { ok: true as const, value: text } : { ok: false as const }; }
export function exactSlug(text: string) { const lower = text.toLowerCase(); return lower === text && isSlug(lower) ? lower : undefined; }
export function trySlug(text: string) { return text.trim() !== "" && isSlug(text) ? text : undefined; }
export function lowerSlug(text: string) { return /^[a-z]+$/.test(text) ? (text.toLowerCase() as Slug) : undefined; }
export const Cents = z.number().transform((euros) => euros * 100).brand<"Cents">();
export type Cents = z.infer<typeof Cents>;
export class Iban { private constructor(private readonly text: string) {} static parse(value: unknown) { return typeof value === "string" ? new Iban(value) : undefined; } }
export type Age = number & { readonly __brand: "Age" };
export function parseAge(value: unknown): Age { const age = Number(value); if (!(age >= 0)) throw new RangeError(); return age as Age; }`,

  "converting.ts": `${LIBRARIES}
import { isDeepStrictEqual } from "node:util";
import { Bin, Book, Cents, Code, Cover, exactSlug, Gate, Handle, Iban, isNick, isSlug, Key, lowerSlug, Nick, parseAge, parseSlug, Port, readSlug, ShoutedCode, trySlug, type Age, type Slug } from "./owner";
export const isHandle = (value: unknown): value is Handle => v.is(Handle, value); // expect: no-forged-nominal
export const isPort = (value: unknown): value is Port => Port.safeParse(value).success; // expect: no-forged-nominal
export function assertNick(value: unknown): asserts value is Nick { Nick.parse(value); } // expect: no-forged-nominal
export function assertHandle(value: unknown): asserts value is Handle { v.assert(Handle, value); } // expect: no-forged-nominal
export function isTried(value: string): value is Nick { try { Nick.parse(value); return true; } catch { return false; } } // expect: no-forged-nominal
export function isKept(value: string): value is Nick { const { success } = Nick.safeParse(value); return success; } // expect: no-forged-nominal
const passes = (value: unknown): boolean => Nick.safeParse(value).success;
export const isHelped = (value: unknown): value is Nick => passes(value); // expect: no-forged-nominal
export const areNicks = (list: unknown[]): list is Nick[] => list.every((item) => Nick.safeParse(item).success); // expect: no-forged-nominal
const User = z.object({ nick: Nick, bin: Bin });
export const isUser = (value: unknown): value is z.infer<typeof User> => User.safeParse(value).success; // expect: no-forged-nominal
export const isField = (value: unknown): value is Nick => User.shape.nick.safeParse(value).success; // expect: no-forged-nominal
export const isBook = (value: unknown): value is Book => Book.safeParse(value).success; // expect: no-forged-nominal
export const isShouted = (value: unknown): value is Code => ShoutedCode.safeParse(value).success; // expect: no-forged-nominal
export const isParsed = (text: string): text is Slug => parseSlug(text) !== undefined; // expect: no-forged-nominal
export const isRead = (text: string): text is Slug => readSlug(text).ok; // expect: no-forged-nominal
export const isTrimmed = (text: string): text is Slug => isSlug(text.trim()); // expect: no-forged-nominal
export function assertAge(value: unknown): asserts value is Age { parseAge(value); } // expect: no-forged-nominal
export const isCents = (value: unknown): value is Cents => !Cents.safeParse(value).error; // expect: no-forged-nominal
export const isIban = (value: unknown): value is Iban => Iban.parse(value) !== undefined; // expect: no-forged-nominal
const guardFor = <S extends z.ZodType>(schema: S) => (value: unknown): value is z.infer<S> => schema.safeParse(value).success;
const matches = <S extends z.ZodType>(schema: S, value: unknown): value is z.infer<S> => schema.safeParse(value).success;
export const isMade = guardFor(Nick); // expect: no-forged-nominal
export const orNothing = (value: unknown) => (matches(Port, value) ? value : undefined); // expect: no-forged-nominal

export const isGate = (value: unknown): value is Gate => v.is(Gate, value);
export const isBin = guardFor(Bin);
export const isKey = (value: unknown): value is Key => Key.safeParse(value).success;
export const isCode = (value: unknown): value is Code => Code.safeParse(value).success;
export const isCover = (value: unknown): value is Cover => Cover.safeParse(value).success;
export const isWhole = (value: { title: string; pages: number }): value is Book => Book.safeParse(value).success;
export const isNumeric = (value: unknown): value is Port => typeof value === "number" && Port.safeParse(value).success;
export function assertYears(value: number): asserts value is Age { parseAge(value); }
export const isSame = (value: unknown): value is Nick => Nick.safeParse(value).data === value && value !== undefined;
export function isEqual(value: unknown): value is Nick { const result = Nick.safeParse(value); return result.success && result.data === value; }
export function isDeep(value: unknown): value is Book { const result = Book.safeParse(value); return result.success && isDeepStrictEqual(result.data, value); }
export const isTidy = (text: string): text is Nick => text === text.trim() && Nick.safeParse(text).success;
export const isMatched = (text: string): text is Nick => /^\\w+$/.test(text) && Nick.safeParse(text).success;
export const isLower = (text: string): text is Slug => lowerSlug(text) !== undefined;
export const isFixed = (text: string): text is Slug => parseSlug(text) === text;
export const isExact = (text: string): text is Slug => exactSlug(text) !== undefined;
export const isPlain = (text: string): text is Slug => trySlug(text) !== undefined;
export const isShort = (text: string): text is Nick => text.length < 9 && isNick(text);
const Shelf = z.object({ label: z.string().trim(), bin: Bin });
export const isShelf = (value: unknown): value is z.infer<typeof Shelf> => Shelf.safeParse(value).success;
const isExactly = <S extends z.ZodType>(schema: S, value: unknown): value is z.infer<S> => { const result = schema.safeParse(value); return result.success && result.data === value; };
export const exactly = (value: unknown) => (isExactly(Nick, value) ? value : undefined);`,

  "untyped.ts": `import { z } from "zod";\nexport const Untyped = z.object({ bin: z.any() });`,

  "loose.ts": `${LIBRARIES}
import { Bin, isSlug, type Gate, type Slug } from "./owner";
import { Untyped } from "./untyped";
export const Anything: z.ZodType<Bin> = z.any(); // expect: no-forged-nominal
export const Whatever: v.GenericSchema<unknown, Gate> = v.any(); // expect: no-forged-nominal
export const Listed: z.ZodType<Bin[]> = z.array(z.any()).min(1); // expect: no-forged-nominal
export const Row: z.ZodType<{ note: unknown; bin: Bin }> = z.object({
  note: z.any(),
  bin: z.any(), // expect: no-forged-nominal
});
export const Half: z.ZodType<{ a: Bin; b: Bin }> = z.object({
  a: z.any(), // expect: no-forged-nominal
  b: z.any().refine((value) => Bin.safeParse(value).success),
});
export const Picked: z.ZodType<Bin> = z.custom<any>(); // expect: no-forged-nominal
export const make = (): z.ZodType<Bin> => z.any(); // expect: no-forged-nominal
const take = (schema: z.ZodType<Bin>) => schema;
const loose = z.any();
take(loose); // expect: no-forged-nominal
export const Imported: z.ZodType<{ bin: Bin }> = Untyped; // expect: no-forged-nominal
export const Cast = z.unknown() as z.ZodType<Bin>; // expect: no-forged-nominal
export const CastAny = z.any() as z.ZodType<Bin>; // expect: no-forged-nominal
export const Custom = z.custom<Bin>(); // expect: no-forged-nominal
export const Yes = v.custom<Gate>(() => true); // expect: no-forged-nominal
export const InferredYes: v.GenericSchema<Gate> = v.custom(() => true); // expect: no-forged-nominal
export const Field = z.object({ bin: z.custom<Bin>(() => true) }); // expect: no-forged-nominal

export const Guarded: v.GenericSchema<Slug> = v.custom((text) => typeof text === "string" && isSlug(text));
export const Raw: z.ZodType<string> = z.any();
export const Piped: z.ZodType<Bin> = z.any().pipe(Bin);
export const Refined: z.ZodType<Slug> = z.any().refine((text): boolean => isSlug(text));
export const Beside: z.ZodType<{ note: unknown; bin: Bin }> = z.object({ note: z.any(), bin: Bin });
export const Satisfied = z.any() satisfies z.ZodType<Bin>;`,

  "derived.ts": `${LIBRARIES}
import { Bin, Gate, Share, Tags } from "./owner";
export const Shouted = Bin.toUpperCase(); // expect: no-stale-nominal
export const Field = z.object({ bin: Bin.max(12).trim().optional() }); // expect: no-stale-nominal
export const Checked = Bin.check(z.toUpperCase()); // expect: no-stale-nominal
export const Overwritten = Bin.check(z.overwrite((text: string) => text.slice(1))); // expect: no-stale-nominal
export const Filtered = v.pipe(Tags, v.filterItems((tag) => tag !== "")); // expect: no-stale-nominal
export const given = (schema: typeof Bin) => schema.normalize(); // expect: no-stale-nominal
export function local() { const short = Bin.max(12); return short.trim(); } // expect: no-stale-nominal
export const Defaulted = Bin.default("none" as Bin); // expect: no-forged-nominal
export const Caught = Bin.catch(JSON.parse("0")); // expect: no-forged-nominal
export const Cut = Bin.overwrite((bin) => bin.slice(1) as Bin); // expect: no-forged-nominal

export const Short = Bin.max(12).refine((bin) => bin !== "bin_aaaaaaaa");
export const Again = Bin.trim().refine((bin) => Bin.safeParse(bin).success);
export const Before = z.string().trim().pipe(Bin);
export const Same = Bin.transform(<T>(bin: T) => bin);
export const Unbranded = Bin.transform((bin) => bin.toUpperCase());
export const Plain = v.pipe(Gate, v.transform((gate) => gate.toUpperCase()));
export const Small = v.pipe(Share, v.maxValue(v.parse(Share, 9)));
export const Parsed = Bin.default(Bin.parse("bin_aaaaaaaa"));
export const Reparsed = Bin.overwrite((bin) => Bin.parse(bin.trim()));
export const text = Bin.parse("bin_aaaaaaaa").toUpperCase();`,

  "defaults.ts": `${LIBRARIES}
import * as mini from "zod/mini";
import { z as z3 } from "zod3";
const NONE = 0;
export const Seats = z.number().min(1).default(0).brand<"Seats">(); // expect: no-invalid-literal
export const Crew = z.array(z.string()).min(1).default(() => []).brand<"Crew">(); // expect: no-invalid-literal
export const Cols = z.coerce.number().min(1).catch(NONE).describe("Columns").brand<"Cols">(); // expect: no-invalid-literal
export const Old = z3.string().trim().min(1).catch("").brand<"Old">(); // expect: no-invalid-literal
export const Mini = mini._default(mini.number().check(mini.gte(1)), 0).brand<"Mini">(); // expect: no-invalid-literal
export const Deck = v.pipe(v.fallback(v.pipe(v.string(), v.minLength(2)), () => ""), v.brand("Deck")); // expect: no-invalid-literal
export const Page = z.object({ size: z.number().positive().default(0) }).brand<"Page">(); // expect: no-invalid-literal
export const Twice = z.number().min(1).default(1).catch(0).brand<"Twice">(); // expect: no-invalid-literal
const base = z.string().email().default(""); // expect: no-invalid-literal
export const Sender = base.brand<"Sender">();
type Title = string & { readonly __brand: "Title" };
export const Title = z.string().min(1).catch("").transform((text) => text as Title); // expect: no-invalid-literal
const Level = z.number().min(1).brand<"Level">();
export const Lowest = Level.default(0 as z.infer<typeof Level>); // expect: no-invalid-literal

export const Rows = z.number().min(1).default(1).brand<"Rows">();
export const Unbranded = z.number().min(1).default(0);
export const Checked3 = z3.number().min(1).default(0).brand<"Checked3">();
export const Prefault = z.number().min(1).prefault(0).brand<"Prefault">();
export const Optional = v.pipe(v.optional(v.pipe(v.number(), v.minValue(1)), 0), v.brand("Optional"));
export const Length = z.string().min(3).transform((text) => text.length).default(0).brand<"Length">();
export const Mended = z.number().min(1).catch(0).transform((n) => n || 1).brand<"Mended">();
export const Refused = v.pipe(v.fallback(v.pipe(v.number(), v.minValue(1)), 0), v.minValue(1), v.brand("Refused"));
export const Clock = z.number().min(1).default(() => Date.now()).brand<"Clock">();`,
};

const only = ["no-forged-nominal", "no-stale-nominal", "no-invalid-literal"];
let project;
let mismatches;
beforeAll(() => {
  project = virtualProject(FILES);
  mismatches = markerMismatches(project, { only });
});
const mismatchesIn = (...files) => mismatches.filter((line) => files.some((file) => line.includes(` ${file}:`)));

test("the cases compile", () => {
  expect(project.compileErrors()).toEqual([]);
});

test("a guard that rests on a parser which converts is reported, unless the input is known to come out unchanged", () => {
  expect(mismatchesIn("owner.ts", "converting.ts")).toEqual([]);
});

test("a schema that checks nothing may not stand in for a brand", () => {
  expect(mismatchesIn("loose.ts", "untyped.ts")).toEqual([]);
});

test("another file may add checks to a branded schema, but no change that keeps the brand", () => {
  expect(mismatchesIn("derived.ts")).toEqual([]);
});

test("a branded schema's default or fallback must pass its checks where the library does not run them", () => {
  expect(mismatchesIn("defaults.ts")).toEqual([]);
});

test("each fault is reported once, and the message names the step", () => {
  const findings = project.findings({ only });
  expect(new Set(findings.map(({ file, line }) => `${file}:${line}`)).size).toBe(findings.length);
  const messages = findings.map(({ message }) => message);
  expect(messages).toContain(
    "This guard brands `value` as it came in, but `v.is(Handle, value)` vouches only for its output: `v.trim()` changes the value. Use the parsed output as the `Handle`, or say yes only when it equals the input.",
  );
  expect(messages).toContain(
    "`0` fails the checks of its own schema, but `default` hands it back unchecked, so it passes for a valid `Seats`. Correct the value, or the check that it fails.",
  );
});
