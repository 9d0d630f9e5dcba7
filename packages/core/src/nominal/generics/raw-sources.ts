// Where the values of a type parameter come from: the caller hands them in, or the body makes them of something raw.

import { functionsBehind } from "../../calls/callees.ts";
import { YIELDS_NO_RAW_DATA } from "../../catalogue/seal.ts";
import { writtenAs } from "../../code/aliases.ts";
import { reachabilityIn, reachableFrom } from "../../common/graphs.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { CallNode, CastNode, Expression, Generic, Node, TypeParameter } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import {
  argumentsOf,
  calleeOf,
  enclosingFunction,
  isCast,
  isFunction,
  receiverOf,
  returnedExpressions,
  unwrap,
} from "../../syntax/tree.ts";
import { isList, presentMembers } from "../../syntax/types.ts";
import { alternativesOf } from "../gains/gains.ts";
import { isAnyList, isEmptyValue } from "../gains/provenance.ts";
import { isCode } from "../identity/contents.ts";
import { isLibraryFunction } from "../identity/library-calls.ts";
import { areMereOptions, isFilledLater } from "./containers.ts";
import { decodesInto } from "./decoding.ts";
import { isOwnStorage } from "./storage.ts";
import { suppliersOf } from "./suppliers.ts";
import { genericCalledBy, involves, isWrittenWith, mayBeTag, typeParametersOf } from "./type-parameters.ts";

/** The type of a value that is taken for a type parameter unchecked, or `undefined` where nothing is known of it. */
export type RawSource = Type | undefined;

/** What a body, or a helper behind it at any distance, takes for a type parameter by a cast, a predicate or `any`. */
export const rawSourcesOf = memoized((compiler: Compiler, parameter: TypeParameter): readonly RawSource[] =>
  reachableFrom(parameter, (other) => treatmentOf(compiler, other).passedTo).flatMap(
    (other) => treatmentOf(compiler, other).sources,
  ),
);

/** Whether `rawSourcesOf` has any. Along a chain of helpers this takes one walk for all of them. */
export function hasRawSources(compiler: Compiler, parameter: TypeParameter): boolean {
  return parametersWithRawSources(compiler)(parameter);
}

const parametersWithRawSources = oncePer((compiler: Compiler) =>
  reachabilityIn<TypeParameter>({
    next: (parameter) => treatmentOf(compiler, parameter).passedTo,
    isGoal: (parameter) => treatmentOf(compiler, parameter).sources.length > 0,
  }),
);

/** What one body does with its type parameter. */
interface Treatment {
  readonly sources: RawSource[];
  /** The type parameters of the helpers that it leaves the making of values to. */
  readonly passedTo: TypeParameter[];
}

const treatmentOf = memoized((compiler: Compiler, parameter: TypeParameter): Treatment => {
  const { is } = compiler;
  const treatment: Treatment = { sources: decodesInto(compiler, parameter) ? [undefined] : [], passedTo: [] };
  const names = (written: Node | undefined): boolean => isWrittenWith(compiler, written, parameter);

  const take = (root: Expression): void => {
    for (const value of reachableFrom(root, (outer) => piecesOf(compiler, outer))) {
      const inner = withoutAwait(compiler, value);
      if (isEmptyValue(compiler, value) || is(inner, "ObjectLiteralExpression") || piecesOf(compiler, value).length > 0)
        continue;
      if (isLoose(compiler, value)) {
        const isTyped = involves(compiler, compiler.typeOf(unwrap(compiler, value)), parameter);
        if (!isTyped && !isOwnStorage(compiler, value, parameter)) treatment.sources.push(undefined);
      } else if (is(inner, "CallExpression") && !inner.typeArguments) passOn(compiler, inner, () => true, treatment);
    }
  };

  walk(parameter.parent, (node) => {
    if (is(node, "TypePredicate")) {
      if (names(node.type) && isFunction(compiler, node.parent)) treatment.sources.push(undefined);
    } else if (is(node, "VariableDeclaration", "PropertyDeclaration")) {
      if (node.initializer && names(node.type)) take(node.initializer);
    } else if (isFunction(compiler, node)) {
      if (names(node.type ?? enclosingFunction(compiler, node)?.type))
        returnedExpressions(compiler, node).forEach(take);
    } else if (is(node, "CallExpression", "NewExpression", "TaggedTemplateExpression")) {
      if (node.typeArguments?.some(names)) passOn(compiler, node, (at) => names(node.typeArguments?.[at]), treatment);
      treatment.passedTo.push(...tagsGivenBy(compiler, node, parameter));
    } else if (isCast(compiler, node) && names(node.type) && !isEmptyValue(compiler, node)) {
      if (!keepsParameter(compiler, node, parameter) && !isOwnStorage(compiler, node, parameter))
        treatment.sources.push(compiler.typeOf(unwrap(compiler, node)));
    }
  });
  return treatment;
});

export function withoutAwait(compiler: Compiler, value: Expression): Expression {
  const inner = unwrap(compiler, value);
  return compiler.is(inner, "AwaitExpression") ? unwrap(compiler, inner.expression) : inner;
}

/** What a value is chosen among, or what the literal that it stands for is made of. */
function piecesOf(compiler: Compiler, value: Expression): readonly Expression[] {
  const { is } = compiler;
  const inner = withoutAwait(compiler, value);
  // A name or a cast that is `any` as a whole hides what the literal shows.
  if (!is(inner, "ObjectLiteralExpression", "ArrayLiteralExpression") && isLoose(compiler, value)) return [];
  const literal = writtenAs(compiler, inner);
  if (is(literal, "ArrayLiteralExpression"))
    return literal.elements.map((element) => (is(element, "SpreadElement") ? element.expression : element));
  if (!is(literal, "ObjectLiteralExpression")) return alternativesOf(compiler, inner) ?? [];
  return literal.properties.flatMap((member) =>
    is(member, "PropertyAssignment")
      ? member.initializer
      : is(member, "ShorthandPropertyAssignment")
        ? member.name
        : [],
  );
}

/** A tag is handed on as a value, and the helper may still make a brand of it. */
function tagsGivenBy(compiler: Compiler, call: CallNode, parameter: TypeParameter): TypeParameter[] {
  if (!mayBeTag(compiler, parameter)) return [];
  const tags = functionsBehind(compiler, calleeOf(compiler, call))
    .flatMap((helper) => [...(helper.typeParameters ?? [])])
    .filter((other) => mayBeTag(compiler, other));
  const isTag = (given: Expression): boolean => compiler.typeOf(given) === compiler.typeOf(parameter);
  return tags.length > 0 && argumentsOf(compiler, call).some(isTag) ? tags : [];
}

function isLoose(compiler: Compiler, value: Expression): boolean {
  const type = compiler.awaitedOf(compiler.typeOf(value));
  const kind = compiler.kindOfType(type);
  return kind === "any" || isAnyList(compiler, type) || (kind === "never" && isCast(compiler, value));
}

/** A cast that only restates a type parameter, or hands out a function or a container that has no data yet. */
function keepsParameter(compiler: Compiler, cast: CastNode, parameter: TypeParameter): boolean {
  const operand = compiler.typeOf(unwrap(compiler, cast));
  const isWrapped =
    compiler.is(cast.type, "IntersectionType") ||
    (compiler.is(cast.type, "TypeReference") && compiler.kindOfType(compiler.typeOf(cast.type)) === "intersection");
  return involves(compiler, operand, parameter) && !(isWrapped && compiler.kindOfType(operand) !== "intersection");
}

/** Adds what a call does with the type arguments at some positions, where it is handed no values of them. */
function passOn(
  compiler: Compiler,
  call: CallNode,
  isGiven: (position: number) => boolean,
  treatment: Treatment,
): void {
  const called = genericCalledBy(compiler, call);
  if (!called) return;
  const { declaration, body } = called;
  for (const [position, parameter] of typeParametersOf(compiler, declaration).entries()) {
    if (!isGiven(position) || suppliersOf(compiler, parameter, declaration).length > 0) continue;
    const implemented = body && typeParametersOf(compiler, body)[position];
    if (implemented) treatment.passedTo.push(implemented);
    else if (!body && fetchesData(compiler, call, parameter)) treatment.sources.push(undefined);
  }
}

/** With no body to read, a call gives data if it has something to get it from, or returns the picked type itself. */
function fetchesData(compiler: Compiler, call: CallNode, parameter: TypeParameter): boolean {
  const callee = calleeOf(compiler, call);
  if (compiler.is(call, "NewExpression") || isLibraryFunction(compiler, callee, YIELDS_NO_RAW_DATA)) return false;
  const [values, receiver] = [argumentsOf(compiler, call), receiverOf(compiler, callee)];
  if (receiver && !isCode(compiler, compiler.typeOf(receiver))) return true;
  if (areMereOptions(compiler, values) && isFilledLater(compiler, parameter)) return false;
  if (values.length > 0 || receiver) return true;
  const { type: written } = parameter.parent as Generic;
  if (!written || !isWrittenWith(compiler, written, parameter)) return false;
  const result = compiler.typeOf(written);
  const isData = (member: Type): boolean =>
    compiler.kindOfType(member) === "type-parameter" || isList(compiler, member);
  return presentMembers(compiler, result).some((member) => isData(member) || compiler.awaitedOf(member) !== member);
}
