import { expect, test } from "vitest";
import { virtualProject } from "../harness.ts";

const files = {
  "email.ts": `export type Email = string & { readonly __brand: "Email" };`,
  "use.ts": `import type { Email } from "./email";
export function f(text: string, pane: HTMLElement) {
  // parseonce-trust: the gateway checks it
  const email = text as Email;
  // parseonce-trust no-raw-sink: the server renders it
  pane.innerHTML = text;
  // parseonce-trust no-raw-sink: left over
  return email;
}`,
};
const linesOf = (findings) => findings.map(({ rule, line }) => `${line} ${rule}`);

test("a comment silences the rules that it names, and is reported when it silences none", () => {
  expect(linesOf(virtualProject(files).findings())).toEqual(["7 valid-trust-comment"]);
});

test("a comment counts as idle only where its rules ran", () => {
  expect(virtualProject(files).findings({ only: ["seal"] })).toEqual([]);
  expect(virtualProject(files).findings({ only: ["valid-trust-comment"] })).toEqual([]);
  const rules = { "no-forged-nominal": ["error", { routes: { cast: false } }] };
  expect(virtualProject(files, { rules }).findings({ only: ["seal"] })).toEqual([]);
});

test("a mistake in a tag is told with the nearest spelling", () => {
  const project = virtualProject({ "a.ts": `/** @safeFor slq */\nexport type A = string & { __brand: "A" };` });
  expect(project.findings()).toMatchObject([
    { text: "@safeFor slq", message: expect.stringContaining("Did you mean `sql`?") },
  ]);
});
