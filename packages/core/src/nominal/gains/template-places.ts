// A place has a `@nominal` template literal type if a declaration names the alias and the place has its pattern.

import type { Analysis } from "../../analysis.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import type { Expression, Generic, Node, SourceFile } from "../../engine/nodes.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { accessedName, enclosingFunction, isCast, receiverOf, textOfName, unwrap } from "../../syntax/tree.ts";
import { apparent, presentMembers, primitiveOf, propertyTypeOf } from "../../syntax/types.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { nominalsOf } from "../identity/nominals.ts";
import { mayHaveMarkedTemplates } from "../identity/ownership.ts";
import { fitsPattern, isPattern } from "../identity/templates.ts";
import { alternativesOf, type Gain } from "./gains.ts";
import { looseAmong } from "./loose.ts";
import { templatesNamedBy } from "./named.ts";
import { slotsIn } from "./slots.ts";

/** Each `+=` on text of such a type. The compiler takes the left side for any string there, and lets it pass. */
export function appendsIn(analysis: Analysis, file: SourceFile): { node: Node; nominal: NominalType; type: Type }[] {
  const { compiler } = analysis;
  const appends = compiler.nodesOf(file, "BinaryExpression").filter((node) => compiler.operatorOf(node) === "+=");
  if (appends.length === 0 || !mayHaveMarkedTemplates(analysis)) return [];
  return appends.flatMap((node) => {
    const type = declaredTypeOfPlace(compiler, unwrap(compiler, node.left));
    const nominal = type && templateAt(analysis, type, () => [node.left]);
    return nominal ? [{ node, nominal, type }] : [];
  });
}

function declaredTypeOfPlace(compiler: Compiler, place: Expression): Type | undefined {
  const receiver = receiverOf(compiler, place);
  if (!receiver) {
    const symbol = compiler.symbolOf(place);
    return symbol && compiler.typeOfSymbol(symbol);
  }
  const holder = compiler.nonNullableOf(apparent(compiler, compiler.typeOf(receiver)));
  const key = compiler.is(place, "ElementAccessExpression") ? place.argumentExpression : undefined;
  const name = compiler.is(key, "NumericLiteral") ? key.text : accessedName(compiler, place);
  const symbol = compiler.is(place, "PropertyAccessExpression") ? compiler.symbolOf(place.name) : undefined;
  if (symbol) return compiler.typeOfSymbol(symbol);
  return (
    (name === undefined ? undefined : propertyTypeOf(compiler, holder, name)) ?? compiler.indexesOf(holder)[0]?.value
  );
}

/** Each `any` that is put in such a place. An alias for a union keeps its name, and is judged like a brand. */
export function anyTemplateGainsIn(analysis: Analysis, file: SourceFile): Gain[] {
  const { compiler } = analysis;
  if (!mayHaveMarkedTemplates(analysis)) return [];
  const leaves = slotsIn(compiler, file, () => false).flatMap((slot) => slot.leaves);
  return looseAmong(compiler, leaves).flatMap((value) => {
    const expected = compiler.kindOfType(compiler.typeOf(value)) === "any" && compiler.contextualTypeOf(value);
    if (!expected || nominalsOf(analysis, expected).length > 0) return [];
    // What an async function returns may also be a promise of it.
    const target = primitiveOf(compiler, expected) ? expected : compiler.awaitedOf(expected);
    const nominal = templateAt(analysis, target, () => placesAround(compiler, value));
    return nominal ? [{ nominal, value, target }] : [];
  });
}

/** The nearest alias that the declarations behind some nodes name, and whose pattern a type has. */
function templateAt(analysis: Analysis, type: Type, nodes: () => readonly Node[]): NominalType | undefined {
  const { compiler } = analysis;
  if (primitiveOf(compiler, type) !== "string" || !isPattern(compiler, type)) return undefined;
  return nodes()
    .flatMap((start) => reachableFrom(start, (node) => typedAfter(compiler, node)))
    .flatMap((node) => (node as Generic).type ?? [])
    .flatMap((written) => templatesNamedBy(analysis, written))
    .find((nominal) => fitsPattern(compiler, type, nominal.type));
}

/** The nodes from which an expression or a declaration with no written type has its own. */
function typedAfter(compiler: Compiler, node: Node): readonly Node[] {
  const { is } = compiler;
  if (isCast(compiler, node) || (node as Generic).type) return [];
  if (is(node, "ParenthesizedExpression", "NonNullExpression", "AwaitExpression")) return [node.expression];
  if (is(node, "Identifier")) return declarationsBehind(compiler, node);
  if (is(node, "PropertyAccessExpression", "ElementAccessExpression"))
    return [...declarationsBehind(compiler, node), node.expression];
  if (is(node, "CallExpression")) return signatureDeclarationsOf(compiler, node);
  if (is(node, "BindingElement")) {
    const name = textOfName(compiler, node.propertyName ?? node.name);
    return [...propertyDeclarationsOf(compiler, compiler.typeOf(node.parent), name), node.parent.parent];
  }
  if (!is(node, "VariableDeclaration", "PropertyDeclaration", "PropertyAssignment", "Parameter")) return [];
  const loop = node.parent.parent;
  return node.initializer ? [node.initializer] : is(loop, "ForOfStatement") ? [loop.expression] : [];
}

function signatureDeclarationsOf(compiler: Compiler, call: Node): Generic[] {
  const signature = compiler.signatureOf(call);
  const declaration = signature && compiler.declarationOfSignature(signature);
  return declaration ? [declaration] : [];
}

function propertyDeclarationsOf(compiler: Compiler, holder: Type | undefined, name: string | undefined): Node[] {
  if (!holder || name === undefined) return [];
  return presentMembers(compiler, holder)
    .flatMap((member): Sym | readonly Sym[] => compiler.propertyOf(member, name) ?? [])
    .flatMap((property) => compiler.declarationsOf(property));
}

/** The declarations of the place where a value goes, and of the places of the literals that hold it. */
function placesAround(compiler: Compiler, value: Expression): Node[] {
  const { is } = compiler;
  const { parent } = value;
  if (is(parent, "PropertyAssignment", "ShorthandPropertyAssignment")) {
    const holder = compiler.contextualTypeOf(parent.parent);
    const declarations = propertyDeclarationsOf(compiler, holder, textOfName(compiler, parent.name));
    return [...declarations, ...placesAround(compiler, parent.parent)];
  }
  if (is(parent, "ArrayLiteralExpression") || alternativesOf(compiler, parent as Expression)?.includes(value))
    return placesAround(compiler, parent as Expression);
  if (is(parent, "CallExpression", "NewExpression")) {
    const [{ parameters = [] } = {}] = signatureDeclarationsOf(compiler, parent);
    const named = parameters.filter(({ name }) => name.getText() !== "this");
    const parameter = named[parent.arguments?.indexOf(value) ?? -1] ?? named.at(-1);
    // In `dids.push(value)` the list's declaration names the type.
    return [parameter, receiverOf(compiler, parent.expression)].filter((node) => node !== undefined);
  }
  if (is(parent, "BinaryExpression")) return [parent.left];
  const fn = is(parent, "ReturnStatement", "ArrowFunction") ? enclosingFunction(compiler, value) : undefined;
  return [fn ?? parent];
}
