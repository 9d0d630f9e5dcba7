import { expect, test } from "vitest";
import { markerMismatches, virtualProject } from "./harness.ts";

const OWNER = `export type Stock = number & { readonly __brand: "Stock" };
export const isStock = (n: number): n is Stock => Number.isInteger(n) && n >= 0;
export const parseStock = (n: number) => (isStock(n) ? n : undefined);
export type Email = string & { readonly __brand: "Email" };
export const parseEmail = (text: string) => (text.includes("@") ? (text as Email) : undefined);
export type Point = [number, number] & { readonly __brand: "Point" };
export type Roster = Map<string, Email> & { readonly __brand: "Roster" };
export interface User { email: Email; stock: Stock; name: string }
const less = <T extends number>(a: T, b: T) => (a - b) as T;
export const remaining = (have: Stock, sold: Stock) => (have < sold ? have : less(have, sold));
`;

const HELPERS = `export const minus = <T extends number>(a: T, b: T) => (a - b) as T;
export function plus<T extends number>(a: T, b: T): T { const total = a + b; return total as T; }
export const trim = <T extends string>(text: T) => text.trim() as T;
export const suffixed = <T extends string>(text: T, end: string) => \`\${text}\${end}\` as T;
export const words = <T extends string>(text: T) => text.split(" ") as T[];
export const clamp = <T extends number>(n: T, low: number, high: number) => Math.min(Math.max(n, low), high) as T;
export const sum = <T extends number>(list: readonly T[]) => list.reduce<number>((all, n) => all + n, 0) as T;
export function total<T extends number>(...list: T[]): T { let all = 0; for (const n of list) all += n; return all as T; }
export const sumBy = <X, T extends number>(items: X[], pick: (item: X) => T) => items.reduce<number>((all, item) => all + pick(item), 0) as T;
export const doubled = <T extends number>(list: T[]) => list.map((n) => n * 2) as T[];
export const half = <T extends number>(n: T) => Math.round(n) as unknown as T;
export const negated = <T extends number>(n: T): T => -n as any;
export function next<T extends number>(n: T): T { n++; return n; }
export const gap = <N extends number>(a: N, b: N): N => (a > b ? minus(a, b) : minus(b, a));
export const folded = <T extends number>(list: T[]): T => list.reduce(plus);
const difference = (a: number, b: number) => a - b;
export const less = <T extends number>(a: T, b: T) => difference(a, b) as T;
export function times<T extends number>(a: T, by: number): T;
export function times(a: number, by: number): number { return a * by; }
export const span = <T extends number>(n: T) => ({ low: n - 1, high: n + 1 }) as { low: T; high: T };
export const scaled = <V extends [number, number]>(v: V) => [v[0] * 2, v[1] * 2] as V;
export const maths = { minus, inc<T extends number>(n: T) { return (n + 1) as T; } };
export class Calc { static abs<T extends number>(n: T) { return Math.abs(n) as T; } }
export class Counter<T extends number> { constructor(public value: T) {} add(n: T) { this.value = (this.value + n) as T; } }
export const tidy = <T>(value: T): T => (typeof value === "string" ? (value.trim() as T) : value);

export const larger = <T extends number>(a: T, b: T): T => (a > b ? a : b);
export const most = <T extends number>(a: T, b: T) => Math.max(a, b) as T;
export const least = <T extends number>(list: T[]) => Math.min(...list) as T;
export const between = <T extends number>(n: T, low: T, high: T) => Math.min(Math.max(n, low), high) as T;
const bigger = (a: number, b: number) => (a > b ? a : b);
export const top = <T extends number>(a: T, b: T) => bigger(a, b) as T;
export const copy = <T extends object>(value: T) => ({ ...value }) as T;
export const clone = <T>(value: T) => structuredClone(value) as T;
export const firstTwo = <T>(list: readonly T[]) => list.slice(0, 2) as T[];
export const sorted = <T extends number>(list: T[]) => [...list].sort((a, b) => a - b) as T[];
export const present = <T>(list: (T | undefined)[]) => list.filter((one) => one !== undefined) as T[];
export const last = <T>(list: T[]) => list[list.length - 1] as T;
export function pick<T extends object, K extends keyof T>(from: T, keys: K[]) { const out: any = {}; for (const key of keys) out[key] = from[key]; return out as Pick<T, K>; }
export const omit = <T extends object>(from: T, name: string) => Object.fromEntries(Object.entries(from).filter(([key]) => key !== name)) as T;
export const merge = <T extends object>(base: T, extra: object) => Object.assign({}, base, extra) as T;
export const lowerKeys = <T>(from: Record<string, T>) => Object.entries(from).map(([key, value]) => [key.toLowerCase(), value]) as [string, T][];
export const keysOf = <K extends string>(from: Record<K, unknown>) => Object.keys(from) as K[];
export const entriesOf = <K extends number, V>(from: Record<K, V>) => Object.entries<V>(from).map(([key, value]) => [Number(key) as K, value] as const);
export function deepCopy<T>(value: T, seen = new Map<unknown, unknown>()): T {
  if (seen.has(value)) return seen.get(value) as T;
  if (value instanceof Date) return new Date(value.getTime() + 0) as T;
  if (Array.isArray(value)) return value.map((one) => deepCopy(one, seen)) as T;
  const out: Record<string, unknown> = {};
  for (const key in value) out[key] = deepCopy(value[key], seen);
  return out as T;
}
export const oneOf = <T extends string>(text: string, options: readonly T[], fallback: T) => { const tidied = text.trim(); return options.includes(tidied as T) ? (tidied as T) : fallback; };
export const among = <T extends string>(text: string, options: readonly T[]) => (options.some((one) => one === text) ? (text as T) : undefined);
export const checked = <T extends number>(a: T, is: (n: number) => n is T) => { const n = a - 1; if (!is(n)) throw new Error(); return n as T; };
export const resolved = <T>(value: T | (() => T)) => (typeof value === "function" ? (value as () => T)() : (value as T));
export const distance = <T extends number>(a: T, b: T): number => minus(a, b);
export const named = <T extends { name: string }>(value: T) => ({ ...value, name: value.name.trim() }) as T;
export async function retried<T>(run: () => Promise<T>): Promise<T> { let result: unknown; for (let i = 0; i < 3; i++) result = await run(); return result as T; }
`;

const COMPUTING = `import * as h from "./helpers";
import { minus, plus, larger } from "./helpers";
import { isStock, parseStock, type Email, type Point, type Stock, type User } from "./owner";
const subtract = minus;
export function made(a: Stock, all: Stock[], email: Email, users: User[], point: Point) {
  minus(a, a); // expect: no-forged-nominal
  minus<Stock>(a, a); // expect: no-forged-nominal
  minus(parseStock(3)!, a); // expect: no-forged-nominal
  subtract(a, a); // expect: no-forged-nominal
  all.reduce(plus); // expect: no-forged-nominal
  h.plus(a, a); // expect: no-forged-nominal
  h.trim(email); // expect: no-forged-nominal
  h.suffixed(email, "x"); // expect: no-forged-nominal
  h.words(email); // expect: no-forged-nominal
  h.clamp(a, -5, 5); // expect: no-forged-nominal
  h.sum(all); // expect: no-forged-nominal
  h.total(a, a); // expect: no-forged-nominal
  h.sumBy(users, (user) => user.stock); // expect: no-forged-nominal
  h.doubled(all); // expect: no-forged-nominal
  h.half(a); // expect: no-forged-nominal
  h.negated(a); // expect: no-forged-nominal
  h.next(a); // expect: no-forged-nominal
  h.gap(a, a); // expect: no-forged-nominal
  h.folded(all); // expect: no-forged-nominal
  h.less(a, a); // expect: no-forged-nominal
  h.times(a, -1); // expect: no-forged-nominal
  h.span(a); // expect: no-forged-nominal
  h.scaled(point); // expect: no-forged-nominal
  h.maths.minus(a, a); // expect: no-forged-nominal
  h.maths.inc(a); // expect: no-forged-nominal
  h.Calc.abs(a); // expect: no-forged-nominal
  new h.Counter(a); // expect: no-forged-nominal
  h.tidy(email); // expect: no-forged-nominal
}
export function kept(a: Stock, n: number, all: Stock[], email: Email, user: User, byEmail: Record<Email, Stock>, byStock: Record<Stock, Email>) {
  minus(n, n);
  minus<number>(a, a);
  minus(a as number, n);
  [n].reduce(plus);
  all.reduce(larger);
  larger(a, a);
  h.most(a, a);
  h.least(all);
  h.between(a, a, a);
  h.top(a, a);
  h.copy(user);
  h.clone(user);
  h.firstTwo(all);
  h.sorted(all);
  h.present(all);
  h.last(all);
  h.pick(user, ["email"]);
  h.omit(user, "name");
  h.merge(user, {});
  h.lowerKeys({ email });
  h.keysOf(byEmail);
  h.entriesOf(byStock);
  h.deepCopy(user);
  h.deepCopy(a);
  h.oneOf("x", [email], email);
  h.among("x", [email]);
  h.checked(a, isStock);
  h.resolved(email);
  h.distance(a, a);
  h.named(user);
  h.retried(async () => user);
}
`;

const STORES = `import type { Email, Stock, User } from "./owner";
interface Key<T> { name: string; sample?: T }
interface Entry<T> { value: T }
declare const settings: { get(key: string, fallback: unknown): unknown };
const table: Record<string, unknown> = {};
interface Reader { readOr<T>(key: string, fallback: T): T }
class Store implements Reader {
  #data = new Map<string, unknown>();
  #users = new Map<string, User>();
  readOr<T>(key: string, fallback: T): T { return (this.#data.get(key) ?? fallback) as T; }
  early<T>(key: string, fallback?: T) { const found = this.#data.get(key); if (found === undefined) return fallback; return found as T; }
  lazy<T>(key: string, fallback: () => T): T { return (this.#data.get(key) as T | undefined) ?? fallback(); }
  opted<T>(key: string, options: { fallback: T }): T { return (this.#data.get(key) as T) ?? options.fallback; }
  entry<T>(key: string, fallback: T): T { return (this.#data.get(key) as Entry<T> | undefined)?.value ?? fallback; }
  async later<T>(key: string, fallback: T[]) { return ((await this.#data.get(key)) ?? fallback) as T[]; }
  over<T>(key: string, defaults: T): T { return { ...defaults, ...(this.#data.get(key) as Partial<T>) }; }
  typed<T>(key: Key<T>, fallback: T): T { return (this.#data.get(key.name) ?? fallback) as T; }
  cached<T>(key: string, make: () => T): T { if (!this.#data.has(key)) this.#data.set(key, make()); return this.#data.get(key) as T; }
  put<T>(key: string, value: T): T { const old = this.#data.get(key) as T; if (old !== value) this.#data.set(key, value); return value; }
  user<T extends object>(key: string, fallback: T): T { return (this.#users.get(key) ?? fallback) as T; }
}
const setting = <T>(key: string, fallback: T) => settings.get(key, fallback) as T;
const cell = <T>(key: string, fallback: T) => (key in table ? (table[key] as T) : fallback);
const env = <T extends string>(key: string, fallback: T) => (process.env[key] ?? fallback) as T;
const item = <T extends string>(key: string, fallback: T) => (localStorage.getItem(key) as T | null) ?? fallback;
const orElse = <T>(value: unknown, fallback: T) => (value ?? fallback) as T;
const relayed = <U>(store: Store, fallback: U) => store.readOr("key", fallback);
export function read(store: Store, reader: Reader, user: User, email: Email, stock: Stock, key: Key<User>, raw: unknown) {
  store.readOr("a", user); // expect: no-forged-nominal
  store.readOr<User[]>("a", []); // expect: no-forged-nominal
  reader.readOr("a", user); // expect: no-forged-nominal
  store.early("a", stock); // expect: no-forged-nominal
  store.lazy("a", () => user); // expect: no-forged-nominal
  store.opted("a", { fallback: user }); // expect: no-forged-nominal
  store.entry("a", user); // expect: no-forged-nominal
  store.later("a", [user]); // expect: no-forged-nominal
  store.over("a", user); // expect: no-forged-nominal
  setting("a", email); // expect: no-forged-nominal
  cell("a", email); // expect: no-forged-nominal
  env("a", email); // expect: no-forged-nominal
  item("a", email); // expect: no-forged-nominal
  orElse(raw, email); // expect: no-forged-nominal
  relayed(store, email); // expect: no-forged-nominal
  const users: User[] = store.readOr("a", []); // expect: no-forged-nominal
  store.readOr("a", user.name);
  store.typed(key, user);
  store.cached("a", () => user);
  store.put("a", user);
  store.user("a", user);
  return users;
}
`;

const EVERYDAY = `import { isStock, type Email, type Stock, type User } from "./owner";
const stored = <T>(key: string, fallback: T): T => { const text = localStorage.getItem(key); return text ? (JSON.parse(text) as T) : fallback; };
function useStored<T>(key: string, initial: T | (() => T)) { const raw = sessionStorage.getItem(key); const value = raw ? (JSON.parse(raw) as T) : initial instanceof Function ? initial() : initial; return [value, (_next: T) => {}] as const; }
async function post<T>(url: string, body: Partial<T>): Promise<T> { const r = await fetch(url, { body: JSON.stringify(body) }); return (await r.json()) as T; }
async function insert<T>(row: T, db: { run(sql: string, values: unknown[]): Promise<unknown[]> }) { const rows = await db.run("insert", [row]); return rows[0] as T; }
function mapValues<T, U>(from: Record<string, T>, fn: (v: T) => U) { return Object.fromEntries(Object.entries(from).map(([k, v]) => [k, fn(v)])) as Record<string, U>; }
function groupBy<T, K extends string>(list: T[], key: (v: T) => K) { return list.reduce((all, v) => { (all[key(v)] ??= []).push(v); return all; }, {} as Record<K, T[]>); }
function memo<A, R>(fn: (a: A) => R) { const seen = new Map<unknown, unknown>(); return (a: A) => { if (!seen.has(a)) seen.set(a, fn(a)); return seen.get(a) as R; }; }
const UNSET = Symbol();
function once<T>(make: () => T) { let v: unknown = UNSET; return () => (v === UNSET ? (v = make()) : v) as T; }
const pool = new Map<string, unknown>();
function intern<T extends string>(text: T): T { if (!pool.has(text)) pool.set(text, text); return pool.get(text) as T; }
const inflight = new Map<string, Promise<unknown>>();
function dedupe<T>(key: string, run: () => Promise<T>): Promise<T> { const known = inflight.get(key); if (known) return known as Promise<T>; const p = run(); inflight.set(key, p); return p; }
function withTimeout<T>(work: Promise<T>, timeout: Promise<unknown>) { return Promise.race([work, timeout]) as Promise<T>; }
function toArray<T>(v: T | T[]) { return (Array.isArray(v) ? v : [v]) as T[]; }
function update<T extends object>(target: T, patch: Record<string, unknown>): T { const next: any = { ...target }; for (const k in patch) next[k] = patch[k]; return next; }
function deepMerge<T>(a: T, b: any): T { if (typeof b !== "object") return b as T; const out: any = { ...a }; for (const k in b) out[k] = deepMerge(out[k], b[k]); return out; }
function deepMerge2<T>(a: T, b: Partial<T>): T { if (typeof b !== "object") return b as T; const out: any = { ...a }; for (const k in b) out[k] = deepMerge2(out[k], b[k] as any); return out; }
function chunk<T>(list: T[], size: number) { const out: unknown[] = []; for (let i = 0; i < list.length; i += size) out.push(list.slice(i, i + size)); return out as T[][]; }
function padded<T>(list: T[], size: number, fill: T) { return Array.from({ length: size }, (_, i) => list[i] ?? fill) as T[]; }
function repeat<T>(v: T, n: number) { return new Array(n * 2).fill(v) as T[]; }
function at<T>(list: T[], i: number) { return list.at(i + 1) as T; }
function unique<T extends string>(list: T[]) { return [...new Set<string>(list)] as T[]; }
function median<T extends number>(list: T[]) { const s = [...list].sort((a, b) => a - b); return s[Math.floor(s.length / 2)] as T; }
function maxOf<T extends number>(list: T[]) { let best: number = list[0]!; for (const n of list) if (n > best) best = n; return best as T; }
function maxOf2<T extends number>(list: T[]) { let best = -Infinity; for (const n of list) if (n > best) best = n; return best as T; }
function maxOf3<T extends number>(list: T[]) { return (list as number[]).reduce((a, b) => Math.max(a, b)) as T; }
function absolute<T extends number>(n: T) { if (n === 0) return n; const m = -n; return m as T; }
function lower<T extends string>(s: T) { return s.toLowerCase() as Lowercase<T>; }
function avg<T extends number>(list: T[]) { const all = list.reduce<number>((a, b) => a + b, 0); return (list.length === 0 ? undefined : all / list.length) as T | undefined; }
function ensure<T extends number>(n: T, check: (n: number) => boolean) { const m = n + 1; if (!check(m)) throw new Error(); return m as T; }
function zero<T extends number>(n: T | undefined) { return (n ?? 0) as T; }
function cap<T extends string>(s: T) { return (s.charAt(0).toUpperCase() + s.slice(1)) as T; }
function step<T extends bigint | number>(n: T) { return <T>(Number(n) + 1); }
function hex<T extends string>(s: T) { return Buffer.from(s).toString("hex") as T; }
function joined<T extends string>(parts: T[]) { return parts.join("/") as T; }
function replaced<T extends string>(s: T) { let out: string = s; out = out.replace(/a/, "b"); return out as T; }
export function g(user: User, email: Email, stock: Stock, all: Stock[], db: Parameters<typeof insert>[1]) {
  stored("a", user); // expect: no-forged-nominal
  useStored("a", user); // expect: no-forged-nominal
  post<User>("a", user); // expect: no-forged-nominal
  insert(user, db);
  mapValues({ user }, (u) => u.email);
  groupBy([user], (u) => u.email);
  memo((u: User) => u.email);
  once(() => user);
  intern(email);
  dedupe("a", async () => user);
  withTimeout(Promise.resolve(user), Promise.reject());
  toArray(email);
  update(user, {});
  deepMerge(user, {});
  deepMerge2(user, {});
  chunk(all, 2);
  padded(all, 2, stock);
  repeat(stock, 2);
  at(all, 1);
  unique([email]);
  median(all);
  maxOf(all);
  maxOf2(all); // expect: no-forged-nominal
  maxOf3(all);
  absolute(stock); // expect: no-forged-nominal
  lower(email);
  avg(all); // expect: no-forged-nominal
  zero(stock); // expect: no-forged-nominal
  cap(email); // expect: no-forged-nominal
  step(stock); // expect: no-forged-nominal
  hex(email); // expect: no-forged-nominal
  joined([email]); // expect: no-forged-nominal
  replaced(email); // expect: no-forged-nominal
  ensure(stock, () => true); // expect: no-forged-nominal
  ensure(stock, isStock);
}
`;

const CONTAINERS = `import type { Email, Roster, User } from "./owner";
interface Topic<Args extends unknown[]> extends PromiseLike<Args> { publish(...args: Args): void; listen(listener: (...args: Args) => void): void }
const Topic = (() => ({})) as unknown as { new <Args extends unknown[]>(): Topic<Args>; <Args extends unknown[]>(onError?: (error: Error) => void): Topic<Args> };
interface Hook<Args extends unknown[], R> extends PromiseLike<Args>, AsyncIterable<Args> { run(...args: Args): R | undefined }
declare function hook<Args extends unknown[], R = void>(): Hook<Args, R | PromiseLike<R>>;
interface Sender<T> { send(value: T): void }
interface Receiver<T> { receive(): Promise<T> }
declare function later<T>(): Promise<T> & { resolve(value: T): void };
declare function channel<T>(options: { size: number }): { sender: Sender<T>; receiver: Receiver<T> };
declare function pipe<T>(size: number): [Sender<T>, Receiver<T>];
declare function connect<T>(url: string): { sender: Sender<T>; receiver: Receiver<T> };
declare function tail<T>(size: number): Receiver<T>;
declare function load<T>(): Promise<T>;
declare function define<State>(): (make: () => State) => { get(): State };
declare function reader<T>(): (key: string) => T;
declare function thunk<Input>(name: string, run: (input: Input) => void): (input: Input) => void;
declare function subscribe<Input>(name: string, run: (input: Input) => void): () => void;
declare function select<State, Part>(pick: (state: State) => Part): Part;
declare const database: { rows<T>(): Topic<[T]> };
interface Deferred<T> { promise: Promise<T>; resolve(value: T): void }
function deferred<T>(): Deferred<T> { let resolve: any; const promise = new Promise<T>((done) => { resolve = done; }); return { promise, resolve }; }
function queue<T>() { const items: any[] = []; return { push: (item: T) => void items.push(item), pop: () => items.shift() as T }; }
function seeded<T>(text: string) { const items: any[] = []; items.push(JSON.parse(text)); return { push: (item: T) => void items.push(item), pop: () => items.shift() as T }; }
class Stack<T> { private items: any[] = []; push(item: T) { this.items.push(item); } pop(): T { return this.items.pop(); } }
class Inbox<T> { private items: any[] = []; push(item: T) { this.items.push(item); } fill(raw: unknown) { this.items.push(raw); } pop(): T { return this.items.pop(); } }
const topics = <T>() => ({ added: Topic<[T]>(), link: channel<T>({ size: 1 }) });
const nested = <T>() => ({ port: new Stack<unknown>() as unknown as Sender<T> & Receiver<T> });
const cast = <T>(value: unknown) => value as T;
const recast = <T>(value: unknown) => cast<T>(value);
declare function lookUp<T>(key: string): T | string;

export function made(email: Email, text: string) {
  Topic<[user: User]>();
  Topic<[user: User]>(console.error);
  new Topic<[user: User]>();
  later<User>();
  hook<[user: User]>();
  channel<User>({ size: 1 });
  pipe<User>(1);
  define<User>();
  thunk<Email>("send", (to) => to);
  select<User, Email>((user) => user.email);
  deferred<User>();
  queue<User>();
  new Stack<User>();
  topics<User>();
  nested<User>();
  cast<Map<string, Email>>(new Map());
  recast<Email[]>([]);
  cast<Email>(email);
  lookUp<Email>("to");

  connect<User>(text); // expect: no-forged-nominal
  tail<User>(1); // expect: no-forged-nominal
  load<User>(); // expect: no-forged-nominal
  reader<User>(); // expect: no-forged-nominal
  subscribe<Email>("mail", (to) => to); // expect: no-forged-nominal
  database.rows<User>(); // expect: no-forged-nominal
  seeded<User>(text); // expect: no-forged-nominal
  new Inbox<User>(); // expect: no-forged-nominal
  cast<Roster>(new Map()); // expect: no-forged-nominal
  recast<Email[]>([text]); // expect: no-forged-nominal
}
`;

const KEYS = `import { minus } from "./helpers";
import type { Email, Stock, User } from "./owner";
declare function param<T>(name: string): T;
declare function fetchOne<T>(name: string): Promise<T>;
declare class Api<T> { get(url: string): any; held?: T }
const is = <T>(value: unknown): value is T => value !== undefined;
function caught<T>(run: () => void) { try { run(); } catch (error) { return error as T; } }
function viaClient<T>(url: string) { const api = new Api<unknown>(); return api.get(url) as T; }
function assigned<T>(raw: object) { const out: any = {}; Object.assign(out, raw); return out as T; }
function copied<T>(raw: Record<string, unknown>) { const out: any = {}; for (const key in raw) out[key] = raw[key]; return out as T; }
function filled<T>(raws: unknown[]) { const out: any[] = []; raws.forEach((raw) => out.push(raw)); return out as T[]; }
function made<T>(): T { const out = {}; return out as T; }
export async function f(byEmail: Map<Email, User>, stock: Stock, text: string) {
  byEmail.get(param<Email>("to"));
  byEmail.has(await fetchOne<Email>("to"));
  if (minus(stock, stock) === stock) return;
  byEmail.set(param<Email>("to"), byEmail.values().next().value!); // expect: no-forged-nominal
  if (is<Email>(text) === true) return; // expect: no-forged-nominal
  caught<User>(() => {}); // expect: no-forged-nominal
  viaClient<User>(text); // expect: no-forged-nominal
  assigned<User>({}); // expect: no-forged-nominal
  copied<User>({}); // expect: no-forged-nominal
  filled<User>([text]); // expect: no-forged-nominal
  made<User>(); // expect: no-forged-nominal
}
`;

const LIBRARIES = `import { input, model } from "@angular/core";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { AsyncLocalStorage } from "node:async_hooks";
import { ReplaySubject } from "rxjs";
import { ajax } from "rxjs/ajax";
import type { Email, User } from "./owner";
initTRPC.context<{ user: User }>().meta<{ to: Email }>().create();
new Hono<{ Variables: { user: User } }>();
new AsyncLocalStorage<User>();
new ReplaySubject<User>(1);
input<Email>();
input.required<Email>();
model<Email>();
ajax.getJSON<User>("/me"); // expect: no-forged-nominal
new Hono().post("/", async (c) => c.json(await c.req.json<User>())); // expect: no-forged-nominal
`;

const project = virtualProject({
  "owner.ts": OWNER,
  "helpers.ts": HELPERS,
  "computing.ts": COMPUTING,
  "stores.ts": STORES,
  "everyday.ts": EVERYDAY,
  "containers.ts": CONTAINERS,
  "keys.ts": KEYS,
  "libraries.ts": LIBRARIES,
});

let mismatches: string[] | undefined;
const mismatchesIn = (file: string): string[] =>
  (mismatches ??= markerMismatches(project, { only: ["no-forged-nominal"] })).filter((one) =>
    one.includes(` ${file}:`),
  );

test("the cases compile", () => {
  expect(project.compileErrors()).toEqual([]);
});

test.each([
  ["a generic's body is not reported, nor is its use by the owner", ["helpers.ts", "owner.ts"]],
  ["a helper that computes is reported, and one that chooses or copies is not", ["computing.ts"]],
  ["a fallback does not excuse a store, while a typed key or a cache does", ["stores.ts"]],
  ["everyday helpers are reported only if they can give back a new value", ["everyday.ts"]],
  ["a container is silent unless it is given raw data or a place to read from", ["containers.ts"]],
  ["a key that is only looked up is silent, and a variable that raw data fills is not", ["keys.ts"]],
  ["a library's builders and inputs are silent, and its readers are not", ["libraries.ts"]],
])("%s", (_title, files) => {
  expect(files.flatMap(mismatchesIn)).toEqual([]);
});

test("the message says what the helper does", () => {
  const messages = project.findings({ only: ["no-forged-nominal"] }).map(({ message }) => message);
  expect(messages).toContainEqual(
    expect.stringMatching(/^`minus` computes a new value.*Compute with the plain number/),
  );
  expect(messages).toContainEqual(expect.stringMatching(/^`plus` computes a new value/));
  expect(messages).toContainEqual(expect.stringMatching(/^`store.readOr` may hand back a value that it was not given/));
});
