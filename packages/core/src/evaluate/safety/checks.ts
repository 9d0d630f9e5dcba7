import type { Syntax } from "../../compiler/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../compiler/nodes.ts";
import { bindingOf, constInitializerOf } from "../../compiler/scope.ts";
import { accessedName, isNullish, receiverOf, unwrap, walkBody } from "../../compiler/tree.ts";
import {
  ANY_TEXT,
  complement,
  EMPTY_SET,
  exactly,
  intersect,
  matching,
  union,
  type TextSet,
} from "../../text/text-set.ts";
import { parametersOf } from "../interpreter/functions.ts";
import { isReassigned } from "../interpreter/stability.ts";
import { lacking } from "../../text/operations.ts";
import { Pattern } from "../../text/pattern.ts";
import { Schema } from "../schemas/schema.ts";
import { Builtin, type Value } from "../values.ts";
import type { Inquiry } from "./inquiry.ts";
import { alwaysLeaves, textOfVariable } from "./reaching.ts";
import { textOfInput } from "./schemas.ts";

type Call = NodeOf<"CallExpression">;

export function isNameOf(syntax: Syntax, expression: Expression | undefined, variable: Node): boolean {
  const name = expression && unwrap(syntax, expression);
  return syntax.is(name, "Identifier") && bindingOf(syntax, name) === variable;
}

/** What a variable looks like, given that a condition came out truthy, or falsy. */
export function textGiven(inquiry: Inquiry, condition: Expression, truth: boolean, variable: Node): TextSet {
  const { compiler } = inquiry;
  const { is } = compiler;
  const given = (part: Expression, outcome: boolean): TextSet => textGiven(inquiry, part, outcome, variable);
  return inquiry.ask(() => {
    const node = unwrap(compiler, condition);
    if (is(node, "TrueKeyword", "FalseKeyword"))
      return (compiler.kindOf(node) === "TrueKeyword") === truth ? ANY_TEXT : EMPTY_SET;
    if (is(node, "PrefixUnaryExpression"))
      return compiler.operatorOf(node) === "!" ? given(node.operand, !truth) : ANY_TEXT;
    if (is(node, "CallExpression")) return textGivenCall(inquiry, node, truth, variable);
    if (is(node, "PropertyAccessExpression") && node.name.text === "success" && truth) {
      return textGivenSchema(inquiry, node.expression, /^safeParse$/, variable);
    }
    if (is(node, "Identifier")) {
      const stored = isReassigned(compiler, variable) ? undefined : constInitializerOf(compiler, node);
      return stored ? given(stored, truth) : ANY_TEXT;
    }
    if (!is(node, "BinaryExpression")) return ANY_TEXT;

    const { left, right } = node;
    const operator = compiler.operatorOf(node);
    if (operator === "&&" || operator === "||") {
      const sides = [given(left, truth), given(right, truth)];
      return (operator === "&&") === truth ? both(...sides) : union(sides);
    }
    if (!/^[=!]==?$/.test(operator)) return ANY_TEXT;
    const isEqual = operator.startsWith("=") === truth;
    if (isNameOf(compiler, left, variable)) return isEqual ? textOfOneOf([inquiry.fixed(right)]) : ANY_TEXT;
    // Only what is known to give a match or `null`, or a boolean, tells its truth by being compared.
    const call = unwrap(compiler, constInitializerOf(compiler, left) ?? left);
    const method = is(call, "CallExpression") ? accessedName(compiler, call.expression) : undefined;
    if (is(right, "TrueKeyword", "FalseKeyword") && (method === "test" || method === "includes")) {
      return given(left, isEqual === (compiler.kindOf(right) === "TrueKeyword"));
    }
    const isNull = is(right, "NullKeyword") || (operator.length === 2 && isNullish(compiler, right));
    return isNull && (method === "match" || method === "exec") ? given(left, !isEqual) : ANY_TEXT;
  });
}

export function textOfOneOf(values: Iterable<Value>): TextSet {
  return union([...values].map((value) => (typeof value === "string" ? exactly(value) : ANY_TEXT)));
}

function textGivenCall(inquiry: Inquiry, call: Call, truth: boolean, variable: Node): TextSet {
  const { compiler } = inquiry;
  const receiver = receiverOf(compiler, unwrap(compiler, call.expression));
  const method = accessedName(compiler, call.expression);
  const [first, second] = call.arguments;
  if (isNameOf(compiler, receiver, variable)) {
    const argument = second ? undefined : inquiry.fixed(first);
    if (method === "match" && argument instanceof Pattern) return (truth ? matching : notMatching)(argument);
    if (truth || typeof argument !== "string") return ANY_TEXT;
    if (method === "startsWith" && argument.length === 1)
      return notMatching(Pattern.of(new RegExp(`^${Pattern.finding(argument, "").source}`)));
    return method === "includes" ? lacking(argument) : ANY_TEXT;
  }
  const holder = isNameOf(compiler, first, variable) ? inquiry.fixed(receiver) : undefined;
  if (holder instanceof Pattern && (method === "test" || method === "exec")) {
    // A global pattern may have started past the place where it would have matched.
    const isResumed = holder.has("g") && !compiler.is(receiver, "RegularExpressionLiteral");
    return truth ? matching(holder) : isResumed ? ANY_TEXT : notMatching(holder);
  }
  if ((Array.isArray(holder) && method === "includes") || (holder instanceof Set && method === "has")) {
    return truth ? textOfOneOf(holder) : ANY_TEXT;
  }
  const bySchema = truth ? textGivenSchema(inquiry, call, /^is$/, variable) : ANY_TEXT;
  return both(bySchema, textGivenHelper(inquiry, call, truth, variable));
}

/** What a variable looks like, given that a call did not throw. */
export function textAfterCall(inquiry: Inquiry, call: Call, variable: Node): TextSet {
  const { compiler } = inquiry;
  const [first] = call.arguments;
  const signature = first && !isNameOf(compiler, first, variable) ? compiler.signatureOf(call) : undefined;
  const predicate = signature && compiler.predicateOf(signature);
  if (first && predicate?.asserts && !predicate.type && predicate.parameterIndex === 0) {
    return textGiven(inquiry, first, true, variable);
  }
  return both(
    textGivenSchema(inquiry, call, /^(?:parse|assert)$/, variable),
    textGivenHelper(inquiry, call, "returns", variable),
  );
}

/** The schema and the input in `schema.parse(input)` or `parse(schema, input)`. */
export function schemaCallIn(
  inquiry: Inquiry,
  expression: Expression,
  method: RegExp,
): { schema: Schema; input?: Expression } | undefined {
  const { compiler } = inquiry;
  const call = unwrap(compiler, expression);
  if (!compiler.is(call, "CallExpression") || !method.test(accessedName(compiler, call.expression) ?? ""))
    return undefined;
  const [first, second] = call.arguments;
  const receiver = inquiry.fixed(receiverOf(compiler, call.expression));
  if (receiver instanceof Schema) return { schema: receiver, input: first };
  const schema = inquiry.fixed(call.expression) instanceof Builtin ? inquiry.fixed(first) : undefined;
  return schema instanceof Schema ? { schema, input: second } : undefined;
}

function textGivenSchema(inquiry: Inquiry, call: Expression, method: RegExp, variable: Node): TextSet {
  const parsed = schemaCallIn(inquiry, call, method);
  return parsed && isNameOf(inquiry.compiler, parsed.input, variable) ? textOfInput(inquiry, parsed.schema) : ANY_TEXT;
}

function textGivenHelper(inquiry: Inquiry, call: Call, outcome: boolean | "returns", variable: Node): TextSet {
  const { compiler } = inquiry;
  const index = call.arguments.findIndex((argument) => isNameOf(compiler, argument, variable));
  const isSpread = call.arguments.some((argument) => compiler.is(argument, "SpreadElement"));
  const fn = index >= 0 && !isSpread ? inquiry.functionIn(inquiry.fixed(call.expression)) : undefined;
  return fn ? textOfArgument(inquiry, fn, index, outcome) : ANY_TEXT;
}

/** What an argument looks like, given that the function returned something truthy, something falsy, or at all. */
export function textOfArgument(
  inquiry: Inquiry,
  fn: FunctionNode,
  index: number,
  outcome: boolean | "returns",
): TextSet {
  const { compiler } = inquiry;
  const { body } = fn;
  const parameter = parametersOf(compiler, fn)[index];
  if (!body || !parameter || parameter.dotDotDotToken || isReassigned(compiler, parameter)) return ANY_TEXT;
  const leaving = (at: Node, result: Expression | undefined, when: "before" | "after"): TextSet => {
    if (!result && outcome === true) return EMPTY_SET;
    const told = result && outcome !== "returns" ? textGiven(inquiry, result, outcome, parameter) : ANY_TEXT;
    return both(told, textOfVariable(inquiry, parameter, at, when));
  };
  if (!compiler.is(body, "Block")) return leaving(body, body, "before");

  const texts: TextSet[] = [];
  walkBody(compiler, fn, (node) => {
    if (compiler.is(node, "ReturnStatement")) texts.push(leaving(node, node.expression, "before"));
  });
  const last = body.statements.at(-1);
  if (!alwaysLeaves(compiler, body)) texts.push(last ? leaving(last, undefined, "after") : ANY_TEXT);
  return union(texts);
}

const both = (...sets: TextSet[]): TextSet => intersect(sets);
const notMatching = (pattern: Pattern): TextSet => complement(matching(pattern));
