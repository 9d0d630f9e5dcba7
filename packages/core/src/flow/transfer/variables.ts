import { isOwnSource } from "../../calls/declarations.ts";
import { originOf } from "../../calls/origins.ts";
import { handoverOf } from "../../calls/value-uses.ts";
import { writtenTextOf } from "../../code/aliases.ts";
import { isIncrement, isWritten } from "../../code/targets.ts";
import { isBoundOnEntry, parametersOf } from "../../code/variables.ts";
import type { Write } from "../../code/writes.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { accessedName, declaredName, isAssignment, isFunction, receiverOf, textOfName } from "../../syntax/tree.ts";
import { ask, type Flow } from "../domain/flow.ts";
import { pieceAt } from "../domain/piece.ts";
import { OWN_URL } from "../domain/safety.ts";
import {
  arrayOf,
  concatenate,
  elementsOf,
  HARMLESS,
  hasPieces,
  holding,
  join,
  KEYS,
  NOTHING,
  read,
  update,
  type Value,
} from "../domain/value.ts";
import { callbackArgument, isInlineCallback } from "./callbacks.ts";
import { madeSafe } from "./calls.ts";
import { thisOnEntry } from "./classes.ts";
import { changedByCall } from "./effects.ts";
import { valueOf } from "./expressions.ts";
import { checkedElement } from "./guards.ts";
import { valueOverwritten } from "./order.ts";
import type { Variable, VariableWrite } from "./writes.ts";

/** What a variable holds before anything is written to it. */
export function valueOnEntry(flow: Flow, { declaration }: Variable): Value {
  if (!flow.compiler.is(declaration, "Parameter", "VariableDeclaration", "BindingElement"))
    return thisOnEntry(flow, declaration);
  return isBoundOnEntry(flow.compiler, declaration) ? ask(flow, valueBound, declaration) : NOTHING;
}

/** All that a variable holds once a write is done. */
export function valueWritten(flow: Flow, write: VariableWrite): Value {
  if (write.form === "declaration") return ask(flow, valueBound, write.target.parent as Binding);
  return afterWrite(flow, write, () => valueOverwritten(flow, write));
}

/** What a write puts in an object, without all that was there before. */
export function valueAdded(flow: Flow, write: Write): Value {
  return afterWrite(flow, write, () => NOTHING);
}

function afterWrite(flow: Flow, write: Write, old: () => Value): Value {
  const { node, target, path, form } = write;
  if (form !== "assignment") return update(old(), path, (held) => changedByCall(flow, write, held));
  const isCompound = isAssignment(flow.compiler, node) && flow.compiler.operatorOf(node) !== "=";
  const assigned = isCompound
    ? valueAssignedBy(flow, node)
    : isIncrement(flow.compiler, node)
      ? HARMLESS
      : valueTakenBy(flow, target);
  return path.length === 0 ? assigned : update(old(), path, () => asPartOf(flow, target, assigned));
}

const ENCODED_PARTS = new Set(["pathname", "search", "hash", "searchParams"]);

/** Text that is put in the path or the query of a `URL` cannot change its host. */
export function asPartOf({ compiler }: Flow, target: Expression, value: Value): Value {
  const isEncoded = ENCODED_PARTS.has(accessedName(compiler, target) ?? "") && isUrlMember(compiler, target);
  return isEncoded ? madeSafe(value, OWN_URL) : value;
}

function isUrlMember(compiler: Compiler, access: Expression): boolean {
  const declarations = receiverOf(compiler, access) ? declarationsBehind(compiler, access) : [];
  if (declarations.length === 0) return originOf(compiler, access)?.path.at(-3) === "URL";
  return declarations.some(
    (declaration) =>
      !isOwnSource(compiler, declaration) && URL_TYPES.has(declaredName(compiler, declaration.parent) ?? ""),
  );
}

const URL_TYPES = new Set(["URL", "Url", "NextURL", "Location", "HTMLHyperlinkElementUtils"]);

export function valueAssignedBy(flow: Flow, assignment: NodeOf<"BinaryExpression">): Value {
  const { left, right } = assignment;
  const operator = flow.compiler.operatorOf(assignment);
  if (operator === "=") return valueOf(flow, right);
  if (operator === "+=") return concatenate([valueOf(flow, left), valueOf(flow, right)], assignment);
  return ["&&=", "||=", "??="].includes(operator) ? join(valueOf(flow, left), valueOf(flow, right)) : HARMLESS;
}

type Binding = NodeOf<"Parameter" | "VariableDeclaration" | "BindingElement">;

/** The value that a declaration gives to its name or pattern. */
export function valueBound(flow: Flow, binding: Binding): Value {
  const { compiler, taint } = flow;
  const initial = binding.initializer ? valueOf(flow, binding.initializer) : NOTHING;
  if (compiler.is(binding, "VariableDeclaration")) {
    const isUnseen =
      compiler.is(binding.parent, "CatchClause") ||
      compiler.hasModifier(binding, "declare") ||
      binding.getSourceFile().isDeclarationFile;
    if (isUnseen && !binding.initializer) return taint.unknown(binding.name);
    return valueOfTurn(flow, binding.parent) ?? initial;
  }
  const source = taint.sourceAt(flow, binding);
  if (compiler.is(binding, "Parameter")) return source ?? join(valueOfParameter(flow, binding), initial);
  const held = source ?? valueOfElement(flow, binding);
  const isNamed = compiler.is(binding.parent, "ObjectBindingPattern") && !binding.dotDotDotToken;
  const isCheckable = isNamed && taint.survivesChanges && hasPieces(held);
  const key = keyOfName(flow, binding.propertyName ?? binding.name);
  return join(isCheckable ? checkedElement(flow, binding, key, held) : held, initial);
}

function valueOfParameter(flow: Flow, parameter: NodeOf<"Parameter">): Value {
  const owner = parameter.parent;
  if (!isFunction(flow.compiler, owner)) return flow.taint.unknown(parameter.name);
  const index = parametersOf(flow.compiler, owner).indexOf(parameter);
  const isInline = isInlineCallback(flow.compiler, owner);
  const own = isInline ? NOTHING : parameterValue(owner, index, parameter.name);
  if (!isInline && !handoverOf(flow.compiler, owner)?.path.length) return own;
  const given = callbackArgument(flow, owner, index, parameter.name);
  return join(own, parameter.dotDotDotToken ? arrayOf(given) : given);
}

export function parameterValue(owner: Node, index: number, at: Node): Value {
  return holding(pieceAt("parameter", at, { slot: { owner, index, path: [] } }));
}

function valueOfElement(flow: Flow, element: NodeOf<"BindingElement">): Value {
  const { compiler } = flow;
  const pattern = element.parent;
  const whole = ask(flow, valueOfPattern, pattern);
  if (compiler.is(pattern, "ArrayBindingPattern")) {
    return element.dotDotDotToken ? arrayOf(elementsOf(whole)) : read(whole, String(pattern.elements.indexOf(element)));
  }
  const keyOf = ({ propertyName, name }: NodeOf<"BindingElement">): string => keyOfName(flow, propertyName ?? name);
  if (!element.dotDotDotToken) return read(whole, keyOf(element));
  const taken = pattern.elements.filter((other) => other !== element).map(keyOf);
  return taken.reduce((rest, key) => (key === "*" ? rest : update(rest, [key], () => NOTHING)), whole);
}

function valueOfPattern(flow: Flow, pattern: NodeOf<"ObjectBindingPattern" | "ArrayBindingPattern">): Value {
  return ask(flow, valueBound, pattern.parent);
}

export function keyOfName({ compiler }: Flow, name: Node): string {
  const computed = compiler.is(name, "ComputedPropertyName") ? writtenTextOf(compiler, name.expression) : undefined;
  return computed ?? textOfName(compiler, name) ?? "*";
}

/** What the head of a `for…of` or `for…in` is given on each turn. */
function valueOfTurn(flow: Flow, head: Node): Value | undefined {
  const loop = head.parent;
  if (flow.compiler.is(loop, "ForOfStatement")) return elementsOf(valueOf(flow, loop.expression));
  return flow.compiler.is(loop, "ForInStatement")
    ? join(HARMLESS, read(valueOf(flow, loop.expression), KEYS))
    : undefined;
}

/** What the target of a plain assignment gets, also from inside a pattern. */
function valueTakenBy(flow: Flow, target: Node): Value {
  const { compiler } = flow;
  const { is } = compiler;
  const { parent } = target;
  const outer = (node: Node): Value => ask(flow, valueTakenBy, node);
  // Inside a pattern, `a = 1` is a default.
  if (isAssignment(compiler, parent)) {
    return join(valueOf(flow, parent.right), isWritten(compiler, parent) ? outer(parent) : NOTHING);
  }
  if (is(parent, "ArrayLiteralExpression")) {
    if (is(target, "SpreadElement")) return arrayOf(elementsOf(outer(parent)));
    return read(outer(parent), String(parent.elements.indexOf(target as Expression)));
  }
  if (is(parent, "PropertyAssignment", "ShorthandPropertyAssignment"))
    return read(outer(parent.parent), keyOfName(flow, parent.name));
  if (is(parent, "SpreadElement")) return outer(parent);
  if (is(parent, "SpreadAssignment")) return outer(parent.parent);
  return valueOfTurn(flow, target) ?? NOTHING;
}
