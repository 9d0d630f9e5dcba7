// Which expressions put a question to a nominal type's own check, and what their outcome says of the answer.

import type { Analysis } from "../../analysis.ts";
import { SCHEMA_VERBS } from "../../catalogue/schema-verbs.ts";
import { rootDeclarationOf } from "../../code/variables.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler, Signature, Type } from "../../engine/compiler.ts";
import type { CallNode, Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { bindingOf, isReference } from "../../syntax/scope.ts";
import { accessedName, argumentsOf, calleeOf, enclosingFunction, receiverOf, someNode } from "../../syntax/tree.ts";
import {
  isAbsent,
  isCallable,
  isList,
  presentMembers,
  primitiveOf,
  propertyTypeOf,
  unionMembers,
} from "../../syntax/types.ts";
import { isOpaqueContainer } from "../identity/contents.ts";
import { isForeignMethod } from "../identity/library-calls.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { hasNominal } from "../identity/nominals.ts";
import { PAYLOAD_NAMES } from "../identity/parsers.ts";
import { schemaOutputOf } from "../identity/schemas.ts";
import { outputOf } from "./schema-steps.ts";
import { gives, holds, isGuardBySchema, isRefinedBy, vouches } from "./vouchers.ts";

export { holds };

/** Whether some code hands the question to a guard, parser, schema or `instanceof` that can vouch for the type. */
export function consults(analysis: Analysis, root: Node, nominal: NominalType): boolean {
  return vouches(analysis, root, nominal) || someNode(root, (node) => isCheck(analysis, node, nominal));
}

/** Whether this very call or `instanceof` does so. */
export function isCheck(analysis: Analysis, node: Node, nominal: NominalType): boolean {
  const { compiler } = analysis;
  if (compiler.is(node, "BinaryExpression") && compiler.operatorOf(node) === "instanceof") {
    const instance = propertyTypeOf(compiler, compiler.typeOf(node.right), "prototype");
    return !!instance && holds(analysis, instance, nominal);
  }
  if (!compiler.is(node, "CallExpression")) return false;
  // Any other object may have a parser among its methods, and many that are none.
  const receiver = receiverOf(compiler, node.expression);
  const schema = receiver && (outputOf(compiler, receiver) ?? isCallable(compiler, compiler.typeOf(receiver)));
  const parts = [node.expression, schema ? receiver : undefined, ...node.arguments];
  return (
    parts.some((part) => vouches(analysis, part, nominal)) ||
    isMembershipTest(analysis, node, nominal) ||
    isGuardBySchema(analysis, node, nominal)
  );
}

/** Membership of a collection of parsed values is proof too. */
function isMembershipTest(analysis: Analysis, { expression }: NodeOf<"CallExpression">, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const receiver = receiverOf(compiler, expression);
  return (
    !!receiver &&
    isForeignMethod(compiler, expression, "has", "includes", "some") &&
    holds(analysis, compiler.typeOf(receiver), nominal)
  );
}

/** Whether a value is worked out from a check's answer, also by way of local variables. */
export function restsOnCheck(analysis: Analysis, value: Expression, nominal: NominalType): boolean {
  return codeBehind(analysis.compiler, value).some((part) =>
    someNode(part, (node) => isCheck(analysis, node, nominal)),
  );
}

/** An expression, and the initializers of the local variables that it is worked out from. */
export function codeBehind(compiler: Compiler, value: Expression): Expression[] {
  const initializersIn = (root: Node): Expression[] => {
    const initializers: Expression[] = [];
    walk(root, (node) => {
      const binding = compiler.is(node, "Identifier") && isReference(compiler, node) && bindingOf(compiler, node);
      const variable = binding && enclosingFunction(compiler, binding) && rootDeclarationOf(compiler, binding);
      if (variable && compiler.is(variable, "VariableDeclaration") && variable.initializer)
        initializers.push(variable.initializer);
    });
    return initializers;
  };
  return reachableFrom(value, initializersIn);
}

/**
 * Whether a value that rests on a check can be truthy, or falsy, in no other case than the check's success, for all
 * that its type shows. `!isEmail(text)` and `!result.ok` cannot; of `!result.isErr()` the types say nothing.
 */
export function mayMeanSuccess(
  analysis: Analysis,
  value: Expression,
  isTruthy: boolean,
  nominal: NominalType,
): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  const outcomes = unionMembers(compiler, compiler.typeOf(value));
  // A result object is truthy even when it tells of a failure.
  if (outcomes.every((type) => truthOf(compiler, type) === true)) return false;
  if (is(value, "PropertyAccessExpression"))
    return allowsSuccess(analysis, value, (type) => truthOf(compiler, type) !== !isTruthy, nominal);
  if (is(value, "BinaryExpression")) return isTruthy || !isCheck(analysis, value, nominal);
  if (!is(value, "CallExpression")) return true;

  const inputs = [receiverOf(compiler, value.expression) ?? [], value.arguments].flat();
  const isParsed = (input: Expression): boolean =>
    !vouches(analysis, input, nominal) && holds(analysis, compiler.typeOf(input), nominal);
  if (
    !inputs.some(isParsed) ||
    isMembershipTest(analysis, value, nominal) ||
    isGuardBySchema(analysis, value, nominal)
  ) {
    const saysYes = outcomes.some(
      (type) => primitiveOf(compiler, type) === "boolean" || holds(analysis, type, nominal),
    );
    // An inline callback may well look for a failure, as in `!texts.some((text) => !isEmail(text))`.
    return isTruthy || !saysYes || !isCheck(analysis, value, nominal);
  }
  // `isLeft(result)` picks the member that has no parsed value.
  const signature = compiler.signatureOf(value);
  const picked = signature && compiler.predicateOf(signature)?.type;
  return !picked || !isTruthy || holds(analysis, picked, nominal);
}

/** Whether a result may still be a success, given that one of its properties has a type that `fits`. */
export function allowsSuccess(
  analysis: Analysis,
  { expression, name }: NodeOf<"PropertyAccessExpression">,
  fits: (type: Type) => boolean,
  nominal: NominalType,
): boolean {
  const { compiler } = analysis;
  const members = presentMembers(compiler, compiler.typeOf(expression));
  const carrying = members.filter((member) =>
    PAYLOAD_NAMES.flatMap((payload) => propertyTypeOf(compiler, member, payload) ?? []).some((payload) =>
      holds(analysis, payload, nominal),
    ),
  );
  // The result of a schema with a raw output has only its flag to show.
  const isFlagged = (member: Type): boolean => {
    const flag = propertyTypeOf(compiler, member, "success");
    return !!flag && compiler.literalValueOf(flag) === true;
  };
  const successes = carrying.length > 0 ? carrying : members.filter(isFlagged);
  const canFit = (member: Type): boolean => {
    const property = propertyTypeOf(compiler, member, name.text);
    return !property || unionMembers(compiler, property).some(fits);
  };
  return successes.length === 0 || successes.some(canFit);
}

/** `undefined` for a type that has both truthy and falsy values. */
function truthOf(compiler: Compiler, type: Type): boolean | undefined {
  if (isAbsent(compiler, type)) return false;
  const kind = compiler.kindOfType(type);
  if (kind === "literal") return Boolean(compiler.literalValueOf(type));
  return kind === "object" ? true : undefined;
}

/** Whether a call tells a check's failure by throwing, so that its mere return is a yes. */
export function throwsUnlessParsed(
  analysis: Analysis,
  call: CallNode,
  isAwaited: boolean,
  nominal: NominalType,
): boolean {
  const { compiler } = analysis;
  if (!restsOnCheck(analysis, call, nominal)) return false;
  const isParsedValue = (type: Type): boolean => {
    if (!holds(analysis, type, nominal)) return false;
    if (unionMembers(compiler, type).some((member) => isAbsent(compiler, member))) return false;
    if (isList(compiler, type)) return compiler.typeArgumentsOf(type).some(isParsedValue);
    return hasNominal(analysis, type, nominal) || !isResult(analysis, type, nominal);
  };
  const isAssertion = (signature: Signature | undefined): boolean =>
    !!signature && !!compiler.predicateOf(signature)?.asserts && gives(analysis, signature, nominal);
  const callbacks = argumentsOf(compiler, call).flatMap((given) => compiler.callSignaturesOf(compiler.typeOf(given)));
  if ([compiler.signatureOf(call), ...callbacks].some(isAssertion)) return true;
  // These give parsed values by leaving the others out.
  if (isForeignMethod(compiler, calleeOf(compiler, call), "filter", "flatMap")) return false;
  if (isParseByRefinedSchema(analysis, call, isAwaited, nominal)) return true;
  const result = compiler.typeOf(call);
  return !schemaOutputOf(compiler, result) && isParsedValue(isAwaited ? compiler.awaitedOf(result) : result);
}

/** What `z.string().refine(isEmail).parse(text)` returns is a plain string, so only the verb tells that it throws. */
function isParseByRefinedSchema(analysis: Analysis, call: CallNode, isAwaited: boolean, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const callee = calleeOf(compiler, call);
  const verb = accessedName(compiler, callee) ?? "";
  const { shape, isModelled } = SCHEMA_VERBS.get(isAwaited ? verb.replace(/Async$/, "") : verb) ?? {};
  if (shape !== "throws" || !isModelled || !isForeignMethod(compiler, callee, verb)) return false;
  return [receiverOf(compiler, callee), argumentsOf(compiler, call)[0]].some(
    (schema) => !!schema && !!outputOf(compiler, schema) && isRefinedBy(analysis, schema, nominal),
  );
}

/** A promise, an effect, or an object with a flag: the failure, if any, is still inside. */
function isResult(analysis: Analysis, type: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  return presentMembers(compiler, type).some((member) => {
    if (isOpaqueContainer(compiler, member)) return true;
    const payloads = PAYLOAD_NAMES.flatMap((name) => propertyTypeOf(compiler, member, name) ?? []);
    return payloads.some((payload) => holds(analysis, payload, nominal)) && compiler.propertiesOf(member).length > 1;
  });
}
