import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkFile } from "@parseonce/core";
import { virtualProject } from "./harness.ts";

const OWNER = `
export type Email = string & { readonly __brand: "Email" };
export const isEmail = (text: string): text is Email => text.includes("@");
export type Trip = { days: number } & { readonly __brand: "Trip" };
export const parseTrip = (draft: { days: number }) => (draft.days > 0 ? (draft as Trip) : undefined);
export interface User { email: Email }
export interface Box<T> { item: T }
export type Bag<T> = { held: { value: T } };
export const bag = <T>(value: T) => ({ held: { value } });
export const box = <T>(item: T): Box<T> => ({ item });
`;
const HEAD = `import { bag, box, isEmail, parseTrip, type Bag, type Box, type Email, type Trip, type User } from "./owner";
const loose: any = JSON.parse("1");
const text = location.hash;`;

/** Each holds a value, and says how its type is written. */
const WRAPPERS = [
  [(value) => `{ inner: ${value} }`, (type) => `{ inner: ${type} }`],
  [(value) => `{ inner: ${value}, size: 1 }`, (type) => `Readonly<{ inner?: ${type}; size: number }>`],
  [(value) => `[${value}]`, (type) => `${type}[]`],
  [(value) => `new Set([${value}])`, (type) => `Set<${type}>`],
  [(value) => `box(${value})`, (type) => `Box<${type}>`],
  [(value) => `bag(${value})`, (type) => `Bag<${type}>`],
];
const GENERIC_HELPERS = [
  (name, inner) => `export const ${name} = <T>(value: string) => ${inner}<T>(value);`,
  (name, inner) => `export function ${name}<U>(value: string): U { return ${inner}(value); }`,
  (name, inner) => `export function ${name}<T>(value: string) { const result: T = ${inner}(value); return result; }`,
  (name, inner) =>
    `export function ${name}<T>(value: string): T { return value ? ${name}<T>("") : ${inner}<T>(value); }`,
  (name, inner) => `export function ${name}<T>(value: string): T { return ${name}Twin<T>(value); }
    function ${name}Twin<V>(value: string): V { return value ? ${name}<V>("") : ${inner}<V>(value); }`,
  (name, inner) => `export const ${name} = ${inner};`,
];
const FALLBACK_HELPERS = [
  (name, inner) => `export const ${name} = <T>(key: string, fallback: T) => ${inner}(key, fallback);`,
  (name, inner) => `export function ${name}<U>(key: string, fallback: U): U { return ${inner}<U>(key, fallback); }`,
];
const PLAIN_HELPERS = [
  (name, inner) => `export const ${name} = (value: string) => ${inner}(value);`,
  (name, inner) => `export function ${name}(value: string) { const result = ${inner}(value); return result; }`,
];
const TEST_HELPERS = [
  (name, inner) => `export const ${name} = (value: string): boolean => ${inner}(value);`,
  (name, inner) =>
    `export function ${name}(value: string): boolean { if (!${inner}(value)) return false; return true; }`,
];

/** Ways to put `depth` steps between a value and its use. `choices` decides which kind each step is. */
function distancesOf(choices, folder, files) {
  const steps = (step) =>
    choices.map((choice, index) => step(index + 1, index, (kinds) => kinds[choice % kinds.length]));
  const last = choices.length;
  return {
    aliases: (value, use) =>
      `const a0 = ${value};\n${steps((n, inner, pick) => `${pick(["const", "let"])} a${n} = a${inner};`).join("\n")}\n${use(`a${last}`)}`,
    nested(value, type, use) {
      const lines = steps((n, inner, pick) => {
        const [wrapValue, wrapType] = pick(WRAPPERS);
        return `const v${n} = ${wrapValue(`v${inner}`)}; type T${n} = ${wrapType(`T${inner}`)};`;
      });
      return `const v0 = ${value}; type T0 = ${type};\n${lines.join("\n")}\n${use(`v${last}`, `T${last}`)}`;
    },
    oneGeneric(value, type, use) {
      const [wrapValue, wrapType] = WRAPPERS[4 + (choices[0] % 2)];
      const lines = steps((n, inner) => `const v${n} = ${wrapValue(`v${inner}`)};`);
      return `const v0 = ${value};\n${lines.join("\n")}\n${use(`v${last}`, choices.reduce(wrapType, type))}`;
    },
    fields: (use) => `${use(steps(() => "{ inner: ").join("") + "TYPE" + " }".repeat(last), ".inner".repeat(last))}`,
    /** Every tenth helper starts another file. */
    helpers(first, kinds, use) {
      const fileOf = (n) => `${folder}-helpers${Math.floor(n / 10)}`;
      files[`${fileOf(0)}.ts`] = `${HEAD}\n${first}\n`;
      steps((n, inner, pick) => {
        files[`${fileOf(n)}.ts`] ??= `import { h${inner} } from "./${fileOf(inner)}";\n`;
        files[`${fileOf(n)}.ts`] += `${pick(kinds)(`h${n}`, `h${inner}`)}\n`;
      });
      return `import { h${last} as helper } from "./${fileOf(last)}";\n${use}`;
    },
  };
}

const assign = (value, type) => `export const result: ${type} = ${value};`;
const cast = (value, type) => `export const result = ${value} as unknown as ${type};`;
const stored = (body) => `function stored<T>(key: string, fallback: T): T { ${body} }
  export const result = (user: User) => stored<User>("key", user);`;
const onTrip = (body) => `export function change(trip: Trip) { ${body} }`;
const PICK = "export const result = helper<Email>(text);";
const PICK_WITH_FALLBACK = `export const result = (user: User) => helper<User>("key", user);`;
const GUARD = "export const result = (value: string): value is Email => helper(value);";

// prettier-ignore
const FAULTS = {
  "any behind aliases": ({ aliases }) => aliases("loose", (value) => assign(value, "Email")),
  "any in nested values": ({ nested }) => nested("loose", "Email", assign),
  "any in one generic, nested": ({ oneGeneric }) => oneGeneric("loose", "Email", assign),
  "any behind generic helpers": ({ helpers }) => helpers("export const h0 = <T>(value: string): T => JSON.parse(value);", GENERIC_HELPERS, PICK),
  "a cast behind aliases": ({ aliases }) => aliases("text", (value) => cast(value, "Email")),
  "a cast of nested values": ({ nested }) => nested("text", "Email", cast),
  "a cast of one generic, nested": ({ oneGeneric }) => oneGeneric("text", "Email", cast),
  "a cast of unknown to nested types": ({ nested }) => nested("text", "Email", (_, type) => cast("(loose as unknown)", type)),
  "a cast behind generic helpers": ({ helpers }) => helpers("export const h0 = <T>(value: string) => value as T;", GENERIC_HELPERS, PICK),
  "a bodiless generic behind helpers": ({ helpers }) => helpers("export declare function h0<T>(value: string): T;", GENERIC_HELPERS, PICK),
  "decoding behind aliases": ({ aliases }) => stored(aliases("JSON.parse(key)", (value) => `return key ? ${value} : fallback;`)),
  "decoding behind plain helpers": ({ helpers }) => helpers("export const h0 = (value: string) => JSON.parse(value);", PLAIN_HELPERS, stored("return helper(key) ?? fallback;")),
  "decoding behind generic helpers": ({ helpers }) => helpers("export const h0 = <T>(key: string, fallback: T): T => JSON.parse(key) ?? fallback;", FALLBACK_HELPERS, PICK_WITH_FALLBACK),
  "decoding into nested types": ({ fields }) => fields((type) => `const load = <T>(key: string, fallback: T) => { const all: (${type.replace("TYPE", "T")})[] = []; all.push(JSON.parse(key)); return all; };\nexport const result = (user: User) => load<User>("key", user);`),
  "a guard whose helper ignores the check": ({ helpers }) => helpers("export function h0(value: string): boolean { isEmail(value); return true; }", TEST_HELPERS, GUARD),
  "a change through a wider alias": ({ aliases }) => onTrip(`const view: { days: number } = trip; ${aliases("view", (value) => `${value}.days = 0;`)}`),
  "a raw value pushed through aliases": ({ aliases }) => `export function add(all: Email[]) { const view: string[] = all; ${aliases("view", (value) => `${value}.push(text);`)} }`,
  "a change to a nested field": ({ fields }) => fields((type, path) => `export function change(trip: Trip & ${type.replace("TYPE", "number")}) { trip${path} = 0; }`),
  "a changed copy behind aliases": ({ aliases }) => onTrip(aliases("{ ...trip, days: 0 }", (value) => `change(${value});`)),
};

// prettier-ignore
const NEAR_MISSES = {
  "any in nested values, where text is expected": ({ nested }) => nested("loose", "string", assign),
  "any in nested values, where the brand is optional": ({ nested }) => nested("loose", "string | Email", assign),
  "any beside a parsed value, nested": ({ nested }) => `export function keep(email: Email) { ${nested("{ email, note: loose }", "{ email: Email; note: string }", assign).replace("export ", "")} }`,
  "a cast of nested parsed values": ({ nested }) => `export function keep(email: Email) { ${nested("email", "Email", cast).replace("export ", "")} }`,
  "a cast of a record's keys behind aliases": ({ aliases }) => `export function keys(counts: Record<Email, number>) { ${aliases("Object.keys(counts)", (value) => `return ${value} as Email[];`)} }`,
  "helpers that only throw": ({ helpers }) => helpers("export const h0 = <T>(value: string): T => { throw new Error(value); };", GENERIC_HELPERS, PICK),
  "helpers that only narrow": ({ helpers }) => helpers("const all: Email[] = [];\nexport const h0 = <T>(value: string) => all[value.length] as T;", GENERIC_HELPERS, PICK),
  "a round trip behind aliases": ({ aliases }) => stored(aliases("JSON.stringify(fallback)", (value) => `return JSON.parse(${value});`)),
  "a round trip behind generic helpers": ({ helpers }) => helpers("export const h0 = <T>(key: string, fallback: T): T => JSON.parse(JSON.stringify(fallback));", FALLBACK_HELPERS, PICK_WITH_FALLBACK),
  "a guard whose helper obeys the check": ({ helpers }) => helpers("export const h0 = (value: string): boolean => isEmail(value);", TEST_HELPERS, GUARD),
  "a change to a plain copy": ({ aliases }) => onTrip(aliases("{ days: trip.days }", (value) => `${value}.days = 0;`)),
  "a parsed value pushed through aliases": ({ aliases }) => `export function add(all: Email[], email: Email) { const view: string[] = all; ${aliases("view", (value) => `${value}.push(email);`)} }`,
  "a draft behind aliases": ({ aliases }) => onTrip(aliases("{ ...trip, days: 0 }", (value) => `parseTrip(${value});`)),
};

const notesOn = (project, name, rule = "no-forged-nominal") =>
  checkFile(project.analysis(), project.file(name), { rules: [{ name: rule, options: {} }] }).notes;

describe("at a distance of 1 and of 50", () => {
  const choices = (length) => fc.array(fc.nat(59), { minLength: length, maxLength: length });
  const distances = [[0], ...fc.sample(choices(50), { seed: 20_261_223, numRuns: 2 })];
  const files = { "owner.ts": OWNER };
  const cases = Object.entries({ ...FAULTS, ...NEAR_MISSES }).map(([title, write], index) => {
    const names = distances.map((distance, run) => {
      const name = `case${index}-${run}`;
      files[`${name}.ts`] = `${HEAD}\n${write(distancesOf(distance, name, files))}`;
      return name;
    });
    return { title, names };
  });
  const project = virtualProject(files);
  let findings;
  const verdictsOf = ({ names }) => {
    findings ??= project.findings({ only: ["seal"] });
    // The quoted code grows with the distance. The rest of a message must not.
    const verdict = ({ rule, message, nominalType }) => [rule, nominalType, message.replace(/`[^`]*`/g, "`")];
    return names.map((name) => findings.filter(({ file }) => file.split(/-helpers|\.ts/)[0] === name).map(verdict));
  };

  test("the cases compile", () => expect(project.compileErrors()).toEqual([]));

  test.each(cases.filter(({ title }) => title in FAULTS))("$title is reported alike", (fault) => {
    const [near, ...far] = verdictsOf(fault);
    expect(near).toHaveLength(1);
    expect(far).toEqual([near, near]);
  });

  test.each(cases.filter(({ title }) => title in NEAR_MISSES))("$title is silent", (nearMiss) => {
    expect(verdictsOf(nearMiss)).toEqual([[], [], []]);
    expect(nearMiss.names.flatMap((name) => notesOn(project, `${name}.ts`))).toEqual([]);
  });
});

test("a brand is found behind thousands of types and helpers", () => {
  const chain = (link) => Array.from({ length: 3500 }, (_, index) => link(index + 1, index)).join("\n");
  const project = virtualProject({
    "owner.ts": OWNER,
    "use.ts": `${HEAD}
      interface Parsed0 { to: Email }\n${chain((n, inner) => `interface Parsed${n} { next: Box<Parsed${inner}> }`)}
      function pass0<T>(value: string): T { return value as T; }
      ${chain((n, inner) => `function pass${n}<T>(value: string): T { return pass${inner}<T>(value); }`)}
      export const results = (raw: unknown) => [raw as Parsed3500, pass3500<Email>(text)];`,
  });
  const findings = project.findings({ only: ["no-forged-nominal"] });
  expect(findings.map(({ text }) => text)).toEqual(["raw as Parsed3500", "pass3500<Email>(text)"]);
});

test("two recursive types are compared alike, whichever cast comes first", () => {
  const types = `${HEAD}
    export interface Left { right: Right | null; to: Email }
    export interface Right { left: Left | null }
    export interface RawLeft { right: RawRight | null; to: string }
    export interface RawRight { left: RawLeft | null }`;
  const use = (side) => `import type * as t from "./types"; export const f = (raw: t.Raw${side}) => raw as t.${side};`;
  for (const sides of [
    ["Left", "Right"],
    ["Right", "Left"],
  ]) {
    const uses = Object.fromEntries(sides.map((side) => [`${side}.ts`, use(side)]));
    const findings = virtualProject({ ...uses, "owner.ts": OWNER, "types.ts": types }).findings({ only: ["seal"] });
    expect(findings.map(({ file }) => file)).toEqual(Object.keys(uses));
  }
});

describe("a generic that expands for ever", () => {
  const TYPES = `import type { Email } from "./owner";
    export interface Wing<Path extends string> { east: Wing<\`\${Path}e\`>; west: Wing<\`\${Path}w\`> }
    export type Stairs<T> = { step: T; up: Stairs<T[]> };
    export type Keys<Path extends string> = { [Key in \`\${Path}a\`]: Keys<Key> };
    export interface Near { wing: Wing<"near">; to: Email }
    export interface Plain { size: number }`;
  const NOTED = {
    interface: `raw as t.Wing<"main">`,
    held: `raw as { plain: t.Plain; wing: t.Wing<"maine"> }`,
    alias: `raw as t.Stairs<string>`,
    keys: `raw as t.Keys<"k">`,
    any: `((_: t.Wing<"main">) => 0)(raw as any)`,
    generic: `(<T>(value: unknown) => value as T)<t.Wing<"main">>(raw)`,
    guard: `(value: unknown): value is t.Wing<"main"> => !!value`,
    twin: `(wing: t.Wing<"left">) => wing as unknown as t.Wing<"right">`,
  };
  const SILENT = {
    plain: `raw as t.Plain`,
    same: `(held: { wing: t.Wing<"main">; size: number }) => held as { wing: t.Wing<"main"> }`,
    trusted: `raw as t.Wing<"main"> // parseonce-trust: it holds only paths\n`,
  };
  const uses = Object.entries({ ...NOTED, ...SILENT, reported: "raw as t.Near" }).map(([name, code]) => [
    `${name}.ts`,
    `import type * as t from "./types"; export const f = (raw: unknown) => ${code};`,
  ]);

  test.each([
    ["forwards", uses],
    ["backwards", uses.toReversed()],
  ])("gets a note at each place that it leaves open, %s", (_, ordered) => {
    const project = virtualProject({ ...Object.fromEntries(ordered), "owner.ts": OWNER, "types.ts": TYPES });
    expect(project.findings({ only: ["seal"] }).map(({ file }) => file)).toEqual(["reported.ts"]);
    const noted = uses.filter(([name]) => notesOn(project, name).length === 1).map(([name]) => name.slice(0, -3));
    expect(noted).toEqual(Object.keys(NOTED));
    expect(notesOn(project, "alias.ts")[0].message).toContain("`raw as t.Stairs<string>` keeps expanding");
  });
});
