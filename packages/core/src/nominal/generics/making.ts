// A caller that hands in values of a type is excused only if the body can give back nothing else.

import { functionsBehind } from "../../calls/callees.ts";
import { isIncrement } from "../../code/targets.ts";
import { parametersOf } from "../../code/variables.ts";
import { reachabilityIn, reachableFrom } from "../../common/graphs.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Generic, Node, NodeOf, TypeParameter } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { bindingOf } from "../../syntax/scope.ts";
import {
  isCast,
  isFunction,
  mentionsName,
  returnedExpressions,
  someNode,
  textOfName,
  unwrap,
} from "../../syntax/tree.ts";
import { isUntyped, presentMembers, propertyTypeOf } from "../../syntax/types.ts";
import { mayBeAny } from "../gains/loose.ts";
import { expand } from "../identity/expansion.ts";
import { isComputed } from "./computing.ts";
import { handlingOf, isMembershipTest, type Handling } from "./handed.ts";
import { membersOfLiteral } from "./origins.ts";
import type { RawSource } from "./raw-sources.ts";
import { inputsOf } from "./suppliers.ts";
import { takenIn, type Claim } from "./taking.ts";
import { involves, isWrittenWith } from "./type-parameters.ts";

/** What a body gives back as its type parameter, beside the values that it is handed. */
export interface Making {
  /** It works out a new number or text, as `(a - b) as T` does. */
  readonly computes: boolean;
  /** The types of the values that it gets elsewhere, as from a store. */
  readonly taken: readonly RawSource[];
}

/** Through helpers at any distance. */
export const makingOf = memoized((compiler: Compiler, parameter: TypeParameter): Making => {
  const all = reachableFrom(parameter, (other) => helpersOf(compiler, other)).map((other) =>
    ownMaking(compiler, other),
  );
  return { computes: all.some(({ computes }) => computes), taken: all.flatMap(({ taken }) => taken) };
});

/** Whether `makingOf` has anything. Along a chain of helpers this takes one walk for all of them. */
export function makesValues(compiler: Compiler, parameter: TypeParameter): boolean {
  return makingParameters(compiler)(parameter);
}

const makingParameters = oncePer((compiler: Compiler) =>
  reachabilityIn<TypeParameter>({
    next: (parameter) => helpersOf(compiler, parameter),
    isGoal(parameter) {
      const { computes, taken } = ownMaking(compiler, parameter);
      return computes || taken.length > 0;
    },
  }),
);

const ownMaking = memoized((compiler: Compiler, parameter: TypeParameter): Making => {
  const handling = handlingOf(compiler, parameter);
  if (!handling) return { computes: false, taken: [] };
  const claims = claimsIn(compiler, handling);
  const computes =
    claims.some((claim) =>
      piecesClaimed(compiler, parameter, claim).some((one) => isComputed(compiler, handling, one)),
    ) || someNode(handling.holder, (node) => isStepOf(compiler, handling, node));
  return { computes, taken: takenIn(compiler, handling, claims) };
});

/** The casts, the `any` that is returned, and whatever the implementation of an overload returns. */
function claimsIn(compiler: Compiler, { holder, parameter }: Handling): Claim[] {
  const { is } = compiler;
  const claims: Claim[] = [];
  const claim = (values: readonly Expression[], written: Node): void =>
    void claims.push(...values.map((value) => ({ value, type: compiler.typeOf(written) })));
  const loose = (values: readonly Expression[]): Expression[] =>
    values.filter(
      (value) => mayBeAny(compiler, value) && isUntyped(compiler, compiler.awaitedOf(compiler.typeOf(value))),
    );

  walk(holder, (node) => {
    const isOverloaded = node === holder && holder !== parameter.parent;
    const { type: written } = (isOverloaded ? parameter.parent : node) as Generic;
    if (!written || !isWrittenWith(compiler, written, parameter)) return;
    if (isCast(compiler, node) && !isMembershipTest(compiler, node.parent)) claim([node], written);
    else if (is(node, "VariableDeclaration") && node.initializer) claim(loose([node.initializer]), written);
    else if (isFunction(compiler, node)) {
      const returned = returnedExpressions(compiler, node);
      claim(isOverloaded ? returned : loose(returned), written);
    }
  });
  return claims;
}

/** The parts of a claimed value that become the type parameter itself, and not a key of it or an object around it. */
function piecesClaimed(compiler: Compiler, parameter: TypeParameter, { value, type }: Claim): Expression[] {
  const own = compiler.typeOf(parameter);
  const innerOf = (outer: Type): readonly Type[] =>
    compiler.kindOfType(outer) === "union" ? presentMembers(compiler, outer) : compiler.typeArgumentsOf(outer);
  const isIt = (candidate: Type | undefined): boolean => {
    if (!candidate) return false;
    const { opened, ends } = expand(compiler, candidate, innerOf);
    return ends.length === 0 && opened.every((inner) => inner === own || innerOf(inner).length > 0);
  };
  const literal = unwrap(compiler, value);
  if (!compiler.is(literal, "ObjectLiteralExpression")) return isIt(type) ? [value] : [];
  return membersOfLiteral(compiler, literal).filter(({ parent }) => {
    const name = textOfName(compiler, (parent as { name?: Node }).name);
    return name !== undefined && isIt(propertyTypeOf(compiler, type, name));
  });
}

/** The compiler lets `count++` pass for any type. */
function isStepOf(compiler: Compiler, { parameter }: Handling, node: Node): boolean {
  if (!isIncrement(compiler, node) || !parameter.constraint) return false;
  return compiler.typeOf((node as NodeOf<"PostfixUnaryExpression">).operand) === compiler.typeOf(parameter);
}

/** The type parameters of the project's helpers that stand for this one, where they are called or passed as callbacks. */
const helpersOf = memoized((compiler: Compiler, parameter: TypeParameter): readonly TypeParameter[] => {
  const handling = handlingOf(compiler, parameter);
  if (!handling) return [];
  const isOurs = (value: Expression | undefined): boolean =>
    !!value && involves(compiler, compiler.typeOf(value), parameter);
  const found: TypeParameter[] = [];
  walk(handling.holder, (call) => {
    if (!compiler.is(call, "CallExpression")) return;
    const givenTo = (fn: Generic): TypeParameter[] =>
      (fn.typeParameters ?? []).filter((other, index) => {
        if (fn.type && !mentionsName(compiler, fn.type, other.name.text)) return false;
        if (call.typeArguments) return isWrittenWith(compiler, call.typeArguments[index], parameter);
        return inputsOf(compiler, other, fn).some((position) => isOurs(call.arguments[position]));
      });
    const called = genericsBehind(compiler, call.expression).flatMap(givenTo);
    const passed = call.arguments
      .filter((given) => compiler.is(given, "Identifier") && !compiler.is(bindingOf(compiler, given), "Parameter"))
      .flatMap((given) => genericsBehind(compiler, given).flatMap(({ typeParameters = [] }) => [...typeParameters]));
    if (called.length + passed.length > 0 && isOurs(call)) found.push(...called, ...passed);
  });
  return found;
});

/** The project's generic functions that an expression may stand for. A plain implementation goes by its overloads. */
export function genericsBehind(compiler: Compiler, callee: Expression): Generic[] {
  return functionsBehind(compiler, callee).flatMap((fn): Generic[] => {
    if (fn.typeParameters) return [fn];
    if (!compiler.is(fn, "FunctionDeclaration", "MethodDeclaration") || parametersOf(compiler, fn).length === 0)
      return [];
    const symbol = fn.name && compiler.symbolOf(fn.name);
    return (symbol ? compiler.declarationsOf(symbol) : []).filter((one: Generic) => one.typeParameters);
  });
}
