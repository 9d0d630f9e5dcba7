import type { Analysis } from "../../analysis.ts";
import { PLATFORM_TYPINGS, STANDARD_SCHEMA_KEY } from "../../catalogue/seal.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import {
  apparent,
  isCallable,
  isList,
  nameOfType,
  originOfType,
  presentMembers,
  primitiveOf,
} from "../../syntax/types.ts";
import { brandsOf, isMarkerKey } from "./brands.ts";
import { expand, isOpenType } from "./expansion.ts";
import type { NominalType } from "./nominal-type.ts";
import { nominalsOf, withoutNominals } from "./nominals.ts";
import { schemaOutputOf } from "./schemas.ts";
import { createTypeSearch, type TypeSearch } from "./type-search.ts";

/** Whether a type's contents are read from its type arguments alone. */
export const isOpaqueContainer = memoized((compiler: Compiler, type: Type): boolean => {
  const origin = originOfType(compiler, type);
  if (origin === undefined || origin === "project" || compiler.objectFormOf(type) === "anonymous") return false;
  const symbol = compiler.symbolOfType(type);
  const fileName = (symbol && compiler.fileNameOf(symbol)) ?? "";
  if (origin === "library" || PLATFORM_TYPINGS.some((name) => fileName.includes(`/node_modules/${name}/`))) return true;
  // An object with methods is the library's own machinery and no raw data, whatever brands it uses inside.
  return compiler.propertiesOf(compiler.targetOf(type) ?? type).some((property) => compiler.isMethod(property));
});

/** The properties that hold an object's data. */
export const dataPropertiesOf = memoized((compiler: Compiler, type: Type): readonly Sym[] => {
  const isClass = compiler.objectFormOf(type) === "class";
  return compiler.propertiesOf(type).filter((property) => {
    if (compiler.isMethod(property) || isMarkerKey(compiler, property)) return false;
    return !isClass || !compiler.declarationsOf(property).some((node) => compiler.hasModifier(node, "private"));
  });
});

/** The types of the data that a value holds, one step down. Functions, classes and modules hold none. */
export const contentsOf = memoized((compiler: Compiler, type: Type): readonly Type[] => {
  const kind = compiler.kindOfType(type);
  if (kind === "union") return compiler.partsOf(type);
  if (kind === "type-parameter" || kind === "other") return [apparent(compiler, type)];
  if (kind === "intersection")
    return primitiveOf(compiler, type) ? [] : compiler.partsOf(type).flatMap((part) => contentsOf(compiler, part));
  if (kind !== "object") return [];
  if (isList(compiler, type)) return compiler.typeArgumentsOf(type);
  if (isCallable(compiler, type) || isCode(compiler, type)) return [];
  if (isOpaqueContainer(compiler, type)) return compiler.typeArgumentsOf(type);
  const properties = dataPropertiesOf(compiler, type);
  // A schema stands for its output. The rest of it describes other schemas, often without end.
  const isSchema = properties.some((property) => compiler.nameOf(property) === STANDARD_SCHEMA_KEY);
  const output = isSchema ? schemaOutputOf(compiler, type) : undefined;
  if (output) return [output];
  return [
    ...unresolvedArgumentsOf(compiler, type),
    ...compiler.typesOfSymbols(properties),
    ...compiler.indexesOf(type).flatMap(({ key, value }) => [key, value]),
    ...compiler.baseTypesOf(type).filter((base) => isOpaqueContainer(compiler, base)),
  ];
});

/** A module's namespace, whose name is its quoted path, or a class as a value. */
export function isCode(compiler: Compiler, type: Type): boolean {
  if (compiler.objectFormOf(type) !== "anonymous") return false;
  const name = nameOfType(compiler, type) ?? "__";
  return name.startsWith('"') || (!name.startsWith("__") && compiler.propertyOf(type, "prototype") !== undefined);
}

/** Announces that `contentsOf` is about to be asked of these types. */
export function prefetchContents(compiler: Compiler, types: readonly Type[]): void {
  compiler.prefetchMembers(
    types,
    (object) => originOfType(compiler, object) !== "library" && !isOpaqueContainer(compiler, object),
  );
}

export function unresolvedArgumentsOf(compiler: Compiler, type: Type): readonly Type[] {
  const mapped =
    compiler.objectFormOf(type) === "mapped" ? compiler.aliasOf(type)?.typeArguments.slice(0, 1) : undefined;
  return mapped?.filter((argument) => compiler.partsOf(argument).some((part) => isOpenType(compiler, part))) ?? [];
}

const nominalSearch = oncePer((analysis: Analysis): TypeSearch => {
  const { compiler } = analysis;
  return createTypeSearch(compiler, {
    next(type) {
      if (nominalsOf(analysis, type).some(({ form }) => form === "class")) return [];
      return compiler.kindOfType(type) === "union" ? unabsorbedMembers(compiler, type) : contentsOf(compiler, type);
    },
    isWanted: (type) => nominalsOf(analysis, type).length > 0,
    prefetch: (layer) => prefetchContents(compiler, layer),
  });
});

/** In `Email | string` the brand promises nothing, and no more in `Email[] | string[]`. */
function unabsorbedMembers(compiler: Compiler, union: Type): Type[] {
  const members = compiler.partsOf(union);
  const elementOf = (type: Type): Type =>
    (compiler.objectFormOf(type) === "array" ? compiler.typeArgumentsOf(type)[0] : undefined) ?? type;
  const isBranded = (member: Type): boolean => brandsOf(compiler, elementOf(member)).some(({ on }) => on !== "member");
  if (!members.some(isBranded)) return [...members];
  const bases = members.filter((member) => !isBranded(member) && compiler.kindOfType(member) !== "literal");
  const admits = (base: Type, member: Type): boolean =>
    primitiveOf(compiler, elementOf(base)) === primitiveOf(compiler, elementOf(member)) &&
    compiler.isAssignable(member, base);
  return members.filter((member) => !isBranded(member) || !bases.some((base) => admits(base, member)));
}

/** Every nominal type that a value of this type is or holds, nearer ones first. */
export const nominalsWithin = memoized((analysis: Analysis, root: Type): readonly NominalType[] => {
  const nominalTypes = nominalSearch(analysis).findAll(root);
  return [...new Set(nominalTypes.flatMap((type) => nominalsOf(analysis, type)))];
});

/** Whether a generic within a type keeps expanding, so that `nominalsWithin` may have missed some. */
export function hidesContents(analysis: Analysis, type: Type): boolean {
  return nominalSearch(analysis).isCutShort(type);
}

/** What a value holds, and what it returns when it or one of its own methods is called. */
export const nominalsFrom = memoized((analysis: Analysis, type: Type): readonly NominalType[] => {
  const held = nominalsWithin(analysis, type);
  const returned = resultsOfCalling(analysis.compiler, type).types.flatMap((result) =>
    nominalsWithin(analysis, result),
  );
  return [...held, ...withoutNominals([...new Set(returned)], held)];
});

/** Whether `nominalsFrom` may have missed some, as in `hidesContents`. */
export function hidesResults(analysis: Analysis, type: Type): boolean {
  const { types, isCutShort } = resultsOfCalling(analysis.compiler, type);
  return isCutShort || [type, ...types].some((inner) => hidesContents(analysis, inner));
}

/** What a function or the project's own methods return, and what the functions among those return in turn. */
const resultsOfCalling = memoized((compiler: Compiler, type: Type): { types: readonly Type[]; isCutShort: boolean } => {
  const members = presentMembers(compiler, apparent(compiler, type));
  const methods = members.flatMap((member) => {
    const form = compiler.objectFormOf(member);
    const isOurs = (form === "anonymous" || form === "interface") && originOfType(compiler, member) === "project";
    return isOurs ? compiler.typesOfSymbols(compiler.propertiesOf(member)) : [];
  });
  const types: Type[] = [];
  const call = (callable: Type): Type[] => {
    const signatures = compiler.kindOfType(callable) === "object" ? compiler.callSignaturesOf(callable) : [];
    const results = signatures.map((one) => compiler.predicateOf(one)?.type ?? compiler.returnTypeOf(one));
    types.push(...results);
    return results.filter((result) => compiler.objectFormOf(result) === "anonymous");
  };
  const callables = new Set([...members, ...methods]);
  let isCutShort = false;
  for (const callable of callables) {
    const expansion = expand(compiler, callable, call);
    for (const end of expansion.ends) callables.add(end);
    isCutShort ||= expansion.isCutShort;
  }
  return { types, isCutShort };
});

const anySearch = oncePer((compiler: Compiler): TypeSearch =>
  createTypeSearch(compiler, {
    next(type) {
      const kind = compiler.kindOfType(type);
      if (kind === "union" || kind === "intersection") return primitiveOf(compiler, type) ? [] : compiler.partsOf(type);
      if (kind !== "object") return [];
      const typeArguments = compiler.typeArgumentsOf(type);
      return isOpenedForAny(compiler, type) ? [...typeArguments, ...contentsOf(compiler, type)] : typeArguments;
    },
    isWanted: (type) => compiler.kindOfType(type) === "any",
    prefetch: (layer) =>
      compiler.prefetchMembers(
        layer,
        (object) => isOpenedForAny(compiler, object) && !isOpaqueContainer(compiler, object),
      ),
  }),
);

/** The `any` in a class, or in a type that a library names, is its author's own affair. */
function isOpenedForAny(compiler: Compiler, object: Type): boolean {
  const [form, origin] = [compiler.objectFormOf(object), originOfType(compiler, object)];
  return form !== "class" && origin !== "library" && (origin !== "dependency" || form === "anonymous");
}

/** Whether a value is `any`, or holds some at any depth of its containers and plain objects. */
export function holdsAny(compiler: Compiler, type: Type): boolean {
  return anySearch(compiler).findsAny(type);
}

/** Whether a generic within a type keeps expanding, so that `holdsAny` may have missed some. */
export function hidesAny(compiler: Compiler, type: Type): boolean {
  return anySearch(compiler).isCutShort(type);
}

export function mayHoldAny(compiler: Compiler, type: Type): boolean {
  return anySearch(compiler).mayFindAny(type);
}
