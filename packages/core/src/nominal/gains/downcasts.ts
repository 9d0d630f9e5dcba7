import type { Analysis } from "../../analysis.ts";
import { reachableFrom } from "../../common/graphs.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import { apparent, instanceOf, isCallable, originOfType, presentMembers, propertyTypeOf } from "../../syntax/types.ts";
import { nominalsWithin } from "../identity/contents.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { nominalsOf } from "../identity/nominals.ts";

/**
 * Whether a cast goes from an instance to a class that it may well belong to. Only that class's own code can have filled
 * its fields. Raw data is no instance: it has no class and no methods.
 */
export function isStepDown(compiler: Compiler, source: Type, target: Type): boolean {
  if (compiler.objectFormOf(target) !== "class") return false;
  const classOf = (type: Type): Type => compiler.targetOf(type) ?? type;
  const parts = compiler.partsOf(source).map((part) => apparent(compiler, part));
  if (parts.some((part) => classOf(part) === classOf(target))) return false;
  const line = reachableFrom(classOf(target), (type) =>
    compiler.baseTypesOf(type).flatMap(compiler.partsOf).map(classOf),
  );
  return parts.some((part) => line.includes(classOf(part)) || mayBeImplementedBy(compiler, part, target));
}

function mayBeImplementedBy(compiler: Compiler, type: Type, target: Type): boolean {
  const symbol = compiler.kindOfType(type) === "object" ? compiler.symbolOfType(type) : undefined;
  // Every value has the methods of `Object`.
  if (!symbol || compiler.nameOf(symbol) === "Object") return false;
  const required = compiler.propertiesOf(type).filter((property) => !compiler.isOptional(property));
  return (
    compiler.typesOfSymbols(required).some((member) => isCallable(compiler, member)) &&
    required.every((property) => compiler.propertyOf(target, compiler.nameOf(property)))
  );
}

/** Whether a cast only gives a generic the caller's own type parameters back, as `client as Client<T>` does. */
export function restatesParameters(compiler: Compiler, source: Type, target: Type): boolean {
  const [given, wanted] = [instanceOf(compiler, source), instanceOf(compiler, target)];
  if (!wanted || given?.symbol !== wanted.symbol) return false;
  return wanted.typeArguments.every((argument, index) => {
    const other = given.typeArguments[index];
    return other === argument || other === apparent(compiler, argument);
  });
}

/** What a downcast claims of a property that the source's type does not have. */
export function absentGains(analysis: Analysis, source: Type, target: Type, property: Sym): readonly NominalType[] {
  const { compiler } = analysis;
  const type = compiler.typeOfSymbol(property);
  const held = nominalsWithin(analysis, type);
  if (held.length === 0) return held;
  const direct = compiler.kindOfType(type) === "union" ? [] : nominalsOf(analysis, type);
  if (compiler.objectFormOf(type) !== "class" && isService(compiler, type)) return direct;
  const isFunction = isCallable(compiler, source);
  if (compiler.propertiesOf(source).length === 0 && !isFunction) return held;
  if (compiler.isOptional(property)) return [];
  // A function, an instance, or an object that holds parsed values already, came from typed code and not from raw data.
  const isTyped =
    isFunction || compiler.objectFormOf(source) === "class" || nominalsWithin(analysis, source).length > 0;
  return isTyped || picksVariant(compiler, source, target) ? direct : held;
}

/** Whether the target keeps only some of the literals that a property of the source lists, as `type: "a" | "b"` does. */
function picksVariant(compiler: Compiler, source: Type, target: Type): boolean {
  return compiler.propertiesOf(source).some((property) => {
    const listed = presentMembers(compiler, compiler.typeOfSymbol(property));
    const picked = propertyTypeOf(compiler, target, compiler.nameOf(property));
    const kept = picked ? presentMembers(compiler, picked) : listed;
    return (
      kept.length < listed.length &&
      listed.every((member) => typeof compiler.literalValueOf(member) === "string") &&
      kept.every((member) => listed.includes(member))
    );
  });
}

/** One of the project's objects that is mostly functions, such as a repository or a bag of dependencies. */
export const isService = memoized((compiler: Compiler, type: Type): boolean => {
  if (compiler.kindOfType(type) !== "object" || originOfType(compiler, type) !== "project") return false;
  const isClass = compiler.objectFormOf(type) === "class";
  // An interface that extends `Array` is data, and so is one whose functions may be left out.
  const isInherited = (member: Sym): boolean => compiler.originOf(compiler.fileNameOf(member) ?? "") === "library";
  const members = compiler.propertiesOf(type).filter((member) => !isInherited(member));
  const types = compiler.typesOfSymbols(members);
  const isGetter = (member: Sym): boolean => isClass && compiler.is(compiler.declarationsOf(member)[0], "GetAccessor");
  const functions = members.filter(
    (member, index) => !compiler.isOptional(member) && (isCallable(compiler, types[index] ?? type) || isGetter(member)),
  );
  return functions.length * 2 > members.length;
});
