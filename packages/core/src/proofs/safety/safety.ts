import type { Analysis } from "../../analysis.ts";
import { memoized } from "../../common/memo.ts";
import { SINK_KINDS, type SinkKind } from "../../config/sink-kinds.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { homesOf } from "../../nominal/identity/ownership.ts";
import { isJavaScript } from "../../syntax/tree.ts";
import { primitiveOf } from "../../syntax/types.ts";
import { isHarmlessAt, isSafeAt, PLACES } from "../../text/harm.ts";
import { ANY_TEXT, union, type TextSet } from "../../text/text-set.ts";
import { constructionsIn } from "./constructions.ts";

/** The strings that all the ways to construct a type admit between them. Tags play no part. */
export const inferredText = memoized((analysis: Analysis, nominal: NominalType): TextSet => {
  const isSealedText = nominal.form === "brand" && primitiveOf(analysis.compiler, nominal.type) === "string";
  if (!isSealedText || nominal.parsedIn === "anywhere") return ANY_TEXT;
  const homes = homesOf(analysis, nominal);
  if (homes.some((file) => file.isDeclarationFile || isJavaScript(file))) return ANY_TEXT;

  const texts: TextSet[] = [];
  for (const file of homes) {
    for (const text of constructionsIn(analysis, nominal, file)) {
      // The remaining ways cost more to find, and can only add strings.
      if (!PLACES.some((place) => isSafeAt(text, place))) return ANY_TEXT;
      texts.push(text);
    }
  }
  // A type that no owner constructs gets its values in some other way.
  return texts.length > 0 ? union(texts) : ANY_TEXT;
});

export interface InferredSafety {
  readonly kind: SinkKind;
  /** Harmless between quotes only: outside them a mere word is a column or a keyword. */
  readonly onlyQuoted?: boolean;
}

/** The kinds of sink at which no string of a set can do harm. */
export function harmlessKindsOf(text: TextSet): InferredSafety[] {
  return SINK_KINDS.flatMap((kind): InferredSafety[] => {
    if (isHarmlessAt(text, kind)) return [{ kind }];
    return kind === "sql" && isHarmlessAt(text, "sql in single quotes") ? [{ kind, onlyQuoted: true }] : [];
  });
}

export function inferredSafety(analysis: Analysis, nominal: NominalType): readonly InferredSafety[] {
  return harmlessKindsOf(inferredText(analysis, nominal));
}
