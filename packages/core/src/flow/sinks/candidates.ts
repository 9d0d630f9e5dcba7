import type { Callers } from "../../calls/callers.ts";
import { invocationAt, writtenArguments } from "../../calls/invocations.ts";
import { modulesOf } from "../../calls/modules.ts";
import { INSTANCE, isExport, originOf, wrappedFunctionOf } from "../../calls/origins.ts";
import { useOf } from "../../calls/value-uses.ts";
import { oncePer } from "../../common/memo.ts";
import { listOf, type SinkEntry } from "../../config/catalogue-format.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, SourceFile } from "../../engine/nodes.ts";
import { defineSearch } from "../../project/search.ts";
import { isAssignment, receiverOf } from "../../syntax/tree.ts";
import type { Flow } from "../domain/flow.ts";
import type { Index, Listed } from "./catalogue-index.ts";
import { mayHold } from "./conditions.ts";
import { specifiersIn } from "./imports-in-reach.ts";
import { matchesOrigin, memberBehind } from "./match.ts";
import { isGlob, namesModule } from "./modules.ts";
import { calledEntriesFor } from "./sinks.ts";
import { attributeSetBy, isFixed, sitesIn } from "./sites.ts";

/** The sites of a file that may be sinks, as far as names and syntax can tell. Only these cost a question. */
export function possibleSinksIn(flow: Flow, file: SourceFile): Set<Node> {
  const { compiler } = flow;
  const found = new Set<Node>();
  for (const [name, sites] of sitesIn(compiler, file)) {
    const entries = usableSinks(flow).get(name);
    if (!entries) continue;
    for (const site of sites) if (entries.some((entry) => mayBeSink(compiler, entry, site))) found.add(site);
  }
  return found;
}

/** Also looks for the catalogue's functions where they are kept under another name, wrapped, or handed over. */
export function followSinks(flow: Flow, callers: Callers, found: (site: Node) => void): void {
  const { compiler } = flow;
  const wanted = { isBehind: (callee: Expression) => calledEntriesFor(flow, callee).length > 0, found };
  for (const [name, all] of usableSinks(flow)) {
    const entries = all.filter(({ use = "call" }) => use === "call");
    const mayBe = (mention: Expression): boolean =>
      entries.some((entry) => mayBeTarget(compiler, entry, mention)) && !isFoundByName(compiler, mention, entries);
    if (entries.length > 0) callers.followName(name, wanted, mayBe);
  }
}

/** Whether `possibleSinksIn` has all there is to find. An object's method is no use without it, unless it is bound. */
function isFoundByName(
  compiler: Compiler,
  mention: Expression,
  entries: readonly Listed<SinkEntry<string>>[],
): boolean {
  const use = useOf(compiler, mention);
  if (use?.kind === "called") return true;
  const origin = originOf(compiler, mention);
  if ((origin && isExport(origin)) || entries.some(({ declaration }) => declaration)) return false;
  const call = use?.kind === "argument" ? use.node : use?.kind === "passed on" ? use.to : undefined;
  return !call || !wrappedFunctionOf(compiler, call);
}

/** The sinks by name, without those of libraries that the program lacks. It saves questions, and changes no answer. */
const usableSinks = oncePer(({ analysis, compiler, taint }: Flow): Index<SinkEntry<string>> => {
  const isUsable = (entry: SinkEntry<string>): boolean =>
    entry.untyped !== undefined ||
    listOf(entry.module).some(isGlob) ||
    modulesInUse(compiler).some((module) => namesModule(entry, module));
  const usable = [...taint.sinks(analysis)].map(([name, entries]) => [name, entries.filter(isUsable)] as const);
  return new Map(usable.filter(([, entries]) => entries.length > 0));
});

const modulesInUse = defineSearch({
  name: "modules-in-use",
  find: (files, compiler): readonly string[] => {
    const imported = files.project().flatMap((file) => specifiersIn(compiler, file));
    const typed = files.dependencyNames().flatMap((fileName) => modulesOf(compiler, fileName));
    return [...new Set(["global", ...imported, ...typed])].filter((module) => !module.startsWith(".")).sort();
  },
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
