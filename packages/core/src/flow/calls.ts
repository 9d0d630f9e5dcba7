import type { CallNode, Expression, FunctionNode } from "../compiler/nodes.ts";
import { accessedName, contains, receiverOf, returnedExpressions, someNode, walkBody } from "../compiler/tree.ts";
import { nameOfType, presentMembers, primitiveOf } from "../compiler/types.ts";
import { listOf, type SanitizerEntry } from "../config/catalogue-format.ts";
import { SINK_KINDS } from "../config/sink-kinds.ts";
import { resultOfBuiltin } from "./builtins.ts";
import { functionsBehind } from "./callees.ts";
import { conversionIndex, sanitizerIndex } from "./catalogue/index.ts";
import { STORES } from "./catalogue/stores.ts";
import { instanceMadeBy } from "./classes.ts";
import { literalTextOf, writtenAs } from "./constants.ts";
import { valueOf, valueOfTemplate } from "./expressions.ts";
import { ask, type Flow } from "./flow.ts";
import {
  allArguments,
  applied,
  argumentValue,
  invocationOf,
  writtenArguments,
  type Invocation,
} from "./invocations.ts";
import { entriesFor, isInModule, namesModule } from "./match.ts";
import { declarationsOfReference, INSTANCE, isExport, originBehind, originOf } from "./origins.ts";
import { losing, withStep, type Piece, type Safety } from "./piece.ts";
import { ENCODED, isAlwaysSafe, OWN_URL, safeByName, safeFor, safeInQuotes, safetyOfType } from "./safety.ts";
import { kindsNamedBy } from "./sanitizers.ts";
import { EMPTY_TEXT, UNKNOWN_TEXT } from "./text.ts";
import {
  arrayOf,
  flatten,
  HARMLESS,
  hasPieces,
  join,
  joinAll,
  mapPieces,
  NOTHING,
  read,
  replacePieces,
  RESULT,
  type Value,
} from "./value.ts";

export function resultOfCall(flow: Flow, call: CallNode): Value {
  return resultOfInvocation(flow, invocationOf(flow.compiler, call));
}

export function resultOfInvocation(flow: Flow, invocation: Invocation): Value {
  const { analysis, compiler } = flow;
  const { callee } = invocation;
  if (entriesFor(analysis, conversionIndex, callee).length > 0) return HARMLESS;
  const sanitized = resultOfSanitizer(flow, invocation);
  if (sanitized) return sanitized;
  const functions = functionsBehind(compiler, callee);
  const builtin = functions.length > 0 ? undefined : resultOfBuiltin(flow, invocation);
  // What the platform does is known, whatever its name says: `encodeURI` makes no URL safe.
  if (builtin) return builtin;
  const result =
    functions.length > 0
      ? joinAll(functions.map((fn) => resultOfFunction(flow, fn, invocation)))
      : resultOfUnknown(flow, invocation);
  const named = kindsNamedBy(accessedName(compiler, callee) ?? "");
  return named.length > 0 ? madeSafe(result, safeByName(named)) : result;
}

/** What a function returns, in terms of its own parameters: the part of its summary that leads to its result. */
export function resultOf(flow: Flow, fn: FunctionNode): Value {
  const { compiler } = flow;
  if (compiler.is(fn, "Constructor")) return instanceMadeBy(flow, fn);
  const returned = (expression: Expression): Value =>
    mapPieces(valueOf(flow, expression), (piece) => withStep(piece, expression, "returned"));
  if (!fn.asteriskToken) return joinAll(returnedExpressions(compiler, fn).map(returned));
  let yielded = NOTHING;
  walkBody(compiler, fn, (node) => {
    if (!compiler.is(node, "YieldExpression") || !node.expression) return;
    yielded = join(yielded, node.asteriskToken ? read(returned(node.expression), "*") : returned(node.expression));
  });
  return arrayOf(yielded);
}

function resultOfFunction(flow: Flow, fn: FunctionNode, invocation: Invocation): Value {
  const { analysis, compiler } = flow;
  const own = applied(flow, ask(flow, resultOf, fn), fn, invocation);
  const isClosure = compiler.is(fn, "ArrowFunction", "FunctionExpression") && !receiverOf(compiler, invocation.callee);
  const result = isClosure
    ? replacePieces(own, (piece) => (isCaptured(piece, fn, invocation) ? capturedBy(flow, invocation) : undefined))
    : own;
  if (!hasPieces(result) || !flow.subject.isTenacious || !fn.type) return result;
  // A function that tests its input and then declares a number or a literal union is a parser, and not a mere claim.
  const decides = (): boolean =>
    someNode(fn, (node) => compiler.is(node, "IfStatement", "ConditionalExpression", "SwitchStatement"));
  return isAlwaysSafe(safetyOfType(analysis, compiler.typeOf(fn.type)).all) && decides() ? HARMLESS : result;
}

/** Whether a piece is a parameter of the factory that made a closure, which is called outside that factory. */
function isCaptured({ slot }: Piece, fn: FunctionNode, { node }: Invocation): boolean {
  return slot !== undefined && slot.owner !== fn && contains(slot.owner, fn) && !contains(slot.owner, node);
}

/** What a closure returns of the arguments that its factory was given. */
function capturedBy(flow: Flow, { callee }: Invocation): Value {
  const returned = read(valueOf(flow, callee), RESULT);
  return mapPieces(flatten(returned), (piece) =>
    piece.slot && !contains(piece.slot.owner, callee) ? undefined : piece,
  );
}

function resultOfSanitizer(flow: Flow, invocation: Invocation): Value | undefined {
  const entries = entriesFor(flow.analysis, sanitizerIndex(flow.analysis), invocation.callee);
  const [first] = entries;
  if (!first || rendersUnescaped(flow, invocation, first)) return undefined;
  const kinds = entries.flatMap(({ kind }) => listOf(kind));
  const name = accessedName(flow.compiler, invocation.callee);
  // It leaves no `"` or `<`, so its result can stand in an attribute such as `href`.
  const safety = name === "encodeURIComponent" ? ENCODED | safeInQuotes(["html"]) : safeFor(kinds);
  const template = first.template === undefined ? NOTHING : argumentValue(flow, invocation, first.template);
  const escaped = name === "stringify" ? resultOfBuiltin(flow, invocation) : undefined;
  return join(template, madeSafe(escaped ?? textFrom(allArguments(flow, invocation)), safety));
}

/** How Handlebars, Mustache, EJS, Pug and Nunjucks say that a value is not to be escaped. */
const UNESCAPED = /\{\{[{&]|<%-|!\{|\w!= |\|\s*safe\b/;

function rendersUnescaped({ compiler }: Flow, invocation: Invocation, { name, template }: SanitizerEntry): boolean {
  const maker = name === INSTANCE ? writtenAs(compiler, invocation.callee) : undefined;
  const text = compiler.is(maker, "CallExpression") ? maker.arguments[0] : writtenArguments(invocation)[template ?? -1];
  return UNESCAPED.test(literalTextOf(compiler, text) ?? "");
}

export function madeSafe(value: Value, safety: Safety): Value {
  if (isAlwaysSafe(safety)) return HARMLESS;
  return mapPieces(value, (piece) => ({ ...piece, safe: piece.safe | safety }));
}

/** New text that is made from a value in a way that we do not model. */
export function textFrom(value: Value): Value {
  return { ...flatten(value), text: UNKNOWN_TEXT };
}

function resultOfUnknown(flow: Flow, invocation: Invocation): Value {
  const { compiler, subject } = flow;
  const { node, callee } = invocation;
  if (compiler.is(node, "TaggedTemplateExpression")) {
    const type = compiler.typeOf(node);
    const isText = ["any", "error"].includes(compiler.kindOfType(type))
      ? !/^(?:sql|html)$/i.test(accessedName(compiler, callee) ?? "")
      : primitiveOf(compiler, type) === "string";
    // A tag that makes no string keeps its values apart from its text, as `sql` does.
    if (!isText || !compiler.is(node.template, "TemplateExpression"))
      return isText ? HARMLESS : madeSafe(subject.unknown(node), safeFor(SINK_KINDS.filter((kind) => kind !== "code")));
    return valueOfTemplate(flow, node.template);
  }
  const isCopy = accessedName(compiler, callee) === "clone" && writtenArguments(invocation).length === 0;
  if (isCopy && receiverOf(compiler, callee)) return argumentValue(flow, invocation, -1);
  const origin = originOf(compiler, callee);
  const isClosure = !receiverOf(compiler, callee) && !(origin && isExport(origin));
  const returned = isClosure ? read(valueOf(flow, callee), RESULT) : NOTHING;
  const result = joinAll([subject.unknown(node), returned, inputsOfUnknown(flow, invocation, "result")]);
  return SERVICE_URL.test(accessedName(compiler, callee) ?? "") ? madeSafe(result, safeByName(["url"])) : result;
}

/** A client library makes these on its service's host, and puts what it is given in the path or the query. */
const SERVICE_URL = /(?:auth|authorize|authorization|signed|endSession|avatar)Ur[il]$|^presign/i;

const KEYED = /^(?:get|has|query(?:Selector|SelectorAll)$|closest$|item$|namedItem$)/;
/** These build on an address. Any other function may take it apart, and return what its query holds. */
const LOCATES = /^(?:locate|urlJoin$|joinUrl$|joinURL$|normalizeUrl$)/;
const FINDS = /^find(?:One|By|First|Unique|Many|All|And)|^use(?:(?:Suspense)?(?:Infinite)?Query$|SWR)/;
const FETCHES = /^(?:find|get|load|fetch|read|query|list|search|select|lookup)(?![a-z])/;

/** What a call that we know nothing about may hand on of its inputs, in its result or to a callback. */
export function inputsOfUnknown(flow: Flow, invocation: Invocation, to: "result" | "callback"): Value {
  const { compiler } = flow;
  const { callee } = invocation;
  if (!flow.subject.isTenacious || isLookup(flow, invocation)) return NOTHING;
  const origin = originOf(compiler, callee);
  const isMethod =
    receiverOf(compiler, callee) !== undefined && !(origin && isExport(origin) && origin.module !== "global");
  const isKeyed = isMethod && KEYED.test(accessedName(compiler, callee) ?? "");
  const data = writtenArguments(invocation).filter(
    (argument) => to === "result" || !compiler.is(argument, "ArrowFunction", "FunctionExpression"),
  );
  const given =
    invocation.arguments === "supplied"
      ? [argumentValue(flow, invocation, 0)]
      : data.map((argument) => valueOf(flow, argument));
  const inputs = [isMethod ? argumentValue(flow, invocation, -1) : NOTHING, ...(isKeyed ? [] : given)];
  // The library's own types are believed from here on, and nobody knows where in its result the text ends up.
  const lost = LOCATES.test(accessedName(compiler, callee) ?? "") ? 0 : OWN_URL;
  const handedOn = (piece: Piece): Piece => ({
    ...losing(piece, lost),
    isDoubted: false,
    before: piece.isSpliced ? piece.before : EMPTY_TEXT,
  });
  return mapPieces(textFrom(joinAll(inputs.map(flatten))), handedOn);
}

/** Whether a call fetches something by its arguments, and so gives back other text than theirs. */
function isLookup({ analysis, compiler }: Flow, { node, callee }: Invocation): boolean {
  const stores = { module: STORES };
  const [declaration] = declarationsOfReference(compiler, callee);
  if (declaration && isInModule(analysis, stores, declaration.getSourceFile().fileName)) return true;
  const origin = declaration ? originOf(compiler, callee) : originBehind(compiler, callee);
  if (origin && (namesModule(stores, origin.module) || (/^node:https?$/.test(origin.module) && isExport(origin))))
    return true;
  if (!compiler.is(node, "CallExpression") || node.arguments.length === 0) return false;
  const name = accessedName(compiler, callee) ?? "";
  const results = presentMembers(compiler, compiler.typeOf(node)).map((type) => nameOfType(compiler, type) ?? "");
  // Prisma's client is generated into the project.
  if (FINDS.test(name) || results.some((result) => result.startsWith("Prisma"))) return true;
  const isAsync =
    compiler.is(node.parent, "AwaitExpression") || results.some((result) => /Promise|Observable/.test(result));
  return isAsync && FETCHES.test(name);
}
