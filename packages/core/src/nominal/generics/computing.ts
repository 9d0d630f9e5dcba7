// Whether a value in a generic's body is a new number or text.

import { functionsBehind } from "../../calls/callees.ts";
import { isIncrement } from "../../code/targets.ts";
import { parametersOf } from "../../code/variables.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Generic, Node, NodeOf } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import {
  contains,
  enclosingFunction,
  isFunction,
  mentionsName,
  receiverOf,
  returnedExpressions,
  someNode,
} from "../../syntax/tree.ts";
import { isList, isUntyped, primitiveOf } from "../../syntax/types.ts";
import { isTested, type Handling } from "./handed.ts";
import { choicesOf, laterValuesOf } from "./origins.ts";
import { typesTakenBy } from "./suppliers.ts";

type Call = NodeOf<"CallExpression">;

const ARITHMETIC = /^(?:[-+*/%&|^]|\*\*|<<|>>>?)=?$/;

/** Follows names, choices, callbacks and the project's helpers, which are read with the arguments that they get. */
export function isComputed(compiler: Compiler, handling: Handling, start: Expression): boolean {
  const values = new Set([start]);
  const argumentsFor = new Map<Node, Expression[]>();
  const read = new Set<Node>();
  const add = (more: readonly Expression[]): void => more.forEach((value) => values.add(value));

  const enter = (call: Call, helper: FunctionNode): void => {
    for (const [index, parameter] of parametersOf(compiler, helper).entries()) {
      const given = call.arguments.slice(index, parameter.dotDotDotToken ? undefined : index + 1);
      argumentsFor.set(parameter, [...(argumentsFor.get(parameter) ?? []), ...given]);
      if (read.has(parameter)) add(given);
    }
    add(returnedExpressions(compiler, helper));
  };

  for (const value of values) {
    const isInside = contains(handling.holder, value);
    if (isInside && isTested(compiler, handling, value)) continue;
    if (isOperation(compiler, value)) return true;
    const choices = choicesOf(compiler, value, isInside ? handling.holder : value.getSourceFile());
    const binding = compiler.is(value, "Identifier") ? bindingOf(compiler, value) : undefined;
    if (choices) add(choices);
    else if (compiler.is(binding, "Parameter")) {
      read.add(binding);
      add([...(argumentsFor.get(binding) ?? []), ...laterValuesOf(compiler, binding)]);
    } else if (compiler.is(value, "CallExpression")) {
      const helpers = functionsBehind(compiler, value.expression);
      for (const helper of helpers) enter(value, helper);
      if (helpers.length > 0 || (isInside && !handling.usesHanded(value))) continue;
      const signature = compiler.signatureOf(value);
      const declaration: Generic | undefined = signature && compiler.declarationOfSignature(signature);
      if (isConversion(compiler, value, declaration)) return true;
      add(resultsAmongInputs(compiler, value, declaration));
    }
  }
  return false;
}

function isOperation(compiler: Compiler, value: Expression): boolean {
  const { is } = compiler;
  if (is(value, "BinaryExpression")) return ARITHMETIC.test(compiler.operatorOf(value));
  if (is(value, "PrefixUnaryExpression") && ["-", "~"].includes(compiler.operatorOf(value))) return true;
  return (
    isIncrement(compiler, value) ||
    is(value, "TemplateExpression", "NoSubstitutionTemplateLiteral", "StringLiteral", "NumericLiteral", "BigIntLiteral")
  );
}

/** `Math.round(n)` and `text.split(",")` are declared to give plain values, and not ones of a type that they are given. */
function isConversion(compiler: Compiler, call: Call, declaration: Generic | undefined): boolean {
  if (!declaration?.type || isCallersOwn(compiler, call, declaration)) return false;
  const result = compiler.typeOf(declaration.type);
  const receiver = receiverOf(compiler, call.expression);
  if (isList(compiler, result)) return !!receiver && primitiveOf(compiler, compiler.typeOf(receiver)) === "string";
  const kind = compiler.kindOfType(result);
  return kind === "string" || kind === "number" || kind === "bigint";
}

/** A function that the caller hands in answers for its own results. */
function isCallersOwn(compiler: Compiler, call: Call, declaration: Generic): boolean {
  const fn = enclosingFunction(compiler, declaration);
  return !!fn && contains(fn, call) && !isUntyped(compiler, compiler.typeOf(call));
}

/** The inputs that a call's declared result is made of: the callback of `map` and the seed of `reduce`, not a comparer. */
function resultsAmongInputs(compiler: Compiler, call: Call, declaration: Generic | undefined): Expression[] {
  const { is } = compiler;
  const isInResult = (written: Node | undefined): boolean =>
    !!written &&
    !is(written, "TypePredicate") &&
    someNode(written, (node) => is(node, "Identifier") && mentionsName(compiler, declaration?.type, node.text));
  const types = declaration ? typesTakenBy(declaration) : [];
  let isMapped = false;
  const inputs = call.arguments.flatMap((given, index) => {
    const written = types[index] ?? types.at(-1);
    if (!is(written, "FunctionType")) return isInResult(written) ? [given] : [];
    if (!isInResult(written.type)) return [];
    isMapped = true;
    const callbacks = isFunction(compiler, given) ? [given] : functionsBehind(compiler, given);
    return callbacks.flatMap((callback) => returnedExpressions(compiler, callback));
  });
  const receiver = receiverOf(compiler, call.expression);
  return receiver && !isMapped ? [receiver, ...inputs] : inputs;
}
