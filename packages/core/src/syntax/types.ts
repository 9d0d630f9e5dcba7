import type { Compiler, Sym, Type, TypeKind } from "../engine/compiler.ts";

/** The members of a union; otherwise the type alone. */
export function unionMembers(compiler: Compiler, type: Type): readonly Type[] {
  return compiler.kindOfType(type) === "union" ? compiler.partsOf(type) : [type];
}

/** The members of a union that carry a value: all but `undefined`, `null`, `void` and `never`. */
export function presentMembers(compiler: Compiler, type: Type): readonly Type[] {
  return unionMembers(compiler, type).filter((member) => !isAbsent(compiler, member));
}

export function isOfKind(compiler: Compiler, type: Type, ...kinds: readonly TypeKind[]): boolean {
  return kinds.includes(compiler.kindOfType(type));
}

/** Whether a type is `any`, or stands for one that could not be resolved. */
export function isUntyped(compiler: Compiler, type: Type): boolean {
  return isOfKind(compiler, type, "any", "error");
}

/** Whether a type says nothing of what a value is. */
export function isUntypedOrUnknown(compiler: Compiler, type: Type): boolean {
  return isOfKind(compiler, type, "any", "error", "unknown");
}

export function isAbsent(compiler: Compiler, type: Type): boolean {
  const kind = compiler.kindOfType(type);
  return kind === "undefined" || kind === "null" || kind === "void" || kind === "never";
}

export type Primitive = "string" | "number" | "bigint" | "boolean" | "symbol";

/** The primitive that every value of a type is, through literals, brands, constraints and `undefined`. */
export function primitiveOf(compiler: Compiler, type: Type): Primitive | undefined {
  const kind = compiler.kindOfType(type);
  if (kind === "string" || kind === "number" || kind === "bigint" || kind === "symbol") return kind;
  if (kind === "template") return "string";
  if (kind === "unique-symbol") return "symbol";
  if (kind === "literal") return typeof compiler.literalValueOf(type) as Primitive;
  if (kind === "intersection") {
    return compiler
      .partsOf(type)
      .map((part) => primitiveOf(compiler, part))
      .find(Boolean);
  }
  if (kind === "union") {
    const [first, ...others] = presentMembers(compiler, type).map((member) => primitiveOf(compiler, member));
    return others.every((other) => other === first) ? first : undefined;
  }
  const constraint = kind === "type-parameter" || kind === "other" ? compiler.constraintOf(type) : undefined;
  return constraint && primitiveOf(compiler, constraint);
}

export function propertyTypeOf(compiler: Compiler, type: Type, name: string): Type | undefined {
  const property = compiler.propertyOf(type, name);
  return property && compiler.typeOfSymbol(property);
}

/** Where the class, interface or type literal behind a type is declared. */
export function originOfType(compiler: Compiler, type: Type): "project" | "dependency" | "library" | undefined {
  const form = compiler.objectFormOf(type);
  if (form === "array" || form === "tuple") return "library";
  // `Record` and `Partial` are the library's, but their properties are whoever's type they were given.
  if (form === "mapped") return undefined;
  const symbol = compiler.symbolOfType(type);
  const fileName = symbol && compiler.fileNameOf(symbol);
  return fileName === undefined ? undefined : compiler.originOf(fileName);
}

export function nameOfType(compiler: Compiler, type: Type): string | undefined {
  const symbol = compiler.symbolOfType(type);
  return symbol && compiler.nameOf(symbol);
}

export function isList(compiler: Compiler, type: Type): boolean {
  const form = compiler.objectFormOf(type);
  return form === "array" || form === "tuple";
}

export function isCallable(compiler: Compiler, type: Type): boolean {
  return presentMembers(compiler, type).some((member) => compiler.callSignaturesOf(member).length > 0);
}

/** A type parameter stands for its constraint. */
export function apparent(compiler: Compiler, type: Type): Type {
  const kind = compiler.kindOfType(type);
  return (kind === "type-parameter" || kind === "other" ? compiler.constraintOf(type) : undefined) ?? type;
}

/** The generic alias, class or interface that a type is an instance of, with its arguments. */
export function instanceOf(
  compiler: Compiler,
  type: Type,
): { symbol: Sym; typeArguments: readonly Type[] } | undefined {
  const alias = compiler.aliasOf(type);
  if (alias && alias.typeArguments.length > 0) return alias;
  const [symbol, typeArguments] = [compiler.symbolOfType(type), compiler.typeArgumentsOf(type)];
  return symbol && typeArguments.length > 0 ? { symbol, typeArguments } : undefined;
}
