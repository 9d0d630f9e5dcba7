import type { Compiler } from "../../compiler/compiler.ts";
import type { Expression, FunctionNode, NodeOf } from "../../compiler/nodes.ts";
import { packageOf } from "../../compiler/packages.ts";
import { bindingOf, constInitializerOf, referencesTo } from "../../compiler/scope.ts";
import { accessedName, isFunction, nameNodeOf, receiverOf, returnedExpressions, unwrap } from "../../compiler/tree.ts";
import { parametersOf } from "../interpreter/functions.ts";
import { isShared } from "../interpreter/stability.ts";
import { Pattern } from "../regex/pattern.ts";
import { schemaCallIn } from "./checks.ts";
import type { Inquiry } from "./inquiry.ts";
import { charactersRemovedBy, shapeMatching } from "./patterns.ts";
import { alwaysLeaves, shapeOfVariable } from "./reaching.ts";
import { shapeHandedTo, shapeOfOutput } from "./schemas.ts";
import { afterMethod, ANY_TEXT, charactersOf, either, joined, madeOf, shapeOfText, type Shape } from "./shape.ts";

const RANDOM_UUID = /^[\da-f][\da-f-]*[\da-f]$/;

/** What the text that an expression gives may look like. */
export function shapeOf(inquiry: Inquiry, expression: Expression): Shape {
  const { compiler } = inquiry;
  const { is } = compiler;
  const of = (part: Expression): Shape => shapeOf(inquiry, part);
  return inquiry.ask(() => {
    const node = unwrap(compiler, expression);
    const constant = inquiry.fixed(node);
    if (typeof constant === "string") return shapeOfText(constant);
    if (is(node, "Identifier")) {
      const variable = bindingOf(compiler, node);
      return is(variable, "Parameter", "VariableDeclaration", "BindingElement")
        ? shapeOfVariable(inquiry, variable, node)
        : ANY_TEXT;
    }
    if (is(node, "ConditionalExpression")) return either([of(node.whenTrue), of(node.whenFalse)]);
    if (is(node, "TemplateExpression")) {
      const spans = node.templateSpans.flatMap((span) => [of(span.expression), shapeOfText(span.literal.text)]);
      return joined([shapeOfText(node.head.text), ...spans]);
    }
    if (is(node, "BinaryExpression")) {
      const operator = compiler.operatorOf(node);
      if (operator === "+") return joined([of(node.left), of(node.right)]);
      return operator === "||" || operator === "??" ? either([of(node.left), of(node.right)]) : ANY_TEXT;
    }
    if (is(node, "PropertyAccessExpression") && node.name.text === "data") {
      const parsed = schemaCallIn(
        inquiry,
        constInitializerOf(compiler, node.expression) ?? node.expression,
        /^safeParse$/,
      );
      return parsed ? shapeOfOutput(inquiry, parsed.schema) : ANY_TEXT;
    }
    return is(node, "CallExpression") ? shapeOfCall(inquiry, node) : ANY_TEXT;
  });
}

function shapeOfCall(inquiry: Inquiry, call: NodeOf<"CallExpression">): Shape {
  const { compiler } = inquiry;
  const parsed = schemaCallIn(inquiry, call, /^parse$/);
  if (parsed) return shapeOfOutput(inquiry, parsed.schema);
  const fn = inquiry.functionIn(inquiry.fixed(call.expression));
  if (fn) return shapeOfResult(inquiry, fn);
  if (isRandomUuid(compiler, call)) return shapeMatching(Pattern.of(RANDOM_UUID));

  const receiver = receiverOf(compiler, call.expression);
  const method = accessedName(compiler, call.expression) ?? "";
  if (!receiver) return ANY_TEXT;
  const shape = shapeOf(inquiry, receiver);
  if (method !== "replace" && method !== "replaceAll") return afterMethod(shape, method) ?? ANY_TEXT;
  const [search, replacement] = call.arguments.map((argument) => inquiry.fixed(argument));
  if (typeof replacement !== "string") return ANY_TEXT;
  // With `$&` and the like, what was matched comes back.
  const removed = search instanceof Pattern && !replacement.includes("$") ? charactersRemovedBy(search) : 0n;
  return madeOf((shape.characters & ~removed) | charactersOf(replacement));
}

export function shapeOfResult(inquiry: Inquiry, fn: FunctionNode): Shape {
  const { compiler } = inquiry;
  if (compiler.is(fn.body, "Block") && !alwaysLeaves(compiler, fn.body)) return ANY_TEXT;
  return either(returnedExpressions(compiler, fn).map((returned) => shapeOf(inquiry, returned)));
}

function isRandomUuid(compiler: Compiler, { expression }: NodeOf<"CallExpression">): boolean {
  if (accessedName(compiler, expression) !== "randomUUID") return false;
  const symbol = compiler.symbolOf(compiler.is(expression, "PropertyAccessExpression") ? expression.name : expression);
  const fileName = symbol && compiler.fileNameOf(symbol);
  return !!fileName && (compiler.originOf(fileName) === "library" || packageOf(fileName) === "node");
}

/** A parameter can be anything, unless every caller is in sight. */
export function shapeOfParameter(inquiry: Inquiry, parameter: NodeOf<"Parameter">): Shape {
  const { compiler } = inquiry;
  const { is } = compiler;
  const fn = parameter.parent;
  if (!isFunction(compiler, fn) || parameter.initializer || parameter.dotDotDotToken) return ANY_TEXT;
  const index = parametersOf(compiler, fn).indexOf(parameter);
  if (is(fn.parent, "CallExpression")) return index === 0 && !fn.name ? shapeHandedTo(inquiry, fn) : ANY_TEXT;

  const declaration = nameNodeOf(compiler, fn)?.parent;
  const isNamed = is(declaration, "FunctionDeclaration") || (is(declaration, "VariableDeclaration") && !fn.name);
  if (!isNamed || isShared(compiler, declaration)) return ANY_TEXT;
  const shapes = referencesTo(compiler, declaration).map((use) => {
    const given = is(use.parent, "CallExpression") && use.parent.expression === use ? use.parent.arguments : undefined;
    const argument = given?.some((other) => is(other, "SpreadElement")) ? undefined : given?.[index];
    return argument ? shapeOf(inquiry, argument) : ANY_TEXT;
  });
  return shapes.length > 0 ? either(shapes) : ANY_TEXT;
}
