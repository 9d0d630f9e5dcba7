import type { Compiler, Type } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, Node, NodeOf } from "../compiler/nodes.ts";
import { declarationsBehind } from "../compiler/scope.ts";
import {
  calleeOf,
  enclosingFunction,
  functionOf,
  isCast,
  isFunction,
  mentionsName,
  returnedExpressions,
  someNode,
  unwrap,
  walk,
} from "../compiler/tree.ts";
import { decodesInto, involves } from "./decoding.ts";
import { isAnyList, isEmptyValue } from "./provenance.ts";

export type TypeParameter = NodeOf<"TypeParameter">;

/** A function, a signature in a type, or a constructor. */
export interface Generic extends Node {
  readonly typeParameters?: readonly TypeParameter[];
  readonly parameters?: readonly NodeOf<"Parameter">[];
  readonly type?: Node;
  readonly body?: Node;
}

export function typeParametersOf(compiler: Compiler, declaration: Generic): readonly TypeParameter[] {
  return (
    (compiler.is(declaration as Node, "Constructor") ? (declaration.parent as Generic) : declaration).typeParameters ??
    []
  );
}

/** The positions of the parameters through which a caller hands in values of a type parameter. */
export const suppliersOf = memoized(
  (compiler: Compiler, parameter: TypeParameter): ((declaration: Generic) => number[]) => {
    const { typeParameters = [] } = parameter.parent as Generic;
    const name = parameter.name.text;
    // In `<T, S extends Schema<T>>(schema: S)` the schema supplies `T`.
    const names = [
      name,
      ...typeParameters
        .filter((other) => mentionsName(compiler, other.constraint, name))
        .map((other) => other.name.text),
    ];
    // In `stored<T>(key, fallback: T)` the result is the fallback only when nothing is stored.
    let decodes: boolean | undefined;
    const isFallback = (type: Node): boolean =>
      type.getText() === name && (decodes ??= decodesInto(compiler, parameter.parent, name));
    return ({ parameters = [] }) =>
      parameters
        .filter((candidate) => candidate.name.getText() !== "this")
        .flatMap(({ type }, index) =>
          type &&
          !isFallback(type) &&
          someNode(
            type,
            (node) => compiler.is(node, "Identifier") && names.includes(node.text) && isInput(compiler, node, type),
          )
            ? [index]
            : [],
        );
  },
);

/** A callback's parameter is data that the callee hands out, and a parameter of that in turn is handed in again. */
function isInput(compiler: Compiler, mention: Node, type: Node): boolean {
  let isIn = true;
  for (let node = mention; node !== type; node = node.parent)
    if (compiler.is(node, "Parameter") && !compiler.is(node.parent, "IndexSignature")) isIn = !isIn;
  return isIn;
}

const MOST_CALLS = 4;

/**
 * The values that a body takes for its type parameter unchecked: by a cast, a predicate, `any`, or a call that does
 * so. Each is a type, or `undefined` where nothing is known of it.
 */
function launderedBy(compiler: Compiler, holder: Node, name: string, depth = 0): (Type | undefined)[] {
  const { is } = compiler;
  const names = (node: Node | undefined): boolean => mentionsName(compiler, node, name);
  const isRawAny = (value: Expression | undefined): boolean => {
    if (!value || isEmptyValue(compiler, value)) return false;
    const inner = unwrap(compiler, value);
    const call = is(inner, "AwaitExpression") ? unwrap(compiler, inner.expression) : inner;
    if (is(call, "ObjectLiteralExpression")) {
      return call.properties.some((member) =>
        isRawAny(
          is(member, "PropertyAssignment")
            ? member.initializer
            : is(member, "ShorthandPropertyAssignment")
              ? member.name
              : undefined,
        ),
      );
    }
    const type = compiler.awaitedOf(compiler.typeOf(value));
    const kind = compiler.kindOfType(type);
    if (kind === "any" || isAnyList(compiler, type) || (kind === "never" && isCast(compiler, value)))
      return !involves(compiler, compiler.typeOf(inner), name);
    return is(call, "CallExpression") && !call.typeArguments && passesOn(compiler, call, undefined, depth);
  };
  const isUnchecked = (node: Node): boolean => {
    if (is(node, "TypePredicate")) return names(node.type) && isFunction(compiler, node.parent);
    if (is(node, "VariableDeclaration", "PropertyDeclaration")) return names(node.type) && isRawAny(node.initializer);
    if (isFunction(compiler, node)) {
      return (
        names(node.type ?? enclosingFunction(compiler, node)?.type) &&
        returnedExpressions(compiler, node).some(isRawAny)
      );
    }
    if (!is(node, "CallExpression", "TaggedTemplateExpression")) return false;
    const position = node.typeArguments?.findIndex(names) ?? -1;
    return position !== -1 && passesOn(compiler, node, position, depth);
  };

  const sources: (Type | undefined)[] = decodesInto(compiler, holder, name) ? [undefined] : [];
  walk(holder, (node) => {
    if (isUnchecked(node)) sources.push(undefined);
    if (!isCast(compiler, node) || !names(node.type) || isEmptyValue(compiler, node)) return;
    if (!keepsParameter(compiler, node, name)) sources.push(compiler.typeOf(unwrap(compiler, node)));
  });
  return sources;
}

/** A cast that only restates a type parameter, or hands out a function or a container that has no data yet. */
function keepsParameter(
  compiler: Compiler,
  cast: NodeOf<"AsExpression" | "TypeAssertionExpression">,
  name: string,
): boolean {
  const operand = compiler.typeOf(unwrap(compiler, cast));
  const isWrapped =
    compiler.is(cast.type, "IntersectionType") ||
    (compiler.is(cast.type, "TypeReference") && compiler.kindOfType(compiler.typeOf(cast.type)) === "intersection");
  return involves(compiler, operand, name) && !(isWrapped && compiler.kindOfType(operand) !== "intersection");
}

/** Whether a call hands a type parameter on to a function that makes values of it out of nothing. */
function passesOn(
  compiler: Compiler,
  call: NodeOf<"CallExpression" | "TaggedTemplateExpression">,
  position: number | undefined,
  depth: number,
): boolean {
  if (depth >= MOST_CALLS) return false;
  const signature = compiler.signatureOf(call);
  const declaration: Generic | undefined = signature && compiler.declarationOfSignature(signature);
  if (!declaration) return false;
  const parameters = typeParametersOf(compiler, declaration).filter(
    (_, index) => position === undefined || index === position,
  );
  const body = declaration.body ? declaration : implementationOf(compiler, calleeOf(compiler, call));
  return parameters.some((parameter) => {
    if (suppliersOf(compiler, parameter)(declaration).length > 0) return false;
    if (body) return launderedBy(compiler, body, parameter.name.text, depth + 1).length > 0;
    const isFetch =
      compiler.is(call, "TaggedTemplateExpression") ||
      call.arguments.length > 0 ||
      compiler.is(call.expression, "PropertyAccessExpression");
    return isFetch && !YIELDS_NOTHING.test(calleeOf(compiler, call).getText());
  });
}

/** Functions whose type argument describes a value that never comes, or a place for values that come later. */
export const YIELDS_NOTHING =
  /(?:^|\.)(?:reject|fail\w*|throw\w*|never|empty|none|left|err|die|withResolvers|Array|fn|mock\w*|create(?:Context|Ref|Action|Event|Signal)|use(?:Ref|State)|inject|forwardRef|memo|lazy)$/;

/** The body behind a set of overloads. */
export function implementationOf(compiler: Compiler, callee: Expression): Generic | undefined {
  return declarationsBehind(compiler, callee)
    .map((declaration) => functionOf(compiler, declaration))
    .find((fn) => fn?.body);
}

/** `launderedBy` for the function or class that declares a type parameter. */
export const laundered = memoized((compiler: Compiler, parameter: TypeParameter) =>
  launderedBy(compiler, parameter.parent, parameter.name.text),
);
