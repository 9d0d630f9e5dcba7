import type { Analysis } from "../analysis.ts";
import { memoized } from "../compiler/memo.ts";
import { isJavaScript } from "../compiler/tree.ts";
import { primitiveOf } from "../compiler/types.ts";
import type { SinkKind } from "../config/sink-kinds.ts";
import type { NominalType } from "../nominal/nominal-type.ts";
import { homesOf } from "../nominal/ownership.ts";
import { constructionsIn } from "./safety/constructions.ts";
import { harmlessFor } from "./safety/harm.ts";
import { either, type Shape } from "./safety/shape.ts";

export interface InferredSafety {
  readonly kind: SinkKind;
  /** Harmless between quotes only: outside them a mere word is a column or a keyword. */
  readonly onlyQuoted?: boolean;
}

/** The kinds of sink for which every way to construct a type admits only harmless text. Tags play no part. */
export const inferredSafety = memoized((analysis: Analysis, nominal: NominalType): readonly InferredSafety[] => {
  const isSealedText = nominal.form === "brand" && primitiveOf(analysis.compiler, nominal.type) === "string";
  if (!isSealedText || nominal.parsedIn === "anywhere") return [];
  const homes = homesOf(analysis, nominal);
  if (homes.some((file) => file.isDeclarationFile || isJavaScript(file))) return [];

  let shape: Shape | undefined;
  for (const file of homes) {
    for (const constructed of constructionsIn(analysis, nominal, file)) {
      shape = either([constructed, shape ?? constructed]);
      if (harmlessFor(shape).length === 0) return [];
    }
  }
  // A type that no owner constructs gets its values in some other way.
  return (shape ? harmlessFor(shape) : []).map((kind) => (kind === "sql" ? { kind, onlyQuoted: true } : { kind }));
});
