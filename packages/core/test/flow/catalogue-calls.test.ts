import { describeCases } from "./cases.ts";

const HEAD = `
import { readFileSync as open } from "node:fs";
const dirty = document.cookie;
`;

const headed = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [name, HEAD + text]));

const UNKNOWN_PACKAGE = `
  export function readText(input: string): Promise<string>;
  export function useQuery(key: string): { data: string };
  export function urlJoin(...parts: string[]): string;
  export function sql(parts: TemplateStringsArray, ...values: string[]): any;
  export interface PrismaLike { name: string }
  export class Map { get(input: string): string }
  export const lib: {
    get(input: string): string;
    getDecoded(input: string): string;
    hasPrefix(input: string): string;
    findOne(input: string): Promise<{ name: string }>;
    fetch(input: string): Promise<string>;
    row(input: string): PrismaLike;
    getSignedUrl(input: string): string;
    wrap(input: string): { clone(): string };
  };`;

describeCases(
  "a name silences nothing without an entry for its module",
  "no-raw-sink",
  {
    "node_modules/unheard-of/index.d.ts": UNKNOWN_PACKAGE,
    ...headed({
      "a-typed-package-keeps-the-text.ts": `
        import { lib, Map, readText, sql, urlJoin, useQuery } from "unheard-of";
        open(lib.get(dirty)); // !
        open(lib.getDecoded(dirty)); // !
        open(new Map().get(dirty)); // !
        open(lib.hasPrefix(dirty)); // !
        open(await readText(dirty)); // !
        readText(dirty).then((text) => open(text)); // !
        open((await lib.findOne(dirty)).name); // !
        open(await lib.fetch(dirty)); // !
        open(lib.row(dirty).name); // !
        open(useQuery(dirty).data); // !
        open(sql\`a \${dirty}\`); // !
        fetch(lib.getSignedUrl(dirty)); // !
        fetch(urlJoin(location.href, "a")); // !
        fetch(lib.wrap(location.href).clone()); // !`,
      "unresolved-package-keeps-the-text.ts": `
        import "mongoose";
        import "@prisma/client/runtime/library";
        import lib, { html, readText } from "not-installed";
        open(lib.get(dirty)); // !
        open(lib.getDecoded(dirty)); // !
        open(lib.trim(dirty)); // !
        open(lib.test(dirty)); // !
        open(lib.users.findOne(dirty)); // !
        open(await readText(dirty)); // !
        open(html\`\${dirty}\`); // !`,
      "a-declaration-of-the-project-keeps-the-text.ts": `
        interface Users { findOne(name: string): Promise<string>; getName: Function; fetch: Function }
        declare const users: Users;
        declare function fetchName(name: string): Promise<string>;
        open(await users.findOne(dirty)); // !
        open(users.getName(dirty)); // !
        open(users.fetch(dirty)); // !
        open(await fetchName(dirty)); // !`,
      "a-receiver-with-no-type-needs-its-library-in-reach.ts": `
        export async function f(anything: any) {
          open(anything.getDecoded(dirty)); // !
          open(await anything.user.findFirst(dirty)); // !
          open(await anything.findOne(dirty)); // !
          open(anything.getAttribute(dirty)); // ?
          const Module = anything;
          fetch(Module.locateFile("a.wasm", location.href)); // ?
        }`,
    }),
  },
  { uncompiled: ["unresolved-"] },
);

describeCases(
  "what flows through a library's call",
  "no-raw-sink",
  {
    "node_modules/@tanstack/react-query/index.d.ts": `export function useQuery(options: { queryKey: string[] }): { data: string };`,
    "hooks.ts": `
      import { useQuery } from "@tanstack/react-query";
      export const useApi = () => ({ useQuery });`,
    ...headed({
      "a-store-gives-other-text-than-its-key.ts": `
        import axios from "axios";
        import type { Knex } from "knex";
        import type { Collection } from "mongodb";
        import type { Model } from "mongoose";
        import type { Pool } from "pg";
        import { Model as Table } from "sequelize";
        import { Repository } from "typeorm";
        type Row = { file: string };
        class Files extends Repository<Row> {}
        class File extends Table { declare file: string }
        export async function f(pool: Pool, knex: Knex, rows: Collection<Row>, model: Model<Row>, files: Files) {
          open((await pool.query("a $1", [dirty])).rows[0].file); // ?
          pool.query("a $1", [dirty], (_, result) => open(result.rows[0].file)); // ?
          open((await knex("a").where({ dirty }).first()).file); // ?
          open((await rows.findOne({ file: dirty }))!.file); // ?
          open((await model.findById(dirty).lean())!.file); // ?
          open((await files.findOneBy({ file: dirty }))!.file); // ?
          open((await File.findByPk(dirty))!.file); // ?
          open((await axios.get("/a/" + dirty)).data); // ?
          open(await (await fetch("/a/" + dirty)).text()); // ?
          open(await (await window.fetch("/a/" + dirty)).text()); // ?
          open(await (await caches.match(dirty))!.text()); // ?
        }`,
      "a-query-hook-is-known-by-its-type.ts": `
        import { useQuery as useRows } from "@tanstack/react-query";
        import { useApi } from "./hooks";
        const { useQuery } = useApi();
        open(useRows({ queryKey: [dirty] }).data); // ?
        open(useQuery({ queryKey: [dirty] }).data); // ?
        open(useApi().useQuery({ queryKey: [dirty] }).data); // ?`,
      "a-keyed-getter-passes-its-receiver.ts": `
        import type { Express } from "express";
        import type { Context } from "hono";
        import { get } from "lodash";
        export function f(node: Element, headers: Headers, app: Express, c: Context, table: { a: string }) {
          open(localStorage.getItem(dirty)!); // ?
          open(node.getAttribute(dirty)! + node.closest(dirty)!.id + document.querySelectorAll(dirty).item(0).id); // ?
          open(headers.get(dirty)! + app.get(dirty) + c.get(dirty) + get(table, dirty)); // ?
          open(new URLSearchParams(dirty).get("a")!); // !
          open(new Headers({ a: dirty }).get("a")!); // !
          open(get({ a: dirty }, "a")); // !
          open(Reflect.get({ a: dirty }, "a")); // !
          open(Reflect.get(table, dirty)); // ?
        }`,
      "a-copy-keeps-its-parts-apart.ts": `
        import type { NextRequest } from "next/server";
        export function f(request: NextRequest) {
          fetch(request.nextUrl.clone());
          open(request.nextUrl.clone().pathname); // !
        }`,
      "hooks-pass-what-they-hold.ts": `
        import React, { useMemo as remember, useState } from "react";
        export function useFiles() {
          open(remember(() => dirty, [])); // !
          open(React.useMemo(() => "a", [dirty]));
          const [one, setOne] = useState("a");
          const [two] = React.useState(() => "a");
          setOne(dirty);
          open(one); // !
          open(two);
        }`,
      "a-template-is-read-by-its-own-engine's-markers.ts": `
        import ejs from "ejs";
        import Handlebars from "handlebars";
        import nunjucks from "nunjucks";
        import * as pug from "pug";
        declare const pane: Element;
        pane.innerHTML = nunjucks.renderString("{{ dirty|safe }}", { dirty }); // !
        pane.innerHTML = nunjucks.renderString("{{ dirty |  safe }}", { dirty }); // !
        pane.innerHTML = pug.render("p!= dirty", { dirty }); // !
        pane.innerHTML = Handlebars.compile("{{~{dirty}~}}")({ dirty }); // !
        pane.innerHTML = pug.render("p= dirty", { dirty });
        pane.innerHTML = ejs.render("<% if (a!= b) { %>{{{ <%= dirty %> }}}<% } %>", { dirty });`,
      "unresolved-packages-match-by-import.ts": `
        import { getSignedUrl as sign } from "@aws-sdk/s3-request-presigner";
        import { Queue } from "bullmq";
        import { OAuth2Client } from "google-auth-library";
        import Redis from "ioredis";
        import NodeCache from "node-cache";
        import { sql } from "slonik";
        import useData from "swr";
        import { html } from "uhtml";
        import join from "url-join";
        declare const pane: Element;
        open(await new Redis().hget("a", dirty)); // ?
        open(new NodeCache().get(dirty)); // ?
        open(useData(dirty).data); // ?
        open(await new Queue().getJob(dirty)); // ?
        fetch(await sign({}, dirty));
        open(await sign({}, dirty)); // !
        fetch(new OAuth2Client().generateAuthUrl({ state: dirty }));
        fetch(join(location.href, "a")); // ?
        fetch(join(dirty, "a")); // !
        open(sql\`a \${dirty}\`);
        pane.innerHTML = html\`<p>\${dirty}</p>\`;`,
    }),
    "model.cjs": `
      const { Sequelize } = require("sequelize");
      module.exports = Object.assign({}, globalThis[Sequelize.name]);`,
    "a-model-with-no-type-is-a-store-where-its-orm-is-imported.cjs": `
      const fs = require("fs");
      const models = require("./model.cjs");
      module.exports = async (req, res, db) => {
        fs.readFileSync((await models.User.findOne({ where: { name: req.query.name } })).file); // ?
        fs.readFileSync((await db.collection("a").findOne({ name: req.query.name })).file); // ?
        fs.readFileSync(await models.decode(req.query.name)); // !
      };`,
  },
  { uncompiled: ["unresolved-"] },
);

describeCases(
  "Prisma's client is a store wherever it is generated",
  "no-raw-sink",
  {
    "elsewhere/models.ts": `
      import type { PrismaPromise } from "@prisma/client/runtime/library";
      interface Prisma__FileClient<T> extends PrismaPromise<T> { owner(): unknown }
      export interface FileDelegate {
        findUnique(query: object): Prisma__FileClient<{ name: string }>;
        create(query: object): PrismaPromise<{ name: string }>;
      }`,
    "copied/index.d.ts": `
      interface FileDelegate { upsert(query: object): Promise<{ name: string }> }
      export class PrismaClient { get file(): FileDelegate }`,
    "unresolved-client.ts": `
      import { PrismaClient } from "@/generated/orm/client";
      const connect = () => new PrismaClient();
      export default { client: (globalThis as any).orm || connect() };`,
    "queries.ts": `export { default as orm } from "./unresolved-client";`,
    ...headed({
      "with-the-package's-runtime.ts": `
        import type { FileDelegate } from "./elsewhere/models";
        export async function f(file: FileDelegate) {
          open((await file.findUnique({ where: { dirty } })).name); // ?
          open((await file.create({ data: { dirty } })).name); // ?
        }`,
      "with-a-runtime-of-its-own.ts": `
        import { PrismaClient } from "./copied";
        open((await new PrismaClient().file.upsert({ where: { dirty } })).name); // ?`,
      "not-generated-yet.ts": `
        import { orm } from "./queries";
        export async function f(model: string) {
          open((await orm.client.file.findFirst({ where: { dirty } })).name); // ?
          open((await orm.client[model].findMany({ where: { dirty } }))[0].name); // ?
          open((await orm.client.$queryRaw\`a \${dirty}\`)[0].name); // ?
          open(await orm.client.decode(dirty)); // !
        }`,
    }),
  },
  { uncompiled: ["unresolved-"] },
);

describeCases(
  "the calls of parseonce.json",
  "no-raw-sink",
  {
    "node_modules/kit/index.d.ts": `
      export class Shelf { lookUp(key: string): string; peekAt(key: string): string; decode(text: string): string }
      export class Other { lookUp(key: string): string }
      export function second(one: string, two: string): string;
      export function twin<T>(value: T): T;
      export function linkTo(key: string): string;
      export function lazily<T>(make: () => T): T;
      export function eachColumn(table: string, visit: (name: string) => void): string;
      export function render(template: string, data: object): string;
      export function percent(text: string): string;`,
    "own.ts": `export const translate = (key: string) => key;`,
    ...headed({
      "say-what-gets-through.ts": `
        import { eachColumn, lazily, linkTo, Other, percent, render, second, Shelf, twin } from "kit";
        import { translate } from "./own";
        declare const pane: Element;
        open(new Shelf().lookUp(dirty) + new Shelf().peekAt(dirty)); // ?
        open(new Shelf().decode(dirty)); // !
        open(new Other().lookUp(dirty)); // !
        open(second(dirty, "a")); // ?
        open(second("a", dirty)); // !
        open(twin({ good: "a", bad: dirty }).good);
        open(twin({ good: "a", bad: dirty }).bad); // !
        fetch(linkTo(dirty));
        open(lazily(() => "a"));
        open(lazily(() => dirty)); // !
        open(eachColumn(dirty, () => {})); // !
        eachColumn(dirty, (name) => open(name)); // ?
        open(translate(dirty)); // ?
        pane.innerHTML = render("[[a]]", { dirty });
        pane.innerHTML = render("[[ raw a]]", { dirty }); // !
        fetch("/" + percent(dirty));
        fetch("https://" + percent(dirty)); // !`,
    }),
  },
  {
    config: {
      calls: [
        { module: "kit", on: "Shelf", name: ["lookUp", "peek*"], passes: "receiver" },
        { module: "kit", name: "second", passes: 1 },
        { module: "kit", name: "twin", as: "copy" },
        { module: "kit", name: "linkTo", as: "service-url" },
        { module: "kit", name: "lazily", passes: 0, as: "returned" },
        { module: "kit", name: "eachColumn", passes: "none", to: "callback" },
        { module: "./own.ts", name: "translate", passes: "none" },
      ],
      sanitizers: [
        { kind: "html", module: "kit", name: "render", template: 0, unescaped: "[[ raw" },
        { kind: "url", module: "kit", name: "percent", percentEncodes: true },
      ],
    },
  },
);
