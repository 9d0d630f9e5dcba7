// The strings that an expression can give.
import { calleesOf } from "../../calls/callees.ts";
import { modelledVerbs } from "../../catalogue/schema-verbs.ts";
import { writtenAs } from "../../code/aliases.ts";
import { exitsOf } from "../../code/graph.ts";
import { parametersOf } from "../../code/variables.ts";
import { isDeadEnd } from "../../conditions/leaves.ts";
import { subjectOf } from "../../conditions/subjects.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, NodeOf } from "../../engine/nodes.ts";
import { isOrdinary } from "../../evaluate/interpreter/functions.ts";
import { isShared } from "../../evaluate/interpreter/stability.ts";
import { Fields, itemsOf } from "../../evaluate/values.ts";
import { packageOf } from "../../syntax/packages.ts";
import { bindingOf, referencesTo } from "../../syntax/scope.ts";
import { accessedName, isFunction, nameNodeOf, receiverOf, unwrap } from "../../syntax/tree.ts";
import { afterMethod, captured, partsOf } from "../../text/operations.ts";
import { Pattern } from "../../text/pattern.ts";
import { ANY_TEXT, concatenation, exactly, matching, repetition, union, type TextSet } from "../../text/text-set.ts";
import { textOfOneOf } from "./checks.ts";
import type { Inquiry } from "./inquiry.ts";
import { textBefore } from "./known.ts";
import { loopBuilding, textBuiltBy } from "./loops.ts";
import { isString, textOfReassembly, textOfReplace } from "./rewrites.ts";
import { schemaCallIn, textHandedTo, textOfOutput, THROWING_METHODS } from "./schemas.ts";
import { textAfterSteppingLoop } from "./steps.ts";

const RANDOM_UUID = /^[\da-f][\da-f-]*[\da-f]$/;
const DIGITS = /^\d+$/;
const DIGITS_OF_ANY_BASE = /^[\da-z]+$/;

type Call = NodeOf<"CallExpression">;
type Access = NodeOf<"PropertyAccessExpression" | "ElementAccessExpression">;

export function textOf(inquiry: Inquiry, expression: Expression): TextSet {
  const { compiler } = inquiry;
  const { is } = compiler;
  const of = (part: Expression): TextSet => textOf(inquiry, part);
  const node = unwrap(compiler, expression);
  return inquiry.inside(node, ANY_TEXT, () => {
    const given = inquiry.given.get(node);
    if (given) return given;
    const constant = inquiry.fixed(node);
    if (typeof constant === "string") return exactly(constant);
    if (is(node, "Identifier")) return textOfIdentifier(inquiry, node);
    if (is(node, "ConditionalExpression")) return union([of(node.whenTrue), of(node.whenFalse)]);
    if (is(node, "TemplateExpression")) {
      const spans = node.templateSpans.flatMap((span) => [of(span.expression), exactly(span.literal.text)]);
      return concatenation([exactly(node.head.text), ...spans]);
    }
    if (is(node, "BinaryExpression")) {
      const operator = compiler.operatorOf(node);
      if (operator === "+") return concatenation([of(node.left), of(node.right)]);
      return operator === "||" || operator === "??" ? union([of(node.left), of(node.right)]) : ANY_TEXT;
    }
    if (is(node, "PropertyAccessExpression", "ElementAccessExpression")) return textOfAccess(inquiry, node);
    return is(node, "CallExpression") ? textOfCall(inquiry, node) : ANY_TEXT;
  });
}

function textOfIdentifier(inquiry: Inquiry, name: NodeOf<"Identifier">): TextSet {
  const { compiler } = inquiry;
  const loop = loopBuilding(compiler, name);
  if (typeof loop?.initial === "string")
    return concatenation([exactly(loop.initial), textBuiltBy(inquiry, loop), exactly(loop.ending)]);
  return textAfterSteppingLoop(inquiry, name) ?? textOfSubject(inquiry, name);
}

function textOfSubject(inquiry: Inquiry, read: Expression): TextSet {
  const subject = subjectOf(inquiry.compiler, read);
  return subject ? textBefore(inquiry, subject, read) : ANY_TEXT;
}

function textOfAccess(inquiry: Inquiry, access: Access): TextSet {
  const { compiler } = inquiry;
  const holder = unwrap(compiler, access.expression);
  const made = writtenAs(compiler, holder);
  const key = compiler.is(access, "PropertyAccessExpression")
    ? access.name.text
    : inquiry.fixed(access.argumentExpression);
  const parsed = key === "data" ? schemaCallIn(inquiry, made, modelledVerbs("result")) : undefined;
  if (parsed) return textOfOutput(inquiry, parsed.schema);
  const group = textOfGroup(inquiry, made, key);
  if (group || compiler.is(access, "PropertyAccessExpression")) return group ?? textOfSubject(inquiry, access);
  if (inquiry.table(holder)) return textOfLookup(inquiry, holder, access.argumentExpression);
  return isString(compiler, holder) ? partsOf(textOf(inquiry, holder)) : textOfSubject(inquiry, access);
}

/** What `match[1]` or `match.groups.name` holds, given the expression that made the match or its groups. */
export function textOfGroup(inquiry: Inquiry, holder: Expression, key: unknown): TextSet | undefined {
  const { compiler } = inquiry;
  const named = accessedName(compiler, holder) === "groups" ? receiverOf(compiler, holder) : undefined;
  const match = named ? unwrap(compiler, named) : holder;
  const call = writtenAs(compiler, match);
  if (!compiler.is(call, "CallExpression")) return undefined;
  const method = accessedName(compiler, call.expression);
  const sides = [receiverOf(compiler, call.expression), call.arguments[0]];
  const [input, regex] = method === "match" ? sides : method === "exec" ? sides.reverse() : [];
  const pattern = inquiry.pattern(regex);
  if (!input || !pattern) return undefined;
  const group = named ? pattern.groups.findIndex(({ name }) => name === key) + 1 || undefined : key;
  if (typeof group !== "number" || group > pattern.groups.length) return undefined;
  return captured(textOf(inquiry, input), pattern, method === "match" && pattern.has("g") ? 0 : group);
}

/** One of the values of a constant table, or what a missing key turns into. */
function textOfLookup(inquiry: Inquiry, holder: Expression, key: Expression): TextSet {
  const table = inquiry.table(holder);
  const keys = table instanceof Fields ? textOf(inquiry, key) : undefined;
  if (Object.getOwnPropertyNames(Object.prototype).some((inherited) => keys?.mayHold(inherited))) return ANY_TEXT;
  const values = table instanceof Map ? table.values() : itemsOf(table);
  return values ? textOfOneOf([...values, "undefined"]) : ANY_TEXT;
}

function textOfCall(inquiry: Inquiry, call: Call): TextSet {
  const { compiler } = inquiry;
  const parsed = schemaCallIn(inquiry, call, THROWING_METHODS);
  if (parsed) return textOfOutput(inquiry, parsed.schema);
  const { functions, isComplete } = calleesOf(compiler, call.expression);
  if (functions.length > 0) {
    if (!isComplete || !functions.every((fn) => isOrdinary(compiler, fn))) return ANY_TEXT;
    if (call.arguments.some((argument) => compiler.is(argument, "SpreadElement")))
      return union(functions.map((fn) => textOfResult(inquiry, fn, [])));
    const args = call.arguments.map((argument) => textOf(inquiry, argument));
    return union(functions.map((fn) => textOfResult(inquiry.calling(fn, call), fn, args)));
  }
  if (isRandomUuid(compiler, call)) return matching(Pattern.of(RANDOM_UUID));
  const converted = convertedBy(compiler, call);
  if (converted) return textOf(inquiry, converted);
  const receiver = receiverOf(compiler, call.expression);
  return receiver ? textOfMethodCall(inquiry, call, receiver) : ANY_TEXT;
}

/** The `a` of `String(a)`. */
export function convertedBy(compiler: Compiler, expression: Expression): Expression | undefined {
  const call = unwrap(compiler, expression);
  if (!compiler.is(call, "CallExpression") || !compiler.is(call.expression, "Identifier")) return undefined;
  return call.expression.text === "String" && !bindingOf(compiler, call.expression) ? call.arguments[0] : undefined;
}

function textOfMethodCall(inquiry: Inquiry, call: Call, receiver: Expression): TextSet {
  const { compiler } = inquiry;
  const method = accessedName(compiler, call.expression) ?? "";
  const [first, second] = call.arguments;
  const own = (): TextSet => textOf(inquiry, receiver);
  switch (method) {
    case "replace":
    case "replaceAll":
      return textOfReplace(inquiry, call);
    case "join":
    case "reduce":
      return textOfReassembly(inquiry, call) ?? ANY_TEXT;
    case "get":
      return first && inquiry.table(receiver) instanceof Map ? textOfLookup(inquiry, receiver, first) : ANY_TEXT;
    case "charCodeAt":
    case "codePointAt":
      return matching(Pattern.of(DIGITS));
    case "toString":
      // With an argument it gives a number in another base, or decodes a buffer.
      if (!first) return own();
      return own() === matching(Pattern.of(DIGITS)) ? matching(Pattern.of(DIGITS_OF_ANY_BASE)) : ANY_TEXT;
    case "padStart":
    case "padEnd": {
      const padding = repetition(partsOf(second ? textOf(inquiry, second) : exactly(" ")));
      return concatenation(method === "padStart" ? [padding, own()] : [own(), padding]);
    }
    case "slice":
    case "substring":
    case "substr":
      return partsOf(own(), inquiry.fixed(first) === 0 ? "at the start" : "anywhere");
    default:
      return afterMethod(own(), method);
  }
}

/** What a function returns when its first arguments are in these sets. */
export function textOfResult(outer: Inquiry, fn: FunctionNode, args: readonly TextSet[]): TextSet {
  const { compiler } = outer;
  const exits = exitsOf(compiler, fn).filter(({ point }) => !isDeadEnd(compiler, point));
  const inquiry = outer.assuming(
    parametersOf(compiler, fn).map((parameter, index) => {
      const given = parameter.dotDotDotToken ? ANY_TEXT : (args[index] ?? ANY_TEXT);
      return [
        parameter,
        parameter.initializer && given !== ANY_TEXT ? union([given, textOf(outer, parameter.initializer)]) : given,
      ];
    }),
  );
  return inquiry.inside(fn, ANY_TEXT, () =>
    union(exits.map(({ result }) => (result ? textOf(inquiry, result) : exactly("undefined")))),
  );
}

function isRandomUuid(compiler: Compiler, { expression }: Call): boolean {
  if (accessedName(compiler, expression) !== "randomUUID") return false;
  const symbol = compiler.symbolOf(compiler.is(expression, "PropertyAccessExpression") ? expression.name : expression);
  const fileName = symbol && compiler.fileNameOf(symbol);
  return !!fileName && (compiler.originOf(fileName) === "library" || packageOf(fileName) === "node");
}

/** A parameter can be anything, unless its call is being read or every caller is in sight. */
export function textOfParameter(inquiry: Inquiry, parameter: NodeOf<"Parameter">): TextSet {
  const { compiler } = inquiry;
  const { is } = compiler;
  const given = inquiry.given.get(parameter);
  if (given || !inquiry.followsCallers) return given ?? ANY_TEXT;
  const fn = parameter.parent;
  if (!isFunction(compiler, fn) || parameter.initializer || parameter.dotDotDotToken) return ANY_TEXT;
  const index = parametersOf(compiler, fn).indexOf(parameter);
  if (is(fn.parent, "CallExpression")) return index === 0 && !fn.name ? textHandedTo(inquiry, fn) : ANY_TEXT;

  const declaration = nameNodeOf(compiler, fn)?.parent;
  const isNamed = is(declaration, "FunctionDeclaration") || (is(declaration, "VariableDeclaration") && !fn.name);
  if (!isNamed || isShared(compiler, declaration)) return ANY_TEXT;
  const texts = referencesTo(compiler, declaration).map((use) => {
    const args = is(use.parent, "CallExpression") && use.parent.expression === use ? use.parent.arguments : undefined;
    const argument = args?.some((other) => is(other, "SpreadElement")) ? undefined : args?.[index];
    return argument ? textOf(inquiry, argument) : ANY_TEXT;
  });
  return texts.length > 0 ? union(texts) : ANY_TEXT;
}
