import { expect, test } from "vitest";
import { EMAIL, ENGINES, FORGERY, project, tsconfig } from "./harness.ts";

const FILES = {
  "tsconfig.json": tsconfig(),
  "parseonce.json": { trusted: { Email: ["src/db"] }, types: { Token: { secret: true } } },
  "node_modules/ids/index.d.ts": 'export type Id = string & { __brand: "Id" };\nexport function id(a: string): Id;',
  "src/email.ts": `/** @safeFor url @parsedIn ./more/*.ts */\n${EMAIL}/** @unchecked */\nexport const stored = (a: string) => a as Email;`,
  "src/token.ts": '/** @nominal */\nexport type Token = string & { __brand: "Token" };',
  "src/db/rows.ts": 'import { stored } from "../email";\nexport const read = (a: string) => stored(a);',
  "src/app.ts": FORGERY,
  "src/old.ts": FORGERY,
};

const LATER = {
  "src/old.ts": "",
  "src/new.ts": [
    'import { stored, type Email } from "./email";',
    'import type { Id } from "ids";',
    "export const a = (a: string) => [a as Email, a as Id, stored(a)];",
    "// parseonce-trust: the provider has checked it",
    "export const b = (a: string) => a as Email;",
  ].join("\n"),
};

test.each(ENGINES)("lists the types and every way around the seal, on the %s engine", async (engine) => {
  const app = project(FILES);
  await app.run("baseline", "--engine", engine);
  app.write(LATER);
  const { code, stdout } = await app.run("audit", "--engine", engine);
  expect(code).toBe(0);
  expect(stdout.split("\n")).toEqual([
    "Nominal types (3)",
    "  Type   Forgeries  Owner         Parsers                         Tags",
    "  Email          2  src/email.ts  parseEmail, stored (unchecked)  @parsedIn src/more/*.ts @safeFor url",
    "  Id             1  ids           id",
    "  Token          0  src/token.ts  none                            @nominal @secret",
    "",
    "Uses of @unchecked functions (2)",
    "  Place                Function  Type   File is",
    "  src/db/rows.ts:2:36  stored    Email  trusted",
    "  src/new.ts:3:55      stored    Email  not trusted",
    "",
    "Trust comments (1)",
    "  Place           Rules  Reason",
    "  src/new.ts:4:1  seal   the provider has checked it",
    "",
    "Baseline entries (2)",
    "  Place               Rule               Code",
    "  src/app.ts:2:40     no-forged-nominal  forge: text as Email",
    "  src/old.ts (fixed)  no-forged-nominal  forge: text as Email",
    "",
  ]);
});

test("json has the same, and forgeries count where the rule is off", async () => {
  const app = project({ ...FILES, "parseonce.json": { rules: { "no-forged-nominal": "off" } } });
  const report = JSON.parse((await app.run("audit", "--format", "json")).stdout);
  expect(report).toMatchObject({ version: 1, uncheckedUses: [{ file: "src/db/rows.ts", isTrusted: false }] });
  expect(report.types[0]).toMatchObject({
    id: "src/email.ts#Email",
    owner: "src/email.ts",
    declaration: { file: "src/email.ts", line: 2 },
    parsers: [
      { name: "parseEmail", shape: "throws" },
      { name: "stored", isUnchecked: true },
    ],
    tags: { safeFor: ["url"] },
    forgeries: 2,
  });
});

test("shows what a parser provably makes safe", async () => {
  const parser = EMAIL.replace('text.indexOf("@") < 1', "!/^[0-9]+$/.test(text)");
  const { stdout } = await project({ "tsconfig.json": tsconfig(), "email.ts": parser }).run("audit");
  expect(stdout).toMatch(/parseEmail +\(proven safe for .*html/);
});
