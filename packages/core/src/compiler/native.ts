import type { API, Checker as NativeChecker, Project, Signature, Symbol, Type } from "@typescript/native/sync";
import type * as Sync from "@typescript/native/sync";
import type { Checker, Compiler, Files, TypeKind } from "./compiler.ts";
import type { Node, SourceFile } from "./nodes.ts";
import { createSyntax, type SyntaxModule } from "./syntax.ts";
import { createKindReader } from "./type-kinds.ts";

/** What a host loads from TypeScript 7, and the project that it has opened. */
export interface NativeSession {
  /** The module `typescript/sync`. */
  readonly sync: Pick<typeof Sync, "ObjectFlags" | "SymbolFlags" | "TypeFlags" | "TypePredicateKind">;
  /** The module `typescript/ast`. */
  readonly ast: SyntaxModule;
  readonly api: API;
  readonly project: Project;
  /** A file's text from the disk, for searching without fetching its tree. */
  readonly readFile: (fileName: string) => string;
}

type NativeNode = Parameters<NativeChecker["getResolvedSignature"]>[0];
type NativeExpression = Parameters<NativeChecker["getContextualType"]>[0];

// The two engines' trees mirror each other wherever the core looks.
const toNative = (node: Node): NativeExpression => node as unknown as NativeExpression;
const fromNative = (node: NativeNode | undefined): Node | undefined => node as unknown as Node | undefined;

/** The compiler interface on TypeScript 7. Every question is a round trip, so every answer is kept. */
export function nativeCompiler(session: NativeSession): Compiler {
  const syntax = createSyntax(session.ast);
  const names = session.project.program.getSourceFileNames();
  const checker = createChecker(session, syntax.is, names) as unknown as Checker;
  return { ...syntax, ...checker, ...createFiles(session, names, checker) };
}

interface Kept<Key, Value> {
  (key: Key): Value;
  /** Asks for all that is not known yet, in one trip. */
  readonly all: (keys: readonly Key[]) => void;
}

function kept<Key, Value>(one: (key: Key) => Value, many?: (keys: Key[]) => readonly Value[]): Kept<Key, Value> {
  const values = new Map<Key, Value>();
  const get = (key: Key): Value => {
    const known = values.get(key);
    if (known !== undefined || values.has(key)) return known as Value;
    const value = one(key);
    values.set(key, value);
    return value;
  };
  const all = (keys: readonly Key[]): void => {
    const missing = keys.filter((key) => !values.has(key));
    if (!many || missing.length < 2) return;
    many(missing).forEach((value, index) => values.set(missing[index] as Key, value));
  };
  return Object.assign(get, { all });
}

function createFiles({ project, readFile }: NativeSession, names: readonly string[], checker: Checker): Files {
  const { program } = project;
  const roots = new Set<string>(program.getRootFileNames());
  const sourceFile = kept((fileName: string) => fromNative(program.getSourceFile(fileName)) as SourceFile | undefined);
  const originOf = kept((fileName: string): ReturnType<Files["originOf"]> => {
    const mayBeLibrary = /\/lib(?:\.[\w.]+)?\.d\.ts$/.test(fileName);
    if (mayBeLibrary && program.getSourceFileMetadata(fileName)?.isDefaultLibrary) return "library";
    return fileName.includes("/node_modules/") ? "dependency" : "project";
  });
  return {
    fileNames: () => names,
    sourceFile,
    textOf: kept((fileName: string) => readFile(fileName)),
    isRootFile: (fileName) => roots.has(fileName),
    originOf,
    importsOf: kept((file: SourceFile) => {
      const { imports = [] } = file as { imports?: readonly Node[] };
      checker.prefetch("symbolOf", imports);
      return imports.flatMap((name) => {
        const module = checker.symbolOf(name);
        return (module && checker.fileNameOf(module)) ?? [];
      });
    }),
  };
}

function createChecker(
  session: NativeSession,
  is: Compiler["is"],
  names: readonly string[],
): Checker<Type, Symbol, Signature> {
  const { api, project } = session;
  const { checker } = project;
  const { ObjectFlags, SymbolFlags, TypeFlags, TypePredicateKind } = session.sync;
  const kindOfFlags = createKindReader(TypeFlags);
  // A handle's path is in lower case where the file system ignores case.
  const namesByPath = new Map(names.flatMap((name) => [[name.toLowerCase(), name] as const, [name, name] as const]));
  const objectFlagsOf = (type: Type): number => (type.isObjectType() ? type.objectFlags : 0);
  const targetOf = kept((type: Type): Type | undefined => (type.isTypeReference() ? type.getTarget() : undefined));
  const isArrayTarget = kept((target: Type) => checker.isArrayType(target));
  const symbolOfType = kept((type: Type) => type.getSymbol());

  const isAlias = (symbol: Symbol | undefined): symbol is Symbol =>
    !!symbol && (symbol.flags & SymbolFlags.Alias) !== 0;
  const aliased = kept(
    (symbol: Symbol) => checker.getAliasedSymbol(symbol),
    (symbols) => api.batch(...symbols.map((symbol) => checker.getAliasedSymbol.gen(symbol))),
  );
  const resolveAlias = (symbol: Symbol | undefined): Symbol | undefined => {
    if (!isAlias(symbol)) return (symbol as Symbol | undefined)?.getExportSymbol();
    return checker.isUnknownSymbol(aliased(symbol)) ? undefined : aliased(symbol);
  };
  const isShorthand = (node: Node): boolean =>
    is(node.parent, "ShorthandPropertyAssignment") && node.parent.name === node;
  const symbolAt = kept(
    (node: Node) => checker.getSymbolAtLocation(toNative(node)),
    (nodes) => {
      const symbols = checker.getSymbolAtLocation(nodes.map(toNative));
      aliased.all(symbols.filter(isAlias));
      return symbols;
    },
  );
  const symbolOf = kept((node: Node) =>
    resolveAlias(isShorthand(node) ? checker.getShorthandAssignmentValueSymbol(toNative(node.parent)) : symbolAt(node)),
  );
  const typeOf = kept(
    (node: Node) => checker.getTypeAtLocation(toNative(node)),
    (nodes) => checker.getTypeAtLocation(nodes.map(toNative)),
  );
  const contextualTypeOf = kept(
    (node: Node) => checker.getContextualType(toNative(node)),
    (nodes) => api.batch(...nodes.map((node) => checker.getContextualType.gen(toNative(node)))),
  );
  const signatureOf = kept(
    (call: Node) => checker.getResolvedSignature(toNative(call)),
    (calls) => api.batch(...calls.map((call) => checker.getResolvedSignature.gen(toNative(call)))),
  );
  const typeOfSymbol = kept(
    (symbol: Symbol) => checker.getTypeOfSymbol(symbol),
    (symbols) => checker.getTypeOfSymbol(symbols),
  );
  const propertiesByName = kept(
    (type: Type) => new Map(type.getProperties().map((property) => [property.name, property])),
  );
  const isStructured = (type: Type): boolean =>
    (type.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection | TypeFlags.Instantiable)) !== 0;
  const assignableFrom = kept((target: Type) => kept((source: Type) => checker.isTypeAssignableTo(source, target)));
  const propertyNamed = kept((type: Type) => kept((name: string) => checker.getPropertyOfType(type, name)));
  const prefetchers = { typeOf, contextualTypeOf, symbolOf: symbolAt, signatureOf };

  return {
    typeOf,
    unnarrowedTypeOf: typeOf,
    contextualTypeOf,
    symbolOf,
    signatureOf,
    signatureOfDeclaration: kept((node: Node) => checker.getSignatureFromDeclaration(toNative(node))),
    prefetch: (question, nodes) => prefetchers[question].all(nodes),

    nameOf: (symbol) => symbol.name,
    declarationsOf: kept((symbol: Symbol) =>
      symbol.declarations.flatMap((handle) => fromNative(handle.resolve(project)) ?? []),
    ),
    fileNameOf(symbol) {
      const [handle] = symbol.declarations;
      return handle && namesByPath.get(handle.path);
    },
    typeOfSymbol,
    typesOfSymbols(symbols) {
      typeOfSymbol.all(symbols);
      return symbols.map((symbol) => typeOfSymbol(symbol));
    },
    declaredTypeOf: kept((symbol: Symbol) => checker.getDeclaredTypeOfSymbol(symbol)),
    isOptional: (symbol) => (symbol.flags & SymbolFlags.Optional) !== 0,
    isMethod: (symbol) => (symbol.flags & SymbolFlags.Method) !== 0,
    exportsOf: kept((file: SourceFile) => {
      const module = checker.getSymbolAtLocation(toNative(file));
      const symbols = module ? checker.getExportsOfModule(module) : [];
      aliased.all(symbols.filter(isAlias));
      return new Map(
        symbols.flatMap((symbol) => {
          const target = resolveAlias(symbol);
          return target ? [[symbol.name, target] as const] : [];
        }),
      );
    }),

    kindOfType(type): TypeKind {
      const kind = kindOfFlags(type.flags);
      return kind === "any" && type.isIntrinsicType() && type.intrinsicName !== "any" ? "error" : kind;
    },
    literalValueOf: (type) => (type.isLiteralType() ? type.value : undefined),
    partsOf: kept((type: Type) => (type.isUnionType() || type.isIntersectionType() ? type.getTypes() : [type])),
    templatePartsOf: (type) =>
      type.isTemplateLiteralType() ? { texts: type.texts, types: type.getTypes() } : undefined,
    propertiesOf: (type) => type.getProperties(),
    propertyOf: (type, name) =>
      /^(?:__@|#)/.test(name) ? propertiesByName(type).get(name) : propertyNamed(type)(name),
    indexesOf: kept((type: Type) =>
      type.getIndexInfos().map((index) => ({ key: index.keyType, value: index.valueType })),
    ),
    callSignaturesOf: (type) => (isStructured(type) ? type.getCallSignatures() : []),
    targetOf,
    typeArgumentsOf: kept((type: Type) => {
      const target = targetOf(type);
      const count = target?.isTupleTypeTarget()
        ? target.elementFlags.length
        : target?.isClassOrInterface()
          ? target.getTypeParameters().length
          : 0;
      // The checker appends the `this` type, which is nobody's argument.
      return count > 0 && type.isTypeReference() ? checker.getTypeArguments(type).slice(0, count) : [];
    }),
    baseTypesOf(type) {
      const declared = targetOf(type) ?? type;
      return declared.isClassOrInterface() ? (declared.getBaseTypes() ?? []) : [];
    },
    symbolOfType,
    aliasOf: kept((type: Type) => {
      const symbol = type.getAliasSymbol();
      return symbol && { symbol, typeArguments: type.getAliasTypeArguments() };
    }),
    objectFormOf: kept((type: Type) => {
      if (!type.isObjectType()) return undefined;
      if (type.isTupleType()) return "tuple";
      const target = targetOf(type);
      if (target && isArrayTarget(target)) return "array";
      const flags = objectFlagsOf(target ?? type);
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

    declarationOfSignature: kept((signature: Signature) => fromNative(signature.declaration?.resolve(project))),
    parametersOf: kept((signature: Signature) => signature.getParameters()),
    returnTypeOf: kept((signature: Signature) => checker.getReturnTypeOfSignature(signature)),
    predicateOf: kept((signature: Signature) => {
      const predicate = checker.getTypePredicateOfSignature(signature);
      if (!predicate) return undefined;
      const { kind, parameterIndex, type } = predicate;
      const asserts = kind === TypePredicateKind.AssertsIdentifier || kind === TypePredicateKind.AssertsThis;
      return { asserts, parameterIndex, type };
    }),
  };
}
