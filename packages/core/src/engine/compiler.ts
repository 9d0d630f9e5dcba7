import type { Expression, Kind, Node, NodeOf, SourceFile } from "./nodes.ts";

declare const handle: unique symbol;

/**
 * Handles are opaque so that no rule can lean on one engine's objects. The same thing always has the same handle.
 * @parsedIn ./*.ts ./native/*.ts
 */
export interface Type {
  readonly [handle]: "type";
}

/** @parsedIn ./*.ts ./native/*.ts */
export interface Sym {
  readonly [handle]: "symbol";
}

/** @parsedIn ./*.ts ./native/*.ts */
export interface Signature {
  readonly [handle]: "signature";
}

/** `boolean` and enums are unions of literals. `error` is the `any` of an unresolved import or a type error. */
export type TypeKind =
  | "any"
  | "error"
  | "unknown"
  | "never"
  | "void"
  | "undefined"
  | "null"
  | "string"
  | "number"
  | "bigint"
  | "symbol"
  | "literal"
  | "unique-symbol"
  | "template"
  | "union"
  | "intersection"
  | "object"
  | "type-parameter"
  | "other";

export type Modifier =
  | "abstract"
  | "async"
  | "declare"
  | "default"
  | "export"
  | "override"
  | "private"
  | "protected"
  | "public"
  | "readonly"
  | "static";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * Questions about the syntax tree. Read a node's named children, `parent`, `pos`, `end`, `getStart()`, `getText()`,
 * `getSourceFile()` and `forEachChild()` directly: every engine has those. Never read `kind` or `flags`.
 */
export interface Syntax {
  /** The name of a node's kind, for a `switch` or a table. Kinds that the core does not list have their own names. */
  readonly kindOf: (node: Node) => Kind;
  readonly is: <K extends Kind>(node: Node | undefined, ...kinds: readonly K[]) => node is NodeOf<K>;
  /** Every node of these kinds in the file, kind by kind and then in source order. The file is walked only once. */
  readonly nodesOf: <K extends Kind>(file: SourceFile, ...kinds: readonly K[]) => readonly NodeOf<K>[];
  /** The operator as it is written: `+`, `??=`, `instanceof`, `--`, `keyof`, `implements`. */
  readonly operatorOf: (
    node: NodeOf<
      "BinaryExpression" | "PrefixUnaryExpression" | "PostfixUnaryExpression" | "TypeOperator" | "HeritageClause"
    >,
  ) => string;
  /** For a variable, the modifiers of its statement count. */
  readonly hasModifier: (node: Node, modifier: Modifier) => boolean;
  readonly hasQuestionMark: (node: Node) => boolean;
  /** How a variable or a binding element in one is declared. `using` counts as `const`. */
  readonly variableKindOf: (node: Node) => "const" | "let" | "var" | undefined;
  readonly commentsBefore: (file: SourceFile, position: number) => readonly Span[];
  readonly commentsAfter: (file: SourceFile, position: number) => readonly Span[];
}

/** Questions about what a type is made of. */
export interface TypeQuestions<T, S, Sig> {
  /** Announces that the members of some objects among these types, or in their unions, are about to be read. */
  readonly prefetchMembers: (types: readonly T[], picks: (object: T) => boolean) => void;
  readonly typeOfSymbol: (symbol: S) => T;
  readonly typesOfSymbols: (symbols: readonly S[]) => readonly T[];
  readonly kindOfType: (type: T) => TypeKind;
  readonly literalValueOf: (type: T) => string | number | bigint | boolean | undefined;
  /** The members of a union or an intersection; otherwise the type alone. */
  readonly partsOf: (type: T) => readonly T[];
  readonly templatePartsOf: (type: T) => { texts: readonly string[]; types: readonly T[] } | undefined;
  readonly propertiesOf: (type: T) => readonly S[];
  readonly propertyOf: (type: T, name: string) => S | undefined;
  readonly indexesOf: (type: T) => readonly { key: T; value: T }[];
  readonly callSignaturesOf: (type: T) => readonly Sig[];
  /** The generic class, interface, array or tuple that a type instantiates. */
  readonly targetOf: (type: T) => T | undefined;
  readonly typeArgumentsOf: (type: T) => readonly T[];
  readonly baseTypesOf: (type: T) => readonly T[];
  readonly symbolOfType: (type: T) => S | undefined;
  readonly aliasOf: (type: T) => { symbol: S; typeArguments: readonly T[] } | undefined;
  readonly objectFormOf: (type: T) => "array" | "tuple" | "class" | "interface" | "mapped" | "anonymous" | undefined;
  /** What a type parameter, or a type that depends on one, is known to extend. */
  readonly constraintOf: (type: T) => T | undefined;
  readonly awaitedOf: (type: T) => T;
  readonly nonNullableOf: (type: T) => T;
  readonly primitive: (name: "string" | "number") => T;
  readonly isAssignable: (source: T, target: T) => boolean;
  readonly textOfType: (type: T) => string;
}

/** Questions to the checker. An engine implements them on its own objects, which the core sees as handles. */
export interface Checker<T = Type, S = Sym, Sig = Signature> extends TypeQuestions<T, S, Sig> {
  /** The type of an expression where it stands, of a declaration, or that a type node names. */
  readonly typeOf: (node: Node) => T;
  /** For a name, the type that it is declared with, where the engine has that for less. Good only for ruling out. */
  readonly unnarrowedTypeOf: (node: Expression) => T;
  readonly contextualTypeOf: (node: Expression) => T | undefined;
  /** What a name refers to, through imports and re-exports. A shorthand property's name gives the variable. */
  readonly symbolOf: (node: Node) => S | undefined;
  readonly signatureOf: (call: Node) => Sig | undefined;
  readonly signatureOfDeclaration: (declaration: Node) => Sig | undefined;
  /** Announces questions that are about to be asked, so that an engine in another process answers them in one trip. */
  readonly prefetch: (
    question: "typeOf" | "contextualTypeOf" | "symbolOf" | "signatureOf",
    nodes: readonly Node[],
  ) => void;

  /** A property keyed by a unique symbol is named `__@NAME@ID`, and a `#private` one `__#ID@#NAME` or `#NAME`. */
  readonly nameOf: (symbol: S) => string;
  readonly declarationsOf: (symbol: S) => readonly Node[];
  /** The file of the first declaration. Cheaper than `declarationsOf`, which may have to fetch a whole tree. */
  readonly fileNameOf: (symbol: S) => string | undefined;
  readonly declaredTypeOf: (symbol: S) => T;
  readonly isOptional: (symbol: S) => boolean;
  readonly isMethod: (symbol: S) => boolean;
  /** A module's exports by their exported name, through re-exports. */
  readonly exportsOf: (file: SourceFile) => ReadonlyMap<string, S>;

  readonly declarationOfSignature: (signature: Sig) => Node | undefined;
  readonly parametersOf: (signature: Sig) => readonly S[];
  readonly returnTypeOf: (signature: Sig) => T;
  readonly predicateOf: (
    signature: Sig,
  ) => { asserts: boolean; parameterIndex: number | undefined; type: T | undefined } | undefined;
}

/** A file's text. Programs may share the object while the text is the same, so facts about the text can hang off it. */
export interface Content {
  readonly text: string;
}

/** Questions about the program's files. Names are absolute, with forward slashes. */
export interface Files {
  /** In the core, only `project/` may ask. */
  readonly fileNames: () => readonly string[];
  readonly sourceFile: (fileName: string) => SourceFile | undefined;
  /** For searching. Cheaper than `sourceFile`, which may have to fetch a whole tree. */
  readonly textOf: (fileName: string) => string;
  readonly contentOf: (fileName: string) => Content;
  /** Whether the tsconfig lists the file, as opposed to merely reaching it through an import. */
  readonly isRootFile: (fileName: string) => boolean;
  /** `library` is TypeScript's own `lib.*.d.ts`; `dependency` lies in a `node_modules` folder, after symlinks. */
  readonly originOf: (fileName: string) => "project" | "dependency" | "library";
  /** The files that a file imports or re-exports from. */
  readonly importsOf: (file: SourceFile) => readonly string[];
}

/** All that the core asks of TypeScript, for one version of one program. Its functions can be destructured. */
export interface Compiler extends Syntax, Checker, Files {}
