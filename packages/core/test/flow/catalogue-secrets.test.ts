import { checkFile, enabledRules } from "@parseonce/core";
import { describe, expect, it } from "vitest";
import { virtualProject } from "../harness.ts";
import { describeCases } from "./cases.ts";

const KEY = `
  /** @secret */
  export type Key = string & { readonly __brand: "Key" };`;

const HEAD = `
  import { inspect } from "node:util";
  import type { Response } from "express";
  import type { Key } from "./key";
  declare const res: Response;
  declare const key: Key;`;

const files = {
  "each-printer-calls-only-its-own-method.ts": `
    class Text { constructor(readonly key: Key) {} toString() { return "***"; } }
    class Json { constructor(readonly key: Key) {} toJSON = () => "***"; }
    class Inspected { constructor(readonly key: Key) {} [Symbol.for("nodejs.util.inspect.custom")]() { return "***"; } }
    export function f(text: Text, json: Json, inspected: Inspected, all: { list: Json[] }) {
      console.log(text); // !
      console.log(json); // !
      console.log(inspected, { inspected }, \`a \${text}\`, "a" + text, String(text), JSON.stringify({ json }));
      console.log(JSON.stringify(inspected)); // !
      console.log(all); // !
      res.json(text); // !
      res.json(inspected); // !
      res.json(json).json([json]).json(all).send(inspect(inspected));
      res.send(inspect(json)); // !
    }`,
  "a-helper-prints-as-its-body-does.ts": `
    class Json { constructor(readonly key: Key) {} toJSON() { return "***"; } }
    const log = (what: unknown) => console.log(what);
    const serialize = (what: unknown) => JSON.stringify(what);
    const logJson = (what: unknown) => log(serialize(what));
    log(new Json(key)); // !
    log(serialize(new Json(key)));
    logJson(new Json(key));
    logJson({ key }); // !`,
  "a-method-is-judged-by-its-body.ts": `
    class Loud { #key = key; toString() { return "Key " + this.#key; } }
    class Copied { constructor(readonly key: Key, readonly name: string) {} toJSON() { return { ...this }; } }
    class Trimmed { constructor(readonly key: Key, readonly name: string) {} toJSON() { const { key, ...shown } = this; return shown; } }
    class Masked { constructor(readonly key: Key) {} [inspect.custom]() { return "…" + this.key.slice(-4); } }
    class Derived extends Trimmed {}
    class Undone extends Trimmed { toJSON(): any { return this.key as string; } }
    export function f(loud: Loud, copied: Copied, trimmed: Trimmed, masked: Masked, derived: Derived, undone: Undone) {
      new Error(\`a \${loud}\`); // !
      console.log(loud, masked);
      res.json(copied); // !
      res.json(trimmed).json(derived);
      res.json(undone); // !
    }`,
  "a-class-hides-only-the-whole.ts": `
    class Box { constructor(readonly held: string) {} toJSON() { return "***"; } }
    class Open { constructor(readonly held: string) {} toJSON() { return this.held; } }
    interface Account { key: Key }
    class Wrapped { constructor(readonly account: Account) {} toJSON() { return "***"; } }
    res.json(new Box(key));
    res.json(new Box(key).held); // !
    res.json({ ...new Box(key) }); // !
    res.json(new Open(key)); // !
    export function f(wrapped: Wrapped, both: { wrapped: Wrapped; far: { open: Account } }, either: Wrapped | Account) {
      res.json(wrapped);
      res.json(wrapped.account); // !
      res.json(both); // !
      res.json(either); // !
    }`,
  "a-check-of-its-text-hides-no-secret.ts": `
    if (/^[a-z]+$/.test(key)) console.log(key); // !
    let escaped = "";
    for (const sign of key) escaped += sign === "<" ? "&lt;" : sign;
    console.log(escaped); // !
    console.log([...key].map((sign) => (sign === "'" ? "''" : sign)).join("")); // !
    console.log(Buffer.from(key).toString("base64")); // !`,
  "a-library's-base-class-redacts-nothing.ts": `
    import { Model } from "sequelize";
    class Account extends Model { declare key: Key; }
    export const f = (account: Account) => res.json(account); // !`,
  "a-secret-is-found-behind-any-number-of-types.ts": `
    ${Array.from({ length: 2500 }, (_, n) => `interface T${n} { a: string }`).join(" ")}
    interface Wide { ${Array.from({ length: 2500 }, (_, n) => `p${n}: T${n};`).join(" ")} last: { key: Key } }
    export const f = (wide: Wide) => console.log(wide); // !`,
};

describeCases("what a class prints", "no-secret-leak", {
  "key.ts": KEY,
  ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, HEAD + text])),
});

describe("a type that expands for ever", () => {
  it("leaves a note where it is printed, and nowhere else", () => {
    const project = virtualProject({
      "key.ts": KEY,
      "use.ts": `
        interface Nest<T> { left: Nest<{ a: T }>; right: Nest<{ b: T }>; name: string }
        export const f = (printed: Nest<string>, other: Nest<number>) => console.log(printed, other.name);`,
    });
    const file = project.file("use.ts");
    const rules = enabledRules({}).filter(({ name }) => name === "no-secret-leak");
    const { findings, notes } = checkFile(project.analysis(), file, { rules });
    expect(findings).toEqual([]);
    expect(notes.map(({ start, end }) => file.text.slice(start, end))).toEqual(["printed"]);
    expect(notes[0].message).toContain("was not searched to its end");
  });
});
