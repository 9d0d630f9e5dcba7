import { parametersOf } from "../../code/variables.ts";
import { MOST_ANCESTORS } from "../../common/limits.ts";
import type { Syntax } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { baseOf, isDecorated, textOfName } from "../../syntax/tree.ts";
import { GLOBALS } from "../builtins/globals.ts";
import { childScope, giveUp, limit, type Machine } from "../machine.ts";
import { Builtin, Class, Closure, Fields, type RuntimeValue } from "../values.ts";
import { evaluate } from "./expressions.ts";
import { callValue, enter, runBody } from "./functions.ts";
import { valueOfDeclaration } from "./names.ts";

export function construct(machine: Machine, type: RuntimeValue, args: readonly RuntimeValue[], at: Node): RuntimeValue {
  const { compiler } = machine;
  const { is, hasModifier } = compiler;
  if (type instanceof Builtin && type.parts.construct) return type.parts.construct(machine, args, at);
  if (!(type instanceof Class)) return giveUp();
  if (baseOf(compiler, type.node)) return isErrorClass(machine, type) ? new Fields({}, "error") : giveUp();
  const { members } = type.node;
  if (members.some((member) => is(member, "SetAccessor") || isDecorated(compiler, member))) return giveUp();

  const instance = new Fields({}, type);
  const self = (): RuntimeValue => instance;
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

export function instanceMember(machine: Machine, instance: Fields, type: Class, key: string, at: Node): RuntimeValue {
  const member = memberNamed(machine.compiler, type, key, false);
  if (machine.compiler.is(member, "MethodDeclaration")) return new Closure(member, undefined);
  if (!machine.compiler.is(member, "GetAccessor")) return giveUp();
  return callValue(machine, new Closure(member, undefined), [], at, () => instance);
}

export function staticMember(machine: Machine, type: Class, key: string): RuntimeValue {
  return valueOfDeclaration(machine, memberNamed(machine.compiler, type, key, true) ?? giveUp());
}

/** Of overloads the last has the body. */
function memberNamed(syntax: Syntax, type: Class, key: string, isStatic: boolean): Node | undefined {
  return type.node.members.findLast(
    (member) => textOfName(syntax, member.name) === key && syntax.hasModifier(member, "static") === isStatic,
  );
}

/** An error is only ever passed along, so its constructor is not followed and its fields stay unknown. */
function isErrorClass(machine: Machine, type: Class): boolean {
  let current: RuntimeValue = type;
  for (let count = 0; current instanceof Class; count++) {
    limit(count, MOST_ANCESTORS);
    const base = baseOf(machine.compiler, current.node);
    current = base && evaluate(machine, base, undefined);
  }
  return Object.entries(GLOBALS).some(([name, value]) => value === current && name.endsWith("Error"));
}
