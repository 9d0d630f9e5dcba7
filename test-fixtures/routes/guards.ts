import assert from "node:assert";
import { isLeft, isRight, left, right, type Either } from "fp-ts/lib/Either";
import { err, ok, type Result } from "neverthrow";
import * as v from "valibot";
import { isEmail, parseEmail, type Email } from "./domain/email";
import { parseUserId, toCents, type Cents, type UserId } from "./domain/types";
import { Named, Zod3 } from "./idioms/declared";

function fail(): never { throw new Error("No address."); }
function demand(text: string): void { if (!isEmail(text)) fail(); }
function glance(text: string): void { isEmail(text); }
function looksRight(text: string): boolean { return text.length < 99 && isEmail(text); }
function isWrong(text: string): boolean { return !isEmail(text); }
const either = (text: string): Either<string, Email> => (isEmail(text) ? right(text) : left("No."));
const result = (text: string): Result<Email, string> => (isEmail(text) ? ok(text) : err("No."));
const isUserId = (text: unknown): text is UserId => typeof text === "string" && parseUserId(text).ok;
const isText = (value: unknown): value is string => typeof value === "string";
type Contact = { kind: "mail"; to: Email } | { kind: "none" };

export function ignores(text: string): text is Email { isEmail(text); return true; } // expect: no-forged-nominal
export function ignoresParser(text: string): text is Email { parseEmail(text); return true; } // expect: no-forged-nominal
export function ignoresResult(text: string): text is Zod3 { Zod3.safeParse(text); return true; } // expect: no-forged-nominal
export function ignoresHelper(text: string): text is Email { glance(text); return true; } // expect: no-forged-nominal
export function logs(text: string): asserts text is Email { if (!isEmail(text)) console.warn(text); } // expect: no-forged-nominal
export function leavesEarly(text: string): asserts text is Email { if (text === "") return; demand(text); } // expect: no-forged-nominal
export function swallows(n: number): n is Cents { try { toCents(n); } catch {} return true; } // expect: no-forged-nominal
export function backwards(text: string): text is Email { if (isEmail(text)) return false; return true; } // expect: no-forged-nominal
export function keptBackwards(text: string): text is Email { const isFine = isEmail(text); return !isFine; } // expect: no-forged-nominal
export function oneBranch(text: string, isStrict: boolean): text is Email { if (isStrict) demand(text); return true; } // expect: no-forged-nominal
export const failed = (text: string): text is UserId => !parseUserId(text).ok; // expect: no-forged-nominal
export const unparsed = (text: string): text is Email => parseEmail(text) === undefined; // expect: no-forged-nominal
export const anyResult = (text: string): text is UserId => !!parseUserId(text); // expect: no-forged-nominal
export const wrongSide = (text: string): text is Email => isLeft(either(text)); // expect: no-forged-nominal
export const wrongTag = (text: string): text is Email => either(text)._tag === "Left"; // expect: no-forged-nominal
export const orLong = (value: unknown): value is Email => isText(value) && (isEmail(value) || value.length > 3); // expect: no-forged-nominal
export const each = (texts: string[]): texts is Email[] => texts.every((text) => { isEmail(text); return true; }); // expect: no-forged-nominal
export function skims(texts: string[]): texts is Email[] { for (const text of texts) isEmail(text); return true; } // expect: no-forged-nominal
export function filters(texts: string[]): texts is Email[] { texts.filter(isEmail); return true; } // expect: no-forged-nominal

export function byNever(text: string): asserts text is Email { if (!isEmail(text)) fail(); } // ok
export function byAssert(text: string): asserts text is Email { assert(isEmail(text)); } // ok
export function byAssertion(text: string): text is Email { byNever(text); return true; } // ok
export function byHelper(text: string): asserts text is Email { demand(text); } // ok
export function byOr(text: string): asserts text is Email { isEmail(text) || fail(); } // ok
export function bySchema(text: string): asserts text is Zod3 { Zod3.parse(text); } // ok
export function byTry(n: number): n is Cents { try { toCents(n); return true; } catch { return false; } } // ok
export function byFlag(n: number): n is Cents { let isFine = false; try { toCents(n); isFine = true; } catch {} return isFine; } // ok
export function byConstant(text: string): text is Email { const isFine = isEmail(text); return isFine; } // ok
export function byPattern(text: string): text is Zod3 { const { success } = Zod3.safeParse(text); return success; } // ok
export function bySwitch(text: string): text is Email { switch (either(text)._tag) { case "Right": return true; default: return false; } } // ok
export function byLoop(texts: string[]): texts is Email[] { for (const text of texts) if (!isEmail(text)) return false; return true; } // ok
export function byEach(texts: string[]): asserts texts is Email[] { texts.forEach((text) => demand(text)); } // ok
export function byMap(sums: number[]): asserts sums is Cents[] { sums.map(toCents); } // ok
export const byBoolean = (text: string): text is Email => looksRight(text); // ok
export const byNegation = (text: string): text is Email => !isWrong(text); // ok
export const byPresence = (text: string): text is Email => parseEmail(text) !== undefined; // ok
export const byError = (text: string): text is Zod3 => !Zod3.safeParse(text).error; // ok
export const byLibrary = (text: string): text is Named => v.is(Named, text) || v.safeParse(Named, text).success === true; // ok
export const bySide = (text: string): text is Email => isRight(either(text)) || !isLeft(either(text)); // ok
export const byMethod = (text: string): text is Email => result(text).isOk() || !result(text).isErr(); // ok
export const byNone = (texts: string[]): texts is Email[] => !texts.some((text) => !isEmail(text)); // ok
export const byEvery = (texts: string[]): texts is Email[] => texts.every((text) => text !== "" && isEmail(text)); // ok
export const byKnown = (text: string, known: Email[]): text is Email => known.some((email) => email === text); // ok
export const byEither = (text: string): text is Email | UserId => isEmail(text) || isUserId(text); // ok
export const byType = (value: unknown): value is Email | number => typeof value === "number" || isEmail(value); // ok
export function byOptional(row: { to?: string }): row is { to?: Email } { if (row.to !== undefined && !isEmail(row.to)) return false; return true; } // ok
export function byKind(row: { kind: string; to?: string }): row is Contact { if (row.kind === "mail" && !isEmail(row.to)) return false; return true; } // ok
