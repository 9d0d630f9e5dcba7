import { parametersOf } from "../../code/variables.ts";
import type { Syntax } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { isDecorated, textOfName } from "../../syntax/tree.ts";
import { iterate } from "../builtins/native.ts";
import { childScope, findScope, giveUp, spend, type Machine, type Scope } from "../machine.ts";
import { Builtin, Closure, primitive, type RuntimeValue } from "../values.ts";
import { decide } from "./conditions.ts";
import { evaluate } from "./expressions.ts";
import { readMember } from "./members.ts";
import { execute } from "./statements.ts";

export function callValue(
  machine: Machine,
  callee: RuntimeValue,
  args: readonly RuntimeValue[],
  at: Node,
  self?: () => RuntimeValue,
): RuntimeValue {
  spend(machine, 1);
  if (callee instanceof Builtin && callee.parts.call) return callee.parts.call(machine, args, at);
  if (!(callee instanceof Closure)) return giveUp();
  return runBody(machine, callee.node, enter(machine, callee, args, self));
}

/** The scope of a call, with the parameters bound. */
export function enter(
  machine: Machine,
  callee: Closure,
  args: readonly RuntimeValue[],
  self?: () => RuntimeValue,
): Scope {
  const { compiler } = machine;
  const fn = callee.node;
  if (!isOrdinary(compiler, fn)) giveUp("unsupported", fn.name);
  const inherited = compiler.is(fn, "ArrowFunction") ? selfIn(callee.scope) : self;
  const scope = childScope(machine, callee.scope, { fn, self: inherited });
  parametersOf(compiler, fn).forEach((parameter, index) =>
    bind(machine, parameter, parameter.dotDotDotToken ? args.slice(index) : args[index], scope),
  );
  return scope;
}

export function runBody(machine: Machine, fn: FunctionNode, scope: Scope): RuntimeValue {
  if (!fn.body) return giveUp("no-source", fn.name);
  if (!machine.compiler.is(fn.body, "Block")) return evaluateResult(machine, fn.body, scope);
  return execute(machine, fn.body, scope)?.value;
}

/** What a function returns. A truth value that it computes is a check, as an `if` would be. */
export function evaluateResult(machine: Machine, node: Expression, scope: Scope): RuntimeValue {
  return decide(machine, node, scope, "if-boolean");
}

/** Whether a call runs the body to its end there and then, with nothing wrapped around it. */
export function isOrdinary(syntax: Syntax, fn: FunctionNode): boolean {
  return !syntax.hasModifier(fn, "async") && !fn.asteriskToken && !isDecorated(syntax, fn);
}

/** Without the `this` that only gives a type. */
export function selfIn(scope: Scope | undefined): (() => RuntimeValue) | undefined {
  return findScope(scope, ({ call }) => call !== undefined)?.call?.self;
}

/** Gives a variable, a parameter or the names in its pattern their values. */
export function bind(
  machine: Machine,
  declaration: NodeOf<"VariableDeclaration" | "Parameter" | "BindingElement">,
  given: RuntimeValue,
  scope: Scope,
): void {
  const { compiler } = machine;
  const { name, initializer } = declaration;
  const hasDefault = given === undefined && initializer && !compiler.is(declaration, "VariableDeclaration");
  const value = hasDefault ? evaluate(machine, initializer, scope) : given;
  if (compiler.is(name, "Identifier")) {
    scope.variables.set(declaration, value);
  } else if (compiler.is(name, "ArrayBindingPattern")) {
    const items = iterate(machine, value);
    name.elements.forEach((element, index) => {
      if (!compiler.is(element, "BindingElement") || !element.name) return;
      bind(machine, element, element.dotDotDotToken ? items.slice(index) : items[index], scope);
    });
  } else {
    for (const element of name.elements) {
      if (element.dotDotDotToken) giveUp("unsupported", element);
      const key = keyOf(machine, element.propertyName ?? element.name, scope);
      bind(machine, element, readMember(machine, value, key, element), scope);
    }
  }
}

export function keyOf(machine: Machine, name: Node, scope: Scope | undefined): string {
  const { compiler } = machine;
  if (compiler.is(name, "ComputedPropertyName")) return String(primitive(evaluate(machine, name.expression, scope)));
  return textOfName(compiler, name) ?? giveUp("unsupported", name);
}
