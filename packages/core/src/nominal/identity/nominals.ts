import type { Analysis } from "../../analysis.ts";
import { NEWTYPE } from "../../catalogue/seal.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { declaredName } from "../../syntax/tree.ts";
import { apparent, originOfType, presentMembers, primitiveOf } from "../../syntax/types.ts";
import { brandsOf, isSymbolKey, type Brand } from "./brands.ts";
import { isClosedClass, isMarkerClass, isService } from "./classes.ts";
import { describeNominal, isGenericType, isMarkedNominal, sortKeyOf } from "./describe.ts";
import { isOpenType } from "./expansion.ts";
import { isMarkerAlone } from "./markers.ts";
import type { NominalType } from "./nominal-type.ts";
import { bindingOfHelper, owningBindings } from "./owning-bindings.ts";
import { closestBinding, coOwnersOf } from "./rivals.ts";
import { hasNominalTag } from "./searches.ts";
import { fitsPattern, isPattern } from "./templates.ts";

/** The nominal types that every value of a type has at its top, leaving `undefined` and `null` aside. */
export const nominalsOf = memoized((analysis: Analysis, type: Type): readonly NominalType[] => {
  const { compiler } = analysis;
  const kind = compiler.kindOfType(type);
  if (kind === "type-parameter" || kind === "other") {
    const constraint = apparent(compiler, type);
    return constraint === type ? [] : nominalsOf(analysis, constraint);
  }
  if (kind === "union") {
    const [first = [], ...others] = presentMembers(compiler, type).map((member) => nominalsOf(analysis, member));
    return [
      ...first.filter((nominal) => others.every((other) => includesNominal(other, nominal))),
      ...markedIn(analysis, type),
    ];
  }
  if (kind !== "object" && kind !== "intersection") return [];
  const brands = brandsOf(compiler, type);
  const branded = brands.flatMap((brand) => nominalOfBrand(analysis, brand, type) ?? []);
  const parts = kind === "intersection" ? compiler.partsOf(type) : [];
  const inParts = parts.flatMap((part) => {
    if (compiler.kindOfType(part) !== "object") return nominalsOf(analysis, part);
    // A class that serves as a brand's marker is no second type.
    return brands.some(({ marker, on }) => marker === part && on !== "member")
      ? []
      : unbrandedNominalsOf(analysis, part);
  });
  const own = branded.length > 0 ? [] : unbrandedNominalsOf(analysis, type);
  return [...new Set([...branded, ...inParts, ...own])];
});

/** Declarations that bind one tag make one type, as far as the checker can tell. */
export function includesNominal(nominals: readonly NominalType[], nominal: NominalType): boolean {
  return nominals.some((other) => other === nominal || (other.bindings === nominal.bindings && other.form === "brand"));
}

/** Whether every value of a type has a nominal type. A template literal type leaves no trace but its pattern. */
export function hasNominal(analysis: Analysis, type: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  if (nominal.form === "template") return fitsPattern(compiler, type, nominal.type);
  return !lacksBrand(compiler, type, nominal) && includesNominal(nominalsOf(analysis, type), nominal);
}

/** It spares the search for the owners of a type's other brands. */
function lacksBrand(compiler: Compiler, type: Type, { brandId }: NominalType): boolean {
  const isOpen = (part: Type): boolean => compiler.kindOfType(part) === "union" || isOpenType(compiler, part);
  if (brandId === undefined || isOpen(type) || compiler.partsOf(type).some(isOpen)) return false;
  return !brandsOf(compiler, type).some(({ id }) => id === brandId);
}

export function withoutNominals(nominals: readonly NominalType[], removed: readonly NominalType[]): NominalType[] {
  return nominals.filter((nominal) => !includesNominal(removed, nominal));
}

/** The shortest list. Among equals the names decide, since the order of a union differs between the engines. */
export function fewest<T extends NominalType | { nominal: NominalType }>(
  lists: readonly (readonly T[])[],
): readonly T[] {
  const nameOf = (item: NominalType | { nominal: NominalType }): string =>
    sortKeyOf("nominal" in item ? item.nominal : item);
  const namesIn = (list: readonly T[]): string => list.map(nameOf).join();
  return lists.toSorted((a, b) => a.length - b.length || namesIn(a).localeCompare(namesIn(b), "en"))[0] ?? [];
}

const nominalsByKey = oncePer<Analysis, Map<Node, Map<string, NominalType>>>(() => new Map());
const groupsByKey = oncePer<Analysis, Map<string, readonly Node[]>>(() => new Map());

function nominalOfBrand(analysis: Analysis, brand: Brand, type: Type): NominalType | undefined {
  const { compiler } = analysis;
  if (
    brand.on === "member" &&
    !isSymbolKey(compiler.nameOf(brand.key)) &&
    originOfType(compiler, type) === "dependency" &&
    !isMarkerAlone(compiler, type)
  )
    return undefined;
  const bindings = owningBindings(analysis, brand, type);
  const binding = closestBinding(compiler, bindings, brand, type) ?? bindingOfHelper(analysis, brand, type);
  if (!binding) return undefined;

  const { declaration } = binding;
  const key = `${brand.id} ${primitiveOf(compiler, binding.type)}`;
  const known = nominalsByKey(analysis).get(declaration) ?? new Map<string, NominalType>();
  nominalsByKey(analysis).set(declaration, known);
  if (!known.has(key)) {
    const group = bindings.length > 0 ? bindings.map((other) => other.declaration) : [declaration];
    const groupKey = `${key} ${group.map((node) => `${node.getSourceFile().fileName}:${node.end}`).join()}`;
    if (!groupsByKey(analysis).has(groupKey)) groupsByKey(analysis).set(groupKey, group);
    const basis = {
      declaration,
      type: binding.type,
      form: "brand",
      brandId: brand.id,
      bindings: groupsByKey(analysis).get(groupKey) ?? group,
      owners: bindings.length > 1 ? coOwnersOf(compiler, binding, bindings).map((owner) => owner.declaration) : group,
    } as const;
    const tag = brand.spellings[0]?.slice(1) ?? "";
    const nominal = describeNominal(analysis, basis, tag);
    // A generic helper's name says nothing about the tag that it was given.
    const isHelper = bindings.length === 0 && isGenericType(compiler, declaration, binding.type);
    known.set(key, isHelper ? { ...nominal, name: tag } : nominal);
  }
  return known.get(key);
}

function unbrandedNominalsOf(analysis: Analysis, type: Type): readonly NominalType[] {
  const { compiler } = analysis;
  const form = compiler.objectFormOf(type);
  const origin = originOfType(compiler, type);
  const isNamed = (form === "class" || form === "interface") && origin !== "library";
  const symbol = isNamed ? compiler.symbolOfType(type) : undefined;
  const mayBeSealed = form === "class" || isNewtype(compiler, type) || hasMarks(analysis);
  const own = symbol && mayBeSealed ? nominalOfSymbol(analysis, symbol) : undefined;
  const inherited =
    symbol && hasMarks(analysis) ? compiler.baseTypesOf(type).flatMap((base) => nominalsOf(analysis, base)) : [];
  return [...(own ? [own] : markedIn(analysis, type)), ...inherited.filter((nominal) => nominal.form !== "brand")];
}

function markedIn(analysis: Analysis, type: Type): NominalType[] {
  const { compiler } = analysis;
  const alias = hasMarks(analysis) || isNewtype(compiler, type) ? compiler.aliasOf(type) : undefined;
  const nominal = alias && nominalOfSymbol(analysis, alias.symbol);
  return nominal ? [nominal] : [];
}

/** Whether anything at all is marked nominal. Most programs then spare us reading each type's comments. */
export const hasMarks = oncePer(
  ({ compiler, config }: Analysis): boolean =>
    Object.values(config.data.types ?? {}).some(({ nominal }) => nominal) || hasNominalTag(compiler),
);

/** The nominal type that a class, an interface or an alias is in its own right, without a brand. */
export const nominalOfSymbol = memoized((analysis: Analysis, symbol: Sym): NominalType | undefined => {
  const { compiler } = analysis;
  const { is } = compiler;
  for (const declaration of compiler.declarationsOf(symbol)) {
    if (!is(declaration, "ClassDeclaration", "InterfaceDeclaration", "TypeAliasDeclaration")) continue;
    const type = compiler.declaredTypeOf(symbol);
    const form = formOf(analysis, declaration, type);
    const name = declaredName(compiler, declaration) ?? "default";
    const bindings = [declaration];
    if (form) return describeNominal(analysis, { declaration, type, form, bindings, owners: bindings }, name);
  }
  return undefined;
});

function formOf(analysis: Analysis, declaration: Node, type: Type): NominalType["form"] | undefined {
  const { compiler } = analysis;
  if (compiler.is(declaration, "ClassDeclaration")) {
    // A class whose keys are markers is a brand already.
    if (isMarkerClass(compiler, declaration) && brandsOf(compiler, type).length === 0) return "class";
    const isWanted = (): boolean => isMarkedNominal(analysis, declaration) || !isService(compiler, declaration, type);
    if (isClosedClass(compiler, declaration) && isWanted()) return "class";
  }
  if (isNewtype(compiler, type) && !isGenericType(compiler, declaration, type)) return "class";
  if (!isMarkedNominal(analysis, declaration)) return undefined;
  const members = presentMembers(compiler, type);
  if (members.some((member) => brandsOf(compiler, member).some(({ on }) => on !== "member"))) return undefined;
  if (isPattern(compiler, type)) return "template";
  return members.some((member) => primitiveOf(compiler, member)) ? undefined : "structure";
}

function isNewtype(compiler: Compiler, type: Type): boolean {
  if (compiler.kindOfType(type) !== "object" || originOfType(compiler, type) === "library") return false;
  const properties = compiler.propertiesOf(type);
  return (
    properties.length === NEWTYPE.keys.length &&
    properties.every((property) => NEWTYPE.keys.includes(compiler.nameOf(property)))
  );
}
