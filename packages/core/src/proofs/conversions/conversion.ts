import type { Analysis } from "../../analysis.ts";
import type { Type } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";

/** A step after which a parser's output may differ from its input. */
export interface Conversion {
  readonly at: Expression;
  readonly how: "changes" | "coerces" | "replaces";
}

/** One search for a conversion of what becomes a nominal type. */
export interface Search {
  readonly analysis: Analysis;
  readonly nominal: NominalType;
  /** The code that has been read, each with whether it was then known to be `isParsed`. */
  readonly seen: Map<Node, boolean>;
}

/** What is known of the value that some code works on. */
export interface Standing {
  /** It is, or is a part of, what gets the nominal type. A change to a field beside that is no matter. */
  readonly isParsed: boolean;
  /** The type that it came in with, where that is known. */
  readonly input: Type | undefined;
  /** Where it was handed to the parser, whole. */
  readonly argument?: Expression;
}

export function isNew({ seen }: Search, node: Node, isParsed: boolean): boolean {
  if (seen.has(node) && (seen.get(node) === true || !isParsed)) return false;
  seen.set(node, isParsed);
  return true;
}

export function firstOf<Item>(
  items: readonly Item[],
  find: (item: Item) => Conversion | undefined,
): Conversion | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}
