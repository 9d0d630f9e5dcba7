import { describeCases } from "./cases.ts";

const HEAD = `
import { readFileSync as open } from "node:fs";
const dirty = document.cookie;
declare const text: string;
`;

const headed = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [name, HEAD + text]));

const files = {
  "patterns.ts": String.raw`
    import path from "node:path";
    declare const pane: Element;
    open(/^([a-z0-9]+)=(.*)$/.exec(dirty)![1]);
    open(/^([a-z0-9]+)=(.*)$/.exec(dirty)![2]); // !
    open(dirty.match(/(?<id>\d+)/)!.groups!.id);
    open(dirty.match(/(?=(.*))(\1)/)![2]); // !
    open(dirty.match(/\w+/g)!.join("-"));
    open(dirty.match(/[\w/]+/g)![0]); // !
    for (const [, name] of dirty.matchAll(/=(\w+)/g)) open(name);
    open(path.parse(dirty).base);
    open(path.parse(dirty).dir); // !
    new RegExp(dirty.replace(/[.*+?^$\{}()|[\]\\]/g, "\\$&")); // ?
    new RegExp(dirty.replace(/[.]/g, "\\$&")); // !
    open(dirty.replace(/[^a-z]/g, "$&")); // !
    pane.innerHTML = text.replace(/</g, "&lt;").replaceAll(">", "&gt;").replace(/"/g, "&quot;"); // ?
    pane.innerHTML = text.replace(/[&<>"']/g, (sign) => "&#" + sign.charCodeAt(0)); // ?
    pane.innerHTML = text.replace(/[<>"]/, ""); // !
    pane.innerHTML = text.replace(/[<>"]/g, "").replace(/\n/g, "<br>"); // ?
    pane.innerHTML = text.replace(/<script>/g, ""); // !`,

  "addresses.ts": `
    import axios from "axios";
    fetch(encodeURI(dirty)); // !
    fetch("https://" + encodeURIComponent(dirty)); // !
    fetch("/" + encodeURIComponent(dirty));
    fetch(location.href.split("#")[0]);
    fetch(location.href.split("#")[1]); // !
    fetch(String(location).split("#")[1]); // !
    fetch(location.href.replace("http:", "https:"));
    fetch(location.href.replace("/go/", "")); // !
    declare const hooks: { locateFile(name: string, base: string): string; parameter(url: string): string };
    fetch(hooks.locateFile("a.wasm", location.href)); // !
    fetch(hooks.parameter(location.href)); // !
    declare const client: { generateAuthUrl(options: { state: string }): string };
    fetch(client.generateAuthUrl({ state: dirty })); // !
    const url = new URL("https://example.com");
    url.hostname = dirty;
    fetch(url.href); // !
    const api = axios.create();
    api(dirty); // !
    api({ url: "/a", data: dirty });
    axios.defaults.baseURL = dirty; // !
    location.host = dirty; // !
    navigator.sendBeacon(dirty); // !
    navigator.serviceWorker.register(dirty); // !
    addEventListener("hashchange", (event) => open(event.newURL)); // !
    open(Object.fromEntries(new FormData(document.forms[0])).name as string); // !
    new Response(null, { status: 302, headers: { Location: dirty } }); // !
    new Headers().set("Location", dirty); // !
    new Headers().set("ETag", dirty);`,

  "interpreters.ts": `
    import { spawn } from "node:child_process";
    import { $, execa, execaNode } from "execa";
    import shell from "shelljs";
    const isWindows = process.platform === "win32";
    spawn(isWindows ? "cmd" : "sh", [isWindows ? "/c" : "-c", "ls " + text]); // !
    spawn(process.env.SHELL ?? "x", ["-c", "ls " + text]); // !
    spawn("docker", ["exec", "box", "sh", "-c", dirty]); // !
    spawn("node", ["-e", dirty]); // !
    spawn("python3", ["-c", dirty]); // !
    spawn("grep", ["-c", dirty]);
    spawn("bash", ["script.sh", dirty]);
    const bash = $({ shell: true });
    bash\`ls \${text}\`; // !
    execa\`sh -c \${dirty}\`; // !
    execaNode(dirty); // !
    shell.rm("-rf", dirty); // !
    import(dirty); // !
    require(dirty); // !`,

  "attributes.ts": `
    import type { Renderer2 } from "@angular/core";
    import $ from "jquery";
    export function f(node: HTMLElement, frame: HTMLIFrameElement, script: HTMLScriptElement, renderer: Renderer2, click: () => void) {
      frame.setAttribute("srcdoc", text); // !
      node.setAttribute("onclick", text); // !
      script.setAttribute("src", dirty); // !
      renderer.setProperty(node, "innerHTML", text); // !
      Document.parseHTMLUnsafe(text); // !
      $.globalEval(text); // !
      $.getScript(dirty); // !
      $.ajax({ url: dirty }); // !
      node.setAttribute("title", dirty);
      node.setAttribute("src", dirty);
      node.onclick = click;
      node.innerHTML = new Intl.NumberFormat().format(3);
    }`,

  "builders.ts": `
    import type { Knex } from "knex";
    import type { Collection } from "mongodb";
    import mysql from "mysql2/promise";
    import postgres from "postgres";
    import { Brackets, Raw, type SelectQueryBuilder } from "typeorm";
    export function f(users: SelectQueryBuilder<{ name: string }>, db: Knex, posts: Collection) {
      Raw((alias) => \`\${alias} = '\${text}'\`); // !
      Raw((alias) => \`\${alias} = :text\`, { text });
      users.where(new Brackets((inner) => inner.where("a " + text))); // !
      users.where(\`\${users.alias}.id in (\${users.getQuery()})\`);
      users.select(["a." + dirty]); // !
      db.raw(\`a \${db.ref(dirty)}\`);
      mysql.raw(dirty); // !
      postgres().file(dirty); // !
      posts.find({ name: { $regex: dirty } }); // !
      const filter: any = {};
      filter.$where = "a " + text; // !
    }`,

  "calls.ts": `
    const load = (file: string) => open(file); // ?
    const actions = { load, skip: (file: string) => file };
    const harmless: Record<string, (file: string) => string> = { skip: (file) => file };
    actions[text as "load" | "skip"](dirty); // !
    const picked = actions[text as "load"];
    picked(dirty); // !
    harmless[text](dirty);
    const under = (root: string) => (file: string) => open(root + file); // ?
    under("/srv/")(dirty); // !
    under("/srv/")("a");
    const logged = (fn: (...given: string[]) => unknown) => (...given: string[]) => fn(...given);
    const fixed = (fn: (file: string) => unknown) => (_: string) => fn("a");
    const inline = logged((file) => open(file)); // ?
    const named = logged(load);
    const ignoring = fixed(load);
    inline(dirty); // !
    named(dirty); // !
    named("a");
    ignoring(dirty);
    const groups = new Map<string, string[]>();
    groups.get("bad")?.push(dirty);
    open(groups.get("bad")![0]); // !
    open(groups.get("good")![0]);`,

  "handed.ts": `
    import path from "node:path";
    import type { Request } from "express";
    const serve = (incoming: { query: any; method: string }) => open(incoming.query.file + incoming.method); // ?
    const bodyOf = (incoming: { body: any }) => incoming.body;
    export function f(req: Request, typed: Omit<Request, "body"> & { body: { file: string } }, part: "body" | "query") {
      serve(req); // !
      serve({ query: { file: "a" }, method: "GET" });
      open(bodyOf(req).file); // !
      open(typed.body.file); // !
      open(req[part].file); // !
      const parts = ["a", dirty] as const;
      open(path.join(...parts)); // !
      document.write(...parts); // !
    }`,

  "aliases.ts": `
    const options = { inner: { bad: "a", good: "a" }, list: ["a"] };
    const inner = options.inner;
    const list = options.list;
    open(options.inner.bad);
    inner.bad = dirty;
    list.push(dirty);
    open(options.inner.bad); // !
    open(options.inner.good);
    open(options.list[1]); // !
    const rows = [{ one: "a", two: "a", three: "a" }];
    for (const row of rows) row.one = dirty;
    rows.forEach((row) => { row.two = dirty; });
    open(rows[0].one); // !
    open(rows[0].two); // !
    open(rows[0].three);
    const kept = { file: dirty };
    let moved = kept;
    moved = { file: "a" };
    moved.file = "b";
    open(kept.file); // !`,

  "guards.ts": `
    import type { Request } from "express";
    export function f(req: Request) {
      const { sort, size } = req.body;
      if (sort === "a" || sort === "b") open(sort);
      else open(sort); // !
      if (sort === "a" || text) open(sort); // !
      open(sort === "a" ? sort : "b");
      open(sort !== "a" ? sort : "b"); // !
      if (typeof req.body.page === "number") open("a" + req.body.page);
      if (typeof req.body.page === "string") open("a" + req.body.page); // !
      switch (sort) {
        case "a": case "b": open(sort); break;
        default: open(sort); // !
        case "c": open(sort); // !
      }
      if (size !== "s" && size !== "m") return;
      open(size);
      req.body.list.forEach((size: any) => open(size)); // !
      let order = req.body.order;
      if (!(order === "a")) throw new Error();
      order = req.body.other;
      open(order); // !
    }`,

  "responses.ts": `
    import type { IncomingMessage } from "node:http";
    import { json } from "node:stream/consumers";
    import { Req, Res } from "@nestjs/common";
    import type { CloudFrontRequest, S3Event, SQSEvent } from "aws-lambda";
    import ejs from "ejs";
    import type { Request, Response } from "express";
    import Fastify from "fastify";
    import Handlebars from "handlebars";
    import type { Context as Hono } from "hono";
    import type { Context as Koa } from "koa";
    import { NextResponse, type NextRequest } from "next/server";
    export function express(req: Request, res: Response) {
      open(req.signedCookies.a); // !
      res.sendFile(text, { root: dirty }); // !
      res.sendFile(dirty, { root: text });
      res.send(ejs.render("<%= dirty %>", { dirty }));
      res.send(ejs.render("<%- dirty %>", { dirty })); // !
      const escaped = Handlebars.compile("{{dirty}}");
      const unescaped = Handlebars.compile("{{{dirty}}}");
      res.send(escaped({ dirty }));
      res.send(unescaped({ dirty })); // !
      open("page" + req.body.page); // !
      req.body.page = Number(req.body.page);
      open("page" + req.body.page);
      if (text) req.body.size = 1;
      open("page" + req.body.size); // !
    }
    export async function node(incoming: IncomingMessage) {
      open(((await json(incoming)) as any).file); // !
      open(incoming.read()); // !
      incoming.on("error", (error) => open(error.message)); // ?
    }
    export function others(koa: Koa, hono: Hono, next: NextRequest) {
      koa.set("Location", dirty); // !
      hono.header("Location", dirty); // !
      hono.render(dirty); // !
      NextResponse.rewrite(dirty); // !
      const login = next.nextUrl.clone();
      login.pathname = "/login";
      NextResponse.redirect(login);
    }
    export function lambda(queue: SQSEvent, bucket: S3Event, edge: CloudFrontRequest) {
      open(queue.Records[0].body); // !
      open(bucket.Records[0].s3.object.key); // !
      open(edge.uri); // !
    }
    export class Files {
      read(@Req() incoming: any, @Res() outgoing: any) {
        outgoing.redirect(incoming.query.to); // !
      }
    }
    Fastify().get<{ Params: { page: number } }>("/", { schema: { response: {} } }, ({ params }) => open("a" + params.page)); // !`,
};

const untyped = `
    import { readFileSync as open } from "node:fs";
    export const hono = (c) => c.html("<p>" + c.req.query("a")); // !
    export const POST = async (request) => open((await request.json()).file); // !
    export const handler = (event) => open(JSON.parse(event.body).file); // !
    export const middleware = (rq, rs, next) => open(rq.query.file); // !
    let late;
    export const connect = () => void (late = new (require("pg").Pool)());
    export const count = (table) => late.query("a " + table); // !
    export class Search {
      constructor(sequelize) { this.sequelize = sequelize; }
      run(name) { return this.sequelize.query("a " + this.sequelize.escape(name)); }
      unescaped(name) { return this.sequelize.query("a " + name); } // !
    }
    export class Reports { readReport(file) { return open(file); } } // ?
    export const show = (reports) => reports.readReport(document.cookie); // !
    function Old() {}
    Old.prototype.read = function (file) { return this.load(file); };
    Old.prototype.load = function (file) { return open(file); }; // ?
    new Old().read(document.cookie); // !
    export const other = (reader) => reader.read(document.cookie);
    export const find = (db, name) => db.query("a " + name); // !`;

describeCases("other spellings", "no-raw-sink", {
  ...headed(files),
  "untyped.js": untyped,
  "exported.cjs": `
    exports.load = (file) => require("fs").readFileSync(file); // ?
    exports.show = () => this.load(document.cookie); // !`,
});

describeCases("implementations and clients", "no-raw-sink", {
  "agents.ts": `
    interface Agent { send(): void }
    class Hook implements Agent { constructor(readonly to: string) {} send() { fetch(this.to); } } // ?
    class Chat implements Agent { constructor(readonly to: string) {} send() { fetch(this.to); } } // ?
    class Mail implements Agent { constructor(readonly to: string) {} send() { console.log(this.to); } }
    class LoudHook extends Hook {}
    const deliver = (agent: Agent) => agent.send();
    const notify = (agent: Agent) => deliver(agent);
    notify(new Hook(document.cookie)); // !
    notify(new Chat(document.cookie)); // !
    notify(new LoudHook(document.cookie)); // !
    notify(new Mail(document.cookie));
    const mail = new Mail(document.cookie);
    deliver(mail);
    export {};`,
  "node_modules/bucket/index.d.ts": `export function presignedGetObject(key: string): string;
    export function decorate(text: string): string;
    export function useQuery(options: { queryKey: string[] }): { data: string };`,
  "link.tsx": `
    import { useQuery } from "bucket";
    const Link = ({ to }: { title: string; to: string }) => (fetch(to), null); // ?
    export const link = <Link
      title="a"
      to={document.cookie} // !
    />;
    fetch(useQuery({ queryKey: [document.cookie] }).data); // !`,
  "bucket.ts": `
    import { decorate, presignedGetObject } from "bucket";
    fetch(presignedGetObject(document.cookie)); // !
    fetch(decorate(document.cookie)); // !`,
});

describeCases("what an object shows", "no-secret-leak", {
  "shown.ts": `
    import assert from "node:assert";
    /** @secret */
    export type Key = string & { readonly __brand: "Key" };
    class Box { #key: Key; constructor(key: Key) { this.#key = key; } reveal() { return this.#key; } }
    export function f(key: Key, keys: Map<string, Key>, user: { name: string; key?: Key }, error: Error) {
      console.log(keys); // !
      console.log(keys.size);
      console.log(new Box(key));
      console.log(new Box(key).reveal()); // !
      const copy = { ...user };
      console.log(copy); // !
      delete copy.key;
      console.log(copy);
      assert(key.length > 0, "Bad key " + key); // !
      error.message = key; // !
    }`,
});
