import type { Analysis } from "../../analysis.ts";
import { writtenAs } from "../../code/aliases.ts";
import { isReassigned, valueAssignedTo } from "../../code/targets.ts";
import { isRebinding, writesTo } from "../../code/writes.ts";
import type { Fact } from "../../conditions/facts.ts";
import { proveAcrossHelpers, type Prover, type ReturnKind } from "../../conditions/helper-facts.ts";
import { alwaysLeaves } from "../../conditions/leaves.ts";
import { subjectOf, type Subject } from "../../conditions/subjects.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { enclosingFunction, isFunction, isNullish, someNode, walkBody } from "../../syntax/tree.ts";
import { isUntyped, presentMembers, primitiveOf, propertyTypeOf, unionMembers } from "../../syntax/types.ts";
import { nominalsWithin } from "../identity/contents.ts";
import { isForeignMethod } from "../identity/library-calls.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { hasNominal } from "../identity/nominals.ts";
import { allowsSuccess, isCheck, mayMeanSuccess, restsOnCheck, throwsUnlessParsed } from "./checks.ts";
import { holds } from "./vouchers.ts";

/** What a guard or an assertion says of its parameter, as far as one nominal type goes. */
export interface Claim {
  readonly guard: FunctionNode;
  /** `undefined` for a claim about `this`. */
  readonly parameter: NodeOf<"Parameter"> | undefined;
  readonly asserts: boolean;
  readonly type: Type;
  readonly nominal: NominalType;
}

/** The last word on whether a fact counts, given whether it is a yes from the type's check. */
export type Weigh = (fact: Fact, isYes: boolean) => boolean;

/** Whether a guard can answer yes, or an assertion return, only after the type's own check has said yes. */
export function provesClaim(analysis: Analysis, claim: Claim, weigh: Weigh = (_, isYes) => isYes): boolean {
  return proveAcrossHelpers(
    analysis.compiler,
    {
      isGivenBy: (fact, prover) =>
        weigh(fact, isSuccess(analysis, fact, claim.nominal, prover)) || isOtherCase(analysis, fact, claim),
      readFunction: (fn, result, prover) =>
        prover.conditions.onReturn(fn, result) || isProvenInLoop(analysis.compiler, fn, result, prover),
    },
    ({ onReturn }) => onReturn(claim.guard, claim.asserts ? "anything" : "truthy"),
  );
}

function isSuccess(analysis: Analysis, fact: Fact, nominal: NominalType, prover: Prover): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  if (fact.kind === "returned") {
    const callback = callbackOf(compiler, fact.call, "forEach");
    if (callback) return prover.onReturn(callback, "anything");
    return throwsUnlessParsed(analysis, fact.call, fact.isAwaited, nominal);
  }
  const value = writtenAs(compiler, fact.value);
  if (fact.kind === "equal" && !isNullish(compiler, fact.other)) {
    // A comparison with `true` or `false` comes once more, as the truth of the value.
    if (is(fact.other, "TrueKeyword", "FalseKeyword") || !restsOnCheck(analysis, value, nominal)) return false;
    const fits = (type: Type): boolean => mayCompare(compiler, type, fact);
    return is(value, "PropertyAccessExpression") ? allowsSuccess(analysis, value, fits, nominal) : fact.holds;
  }
  const isTruthy = fact.kind === "equal" ? !fact.holds : fact.holds;
  const variable = is(value, "Identifier") ? bindingOf(compiler, value) : undefined;
  if (is(variable, "VariableDeclaration") && isReassigned(compiler, variable))
    return isFlagOfSuccess(compiler, variable, isTruthy, prover);
  // The conditions take these apart themselves.
  if (is(value, "PrefixUnaryExpression", "ConditionalExpression")) return false;
  if (
    is(value, "BinaryExpression") &&
    ["&&", "||", "??", "==", "===", "!=", "!=="].includes(compiler.operatorOf(value))
  )
    return false;
  const test = callbackOf(compiler, value, isTruthy ? "every" : "some");
  if (test && prover.onReturn(test, isTruthy ? "truthy" : "falsy")) return true;
  if (callbackOf(compiler, value, "every")) return false;
  return restsOnCheck(analysis, value, nominal) && mayMeanSuccess(analysis, value, isTruthy, nominal);
}

/** The inline function that a list's method runs on each element. */
function callbackOf(compiler: Compiler, call: Node, method: string): FunctionNode | undefined {
  if (!compiler.is(call, "CallExpression")) return undefined;
  const [callback] = call.arguments;
  return isFunction(compiler, callback) && isForeignMethod(compiler, call.expression, method) ? callback : undefined;
}

/** Whether a value of a type can have been equal to, or different from, the other side of a comparison. */
function mayCompare(compiler: Compiler, type: Type, { other, holds: isEqual }: Fact & { kind: "equal" }): boolean {
  const [own, compared] = [compiler.literalValueOf(type), compiler.literalValueOf(compiler.typeOf(other))];
  return own === undefined || compared === undefined || (own === compared) === isEqual;
}

const flagsBeingRead = new WeakSet<Node>();

/** Whether each write that can give a variable this truth comes after a success, as in `parse(text); isValid = true`. */
function isFlagOfSuccess(
  compiler: Compiler,
  flag: NodeOf<"VariableDeclaration">,
  isTruthy: boolean,
  { conditions }: Prover,
): boolean {
  if (flagsBeingRead.has(flag)) return false;
  const assigned = writesTo(compiler, flag).filter(isRebinding);
  const values = [...assigned.map(({ target }) => valueAssignedTo(compiler, target)), flag.initializer];
  // Until its first write the variable is `undefined`.
  const possible = isTruthy && !flag.initializer ? values.slice(0, -1) : values;
  flagsBeingRead.add(flag);
  try {
    return possible.every((value) => value !== undefined && conditions.when(value, isTruthy));
  } finally {
    flagsBeingRead.delete(flag);
  }
}

/** A loop whose every turn ends in a success has checked all that there is, although it may not have run at all. */
function isProvenInLoop(compiler: Compiler, fn: FunctionNode, result: ReturnKind, { conditions }: Prover): boolean {
  const { is } = compiler;
  const loops: NodeOf<"ForOfStatement" | "ForInStatement" | "ForStatement" | "WhileStatement">[] = [];
  const returns: NodeOf<"ReturnStatement">[] = [];
  walkBody(compiler, fn, (node) => {
    if (is(node, "ForOfStatement", "ForInStatement", "ForStatement", "WhileStatement")) loops.push(node);
    if (is(node, "ReturnStatement")) returns.push(node);
  });
  const isProven = (exit: NodeOf<"ReturnStatement">): boolean =>
    exit.expression && result !== "anything"
      ? conditions.when(exit.expression, result === "truthy")
      : result === "truthy" || conditions.before(exit);
  return loops.some(
    (loop) =>
      !alwaysLeaves(compiler, loop.statement) &&
      conditions.after(loop.statement) &&
      !someNode(loop, (node) => is(node, "BreakStatement")) &&
      returns.every((exit) => exit.pos >= loop.end || isProven(exit)),
  );
}

/** Whether a fact shows a case of the claimed type that needs no check, as `email === undefined` does. */
function isOtherCase(analysis: Analysis, fact: Fact, claim: Claim): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  if (fact.kind === "returned") return false;
  const { value } = fact;
  const isChecked = (part: Expression | undefined): boolean =>
    !!part && isOrHoldsChecked(analysis, part, claim.nominal);
  const hasOtherCases = !hasNominal(analysis, claim.type, claim.nominal);
  const isOtherPrimitive = (primitive: string | undefined): boolean =>
    hasOtherCases && primitive !== undefined && primitive !== (primitiveOf(compiler, claim.nominal.type) ?? "object");
  const fitsClaim = (type: Type): boolean =>
    !isUntyped(compiler, type) && compiler.kindOfType(type) !== "never" && compiler.isAssignable(type, claim.type);

  if (fact.kind === "equal") {
    if (isNullish(compiler, fact.other)) return fact.holds && isChecked(value);
    if (fact.holds && isClaimedValue(compiler, value, claim) && fitsClaim(compiler.typeOf(fact.other))) return true;
    if (!is(value, "TypeOfExpression"))
      return is(value, "PropertyAccessExpression") && picksPlainMember(analysis, value, fact, claim);
    const name = is(fact.other, "StringLiteral") && fact.other.text !== "object" ? fact.other.text : undefined;
    return fact.holds && (name === "undefined" || isOtherPrimitive(name)) && isChecked(value.expression);
  }
  if (is(value, "BinaryExpression"))
    return !fact.holds && hasOtherCases && compiler.operatorOf(value) === "in" && isChecked(value.right);
  if (!is(value, "CallExpression")) return !fact.holds && isChecked(value);
  const signature = fact.holds && hasOtherCases ? compiler.signatureOf(value) : undefined;
  const guarded = signature && compiler.predicateOf(signature)?.type;
  if (!guarded || !isChecked(value.arguments[0])) return false;
  if (fitsClaim(guarded) && !holds(analysis, guarded, claim.nominal)) return true;
  const isAbsence = presentMembers(compiler, guarded).length === 0;
  return isAbsence || nominalsWithin(analysis, guarded).length > 0 || isOtherPrimitive(primitiveOf(compiler, guarded));
}

function isClaimedValue(compiler: Compiler, value: Expression, { parameter }: Claim): boolean {
  const subject = subjectOf(compiler, value);
  return !!subject && subject.declaration === parameter && subject.path.length === 0;
}

/** Whether the function around a value puts it, or a part of it, to the type's check. */
function isOrHoldsChecked(analysis: Analysis, value: Expression, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const [subject, fn] = [subjectOf(compiler, value), enclosingFunction(compiler, value)];
  if (!subject || !fn) return false;
  const isWithin = (other: Subject | undefined): boolean =>
    other?.declaration === subject.declaration && subject.path.every((key, index) => other.path[index] === key);
  let isChecked = false;
  walk(fn, (node) => {
    const inputs = compiler.is(node, "CallExpression")
      ? [node.expression, ...node.arguments]
      : compiler.is(node, "BinaryExpression")
        ? [node.left]
        : [];
    isChecked ||= inputs.some((input) => isWithin(subjectOf(compiler, input))) && isCheck(analysis, node, nominal);
  });
  return isChecked;
}

/** Whether a test of the parameter's discriminant leaves only members of the claimed union that hold nothing to check. */
function picksPlainMember(
  analysis: Analysis,
  { expression, name }: NodeOf<"PropertyAccessExpression">,
  fact: Fact & { kind: "equal" },
  { guard, type, nominal }: Claim,
): boolean {
  const { compiler } = analysis;
  const subject = subjectOf(compiler, expression);
  if (subject?.declaration.parent !== guard || subject.path.length > 0) return false;
  const remaining = presentMembers(compiler, type).filter((member) => {
    const property = propertyTypeOf(compiler, member, name.text);
    return !property || unionMembers(compiler, property).some((one) => mayCompare(compiler, one, fact));
  });
  return remaining.length > 0 && !remaining.some((member) => holds(analysis, member, nominal));
}
