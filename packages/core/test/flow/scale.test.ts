import { analysisOf, checkFile } from "@parseonce/core";
import { describe, expect, it } from "vitest";
import { rawTextFlow } from "../../src/flow/raw-text.ts";
import { Solver } from "../../src/common/solver.ts";
import { arrivalsIn } from "../../src/flow/summaries.ts";
import { VALUES } from "../../src/flow/domain/value.ts";
import { virtualProject } from "../harness.ts";

const only = ["no-raw-sink"];
const rules = [{ name: "no-raw-sink", options: {} }];
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");
const HEAD = `export {};\nconst dirty = location.hash.slice(1);\ndeclare const flag: boolean;\n`;

const SHAPES = {
  "a chain of calls to a sink": (size) => `
    ${lines(size, (n) => `function f${n}(text: string): void { f${n + 1}(text); }`)}
    function f${size}(text: string): void { new RegExp(text); }
    f0(dirty);`,
  "a chain of results": (size) => `
    ${lines(size, (n) => `function f${n}(text: string): string { return f${n + 1}(text + "a"); }`)}
    function f${size}(text: string): string { return text; }
    new RegExp(f0(dirty));`,
  "a ring of calls": (size) => `
    ${lines(size, (n) => `function f${n}(text: string): string { return flag ? text : f${(n + 1) % size}(text); }`)}
    new RegExp(f0(dirty));`,
  "a stack of diamonds": (size) => `
    ${lines(size / 4, (n) => `function f${n}(text: string): void { l${n}(text); r${n}(text + "a"); }`)}
    ${lines(size / 4, (n) => `function l${n}(text: string): void { f${n + 1}(text); }`)}
    ${lines(size / 4, (n) => `function r${n}(text: string): void { f${n + 1}(text); }`)}
    function f${size / 4}(text: string): void { new RegExp(text); }
    f0(dirty);`,
  "a concatenation": (size) => `declare const raw: string;\nnew RegExp(${'raw + "a" + '.repeat(size * 1.25)}dirty);`,
  "a chain of constants": (size) => `
    const v0: string = dirty;
    ${lines(size, (n) => `const v${n + 1}: string = v${n};`)}
    new RegExp(v${size});`,
  "a run of conditional appends": (size) => `
    let text = dirty;
    ${lines(size / 4, () => `if (flag) text += "a";`)}
    new RegExp(text);`,
};

/** Checks a file with a compiler that counts what it is asked, of the tree and of the checker. */
function counted(project, name) {
  const asked = {};
  const compiler = Object.fromEntries(
    Object.entries(project.compiler).map(([question, answer]) => [
      question,
      (...given) => ((asked[question] = (asked[question] ?? 0) + 1), answer(...given)),
    ]),
  );
  const { findings, faults } = checkFile(analysisOf(compiler, project.analysis().config), project.file(name), {
    rules,
  });
  return { findings, faults, asked, total: Object.values(asked).reduce((sum, count) => sum + count) };
}

describe("work grows in step with the code", () => {
  it.each(Object.entries(SHAPES))("%s", (_, write) => {
    const [half, full] = [1000, 2000].map((size) => counted(virtualProject({ "a.ts": HEAD + write(size) }), "a.ts"));
    expect(full.faults).toEqual([]);
    expect(full.findings.map(({ message }) => message)).toEqual([expect.stringContaining("the page's address")]);
    expect(full.findings[0].related.length).toBeLessThanOrEqual(17);
    expect(full.total / half.total).toBeLessThan(2.3);
  });
});

it("asks the checker nothing about a file with no sink", () => {
  const project = virtualProject({
    "sink.ts": `export const find = (text: string) => new RegExp(text);`,
    "format.ts": `export const pad = (text: string) => text.padEnd(3);`,
    "a.ts": `
      import { pad } from "./format";
      export const label = (user: { name: string }, names: Map<string, string>) => pad(\`\${names.get(user.name)}!\`);`,
  });
  const { asked } = counted(project, "a.ts");
  expect(asked.nodesOf).toBeGreaterThan(0);
  expect(Object.keys(asked).filter((question) => /^(?:typeOf|symbolOf|signatureOf)/.test(question))).toEqual([]);
});

it("says so when a value has too many inputs to follow", () => {
  const names = Array.from({ length: 300 }, (_, n) => `p${n}`);
  const source = `export function f(${names.map((name) => `${name}: string`).join()}) { new RegExp(${names.join(" + ")}); }`;
  expect(virtualProject({ "a.ts": source }).findings({ only })).toMatchObject([
    { message: expect.stringContaining("more than 256 separate inputs") },
  ]);
});

it("gives up on a value that outruns its budget, and marks the sink", () => {
  const project = virtualProject({ "a.ts": HEAD + SHAPES["a ring of calls"](20) });
  const origins = (budget) => {
    const flow = { ...rawTextFlow(project.analysis()), solver: new Solver(VALUES, budget) };
    return arrivalsIn(flow, project.file("a.ts")).map(({ piece }) => piece.origin);
  };
  expect(origins(1000)).toEqual(["untrusted"]);
  expect(origins(2)).toEqual(["limit"]);
});

it("keeps a flow when a value is too large to tell its properties apart", () => {
  const source = `${HEAD}
    function wide(row: Record<string, string>) { new RegExp(${lines(400, (n) => `row.p${n} +`)} ""); }
    wide({ p399: dirty });
    let tree: any = { text: dirty };
    while (flag) tree = { a: tree, b: tree, c: tree, d: tree, e: tree };
    new RegExp(tree.a.b.c.d.e.a.b.c.text);`;
  expect(
    virtualProject({ "a.ts": source })
      .findings({ only })
      .map(({ text }) => text),
  ).toEqual(["{ p399: dirty }", "tree.a.b.c.d.e.a.b.c.text"]);
});

it("gives the same findings whichever file of a cycle is checked first", () => {
  const file = (own, other) => `
    import { ${other} } from "./${other}";
    export function ${own}(text: string, n: number): string {
      if (n === ${own.length}) new RegExp(text);
      return n ? ${other}("(" + text, n - 1) : document.cookie;
    }
    fetch(${own}(location.hash, 9));`;
  const files = [
    ["even.ts", file("even", "odd")],
    ["odd.ts", file("odd", "even")],
  ];
  const [one, other] = [files, files.toReversed()].map((order) =>
    virtualProject(Object.fromEntries(order))
      .findings({ only })
      .toSorted((a, b) => a.file.localeCompare(b.file)),
  );
  expect(one).toHaveLength(4);
  expect(other).toEqual(one);
});

it("never throws on half-typed code", () => {
  const source = `
    import { exec } from "node:child_process";
    /** @sink shell options.command */
    declare function run(options: { command: string }): void;
    class A extends Error { #a = 1; constructor(private b: string) { super(b); } get c() { return this.b; } }
    export function f({ a, ...b }: any, [c]: string[]) {
      let d = \`ls \${a}\`;
      for (const e of c) switch (e) { case "a": d += b[e]; break; default: [d] = [new A(e).c]; }
      try { exec(d.concat(...c)); } finally { run({ command: d }); }
      return <p dangerouslySetInnerHTML={{ __html: c.replace(/[^a]/g, (m) => m) }} {...b} />;
    }`;
  const cuts = Array.from({ length: Math.floor(source.length / 9) }, (_, n) => n * 9);
  const files = cuts.flatMap((at) => [
    [`cut${at}.tsx`, source.slice(0, at)],
    [`gap${at}.tsx`, source.slice(0, at) + source.slice(at + 7)],
  ]);
  expect(virtualProject(Object.fromEntries(files)).findings({ only, preset: "strict" }).length).toBeGreaterThan(0);
});

it("keeps the flows of a function that walks a tree by many keys", () => {
  const walks = lines(12, (n) => `if (node.key${n}) walk(node.key${n}, label);`);
  const source = `${HEAD}interface Tree { pattern?: string; note?: string; ${lines(12, (n) => `key${n}?: Tree;`)} }
    function walk(node: Tree, label: string): void { new RegExp(node.pattern ?? ""); ${walks} }
    walk({ key3: { key7: { key1: { pattern: dirty } } } }, "deep");
    walk({ note: dirty, pattern: "a" }, dirty);`;
  const findings = virtualProject({ "tree.ts": source }).findings({ only });
  expect(findings.map(({ text }) => text)).toEqual(["{ key3: { key7: { key1: { pattern: dirty } } } }"]);
});
