import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { fingerprinted } from "@parseonce/core";
import { fixtureProject, virtualProject } from "./harness.ts";

/** For each file, the keys under which a baseline would hold its findings. */
function keysOf(project, options) {
  const findings = project.findings(options);
  const keysIn = (name) =>
    fingerprinted(
      project.compiler,
      project.file(name),
      findings.filter(({ file }) => file === name),
    ).map(({ finding, fingerprint }) => `${finding.rule} ${fingerprint}`);
  return Object.fromEntries(Object.keys(project.texts()).map((name) => [name, keysIn(name)]));
}

const inF = (body) => `export function f(a: string, b: string, n: number) { ${body} }`;
const route = (path) => `get("${path}", (a) => { send(a as Email); });`;
const query = (value) => inF(`const sql = "select " + ${value}; db.query(sql);`);

const SURVIVES = {
  "moved lines": [inF("send(a as Email);"), `\n\n// new\nconst x = 1;\n${inF("send(b);\n send(a as Email);")}`],
  "a new branch around it": [inF("send(a as Email);"), inF("try { if (n) { send(a as Email); } } finally {}")],
  "comments and parentheses": [inF("send((a + b) as Email);"), inF("send(((a /* c */ + (b))) as Email,)")],
  quotes: [inF(`send("x", (a + "'") as Email);`), inF(`send('x', (a + '\\'') as Email);`)],
  "the spelling of a number": [inF("send(a.slice(0XA, 1.0) as Email);"), inF("send(a.slice(0xa, 1) as Email);")],
  "an indented template": [inF("send(`x\n${a}` as Email);"), inF("send(`x\r\n    ${ a }` as Email);")],
  "an edit of another property": [inF("send({ to: a as Email, n });"), inF('send({ "to": a as Email, b });')],
  "the fix of a cast beside it": [inF("send(a as Email, b as Email);"), inF("send(parseEmail(a), b as Email);")],
  "another constant in a query": [query("a"), query('a + " limit 1"')],
  "a callback beside it": [inF("send(a as Email, () => 1);"), inF("send(a as Email, () => { send(b); });")],
};

const IS_NEW = {
  "another value": [inF("send(a as Email);"), inF("send(b as Email);")],
  "another type": [inF("send(a as Email);"), inF("send(a as Phone);")],
  "another function": [inF("send(a as Email);"), inF("send(a as Email);").replace("f(", "g(")],
  "another method": [
    "class A { f(a: string) { return a as Email; } }",
    "class B { f(a: string) { return a as Email; } }",
  ],
  "another variable": [inF("const x = a as Email;"), inF("const y = a as Email;")],
  "another property": [inF("send({ to: a as Email });"), inF("send({ from: a as Email });")],
  "another callee": [inF("send(a as Email);"), inF("save(a as Email);")],
  "another receiver": [inF("tos.push(a as Email);"), inF("ccs.push(a as Email);")],
  "another argument beside it": [inF("send(1, a as Email);"), inF("send(n, a as Email);")],
  "another target": [inF("tos[0] = a as Email;"), inF("tos[1] = a as Email;")],
  "another case": [inF("switch (n) { case 1: send(a as Email); }"), inF("switch (n) { case 2: send(a as Email); }")],
  "another route": [route("/a"), route("/b")],
  "another operator": [inF("send((a || b) as Email);"), inF("send((a + b) as Email);")],
  "a second copy": [inF("send(a as Email);"), inF("send(a as Email); send(a as Email);")],
  "another suppression": [inF("\n// @ts-ignore\ntos.push(a);"), inF("\n// @ts-ignore\ntos.push(b);")],
  "another value in the same query": [query("a"), query("b")],
  "a value appended to the same query": [
    query("a"),
    query("a").replace("const", "let").replace("db.", "sql += b; db."),
  ],
  "one more value in the same query": [query("a"), query("a + b")],
};

describe("an entry", () => {
  const prelude = 'import { ccs, db, get, parseEmail, save, send, tos, type Email, type Phone } from "./types";\n';
  const types = `export type Email = string & { __brand: "Email" }; export type Phone = string & { __brand: "Phone" };
    export declare const db: import("pg").Pool, tos: Email[], ccs: Email[];
    export declare function get(path: string, handle: (a: string) => void): void;
    export declare function send(...values: unknown[]): void; export declare function save(value: unknown): void;
    export function parseEmail(a: string): Email { if (!a.includes("@")) throw new Error(); return a as Email; }`;
  const cases = Object.entries({ ...SURVIVES, ...IS_NEW });
  const sources = cases.flatMap(([name, texts]) => texts.map((text, index) => [`${name} ${index}.ts`, prelude + text]));
  const keys = keysOf(virtualProject({ "types.ts": types, ...Object.fromEntries(sources) }));
  const unknownAfter = (name) => keys[`${name} 1.ts`].filter((key) => !keys[`${name} 0.ts`].includes(key));

  test.each(Object.keys(SURVIVES))("survives %s", (name) => {
    expect(keys[`${name} 1.ts`]).not.toEqual([]);
    expect(unknownAfter(name)).toEqual([]);
  });

  test.each(Object.keys(IS_NEW))("does not hide %s", (name) => {
    expect(keys[`${name} 0.ts`]).not.toEqual([]);
    expect(unknownAfter(name)).toHaveLength(1);
  });
});

test.each(["seal", "sinks", "validators", "constants"])(
  "the entries of the %s fixture survive a formatter",
  async (folder) => {
    const original = fixtureProject(folder);
    const style = {
      printWidth: 30,
      singleQuote: true,
      semi: false,
      useTabs: true,
      arrowParens: "avoid",
      endOfLine: "crlf",
    };
    const reformatted = {};
    for (const [filepath, text] of Object.entries(original.texts())) {
      // These comments reach one line, so breaking that line changes the findings themselves.
      if (!/@ts-|; \/\/ parseonce-trust/.test(text)) reformatted[filepath] = await format(text, { ...style, filepath });
    }
    const before = keysOf(original, { preset: "strict" });
    expect(Object.keys(reformatted).flatMap((name) => before[name])).not.toEqual([]);
    expect(keysOf(fixtureProject(folder, reformatted), { preset: "strict" })).toEqual(before);
  },
);
