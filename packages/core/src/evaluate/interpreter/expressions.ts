import { DEEPEST_RUN, MOST_ARGUMENTS } from "../../common/limits.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { dottedName, isAssignment, rootOf, unwrap } from "../../syntax/tree.ts";
import { iterate, natively } from "../builtins/native.ts";
import { giveUp, limit, sized, spend, Thrown, Undecided, type Machine, type Scope } from "../machine.ts";
import { RegexValue } from "../regex/pattern.ts";
import { Closure, Fields, Namespace, plain, primitive, type RuntimeValue } from "../values.ts";
import { construct } from "./classes.ts";
import { decide, isLogical, shortCircuits } from "./conditions.ts";
import { callValue, keyOf, selfIn } from "./functions.ts";
import { callMember, readMember, writeMember } from "./members.ts";
import { readVariable, valueOfSymbolAt, writeVariable } from "./names.ts";
import { applyBinary, applyUnary, typeOfValue } from "./operators.ts";

type Access = NodeOf<"PropertyAccessExpression" | "ElementAccessExpression">;

/** The rest of an optional chain is skipped. */
const SKIPPED = Symbol("skipped");

export function evaluate(machine: Machine, node: Expression, scope: Scope | undefined): RuntimeValue {
  const value = evaluateLink(machine, node, scope);
  return value === SKIPPED ? undefined : value;
}

/** Takes one step deeper into the tree, and puts the innermost node on whatever ends the run. */
export function descend<T>(machine: Machine, node: Node, visit: () => T): T {
  try {
    limit(++machine.depth, DEEPEST_RUN);
    spend(machine, 1);
    return visit();
  } catch (error) {
    if (error instanceof Undecided || error instanceof Thrown) error.at ??= node;
    throw error;
  } finally {
    machine.depth--;
  }
}

function evaluateLink(machine: Machine, node: Expression, scope: Scope | undefined): RuntimeValue | typeof SKIPPED {
  const { is } = machine.compiler;
  return descend(machine, node, () => {
    if (is(node, "NonNullExpression")) return evaluateLink(machine, node.expression, scope);
    if (is(node, "CallExpression")) return evaluateCall(machine, node, scope);
    if (!is(node, "PropertyAccessExpression", "ElementAccessExpression")) return evaluateOther(machine, node, scope);
    const holder = holderOf(machine, node, scope);
    if (holder === SKIPPED) return SKIPPED;
    if (holder instanceof Namespace) return memberOfNamespace(machine, node);
    return readMember(machine, holder, keyAt(machine, node, scope), node);
  });
}

function holderOf(
  machine: Machine,
  node: Access | NodeOf<"CallExpression">,
  scope?: Scope,
): RuntimeValue | typeof SKIPPED {
  const holder = evaluateLink(machine, node.expression, scope);
  return node.questionDotToken && (holder === undefined || holder === null) ? SKIPPED : holder;
}

function keyAt(machine: Machine, node: Access, scope: Scope | undefined): string {
  if (machine.compiler.is(node, "PropertyAccessExpression")) return node.name.text;
  return String(primitive(evaluate(machine, node.argumentExpression, scope)));
}

function memberOfNamespace(machine: Machine, node: Access): RuntimeValue {
  return machine.compiler.is(node, "PropertyAccessExpression") ? valueOfSymbolAt(machine, node.name) : giveUp();
}

function evaluateCall(machine: Machine, node: NodeOf<"CallExpression">, scope?: Scope): RuntimeValue | typeof SKIPPED {
  const { compiler } = machine;
  const args = (): RuntimeValue[] => evaluateArguments(machine, node.arguments, scope);
  const target = unwrap(compiler, node.expression);
  if (!compiler.is(target, "PropertyAccessExpression", "ElementAccessExpression")) {
    const callee = holderOf(machine, node, scope);
    return callee === SKIPPED ? SKIPPED : callValue(machine, callee, args(), node);
  }
  const holder = holderOf(machine, target, scope);
  if (holder === SKIPPED) return SKIPPED;
  if (holder instanceof Namespace) return callValue(machine, memberOfNamespace(machine, target), args(), node);
  if (node.questionDotToken && !(holder instanceof Fields)) return giveUp();
  const key = keyAt(machine, target, scope);
  if (node.questionDotToken && readMember(machine, holder, key, node) == null) return SKIPPED;
  return callMember(machine, holder, key, args(), node);
}

function evaluateArguments(machine: Machine, nodes: readonly Expression[], scope?: Scope): RuntimeValue[] {
  const args = evaluateList(machine, nodes, scope);
  limit(args.length, MOST_ARGUMENTS);
  return args;
}

function evaluateList(machine: Machine, nodes: readonly Expression[], scope: Scope | undefined): RuntimeValue[] {
  const items = nodes.flatMap((node) =>
    machine.compiler.is(node, "SpreadElement")
      ? iterate(machine, evaluate(machine, node.expression, scope))
      : [evaluate(machine, node, scope)],
  );
  limit(items.length);
  return items;
}

function evaluateOther(machine: Machine, node: Expression, scope: Scope | undefined): RuntimeValue {
  const { compiler } = machine;
  const { is } = compiler;
  const valueOf = (part: Expression): RuntimeValue => evaluate(machine, part, scope);
  if (is(node, "Identifier")) return readVariable(machine, node, scope);
  if (is(node, "StringLiteral", "NoSubstitutionTemplateLiteral")) return sized(machine, node.text);
  if (is(node, "NumericLiteral")) return Number(node.text);
  if (is(node, "BinaryExpression")) return evaluateBinary(machine, node, scope);
  if (is(node, "PrefixUnaryExpression", "PostfixUnaryExpression")) return evaluateUnary(machine, node, scope);
  if (is(node, "TrueKeyword", "FalseKeyword")) return compiler.kindOf(node) === "TrueKeyword";
  if (is(node, "NullKeyword")) return null;
  if (is(node, "BigIntLiteral")) return natively(machine, () => BigInt(node.text.slice(0, -1)));
  if (is(node, "ConditionalExpression")) {
    return valueOf(decide(machine, node.condition, scope) ? node.whenTrue : node.whenFalse);
  }
  if (is(node, "TemplateExpression")) {
    return node.templateSpans.reduce(
      (text, span) => sized(machine, `${text}${primitive(valueOf(span.expression))}${span.literal.text}`),
      node.head.text,
    );
  }
  if (is(node, "TaggedTemplateExpression")) {
    const { tag, template } = node;
    if (
      dottedName(compiler, tag) !== "String.raw" ||
      bindingOf(compiler, rootOf(compiler, tag) as NodeOf<"Identifier">)
    )
      giveUp();
    const raw = (part: Node): string =>
      part
        .getText()
        .replace(/^.|(?:`|\$\{)$/g, "")
        .replace(/\r\n?/g, "\n");
    if (!is(template, "TemplateExpression")) return sized(machine, raw(template));
    return template.templateSpans.reduce(
      (text, span) => sized(machine, `${text}${primitive(valueOf(span.expression))}${raw(span.literal)}`),
      raw(template.head),
    );
  }
  if (is(node, "RegularExpressionLiteral")) {
    const end = node.text.lastIndexOf("/");
    return end > 0 ? new RegexValue(node.text.slice(1, end), node.text.slice(end + 1), machine.epoch) : giveUp();
  }
  if (is(node, "ArrayLiteralExpression")) return evaluateList(machine, node.elements, scope);
  if (is(node, "ObjectLiteralExpression")) return evaluateObject(machine, node, scope);
  if (is(node, "ArrowFunction", "FunctionExpression")) return new Closure(node, scope);
  if (is(node, "TypeOfExpression")) return typeOfValue(valueOf(node.expression));
  if (is(node, "VoidExpression")) return void valueOf(node.expression);
  if (is(node, "ThisKeyword")) return (selfIn(scope) ?? giveUp())();
  if (is(node, "NewExpression")) {
    return construct(machine, valueOf(node.expression), evaluateArguments(machine, node.arguments ?? [], scope), node);
  }
  const inner = unwrap(compiler, node);
  return inner === node ? giveUp() : valueOf(inner);
}

function evaluateObject(machine: Machine, node: NodeOf<"ObjectLiteralExpression">, scope: Scope | undefined): Fields {
  const { is } = machine.compiler;
  const object = new Fields();
  for (const member of node.properties) {
    if (is(member, "SpreadAssignment")) {
      const entries = plain(evaluate(machine, member.expression, scope) ?? new Fields());
      spend(machine, Object.keys(entries).length);
      Object.assign(object.entries, entries);
      continue;
    }
    const key = keyOf(machine, member.name, scope);
    if (is(member, "PropertyAssignment")) writeMember(object, key, evaluate(machine, member.initializer, scope));
    else if (is(member, "ShorthandPropertyAssignment")) writeMember(object, key, evaluate(machine, member.name, scope));
    else if (is(member, "MethodDeclaration")) writeMember(object, key, new Closure(member, scope));
    else giveUp("unsupported", member);
  }
  return object;
}

function evaluateBinary(machine: Machine, node: NodeOf<"BinaryExpression">, scope: Scope | undefined): RuntimeValue {
  const { compiler } = machine;
  const operator = compiler.operatorOf(node);
  const right = (): RuntimeValue => evaluate(machine, node.right, scope);
  if (isLogical(operator)) {
    const left = decide(machine, node.left, scope);
    return shortCircuits(operator, left) ? left : decide(machine, node.right, scope, "if-boolean");
  }
  const isAssigning: boolean = isAssignment(compiler, node);
  if (!isAssigning) {
    const left = evaluate(machine, node.left, scope);
    return operator === "," ? right() : applyBinary(machine, operator, left, right());
  }
  const place = placeOf(machine, node.left, scope);
  const combiner = operator.slice(0, -1);
  if (combiner === "") return place.write(right());
  const old = place.read();
  if (isLogical(combiner)) return shortCircuits(combiner, old) ? old : place.write(right());
  return place.write(applyBinary(machine, combiner, old, right()));
}

function evaluateUnary(
  machine: Machine,
  node: NodeOf<"PrefixUnaryExpression" | "PostfixUnaryExpression">,
  scope: Scope | undefined,
): RuntimeValue {
  const operator = machine.compiler.operatorOf(node);
  if (operator !== "++" && operator !== "--")
    return applyUnary(machine, operator, evaluate(machine, node.operand, scope));
  const place = placeOf(machine, node.operand, scope);
  const old = place.read();
  if (typeof old !== "number" && typeof old !== "bigint") return giveUp();
  const changed = place.write(applyBinary(machine, operator.slice(1), old, typeof old === "bigint" ? 1n : 1));
  return machine.compiler.is(node, "PrefixUnaryExpression") ? changed : old;
}

/** What an assignment writes to. */
function placeOf(
  machine: Machine,
  node: Expression,
  scope?: Scope,
): { read(): RuntimeValue; write(value: RuntimeValue): RuntimeValue } {
  const { compiler } = machine;
  const target = unwrap(compiler, node);
  if (compiler.is(target, "Identifier")) {
    return {
      read: () => readVariable(machine, target, scope),
      write: (value) => (writeVariable(machine, target, value, scope), value),
    };
  }
  if (!compiler.is(target, "PropertyAccessExpression", "ElementAccessExpression")) return giveUp();
  const holder = evaluate(machine, target.expression, scope);
  const key = keyAt(machine, target, scope);
  return {
    read: () => readMember(machine, holder, key, target),
    write: (value) => (writeMember(holder, key, value), value),
  };
}
