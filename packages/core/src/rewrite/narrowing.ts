import { isWritten } from "../code/targets.ts";
import type { Compiler, Type } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import { vocabulary } from "../names/words.ts";
import { referencesTo } from "../syntax/scope.ts";
import {
  accessedName,
  accessOn,
  declaredName,
  enclosingFunction,
  isAssignment,
  isCast,
  isFunction,
} from "../syntax/tree.ts";
import { presentMembers } from "../syntax/types.ts";
import { callAt, usesOf } from "../validators/references.ts";

/** A value that is about to get a narrower type, or something that holds such a value. */
interface Carrier {
  readonly node: Expression;
  readonly isContainer: boolean;
}

interface Narrowing {
  /** The narrower type, if it exists yet. */
  readonly to?: Type | undefined;
  readonly areContainers?: boolean;
}

const TAKES_ELEMENT = vocabulary(
  "push unshift splice concat fill with includes indexOf lastIndexOf add has set get delete",
);

/**
 * Whether code still compiles when these values get a narrower type. A narrower type fits wherever the wider one
 * did, so only casts, comparisons and inference can hurt: after `let copy = email`, `copy = text` is an error.
 */
export function survivesNarrowing(
  compiler: Compiler,
  values: readonly Expression[],
  { to, areContainers = false }: Narrowing = {},
): boolean {
  const carriers = new Map(values.map((node) => [node, { node, isContainer: areContainers }]));
  for (const carrier of carriers.values()) {
    const { parent } = carrier.node;
    const rival = isCast(compiler, parent) ? parent : comparedWith(compiler, carrier);
    if (rival && !survivesCast(compiler, carrier, compiler.typeOf(rival), to)) return false;
    const next = follow(compiler, carrier);
    if (!next) return false;
    for (const each of next) if (!carriers.has(each.node)) carriers.set(each.node, each);
  }
  return true;
}

function comparedWith(compiler: Compiler, { node, isContainer }: Carrier): Expression | undefined {
  const { parent } = node;
  if (isContainer || !compiler.is(parent, "BinaryExpression") || !/^[!=]==?$/.test(compiler.operatorOf(parent)))
    return undefined;
  return parent.left === node ? parent.right : parent.left;
}

/** A string can be cast to any brand or compared with it, but one brand not with another. */
function survivesCast(compiler: Compiler, { isContainer }: Carrier, target: Type, to: Type | undefined): boolean {
  return presentMembers(compiler, target).every((member) => {
    const kind = compiler.kindOfType(member);
    if (kind === "any" || kind === "unknown") return true;
    return !isContainer && (kind !== "intersection" || (to !== undefined && compiler.isAssignable(to, member)));
  });
}

/** Where a carrier's type is inferred next, or `undefined` where something of the wider type may be put in. */
function follow(compiler: Compiler, { node, isContainer }: Carrier): Carrier[] | undefined {
  const { is } = compiler;
  const { parent } = node;
  const same = (next: Expression): Carrier => ({ node: next, isContainer });
  const holding = (next: Expression): Carrier[] => [{ node: next, isContainer: true }];
  const access = accessOn(compiler, node);
  if (access) {
    if (!isContainer) return [];
    const isFed = isWritten(compiler, access) || TAKES_ELEMENT.has(accessedName(compiler, access) ?? "");
    return isFed ? undefined : holding(callAt(compiler, access) ?? access);
  }
  if (is(parent, "ParenthesizedExpression", "NonNullExpression", "SatisfiesExpression", "AwaitExpression")) {
    return [same(parent)];
  }
  if (is(parent, "ConditionalExpression")) return parent.condition === node ? [] : [same(parent)];
  // `text += "."` is held to the narrowed type, where a plain assignment resets it.
  if (isAssignment(compiler, parent) && parent.left === node)
    return compiler.operatorOf(parent) === "=" ? [] : undefined;
  if (is(parent, "BinaryExpression"))
    return /^(?:\?\?|\|\||&&)$/.test(compiler.operatorOf(parent)) ? [same(parent)] : [];
  if (is(parent, "ArrayLiteralExpression", "SpreadElement")) return holding(parent);
  if (is(parent, "PropertyAssignment", "ShorthandPropertyAssignment", "SpreadAssignment"))
    return holding(parent.parent);
  if (is(parent, "CallExpression", "NewExpression"))
    return infersFromArguments(compiler, parent) ? holding(parent) : [];
  if (is(parent, "PropertyDeclaration", "Parameter")) return parent.type ? [] : undefined;
  if (is(parent, "VariableDeclaration")) {
    if (parent.type) return [];
    if (is(parent.name, "ArrayBindingPattern")) return undefined;
    const declarations: readonly Node[] = is(parent.name, "Identifier") ? [parent] : parent.name.elements;
    const reads = declarations.flatMap((declaration) => referencesTo(compiler, declaration));
    return reads.some((read) => isWritten(compiler, read)) ? undefined : reads.map(same);
  }
  const fn = is(parent, "ReturnStatement") ? enclosingFunction(compiler, parent) : parent;
  if (!isFunction(compiler, fn) || fn.type) return [];
  if (declaredName(compiler, fn) !== undefined) {
    return usesOf(compiler, fn)
      .flatMap((use) => callAt(compiler, use) ?? [])
      .map(same);
  }
  return is(fn, "ArrowFunction", "FunctionExpression") ? holding(fn) : [];
}

function infersFromArguments(compiler: Compiler, call: Expression & { typeArguments?: readonly Node[] }): boolean {
  if (call.typeArguments) return false;
  const signature = compiler.signatureOf(call);
  const declaration = signature && compiler.declarationOfSignature(signature);
  const generic = compiler.is(declaration, "Constructor") ? declaration.parent : declaration;
  return (generic as { typeParameters?: readonly Node[] } | undefined)?.typeParameters !== undefined;
}
