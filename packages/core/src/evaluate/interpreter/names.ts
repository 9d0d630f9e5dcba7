import type { Syntax } from "../../engine/compiler.ts";
import type { FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { declaredName, enclosingFunction, isDecorated, isFunction } from "../../syntax/tree.ts";
import { GLOBALS } from "../builtins/globals.ts";
import { libraryValue } from "../builtins/libraries.ts";
import { childScope, findScope, giveUp, Thrown, type Machine, type Scope } from "../machine.ts";
import { Class, Closure, Namespace, type RuntimeValue } from "../values.ts";
import { evaluate } from "./expressions.ts";
import { bind } from "./functions.ts";
import { isOverwritten, isStable } from "./stability.ts";

type Identifier = NodeOf<"Identifier">;

export function readVariable(machine: Machine, name: Identifier, scope: Scope | undefined): RuntimeValue {
  const { compiler } = machine;
  const { is } = compiler;
  const binding = bindingOf(compiler, name);
  if (!binding) return Object.hasOwn(GLOBALS, name.text) ? GLOBALS[name.text] : giveUp();
  const holder = findScope(scope, ({ variables }) => variables.has(binding));
  if (holder) {
    const value = holder.variables.get(binding);
    return holder.epoch === machine.epoch || isStable(compiler, binding, value, "captured") ? value : giveUp("state");
  }
  if (is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport")) return valueOfSymbolAt(machine, name);
  if (is(binding, "FunctionDeclaration", "FunctionExpression")) return closureOf(compiler, binding, scope);
  // A variable of a running function that no scope holds has not been initialised yet.
  const owner = enclosingFunction(compiler, binding);
  if (owner && findScope(scope, ({ call }) => call?.fn === owner)) return giveUp();
  return valueOfDeclaration(machine, binding);
}

export function writeVariable(machine: Machine, name: Identifier, value: RuntimeValue, scope: Scope | undefined): void {
  const binding = bindingOf(machine.compiler, name) ?? giveUp("state");
  const holder = findScope(scope, ({ variables }) => variables.has(binding));
  if (holder?.epoch !== machine.epoch || machine.compiler.variableKindOf(binding) === "const") giveUp("state");
  holder.variables.set(binding, value);
}

/** What an imported name, or a member of a module, a namespace or an enum, stands for. */
export function valueOfSymbolAt(machine: Machine, name: Node): RuntimeValue {
  const { compiler } = machine;
  const symbol = compiler.symbolOf(name) ?? giveUp("no-source");
  const symbolName = compiler.nameOf(symbol);
  const fileName = compiler.fileNameOf(symbol) ?? giveUp("no-source");
  if (symbolName.startsWith('"')) return new Namespace(symbolName);
  if (compiler.originOf(fileName) !== "project") return libraryValue(fileName, symbolName) ?? giveUp("no-source");
  const declarations = compiler.declarationsOf(symbol);
  const value = declarations.find((node) => !compiler.is(node, "TypeAliasDeclaration", "InterfaceDeclaration"));
  return valueOfDeclaration(machine, value ?? giveUp());
}

/** The value of something that is declared outside the running function. */
export function valueOfDeclaration(machine: Machine, declaration: Node): RuntimeValue {
  const { compiler } = machine;
  const { is } = compiler;
  if (isFunction(compiler, declaration)) {
    return is(declaration, "GetAccessor", "SetAccessor") ? giveUp() : closureOf(compiler, declaration, undefined);
  }
  if (is(declaration, "SourceFile", "ModuleDeclaration", "EnumDeclaration")) {
    return new Namespace(declaredName(compiler, declaration) ?? "");
  }
  if (is(declaration, "EnumMember")) return compiler.literalValueOf(compiler.typeOf(declaration)) ?? giveUp();
  if (is(declaration, "ClassDeclaration")) {
    const isAmbient = declaration.getSourceFile().isDeclarationFile || compiler.hasModifier(declaration, "declare");
    return isAmbient ? giveUp("no-source") : isDecorated(compiler, declaration) ? giveUp() : new Class(declaration);
  }
  if (machine.constants.has(declaration)) return machine.constants.get(declaration);
  const value = inOwnEpoch(machine, () => initialValueOf(machine, declaration));
  if (!isStable(compiler, declaration, value, "declared")) giveUp("state");
  machine.constants.set(declaration, value);
  return value;
}

function closureOf(syntax: Syntax, fn: FunctionNode, scope: Scope | undefined): Closure {
  if (isOverwritten(syntax, fn)) giveUp("state");
  if (fn.body) return new Closure(fn, scope);
  const { statements, members } = fn.parent as { statements?: readonly Node[]; members?: readonly Node[] };
  const implementation = (statements ?? members ?? []).find(
    (other): other is FunctionNode =>
      other.pos > fn.pos &&
      isFunction(syntax, other) &&
      !!other.body &&
      declaredName(syntax, other) === declaredName(syntax, fn),
  );
  return new Closure(implementation ?? fn, scope);
}

function initialValueOf(machine: Machine, declaration: Node): RuntimeValue {
  const { compiler } = machine;
  const { is } = compiler;
  if (is(declaration, "ExportAssignment")) return evaluate(machine, declaration.expression, undefined);
  if (is(declaration, "PropertyDeclaration") && is(declaration.parent, "ClassDeclaration")) {
    const type = new Class(declaration.parent);
    const scope = childScope(machine, undefined, { fn: undefined, self: () => type });
    if (isDecorated(compiler, declaration)) giveUp();
    return evaluate(machine, declaration.initializer ?? giveUp("state"), scope);
  }
  let variable = declaration;
  while (is(variable, "BindingElement")) variable = variable.parent.parent;
  if (!is(variable, "VariableDeclaration") || compiler.variableKindOf(variable) !== "const") return giveUp("state");
  const scope = childScope(machine, undefined);
  const initializer =
    variable.initializer ?? giveUp(variable.getSourceFile().isDeclarationFile ? "no-source" : "state");
  bind(machine, variable, evaluate(machine, initializer, undefined), scope);
  return scope.variables.get(declaration);
}

export function inOwnEpoch(machine: Machine, compute: () => RuntimeValue): RuntimeValue {
  const { epoch, tries, lastCheck, hasChecked } = machine;
  Object.assign(machine, { epoch: ++machine.epochs, tries: 0 });
  try {
    return compute();
  } catch (error) {
    // A constant that cannot be built says nothing about the value being parsed.
    if (error instanceof Thrown) giveUp();
    throw error;
  } finally {
    Object.assign(machine, { epoch, tries, lastCheck, hasChecked });
  }
}
