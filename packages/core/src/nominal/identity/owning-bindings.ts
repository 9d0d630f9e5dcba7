import type { Analysis } from "../../analysis.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import { findAncestor } from "../../syntax/tree.ts";
import { primitiveOf } from "../../syntax/types.ts";
import { bindingsOf, type Binding } from "./bindings.ts";
import { brandsOf, type Brand } from "./brands.ts";
import { isGenericType, isMarkedNominal } from "./describe.ts";
import { declaresOpaqueType, isHiddenSymbol, isMarkerAlone } from "./markers.ts";

/** The declarations that own a brand on this type. */
export function owningBindings(analysis: Analysis, brand: Brand, type: Type): Binding[] {
  const { compiler } = analysis;
  const all = bindingsOf(compiler, brand);
  if (brand.on === "member" && isMarkerAlone(compiler, type)) return opaqueBindings(analysis, all, type);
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
export function bindingOfHelper(analysis: Analysis, brand: Brand, type: Type): Binding | undefined {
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
