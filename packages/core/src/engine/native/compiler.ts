import type { Signature, Symbol, Type } from "@typescript/native/sync";
import { kept } from "../../common/kept.ts";
import type { Checker, Compiler, Content, Files } from "../compiler.ts";
import type { Node, SourceFile } from "../nodes.ts";
import { createSyntax } from "../syntax.ts";
import { createOutlines } from "./outlines.ts";
import { fromNative, toNative, type NativeSession } from "./session.ts";
import { createTypeQuestions } from "./types.ts";

/** The compiler interface on TypeScript 7. Every question is a round trip, so every answer is kept. */
export function nativeCompiler(session: NativeSession): Compiler {
  const syntax = createSyntax(session.ast);
  const names = session.project.program.getSourceFileNames();
  const checker = createChecker(session, syntax.is, names) as unknown as Checker;
  return { ...syntax, ...checker, ...createFiles(session, names, checker) };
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
  const contentOf = kept((fileName: string): Content =>
    readFile && originOf(fileName) === "dependency"
      ? { text: readFile(fileName) }
      : (sourceFile(fileName) ?? { text: "" }),
  );
  return {
    fileNames: () => names,
    sourceFile,
    textOf: (fileName) => contentOf(fileName).text,
    contentOf,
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
  const { SymbolFlags, TypePredicateKind } = session.sync;
  // A handle's path is in lower case where the file system ignores case.
  const namesByPath = new Map(names.flatMap((name) => [[name.toLowerCase(), name] as const, [name, name] as const]));
  const outlines = createOutlines(session);
  const { expect } = outlines;
  const types = createTypeQuestions(session, outlines);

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
    (nodes) => expect(checker.getTypeAtLocation(nodes.map(toNative))),
  );
  const contextualTypeOf = kept(
    (node: Node) => checker.getContextualType(toNative(node)),
    (nodes) => expect(api.batch(...nodes.map((node) => checker.getContextualType.gen(toNative(node))))),
  );
  const signatureOf = kept(
    (call: Node) => checker.getResolvedSignature(toNative(call)),
    (calls) => api.batch(...calls.map((call) => checker.getResolvedSignature.gen(toNative(call)))),
  );
  const prefetchers = { typeOf, contextualTypeOf, symbolOf: symbolAt, signatureOf };

  return {
    ...types,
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
