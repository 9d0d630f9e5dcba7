import type ts from "typescript";
import { kept } from "../common/kept.ts";
import type { Checker, Compiler, Files } from "./compiler.ts";
import { createSignatureReader } from "./signatures.ts";
import { createSyntax } from "./syntax.ts";
import { createKindReader } from "./type-kinds.ts";

const compilers = new WeakMap<ts.Program, Compiler>();

/** The compiler interface on TypeScript 5 and 6. `typescript` must be the module that made the program. */
export function classicCompiler(typescript: typeof ts, program: ts.Program): Compiler {
  let compiler = compilers.get(program);
  if (!compiler) {
    const checker = createChecker(typescript, program.getTypeChecker()) as unknown as Checker;
    compiler = { ...createSyntax(typescript), ...checker, ...createFiles(program) };
    compilers.set(program, compiler);
  }
  return compiler;
}

function createFiles(program: ts.Program): Files {
  const checker = program.getTypeChecker();
  const roots = new Set(program.getRootFileNames());
  return {
    fileNames: () => program.getSourceFiles().map((file) => file.fileName),
    sourceFile: (fileName) => program.getSourceFile(fileName),
    textOf: (fileName) => program.getSourceFile(fileName)?.text ?? "",
    contentOf: (fileName) => program.getSourceFile(fileName) ?? { text: "" },
    isRootFile: (fileName) => roots.has(fileName),
    originOf: kept((fileName: string) => {
      if (/\/lib(?:\.[\w.]+)?\.d\.ts$/.test(fileName)) {
        const file = program.getSourceFile(fileName);
        if (file && program.isSourceFileDefaultLibrary(file)) return "library";
      }
      return fileName.includes("/node_modules/") ? "dependency" : "project";
    }),
    importsOf(file) {
      const { imports = [] } = file as { imports?: readonly ts.Node[] };
      return imports.flatMap(
        (name) => checker.getSymbolAtLocation(name)?.declarations?.[0]?.getSourceFile().fileName ?? [],
      );
    },
  };
}

function createChecker(typescript: typeof ts, checker: ts.TypeChecker): Checker<ts.Type, ts.Symbol, ts.Signature> {
  const { ObjectFlags, SymbolFlags, TypeFlags, TypePredicateKind } = typescript;
  const kindOfFlags = createKindReader(TypeFlags);
  const objectFlagsOf = (type: ts.Type): ts.ObjectFlags =>
    type.flags & TypeFlags.Object ? (type as ts.ObjectType).objectFlags : ObjectFlags.None;
  const targetOf = (type: ts.Type): ts.GenericType | undefined =>
    objectFlagsOf(type) & ObjectFlags.Reference ? (type as ts.TypeReference).target : undefined;
  const intrinsicNameOf = (type: ts.Type): string | undefined => (type as { intrinsicName?: string }).intrinsicName;

  function resolveAlias(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    if (!symbol || !(symbol.flags & SymbolFlags.Alias)) return symbol && checker.getExportSymbolOfSymbol(symbol);
    const target = checker.getAliasedSymbol(symbol);
    return checker.isUnknownSymbol(target) ? undefined : target;
  }

  const symbolOf = kept((node: ts.Node): ts.Symbol | undefined => {
    const { parent } = node;
    const isShorthand = typescript.isShorthandPropertyAssignment(parent) && parent.name === node;
    return resolveAlias(
      isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(node),
    );
  });

  // The checker works an expression's type out afresh each time that it is asked.
  const typeOf = kept((node: ts.Node): ts.Type => {
    // The declaration behind `import * as name` is a whole file, on which `getTypeAtLocation` throws.
    const module = typescript.isSourceFile(node) && checker.getSymbolAtLocation(node);
    return module ? checker.getTypeOfSymbol(module) : checker.getTypeAtLocation(node);
  });

  const answers: Checker<ts.Type, ts.Symbol, ts.Signature> = {
    typeOf,
    unnarrowedTypeOf(node) {
      const isName = typescript.isIdentifier(node) || typescript.isPropertyAccessExpression(node);
      const symbol = isName && !typeOf.has(node) ? symbolOf(node) : undefined;
      return symbol ? checker.getTypeOfSymbol(symbol) : typeOf(node);
    },
    contextualTypeOf: (node) => checker.getContextualType(node),
    symbolOf,
    signatureOf: (call) => checker.getResolvedSignature(call as ts.CallLikeExpression),
    signatureOfDeclaration: (node) => checker.getSignatureFromDeclaration(node as ts.SignatureDeclaration),
    prefetch: () => undefined,
    prefetchMembers: () => undefined,

    nameOf: (symbol) => symbol.name,
    declarationsOf: (symbol) => symbol.declarations ?? [],
    fileNameOf: (symbol) => symbol.declarations?.[0]?.getSourceFile().fileName,
    typeOfSymbol: (symbol) => checker.getTypeOfSymbol(symbol),
    typesOfSymbols: (symbols) => symbols.map((symbol) => checker.getTypeOfSymbol(symbol)),
    declaredTypeOf: (symbol) => checker.getDeclaredTypeOfSymbol(symbol),
    isOptional: (symbol) => (symbol.flags & SymbolFlags.Optional) !== 0,
    isMethod: (symbol) => (symbol.flags & SymbolFlags.Method) !== 0,
    exportsOf: kept((file: ts.SourceFile) => {
      const module = checker.getSymbolAtLocation(file);
      const exports = new Map<string, ts.Symbol>();
      for (const symbol of module ? checker.getExportsOfModule(module) : []) {
        const target = resolveAlias(symbol);
        if (target) exports.set(symbol.name, target);
      }
      return exports;
    }),

    kindOfType(type) {
      const kind = kindOfFlags(type.flags);
      return kind === "any" && intrinsicNameOf(type) !== "any" ? "error" : kind;
    },
    literalValueOf(type) {
      if (type.flags & TypeFlags.BooleanLiteral) return intrinsicNameOf(type) === "true";
      if (!type.isLiteral()) return undefined;
      const { value } = type;
      return typeof value === "object" ? BigInt(value.base10Value) * (value.negative ? -1n : 1n) : value;
    },
    partsOf: (type) => (type.isUnionOrIntersection() ? type.types : [type]),
    templatePartsOf: (type) => (type.flags & TypeFlags.TemplateLiteral ? (type as ts.TemplateLiteralType) : undefined),
    propertiesOf: (type) => checker.getPropertiesOfType(type),
    propertyOf: (type, name) =>
      /^__[@#]/.test(name)
        ? checker.getPropertiesOfType(type).find((property) => property.name === name)
        : checker.getPropertyOfType(type, name),
    indexesOf: (type) => checker.getIndexInfosOfType(type).map((index) => ({ key: index.keyType, value: index.type })),
    callSignaturesOf: (type) => type.getCallSignatures(),
    targetOf,
    typeArgumentsOf(type) {
      // The checker appends the `this` type, which is nobody's argument.
      const count = targetOf(type)?.typeParameters?.length ?? 0;
      return count > 0 ? checker.getTypeArguments(type as ts.TypeReference).slice(0, count) : [];
    },
    baseTypesOf(type) {
      const declared = targetOf(type) ?? type;
      return declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
    },
    symbolOfType: (type) => type.getSymbol(),
    aliasOf: (type) => type.aliasSymbol && { symbol: type.aliasSymbol, typeArguments: type.aliasTypeArguments ?? [] },
    objectFormOf(type) {
      if (!(type.flags & TypeFlags.Object)) return undefined;
      if (checker.isArrayType(type)) return "array";
      const flags = objectFlagsOf(targetOf(type) ?? type);
      if (flags & ObjectFlags.Tuple) return "tuple";
      if (flags & ObjectFlags.Class) return "class";
      if (flags & ObjectFlags.Interface) return "interface";
      return flags & ObjectFlags.Mapped ? "mapped" : "anonymous";
    },
    constraintOf(type) {
      const constraint = type.flags & TypeFlags.Instantiable ? checker.getBaseConstraintOfType(type) : undefined;
      return constraint === type ? undefined : constraint;
    },
    awaitedOf: (type) => checker.getAwaitedType(type) ?? type,
    nonNullableOf: (type) => checker.getNonNullableType(type),
    primitive: (name) => (name === "string" ? checker.getStringType() : checker.getNumberType()),
    isAssignable: (source, target) => checker.isTypeAssignableTo(source, target),
    textOfType: (type) => checker.typeToString(type),

    declarationOfSignature: (signature) => signature.declaration,
    parametersOf: (signature) => signature.parameters,
    returnTypeOf: (signature) => checker.getReturnTypeOfSignature(signature),
    predicateOf(signature) {
      const predicate = checker.getTypePredicateOfSignature(signature);
      if (!predicate) return undefined;
      const { kind, parameterIndex, type } = predicate;
      const asserts = kind === TypePredicateKind.AssertsIdentifier || kind === TypePredicateKind.AssertsThis;
      return { asserts, parameterIndex, type };
    },
  };
  return { ...answers, callSignaturesOf: createSignatureReader(answers, answers.callSignaturesOf) };
}
