import { isReassigned, valueAssignedTo } from "../code/targets.ts";
import { isRebinding, writesTo } from "../code/writes.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf, SourceFile } from "../engine/nodes.ts";
import { definitionOf } from "../evaluate/constants.ts";
import { declarationsBehind } from "../syntax/scope.ts";
import {
  accessedName,
  baseOf,
  declaredName,
  isAssignment,
  isFunction,
  receiverOf,
  returnedExpressions,
  textOfName,
  unwrap,
} from "../syntax/tree.ts";
import { classAround, classNamedBy, constructorOf, implementationsOf } from "./classes.ts";
import { isOwnSource, valueGivenBy } from "./declarations.ts";
import { boundFunctionOf, originBehind, wrappedBy } from "./origins.ts";
import { isOnPrototype, untypedMethodsBehind } from "./untyped-methods.ts";
import { wrappedPositionOf } from "./wrappers.ts";

/** What calling an expression may run. */
export interface Callees {
  /** The project's functions, with bodies. */
  readonly functions: readonly FunctionNode[];
  /** The call runs one of them and nothing else. Only then does a body prove anything about the call. */
  readonly isComplete: boolean;
  /** Each name on the way, the callee's own first. Those of a library's functions are among them. */
  readonly names: readonly Expression[];
}

/** Follows aliases, imports, branches, tables, factories, wrappers and base classes. */
export const calleesOf = memoized((compiler: Compiler, callee: Expression) => search(compiler, callee, true));

/** The one function that a call is sure to run. */
export function onlyCalleeOf(compiler: Compiler, callee: Expression): FunctionNode | undefined {
  const { functions, isComplete } = calleesOf(compiler, callee);
  return isComplete && functions.length === 1 ? functions[0] : undefined;
}

export function functionsBehind(compiler: Compiler, callee: Expression): readonly FunctionNode[] {
  return calleesOf(compiler, callee).functions;
}

/** The first declaration of each name that a callee goes by, its own first. Behind a choice of functions, only its own. */
export function declarationsCalledBy(compiler: Compiler, callee: Expression): Node[] {
  const { functions, isComplete, names } = namedCalleesOf(compiler, callee);
  const sure = isComplete && functions.length === 1 ? names : [callee];
  return sure.flatMap((name) => declarationsBehind(compiler, name).slice(0, 1));
}

/** `calleesOf`, short of what calls return, so that a factory which calls itself starts no search within a search. */
const namedCalleesOf = memoized((compiler: Compiler, callee: Expression) => search(compiler, callee, false));

/** Among the nodes that a step leads to, it stands for code that is out of sight. */
const UNSEEN = undefined;

function search(compiler: Compiler, callee: Expression, followsResults: boolean): Callees {
  const { is } = compiler;
  const functions: FunctionNode[] = [];
  const names: Expression[] = [];
  let isComplete = true;
  const nodes = new Set<Node>([unwrap(compiler, callee)]);
  for (const node of nodes) {
    if (isFunction(compiler, node) && node.body && !is(node, "GetAccessor", "SetAccessor")) {
      functions.push(node);
      continue;
    }
    if (is(node, "Identifier", "PropertyAccessExpression", "ElementAccessExpression")) names.push(node);
    const steps = !is(node, "CallExpression")
      ? nextFrom(compiler, node, callee.getSourceFile())
      : followsResults
        ? resultsOf(compiler, node)
        : [];
    isComplete &&= steps.length > 0;
    for (const next of steps) {
      if (next && isOwnSource(compiler, next)) nodes.add(unwrap(compiler, next as Expression));
      else isComplete = false;
    }
  }
  return { functions, isComplete: isComplete && functions.length > 0, names };
}

function nextFrom(compiler: Compiler, node: Node, caller: SourceFile): readonly (Node | undefined)[] {
  const { is } = compiler;
  if (is(node, "Identifier")) return valueDeclarations(compiler, declarationsBehind(compiler, node));
  if (is(node, "PropertyAccessExpression", "ElementAccessExpression")) return membersNamedBy(compiler, node);
  if (is(node, "SuperKeyword")) return [baseOf(compiler, classAround(compiler, node))];
  if (is(node, "ClassDeclaration", "ClassExpression")) return [constructorOf(compiler, node) ?? baseOf(compiler, node)];
  if (is(node, "AwaitExpression")) return [node.expression];
  if (is(node, "ConditionalExpression")) return [node.whenTrue, node.whenFalse];
  if (is(node, "BinaryExpression")) return compiler.operatorOf(node) === "=" ? [node.right] : [node.left, node.right];
  if (is(node, "BindingElement") && is(node.parent, "ObjectBindingPattern")) {
    const name = textOfName(compiler, node.propertyName ?? node.name);
    const property = name === undefined ? undefined : compiler.propertyOf(compiler.typeOf(node.parent), name);
    return property ? valueDeclarations(compiler, compiler.declarationsOf(property)) : [];
  }
  if (is(node, "VariableDeclaration")) {
    const assigned = isReassigned(compiler, node) ? writesTo(compiler, node).filter(isRebinding) : [];
    const first = node.initializer ? [node.initializer] : [];
    return [...first, ...assigned.map(({ target }) => valueAssignedTo(compiler, target))];
  }
  if (is(node, "MethodSignature", "MethodDeclaration", "PropertySignature"))
    return [...implementationsOf(compiler, node, caller), UNSEEN];
  return [valueGivenBy(compiler, node)];
}

/** Leaves out a type of the same name, and the overloads of a function that has a body. */
function valueDeclarations(compiler: Compiler, declarations: readonly Node[]): readonly Node[] {
  if (declarations.length < 2) return declarations;
  const bodies = declarations.filter((node) => isFunction(compiler, node) && node.body);
  const isOverload = (node: Node): boolean =>
    isFunction(compiler, node) && !node.body && bodies.some(({ parent }) => parent === node.parent);
  return declarations.filter(
    (node) =>
      !compiler.is(node, "TypeAliasDeclaration", "InterfaceDeclaration", "ModuleDeclaration") && !isOverload(node),
  );
}

function membersNamedBy(
  compiler: Compiler,
  access: NodeOf<"PropertyAccessExpression" | "ElementAccessExpression">,
): readonly (Node | undefined)[] {
  // In JavaScript, `exports.f = …` is a declaration.
  if (isAssignment(compiler, access.parent) && access.parent.left === access) return [access.parent.right];
  if (accessedName(compiler, access) === undefined) return [...membersOfTable(compiler, access.expression), UNSEEN];
  // Only the classic engine reads `A.prototype.f = …` as a declaration.
  const declarations = declarationsBehind(compiler, access).filter((one) => !isOnPrototype(compiler, one));
  if (declarations.length === 0) return [...untypedMethodsBehind(compiler, access), UNSEEN];
  return [...valueDeclarations(compiler, declarations), ...membersHeldBy(compiler, access)];
}

/** The functions that a call returns: the one that it wraps, or those that a factory makes. */
function resultsOf(compiler: Compiler, call: NodeOf<"CallExpression">): readonly (Node | undefined)[] {
  const bound = boundFunctionOf(compiler, call);
  if (bound) return [bound];
  const wrapped = wrappedArgumentsOf(compiler, call);
  const { functions, isComplete } = namedCalleesOf(compiler, call.expression);
  const made = functions.flatMap((maker) => returnedExpressions(compiler, maker));
  return isComplete ? [...made, ...wrapped] : [...made, ...wrapped, UNSEEN];
}

/** The `f` of `debounce(f)`, for a wrapper of a library's or of the project's own. */
export function wrappedArgumentsOf(compiler: Compiler, call: NodeOf<"CallExpression">): Expression[] {
  if (call.arguments.length === 0) return [];
  const { functions } = namedCalleesOf(compiler, call.expression);
  if (functions.length > 0)
    return functions.flatMap((wrapper) => call.arguments[wrappedPositionOf(compiler, wrapper)] ?? []);
  const wrapped = wrappedBy(compiler, call, originBehind(compiler, call.expression));
  return wrapped ? [wrapped] : [];
}

/** A computed key may pick any function of a table. */
function membersOfTable(compiler: Compiler, table: Expression): readonly Node[] {
  const value = definitionOf(compiler, table);
  if (compiler.is(value, "ArrayLiteralExpression")) return value.elements;
  return compiler.is(value, "ObjectLiteralExpression") ? value.properties : [];
}

/** An object that is typed by an interface still has its own methods. */
function membersHeldBy(compiler: Compiler, access: Expression): Node[] {
  const { is } = compiler;
  const receiver = receiverOf(compiler, access);
  const name = accessedName(compiler, access);
  const value = receiver && is(unwrap(compiler, receiver), "Identifier") ? definitionOf(compiler, receiver) : undefined;
  const members: readonly Node[] = is(value, "ObjectLiteralExpression")
    ? value.properties
    : (is(value, "NewExpression") && classNamedBy(compiler, value.expression)?.members) || [];
  return [
    ...valueDeclarations(
      compiler,
      members.filter((member) => declaredName(compiler, member) === name),
    ),
  ];
}
