import type { Analysis } from "../analysis.ts";
import type { Compiler, Type } from "../compiler/compiler.ts";
import type { Expression, NodeOf } from "../compiler/nodes.ts";
import { bindingOf, declarationsBehind, referencesTo } from "../compiler/scope.ts";
import { accessedName, isCast, outermostWrapper, receiverOf, skipParentheses, textOfName } from "../compiler/tree.ts";
import { apparent, isList, originOfType, presentMembers, primitiveOf, propertyTypeOf } from "../compiler/types.ts";
import { nominalsWithin } from "./contents.ts";
import { gainsOf, type Gain } from "./gains.ts";
import type { Mutation } from "./mutations.ts";
import type { NominalType } from "./nominal-type.ts";
import { includesNominal, nominalsOf } from "./nominals.ts";

/** Types that promise a least length and nothing else, which adding or reordering cannot break. */
const LEAST_LENGTH = /non_?empty|not_?empty|at_?least|min(?:imum)?_?(?:length|size|items)/i;
const MOST_ALIASES = 5;
const MOST_HOLDERS = 20;

/** An expression, and the ones that it is a cast or a wider alias of. */
function viewsOf(compiler: Compiler, expression: Expression): Expression[] {
  const views = [skipParentheses(compiler, expression)];
  for (const view of views) {
    if (views.length > MOST_ALIASES) break;
    const binding = compiler.is(view, "Identifier") ? bindingOf(compiler, view) : undefined;
    const isAlias =
      compiler.is(binding, "VariableDeclaration") &&
      (compiler.variableKindOf(binding) === "const" || !isReassigned(compiler, binding));
    const next =
      isCast(compiler, view) || compiler.is(view, "NonNullExpression")
        ? view.expression
        : isAlias
          ? binding.initializer
          : undefined;
    const inner = next && skipParentheses(compiler, next);
    if (
      inner &&
      (isCast(compiler, inner) ||
        compiler.is(inner, "Identifier", "PropertyAccessExpression", "ElementAccessExpression", "NonNullExpression"))
    )
      views.push(inner);
  }
  return views;
}

function isReassigned(compiler: Compiler, variable: NodeOf<"VariableDeclaration">): boolean {
  return referencesTo(compiler, variable).some(
    ({ parent, pos }) =>
      compiler.is(parent, "BinaryExpression") && parent.left.pos === pos && compiler.operatorOf(parent) === "=",
  );
}

/** A mutation's subject, and whatever holds the subject. */
export function reachedBy(compiler: Compiler, { subject }: Mutation): Expression[] {
  const reached = new Set(viewsOf(compiler, subject));
  for (const value of reached) {
    const holder = receiverOf(compiler, value);
    if (holder && reached.size < MOST_HOLDERS) for (const view of viewsOf(compiler, holder)) reached.add(view);
  }
  return [...reached];
}

export function parsedValuesChangedBy(
  analysis: Analysis,
  mutation: Mutation,
): { value: Expression; nominal: NominalType }[] {
  const { compiler } = analysis;
  const changed: { value: Expression; nominal: NominalType }[] = [];
  const subjects = viewsOf(compiler, mutation.subject);
  for (const value of reachedBy(compiler, mutation)) {
    const isSubject = subjects.includes(value);
    const type = compiler.typeOf(value);
    for (const nominal of primitiveOf(compiler, type) ? [] : nominalsOf(analysis, type)) {
      const keepsLength = !isSubject || (mutation.effect === "keeps" && !mutation.isCall);
      const isHarmless = LEAST_LENGTH.test(nominal.name)
        ? keepsLength || mutation.effect === "keeps"
        : /length/i.test(nominal.name) && keepsLength;
      if (!isHarmless && (nominal.form !== "class" || (isSubject && isFieldWrite(compiler, type, mutation))))
        changed.push({ value, nominal });
    }
  }
  return changed.length > 0 && isBuiltIn(compiler, mutation) ? changed : [];
}

/** A setter, like a method, is the owner's own code. */
function isFieldWrite(compiler: Compiler, type: Type, { isCall, member }: Mutation): boolean {
  const property = member === undefined ? undefined : compiler.propertyOf(type, member);
  return !isCall && !(property && compiler.declarationsOf(property).some((node) => compiler.is(node, "SetAccessor")));
}

/** `set` and `add` change something only on the standard collections. */
function isBuiltIn(compiler: Compiler, { node, isCall }: Mutation): boolean {
  if (!isCall || !compiler.is(node, "CallExpression")) return true;
  return declarationsBehind(compiler, node.expression).every(
    (method) => compiler.originOf(method.getSourceFile().fileName) === "library",
  );
}

/** The raw values that a mutation puts in nominal places, behind the compiler's back. */
export function gainsThroughAlias(analysis: Analysis, mutation: Mutation): { original: Expression; gain: Gain }[] {
  const { compiler } = analysis;
  const isMerge = compiler.is(mutation.node, "CallExpression") && !mutation.isCall;
  return viewsOf(compiler, mutation.subject)
    .slice(isMerge ? 0 : 1)
    .flatMap((original) => {
      const type = apparent(compiler, compiler.typeOf(original));
      if (
        mutation.values.length === 0 ||
        (!isMerge && type === compiler.typeOf(mutation.subject)) ||
        nominalsWithin(analysis, type).length === 0
      )
        return [];
      const [holder] = presentMembers(compiler, type);
      const gains = mutation.values.flatMap((value, index) =>
        holder
          ? isMerge
            ? mergedGains(analysis, value, holder)
            : slotGains(analysis, mutation, value, index, holder)
          : [],
      );
      return gains.map((gain) => ({ original, gain }));
    });
}

function slotGains(
  analysis: Analysis,
  { isCall, member }: Mutation,
  value: Expression,
  index: number,
  holder: Type,
): readonly Gain[] {
  const { compiler } = analysis;
  const collection = compiler.partsOf(holder).find((part) => originOfType(compiler, part) === "library");
  const elements = collection ? compiler.typeArgumentsOf(collection) : [];
  if (compiler.is(value, "SpreadElement"))
    return collection && isList(compiler, collection) ? gainsOf(analysis, value.expression, collection) : [];
  const named = member === undefined ? undefined : propertyTypeOf(compiler, holder, member);
  const slot = isCall ? elements[member === "set" ? index : 0] : (named ?? compiler.indexesOf(holder)[0]?.value);
  return slot ? gainsOf(analysis, value, slot) : [];
}

function mergedGains(analysis: Analysis, patch: Expression, holder: Type): readonly Gain[] {
  const { compiler } = analysis;
  const type = compiler.typeOf(patch);
  if (compiler.kindOfType(type) === "any") return gainsOf(analysis, patch, holder);
  const written = compiler.is(patch, "ObjectLiteralExpression") ? patch.properties : [];
  const names = compiler.propertiesOf(type).map((property) => compiler.nameOf(property));
  if (!names.some((name) => compiler.propertyOf(holder, name))) return [];
  // Only what the patch has counts: the holder keeps the rest.
  return gainsOf(analysis, patch, holder).filter(({ value, nominal }) =>
    value === patch
      ? written.length === 0 &&
        names.some((name) => {
          const [given, slot] = [propertyTypeOf(compiler, type, name), propertyTypeOf(compiler, holder, name)];
          return given && slot && includesNominal(nominalsWithin(analysis, slot), nominal);
        })
      : true,
  );
}

/** The parsed values that `{ ...parsed, field }` or `Object.assign({}, parsed, patch)` copies and then overrides. */
export function overriddenCopies(
  analysis: Analysis,
  parts: readonly (Expression | NodeOf<"ObjectLiteralExpression">["properties"][number])[],
): { value: Expression; nominal: NominalType }[] {
  const { compiler } = analysis;
  const sourceOf = (part: (typeof parts)[number]): Expression | undefined =>
    compiler.is(part, "SpreadAssignment")
      ? part.expression
      : compiler.is(part.parent, "CallExpression")
        ? (part as Expression)
        : undefined;
  return parts.flatMap((part, index) => {
    const value = sourceOf(part);
    const later = parts.slice(index + 1);
    if (!value || later.length === 0) return [];
    const type = compiler.typeOf(value);
    const nominals = primitiveOf(compiler, type)
      ? []
      : nominalsOf(analysis, type).filter(({ form }) => form !== "class");
    return nominals.flatMap((nominal) => {
      const overrides = later.some((other) => {
        const patch = sourceOf(other);
        if (!patch) return hasProperty(compiler, type, textOfName(compiler, (other as { name?: Expression }).name));
        const patchType = compiler.typeOf(patch);
        if (includesNominal(nominalsOf(analysis, patchType), nominal)) return false;
        return presentMembers(compiler, apparent(compiler, patchType)).some(
          (member) =>
            compiler.indexesOf(member).length > 0 ||
            compiler.propertiesOf(member).some((property) => hasProperty(compiler, type, compiler.nameOf(property))),
        );
      });
      return overrides ? [{ value, nominal }] : [];
    });
  });
}

/** A computed key could be any of them. */
function hasProperty(compiler: Compiler, type: Type, name: string | undefined): boolean {
  return (
    name === undefined ||
    presentMembers(compiler, apparent(compiler, type)).some(
      (member) => compiler.propertyOf(member, name) ?? compiler.indexesOf(member)[0],
    )
  );
}

/** Whether a copy goes on as the nominal type, rather than as a draft or as a parser's input. */
export function keepsType(analysis: Analysis, copy: Expression, nominal: NominalType, depth = 0): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  const whole = outermostWrapper(compiler, copy);
  const { parent } = whole;
  const holds = (type: Type): boolean => includesNominal(nominalsWithin(analysis, type), nominal);
  if (whole !== copy && !holds(compiler.typeOf(whole))) return false;
  if (is(parent, "VariableDeclaration") && !parent.type && depth < 3) {
    if (!is(parent.name, "Identifier")) return false;
    return (
      compiler.hasModifier(parent, "export") ||
      referencesTo(compiler, parent).some((use) => keepsType(analysis, use, nominal, depth + 1))
    );
  }
  if (is(parent, "PropertyAccessExpression", "ElementAccessExpression")) return false;
  const expected = compiler.contextualTypeOf(whole);
  if (!expected)
    return (
      !is(parent, "BinaryExpression", "TemplateSpan", "PrefixUnaryExpression", "IfStatement") ||
      /\?\?|\|\|/.test(parent.getText())
    );
  const isInferred =
    compiler.kindOfType(expected) === "type-parameter" ||
    (is(parent, "ArrowFunction", "ReturnStatement") &&
      is(parent.parent, "CallExpression") &&
      accessedName(compiler, parent.parent.expression) === "map");
  return holds(expected) || isInferred;
}
