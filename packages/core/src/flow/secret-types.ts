import type { Analysis } from "../analysis.ts";
import { MOST_INSTANCES_AROUND_SECRETS } from "../common/limits.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler, Sym, Type } from "../engine/compiler.ts";
import { isOpaqueContainer } from "../nominal/identity/contents.ts";
import { nominalsOf } from "../nominal/identity/nominals.ts";
import { apparent, isCallable, isList, nameOfType, originOfType, primitiveOf } from "../syntax/types.ts";
import { markedSecret } from "./domain/marks.ts";
import { printingMethodsOf } from "./printers.ts";

/** A secret that a type is or holds. */
export interface Secret {
  /** A class that prints itself is listed with no name too, since it may print a secret from a `#private` field. */
  readonly name: string | undefined;
  readonly path: readonly string[];
  /** The classes on the path that print themselves, the outermost first, each with the number of keys that lead to it. */
  readonly wrappers: readonly { readonly type: Type; readonly depth: number }[];
}

export interface Secrets {
  readonly secrets: readonly Secret[];
  readonly isComplete: boolean;
}

interface Visit extends Omit<Secret, "name"> {
  readonly type: Type;
  readonly outer?: Visit;
}

export const secretsIn = memoized((analysis: Analysis, root: Type): Secrets => {
  const { compiler } = analysis;
  const secrets: Secret[] = [];
  // A type that one class hides may lie open elsewhere.
  const seenUnder = new Map<Type | undefined, Set<Type>>();
  let nestedInstances = 0;
  const pending: Visit[] = [{ type: apparent(compiler, root), path: [], wrappers: [] }];
  for (const visit of pending) {
    const { type, path } = visit;
    const printsItself = printingMethodsOf(compiler, type).size > 0;
    const wrappers = printsItself ? [...visit.wrappers, { type, depth: path.length }] : visit.wrappers;
    const name = secretNameOf(analysis, type);
    if (name !== undefined) {
      secrets.push({ name, path, wrappers });
      continue;
    }
    const wrapper = visit.wrappers.at(-1)?.type;
    const seen = seenUnder.get(wrapper) ?? new Set<Type>();
    if (seen.has(type)) continue;
    seenUnder.set(wrapper, seen.add(type));
    if (isInsideOwnDeclaration(compiler, visit) && ++nestedInstances > MOST_INSTANCES_AROUND_SECRETS) continue;
    if (printsItself) secrets.push({ name, path, wrappers });
    for (const [inner, ...keys] of shownParts(compiler, type)) {
      pending.push({ type: apparent(compiler, inner), path: [...path, ...keys], wrappers, outer: visit });
    }
  }
  return { secrets, isComplete: nestedInstances <= MOST_INSTANCES_AROUND_SECRETS };
});

function isInsideOwnDeclaration(compiler: Compiler, { type, outer }: Visit): boolean {
  const own = declarationOf(compiler, type);
  for (let visit = outer; own && visit; visit = visit.outer) {
    if (declarationOf(compiler, visit.type) === own) return true;
  }
  return false;
}

/** What all instances of a generic type share. A tuple has no symbol. */
const declarationOf = memoized((compiler: Compiler, type: Type): Sym | Type | undefined =>
  compiler.kindOfType(type) === "object" ? (compiler.symbolOfType(type) ?? compiler.targetOf(type)) : undefined,
);

const secretNameOf = memoized((analysis: Analysis, type: Type): string | undefined => {
  if (analysis.compiler.kindOfType(type) === "union") return undefined;
  return nominalsOf(analysis, type).find(({ secret }) => secret)?.name ?? markedSecret(analysis, type);
});

/** What gets printed with a value of a type, each with the keys that lead to it. */
const shownParts = memoized((compiler: Compiler, type: Type): readonly (readonly [Type, ...string[]])[] => {
  const kind = compiler.kindOfType(type);
  if (kind === "union" || (kind === "intersection" && !primitiveOf(compiler, type)))
    return compiler.partsOf(type).map((part) => [part]);
  if (kind !== "object" || isCallable(compiler, type)) return [];
  const contents = compiler.typeArgumentsOf(type);
  if (compiler.objectFormOf(type) === "tuple") return contents.map((inner, index) => [inner, String(index)]);
  if (isList(compiler, type) || isOpaqueContainer(compiler, type)) {
    const name = nameOfType(compiler, type) ?? "";
    if (name.endsWith("Map")) return contents.map((inner, index) => [inner, "*", String(index)]);
    return contents.map((inner) => (name.startsWith("Promise") ? [inner] : [inner, "*"]));
  }
  // A `#private` field is never printed, and a library's class is mostly machinery.
  const properties = compiler
    .propertiesOf(type)
    .filter((property) => !compiler.isMethod(property) && !/^(?:__)?[#@]/.test(compiler.nameOf(property)));
  const isMachinery =
    compiler.objectFormOf(type) !== "anonymous" &&
    originOfType(compiler, type) === "dependency" &&
    properties.length < compiler.propertiesOf(type).length;
  if (isMachinery) return [];
  const types = compiler.typesOfSymbols(properties);
  return [
    ...properties.flatMap((property, index) =>
      types[index] ? [[types[index], compiler.nameOf(property)] as const] : [],
    ),
    ...compiler.indexesOf(type).map(({ value }) => [value, "*"] as const),
  ];
});
