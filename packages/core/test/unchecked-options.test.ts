import { expect, test } from "vitest";
import { markerMismatches, virtualProject } from "./harness.ts";

const OWN = "// strict: no-unchecked-constructor";
const LIBRARY = "// expect: no-forged-nominal";

const project = virtualProject(
  {
    "owner.ts": `import assert from "node:assert";
      export type Aisle = number & { readonly __brand: "Aisle" };
      const isInRange = (n: number) => n >= 1 && n <= 40;
      function demand(n: number) { if (!isInRange(n)) throw new RangeError("No such aisle."); }
      export function Aisle(value: number, check = true): Aisle {
        if (check && (value < 1 || value > 40)) throw new RangeError("No such aisle.");
        return value as Aisle;
      }
      export namespace Aisle {
        export const of = (value: number, check = true) => Aisle(value, check);
      }
      export function early(value: number, validate = true): Aisle {
        if (!validate || isInRange(value)) return value as Aisle;
        throw new RangeError("No such aisle.");
      }
      export function byObject(value: unknown, { validate = true }: { validate?: boolean; label?: string } = {}): Aisle {
        if (typeof value !== "number") throw new TypeError("No number.");
        if (validate) demand(value);
        return value as Aisle;
      }
      export function byProperty(value: number, options?: { trusted?: boolean }) {
        const isTrusted = options?.trusted ?? false;
        return isTrusted || isInRange(value) ? (value as Aisle) : undefined;
      }
      export function byMode(value: number, mode: "strict" | "off" = "strict"): Aisle {
        switch (mode) {
          case "strict":
            assert(isInRange(value));
        }
        return value as Aisle;
      }
      export const isAisle = (value: number, lax = false): value is Aisle => lax || isInRange(value);
      export function partly(value: number, allowZero = false): Aisle {
        if (value === 0 && !allowZero) throw new RangeError("Zero.");
        if (value > 40) throw new RangeError("No such aisle.");
        return value as Aisle;
      }
      export function quietly(value: number, loud = true) {
        if (isInRange(value)) return value as Aisle;
        if (loud) throw new RangeError("No such aisle.");
      }
      export function onRequest(value: number, check = false): Aisle { ${OWN}
        if (check) demand(value);
        return value as Aisle;
      }
      export const stored = (value: number) => Aisle(value, false);`,
    "use.ts": `import { Aisle, Aisle as renamed, byMode, byObject, byProperty, early, isAisle, onRequest, partly, quietly } from "./owner";
      const FAST = { validate: false };
      export const f = (n: number, flag: boolean, label: string) => [
        Aisle(n, false), ${OWN}
        renamed(n, !true), ${OWN}
        Aisle.of(n, false), ${OWN}
        Aisle(n, flag), ${OWN}
        early(n, false), ${OWN}
        byObject(n, { validate: false, label }), ${OWN}
        byObject(n, FAST), ${OWN}
        byProperty(n, { trusted: true }), ${OWN}
        byMode(n, "off"), ${OWN}
        isAisle(n, true), ${OWN}
        Aisle(n),
        Aisle(n, true),
        Aisle(n, undefined),
        byObject(n, { label }),
        byProperty(n, { trusted: false }),
        byMode(n, "strict"),
        isAisle(n, false),
        partly(n, true),
        quietly(n, false),
        onRequest(n, true),
      ];`,
    "db/rows.ts": `import { Aisle } from "../owner";
      export const read = (n: number) => Aisle(n, false);`,
    "pin.ts": `import { Schema } from "effect";
      export const Pin = Schema.String.check(Schema.isPattern(/^\\d{4}$/)).pipe(Schema.brand("Pin"));
      export const Card = Schema.Struct({ pin: Pin });
      export const FAST = { disableChecks: true };
      export const stored = (text: string) => Pin.make(text, FAST);`,
    "effect.ts": `import { Schema } from "effect";
      import { Card, Pin } from "./pin";
      const own = (text: string, _options: { disableChecks: boolean }) => Pin.make(text);
      export const f = (text: string, pin: typeof Pin.Type, disableChecks: boolean) => [
        Pin.make(text, { disableChecks: true }), ${LIBRARY}
        Pin.make(text, { disableChecks }), ${LIBRARY}
        Pin.makeOption(text, { parseOptions: { disableChecks: true } }), ${LIBRARY}
        Pin.makeEffect(text, { disableChecks: true }), ${LIBRARY}
        Schema.decodeUnknownSync(Card)({ pin: text }, { disableChecks: true }), ${LIBRARY}
        Schema.decodeSync(Pin, { disableChecks: true }), ${LIBRARY}
        Pin.make(text),
        Pin.make(text, { disableChecks: false }),
        Card.make({ pin }, { disableChecks: true }),
        Schema.encodeSync(Pin, { disableChecks: true }),
        Schema.NonEmptyString.make(text, { disableChecks: true }),
        own(text, { disableChecks: true }),
      ];`,
    "elsewhere.ts": `import { FAST, Pin } from "./pin";
      export const f = (text: string) => Pin.make(text, { ...FAST }); ${LIBRARY}`,
    // As Effect 3.13 and later declare them.
    "three/node_modules/effect/index.d.ts": `export type MakeOptions = boolean | { readonly disableValidation?: boolean | undefined };
      export interface BrandSchema<A> { make(a: string, options?: MakeOptions): A }`,
    "three/code.ts": `import type { BrandSchema } from "effect";
      export type Code = string & { readonly __brand: "Code" };
      export declare const Code: BrandSchema<Code>;`,
    "three/use.ts": `import { Code } from "./code";
      export const f = (text: string) => [
        Code.make(text, true), ${LIBRARY}
        Code.make(text, { disableValidation: true }), ${LIBRARY}
        Code.make(text, false),
      ];`,
  },
  { trusted: { Aisle: ["db/**"] } },
);
const only = ["no-forged-nominal", "no-unchecked-constructor"];

test("the cases compile", () => {
  expect(project.compileErrors()).toEqual([]);
});

test("recommended reports a library's option that skips the checks, and not the owner's own", () => {
  expect(markerMismatches(project, { only })).toEqual([]);
});

test("strict reports exactly the calls that leave the owner's parser no way to refuse, outside trusted files", () => {
  const marked = Object.entries(project.texts()).flatMap(([file, text]) =>
    text.split("\n").flatMap((line, index) => (line.endsWith(OWN) ? `${file}:${index + 1}` : [])),
  );
  const findings = project.findings({ preset: "strict", only: ["no-unchecked-constructor"] });
  expect(findings.map(({ file, line }) => `${file}:${line}`)).toEqual(marked);
  const messageOn = (call: string): string => findings.find(({ text }) => text === call).message;
  expect(messageOn("Aisle(n, false)")).toMatch(/^`false` turns off the check of `Aisle`.* Leave the check on\./);
  expect(messageOn("Aisle(n, flag)")).toMatch(/^`flag` can turn off/);
});
