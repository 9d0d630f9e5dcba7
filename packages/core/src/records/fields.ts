import type { Compiler, Syntax } from "../engine/compiler.ts";
import { FUNCTION_KINDS, type Expression, type Node, type SourceFile } from "../engine/nodes.ts";
import { contains, declaredName, findAncestor, textOfName, unwrap } from "../syntax/tree.ts";

/** A property or parameter, as far as syntax tells. */
export interface Field {
  readonly name: string;
  readonly node: Node;
  readonly nameNode: Node;
  /** `text` takes in lists of strings; `loose` is `unknown` or `any`. */
  readonly holds: "boolean" | "text" | "number" | "loose" | "function" | "other";
  readonly isOptional: boolean;
}

/** An interface, type literal, class, object schema or parameter list. */
export interface FieldGroup {
  readonly node: Node;
  /** Its own name, or that of the declaration that holds it. */
  readonly name: string;
  readonly fields: readonly Field[];
}

const SIGNATURE_KINDS = [...FUNCTION_KINDS, "MethodSignature", "FunctionType", "CallSignature"] as const;

/** The interfaces, type literals, classes and object schemas of a file. */
export function recordsIn(syntax: Syntax, file: SourceFile): Node[] {
  const { is, nodesOf } = syntax;
  const schemas = nodesOf(file, "ObjectLiteralExpression").filter(({ parent }) =>
    is(parent, "CallExpression", "NewExpression", "VariableDeclaration"),
  );
  return [...nodesOf(file, "InterfaceDeclaration", "TypeLiteral", "ClassDeclaration", "ClassExpression"), ...schemas];
}

export function signaturesIn(syntax: Syntax, file: SourceFile): readonly Node[] {
  return syntax.nodesOf(file, ...SIGNATURE_KINDS);
}

export function fieldGroupOf(syntax: Syntax, node: Node): FieldGroup {
  const named = declaredName(syntax, node)
    ? node
    : findAncestor(node, (ancestor) => declaredName(syntax, ancestor) !== undefined);
  return {
    node,
    name: (named && declaredName(syntax, named)) ?? "",
    fields: membersOf(syntax, node).flatMap((member) => fieldOf(syntax, member) ?? []),
  };
}

/** A group with the fields that it inherits in the project, and with aliases of `string` seen through. */
export function resolvedGroupOf(compiler: Compiler, node: Node): FieldGroup {
  const { is } = compiler;
  const group = fieldGroupOf(compiler, node);
  const isExtended = is(node, "InterfaceDeclaration", "ClassDeclaration") && node.heritageClauses !== undefined;
  const whole = isExtended ? node : is(node.parent, "IntersectionType") ? node.parent : undefined;
  const inherited = (whole ? compiler.propertiesOf(compiler.typeOf(whole)) : [])
    .filter((property) => compiler.originOf(compiler.fileNameOf(property) ?? "") === "project")
    .flatMap((property) => compiler.declarationsOf(property).slice(0, 1))
    .flatMap((declaration) => (contains(node, declaration) ? [] : (fieldOf(compiler, declaration) ?? [])));
  const resolve = (field: Field): Field => {
    const { type } = field.node as { type?: Node };
    const isAlias = is(type, "TypeReference") && compiler.kindOfType(compiler.typeOf(type)) === "string";
    return isAlias ? { ...field, holds: "text" } : field;
  };
  return { ...group, fields: [...group.fields, ...inherited].map(resolve) };
}

/** The declarations that may be fields. Cheap, for a first look at their names. */
export function membersOf(syntax: Syntax, node: Node): readonly Node[] {
  const { is, hasModifier } = syntax;
  if (is(node, "InterfaceDeclaration", "TypeLiteral")) return node.members;
  if (is(node, "ObjectLiteralExpression")) return node.properties;
  if (is(node, "ClassDeclaration", "ClassExpression")) {
    return node.members.flatMap((member): readonly Node[] => {
      if (is(member, "Constructor")) return member.parameters.filter((each) => isParameterProperty(syntax, each));
      return is(member, "PropertyDeclaration") && !hasModifier(member, "static") ? [member] : [];
    });
  }
  if (!is(node, ...SIGNATURE_KINDS)) return [];
  return node.parameters.flatMap((parameter): readonly Node[] => {
    if (is(parameter.type, "TypeLiteral")) return parameter.type.members;
    return is(parameter.name, "ObjectBindingPattern") && !parameter.type ? parameter.name.elements : [parameter];
  });
}

function isParameterProperty({ hasModifier }: Syntax, parameter: Node): boolean {
  return (["public", "protected", "private", "readonly"] as const).some((word) => hasModifier(parameter, word));
}

function fieldOf(syntax: Syntax, node: Node): Field | undefined {
  const { is } = syntax;
  const nameNode = (node as { name?: Node }).name;
  const name = textOfName(syntax, nameNode);
  if (!nameNode || name === undefined) return undefined;
  const field = { name, node, nameNode, isOptional: syntax.hasQuestionMark(node) };
  if (is(node, "MethodSignature", "MethodDeclaration")) return { ...field, holds: "function" };
  if (is(node, "GetAccessor")) return { ...field, holds: node.type ? heldByType(syntax, node.type) : "other" };
  if (is(node, "PropertyAssignment")) return { ...field, ...readSchema(syntax, node.initializer) };
  if (!is(node, "PropertySignature", "PropertyDeclaration", "Parameter", "BindingElement")) return undefined;
  const { type, initializer } = node as { type?: Node; initializer?: Expression };
  if (!type) return { ...field, holds: initializer ? heldByValue(syntax, initializer) : "loose" };
  const all = is(type, "UnionType") ? type.types : [type];
  const present = all.filter((member) => !/^(?:undefined|null)$/.test(member.getText()));
  const isBoolean = present.length === 2 && present.every((member) => /^(?:true|false)$/.test(member.getText()));
  const [first = "other", ...others] = present.map((member) => (isBoolean ? "boolean" : heldByType(syntax, member)));
  return {
    ...field,
    holds: others.every((other) => other === first) ? first : "other",
    isOptional: field.isOptional || present.length < all.length,
  };
}

function heldByType(syntax: Syntax, type: Node): Field["holds"] {
  const { is } = syntax;
  if (is(type, "BooleanKeyword")) return "boolean";
  if (is(type, "NumberKeyword")) return "number";
  if (is(type, "UnknownKeyword", "AnyKeyword")) return "loose";
  if (is(type, "FunctionType")) return "function";
  const isText = /^(?:(?:readonly )?string(?:\[\])?|(?:Readonly)?Array<string>)$/.test(type.getText());
  return isText ? "text" : "other";
}

function heldByValue(syntax: Syntax, initializer: Expression): Field["holds"] {
  const { is } = syntax;
  const value = unwrap(syntax, initializer);
  if (is(value, "TrueKeyword", "FalseKeyword")) return "boolean";
  if (is(value, "BinaryExpression") && /^(?:[<>]=?|[!=]==?)$/.test(syntax.operatorOf(value))) return "boolean";
  if (is(value, "StringLiteral", "NoSubstitutionTemplateLiteral")) return "text";
  if (is(value, "ArrowFunction", "FunctionExpression")) return "function";
  return is(value, "NumericLiteral") ? "number" : "other";
}

const schemaOf = (kinds: string): RegExp =>
  new RegExp(
    String.raw`^(?:[\w.]*(?:optional|nullable|nullish|pipe|nullOr)\(\s*|\{\s*type:\s*)*(?:(?:\w+\.)*(?:${kinds})(?:$|[\s(),.])|["'](?:${kinds})\b)`,
    "i",
  );

/** Schema libraries and table builders agree on these words, if on little else. */
const SCHEMAS = [
  ["boolean", schemaOf("boolean|bool")],
  ["text", schemaOf("string|varchar|text|email|url|uuid")],
  ["number", schemaOf("number|integer|int")],
  ["loose", schemaOf("unknown|any")],
] as const;

function readSchema(syntax: Syntax, schema: Expression): Pick<Field, "holds" | "isOptional"> {
  const text = syntax.is(schema, "ArrowFunction", "FunctionExpression")
    ? ""
    : schema.getText().replace(/\s+(?=\.)/g, "");
  const holds = /\.brand\b/.test(text) ? undefined : SCHEMAS.find(([, pattern]) => pattern.test(text))?.[0];
  const isOptional = /^[\w.]*(?:optional|nullable|nullish)\(|\.(?:optional|nullable|nullish)\(\)$/i.test(text);
  return { holds: holds ?? "other", isOptional };
}
