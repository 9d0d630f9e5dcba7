import type { Compiler } from "../compiler/compiler.ts";
import { memoized, oncePer } from "../compiler/memo.ts";
import type { Expression, FunctionNode, Node, SourceFile } from "../compiler/nodes.ts";
import { bindingOf, isReference } from "../compiler/scope.ts";
import { projectFiles } from "../compiler/search.ts";
import {
  contains,
  declaredName,
  enclosingFunction,
  isAssignment,
  isFunction,
  outermostWrapper,
  receiverOf,
  walk,
} from "../compiler/tree.ts";
import { listOf, type SinkEntry } from "../config/catalogue-format.ts";
import { isInlineCallback } from "./callbacks.ts";
import { baseOf } from "./callees.ts";
import type { Listed } from "./catalogue/index.ts";
import type { Flow } from "./flow.ts";
import { writtenArguments } from "./invocations.ts";
import { isGlob, memberBehind } from "./match.ts";
import { callableNamesOf, namesOf, renamings } from "./names.ts";
import { isExport, originOf } from "./origins.ts";
import { asMember, invocationAt, isFixed, sitesIn, usesModule } from "./sites.ts";
import { ownerOfThis, rootDeclarationOf, variableOf } from "./writes.ts";

/** The sites that are worth a question to the checker, because a sink may be there or lie behind them. */
export interface Reach {
  readonly sinks: ReadonlySet<Node>;
  readonly calls: ReadonlySet<Node>;
  readonly byFile: ReadonlyMap<SourceFile, readonly Node[]>;
  /** The sites that each function's parameters may lead to. */
  readonly byFunction: ReadonlyMap<Node, readonly Node[]>;
}

/**
 * Works back from the catalogue's names to the functions that may hand a parameter to one, and on to their callers.
 * It goes by names alone and errs on the side of more, so it saves work and changes no finding.
 */
export const reachOf = oncePer((flow: Flow): Reach => {
  const { analysis, compiler } = flow;
  const named = sitesByName(compiler);
  const [sinks, calls] = [new Set<Node>(), new Set<Node>()];
  const [byFile, byFunction] = [new Map<SourceFile, Node[]>(), new Map<Node, Node[]>()];
  const leading = new Set<string>();

  function include(site: Node, as: Set<Node>): void {
    const isNew = !sinks.has(site) && !calls.has(site);
    as.add(site);
    if (!isNew) return;
    append(byFile, site.getSourceFile(), site);
    for (const fn of functionsFeeding(compiler, site)) {
      append(byFunction, fn, site);
      for (const name of callableNamesOf(compiler, fn)) leading.add(name);
      const { parent: call } = outermostWrapper(compiler, fn as Expression);
      if (compiler.is(call, "CallExpression") && contains(call.expression, fn)) include(call, calls);
    }
  }

  for (const [listed, all] of flow.subject.sinks(analysis)) {
    const entries = all.filter((entry) => usesModule(compiler, entry));
    const names = new Set(entries.length > 0 ? [listed] : []);
    for (const name of names) {
      for (const other of otherNames(compiler).get(name) ?? [])
        if (other !== "default" && name !== "default") names.add(other);
      for (const site of [...(named.get(name) ?? []), ...(named.get(asMember(name) ?? "") ?? [])]) {
        if (entries.some((entry) => mayBeSink(compiler, entry, site))) include(site, sinks);
      }
    }
  }
  for (const name of leading) {
    for (const other of otherNames(compiler).get(name) ?? []) leading.add(other);
    for (const site of named.get(name) ?? []) if (!isOfLibrary(compiler, site)) include(site, calls);
  }
  return { sinks, calls, byFile, byFunction };
});

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

const sitesByName = oncePer((compiler: Compiler): ReadonlyMap<string, readonly Node[]> => {
  const all = new Map<string, Node[]>();
  for (const file of projectFiles(compiler)) {
    for (const [name, sites] of sitesIn(compiler, file)) for (const site of sites) append(all, name, site);
  }
  return all;
});

/** For each name, its aliases and the classes that extend it. */
const otherNames = oncePer((compiler: Compiler): ReadonlyMap<string, readonly string[]> => {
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
    return entry.on === undefined || compiler.is(site, "JsxAttribute");
  }
  if (isAssignment(compiler, site)) return use === "assignment" && mayBeTarget(compiler, entry, site.left);
  if (use !== "call" && use !== "return") return false;
  const invocation = invocationAt(compiler, site);
  const given = writtenArguments(invocation);
  const isListed = typeof argument !== "string" && when !== "location-header" && when !== "shell-option";
  const taken = given.filter(
    (node, index) => !isListed || listOf(argument).includes(index) || compiler.is(node, "SpreadElement"),
  );
  if (use === "call" && invocation.arguments !== "supplied" && taken.every((node) => isFixed(compiler, node)))
    return false;
  return (
    compiler.is(invocation.callee, "SuperKeyword", "CallExpression") ||
    compiler.is(site, "NewExpression") ||
    mayBeTarget(compiler, entry, invocation.callee)
  );
}

function mayBeTarget(compiler: Compiler, entry: Listed<SinkEntry<string>>, written: Expression): boolean {
  if (entry.declaration || listOf(entry.module).some(isGlob)) return true;
  const target = memberBehind(compiler, written);
  const origin = originOf(compiler, target);
  return (
    (origin !== undefined && isExport(origin)) || (entry.on !== undefined && receiverOf(compiler, target) !== undefined)
  );
}

/** A global or one of Node's modules is no function of the project, whatever its name. */
function isOfLibrary(compiler: Compiler, site: Node): boolean {
  const origin = originOf(compiler, invocationAt(compiler, site).callee);
  return (
    !!origin &&
    (origin.module.startsWith("node:") ||
      (origin.module === "global" &&
        /^[A-Z]\w*\.\w+$|^console\./.test(origin.path.join(".")) &&
        (origin.path[0] ?? "") in globalThis))
  );
}

/** The functions around a site whose parameters, or whose `this`, its text may be made of. */
function functionsFeeding(compiler: Compiler, site: Node): FunctionNode[] {
  const isReturn = compiler.is(site.parent, "Decorator") ? site.parent.parent : undefined;
  const owners = new Set<Node>();
  const parts = new Set([isReturn ?? (compiler.is(site.parent, "CallExpression") ? site.parent : site)]);
  for (const part of parts) {
    const { functions, variables } = mentionsIn(compiler, part);
    for (const fn of functions) {
      if (isFunction(compiler, fn) && isInlineCallback(compiler, fn))
        parts.add(outermostWrapper(compiler, fn as Expression).parent);
      else owners.add(fn);
    }
    for (const variable of variables) {
      for (const { node } of variableOf(compiler, variable).writes) {
        const loop = [node.parent, node.parent.parent].find((at) =>
          compiler.is(at, "ForOfStatement", "ForInStatement"),
        );
        parts.add(node);
        if (loop) parts.add(loop.expression);
      }
    }
  }
  const around: FunctionNode[] = [];
  for (let fn = enclosingFunction(compiler, site); fn; fn = enclosingFunction(compiler, fn))
    if (owners.has(fn)) around.push(fn);
  return around;
}

/** The parameters' functions and the local variables that a piece of code mentions. */
const mentionsIn = memoized((compiler: Compiler, root: Node): { functions: Set<Node>; variables: Set<Node> } => {
  const [functions, variables] = [new Set<Node>(), new Set<Node>()];
  walk(root, (node) => {
    if (compiler.is(node, "ThisKeyword")) {
      const owner = ownerOfThis(compiler, node);
      if (owner) [functions, variables].forEach((found) => found.add(owner));
    }
    const binding =
      compiler.is(node, "Identifier") && isReference(compiler, node) ? bindingOf(compiler, node) : undefined;
    if (!binding || !enclosingFunction(compiler, binding)) return;
    const declaration = rootDeclarationOf(compiler, binding);
    if (compiler.is(declaration, "Parameter")) functions.add(declaration.parent);
    if (compiler.is(declaration, "Parameter", "VariableDeclaration")) variables.add(binding);
    else if (compiler.is(declaration, "FunctionDeclaration"))
      functions.add(enclosingFunction(compiler, declaration) ?? declaration);
  });
  return { functions, variables };
});
