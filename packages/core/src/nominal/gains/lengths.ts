// Most changes to a branded list may break what its parser checked. A parser that looks only at the length says which cannot.

import type { Analysis } from "../../analysis.ts";
import { calleesOf } from "../../calls/callees.ts";
import { writtenAs, writtenTextOf } from "../../code/aliases.ts";
import { isReassigned } from "../../code/targets.ts";
import { parametersOf } from "../../code/variables.ts";
import { memoized } from "../../common/memo.ts";
import type { Fact } from "../../conditions/facts.ts";
import { proveAcrossHelpers } from "../../conditions/helper-facts.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { isReference, referencesTo } from "../../syntax/scope.ts";
import { findAncestor, functionOf, isCast, isNullish, outermostWrapper, unwrap, walkBody } from "../../syntax/tree.ts";
import { propertyTypeOf } from "../../syntax/types.ts";
import { isForeignMethod, isGlobalFunction } from "../identity/library-calls.ts";
import type { LengthPromise, NominalType, Parser } from "../identity/nominal-type.ts";
import { hasNominal } from "../identity/nominals.ts";
import { parsersOf } from "../identity/parsers.ts";
import { holds } from "./checks.ts";
import { lengthPromiseOfSchema } from "./list-schemas.ts";

/** What a type promises if that is only a length. It can promise no more than the most lenient of its parsers checks. */
export const lengthPromiseOf = memoized((analysis: Analysis, nominal: NominalType): LengthPromise | undefined => {
  const { compiler } = analysis;
  const parsers = parsersOf(analysis, nominal).filter(({ isUnchecked }) => !isUnchecked);
  if (parsers.length === 0) return isOpenEndedTuple(compiler, nominal) ? "least" : undefined;
  const promises = parsers.map((parser) =>
    parser.shape === "schema"
      ? lengthPromiseOfSchema(analysis, parser.declaration)
      : lengthPromiseOfFunction(analysis, parser, nominal),
  );
  return promises.includes("least") ? "least" : promises.find(Boolean);
});

/** `[T, ...T[]]` */
function isOpenEndedTuple(compiler: Compiler, { type }: NominalType): boolean {
  return compiler.partsOf(type).some((part) => {
    const length = compiler.objectFormOf(part) === "tuple" ? propertyTypeOf(compiler, part, "length") : undefined;
    return length !== undefined && compiler.kindOfType(length) === "number";
  });
}

function lengthPromiseOfFunction(analysis: Analysis, parser: Parser, nominal: NominalType): LengthPromise | undefined {
  const { compiler } = analysis;
  const fn = functionOf(compiler, parser.declaration);
  const [list] = fn?.body ? parametersOf(compiler, fn) : [];
  const reads = list && lengthReadsOf(analysis, list, nominal);
  if (!fn || !reads || reads.size === 0) return undefined;
  const isOnlyCompared = [...reads].every((read) => isCompared(compiler, read));
  return isOnlyCompared && !refusesLongLists(analysis, fn, parser, reads, nominal) ? "least" : "bounded";
}

/** The places that read a list's length, in its function and in helpers; `undefined` if anything else of it is read. */
function lengthReadsOf(analysis: Analysis, list: Node, nominal: NominalType): Set<Expression> | undefined {
  const { compiler } = analysis;
  const reads = new Set<Expression>();
  const names = new Set([list]);
  for (const name of names) {
    if (!compiler.is((name as { name?: Node }).name, "Identifier") || isReassigned(compiler, name)) return undefined;
    for (const mention of referencesTo(compiler, name)) {
      const use = useOf(analysis, mention, nominal);
      if (!use) return undefined;
      if (use.length) reads.add(use.length);
      for (const other of use.names ?? []) names.add(other);
    }
  }
  return reads;
}

/** A use of a list that does not depend on its elements. */
interface BlindUse {
  /** It reads the length here. */
  readonly length?: Expression;
  /** The variables and parameters that the list goes on to. */
  readonly names?: readonly Node[];
}

function useOf(analysis: Analysis, mention: Expression, nominal: NominalType): BlindUse | undefined {
  const { compiler } = analysis;
  const { is } = compiler;
  if (findAncestor(mention, (outer) => is(outer, "ThrowStatement", "TypeQuery", "TypePredicate"))) return {};
  const list = withCopies(compiler, mention);
  const { parent } = list;
  if (is(parent, "VariableDeclaration")) return { names: [parent] };
  if (is(parent, "PropertyAccessExpression")) {
    if (parent.name.text === "length" || parent.name.text === "size") return { length: parent };
    return isElementGuard(analysis, parent, nominal) ? {} : undefined;
  }
  if (is(parent, "ElementAccessExpression")) return isPresenceTest(compiler, parent) ? { length: parent } : undefined;
  if (isHandedBack(analysis, list, nominal)) return {};
  if (!is(parent, "CallExpression")) return is(parent, "TypeOfExpression", "PrefixUnaryExpression") ? {} : undefined;
  if (isGlobalFunction(compiler, parent.expression, "Array.isArray")) return {};
  const { functions, isComplete } = calleesOf(compiler, parent.expression);
  const names = functions.flatMap((helper) => parametersOf(compiler, helper)[parent.arguments.indexOf(list)] ?? []);
  const isFollowed = isComplete && names.length === functions.length && !names.some((name) => name.dotDotDotToken);
  return isFollowed ? { names } : undefined;
}

/** Whether a list has got the type and becomes the parser's result, as it is or in a wrapper such as `ok(list)`. */
function isHandedBack(analysis: Analysis, list: Expression, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  const { parent } = list;
  if (!holds(analysis, compiler.typeOf(list), nominal)) return false;
  if (!is(parent, "CallExpression"))
    return is(
      parent,
      "ReturnStatement",
      "ArrowFunction",
      "ConditionalExpression",
      "PropertyAssignment",
      "ShorthandPropertyAssignment",
    );
  const result = compiler.typeOf(parent);
  return holds(analysis, result, nominal) && !hasNominal(analysis, result, nominal);
}

/** The outermost of `list`, `[...list]`, `list.slice()` and `Object.freeze(list)`, with its casts. */
function withCopies(compiler: Compiler, mention: Expression): Expression {
  const { is } = compiler;
  for (let list = outermostWrapper(compiler, mention); ;) {
    const { parent } = list;
    const copy = parent.parent;
    const isSpread = is(parent, "SpreadElement") && is(copy, "ArrayLiteralExpression") && copy.elements.length === 1;
    const isSliced =
      is(copy, "CallExpression") &&
      copy.expression === parent &&
      copy.arguments.length === 0 &&
      isForeignMethod(compiler, copy.expression, "slice");
    const isFrozen = is(parent, "CallExpression") && isGlobalFunction(compiler, parent.expression, "Object.freeze");
    if (!isSpread && !isSliced && !isFrozen) return list;
    list = outermostWrapper(compiler, (isFrozen ? parent : copy) as Expression);
  }
}

/** What `list.every(isEmail)` finds out is kept in the type of the elements, where the compiler holds new ones to it. */
function isElementGuard(analysis: Analysis, method: NodeOf<"PropertyAccessExpression">, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const [guard] = compiler.is(method.parent, "CallExpression") ? method.parent.arguments : [];
  if (!guard || !isForeignMethod(compiler, method, "every")) return false;
  const [signature] = compiler.callSignaturesOf(compiler.typeOf(guard));
  const proven = signature && compiler.predicateOf(signature)?.type;
  const [element] = compiler.indexesOf(nominal.type);
  return !!proven && !!element && compiler.isAssignable(element.value, proven);
}

/** `list[0] !== undefined` */
function isPresenceTest(compiler: Compiler, access: NodeOf<"ElementAccessExpression">): boolean {
  const { parent } = access;
  const isIndex = compiler.is(access.argumentExpression, "NumericLiteral");
  return isIndex && compiler.is(parent, "BinaryExpression") && isNullish(compiler, parent.right);
}

const COMPARISONS = new Set(["<", "<=", ">", ">=", "==", "===", "!=", "!==", "&&", "||"]);

/** Whether a length is tested as it is. Of `length % 2` we cannot say which way it may move. */
function isCompared(compiler: Compiler, length: Expression): boolean {
  const { is } = compiler;
  const uses = new Set([length]);
  for (const use of uses) {
    const { parent } = outermostWrapper(compiler, use);
    if (is(parent, "VariableDeclaration") && !isReassigned(compiler, parent)) {
      for (const reference of referencesTo(compiler, parent)) uses.add(reference);
    } else if (is(parent, "BinaryExpression", "PrefixUnaryExpression")) {
      const operator = compiler.operatorOf(parent);
      if (operator !== "!" && !COMPARISONS.has(operator)) return false;
    } else if (!is(parent, "IfStatement", "ConditionalExpression", "TemplateSpan")) return false;
  }
  return true;
}

/** Whether every way to a parser's yes passes a test that a long enough list fails. */
function refusesLongLists(
  analysis: Analysis,
  fn: FunctionNode,
  { shape }: Parser,
  reads: ReadonlySet<Expression>,
  nominal: NominalType,
): boolean {
  const { compiler } = analysis;
  const results: Expression[] = [];
  walkBody(compiler, fn, (node) => {
    const isResult = isCast(compiler, node) || (compiler.is(node, "Identifier") && isReference(compiler, node));
    if (isResult && holds(analysis, compiler.typeOf(node), nominal)) results.push(node);
  });
  const isGivenBy = (fact: Fact): boolean => failsForLongLists(compiler, fact, reads);
  return proveAcrossHelpers(compiler, { isGivenBy }, ({ conditions, onReturn }) => {
    if (shape === "guard" || shape === "assertion") return onReturn(fn, shape === "guard" ? "truthy" : "anything");
    return results.every((result) => conditions.before(result));
  });
}

function failsForLongLists(compiler: Compiler, fact: Fact, reads: ReadonlySet<Expression>): boolean {
  if (fact.kind === "returned") return false;
  const isLength = (value: Expression): boolean => reads.has(writtenAs(compiler, value));
  const value = unwrap(compiler, fact.value);
  if (isLength(value)) {
    if (fact.kind === "truthy") return !fact.holds;
    // `length !== 3` lets long lists through, but not each list that is longer than a good one.
    return fact.holds || !(isNullish(compiler, fact.other) || writtenTextOf(compiler, fact.other) === "0");
  }
  if (fact.kind === "equal" || !compiler.is(value, "BinaryExpression")) return false;
  const operator = compiler.operatorOf(value);
  const [greater, lesser] = operator.startsWith(">") ? [value.left, value.right] : [value.right, value.left];
  return ["<", "<=", ">", ">="].includes(operator) && isLength(fact.holds ? lesser : greater);
}
