import { describe, expect, it } from "vitest";
import { describeCases } from "../flow/cases.ts";
import { fixtureProject, markerMismatches, virtualProject } from "../harness.ts";

const only = ["no-raw-sink"];

describe.each(["sinks", "constants"])("test-fixtures/%s", (folder) => {
  const project = fixtureProject(folder);
  it.each(["recommended", "strict"])("scores in full under %s", (preset) => {
    const mismatches = markerMismatches(project, { preset, only: ["sinks"] });
    expect(mismatches.filter((line) => /false alarm|no-raw-sink|no-secret-leak/.test(line))).toEqual([]);
  });
});

describeCases(
  "what a project declares",
  "no-raw-sink",
  {
    "node_modules/queue/index.d.ts": `
      /** @untrusted */
      export declare function take(): string;
      /** @sink sql text */
      export declare function store(text: string): void;
      export declare class Client { run(label: string, command: string): void; payload: string }
      export declare function clean(text: string): string;
      export type Address = string & { readonly __brand: "Address" };`,
    "tags.ts": `
      import { exec } from "node:child_process";
      import { store, take } from "queue";
      /** @sink shell command */
      export function remote(host: string, command: string) { exec("ssh build " + command); return host; }
      export interface Mailer {
        /** @sink html options.body */
        send(options: { to: string; body: string }): void;
        /** @untrusted */
        readonly reply: string;
      }
      /** @sink path file */
      const save = ({ file }: { file: string; data: string }) => file;
      /** @sink regex parts */
      declare function match(flags: string, ...parts: string[]): void;
      export class Other { send(options: { body: string }) { return options; } }
      export function f(mailer: Mailer, text: string) {
        remote("a", "ls " + text); // !
        remote(take(), "ls");
        store(take()); // !
        store(text); // ?
        mailer.send({ to: "a", body: text }); // !
        mailer.send({ to: text, body: "a" });
        new Other().send({ body: text });
        save({ file: mailer.reply, data: "" }); // !
        save({ file: "a", data: mailer.reply });
        match("", "a", take()); // !
        match(take(), "a");
      }`,
    "db.ts": `
      export function raw(text: string) { return text; }
      export const tidy = (text: string) => text;
      export class Inbox { next() { return "a"; } }`,
    "configured.ts": `
      import { clean, Client, type Address } from "queue";
      import { Inbox, raw, tidy } from "./db";
      export function f(client: Client, text: string, parse: (text: string) => Address) {
        client.run("a", "ls " + text); // !
        client.run("a " + text, "ls " + clean(text));
        fetch(client.payload); // !
        fetch(parse(client.payload));
        raw("a " + text); // !
        raw("a " + tidy(text));
        fetch(new Inbox().next()); // !
      }`,
    "inferred.ts": `
      import { readFileSync } from "node:fs";
      import type { Pool } from "pg";
      export type Slug = string & { readonly __brand: "Slug" };
      export const parseSlug = (text: string) => (/^[a-z]+$/.test(text) ? (text as Slug) : undefined);
      export function f(pool: Pool, slug: Slug, slugs: Slug[]) {
        const quoted = (text: string) => "'" + text + "'";
        pool.query("where a = " + quoted(slug));
        pool.query(\`where a in ('\${slugs.join("', '")}')\`);
        pool.query(\`where a = 'it''s' and b = '%\${parseSlug(location.hash)}%'\`);
        pool.query(\`where a = 'b' order by \${slug}\`); // !
        pool.query(\`where a = \${parseSlug(location.hash)}\`); // !
        readFileSync("/srv/" + parseSlug(location.hash));
      }`,
  },
  {
    config: {
      types: { Address: { safeFor: ["url"] } },
      sinks: [
        { kind: "shell", module: "queue", on: "Client", name: "run", argument: 1 },
        { kind: "sql", module: "./db.ts", name: "raw" },
      ],
      sources: [
        { module: "queue", on: "Client", name: "payload" },
        { module: "./db.ts", on: "Inbox", name: "next", use: "call" },
      ],
      sanitizers: [
        { kind: "shell", module: "queue", name: "clean" },
        { kind: ["sql"], module: "./*.ts", name: "tidy" },
      ],
    },
  },
);

describe("a no-raw-sink finding", () => {
  const files = {
    "page.ts": `import { list } from "./list";\nconst folder = location.hash;\nlist(folder);`,
    "list.ts": `
      import { readdirSync } from "node:fs";
      export const list = (name: string) => readdirSync("/srv/" + name);
      export const show = (pane: Element, text: string) => (pane.innerHTML = escapeHtml(text));
      const escapeHtml = (text: string) => text.replace(/[<>"']/g, "");`,
  };
  const project = virtualProject(files);
  const inFile = (name, preset?) => project.findings({ only, preset }).filter(({ file }) => file === name);

  it("names the source, the sink and the remedy, and carries the trail", () => {
    const [finding, ...others] = inFile("page.ts");
    expect(others).toEqual([]);
    expect(finding.message).toBe(
      "`folder` comes from the page's address (`location.hash`) and is spliced into a file path for `readdirSync` " +
        "through `list`. Take its `basename`, or parse it into a `@safeFor path` type.",
    );
    const trail = finding.related.map(({ fileName, start, end, message }) => [
      files[fileName.split("/").at(-1)].slice(start, end),
      message,
    ]);
    expect(trail).toEqual([
      ["location.hash", "It starts here."],
      ["folder", "It is passed on here."],
      ['"/srv/" + name', "It is spliced into a text here."],
      ["readdirSync", "It arrives here."],
    ]);
  });

  it("says under strict that a name proves nothing", () => {
    expect(inFile("list.ts")).toEqual([]);
    expect(inFile("list.ts", "strict").at(-1).message).toContain("Only its name or its pattern says");
  });
});
