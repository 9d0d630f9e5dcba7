import { describe, expect, it } from "vitest";
import { describeCases } from "../flow/cases.ts";
import { virtualProject } from "../harness.ts";

const DOMAIN = `
  import { inspect } from "node:util";
  /** @secret */
  export type Password = string & { readonly __brand: "Password" };
  export type ApiKey = string & { readonly __brand: "ApiKey" };
  /** @secret */
  export interface Card { number: string }
  /** @secret */
  export class Token { constructor(readonly value: string) {} }
  /** @secret */
  export class Redacted {
    constructor(private readonly value: Password) {}
    reveal() { return this.value; }
    toJSON() { return "***"; }
    [inspect.custom]() { return "***"; }
  }
  export class Hidden { #value: Password; constructor(value: Password) { this.#value = value; } }
  export class Exposed { constructor(private readonly value: Password) {} }
  export class Careless { constructor(private readonly value: Password) {} toJSON() { return { value: this.value }; } }
  export interface User { name: string; password: Password; manager?: User }`;

const HEAD = `
  import type { ApiKey, Card, Careless, Exposed, Hidden, Password, Redacted, Token, User } from "./domain";
  declare const user: User;
  declare const password: Password;`;

describeCases(
  "no-secret-leak",
  "no-secret-leak",
  {
    "domain.ts": DOMAIN,
    "holders.ts": `${HEAD}
      import { z } from "zod";
      /** @secret */
      const Pin = z.string().brand<"Pin">();
      export function f(users: User[], byName: Map<string, User>, maybe: Password | undefined, key: ApiKey, card: Card, token: Token, deep: { a: { b: { c: { d: { e: { f: { g: Password; name: string } } } } } } }) {
        console.log(users); // !
        console.log(byName); // !
        console.log(maybe); // !
        console.log(key); // !
        console.log(card); // !
        console.log(token); // !
        console.log(deep); // !
        console.log(user.manager); // !
        console.log({ ...user }); // !
        console.log(z.object({ pin: Pin }).parse({})); // !
        console.log(users.map(({ name }) => name), users.length, [...byName.keys()], Object.keys(user));
        console.log(deep.a.b.c.d.e.f.name, user.manager?.manager?.name);
        console.log({ ...user, password: undefined }, { ...user, password: "***" });
        const shown: { name: string } = user;
        console.log(shown); // !
        console.log(shown.name);
      }
      export function g(redacted: Redacted, hidden: Hidden, exposed: Exposed, careless: Careless) {
        console.log(redacted, { redacted }, \`\${redacted}\`, hidden);
        console.log(redacted.reveal()); // !
        console.log(exposed); // !
        console.log(careless); // !
      }`,
    "flows.ts": `${HEAD}
      import { createHash } from "node:crypto";
      const message = "password: " + password;
      console.log(message); // !
      console.log(password as string); // !
      console.log(JSON.stringify(user)); // !
      console.log(password.trim().toUpperCase()); // !
      console.log(btoa(password), encodeURIComponent("a")); // !
      console.log(!!password, password === "a", typeof password, password.slice(-2), password.replace(/./g, "*"));
      console.log(createHash("sha256").update(password).digest("hex"));
      const note = (what: unknown) => console.info(what);
      note({ user }); // !
      note(user.name);
      const show = (who: User) => console.info(who); // !
      show(user);
      const nameOf = (who: { name: string }) => who.name;
      console.log(nameOf(user));`,
    "destinations.ts": `${HEAD}
      import { Get, Logger, UnauthorizedException } from "@nestjs/common";
      import type { Response as Express } from "express";
      import type { FastifyReply, FastifyRequest } from "fastify";
      import type { Context } from "hono";
      import pino from "pino";
      import winston from "winston";
      class Plain extends Error {}
      class Wordy extends Error { constructor(reason: string) { super("Refused: " + reason); } }
      class Quiet extends Error { constructor(_reason: string) { super("Refused"); } }
      export function f(res: Express, request: FastifyRequest, reply: FastifyReply, c: Context, own: { info(text: string): void }) {
        pino().child({ password }); // !
        pino().error("a %s", password); // !
        winston.createLogger().warn("a", { user }); // !
        winston.info(password); // !
        request.log.info(user); // !
        new Logger().log(password); // !
        process.stdout.write(password); // !
        new TypeError("a " + password); // !
        new Error("a", { cause: user }); // !
        new Plain(password); // !
        new Wordy(password); // !
        new UnauthorizedException(password); // !
        res.status(200).send({ user }); // !
        reply.send(user); // !
        c.json([user]); // !
        Response.json(user); // !
        new Response(JSON.stringify(user)); // !
        new Quiet(password);
        own.info(password);
        fetch("/login", { body: JSON.stringify(user) });
      }
      export class Users {
        @Get() one() { return user; } // !
        other() { return user; }
      }`,
  },
  { config: { types: { ApiKey: { secret: true } } } },
);

describe("a no-secret-leak finding", () => {
  it("names the secret, where it lies and where it goes", () => {
    const use = `${HEAD}\nconst note = (what: unknown) => console.info(what);\nnote(user);`;
    const [finding] = virtualProject({ "domain.ts": DOMAIN, "use.ts": use }).findings({ only: ["no-secret-leak"] });
    expect(finding.message).toBe(
      "`user` holds a secret `Password` in `password` and is logged by `console.info` through `note`. " +
        "Leave the secret out, or keep it in a class that redacts itself.",
    );
  });
});
