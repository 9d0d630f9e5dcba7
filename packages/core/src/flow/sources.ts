import type { Expression, FunctionNode, Node, NodeOf } from "../compiler/nodes.ts";
import { accessedName, calleeOf, findAncestor, isFunction, outermostWrapper, textOfName } from "../compiler/tree.ts";
import { listOf, type SourceEntry } from "../config/catalogue-format.ts";
import { sourceIndex } from "./catalogue/index.ts";
import { literalTextOf, optionOf, writtenAs } from "./constants.ts";
import type { Flow } from "./flow.ts";
import { parametersOf } from "./invocations.ts";
import { entriesFor, isMemberOf } from "./match.ts";
import { isInModule } from "./modules.ts";
import { callableNamesOf } from "./names.ts";
import { originOf } from "./origins.ts";
import { pieceAt } from "./piece.ts";
import { OWN_URL } from "./safety.ts";
import { decoratorsOf } from "./untyped-receivers.ts";
import { HARMLESS, holding, update, type Value } from "./value.ts";
import { parameterValue } from "./variables.ts";

/** The untrusted text that a node reads from outside the program. */
export function untrustedAt(flow: Flow, node: Expression | NodeOf<"Parameter" | "BindingElement">): Value | undefined {
  const { compiler } = flow;
  const { is } = compiler;
  if (is(node, "Parameter")) return untrustedParameter(flow, node);
  let entry: SourceEntry | undefined;
  if (is(node, "BindingElement")) {
    const holder = node.parent.parent;
    const whole = (is(holder, "VariableDeclaration") && holder.initializer) || node.parent;
    entry = node.dotDotDotToken
      ? undefined
      : memberEntry(flow, whole, textOfName(compiler, node.propertyName ?? node.name));
  } else if (is(node, "CallExpression", "NewExpression", "TaggedTemplateExpression")) {
    entry = entryFor(flow, calleeOf(compiler, node), "call");
  } else if (accessedName(compiler, node) === "location" && isTakenAsText(flow, node)) {
    entry = memberEntry(flow, node, "href") ?? entryFor(flow, node, "read");
  } else if (isConsumed(flow, node)) {
    entry = memberEntry(flow, node, "[Symbol.asyncIterator]") ?? entryFor(flow, node, "read");
  } else if (is(node, "ElementAccessExpression") && accessedName(compiler, node) === undefined) {
    // Middleware picks the part of a request by a key, as in `req[source]`.
    const isRequest = /^req(?:uest)?$/.test(accessedName(compiler, node.expression) ?? "");
    const key = literalTextOf(compiler, node.argumentExpression) ?? (isRequest ? "query" : undefined);
    entry = memberEntry(flow, node.expression, key);
  } else if (sourceIndex(flow.analysis).has(accessedName(compiler, node) ?? "")) {
    entry = entryFor(flow, node, "read");
  }
  return entry && untrusted(entry, node, entry.validated || hasRouteSchema(flow, node));
}

export function untrustedIn(flow: Flow, object: Expression, key: string): Value | undefined {
  const isNamed = flow.compiler.is(object, "Identifier", "PropertyAccessExpression");
  const entry = isNamed ? memberEntry(flow, object, key) : undefined;
  return entry && untrusted(entry, object, entry.validated || hasRouteSchema(flow, object));
}

function isTakenAsText({ compiler }: Flow, node: Expression): boolean {
  const { parent } = outermostWrapper(compiler, node);
  if (compiler.is(parent, "BinaryExpression")) return compiler.operatorOf(parent) === "+";
  if (!compiler.is(parent, "CallExpression", "NewExpression")) return compiler.is(parent, "TemplateSpan");
  return /^(?:String|URL|decodeURI|decodeURIComponent|unescape)$/.test(accessedName(compiler, parent.expression) ?? "");
}

/** Whether a stream is read to its end there. */
function isConsumed({ compiler }: Flow, { parent }: Expression): boolean {
  if (compiler.is(parent, "ForOfStatement")) return parent.awaitModifier !== undefined;
  const reader = compiler.is(parent, "CallExpression") ? originOf(compiler, parent.expression) : undefined;
  return reader?.module === "node:stream/consumers" || reader?.module === "raw-body";
}

function untrusted({ from = "outside the program", ownUrl }: SourceEntry, at: Node, isValidated = false): Value {
  return holding(pieceAt("untrusted", at, { from, isDoubted: !isValidated, safe: ownUrl ? OWN_URL : 0 }));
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

/** Fastify checks a request against its route's `schema` before the handler sees it. */
function hasRouteSchema({ compiler }: Flow, node: Node): boolean {
  const { is } = compiler;
  const isForRequest = (schema: Expression): boolean => {
    const written = writtenAs(compiler, schema);
    if (!is(written, "ObjectLiteralExpression") || !optionOf(compiler, written, "response")) return true;
    return ["body", "querystring", "query", "params", "headers"].some((part) => optionOf(compiler, written, part));
  };
  const hasSchema = (call: Node): boolean =>
    is(call, "CallExpression") &&
    call.arguments.flatMap((options) => optionOf(compiler, options, "schema") ?? []).some(isForRequest);
  return findAncestor(node, hasSchema) !== undefined;
}

function untrustedParameter(flow: Flow, parameter: NodeOf<"Parameter">): Value | undefined {
  const { analysis, compiler } = flow;
  const fn = parameter.parent;
  if (!isFunction(compiler, fn)) return undefined;
  for (const call of decoratorsOf(compiler, parameter)) {
    const entry = entryFor(flow, call.expression, "decorator");
    if (entry) return decorated(flow, entry, parameter, call);
  }
  const call = compiler.is(fn, "ArrowFunction", "FunctionExpression")
    ? outermostWrapper(compiler, fn).parent
    : undefined;
  const callback =
    compiler.is(call, "CallExpression") && literalTextOf(compiler, call.arguments[0]) !== "error"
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
  const value = untrusted(entry, parameter.name, entry.validated);
  if (entry.property === undefined) return value;
  const whole = parameterValue(fn, parametersOf(compiler, fn).indexOf(parameter), parameter.name);
  return listOf(entry.property).reduce((object, key) => update(object, [key], () => value), whole);
}

/** A pipe, or a class with validation decorators, holds the value to its type. A string that passes is still untrusted. */
function decorated(
  flow: Flow,
  entry: SourceEntry,
  parameter: NodeOf<"Parameter">,
  decorator: NodeOf<"CallExpression">,
): Value {
  const { compiler } = flow;
  const { is } = compiler;
  const pipes = decorator.arguments
    .filter((argument) => !is(argument, "StringLiteral"))
    .map((pipe) => accessedName(compiler, is(pipe, "NewExpression", "CallExpression") ? pipe.expression : pipe));
  if (pipes.some((pipe) => /^Parse(?:Int|Float|Bool|UUID|Enum|Date)Pipe$/.test(pipe ?? ""))) return HARMLESS;
  const symbol = compiler.symbolOfType(compiler.typeOf(parameter));
  const isOurs = symbol && compiler.originOf(compiler.fileNameOf(symbol) ?? "") === "project";
  const isValidatedClass = (isOurs ? compiler.declarationsOf(symbol) : []).some(
    (node) =>
      is(node, "ClassDeclaration") &&
      node.members.some((member) =>
        decoratorsOf(compiler, member).some(({ expression }) =>
          /^(?:Is|Min|Max|Matches)/.test(accessedName(compiler, expression) ?? ""),
        ),
      ),
  );
  return untrusted(
    entry,
    parameter.name,
    entry.validated || isValidatedClass || pipes.some((pipe) => pipe !== "DefaultValuePipe"),
  );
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
