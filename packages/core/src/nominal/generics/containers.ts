// A container that is made of nothing raw gives out only what typed code puts in later.

import { memoized } from "../../common/memo.ts";
import type { Compiler, Signature, Type } from "../../engine/compiler.ts";
import type { Expression, Generic, Node, TypeParameter } from "../../engine/nodes.ts";
import { isCallable, isList, isOfKind, originOfType, presentMembers, primitiveOf } from "../../syntax/types.ts";
import { isEmptyValue } from "../gains/provenance.ts";
import { leavesOf } from "../gains/slots.ts";
import { expand, isOpenType } from "../identity/expansion.ts";
import { schemaOutputOf } from "../identity/schemas.ts";
import { involves } from "./type-parameters.ts";

/**
 * Whether what a generic is declared to make has a function that takes the type parameter, at any depth. The declaration
 * is read, since the methods of the type that a caller picks are no way in.
 */
export const isFilledLater = memoized((compiler: Compiler, parameter: TypeParameter): boolean => {
  const generic: Generic = parameter.parent;
  const signature = compiler.is(generic as Node, "ClassDeclaration")
    ? undefined
    : compiler.signatureOfDeclaration(generic);
  if (!signature || schemaOutputOf(compiler, compiler.returnTypeOf(signature))) return false;
  const partsOf = (type: Type): readonly Type[] => {
    if (isList(compiler, type)) return compiler.typeArgumentsOf(type);
    if (compiler.kindOfType(type) !== "object") return compiler.partsOf(type);
    const isClosed = originOfType(compiler, type) === "library" || compiler.objectFormOf(type) === "mapped";
    return isClosed ? [] : compiler.typesOfSymbols(compiler.propertiesOf(type));
  };
  // A function that turns the value into another, as `encode` does, keeps nothing.
  const keepsIt = (one: Signature): boolean =>
    !compiler.predicateOf(one) &&
    settledOf(compiler, compiler.returnTypeOf(one)).every(
      (result) =>
        primitiveOf(compiler, result) === "boolean" ||
        (isOfKind(compiler, result, "any", "unknown", "type-parameter") && result !== compiler.typeOf(parameter)),
    );
  const takesIt = (type: Type): boolean =>
    compiler
      .callSignaturesOf(type)
      .filter(keepsIt)
      .flatMap((one) => compiler.typesOfSymbols(compiler.parametersOf(one)))
      .flatMap((input) => presentMembers(compiler, input))
      .some((input) => !isCallable(compiler, input) && involves(compiler, input, parameter));
  const { opened } = expand(compiler, compiler.returnTypeOf(signature), partsOf);
  return opened.some((type) => !isOpenType(compiler, type) && takesIt(type));
});

/** What a result is, or promises. The checker's own answer for a type parameter is an opaque `Awaited<T>`. */
function settledOf(compiler: Compiler, result: Type): Type[] {
  return presentMembers(compiler, result).flatMap((member) => {
    const [promised] = compiler.awaitedOf(member) === member ? [] : compiler.typeArgumentsOf(member);
    return promised ? presentMembers(compiler, promised) : member;
  });
}

/** Whether arguments can neither be data nor say where to find some: sizes, switches and callbacks, but no text. */
export function areMereOptions(compiler: Compiler, values: readonly Expression[]): boolean {
  const isOption = (type: Type, isTop: boolean): boolean =>
    presentMembers(compiler, type).every((member) => {
      const primitive = primitiveOf(compiler, member);
      if (primitive) return primitive !== "string";
      if (isCallable(compiler, member)) return true;
      if (!isTop || compiler.objectFormOf(member) === "class" || compiler.kindOfType(member) !== "object") return false;
      const types = compiler.typesOfSymbols(compiler.propertiesOf(member));
      return compiler.indexesOf(member).length === 0 && types.every((inner) => isOption(inner, false));
    });
  return values
    .flatMap((value) => leavesOf(compiler, value))
    .every((leaf) => isEmptyValue(compiler, leaf) || isOption(compiler.typeOf(leaf), true));
}
