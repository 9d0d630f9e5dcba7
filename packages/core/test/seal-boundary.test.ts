import { describe, expect, test } from "vitest";
import { markerMismatches, virtualProject } from "./harness.ts";

const OWNER = `import { z } from "zod";
export const BinId = z.string().regex(/^bin_/).brand<"BinId">();
export type BinId = z.infer<typeof BinId>;
export const Order = z.object({ id: BinId, note: z.string() });
export type Order = z.infer<typeof Order>;
export type Email = string & { readonly __brand: "Email" };
export const isEmail = (text: string): text is Email => text.includes("@");
export function parseEmail(text: string): Email { if (!isEmail(text)) throw new Error(); return text; }
/** @nominal */
export type Did = \`did:\${string}\`;
export function open(_id: BinId): void {}
export function mail(_to: Email): void {}
export function save(_order: Order): void {}`;

const SHARED = `import { Router, type Request, type RequestHandler } from "express";
import type { BinId } from "./owner";
export interface TypedRequest<Body> extends Request { body: Body }
export type BinHandler = RequestHandler<{ id: BinId }>;
export interface Routes { show: BinHandler }
export const route = (handler: BinHandler) => Router().get("/:id", handler);
export const validate = (_schema: unknown, _part?: string): RequestHandler<any> => (_req, _res, next) => next();
export const validateBody = (schema: unknown) => validate(schema);
export const caught = <P, B>(handler: RequestHandler<P, unknown, B>) => handler;`;

const HEAD = `import { z } from "zod";
import { BinId, Order, isEmail, mail, open, parseEmail, save, type Did, type Email } from "@owner";`;
const EXPRESS = `${HEAD}
import express, { type Request, type RequestHandler, type Response } from "express";
import { caught, route, validate, validateBody, type BinHandler, type Routes, type TypedRequest } from "./shared";
const app = express();
type ById = Request<{ id: BinId }>;
type Posted = Request<{}, unknown, Order>;`;
const NEST = `${HEAD}
import { Body, DefaultValuePipe, Param, ParseUUIDPipe, Query, Req, UsePipes, ValidationPipe } from "@nestjs/common";
import { Transform, Type } from "class-transformer";
import type { Request } from "express";
class EmailPipe { transform(value: string) { return parseEmail(value); } }
class LoosePipe { transform(value: any): any { if (!isEmail(value)) throw new Error(); return value; } }
class IdlePipe { transform(value: Email): Email { return value; } }
class SchemaPipe { constructor(private schema: z.ZodType) {} transform(value: unknown) { return this.schema.parse(value); } }
const Checked = (_check: unknown): PropertyDecorator => () => {};
const IsAddress = () => Checked({ validate: (value: string) => isEmail(value) });
const dtoOf = <S extends z.ZodType<object>>(schema: S) => class { static schema = schema; } as unknown as new () => z.infer<S>; // parseonce-trust: stands for nestjs-zod`;

/** `//!` marks a finding, and `//!strict` one that only `strict` makes. */
const CASES = {
  "express.ts": `${EXPRESS}
app.get("/:id", (req: Request<{ id: BinId }>) => open(req.params.id)); //!
app.post("/", (req: Posted) => save(req.body)); //!
app.get("/", (req: Request<{}, {}, {}, { to: Email[] }>) => req.query.to.forEach(mail)); //!
app.get<{ id: BinId }>("/:id", (req) => open(req.params.id)); //!
app.get<{ id: BinId }>("/:id", (req: ById) => open(req.params.id)); //!
app.post("/", (req: { body: Order }) => save(req.body)); //!
export const extended = (req: TypedRequest<Order>) => save(req.body); //!
export const joined = (req: Omit<Request, "body"> & { body: Order }) => save(req["body"]); //!
export const taken = ({ params: { id } }: ById) => open(id); //!
export const aliased = (req: ById) => { const same = req; const { params } = same; open(params.id); }; //!
export const wrapped: BinHandler = caught((req) => open(req.params.id)); //!
export const satisfied = ((req) => open(req.params.id)) satisfies BinHandler; //!
export const made = (): BinHandler => (req) => open(req.params.id); //!
export const table: Routes = { show(req) { open(req.params.id); } }; //!
export const cast = (req: Request) => save((req as TypedRequest<Order>).body); //!
const bodyOf = <T>(req: TypedRequest<T>) => req.body;
export const whole = (req: TypedRequest<Order>) => save(bodyOf(req)); //!
export const long: RequestHandler<{ id: BinId }, unknown, Order> = //!
  (req) => {
    open(req.params.id);
    save(req.body);
    open(req.body.id);
  };
route((req) => {
  if (!req.params.id) return;
  open(req.params.id); //!
  open(req.params.id);
});
export const early = (req: TypedRequest<BinId[]>) => Order.parse(req.body.map(open)); //!
export const ignored = (req: Posted) => { Order.parse(req.body); save(req.body); }; //!
export const sometimes = (req: Posted, again: boolean) => { if (again) { req.body = Order.parse(req.body); } save(req.body); }; //!`,

  "express-harmless.ts": `${EXPRESS}
app.get("/:id", (req) => open(BinId.parse(req.params.id)));
app.get<{}, Order>("/", (_req, res) => void res.json());
app.get<{}, {}, {}, {}, { id: BinId }>("/", (_req, res) => open(res.locals.id));
app.get<{ id: BinId }>("/:id", (req) => open(BinId.parse(req.params.id)));
app.post<{}, {}, Order>("/", validate(Order), (req) => save(req.body));
export const user = (req: Request & { user: { id: BinId } }) => [open(req.user.id), req.body];
export const locals = (req: Request<{}, Order>, res: Response<Order, { id: BinId }>) => [open(res.locals.id), req.query];
export const parsed = (req: Posted) => [save(Order.parse({ ...req.body })), req.body.note];
export const trimmed = (req: Request<{ to: Email }>) => { const { to } = req.params; if (to) mail(parseEmail(to.trim())); };
export const mapped = (req: TypedRequest<Email[]>) => req.body.map(parseEmail);
export const replaced = (req: Posted) => { req.body = Order.parse(req.body); save(req.body); };
export const guarded = (req: TypedRequest<string>) => isEmail(req.body) && mail(req.body);
export const namesake = (note: { body: Order; params: { id: BinId } }) => [save(note.body), open(note.params.id)];`,

  "middleware.ts": `${EXPRESS}
import * as handlers from "./handlers";
const checkOrder = validate(z.object({ body: Order }));
const parseId: RequestHandler<any> = (req, _res, next) => { BinId.parse(req.params.id); next(); };
const signIn: RequestHandler<any> = (req, _res, next) => { BinId.parse(req.headers.from); next(); };
app.post("/", validate(Order), (req: Posted) => save(req.body));
app.post("/", [checkOrder], caught((req: Posted) => save(req.body)));
app.get("/:id", validate({ params: Order }), (req: ById) => open(req.params.id));
app.get("/:id", parseId, (req: ById) => open(req.params.id));
app.post("/", validate(Order), handlers.create);
app.post("/", validate(Order), handlers.twice);
app.put("/", handlers.twice);
app.get("/:id", signIn, (req: ById) => open(req.params.id)); //!
app.get("/:id", (req: ById) => open(req.params.id), parseId); //!
app.get("/:id", checkOrder, (req: ById) => open(req.params.id)); //!
app.get("/:id", validateBody(Order), (req: ById) => open(req.params.id)); //!
app.get("/:id", validate(Order, "query"), (req: ById) => open(req.params.id)); //!
app.get("/:id", validate({ response: Order }), (req: ById) => open(req.params.id)); //!
app.post("/", validate(z.object({ other: BinId })), (req: Posted) => save(req.body)); //!
app.post("/", validate(Order.omit({ id: true })), (req: Posted) => save(req.body)); //!
app.route("/").put(validate(Order), () => {}).post((req: Posted) => save(req.body)); //!
const checked = (schema: z.ZodType): RequestHandler<any> => (req, _res, next) => next(schema.safeParse(req.body).error);
const picked = (schema: z.ZodType, part: "body" | "params" = "body"): RequestHandler<any> => (req, _res, next) => next(schema.safeParse(req[part]).error);
app.post("/", checked(Order), (req: Posted) => save(req.body));
app.get("/:id", picked(Order, "params"), (req: ById) => open(req.params.id));
app.get("/:id", checked(Order), (req: ById) => open(req.params.id)); //!
app.get("/:id", picked(Order), (req: ById) => open(req.params.id)); //!
const bins = express.Router();
bins.param("id", (_req, _res, next, id: string) => next(BinId.safeParse(id).error));
bins.get("/:id", (req: ById) => open(req.params.id));
bins.get("/:other", (req: Request<{ other: BinId }>) => open(req.params.other)); //!
bins.use("/orders", validate(Order));
bins.post("/orders/new", (req: Posted) => save(req.body));
bins.post("/drafts", (req: Posted) => save(req.body)); //!`,

  "handlers.ts": `${EXPRESS}
const store = (req: Posted) => save(req.body);
export const create = caught((req: Posted) => store(req));
export function twice(req: Posted) { save(req.body); } //!`,

  "frameworks.ts": `${HEAD}
import type { APIGatewayProxyEvent } from "aws-lambda";
import Fastify, { type FastifyRequest, type FastifyTypeProvider, type RouteHandler } from "fastify";
import { Hono, type Context } from "hono";
import { validator } from "hono/validator";
import type Koa from "koa";
import type { GetServerSideProps, NextApiRequest } from "next";
import { initTRPC } from "@trpc/server";
const app = Fastify();
app.get<{ Params: { id: BinId } }>("/:id", (req) => open(req.params.id)); //!
app.route<{ Body: Order }>({ method: "POST", url: "/", handler: (req) => save(req.body) }); //!
app.post<{ Body: Order }>("/", { schema: { body: { type: "object" }, response: { 200: Order } } }, (req) => save(req.body)); //!
export const typed = (req: FastifyRequest<{ Querystring: { to: Email } }>) => mail(req.query.to); //!
export const handler: RouteHandler<{ Body: Order }> = async ({ body }) => save(body); //!
app.post<{ Body: Order }>("/", { schema: { body: Order } }, (req) => save(req.body));
app.get<{ Reply: Order }>("/", (req) => void req.query);
interface Zod extends FastifyTypeProvider { validator: z.output<this["schema"]> }
app.withTypeProvider<Zod>().post("/", { schema: { body: Order } }, (req) => save(req.body));
export const koa = (ctx: Koa.Context & { params: { id: BinId } }) => open(ctx.params.id); //!
export const koaBody = (ctx: Koa.Context & { request: { body: Order } }) => save(ctx.request.body); //!
export const state = (ctx: Koa.ParameterizedContext<{ id: BinId }>) => [open(ctx.state.id), ctx.query];
export const hono = async (c: Context) => save(await c.req.json<Order>()); //!
new Hono().post("/", validator("json", (value) => Order.parse(value)), (c) => { save(c.req.valid("json")); return c.text(""); });
initTRPC.create().procedure.input(Order).mutation(({ input }) => save(input));
export const lambda = (event: Omit<APIGatewayProxyEvent, "body"> & { body: Order }) => save(event.body); //!
export const api = (req: NextApiRequest & { query: { id: BinId } }) => open(req.query.id); //!
export const props: GetServerSideProps<{}, { id: BinId }> = async ({ params }) => ({ props: { opened: open(params!.id) } }); //!
export const fetched = async (req: Omit<Request, "json"> & { json(): Promise<Order> }) => save(await req.json()); //!
export const message = (event: MessageEvent<Order>) => save(event.data); //!`,

  "nest.ts": `${NEST}
class Plain { @Checked("string") to!: Email; }
class Transformed { @Transform(({ value }) => parseEmail(value)) to!: Email; }
class Custom { @IsAddress() to!: Email; next?: Custom; }
class Half extends Transformed { cc!: Email; }
class Nested { @Type(() => Transformed) all!: Transformed[]; }
class NestedPlain { @Type(() => Plain) one!: Plain; }
class OrderDto extends dtoOf(Order) {}
class Extended extends OrderDto { other!: BinId; }
export class Controller {
  a(@Param("id") id: BinId) { open(id); } //!
  b(@Param("id", ParseUUIDPipe) id: BinId) { open(id); } //!
  c(@Query() { to }: { to: Email }) { mail(to); } //!
  d(@Body(new ValidationPipe()) dto: Plain) { mail(dto.to); } //!
  e(@Body() dto: Half) { mail(dto.cc); } //!
  f(@Body() dto: NestedPlain) { return dto; } //!
  g(@Body() dto: Extended) { return dto; } //!
  h(@Query("to", IdlePipe) to: Email) { mail(to); } //!
  i(@Query("to", new DefaultValuePipe(parseEmail("a@b"))) to: Email) { mail(to); } //!
  j(@Param("id", EmailPipe) id: BinId) { open(id); } //!
  k(@Req() req: Request<{ id: BinId }>) { open(req.params.id); } //!
  l(@Param("did") did: Did) { return did; } //!
  unused(@Param("id") id: BinId, @Query("page") page: string) { return page; } //!
  m(@Query("to", EmailPipe) to: Email, @Query("cc", new LoosePipe()) cc: Email) { return [to, cc]; }
  n(@Body(new SchemaPipe(Order)) order: Order) { save(order); }
  @UsePipes(new SchemaPipe(Order)) o(@Body() order: Order) { save(order); }
  p(@Body() a: Transformed, @Body() b: Custom, @Body() c: Nested, @Body() d: OrderDto) { return [a, b, c, d]; }
  q(@Query("to") to: Email) { mail(parseEmail(to)); }
  helper(id: BinId) { open(id); }
}
@UsePipes(EmailPipe)
export class Piped { a(@Query("to") to: Email) { mail(to); } }`,

  "actions.ts": `"use server";
${HEAD}
export async function a(id: BinId) { open(id); } //!
export const b = async ({ id }: Order) => open(id); //!
async function c(to: Email[]) { return to; } //!
export { c };
export async function d(id: BinId) { open(BinId.parse(id)); }
export async function e(_previous: Order, form: FormData) { return form; }
async function helper(id: BinId) { open(id); }`,

  "app/bins/page.tsx": `${HEAD}
export default async function Page({ params }: { params: Promise<{ id: BinId }> }) { //!
  async function close(id: BinId) { "use server"; open(id); } //!
  return [open((await params).id), close];
}
export const generateMetadata = async (props: { searchParams: Promise<{ to: Email }> }) => parseEmail((await props.searchParams).to);
export const Part = ({ params }: { params: { id: BinId } }) => open(params.id);`,
  "app/bins/route.ts": `${HEAD}
export const GET = async (_: Request, context: { params: Promise<{ id: BinId }> }) => open((await context.params).id); //!`,

  "queue.ts": `import type { Order } from "./owner";
export interface Job<Payload> { payload: Payload; owner: Order }`,
  "configured.ts": `${HEAD}
import type { Job } from "./queue";
export const run = (job: Job<Order>) => save(job.payload); //!
export const owner = (job: Job<string>) => [save(job.owner), job.payload];
/** @untrusted */
const sender = () => parseEmail(location.hash);
mail(sender());`,
  "own.ts": `import type { Request } from "express";
export type Slug = string & { readonly __brand: "Slug" };
export const slugOf = (req: Request<{ slug: Slug }>) => req.params.slug;`,

  "queries.ts": `${HEAD}
import type Database from "better-sqlite3";
import { sql } from "drizzle-orm";
import type { Knex } from "knex";
import { CompiledQuery, sql as raw, type Kysely } from "kysely";
import type { Collection } from "mongodb";
import type postgres from "postgres";
import type { DataSource } from "typeorm";
export function all(db: Kysely<{ raw: { id: string }; typed: { id: BinId | null } }>, knex: Knex, pg: postgres.Sql, lite: Database.Database, orm: DataSource, bins: Collection, id: BinId) {
  db.selectFrom("raw").selectAll().$castTo<Order>(); //!
  db.selectFrom("raw").selectAll().$narrowType<{ id: BinId }>(); //!
  db.executeQuery<Order>(CompiledQuery.raw("select 1")); //!
  raw<Order>\`select 1\`; //!
  sql<BinId>\`id\`; //!
  knex<Order>("orders"); //!
  knex.select("id").from<Order>("orders"); //!
  pg<Order[]>\`select 1 where id = \${id}\`; //!
  pg.unsafe<Order[]>("select 1"); //!
  lite.prepare<[BinId], Order>("select 1"); //!
  orm.createQueryBuilder().getRawMany<Order>(); //!
  bins.aggregate<Order>([]); //!
  db.selectFrom("typed").selectAll().$narrowType<{ id: BinId }>();
  db.selectFrom("raw").selectAll().$castTo<{ id: number }>();
  lite.prepare<[BinId], { size: number }>("select 1");
  pg<{ id: string }[]>\`select 1 where id = \${id}\`;
  Array.from<BinId>([id]);
}`,

  "columns.ts": `${HEAD}
import { Property, Type } from "@mikro-orm/core";
import { customType, text } from "drizzle-orm/pg-core";
import { Kysely, type KyselyConfig } from "kysely";
import type { Db } from "mongodb";
import { Schema, model } from "mongoose";
import { DataTypes, Model, type Sequelize } from "sequelize";
import { Column, ManyToOne, PrimaryColumn } from "typeorm";
text().notNull().$type<BinId>(); //!strict
customType<{ data: Email }>({ dataType: () => "text" }); //!strict
customType<{ data: Email; driverData: string }>({ dataType: () => "text", fromDriver(value) { return parseEmail(value); } });
export const kysely = (config: KyselyConfig) => new Kysely<{ orders: Order }>(config); //!strict
export const mongo = (db: Db) => db.collection<Order>("orders"); //!strict
new Schema<{ to: Email }>({ to: String }); //!strict
model<{ to: Email }>("untyped", new Schema({})); //!strict
new Schema<{ to: Email }>({ to: { type: String, get: parseEmail } });
class EmailType extends Type<Email, string> { override convertToJSValue(value: string) { return parseEmail(value); } }
export class Bin {
  @PrimaryColumn() id!: BinId; //!strict
  @Column({ transformer: { to: parseEmail, from: (value) => value } }) to!: Email; //!strict
  @Column({ transformer: { to: String, from: parseEmail } }) cc!: Email;
  @ManyToOne(() => Bin) parent!: Bin;
  @Property() from!: Email; //!strict
  @Property({ type: EmailType }) sender!: Email;
  plain!: Email;
}
export class Account extends Model {
  declare id: BinId; //!strict
  declare to: Email;
  parent?: Account;
}
export const init = (sequelize: Sequelize) =>
  Account.init({ id: DataTypes.TEXT, to: { type: DataTypes.TEXT, get() { return parseEmail(this.getDataValue("to")); } } }, { sequelize });`,

  "forms.tsx": `${HEAD}
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { Formik, useFormik } from "formik";
import { useForm, useWatch, type Resolver } from "react-hook-form";
const resolverOf = (_schema: z.ZodType): Resolver<any, any, any> => (values) => ({ values, errors: {} });
export function Forms(order: Order) {
  useForm<Order>(); //!strict
  useForm({ defaultValues: order }); //!strict
  useWatch<Order>(); //!strict
  useForm<Order, unknown, Order>({ resolver: resolverOf(z.object({ id: z.string() })) }); //!strict
  useForm<z.input<typeof Order>, unknown, Order>({ resolver: resolverOf(Order) });
  useForm<{ id: string }, { owner: BinId }>({ context: { owner: order.id } });
  useFormik<Order>({ initialValues: order, onSubmit: save }); //!strict
  useFormik({ initialValues: order, onSubmit: save, validate: (values) => Order.safeParse(values).error ?? {} });
  useTanStackForm({ defaultValues: order }); //!strict
  useTanStackForm({ defaultValues: order, validators: { onChange: ({ value }) => Order.safeParse(value).error } });
  return [
    <Formik<Order> initialValues={order} onSubmit={save} />, //!strict
    <Formik initialValues={order} onSubmit={save} />, //!strict
    <Formik initialValues={order} onSubmit={save} validationSchema={Order} />,
  ];
}`,
};

const files = Object.entries(CASES).map(([name, text]) => [
  name,
  text
    .replace("@owner", name.includes("/") ? "../../owner" : "./owner")
    .replaceAll("//!strict", "// strict: no-forged-nominal")
    .replaceAll("//!", "// expect: no-forged-nominal"),
]);
const project = virtualProject(
  { "owner.ts": OWNER, "shared.ts": SHARED, ...Object.fromEntries(files) },
  { sources: [{ module: "./queue.ts", on: "Job", name: "payload", from: "the queue" }] },
);
const once = (compute) => {
  let value;
  return () => (value ??= compute());
};
const only = ["no-forged-nominal"];
const placesOf = (findings) => findings.map(({ file, line }) => `${file}:${line}`);
const strictFindings = once(() => project.findings({ preset: "strict", only }));
const findingOn = (code, findings = strictFindings()) =>
  findings.find(({ file, line }) => project.texts()[file].split("\n")[line - 1].includes(code));

describe("data from outside that is typed as parsed", () => {
  test("the cases compile", () => {
    expect(project.compileErrors()).toEqual([]);
  });

  test("`recommended` reports sources and a query's casts, unless something parses them", () => {
    expect(markerMismatches(project, { only })).toEqual([]);
  });

  test("`strict` adds columns and forms, and reports each claim once", () => {
    const marked = Object.entries(project.texts()).flatMap(([file, text]) =>
      text.split("\n").flatMap((line, index) => (/\/\/ (expect|strict):/.test(line) ? `${file}:${index + 1}` : [])),
    );
    expect(placesOf(strictFindings())).toEqual(marked);
  });

  test("a finding sits on the claim, and says what to do", () => {
    expect(findingOn("export const koa =")).toMatchObject({
      text: "Koa.Context & { params: { id: BinId } }",
      message: expect.stringMatching(
        /^`ctx.params` comes unparsed from the request, but its type promises `BinId`, and only `owner.ts` may construct `BinId`. Declare the raw type. .*`BinId`/,
      ),
    });
    expect(findingOn("app.route<{ Body").text).toBe("{ Body: Order }");
    expect(findingOn("export const long").text).toBe("RequestHandler<{ id: BinId }, unknown, Order>");
    expect(findingOn("app.get<{ id: BinId }>").text).toMatch(/^app\.get<.*\)$/);
    expect(findingOn("export const run").message).toContain("`job.payload` comes unparsed from the queue");
  });

  test("each route can be left open", () => {
    const routes = { source: false, generic: false, column: false, form: false };
    const left = project.findings({ only, rules: { "no-forged-nominal": ["error", { strict: true, routes }] } });
    for (const code of ["export const koa =", "$castTo<Order>", "$type<BinId>", "useForm<Order>()"]) {
      expect(findingOn(code)).toBeDefined();
      expect(findingOn(code, left)).toBeUndefined();
    }
  });
});
