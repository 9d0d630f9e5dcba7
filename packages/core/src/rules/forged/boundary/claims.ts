import type { Analysis } from "../../../analysis.ts";
import { reachableFrom } from "../../../common/graphs.ts";
import { memoized } from "../../../common/memo.ts";
import type { Compiler, Sym, Type } from "../../../engine/compiler.ts";
import { dataPropertiesOf, isOpaqueContainer, nominalsWithin } from "../../../nominal/identity/contents.ts";
import type { NominalType } from "../../../nominal/identity/nominal-type.ts";
import { includesNominal, nominalsOf, withoutNominals } from "../../../nominal/identity/nominals.ts";
import { isList, primitiveOf } from "../../../syntax/types.ts";

/** That data from outside has a nominal type. A parser of one field vouches for no other. */
export interface Claim {
  readonly nominal: NominalType;
  /** The field that is or holds it; none for the value itself. */
  readonly field?: Sym;
  /** The part of a request that it is made of, such as `body`. */
  readonly part?: string | undefined;
}

export const claimsIn = memoized((analysis: Analysis, type: Type): readonly Claim[] => {
  const { compiler } = analysis;
  const all = nominalsWithin(analysis, type);
  if (all.length === 0) return [];
  const values = valuesIn(compiler, type);
  const inFields = values
    .flatMap((value) => fieldsOf(compiler, value))
    .flatMap((field) => nominalsWithin(analysis, compiler.typeOfSymbol(field)).map((nominal) => ({ nominal, field })))
    .filter(({ nominal }) => includesNominal(all, nominal));
  const own = values.flatMap((value) => nominalsOf(analysis, value));
  const elsewhere = withoutNominals(
    all,
    inFields.map(({ nominal }) => nominal),
  );
  const whole = all.filter((nominal) => includesNominal([...own, ...elsewhere], nominal));
  return [...whole.map((nominal) => ({ nominal })), ...inFields];
});

/** A type, and what it stands for as a union, a list or a promise. */
export function valuesIn(compiler: Compiler, root: Type): Type[] {
  return reachableFrom(root, (type) => {
    if (compiler.kindOfType(type) === "union") return compiler.partsOf(type);
    return isContainer(compiler, type) ? compiler.typeArgumentsOf(type) : [];
  });
}

function isContainer(compiler: Compiler, type: Type): boolean {
  return compiler.kindOfType(type) === "object" && (isList(compiler, type) || isOpaqueContainer(compiler, type));
}

function fieldsOf(compiler: Compiler, type: Type): readonly Sym[] {
  const kind = compiler.kindOfType(type);
  const isRecord = kind === "object" ? !isContainer(compiler, type) : kind === "intersection";
  return isRecord && !primitiveOf(compiler, type) ? dataPropertiesOf(compiler, type) : [];
}
