import { baseOf } from "../calls/classes.ts";
import { writtenArguments } from "../calls/invocations.ts";
import { INSTANCE, isExport, originOf } from "../calls/origins.ts";
import type { Compiler } from "../compiler/compiler.ts";
import { memoized, oncePer } from "../compiler/memo.ts";
import type { Expression, Node, SourceFile } from "../compiler/nodes.ts";
import { projectFiles } from "../compiler/search.ts";
import {
  accessedName,
  declaredName,
  enclosingFunction,
  isAssignment,
  receiverOf,
  returnedExpressions,
  unwrap,
} from "../compiler/tree.ts";
import { listOf, type SinkEntry } from "../config/catalogue-format.ts";
import type { Listed } from "./catalogue/index.ts";
import { mayHold } from "./conditions.ts";
import type { Flow } from "./flow.ts";
import { append } from "./lists.ts";
import { matchesOrigin, memberBehind } from "./match.ts";
import { isGlob } from "./modules.ts";
import { callableNamesOf, calledName, namesOf, pickedName, renamings } from "./names.ts";
import { attributeSetBy, invocationAt, isFixed, isFunctionName, sitesIn, usesModule } from "./sites.ts";

/** The sites of a file that may be sinks, as far as names and syntax can tell. Only these cost a question. */
export function possibleSinksIn(flow: Flow, file: SourceFile): Set<Node> {
  const { compiler } = flow;
  const found = new Set<Node>();
  for (const [name, sites] of sitesIn(compiler, file)) {
    const entries = entriesByName(flow).get(name);
    if (!entries) continue;
    for (const site of sites) if (entries.some((entry) => mayBeSink(compiler, entry, site))) found.add(site);
  }
  return found;
}

/** Every name under which the project may call a function. */
export const namesReaching = memoized((compiler: Compiler, fn: Node): ReadonlySet<string> => {
  const names = new Set(callableNamesOf(compiler, fn));
  // A function that a factory returns goes by the names of the variables that hold the factory's result.
  const maker = enclosingFunction(compiler, fn);
  if (maker && returnedExpressions(compiler, maker).some((returned) => unwrap(compiler, returned) === fn)) {
    for (const name of callableNamesOf(compiler, maker))
      for (const holder of [calledName(name), ...(holdersOfResult(compiler).get(name) ?? [])]) names.add(holder);
  }
  // One that is handed to a wrapper goes by the name of the wrapper's result.
  const call = fn.parent;
  if (compiler.is(call, "CallExpression")) names.add(declaredName(compiler, call.parent) ?? "default");
  for (const name of names) {
    const others = [directNames(compiler), holdersOfWrapped(compiler)].flatMap((known) => known.get(name) ?? []);
    for (const other of others) names.add(other);
  }
  for (const name of [...names])
    for (const table of tablesHolding(compiler).get(name) ?? []) names.add(pickedName(table));
  return names;
});

/** The entries that this program can use, under their own names and the project's aliases for them. */
const entriesByName = oncePer(
  ({ analysis, compiler, subject }: Flow): ReadonlyMap<string, readonly Listed<SinkEntry<string>>[]> => {
    const byName = new Map<string, Listed<SinkEntry<string>>[]>();
    for (const [listed, all] of subject.sinks(analysis)) {
      const entries = all.filter((entry) => usesModule(compiler, entry));
      const names = new Set([listed]);
      for (const name of names) {
        // Every module has a default export, so that name says nothing about its aliases.
        if (name !== "default") for (const other of directNames(compiler).get(name) ?? []) names.add(other);
        for (const entry of entries) append(byName, name, entry);
      }
    }
    return byName;
  },
);

/** An index of the project's variables by the names that `keysOf` finds in their initializers. */
function variablesBy(
  keysOf: (compiler: Compiler, initializer: Expression) => readonly string[],
): (compiler: Compiler) => ReadonlyMap<string, readonly string[]> {
  return oncePer((compiler: Compiler) => {
    const variables = new Map<string, string[]>();
    for (const file of projectFiles(compiler)) {
      for (const { name, initializer } of compiler.nodesOf(file, "VariableDeclaration")) {
        if (!initializer || !compiler.is(name, "Identifier")) continue;
        for (const key of keysOf(compiler, initializer)) append(variables, key, name.text);
      }
    }
    return variables;
  });
}

/** For each function's name, the variables that its result is put in. */
const holdersOfResult = variablesBy((compiler, initializer) =>
  compiler.is(initializer, "CallExpression") ? namesOf(compiler, initializer.expression) : [],
);

/** For each name, the variables that hold the result of a call that is given a function of that name. */
const holdersOfWrapped = variablesBy((compiler, initializer) => {
  if (!compiler.is(initializer, "CallExpression")) return [];
  return initializer.arguments.flatMap((given) =>
    compiler.is(given, "Identifier") && isFunctionName(compiler, given) ? given.text : [],
  );
});

/** For each name, the variables whose object has a member of that name, or one that is given it. */
const tablesHolding = variablesBy((compiler, initializer) => {
  const object = unwrap(compiler, initializer);
  if (!compiler.is(object, "ObjectLiteralExpression")) return [];
  return object.properties.flatMap((member) => {
    const held = compiler.is(member, "PropertyAssignment") ? accessedName(compiler, member.initializer) : undefined;
    return held ?? declaredName(compiler, member) ?? [];
  });
});

/** For each name, its aliases and the classes that extend it. */
const directNames = oncePer((compiler: Compiler): ReadonlyMap<string, readonly string[]> => {
  const others = new Map<string, string[]>();
  for (const { from, to } of renamings(compiler)) append(others, from, to);
  for (const declaration of projectFiles(compiler).flatMap((file) => compiler.nodesOf(file, "ClassDeclaration"))) {
    const base = baseOf(compiler, declaration);
    for (const name of base ? namesOf(compiler, base) : [])
      append(others, name, declaredName(compiler, declaration) ?? "default");
  }
  return others;
});

function mayBeSink(compiler: Compiler, entry: Listed<SinkEntry<string>>, site: Node): boolean {
  const { use = "call", argument = 0, when } = entry;
  if (compiler.is(site, "PropertyAssignment", "ShorthandPropertyAssignment", "JsxAttribute")) {
    if (use !== "property") return false;
    if (when === "location-header") {
      return compiler.is(site, "PropertyAssignment") && mayHold(compiler, when, [site.initializer]);
    }
    return entry.on === undefined || compiler.is(site, "JsxAttribute");
  }
  if (isAssignment(compiler, site)) return use === "assignment" && mayBeTarget(compiler, entry, site.left);
  if (use === "assignment") return listOf(entry.name).includes(attributeSetBy(compiler, site)?.name ?? "");
  if (use !== "call" && use !== "return") return false;
  const invocation = invocationAt(compiler, site);
  const given = writtenArguments(invocation);
  if (!mayHold(compiler, when, given)) return false;
  const isListed = typeof argument !== "string" && when !== "location-header" && when !== "shell-option";
  const taken = given.filter(
    (node, index) => !isListed || listOf(argument).includes(index) || compiler.is(node, "SpreadElement"),
  );
  if (use === "call" && invocation.arguments !== "supplied" && taken.every((node) => isFixed(compiler, node)))
    return false;
  return (
    compiler.is(invocation.callee, "SuperKeyword", "ImportKeyword", "CallExpression") ||
    compiler.is(site, "NewExpression") ||
    mayBeTarget(compiler, entry, invocation.callee)
  );
}

function mayBeTarget(compiler: Compiler, entry: Listed<SinkEntry<string>>, written: Expression): boolean {
  if (entry.declaration || listOf(entry.module).some(isGlob)) return true;
  const target = memberBehind(compiler, written);
  const origin = originOf(compiler, target);
  if (entry.name === INSTANCE) return origin !== undefined && matchesOrigin(entry, INSTANCE, origin);
  if (entry.on === undefined) return origin !== undefined && isExport(origin);
  return origin !== undefined || receiverOf(compiler, target) !== undefined;
}
