// Where a value in a generic's body comes from, one step back.

import { KEEPS_ITS_ARGUMENT } from "../../catalogue/seal.ts";
import { fixedInitializerOf } from "../../code/aliases.ts";
import { changeInPlace } from "../../code/mutators.ts";
import { valueAssignedTo } from "../../code/targets.ts";
import { rootDeclarationOf } from "../../code/variables.ts";
import { writesTo, type Write } from "../../code/writes.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { contains, isFunction, outermostWrapper, receiverOf, unwrap } from "../../syntax/tree.ts";
import { alternativesOf } from "../gains/gains.ts";
import { isForeignMethod, isGlobalFunction } from "../identity/library-calls.ts";

/** The expressions that a value may be, where it only chooses among them, names one, waits for one or lists them. */
export function choicesOf(compiler: Compiler, value: Expression, holder: Node): readonly Expression[] | undefined {
  const { is } = compiler;
  const inner = unwrap(compiler, value);
  if (inner !== value) return [inner];
  if (is(value, "AwaitExpression", "SpreadElement")) return [value.expression];
  if (is(value, "ArrayLiteralExpression")) return value.elements;
  if (is(value, "PrefixUnaryExpression") && compiler.operatorOf(value) === "+") return [value.operand];
  if (is(value, "BinaryExpression") && ["=", "??=", "||="].includes(compiler.operatorOf(value)))
    return compiler.operatorOf(value) === "=" ? [value.right] : [value.left, value.right];
  if (is(value, "Identifier")) return valuesOfName(compiler, value, holder);
  return (is(value, "CallExpression") && keptBy(compiler, value)) || alternativesOf(compiler, value);
}

function keptBy(compiler: Compiler, call: NodeOf<"CallExpression">): readonly Expression[] | undefined {
  if (isGlobalFunction(compiler, call.expression, ...KEEPS_ITS_ARGUMENT)) return call.arguments;
  const receiver = call.arguments.length === 0 ? receiverOf(compiler, call.expression) : undefined;
  return receiver && isForeignMethod(compiler, call.expression, "valueOf", "toString") ? [receiver] : undefined;
}

/** Outside the generic, only a constant says what it holds. */
function valuesOfName(compiler: Compiler, name: NodeOf<"Identifier">, holder: Node): Expression[] | undefined {
  const { is } = compiler;
  const binding = bindingOf(compiler, name);
  if (!is(binding, "VariableDeclaration", "BindingElement", "Parameter")) return undefined;
  if (!contains(holder, binding)) {
    const initializer = fixedInitializerOf(compiler, name);
    return initializer && [initializer];
  }
  const first = firstValuesOf(compiler, binding);
  return first && [...first, ...laterValuesOf(compiler, binding)];
}

/** A part stands for its whole: an element for the list, a callback's parameter for what the callback is run over. */
export function firstValuesOf(compiler: Compiler, binding: Node): Expression[] | undefined {
  const { is } = compiler;
  const root = rootDeclarationOf(compiler, binding);
  if (is(root, "VariableDeclaration")) {
    const loop = root.parent.parent;
    if (is(loop, "ForOfStatement", "ForInStatement")) return [loop.expression];
    return root.initializer ? [root.initializer] : [];
  }
  const callback = is(root.parent, "ArrowFunction", "FunctionExpression") && outermostWrapper(compiler, root.parent);
  const call = callback && callback.parent;
  if (!call || !is(call, "CallExpression") || call.expression === callback) return undefined;
  const [first] = call.arguments;
  const subject = first && !isFunction(compiler, first) ? first : receiverOf(compiler, call.expression);
  return subject && [subject];
}

/** What is assigned to a variable, or added to the list that it holds. A `+=` or `++` stands for its own result. */
export function laterValuesOf(compiler: Compiler, binding: Node): Expression[] {
  return writesTo(compiler, binding)
    .filter(({ path, form }) => path.length === 0 && form !== "declaration")
    .flatMap((write) => valuesWrittenBy(compiler, write));
}

/** Of `map.set(key, value)`, the value alone. */
export function valuesWrittenBy(compiler: Compiler, { node, target, form }: Write): readonly Expression[] {
  if (form === "assignment")
    return compiler.is(node, "DeleteExpression") ? [] : [valueAssignedTo(compiler, target) ?? (node as Expression)];
  const change = form === "method" && compiler.is(node, "CallExpression") ? changeInPlace(compiler, node) : undefined;
  return change?.method === "set" ? change.added.slice(1) : (change?.added ?? []);
}

/** The values of an object literal's properties, and what it spreads. */
export function membersOfLiteral({ is }: Compiler, literal: NodeOf<"ObjectLiteralExpression">): Expression[] {
  return literal.properties.flatMap((member) => {
    if (is(member, "PropertyAssignment")) return member.initializer;
    if (is(member, "ShorthandPropertyAssignment")) return member.name;
    return is(member, "SpreadAssignment") ? member.expression : [];
  });
}
