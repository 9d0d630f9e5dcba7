import type { Analysis } from "../../analysis.ts";
import { prefetchCallees } from "../../calls/declarations.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { enclosingFunction, isCast, isJavaScript, receiverOf } from "../../syntax/tree.ts";
import { apparent, isList } from "../../syntax/types.ts";
import { nominalsWithin } from "../identity/contents.ts";
import { isForeignMethod } from "../identity/library-calls.ts";
import { withoutNominals } from "../identity/nominals.ts";
import { anyMayReach } from "./any-reach.ts";
import { calleeMayExpect, declaredExpectationOf, declaredPropOf, placeMayExpect } from "./expectations.ts";
import { alternativesOf, gainsOf, type Gain } from "./gains.ts";
import { mayBeAny } from "./loose.ts";
import { nominalsLostByTypings } from "./provenance.ts";
import { hidesGains, mayGainAs, typeGains } from "./type-gains.ts";

const STORING_OPERATORS = new Set(["=", "&&=", "||=", "??="]);

/** A value that is put where a nominal type may be expected. */
export interface PlacedValue {
  readonly value: Expression;
  /** The parts of the value that could bring in `any` or a type of the caller's choosing. */
  readonly leaves: readonly Expression[];
  /** A literal in it has a key such as `[name]`. */
  readonly hasComputedKey: boolean;
}

/** `isWanted` picks the values that matter even without such parts. */
export function slotsIn(compiler: Compiler, file: SourceFile, isWanted: (value: Expression) => boolean): PlacedValue[] {
  const slots = slotValuesIn(compiler, file)
    .filter((value) => placeMayExpect(compiler, value))
    .map((value): PlacedValue => {
      const { leaves, hasComputedKey } = takeApart(compiler, value);
      return { value, leaves: leaves.filter((leaf) => mayBeAny(compiler, leaf)), hasComputedKey };
    })
    .filter(({ value, leaves, hasComputedKey }) => leaves.length > 0 || hasComputedKey || isWanted(value));
  const callOf = ({ value: { parent } }: PlacedValue): NodeOf<"CallExpression" | "NewExpression"> | undefined =>
    compiler.is(parent, "CallExpression", "NewExpression") ? parent : undefined;
  prefetchCallees(
    compiler,
    slots.flatMap((slot) => callOf(slot)?.expression ?? []),
  );
  return slots.filter((slot) => {
    const call = callOf(slot);
    return !call || calleeMayExpect(compiler, call, slot.value);
  });
}

/** Arguments, initializers, and assigned and returned values. */
export function slotValuesIn(compiler: Compiler, file: SourceFile): Expression[] {
  const { is, nodesOf } = compiler;
  const values: (Node | undefined)[] = [];
  for (const call of nodesOf(file, "CallExpression", "NewExpression"))
    for (const argument of call.arguments ?? []) values.push(argument);
  for (const { template } of nodesOf(file, "TaggedTemplateExpression")) {
    if (is(template, "TemplateExpression")) values.push(...template.templateSpans.map((span) => span.expression));
  }
  for (const node of nodesOf(file, "VariableDeclaration", "PropertyDeclaration")) {
    if (node.type || isJavaScript(file)) values.push(node.initializer);
  }
  for (const node of nodesOf(file, "Parameter", "BindingElement")) values.push(node.initializer);
  for (const node of nodesOf(file, "BinaryExpression")) {
    if (STORING_OPERATORS.has(compiler.operatorOf(node))) values.push(node.right);
  }
  for (const node of nodesOf(file, "ReturnStatement", "JsxSpreadAttribute", "JsxExpression"))
    values.push(node.expression);
  for (const node of nodesOf(file, "YieldExpression")) {
    // Unless its generator is annotated, what `yield*` expects is made up from how its result is used.
    if (!node.asteriskToken || enclosingFunction(compiler, node)?.type) values.push(node.expression);
  }
  for (const loop of nodesOf(file, "ForOfStatement"))
    if (!is(loop.initializer, "VariableDeclarationList")) values.push(loop.expression);
  for (const { body } of nodesOf(file, "ArrowFunction")) if (!is(body, "Block")) values.push(body);
  return values.filter((value): value is Expression => value !== undefined);
}

/** The expressions that a value is put together from, through literals and choices. */
export function leavesOf(compiler: Compiler, root: Expression): readonly Expression[] {
  return takeApart(compiler, root).leaves;
}

function takeApart(compiler: Compiler, root: Expression): Omit<PlacedValue, "value"> {
  const { is } = compiler;
  const leaves: Expression[] = [];
  let hasComputedKey = false;
  const pending = [root];
  for (let value = pending.pop(); value; value = pending.pop()) {
    const alternatives = alternativesOf(compiler, value);
    if (alternatives) pending.push(...alternatives);
    else if (is(value, "SpreadElement") || isConstAssertion(compiler, value))
      pending.push((value as { expression: Expression } & Expression).expression);
    else if (is(value, "ArrayLiteralExpression")) for (const element of value.elements) pending.push(element);
    else if (!is(value, "ObjectLiteralExpression")) leaves.push(value);
    else {
      for (const member of value.properties) {
        hasComputedKey ||= is(member.name, "ComputedPropertyName");
        if (is(member, "PropertyAssignment")) pending.push(member.initializer);
        if (is(member, "ShorthandPropertyAssignment")) pending.push(member.name);
        if (is(member, "SpreadAssignment")) pending.push(member.expression);
      }
    }
  }
  return { leaves, hasComputedKey };
}

export function isConstAssertion(compiler: Compiler, node: Node): boolean {
  return isCast(compiler, node) && compiler.is(node.type, "TypeReference") && node.type.getText() === "const";
}

function expectedTypeOf(compiler: Compiler, value: Expression): Type | undefined {
  const { is } = compiler;
  const { parent } = value;
  if (is(parent, "ForOfStatement")) return compiler.typeOf(parent.initializer);
  // The compilers disagree on whether an optional field of `this` expects `undefined` too.
  const isField = is(parent, "BinaryExpression") && is(receiverOf(compiler, parent.left), "ThisKeyword");
  return isField && compiler.operatorOf(parent) === "="
    ? compiler.typeOf(parent.left)
    : (forwardedParameterOf(compiler, value) ?? compiler.contextualTypeOf(value));
}

/** In `send.call(null, loose)` the checker infers what is expected from the argument, and so expects `any`. */
function forwardedParameterOf(compiler: Compiler, value: Expression): Type | undefined {
  const call = value.parent;
  if (!compiler.is(call, "CallExpression") || !isForeignMethod(compiler, call.expression, "call", "bind"))
    return undefined;
  const callee = receiverOf(compiler, call.expression);
  const [signature, overload] = callee ? compiler.callSignaturesOf(compiler.typeOf(callee)) : [];
  const parameter = signature && !overload && compiler.parametersOf(signature)[call.arguments.indexOf(value) - 1];
  const [declaration] = parameter ? compiler.declarationsOf(parameter) : [];
  const isSingle = compiler.is(declaration, "Parameter") && !declaration.dotDotDotToken;
  return parameter && isSingle ? compiler.typeOfSymbol(parameter) : undefined;
}

/**
 * The slots whose value must be typed, each with its declared type where that is cheap to get. Of the others, the
 * declaration shows that nothing can gain a brand there.
 */
export function slotsAtStake(analysis: Analysis, slots: readonly PlacedValue[]): Map<PlacedValue, Type | undefined> {
  const { compiler } = analysis;
  const annotated = new Set(slots.map(({ value }) => value).filter((value) => isAnnotatedPlace(compiler, value)));
  compiler.prefetch("contextualTypeOf", [...annotated]);
  const declaredTypeFor = (value: Expression): Type | undefined => {
    if (annotated.has(value)) return compiler.contextualTypeOf(value);
    return compiler.is(value.parent, "JsxExpression")
      ? declaredPropOf(compiler, value.parent.parent)
      : declaredExpectationOf(compiler, value);
  };
  const targets = slots.map((slot) => [slot, declaredTypeFor(slot.value)] as const);
  return new Map(targets.filter(([, target]) => !target || mayGainAs(analysis, target)));
}

function isAnnotatedPlace(compiler: Compiler, value: Expression): boolean {
  const { parent } = value;
  if (compiler.is(parent, "VariableDeclaration", "PropertyDeclaration", "Parameter")) return parent.type !== undefined;
  return compiler.is(parent, "ReturnStatement", "ArrowFunction") && !!enclosingFunction(compiler, value)?.type;
}

/** Whether a loose part of a slot's value is worth judging in full. */
export function mayGainByAny(analysis: Analysis, leaf: Expression): boolean {
  const { compiler } = analysis;
  const source = compiler.typeOf(leaf);
  // Only an object can have its `any` in a corner that does not matter.
  const kind = compiler.kindOfType(source);
  const isWhole = kind !== "object" && kind !== "union" && kind !== "intersection";
  const isApart = compiler.is(leaf.parent, "SpreadElement", "ForOfStatement");
  const target =
    isWhole || isApart ? undefined : (declaredExpectationOf(compiler, leaf) ?? compiler.contextualTypeOf(leaf));
  return !target || anyMayReach(analysis, source, target);
}

/** Whether a generic kept expanding in a slot's value or in its place, so that `slotGainsOf` may have missed some. */
export function hidesSlotGains(analysis: Analysis, value: Expression): boolean {
  const target = expectedTypeOf(analysis.compiler, value);
  return target !== undefined && hidesGains(analysis, analysis.compiler.typeOf(value), target);
}

/** What a slot's value gains in its place. */
export function slotGainsOf(analysis: Analysis, value: Expression): readonly Gain[] {
  const { compiler } = analysis;
  const { is } = compiler;
  const { parent } = value;
  const target = expectedTypeOf(compiler, value);
  if (!target) return [];
  if (is(parent, "JsxSpreadAttribute")) {
    const later = parent.parent.properties.filter(({ pos }) => pos > parent.pos).map(({ name }) => name?.getText());
    const open = compiler.propertiesOf(target).filter((property) => !later.includes(compiler.nameOf(property)));
    const reachable = compiler.typesOfSymbols(open).flatMap((type) => nominalsWithin(analysis, type));
    return gainsOf(analysis, value, target).filter(({ nominal }) => reachable.includes(nominal));
  }
  const list = is(value, "SpreadElement") ? value.expression : is(parent, "ForOfStatement") ? value : undefined;
  if (!list) return gainsOf(analysis, value, target);
  const type = apparent(compiler, compiler.typeOf(list));
  const element =
    compiler.kindOfType(type) === "any" ? type : isList(compiler, type) ? compiler.typeArgumentsOf(type)[0] : undefined;
  const gained = element ? typeGains(analysis, element, target) : [];
  return withoutNominals(gained, nominalsLostByTypings(analysis, list)).map((nominal) => ({
    nominal,
    value: list,
    target,
  }));
}
