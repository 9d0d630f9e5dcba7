import { expect, test } from "vitest";
import { virtualProject } from "../harness.ts";
import { describeCases } from "./cases.ts";

// A line that ends in `// ?` is accepted by `recommended`, and one that ends in `// !` is not.
const r = (parts) => parts.raw[0].replaceAll("´", "`").replaceAll("#{", "${");
const SINKS = r`
  export const dirty = () => location.hash.slice(1);
  export const loose = (): any => JSON.parse(location.hash);
  export declare function fail(): never;
  /** @sink sql text */ export declare function sql(text: string): void;
  /** @sink shell text */ export declare function run(text: string): void;
  /** @sink path text */ export declare function open(text: string): void;`;
const USES = `import { dirty, fail, loose, open, run, sql } from "./sinks";\n`;

describeCases("a check before a sink", "no-raw-sink", {
  "sinks.ts": SINKS,
  "constants.ts": r`
    export const DIGITS = /^[0-9]+$/;
    export const THEMES = ["dawn", "dusk"];
    export const GROWING = ["dawn"];
    export const add = (theme: string) => GROWING.push(theme);`,

  "a pattern proves what it admits.ts":
    USES +
    r`
    import { DIGITS } from "./constants";
    export function thrown(x = dirty()) {
      if (!/^[0-9]+$/.test(x)) throw new Error();
      eval(x); // ?
      sql("limit " + x); // ?
    }
    export function called(x = dirty()) {
      if (x.match(DIGITS) === null) fail();
      eval(x); // ?
    }
    export function kept(x = dirty()) {
      const match = DIGITS.exec(x);
      if (match) eval(x); // ?
      else eval(x); // !
    }
    export function together(x = dirty()) {
      if (!/^[\w.]+$/.test(x)) return;
      open(x); // !
      if (x.includes("..")) return;
      open(x); // ?
    }
    export function searched(x = dirty()) {
      if (x.search(/[^a-z]/) >= 0) return;
      open(x); // ?
    }
    export function denied(x = dirty()) {
      if (["/", "\\", ".."].some((part) => x.includes(part))) return;
      open(x); // ?
    }
    export function optional(x: string | undefined = dirty()) {
      if (x && !DIGITS.test(x)) return;
      open("/srv/" + x); // ?
    }
    export function replaced(x = dirty()) {
      if (!DIGITS.test(x)) x = "1";
      open(x); // ?
    }
    export function property(body = loose()) {
      if (!DIGITS.test(String(body.id))) return;
      open(body.id); // ?
      open(body.name); // !
    }`,

  "a weak or outdated check proves nothing.ts":
    USES +
    r`
    export function weak(x = dirty(), other = dirty()) {
      if (/[a-z]+/.test(x)) open(x); // !
      if (/^[a-z]+$/m.test(x)) open(x); // !
      if (/^[a-z]+$/.test(other)) open(x); // !
      if (/^[\w%]+$/.test(x)) open(decodeURIComponent(x)); // !
      if (/^a[a-z-]+$/.test(x)) run(x.slice(1)); // !
      if (x.startsWith("/")) void fetch(x); // !
    }
    export function changed(x = dirty()) {
      if (!/^[a-z]+$/.test(x)) return;
      x += dirty();
      open(x); // !
    }
    export function byClosure(x = loose()) {
      const reload = () => (x = loose());
      if (x !== "a") return;
      reload();
      open(x); // !
    }
    export function list(parts = dirty().split(",")) {
      if (parts.includes("..") || parts.includes("/") || parts.includes("\\")) return;
      open(parts[0]!); // !
    }`,

  "constants and numbers are safe under both presets.ts":
    USES +
    r`
    import { GROWING, THEMES } from "./constants";
    const SIZES = new Set(["s", "l"]);
    const FILES = { a: 1, b: 2 };
    enum Mode { Exact = "exact" }
    export function narrowed(x = loose()) {
      if (x === "a" || x === Mode.Exact) eval(x);
      if (typeof x === "number" || Number.isInteger(x)) eval(x);
      if (THEMES.includes(x) || SIZES.has(x) || ["a"].indexOf(x) !== -1) eval(x);
      if (x in FILES || Object.hasOwn(FILES, x) || THEMES.some((theme) => theme === x)) eval(x);
      if (GROWING.includes(x)) eval(x); // !
      if (!THEMES.includes(x)) eval(x); // !
      if (typeof x === "string") eval(x); // !
      switch (x) {
        case "a":
        case "b":
          return eval(x);
        default:
          return eval(x); // !
      }
    }`,

  "a helper is judged by its body.ts":
    USES +
    r`
    const isWord = (text: string) => text.length < 9 && /^[a-z]+$/.test(text);
    const isSafe = (text: string) => text.length < 9;
    function need(text: string, pattern: RegExp) {
      if (!pattern.test(text)) throw new Error();
    }
    function needName(body: { name: string }) {
      if (!isWord(body.name)) fail();
    }
    async function needLater(text: string) {
      need(text, /^\d+$/);
    }
    export function predicates(x = dirty()) {
      if (isWord(x)) open(x); // ?
      if (isSafe(x)) open(x); // !
    }
    export function unseen(test: typeof isWord = isWord, x = dirty()) {
      if (test(x)) open(x); // !
    }
    export function assertions(x = dirty(), y = dirty(), body = loose()) {
      need(x, /^\w+$/);
      need(y, /^.+$/);
      needName(body);
      open(x); // ?
      open(y); // !
      open(body.name); // ?
    }
    export async function awaited(x = dirty()) {
      void needLater(x);
      open(x); // !
      await needLater(x);
      open(x); // ?
    }
    const endless = (text: string): boolean => endless(text.slice(1)) || endless(text);
    export const recursive = (x = dirty()) => endless(x) && open(x); // !`,
});

const SINK_CALLS = {
  code: "eval(X)",
  shell: 'run("ls " + X)',
  path: "open(X)",
  "bare SQL": 'sql("order by " + X)',
  "quoted SQL": `sql("where a = '" + X + "'")`,
};

test.each([
  ["0-9", ["code", "shell", "path", "bare SQL", "quoted SQL"]],
  ["a-z", ["shell", "path", "quoted SQL"]],
  ["a-z-", ["path", "quoted SQL"]],
  ["a-z.", ["quoted SQL"]],
])("[%s] fares the same whether it is stripped, matched, checked or parsed", (characters, harmless) => {
  const ways = {
    stripped: `const text = dirty().replace(/[^${characters}]/g, "");`,
    matched: `const text = /^([${characters}]+)$/.exec(dirty())![1]!;`,
    checked: `const text = dirty(); if (!/^[${characters}]+$/.test(text)) fail();`,
    parsed: `const text = parse(dirty());`,
  };
  const calls = Object.values(SINK_CALLS).map((call) => call.replace("X", "text"));
  const head = `${USES.trim()} import { parse } from "./type";`;
  const project = virtualProject({
    "sinks.ts": SINKS,
    "type.ts": `export type T = string & { readonly __brand: "T" };
      export function parse(text: string) { if (!/^[${characters}]+$/.test(text)) throw 1; return text as T; }`,
    ...Object.fromEntries(Object.entries(ways).map(([way, code]) => [`${way}.ts`, [head + code, ...calls].join("\n")])),
  });
  const findings = project.findings({ only: ["no-raw-sink"] });
  for (const way of Object.keys(ways)) {
    const isSilent = (_, index) => !findings.some(({ file, line }) => file === `${way}.ts` && line === index + 2);
    expect([way, Object.keys(SINK_CALLS).filter(isSilent)]).toEqual([way, harmless]);
  }
});

test("a finding shows a string that gets through the check", () => {
  const use = USES + r`const name = dirty(); if (/^[\w.]+$/.test(name)) open("/srv/" + name);`;
  const [finding] = virtualProject({ "sinks.ts": SINKS, "use.ts": use }).findings({ only: ["no-raw-sink"] });
  expect(finding.message).toContain('The check before it lets ".." through.');
});
