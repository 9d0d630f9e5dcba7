import type ts from "typescript";
import type { TypeKind } from "./compiler.ts";

type FlagName = keyof typeof ts.TypeFlags;

/** The first match wins: `boolean` and enums carry the union flag beside their own. */
const KINDS = [
  ["Object", "object"],
  ["Union", "union"],
  ["Intersection", "intersection"],
  ["String", "string"],
  ["Number", "number"],
  ["StringLiteral", "literal"],
  ["NumberLiteral", "literal"],
  ["BooleanLiteral", "literal"],
  ["BigIntLiteral", "literal"],
  ["Any", "any"],
  ["Unknown", "unknown"],
  ["Never", "never"],
  ["Void", "void"],
  ["Undefined", "undefined"],
  ["Null", "null"],
  ["BigInt", "bigint"],
  ["Enum", "number"],
  ["ESSymbol", "symbol"],
  ["UniqueESSymbol", "unique-symbol"],
  ["TemplateLiteral", "template"],
  ["StringMapping", "string"],
  ["TypeParameter", "type-parameter"],
] as const satisfies readonly (readonly [FlagName, TypeKind])[];

/** Reads a type's kind from its flags, whose numbers differ between compiler versions. */
export function createKindReader(typeFlags: Record<(typeof KINDS)[number][0], number>): (flags: number) => TypeKind {
  const known = new Map<number, TypeKind>();
  return (flags) => {
    let kind = known.get(flags);
    if (!kind) known.set(flags, (kind = KINDS.find(([name]) => flags & typeFlags[name])?.[1] ?? "other"));
    return kind;
  };
}
