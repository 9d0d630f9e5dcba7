// What a generic's body has from its caller.

import { parametersOf, rootDeclarationOf } from "../../code/variables.ts";
import { writesTo } from "../../code/writes.ts";
import { reachabilityIn } from "../../common/graphs.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Generic, Node, TypeParameter } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { bindingOf, isReference } from "../../syntax/scope.ts";
import { contains, declaredName, dottedName, isCast, isFunction, rootOf, someNode, unwrap } from "../../syntax/tree.ts";
import { isForeignMethod } from "../identity/library-calls.ts";
import { firstValuesOf, valuesWrittenBy } from "./origins.ts";
import { inputsOf } from "./suppliers.ts";
import { isWrittenWith } from "./type-parameters.ts";

/** A type parameter with the code that deals with it. */
export interface Handling {
  readonly parameter: TypeParameter;
  /** The function or class that declares it, or the implementation of an overload that does. */
  readonly holder: Node;
  /** Whether a declaration is a parameter through which values of the type come in. */
  readonly isSupplier: (binding: Node | undefined) => boolean;
  /** Whether such a value has a part in an expression. */
  readonly usesHanded: (value: Node) => boolean;
}

export const handlingOf = memoized((compiler: Compiler, parameter: TypeParameter): Handling | undefined => {
  const holder = holderOf(compiler, parameter);
  if (!holder) return undefined;
  const declared = isFunction(compiler, holder) ? parametersOf(compiler, holder) : [];
  const suppliers = inputsOf(compiler, parameter, parameter.parent).map((index) => declared[index]);
  const isSupplier = (binding: Node | undefined): boolean => {
    const root = binding && rootDeclarationOf(compiler, binding);
    return (
      compiler.is(root, "Parameter") && (suppliers.includes(root) || isWrittenWith(compiler, root.type, parameter))
    );
  };
  const bindingsIn = (value: Node): Node[] => {
    const found: Node[] = [];
    walk(value, (node) => {
      const binding = compiler.is(node, "Identifier") && isReference(compiler, node) && bindingOf(compiler, node);
      if (binding && compiler.is(binding, "Parameter", "VariableDeclaration", "BindingElement")) found.push(binding);
    });
    return found.filter((binding) => contains(holder, binding));
  };
  const holdsHanded = reachabilityIn<Node>({
    isGoal: isSupplier,
    next: (binding) =>
      [
        ...(firstValuesOf(compiler, binding) ?? []),
        ...writesTo(compiler, binding).flatMap((write) => valuesWrittenBy(compiler, write)),
      ].flatMap(bindingsIn),
  });
  return { parameter, holder, isSupplier, usesHanded: (value) => bindingsIn(value).some(holdsHanded) };
});

function holderOf(compiler: Compiler, { parent: generic }: TypeParameter): Node | undefined {
  if (generic.getSourceFile().isDeclarationFile) return undefined;
  if (compiler.is(generic, "ClassDeclaration") || (generic as Generic).body) return generic;
  if (!compiler.is(generic, "FunctionDeclaration", "MethodDeclaration")) return undefined;
  const isImplementation = (sibling: Node): boolean =>
    isFunction(compiler, sibling) &&
    !!sibling.body &&
    declaredName(compiler, sibling) === declaredName(compiler, generic);
  return generic.parent.forEachChild((sibling: Node) => (isImplementation(sibling) ? sibling : undefined));
}

/**
 * Whether the body holds a named value against what it was handed: it seeks the value among the caller's own, or has
 * the caller's function or schema judge it.
 */
export function isTested(compiler: Compiler, handling: Handling, value: Expression): boolean {
  const { is } = compiler;
  const { holder, isSupplier, usesHanded } = handling;
  const name = dottedName(compiler, value);
  const isIt = (other: Expression): boolean => dottedName(compiler, other) === name;
  const isElement = (other: Expression): boolean =>
    is(other, "Identifier") && !isIt(other) && !isSupplier(bindingOf(compiler, other)) && usesHanded(other);
  const isTest = (node: Node): boolean => {
    if (is(node, "BinaryExpression") && ["===", "!==", "in"].includes(compiler.operatorOf(node))) {
      const [left, right] = [unwrap(compiler, node.left), unwrap(compiler, node.right)];
      if (compiler.operatorOf(node) === "in") return isIt(left) && usesHanded(right);
      return (isIt(left) && isElement(right)) || (isIt(right) && isElement(left));
    }
    if (!is(node, "CallExpression") || !node.arguments.some(isIt)) return false;
    if (isMembershipTest(compiler, node)) return usesHanded(node.expression);
    // A value that needs a cast to be passed is handed out, not judged.
    const judge = rootOf(compiler, node.expression);
    const isCallers = is(judge, "Identifier") && isSupplier(bindingOf(compiler, judge));
    return isCallers && !node.arguments.some((given) => isIt(given) && isCast(compiler, given));
  };
  return name !== undefined && someNode(holder, isTest);
}

export function isMembershipTest(compiler: Compiler, call: Node): boolean {
  return (
    compiler.is(call, "CallExpression") && isForeignMethod(compiler, call.expression, "includes", "has", "indexOf")
  );
}
