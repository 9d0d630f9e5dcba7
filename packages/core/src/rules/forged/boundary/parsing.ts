// Whether a framework is given a parser for what a type claims: as a pipe, a middleware's schema, or an option.

import type { Analysis } from "../../../analysis.ts";
import { functionsBehind } from "../../../calls/callees.ts";
import { classNamedBy } from "../../../calls/classes.ts";
import { isOwnSource } from "../../../calls/declarations.ts";
import { INCOMING_METHODS, OUTGOING_OPTIONS, STATIC_TYPE_KEY } from "../../../catalogue/typed-claims.ts";
import { reachableFrom } from "../../../common/graphs.ts";
import type { Compiler, Type } from "../../../engine/compiler.ts";
import type { FunctionNode, Node, NodeOf } from "../../../engine/nodes.ts";
import { walk } from "../../../engine/walk.ts";
import { definitionOf } from "../../../evaluate/constants.ts";
import { holds } from "../../../nominal/gains/checks.ts";
import { hasNominal, includesNominal } from "../../../nominal/identity/nominals.ts";
import { PAYLOAD_NAMES, yieldsOf } from "../../../nominal/identity/parsers.ts";
import { schemaOutputOf } from "../../../nominal/identity/schemas.ts";
import { isReference } from "../../../syntax/scope.ts";
import { baseOf, declaredName, functionOf, isFunction, receiverOf, someNode } from "../../../syntax/tree.ts";
import { presentMembers, primitiveOf, propertyTypeOf } from "../../../syntax/types.ts";
import { claimsIn, type Claim } from "./claims.ts";
import { isAboutAnotherPart, namesOfPart, partsNamedBy } from "./request-parts.ts";

/** Whether a value is a schema for a claim, or a function that takes a raw value and yields what is claimed. */
export function isParser(analysis: Analysis, type: Type, claim: Claim): boolean {
  const { compiler } = analysis;
  return presentMembers(compiler, type).some((member) => {
    const output = schemaOutputOf(compiler, member) ?? propertyTypeOf(compiler, member, STATIC_TYPE_KEY);
    if (output) return covers(analysis, output, claim);
    return compiler.callSignaturesOf(member).some((signature) => {
      const [input] = compiler.parametersOf(signature);
      return (
        input !== undefined &&
        yieldsOf(compiler, signature).some((result) => covers(analysis, result.type, claim)) &&
        !holds(analysis, compiler.typeOfSymbol(input), claim.nominal)
      );
    });
  });
}

/** The output may be the field, the value, or something that holds it as a request holds its `body`. */
function covers(analysis: Analysis, output: Type, claim: Claim): boolean {
  const { compiler } = analysis;
  if (hasNominal(analysis, output, claim.nominal)) return true;
  const key = claim.field && compiler.nameOf(claim.field);
  const isSame = ({ nominal, field }: Claim): boolean =>
    includesNominal([nominal], claim.nominal) && (!field || key === undefined || compiler.nameOf(field) === key);
  const holders = [...PAYLOAD_NAMES, "values", ...namesOfPart(claim)];
  return claimsIn(analysis, output).some(
    (given) =>
      isSame(given) ||
      (given.field !== undefined &&
        holders.includes(compiler.nameOf(given.field).toLowerCase()) &&
        claimsIn(analysis, compiler.typeOfSymbol(given.field)).some(isSame)),
  );
}

/**
 * Whether some code hands a parser over to be run later. A function among it that is no parser by its type is left
 * to `bodyParses`.
 */
export function suppliesParser(
  analysis: Analysis,
  code: Node,
  claim: Claim,
  bodyParses = (fn: FunctionNode): boolean => usesParser(analysis, fn, claim),
): boolean {
  const { compiler } = analysis;
  const handed = reachableFrom(code, (node) => partsHandedOverBy(analysis, node, claim));
  return handed.some((node) => {
    if (!isFunction(compiler, node) && !isValue(compiler, node)) return false;
    const type = compiler.typeOf(node);
    if (isParser(analysis, type, claim)) return true;
    if (isFunction(compiler, node)) return bodyParses(node);
    if (isWhole(compiler, type)) return false;
    // A pipe is given as a class or as an instance.
    const instance = propertyTypeOf(compiler, type, "prototype") ?? type;
    const methods = INCOMING_METHODS.flatMap((name) => compiler.propertyOf(instance, name) ?? []);
    const functions = [
      ...functionsBehind(compiler, compiler.is(node, "CallExpression") ? node.expression : node),
      ...methods.flatMap(compiler.declarationsOf).flatMap((method) => functionOf(compiler, method) ?? []),
    ];
    return (
      methods.some((method) => isParser(analysis, compiler.typeOfSymbol(method), claim)) ||
      functions.some((fn) => isOwnSource(compiler, fn) && bodyParses(fn))
    );
  });
}

type Value = NodeOf<"Identifier" | "PropertyAccessExpression" | "CallExpression" | "NewExpression">;

function isValue({ is }: Compiler, node: Node): node is Value {
  return is(node, "Identifier", "PropertyAccessExpression", "CallExpression", "NewExpression");
}

/** How these were made says nothing: `User.omit({ id: true })` parses no `id`, and `parseId("a")` has run already. */
function isWhole(compiler: Compiler, type: Type): boolean {
  return primitiveOf(compiler, type) !== undefined || schemaOutputOf(compiler, type) !== undefined;
}

function partsHandedOverBy(analysis: Analysis, node: Node, claim: Claim): readonly Node[] {
  const { compiler } = analysis;
  const { is } = compiler;
  if (is(node, "PropertyAssignment", "ShorthandPropertyAssignment", "JsxAttribute")) {
    const key = declaredName(compiler, node) ?? "";
    if (isAboutAnotherPart([key], claim)) return [];
    return is(node, "ShorthandPropertyAssignment") ? [node.name] : node.initializer ? [node.initializer] : [];
  }
  if (is(node, "ObjectLiteralExpression")) {
    const outgoing = OUTGOING_OPTIONS.filter((key) => !claim.field || key !== compiler.nameOf(claim.field));
    return node.properties.filter((member) => !outgoing.includes(declaredName(compiler, member) ?? ""));
  }
  if (is(node, "ArrayLiteralExpression")) return node.elements;
  if (is(node, "SpreadElement", "SpreadAssignment", "JsxExpression")) return node.expression ? [node.expression] : [];
  // `type: () => Scalar` only defers a name.
  if (is(node, "ArrowFunction")) return node.parameters.length === 0 && is(node.body, "Identifier") ? [node.body] : [];
  if (isFunction(compiler, node) || (isValue(compiler, node) && isWhole(compiler, compiler.typeOf(node)))) return [];
  if (!is(node, "CallExpression", "NewExpression")) {
    // A class may be made from a schema.
    const base = baseOf(compiler, classNamedBy(compiler, node as Value));
    return [base ?? definitionOf(compiler, node as Value)];
  }
  const given = node.arguments ?? [];
  if (isAboutAnotherPart(partsNamedBy(compiler, node), claim)) return [];
  // `body("id").custom(isId).withMessage("…")` is built step by step.
  const earlier = receiverOf(compiler, node.expression) ?? node.expression;
  return is(earlier, "CallExpression") ? [earlier, ...given] : given;
}

/** Whether a function names a parser, itself or in the project's functions that it calls. */
function usesParser(analysis: Analysis, root: FunctionNode, claim: Claim): boolean {
  const { compiler } = analysis;
  const isNamedParser = (node: Node): boolean =>
    (compiler.is(node, "PropertyAccessExpression") ||
      (compiler.is(node, "Identifier") && isReference(compiler, node))) &&
    isParser(analysis, compiler.typeOf(node), claim);
  const calledBy = (fn: FunctionNode): FunctionNode[] => {
    const called: FunctionNode[] = [];
    walk(fn, (node) => {
      if (compiler.is(node, "CallExpression")) called.push(...functionsBehind(compiler, node.expression));
    });
    return called;
  };
  return reachableFrom(root, calledBy).some(({ body }) => body && someNode(body, isNamedParser));
}
