import { getterBehind } from "../../calls/classes.ts";
import { valueGivenBy } from "../../calls/declarations.ts";
import { originOf } from "../../calls/origins.ts";
import { keyOfAccess } from "../../code/aliases.ts";
import { ownerOfThis } from "../../code/variables.ts";
import type { Type } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { bindingOf, declarationsBehind } from "../../syntax/scope.ts";
import { isAssignment, isFunction, isJavaScript, skipParentheses, unwrap } from "../../syntax/tree.ts";
import { apparent, isList, isUntyped, presentMembers, primitiveOf } from "../../syntax/types.ts";
import { ask, type Flow } from "../domain/flow.ts";
import { ALL_SAFETY } from "../domain/safety.ts";
import {
  beyondLimit,
  concatenate,
  constant,
  HARMLESS,
  hasPieces,
  join,
  joinAll,
  mapPieces,
  NOTHING,
  objectOf,
  read,
  readPath,
  RESULT,
  type Value,
} from "../domain/value.ts";
import { builtinOwnerOf } from "../models/builtins.ts";
import { conversionIndex } from "../sinks/catalogue-index.ts";
import { entriesFor } from "../sinks/match.ts";
import { resultOf, resultOfCall } from "./calls.ts";
import { withClassFields } from "./classes.ts";
import { checkedValue } from "./guards.ts";
import { applied } from "./invocations.ts";
import { valueOfArray, valueOfObject } from "./literals.ts";
import { replacementsOf, valueBefore, valueEver } from "./order.ts";
import { valueAssignedBy } from "./variables.ts";
import { variableOf } from "./writes.ts";

/** What an expression may hold where it stands. */
export function valueOf(flow: Flow, expression: Expression): Value {
  return ask(flow, evaluate, expression);
}

function evaluate(flow: Flow, node: Expression): Value {
  const { compiler, taint } = flow;
  const { is } = compiler;
  const refined = (value: Value): Value => taint.refine(flow, node, value);
  const checked = (value: Value): Value =>
    taint.survivesChanges && hasPieces(value) ? checkedValue(flow, node, value) : value;

  if (is(node, "StringLiteral", "NoSubstitutionTemplateLiteral")) return constant(node.text);
  if (flow.solver.isSpent) return beyondLimit(node);
  if (is(node, "Identifier"))
    return node.text === "undefined"
      ? NOTHING
      : checked(taint.sourceAt(flow, node) ?? refined(valueOfName(flow, node)));
  if (is(node, "PropertyAccessExpression", "ElementAccessExpression")) {
    const replacements = replacementsOf(compiler, node);
    if (replacements) return checked(refined(joinAll([...replacements].map((value) => valueOf(flow, value)))));
    return checked(taint.sourceAt(flow, node) ?? refined(valueOfAccess(flow, node)));
  }
  if (is(node, "CallExpression", "NewExpression", "TaggedTemplateExpression"))
    return taint.sourceAt(flow, node) ?? refined(resultOfCall(flow, node));
  if (
    is(
      node,
      "ParenthesizedExpression",
      "NonNullExpression",
      "SatisfiesExpression",
      "SpreadElement",
      "ExpressionWithTypeArguments",
    )
  )
    return valueOf(flow, node.expression);
  if (is(node, "AsExpression", "TypeAssertionExpression", "AwaitExpression"))
    return refined(valueOf(flow, node.expression));
  if (is(node, "TemplateExpression")) return valueOfTemplate(flow, node);
  if (is(node, "BinaryExpression")) return valueOfOperation(flow, node);
  if (is(node, "ConditionalExpression")) return join(valueOf(flow, node.whenTrue), valueOf(flow, node.whenFalse));
  if (is(node, "ObjectLiteralExpression", "JsxAttributes")) return valueOfObject(flow, node);
  if (is(node, "ArrayLiteralExpression")) return valueOfArray(flow, node.elements);
  if (is(node, "ArrowFunction", "FunctionExpression"))
    return objectOf([[RESULT, ask(flow, resultOf, node as FunctionNode)]]);
  if (is(node, "JsxExpression")) return node.expression ? valueOf(flow, node.expression) : NOTHING;
  if (is(node, "ThisKeyword", "SuperKeyword")) {
    const owner = ownerOfThis(compiler, node);
    return owner ? valueBefore(flow, variableOf(compiler, owner), node) : taint.unknown(node);
  }
  if (is(node, "YieldExpression")) return taint.unknown(node);
  return is(node, "NullKeyword", "VoidExpression", "OmittedExpression") ? NOTHING : HARMLESS;
}

export function valueOfTemplate(flow: Flow, template: NodeOf<"TemplateExpression">): Value {
  const spans = template.templateSpans.flatMap((span) => [valueOf(flow, span.expression), constant(span.literal.text)]);
  return concatenate([constant(template.head.text), ...spans], template);
}

function valueOfOperation(flow: Flow, node: NodeOf<"BinaryExpression">): Value {
  const { compiler } = flow;
  const { left, right } = node;
  const operator = compiler.operatorOf(node);
  if (operator === "," || operator === "&&") return valueOf(flow, right);
  if (operator === "||" || operator === "??") return join(valueOf(flow, left), valueOf(flow, right));
  if (operator !== "+") return isAssignment(compiler, node) ? valueAssignedBy(flow, node) : HARMLESS;
  const terms: Expression[] = [];
  let first: Expression = node;
  for (
    ;
    compiler.is(first, "BinaryExpression") && compiler.operatorOf(first) === "+";
    first = skipParentheses(compiler, first.left)
  ) {
    terms.push(first.right);
  }
  return concatenate(
    [first, ...terms.reverse()].map((term) => valueOf(flow, term)),
    node,
  );
}

const FIXED_GLOBALS = new Set(["__dirname", "__filename", "NaN", "Infinity"]);

function valueOfName(flow: Flow, name: NodeOf<"Identifier">): Value {
  const { compiler } = flow;
  const binding = bindingOf(compiler, name);
  if (!binding && FIXED_GLOBALS.has(name.text)) return HARMLESS;
  if (compiler.is(binding, "Parameter", "VariableDeclaration", "BindingElement") && !isRequired(flow, name)) {
    return valueBefore(flow, variableOf(compiler, binding), name);
  }
  return valueOfDeclared(flow, name);
}

/** Whether a variable holds what `require` gave, and so is an import. */
function isRequired({ compiler }: Flow, name: NodeOf<"Identifier">): boolean {
  if (!isJavaScript(name.getSourceFile())) return false;
  const origin = originOf(compiler, name);
  return (
    !!origin?.module.startsWith(".") &&
    origin.path.length <= 1 &&
    !declarationsBehind(compiler, name).some((node) => node.getSourceFile() === name.getSourceFile())
  );
}

/** The value of something that is declared elsewhere: an import, a global, or a member of a module or class. */
function valueOfDeclared(flow: Flow, reference: Expression): Value {
  const declarations = declarationsBehind(flow.compiler, reference);
  const values = declarations.flatMap((declaration) => valueOfDeclaration(flow, declaration) ?? []);
  return values.length > 0 ? joinAll(values) : flow.taint.unknown(reference);
}

function valueOfDeclaration(flow: Flow, declaration: Node): Value | undefined {
  const { compiler } = flow;
  const { is } = compiler;
  const file = declaration.getSourceFile();
  if (file.isDeclarationFile || compiler.originOf(file.fileName) !== "project") return undefined;
  if (file.fileName.endsWith(".json")) return HARMLESS;
  if (is(declaration, "VariableDeclaration", "BindingElement"))
    return ask(flow, valueEver, variableOf(compiler, declaration));
  if (isFunction(compiler, declaration)) return HARMLESS;
  const given = valueGivenBy(compiler, declaration);
  return given && valueOf(flow, given);
}

function valueOfAccess(flow: Flow, access: NodeOf<"PropertyAccessExpression" | "ElementAccessExpression">): Value {
  const { compiler } = flow;
  const receiver = unwrap(compiler, access.expression);
  const key = keyOfAccess(compiler, access);
  if (compiler.is(receiver, "MetaProperty") && key !== "env") return HARMLESS;
  if (key === "size" && ["Map", "Set"].includes(builtinOwnerOf(compiler, access) ?? "")) return HARMLESS;
  const length = key === "length" ? lengthOf(flow, access.expression) : undefined;
  if (length) return length;
  if (conversionIndex.has(key) && entriesFor(flow.analysis, conversionIndex, access).length > 0) return HARMLESS;
  const getter = getterBehind(compiler, access);
  if (getter)
    return applied(flow, ask(flow, resultOf, getter), getter, { node: access, callee: access, arguments: [] });
  if (isNamespace(flow, receiver)) return valueOfDeclared(flow, access);
  const value = valueAtPath(flow, access.expression, [key]);
  if (key !== "href") return value;
  // The address of a `URL` changes with its host.
  const { fields } = valueOf(flow, access.expression);
  return joinAll([value, fields.get("host") ?? NOTHING, fields.get("hostname") ?? NOTHING]);
}

/** A string's or a list's `length` is a number. Without a type that is only a claim: parsed JSON can hold any `length`. */
function lengthOf(flow: Flow, receiver: Expression): Value | undefined {
  const { compiler } = flow;
  const members = presentMembers(compiler, apparent(compiler, compiler.typeOf(receiver)));
  if (members.some((member) => isUntyped(compiler, member)))
    return mapPieces(valueAtPath(flow, receiver, ["length"]), (piece) => ({ ...piece, claimed: ALL_SAFETY }));
  const isBuiltIn = (member: Type): boolean => {
    if (primitiveOf(compiler, member) || isList(compiler, member)) return true;
    const length = compiler.propertyOf(member, "length");
    return length !== undefined && compiler.originOf(compiler.fileNameOf(length) ?? "") !== "project";
  };
  return members.every(isBuiltIn) ? HARMLESS : undefined;
}

/** A part of an expression's value. Where syntax shows which part is meant, the others are never worked out. */
export function valueAtPath(flow: Flow, expression: Expression, path: readonly string[]): Value {
  const { compiler } = flow;
  const [key, ...deeper] = path;
  if (key === undefined) return valueOf(flow, expression);
  const owner = compiler.is(expression, "ThisKeyword") ? ownerOfThis(compiler, expression) : undefined;
  if (owner) {
    const self = valueBefore(flow, variableOf(compiler, owner, key), expression);
    return readPath(withClassFields(flow, read(self, key)), deeper);
  }
  const isLiteral = compiler.is(expression, "ObjectLiteralExpression", "JsxAttributes");
  return readPath(isLiteral ? valueOfObject(flow, expression, key) : valueOf(flow, expression), path);
}

/** Whether an expression names a module, a namespace, an enum or a class, whose members have declarations of their own. */
function isNamespace({ compiler }: Flow, expression: Expression): boolean {
  const { is } = compiler;
  const binding = is(expression, "Identifier") ? bindingOf(compiler, expression) : undefined;
  const isImport =
    is(binding, "ImportSpecifier", "ImportClause") ||
    (is(binding, "VariableDeclaration") && originOf(compiler, expression)?.path.length === 0);
  return (isImport ? declarationsBehind(compiler, expression) : [binding]).some((node) =>
    is(node, "NamespaceImport", "SourceFile", "ModuleDeclaration", "EnumDeclaration", "ClassDeclaration"),
  );
}
