// A private constructor may keep raw data out of a value, or only control how a service starts up.

import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Node, NodeOf } from "../../engine/nodes.ts";
import { isNullish, mentionsName, someNode } from "../../syntax/tree.ts";
import { isCallable, isOfKind, nameOfType, originOfType, presentMembers, primitiveOf } from "../../syntax/types.ts";
import { symbolNameIn } from "./brands.ts";

type Class = NodeOf<"ClassDeclaration">;

/** A public static function that may give an instance. */
interface Factory {
  readonly declaration: Node;
  readonly inputs: readonly Type[];
  readonly isAsync: boolean;
  /** As opposed to a promise or a result that holds one. */
  readonly returnsInstance: boolean;
}

/** Whether only the class itself can make an instance, and the compiler takes nothing else for one. */
export function isClosedClass(compiler: Compiler, declaration: Class): boolean {
  const constructor = constructorOf(compiler, declaration);
  if (!constructor || !compiler.hasModifier(constructor, "private")) return false;
  const members = declaration.members.filter((member) => !compiler.is(member, "Constructor"));
  return [...members, ...constructor.parameters].some((member) => isPrivate(compiler, member));
}

/** `declare class Ticket { private __x }` has nothing to use and no way to be made. */
export function isMarkerClass(compiler: Compiler, declaration: Class): boolean {
  const { is, hasModifier } = compiler;
  const fields = declaration.members.filter((member) => !is(member, "Constructor") && !hasModifier(member, "static"));
  const isHidden = (field: Node): boolean =>
    is(field, "PropertyDeclaration") && (isPrivate(compiler, field) || hasModifier(field, "protected"));
  return (
    (hasModifier(declaration, "declare") || hasModifier(declaration, "abstract")) &&
    !declaration.typeParameters &&
    !declaration.heritageClauses &&
    !constructorOf(compiler, declaration)?.parameters.length &&
    fields.length > 0 &&
    fields.every(isHidden) &&
    compiler.originOf(declaration.getSourceFile().fileName) === "project"
  );
}

function constructorOf({ is }: Compiler, { members }: Class): NodeOf<"Constructor"> | undefined {
  return members.find((member) => is(member, "Constructor"));
}

function isPrivate({ is, hasModifier }: Compiler, member: Node): boolean {
  const isHidden = hasModifier(member, "private") || is((member as { name?: Node }).name, "PrivateIdentifier");
  return isHidden && !hasModifier(member, "static");
}

/** Whether a closed class is a singleton, a connection or the like, and so no parsed form of any data. */
export function isService(compiler: Compiler, declaration: Class, instance: Type): boolean {
  if (keepsItsInstance(compiler, declaration)) return true;
  const factories = factoriesOf(compiler, declaration);
  const results = resultsOfMethods(compiler, instance);
  const takesCommands = results.some((result) => isNothing(compiler, result));
  if (takesCommands && keepsPool(compiler, declaration, instance)) return true;
  if (factories.length > 0 && factories.every((factory) => handsOutStored(compiler, factory))) return true;
  const given = (constructorOf(compiler, declaration)?.parameters ?? []).map((parameter) => compiler.typeOf(parameter));
  const inputs = [...given, ...factories.flatMap((factory) => factory.inputs)];
  // A declaration file leaves a private constructor's parameters out.
  if (inputs.length === 0) return factories.length > 0 || !declaration.getSourceFile().isDeclarationFile;

  const isActive = (type: Type): boolean => type !== instance && holdsActor(compiler, type);
  const parses = ({ declaration: factory, inputs: raw, isAsync }: Factory): boolean =>
    !isAsync && raw.length > 0 && !raw.some(isActive) && canRefuse(compiler, factory);
  if (factories.some(parses) && !results.some((result) => isPromise(compiler, result))) return false;
  const fields = declaration.members.filter(
    (member) => compiler.is(member, "PropertyDeclaration") && !compiler.hasModifier(member, "static"),
  );
  const held = fields.map((field) => compiler.typeOf(field)).filter((type) => !isCallable(compiler, type));
  if ([...inputs, ...held].some(isActive)) return true;
  const startsUp = factories.length > 0 && factories.every(({ isAsync }) => isAsync);
  return startsUp && takesCommands;
}

/** A singleton has a static place for its one instance. Constants, such as `Money.ZERO`, are there from the start. */
function keepsItsInstance(compiler: Compiler, { members, name }: Class): boolean {
  return members.some(
    (member) =>
      compiler.is(member, "PropertyDeclaration") &&
      compiler.hasModifier(member, "static") &&
      isSetLater(compiler, member) &&
      member.type !== undefined &&
      name !== undefined &&
      presentMembers(compiler, compiler.typeOf(member.type)).some(
        (type) => nameOfType(compiler, compiler.awaitedOf(type)) === name.text,
      ),
  );
}

/** One instance for each name, as with loggers. */
function keepsPool(compiler: Compiler, { members }: Class, instance: Type): boolean {
  return members
    .filter((member) => compiler.is(member, "PropertyDeclaration") && compiler.hasModifier(member, "static"))
    .some((field) => compiler.typeArgumentsOf(compiler.typeOf(field))[1] === instance);
}

function handsOutStored(compiler: Compiler, { declaration, inputs, returnsInstance }: Factory): boolean {
  const makes = (node: Node): boolean => compiler.is(node, "NewExpression", "CallExpression");
  return (
    returnsInstance &&
    inputs.length === 0 &&
    !declaration.getSourceFile().isDeclarationFile &&
    !someNode(declaration, makes)
  );
}

function isSetLater(compiler: Compiler, field: NodeOf<"PropertyDeclaration">): boolean {
  if (compiler.hasModifier(field, "readonly") || field.getSourceFile().isDeclarationFile) return false;
  return !field.initializer || isNullish(compiler, field.initializer);
}

function factoriesOf(compiler: Compiler, { members, name }: Class): Factory[] {
  const statics = members.filter(
    (member) => compiler.hasModifier(member, "static") && !compiler.hasModifier(member, "private"),
  );
  const builds = (member: Node): boolean =>
    (!!name && mentionsName(compiler, member, name.text)) ||
    someNode(member, (node) => compiler.is(node, "NewExpression"));
  return statics.filter(builds).flatMap((declaration) =>
    compiler.callSignaturesOf(compiler.typeOf(declaration)).map((signature) => ({
      declaration,
      inputs: compiler.typesOfSymbols(compiler.parametersOf(signature)),
      isAsync: isPromise(compiler, compiler.returnTypeOf(signature)),
      returnsInstance: nameOfType(compiler, compiler.returnTypeOf(signature)) === name?.text,
    })),
  );
}

/** With no body in sight, it must be taken to. */
function canRefuse(compiler: Compiler, factory: Node): boolean {
  const decides = (node: Node): boolean => compiler.is(node, "IfStatement", "ConditionalExpression", "ThrowStatement");
  return factory.getSourceFile().isDeclarationFile || someNode(factory, decides);
}

/** Whether a type is an actor, or a bag of dependencies with one. */
function holdsActor(compiler: Compiler, type: Type): boolean {
  return objectsIn(compiler, type).some((object) => {
    if (isActor(compiler, object)) return true;
    if (isCollection(compiler, object) || originOfType(compiler, object) === "library") return false;
    if (compiler.objectFormOf(object) === "class") return false;
    const fields = compiler.typesOfSymbols(compiler.propertiesOf(object));
    return fields.flatMap((field) => objectsIn(compiler, field)).some((field) => isActor(compiler, field));
  });
}

function objectsIn(compiler: Compiler, type: Type): readonly Type[] {
  return presentMembers(compiler, type).filter(
    (member) => isOfKind(compiler, member, "object", "intersection") && !primitiveOf(compiler, member),
  );
}

/** An object that is called for its effects, or answers later. A value's methods only answer, and at once. */
const isActor = memoized((compiler: Compiler, type: Type): boolean => {
  if (isCollection(compiler, type)) return false;
  if (isPort(compiler, type)) return true;
  const own = compiler.callSignaturesOf(type).map((signature) => compiler.returnTypeOf(signature));
  const results = [...own, ...resultsOfMethods(compiler, type)];
  return results.some((result) => isNothing(compiler, result) || isPromise(compiler, result));
});

function isCollection(compiler: Compiler, type: Type): boolean {
  return compiler.propertiesOf(type).some((key) => symbolNameIn(compiler.nameOf(key)) === "iterator");
}

/** An interface of the project's that has only functions, such as a repository or a clock. */
function isPort(compiler: Compiler, type: Type): boolean {
  if (compiler.objectFormOf(type) === "class" || originOfType(compiler, type) !== "project") return false;
  const members = compiler.typesOfSymbols(compiler.propertiesOf(type));
  return members.length > 0 && members.every((member) => isCallable(compiler, member));
}

function resultsOfMethods(compiler: Compiler, type: Type): Type[] {
  const isPublic = (node: Node): boolean => !isPrivate(compiler, node);
  const members = compiler.propertiesOf(type).filter((member) => compiler.declarationsOf(member).every(isPublic));
  return compiler
    .typesOfSymbols(members)
    .flatMap((member) => compiler.callSignaturesOf(member))
    .filter((signature) => !compiler.predicateOf(signature))
    .map((signature) => compiler.returnTypeOf(signature));
}

function isPromise(compiler: Compiler, type: Type): boolean {
  return nameOfType(compiler, type) === "Promise";
}

function isNothing(compiler: Compiler, result: Type): boolean {
  return isOfKind(compiler, isPromise(compiler, result) ? compiler.awaitedOf(result) : result, "void");
}
