import fc from "fast-check";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { applyEdits, FIXTURES, fixtureProject, virtualProject } from "./harness.ts";

/** Names that mean something in some library. */
const TEMPTING =
  `inject fail failWith mock mockUser stringify safeStringify empty none left err reject never lazy memo fn
  createContext createStore makeThing useState useRef brand opaque id json on once handle from wrap has includes some every
  map reduce fill filter add push pop set`.split(/\s+/);

/** The functions and methods that the project declares, each with all the places that name it. */
function ownFunctionsOf({ program, texts }, folder) {
  const checker = program.getTypeChecker();
  const files = Object.keys(texts()).map((name) => [name, program.getSourceFile(`${FIXTURES}/${folder}/${name}`)]);
  const isOwnFunction = (node) =>
    files.some(([, file]) => file === node.getSourceFile()) &&
    (ts.isFunctionDeclaration(node) ||
      (ts.isVariableDeclaration(node) && !!node.initializer && ts.isFunctionLike(node.initializer)) ||
      ts.isMethodDeclaration(node) ||
      ts.isMethodSignature(node));
  const places = new Map();
  const pinned = new Set();
  const taken = new Set();
  const keys = new Set();
  for (const [name, file] of files) {
    const visit = (node) => {
      node.forEachChild(visit);
      if (!ts.isIdentifier(node)) return;
      if (ts.isObjectLiteralExpression(node.parent.parent) && node.parent.name === node) keys.add(node.text);
      const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
      let symbol = isShorthand
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(node);
      if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
      const [declaration] = symbol?.declarations ?? [];
      const isMember = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
      if (!declaration || !symbol.declarations.every(isOwnFunction) || declaration.name?.text !== node.text) {
        if (!isMember) taken.add(node.text);
        return;
      }
      if (isShorthand || /^[A-Z]/.test(node.text)) pinned.add(declaration);
      places.set(declaration, [...(places.get(declaration) ?? []), { name, start: node.getStart(), end: node.end }]);
    };
    visit(file);
  }
  // A component needs its capital, and a method that some literal supplies needs that literal's key.
  // An interface imposes the names of the methods that implement it.
  const isPinned = (declaration) =>
    pinned.has(declaration) ||
    declaration.parent.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ImplementsKeyword) ||
    (ts.isTypeElement(declaration) && keys.has(declaration.name.text)) ||
    ts.isObjectLiteralExpression(declaration.parent);
  return { functions: [...places].filter(([declaration]) => !isPinned(declaration)).map(([, all]) => all), taken };
}

/** The advice names a parser, and the claim quotes code, so neither can stay the same. */
const verdictsOf = (project) =>
  project
    .findings({ only: ["seal"], preset: "strict" })
    .map(({ file, line, rule, nominalType }) => `${file}:${line} ${rule} ${nominalType}`);

describe.each(["seal", "routes"])("the %s fixture keeps its findings", (folder) => {
  const original = fixtureProject(folder);
  const { functions, taken } = ownFunctionsOf(original, folder);
  let expected;
  const random = fc.sample(fc.stringMatching(/^[a-z]{9}$/), { seed: 20_261_223, numRuns: functions.length });
  const tempting = TEMPTING.filter((name) => !taken.has(name));
  /** A name can be used again where no file sees both functions. */
  function temptingNames(seed) {
    const filesByName = new Map();
    const starts = fc.sample(fc.nat(tempting.length - 1), { seed, numRuns: functions.length });
    return functions.map((places, index) => {
      // The files of `domain/` meet in a barrel.
      const scopes = places.map((place) => place.name.replace(/^domain\/.*/, "domain"));
      const isFree = (name) => !scopes.some((scope) => filesByName.get(name)?.includes(scope));
      const name = [...tempting.slice(starts[index]), ...tempting].find(isFree) ?? `mock${index}`;
      filesByName.set(name, [...(filesByName.get(name) ?? []), ...scopes]);
      return name;
    });
  }

  test.each([
    ["random", random.map((name, index) => name + index)],
    ["tempting", temptingNames(1)],
    ["other tempting", temptingNames(2)],
  ])("when its functions get %s names", (_, names) => {
    const edits = functions.flatMap((places, index) => places.map((place) => ({ ...place, text: names[index] })));
    const renamed = Object.entries(original.texts()).map(([name, text]) => {
      const own = edits.filter((edit) => edit.name === name).sort((a, b) => a.start - b.start);
      return [name, applyEdits(text, own)];
    });
    const project = fixtureProject(folder, Object.fromEntries(renamed));
    expect(functions.length).toBeGreaterThan(30);
    expect(project.compileErrors()).toEqual([]);
    expect(verdictsOf(project)).toEqual((expected ??= verdictsOf(original)));
  });
});

const OWNER = `export type Email = string & { readonly __brand: "Email" };`;
const reportedIn = (files) => {
  const project = virtualProject({ "owner.ts": OWNER, ...files });
  expect(project.compileErrors()).toEqual([]);
  return project.findings({ only: ["seal"] }).map(({ text }) => text);
};

test("a library's function that gives no raw data is known by its module, under any local name", () => {
  const use = `import { inject, InjectionToken } from "@angular/core";
    import { Array as List, Chunk, Option } from "effect";
    import * as E from "fp-ts/lib/Either";
    import { err, errAsync as refuse } from "neverthrow";
    import React, { createContext, useState } from "react";
    import type { Email } from "./owner";
    const kept = Option.none;
    const viaHelper = <T>(why: string) => E.left<string, T>(why);
    export const all = (token: InjectionToken<Email>) => [
      inject<Email>(token), List.empty<Email>(), Chunk.empty<Email>(), kept<Email>(), viaHelper<Email>("no"),
      err<Email, string>("no"), refuse<Email, string>("no"), useState<Email>(),
      React.createRef<Email>(), createContext<Email | null>(null), Promise.reject<Email>("no"), Array<Email>(2),
    ];`;
  expect(reportedIn({ "use.ts": use })).toEqual([]);
});

test("the same names in another package silence nothing", () => {
  const typings = `export declare function inject<T>(key: string): T; export declare function mock<T>(): T;`;
  const files = {
    "node_modules/container/index.d.ts": typings,
    "node_modules/vue/index.d.ts": `export * from "@vue/runtime-core";`,
    "node_modules/@vue/runtime-core/index.d.ts": typings,
    "use.ts": `import * as container from "container"; import * as vue from "vue"; import type { Email } from "./owner";
      export const all = [vue.inject<Email>("to"), container.inject<Email>("to"), container.mock<Email>()];`,
  };
  expect(reportedIn(files)).toEqual([`container.inject<Email>("to")`, "container.mock<Email>()"]);
});

test.each(["brand", "label"])("the caller of the project's own helper `%s` owns the tag that it passes", (helper) => {
  const files = {
    "helper.ts": `import { z } from "zod";
      export const ${helper} = <Tag extends string>(_tag: Tag) => z.string().min(1).brand<Tag>();`,
    "sku.ts": `import { ${helper} } from "./helper"; export const Sku = ${helper}("Sku");
      export const own = (text: string) => text as ReturnType<typeof Sku.parse>;`,
    "use.ts": `import type { Sku } from "./sku"; export const f = (raw: string) => raw as ReturnType<typeof Sku.parse>;`,
  };
  expect(reportedIn(files)).toEqual(["raw as ReturnType<typeof Sku.parse>"]);
});
