import type { Analysis } from "../../analysis.ts";
import { NEWTYPE } from "../../catalogue/seal.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { declaredName, findAncestor } from "../../syntax/tree.ts";
import { apparent, originOfType, presentMembers, primitiveOf } from "../../syntax/types.ts";
import { bindingsOf, type Binding } from "./bindings.ts";
import { brandsOf, isSymbolKey, type Brand } from "./brands.ts";
import { isClosedClass, isMarkerClass, isService } from "./classes.ts";
import { describeNominal, isGenericType, isMarkedNominal, sortKeyOf } from "./describe.ts";
import { isOpenType } from "./expansion.ts";
import { declaresOpaqueType, isHiddenSymbol, isMarkerAlone } from "./markers.ts";
import type { NominalType } from "./nominal-type.ts";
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

function owningBindings(analysis: Analysis, brand: Brand, type: Type): Binding[] {
  const { compiler } = analysis;
  const all = bindingsOf(compiler, brand);
  if (isMarkerOnly(compiler, brand, type)) return opaqueBindings(analysis, all, type);
  const bare = brand.on === "member" ? [] : all.filter(({ isBare }) => isBare);
  // A marker that is made to be joined to any object belongs to none of those who join it.
  const joined =
    bare.length > 0 && brand.on === "object"
      ? []
      : bindingsOnBase(
          compiler,
          all.filter(({ isBare }) => !isBare),
          type,
        );
  const sealed = joined.filter((binding) => isSealed(analysis, binding));
  const declared = [...sealed.filter(({ isDeclared }) => isDeclared), ...bare];
  const candidates = declared.length > 0 ? declared : sealed;
  const marked = candidates.filter(({ declaration }) => isMarkedNominal(analysis, declaration));
  return marked.length > 0 ? marked : candidates;
}

function isMarkerOnly(compiler: Compiler, brand: Brand, type: Type): boolean {
  return brand.on === "member" && isMarkerAlone(compiler, type);
}

/** The declarations of a type that is only a marker. One that is joined to a primitive is just that brand's helper. */
function opaqueBindings(analysis: Analysis, all: readonly Binding[], type: Type): Binding[] {
  const { compiler } = analysis;
  const bare = all.filter((binding) => binding.isBare && compiler.isAssignable(type, binding.type));
  const marked = bare.filter(({ declaration }) => isMarkedNominal(analysis, declaration));
  if (marked.length > 0) return marked;
  if (all.some(({ brand }) => brand.on === "primitive")) return [];
  return bare.filter(({ declaration, brand }) => declaresOpaqueType(compiler, declaration, brand));
}

/** One tag can mark two different bases, and then makes two types. */
function bindingsOnBase(compiler: Compiler, bindings: readonly Binding[], type: Type): Binding[] {
  const primitive = primitiveOf(compiler, type);
  const isOpen = (binding: Binding): boolean => isGenericType(compiler, binding.declaration, binding.type);
  const similar = bindings.filter((binding) => {
    const base = primitiveOf(compiler, binding.type);
    return base === primitive || (base === undefined && isOpen(binding));
  });
  if (primitive || similar.length < 2) return similar;
  const fitting = similar.filter((binding) => isOpen(binding) || compiler.isAssignable(type, binding.type));
  return fitting.length > 0 ? fitting : similar;
}

/** An object that lists a symbol key among its members is sealed only while nobody else can write that key. */
function isSealed(analysis: Analysis, { brand, declaration }: Binding): boolean {
  const { compiler } = analysis;
  if (brand.on !== "member") return true;
  if (isMarkedNominal(analysis, declaration)) return true;
  if (compiler.originOf(declaration.getSourceFile().fileName) !== "project") return false;
  return isHiddenSymbol(compiler, brand.key);
}

/** A tag that nothing binds, as in `Id<"User">` written in place, stays with the module that declares its key. */
function bindingOfHelper(analysis: Analysis, brand: Brand, type: Type): Binding | undefined {
  const { compiler } = analysis;
  const symbol = compiler.symbolOfType(brand.marker);
  const [written] = [...compiler.declarationsOf(brand.key), ...(symbol ? compiler.declarationsOf(symbol) : [])];
  if (!written) return undefined;
  // Beside a brand that has an owner, a key that merely carries a type, as `_row: Row` does, is no second brand.
  const isCarrier = !brand.spellings.some(
    (spelling) => spelling.startsWith('"') && spelling.slice(1) !== compiler.nameOf(brand.key),
  );
  const isOpaque = (): boolean =>
    !isCarrier &&
    isMarkerAlone(compiler, type) &&
    bindingsOf(compiler, brand).length === 0 &&
    declaresOpaqueType(compiler, written, brand);
  if (brand.on === "member" && !isOpaque()) return undefined;
  if (isCarrier && brandsOf(compiler, type).some((other) => other !== brand && bindingsOf(compiler, other).length > 0))
    return undefined;
  const origin = compiler.originOf(written.getSourceFile().fileName);
  if (origin === "library" || (origin === "dependency" && brand.on === "object")) return undefined;
  const holder = findAncestor(written, (node) => compiler.is(node, "TypeAliasDeclaration", "InterfaceDeclaration"));
  return { brand, declaration: holder ?? written, type, isDeclared: false };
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
