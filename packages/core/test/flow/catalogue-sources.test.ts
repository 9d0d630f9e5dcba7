import { describe, expect, it } from "vitest";
import { virtualProject } from "../harness.ts";
import { describeCases } from "./cases.ts";

const OPEN = `import { readFileSync as open } from "node:fs";`;

describeCases(
  "a source counts as validated only by its own framework",
  "no-raw-sink",
  {
    "schemas.ts": `export const PAGED = { schema: { querystring: { type: "object" } } };`,
    "a-schema-covers-its-own-part-of-a-fastify-request.ts": `${OPEN}
      import Fastify, { type RouteShorthandOptions } from "fastify";
      import { PAGED } from "./schemas";
      type Route = { Querystring: { page: number }; Body: { page: number } };
      declare const generated: any;
      Fastify().post<Route>("/", PAGED, (request) => {
        open(\`\${request.query.page}\`);
        open(\`\${request.body.page}\`); // !
      });
      Fastify().route<Route>({ method: "POST", url: "/", schema: { body: {} }, handler: ({ body }) => open(\`\${body.page}\`) });
      Fastify().post<Route>("/", { schema: generated }, ({ body }) => open(\`\${body.page}\`));
      const quiet: RouteShorthandOptions = { logLevel: "silent" };
      Fastify().post<Route>("/", quiet, ({ body }) => open(\`\${body.page}\`)); // !
      Fastify().post<Route>("/", { schema: {} }, ({ body }) => open(\`\${body.page}\`)); // !`,
    "another-call's-schema-option-checks-nothing.ts": `${OPEN}
      import type { Request } from "express";
      import type { FastifyRequest } from "fastify";
      declare function inTenant(options: { schema: { body: string } }, work: () => void): void;
      export function f(req: Request<{}, {}, { page: number }>, request: FastifyRequest<{ Body: { page: number } }>) {
        inTenant({ schema: { body: "a" } }, () => open(\`\${req.body.page}\`)); // !
        inTenant({ schema: { body: "a" } }, () => open(\`\${request.body.page}\`)); // !
      }`,
    "a-pipe-is-judged-by-its-module-or-its-body.ts": `${OPEN}
      import { DefaultValuePipe, ParseIntPipe as Whole, Query, ValidationPipe } from "@nestjs/common";
      import { z } from "zod";
      class ParseFloatPipe { transform(value: any) { return value; } }
      class Trim { transform(value: any) { return value.trim(); } }
      class Counted { transform(value: string) { return Number(value); } }
      class Parsed { constructor(private schema: z.ZodType) {} transform(value: unknown) { return this.schema.parse(value); } }
      class Tested { constructor(private schema: z.ZodType) {} transform(value: unknown) { this.schema.parse(value); return value; } }
      class Strict extends ValidationPipe {}
      const parsedBy = (schema: z.ZodType) => ({ transform: (value: unknown) => schema.parse(value) });
      const whole = new Whole();
      export class Pages {
        a(@Query("a", Whole) page: number) { open(\`\${page}\`); }
        b(@Query("a", new DefaultValuePipe(1), whole) page: number) { open(\`\${page}\`); }
        c(@Query("a", new DefaultValuePipe(1)) page: number) { open(\`\${page}\`); } // !
        d(@Query("a", ParseFloatPipe) page: number) { open(\`\${page}\`); } // !
        e(@Query("a", new Trim()) page: number) { open(\`\${page}\`); } // !
        f(@Query("a", Counted) page: number) { open(\`\${page}\`); }
        g(@Query(new Parsed(z.any())) query: { page: number }) { open(\`\${query.page}\`); }
        h(@Query(new Parsed(z.any())) query: { name: string }) { open(query.name); } // !
        i(@Query(new Tested(z.any())) query: { page: number }) { open(\`\${query.page}\`); }
        k(@Query(parsedBy(z.any())) query: { page: number }) { open(\`\${query.page}\`); }
        j(@Query(Strict) query: { page: number }) { open(\`\${query.page}\`); }
      }`,
    "unresolved-decorators-check-their-own-property.ts": `${OPEN}
      import { applyDecorators, Body } from "@nestjs/common";
      import { IsInt as Whole, IsOptional, Min } from "class-validator";
      const IsInt = (): PropertyDecorator => () => {};
      const Page = () => applyDecorators(Whole(), Min(1));
      class Paged { @Min(1) inherited = 1; }
      class Search extends Paged {
        @Whole() imported = 1;
        @Page() composed = 1;
        @IsInt() namesake = 1;
        @IsOptional() optional = 1;
        bare = 1;
      }
      export class Searches {
        run(@Body() search: Search, @Body() part?: Partial<Search>) {
          open(\`\${search.inherited} \${search.imported} \${search.composed} \${part?.imported}\`);
          open(\`\${search.namesake}\`); // !
          open(\`\${search.optional}\`); // !
          open(\`\${search.bare}\`); // !
        }
      }`,
    "unresolved-stream-readers-give-the-body.ts": `${OPEN}
      import type { IncomingMessage } from "node:http";
      import read from "raw-body";
      export const f = async (incoming: IncomingMessage) => open(await read(incoming)); // !`,
    "only-a-request's-own-parts-are-objects.ts": `
      import type { Request, Response } from "express";
      export function f(req: Request, res: Response) {
        const { body } = req;
        const { params } = req.body;
        res.send(body);
        res.send(req.body.body); // !
        res.send(params); // !
        res.send(JSON.parse(req.body.text).query); // !
      }`,
    "a-rest-parameter-is-a-sink-at-any-position.ts": `
      /** @sink path files */
      declare function remove(label: string, ...files: string[]): void;
      remove("a", ${'"a", '.repeat(100)}document.cookie); // !
      remove("a", ...["a", document.cookie]); // !
      remove(document.cookie, "a");
      export {};`,
  },
  { uncompiled: ["unresolved-"] },
);

describe("a property that is a sink of one library", () => {
  const filter = `export const filter = { name: { $regex: document.cookie } };`;
  const reportedFiles = (files) =>
    virtualProject(files)
      .findings({ only: ["no-raw-sink"] })
      .map(({ file }) => file);

  it("is none because of a file that nobody imports", () => {
    expect(reportedFiles({ "filter.ts": filter, "unrelated.ts": `import "mongodb";` })).toEqual([]);
  });

  it("is one in a file that imports the library through others, in a cycle too", () => {
    const files = {
      "filter.ts": `import "./models"; ${filter}`,
      "models.ts": `import "./filter"; export * from "./client";`,
      "client.ts": `export type Client = import("mongodb").Db;`,
      "other.ts": filter,
    };
    expect(reportedFiles(files)).toEqual(["filter.ts"]);
  });

  it("is one where the types say that the library takes it", () => {
    const files = {
      "globals.d.ts": `declare const users: import("mongodb").Collection<{ name: string }>;`,
      "find.ts": `users.find({ name: { $regex: document.cookie } }); export {};`,
    };
    expect(reportedFiles(files)).toEqual(["find.ts"]);
  });
});
