import { expect, test } from "vitest";
import { markerMismatches, virtualProject } from "./harness.ts";

const PRELUDE = `export interface User { name: string }
export interface Database { query(sql: string): Promise<unknown[]> }
export type Json = null | string | number | boolean | Json[] | { [key: string]: Json | undefined };`;

/** Each declares a type `T`. `NAME` becomes a tag that no other case has. */
const NOMINAL: Record<string, string> = {
  plainKey: `export type T = string & { brand: "NAME" };`,
  kindKey: `export type T = string & { kind: "NAME" };`,
  flagKey: `export type T = string & { readonly IsEmail: true };`,
  anyKey: `export type T = string & { __pathBrand: any };`,
  neverKey: `export type T = string & { aci: never };`,
  wideMarker: `export type T = string & { __email: boolean };`,
  twoBases: `export type T = (string | number) & { kind: "NAME" };`,
  literals: `export type T = ("EUR" | "USD") & { __brand: "NAME" };`,
  brandedJson: `export type T = Json & { __checked: "NAME" };`,
  witness: `type Of<B, K> = B & { kind: K; base: B }; export type T = Of<string, "NAME">;`,
  typeTag: `type Id<E> = string & { readonly __entity: E }; export type T = Id<User>;`,
  plainTypeTag: `type Id<E> = number & { readonly entity: E }; export type T = Id<User>;`,
  recordTag: `export type T = string & { readonly __tags: { NAME: true } };`,
  tagThatHoldsIt: `type Id<E> = string & { __of: E }; interface Row { id: Id<Row> }
    export type Find = <E>(id: Id<E>) => E; export type T = Id<Row>;`,
  tagWithParser: `type Id<E> = string & { __for: E }; export type Find = <E>(id: Id<E>) => E;
    export const isId = <E>(text: string): text is Id<E> => text.length === 8; export type T = Id<User>;`,
  brandBesideCarrier: `type Key<V> = string & { __brand: "NAME"; __value: V }; export type T = Key<number>;`,

  hiddenSymbol: `declare const key: unique symbol; export type T = { [key]: true };`,
  exportedSymbol: `export declare const key: unique symbol; export type T = { readonly [key]: true };`,
  realSymbol: `export const key: unique symbol = Symbol(); export interface T { readonly [key]: "NAME" }`,
  markerAlone: `export type T = { readonly __brand: "NAME" };`,
  otherMarker: `export type T = { readonly __tag: "NAME" };`,
  twoMarkers: `export type T = { readonly __brand: "Handle"; readonly __of: "NAME" };`,
  uniqueValue: `export type T = { readonly __opaque: unique symbol };`,
  markerInterface: `export interface T { readonly __ticket: never }`,
  helper: `import type { Opaque } from "./helpers"; export type T = Opaque<"NAME">;`,
  symbolHelper: `import type { Hidden } from "./helpers"; export type T = Hidden<"NAME">;`,
  extendedHelper: `import type { Opaque } from "./helpers"; export interface T extends Opaque<"NAME"> {}`,
  joinedHelper: `import type { Opaque } from "./helpers"; export type T = string & Opaque<"NAME">;`,
  classHelper: `import type { As } from "./helpers"; export type T = As<"NAME">;`,
  joinedClassHelper: `import type { As } from "./helpers"; export type T = number & As<"NAME">;`,
  ambientClass: `export declare class T { private __x: unknown }`,
  ambientNever: `export declare class T { private readonly __x: never }`,
  ambientNeverTwin: `export declare class T { private readonly __x: never }`,
  ambientClosed: `export declare class T { private constructor(); private serial: number }`,
  joinedClass: `declare class Tag { private tag: void } export type T = string & Tag;`,

  value: `export class T { private constructor(private text: string) {} static parse(text: string) { return new T(text); } }`,
  valueWithConstant: `export class T { static ZERO: T = new T(0); private constructor(private n: number) {}
    static of(n: number) { return new T(n); } }`,
  valueOfPlatform: `export class T { private constructor(private url: URL, private at: Date, private bytes: Buffer) {}
    static of(url: URL) { return new T(url, new Date(), Buffer.from("")); } }`,
  asyncValue: `export class T { private constructor(private hash: string) {}
    static async of(text: string) { return new T(text); } async matches(text: string) { return text === this.hash; } }`,
  aggregate: `class Line { bump(): void {} } export class T { private constructor(private line: Line) {} cancel(): void {}
    static parse(n: number) { if (n < 1) throw new Error(); return new T(new Line()); } }`,
  generated: `export class T { private constructor(private id: string) {} static next() { return new T(crypto.randomUUID()); } }`,
  taggedService: `/** @nominal */ export class T { private constructor(private db: Database) {} static of(db: Database) { return new T(db); } }`,
};

const PLAIN: Record<string, string> = {
  jsonField: `export type T = string | (Json & { readonly rank: number | string });`,
  jsonId: `export type T = Json & { id: string };`,
  jsonUnderscore: `export type T = Json & { _id: string };`,
  jsonDiscriminant: `export type T = Json & { kind: "NAME" };`,
  jsonInterface: `interface Stored { id: string; kind: "NAME" } export type T = Json & Stored;`,
  jsonGeneric: `type Stamped<V> = V & { at: Date; tags: string[] }; export type T = Stamped<Json>;`,
  length: `export type T = string & { length: 3; 0: "a" };`,
  attached: `export type T = string & { raw: string[]; isSafe: boolean };`,
  attachedRecord: `export type T = string & { place: { line: number } };`,
  attachedFunction: `export type T = string & { reload: () => void };`,
  functionData: `export type T = (() => void) & { displayName: "NAME"; calls: number };`,
  symbolData: `export const calls = Symbol(); export type T = (() => void) & { [calls]: number };`,

  slots: `type Job<I, E> = "Job" & { readonly $input: I; readonly $env: E }; export type T = { "~": Job<number, unknown> };`,
  namedSlots: `type Job<I, E> = string & { readonly $input: I; readonly $env: E }; export type T = Job<User, Database>;`,
  literalSlot: `type Job<I> = "Job" & { readonly $input: I }; export type T = Job<"NAME">;`,
  typedKey: `type Key<V> = string & { readonly _type: V }; export type T = Key<number[]>;`,
  optionalKey: `type Key<V> = string & { __type?: V }; export type T = Key<User>;`,
  symbolToken: `type Token<V> = symbol & { readonly __service: V }; export type T = Token<Database>;`,
  symbolSlot: `declare const slot: unique symbol; type Key<V> = string & { [slot]: V }; export type T = Key<boolean>;`,
  varianceSlot: `type Key<V> = string & { __in: (value: V) => void }; export type T = Key<User>;`,
  readByGetter: `type Key<V> = string & { _held: V }; export type Get = <V>(key: Key<V>) => V; export type T = Key<User>;`,
  readByInfer: `type Key<V> = string & { _out: V }; export type Of<K> = K extends Key<infer V> ? V : never; export type T = Key<User>;`,
  readByIndex: `type Key<V> = string & { _row: V }; export type Of<K extends Key<unknown>> = K["_row"]; export type T = Key<User>;`,
  usedForNumbers: `type Key<V> = string & { _is: V }; export type Count = Key<number>; export type T = Key<User>;`,
  unknownSlot: `type Key<V> = string & { __type: V }; export type T = Key<unknown>;`,
  phantomSlot: `type Key<V> = string & { __phantom: V }; export type T = Key<number>;`,
  carrierAlone: `interface Carrier<V> { readonly _type: V } export type T = Carrier<void>;`,
  objectToken: `declare const slot: unique symbol; interface Token<V> { name: string; [slot]: V } export type T = Token<number>;`,

  discriminant: `export type T = { __state: "NAME" }; export type State = T | { __state: "done"; value: number };`,
  sentinel: `export interface T { __none: true } export const NONE: T = { __none: true };`,
  protocol: `export const skip = Symbol(); export interface T { [skip]: true } export const skips = (value: object) => skip in value;`,
  symbolMethod: `export const show = Symbol(); export interface T { [show]: () => string }`,
  empty: `export interface T {}`,
  ambientService: `export declare class T { private socket: unknown; send(text: string): void }`,

  singleton: `export class T { private static one?: T; private constructor(private level: string) {}
    static getInstance(level = "info") { return (T.one ??= new T(level)); } }`,
  eagerSingleton: `export class T { static readonly one = new T(); private seen = 0; private constructor() {} }`,
  moduleSingleton: `let one: T | undefined; export class T { #seen = 0; private constructor() {} static get() { return (one ??= new T()); } }`,
  storedSingleton: `export class T { private static one = new T("/"); private constructor(private root: string) {} static get() { return T.one; } }`,
  pool: `export class T { private static all = new Map<string, T>(); private constructor(private name: string) {} log(): void {}
    static get(name: string) { return T.all.get(name) ?? new T(name); } }`,
  port: `interface Clock { now(): number } export class T { private constructor(private clock: Clock) {} static of(clock: Clock) { return new T(clock); } }`,
  asyncFactory: `export class T { private constructor(private deps: { db: Database }) {}
    static async create(deps: { db: Database }) { return new T(deps); } }`,
  connection: `export class T { private constructor(private socket: WebSocket) {}
    static connect(url: string) { return new T(new WebSocket(url)); } }`,
  checkedConnection: `export class T { private constructor(private socket: WebSocket) {} async ask() { return 1; }
    static connect(url: string) { if (!url) throw new Error(); return new T(new WebSocket(url)); } }`,
  startsUp: `export class T { private constructor(private path: string) {} async close() {}
    static async open(path: string) { return new T(path); } }`,
};

const casesOf = (declarations: Record<string, string>, marker: string): [string, string][] =>
  Object.entries(declarations).flatMap(([name, declaration]) => [
    [
      `${name}.ts`,
      `import type { Database, Json, User } from "./prelude";
      ${declaration.replaceAll("NAME", name)}
      export const own = (raw: unknown) => raw as T;`,
    ],
    [
      `${name}-use.ts`,
      `import type { T } from "./${name}";
      export const cast = (raw: unknown) => raw as T;${marker}
      export const decoded = (text: string): { held: T } => JSON.parse(text);${marker}
      export const kept = (value?: T) => value as T;`,
    ],
  ]);

const project = virtualProject({
  "prelude.ts": PRELUDE,
  "helpers.ts": `declare const tag: unique symbol;
    export type Opaque<K> = { readonly __opaque: K };
    export interface Hidden<K> { readonly [tag]: K }
    export declare class As<K> { private __as: K }
    export const helper = (raw: unknown) => raw as import("./helper").T; // expect: no-forged-nominal
    export const joined = (raw: unknown) => raw as import("./joinedHelper").T; // expect: no-forged-nominal`,
  "others.ts": `import type { Opaque } from "./helpers";
    export const twin = (raw: unknown) => raw as Opaque<"WrittenInPlace">; // expect: no-forged-nominal
    export const byHand: import("./markerAlone").T = { __brand: "markerAlone" }; // expect: no-forged-nominal
    export const dropBase = (text: import("./joinedHelper").T) => text as Opaque<"joinedHelper">;
    export const dropExtra = (value: import("./hiddenSymbol").T & { n: 1 }) => value as import("./hiddenSymbol").T;
    export const idle: import("./discriminant").T = { __state: "discriminant" };`,
  "seat.ts": `export type Seat = { readonly __brand: "Seat" }; // expect: no-forged-nominal`,
  "second-seat.ts": `export interface Seat { readonly __brand: "Seat" } // expect: no-forged-nominal`,
  ...Object.fromEntries([...casesOf(NOMINAL, " // expect: no-forged-nominal"), ...casesOf(PLAIN, "")]),
});

test("the cases compile", () => {
  expect(project.compileErrors()).toEqual([]);
});

test("brands, bare markers and value classes are sealed, and fields, carriers and services are not", () => {
  expect(markerMismatches(project, { only: ["no-forged-nominal"] })).toEqual([]);
});
