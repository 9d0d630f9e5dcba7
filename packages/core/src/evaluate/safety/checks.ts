import type { Syntax } from "../../compiler/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../compiler/nodes.ts";
import { bindingOf, constInitializerOf } from "../../compiler/scope.ts";
import { accessedName, isNullish, receiverOf, unwrap, walkBody } from "../../compiler/tree.ts";
import { parametersOf } from "../interpreter/functions.ts";
import { isReassigned } from "../interpreter/stability.ts";
import { Pattern } from "../regex/pattern.ts";
import { Schema } from "../schemas/schema.ts";
import { Builtin, type Value } from "../values.ts";
import type { Inquiry } from "./inquiry.ts";
import { shapeMatching, shapeNotMatching } from "./patterns.ts";
import { alwaysLeaves, shapeOfVariable } from "./reaching.ts";
import { shapeOfInput } from "./schemas.ts";
import {
  ANY_TEXT,
  both,
  charactersOf,
  either,
  NO_TEXT,
  NON_ASCII,
  notIncluding,
  notStartingWith,
  shapeOfText,
  type Shape,
} from "./shape.ts";

type Call = NodeOf<"CallExpression">;

export function isNameOf(syntax: Syntax, expression: Expression | undefined, variable: Node): boolean {
  const name = expression && unwrap(syntax, expression);
  return syntax.is(name, "Identifier") && bindingOf(syntax, name) === variable;
}

/** What a variable looks like, given that a condition came out truthy, or falsy. */
export function shapeGiven(inquiry: Inquiry, condition: Expression, truth: boolean, variable: Node): Shape {
  const { compiler } = inquiry;
  const { is } = compiler;
  const given = (part: Expression, outcome: boolean): Shape => shapeGiven(inquiry, part, outcome, variable);
  return inquiry.ask(() => {
    const node = unwrap(compiler, condition);
    if (is(node, "TrueKeyword", "FalseKeyword"))
      return (compiler.kindOf(node) === "TrueKeyword") === truth ? ANY_TEXT : NO_TEXT;
    if (is(node, "PrefixUnaryExpression"))
      return compiler.operatorOf(node) === "!" ? given(node.operand, !truth) : ANY_TEXT;
    if (is(node, "CallExpression")) return shapeGivenCall(inquiry, node, truth, variable);
    if (is(node, "PropertyAccessExpression") && node.name.text === "success" && truth) {
      return shapeGivenSchema(inquiry, node.expression, /^safeParse$/, variable);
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
      return (operator === "&&") === truth ? both(...sides) : either(sides);
    }
    if (!/^[=!]==?$/.test(operator)) return ANY_TEXT;
    const isEqual = operator.startsWith("=") === truth;
    if (isNameOf(compiler, left, variable)) return isEqual ? shapeOfOneOf([inquiry.fixed(right)]) : ANY_TEXT;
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

export function shapeOfOneOf(values: Iterable<Value>): Shape {
  return either([...values].map((value) => (typeof value === "string" ? shapeOfText(value) : ANY_TEXT)));
}

function shapeGivenCall(inquiry: Inquiry, call: Call, truth: boolean, variable: Node): Shape {
  const { compiler } = inquiry;
  const receiver = receiverOf(compiler, unwrap(compiler, call.expression));
  const method = accessedName(compiler, call.expression);
  const [first, second] = call.arguments;
  if (isNameOf(compiler, receiver, variable)) {
    const argument = second ? undefined : inquiry.fixed(first);
    if (method === "match" && argument instanceof Pattern) return (truth ? shapeMatching : shapeNotMatching)(argument);
    if (truth || typeof argument !== "string") return ANY_TEXT;
    if (method === "startsWith" && argument.length === 1) return notStartingWith(charactersOf(argument) & ~NON_ASCII);
    return method === "includes" ? notIncluding(argument) : ANY_TEXT;
  }
  const holder = isNameOf(compiler, first, variable) ? inquiry.fixed(receiver) : undefined;
  if (holder instanceof Pattern && (method === "test" || method === "exec")) {
    // A global pattern may have started past the place where it would have matched.
    const isResumed = holder.has("g") && !compiler.is(receiver, "RegularExpressionLiteral");
    return truth ? shapeMatching(holder) : isResumed ? ANY_TEXT : shapeNotMatching(holder);
  }
  if ((Array.isArray(holder) && method === "includes") || (holder instanceof Set && method === "has")) {
    return truth ? shapeOfOneOf(holder) : ANY_TEXT;
  }
  const bySchema = truth ? shapeGivenSchema(inquiry, call, /^is$/, variable) : ANY_TEXT;
  return both(bySchema, shapeGivenHelper(inquiry, call, truth, variable));
}

/** What a variable looks like, given that a call did not throw. */
export function shapeAfterCall(inquiry: Inquiry, call: Call, variable: Node): Shape {
  const { compiler } = inquiry;
  const [first] = call.arguments;
  const signature = first && !isNameOf(compiler, first, variable) ? compiler.signatureOf(call) : undefined;
  const predicate = signature && compiler.predicateOf(signature);
  if (first && predicate?.asserts && !predicate.type && predicate.parameterIndex === 0) {
    return shapeGiven(inquiry, first, true, variable);
  }
  return both(
    shapeGivenSchema(inquiry, call, /^(?:parse|assert)$/, variable),
    shapeGivenHelper(inquiry, call, "returns", variable),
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

function shapeGivenSchema(inquiry: Inquiry, call: Expression, method: RegExp, variable: Node): Shape {
  const parsed = schemaCallIn(inquiry, call, method);
  return parsed && isNameOf(inquiry.compiler, parsed.input, variable) ? shapeOfInput(inquiry, parsed.schema) : ANY_TEXT;
}

function shapeGivenHelper(inquiry: Inquiry, call: Call, outcome: boolean | "returns", variable: Node): Shape {
  const { compiler } = inquiry;
  const index = call.arguments.findIndex((argument) => isNameOf(compiler, argument, variable));
  const isSpread = call.arguments.some((argument) => compiler.is(argument, "SpreadElement"));
  const fn = index >= 0 && !isSpread ? inquiry.functionIn(inquiry.fixed(call.expression)) : undefined;
  return fn ? shapeOfArgument(inquiry, fn, index, outcome) : ANY_TEXT;
}

/** What an argument looks like, given that the function returned something truthy, something falsy, or at all. */
export function shapeOfArgument(
  inquiry: Inquiry,
  fn: FunctionNode,
  index: number,
  outcome: boolean | "returns",
): Shape {
  const { compiler } = inquiry;
  const { body } = fn;
  const parameter = parametersOf(compiler, fn)[index];
  if (!body || !parameter || parameter.dotDotDotToken || isReassigned(compiler, parameter)) return ANY_TEXT;
  const leaving = (at: Node, result: Expression | undefined, when: "before" | "after"): Shape => {
    if (!result && outcome === true) return NO_TEXT;
    const told = result && outcome !== "returns" ? shapeGiven(inquiry, result, outcome, parameter) : ANY_TEXT;
    return both(told, shapeOfVariable(inquiry, parameter, at, when));
  };
  if (!compiler.is(body, "Block")) return leaving(body, body, "before");

  const shapes: Shape[] = [];
  walkBody(compiler, fn, (node) => {
    if (compiler.is(node, "ReturnStatement")) shapes.push(leaving(node, node.expression, "before"));
  });
  const last = body.statements.at(-1);
  if (!alwaysLeaves(compiler, body)) shapes.push(last ? leaving(last, undefined, "after") : ANY_TEXT);
  return either(shapes);
}
