// The answer does not depend on how deep a value lies, how many helpers it passes, or what a function is called.
import type { Email } from "./domain/email";
import type { User } from "./domain/types";

declare const loose: any;
const parcel = { order: { line: { book: { edition: { to: loose } } } } };
export const deep: { order: { line: { book: { edition: { to: Email } } } } } = parcel; // expect: no-forged-nominal
export const plain: { order: { line: { book: { edition: { to: string; copy?: Email } } } } } = parcel; // ok

const pass1 = <T>(value: unknown) => value as T;
const pass2 = <T>(value: unknown) => pass1<T>(value);
const pass3 = <T>(value: unknown) => pass2<T>(value);
const pass4 = <T>(value: unknown) => pass3<T>(value);
const pass5 = <T>(value: unknown) => pass4<T>(value);
const pass6 = <T>(value: unknown) => pass5<T>(value);
export const relayed = (text: string) => pass6<Email>(text); // expect: no-forged-nominal

function ping<T>(value: unknown, turns: number): T { return pong<T>(value, turns - 1); }
function pong<U>(value: unknown, turns: number): U { return turns > 0 ? ping<U>(value, turns) : (value as U); }
function idle<T>(turns: number): T[] { return turns > 0 ? rest<T>(turns - 1) : []; }
function rest<T>(turns: number): T[] { return idle<T>(turns); }
export const bounced = (text: string) => ping<Email>(text, 2); // expect: no-forged-nominal
export const idled = idle<Email>(2); // ok

class Reader<T> {
  constructor(private readonly text: string) {}
  read(): T { return JSON.parse(this.text); }
}
const readerOf = <T>(text: string) => new Reader<T>(text);
function renamed<T>(value: unknown) { type Picked = T; type Result = Picked; return value as Result; }
const untyped: <T>(text: string) => T = (text) => JSON.parse(text);
const nothing: <T>(text: string) => T[] = () => [];
export const reader = readerOf<User>("{}"); // expect: no-forged-nominal
export const aliased = renamed<Email>(loose); // expect: no-forged-nominal
export const retyped = untyped<User>("{}"); // expect: no-forged-nominal
export const none = nothing<User>("{}"); // ok

declare function obtain<T>(key: string): T;
declare function inject<T>(key: string): T;
declare function mockOf<T>(): T;
declare const failures: { fail<T>(key: string): T; createStore<T>(): { state: T } };
const mocked = <T>() => mockOf<T>();
export const obtained = obtain<Email>("to"); // expect: no-forged-nominal
export const injected = inject<Email>("to"); // expect: no-forged-nominal
export const failed = failures.fail<Email>("to"); // expect: no-forged-nominal
export const created = failures.createStore<Email>(); // expect: no-forged-nominal
export const double = mocked<User>(); // expect: no-forged-nominal

declare function codec<T>(): { load(text: string): T; dump(value: T): string };
declare function shelf<T>(): { from(key: string): T; put(key: string, value: T): void };
export const users = codec<User>(); // expect: no-forged-nominal
export const kept = shelf<User>(); // ok

const stringifyKey = (key: string) => localStorage.getItem(key) ?? "null";
const toText = (value: unknown) => { try { return JSON.stringify(value); } catch { return "null"; } };
const decode = (text: string) => JSON.parse(text);
const restored = <T>(key: string, fallback: T): T => JSON.parse(stringifyKey(key)) ?? fallback;
const unpacked = <T>(text: string, fallback: T): T => (text ? decode(text).value : fallback);
const copied = <T>(value: T): T => JSON.parse(toText(value));
const cloned = <T>(value: T): T => decode(toText(value));
export function decoded(user: User) {
  restored<User>("user", user); // expect: no-forged-nominal
  unpacked<User>("{}", user); // expect: no-forged-nominal
  copied<User>(user); // ok
  cloned<User>(user); // ok
}

class Bus {
  listen(_event: string, _listener: (...args: any[]) => any) {}
  on(listener: (...args: any[]) => void) { return (...args: any[]) => listener(...args); }
}
new Bus().listen("mail", (to: Email) => to); // expect: no-forged-nominal
new Bus().on((to: Email) => to); // ok

const disguised = (() => "nobody") as unknown as <T>() => T;
function relabelled<T>(value: string): T;
function relabelled(value: unknown) { return value; }
interface Port<T> { post(message: T): void; last: T }
declare const platform: { open<T>(): { port: Port<T> } };
export const fromDisguise = disguised<Email>(); // expect: no-forged-nominal
export const fromOverload = relabelled<Email>("nobody"); // expect: no-forged-nominal
export const channel = platform.open<Email>(); // ok

interface Note { kind: "note"; meta: { custom: { extra: Record<string, any> } } }
interface Letter { kind: "letter"; to: Email }
declare function subscribe(event: string, listener: (...payload: [notes: Note[], sender: User]) => void): void;
export function anyElsewhere(all: (Note | Letter)[], notes: Note[], list: any[]) {
  all.concat(notes); // ok
  all.concat(list); // expect: no-forged-nominal
  subscribe("saved", (_notes: Note[], _sender: User) => {}); // ok
}

const tagged = <Tag extends string>(text: string, _tag: Tag) => text as string & { readonly __brand: Tag };
const retagged = <Tag extends string>(text: string, tag: Tag) => tagged(text, tag);
const paged = <T>(row: any): { pages: { first: T }[] } => { const pages = [{ first: row }]; return { pages }; };
const chosen = <T>(text: string): T => (text ? pass1(text) : pass1("none"));
const curried = () => () => loose;
export const byTag: Email = retagged("nobody", "Email"); // expect: no-forged-nominal
export const byPage = paged<Email>(loose); // expect: no-forged-nominal
export const byChoice = chosen<Email>("nobody"); // expect: no-forged-nominal
export const byCall: () => () => Email = curried; // expect: no-forged-nominal
