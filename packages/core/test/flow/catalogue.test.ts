import { realpathSync } from "node:fs";
import { FIXTURES } from "../harness.ts";
import { describeCases } from "./cases.ts";

const RAW = "declare const text: string;";
const DIRTY = "const dirty = document.cookie;";
const OPEN = `import { readFileSync as open } from "node:fs";`;

const sql = {
  "pg.ts": `${RAW} ${DIRTY}
    import pg, { Client, Pool, type PoolClient } from "pg";
    class Own extends Pool {}
    export async function f(client: Client, pooled: PoolClient, part: Pick<Pool, "query">, either: Pool | Client) {
      client.query("a " + text); // !
      pooled.query("a " + text); // !
      part.query("a " + text); // !
      either.query("a " + text); // !
      new Own().query("a " + text); // !
      new pg.Pool().query(dirty); // !
      const bound = client.query.bind(client);
      bound("a " + text); // !
      client.query({ text: "a $1", values: [dirty] });
      client.query("a " + client.escapeLiteral(text) + pg.escapeIdentifier(text));
    }`,
  "postgres.ts": `${RAW}
    import postgres from "postgres";
    const sql = postgres();
    sql.unsafe("a " + text); // !
    sql.begin((tx) => tx.unsafe("a " + text)); // !
    sql\`a \${text} \${sql(text)}\`;`,
  "mysql.ts": `${RAW}
    import mysql from "mysql2";
    import { createPool } from "mysql2/promise";
    mysql.createConnection("").query("a " + text); // !
    mysql.createPool("").execute("a " + text); // !
    createPool("").execute({ sql: "a " + text }); // !
    createPool("").prepare("a " + text); // !
    createPool("").query(mysql.format("a ?", [text]) + mysql.escape(text) + createPool("").escapeId(text));
    createPool("").query(mysql.format("a ? " + text, [1])); // !`,
  "sqlite.ts": `/// <reference path="${realpathSync(`${FIXTURES}/node_modules/types-node-22/sqlite.d.ts`)}" />
    ${RAW}
    import Database from "better-sqlite3";
    import { DatabaseSync } from "node:sqlite";
    new Database().exec("a " + text); // !
    new Database().pragma("a " + text); // !
    new Database().prepare("a ?").run("a " + text);
    new DatabaseSync("").prepare("a " + text); // !
    [new DatabaseSync("")].map((db) => db.exec("a " + text)); // !
    new DatabaseSync("").prepare("a ?").get("a " + text);`,
  "knex.ts": `${RAW}
    import type { Knex } from "knex";
    export function f(db: Knex, trx: Knex.Transaction) {
      db.raw("a " + text); // !
      trx.raw("a " + text); // !
      db.schema.raw("a " + text); // !
      db("t").orderByRaw("a " + text); // !
      db("t").joinRaw("a " + text).havingRaw("a ?", [text]); // !
      db("t").where("name", "like", \`%\${text}%\`).whereRaw("a ?", [text]);
    }`,
  "sequelize.ts": `${RAW}
    import { literal, Sequelize } from "sequelize";
    literal("a " + text); // !
    Sequelize.literal("a " + text); // !
    new Sequelize().query({ query: "a " + text, values: [] }); // !
    new Sequelize().query("a " + new Sequelize().escape(text), { replacements: [text] });`,
  "typeorm.ts": `${RAW} ${DIRTY}
    import type { DataSource, QueryRunner, Repository } from "typeorm";
    export function f(source: DataSource, runner: QueryRunner, users: Repository<{ name: string }>) {
      source.query("a " + text); // !
      source.manager.query("a " + text); // !
      runner.query("a " + text); // !
      users.query("a " + text); // !
      users.createQueryBuilder().where(\`name = '\${text}'\`); // !
      users.createQueryBuilder().orderBy(dirty); // !
      users.createQueryBuilder().leftJoin("a", "b", "c = " + text); // !
      users.createQueryBuilder().delete().andWhere("a " + text); // !
      users.createQueryBuilder().where("name = :name", { name: dirty }).andWhere({ name: dirty });
      source.sql\`a \${text}\`;
    }`,
  "mikro.ts": `${RAW} ${DIRTY}
    import { raw, sql, type EntityManager } from "@mikro-orm/core";
    import type { SqlEntityManager } from "@mikro-orm/knex";
    export function f(em: EntityManager, sqlEm: SqlEntityManager) {
      em.getConnection().execute("a " + text); // !
      sqlEm.execute("a " + text); // !
      sqlEm.createQueryBuilder<{ id: string }>("a").where("a " + text); // !
      raw("a " + text); // !
      sqlEm.createQueryBuilder<{ id: string }>("a").where({ id: dirty });
      sqlEm.execute("a ?", [dirty]);
      sql\`a \${text}\`;
    }`,
  "prisma.ts": `${RAW}
    import { raw, sqltag, type DynamicClientExtensionThis } from "@prisma/client/runtime/library";
    export function f(prisma: DynamicClientExtensionThis<any, any, any>, generated: { $queryRawUnsafe(query: string, ...values: unknown[]): unknown }) {
      prisma.$executeRawUnsafe("a " + text); // !
      generated.$queryRawUnsafe("a " + text); // !
      raw("a " + text); // !
      generated.$queryRawUnsafe("a $1", text);
      sqltag\`a \${text}\`;
    }`,
  "drizzle.ts": `${RAW} ${DIRTY}
    import { sql } from "drizzle-orm";
    import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
    import type { NodePgDatabase } from "drizzle-orm/node-postgres";
    export function f(db: NodePgDatabase, lite: BetterSQLite3Database) {
      db.execute("a " + text); // !
      lite.all("a " + text); // !
      db.execute(sql\`a \${sql.raw(dirty)}\`); // !
      db.execute(sql\`a \${sql.raw(text)}\`); // !
      db.execute(sql\`a \${dirty} \${sql.identifier(dirty)}\`);
    }`,
  "kysely.ts": `${RAW}
    import { CompiledQuery, sql } from "kysely";
    sql.raw("a " + text); // !
    CompiledQuery.raw("a " + text); // !
    sql\`a \${text} \${sql.ref(text)}\`;`,
};

const others = {
  "shell.ts": `${RAW} ${DIRTY}
    import * as cp from "child_process";
    import { $, execa, execaSync } from "execa";
    import { quote } from "shell-quote";
    import shell from "shelljs";
    const options = { cwd: "/", shell: "/bin/bash" };
    cp.spawn("ls " + text, { shell: true }); // !
    cp.spawnSync("ls", ["-l", text], options); // !
    cp.execFileSync("ls", [text], { ...options }); // !
    cp.spawn("/bin/bash", ["-lc", "ls " + text]); // !
    cp.spawn("cmd.exe", ["/c", dirty]); // !
    cp.spawn(dirty, []); // !
    cp.fork(dirty); // !
    cp.exec(text); // ?
    cp.spawn(text + ".exe"); // ?
    cp.spawn("ls", [dirty], { shell: false });
    cp.spawn("ls", ["-l"], { shell: true, cwd: dirty });
    cp.spawn("sh", ["-c", 'cat "$1"', "sh", dirty]);
    cp.exec("ls " + quote([text]), { cwd: dirty });
    shell.exec("ls " + text); // !
    execa("ls", [text], { shell: true }); // !
    execaSync("sh", ["-c", "ls " + text]); // !
    execa(dirty); // !
    execa({ shell: true })\`ls \${text}\`; // !
    execa("ls", [dirty]);
    $\`ls \${dirty}\`;
    export async function late() {
      const { execSync } = await import("node:child_process");
      execSync("ls " + text); // !
    }`,
  "dom.tsx": `${RAW} ${DIRTY}
    import type { DomSanitizer } from "@angular/platform-browser";
    import $ from "jquery";
    import { html } from "lit";
    import { unsafeHTML } from "lit/directives/unsafe-html.js";
    import { escape } from "lodash";
    import { createElement } from "react";
    import sanitize from "sanitize-html";
    export function f(node: Element, root: ShadowRoot, angular: DomSanitizer, own: { innerHTML: string }, loose: any) {
      node.outerHTML = text; // !
      root.innerHTML = text; // !
      (node as any).innerHTML = text; // !
      loose.innerHTML = text; // !
      node.setHTMLUnsafe(text); // !
      document.write("<p>", text); // !
      document.createRange().createContextualFragment(text); // !
      <iframe srcDoc={text} />; // !
      createElement("p", { dangerouslySetInnerHTML: { __html: text } }); // !
      $("p").html(text); // !
      $("p").append(node, text); // !
      $(\`<p>\${text}</p>\`); // !
      $(dirty); // !
      angular.bypassSecurityTrustHtml(text); // !
      angular.bypassSecurityTrustScript(text); // !
      angular.bypassSecurityTrustResourceUrl(dirty); // !
      html\`\${unsafeHTML(text)}\`; // !
      node.innerHTML = encodeURIComponent(text); // !
      node.innerHTML = \`<a href="/a?q=\${encodeURIComponent(text)}">\${escape(text)}\${sanitize(text)}</a>\`;
      own.innerHTML = text;
      $("p").text(text).append(node).append(loose);
      $("#" + dirty);
      html\`<p>\${dirty}</p>\`;
    }`,
  "navigation.ts": `${RAW} ${DIRTY}
    window.location.href = dirty; // !
    document.location = dirty; // !
    location.replace(dirty); // !
    window.open(dirty); // !
    new XMLHttpRequest().open("GET", dirty); // !
    new WebSocket(dirty); // !
    location.href = text; // ?
    location.href = location.pathname + location.search;
    location.href = \`\${location.origin}/a/\${dirty}\`;
    window.open("mailto:" + dirty);
    text.replace(dirty, "");`,
  "code.ts": `${RAW} ${DIRTY}
    import vm from "node:vm";
    import { template } from "dot";
    import ejs from "ejs";
    import escapeStringRegexp from "escape-string-regexp";
    import Handlebars from "handlebars";
    import _ from "lodash";
    import type { Collection } from "mongodb";
    import type { Model } from "mongoose";
    import nunjucks from "nunjucks";
    import * as pug from "pug";
    export function f(users: Collection, model: Model<{ name: string }>, callback: any) {
      globalThis.eval(text); // !
      (0, eval)(text); // !
      Function(text); // !
      setInterval(text, 1); // !
      window.setTimeout("f(" + callback + ")"); // !
      vm.runInNewContext(text); // !
      new vm.Script(text); // !
      users.find({ $where: "this.a == " + text }); // !
      model.find().$where(text); // !
      document.createElement("script").src = dirty; // !
      document.createElement("script").text = text; // !
      Handlebars.compile(dirty); // !
      ejs.render(dirty); // !
      pug.compile(dirty); // !
      template(dirty); // !
      nunjucks.renderString(dirty, {}); // !
      _.template(dirty); // !
      RegExp("^" + dirty); // !
      Handlebars.compile(text)({ dirty }); // ?
      new RegExp(text); // ?
      document.createElement("script").src = "https://cdn.example.com/" + dirty;
      setTimeout(callback, 1); // ?
      ejs.render("<%= a %>", { a: dirty });
      eval(\`f(\${JSON.stringify(text)})\`);
      new RegExp(escapeStringRegexp(dirty) + _.escapeRegExp(dirty));
    }
    export function shadowed(Function: (text: string) => void) { Function(text); }`,
  "files.ts": `${DIRTY}
    import fs, { promises } from "fs";
    import * as fsp from "node:fs/promises";
    import extra from "fs-extra";
    import { promisify } from "node:util";
    export async function f(injected: typeof fsp) {
      fs.createReadStream(dirty); // !
      fs.promises.rm(dirty); // !
      promises.readdir(dirty); // !
      fsp.rename("a", dirty); // !
      promisify(fs.stat)(dirty); // !
      injected.unlink(dirty); // !
      extra.remove(dirty); // !
      extra.readFile(dirty); // !
      fsp.writeFile("a", dirty);
      (await fsp.open("a")).writeFile(dirty);
    }`,
  "requests.ts": `${DIRTY}
    import https from "node:https";
    import axios from "axios";
    axios(dirty); // !
    axios({ url: dirty }); // !
    axios.create().post(dirty); // !
    axios.create({ baseURL: dirty }); // !
    https.get(dirty); // !
    https.get(new URL(dirty)); // !
    https.request({ hostname: dirty }); // !
    fetch(new Request(dirty)); // !
    fetch(new Request("/a", { body: dirty }));
    axios({ url: "/a", data: dirty });
    axios.get("/a", { params: { dirty } });
    https.request({ hostname: "example.com", path: dirty });
    new Map().get(dirty);`,
  "browser-sources.ts": `${OPEN}
    export function f(input: HTMLInputElement, form: HTMLFormElement, own: { value: string; data: string }) {
      open(window.location.hash); // !
      open(document.referrer); // !
      open(input.value); // !
      open(String(new FormData(form).get("a"))); // !
      addEventListener("message", (event) => open(event.data.file)); // !
      addEventListener("message", ({ data }) => open(data)); // !
      const { search } = location;
      open(search); // !
      open(own.value + own.data + input.id); // ?
    }`,
};

const servers = {
  "express.ts": `${OPEN}
    import express, { type Request, type Response } from "express";
    import "multer";
    interface Authed extends Request { body: { file: string }; user: { file: string } }
    export function f(req: Authed, res: Response, { query }: Request, stored: string) {
      const name = req.body.file;
      open(name); // !
      open(String(query.a)); // !
      open(req.cookies.a); // !
      open(req.headers.referer!); // !
      open(req.file!.originalname); // !
      open(req.user.file + req.file!.path + req.method); // ?
      res.download(name); // !
      res.download(name, "a", { root: "/srv" });
      res.download("a", name);
      res.redirect(302, name); // !
      res.set("Location", name); // !
      res.status(404).send("No " + name); // !
      res.send({ name });
      res.send([name]);
      res.send(req.body);
      res.send(stored); // ?
      res.type("text").send(name);
      res.redirect(req.originalUrl);
    }
    express().get("/", (req, res) => {
      if (req.query.plain) {
        res.setHeader("Content-Type", "text/plain");
        return res.send(req.query.a);
      }
      res.send(req.query.a); // !
    });`,
  "http.ts": `${OPEN}
    import http from "node:http";
    http.createServer(async (req, res) => {
      let body = "";
      req.on("data", (chunk) => (body += chunk));
      req.on("end", () => open(body)); // !
      for await (const chunk of req) open(chunk); // !
      res.end(\`<p>\${req.url}</p>\`); // !
      res.end("Not found: " + req.url);
      res.end(JSON.stringify({ url: req.url }));
      res.writeHead(302, { Location: body }); // !
      res.writeHead(200, { "Content-Type": "text/html" });
      res.write("Hello " + req.url); // !
    });`,
  "fastify.ts": `${OPEN}
    import Fastify from "fastify";
    type Route = { Params: { name: string; page: number } };
    Fastify().get<Route>("/", (request, reply) => {
      open(\`\${request.params.page}\`); // !
      reply.redirect(request.params.name); // !
      reply.send("<p>" + request.params.name);
      reply.type("text/html").send(request.params.name); // !
    });
    Fastify().get<Route>("/", { schema: { params: {} } }, (request, reply) => {
      open(\`\${request.params.page}\`);
      reply.header("content-type", "text/html");
      return request.params.name; // !
    });`,
  "koa.ts": `${OPEN}
    import Router from "@koa/router";
    import Koa from "koa";
    new Koa().use((ctx) => {
      open(ctx.querystring); // !
      open(ctx.request.get("a")); // !
      open(ctx.cookies.get("a")!); // !
      open((ctx.request as any).body.file); // !
      ctx.redirect(ctx.get("referer")); // !
      ctx.body = \`<p>\${ctx.query.a}</p>\`; // !
      ctx.body = \`Hello \${ctx.query.a}\`;
      ctx.body = { a: ctx.query.a };
    });
    new Router().get("/", (ctx) => open(ctx.params.a)); // !`,
  "hono.ts": `${OPEN}
    import { Hono } from "hono";
    import { getCookie } from "hono/cookie";
    import { html, raw } from "hono/html";
    new Hono().get("/:a", async (c) => {
      const name = c.req.param("a");
      open((await c.req.json<{ file: string }>()).file); // !
      open(getCookie(c, "a")!); // !
      open(c.req.raw.headers.get("a")!); // !
      c.redirect(name); // !
      c.html(html\`<p>\${raw(name)}</p>\`); // !
      c.html(html\`<p>\${name}</p>\`);
      return c.text(name);
    });`,
  "nest.ts": `${OPEN}
    import { Body, Controller, Get, Header, Headers, Param, ParseIntPipe, ParseUUIDPipe, Query, Redirect } from "@nestjs/common";
    // @ts-ignore The package is not installed, and so is matched by its import.
    import { IsInt } from "class-validator";
    class Checked { @IsInt() page = 1; file = ""; }
    @Controller()
    export class Files {
      @Get()
      read(@Body() body: Checked, @Headers("a") header: string, @Query("n") n: number, @Query("m", ParseIntPipe) m: number, @Param("id", new ParseUUIDPipe()) id: string) {
        open(body.file); // !
        open(header); // !
        open(\`\${n}\`); // !
        open(\`\${m} \${id} \${body.page}\`);
        return { header };
      }
      @Get()
      page(@Query() { name }: { name: string }) {
        return \`<p>\${name}</p>\`; // !
      }
      @Get()
      @Redirect()
      go(@Query("to") url: string) {
        return { url }; // !
      }
      @Get()
      @Header("Content-Type", "text/plain")
      plain(@Query("name") name: string) {
        return \`<p>\${name}</p>\`;
      }
    }`,
  "app/files/[name]/route.ts": `${OPEN}
    import { cookies, headers } from "next/headers";
    import { redirect } from "next/navigation";
    import { NextResponse, type NextRequest } from "next/server";
    export async function GET(request: NextRequest, { params }: { params: Promise<{ name: string }> }) {
      const { name } = await params;
      open(name); // !
      open((await headers()).get("a")!); // !
      open((await cookies()).get("a")!.value); // !
      NextResponse.redirect(request.nextUrl.searchParams.get("to")!); // !
      NextResponse.redirect(new URL("/login", request.url));
      new Response(name, { headers: { "content-type": "text/html" } }); // !
      new NextResponse(name, { headers: new Headers({ "Content-Type": "text/html" }) }); // !
      new Response(name);
      open((await (await fetch("/a")).json()).file); // ?
      redirect(name); // !
    }`,
  "app/page.ts": `${OPEN}
    export default async function Page(props: { searchParams: Promise<{ file: string }> }) {
      open((await props.searchParams).file); // !
    }`,
  "actions.ts": `"use server";
    ${OPEN}
    export async function read(file: string) { open(file); } // !
    function local(file: string) { open(file); } // ?`,
  "pages.ts": `${OPEN}
    import type { GetServerSidePropsContext, NextApiRequest, NextApiResponse } from "next";
    export function handler(req: NextApiRequest, res: NextApiResponse, context: GetServerSidePropsContext) {
      open(req.body.file); // !
      open(String(context.query.file)); // !
      res.redirect(307, req.body.to); // !
    }`,
  "lambda.ts": `${OPEN}
    import type { APIGatewayProxyEvent, APIGatewayProxyHandlerV2 } from "aws-lambda";
    export const one = (event: APIGatewayProxyEvent) => open(JSON.parse(event.body!).file); // !
    export const two: APIGatewayProxyHandlerV2 = async (event) => {
      const name = event.pathParameters?.name;
      if (!name) return { statusCode: 200, body: event.rawPath };
      return { statusCode: 200, headers: { "content-type": "text/html" }, body: \`<p>\${name}</p>\` }; // !
    };`,
};

const untyped = {
  "untyped.js": `
    const mysql = require("mysql");
    const { Database } = require("sqlite3");
    const fs = require("node:fs").promises;
    const db = mysql.createConnection({});
    module.exports = (app, search) => {
      app.get("/", (q, s) => s.status(200).send(q.query.name)); // !
      app.get("/", ({ params }, res) => fs.readFile(params.file)); // !
      app.use(async (ctx, next) => fs.readFile(ctx.request.body.file)); // !
      app.post("/", function (req, res, next) {
        db.query("a " + req.body.name); // !
        db.query("a " + db.escape(req.body.name), [req.body.name]);
        new Database().all("a " + req.body.name); // !
        search.query("a " + req.body.name);
        const incoming = req;
        fs.readFile(incoming.query.file); // !
        res.json({ name: req.body.name });
      });
    };
    exports.handler = async (event) => fs.readFile(event.queryStringParameters.file); // !
    exports.up = (knex, name) => knex.raw("a " + name); // !
    exports.other = (options) => fs.readFile(options.query.file); // ?`,
  "connection.cjs": `module.exports = require("mysql").createPool({});`,
  "clients.cjs": `
    const pool = require("./connection.cjs");
    module.exports = { pool };`,
  "shared.cjs": `
    const db = require("./connection.cjs");
    const clients = require("./clients.cjs");
    const shown = (row) => ({ ...row, password: undefined });
    const send = (res, body) => res.send(body); // ?
    module.exports = async (req, res) => {
      db.query("a " + req.body.name); // !
      clients.pool.query("a " + req.body.name); // !
      const [row] = await db.query("a ?", [req.body.name]);
      res.redirect(row.target); // ?
      res.send(shown(req.body));
      res.send({ ...req.body });
      send(res, shown(req.body));
      send(res, req.body.name); // !
    };`,
  "unresolved.ts": `${RAW}
    import type { Pool } from "mariadb";
    export class Users {
      constructor(private readonly pool: Pool) {}
      find() { return this.pool.query("a " + text); } // !
    }`,
};

describeCases(
  "the catalogue, on real typings",
  "no-raw-sink",
  { ...sql, ...others, ...servers, ...untyped },
  { uncompiled: ["unresolved.ts"] },
);
