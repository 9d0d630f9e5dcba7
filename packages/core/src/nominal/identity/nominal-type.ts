import type { SinkKind } from "../../config/sink-kinds.ts";
import type { Type } from "../../engine/compiler.ts";
import type { Node, SourceFile } from "../../engine/nodes.ts";

/** One layer of a sealed type. `VerifiedEmail` has two: its own and `Email`. One object per analysis. */
export interface NominalType {
  readonly name: string;
  /** The alias, interface, class, property or schema variable that binds the tag. */
  readonly declaration: Node;
  /** The owner: the file of the declaration. */
  readonly file: SourceFile;
  /** The type that the declaration gives its values, lower layers included. */
  readonly type: Type;
  /** How the type is told from its base. Only a `brand` and a `class` make the compiler refuse raw values. */
  readonly form: "brand" | "class" | "structure" | "template";
  /** For a `brand`, the id of its key and tag. */
  readonly brandId?: string;
  /** Every declaration that binds the same tag, this one included. */
  readonly bindings: readonly Node[];
  /** The bindings without this one's rivals. Their files hold its parsers, and decide what it is safe for. */
  readonly owners: readonly Node[];
  /** Further owners, as globs with the folder that they are relative to. */
  readonly parsedIn: "anywhere" | readonly { readonly glob: string; readonly folder: string }[];
  /** What tags and `parseonce.json` say; nothing inferred. */
  readonly safeFor: readonly SinkKind[];
  readonly secret: boolean;
}

/**
 * How a parser tells failure: by throwing, with `undefined` or `null`, in a result object, as a type guard or an
 * assertion. A `schema` is a value that a library parses with.
 */
export type ParserShape = "throws" | "optional" | "result" | "guard" | "assertion" | "schema";

/** A function, static method or schema in an owner that turns a raw value into the nominal type. */
export interface Parser {
  /** As a caller writes it: `parseEmail`, `Iban.parse`, `Sku`. */
  readonly name: string;
  readonly declaration: Node;
  readonly shape: ParserShape;
  readonly isAsync: boolean;
  readonly isExported: boolean;
  /** Tagged `@unchecked`. */
  readonly isUnchecked: boolean;
}

/** A brand on a list that promises a `least` length, or one that is `bounded` in some other way, and nothing else. */
export type LengthPromise = "least" | "bounded";
