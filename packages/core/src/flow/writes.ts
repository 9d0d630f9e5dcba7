import type { Compiler } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, Node, NodeOf } from "../compiler/nodes.ts";
import { bindingOf, identifiersNamed, isReference } from "../compiler/scope.ts";
import {
  contains,
  dottedName,
  findAncestor,
  isAssignment,
  isFunction,
  outermostWrapper,
  receiverOf,
  unwrap,
  walk,
} from "../compiler/tree.ts";
import { entryKeyFor, keyOfAccess } from "./constants.ts";
import { append } from "./lists.ts";

/** A place that gives a variable, or a part of it, a new value. */
export interface Write {
  readonly variable: Variable;
  /** The declaration, assignment, call or loop that does it. */
  readonly node: Node;
  /** The variable or the part of it, as it is written there. */
  readonly target: Expression;
  readonly path: readonly string[];
  /** A `method` of the target or a function that gets it as an `argument` may add to it. */
  readonly form: "declaration" | "assignment" | "method" | "argument";
}

/** A variable, a parameter, or the `this` of one function. */
export interface Variable {
  /** For `this`, its function or class member. */
  readonly declaration: Node;
  /** In the order in which they complete. */
  readonly writes: readonly Write[];
}

export const ADDING_METHODS = new Set(["push", "unshift", "splice", "fill", "add", "set", "append"]);

export const variableOf = memoized((compiler: Compiler, declaration: Node): Variable => {
  const writes: Write[] = [];
  const variable = { declaration, writes };
  const isContainer = isLocalContainer(compiler, declaration);
  const uses = usesOf(compiler, declaration);
  for (const use of uses) {
    const write = writeAt(compiler, use, isContainer);
    if (write) writes.push({ variable, ...write });
  }
  // Once the variable is given another object, a second name may no longer mean the same one.
  const isRebound = writes.some(({ form, path }) => form === "assignment" && path.length === 0);
  for (const use of isRebound ? [] : uses) {
    for (const write of writesThroughAlias(compiler, use)) writes.push({ variable, ...write });
  }
  writes.sort((one, other) => one.node.end - other.node.end);
  return variable;
});

/** A variable with only the writes that can touch one property, so that reading it does not work out the others. */
export const narrowedTo = memoized((whole: Variable, key: string): Variable => {
  const touching = whole.writes.filter(({ path: [first = "*"] }) => first === "*" || first === key);
  if (key === "*" || touching.length === whole.writes.length) return whole;
  const writes: Write[] = [];
  const variable = { declaration: whole.declaration, writes };
  for (const write of touching) writes.push({ ...write, variable });
  return variable;
});

/**
 * What a part of a parameter is sure to have been replaced with, as by `req.body.n = Number(req.body.n)`.
 * A source is a source wherever it is read, so the order of writes alone would not clear it.
 */
export function replacementOf(compiler: Compiler, access: Expression): Expression | undefined {
  const { is } = compiler;
  const path: string[] = [];
  let root = access;
  for (; is(root, "PropertyAccessExpression", "ElementAccessExpression"); root = unwrap(compiler, root.expression)) {
    path.unshift(keyOfAccess(compiler, root));
  }
  const binding = is(root, "Identifier") ? bindingOf(compiler, root) : undefined;
  if (!is(binding, "Parameter") || path.includes("*")) return undefined;
  const last = variableOf(compiler, binding).writes.findLast((write) =>
    write.path.every((key, index) => index >= path.length || key === "*" || key === path[index]),
  );
  if (last?.path.join("\n") !== path.join("\n") || !isAssignment(compiler, last.node)) return undefined;
  const { node } = last;
  const isPlain =
    compiler.operatorOf(node) === "=" && node.left === last.target && is(node.parent, "ExpressionStatement");
  const hasRun = is(node.parent.parent, "Block") && contains(node.parent.parent, access) && node.end <= access.pos;
  return isPlain && hasRun ? node.right : undefined;
}

/** The function or class member that a `this` belongs to. */
export function ownerOfThis(compiler: Compiler, node: Node): Node | undefined {
  return findAncestor(node, (ancestor) => hasOwnThis(compiler, ancestor));
}

function hasOwnThis(compiler: Compiler, node: Node): boolean {
  if (compiler.is(node, "PropertyDeclaration", "ClassStaticBlockDeclaration")) return true;
  return isFunction(compiler, node) && !compiler.is(node, "ArrowFunction");
}

const usesByBinding = memoized((compiler: Compiler, sameName: readonly NodeOf<"Identifier">[]) => {
  const uses = new Map<Node | undefined, Expression[]>();
  for (const identifier of sameName) {
    const isDeclared = compiler.is(identifier.parent, "VariableDeclaration", "BindingElement");
    if (!isReference(compiler, identifier) && !(isDeclared && identifier.parent.name === identifier)) continue;
    append(uses, bindingOf(compiler, identifier), identifier);
  }
  return uses;
});

/** Every mention of a variable, its declarations included. */
export function usesOf(compiler: Compiler, declaration: Node): readonly Expression[] {
  const { name } = declaration as { name?: Node };
  if (!hasOwnThis(compiler, declaration)) {
    if (!compiler.is(name, "Identifier")) return [];
    return usesByBinding(compiler, identifiersNamed(compiler, name.getSourceFile(), name.text)).get(declaration) ?? [];
  }
  const uses: Expression[] = [];
  walk(declaration, (node) => {
    if (compiler.is(node, "ThisKeyword")) uses.push(node);
    return node !== declaration && hasOwnThis(compiler, node) ? "skip" : undefined;
  });
  return uses;
}

function writeAt(compiler: Compiler, use: Expression, isContainer: boolean): Omit<Write, "variable"> | undefined {
  const { is } = compiler;
  if (is(use.parent, "VariableDeclaration", "BindingElement") && use.parent.name === use) {
    return isBoundOnEntry(compiler, use.parent)
      ? undefined
      : { node: rootDeclarationOf(compiler, use.parent), target: use, path: [], form: "declaration" };
  }
  const path: string[] = [];
  let target = outermostWrapper(compiler, use);
  while (
    is(target.parent, "PropertyAccessExpression", "ElementAccessExpression") &&
    target.parent.expression === target
  ) {
    const key = keyOfAccess(compiler, target.parent);
    const access = outermostWrapper(compiler, target.parent);
    if (is(access.parent, "CallExpression") && access.parent.expression === access) {
      // What a map holds is changed where it is, as by `groups.get(key).push(item)`.
      const [entry] = key === "get" && access.parent.arguments.length === 1 ? access.parent.arguments : [];
      const inner =
        entry &&
        receiverOf(compiler, outermostWrapper(compiler, access.parent).parent) &&
        writeAt(compiler, access.parent, false);
      if (inner) return { ...inner, path: [...path, entryKeyFor(compiler, entry), "1", ...inner.path] };
      const mayAdd = ADDING_METHODS.has(key) || (isContainer && access.parent.arguments.length > 0);
      return mayAdd ? { node: access.parent, target, path, form: "method" } : undefined;
    }
    path.push(key);
    target = access;
  }
  const assignment = assignmentOf(compiler, target);
  if (assignment) return { node: assignment, target, path, form: "assignment" };
  const call = target.parent;
  if (is(call, "DeleteExpression")) return { node: call, target, path, form: "assignment" };
  if (!is(call, "CallExpression") || call.expression === target) return undefined;
  const isAssigned = dottedName(compiler, call.expression) === "Object.assign" && call.arguments[0] === target;
  return isAssigned || (isContainer && path.length === 0) ? { node: call, target, path, form: "argument" } : undefined;
}

/** The changes that are made through a second name: `const part = whole.part`, or a loop's name for each element. */
function writesThroughAlias(compiler: Compiler, use: Expression): Omit<Write, "variable">[] {
  const { is } = compiler;
  const path: string[] = [];
  let held = outermostWrapper(compiler, use);
  while (is(held.parent, "PropertyAccessExpression", "ElementAccessExpression") && held.parent.expression === held) {
    path.push(keyOfAccess(compiler, held.parent));
    held = outermostWrapper(compiler, held.parent);
  }
  const { parent } = held;
  let alias: Node | undefined;
  if (is(parent, "VariableDeclaration") && parent.initializer === held) alias = parent;
  else if (is(parent, "ForOfStatement") && is(parent.initializer, "VariableDeclarationList")) {
    [alias] = parent.initializer.declarations;
    path.push("*");
  } else if (is(parent, "CallExpression") && parent.expression === held && path.pop() === "forEach") {
    const [callback] = parent.arguments;
    alias = isFunction(compiler, callback) ? callback.parameters[0] : undefined;
    path.push("*");
  }
  const writes = (alias ? usesOf(compiler, alias) : []).flatMap((other) => writeAt(compiler, other, false) ?? []);
  if (writes.some((write) => write.form === "assignment" && write.path.length === 0)) return [];
  return writes
    .filter(({ form }) => form !== "declaration")
    .map((write) => ({ ...write, path: [...path, ...write.path] }));
}

/** The assignment, or the head of a `for…of`, that writes to a target, which may sit in a pattern. */
export function assignmentOf(compiler: Compiler, target: Expression): Node | undefined {
  const { is } = compiler;
  for (let node: Node = target; ; node = node.parent) {
    const { parent } = node;
    if (isAssignment(compiler, parent) && parent.left === node) return parent;
    if (is(parent, "ForOfStatement", "ForInStatement")) return parent.initializer === node ? node : undefined;
    const isPart = is(parent, "ArrayLiteralExpression", "ObjectLiteralExpression", "ShorthandPropertyAssignment");
    if (!isPart && !is(parent, "PropertyAssignment", "SpreadElement", "SpreadAssignment")) return undefined;
  }
}

/** Whether it is an object that is built up in place, so that the calls that get it are worth looking into. */
function isLocalContainer(compiler: Compiler, declaration: Node): boolean {
  const { is } = compiler;
  if (is(declaration, "Parameter")) return is(declaration.type, "ArrayType");
  const value = is(declaration, "VariableDeclaration") && declaration.initializer;
  return !!value && is(unwrap(compiler, value), "ArrayLiteralExpression", "ObjectLiteralExpression", "NewExpression");
}

/** The variable declaration or parameter whose pattern holds a binding. */
export function rootDeclarationOf({ is }: Compiler, binding: Node): Node {
  let root = binding;
  while (is(root, "BindingElement")) root = root.parent.parent;
  return root;
}

/** Whether a variable gets its first value as its scope is entered: a parameter, a caught error or `this`. */
export function isBoundOnEntry(compiler: Compiler, declaration: Node): boolean {
  const root = rootDeclarationOf(compiler, declaration);
  return !compiler.is(root, "VariableDeclaration") || compiler.is(root.parent, "CatchClause");
}
