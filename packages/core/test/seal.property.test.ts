import fc from "fast-check";
import { expect, test } from "vitest";
import { virtualProject } from "./harness.ts";

const OWNER = `
import { z } from "zod";
declare const key: unique symbol;
type Brand<T, Tag> = T & { readonly [key]: Tag };
export type Email = string & { readonly __brand: "Email" };
export type Count = Brand<number, "Count">;
export type Box = Brand<{ side: number }, "Box">;
export const Sku = z.string().brand<"Sku">();
export type Sku = z.infer<typeof Sku>;
`;

const BRANDS = [
  ["Email", "string"],
  ["Count", "number"],
  ["Box", "{ side: number }"],
  ["Sku", "string"],
];

// Each wraps the text of a type. Those that need a declaration get a fresh name and a place to put it.
const WRAPPERS = {
  array: (type) => `(${type})[]`,
  readonlyArray: (type) => `ReadonlyArray<${type}>`,
  tuple: (type) => `[boolean, ${type}]`,
  set: (type) => `Set<${type}>`,
  mapValue: (type) => `Map<string, ${type}>`,
  mapKey: (type) => `Map<${type}, boolean>`,
  promise: (type) => `Promise<${type}>`,
  record: (type) => `Record<string, ${type}>`,
  property: (type) => `{ id: boolean; inner: ${type} }`,
  optional: (type) => `{ inner?: ${type} }`,
  partial: (type) => `Partial<{ inner: ${type} }>`,
  readonly: (type) => `Readonly<{ inner: ${type} }>`,
  indexed: (type) => `{ inner: ${type} }["inner"]`,
  nullable: (type) => `(${type}) | null`,
  union: (type) => `(${type}) | boolean`,
  variant: (type) => `{ kind: "some"; inner: ${type} } | { kind: "none" }`,
  intersection: (type) => `{ inner: ${type} } & { other: bigint }`,
  alias: (type, name, declare) => (declare(`type ${name} = ${type};`), name),
  genericAlias: (type, name, declare) => (declare(`type ${name}<T> = { item: T };`), `${name}<${type}>`),
  interface: (type, name, declare) => (declare(`interface ${name} { inner: ${type} }`), name),
  genericInterface: (type, name, declare) => (declare(`interface ${name}<T> { item: T }`), `${name}<${type}>`),
  recursive: (type, name, declare) => (declare(`interface ${name} { next?: ${name}; inner: ${type} }`), name),
};

const shapes = fc.record({
  brand: fc.constantFrom(...BRANDS),
  wrappers: fc.array(fc.constantFrom(...Object.keys(WRAPPERS)), { maxLength: 6 }),
});

function moduleFor({ brand: [branded, raw], wrappers }) {
  const declarations = [];
  const wrap = (core, prefix) =>
    wrappers.reduce(
      (type, name, index) => WRAPPERS[name](type, prefix + index, (text) => declarations.push(text)),
      core,
    );
  const [rawType, target, twin] = [wrap(raw, "Raw"), wrap(branded, "Target"), wrap(branded, "Twin")];
  return `import type { ${branded} } from "./owner";
${declarations.join("\n")}
export function convert(raw: ${rawType}, parsed: ${twin}, loose: any, opaque: unknown) {
  raw as unknown as ${target};
  opaque as ${target};
  const assigned: ${target} = loose;
  parsed as ${target};
  parsed as unknown as ${target};
  const kept: ${target} = parsed;
  parsed as unknown as ${rawType};
}`;
}

test("raw to brand is always reported and brand to brand never, however the brand is wrapped", () => {
  // One program for all samples keeps this quick.
  const samples = fc.sample(shapes, { seed: 20_261_220, numRuns: 200 });
  const files = Object.fromEntries(samples.map((sample, index) => [`case${index}.ts`, moduleFor(sample)]));
  const project = virtualProject({ "owner.ts": OWNER, ...files });
  expect(project.compileErrors()).toEqual([]);
  const findings = project.findings({ only: ["no-forged-nominal"] });

  const wrong = samples.flatMap((sample, index) => {
    const reported = findings.filter(({ file }) => file === `case${index}.ts`).map(({ text }) => text.split(" ")[0]);
    return reported.join() === "raw,opaque,loose" ? [] : [`${sample.brand[0]} in ${sample.wrappers}: ${reported}`];
  });
  expect(wrong).toEqual([]);
});
