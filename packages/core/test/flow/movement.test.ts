import { describeCases } from "./cases.ts";

const HEAD = `
import { readFileSync as open } from "node:fs";
import type { Request } from "express";
import type { Pool } from "pg";
declare const req: Request<{ name: string }>;
declare const pool: Pool;
declare const flag: boolean;
`;

const files = {
  "order.ts": `
    const dirty = req.params.name;
    export function straight() {
      let file = "a";
      open(file);
      file = dirty;
      open(file); // !
      file = "b";
      open(file);
    }
    export function branches() {
      let file = dirty;
      if (flag) file = "a";
      open(file); // !
      if (flag) file = "a";
      else if (!dirty) file = "c";
      else { file = "b"; }
      open(file);
      if (flag) file = dirty;
      else open(file);
    }
    export function exits() {
      let file = "a";
      if (flag) { file = dirty; return; }
      open(file);
      if (flag) { file = dirty; throw new Error(); }
      open(file);
    }
    export function loops() {
      let [one, two] = ["a", "b"];
      while (flag) {
        open(two); // !
        two = one;
        one = dirty;
      }
      let three = "a";
      for (let i = 0; i < 3; i++) {
        three = dirty;
        if (flag) break;
        three = "b";
      }
      open(three); // !
      let four = "a";
      do {
        open(four); // !
        four = dirty;
        if (flag) continue;
        four = "b";
      } while (flag);
      for (let item of [dirty]) {
        open(item); // !
        item = "a";
        open(item);
      }
      for (const key in req.query) open(key); // !
      for (const key in { a: dirty }) open(key);
      let five = "";
      for (five of [dirty]) open(five); // !
      for (let six = dirty; flag; six = "a") open(six); // !
    }
    export function switches(n: number) {
      let file = dirty;
      switch (n) { case 1: file = "a"; break; default: file = "b"; }
      open(file);
      switch (n) {
        case 1: file = dirty;
        case 2: open(file); break; // !
        case 3: open(file);
      }
      open(file); // !
    }
    export function tries() {
      let file = "a";
      try {
        file = dirty;
        file = "b";
      } catch {
        open(file); // !
        file = "c";
      }
      open(file);
      try { file = dirty; } finally { open(file); } // !
    }
    export function operators() {
      let file: string | undefined;
      file ??= dirty;
      open(file); // !
      let other = "a";
      flag && (other = dirty);
      open(other); // !
      open(flag ? "a" : dirty); // !
      open(dirty && "a");
      open((void flag, dirty)); // !
      var late = "a";
      var late = dirty;
      open(late); // !
    }
    export function closures() {
      let file = "a";
      const read = () => open(file); // !
      file = dirty;
      let set: string | undefined;
      [1].forEach(() => { set = dirty; });
      open(set!); // !
      let cleaned = dirty;
      cleaned = "a";
      setTimeout(() => open(cleaned));
      return read;
    }
    export function shadows() {
      const dirty = "a";
      open(dirty);
    }`,

  "containers.ts": `
    const dirty = req.params.name;
    export function objects() {
      const o = { bad: dirty, good: "a", inner: { bad: dirty, good: "a" } };
      open(o.bad); // !
      open(o.good);
      open(o["inner"].bad); // !
      open(o.inner.good);
      const { good, inner: { bad }, ...rest } = o;
      open(good);
      open(bad); // !
      open(rest.bad); // !
      o.bad = "a";
      open(o.bad);
      o.inner.good = dirty;
      open(o.inner.good); // !
      const merged = { ...req.params, safe: "a" };
      open(merged.name); // !
      open(merged.safe);
      const target = { file: "a" };
      Object.assign(target, req.body);
      open(target.file); // !
      let a = "", b = "";
      ({ a, b = "x" } = { a: dirty, b: "y" });
      open(a); // !
      open(b);
      [a, b] = [b, a];
      open(a);
      open(b); // !
      const { missing = dirty } = {} as { missing?: string };
      open(missing); // !
    }
    export function tables() {
      const FILES: Record<string, string> = { a: "a.pdf", b: "b.pdf" };
      open(FILES[dirty] ?? "c.pdf");
      const byKey: Record<string, string> = {};
      byKey[String(flag)] = dirty;
      open(byKey.anything); // !
      for (const [key, value] of Object.entries({ a: dirty })) {
        open(key);
        open(value); // !
      }
      for (const key of Object.keys(req.body)) open(key); // !
      open(Object.fromEntries([["a", dirty]]).a); // !
    }
    export function arrays() {
      const list = ["a"];
      open(list[0]);
      list.push(dirty);
      open(list[1]); // !
      open(list.at(-1)!); // !
      list.forEach((item) => open(item)); // !
      list.forEach((_, index) => open(\`\${index}\`));
      open(list.map((item) => item.trim()).filter(Boolean).join("/")); // !
      open(list.map(() => "x").join("/"));
      open(list.reduce((all, item) => all + item, "")); // !
      open(["a", "b"].find((item) => item === dirty) ?? "a");
      open([...["a"], ...list].pop()!); // !
      open(["a"].concat(dirty)[1]); // !
      open([[dirty]].flat()[0]); // !
      open(Array.from(new Set([dirty]))[0]); // !
      open(dirty.split("/").slice(1).join("/")); // !
      list.forEach(open as (file: string) => void); // !
      list.map(read); // !
      ["a"].map(read);
    }
    function read(file: string) { return open(file); } // ?
    export function collections() {
      const map = new Map<string, string>();
      map.set("bad", dirty);
      map.set("good", "a");
      open(map.get("bad")!); // !
      open(map.get("good")!);
      for (const [key, value] of map) {
        open(key);
        open(value); // !
      }
      map.forEach((value) => open(value)); // !
      open(new Map([["a", "a.pdf"]]).get(dirty)!);
      const set = new Set<string>();
      set.add(dirty);
      for (const item of set) open(item); // !
    }
    export async function promises() {
      open(await Promise.resolve(dirty)); // !
      const [bad, good] = await Promise.all([Promise.resolve(dirty), Promise.resolve("a")]);
      open(bad); // !
      open(good);
      Promise.resolve(dirty).then((text) => text.trim()).then((text) => open(text)); // !
      Promise.resolve(dirty).then(() => "a").then((text) => open(text));
      open(await new Promise<string>((resolve) => setTimeout(() => resolve(dirty)))); // !
    }
    export function* names() { yield dirty; }
    for (const name of names()) open(name); // !`,

  "strings.ts": `
    import path, { basename } from "node:path";
    import { format } from "node:util";
    const dirty = req.params.name;
    open(path.resolve("/srv", dirty)); // !
    open(path.normalize(dirty).replace("..", "")); // !
    open("a/X".replace("X", dirty)); // !
    open("a".concat(dirty).padEnd(3)); // !
    open(decodeURIComponent(basename(dirty))); // !
    open(Buffer.from(dirty, "base64").toString()); // !
    open(Buffer.from(dirty).toString("hex"));
    open(JSON.parse(dirty).file); // !
    open(/(.*)/.exec(dirty)![1]); // !
    open(format("%s.pdf", dirty)); // !
    open(String.raw\`a\${dirty}\`); // !
    open(new URL(req.url, "http://x").searchParams.get("f")!); // !
    open(dirty.replace(/[^a-z0-9]/gi, "_"));
    open(dirty.replace(/[^a-z0-9.]/gi, "_")); // !
    open(dirty.replace(/[^a-z0-9./]/gi, "")); // !
    open(dirty.replace(/[^a-z]/, "")); // !
    open(\`\${dirty.length}-\${+dirty}-\${dirty === "a"}-\${parseFloat(dirty)}-\${new Date(dirty).toISOString()}\`);
    open(encodeURIComponent(dirty)); // !`,

  "urls.ts": `
    const dirty = req.params.name;
    const API = "https://api.example.com";
    enum Base { Api = "https://api.example.com/" }
    fetch(\`\${API}/users/\${dirty}\`);
    fetch(API + "/" + dirty);
    fetch(API + "?q=" + dirty);
    fetch(Base.Api + dirty);
    fetch(\`\${process.env.API}/users/\${dirty}\`); // ?
    fetch([API, dirty].join("/"));
    fetch("/users/" + dirty);
    fetch("users/" + dirty);
    fetch(API + dirty); // !
    fetch(API + ":" + dirty); // !
    fetch("/" + dirty); // !
    fetch("//" + dirty); // !
    fetch("https://" + dirty + "/a"); // !
    fetch("https:/" + dirty); // !
    fetch(\`https://\${dirty}.example.com/\`); // !
    fetch(dirty + "/users/"); // !
    fetch((flag ? API : API + "/") + dirty); // !
    fetch(new URL(dirty, API)); // !
    fetch(new URL("/users/" + dirty, API));
    fetch(new URL("/login", req.url));
    fetch(API + req.url);
    fetch(req.url.slice(1)); // !
    fetch(\`\${API}/users/:id\`.replace(":id", dirty));
    const url = new URL(API);
    url.searchParams.set("q", dirty);
    url.pathname = dirty;
    fetch(url);
    fetch(url.toString());
    url.host = dirty;
    fetch(url); // !
    const call = (path: string) => fetch(API + path); // ?
    call("/users/" + dirty);
    call(dirty); // !
    const userUrl = (id: string) => \`\${API}/users/\${id}\`;
    fetch(userUrl(dirty));
    fetch(API, { method: "POST", body: dirty });`,

  "types.ts": `
    /** @safeFor sql */
    export type Column = string & { readonly __brand: "Column" };
    export const toColumn = (text: string) => text.replaceAll('"', "") as Column;
    export const isColumn = (text: string): text is Column => text.length < 9;
    /** @safeFor sql */
    export class Fragment { constructor(readonly text: string) {} toString() { return this.text; } }`,

  "believed.ts": `
    import { z } from "zod";
    import { Fragment, isColumn, toColumn, type Column } from "./types";
    const limit: number = req.body.limit;
    pool.query(\`limit \${limit}\`); // !
    const { sort } = req.body as { sort: "asc" | "desc" };
    pool.query(\`order \${sort}\`); // !
    pool.query(\`order \${req.params.name.trim() as "asc"}\`); // !
    pool.query(\`order \${req.body.column as Column}\`); // !
    const parsed = z.object({ n: z.number(), s: z.string(), e: z.enum(["a"]) }).parse(req.body);
    pool.query(\`\${parsed.n} \${parsed.e}\`);
    pool.query(\`a \${parsed.s}\`); // !
    pool.query(\`a \${toColumn(req.body.column)} \${new Fragment(req.body.a)}\`);
    open(toColumn(req.body.column)); // !
    const name = req.params.name;
    if (isColumn(name)) pool.query(\`a \${name}\`);
    if (["a", "b"].includes(name)) pool.query(\`a \${name}\`);
    const { n } = req.body;
    if (typeof n === "number") pool.query(\`a \${n}\`);
    switch (name) { case "a": case "b": pool.query(\`a \${name}\`); }
    function page(size: number) { return pool.query(\`limit \${size}\`); }
    page(req.body.size); // !
    page(Number(req.body.size));
    page(parsed.n);
    function parseSort(text: string): "asc" | "desc" {
      if (!["asc", "desc"].includes(text)) throw new Error();
      return text as "asc" | "desc";
    }
    pool.query(\`order \${parseSort(name)}\`);
    const claim = (text: any): number => text;
    pool.query(\`limit \${claim(req.body.other)}\`); // !
    export function typed<T extends "a" | "b">(key: T, ids: number[], when: Date, size: \`\${number}px\`, big: bigint, loose: any, columns: Column[], maybe?: Column) {
      pool.query(\`\${key} \${ids.join()} \${when.toISOString()} \${size} \${big} \${String(big)} \${columns.join(",")} \${maybe ?? "id"}\`);
      pool.query(\`a \${loose}\`); // !
      pool.query(\`in (\${Array(ids.length).fill("?").join(",")}) \${"?,".repeat(2).slice(0, -1)} \${Array.from(ids, () => "?")}\`);
    }
    export function update(data: Record<string, number>) {
      pool.query(\`set \${Object.keys(data).map((key) => \`\${key} = ?\`).join()}\`); // !
      pool.query(\`set \${Object.values(data).join()}\`);
      for (const table of ["a", "b"]) pool.query(\`drop table \${table}\`);
      ["a", "b"].forEach((table) => pool.query(\`drop table \${table}\`));
    }`,

  "helpers.ts": `
    import { exec } from "node:child_process";
    import { promisify } from "node:util";
    export const TABLE = "users" as string;
    export const settings = { table: "users", schema: process.env.SCHEMA! };
    export const query = pool.query.bind(pool);
    export const sh = promisify(exec);
    export { unlinkSync as drop } from "node:fs";
    export const nameOf = (request: Request) => String(request.query.name);
    export const same = <T,>(value: T) => value;
    export const second = (_: string, b: string) => b;
    export function load(file: string) { return open(file); } // ?
    export { load as fetchFile };
    export default function (file: string) { return load(file); }
    export function serve(request: Request) { return open(request.body.file); } // !
    export function spliced(table: string) { return pool.query(\`select * from \${table}\`); } // !
    export const execute = (text: string, values?: unknown[]) => pool.query(text, values); // ?
    export const configured = (config: { text: string; values: unknown[] }) => pool.query(config); // ?
    export const where = (name: string) => \`where name = '\${name}'\`;
    export const all = (...files: string[]) => files.map((file) => load(file));
    export const picked = ({ file = "a", label }: { file?: string; label: string }) => load(file) + label;
    export function overloaded(file: string): void;
    export function overloaded(file: string, n: number): void;
    export function overloaded(file: string) { load(file); }
    export function withValue<T>(value: T, use: (value: T) => void) { use(value); }
    export const reader = (file: string) => () => load(file);
    export function even(text: string, n: number): string { return n ? odd(text, n - 1) : "a"; }
    export function odd(text: string, n: number): string { return n ? even(text + "x", n - 1) : text; }
    export function descend(file: string, n: number): void { n ? descend(file + "/a", n - 1) : load(file); }
    export function addFilter(clauses: string[], name: string) { clauses.push(\`name = '\${name}'\`); }
    export const api = { load(file: string) { return load(file); }, other: load };
    export function paged(table: string, size: number) { return pool.query(\`from \${table} limit \${size}\`); } // !
    export const named = (text: string) => pool.query(text.replace(/:(a|b)/g, (_, key) => "$" + key)); // ?
    export const forwarded = (...given: [string, string]) => loadSecond(...given);
    const loadSecond = (_label: string, file: string) => load(file);
    export const escapeSql = (text: string) => text.replaceAll("'", "''");
    export namespace Files { export const read = (file: string) => load(file); }`,

  "callers.ts": `
    import loadDefault, * as helpers from "./helpers";
    import { addFilter, all, api, configured, descend, drop, escapeSql, even, execute, fetchFile, Files, load as renamed, nameOf, overloaded, picked, reader, same, second, serve, settings, sh, spliced, TABLE, where, withValue } from "./helpers";
    const dirty = req.params.name;
    renamed(dirty); // !
    renamed("a");
    fetchFile(dirty); // !
    loadDefault(dirty); // !
    helpers.load(dirty); // !
    renamed.call(null, dirty); // !
    renamed(...([dirty] as [string])); // !
    api.load(dirty); // !
    api.other(dirty); // !
    Files.read(dirty); // !
    const { load } = api;
    load(dirty); // !
    drop(dirty); // !
    open(nameOf(req)); // !
    serve(req);
    spliced(dirty);
    helpers.paged("a", req.body.size);
    helpers.named(dirty); // !
    helpers.forwarded(dirty, "a");
    helpers.forwarded("a", dirty); // !
    open(same({ a: dirty, b: "b" }).a); // !
    open(same({ a: dirty, b: "b" }).b);
    open(second(dirty, "b"));
    open(same("a") + second("a", dirty)); // !
    all("a", dirty); // !
    all("a", "b");
    picked({ label: dirty });
    picked({ file: dirty, label: "a" }); // !
    overloaded(dirty); // !
    withValue(dirty, (file) => open(file)); // !
    withValue("a", (file) => open(file));
    withValue(dirty, renamed); // !
    reader(dirty); // !
    open(even(dirty, 3)); // !
    open(even("a", 3));
    descend(dirty, 2); // !
    ((file: string) => open(file))(dirty); // !
    export function queries(text: string) {
      sh(\`ls \${text}\`); // !
      helpers.sh(\`ls \${text}\`); // !
      execute(\`select \${text}\`); // !
      execute(text);
      helpers.query("a " + text); // !
      execute("select $1", [\`%\${text}%\`, dirty]);
      configured({ text: "select $1", values: [dirty] });
      configured({ text: "select " + text, values: [] }); // !
      pool.query("select * from t " + where(text)); // !
      pool.query("select * from t " + where("a"));
      pool.query(\`select * from \${TABLE} \${helpers.TABLE} \${settings.table}\`);
      pool.query(\`select * from \${settings.schema}\`); // !
      pool.query(\`select '\${escapeSql(text)}'\`); // ?
      sh(\`ls \${escapeSql(text)}\`); // !
      const clauses: string[] = [];
      addFilter(clauses, "a");
      pool.query(clauses.join(" and "));
      addFilter(clauses, text);
      pool.query(clauses.join(" and ")); // !
    }
    export async function stored() {
      const { rows } = await pool.query("select * from files where id = $1", [dirty]);
      open(rows[0].path); // ?
      pool.query(\`select \${rows[0].name}\`); // !
      pool.query(open("schema.sql", "utf8")); // ?
    }`,

  "classes.ts": `
    export interface Store { read(file: string): unknown }
    export class DiskStore implements Store { read(file: string) { return open(file); } } // ?
    export abstract class Base {
      protected table = "users";
      inherited(file: string) { return this.#hidden(file); }
      #hidden(file: string) { return open(file); } // ?
      abstract find(id: string): Promise<{ path: string }>;
    }
    export class Service extends Base {
      static readonly ROOT: string = "users";
      private readonly view: string;
      private clauses: string[] = [];
      constructor(private readonly store: Store, private readonly schema: string) { super(); this.view = "v"; }
      arrow = (file: string) => this.store.read(file);
      static direct(file: string) { return open(file); } // ?
      async find() { return { path: "a" }; }
      get name() { return req.params.name; }
      fixed() { this.clauses.push("a = 1"); return pool.query(\`from \${this.table} \${this.view} \${Service.ROOT} \${this.clauses.join()}\`); }
      given() { return pool.query(\`from \${this.schema}\`); } // !
    }
    export class Report {
      label: string;
      constructor(readonly file: string, label: string) { this.label = label; }
      read() { return open(this.file); } // ?
    }
    export class Eager { constructor(file: string) { open(file); } } // ?
    export class Child extends Eager {}
    export class Grandchild extends Eager { constructor(file: string) { super(file + ".pdf"); } }
    export class Session {
      private file = "a";
      remember() { this.file = req.params.name; }
      read() { return open(this.file); } // !
    }
    export class Builder {
      private parts: string[] = [];
      add(part: string) { this.parts.push(part); return this; }
      build() { return this.parts.join("/"); }
    }`,

  "instances.ts": `
    import { Base, Builder, Child, Eager, Grandchild, Report, Service, type Store } from "./classes";
    const dirty = req.params.name;
    export async function use(service: Service, store: Store, base: Base) {
      service.arrow(dirty); // !
      service.inherited(dirty); // !
      Service.direct(dirty); // !
      store.read(dirty); // !
      open(service.name); // !
      open((await base.find(dirty)).path);
      new Report(dirty, "a").read(); // !
      new Report("a", dirty).read();
      open(new Report("a", dirty).label); // !
      new Eager(dirty); // !
      new Child(dirty); // !
      new Grandchild(dirty); // !
      const builder = new Builder();
      builder.add(dirty);
      open(builder.build()); // !
      open(new Builder().add(dirty).build()); // !
    }`,

  "idioms.ts": `
    const dirty = req.params.name;
    const { query: { nested } } = req;
    open(String(nested)); // !
    pool.query(\`in (\${req.body.tags.split(",").map((tag: string) => \`'\${tag}'\`).join(",")})\`); // !
    pool.query(\`in (\${req.body.ids.map(Number).join(",")})\`);
    open(new Map(Object.entries(req.params)).get("a")!); // !
    open(req.body.files.find((file: any) => file.ok).name); // !
    const glued = (strings: TemplateStringsArray, ...values: string[]) => strings.map((part, n) => part + values[n]).join("");
    const bound = (strings: TemplateStringsArray, ...values: unknown[]) => ({ text: strings.join("?"), values });
    pool.query(glued\`a \${dirty}\`); // !
    pool.query(bound\`a \${dirty}\`);
    let last = "a";
    export const remember = () => void (last = dirty);
    export const replay = () => open(last); // !
    export function search(filters: { name?: string; sort: "a" | "b"; page: number }) {
      const where: string[] = [];
      const values: unknown[] = [];
      if (filters.name) where.push(\`name = $\${values.push(filters.name)}\`);
      let text = "select * from t";
      if (where.length > 0) text += " where " + where.join(" and ");
      text += \` order by \${filters.sort} offset \${(filters.page - 1) * 10}\`;
      return pool.query(text, values);
    }
    search({ name: dirty, sort: "a", page: 1 });
    search(req.body); // !
    export async function inTransaction<T>(work: (db: Pool) => Promise<T>) { return await work(pool); }
    inTransaction(async () => dirty).then((file) => open(file)); // !
    const COLUMNS = { name: "u.name", age: "u.age" } as const;
    pool.query(\`order by \${COLUMNS[dirty as keyof typeof COLUMNS] ?? "u.id"}\`);
    pool.query(\`order by \${dirty === "desc" ? "desc" : "asc"}\`);
    const makeReader = (root: string) => (file: string) => open(root + file); // ?
    const readPublic = makeReader("/srv/");
    readPublic(dirty); // !
    const createStore = () => ({ load(file: string) { return open(file); } }); // ?
    createStore().load(dirty); // !
    const prefixer = (prefix: string) => (text: string) => prefix + text;
    open(prefixer(dirty)("a")); // !`,

  "more.ts": `
    import { exec, execFile, spawn } from "node:child_process";
    import * as path from "node:path";
    import { escapeIdentifier } from "pg";
    import { z } from "zod";
    const dirty = req.params.name;
    const run = (program: string, words: string[]) => spawn(program, words, { shell: true }); // !
    run("ls", [dirty]);
    const script = (text: string) => execFile("bash", ["-c", text]); // ?
    script("ls " + dirty); // !
    exec(\`cd \${path.join(__dirname, "..")} && ls \${process.pid} \${Date.now()}\`);
    const result = z.object({ file: z.string(), page: z.coerce.number() }).safeParse(req.query);
    if (result.success) open(result.data.file); // !
    if (result.success) open(\`\${result.data.page}\`);
    export function insert(table: "a" | "b", row: Record<string, unknown>) {
      const keys = Object.keys(row);
      pool.query(\`insert into \${table} (\${keys.map(escapeIdentifier).join()}) values (\${keys.map((_, n) => "$" + (n + 1)).join()})\`, Object.values(row));
      const fixed = { name: row.name, age: row.age };
      pool.query(\`insert into \${table} (\${Object.keys(fixed).join()})\`);
    }
    export function rows(pane: Element, users: { name: string; age: number }[]) {
      pane.innerHTML = users.map((user) => \`<li>\${user.age}</li>\`).join("");
      pane.innerHTML = users.map(({ name }) => \`<li>\${name}</li>\`).join(""); // !
      let html = "";
      for (const { age } of users) html += \`<li>\${age.toFixed(1)}</li>\`;
      pane.innerHTML = html;
    }
    export class Exporter {
      private readonly file: string;
      constructor(options: { file: string }) { this.file = path.join("/srv", options.file); }
      private read() { return open(this.file); } // ?
      start() { return this.read(); }
      static from(file: string) { return new Exporter({ file }); }
    }
    Exporter.from(dirty).start(); // !
    Exporter.from("a").start();
    const options: { file?: string; tags: string[] } = { tags: [] };
    if (flag) options.tags.push(dirty);
    open(options.tags[0]); // !
    open(options.file ?? "a");
    export async function later() {
      const load = async ({ files: [first] }: { files: string[] }) => open(first); // ?
      await load({ files: [dirty] }); // !
      await load({ files: ["a", dirty] });
      const { default: fs } = await import("node:fs");
      fs.rmSync(dirty); // !
    }
    export function assigned() {
      let handler: (file: string) => unknown;
      handler = (file) => open(file); // ?
      handler(dirty); // !
    }`,

  "react.tsx": `
    import DOMPurify from "dompurify";
    import { useCallback, useMemo, useState } from "react";
    const Script = ({ src }: { src: string }) => <script src={src} />; // ?
    export function Page({ text, markup }: { text: string; markup: { __html: string } }) {
      const clean = useMemo(() => DOMPurify.sanitize(text), [text]);
      const [html, setHtml] = useState("");
      const [query, setQuery] = useState("");
      const go = useCallback((to: string) => location.assign(to), []); // ?
      go(query); // !
      return (
        <div onClick={() => setHtml(DOMPurify.sanitize(text))}>
          <input onChange={(event) => setQuery(event.target.value)} />
          <p dangerouslySetInnerHTML={{ __html: clean + html }} />
          <p dangerouslySetInnerHTML={markup} // !
          />
          <Script src="/a.js" />
        </div>
      );
    }
    export const other = <Script src={location.hash.slice(1)} />; // !`,
};

describeCases("how text moves", "no-raw-sink", {
  ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, HEAD + text])),
  "lib.cjs": `
    const fs = require("fs");
    exports.read = function (file) { return fs.readFileSync(file); }; // ?
    exports.ROOT = "users";`,
  "main.cjs": `
    const lib = require("./lib.cjs");
    const { read, ROOT } = require("./lib.cjs");
    const exec = require("util").promisify(require("child_process").exec);
    module.exports = (req, res) => {
      lib.read(req.query.file); // !
      read(req.query.file); // !
      exec("ls " + ROOT + lib.ROOT + __dirname);
      exec(["ls", req.query.dir.trim()].join(" ")); // !
    };`,
});
