import { createRequire } from "node:module";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { evaluate } from "../../src/evaluate/interpreter/expressions.ts";
import { Thrown, Undecided } from "../../src/evaluate/machine.ts";
import { fixedValueOf, run } from "../../src/evaluate/run.ts";
import { formatNamed } from "../../src/evaluate/schemas/formats.ts";
import { zodMethod } from "../../src/evaluate/schemas/zod.ts";
import { Builtin, Fields } from "../../src/evaluate/values.ts";
import { FIXTURES, virtualProject } from "../harness.ts";
import { FORMAT_EXAMPLES, LIBRARIES } from "./schema-calls.ts";

const SEED = Number(process.env.DIFFERENTIAL_SEED ?? 7);
const EDITS_EACH = 12;
const REJECTED = Symbol("rejected");
const load = createRequire(`${FIXTURES}/`);

const TEXTS = ["", " ", "a", "ab", "abc", "abcd", "ABC", " aB ", "ba", "3", "😀😀", "2024-01-15"];
const NUMBERS = [0, -0, 1, 2, 3, 4, 6, -1, 2.5, NaN, Infinity, -Infinity, 2 ** 31, 2 ** 32, 2 ** 53, -(2 ** 53)];
const OTHERS = [
  ...[true, 0n, 3n, -3n, new Date(0), new Date(NaN)],
  ...[[], [1], [1, 2, 3], [1, 2, 3, 4], ["a"], {}, { a: 1 }, { a: "x" }, { a: 1, b: 2 }],
];

const character = fc.constantFrom(..."aAfzZ019 -_./@:+='\n", "\u212a", "é");
const edits = fc.sample(fc.tuple(fc.nat(), fc.nat(1), fc.option(character, { nil: "" })), {
  seed: SEED,
  numRuns: EDITS_EACH,
});

/** For a format, its examples with small edits. For a check of a text or a number, such values. Otherwise every kind. */
function inputsFor(source) {
  const examples = [...source.matchAll(/\.(\w+)\(/g)].flatMap(([, name]) => FORMAT_EXAMPLES[name] ?? []);
  const edited = examples.flatMap((text) =>
    edits.map(([at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut)),
  );
  if (examples.length > 0) return ["", 1, new Date(0), ...examples, ...edited];
  const [, base] =
    /^\(value\) => (?:z\.parse\(z\.pipe\()?z\.(string|number)\(\)(?:\.(?!parse|array|or)|,)/.exec(source) ?? [];
  return [
    undefined,
    null,
    ...({ string: [...TEXTS, 1], number: [...NUMBERS, "3"] }[base] ?? [...TEXTS, ...NUMBERS, ...OTHERS]),
  ];
}

const isPlain = (value) => value?.constructor === Object;
const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, item]) => [key, map(item)]));
const toModel = (value) => (isPlain(value) ? new Fields(mapValues(value, toModel)) : structuredClone(value));
const fromModel = (value) => (value instanceof Fields ? mapValues(value.entries, fromModel) : value);

/** The functions that a library exports, also in its namespaces. */
function exportsOf(library) {
  const namesIn = (holder, prefix = "") =>
    Object.keys(holder ?? {})
      .filter((name) => /^[a-z_]/.test(name) && typeof holder[name] === "function")
      .map((name) => prefix + name);
  return [...namesIn(library), ...namesIn(library.iso, "iso."), ...namesIn(library.coerce, "coerce.")];
}

function methodsOf(library) {
  const names = new Set();
  for (const schema of [library.string(), library.number(), library.array(library.string()), library.object({})]) {
    for (let holder = schema; holder !== Object.prototype; holder = Object.getPrototypeOf(holder))
      for (const name of Object.getOwnPropertyNames(holder)) if (typeof schema[name] === "function") names.add(name);
  }
  return [...names];
}

const libraries = LIBRARIES.map(({ module, schemas, uses, parse, ...rest }, index) => {
  const real = load(module);
  // A call that this release lacks has nothing to be compared with.
  const build = (source) => new Function("z", `return ${source}`)(real);
  const exists = (source) => {
    try {
      return !!build(source);
    } catch {
      return false;
    }
  };
  const sources = [...schemas.filter(exists).map((schema) => `(value) => ${parse(schema)}`), ...uses];
  return { ...rest, module, real, build, sources, exported: exportsOf(real), fileName: `library${index}.ts` };
});

let project;
let compiler;
beforeAll(() => {
  const files = libraries.map(({ fileName, module, sources, exported }) => [
    fileName,
    `import * as z from "${module}";\n[${sources.join(",\n")}];\n[${exported.map((name) => `z.${name}`).join()}];`,
  ]);
  project = virtualProject(Object.fromEntries(files));
  ({ compiler } = project.analysis());
});

describe.each(libraries)("the model of $module", ({ real, build, sources, exported, fileName, dialect }) => {
  const listAt = (index) => project.file(fileName).statements[index].expression.elements;
  const disagreements = [];
  /** The sources for which the model and the library have agreed on a result. */
  const agreed = [];
  /** Those that the library has accepted some text for, and has never changed it. */
  const kept = [];

  beforeAll(() => {
    for (const [index, source] of sources.entries()) {
      const [parser, node] = [build(source), listAt(1)[index]];
      const results = inputsFor(source).map((input) => {
        let expected = REJECTED;
        try {
          expected = parser(structuredClone(input));
        } catch {
          // It stays rejected.
        }
        const result = run(compiler, (machine) =>
          machine.call(evaluate(machine, node, undefined), [toModel(input)], node),
        );
        const told = result instanceof Thrown ? REJECTED : fromModel(result);
        const isDecided = !(result instanceof Undecided);
        if (isDecided && fc.stringify(told) !== fc.stringify(expected))
          disagreements.push(
            `${source} on ${fc.stringify(input)}: ${fc.stringify(told)}, not ${fc.stringify(expected)}`,
          );
        return { input, expected, isDecided };
      });
      const accepted = results.filter(({ expected }) => expected !== REJECTED);
      if (accepted.some(({ isDecided }) => isDecided)) agreed.push(source);
      if (accepted.length > 0 && accepted.every(({ input, expected }) => input === expected)) kept.push(source);
    }
  });

  test("never disagrees with the library", () => {
    expect(disagreements).toEqual([]);
  });

  test("has no call that this comparison leaves out", () => {
    const functions = exported.filter((_, index) => fixedValueOf(compiler, listAt(2)[index])?.value instanceof Builtin);
    const methods = dialect === "valibot" ? [] : methodsOf(real).filter((name) => zodMethod(dialect, name));
    // Of some formats the model knows only that they leave a text as it is.
    const isOpaque = (call) => {
      const name = /(\w+)\($/.exec(call)[1];
      return name !== "url" && formatNamed(dialect, name)?.kind === "check" && !formatNamed(dialect, name).within;
    };
    const calls = [...functions.map((name) => `z.${name}(`), ...methods.map((name) => `).${name}(`)];
    expect(functions).toContain("string");
    expect(calls.filter((call) => !(isOpaque(call) ? kept : agreed).some((source) => source.includes(call)))).toEqual(
      [],
    );
  });
});
