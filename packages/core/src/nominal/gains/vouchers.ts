// Which functions and schemas can vouch for a nominal type.

import type { Analysis } from "../../analysis.ts";
import { reachabilityIn } from "../../common/graphs.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Signature, Type } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { definitionOf } from "../../evaluate/constants.ts";
import { isFunction, returnedExpressions, unwrap } from "../../syntax/tree.ts";
import { apparent, isCallable, isUntypedOrUnknown, originOfType, primitiveOf } from "../../syntax/types.ts";
import { contentsOf, isCode, nominalsFrom, nominalsWithin, prefetchContents } from "../identity/contents.ts";
import { isOwnDeclaration } from "../identity/library-calls.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { hasNominal, includesNominal } from "../identity/nominals.ts";
import { owns } from "../identity/ownership.ts";
import { schemaOutputOf } from "../identity/schemas.ts";
import { createTypeSearch } from "../identity/type-search.ts";
import { templatesNamedBy } from "./named.ts";
import { hasRole, partsOfSchema, standInOf } from "./schema-steps.ts";

const templateSearchOf = memoized((analysis: Analysis, nominal: NominalType) =>
  createTypeSearch(analysis.compiler, {
    next: (type) => contentsOf(analysis.compiler, type),
    isWanted: (type) => hasNominal(analysis, type, nominal),
    prefetch: (layer) => prefetchContents(analysis.compiler, layer),
  }),
);

/** Whether a value of a type is of the nominal type, or holds one that is. */
export function holds(analysis: Analysis, type: Type, nominal: NominalType): boolean {
  if (nominal.form === "template") return templateSearchOf(analysis, nominal).findsAny(type);
  return includesNominal(nominalsWithin(analysis, type), nominal) || hasNominal(analysis, type, nominal);
}

/** Whether an expression is a function or a schema that gives the type, or tells whether a value has it. */
export function vouches(analysis: Analysis, node: Node | undefined, nominal: NominalType): boolean {
  const { compiler } = analysis;
  if (!compiler.is(node, "Identifier", "PropertyAccessExpression", "CallExpression")) return false;
  const type = compiler.typeOf(node);
  const output = schemaOutputOf(compiler, type);
  if (output) return holds(analysis, output, nominal) || isRefinedBy(analysis, node, nominal);
  const signatures = compiler.callSignaturesOf(type);
  if (signatures.length === 0)
    return decidersOf(analysis, type).some((signature) => gives(analysis, signature, nominal));
  if (nominal.form !== "template") return includesNominal(nominalsFrom(analysis, type), nominal);
  return signatures.some((signature) => gives(analysis, signature, nominal));
}

/** Whether a function returns the type, or narrows its argument to it. */
export function gives(analysis: Analysis, signature: Signature, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const predicate = compiler.predicateOf(signature);
  const given = predicate ? predicate.type : compiler.returnTypeOf(signature);
  if (!given) return false;
  const declaration = nominal.form === "template" ? compiler.declarationOfSignature(signature) : undefined;
  const result = isFunction(compiler, declaration) ? declaration.type : undefined;
  const written = compiler.is(result, "TypePredicate") ? result.type : result;
  if (!written) return holds(analysis, given, nominal);
  if (templatesNamedBy(analysis, written).includes(nominal)) return true;
  // A guard that spells the pattern out is not judged in its own place, so only its body can speak for it.
  const isUnjudged =
    !!predicate &&
    isOwnDeclaration(compiler, written) &&
    !owns(written.getSourceFile(), nominal) &&
    compiler.typeOf(written) === given;
  return !isUnjudged && holds(analysis, given, nominal);
}

/** The members that take any value at all. They make an object a schema, whichever library it is from. */
const decidersOf = memoized(({ compiler }: Analysis, type: Type): readonly Signature[] =>
  membersOf(compiler, type)
    .flatMap((member) => compiler.callSignaturesOf(member))
    .filter((signature) => {
      const [input] = compiler.parametersOf(signature);
      return !!input && isUntypedOrUnknown(compiler, compiler.typeOfSymbol(input));
    }),
);

function membersOf(compiler: Compiler, type: Type): readonly Type[] {
  const object = apparent(compiler, type);
  const isObject = ["object", "intersection"].includes(compiler.kindOfType(object)) && !primitiveOf(compiler, object);
  if (!isObject || originOfType(compiler, object) === "library" || isCode(compiler, object)) return [];
  return compiler.typesOfSymbols(compiler.propertiesOf(object));
}

/** Whether a generic guard gets the type from a schema among its arguments, as in `conform(value, loanShape)`. */
export function isGuardBySchema(analysis: Analysis, call: NodeOf<"CallExpression">, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const isSchema = (argument: Expression): boolean => {
    const type = compiler.typeOf(argument);
    const carried = [...compiler.typeArgumentsOf(type), ...(compiler.aliasOf(type)?.typeArguments ?? [])];
    return (
      carried.some((argumentType) => holds(analysis, argumentType, nominal)) &&
      membersOf(compiler, type).some((member) => isCallable(compiler, member))
    );
  };
  const signature = call.arguments.length > 1 && call.arguments.some(isSchema) && compiler.signatureOf(call);
  return !!signature && !!compiler.predicateOf(signature) && gives(analysis, signature, nominal);
}

/** Whether a schema with a raw output runs the type's check all the same, as `z.string().refine(isEmail)` does. */
export function isRefinedBy(analysis: Analysis, schema: Expression, nominal: NominalType): boolean {
  return refinedSchemasOf(analysis, nominal)(schema);
}

const refinedSchemasOf = memoized((analysis: Analysis, nominal: NominalType) =>
  reachabilityIn<Expression>({
    next: (step) => unskippablePartsOf(analysis.compiler, step),
    isGoal: (step) =>
      analysis.compiler.is(step, "CallExpression") &&
      hasRole(analysis.compiler, step, "refines", "custom") &&
      step.arguments.slice(0, 1).some((test) => saysYesOnlyFor(analysis, test, nominal)),
  }),
);

const unskippablePartsOf = memoized((compiler: Compiler, step: Expression): readonly Expression[] => {
  const isSkippable =
    hasRole(compiler, step, "chooses", "recovers", "selects") ||
    (compiler.is(step, "CallExpression") && hasRole(compiler, step, "defaults") && !!standInOf(compiler, step));
  return isSkippable ? [] : partsOfSchema(compiler, step);
});

/** A guard of the type, or a function that returns the answer of such a guard or schema, perhaps with further demands. */
function saysYesOnlyFor(analysis: Analysis, test: Expression, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const isGuard = (callee: Expression): boolean =>
    compiler
      .callSignaturesOf(compiler.typeOf(callee))
      .some((signature) => compiler.predicateOf(signature)?.asserts === false && gives(analysis, signature, nominal));
  const needsYes = (written: Expression): boolean => {
    const answer = unwrap(compiler, written);
    if (compiler.is(answer, "CallExpression")) return isGuard(answer.expression);
    if (compiler.is(answer, "PropertyAccessExpression"))
      return answer.name.text === "success" && holds(analysis, compiler.typeOf(answer.expression), nominal);
    const isBoth = compiler.is(answer, "BinaryExpression") && compiler.operatorOf(answer) === "&&";
    return isBoth ? needsYes(answer.left) || needsYes(answer.right) : compiler.is(answer, "FalseKeyword");
  };
  const fn = definitionOf(compiler, test);
  return isGuard(test) || (isFunction(compiler, fn) && returnedExpressions(compiler, fn).every(needsYes));
}
