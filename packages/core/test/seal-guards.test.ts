import { expect, test } from "vitest";
import { markerMismatches, virtualProject } from "./harness.ts";

const FILES = {
  "urn.ts": `
/** @nominal */
export type Urn<Scheme extends string = string> = \`urn:\${Scheme}:\${string}\`;
export function isUrn<T>(value: T): value is T & Urn { return typeof value === "string" && /^urn:[a-z]+:\\w+$/.test(value); }
export function assertUrn(value: unknown): asserts value is Urn { if (!isUrn(value)) throw new TypeError(); }
export function asUrn<T>(value: T) { assertUrn(value); return value; }
/** @nominal */
export type Host = \`\${string}.\${string}\`;
export const isHost = (value: unknown): value is Host => typeof value === "string" && /^\\w+\\.\\w+$/.test(value);`,

  "templates.ts": `
import { z } from "zod";
import { asUrn, assertUrn, isHost, isUrn, type Host, type Urn } from "./urn";
export const isLink = (text: string): text is Urn => isUrn(text);
export function assertLink(value: unknown): asserts value is Urn { asUrn(value); }
export function isTried(value: unknown): value is Urn { try { assertUrn(value); return true; } catch { return false; } }
export const isIsbn = (value: unknown): value is Urn<"isbn"> => isUrn(value) && value.startsWith("urn:isbn:");
type Ref<S extends string = string> = \`\${Urn<S>}#\${string}\`;
export const isRef = (value: string): value is Ref => value.includes("#") && isUrn(value.slice(0, value.indexOf("#")));
export const isAudience = (value: unknown): value is "*" | Ref => value === "*" || (typeof value === "string" && isRef(value));
export const isName = (value: unknown): value is Urn | Host => isUrn(value) || isHost(value);
const Entry = z.object({ id: z.custom<Urn>(isUrn) });
export const isEntry = (value: unknown): value is { id: Urn } => Entry.safeParse(value).success;

export const isIssn = (value: string): value is Urn<"issn"> => value.startsWith("urn:issn:"); // expect: no-forged-nominal
export const isSerial = (value: string): value is Urn => isIssn(value) || isIsbn(value);
const looksLike = (value: string): value is \`urn:\${string}:\${string}\` => value.startsWith("urn:");
export const byLooks = (value: string): value is Urn => looksLike(value); // expect: no-forged-nominal
export const orOther = (value: unknown): value is "*" | Urn => value === "all" || isUrn(value); // expect: no-forged-nominal
export const butStar = (value: unknown): value is "*" | Urn => value !== "*" || isUrn(value); // expect: no-forged-nominal
export const otherValue = (value: unknown, mode: string): value is "*" | Urn => mode === "*" || isUrn(value); // expect: no-forged-nominal
export const negated = (value: unknown): value is Urn => !isUrn(value); // expect: no-forged-nominal
export const orNumber = (value: unknown): value is Urn => typeof value === "number" || isUrn(value); // expect: no-forged-nominal
export const wrongType = (value: unknown): value is Urn => isHost(value); // expect: no-forged-nominal`,

  "shape.ts": `
export class Shape<T> { constructor(readonly accepts: (value: unknown) => value is T) {} }
export type Of<S> = S extends Shape<infer T> ? T : never;
export function record<F extends Record<string, Shape<unknown>>>(fields: F) {
  type Out = { [K in keyof F]: Of<F[K]> };
  return new Shape((value): value is Out => Object.entries(fields).every(([key, field]) => field.accepts(Object(value)[key])));
}
export function conform<T>(value: unknown, shape: Shape<T>): asserts value is T { if (!shape.accepts(value)) throw new TypeError(); }
export function read<T>(shape: Shape<T>, value: unknown): T { conform(value, shape); return value; }
export const fits = <T>(shape: Shape<T>, value: unknown): boolean => shape.accepts(value);
export interface Rule<T> { readonly sample?: T; problems(value: unknown): string[] }
export const obeys = <T>(rule: Rule<T>, value: unknown): value is T => rule.problems(value).length === 0;`,

  "card.ts": `
import { Shape, type Rule } from "./shape";
export type Card = string & { readonly __brand: "Card" };
export const isCard = (value: unknown): value is Card => typeof value === "string" && /^\\d{8}$/.test(value);
export const cardShape = new Shape(isCard);
export const cardRule: Rule<Card> = { problems: (value) => (isCard(value) ? [] : ["No card."]) };
export const NO_CARD = "00000000" as Card;`,

  "own-library.ts": `
import { cardRule, cardShape, isCard, NO_CARD, type Card } from "./card";
import * as shape from "./shape";
const loanShape = shape.record({ card: cardShape });
type Loan = shape.Of<typeof loanShape>;
export function assertLoan(value: unknown): asserts value is Loan { shape.conform(value, loanShape); }
export function assertRead(value: unknown): asserts value is Loan { shape.read(loanShape, value); }
export const isLoan = (value: unknown): value is Loan => shape.fits(loanShape, value);
export const isRuled = (value: unknown): value is Card => shape.obeys(cardRule, value);
export const isLate = (value: object): value is Loan & { late: true } => "late" in value && loanShape.accepts(value);
export const isKnown = (value: unknown): value is Card => value === NO_CARD || isCard(value);

const textShape = new shape.Shape((value): value is string => typeof value === "string");
export function assertText(value: unknown): asserts value is Card { shape.conform(value, textShape); } // expect: no-forged-nominal
export function assertUnheard(value: unknown): asserts value is Loan { shape.fits(loanShape, value); } // expect: no-forged-nominal
export const isBuilt = (value: unknown): value is Card => !!new shape.Shape(textShape.accepts); // expect: no-forged-nominal
export const isNoLoan = (value: unknown): value is Loan => !shape.fits(loanShape, value); // expect: no-forged-nominal
export const isUnruly = (value: unknown): value is Card => !shape.obeys(cardRule, value); // expect: no-forged-nominal`,

  "refined.ts": `
import * as v from "valibot";
import { z } from "zod";
import { isCard, type Card } from "./card";
const Refined = z.string().refine((text): boolean => text !== "" && isCard(text));
const Checked = v.object({ card: v.pipe(v.string(), v.check((text) => isCard(text))) });
export const isRefined = (value: unknown): value is Card => Refined.safeParse(value).success;
export function assertRefined(value: unknown): asserts value is Card { Refined.parse(value); }
export const isChecked = (value: unknown): value is { card: Card } => v.is(Checked, value);

const Either = Refined.or(z.string());
const Inverse = z.string().refine((text): boolean => !isCard(text));
export const isEither = (value: unknown): value is Card => Either.safeParse(value).success; // expect: no-forged-nominal
export const isInverse = (value: unknown): value is Card => Inverse.safeParse(value).success; // expect: no-forged-nominal
export const isFailed = (value: unknown): value is Card => !Refined.safeParse(value).success; // expect: no-forged-nominal
export function assertDropped(value: unknown): asserts value is Card { Refined.safeParse(value); } // expect: no-forged-nominal`,
};

test("a guard is silent when it leaves the decision to the owner's check, and reported when it decides alone", () => {
  const project = virtualProject(FILES);
  expect(project.compileErrors()).toEqual([]);
  expect(markerMismatches(project, { only: ["no-forged-nominal"] })).toEqual([]);
});
