import { expect, test } from "vitest";
import { virtualProject } from "../harness.ts";
import { brokenPromises } from "../suggestion-check.ts";
import { DOMAIN } from "./domain.ts";

const options = { preset: "strict", only: ["prefer-nominal-type"] };
const IMPORTS = `import { isEmail, toEmail, type Email, type WorkEmail } from "./domain";\n`;

/** Each file holds one finding, whose suggestion gives the second text, if there is one. */
const REPORTED = {
  "unimported.ts": [`export function invite(senderEmail: string) {}`, `(senderEmail: Email)`],
  "optional.ts": [`export function find(user_id?: string | null) {}`, `(user_id?: UserId | null)`],
  "number.ts": [`export const wait = (millis: number) => millis;`, `(millis: Millis)`],
  "schema.ts": [`export class Shop { stock(sku: string) {} }`, `stock(sku: Sku)`],
  "given.ts": [
    `${IMPORTS}function send(to: string) {}\nexport function f(a: Email, b: WorkEmail) { send(a); send(b); }`,
    `(to: Email)`,
  ],
  "stacked.ts": [
    `${IMPORTS}export class A { f(a: WorkEmail) { this.send(a); } private send(to: string) {} }`,
    `(to: WorkEmail)`,
  ],
  "raw-caller.ts": [`export function greet(email: string) {}`],
  "any-caller.ts": [`export function block(email: string) {}\nblock(JSON.parse(""));`],
  "callback.ts": [`export function ping(email: string) {}\n["a"].forEach(ping);`],
  "reassigned.ts": [`export function tidy(email: string) { email = email.trim(); }`],
  "copied.ts": [`export function all(email: string) { const list = [email]; list.push("x"); }`],
  "indexed.ts": [`export class Book { look(email: string) {} }\nnew Book()["look"]("a");`],
  "interface.ts": [`export interface Users { find(email: string): void }`],
};

const files = {
  ...DOMAIN,
  ...Object.fromEntries(Object.entries(REPORTED).map(([name, [source]]) => [name, `${source}\n`])),
  "callers.ts": `import { greet as hello } from "./raw-caller";\nhello("a");\n`,
  "fine.ts": `${IMPORTS}
    export function signUp(email: string) { return toEmail(email.trim()); }
    export function maybe(email: string) { return isEmail(email); }
    export function parseEmail(email: string) { return email; }
    export function isValidEmail(email: string) { return email.includes("@"); }
    export function draft(rawEmail: string, emailSubject: string, emails: string[], millis: string) {}
    export const sizes = ["a"].map((email: string) => email.length);
    function mixed(to: string) {}
    export function shared(to: string) {}
    export function f(email: Email) { mixed(email); mixed("a"); shared(email); }
    interface Handler { run(text: string): void }
    export class Mailer implements Handler { run(email: string) {} }
  `,
};

const project = virtualProject(files);

test("reports a parameter that is named for a nominal type, or only given one", () => {
  expect(project.compileErrors()).toEqual([]);
  expect(project.findings(options).map(({ file }) => file)).toEqual(Object.keys(REPORTED));
  expect(project.findings({ only: options.only })).toEqual([]);
});

test("changes the type when the body and every caller still compile", () => {
  const findings = project.findings(options);
  const chosen = findings.flatMap((finding) => finding.suggestions.map((suggestion) => ({ finding, suggestion })));
  const rebuild = (texts) => virtualProject({ ...files, ...texts });
  const { broken, edited } = brokenPromises(project, findings, chosen, rebuild, options);
  expect(broken).toEqual([]);
  const expected = Object.entries(REPORTED).flatMap(([name, [, text]]) =>
    text ? [[name, expect.stringContaining(text)]] : [],
  );
  expect(edited).toEqual(Object.fromEntries(expected));
});
