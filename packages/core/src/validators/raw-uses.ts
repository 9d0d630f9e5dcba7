import type { Analysis } from "../analysis.ts";
import type { Compiler } from "../compiler/compiler.ts";
import type { Expression, Node, NodeOf, SourceFile } from "../compiler/nodes.ts";
import { bindingOf, referencesTo } from "../compiler/scope.ts";
import {
  accessedName,
  calleeOf,
  declaredName,
  dottedName,
  enclosingFunction,
  findAncestor,
  isAssignment,
  isCast,
  isFunction,
  outermostWrapper,
  someNode,
  unwrap,
} from "../compiler/tree.ts";
import { presentMembers, primitiveOf } from "../compiler/types.ts";
import { nominalsWithin } from "../nominal/contents.ts";
import { nominalsOf } from "../nominal/nominals.ts";
import { parserCalledBy } from "../nominal/parsers.ts";
import { isFormatCheckName, readName } from "./names.ts";
import { importedName, parseCallsIn, type ParseCall } from "./parse-calls.ts";
import { patternKindOf, patternTestOf } from "./patterns.ts";
import { isReporting } from "./purity.ts";
import { callAt } from "./references.ts";
import { outcomeOf, pathWhen, successPathOf } from "./success.ts";
import { accessOn, isAssignedAfter, readsOf, rootOf } from "./values.ts";

/** Whether nothing receives what a parser returns. `void` says that this is meant. */
export function isDropped(compiler: Compiler, call: Expression): boolean {
  const { is } = compiler;
  const outcome = outcomeOf(compiler, call);
  const { parent } = outcome;
  if (is(parent, "ExpressionStatement")) return true;
  if (is(parent, "BinaryExpression")) {
    return parent.right === outcome && compiler.operatorOf(parent) === "&&" && is(parent.parent, "ExpressionStatement");
  }
  const loop = is(parent, "ArrowFunction") ? parent.parent : undefined;
  return is(loop, "CallExpression") && accessedName(compiler, loop.expression) === "forEach";
}

/** Where a parser's input is passed on although the parsed value could be. */
export function rawUsesAfter(analysis: Analysis, parse: ParseCall): Expression[] {
  const { compiler } = analysis;
  const { call, input, output } = parse;
  if (!parse.canFail || dottedName(compiler, input) === undefined) return [];
  const holder = outcomeOf(compiler, call).parent;
  // After `send(toEmail(text))` there is no parsed value left to use.
  if (parse.shape === "throws" && !compiler.is(holder, "VariableDeclaration") && !isAssignment(compiler, holder))
    return [];
  const uses = usesOnPath(analysis, call, input, successPathOf(compiler, parse));
  const parsed = compiler.is(holder, "VariableDeclaration") ? holder : undefined;
  const kind = primitiveOf(compiler, compiler.typeOf(input));
  return uses.filter((use) => {
    const isConverted = kind !== undefined && kind !== primitiveOf(compiler, output);
    const key = accessedName(compiler, accessOn(compiler, use) ?? call);
    const isLeftOut =
      kind === undefined &&
      key !== undefined &&
      !presentMembers(compiler, output).some(
        (member) => compiler.propertyOf(member, key) ?? compiler.indexesOf(member)[0],
      );
    // Text that became a date or a number is still the only text; a key that the schema drops is only in the input.
    if (isLeftOut || (isConverted && keepsOutput(compiler, parse))) return false;
    return !parsed || !isBeside(compiler, use, parsed);
  });
}

function keepsOutput(compiler: Compiler, { call, shape }: ParseCall): boolean {
  const scope = enclosingFunction(compiler, call) ?? call.getSourceFile();
  const holder = outcomeOf(compiler, call).parent;
  if (shape !== "result") return true;
  if (!compiler.is(holder, "VariableDeclaration")) return false;
  const name = holder.name.getText();
  return (
    /\b(?:data|value|output)\b/.test(name) ||
    ["data", "value", "output"].some((key) => scope.getText().includes(`${name}.${key}`))
  );
}

/** Code that hands over both, as in `{ typed: text, email }`, means both. */
function isBeside(compiler: Compiler, use: Expression, parsed: NodeOf<"VariableDeclaration">): boolean {
  const { is } = compiler;
  const whole = findAncestor(
    use,
    (node) => is(node, "CallExpression", "NewExpression", "ObjectLiteralExpression") || is(node.parent, "Block"),
  );
  const declarations: readonly Node[] = is(parsed.name, "Identifier") ? [parsed] : parsed.name.elements;
  const reads = new Set<Node>(declarations.flatMap((declaration) => referencesTo(compiler, declaration)));
  return (
    is(whole, "CallExpression", "NewExpression", "ObjectLiteralExpression") &&
    someNode(whole, (node) => reads.has(node))
  );
}

/** Whether a value is passed on after some point in its function, so that parsing it there would leave a raw use. */
export function isPassedOnAfter(analysis: Analysis, value: Expression): boolean {
  const scope = enclosingFunction(analysis.compiler, value) ?? value.getSourceFile();
  return usesOnPath(analysis, value, value, [scope]).some(({ pos }) => pos >= value.end);
}

function usesOnPath(analysis: Analysis, check: Expression, value: Expression, path: readonly Node[]): Expression[] {
  const { compiler } = analysis;
  const scope = enclosingFunction(compiler, check) ?? check.getSourceFile();
  if (path.length === 0 || isAssignedAfter(compiler, value, scope, check.end)) return [];
  const uses = new Set(path.flatMap((node) => readsOf(compiler, value, node)));
  const before = nominalsOf(analysis, compiler.typeOf(value)).length;
  return [...uses].filter(
    (use) => isPassedOn(analysis, use) && nominalsOf(analysis, compiler.typeOf(use)).length <= before,
  );
}

const KEPT_RAW = /^(?:raw|original|orig|source|input|unparsed|received|given)/;

/** Whether a value, or a part of it, goes on to other code. Tests, further checks and messages are no use of it. */
function isPassedOn(analysis: Analysis, use: Expression): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  const isWording = (node: Node): boolean =>
    is(node, "ThrowStatement", "TypeQuery") ||
    isReporting(compiler, node) ||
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
    const isParsedAgain = parseCallsIn(analysis, use.getSourceFile()).some(({ call }) => call === parent);
    const name = accessedName(compiler, parent.expression) ?? "";
    return (
      !isParsedAgain &&
      !parserCalledBy(analysis, parent)?.parser.isUnchecked &&
      name !== "test" &&
      !/^(?:validity|demand|question)$/.test(readName(name).claim)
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

/** A test of a format that leaves the type as it was, with the places where the value is then passed on. */
export interface FormatCheck {
  readonly call: NodeOf<"CallExpression">;
  readonly uses: readonly Expression[];
}

export function formatChecksIn(analysis: Analysis, file: SourceFile): FormatCheck[] {
  const { compiler } = analysis;
  return compiler.nodesOf(file, "CallExpression").flatMap((call) => {
    const test = patternTestOf(compiler, call);
    const value = test?.text ?? (isImportedCheck(compiler, call) ? call.arguments[0] : undefined);
    if (!value || dottedName(compiler, value) === undefined) return [];
    const fn = enclosingFunction(compiler, call);
    if (fn && /^(?:parse|decode)/.test(declaredName(compiler, fn) ?? "")) return [];
    const isStatement = compiler.is(call.parent, "ExpressionStatement");
    const isNegative = !test && readName(importedName(compiler, call.expression) ?? "").isNegative;
    const path = isStatement
      ? test
        ? []
        : successPathOf(compiler, { call, shape: "throws" })
      : pathWhen(compiler, call, !isNegative);
    if (path.length === 0 || (test && patternKindOf(compiler, test.pattern) === "search")) return [];
    const type = compiler.typeOf(unwrap(compiler, value));
    const isRawText = presentMembers(compiler, type).every((member) =>
      /^(?:string|any|unknown)$/.test(compiler.kindOfType(member)),
    );
    const isParse = parseCallsIn(analysis, file).some((parse) => parse.call === call);
    return isRawText && !isParse ? [{ call, uses: usesOnPath(analysis, call, value, path) }] : [];
  });
}

/** A check in the same file is `prefer-parser`'s to report. */
function isImportedCheck(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  const callee = calleeOf(compiler, call);
  // With two variables, either could be the one that is checked.
  const [value, ...others] = call.arguments;
  if (!value || others.some((other) => dottedName(compiler, other) !== undefined)) return false;
  if (dottedName(compiler, callee) === "URL.canParse") return true;
  const root = rootOf(compiler, callee);
  const binding = compiler.is(root, "Identifier") ? bindingOf(compiler, root) : undefined;
  if (!compiler.is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport")) return false;
  return [importedName(compiler, callee), accessedName(compiler, callee)].some((name) => isFormatCheckName(name ?? ""));
}
