import type Database from "better-sqlite3";
import { Hono } from "hono";
import type { Connection, RowDataPacket } from "mysql2/promise";
import type { Pool } from "pg";
import { createRef, useMemo, useReducer } from "react";
import * as v from "valibot";
import { z } from "zod";
import { isEmail, parseEmail, type Email } from "./domain/email";
import { isDid, parseUserId, save, send, Token, type Did, type Row, type User, type UserId } from "./domain/types";

export const allValid = (texts: string[]): texts is Email[] => texts.length > 0; // expect: no-forged-nominal
export const lenient = (text: string): text is Email => isEmail(text) || text.length > 3; // expect: no-forged-nominal
export const inverted = (text: string): text is Email => !isEmail(text); // expect: no-forged-nominal
export const halfChecked = (row: Row): row is User => isEmail(row.email); // expect: no-forged-nominal
export const looksLikeDid = (text: string): text is Did => text.length > 4; // expect: no-forged-nominal
export const allEmails = (texts: string[]): texts is Email[] => texts.every(isEmail); // ok
export const isOptionalEmail = (text: unknown): text is Email | undefined => text === undefined || isEmail(text); // ok
export const isOwnDid = (text: string): text is Did => isDid(text) && text.length < 99; // ok
export const isToken = (value: unknown): value is Token => value instanceof Token; // ok
export const isId = (text: string): text is UserId => parseUserId(text).ok; // ok
export const isDefined = <T>(value: T | undefined): value is T => value !== undefined; // ok
export function isUser(row: Row): row is User { // ok
  if (!isEmail(row.email)) return false;
  return parseUserId(row.id).ok;
}
export function assertEmail(text: string): asserts text is Email { // ok
  if (!isEmail(text)) throw new Error("No address.");
}

export class Directory {
  accept(to: string): void; // expect: no-forged-nominal
  accept(to: Email): void {
    send(to);
  }
  find(text: string): Email; // expect: no-forged-nominal
  find(text: string): any {
    return text;
  }
  declare admin: Email; // expect: no-forged-nominal
}
export function trim(text: Email): Email; // ok
export function trim(text: string): string;
export function trim(text: string): string {
  return text;
}
export function lookUp(text: string, required: true): Email; // ok
export function lookUp(text: string): Email | undefined;
export function lookUp(text: string): Email | undefined {
  return parseEmail(text);
}

declare function currentUser(): Promise<User>; // expect: no-forged-nominal
declare function mail(to: Email): void; // ok
declare const version: string; // ok
declare global {
  namespace NodeJS {
    interface ProcessEnv {
      ADMIN: Email; // expect: no-forged-nominal
    }
  }
  namespace Express {
    interface Request {
      user?: User; // ok
    }
  }
}

const fromJson = <T>(text: string): T => JSON.parse(text);
async function fetchJson<T>(url: string): Promise<T> {
  const response = await fetch(url);
  return response.json();
}
const viaHelper = <T>(url: string) => fetchJson<T[]>(url);
const is = <T>(value: unknown): value is T => value !== undefined;
const first = <T>(items: T[]): T | undefined => items[0];
const orElse = <T>(value: T | undefined, make: () => T): T => value ?? make();
const parseWith = <T>(parse: (text: string) => T, text: string): T => parse(text);
const unreachable = <T>(why: string): T => { throw new Error(why); };
const emptyIndex = <T>(_name: string) => ({}) as Record<string, T>;
const tag = <T, Tag extends string>(value: T, _tag: Tag) => value as T & { readonly __brand: Tag };
class Store<T> {
  constructor(private readonly text: string) {}
  read(): T { return JSON.parse(this.text); }
}
class Stack<T> {
  private items: T[] = [];
  constructor(readonly name: string) {}
  push(item: T) { this.items.push(item); }
  pop() { return this.items.pop(); }
}

export async function generics(text: string, user: User, pool: Pool, mysql: Connection, lite: Database.Database) {
  fromJson<User>(text); // expect: no-forged-nominal
  save(fromJson(text)); // expect: no-forged-nominal
  const fetched: User = await fetchJson(text); // expect: no-forged-nominal
  await viaHelper<User>(text); // expect: no-forged-nominal
  if (is<Email>(text)) send(text); // expect: no-forged-nominal
  [text].map(fromJson<User>); // expect: no-forged-nominal
  send(tag(text, "Email")); // expect: no-forged-nominal
  new Store<User>(text); // expect: no-forged-nominal
  await pool.query<User>("select * from users where email = $1", [user.email]); // expect: no-forged-nominal
  pool.query<User>("select 1", (_error, result) => result.rows); // expect: no-forged-nominal
  await mysql.query<(User & RowDataPacket)[]>("select * from users"); // expect: no-forged-nominal
  lite.prepare<[], User>("select * from users"); // expect: no-forged-nominal
  new Hono().post("/", async (c) => c.text((await c.req.json<User>()).name)); // expect: no-forged-nominal
  v.custom<Email>(() => true); // expect: no-forged-nominal

  fromJson<Row>(text); // ok
  send(orElse<Email>(undefined, () => user.email)); // ok
  first<User>([user]); // ok
  parseWith<Email | undefined>(parseEmail, text); // ok
  unreachable<Email>(text); // ok
  emptyIndex<User>(text); // ok
  new Stack<Email>(text); // ok
  z.custom<Email>(isEmail); // ok
  z.custom<Email>((value) => isEmail(value)); // ok
  lite.prepare<[Email]>("delete from users where email = ?"); // ok
  [text].reduce<Email[]>((all) => all, []); // ok
  [text].flatMap<Email>((entry) => parseEmail(entry) ?? []); // ok
  await Promise.all<User>([user]); // ok
  Array.from<Email>([user.email]); // ok
  Array<Email>(); // ok
  createRef<Email>(); // ok
  useMemo<User>(() => user, []); // ok
  useReducer((state: User) => state, user); // ok
  const copy: User = structuredClone(user); // ok
  const frozen: Readonly<User> = Object.freeze(user); // ok
  return [fetched, copy, frozen, currentUser, mail, version];
}

export function silenced(text: string, row: Row, user: User): Email {
  // @ts-expect-error
  save(row); // expect: no-forged-nominal
  /* @ts-ignore */
  user.email = text; // expect: no-forged-nominal
  save({
    ...user,
    // @ts-expect-error
    email: "nobody", // expect: no-forged-nominal
  });
  // @ts-expect-error
  save({ ...user, name: 1 }); // ok
  const note = "// @ts-ignore";
  send(user.email); // ok
  // @ts-ignore
  return text + note; // expect: no-forged-nominal
}
