import type { Analysis } from "../../analysis.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import { isCallable, originOfType } from "../../syntax/types.ts";
import { nominalsWithin } from "../identity/contents.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { nominalsOf } from "../identity/nominals.ts";

/** What a downcast claims of a property that the source's type does not have. */
export function absentGains(analysis: Analysis, source: Type, property: Sym): readonly NominalType[] {
  const { compiler } = analysis;
  const type = compiler.typeOfSymbol(property);
  const held = nominalsWithin(analysis, type);
  if (held.length === 0) return held;
  const direct = compiler.kindOfType(type) === "union" ? [] : nominalsOf(analysis, type);
  if (isService(compiler, type)) return direct;
  const isFunction = isCallable(compiler, source);
  if (compiler.propertiesOf(source).length === 0 && !isFunction) return held;
  if (compiler.isOptional(property)) return [];
  // A function, an instance, or an object that holds parsed values already, came from typed code and not from raw data.
  const isTyped =
    isFunction || compiler.objectFormOf(source) === "class" || nominalsWithin(analysis, source).length > 0;
  return isTyped ? direct : held;
}

/** An object that is mostly functions, as in a bag of dependencies, is no data. */
function isService(compiler: Compiler, type: Type): boolean {
  if (compiler.objectFormOf(type) === "class" || originOfType(compiler, type) !== "project") return false;
  const members = compiler.typesOfSymbols(compiler.propertiesOf(type));
  return members.filter((member) => isCallable(compiler, member)).length * 2 > members.length;
}
