import { MOST_BIGINT_BITS } from "../../common/limits.ts";
import { natively } from "../builtins/native.ts";
import { giveUp, limit, sized, type Machine } from "../machine.ts";
import {
  Builtin,
  Class,
  Closure,
  entryOf,
  Fields,
  isPrimitive,
  Namespace,
  plain,
  primitive,
  type RuntimeValue,
} from "../values.ts";

/** Typed for numbers, and applied to any primitives: the point is to convert exactly as the language does. */
const ON_PRIMITIVES: Readonly<Record<string, (left: number, right: number) => RuntimeValue>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "==": (left, right) => left == right,
};

export function applyBinary(machine: Machine, operator: string, left: RuntimeValue, right: RuntimeValue): RuntimeValue {
  switch (operator) {
    case "===":
      // Functions and outer constants are made afresh when they are read, so objects have no identity here.
      return isPrimitive(left) || isPrimitive(right) ? left === right : giveUp();
    case "!==":
    case "!=":
      return !applyBinary(machine, operator.replace("!", "="), left, right);
    case "in": {
      const key = String(primitive(left));
      return key in plain(right) || key in Object.prototype;
    }
    case "instanceof":
      return isInstance(left, right);
  }
  if (operator === "==" && (left == null || right == null)) return left == right;
  if (typeof left === "bigint" && typeof right === "bigint" && /\*\*|<<|>>/.test(operator)) {
    limit(Math.abs(Number(right)) * (operator === "**" ? left.toString(2).length - 1 : 1), MOST_BIGINT_BITS);
  }
  const apply = entryOf(ON_PRIMITIVES, operator) ?? giveUp();
  sized(machine, left);
  return natively(machine, () => apply(primitive(left) as number, primitive(right) as number));
}

export function applyUnary(machine: Machine, operator: string, operand: RuntimeValue): RuntimeValue {
  if (operator === "!") return !operand;
  const value = primitive(operand);
  const number = value as number;
  return natively(machine, () => (operator === "-" ? -number : operator === "~" ? ~number : +(value as string)));
}

export function typeOfValue(value: RuntimeValue): string {
  if (value instanceof Builtin || value instanceof Namespace) return giveUp();
  return value instanceof Closure || value instanceof Class ? "function" : typeof value;
}

function isInstance(value: RuntimeValue, type: RuntimeValue): boolean {
  if (isPrimitive(value) && (type instanceof Class || type instanceof Builtin)) return false;
  if (type instanceof Builtin) return type.parts.hasInstance?.(value) ?? giveUp();
  const isKnown = value instanceof Fields && (value.origin === "literal" || value.origin instanceof Class);
  if (!(type instanceof Class) || !isKnown) return giveUp();
  return value.origin instanceof Class && value.origin.node === type.node;
}
