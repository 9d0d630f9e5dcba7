// A program spells out only so many types, and a visited set ends a walk over those. The instances of a generic are
// made as they are opened, and may never end: `interface Grow<T> { next: Grow<T[]> }`. This file bounds a walk there.

import { MOST_INSTANCES, MOST_INSTANCES_OF_ONE_GENERIC, UNSUSPECTED_DEPTHS } from "../../common/limits.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { findAncestor, isFunction, isJavaScript, someNode } from "../../syntax/tree.ts";
import { isList, originOfType, primitiveOf } from "../../syntax/types.ts";

/** Whether a type stands in the program as it is, as opposed to being made from a generic or from other types. */
export const isSpelledOut = memoized((compiler: Compiler, type: Type): boolean => {
  const kind = compiler.kindOfType(type);
  if (kind === "union" || kind === "type-parameter" || kind === "other") return false;
  if (kind === "intersection") return primitiveOf(compiler, type) !== undefined && !hasOpenPart(compiler, type);
  if (kind !== "object") return true;
  const form = compiler.objectFormOf(type);
  if (form === "class" || form === "interface") return compiler.typeArgumentsOf(type).length === 0;
  const symbol = form === "anonymous" && originOfType(compiler, type) === "project" && compiler.symbolOfType(type);
  const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
  return declaration !== undefined && isClosedLiteral(compiler, declaration);
});

function hasOpenPart(compiler: Compiler, type: Type): boolean {
  return compiler.partsOf(type).some((part) => isOpenType(compiler, part));
}

/** A type parameter, or a type that waits for one, as `T["id"]` does. */
export function isOpenType(compiler: Compiler, type: Type): boolean {
  const kind = compiler.kindOfType(type);
  return kind === "type-parameter" || kind === "other";
}

/** Whether no type parameter is in scope at a literal. JSDoc and context can give a function some that it does not show. */
function isClosedLiteral(compiler: Compiler, literal: Node): boolean {
  const { is } = compiler;
  if (!is(literal, "TypeLiteral", "ObjectLiteralExpression") || isJavaScript(literal.getSourceFile())) return false;
  const isValue = is(literal, "ObjectLiteralExpression");
  const bringsParameters = (outer: Node): boolean =>
    (outer as { typeParameters?: unknown }).typeParameters !== undefined ||
    is(outer, "MappedType", "ConditionalType") ||
    (isValue && (isFunction(compiler, outer) || is(outer, "PropertyDeclaration"))) ||
    (is(outer, "InterfaceDeclaration", "ClassDeclaration", "ClassExpression") &&
      someNode(literal, (node) => (compiler.kindOf(node) as string) === "ThisType"));
  return findAncestor(literal, bringsParameters) === undefined;
}

/** Takes the types at the next depth of a walk, and gives those that must stay closed. */
export type ExpansionBound = (layer: readonly Type[]) => ReadonlySet<Type>;

interface Recurrence {
  depths: number;
  suspected: number;
}

/** A bound for one walk. A depth is judged as a whole, so the order of a union's members plays no part. */
export function createExpansionBound(compiler: Compiler): ExpansionBound {
  const met = new Set<Type>();
  const closed = new Set<Type>();
  const recurrences = new Map<Sym, Map<string, Recurrence>>();

  function recurrenceOf(type: Type): Recurrence | undefined {
    const symbol = mayRecur(compiler, type) ? compiler.symbolOfType(type) : undefined;
    if (!symbol) return undefined;
    // `DeepReadonly` meets itself at every depth of a finite type, but with other keys.
    const properties = compiler.objectFormOf(type) === "mapped" ? compiler.propertiesOf(type) : [];
    const names = properties.map((property) => compiler.nameOf(property));
    const keys = names.sort().join();
    const byKeys = recurrences.get(symbol) ?? new Map<string, Recurrence>();
    const recurrence = byKeys.get(keys) ?? { depths: 0, suspected: 0 };
    recurrences.set(symbol, byKeys.set(keys, recurrence));
    return recurrence;
  }

  return (layer) => {
    const fresh = [...new Set(layer)].filter((type) => !met.has(type) && !isSpelledOut(compiler, type));
    for (const type of fresh) met.add(type);
    if (met.size > MOST_INSTANCES) {
      for (const type of fresh) closed.add(type);
      return closed;
    }
    const instances = fresh.map((type) => ({ type, recurrence: recurrenceOf(type) }));
    for (const recurrence of new Set(instances.map((instance) => instance.recurrence)))
      if (recurrence) recurrence.depths++;
    for (const { recurrence } of instances)
      if (recurrence && recurrence.depths > UNSUSPECTED_DEPTHS) recurrence.suspected++;
    for (const { type, recurrence } of instances)
      if (recurrence && recurrence.suspected > MOST_INSTANCES_OF_ONE_GENERIC) closed.add(type);
    return closed;
  };
}

/** `Page<User>` cannot, since there are only so many types like `User`. The platform's containers make no new types. */
function mayRecur(compiler: Compiler, type: Type): boolean {
  if (compiler.kindOfType(type) !== "object" || isList(compiler, type)) return false;
  if (originOfType(compiler, type) === "library") return false;
  const typeArguments = compiler.typeArgumentsOf(type);
  const isGiven = (argument: Type): boolean =>
    compiler.kindOfType(argument) === "object" && isSpelledOut(compiler, argument);
  return typeArguments.length === 0 || !typeArguments.every(isGiven);
}

export interface Expansion {
  /** The start, and the instances that were opened from it, nearest first. */
  readonly opened: readonly Type[];
  /** The spelled-out types at which the walk ended. */
  readonly ends: readonly Type[];
  /** The bound kept some instance closed. */
  readonly isCutShort: boolean;
}

/** Walks from a type through instances, as far as the spelled-out types. The result depends on the start alone. */
export function expand(
  compiler: Compiler,
  start: Type,
  next: (type: Type) => readonly Type[],
  prefetch?: (layer: readonly Type[]) => void,
): Expansion {
  const seen = new Set([start]);
  const opened: Type[] = [];
  const ends: Type[] = [];
  let bound: ExpansionBound | undefined;
  let isCutShort = false;
  for (let layer = [start]; layer.length > 0;) {
    opened.push(...layer);
    const instances: Type[] = [];
    for (const inner of layer.flatMap((type) => next(type))) {
      if (!seen.has(inner)) (isSpelledOut(compiler, inner) ? ends : instances).push(inner);
      seen.add(inner);
    }
    if (instances.length === 0) break;
    const closed = (bound ??= createExpansionBound(compiler))(instances);
    isCutShort ||= closed.size > 0;
    layer = instances.filter((type) => !closed.has(type));
    prefetch?.(layer);
  }
  return { opened, ends, isCutShort };
}
