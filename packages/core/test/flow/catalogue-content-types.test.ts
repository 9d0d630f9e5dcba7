import { describeCases } from "./cases.ts";

const HEAD = `
  import type { Response as Express } from "express";
  const dirty = document.cookie;
  declare const flag: boolean;`;

const files = {
  "only-the-response's-own-setter-counts.ts": `
    import type { Context } from "koa";
    declare const form: { type(text: string): void; attachment(): void; set(name: string, value: string): void };
    export function others(res: Express, other: Express) {
      form.type("text");
      form.attachment();
      form.set("Content-Type", "text/plain");
      new Headers().set("Content-Type", "text/plain");
      other.type("text");
      res.send(dirty); // !
    }
    export function aliased(res: Express) {
      const out = res.status(200);
      out.type("text");
      res.status(201).send(dirty);
    }
    export function saved(res: Express) {
      res.attachment("a.csv");
      setTimeout(() => res.send(dirty));
    }
    export function koa(ctx: Context, response: { type: string }) {
      response.type = "text";
      ctx.body = dirty; // !
      ctx.response.type = "text";
      ctx.body = dirty;
    }
    export function fetched() {
      const [headers, unused] = [new Headers(), new Headers()];
      headers.set("Content-Type", "text/html");
      new Response(dirty, { headers }); // !
      new Response(dirty, { headers: unused });
    }`,
  "a-setter-must-run-on-every-way.ts": `
    declare function fail(): never;
    export function oneBranch(res: Express) {
      if (flag) res.type("text");
      else res.send(dirty); // !
      flag && res.type("text");
      res.send(dirty); // !
    }
    export function bothBranches(res: Express) {
      if (flag) res.type("text");
      else if (dirty) res.type("json");
      else fail();
      res.send(dirty);
      if (flag) res.type("html");
      res.send(dirty); // !
    }
    export function tried(res: Express) {
      try {
        JSON.parse(dirty);
        res.type("json");
      } catch {
        res.send(dirty); // !
      }
    }
    export function hoisted(res: Express) {
      early();
      res.type("text");
      after();
      function early() { res.send(dirty); } // !
      function after() { res.send(dirty); }
    }
    export function late(res: Express) {
      const never = () => res.type("text");
      res.send(dirty).type("text"); // !
      return never;
    }`,
  "an-unknown-type-may-be-html.ts": `
    import { HEADER, PAGE, PLAIN } from "./constants";
    export function f(res: Express, type: string, known: "text/csv" | "text/plain", either: "text/csv" | "text/html") {
      res.type(type).send(dirty); // !
      res.type(\`text/\${type}\`).send(dirty); // !
      res.type(either).send(dirty); // !
      res.type(PAGE).send(dirty); // !
      new Response(dirty, { headers: { "content-type": type } }); // !
      new Response(dirty, { headers: { [HEADER]: PAGE } }); // !
      res.type(known).send(dirty);
      res.type(flag ? "json" : "text").send(dirty);
      res.type(\`text/plain; charset=\${type}\`).send(dirty);
      res.set(HEADER, PLAIN).send(dirty);
    }`,
  "an-imported-constant-counts.ts": `
    import { spawn } from "node:child_process";
    import ejs from "ejs";
    import { IN_SHELL, NO, TEMPLATE, WHERE_TO } from "./constants";
    export function f(res: Express) {
      spawn("ls", [dirty], IN_SHELL); // !
      spawn("ls", [dirty], { shell: NO });
      res.setHeader(WHERE_TO, dirty); // !
      res.send(ejs.render(TEMPLATE, { dirty })); // !
    }`,
  "parseonce.json-adds-a-setter.ts": `
    import { asText } from "./constants";
    export class Pages {
      @asText("text/plain") @Get() plain() { return "<p>" + dirty; }
      @Get() page() { return "<p>" + dirty; } // !
    }
    import { Get } from "@nestjs/common";`,
};

describeCases(
  "the content type of a response",
  "no-raw-sink",
  {
    "constants.ts": `
      export const HEADER = "Content-Type", PLAIN = "text/plain", PAGE = "text/html", WHERE_TO = "Location";
      export const IN_SHELL = { shell: true }, NO = false, TEMPLATE = "<%- dirty %>";
      export declare function asText(type: string): MethodDecorator;`,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, HEAD + text])),
  },
  { config: { contentTypes: [{ module: "./constants.ts", name: "asText", sets: "type" }] } },
);
