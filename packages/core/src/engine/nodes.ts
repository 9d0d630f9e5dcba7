import type ts from "typescript";

export type Node = ts.Node;
export type Expression = ts.Expression;
export type SourceFile = ts.SourceFile;

/** The syntax that the core knows, by name: the numbers behind `SyntaxKind` differ between compiler versions. */
export interface NodeByKind {
  AnyKeyword: ts.KeywordTypeNode;
  ArrayBindingPattern: ts.ArrayBindingPattern;
  ArrayLiteralExpression: ts.ArrayLiteralExpression;
  ArrayType: ts.ArrayTypeNode;
  ArrowFunction: ts.ArrowFunction;
  AsExpression: ts.AsExpression;
  AwaitExpression: ts.AwaitExpression;
  BigIntKeyword: ts.KeywordTypeNode;
  BigIntLiteral: ts.BigIntLiteral;
  BinaryExpression: ts.BinaryExpression;
  BindingElement: ts.BindingElement;
  Block: ts.Block;
  BooleanKeyword: ts.KeywordTypeNode;
  BreakStatement: ts.BreakStatement;
  CallExpression: ts.CallExpression;
  CallSignature: ts.CallSignatureDeclaration;
  CaseBlock: ts.CaseBlock;
  CaseClause: ts.CaseClause;
  CatchClause: ts.CatchClause;
  ClassDeclaration: ts.ClassDeclaration;
  ClassExpression: ts.ClassExpression;
  ClassStaticBlockDeclaration: ts.ClassStaticBlockDeclaration;
  ComputedPropertyName: ts.ComputedPropertyName;
  ConditionalExpression: ts.ConditionalExpression;
  ConditionalType: ts.ConditionalTypeNode;
  ConstructSignature: ts.ConstructSignatureDeclaration;
  Constructor: ts.ConstructorDeclaration;
  ConstructorType: ts.ConstructorTypeNode;
  ContinueStatement: ts.ContinueStatement;
  Decorator: ts.Decorator;
  DefaultClause: ts.DefaultClause;
  DeleteExpression: ts.DeleteExpression;
  DoStatement: ts.DoStatement;
  ElementAccessExpression: ts.ElementAccessExpression;
  EmptyStatement: ts.EmptyStatement;
  EnumDeclaration: ts.EnumDeclaration;
  EnumMember: ts.EnumMember;
  ExportAssignment: ts.ExportAssignment;
  ExportDeclaration: ts.ExportDeclaration;
  ExportSpecifier: ts.ExportSpecifier;
  ExpressionStatement: ts.ExpressionStatement;
  ExpressionWithTypeArguments: ts.ExpressionWithTypeArguments;
  ExternalModuleReference: ts.ExternalModuleReference;
  FalseKeyword: ts.FalseLiteral;
  ForInStatement: ts.ForInStatement;
  ForOfStatement: ts.ForOfStatement;
  ForStatement: ts.ForStatement;
  FunctionDeclaration: ts.FunctionDeclaration;
  FunctionExpression: ts.FunctionExpression;
  FunctionType: ts.FunctionTypeNode;
  GetAccessor: ts.GetAccessorDeclaration;
  HeritageClause: ts.HeritageClause;
  Identifier: ts.Identifier;
  IfStatement: ts.IfStatement;
  ImportClause: ts.ImportClause;
  ImportDeclaration: ts.ImportDeclaration;
  ImportEqualsDeclaration: ts.ImportEqualsDeclaration;
  ImportKeyword: ts.ImportExpression;
  ImportSpecifier: ts.ImportSpecifier;
  ImportType: ts.ImportTypeNode;
  IndexSignature: ts.IndexSignatureDeclaration;
  IndexedAccessType: ts.IndexedAccessTypeNode;
  InterfaceDeclaration: ts.InterfaceDeclaration;
  IntersectionType: ts.IntersectionTypeNode;
  JsxAttribute: ts.JsxAttribute;
  JsxAttributes: ts.JsxAttributes;
  JsxElement: ts.JsxElement;
  JsxExpression: ts.JsxExpression;
  JsxFragment: ts.JsxFragment;
  JsxOpeningElement: ts.JsxOpeningElement;
  JsxSelfClosingElement: ts.JsxSelfClosingElement;
  JsxSpreadAttribute: ts.JsxSpreadAttribute;
  LabeledStatement: ts.LabeledStatement;
  LiteralType: ts.LiteralTypeNode;
  MappedType: ts.MappedTypeNode;
  MetaProperty: ts.MetaProperty;
  MethodDeclaration: ts.MethodDeclaration;
  MethodSignature: ts.MethodSignature;
  ModuleBlock: ts.ModuleBlock;
  ModuleDeclaration: ts.ModuleDeclaration;
  NamedExports: ts.NamedExports;
  NamedImports: ts.NamedImports;
  NamedTupleMember: ts.NamedTupleMember;
  NamespaceImport: ts.NamespaceImport;
  NeverKeyword: ts.KeywordTypeNode;
  NewExpression: ts.NewExpression;
  NoSubstitutionTemplateLiteral: ts.NoSubstitutionTemplateLiteral;
  NonNullExpression: ts.NonNullExpression;
  NullKeyword: ts.NullLiteral;
  NumberKeyword: ts.KeywordTypeNode;
  NumericLiteral: ts.NumericLiteral;
  ObjectBindingPattern: ts.ObjectBindingPattern;
  ObjectKeyword: ts.KeywordTypeNode;
  ObjectLiteralExpression: ts.ObjectLiteralExpression;
  OmittedExpression: ts.OmittedExpression;
  Parameter: ts.ParameterDeclaration;
  ParenthesizedExpression: ts.ParenthesizedExpression;
  ParenthesizedType: ts.ParenthesizedTypeNode;
  PostfixUnaryExpression: ts.PostfixUnaryExpression;
  PrefixUnaryExpression: ts.PrefixUnaryExpression;
  PrivateIdentifier: ts.PrivateIdentifier;
  PropertyAccessExpression: ts.PropertyAccessExpression;
  PropertyAssignment: ts.PropertyAssignment;
  PropertyDeclaration: ts.PropertyDeclaration;
  PropertySignature: ts.PropertySignature;
  QualifiedName: ts.QualifiedName;
  RegularExpressionLiteral: ts.RegularExpressionLiteral;
  ReturnStatement: ts.ReturnStatement;
  SatisfiesExpression: ts.SatisfiesExpression;
  SetAccessor: ts.SetAccessorDeclaration;
  ShorthandPropertyAssignment: ts.ShorthandPropertyAssignment;
  SourceFile: ts.SourceFile;
  SpreadAssignment: ts.SpreadAssignment;
  SpreadElement: ts.SpreadElement;
  StringKeyword: ts.KeywordTypeNode;
  StringLiteral: ts.StringLiteral;
  SuperKeyword: ts.SuperExpression;
  SwitchStatement: ts.SwitchStatement;
  SymbolKeyword: ts.KeywordTypeNode;
  TaggedTemplateExpression: ts.TaggedTemplateExpression;
  TemplateExpression: ts.TemplateExpression;
  TemplateLiteralType: ts.TemplateLiteralTypeNode;
  TemplateSpan: ts.TemplateSpan;
  ThisKeyword: ts.ThisExpression;
  ThrowStatement: ts.ThrowStatement;
  TrueKeyword: ts.TrueLiteral;
  TryStatement: ts.TryStatement;
  TupleType: ts.TupleTypeNode;
  TypeAliasDeclaration: ts.TypeAliasDeclaration;
  TypeAssertionExpression: ts.TypeAssertion;
  TypeLiteral: ts.TypeLiteralNode;
  TypeOfExpression: ts.TypeOfExpression;
  TypeOperator: ts.TypeOperatorNode;
  TypeParameter: ts.TypeParameterDeclaration;
  TypePredicate: ts.TypePredicateNode;
  TypeQuery: ts.TypeQueryNode;
  TypeReference: ts.TypeReferenceNode;
  UndefinedKeyword: ts.KeywordTypeNode;
  UnionType: ts.UnionTypeNode;
  UnknownKeyword: ts.KeywordTypeNode;
  VariableDeclaration: ts.VariableDeclaration;
  VariableDeclarationList: ts.VariableDeclarationList;
  VariableStatement: ts.VariableStatement;
  VoidExpression: ts.VoidExpression;
  VoidKeyword: ts.KeywordTypeNode;
  WhileStatement: ts.WhileStatement;
  YieldExpression: ts.YieldExpression;
}

export type Kind = keyof NodeByKind;
export type NodeOf<K extends Kind> = NodeByKind[K];

/** The kinds of function that can have a body. */
export const FUNCTION_KINDS = [
  "ArrowFunction",
  "Constructor",
  "FunctionDeclaration",
  "FunctionExpression",
  "GetAccessor",
  "MethodDeclaration",
  "SetAccessor",
] as const;

export type FunctionNode = NodeOf<(typeof FUNCTION_KINDS)[number]>;
export type CallNode = NodeOf<"CallExpression" | "NewExpression" | "TaggedTemplateExpression">;
export type CastNode = NodeOf<"AsExpression" | "TypeAssertionExpression">;
export type ClassNode = NodeOf<"ClassDeclaration" | "ClassExpression">;

export type TypeParameter = NodeOf<"TypeParameter">;

/** A function, a signature in a type, or a constructor. */
export interface Generic extends Node {
  readonly typeParameters?: readonly TypeParameter[];
  readonly parameters?: readonly NodeOf<"Parameter">[];
  readonly type?: Node;
  readonly body?: Node;
}
