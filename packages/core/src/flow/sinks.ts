import type { Expression, Node, NodeOf } from "../compiler/nodes.ts";
import { enclosingFunction, isAssignment, isFunction, returnedExpressions, textOfName } from "../compiler/tree.ts";
import { presentMembers, primitiveOf, propertyTypeOf } from "../compiler/types.ts";
import { listOf, type SinkEntry, type SinkLevel } from "../config/catalogue-format.ts";
import { libraryBaseOf } from "./callees.ts";
import { conditioned, type Opening } from "./conditions.ts";
import { valueOf } from "./expressions.ts";
import type { Flow } from "./flow.ts";
import { argumentNode, argumentValue, writtenArguments, writtenValue, type Invocation } from "./invocations.ts";
import { entriesFor, isMemberOf } from "./match.ts";
import { INSTANCE } from "./origins.ts";
import { safetyOfType } from "./safety.ts";
import { attributeSetBy, invocationAt, usesModule } from "./sites.ts";
import { joinAll, mapPieces, read, RESULT, spliced, type Value } from "./value.ts";

/** One place where text is run, rendered, opened or sent. */
export interface Sink {
  readonly entry: SinkEntry<string>;
  /** The function or property, as it is written there. */
  readonly at: Node;
  readonly level: SinkLevel;
  /** With no content type, text is HTML if it `may` start with a tag, or for some sinks only if it `must`. */
  readonly markup?: "may" | "must";
  /** An object is sent as JSON or inserted as a node there, and is no text. */
  readonly takesOnlyStrings?: boolean;
}

/** What a sink is given. */
export interface Inlet {
  readonly sink: Sink;
  readonly at: Node;
  readonly value: Value;
}

const LEVELS: Readonly<Record<string, SinkLevel>> = { sql: "spliced", shell: "spliced", html: "raw", code: "raw" };

/** The catalogue's sinks at a call, an assignment, a property or a callback. */
export function inletsAt(flow: Flow, site: Node): Inlet[] {
  return openingsAt(flow, site)
    .flatMap((opening) => conditioned(flow, opening) ?? [])
    .map(({ sink, at, value }) => ({ sink, at, value: textOf(flow, sink, at, value()) }));
}

function openingsAt(flow: Flow, site: Node): Opening[] {
  const { analysis, compiler } = flow;
  const index = flow.subject.sinks(analysis);
  const opening = (entry: SinkEntry<string>, named: Node, at: Expression): Opening => ({
    sink: sinkOf(entry, named),
    site,
    at,
    value: () => valueOf(flow, at),
  });

  if (isAssignment(compiler, site)) {
    const entries = entriesFor(analysis, index, site.left, ({ use }) => use === "assignment");
    return entries.map((entry) => opening(entry, site.left, site.right));
  }
  if (compiler.is(site, "PropertyAssignment", "ShorthandPropertyAssignment", "JsxAttribute")) {
    const entries =
      index.get(textOfName(compiler, site.name) ?? "")?.filter((entry) => isPropertyOf(flow, entry, site)) ?? [];
    const written = compiler.is(site, "ShorthandPropertyAssignment") ? site.name : site.initializer;
    const held = compiler.is(written, "JsxExpression") ? written.expression : written;
    return held ? entries.map((entry) => opening(entry, site.name, held)) : [];
  }
  const invocation = invocationAt(compiler, site);
  const attribute = attributeSetBy(compiler, site);
  if (attribute) {
    const { element, name, value } = attribute;
    const entries = index.get(name)?.filter((entry) => entry.use === "assignment" && entry.on !== undefined) ?? [];
    const matches = entries.filter((entry) => isMemberOf(analysis, entry, element, name));
    if (matches.length > 0) return matches.map((entry) => opening(entry, invocation.callee, value));
  }
  const callee = libraryBaseOf(compiler, invocation) ?? tagMakerOf(flow, invocation) ?? invocation.callee;
  const entries = entriesFor(analysis, index, callee, ({ use = "call" }) => use === "call" || use === "return");
  return entries.flatMap((entry) => {
    if (entry.use !== "return") return argumentsFor(flow, sinkOf(entry, invocation.callee), invocation);
    const fn = compiler.is(site.parent, "Decorator") ? site.parent.parent : enclosingFunction(compiler, site);
    return isFunction(compiler, fn)
      ? returnedExpressions(compiler, fn).map((at) => ({ ...opening(entry, callee, at), site: at }))
      : [];
  });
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

function isPropertyOf(
  { compiler }: Flow,
  entry: SinkEntry<string>,
  site: NodeOf<"PropertyAssignment" | "ShorthandPropertyAssignment" | "JsxAttribute">,
): boolean {
  if (entry.use !== "property") return false;
  if (entry.on === undefined) return usesModule(compiler, entry);
  const tag = compiler.is(site, "JsxAttribute") ? site.parent.parent.tagName : undefined;
  return compiler.is(tag, "Identifier") && listOf(entry.on).includes(tag.text);
}

function argumentsFor(flow: Flow, sink: Sink, invocation: Invocation): Opening[] {
  const { compiler } = flow;
  const { argument = 0, when } = sink.entry;
  const count = invocation.arguments === "supplied" ? 1 : invocation.arguments.length;
  const all = Array.from({ length: count }, (_, index) => index);
  const isTag = compiler.is(invocation.node, "TaggedTemplateExpression");
  // What `sql.raw(text)` marks inside a template becomes a part of that template's statement.
  const isFragment = compiler.is(invocation.node.parent, "TemplateSpan");
  const hasSpread = writtenArguments(invocation).some((given) => compiler.is(given, "SpreadElement"));
  const indexes =
    argument === "all" || when === "location-header" || (isTag && when === "shell-option")
      ? all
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
  const isUntyped = members.some((member) => ["any", "error", "unknown"].includes(compiler.kindOfType(member)));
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
