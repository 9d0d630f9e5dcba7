import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Generic, Node, TypeParameter } from "../../engine/nodes.ts";
import { mentionsName, someNode } from "../../syntax/tree.ts";
import { decodesInto } from "./decoding.ts";
import { isInResult } from "./type-parameters.ts";

/** The positions of the parameters through which a caller hands in values of a type parameter. */
export function inputsOf(compiler: Compiler, parameter: TypeParameter, declaration: Generic): number[] {
  const names = namesFor(compiler, parameter);
  const takesIt = (type: Node): boolean =>
    someNode(
      type,
      (node) => compiler.is(node, "Identifier") && names.includes(node.text) && isInput(compiler, node, type),
    );
  return typesTakenBy(declaration).flatMap((type, index) => (type && takesIt(type) ? [index] : []));
}

/** `inputsOf`, without that of `stored<T>(key, fallback: T)`, which is the result only when there is no JSON to decode. */
export function suppliersOf(compiler: Compiler, parameter: TypeParameter, declaration: Generic): number[] {
  const types = typesTakenBy(declaration);
  return inputsOf(compiler, parameter, declaration).filter(
    (index) => types[index]?.getText() !== parameter.name.text || !decodesInto(compiler, parameter),
  );
}

/** The written type at each position of a call. */
export function typesTakenBy({ parameters = [] }: Generic): (Node | undefined)[] {
  return parameters.filter(({ name }) => name.getText() !== "this").map(({ type }) => type);
}

/** In `<T, S extends Schema<T>>(schema: S)` the schema supplies `T`. */
const namesFor = memoized((compiler: Compiler, { name, parent }: TypeParameter): readonly string[] => {
  const { typeParameters = [] } = parent as Generic;
  const bound = typeParameters.filter(({ constraint }) => mentionsName(compiler, constraint, name.text));
  return [name.text, ...bound.map((other) => other.name.text)];
});

/** A callback's parameter is data that the callee hands out, and a parameter of that in turn is handed in again. */
function isInput(compiler: Compiler, mention: Node, type: Node): boolean {
  let isIn = true;
  for (let node = mention; node !== type; node = node.parent)
    if (compiler.is(node, "Parameter") && !compiler.is(node.parent, "IndexSignature")) isIn = !isIn;
  return isIn;
}

/**
 * Whether a type parameter stands for the side of a result that a call does not make, as `E` does in
 * `right<E, A>(value: A): Either<E, A>`. It then defaults to `never`, or the call is given nothing but the other sides.
 */
export function isAbsentSide(compiler: Compiler, parameter: TypeParameter, declaration: Generic): boolean {
  const others = (declaration.typeParameters ?? []).filter(
    (other) => other !== parameter && isInResult(compiler, other),
  );
  const isOtherSide = (type: Node | undefined): boolean => others.some(({ name }) => type?.getText() === name.text);
  const taken = typesTakenBy(declaration);
  const isSupplied = others.some((other) => inputsOf(compiler, other, declaration).length > 0);
  const defaultsToNever = compiler.is(parameter.default, "NeverKeyword");
  return isSupplied && (defaultsToNever || taken.every(isOtherSide));
}
