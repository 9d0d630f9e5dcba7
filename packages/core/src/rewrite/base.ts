import type { Analysis } from "../analysis.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Node, NodeOf } from "../engine/nodes.ts";
import { nominalsWithin } from "../nominal/identity/contents.ts";
import { schemaOutputOf } from "../nominal/identity/schemas.ts";
import { bindingOf, referencesTo } from "../syntax/scope.ts";
import { accessedName, findAncestor, isFunction, mentionsName, receiverOf, someNode } from "../syntax/tree.ts";
import { presentMembers, primitiveOf, unionMembers } from "../syntax/types.ts";
import type { Validator } from "../validators/validators.ts";
import type { Absence } from "./absence.ts";

/** The type that a new brand goes on, as it is to be written at the top level of the validator's file. */
export interface Base {
  readonly text: string;
  readonly isPrimitive: boolean;
  /** The validator's type parameters that the text mentions. */
  readonly typeParameters: readonly NodeOf<"TypeParameter">[];
  /** What the parameter admits beside the base. */
  readonly absences: readonly Absence[];
}

export function baseTypeOf(analysis: Analysis, validator: Validator): Base | undefined {
  const { compiler } = analysis;
  const { is } = compiler;
  const { fn, subject } = validator;
  if (!subject.type) return undefined;
  if (is(subject.type, "UnknownKeyword", "AnyKeyword")) return baseOfUnknown(analysis, validator);

  const written = is(subject.type, "UnionType") ? subject.type.types : [subject.type];
  const present = written.filter((member) => !/^(?:undefined|null)$/.test(member.getText()));
  const type = compiler.typeOf(subject.type);
  const kinds = unionMembers(compiler, type).map(compiler.kindOfType);
  const isOptional = compiler.hasQuestionMark(subject);
  const absences = (["null", "undefined"] as const).filter(
    (absence) => kinds.includes(absence) || (isOptional && absence === "undefined"),
  );
  const typeParameters = (fn.typeParameters ?? []).filter(({ name }) =>
    mentionsName(compiler, subject.type, name.text),
  );
  const isNameable =
    !kinds.includes("type-parameter") &&
    !subject.initializer &&
    (typeParameters.length === 0 || typeParameters.length === fn.typeParameters?.length) &&
    !mentionsInnerType(compiler, subject.type, fn);
  if (!isNameable) return undefined;
  const text = present.map((member) => member.getText()).join(" | ");
  const isPrimitive = presentMembers(compiler, type).every((member) => primitiveOf(compiler, member));
  return { text: present.length > 1 ? `(${text})` : text, isPrimitive, typeParameters, absences };
}

/** Whether a type names something that exists only inside the class, function or namespace around the validator. */
function mentionsInnerType(compiler: Compiler, type: Node, fn: Node): boolean {
  const { is } = compiler;
  const isInner = (node: Node): boolean =>
    isFunction(compiler, node) ||
    is(node, "Block", "ModuleBlock") ||
    (is(node, "ClassDeclaration", "ClassExpression") && node.typeParameters !== undefined);
  return findAncestor(fn, isInner) !== undefined && someNode(type, (node) => is(node, "TypeReference", "TypeQuery"));
}

/** For `unknown`, what the body establishes: by `typeof`, `Array.isArray` or a schema. */
function baseOfUnknown(analysis: Analysis, { subject }: Validator): Base | undefined {
  const { compiler } = analysis;
  const { is } = compiler;
  const proofs = new Set<string>();
  for (const { parent } of referencesTo(compiler, subject)) {
    const test = is(parent, "TypeOfExpression") ? parent.parent : undefined;
    const kind = is(test, "BinaryExpression")
      ? [test.left, test.right].find((side) => is(side, "StringLiteral"))
      : undefined;
    if (kind && /^(?:string|number|bigint|object)$/.test(kind.text)) proofs.add(kind.text);
    if (!is(parent, "CallExpression")) continue;
    const inline = inlineSchemaKindOf(parent);
    if (inline) return { text: inline, isPrimitive: true, typeParameters: [], absences: [] };
    const input = schemaInputOf(analysis, parent);
    if (input !== undefined) return { text: input, isPrimitive: false, typeParameters: [], absences: [] };
    if (accessedName(compiler, parent.expression) === "isArray" && !proofs.has("object")) proofs.add("unknown[]");
    if (/^Number\.is(?:Safe)?(?:Integer|Finite)$/.test(parent.expression.getText())) proofs.add("number");
  }
  if (proofs.has("object")) proofs.delete("unknown[]");
  const [text] = proofs;
  if (text === undefined || proofs.size > 1) return undefined;
  return {
    text,
    isPrimitive: text !== "object" && text !== "unknown[]",
    typeParameters: [],
    absences: ["null", "undefined"],
  };
}

/** The primitive that `z.string().email().safeParse(value)` admits. */
function inlineSchemaKindOf({ expression }: NodeOf<"CallExpression">): "string" | "number" | undefined {
  const text = expression.getText().replace(/\s/g, "");
  if (/\.(?:optional|nullable|nullish|or|catch|default|prefault|array)\(/.test(text)) return undefined;
  if (/^z\.(?:string|email|url|uuid)\(/.test(text)) return "string";
  return /^z\.(?:number|int)\(/.test(text) ? "number" : undefined;
}

/** A guard leaves the value as it was, so it proves the schema's input, and not its output. */
function schemaInputOf(analysis: Analysis, call: NodeOf<"CallExpression">): string | undefined {
  const { compiler } = analysis;
  const { is } = compiler;
  const receiver = receiverOf(compiler, call.expression);
  const schema = call.arguments.length > 1 ? call.arguments[0] : receiver;
  const binding = is(schema, "Identifier") ? bindingOf(compiler, schema) : undefined;
  if (!schema || !binding || findAncestor(binding, (node) => is(node, "Block", "ModuleBlock"))) return undefined;
  const type = compiler.typeOf(schema);
  const output = schemaOutputOf(compiler, type);
  if (!output || nominalsWithin(analysis, output).length > 0) return undefined;
  const query = `typeof ${schema.getText()}`;
  const importsZod = /^import (?:type )?(?:\{[^}]*\bz\b(?! as)[^}]*\}|\* as z|z) from ["']zod/m.test(
    call.getSourceFile().text,
  );
  if (compiler.propertyOf(type, "_input")) return importsZod ? `z.input<${query}>` : `(${query})["_input"]`;
  if (receiver && schema !== receiver && compiler.propertyOf(type, "~types"))
    return `${receiver.getText()}.InferInput<${query}>`;
  return compiler.propertyOf(type, "~standard") ? `NonNullable<(${query})["~standard"]["types"]>["input"]` : undefined;
}
