import type { Analysis } from "../../analysis.ts";
import { fixedInitializerOf } from "../../code/aliases.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { declarationsBehind, referencesTo } from "../../syntax/scope.ts";
import { isCast, outermostWrapper, receiverOf, skipParentheses, textOfName } from "../../syntax/tree.ts";
import { apparent, isList, originOfType, presentMembers, primitiveOf, propertyTypeOf } from "../../syntax/types.ts";
import { hidesContents, nominalsWithin } from "../identity/contents.ts";
import { isForeignMethod } from "../identity/library-calls.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../identity/nominals.ts";
import { gainsOf, type Gain } from "./gains.ts";
import { lengthPromiseOf } from "./lengths.ts";
import type { Mutation } from "./mutations.ts";

/** An expression, and the ones that it is a cast or a wider alias of. */
function viewsOf(compiler: Compiler, expression: Expression): Expression[] {
  return reachableFrom(skipParentheses(compiler, expression), (view) => viewedBy(compiler, view));
}

function viewedBy(compiler: Compiler, view: Expression): Expression[] {
  const { is } = compiler;
  const next =
    isCast(compiler, view) || is(view, "NonNullExpression") ? view.expression : fixedInitializerOf(compiler, view);
  const inner = next && skipParentheses(compiler, next);
  const isSameObject =
    isCast(compiler, inner) ||
    is(inner, "Identifier", "PropertyAccessExpression", "ElementAccessExpression", "NonNullExpression");
  return inner && isSameObject ? [inner] : [];
}

/** A mutation's subject, and whatever holds the subject. */
export function reachedBy(compiler: Compiler, { subject }: Mutation): Expression[] {
  return reachableFrom(skipParentheses(compiler, subject), (value) => {
    const holder = receiverOf(compiler, value);
    return holder ? [skipParentheses(compiler, holder)] : viewedBy(compiler, value);
  });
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
      const isChanged =
        nominal.form === "class"
          ? isSubject && isFieldWrite(compiler, type, mutation)
          : !keepsLengthPromise(analysis, nominal, isSubject ? mutation.length : "keeps");
      if (isChanged) changed.push({ value, nominal });
    }
  }
  return changed.length > 0 && isBuiltIn(compiler, mutation) ? changed : [];
}

function keepsLengthPromise(analysis: Analysis, nominal: NominalType, length: Mutation["length"]): boolean {
  if (length === "shrinks") return false;
  const promise = lengthPromiseOf(analysis, nominal);
  return promise === "least" || (promise === "bounded" && length === "keeps");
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

/** Whether a mutation goes through a wider view of a type in which a generic keeps expanding. */
export function hidesGainsThroughAlias(analysis: Analysis, { subject, values }: Mutation): boolean {
  const { compiler } = analysis;
  const types = values.length > 0 ? viewsOf(compiler, subject).map((view) => compiler.typeOf(view)) : [];
  return types.some((type) => type !== types[0] && hidesContents(analysis, type));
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
export function keepsType(analysis: Analysis, copy: Expression, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const holds = (type: Type): boolean => includesNominal(nominalsWithin(analysis, type), nominal);
  const uses = new Set([copy]);
  for (const use of uses) {
    const whole = outermostWrapper(compiler, use);
    const { parent } = whole;
    if (whole !== use && !holds(compiler.typeOf(whole))) continue;
    if (!compiler.is(parent, "VariableDeclaration") || parent.type) {
      if (isKeptAt(compiler, whole, holds)) return true;
    } else if (compiler.is(parent.name, "Identifier")) {
      if (compiler.hasModifier(parent, "export")) return true;
      for (const reference of referencesTo(compiler, parent)) uses.add(reference);
    }
  }
  return false;
}

/** Whether the place of a value takes it as a type that `holds` the nominal one, or as whatever type it has. */
function isKeptAt(compiler: Compiler, value: Expression, holds: (type: Type) => boolean): boolean {
  const { is } = compiler;
  const { parent } = value;
  if (is(parent, "PropertyAccessExpression", "ElementAccessExpression")) return false;
  const expected = compiler.contextualTypeOf(value);
  if (!expected) {
    if (!is(parent, "BinaryExpression")) return !is(parent, "TemplateSpan", "PrefixUnaryExpression", "IfStatement");
    return compiler.operatorOf(parent) === "??" || compiler.operatorOf(parent) === "||";
  }
  const isInferred =
    compiler.kindOfType(expected) === "type-parameter" ||
    (is(parent, "ArrowFunction") &&
      is(parent.parent, "CallExpression") &&
      isForeignMethod(compiler, parent.parent.expression, "map"));
  return holds(expected) || isInferred;
}
