import type { Syntax } from "../../compiler/compiler.ts";
import type { Node, NodeOf } from "../../compiler/nodes.ts";
import { textOfName } from "../../compiler/tree.ts";
import { GLOBALS } from "../builtins/globals.ts";
import { childScope, giveUp, limit, type Machine } from "../machine.ts";
import { Builtin, Class, Closure, Fields, type Value } from "../values.ts";
import { evaluate } from "./expressions.ts";
import { callValue, enter, parametersOf, runBody } from "./functions.ts";
import { valueOfDeclaration } from "./names.ts";

const MOST_ANCESTORS = 8;

export function construct(machine: Machine, type: Value, args: readonly Value[], at: Node): Value {
  const { compiler } = machine;
  const { is, hasModifier } = compiler;
  if (type instanceof Builtin && type.parts.construct) return type.parts.construct(machine, args, at);
  if (!(type instanceof Class)) return giveUp();
  if (baseOf(compiler, type)) return isErrorClass(machine, type) ? new Fields({}, "error") : giveUp();
  const { members } = type.node;
  if (members.some((member) => is(member, "SetAccessor") || isDecorated(compiler, member))) return giveUp();

  const instance = new Fields({}, type);
  const self = (): Value => instance;
  const constructor = members.filter((member) => is(member, "Constructor")).at(-1);
  const scope = constructor && enter(machine, new Closure(constructor, undefined), args, self);
  for (const parameter of constructor ? parametersOf(compiler, constructor) : []) {
    const name = textOfName(compiler, parameter.name);
    if (parameter.modifiers?.length && name) instance.entries[name] = scope?.variables.get(parameter);
  }
  const fieldScope = childScope(machine, undefined, { fn: undefined, self });
  for (const member of members) {
    if (!is(member, "PropertyDeclaration") || hasModifier(member, "static") || !member.initializer) continue;
    instance.entries[textOfName(compiler, member.name) ?? giveUp()] = evaluate(machine, member.initializer, fieldScope);
  }
  return constructor && scope && runBody(machine, constructor, scope) !== undefined ? giveUp() : instance;
}

export function instanceMember(machine: Machine, instance: Fields, type: Class, key: string, at: Node): Value {
  const member = memberNamed(machine.compiler, type, key, false);
  if (machine.compiler.is(member, "MethodDeclaration")) return new Closure(member, undefined);
  if (!machine.compiler.is(member, "GetAccessor")) return giveUp();
  return callValue(machine, new Closure(member, undefined), [], at, () => instance);
}

export function staticMember(machine: Machine, type: Class, key: string): Value {
  return valueOfDeclaration(machine, memberNamed(machine.compiler, type, key, true) ?? giveUp());
}

/** A decorator can replace what it decorates. */
export function isDecorated({ is }: Syntax, node: Node): boolean {
  const { modifiers = [] } = node as { modifiers?: readonly Node[] };
  return modifiers.some((modifier) => is(modifier, "Decorator"));
}

/** Of overloads the last has the body. */
function memberNamed(syntax: Syntax, type: Class, key: string, isStatic: boolean): Node | undefined {
  return type.node.members.findLast(
    (member) => textOfName(syntax, member.name) === key && syntax.hasModifier(member, "static") === isStatic,
  );
}

function baseOf(syntax: Syntax, { node }: Class): NodeOf<"ExpressionWithTypeArguments"> | undefined {
  return node.heritageClauses?.find((clause) => syntax.operatorOf(clause) === "extends")?.types[0];
}

/** An error is only ever passed along, so its constructor is not followed and its fields stay unknown. */
function isErrorClass(machine: Machine, type: Class): boolean {
  let current: Value = type;
  for (let count = 0; current instanceof Class; count++) {
    limit(count, MOST_ANCESTORS);
    const base = baseOf(machine.compiler, current);
    current = base && evaluate(machine, base.expression, undefined);
  }
  return Object.entries(GLOBALS).some(([name, value]) => value === current && name.endsWith("Error"));
}
