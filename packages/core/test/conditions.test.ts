import { describe, expect, it } from "vitest";
import { Conditions } from "../src/conditions/conditions.ts";
import { proofBy } from "../src/conditions/facts.ts";
import { subjectOf } from "../src/conditions/subjects.ts";
import { virtualProject } from "./harness.ts";

const HEAD = `
  import assert from "node:assert";
  declare function ok(text: string): boolean;
  declare function find(text: string): string[] | null;
  declare function check(text: string): void;
  declare function fail(): never;
  declare function failLater(): Promise<never>;
  declare function invariant(condition: unknown): asserts condition;
  declare function next(): string;
  declare function yes(text: string): void;
  declare function no(text: string): void;
  declare const flag: boolean;
  function quit() { throw new Error(); }
  function quitLoudly() { console.error("!"); quit(); }
  function demand(condition: boolean) { if (!condition) throw new Error(); }
  function refuse(condition: boolean) { if (condition) quit(); }
  function pretend(condition: boolean): asserts condition {}
  function reset(box: { text: string }) { box.text = next(); }
  function count(box: { text: string; n?: number }) { box.n = 1; }`;

/** At each `yes(…)` the value must have passed `ok`, `find` or `check`, or equal "a". At each `no(…)` it need not. */
const CASES = {
  "a branch knows its test": `if (ok(x)) yes(x); else no(x); no(x); ok(x) ? yes(x) : no(x); !ok(x) || yes(x);`,
  "a test of another value says nothing": `const y = next(); if (ok(y)) no(x);`,
  "`&&` needs one side and `||` both": `
    if (flag && ok(x)) yes(x); if (flag || ok(x)) no(x); if (x === "a" || ok(x)) yes(x); if (flag ? ok(x) : false) yes(x);`,
  "a comparison with a boolean is the test itself": `
    if (ok(x) === true) yes(x); if (ok(x) !== false) yes(x); if (ok(x) === false) no(x); if (Boolean(ok(x))) yes(x);`,
  "an object that is not null is truthy": `
    if (find(x) !== null) yes(x); if (find(x) != undefined) yes(x); if (find(x) !== undefined) no(x);`,
  "`??` with a call that never returns is a guard": `find(x) ?? fail(); yes(x);`,
  "a return is an early exit": `if (!ok(x)) return; yes(x);`,
  "a branch may leave in two ways": `if (!ok(x)) { if (flag) return; else throw 1; } yes(x);`,
  "a branch that leaves only sometimes is no guard": `if (!ok(x)) { if (flag) return; } no(x);`,
  "a call that is typed never leaves": `if (!ok(x)) { fail(); } yes(x);`,
  "a function that always throws leaves, whatever its type": `if (!ok(x)) quitLoudly(); yes(x);`,
  "a promise that never resolves leaves only when it is awaited": `
    if (!ok(x)) failLater(); no(x); if (!ok(x)) await failLater(); yes(x);`,
  "process.exit leaves": `if (!ok(x)) process.exit(1); yes(x);`,
  "a declared assertion is a guard": `invariant(flag && ok(x)); yes(x);`,
  "Node's assert is a guard": `assert.ok(ok(x)); yes(x);`,
  "an assertion of false leaves": `if (!ok(x)) invariant(false); yes(x);`,
  "a helper that throws is an assertion by its body": `demand(ok(x)); yes(x);`,
  "so is one that throws on truth": `refuse(ok(x) && flag); no(x); refuse(!ok(x)); yes(x);`,
  "an assertion with an empty body is none": `pretend(ok(x)); no(x);`,
  "a call that returned is a fact": `no(x); check(x); yes(x);`,
  "an optional call may not have run": `const maybe = flag ? { check } : undefined; maybe?.check(x); no(x);`,
  "a case knows its label": `switch (x) { case "a": yes(x); break; case "b": no(x); default: no(x); } no(x);`,
  "a case that is fallen into does not": `switch (x) { case "b": case "a": no(x); }`,
  "a switch whose other cases leave is a guard": `switch (x) { case "a": break; default: fail(); } yes(x);`,
  "a switch may leave in every case": `if (!ok(x)) switch (next()) { case "b": return; default: throw 1; } yes(x);`,
  "a catch that leaves keeps the try's facts": `try { check(x); } catch { no(x); return; } yes(x);`,
  "a catch that goes on loses them": `try { if (!ok(x)) throw 1; yes(x); } catch {} no(x);`,
  "a finally runs in any case, and what follows does not": `try { check(x); } finally { no(x); } yes(x);`,
  "a write in a finally is on the way of a break": `
    while (flag) { try { if (ok(x)) break; return; } finally { x = next(); } } no(x);`,
  "a test may be kept in a constant": `const good = ok(x); const bad = !good; no(x); if (bad) return; yes(x);`,
  "a kept test is stale after a write": `const good = ok(x); x = next(); if (good) no(x);`,
  "a kept test is stale on a loop's next turn": `const good = ok(x); while (flag) { if (good) no(x); x = next(); }`,
  "a constant copy is the same value": `const copy = x; if (ok(copy)) yes(x);`,
  "every kind of write forgets": `
    if (ok(x)) { x += "b"; no(x); } if (ok(x)) { [x] = [next()]; no(x); } if (ok(x)) for (x of [next()]) no(x);`,
  "a write in one branch forgets, and a later one does not": `check(x); yes(x); if (flag) x = next(); no(x);`,
  "a write later in a loop forgets": `check(x); while (flag) { no(x); x = next(); }`,
  "a loop that does not write remembers": `check(x); for (;;) { yes(x); if (flag) break; } yes(x);`,
  "a loop may run until the test passes": `while (!ok(x)) x = next(); yes(x); do x = next(); while (!ok(x)); yes(x);`,
  "continue and labels are exits": `
    outer: for (const y of [next()]) { for (;;) { if (!ok(y)) continue outer; break; } yes(y); }`,
  "a closure's write forgets once it may have run": `
    const reload = () => (x = next()); if (ok(x)) { console.log(x.length); yes(x); reload(); no(x); }`,
  "a closure may run during an await": `setTimeout(() => (x = next())); if (ok(x)) { await 1; no(x); }`,
  "a closure knows what held when it was made": `check(x); [1].map(() => yes(x));`,
  "unless the value changes later": `check(x); const later = () => no(x); x = next(); later();`,
  "a hoisted function may run before the test": `early(); check(x); function early() { no(x); }`,
  "a property is followed like a variable": `
    const box = { text: x, other: x }; check(box.text); box.other = ""; count(box); yes(box.text); no(box.other);`,
  "a write to a property's holder forgets it": `
    const box = { text: x }; check(box.text); reset(box); no(box.text);
    check(box.text); const same = box; same.text = next(); no(box.text);
    check(box.text); Object.assign(box, { text: next() }); no(box.text);`,
  "a long function does not overflow the stack": `check(x); ${"if (flag) next();".repeat(3000)} yes(x);`,
};

const project = virtualProject(
  Object.fromEntries(
    Object.values(CASES).map((body, n) => [`${n}.ts`, `${HEAD}\nexport async function f(x: string) {${body}\n}`]),
  ),
);

const isChecked = proofBy((fact, { isSubject }) => {
  if (fact.kind === "equal") return fact.holds && isSubject(fact.value) && fact.other.getText() === '"a"';
  const call = fact.kind === "returned" ? fact.call : fact.holds && fact.value;
  const names = fact.kind === "returned" ? /check$/ : /^(ok|find)$/;
  return !!call?.arguments && names.test(call.expression.getText()) && isSubject(call.arguments[0]);
});

describe("which conditions hold at a node", () => {
  it.each(Object.keys(CASES).map((title, n) => [title, n]))("%s", (_, n) => {
    const { compiler } = project;
    const probes = compiler
      .nodesOf(project.file(`${n}.ts`), "CallExpression")
      .filter(({ expression }) => ["yes", "no"].includes(expression.getText()));
    const answers = probes.map(({ arguments: [value] }) =>
      new Conditions(compiler, isChecked, subjectOf(compiler, value)).before(value) ? "yes" : "no",
    );
    expect(probes).not.toEqual([]);
    expect(answers).toEqual(probes.map(({ expression }) => expression.getText()));
  });
});
