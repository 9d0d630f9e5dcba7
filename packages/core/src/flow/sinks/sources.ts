import type { Analysis } from "../../analysis.ts";
import { callableNamesOf } from "../../calls/callable-names.ts";
import { writtenAs } from "../../code/aliases.ts";
import { parametersOf } from "../../code/variables.ts";
import { listOf, type SourceEntry } from "../../config/catalogue-format.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { constantTextOf } from "../../evaluate/constants.ts";
import { bindingOf, referencesTo } from "../../syntax/scope.ts";
import { accessedName, calleeOf, isFunction, outermostWrapper, receiverOf, textOfName } from "../../syntax/tree.ts";
import type { Flow } from "../domain/flow.ts";
import { pieceAt } from "../domain/piece.ts";
import { OWN_URL } from "../domain/safety.ts";
import { holding, update, type Value } from "../domain/value.ts";
import { valueOf } from "../transfer/expressions.ts";
import { parameterValue } from "../transfer/variables.ts";
import { callIndex, configuredCallIndex, sourceIndex } from "./catalogue-index.ts";
import { entriesFor, isMemberOf } from "./match.ts";
import { isInModule } from "./modules.ts";
import { decoratorsOf } from "./untyped-receivers.ts";
import { afterValidation, hasRouteSchema } from "./validated.ts";

/** The untrusted text that a node reads from outside the program. */
export function untrustedAt(flow: Flow, node: Expression | NodeOf<"Parameter" | "BindingElement">): Value | undefined {
  if (flow.compiler.is(node, "Parameter")) return untrustedParameter(flow, node);
  const entry = entryAt(flow.analysis, node);
  return entry && untrusted(flow, entry, node);
}

/** Whether an expression is a source that is an object whatever its type, as `req.body` is. */
export function isObjectSource(flow: Flow, expression: Expression): boolean {
  const { compiler } = flow;
  const written = writtenAs(compiler, expression);
  const binding = compiler.is(written, "Identifier") ? bindingOf(compiler, written) : undefined;
  const element = compiler.is(binding, "BindingElement") ? binding : undefined;
  if (!entryAt(flow.analysis, element ?? written)?.isObject) return false;
  // Whoever sends `req.body` chooses what `req.body.body` is.
  const whole = element ? element.parent.parent.initializer : receiverOf(compiler, written);
  return !whole || [...valueOf(flow, whole).pieces.values()].every(({ origin }) => origin !== "untrusted");
}

/** The source that an expression, or a part of a pattern, reads. */
export function entryAt(analysis: Analysis, node: Expression | NodeOf<"BindingElement">): SourceEntry | undefined {
  const { compiler } = analysis;
  const { is } = compiler;
  if (is(node, "BindingElement")) {
    if (node.dotDotDotToken) return undefined;
    const holder = node.parent.parent;
    const whole = (is(holder, "VariableDeclaration") && holder.initializer) || node.parent;
    return memberEntry(analysis, whole, textOfName(compiler, node.propertyName ?? node.name));
  }
  if (is(node, "CallExpression", "NewExpression", "TaggedTemplateExpression"))
    return entryFor(analysis, calleeOf(compiler, node), "call");
  const name = accessedName(compiler, node);
  if (name === "location" && isTakenAsText(analysis, node))
    return memberEntry(analysis, node, "href") ?? entryFor(analysis, node, "read");
  if (isConsumed(analysis, node))
    return memberEntry(analysis, node, "[Symbol.asyncIterator]") ?? entryFor(analysis, node, "read");
  if (is(node, "ElementAccessExpression") && name === undefined) {
    // Middleware picks the part of a request by a key, as in `req[source]`.
    const holder = accessedName(compiler, node.expression);
    const isRequest = holder === "req" || holder === "request";
    const key = constantTextOf(compiler, node.argumentExpression) ?? (isRequest ? "query" : undefined);
    return memberEntry(analysis, node.expression, key);
  }
  return sourceIndex(analysis).has(name ?? "") ? entryFor(analysis, node, "read") : undefined;
}

export function untrustedIn(flow: Flow, object: Expression, key: string): Value | undefined {
  const isNamed = flow.compiler.is(object, "Identifier", "PropertyAccessExpression");
  const entry = isNamed ? memberEntry(flow.analysis, object, key) : undefined;
  return entry && untrusted(flow, entry, object);
}

const TAKE_TEXT = new Set(["String", "URL", "decodeURI", "decodeURIComponent", "unescape"]);

function isTakenAsText({ compiler }: Analysis, node: Expression): boolean {
  const { parent } = outermostWrapper(compiler, node);
  if (compiler.is(parent, "BinaryExpression")) return compiler.operatorOf(parent) === "+";
  if (!compiler.is(parent, "CallExpression", "NewExpression")) return compiler.is(parent, "TemplateSpan");
  return TAKE_TEXT.has(accessedName(compiler, parent.expression) ?? "");
}

/** Whether a stream is read to its end there. */
function isConsumed(analysis: Analysis, node: Expression): boolean {
  const { compiler } = analysis;
  const { parent } = node;
  if (compiler.is(parent, "ForOfStatement")) return parent.awaitModifier !== undefined;
  if (!compiler.is(parent, "CallExpression") || parent.arguments[0] !== node) return false;
  // Every first argument comes here, so only a listed name is worth a question to the checker.
  return [configuredCallIndex(analysis), callIndex].some(
    (index) => entriesFor(analysis, index, parent.expression, ({ as }) => as === "contents").length > 0,
  );
}

function untrusted({ analysis }: Flow, entry: SourceEntry, at: Node): Value {
  const { from = "outside the program", ownUrl, validated } = entry;
  const isValidated = validated || hasRouteSchema(analysis, entry, at);
  return holding(pieceAt("untrusted", at, { from, isUnverified: !isValidated, safe: ownUrl ? OWN_URL : 0 }));
}

function entryFor(analysis: Analysis, expression: Expression, wanted: SourceEntry["use"]): SourceEntry | undefined {
  return entriesFor(analysis, sourceIndex(analysis), expression, ({ use = "read" }) => use === wanted)[0];
}

export function memberEntry(analysis: Analysis, receiver: Node, name = ""): SourceEntry | undefined {
  return sourceIndex(analysis)
    .get(name)
    ?.find(
      (entry) =>
        (entry.use ?? "read") === "read" &&
        (entry.on ?? entry.declaration) &&
        isMemberOf(analysis, entry, receiver, name),
    );
}

function untrustedParameter(flow: Flow, parameter: NodeOf<"Parameter">): Value | undefined {
  const { analysis, compiler } = flow;
  const fn = parameter.parent;
  const source = parameterSourceOf(analysis, parameter);
  if (!source || !isFunction(compiler, fn)) return undefined;
  const { entry, decorator } = source;
  const value = untrusted(flow, entry, parameter.name);
  if (decorator) return afterValidation(flow, entry, parameter, decorator, value);
  if (entry.property === undefined) return value;
  const whole = parameterValue(fn, parametersOf(compiler, fn).indexOf(parameter), parameter.name);
  return listOf(entry.property).reduce((object, key) => update(object, [key], () => value), whole);
}

export interface ParameterSource {
  readonly entry: SourceEntry;
  readonly decorator?: NodeOf<"CallExpression">;
}

/** The source that fills a parameter. */
export function parameterSourceOf(analysis: Analysis, parameter: NodeOf<"Parameter">): ParameterSource | undefined {
  const { compiler } = analysis;
  const fn = parameter.parent;
  if (!isFunction(compiler, fn)) return undefined;
  for (const decorator of decoratorsOf(compiler, parameter)) {
    const entry = entryFor(analysis, decorator.expression, "decorator");
    if (entry) return { entry, decorator };
  }
  const entry =
    callbackEntry(analysis, fn) ??
    directivesOver(analysis, fn)
      .flatMap((text) => sourceIndex(analysis).get(text) ?? [])
      .find(({ use }) => use === "directive") ??
    callableNamesOf(compiler, fn)
      .flatMap((name) => sourceIndex(analysis).get(name) ?? [])
      .find((listed) => listed.use === "parameter" && isInModule(analysis, listed, fn.getSourceFile().fileName));
  return entry && { entry };
}

function callbackEntry(analysis: Analysis, fn: FunctionNode): SourceEntry | undefined {
  const { compiler } = analysis;
  if (!compiler.is(fn, "ArrowFunction", "FunctionExpression")) return undefined;
  const call = outermostWrapper(compiler, fn).parent;
  if (!compiler.is(call, "CallExpression")) return undefined;
  const entry = entryFor(analysis, call.expression, "callback");
  return entry && constantTextOf(compiler, call.arguments[0]) !== "error" ? entry : undefined;
}

/** A function's own directives, and its file's when it is exported. */
function directivesOver({ compiler }: Analysis, fn: FunctionNode): string[] {
  const { is } = compiler;
  const directiveIn = ([first]: readonly Node[]): string[] =>
    is(first, "ExpressionStatement") && is(first.expression, "StringLiteral") ? [first.expression.text] : [];
  const isExported = (): boolean => {
    const holder = is(fn, "ArrowFunction", "FunctionExpression") ? outermostWrapper(compiler, fn).parent : fn;
    return (
      is(holder, "ExportAssignment") ||
      compiler.hasModifier(holder, "export") ||
      referencesTo(compiler, holder).some(({ parent }) => is(parent, "ExportSpecifier", "ExportAssignment"))
    );
  };
  return [
    ...directiveIn(is(fn.body, "Block") ? fn.body.statements : []),
    ...directiveIn(fn.getSourceFile().statements).filter(isExported),
  ];
}
