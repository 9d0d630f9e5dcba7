// The values that a generic's body gets elsewhere, and gives back beside those that it is handed.

import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf, TypeParameter } from "../../engine/nodes.ts";
import { bindingOf, referencesTo } from "../../syntax/scope.ts";
import { contains, isCast, isFunction, outermostWrapper, receiverOf, returnedExpressions } from "../../syntax/tree.ts";
import { presentMembers, primitiveOf } from "../../syntax/types.ts";
import { isEmptyValue } from "../gains/provenance.ts";
import { contentsOf, isCode } from "../identity/contents.ts";
import { expand, isOpenType } from "../identity/expansion.ts";
import { decodesInto } from "./decoding.ts";
import { isTested, type Handling } from "./handed.ts";
import { choicesOf, membersOfLiteral } from "./origins.ts";
import type { RawSource } from "./raw-sources.ts";
import { involves } from "./type-parameters.ts";

/** A value that is taken for a type with no check by the compiler. */
export interface Claim {
  readonly value: Expression;
  readonly type: Type;
}

/** The types of such values, for the claims that reach the result. */
export function takenIn(compiler: Compiler, handling: Handling, claims: readonly Claim[]): RawSource[] {
  if (claims.length === 0) return [];
  const returned = returnedBy(compiler, handling);
  const given = claims.filter(
    ({ value, type }) => returned.has(value) && holdsParameter(compiler, type, handling.parameter),
  );
  // The answer to a request is raw, although the request was made with the handed value.
  if (given.length > 0 && decodesInto(compiler, handling.parameter)) return [undefined];
  return given.flatMap(({ value }) => takenFor(compiler, handling, value));
}

function holdsParameter(compiler: Compiler, type: Type, parameter: TypeParameter): boolean {
  const { opened } = expand(compiler, type, (outer) =>
    isOpenType(compiler, outer) ? [] : contentsOf(compiler, outer),
  );
  return opened.includes(compiler.typeOf(parameter));
}

/** Every expression that may have a part in a function's result. What a class keeps in its fields, it was handed. */
function returnedBy(compiler: Compiler, { holder }: Handling): ReadonlySet<Node> {
  const { is } = compiler;
  const partsOf = (value: Expression): readonly Expression[] => {
    if (isCast(compiler, value) || is(value, "ParenthesizedExpression", "NonNullExpression")) return [value.expression];
    if (isFunction(compiler, value)) return returnedExpressions(compiler, value);
    if (is(value, "ObjectLiteralExpression")) return membersOfLiteral(compiler, value);
    if (is(value, "CallExpression", "NewExpression")) return [value.expression, ...(value.arguments ?? [])];
    const receiver = receiverOf(compiler, value);
    return receiver ? [receiver] : (choicesOf(compiler, value, holder) ?? []);
  };
  const returned = isFunction(compiler, holder) ? returnedExpressions(compiler, holder) : [];
  return new Set(returned.flatMap((value) => reachableFrom(value, partsOf)));
}

/** The types of the values behind a claim that the caller has not handed in, nor anything that they are made of. */
function takenFor(compiler: Compiler, handling: Handling, claimed: Expression): Type[] {
  const { is } = compiler;
  const { holder, parameter, isSupplier, usesHanded } = handling;
  const choices = (value: Expression): readonly Expression[] | undefined =>
    isTested(compiler, handling, value) || (is(value, "Identifier") && isTyped(value))
      ? []
      : choicesOf(compiler, value, holder);
  const isTyped = (name: NodeOf<"Identifier">): boolean =>
    isSupplier(bindingOf(compiler, name)) ||
    (contains(holder, name) && presentMembers(compiler, compiler.typeOf(name)).every(isParameter));
  const isParameter = (type: Type): boolean => compiler.partsOf(type).includes(compiler.typeOf(parameter));
  const isTaken = (value: Expression): boolean => {
    if (choices(value) || isEmptyValue(compiler, value)) return false;
    if (is(value, "Identifier")) {
      const isArgument = contains(holder, bindingOf(compiler, value) ?? value.getSourceFile());
      return (
        isArgument && (primitiveOf(compiler, compiler.typeOf(value)) !== undefined || !isMerge(compiler, handling))
      );
    }
    const receiver = receiverOf(compiler, value);
    if (receiver) return !usesHanded(receiver);
    return is(value, "CallExpression") && (!usesHanded(value) || isLookup(compiler, handling, value));
  };
  return reachableFrom(claimed, (value) => choices(value) ?? [])
    .filter(isTaken)
    .map((value) => compiler.typeOf(value))
    .filter((type) => !involves(compiler, type, parameter));
}

/** In `settings.get(key, fallback)` the handed value is not what the result is made of. */
function isLookup(compiler: Compiler, { usesHanded }: Handling, call: NodeOf<"CallExpression">): boolean {
  const receiver = receiverOf(compiler, call.expression);
  const [key] = call.arguments;
  if (!receiver || !key || usesHanded(receiver) || usesHanded(key)) return false;
  return primitiveOf(compiler, compiler.typeOf(key)) === "string" && !isCode(compiler, compiler.typeOf(receiver));
}

/** A body that takes the handed object apart lays another argument over it, and does not choose between the two. */
function isMerge(compiler: Compiler, { holder, isSupplier }: Handling): boolean {
  const suppliers = isFunction(compiler, holder) ? holder.parameters.filter(isSupplier) : [];
  return suppliers
    .flatMap((supplier) => referencesTo(compiler, supplier))
    .map((use) => outermostWrapper(compiler, use).parent)
    .some((user) => compiler.is(user, "SpreadAssignment", "ElementAccessExpression", "ForInStatement"));
}
