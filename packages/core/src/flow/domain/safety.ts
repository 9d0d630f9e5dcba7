import type { Analysis } from "../../analysis.ts";
import { DEEPEST_CONTAINER } from "../../common/limits.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import { SINK_KINDS, type SinkKind } from "../../config/sink-kinds.ts";
import type { Type } from "../../engine/compiler.ts";
import { nominalsOf } from "../../nominal/identity/nominals.ts";
import { harmlessKindsOf, inferredText } from "../../proofs/safety/safety.ts";
import { apparent, isList, nameOfType, originOfType, presentMembers, primitiveOf } from "../../syntax/types.ts";
import { isSafeAt, kindOfPlace, PLACES, type SinkPlace } from "../../text/harm.ts";
import type { TextSet } from "../../text/text-set.ts";
import { markedSafeFor } from "./marks.ts";
import type { Safety } from "./piece.ts";

// The bits of a `Safety`, from the lowest: each kind, the kinds that know quotes, `OWN_URL`, and each place.
const QUOTING_KINDS: readonly SinkKind[] = ["sql", "html", "url"];

function bitsFor<T>(all: readonly T[], some: readonly T[]): Safety {
  return all.reduce((bits, each, index) => (some.includes(each) ? bits | (1 << index) : bits), 0);
}

export const safeFor = (kinds: readonly SinkKind[]): Safety => bitsFor(SINK_KINDS, kinds);

/** Harmless between quotes, and not outside them. */
export const safeInQuotes = (kinds: readonly SinkKind[]): Safety => bitsFor(QUOTING_KINDS, kinds) << SINK_KINDS.length;

/** Percent-encoded, and so harmless anywhere in a URL but as its host. */
export const ENCODED: Safety = safeInQuotes(["url"]);

/** An address on the application's own origin, or a query string that has been encoded. */
export const OWN_URL: Safety = 1 << (SINK_KINDS.length + QUOTING_KINDS.length);

/** Checked or escaped for some places. `recommended` accepts that, and `strict` asks for a parser. */
export const safeUnlessStrictAt = (places: readonly SinkPlace[]): Safety => bitsFor(PLACES, places) * (OWN_URL * 2);

/** The same for every place of some kinds. */
export const safeUnlessStrict = (kinds: readonly SinkKind[]): Safety =>
  safeUnlessStrictAt(PLACES.filter((place) => kinds.includes(kindOfPlace(place))));

/** All the bits that `strict` does not accept. */
export const UNLESS_STRICT: Safety = safeUnlessStrictAt(PLACES);

const ALWAYS_SAFE = safeFor(SINK_KINDS);
export const ALL_SAFETY: Safety = (OWN_URL * 2 - 1) | UNLESS_STRICT;

export function isAlwaysSafe(safety: Safety): boolean {
  return (safety & ALWAYS_SAFE) === ALWAYS_SAFE;
}

export interface TypeSafety {
  readonly all: Safety;
  /** The share that comes from nominal types, which only a parser can give. */
  readonly nominal: Safety;
}

const UNSAFE: TypeSafety = { all: 0, nominal: 0 };
const SAFE: TypeSafety = { all: ALL_SAFETY, nominal: 0 };
const CONTAINERS = new Set(["Set", "ReadonlySet", "Map", "ReadonlyMap", "Promise", "PromiseLike"]);

/** Where every value of a type is harmless. */
export const safetyOfType = memoized((analysis: Analysis, type: Type): TypeSafety => safetyAt(analysis, type, []));

function safetyAt(analysis: Analysis, written: Type, above: readonly Type[]): TypeSafety {
  const { compiler } = analysis;
  const type = apparent(compiler, written);
  const kind = compiler.kindOfType(type);
  const ofAll = (types: readonly Type[]): TypeSafety =>
    above.length > DEEPEST_CONTAINER || above.includes(type)
      ? UNSAFE
      : types.map((inner) => safetyAt(analysis, inner, [...above, type])).reduce(both, SAFE);

  // A list that nothing was added to yet is typed `never[]`, and a branch that the types rule out can still run.
  if (kind === "never") return UNSAFE;
  if (kind === "union") return ofAll(presentMembers(compiler, type));
  if (kind === "literal" || kind === "undefined" || kind === "null" || kind === "void") return SAFE;
  if (kind === "template") return ofAll(compiler.templatePartsOf(type)?.types ?? []);
  if ((primitiveOf(compiler, type) ?? "string") !== "string") return SAFE;
  if (kind !== "object" && kind !== "intersection") return UNSAFE;

  const nominal = ownSafety(analysis, type);
  if (kind === "intersection") {
    return { all: compiler.partsOf(type).reduce((all, part) => all | ofAll([part]).all, nominal), nominal };
  }
  const name = originOfType(compiler, type) === "library" ? nameOfType(compiler, type) : undefined;
  if (name === "Date") return SAFE;
  const contents = isList(compiler, type) || CONTAINERS.has(name ?? "") ? compiler.typeArgumentsOf(type) : [];
  return contents.length > 0 ? ofAll(contents) : { all: nominal, nominal };
}

function both(one: TypeSafety, other: TypeSafety): TypeSafety {
  const all = one.all & other.all;
  return { all, nominal: all & (one.nominal | other.nominal) };
}

/** What tags say of a type, and what its parsers are known to keep out. */
function ownSafety(analysis: Analysis, type: Type): Safety {
  const nominals = nominalsOf(analysis, type);
  const kinds = [...nominals.flatMap((nominal) => nominal.safeFor), ...markedSafeFor(analysis, type)];
  const inferred = nominals.map((nominal) => safetyOfText(inferredText(analysis, nominal)));
  return inferred.reduce((all, safety) => all | safety, safeFor(kinds) | safeInQuotes(kinds));
}

/** Where text is harmless when it is one of a set of strings. */
export const safetyOfText = oncePer((text: TextSet): Safety => {
  const harmless = harmlessKindsOf(text);
  return (
    safeFor(harmless.flatMap(({ kind, onlyQuoted }) => (onlyQuoted ? [] : [kind]))) |
    safeInQuotes(harmless.map(({ kind }) => kind)) |
    safeUnlessStrictAt(PLACES.filter((place) => isSafeAt(text, place)))
  );
});
