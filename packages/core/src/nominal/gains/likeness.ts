import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import { isList, originOfType, presentMembers, primitiveOf } from "../../syntax/types.ts";

/** Of the same primitive, or both objects that no literal property tells apart. */
export function areAlike(compiler: Compiler, one: Type, other: Type): boolean {
  const primitive = primitiveOf(compiler, one);
  if (primitive !== primitiveOf(compiler, other)) return false;
  if (primitive) return true;
  if (isListLike(compiler, one) || isListLike(compiler, other))
    return isListLike(compiler, one) === isListLike(compiler, other);
  return !areToldApart(compiler, one, other);
}

/** Whether a primitive or a literal shows that neither type is assignable to the other. It spares asking the checker. */
export function areToldApart(compiler: Compiler, one: Type, other: Type): boolean {
  const [primitive, otherPrimitive] = [primitiveOf(compiler, one), primitiveOf(compiler, other)];
  if (primitive && otherPrimitive) {
    const [value, otherValue] = [compiler.literalValueOf(one), compiler.literalValueOf(other)];
    return primitive !== otherPrimitive || (value !== undefined && otherValue !== undefined && value !== otherValue);
  }
  if (primitive || otherPrimitive) return false;
  const literals = literalsOf(compiler, other);
  for (const [name, value] of literals.size > 0 ? literalsOf(compiler, one) : [])
    if (literals.has(name) && literals.get(name) !== value) return true;
  return false;
}

export function isListLike(compiler: Compiler, type: Type): boolean {
  return compiler.partsOf(type).some((part) => isList(compiler, part));
}

/** An intersection whose parts disagree on a literal has no values, but the checker leaves it in its union. */
export const possibleMembers = memoized((compiler: Compiler, type: Type): readonly Type[] => {
  const isImpossible = (member: Type): boolean =>
    compiler.kindOfType(member) === "intersection" &&
    compiler.partsOf(member).some((part) => areToldApart(compiler, part, member));
  const members = presentMembers(compiler, type);
  return members.length < 2 ? members : members.filter((member) => !isImpossible(member));
});

const literalsOf = memoized((compiler: Compiler, type: Type): ReadonlyMap<string, unknown> => {
  const kind = compiler.kindOfType(type);
  if (kind === "intersection")
    return new Map(compiler.partsOf(type).flatMap((part) => [...literalsOf(compiler, part)]));
  const isOpen = kind === "object" && originOfType(compiler, type) !== "library";
  const properties = isOpen ? compiler.propertiesOf(type).filter((property) => !compiler.isMethod(property)) : [];
  const values = compiler.typesOfSymbols(properties).map(compiler.literalValueOf);
  return new Map(
    properties.flatMap((property, index) =>
      values[index] === undefined ? [] : [[compiler.nameOf(property), values[index]] as const],
    ),
  );
});
