import ts from "typescript";
import { describe, expect, it } from "vitest";
import { fixtureProject, virtualProject } from "../harness.ts";
import { describeCases } from "./cases.ts";

const HEAD = `
  import { readFileSync as open } from "node:fs";
  const dirty = document.cookie;
  declare const pane: Element;`;

const CASES = Object.fromEntries(
  Object.entries({
    "an-escaper-is-judged-by-its-body.ts": String.raw`
      const escapeHtml = (text: string) => text;
      const getSafeUrl = (text: string) => text;
      const tools = { sanitizePath: (text: string) => text.trim() };
      const one = (text: string) => text.replace(/[&<>"']/g, (sign) => "&#" + sign.charCodeAt(0) + ";");
      pane.innerHTML = escapeHtml(dirty); // !
      fetch(getSafeUrl(dirty)); // !
      open(tools.sanitizePath(dirty)); // !
      pane.innerHTML = one(dirty); // ?`,
    "a-name-with-no-body-and-no-entry-proves-nothing.ts": `
      import escape from "escape-html";
      import { escapeXML } from "ejs";
      declare function escapeMarkup(text: string): string;
      const either = dirty ? escape : (text: string) => text;
      const chosen = dirty ? decodeURIComponent : () => "a";
      pane.innerHTML = escapeMarkup(dirty); // !
      pane.innerHTML = either(dirty); // !
      pane.innerHTML = chosen(dirty); // !
      pane.innerHTML = escape(dirty) + escapeXML(dirty);`,
    "a-declared-result-is-only-a-claim.ts": `
      function count(value: any): number {
        if (!value) console.warn("No count.");
        return value;
      }
      const order = (value: any): "asc" | "desc" => (value ? value : "asc");
      function converted(value: any): number {
        if (!value) return 0;
        return Number(value);
      }
      function tested(value: any): number {
        if (typeof value !== "number") throw new Error();
        return value;
      }
      function compared(value: any): "asc" | "desc" {
        switch (value) { case "asc": case "desc": return value; }
        return "asc";
      }
      function listed(text: string): "asc" | "desc" {
        if (!["asc", "desc"].includes(text)) throw new Error();
        return text as "asc" | "desc";
      }
      const whole = (value: any): number => (Number.isInteger(value) ? value : 1);
      open("a" + count(dirty)); // !
      open("a" + order(dirty)); // !
      open("a" + converted(dirty) + compared(dirty) + whole(dirty));
      open("a" + tested(document.cookie) + listed(document.cookie));`,
    "a-getter-or-a-lookup-is-judged-by-its-body.ts": `
      class Shelf {
        constructor(private readonly held: string) {}
        pick(key: string) { return key; }
        fixed(_key: string) { return "a"; }
        async later(key: string) { return { key }; }
        twin() { return this.held; }
      }
      interface Unseen { take(key: string): Promise<string>; again(): string }
      declare const unseen: Unseen;
      declare function unseenTag(parts: TemplateStringsArray, ...values: string[]): any;
      const tag = (parts: TemplateStringsArray, ...values: string[]): any => parts[0] + values[0];
      open(new Shelf("a").pick(dirty)); // !
      open(new Shelf("a").fixed(dirty));
      open((await new Shelf("a").later(dirty)).key); // !
      open(new Shelf(dirty).twin()); // !
      open(await unseen.take(dirty)); // !
      open(tag\`a\${dirty}\`); // !
      open(unseenTag\`a\${dirty}\`); // !`,
    "a-wrapper-is-judged-by-its-body.ts": `
      const labelled = (_label: unknown) => (text: string) => open(text); // ?
      const ignoring = (fn: (text: string) => unknown) => (_text: string) => fn("a");
      const load = labelled(dirty);
      const skip = ignoring((text) => open(text));
      load(dirty); // !
      skip(dirty);`,
  }).map(([name, text]) => [name, HEAD + text]),
);

describeCases("proof before names", "no-raw-sink", CASES);

const TEMPTING = `escapeHtml sanitizePath getSafeUrl shellQuote escapeSql escapeRegExp getName hasName findOne findMany
  fetchName readText useQuery once memo cache debounce promisify clone sql html getSignedUrl urlJoin stringify
  encodeURIComponent basename useMemo useState ParseIntPipe IsInt attachment type toJSON query get escape`.split(/\s+/);

function seededRandom(seed: number) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** The names of the functions and methods that some files declare, except where a name has a meaning of its own. */
function functionNamesIn(texts: Record<string, string>): string[] {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    const value = ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node) ? node.initializer : node;
    const { name } = node as { name?: ts.Node };
    if (value && ts.isFunctionLike(value) && name && ts.isIdentifier(name)) names.add(name.text);
    node.forEachChild(visit);
  };
  for (const [name, text] of Object.entries(texts)) visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest));
  return [...names].filter((name) => name !== "POST");
}

/** Gives each function a new name wherever the checker finds it, and leaves a library's namesakes alone. */
function renamed(project, nameFor: (old: string) => string): Record<string, string> {
  const checker = project.program.getTypeChecker();
  const texts = project.texts();
  const names = new Map(functionNamesIn(texts).map((name) => [name, nameFor(name)]));
  const files = Object.keys(texts).map((name) => project.file(name));
  const isOwnFunction = (node: ts.Identifier): boolean => {
    const symbol = checker.getSymbolAtLocation(node);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const declaration = target?.valueDeclaration;
    if (!declaration || !files.includes(declaration.getSourceFile())) return false;
    return ts.isFunctionLike(declaration) || ts.isFunctionLike(declaration.initializer);
  };
  return Object.fromEntries(
    Object.entries(texts).map(([name, text]) => {
      const found: ts.Identifier[] = [];
      const visit = (node: ts.Node): void => {
        if (ts.isIdentifier(node) && names.has(node.text) && isOwnFunction(node)) found.push(node);
        node.forEachChild(visit);
      };
      visit(project.file(name));
      const edit = (result, node) => result.slice(0, node.getStart()) + names.get(node.text) + result.slice(node.end);
      return [name, found.reduceRight(edit, text)];
    }),
  );
}

describe.each([
  ["test-fixtures/sinks", (texts = {}) => fixtureProject("sinks", texts)],
  ["the cases above", (texts = CASES) => virtualProject(texts)],
])("renaming the functions of %s", (_, open) => {
  const original = open();
  const words = new Set(Object.values(original.texts()).flatMap((text) => text.match(/\w+/g)));
  const places = (project) =>
    ["recommended", "strict"].map((preset) =>
      project.findings({ preset, only: ["sinks"] }).map(({ file, line, rule }) => `${file}:${line} ${rule}`),
    );

  it.each([1, 2, 3, 4])("changes no finding (seed %i)", (seed) => {
    const random = seededRandom(seed);
    // A word that the files use already could be shadowed, which would change what they do.
    const unused = TEMPTING.filter((name) => !words.has(name));
    const randomName = () => `n${Math.floor(random() * 2 ** 32).toString(36)}`;
    const temptingName = () => unused.splice(Math.floor(random() * unused.length), 1)[0] ?? randomName();
    const texts = renamed(original, seed === 1 ? randomName : temptingName);
    expect(texts).not.toEqual(original.texts());
    const project = open(texts);
    expect(project.compileErrors()).toEqual([]);
    expect(places(project)).toEqual(places(original));
  });
});
