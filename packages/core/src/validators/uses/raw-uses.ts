import type { Analysis } from "../../analysis.ts";
import { isWritten } from "../../code/targets.ts";
import { touches, writesTo, type Write } from "../../code/writes.ts";
import { subjectOf } from "../../conditions/subjects.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { readName } from "../../names/function-names.ts";
import { nominalsWithin } from "../../nominal/identity/contents.ts";
import { nominalsOf } from "../../nominal/identity/nominals.ts";
import { parserCalledBy } from "../../nominal/identity/parsers.ts";
import { referencesTo } from "../../syntax/scope.ts";
import {
  accessedName,
  accessOn,
  declaredName,
  dottedName,
  enclosingFunction,
  findAncestor,
  isAssignment,
  isCast,
  isFunction,
  outermostWrapper,
  receiverOf,
  someNode,
  textOfName,
} from "../../syntax/tree.ts";
import { presentMembers, primitiveOf, propertyTypeOf } from "../../syntax/types.ts";
import { isReporting } from "../purity.ts";
import { callAt } from "../references.ts";
import { readsOf, untidied } from "../values.ts";
import { parseCallOf, type ParseCall } from "./parse-calls.ts";
import { afterSuccess, resultExpressionOf, successOf, type Success } from "./success.ts";

/** Whether nothing receives what a parser returns. `void` says that this is meant. */
export function isDropped(compiler: Compiler, call: Expression): boolean {
  const { is } = compiler;
  const outcome = resultExpressionOf(compiler, call);
  const { parent } = outcome;
  if (is(parent, "ExpressionStatement")) return true;
  if (is(parent, "BinaryExpression")) {
    return parent.right === outcome && compiler.operatorOf(parent) === "&&" && is(parent.parent, "ExpressionStatement");
  }
  const loop = is(parent, "ArrowFunction") ? parent.parent : undefined;
  return is(loop, "CallExpression") && accessedName(compiler, loop.expression) === "forEach";
}

/** `try { parse(text); return true; } catch …` only asks whether the text parses, and passes nothing on. */
export function isProbe(compiler: Compiler, call: Expression): boolean {
  const { is } = compiler;
  const statement = resultExpressionOf(compiler, call).parent;
  const block = statement.parent;
  if (!is(block, "Block") || !is(block.parent, "TryStatement") || !block.parent.catchClause) return false;
  const next = block.statements.find(({ pos }) => pos >= statement.end);
  return is(next, "ReturnStatement") && is(next.expression, "TrueKeyword", "FalseKeyword");
}

/** Whether a call's result is looked at, and one of its arguments is read again afterwards. It needs no checker. */
export function mayLeaveRawUse(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  const holder = resultExpressionOf(compiler, call).parent;
  if (compiler.is(holder, "ReturnStatement", "PropertyAssignment", "ArrowFunction", "TemplateSpan", "JsxExpression"))
    return false;
  const scope = enclosingFunction(compiler, call) ?? call.getSourceFile();
  return call.arguments
    .slice(0, 2)
    .flatMap((argument) => partsOf(compiler, argument))
    .some(({ value }) => readsWithin(compiler, value, scope).some(({ pos }) => pos >= call.end));
}

/** The reads of `request.body`, with those of the `body` in `const { body } = request`. */
function readsWithin(compiler: Compiler, value: Expression, scope: Node): Expression[] {
  const { is } = compiler;
  const [whole, key] = [receiverOf(compiler, value), accessedName(compiler, value)];
  const copies = (whole ? readsOf(compiler, whole, scope) : [])
    .flatMap(({ parent }) =>
      is(parent, "VariableDeclaration") && is(parent.name, "ObjectBindingPattern") ? [...parent.name.elements] : [],
    )
    .filter(
      (element) =>
        compiler.variableKindOf(element) === "const" &&
        !element.dotDotDotToken &&
        textOfName(compiler, element.propertyName ?? element.name) === key,
    );
  return [...readsOf(compiler, value, scope), ...copies.flatMap((copy) => referencesTo(compiler, copy))];
}

/** An input, or the fields of one that is put together on the spot: `Login.safeParse({ email, password })`. */
function partsOf(compiler: Compiler, input: Expression): { value: Expression; key?: string | undefined }[] {
  const { is } = compiler;
  const whole = untidied(compiler, input);
  // `text ?? ""` fails to parse when the text is missing.
  if (
    is(whole, "BinaryExpression") &&
    /^(?:\?\?|\|\|)$/.test(compiler.operatorOf(whole)) &&
    /^["']{2}$/.test(whole.right.getText())
  )
    return [{ value: untidied(compiler, whole.left) }];
  if (!is(whole, "ObjectLiteralExpression")) return [{ value: whole }];
  return whole.properties.flatMap((property) => {
    const key = declaredName(compiler, property);
    if (is(property, "ShorthandPropertyAssignment")) return { value: property.name, key };
    return is(property, "PropertyAssignment") && key ? { value: untidied(compiler, property.initializer), key } : [];
  });
}

/** Where a parser's input is passed on although the parsed value could be. */
export function rawUsesAfter(analysis: Analysis, parse: ParseCall): Expression[] {
  const { compiler } = analysis;
  return partsOf(compiler, parse.input).flatMap(({ value, key }) => {
    if (key === undefined) return rawUsesOf(analysis, parse, value, parse.output);
    // Fields are parsed together for many reasons. Only a parse that is kept for its verdict has lost their values.
    const output = keepsOutput(compiler, parse) ? undefined : propertyTypeOf(compiler, parse.output, key);
    return output ? rawUsesOf(analysis, parse, value, output) : [];
  });
}

function rawUsesOf(analysis: Analysis, parse: ParseCall, input: Expression, output: Type): Expression[] {
  const { compiler } = analysis;
  const { call } = parse;
  if (!parse.canFail || dottedName(compiler, input) === undefined) return [];
  const holder = resultExpressionOf(compiler, call).parent;
  // After `send(toEmail(text))` there is no parsed value left to use.
  const success = successOf(compiler, parse);
  const isKept = compiler.is(holder, "VariableDeclaration") || isAssignment(compiler, holder);
  if (parse.shape === "throws" && !isKept && !success.callback) return [];
  const uses = usesAfter(analysis, call, input, success);
  const parsed = compiler.is(holder, "VariableDeclaration") ? holder : undefined;
  const kind = primitiveOf(compiler, compiler.typeOf(input));
  const isInOutput = (key: string): boolean =>
    presentMembers(compiler, output).some(
      (member) => compiler.propertyOf(member, key) ?? compiler.indexesOf(member)[0],
    );
  return uses.filter((use) => {
    const isConverted = kind !== undefined && kind !== primitiveOf(compiler, output);
    const keys = kind === undefined ? keysReadFrom(compiler, use) : [];
    const isLeftOut = keys.length > 0 && !keys.some(isInOutput);
    // Text that became a date or a number is still the only text; a key that the schema drops is only in the input.
    if (isLeftOut || (isConverted && keepsOutput(compiler, parse))) return false;
    return !parsed || !isBeside(compiler, use, parsed);
  });
}

/** The properties that a use takes from a value; none when it takes the whole. */
function keysReadFrom(compiler: Compiler, use: Expression): string[] {
  const { parent } = outermostWrapper(compiler, use);
  if (compiler.is(parent, "VariableDeclaration") && compiler.is(parent.name, "ObjectBindingPattern")) {
    const { elements } = parent.name;
    if (elements.some(({ dotDotDotToken }) => dotDotDotToken)) return [];
    return elements.flatMap(({ propertyName, name }) => textOfName(compiler, propertyName ?? name) ?? []);
  }
  const access = accessOn(compiler, use);
  const key = access && accessedName(compiler, access);
  return key === undefined ? [] : [key];
}

function keepsOutput(compiler: Compiler, { call, shape }: ParseCall): boolean {
  const scope = enclosingFunction(compiler, call) ?? call.getSourceFile();
  const holder = resultExpressionOf(compiler, call).parent;
  if (shape !== "result") return true;
  if (!compiler.is(holder, "VariableDeclaration")) return false;
  const name = holder.name.getText();
  return (
    /\b(?:data|value|output)\b/.test(name) ||
    ["data", "value", "output"].some((key) => scope.getText().includes(`${name}.${key}`))
  );
}

const HANDOVERS = ["CallExpression", "NewExpression", "ObjectLiteralExpression", "TemplateExpression"] as const;

/** Code that hands over both, as in `{ typed: text, email }`, means both. */
function isBeside(compiler: Compiler, use: Expression, parsed: NodeOf<"VariableDeclaration">): boolean {
  const { is } = compiler;
  const whole = findAncestor(use, (node) => is(node, ...HANDOVERS) || is(node.parent, "Block"));
  const declarations: readonly Node[] = is(parsed.name, "Identifier") ? [parsed] : parsed.name.elements;
  const reads = new Set<Node>(declarations.flatMap((declaration) => referencesTo(compiler, declaration)));
  return is(whole, ...HANDOVERS) && someNode(whole, (node) => reads.has(node));
}

/** Whether a value is passed on after some point in its function, so that parsing it there would leave a raw use. */
export function isPassedOnAfter(analysis: Analysis, value: Expression): boolean {
  const { compiler } = analysis;
  const subject = subjectOf(compiler, value);
  const isChangedLater = (write: Write): boolean =>
    write.form === "assignment" && write.node.end >= value.end && touches(write, subject?.path ?? []);
  if (subject && writesTo(compiler, subject.declaration).some(isChangedLater)) return false;
  return passedOn(analysis, value, readsAfter(compiler, value, value)).length > 0;
}

/** Where a value is passed on once a check of it has succeeded. */
export function usesAfter(analysis: Analysis, check: Expression, value: Expression, success: Success): Expression[] {
  const { compiler } = analysis;
  return passedOn(analysis, value, readsAfter(compiler, check, value).filter(afterSuccess(compiler, success, value)));
}

function readsAfter(compiler: Compiler, check: Expression, value: Expression): Expression[] {
  const scope = enclosingFunction(compiler, check) ?? check.getSourceFile();
  return [...new Set(readsWithin(compiler, value, scope))].filter(
    (read) => read.pos >= check.end && !isWritten(compiler, read),
  );
}

function passedOn(analysis: Analysis, value: Expression, uses: readonly Expression[]): Expression[] {
  const { compiler } = analysis;
  if (uses.length === 0) return [];
  const before = nominalsOf(analysis, compiler.typeOf(value)).length;
  return uses.filter((use) => isPassedOn(analysis, use) && nominalsOf(analysis, compiler.typeOf(use)).length <= before);
}

const KEPT_RAW = /^(?:raw|original|orig|source|input|unparsed|received|given)/;

/** Whether a value, or a part of it, goes on to other code. Tests, further checks and messages are no use of it. */
function isPassedOn(analysis: Analysis, use: Expression): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  const isWording = (node: Node): boolean =>
    is(node, "ThrowStatement", "TypeQuery") ||
    isReporting(compiler, node) ||
    (is(node, "PropertyAssignment") &&
      is(node.initializer, "TemplateExpression", "BinaryExpression") &&
      /^(?:error|message|reason)$/.test(node.name.getText())) ||
    (is(node, "CallExpression", "NewExpression") &&
      /(?:Error|Exception)$|\blog(?:ger)?\.\w+$|^log[A-Z]/.test(dottedName(compiler, node.expression) ?? ""));
  const end = findAncestor(use, (node) => isWording(node) || is(node.parent, "Block", "SourceFile"));
  if (end && isWording(end)) return false;

  let value = outermostWrapper(compiler, use);
  if (isForged(analysis, value)) return false;
  for (let access = accessOn(compiler, value); access; access = accessOn(compiler, value)) {
    if (/^(?:length|size|includes|startsWith|endsWith|indexOf)$/.test(accessedName(compiler, access) ?? ""))
      return false;
    value = outermostWrapper(compiler, callAt(compiler, access) ?? access);
  }
  const { parent } = value;
  if (is(parent, "CallExpression", "NewExpression")) {
    const isParsedAgain = is(parent, "CallExpression") && parseCallOf(analysis, parent) !== undefined;
    const name = accessedName(compiler, parent.expression) ?? "";
    return (
      !isParsedAgain &&
      !parserCalledBy(analysis, parent)?.parser.isUnchecked &&
      !/^(?:test|delete)$/.test(name) &&
      !/^(?:validity|approval|demand|question)$/.test(readName(name).claim) &&
      !/^has/.test(name)
    );
  }
  if (is(parent, "PropertyAssignment", "ShorthandPropertyAssignment")) {
    return is(parent, "ShorthandPropertyAssignment") || !KEPT_RAW.test(declaredName(compiler, parent) ?? "");
  }
  if (is(parent, "BinaryExpression")) {
    if (isAssignment(compiler, parent))
      return parent.right === value && !KEPT_RAW.test(accessedName(compiler, parent.left) ?? "");
    return /^(?:\+|\?\?)$/.test(compiler.operatorOf(parent));
  }
  if (is(parent, "ConditionalExpression")) return parent.condition !== value;
  return (
    isFunction(compiler, parent) ||
    is(
      parent,
      "ReturnStatement",
      "VariableDeclaration",
      "TemplateSpan",
      "ArrayLiteralExpression",
      "SpreadElement",
      "SpreadAssignment",
      "JsxExpression",
      "ForOfStatement",
    )
  );
}

/** Raw data that is cast or assigned to a nominal type is the seal's to report. */
function isForged(analysis: Analysis, value: Expression): boolean {
  const { compiler } = analysis;
  const casts: Node[] = [];
  for (let node: Node = value; !compiler.is(node, "Block", "SourceFile"); node = node.parent) {
    if (isCast(compiler, node)) casts.push(node);
  }
  const targets = [...casts.map(compiler.typeOf), compiler.contextualTypeOf(value)];
  return targets.some((type) => type !== undefined && nominalsWithin(analysis, type).length > 0);
}
