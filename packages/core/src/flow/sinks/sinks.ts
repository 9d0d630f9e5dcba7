import type { Analysis } from "../../analysis.ts";
import { calleesOf } from "../../calls/callees.ts";
import { libraryBaseOf } from "../../calls/classes.ts";
import { argumentNode, invocationAt, writtenArguments, type Invocation } from "../../calls/invocations.ts";
import { INSTANCE } from "../../calls/origins.ts";
import { listOf, type SinkEntry, type SinkLevel } from "../../config/catalogue-format.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { optionOf } from "../../evaluate/constants.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import {
  enclosingFunction,
  findAncestor,
  isAssignment,
  isFunction,
  returnedExpressions,
  textOfName,
} from "../../syntax/tree.ts";
import { isUntypedOrUnknown, presentMembers, primitiveOf, propertyTypeOf } from "../../syntax/types.ts";
import type { Flow } from "../domain/flow.ts";
import { safetyOfType } from "../domain/safety.ts";
import { joinAll, mapPieces, read, RESULT, spliced, type Value } from "../domain/value.ts";
import { valueOf } from "../transfer/expressions.ts";
import { argumentValue, writtenValue } from "../transfer/invocations.ts";
import type { Listed } from "./catalogue-index.ts";
import { conditioned, type SinkCandidate } from "./conditions.ts";
import { isInReach } from "./imports-in-reach.ts";
import { entriesFor, isMemberOf } from "./match.ts";
import { isGlob, isInModule } from "./modules.ts";
import { attributeSetBy } from "./sites.ts";

/** One place where text is run, rendered, opened or sent. */
export interface Sink {
  readonly entry: Listed<SinkEntry<string>>;
  /** The function or property, as it is written there. */
  readonly at: Node;
  readonly level: SinkLevel;
  /** With no content type, text is HTML if it `may` start with a tag, or for some sinks only if it `must`. */
  readonly markup?: "may" | "must";
  /** An object is sent as JSON or inserted as a node there, and is no text. */
  readonly takesOnlyStrings?: boolean;
}

/** What a sink is given. */
export interface SinkInput {
  readonly sink: Sink;
  readonly at: Node;
  readonly value: Value;
}

const LEVELS: Readonly<Record<string, SinkLevel>> = { sql: "spliced", shell: "spliced", html: "raw", code: "raw" };

/** The catalogue's sinks at a call, an assignment, a property or a callback. */
export function sinkInputsAt(flow: Flow, site: Node): SinkInput[] {
  return candidatesAt(flow, site)
    .flatMap((candidate) => conditioned(flow, candidate) ?? [])
    .map(({ sink, at, value }) => ({ sink, at, value: textOf(flow, sink, at, value()) }));
}

function candidatesAt(flow: Flow, site: Node): SinkCandidate[] {
  const { analysis, compiler } = flow;
  const index = flow.taint.sinks(analysis);
  const candidate = (entry: SinkEntry<string>, named: Node, at: Expression): SinkCandidate => ({
    sink: sinkOf(entry, named),
    site,
    at,
    value: () => valueOf(flow, at),
  });

  if (isAssignment(compiler, site)) {
    const entries = entriesFor(analysis, index, site.left, ({ use }) => use === "assignment");
    return entries.map((entry) => candidate(entry, site.left, site.right));
  }
  if (compiler.is(site, "PropertyAssignment", "ShorthandPropertyAssignment", "JsxAttribute")) {
    const entries =
      index.get(textOfName(compiler, site.name) ?? "")?.filter((entry) => isPropertyOf(flow, entry, site)) ?? [];
    const written = compiler.is(site, "ShorthandPropertyAssignment") ? site.name : site.initializer;
    const held = compiler.is(written, "JsxExpression") ? written.expression : written;
    return held ? entries.map((entry) => candidate(entry, site.name, held)) : [];
  }
  const invocation = invocationAt(compiler, site);
  const attribute = attributeSetBy(compiler, site);
  if (attribute) {
    const { element, name, value } = attribute;
    const entries = index.get(name)?.filter((entry) => entry.use === "assignment" && entry.on !== undefined) ?? [];
    const matches = entries.filter((entry) => isMemberOf(analysis, entry, element, name));
    if (matches.length > 0) return matches.map((entry) => candidate(entry, invocation.callee, value));
  }
  const callee = libraryBaseOf(compiler, invocation) ?? tagMakerOf(flow, invocation) ?? invocation.callee;
  const entries = calledEntriesFor(flow, callee);
  return entries.flatMap((entry) => {
    if (entry.use !== "return") return argumentsFor(flow, sinkOf(entry, invocation.callee), invocation);
    const fn = compiler.is(site.parent, "Decorator") ? site.parent.parent : enclosingFunction(compiler, site);
    return isFunction(compiler, fn)
      ? returnedExpressions(compiler, fn).map((at) => ({ ...candidate(entry, callee, at), site: at }))
      : [];
  });
}

/** The sinks that calling an expression runs, under whichever name or wrapper. */
export function calledEntriesFor({ analysis, compiler, taint }: Flow, callee: Expression): Listed<SinkEntry<string>>[] {
  const names = new Set([callee, ...calleesOf(compiler, callee).names]);
  const isCalled = ({ use = "call" }: SinkEntry<string>): boolean => use === "call" || use === "return";
  return [...new Set([...names].flatMap((name) => entriesFor(analysis, taint.sinks(analysis), name, isCalled)))];
}

function sinkOf(entry: SinkEntry<string>, at: Node): Sink {
  return { entry, at, level: levelOf(entry) };
}

export function levelOf({ reports, kind }: SinkEntry<string>): SinkLevel {
  return reports ?? LEVELS[kind] ?? "untrusted";
}

/** The `execa` of ``execa({ shell: true })`…` ``. */
function tagMakerOf({ compiler }: Flow, { node, callee }: Invocation): Expression | undefined {
  return compiler.is(node, "TaggedTemplateExpression") && compiler.is(callee, "CallExpression")
    ? callee.expression
    : undefined;
}

type Property = NodeOf<"PropertyAssignment" | "ShorthandPropertyAssignment" | "JsxAttribute">;

function isPropertyOf({ analysis, compiler }: Flow, entry: SinkEntry<string>, site: Property): boolean {
  if (entry.use !== "property") return false;
  if (entry.on !== undefined) {
    const tag = compiler.is(site, "JsxAttribute") ? site.parent.parent.tagName : undefined;
    return compiler.is(tag, "Identifier") && listOf(entry.on).includes(tag.text);
  }
  if (entry.beside !== undefined && !optionOf(compiler, site.parent, entry.beside.toLowerCase())) return false;
  return (
    entry.untyped !== undefined ||
    listOf(entry.module).some(isGlob) ||
    isInReach(compiler, entry, site.getSourceFile()) ||
    isMeantForModule(analysis, entry, site)
  );
}

/** A library can come through another package or a global. Then it declares the property, or the call that takes it. */
function isMeantForModule(analysis: Analysis, entry: SinkEntry<string>, site: Property): boolean {
  const { compiler } = analysis;
  const expected = compiler.contextualTypeOf(site.parent);
  const properties = (expected ? presentMembers(compiler, expected) : []).flatMap(
    (type) => compiler.propertyOf(type, textOfName(compiler, site.name) ?? "") ?? [],
  );
  const call = findAncestor(site, (node) => compiler.is(node, "CallExpression"));
  const fileNames = [
    ...properties.flatMap((property) => compiler.fileNameOf(property) ?? []),
    ...(call ? declarationsBehind(compiler, call.expression) : []).map((node) => node.getSourceFile().fileName),
  ];
  return fileNames.some((fileName) => isInModule(analysis, entry, fileName));
}

/** Whether an entry takes the argument, or the parameter, at a position. */
export function takesArgument({ argument = 0, firstArgument = 0 }: Listed<SinkEntry<string>>, index: number): boolean {
  return typeof argument === "string" ? index >= firstArgument : listOf(argument).includes(index);
}

function argumentsFor(flow: Flow, sink: Sink, invocation: Invocation): SinkCandidate[] {
  const { compiler } = flow;
  const { argument = 0, firstArgument = 0, when } = sink.entry;
  const count = invocation.arguments === "supplied" ? 1 : invocation.arguments.length;
  const all = Array.from({ length: count }, (_, index) => index);
  const isTag = compiler.is(invocation.node, "TaggedTemplateExpression");
  // What `sql.raw(text)` marks inside a template becomes a part of that template's statement.
  const isFragment = compiler.is(invocation.node.parent, "TemplateSpan");
  const given = writtenArguments(invocation);
  const hasSpread = given.some((node) => compiler.is(node, "SpreadElement"));
  const indexes =
    argument === "all" || when === "location-header" || (isTag && when === "shell-option")
      ? all.filter((index) => index >= firstArgument || compiler.is(given[index], "SpreadElement"))
      : argument === "last"
        ? all.slice(-1)
        : listOf(argument).filter((index) => index < count || hasSpread);
  return indexes.map((index) => ({
    sink,
    site: invocation.node,
    invocation,
    index,
    at: argumentNode(compiler, invocation, index),
    value: () => {
      const value = (argument === "all" ? writtenValue : argumentValue)(flow, invocation, index);
      return isFragment ? mapPieces(value, (piece) => spliced(piece, invocation.node)) : value;
    },
  }));
}

/** The argument itself, or the properties that hold the text when it is an object such as `{ text, values }`. */
function textOf({ analysis, compiler }: Flow, { entry }: Sink, at: Node, value: Value): Value {
  if (entry.property === undefined) return value;
  const members = presentMembers(compiler, compiler.typeOf(at));
  const isUntyped = members.some((member) => isUntypedOrUnknown(compiler, member));
  const objects = members.filter((member) => primitiveOf(compiler, member) === undefined);
  if (objects.length === 0) return value;
  const properties = listOf(entry.property).map((name) => {
    if (name === INSTANCE) return read(value, RESULT);
    const [type, other] = objects.map((object) => propertyTypeOf(compiler, object, name));
    const claimed = type && !other ? safetyOfType(analysis, type).all : 0;
    return mapPieces(read(value, name), (piece) => ({ ...piece, claimed: piece.claimed | claimed }));
  });
  return joinAll(isUntyped || objects.length < members.length ? [value, ...properties] : properties);
}
