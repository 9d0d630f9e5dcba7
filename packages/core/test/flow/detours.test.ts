import { describe, expect, it } from "vitest";
import { virtualProject } from "../harness.ts";
import { describeCases } from "./cases.ts";

const HEAD = `export {};\nconst dirty = location.hash.slice(1);\ndeclare const flag: boolean;\n`;
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");
const DEPTH = 50;

/** Each case is a file of its own, and its title is its name. */
const cases = (bodies) =>
  Object.fromEntries(Object.entries(bodies).map(([title, body]) => [`${title}.ts`, HEAD + body]));

describeCases("flow reads code, and not its names", "no-raw-sink", {
  ...cases({
    "a function named like a wrapper is read": `
      function once(_label: string) { return (text: string) => new RegExp(text); } // ?
      once("filter")(dirty); // !`,
    "a wrapper of the project's is known by its body": `
      function guarded<A extends unknown[]>(run: (...given: A) => unknown) {
        const wrapper = (...given: A) => (flag ? run(...given) : undefined);
        return wrapper;
      }
      const compile = guarded(RegExp);
      compile(dirty); // !
      compile("a");`,
    "only a URL encodes what is written to its search": `
      const filter = { search: "", hash: "" };
      filter.search = dirty;
      fetch(filter.search); // !
      const address = new URL("https://example.org");
      address.search = dirty;
      address.searchParams.set("q", dirty);
      fetch(address.href);`,
    "only a string's or a list's length is a number": `
      eval(\`f(\${JSON.parse(dirty).length})\`); // !
      eval(\`f(\${dirty.length} + \${dirty.split(",").length})\`);
      const sizeOf = (value: any) => value.length;
      eval(\`f(\${sizeOf(JSON.parse(dirty))})\`); // !
      eval(\`f(\${sizeOf([dirty])})\`);`,
    "a helper may change a part of an object, or one that a call made": `
      function add(list: string[], text: string) { list.push(text); }
      const addTwice = (list: string[], text: string) => { add(list, text); add(list, text); };
      const holder = { list: [] as string[], other: ["a"] };
      addTwice(holder.list, dirty);
      new RegExp(holder.list[0]); // !
      new RegExp(holder.other[0]);
      const made = ((): string[] => [])();
      const { length } = made;
      new RegExp(made[length]);
      add(made, dirty);
      new RegExp(made[0]); // !`,
    "a callback inside an options object gets what it is called with": `
      function listen({ on }: { on: { changed(text: string): void; closed?: (text: string) => void } }) {
        const { changed } = on;
        changed(dirty);
        on.closed?.("bye");
      }
      listen({
        on: {
          changed(text) {
            new RegExp(text); // !
          },
          closed: (text) => new RegExp(text), // ?
        },
      });
      const compile = (text: string) => void new RegExp(text); // ?
      listen({ on: { changed: compile } }); // !`,
    "a write on a way that never returns does not arrive": `
      declare function fail(): never;
      let text = "a";
      if (flag) { text = dirty; fail(); }
      new RegExp(text);`,
    "a sink is found in a branch, a list and a local object": `
      function f() {
        const either = flag ? RegExp : String;
        either(dirty); // !
        const list = [String, RegExp];
        list[Number(flag)](dirty); // !
        const tools = { build: RegExp, show: String };
        tools.build(dirty); // !
        tools.show(dirty);
      }`,
    "a sink that is handed over counts where it is seen to be called": `
      declare function isA(value: unknown, type: unknown): boolean;
      export const isCallable = (value: string) => isA(value, Function);
      const describe = (type: { name: string }) => type.name;
      describe(Function);
      const call = (run: (text: string) => unknown) => run(dirty);
      call(eval); // !
      [String(process.env.CODE)].forEach(eval); // !`,
    "a frozen table is a table": `
      const table = Object.freeze({ a: (text: string) => text, b: (text: string) => new RegExp(text) }); // ?
      table[dirty as "a"](dirty); // !`,
    "an object from a factory is changed by the helper that it is given to": `
      const blank = () => ({ name: "" });
      const load = (into: { name: string }) => void (into.name = dirty);
      const made = blank();
      new RegExp(made.name);
      load(made);
      new RegExp(made.name); // !`,
    "a check of a property holds for the name that takes it out": `
      function f() {
        const query = JSON.parse(dirty);
        const { mode: early } = query;
        if (query.mode !== "exact") return;
        const { mode, other } = query;
        new RegExp(mode);
        new RegExp(other); // !
        query.mode = dirty;
        const { mode: late } = query;
        new RegExp(late + early); // !
      }`,
    "every function of a large table is followed": `
      const table = {
        ${lines(200, (n) => `h${n}: (text: string) => text,`)}
        last: (text: string) => new RegExp(text), // ?
      };
      table[dirty as keyof typeof table](dirty); // !`,
  }),
  "options.ts": `export const SHELL = { shell: true }; export const PLAIN = { shell: false };`,
  "an imported option counts.ts": `
    import { spawn } from "node:child_process";
    import { PLAIN, SHELL } from "./options";
    spawn("ls", [location.hash], { ...SHELL }); // !
    spawn("ls", [location.hash], { ...SHELL, ...PLAIN });`,
});

/** Ways to put `depth` steps between a text, or a sink, and the place where the two meet. */
const DETOURS = {
  "aliases of the text": (text, sink, depth) =>
    `const t0 = ${text};\n${lines(depth, (n) => `const t${n + 1} = t${n};`)}\n${sink}(t${depth});`,
  "variables that are assigned": (text, sink, depth) =>
    `let t0 = ${text};\n${lines(depth, (n) => `let t${n + 1}; t${n + 1} = t${n};`)}\n${sink}(t${depth});`,
  "aliases of the sink": (text, sink, depth) =>
    `const s0 = ${sink};\n${lines(depth, (n) => `const s${n + 1} = s${n};`)}\ns${depth}(${text});`,
  "local aliases of a helper": (text, sink, depth) =>
    `function f() { const s0 = (t: string) => ${sink}(t);\n${lines(depth, (n) => `const s${n + 1} = s${n};`)}\ns${depth}(${text}); }`,
  "properties that hold the sink": (text, sink, depth) =>
    `const o0 = { p0: ${sink} };\n${lines(depth, (n) => `const o${n + 1} = { p${n + 1}: o${n}.p${n} };`)}\no${depth}.p${depth}(${text});`,
  "bound functions": (text, sink, depth) =>
    `const s0 = ${sink};\n${lines(depth, (n) => `const s${n + 1} = s${n}.bind(null);`)}\ns${depth}(${text});`,
  "helpers that pass it on": (text, sink, depth) =>
    `const h0 = (t: string) => ${sink}(t);\n${lines(depth, (n) => `const h${n + 1} = (t: string) => h${n}(t);`)}\nh${depth}(${text});`,
  "helpers that return it": (text, sink, depth) =>
    `const h0 = () => ${text};\n${lines(depth, (n) => `const h${n + 1} = () => h${n}();`)}\n${sink}(h${depth}());`,
  "helpers that pass a callback on": (text, sink, depth) =>
    `const h0 = (f: (t: string) => unknown) => f(${text});\n${lines(depth, (n) => `const h${n + 1} = (f: (t: string) => unknown) => h${n}(f);`)}\nh${depth}((t) => ${sink}(t));`,
  "helpers that fill a list": (text, sink, depth) =>
    `const h0 = (l: string[], t: string) => { l.push(t); };\n${lines(depth, (n) => `const h${n + 1} = (l: string[], t: string) => { h${n}(l, t); };`)}
     const list: string[] = []; h${depth}(list, ${text}); ${sink}(list[0]);`,
  "aliases of a list that is filled": (text, sink, depth) =>
    `const l0: string[] = [];\n${lines(depth, (n) => `const l${n + 1} = l${n};`)}\nl${depth}.push(${text}); ${sink}(l0[0]);`,
  "nested objects": (text, sink, depth) =>
    `const o = ${"{ a: ".repeat(depth)}${text}${" }".repeat(depth)};\n${sink}(o${".a".repeat(depth)});`,
  "nested objects in a parameter": (text, sink, depth) =>
    `const h = (o: any) => ${sink}(o${".a".repeat(depth)});\nh(${"{ a: ".repeat(depth)}${text}${" }".repeat(depth)});`,
  "a write to a nested object": (text, sink, depth) =>
    `const o = ${"{ a: ".repeat(depth)}""${" }".repeat(depth)};\no${".a".repeat(depth)} = ${text};\n${sink}(o${".a".repeat(depth)});`,
  "writes to two properties of a nested object": (text, sink, depth) =>
    `const o = ${"{ a: ".repeat(depth)}{ x: "", y: "" }${" }".repeat(depth)};
     o${".a".repeat(depth)}.x = ${text}; o${".a".repeat(depth)}.y = "b"; ${sink}(o${".a".repeat(depth)}.x);`,
  "base classes": (text, sink, depth) =>
    `class C0 { constructor(t: string) { ${sink}(t); } }\n${lines(depth, (n) => `class C${n + 1} extends C${n} {}`)}\nnew C${depth}(${text});`,
};

describe("depth changes no verdict", () => {
  const sinks = ["fetch", "RegExp"];
  const variants = Object.entries(DETOURS).flatMap(([title, write], index) =>
    [1, DEPTH].flatMap((depth) =>
      ["dirty", '"a"'].map((text) => ({ title, text, source: write(text, sinks[index % 2], depth) })),
    ),
  );
  const project = virtualProject(Object.fromEntries(variants.map(({ source }, n) => [`${n}.ts`, HEAD + source])));
  let findings;

  it.each(Object.keys(DETOURS))(`a fault and its near miss behind ${DEPTH} %s`, (title) => {
    findings ??= project.findings({ only: ["no-raw-sink"] });
    const counts = variants.flatMap((variant, n) =>
      variant.title === title ? findings.filter(({ file }) => file === `${n}.ts`).length : [],
    );
    expect(counts).toEqual([1, 0, 1, 0]);
  });

  it(`a sink behind ${DEPTH} files that each rename it`, () => {
    const forms = [
      (n) => `export { s${n} as s${n + 1} } from "./${n}";`,
      (n) => `import { s${n} } from "./${n}"; export const s${n + 1} = s${n};`,
      (n) => `import * as all from "./${n}"; export const { s${n}: s${n + 1} } = all;`,
    ];
    for (const first of [
      `export { exec as s0 } from "node:child_process";`,
      `export const s0 = (t: string) => fetch(t);`,
    ]) {
      const chain = Array.from({ length: DEPTH }, (_, n) => [`${n + 1}.ts`, forms[n % forms.length](n)]);
      const use = `import { s${DEPTH} as run } from "./${DEPTH}"; run(location.hash.slice(1)); run("a");`;
      const files = { "use.ts": use, "0.ts": first, ...Object.fromEntries(chain) };
      expect(virtualProject(files).findings({ only: ["no-raw-sink"] })).toMatchObject([{ file: "use.ts" }]);
    }
  });
});

it("reports a call of a global function in every file, whichever is checked first", () => {
  const call = `export {}; runIt(location.hash);`;
  const files = { "a.ts": call, "m.ts": `function runIt(text: string) { new RegExp(text); }`, "z.ts": call };
  for (const entries of [Object.entries(files), Object.entries(files).reverse()]) {
    const findings = virtualProject(Object.fromEntries(entries)).findings({ only: ["no-raw-sink"] });
    expect(findings.map(({ file }) => file).sort()).toEqual(["a.ts", "z.ts"]);
  }
});
