import type { Analysis } from "../analysis.ts";
import type { Compiler, Sym, Type } from "../compiler/compiler.ts";
import { memoized, oncePer } from "../compiler/memo.ts";
import {
  apparent,
  isCallable,
  isList,
  nameOfType,
  originOfType,
  presentMembers,
  primitiveOf,
} from "../compiler/types.ts";
import { isMarkerKey } from "./brands.ts";
import type { NominalType } from "./nominal-type.ts";
import { nominalsOf, withoutNominals } from "./nominals.ts";
import { schemaOutputOf } from "./schemas.ts";

/** Generic types can expand for ever, so a search stops after this many types. */
const MOST_TYPES = 3000;

/** Typings too large to be worth opening, and known to hold no brand but in their type arguments. */
const PLATFORM = /\/node_modules\/(?:@types\/(?:node|react|react-dom)|csstype|undici-types)\//;

/** Whether a type's contents are read from its type arguments alone. */
export const isOpaqueContainer = memoized((compiler: Compiler, type: Type): boolean => {
  const origin = originOfType(compiler, type);
  if (origin === undefined || origin === "project" || compiler.objectFormOf(type) === "anonymous") return false;
  const symbol = compiler.symbolOfType(type);
  if (origin === "library" || PLATFORM.test((symbol && compiler.fileNameOf(symbol)) ?? "")) return true;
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
  const isSchema = properties.some((property) => compiler.nameOf(property) === "~standard");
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
function isCode(compiler: Compiler, type: Type): boolean {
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
  const isGeneric = (part: Type): boolean => /^(?:type-parameter|other)$/.test(compiler.kindOfType(part));
  return mapped?.filter((argument) => compiler.partsOf(argument).some(isGeneric)) ?? [];
}

const barrenTypes = oncePer<Analysis, Set<Type>>(() => new Set());

/** Every nominal type that a value of this type is or holds, nearest first. */
export const nominalsWithin = memoized((analysis: Analysis, root: Type): readonly NominalType[] => {
  const { compiler } = analysis;
  const barren = barrenTypes(analysis);
  const found = new Set<NominalType>();
  const seen = new Set([root]);
  for (let layer = [root], next: Type[] = []; layer.length > 0; layer = next, next = []) {
    prefetchContents(compiler, layer);
    for (const type of layer) {
      if (seen.size > MOST_TYPES) break;
      const nominals = nominalsOf(analysis, type);
      if (!isAbsorbed(analysis, type, root)) for (const nominal of nominals) found.add(nominal);
      if (nominals.some(({ form }) => form === "class")) continue;
      for (const inner of contentsOf(compiler, type)) {
        if (barren.has(inner) || seen.has(inner)) continue;
        seen.add(inner);
        next.push(inner);
      }
    }
  }
  if (found.size === 0 && seen.size <= MOST_TYPES && compiler.kindOfType(root) !== "union")
    for (const type of seen) barren.add(type);
  return [...found];
});

/** In `Email | string` the brand promises nothing. */
function isAbsorbed({ compiler }: Analysis, member: Type, root: Type): boolean {
  if (compiler.kindOfType(root) !== "union" || compiler.kindOfType(member) !== "intersection") return false;
  const primitive = primitiveOf(compiler, member);
  const members = compiler.partsOf(root);
  return members.includes(member) && members.some((other) => compiler.kindOfType(other) === primitive);
}

/** What a value holds, and what it returns when it or one of its own methods is called. */
export const nominalsFrom = memoized((analysis: Analysis, type: Type): readonly NominalType[] => {
  const held = nominalsWithin(analysis, type);
  const returned = returnTypesOf(analysis.compiler, type).flatMap((result) => nominalsWithin(analysis, result));
  return [...held, ...withoutNominals([...new Set(returned)], held)];
});

function returnTypesOf(compiler: Compiler, type: Type): Type[] {
  const results: Type[] = [];
  const callables = new Set(presentMembers(compiler, apparent(compiler, type)));
  for (const member of [...callables]) {
    const form = compiler.objectFormOf(member);
    const isOurs = (form === "anonymous" || form === "interface") && originOfType(compiler, member) === "project";
    if (isOurs) for (const property of compiler.typesOfSymbols(compiler.propertiesOf(member))) callables.add(property);
  }
  for (const callable of callables) {
    if (compiler.kindOfType(callable) !== "object" || callables.size > MOST_TYPES) continue;
    for (const signature of compiler.callSignaturesOf(callable)) {
      const result = compiler.predicateOf(signature)?.type ?? compiler.returnTypeOf(signature);
      results.push(result);
      if (compiler.objectFormOf(result) === "anonymous") callables.add(result);
    }
  }
  return results;
}

const MOST_ANY_DEPTH = 6;

/** Whether a value is `any`, or holds some in a container or in an object whose type was inferred. */
export const holdsAny = memoized((compiler: Compiler, root: Type): boolean => {
  const visit = (type: Type, depth: number): boolean => {
    const kind = compiler.kindOfType(type);
    if (kind === "any") return true;
    if (depth > MOST_ANY_DEPTH) return false;
    if (kind === "union" || kind === "intersection") {
      return !primitiveOf(compiler, type) && compiler.partsOf(type).some((part) => visit(part, depth + 1));
    }
    if (kind !== "object") return false;
    if (compiler.typeArgumentsOf(type).some((argument) => visit(argument, depth + 1))) return true;
    if (depth > 2 || compiler.objectFormOf(type) === "class") return false;
    const origin = originOfType(compiler, type);
    if (origin === "library" || (origin === "dependency" && compiler.objectFormOf(type) !== "anonymous")) return false;
    const contents = contentsOf(compiler, type);
    if (contents.some((inner) => compiler.kindOfType(inner) === "any")) return true;
    if (depth < 2) prefetchContents(compiler, contents);
    return contents.some((inner) => visit(inner, depth + 1));
  };
  return visit(root, 0);
});
