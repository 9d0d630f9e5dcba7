// Decoded JSON is raw even where the caller also hands in a value of the type, as with `stored(key, fallback)`.

import { calleesOf, functionsBehind } from "../../calls/callees.ts";
import { SERIALIZERS } from "../../catalogue/seal.ts";
import { fixedInitializerOf, writtenAs } from "../../code/aliases.ts";
import { reachabilityIn, reachableFrom } from "../../common/graphs.ts";
import { oncePer } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf, TypeParameter } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { isReference } from "../../syntax/scope.ts";
import { isNullish, receiverOf, returnedExpressions, someNode, unwrap } from "../../syntax/tree.ts";
import { mayBeAny } from "../gains/loose.ts";
import { isForeignMethod, isGlobalFunction, isLibraryFunction } from "../identity/library-calls.ts";
import { genericCalledBy, involves, isWrittenWith, typeParametersOf } from "./type-parameters.ts";

type Call = NodeOf<"CallExpression">;

/** Whether a body puts freshly decoded JSON where its type parameter is expected, or has a helper do so. */
export function decodesInto(compiler: Compiler, parameter: TypeParameter): boolean {
  return !parameter.getSourceFile().isDeclarationFile && decodingParameters(compiler)(parameter);
}

const decodingParameters = oncePer((compiler: Compiler) =>
  reachabilityIn<TypeParameter>({
    next: (parameter) => parametersStandingFor(compiler, parameter),
    isGoal: (parameter) => someNode(parameter.parent, (node) => isDecodedAs(compiler, node, parameter)),
  }),
);

/** The type parameters of the project's helpers, in the calls whose result is made with this one. */
function parametersStandingFor(compiler: Compiler, parameter: TypeParameter): TypeParameter[] {
  const found: TypeParameter[] = [];
  walk(parameter.parent, (node) => {
    if (!compiler.is(node, "CallExpression")) return;
    if (!functionsBehind(compiler, node.expression).some(({ typeParameters }) => typeParameters)) return;
    const body = involves(compiler, compiler.typeOf(node), parameter) && genericCalledBy(compiler, node)?.body;
    const isGiven = (index: number): boolean =>
      !node.typeArguments || isWrittenWith(compiler, node.typeArguments[index], parameter);
    if (body) found.push(...typeParametersOf(compiler, body).filter((_, index) => isGiven(index)));
  });
  return found;
}

function isDecodedAs(compiler: Compiler, node: Node, parameter: TypeParameter): boolean {
  const { is } = compiler;
  if (
    !is(node, "Identifier", "CallExpression", "AwaitExpression", "PropertyAccessExpression", "ElementAccessExpression")
  )
    return false;
  if (is(node, "Identifier") && !isReference(compiler, node)) return false;
  // No type is expected of a callee or a receiver.
  const isRead = is(node.parent, "CallExpression", "PropertyAccessExpression") && node.parent.expression === node;
  if (isRead || !mayBeAny(compiler, node) || !decodedValues(compiler)(node)) return false;
  const expected = compiler.kindOfType(compiler.typeOf(node)) === "any" && compiler.contextualTypeOf(node);
  return !!expected && involves(compiler, expected, parameter);
}

const decodedValues = oncePer((compiler: Compiler) =>
  reachabilityIn<Expression>({
    next: (value) => (isRoundTrip(compiler, value) ? [] : [...originsOf(compiler, value), ...partsOf(compiler, value)]),
    isGoal: (value) =>
      compiler.is(value, "CallExpression") && isDecoder(compiler, value) && !isRoundTrip(compiler, value),
  }),
);

function isDecoder(compiler: Compiler, { expression, arguments: given }: Call): boolean {
  return given.length === 0
    ? isForeignMethod(compiler, expression, "json")
    : isGlobalFunction(compiler, writtenAs(compiler, expression), "JSON.parse");
}

/** The expressions that a value may be, one step back: through a name, a choice, or the returns of a function. */
function originsOf(compiler: Compiler, value: Expression): readonly Expression[] {
  const { is } = compiler;
  const inner = unwrap(compiler, value);
  if (inner !== value) return [inner];
  if (is(value, "AwaitExpression")) return [value.expression];
  if (is(value, "ConditionalExpression")) return [value.whenTrue, value.whenFalse];
  if (is(value, "BinaryExpression")) {
    const operator = compiler.operatorOf(value);
    return operator === "??" || operator === "||" ? [value.left, value.right] : operator === "&&" ? [value.right] : [];
  }
  if (is(value, "CallExpression"))
    return functionsBehind(compiler, value.expression).flatMap((fn) => returnedExpressions(compiler, fn));
  const initializer = fixedInitializerOf(compiler, value);
  return initializer ? [initializer] : [];
}

/** What a value is read from, or put together from. */
function partsOf(compiler: Compiler, value: Expression): readonly Expression[] {
  const { is } = compiler;
  if (is(value, "ArrayLiteralExpression")) return value.elements;
  if (is(value, "ObjectLiteralExpression")) {
    return value.properties.flatMap((member) =>
      is(member, "PropertyAssignment")
        ? member.initializer
        : is(member, "ShorthandPropertyAssignment")
          ? member.name
          : [],
    );
  }
  const receiver = receiverOf(compiler, value);
  return receiver ? [receiver] : [];
}

/** A call that is given text which was serialized just now only copies. */
function isRoundTrip(compiler: Compiler, value: Expression): boolean {
  const [text] = compiler.is(value, "CallExpression") ? value.arguments : [];
  if (!text) return false;
  const isSerializing = (origin: Expression): boolean =>
    compiler.is(origin, "CallExpression") && isLibraryFunction(compiler, origin.expression, SERIALIZERS);
  const isFollowed = (origin: Expression): boolean =>
    originsOf(compiler, origin).length > 0 &&
    (!compiler.is(origin, "CallExpression") || calleesOf(compiler, origin.expression).isComplete);
  const isFixed = (origin: Expression): boolean => compiler.is(origin, "StringLiteral") || isNullish(compiler, origin);
  const origins = reachableFrom(text, (origin) => originsOf(compiler, origin));
  return (
    origins.some(isSerializing) &&
    origins.every((origin) => isSerializing(origin) || isFollowed(origin) || isFixed(origin))
  );
}
