import type { Analysis } from "../../analysis.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { apparent, isOfKind, presentMembers, primitiveOf, propertyTypeOf } from "../../syntax/types.ts";
import { contentsOf, dataPropertiesOf, isOpaqueContainer } from "../identity/contents.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { hasMarks, nominalOfSymbol } from "../identity/nominals.ts";
import { fitsPattern } from "../identity/templates.ts";
import { createPairs } from "./type-pairs.ts";

/**
 * The `@nominal` template literal types that a written type names, in places where a source does not have them already.
 * The checker keeps no trace of such an alias, so it can be judged only where it is spelled.
 */
export function namedTemplateGains(analysis: Analysis, written: Node, source: Type): NominalType[] {
  const { compiler } = analysis;
  return templatesNamedBy(analysis, written).filter((nominal) =>
    gainsPattern(compiler, source, compiler.typeOf(written), nominal.type),
  );
}

/** The `@nominal` template literal types that a written type spells, also by way of other aliases. */
export const templatesNamedBy = memoized((analysis: Analysis, written: Node): readonly NominalType[] => {
  const { compiler } = analysis;
  if (!hasMarks(analysis)) return [];
  const named = new Set<NominalType>();
  const pending = new Set([written]);
  for (const root of pending) {
    walk(root, (node) => {
      if (compiler.is(node, "Parameter")) return "skip";
      const name = compiler.is(node, "TypeReference")
        ? node.typeName
        : compiler.is(node, "ImportType")
          ? node.qualifier
          : undefined;
      const symbol = name && compiler.symbolOf(compiler.is(name, "QualifiedName") ? name.right : name);
      if (!symbol || compiler.originOf(compiler.fileNameOf(symbol) ?? "") === "library") return undefined;
      const nominal = nominalOfSymbol(analysis, symbol);
      const [alias] = compiler.declarationsOf(symbol);
      if (nominal?.form === "template") named.add(nominal);
      else if (compiler.is(alias, "TypeAliasDeclaration") && !compiler.is(alias.type, "TypeLiteral"))
        pending.add(alias.type);
      return undefined;
    });
  }
  return [...named];
});

/** Whether the target has the pattern in some place where the source has something else. */
function gainsPattern(compiler: Compiler, from: Type, to: Type, pattern: Type): boolean {
  const pairs = createPairs(compiler);
  pairs.of(from, to);
  for (let layer = pairs.nextLayer(); layer.length > 0; layer = pairs.nextLayer()) {
    for (const { source, target, isClosed } of layer) {
      const given = presentMembers(compiler, apparent(compiler, source));
      if (isClosed || source === target || given.length === 0 || isOfKind(compiler, source, "error")) continue;
      const wanted = presentMembers(compiler, target);
      const patterned = wanted.filter((member) => fitsPattern(compiler, member, pattern));
      if (patterned.length > 0 && !given.some((member) => isAlready(compiler, member, target, patterned, pattern)))
        return true;
      for (const holder of wanted.filter((member) => !primitiveOf(compiler, member)))
        for (const [inner, slot] of placesIn(compiler, source, holder)) pairs.of(inner, slot);
    }
  }
  return false;
}

/** `Urn` may be narrowed to `Urn<"isbn">`, but `Urn<"uuid">` is another type. */
function isAlready(compiler: Compiler, given: Type, target: Type, patterned: readonly Type[], pattern: Type): boolean {
  if (primitiveOf(compiler, given) !== "string") return false;
  if (compiler.isAssignable(given, target)) return true;
  const isRelated = (part: Type): boolean =>
    patterned
      .flatMap((member) => compiler.partsOf(member))
      .some((wanted) => compiler.isAssignable(wanted, part) || compiler.isAssignable(part, wanted));
  return compiler
    .partsOf(given)
    .some((part) => fitsPattern(compiler, part, pattern) && isRelated(compiler.constraintOf(part) ?? part));
}

/** Each type in a holder, with what the source has in that place. A source with no such place stands for all of them. */
function placesIn(compiler: Compiler, source: Type, holder: Type): (readonly [Type, Type])[] {
  const given = presentMembers(compiler, apparent(compiler, source)).flatMap((member) => compiler.partsOf(member));
  const objects = given.filter((member) => isOfKind(compiler, member, "object"));
  const paired = (slot: Type, inner: readonly (Type | undefined)[]): (readonly [Type, Type])[] => {
    const present = inner.filter((type) => type !== undefined);
    // A cast may pick one member of a union, so the one that fits counts.
    const fitting = present.filter((type) => compiler.isAssignable(type, slot));
    return (fitting.length > 0 ? fitting : present.length > 0 ? present : [source]).map((type) => [type, slot]);
  };
  return compiler.partsOf(holder).flatMap((part) => {
    const slots = contentsOf(compiler, part);
    if (slots.length === 0 || !isOfKind(compiler, part, "object")) return [];
    if (isOpaqueContainer(compiler, part)) {
      const lists = objects.map((object) => compiler.typeArgumentsOf(object));
      return slots.flatMap((slot, index) =>
        paired(
          slot,
          lists.map((list) => list[index] ?? list[0]),
        ),
      );
    }
    const indexes = objects.flatMap((object) => compiler.indexesOf(object));
    const [keys, values] = [indexes.map(({ key }) => key), indexes.map(({ value }) => value)];
    return [
      ...dataPropertiesOf(compiler, part).flatMap((property) => {
        const inner = objects.flatMap((object) => propertyTypeOf(compiler, object, compiler.nameOf(property)) ?? []);
        const isLeftOut = objects.length > 0 && inner.length + values.length === 0 && compiler.isOptional(property);
        return isLeftOut ? [] : paired(compiler.typeOfSymbol(property), inner.length > 0 ? inner : values);
      }),
      ...compiler.indexesOf(part).flatMap(({ key, value }) => {
        const listed = objects.flatMap((object) => compiler.typesOfSymbols(dataPropertiesOf(compiler, object)));
        return [...paired(key, keys), ...paired(value, [...values, ...listed])];
      }),
    ];
  });
}
