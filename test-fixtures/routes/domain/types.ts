import type { Email } from "./email";

declare const brand: unique symbol;
type Brand<T, Tag> = T & { readonly [brand]: Tag };

export type UserId = Brand<string, "UserId">;
export type Cents = Brand<number, "Cents">;
export type Sorted = Brand<number[], "Sorted">;
export type NonEmptyList<T> = Brand<T[], "NonEmptyList">;
export type Point = [x: number, y: number] & { _brand: "Point" };
export type Trip = Brand<{ days: number; stops: string[]; driver: { name: string } }, "Trip">;

export type Parsed<T> = { ok: true; value: T } | { ok: false; error: string };
export function parseUserId(text: string): Parsed<UserId> {
  return text.startsWith("u_") ? { ok: true, value: text as UserId } : { ok: false, error: "No id." };
}
export const toNonEmpty = <T>(items: T[]) => (items.length > 0 ? (items as NonEmptyList<T>) : undefined);
export function toCents(n: number): Cents {
  if (!Number.isInteger(n)) throw new RangeError("No whole number.");
  return n as Cents;
}
export const parseTrip = (draft: { days: number; stops: string[]; driver: { name: string } }) =>
  draft.days > 0 ? (draft as Trip) : undefined;

export interface User { id: UserId; email: Email; name: string }
export interface Row { id: string; email: string; name: string }
export interface Tree { owner: Email; children: Tree[] }
export interface RawTree { owner: string; children: RawTree[] }
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** @nominal */
export interface Range { low: number; high: number }
export const range = (low: number, high: number): Range => ({ low: Math.min(low, high), high: Math.max(low, high) });

/** @nominal */
export type Did = `did:${string}`;
export const isDid = (text: string): text is Did => text.startsWith("did:");

export class Token {
  #text: string;
  uses = 0;
  private constructor(text: string) { this.#text = text; }
  static parse(text: string) { return text.length > 8 ? new Token(text) : null; }
  get text() { return this.#text; }
}

export class Open { private secret = 1; }
export const visible = Symbol("visible");
export interface Marked { [visible]: true; size: number }

export function send(_to: Email): void {}
export function sendMany(..._to: Email[]): void {}
export function save(_user: User): void {}
export function go(_trip: Trip): void {}
export function slice(_range: Range): void {}

export interface Signed { readonly __signed: true }
export const sign = <T extends object>(draft: T) => (Object.keys(draft).length > 0 ? (draft as T & Signed) : undefined);
export const pointOf = <P extends Point>(x: number, y: number) => [x || 0, y || 0] as P;
