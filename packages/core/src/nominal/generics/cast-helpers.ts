import { onlyCalleeOf } from "../../calls/callees.ts";
import { fixedInitializerOf } from "../../code/aliases.ts";
import { parametersOf } from "../../code/variables.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, FunctionNode } from "../../engine/nodes.ts";
import { bindingOf, referencesTo } from "../../syntax/scope.ts";
import { returnedExpressions, unwrap } from "../../syntax/tree.ts";
import { isEmptyValue } from "../gains/provenance.ts";
import type { Call } from "./calls.ts";
import { suppliersOf } from "./suppliers.ts";

/**
 * The argument that a call only gives another type, so that it is to be judged as the operand of a cast. With no body in
 * sight, that is an empty value for the one parameter, if its type is made from the type that is picked.
 */
export function operandOfHelper(
  compiler: Compiler,
  { callee, declaration, values = [] }: Call,
): Expression | undefined {
  if (values.some((value) => compiler.is(value, "SpreadElement"))) return undefined;
  const helper = onlyCalleeOf(compiler, callee);
  if (helper) return values[returnedPositionOf(compiler, helper)];
  const [only] = values;
  const parameter = declaration.typeParameters?.find(({ name }) => name.text === declaration.type?.getText());
  const isOnlyInput =
    !!parameter && declaration.parameters?.length === 1 && suppliersOf(compiler, parameter, declaration).length > 0;
  return only && isOnlyInput && isEmptyValue(compiler, only) ? only : undefined;
}

/** The position of the parameter that a function returns untouched, itself or through other helpers; otherwise -1. */
function returnedPositionOf(compiler: Compiler, start: FunctionNode): number {
  const resultOf = (fn: FunctionNode): Expression | undefined => {
    const [returned, other] = returnedExpressions(compiler, fn);
    if (!returned || other) return undefined;
    // A variable that is mentioned elsewhere may be changed there.
    const name = unwrap(compiler, returned);
    const binding = compiler.is(name, "Identifier") ? bindingOf(compiler, name) : undefined;
    if (binding && referencesTo(compiler, binding).length > 1) return undefined;
    return unwrap(compiler, fixedInitializerOf(compiler, name) ?? name);
  };
  const chain = reachableFrom(start, (fn) => {
    const result = resultOf(fn);
    const helper = compiler.is(result, "CallExpression") && onlyCalleeOf(compiler, result.expression);
    return helper ? [helper] : [];
  });
  return chain.reduceRight((inner, fn) => {
    const result = resultOf(fn);
    const given = compiler.is(result, "CallExpression") ? result.arguments[inner] : result;
    const value = given && unwrap(compiler, given);
    const binding = compiler.is(value, "Identifier") ? bindingOf(compiler, value) : undefined;
    if (!compiler.is(binding, "Parameter") || binding.initializer || binding.dotDotDotToken) return -1;
    return referencesTo(compiler, binding).length === 1 ? parametersOf(compiler, fn).indexOf(binding) : -1;
  }, -1);
}
