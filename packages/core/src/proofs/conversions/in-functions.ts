import { calleesOf } from "../../calls/callees.ts";
import { CHECKS_OF_OUTPUT } from "../../catalogue/schema-verbs.ts";
import { isReassigned, valueAssignedTo } from "../../code/targets.ts";
import { rootDeclarationOf } from "../../code/variables.ts";
import { isRebinding, writesTo } from "../../code/writes.ts";
import { subjectOf } from "../../conditions/subjects.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { definitionOf } from "../../evaluate/constants.ts";
import { TIDYING_METHODS } from "../../evaluate/tidying.ts";
import { codeBehind } from "../../nominal/gains/checks.ts";
import { outputOf } from "../../nominal/gains/schema-steps.ts";
import { leavesOf } from "../../nominal/gains/slots.ts";
import { isForeignMethod, isGlobalFunction, isLibraryFunction } from "../../nominal/identity/library-calls.ts";
import { hasNominal } from "../../nominal/identity/nominals.ts";
import { PAYLOAD_NAMES } from "../../nominal/identity/parsers.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { enclosingFunction, receiverOf, returnedExpressions, someNode, unwrap } from "../../syntax/tree.ts";
import { primitiveOf } from "../../syntax/types.ts";
import { firstOf, isNew, type Conversion, type Search, type Standing } from "./conversion.ts";
import { conversionInSchema } from "./in-schemas.ts";
import { isIdleOn } from "./tidy.ts";

type Call = NodeOf<"CallExpression">;

const CHANGING_METHODS = [...TIDYING_METHODS, "replace", "replaceAll", "padStart", "padEnd"];
const PARTING_METHODS = ["slice", "substring", "split"];
const ARITHMETIC = ["+", "-", "*", "/", "%", "**"];
const CHANGING_GLOBALS = ["JSON.parse", "Math.round", "Math.floor", "Math.ceil", "Math.trunc"];
const COERCING_GLOBALS = {
  string: ["String"],
  number: ["Number", "parseInt", "parseFloat", "Number.parseInt", "Number.parseFloat"],
  bigint: ["BigInt"],
};

/** The step at which a function, named or written in place, makes its result from its input. */
export function conversionByFunction(search: Search, callee: Expression, standing: Standing): Conversion | undefined {
  const { compiler } = search.analysis;
  return (
    (standing.isParsed ? conversionByGlobal(compiler, callee, standing) : undefined) ??
    firstOf(calleesOf(compiler, callee).functions, (fn) =>
      // A guard is judged in its own place.
      compiler.is(fn.type, "TypePredicate") || comparesWithInput(compiler, fn)
        ? undefined
        : firstOf(returnedExpressions(compiler, fn), (result) => conversionOfValue(search, result, standing)),
    )
  );
}

function conversionByGlobal(compiler: Compiler, callee: Expression, { input }: Standing): Conversion | undefined {
  if (isGlobalFunction(compiler, callee, ...CHANGING_GLOBALS)) return { at: callee, how: "changes" };
  const coerces = Object.entries(COERCING_GLOBALS).some(
    ([result, names]) =>
      isGlobalFunction(compiler, callee, ...names) && !(input && primitiveOf(compiler, input) === result),
  );
  return coerces ? { at: callee, how: "coerces" } : undefined;
}

/** The step by which a value comes to differ from the parameter that it is made from. */
export function conversionOfValue(search: Search, written: Expression, standing: Standing): Conversion | undefined {
  const { analysis, nominal } = search;
  const { compiler } = analysis;
  const { is } = compiler;
  const isParsed = standing.isParsed || hasNominal(analysis, compiler.typeOf(written), nominal);
  const value = unwrap(compiler, written);
  if (!isNew(search, value, isParsed)) return undefined;
  const here = { ...standing, isParsed };
  const among = (sources: readonly Expression[], next = here): Conversion | undefined =>
    firstOf(sources, (source) => conversionOfValue(search, source, next));

  if (is(value, "Identifier")) return among(valuesGivenTo(compiler, value));
  if (is(value, "AwaitExpression")) return among([value.expression]);
  if (is(value, "PropertyAccessExpression"))
    return among([value.expression], { ...here, isParsed: isParsed && PAYLOAD_NAMES.includes(value.name.text) });
  if (isParsed && makesOtherValue(search, value, standing)) return { at: value, how: "changes" };
  if (!is(value, "CallExpression")) {
    const isLiteral = is(value, "ObjectLiteralExpression", "ArrayLiteralExpression");
    return among(leavesOf(compiler, value), isLiteral ? { isParsed, input: undefined } : here);
  }
  if (!restsOnInput(compiler, value)) return undefined;
  // The type of an argument may have been narrowed, and may as well be wider than what the caller hands in.
  const [first] = value.arguments;
  const given = first && compiler.typeOf(first);
  const input = given && primitiveOf(compiler, given) ? given : standing.input;
  return conversionByCall(search, value, { ...here, input }) ?? among(value.arguments.slice(0, 1));
}

function makesOtherValue({ analysis, nominal }: Search, value: Expression, { argument }: Standing): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  if (is(value, "CallExpression")) {
    // One template literal type may lie inside another, so a guard may well put only a part of its text to the check.
    const methods = nominal.form === "template" ? CHANGING_METHODS : [...CHANGING_METHODS, ...PARTING_METHODS];
    if (!isForeignMethod(compiler, value.expression, ...methods)) return false;
    const texts = [receiverOf(compiler, value.expression), argument];
    return restsOnInput(compiler, value) && !texts.some((text) => isIdleOn(compiler, value, text));
  }
  const isComputed =
    is(value, "NewExpression") ||
    (is(value, "BinaryExpression") && ARITHMETIC.includes(compiler.operatorOf(value))) ||
    (is(value, "TemplateExpression") &&
      (value.head.text !== "" || value.templateSpans.some(({ literal }) => literal.text)));
  return isComputed && restsOnInput(compiler, value);
}

/** The step at which a call converts its argument, in the function that it runs or in a schema that it is given. */
export function conversionByCall(search: Search, call: Call, standing: Standing): Conversion | undefined {
  const { compiler } = search.analysis;
  const isChecked = (fn: FunctionNode): boolean => comparesWithInput(compiler, fn);
  if (calleesOf(compiler, call.expression).functions.some(isChecked)) return undefined;
  return (
    firstOf(schemasUsedBy(compiler, call), (schema) => conversionInSchema(search, schema, standing)) ??
    conversionByFunction(search, call.expression, standing)
  );
}

/** The `S` of `S.parse(input)`, `parse(S, input)`, `S(input)` or `decode(S)(input)`, if it is run on an input. */
export function schemasUsedBy(compiler: Compiler, call: Call): Expression[] {
  const callee = definitionOf(compiler, call.expression);
  const maker = compiler.is(callee, "CallExpression") ? callee : undefined;
  if (isLibraryFunction(compiler, (maker ?? call).expression, CHECKS_OF_OUTPUT)) return [];
  const parts = [call.expression, receiverOf(compiler, callee) ?? [], maker?.arguments ?? [], call.arguments].flat();
  return parts.filter((part) => outputOf(compiler, part));
}

function valuesGivenTo(compiler: Compiler, name: NodeOf<"Identifier">): Expression[] {
  const binding = bindingOf(compiler, name);
  const variable = binding && enclosingFunction(compiler, binding) && rootDeclarationOf(compiler, binding);
  if (!binding || !variable) return [];
  const first = compiler.is(variable, "VariableDeclaration") ? variable.initializer : undefined;
  const later = writesTo(compiler, binding)
    .filter((write) => isRebinding(write) && write.node.end <= name.pos)
    .map(({ target }) => valueAssignedTo(compiler, target));
  return [first, ...later].filter((value) => value !== undefined);
}

function restsOnInput(compiler: Compiler, value: Expression): boolean {
  const isInput = (node: Node): boolean => {
    const binding = compiler.is(node, "Identifier") ? bindingOf(compiler, node) : undefined;
    return !!binding && compiler.is(rootDeclarationOf(compiler, binding), "Parameter");
  };
  return codeBehind(compiler, value).some((part) => someNode(part, isInput));
}

/** Whether two values are a parameter as it came in, and something that a call has made from one. */
export function areInputAndOutput(compiler: Compiler, values: readonly Expression[]): boolean {
  const isInput = (written: Expression): boolean => {
    const value = unwrap(compiler, written);
    if (compiler.is(value, "CallExpression") && isGlobalFunction(compiler, value.expression, "JSON.stringify"))
      return value.arguments.slice(0, 1).some(isInput);
    const declaration = subjectOf(compiler, definitionOf(compiler, value))?.declaration;
    return compiler.is(declaration, "Parameter") && !isReassigned(compiler, declaration);
  };
  const isOutput = (value: Expression): boolean =>
    !isInput(value) &&
    restsOnInput(compiler, value) &&
    codeBehind(compiler, value).some((part) => someNode(part, (node) => compiler.is(node, "CallExpression")));
  return values.length === 2 && values.some(isInput) && values.some(isOutput);
}

/** Whether a call asks if a parser's output is the same as its input, as `isDeepStrictEqual(result.data, value)` does. */
export function isComparingCall(compiler: Compiler, call: Node): boolean {
  if (!compiler.is(call, "CallExpression") || !areInputAndOutput(compiler, call.arguments)) return false;
  const signature = compiler.signatureOf(call);
  const isGuard = !!signature && !!compiler.predicateOf(signature);
  return !isGuard && primitiveOf(compiler, compiler.typeOf(call)) === "boolean";
}

/** Such a function may refuse whatever it would have to change. */
export function comparesWithInput(compiler: Compiler, fn: FunctionNode): boolean {
  return someNode(fn, (node) =>
    compiler.is(node, "BinaryExpression")
      ? ["===", "!=="].includes(compiler.operatorOf(node)) && areInputAndOutput(compiler, [node.left, node.right])
      : isComparingCall(compiler, node),
  );
}
