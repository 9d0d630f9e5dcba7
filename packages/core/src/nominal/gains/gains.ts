import type { Analysis } from "../../analysis.ts";
import { writtenAs } from "../../code/aliases.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { isCast, isJavaScript, isNullish, skipParentheses, someNode, textOfName } from "../../syntax/tree.ts";
import { apparent, isList, presentMembers, primitiveOf, propertyTypeOf } from "../../syntax/types.ts";
import { isMarkerKey } from "../identity/brands.ts";
import { isOpaqueContainer, nominalsFrom, nominalsWithin } from "../identity/contents.ts";
import { isGlobalFunction } from "../identity/library-calls.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { fewest, hasNominal, includesNominal, nominalsOf, withoutNominals } from "../identity/nominals.ts";
import { isListLike } from "./likeness.ts";
import { fillingOf, isEmptyConstant, isEmptyValue, nominalsLostByTypings, seedOf } from "./provenance.ts";
import { typeGains } from "./type-gains.ts";

/** A raw value that comes to have, or to hold, a nominal type. */
export interface Gain {
  readonly nominal: NominalType;
  /** The innermost expression to blame, with its casts. */
  readonly value: Expression;
  /** The type that the value is taken for. */
  readonly target: Type;
  /** The property with the nominal type, if the value is a literal that lacks it. */
  readonly leftOut?: string;
}

/** The operands that an expression may evaluate to, when it only chooses among them. */
export function alternativesOf(compiler: Compiler, value: Expression): readonly Expression[] | undefined {
  if (compiler.is(value, "ConditionalExpression")) return [value.whenTrue, value.whenFalse];
  if (compiler.is(value, "SatisfiesExpression", "ParenthesizedExpression") && !isJsDocCast(compiler, value))
    return [value.expression];
  if (compiler.is(value, "CallExpression")) {
    const isFreeze =
      value.arguments.length === 1 &&
      !value.typeArguments &&
      isGlobalFunction(compiler, value.expression, "Object.freeze");
    return isFreeze ? value.arguments : undefined;
  }
  if (!compiler.is(value, "BinaryExpression")) return undefined;
  const operator = compiler.operatorOf(value);
  if (operator === "??" || operator === "||") return [value.left, value.right];
  return operator === "&&" || operator === "," ? [value.right] : undefined;
}

export function isJsDocCast(compiler: Compiler, node: Expression): node is NodeOf<"ParenthesizedExpression"> {
  if (!compiler.is(node, "ParenthesizedExpression")) return false;
  const file = node.getSourceFile();
  return isJavaScript(file) && /\/\*\*[^]*@type\b/.test(file.text.slice(node.pos, node.getStart()));
}

/** What a cast is applied to, or `undefined` for an expression that is no cast. */
export function operandOf(compiler: Compiler, node: Expression): Expression | undefined {
  if (!isJsDocCast(compiler, node)) return isCast(compiler, node) ? node.expression : undefined;
  // TypeScript 7 turns the comment into a cast node of its own, which has no text.
  return isCast(compiler, node.expression) ? node.expression.expression : node.expression;
}

/** What an expression gains by being taken for a `target`. Literals are judged piece by piece. */
export function gainsOf(analysis: Analysis, value: Expression, target: Type): readonly Gain[] {
  const { compiler } = analysis;
  const { is } = compiler;
  if (isNullish(compiler, value) || is(value, "OmittedExpression")) return [];
  const alternatives = alternativesOf(compiler, value);
  if (alternatives) return alternatives.flatMap((alternative) => gainsOf(analysis, alternative, target));
  const blame = (nominals: readonly NominalType[]): Gain[] => nominals.map((nominal) => ({ nominal, value, target }));

  const operand = operandOf(compiler, value);
  if (operand) {
    // An inner cast that already gives the type is reported itself; one to `any` or `unknown` hides nothing.
    const type = compiler.typeOf(value);
    const kind = compiler.kindOfType(type);
    const claimed =
      kind === "any" || kind === "unknown" || kind === "never" ? undefined : typeGains(analysis, type, target);
    const inner = gainsOf(analysis, operand, target).filter(
      ({ nominal }) => !claimed || includesNominal(claimed, nominal),
    );
    return inner.map((gain) =>
      gain.value === skipParentheses(compiler, operand) || !claimed ? { ...gain, value } : gain,
    );
  }

  if (is(value, "ArrayLiteralExpression", "ObjectLiteralExpression") && nominalsFrom(analysis, target).length > 0) {
    const shapes = shapesFor(compiler, value, target);
    const marked = nominalsOf(analysis, target).filter(({ form }) => form === "structure");
    const gains = fewest(
      shapes.map((shape) =>
        (is(value, "ArrayLiteralExpression") ? listGains : objectGains)(analysis, value as never, shape),
      ),
    );
    if (shapes.length > 0)
      return compiler.kindOfType(target) === "union" && shapes.length > 1 ? [...blame(marked), ...gains] : gains;
  }
  if (isEmptyValue(compiler, value)) {
    const members = presentMembers(compiler, apparent(compiler, target));
    return blame(
      withoutNominals(
        fewest(members.map((member) => nominalsOf(analysis, member))),
        nominalsOf(analysis, compiler.typeOf(value)),
      ),
    );
  }
  const gained = typeGains(analysis, compiler.typeOf(value), target);
  if (gained.length === 0) return [];
  if (isEmptyConstant(compiler, value)) return blame(gained.filter((one) => hasNominal(analysis, target, one)));
  const built = gainsAsBuilt(analysis, value, target);
  const real = built ? gained.filter((nominal) => includesNominal(built, nominal)) : gained;
  return blame(withoutNominals(real, nominalsLostByTypings(analysis, value)));
}

/** A local collection's type may be looser than what was put in it: `new Map()` is a map of `any`. */
function gainsAsBuilt(analysis: Analysis, value: Expression, target: Type): NominalType[] | undefined {
  const { compiler } = analysis;
  const filling = fillingOf(compiler, value);
  if (filling) {
    const [collection] = presentMembers(compiler, target)
      .flatMap((member) => compiler.partsOf(member))
      .filter((part) => compiler.typeArgumentsOf(part).length > 0);
    const slots = collection ? compiler.typeArgumentsOf(collection) : [];
    const inner = filling.flatMap((values) =>
      values.flatMap((inserted, index) => {
        const slot = slots[index] ?? slots[0];
        return slot ? typeGains(analysis, compiler.typeOf(inserted), slot) : [];
      }),
    );
    const { existing } = seedOf(compiler, writtenAs(compiler, value));
    const kept = existing ? typeGains(analysis, compiler.typeOf(existing), target) : [];
    return collection && [...nominalsOf(analysis, target), ...inner, ...kept];
  }
  // A computed key with a brand is typed as any string.
  const initializer = writtenAs(compiler, value);
  const { parent: variable } = initializer;
  const isInferred = compiler.is(variable, "VariableDeclaration") && !variable.type && initializer.end <= value.pos;
  const hasComputedKey = isInferred && someNode(initializer, (node) => compiler.is(node, "ComputedPropertyName"));
  return hasComputedKey ? gainsOf(analysis, initializer, target).map(({ nominal }) => nominal) : undefined;
}

/** The members of a target that a literal could be meant as. */
function shapesFor(
  compiler: Compiler,
  literal: NodeOf<"ArrayLiteralExpression" | "ObjectLiteralExpression">,
  target: Type,
): readonly Type[] {
  const members = presentMembers(compiler, apparent(compiler, target)).filter(
    (member) => !primitiveOf(compiler, member),
  );
  if (compiler.is(literal, "ArrayLiteralExpression")) {
    const lists = members.filter((member) => isListLike(compiler, member));
    return lists.length > 0 ? lists : members.filter((member) => compiler.typeArgumentsOf(member).length > 0);
  }
  const objects = members.filter((member) => !isListLike(compiler, member) && !isOpaqueContainer(compiler, member));
  if (objects.length < 2) return objects;
  const written = compiler.propertiesOf(compiler.typeOf(literal));
  const fit = (shape: Type): number =>
    written.reduce((score, property) => {
      const wanted = propertyTypeOf(compiler, shape, compiler.nameOf(property));
      const given = compiler.typeOfSymbol(property);
      if (!wanted) return score;
      const isDiscriminant =
        compiler.kindOfType(given) === "literal" &&
        presentMembers(compiler, wanted).every((member) => compiler.kindOfType(member) === "literal");
      return score + (isDiscriminant && !compiler.isAssignable(given, wanted) ? -written.length : 1);
    }, 0);
  const scores = objects.map(fit);
  return objects.filter((_, index) => scores[index] === Math.max(...scores));
}

function listGains(analysis: Analysis, literal: NodeOf<"ArrayLiteralExpression">, target: Type): readonly Gain[] {
  const { compiler } = analysis;
  const list = compiler.partsOf(target).find((part) => isList(compiler, part)) ?? target;
  const slots = compiler.typeArgumentsOf(list);
  const isTuple = compiler.objectFormOf(list) === "tuple";
  const own = nominalsOf(analysis, target).map((nominal): Gain => ({ nominal, value: literal, target }));
  const inner = literal.elements.flatMap((element, index): readonly Gain[] => {
    const slot = isTuple ? (slots[index] ?? slots.at(-1)) : slots[0];
    if (!slot) return [];
    if (!compiler.is(element, "SpreadElement")) return gainsOf(analysis, element, slot);
    const value = element.expression;
    const spread = apparent(compiler, compiler.typeOf(value));
    const isCollection = compiler.kindOfType(spread) !== "any" && !isList(compiler, spread);
    const gained =
      isCollection || isTuple
        ? withoutNominals(nominalsWithin(analysis, slot), nominalsWithin(analysis, spread))
        : typeGains(analysis, compiler.typeArgumentsOf(spread)[0] ?? spread, slot);
    return withoutNominals(gained, nominalsLostByTypings(analysis, value)).map((nominal) => ({
      nominal,
      value,
      target: slot,
    }));
  });
  return [...own, ...inner];
}

function objectGains(analysis: Analysis, literal: NodeOf<"ObjectLiteralExpression">, target: Type): readonly Gain[] {
  const { compiler } = analysis;
  const { is } = compiler;
  const [index] = compiler.indexesOf(target);
  const gains: Gain[] = [];
  const settled = new Set<string>();
  let own = nominalsOf(analysis, target);
  const blame = (nominals: readonly NominalType[], value: Expression, slot: Type): void =>
    void gains.push(...nominals.map((nominal) => ({ nominal, value, target: slot })));

  // Later members win, so each name is judged at its last.
  for (const member of [...literal.properties].reverse()) {
    if (is(member, "SpreadAssignment")) {
      const spread = apparent(compiler, compiler.typeOf(member.expression));
      const isAny = compiler.kindOfType(spread) === "any";
      if (isAny) blame(own, member.expression, target);
      own = isAny ? [] : withoutNominals(own, nominalsOf(analysis, spread));
      const parts = isAny ? [] : presentMembers(compiler, spread);
      for (const property of compiler.propertiesOf(target)) {
        const name = compiler.nameOf(property);
        if (settled.has(name) || isMarkerKey(compiler, property)) continue;
        const slot = compiler.typeOfSymbol(property);
        const given =
          isAny || compiler.kindOfType(spread) === "error"
            ? [spread]
            : parts.flatMap((part) => propertyTypeOf(compiler, part, name) ?? []);
        if (given.length > 0) settled.add(name);
        blame(fewest(given.map((type) => typeGains(analysis, type, slot))), member.expression, slot);
      }
      if (index && (isAny || compiler.indexesOf(spread).length > 0))
        blame(withoutNominals(typeGains(analysis, spread, target), own), member.expression, target);
      continue;
    }
    const name = textOfName(compiler, member.name);
    if (name !== undefined && settled.has(name)) continue;
    const declared = name === undefined ? undefined : propertyTypeOf(compiler, target, name);
    if (name !== undefined) settled.add(name);
    const slot = declared ?? index?.value;
    if (!declared && index) {
      if (is(member.name, "ComputedPropertyName")) gains.push(...gainsOf(analysis, member.name.expression, index.key));
      else blame(nominalsOf(analysis, index.key), literal, index.key);
    }
    if (!slot) continue;
    if (is(member, "PropertyAssignment")) gains.push(...gainsOf(analysis, member.initializer, slot));
    else if (is(member, "ShorthandPropertyAssignment")) gains.push(...gainsOf(analysis, member.name, slot));
    else blame(typeGains(analysis, compiler.typeOf(member), slot), literal, slot);
  }

  // A required nominal property that is left out is claimed all the same.
  const isComplete = literal.properties.some((member) => is(member.name, "ComputedPropertyName"));
  for (const property of isComplete ? [] : compiler.propertiesOf(target)) {
    if (settled.has(compiler.nameOf(property)) || compiler.isOptional(property) || isMarkerKey(compiler, property))
      continue;
    const slot = compiler.typeOfSymbol(property);
    const claimed = compiler.kindOfType(slot) === "union" ? [] : nominalsOf(analysis, slot);
    gains.push(...claimed.map((nominal) => ({ nominal, value: literal, target, leftOut: compiler.nameOf(property) })));
  }
  return [...own.map((nominal): Gain => ({ nominal, value: literal, target })), ...gains.reverse()];
}
