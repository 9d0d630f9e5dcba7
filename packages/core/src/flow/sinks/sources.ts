import { callableNamesOf } from "../../calls/callable-names.ts";
import { writtenAs } from "../../code/aliases.ts";
import { parametersOf } from "../../code/variables.ts";
import { listOf, type SourceEntry } from "../../config/catalogue-format.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { constantTextOf } from "../../evaluate/constants.ts";
import { bindingOf } from "../../syntax/scope.ts";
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
  const entry = entryAt(flow, node);
  return entry && untrusted(flow, entry, node);
}

/** Whether an expression is a source that is an object whatever its type, as `req.body` is. */
export function isObjectSource(flow: Flow, expression: Expression): boolean {
  const { compiler } = flow;
  const written = writtenAs(compiler, expression);
  const binding = compiler.is(written, "Identifier") ? bindingOf(compiler, written) : undefined;
  const element = compiler.is(binding, "BindingElement") ? binding : undefined;
  if (!entryAt(flow, element ?? written)?.isObject) return false;
  // Whoever sends `req.body` chooses what `req.body.body` is.
  const whole = element ? element.parent.parent.initializer : receiverOf(compiler, written);
  return !whole || [...valueOf(flow, whole).pieces.values()].every(({ origin }) => origin !== "untrusted");
}

function entryAt(flow: Flow, node: Expression | NodeOf<"BindingElement">): SourceEntry | undefined {
  const { compiler } = flow;
  const { is } = compiler;
  if (is(node, "BindingElement")) {
    if (node.dotDotDotToken) return undefined;
    const holder = node.parent.parent;
    const whole = (is(holder, "VariableDeclaration") && holder.initializer) || node.parent;
    return memberEntry(flow, whole, textOfName(compiler, node.propertyName ?? node.name));
  }
  if (is(node, "CallExpression", "NewExpression", "TaggedTemplateExpression"))
    return entryFor(flow, calleeOf(compiler, node), "call");
  const name = accessedName(compiler, node);
  if (name === "location" && isTakenAsText(flow, node))
    return memberEntry(flow, node, "href") ?? entryFor(flow, node, "read");
  if (isConsumed(flow, node)) return memberEntry(flow, node, "[Symbol.asyncIterator]") ?? entryFor(flow, node, "read");
  if (is(node, "ElementAccessExpression") && name === undefined) {
    // Middleware picks the part of a request by a key, as in `req[source]`.
    const holder = accessedName(compiler, node.expression);
    const isRequest = holder === "req" || holder === "request";
    const key = constantTextOf(compiler, node.argumentExpression) ?? (isRequest ? "query" : undefined);
    return memberEntry(flow, node.expression, key);
  }
  return sourceIndex(flow.analysis).has(name ?? "") ? entryFor(flow, node, "read") : undefined;
}

export function untrustedIn(flow: Flow, object: Expression, key: string): Value | undefined {
  const isNamed = flow.compiler.is(object, "Identifier", "PropertyAccessExpression");
  const entry = isNamed ? memberEntry(flow, object, key) : undefined;
  return entry && untrusted(flow, entry, object);
}

const TAKE_TEXT = new Set(["String", "URL", "decodeURI", "decodeURIComponent", "unescape"]);

function isTakenAsText({ compiler }: Flow, node: Expression): boolean {
  const { parent } = outermostWrapper(compiler, node);
  if (compiler.is(parent, "BinaryExpression")) return compiler.operatorOf(parent) === "+";
  if (!compiler.is(parent, "CallExpression", "NewExpression")) return compiler.is(parent, "TemplateSpan");
  return TAKE_TEXT.has(accessedName(compiler, parent.expression) ?? "");
}

/** Whether a stream is read to its end there. */
function isConsumed({ analysis, compiler }: Flow, node: Expression): boolean {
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

function entryFor({ analysis }: Flow, expression: Expression, wanted: SourceEntry["use"]): SourceEntry | undefined {
  return entriesFor(analysis, sourceIndex(analysis), expression, ({ use = "read" }) => use === wanted)[0];
}

function memberEntry({ analysis }: Flow, receiver: Node, name = ""): SourceEntry | undefined {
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
  if (!isFunction(compiler, fn)) return undefined;
  for (const call of decoratorsOf(compiler, parameter)) {
    const entry = entryFor(flow, call.expression, "decorator");
    if (entry) return afterValidation(flow, entry, parameter, call, untrusted(flow, entry, parameter.name));
  }
  const call = compiler.is(fn, "ArrowFunction", "FunctionExpression")
    ? outermostWrapper(compiler, fn).parent
    : undefined;
  const callback =
    compiler.is(call, "CallExpression") && constantTextOf(compiler, call.arguments[0]) !== "error"
      ? entryFor(flow, call.expression, "callback")
      : undefined;
  const directive = directivesOver(flow, fn)
    .flatMap((text) => sourceIndex(analysis).get(text) ?? [])
    .find(({ use }) => use === "directive");
  const entry =
    callback ??
    directive ??
    callableNamesOf(compiler, fn)
      .flatMap((name) => sourceIndex(analysis).get(name) ?? [])
      .find((listed) => listed.use === "parameter" && isInModule(analysis, listed, fn.getSourceFile().fileName));
  if (!entry) return undefined;
  const value = untrusted(flow, entry, parameter.name);
  if (entry.property === undefined) return value;
  const whole = parameterValue(fn, parametersOf(compiler, fn).indexOf(parameter), parameter.name);
  return listOf(entry.property).reduce((object, key) => update(object, [key], () => value), whole);
}

/** A function's own directives, and its file's when it is exported. */
function directivesOver({ compiler }: Flow, fn: FunctionNode): string[] {
  const { is } = compiler;
  const isExported = compiler.hasModifier(is(fn.parent, "VariableDeclaration") ? fn.parent : fn, "export");
  return [
    is(fn.body, "Block") ? fn.body.statements[0] : undefined,
    isExported ? fn.getSourceFile().statements[0] : undefined,
  ].flatMap((first) =>
    is(first, "ExpressionStatement") && is(first.expression, "StringLiteral") ? [first.expression.text] : [],
  );
}
