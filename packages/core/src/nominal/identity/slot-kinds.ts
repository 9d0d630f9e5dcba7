// Not every property that is joined to a type is a marker. It may be a field, or only carry a type for inference.

import { memoized } from "../../common/memo.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import type { Generic, Node, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { findAncestor, mentionsName, someNode } from "../../syntax/tree.ts";
import { isCallable, isList, isOfKind, originOfType, presentMembers, primitiveOf } from "../../syntax/types.ts";

type Holder = NodeOf<"TypeAliasDeclaration" | "InterfaceDeclaration" | "ClassDeclaration">;

/** A property whose type its holder's user picks, as `T` in `Key<T> = string & { _type: T }`. */
interface OpenSlot {
  readonly holder: Holder;
  /** Which of the holder's type parameters fills it. */
  readonly position: number;
}

/** Whether a type describes a value that varies, and so could not tell one brand from another. */
export function describesData(compiler: Compiler, type: Type): boolean {
  const fields = presentMembers(compiler, type).flatMap((member) => fieldsOf(compiler, member));
  return [type, ...fields].some((value) => isWide(compiler, value));
}

function isWide(compiler: Compiler, type: Type): boolean {
  const members = presentMembers(compiler, type);
  const booleans = members.filter((member) => primitiveOf(compiler, member) === "boolean");
  return booleans.length > 1 || members.some((member) => isWideMember(compiler, member));
}

function isWideMember(compiler: Compiler, type: Type): boolean {
  if (isOfKind(compiler, type, "literal", "unique-symbol", "type-parameter", "other")) return false;
  if (!isOfKind(compiler, type, "object")) return primitiveOf(compiler, type) !== undefined;
  if (compiler.objectFormOf(type) === "tuple") return false;
  return isList(compiler, type) || originOfType(compiler, type) === "library" || isCallable(compiler, type);
}

/** What an object that is written in place holds. One with a name may be a tag, as in `Id<User>`. */
function fieldsOf(compiler: Compiler, type: Type): readonly Type[] {
  const isInPlace = compiler.objectFormOf(type) === "anonymous" && !compiler.aliasOf(type);
  const symbol = isInPlace ? compiler.symbolOfType(type) : undefined;
  const isWritten = symbol !== undefined && compiler.is(compiler.declarationsOf(symbol)[0], "TypeLiteral");
  return isWritten ? compiler.typesOfSymbols(compiler.propertiesOf(type)) : [];
}

/** Whether a property is written as joined to a union of primitives and objects, whose objects can really have it. */
export function isJoinedToMixedUnion(compiler: Compiler, key: Sym): boolean {
  return basesWrittenBeside(compiler, key).some((base) => {
    if (!compiler.is(base, "TypeReference", "ParenthesizedType", "ImportType")) return false;
    const members = presentMembers(compiler, compiler.typeOf(base));
    const primitives = members.filter((member) => primitiveOf(compiler, member));
    return primitives.length > 0 && primitives.length < members.length;
  });
}

function basesWrittenBeside(compiler: Compiler, key: Sym): readonly Node[] {
  const literal = compiler.declarationsOf(key)[0]?.parent;
  const joined = literal?.parent;
  return compiler.is(joined, "IntersectionType") ? joined.types.filter((part) => part !== literal) : [];
}

export function isOpenSlot(compiler: Compiler, key: Sym): boolean {
  return openSlotOf(compiler, key) !== undefined;
}

const openSlotOf = memoized((compiler: Compiler, key: Sym): OpenSlot | undefined => {
  const { is } = compiler;
  const [declaration] = compiler.declarationsOf(key);
  if (!is(declaration, "PropertySignature", "PropertyDeclaration")) return undefined;
  const holder = findAncestor(declaration, (node): node is Holder =>
    is(node, "TypeAliasDeclaration", "InterfaceDeclaration", "ClassDeclaration"),
  );
  const position = holder?.typeParameters?.findIndex(({ name }) => mentionsName(compiler, declaration.type, name.text));
  return holder && position !== undefined && position >= 0 ? { holder, position } : undefined;
});

/**
 * Whether an open slot only hands a type on, as those of typed keys and tokens do. `Key<Session>` has the shape of
 * `Id<User>`, so for an object type it counts what the declaring file does with the slot.
 */
export function carriesType(compiler: Compiler, key: Sym, marker: Type): boolean {
  const slot = openSlotOf(compiler, key);
  if (!slot) return false;
  const value = compiler.typeOfSymbol(key);
  // `(value: T) => T` and `[T]` only set the variance.
  const [signature] = compiler.callSignaturesOf(value);
  const wrapped = compiler.objectFormOf(value) === "tuple" ? compiler.typeArgumentsOf(value).at(-1) : undefined;
  const carried = wrapped ?? (signature && compiler.returnTypeOf(signature)) ?? value;
  if (isWide(compiler, carried) || isOfKind(compiler, carried, "void", "undefined")) return true;
  // Libraries default a tag to `unknown`, and keep it under a symbol.
  if (isOfKind(compiler, carried, "unknown") && !compiler.nameOf(key).startsWith("__@")) return true;
  if (compiler.objectFormOf(carried) === "mapped" && !isNamed(compiler, carried)) return false;
  return isUsedAsCarrier(compiler, key) && !holdsMarker(compiler, carried, marker);
}

function isNamed(compiler: Compiler, type: Type): boolean {
  return compiler.aliasOf(type)?.typeArguments.length === 0;
}

/** Whether an open slot is joined to one fixed value or to a symbol, so that there is nothing to parse. */
export function isOnToken(compiler: Compiler, key: Sym): boolean {
  const isToken = (base: Node): boolean => compiler.is(base, "LiteralType", "SymbolKeyword");
  return isOpenSlot(compiler, key) && basesWrittenBeside(compiler, key).some(isToken);
}

/** In `interface User { id: Id<User> }` the tag says whose id it is. */
function holdsMarker(compiler: Compiler, tag: Type, marker: Type): boolean {
  return compiler
    .typesOfSymbols(isOfKind(compiler, tag, "object", "intersection") ? compiler.propertiesOf(tag) : [])
    .flatMap((field) => presentMembers(compiler, field))
    .some((field) => compiler.partsOf(field).includes(marker));
}

/** Whether the slot's file takes the type out again or puts `number` in, and has no check that a value could fail. */
const isUsedAsCarrier = memoized((compiler: Compiler, key: Sym): boolean => {
  const { nodesOf } = compiler;
  const slot = openSlotOf(compiler, key);
  if (!slot) return false;
  const file = slot.holder.getSourceFile();
  const uses = nodesOf(file, "TypeReference").filter(({ typeName }) => typeName.getText() === slot.holder.name?.text);
  if (uses.some((use) => isChecked(compiler, use))) return false;
  const holdsWide = ({ typeArguments }: NodeOf<"TypeReference">): boolean => {
    const argument = typeArguments?.[slot.position];
    return argument !== undefined && isWide(compiler, compiler.typeOf(argument));
  };
  return (
    uses.some(holdsWide) ||
    isIndexedIn(compiler, file, compiler.nameOf(key)) ||
    uses.some((use) => infersFrom(compiler, use, slot))
  );
});

function isIndexedIn({ is, nodesOf }: Compiler, file: SourceFile, name: string): boolean {
  return nodesOf(file, "IndexedAccessType").some(
    ({ indexType }) =>
      is(indexType, "LiteralType") && is(indexType.literal, "StringLiteral") && indexType.literal.text === name,
  );
}

/** `Key<infer T>`, or `get<T>(key: Key<T>): T`. */
function infersFrom(compiler: Compiler, use: NodeOf<"TypeReference">, { holder, position }: OpenSlot): boolean {
  const argument = use.typeArguments?.[position];
  if (!argument) return false;
  if ((compiler.kindOf(argument) as string) === "InferType") return true;
  const parameter = use.parent;
  if (!compiler.is(parameter, "Parameter")) return false;
  const { typeParameters = [], parameters = [], type } = parameter.parent as Generic;
  const name = argument.getText();
  const isBare = (node: Node): boolean =>
    compiler.is(node, "TypeReference") &&
    node.typeName.getText() === name &&
    !(compiler.is(node.parent, "TypeReference") && node.parent.typeName.getText() === holder.name?.text);
  const others = [type, ...parameters.map((other) => other.type)];
  return (
    typeParameters.some((typeParameter) => typeParameter.name.text === name) &&
    others.some((other) => other !== undefined && someNode(other, isBare))
  );
}

/** Whether a written type is what a guard says, or what a function gives unless it refuses. */
function isChecked(compiler: Compiler, use: Node): boolean {
  if (compiler.is(use.parent, "TypePredicate")) return true;
  const fn: Generic | undefined = findAncestor(use, (node) => (node as Generic).body !== undefined);
  const isGiven = !findAncestor(use, (node) => compiler.is(node, "Parameter"));
  const decides = (node: Node): boolean => compiler.is(node, "IfStatement", "ConditionalExpression", "ThrowStatement");
  return isGiven && fn?.body !== undefined && someNode(fn.body, decides);
}
