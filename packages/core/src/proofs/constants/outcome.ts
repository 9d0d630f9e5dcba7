import type { Analysis } from "../../analysis.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { evaluate } from "../../evaluate/interpreter/expressions.ts";
import { callValue } from "../../evaluate/interpreter/functions.ts";
import { inOwnEpoch, valueOfDeclaration } from "../../evaluate/interpreter/names.ts";
import { giveUp, Thrown, Undecided, type Machine, type Obstacle } from "../../evaluate/machine.ts";
import { run } from "../../evaluate/run.ts";
import { parseOrThrow, schemaIn } from "../../evaluate/schemas/schema.ts";
import { Closure, copyOf, Fields, isPrimitive, type RuntimeValue } from "../../evaluate/values.ts";
import { isMarkerKey } from "../../nominal/identity/brands.ts";
import { nominalsWithin } from "../../nominal/identity/contents.ts";
import type { NominalType, Parser } from "../../nominal/identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../../nominal/identity/nominals.ts";
import { outermostWrapper } from "../../syntax/tree.ts";
import { isAbsent, primitiveOf, propertyTypeOf, unionMembers } from "../../syntax/types.ts";

/** What one parser does with some arguments. `at` is the failing check, or what could not be followed. */
export type Outcome =
  | { readonly kind: "accepts"; readonly value: RuntimeValue; readonly hasChecked: boolean }
  | { readonly kind: "rejects"; readonly at: Node }
  | { readonly kind: "unknown"; readonly obstacle: Obstacle; readonly at: Node };

export function outcomeOf(
  analysis: Analysis,
  parser: Parser,
  nominal: NominalType,
  args: readonly RuntimeValue[],
): Outcome {
  const { declaration } = parser;
  const result = run(analysis.compiler, (machine): Outcome => {
    const [input] = args;
    const returned = invoke(machine, parser, args.map(copyOf));
    const parsed =
      parser.shape === "assertion" || parser.shape === "guard"
        ? (parser.shape === "assertion" || returned) && { value: input }
        : parser.shape === "schema"
          ? { value: returned }
          : payloadOf(analysis, nominal, returnTypeOf(analysis.compiler, declaration), returned);
    return parsed
      ? { kind: "accepts", value: parsed.value, hasChecked: machine.hasChecked }
      : { kind: "rejects", at: machine.lastCheck ?? declaration };
  });
  if (result instanceof Thrown) return { kind: "rejects", at: result.at ?? declaration };
  return result instanceof Undecided
    ? { kind: "unknown", obstacle: result.obstacle, at: result.at ?? declaration }
    : result;
}

function invoke(machine: Machine, { declaration, shape }: Parser, args: readonly RuntimeValue[]): RuntimeValue {
  const { is } = machine.compiler;
  const parser = parserValueOf(machine, declaration);
  if (shape === "schema") return parseOrThrow(machine, schemaIn(parser), args[0]);
  const { parent } = declaration;
  const self = (): RuntimeValue =>
    is(parent, "ClassDeclaration") ? valueOfDeclaration(machine, parent) : holderOf(machine, parent);
  return callValue(machine, parser, args, declaration, self);
}

/** A member of an object is read on its own, so that a sibling outside the subset does not stand in its way. */
export function parserValueOf(machine: Machine, declaration: Node): RuntimeValue {
  const { is } = machine.compiler;
  if (!is(declaration, "PropertyAssignment", "ShorthandPropertyAssignment"))
    return valueOfDeclaration(machine, declaration);
  const written = is(declaration, "PropertyAssignment") ? declaration.initializer : declaration.name;
  return inOwnEpoch(machine, () => evaluate(machine, written, undefined));
}

function holderOf(machine: Machine, object: Node): RuntimeValue {
  const { compiler } = machine;
  const variable = compiler.is(object, "ObjectLiteralExpression")
    ? outermostWrapper(compiler, object).parent
    : undefined;
  return compiler.is(variable, "VariableDeclaration") ? valueOfDeclaration(machine, variable) : giveUp();
}

function returnTypeOf(compiler: Compiler, declaration: Node): Type {
  const [first, ...others] = compiler.callSignaturesOf(compiler.typeOf(declaration)).map(compiler.returnTypeOf);
  return first && others.every((other) => other === first) ? first : giveUp();
}

/**
 * Reads a returned value by the declared type, whatever the names in it: it is a success when it can only be a
 * member that carries the nominal type, and a failure when it can only be one that does not.
 */
function payloadOf(
  analysis: Analysis,
  nominal: NominalType,
  declared: Type,
  returned: RuntimeValue,
): { value: RuntimeValue } | undefined {
  const { compiler } = analysis;
  if (returned === undefined || returned === null) return undefined;
  const isIt = (type: Type | undefined): boolean => !!type && includesNominal(nominalsOf(analysis, type), nominal);
  const members = unionMembers(compiler, declared).filter((member) => !isAbsent(compiler, member));
  if (members.every(isIt)) return { value: returned };
  if (returned instanceof Fields && returned.origin === "success") return { value: returned.entries.value };
  if (returned instanceof Fields && (returned.origin === "failure" || returned.origin === "error")) return undefined;

  const fitting = members.filter((member) => mayBeOfType(compiler, returned, member));
  if (fitting.length === 0) return giveUp();
  if (fitting.every(isIt)) return { value: returned };
  if (!fitting.some((member) => includesNominal(nominalsWithin(analysis, member), nominal))) return undefined;
  if (!(returned instanceof Fields)) return giveUp();

  const { entries } = returned;
  const carries = (key: string): boolean => fitting.every((member) => isIt(propertyTypeOf(compiler, member, key)));
  const keys = compiler.propertiesOf(fitting[0] ?? declared).map(compiler.nameOf);
  const [key, ...otherPayloads] = keys.filter(carries);
  if (key === undefined || otherPayloads.length > 0) return giveUp();
  const value = entries[key];
  if (value === undefined || value === null)
    return returned.origin === "partial" && !(key in entries) ? giveUp() : undefined;
  // Beside a value there may be a flag or a list of errors that takes it back.
  const isTag = (name: string): boolean =>
    fitting.every((member) => {
      const type = propertyTypeOf(compiler, member, name);
      return !!type && compiler.kindOfType(type) === "literal";
    });
  const isQuiet = (name: string): boolean => {
    const entry = entries[name];
    const isAffirmed = entry === true && /^(?:ok|success|valid|isValid)$/.test(name);
    return (
      name === key || entry === undefined || entry === null || isAffirmed || entry instanceof Closure || isTag(name)
    );
  };
  return Object.keys(entries).every(isQuiet) ? { value } : giveUp();
}

/** Judged by the kind of value and, for an object, by its required and literal properties. */
function mayBeOfType(compiler: Compiler, value: RuntimeValue, type: Type, isTop = true): boolean {
  return unionMembers(compiler, type).some((member) => {
    const kind = compiler.kindOfType(member);
    if (kind === "literal") return compiler.literalValueOf(member) === value;
    if (isAbsent(compiler, member)) return value === undefined || value === null;
    const primitive = primitiveOf(compiler, member);
    if (primitive) return typeof value === primitive;
    if (kind !== "object" && kind !== "intersection") return true;
    if (isPrimitive(value)) return false;
    if (!isTop || !(value instanceof Fields)) return true;
    return compiler.propertiesOf(member).every((property) => {
      const name = compiler.nameOf(property);
      if (name in value.entries)
        return mayBeOfType(compiler, value.entries[name], compiler.typeOfSymbol(property), false);
      return value.origin !== "literal" || compiler.isOptional(property) || isMarkerKey(compiler, property);
    });
  });
}
