import { expect, test } from "vitest";
import { anyTemplateGainsIn } from "../src/nominal/gains/template-places.ts";
import { markerMismatches, virtualProject } from "./harness.ts";

/** Lets the cases spell a template with `'` for the backtick and `#{` for a hole. */
const source = (text: string): string => text.replaceAll("'", "`").replaceAll("#{", "${");

const IMPORT = `import type { Did, Host, Stamp, Urn } from "./formats";`;
const project = virtualProject(
  {
    "formats.ts": source(`
      /** @nominal */
      export type Urn<Scheme extends string = string> = 'urn:#{Scheme}:#{string}';
      export const isUrn = <T>(value: T): value is T & Urn => typeof value === "string" && /^urn:\\w+:/.test(value);
      type Letters<S> = S extends '#{"a" | "b"}#{infer Rest}' ? Letters<Rest> : S extends "" ? string : never;
      type Method<M> = string extends M ? string : Letters<M>;
      export type Did<M extends string = string> = 'did:#{Method<M>}:#{string}';
      /** @nominal */
      export type Host = '#{string}.#{string}';
      /** @nominal */
      export type Stamp = '#{string}T#{string}Z' | '#{string}T#{string}+#{string}';`),
    "declared.ts": source(`${IMPORT}
      interface Account { urn: Urn; did: Did; host?: Host; at: Stamp | null; name: string }
      type Copy<T> = { [K in keyof T]: T[K] };
      const first = <T>(list: [T]): T => list[0];
      export const mapped = (row: Copy<Account>) => [row.urn as Urn, row.did as Did, row.host as Host, row.at as Stamp];
      export const result = (rows: [Account]) => [first(rows).urn as Urn, first(rows).did as Did, first(rows).at as Stamp];
      export const member = (id: Did | Host | number) => [id as Did, id as Host];
      export const stamp = (at: Stamp | number, late?: Stamp) => [at as Stamp, late as Stamp, late as Stamp | undefined];
      export const narrower = (urn: Urn, isbn: Urn<"isbn">) => [urn as Urn<"isbn">, isbn as Urn];
      export const generic = <S extends string, D extends Did>(urn: Urn<S>, did: D) => [urn as Urn, did as Did];
      export const joined = <T>(urn: T & Urn, did: T & Did) => [urn as Urn, did as Did];
      export const deep = (page: { rows: Account[] }) => page as { rows: { urn: Urn; did: Did; at: Stamp }[] };
      export const listed = (urns: (Urn | undefined)[], byDid: Map<Did, Host>) => [urns as Urn[], byDid as ReadonlyMap<Did, Host>];
      export const excluded = (id: unknown) => id as Exclude<Did | number, Did>;
      export const wider = (text: string) => text as Did | string;`),
    "appends.ts": source(`${IMPORT}
      interface Row { did: Did; hosts: Host[]; note: string; path: '#{string}.#{string}' }
      export function append(did: Did, at: Stamp, row: Readonly<Row>, rows: Row[], box: Record<"a", Urn>, maybe?: Urn) {
        did += "#key"; // expect: no-stale-nominal
        at += "!"; // expect: no-stale-nominal
        row.hosts[0] += ".com"; // expect: no-stale-nominal
        box.a += "x"; // expect: no-stale-nominal
        if (maybe) maybe += "x"; // expect: no-stale-nominal
        let copy = row.did;
        copy += "x"; // expect: no-stale-nominal
        let { did: taken } = row;
        taken += "x"; // expect: no-stale-nominal
        for (let host of row.hosts) host += "x"; // expect: no-stale-nominal
        for (const each of rows) each["did"] += "x"; // expect: no-stale-nominal
        for (const each of rows) each.note += did;
        for (const each of rows) each.path += "x";
        let text: string = did;
        text += "#key";
      }
      export class Session {
        constructor(private did: Did) {}
        extend() { this.did += "x"; } // expect: no-stale-nominal
      }`),
    "loose.ts": source(`${IMPORT}
      const send = (_note: string, _to: Did) => {};
      export function place(loose: any, text: string, dids: Did[], row: { did: Did; path: '#{string}.#{string}' }) {
        const declared: Did = loose.declared;
        send(loose.note, loose.argument);
        send(text, text as any);
        dids.push(loose.pushed);
        row.did = loose.assigned ?? declared;
        row.path = loose.path;
        row = { did: loose.field, path: loose.path };
        const listed: Urn[] = [loose.element];
        const wide: Did | string = loose.wide;
      }
      export const returned = (loose: any): Host | undefined => loose.returned;
      export async function later(loose: any): Promise<Host> { return loose.awaited; }`),
    "raw.ts": source(`${IMPORT}
      export const text = (text: string) => text as Urn; // expect: no-forged-nominal
      export const conditional = (text: string) => text as Did; // expect: no-forged-nominal
      export const union = (text: string) => text as Stamp; // expect: no-forged-nominal
      export const prefix = (text: 'did:#{string}') => text as Did; // expect: no-forged-nominal
      export const other = (host: Host) => host as Did; // expect: no-forged-nominal
      export const scheme = (urn: Urn<"uuid">) => urn as string as Urn<"isbn">; // expect: no-forged-nominal
      export const neighbour = (row: { a: Host; b: string }) => row as { a: Host; b: Host }; // expect: no-forged-nominal
      export const holder = (row: { host: Host }) => row as unknown as Host; // expect: no-forged-nominal
      export const list = (texts: string[]) => texts as Did[]; // expect: no-forged-nominal
      export const keys = (counts: Record<string, number>) => counts as Record<Did, number>; // expect: no-forged-nominal
      export const later = (body: Promise<unknown>) => body as Promise<{ urns: Urn[] }>; // expect: no-forged-nominal
      export const decoded = (text: string) => JSON.parse(text) as { did?: Did }; // expect: no-forged-nominal
      export const open = <T>(value: T) => value as T & Urn; // expect: no-forged-nominal
      export const guard = (text: string): text is Did => text !== ""; // expect: no-forged-nominal`),
  },
  { types: { Did: { nominal: true } } },
);

test("the cases compile", () => {
  expect(project.compileErrors()).toEqual([]);
});

test("a template literal type is reported only where a value gains it or is changed", () => {
  const mismatches = markerMismatches(project, { only: ["seal"] });
  expect(mismatches.filter((mismatch) => !mismatch.includes(" loose.ts:"))).toEqual([]);
});

test("`any` gains a template literal type where a declaration names it", () => {
  const gains = anyTemplateGainsIn(project.analysis(), project.file("loose.ts"));
  expect(gains.map(({ value, nominal }) => `${value.getText()}: ${nominal.name}`).sort()).toEqual([
    "loose.argument: Did",
    "loose.assigned: Did",
    "loose.awaited: Host",
    "loose.declared: Did",
    "loose.element: Urn",
    "loose.field: Did",
    "loose.pushed: Did",
    "loose.returned: Host",
    "text as any: Did",
  ]);
});
