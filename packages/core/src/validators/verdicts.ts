import type { Analysis } from "../analysis.ts";
import { fixedInitializerOf } from "../code/aliases.ts";
import { neverReturns } from "../conditions/leaves.ts";
import type { Compiler, Type } from "../engine/compiler.ts";
import type { Expression, FunctionNode, NodeOf } from "../engine/nodes.ts";
import { nominalsOf } from "../nominal/identity/nominals.ts";
import { PAYLOAD_NAMES } from "../nominal/identity/parsers.ts";
import { bindingOf } from "../syntax/scope.ts";
import {
  accessedName,
  declaredName,
  isNullish,
  receiverOf,
  returnedExpressions,
  someNode,
  unwrap,
} from "../syntax/tree.ts";
import {
  isList,
  isOfKind,
  nameOfType,
  presentMembers,
  primitiveOf,
  propertyTypeOf,
  unionMembers,
} from "../syntax/types.ts";
import { untidied } from "./values.ts";

/**
 * The ways in which a result forgets a check: a `boolean`, a `predicate` or an `assertion` that narrows only to a
 * primitive, nothing at all (`throws`), the `input` as it came, a `result` that holds that input or a failure, an
 * `error` message, or a `{ valid, errors }` `report`.
 */
export type ResultForm = "boolean" | "predicate" | "assertion" | "throws" | "input" | "result" | "error" | "report";

export function verdictOf(analysis: Analysis, fn: FunctionNode, subject: NodeOf<"Parameter">): ResultForm | undefined {
  const { compiler } = analysis;
  const signature = compiler.signatureOfDeclaration(fn);
  if (!signature) return undefined;
  const predicate = compiler.predicateOf(signature);
  if (predicate) {
    // `asserts text` narrows only to what is truthy.
    if (!predicate.type) return "assertion";
    if (!isPlainPrimitive(compiler, predicate.type)) return undefined;
    return predicate.asserts ? "assertion" : "predicate";
  }
  const declared = compiler.returnTypeOf(signature);
  const returned = nameOfType(compiler, declared) === "Promise" ? compiler.awaitedOf(declared) : declared;
  const members = presentMembers(compiler, returned);
  const literals = members.map((member) => compiler.literalValueOf(member));
  if (literals.every((literal) => literal === true) && canThrow(compiler, fn)) return "throws";
  if (literals.includes(true) && literals.every((literal) => literal === true || literal === false || literal === "")) {
    return "boolean";
  }
  if (members.length === 0 || members.some((member) => nominalsOf(analysis, member).length > 0)) return undefined;

  const results = resultsOf(compiler, fn).filter((result) => !isNullish(compiler, result));
  const mayBeAbsent = members.length < unionMembers(compiler, returned).length;
  if (results.length > 0 && results.every((result) => isInput(compiler, result, subject))) {
    const given = presentMembers(compiler, compiler.typeOf(subject));
    const isNoNarrower = members.every((member) => given.includes(member) || isPlainPrimitive(compiler, member));
    return isNoNarrower && (mayBeAbsent || canThrow(compiler, fn)) ? "input" : undefined;
  }
  if (isInputOrFailure(compiler, results, subject)) {
    const payloads = members.flatMap((member) =>
      primitiveOf(compiler, member)
        ? member
        : payloadNames(subject).flatMap((name) => propertyTypeOf(compiler, member, name) ?? []),
    );
    return payloads.some((type) => isPlainPrimitive(compiler, type)) ? "result" : undefined;
  }
  if (members.every((member) => isReport(compiler, member, results))) return "report";
  if (results.some((result) => isInput(compiler, result, subject))) return undefined;
  const hasPass =
    mayBeAbsent ||
    literals.includes(true) ||
    results.some((result) => /^["'`](?:ok|valid)?["'`]$/i.test(result.getText()));
  const isError = (member: Type): boolean =>
    isList(compiler, member)
      ? compiler.typeArgumentsOf(member).every((element) => isMessage(compiler, element))
      : hasPass && (isMessage(compiler, member) || compiler.literalValueOf(member) === true);
  return members.every(isError) && results.every((result) => isWorded(compiler, result)) ? "error" : undefined;
}

/** Each expression that can be the function's result, with conditionals taken apart. */
export function resultsOf(compiler: Compiler, fn: FunctionNode): Expression[] {
  const results: Expression[] = [];
  const pending = returnedExpressions(compiler, fn);
  for (const expression of pending) {
    const value = unwrap(compiler, expression);
    if (compiler.is(value, "ConditionalExpression")) pending.push(value.whenTrue, value.whenFalse);
    else if (!neverReturns(compiler, value)) results.push(expression);
  }
  return results;
}

export function isPlainPrimitive(compiler: Compiler, type: Type): boolean {
  const members = presentMembers(compiler, type);
  return members.length > 0 && members.every((member) => isOfKind(compiler, member, "string", "number", "bigint"));
}

/** A dropped parser throws too, but that is `use-parsed-value`'s to report. */
const THROWING_CALL = /^(?:assert|invariant|ensure|validate|check|require|throw|fail|URL$|RegExp$)/;

export function canThrow(compiler: Compiler, fn: FunctionNode): boolean {
  const { is } = compiler;
  return someNode(fn.body ?? fn, (node) => {
    if (is(node, "ThrowStatement")) return true;
    const isLastResort = is(node.parent, "ExpressionStatement", "ReturnStatement", "ConditionalExpression");
    if (isLastResort && neverReturns(compiler, node)) return true;
    const call = is(node, "ExpressionStatement") ? node.expression : node === fn.body ? node : undefined;
    if (!is(call, "CallExpression", "NewExpression")) return false;
    return (
      THROWING_CALL.test(call.expression.getText().replace(/^this\./, "")) || call.expression.getText() === "JSON.parse"
    );
  });
}

/** The subject itself, perhaps trimmed or in another case. */
function isInput(compiler: Compiler, result: Expression, subject: NodeOf<"Parameter">): boolean {
  const values = new Set([untidied(compiler, result)]);
  for (const value of values) {
    if (compiler.is(value, "Identifier") && bindingOf(compiler, value) === subject) return true;
    const initializer = fixedInitializerOf(compiler, value);
    if (initializer) values.add(untidied(compiler, initializer));
  }
  return false;
}

function payloadNames(subject: NodeOf<"Parameter">): string[] {
  return [...PAYLOAD_NAMES, subject.name.getText()];
}

const FAILURE =
  /^(?:false$|new \w*Error\b|(?:\w+\.)?(?:err|Err|fail|failure|left)\(|\{[^]*\b(?:(?:ok|success|valid|isValid): false|errors?\b))/;

/** Whether some results hold the subject, as in `ok(text)` or `{ value: text }`, and all the others are failures. */
function isInputOrFailure(compiler: Compiler, results: readonly Expression[], subject: NodeOf<"Parameter">): boolean {
  const { is } = compiler;
  const payloadsOf = (result: Expression): readonly Expression[] => {
    if (
      is(result, "CallExpression") &&
      /^(?:ok|Ok|success|right)$/.test(accessedName(compiler, result.expression) ?? "")
    )
      return result.arguments;
    if (!is(result, "ObjectLiteralExpression")) return [result];
    return result.properties.flatMap((property) => {
      if (!payloadNames(subject).includes(declaredName(compiler, property) ?? "")) return [];
      if (is(property, "ShorthandPropertyAssignment")) return property.name;
      return is(property, "PropertyAssignment") ? property.initializer : [];
    });
  };
  const others = results
    .map((result) => unwrap(compiler, result))
    .filter((result) => !payloadsOf(result).some((payload) => isInput(compiler, payload, subject)));
  return others.length > 0 && others.length < results.length && others.every((other) => FAILURE.test(other.getText()));
}

function isMessage(compiler: Compiler, type: Type): boolean {
  const name = nameOfType(compiler, type) ?? "";
  return primitiveOf(compiler, type) === "string" || /(?:Error|Errors|Issue|Problem|Violation)$/.test(name);
}

/** A message is written by the function; `value.slice(1)` is cut from its input. */
function isWorded(compiler: Compiler, result: Expression): boolean {
  const { is } = compiler;
  const value = unwrap(compiler, result);
  if (is(value, "CallExpression"))
    return !receiverOf(compiler, value.expression) || /i18n|error/i.test(value.getText());
  if (is(value, "Identifier")) return /error|err$|problem|issue|message|reason|violation|^[A-Z_]+$/i.test(value.text);
  return !is(value, "ElementAccessExpression");
}

const OUTCOME = /^(?:(?:is)?[vV]alid|ok|success|passed)$/;
const EXPLANATION = /err|reason|message|msg|issue|warning|problem|violation|code|field|detail|hint/i;

/** `{ valid, errors }`, `{ error? }`, `[boolean, string]` or `Record<string, string>`: anything but the value. */
function isReport(compiler: Compiler, type: Type, results: readonly Expression[]): boolean {
  if (compiler.kindOfType(type) !== "object") return false;
  if (isList(compiler, type)) {
    const [outcome, ...rest] = compiler.objectFormOf(type) === "tuple" ? compiler.typeArgumentsOf(type) : [];
    return outcome !== undefined && primitiveOf(compiler, outcome) === "boolean" && rest.length < 2;
  }
  if (results.length > 0 && results.every((result) => /^(?:errors|\w+Errors)$/.test(result.getText()))) return true;
  const properties = compiler.propertiesOf(type);
  const others = properties.filter((property) => !OUTCOME.test(compiler.nameOf(property)));
  return (
    (others.length < properties.length || others.some((property) => /^errors?$/.test(compiler.nameOf(property)))) &&
    others.every((property) => {
      const held = compiler.typeOfSymbol(property);
      return EXPLANATION.test(compiler.nameOf(property)) || presentMembers(compiler, held).length === 0;
    })
  );
}
