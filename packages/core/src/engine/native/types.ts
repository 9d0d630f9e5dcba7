import type { Signature, Symbol, Type } from "@typescript/native/sync";
import { kept } from "../../common/kept.ts";
import type { TypeKind, TypeQuestions } from "../compiler.ts";
import { createSignatureReader } from "../signatures.ts";
import { createKindReader } from "../type-kinds.ts";
import type { Outlines } from "./outlines.ts";
import type { NativeSession } from "./session.ts";

export function createTypeQuestions(
  session: NativeSession,
  outlines: Outlines,
): TypeQuestions<Type, Symbol, Signature> {
  const { api, project } = session;
  const { checker } = project;
  const { ObjectFlags, SymbolFlags, TypeFlags } = session.sync;
  const kindOfFlags = createKindReader(TypeFlags);
  const isStructured = (type: Type): boolean =>
    (type.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection | TypeFlags.Instantiable)) !== 0;
  const targetOf = (type: Type): Type | undefined => (type.isTypeReference() ? outlines.of(type).target : undefined);
  const isArrayTarget = kept(
    (target: Type) =>
      /^(?:Readonly)?Array$/.test(outlines.of(target).symbol?.name ?? "") && checker.isArrayType(target),
  );
  const typeOfSymbol = kept(
    (symbol: Symbol) => checker.getTypeOfSymbol(symbol),
    (symbols) => outlines.expect(checker.getTypeOfSymbol(symbols)),
  );
  const propertiesOf = kept((type: Type) => type.getProperties());
  const propertiesByName = kept((type: Type) => new Map(propertiesOf(type).map((symbol) => [symbol.name, symbol])));
  const propertyNamed = kept((type: Type) => kept((name: string) => checker.getPropertyOfType(type, name)));
  const assignableFrom = kept((target: Type) => kept((source: Type) => checker.isTypeAssignableTo(source, target)));
  const arityOf = kept((target: Type) =>
    target.isTupleTypeTarget()
      ? target.elementFlags.length
      : target.isClassOrInterface()
        ? target.getTypeParameters().length
        : 0,
  );

  const opened = new Set<Type>();
  function prefetchMembers(types: readonly Type[], picks: (object: Type) => boolean): void {
    const objects: Type[] = [];
    const parts = new Set(outlines.expect(types.filter((type) => !opened.has(type))));
    for (const type of parts) {
      if (type.isObjectType() && picks(type)) objects.push(type);
      else for (const part of outlines.of(type).parts) if (!opened.has(part)) parts.add(part);
    }
    if (objects.length === 0) return;
    for (const type of objects) opened.add(type);
    // The API remembers these answers itself.
    api.batch(
      ...objects.flatMap((type) => [type.getProperties.gen(), type.getCallSignatures.gen(), type.getIndexInfos.gen()]),
    );
    typeOfSymbol.all(objects.flatMap(propertiesOf).filter(({ flags }) => !(flags & SymbolFlags.Method)));
  }

  const answers: TypeQuestions<Type, Symbol, Signature> = {
    prefetchMembers,
    typeOfSymbol,
    typesOfSymbols(symbols) {
      typeOfSymbol.all(symbols);
      return symbols.map((symbol) => typeOfSymbol(symbol));
    },
    kindOfType(type): TypeKind {
      const kind = kindOfFlags(type.flags);
      return kind === "any" && type.isIntrinsicType() && type.intrinsicName !== "any" ? "error" : kind;
    },
    literalValueOf: (type) => (type.isLiteralType() ? type.value : undefined),
    partsOf: (type) => (type.flags & TypeFlags.UnionOrIntersection ? outlines.of(type).parts : [type]),
    templatePartsOf: (type) =>
      type.isTemplateLiteralType() ? { texts: type.texts, types: type.getTypes() } : undefined,
    propertiesOf,
    propertyOf(type, name) {
      // One list answers for every name, but a class or interface may have a long one, and none shows what `Object` adds.
      const isListed = /^(?:__@|#)/.test(name) || (isStructured(type) && !type.isTypeReference());
      if (!isListed && !propertiesOf.has(type)) return propertyNamed(type)(name);
      return propertiesByName(type).get(name) ?? (name in Function.prototype ? propertyNamed(type)(name) : undefined);
    },
    indexesOf: kept((type: Type) =>
      type.getIndexInfos().map((index) => ({ key: index.keyType, value: index.valueType })),
    ),
    callSignaturesOf: (type) => type.getCallSignatures(),
    targetOf,
    typeArgumentsOf: kept((type: Type) => {
      const target = targetOf(type);
      return target ? outlines.of(type).typeArguments.slice(0, arityOf(target)) : [];
    }),
    baseTypesOf(type) {
      const declared = targetOf(type) ?? type;
      return declared.isClassOrInterface() ? (declared.getBaseTypes() ?? []) : [];
    },
    symbolOfType: kept((type: Type) => (type.isObjectType() ? outlines.of(type).symbol : type.getSymbol())),
    aliasOf: kept((type: Type) => {
      const symbol = type.getAliasSymbol();
      return symbol && { symbol, typeArguments: type.getAliasTypeArguments() };
    }),
    objectFormOf: kept((type: Type) => {
      if (!type.isObjectType()) return undefined;
      if (type.isTupleType()) return "tuple";
      const target = targetOf(type);
      if (target && isArrayTarget(target)) return "array";
      const flags = target?.isObjectType() ? target.objectFlags : type.objectFlags;
      if (flags & ObjectFlags.Class) return "class";
      if (flags & ObjectFlags.Interface) return "interface";
      return flags & ObjectFlags.Mapped ? "mapped" : "anonymous";
    }),
    constraintOf: kept((type: Type) => {
      const constraint = type.flags & TypeFlags.Instantiable ? checker.getBaseConstraintOfType(type) : undefined;
      return constraint === type ? undefined : constraint;
    }),
    awaitedOf: kept((type: Type) => (isStructured(type) ? checker.getAwaitedType(type) : undefined) ?? type),
    nonNullableOf: (type) => type.getNonNullableType(),
    primitive: kept((name: "string" | "number") =>
      name === "string" ? checker.getStringType() : checker.getNumberType(),
    ),
    isAssignable: (source, target) => source === target || assignableFrom(target)(source),
    textOfType: kept((type: Type) => checker.typeToString(type)),
  };
  return { ...answers, callSignaturesOf: kept(createSignatureReader(answers, answers.callSignaturesOf)) };
}
