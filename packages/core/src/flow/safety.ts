import type { Analysis } from "../analysis.ts";
import type { Type } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import { apparent, isList, nameOfType, originOfType, presentMembers, primitiveOf } from "../compiler/types.ts";
import { SINK_KINDS, type SinkKind } from "../config/sink-kinds.ts";
import { inferredSafety } from "../evaluate/safety.ts";
import { nominalsOf } from "../nominal/nominals.ts";
import { markedSafeFor } from "./marks.ts";
import type { Safety } from "./piece.ts";

const KINDS = SINK_KINDS.length;

export const safeFor = (kinds: readonly SinkKind[]): Safety =>
  kinds.reduce((all, kind) => all | (1 << SINK_KINDS.indexOf(kind)), 0);

/** Harmless between quotes, and not outside them. */
export const safeInQuotes = (kinds: readonly SinkKind[]): Safety => safeFor(kinds) << KINDS;

/** Percent-encoded, and so harmless anywhere in a URL but as its host. */
export const ENCODED: Safety = safeInQuotes(["url"]);

/** Harmless by the name of a project function or the look of a `replace`, which only `recommended` takes at its word. */
export const safeByName = (kinds: readonly SinkKind[]): Safety => safeFor(kinds) << (2 * KINDS);

/** An address on the application's own origin, or a query string that has been encoded. */
export const OWN_URL: Safety = 1 << (3 * KINDS);

const ALWAYS_SAFE = safeFor(SINK_KINDS);
export const ALL_SAFETY: Safety = OWN_URL * 2 - 1;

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
const DEEPEST_CONTAINER = 4;

/** Where every value of a type is harmless. */
export const safetyOfType = memoized((analysis: Analysis, type: Type): TypeSafety => safetyAt(analysis, type, 0));

function safetyAt(analysis: Analysis, written: Type, depth: number): TypeSafety {
  const { compiler } = analysis;
  const type = apparent(compiler, written);
  const kind = compiler.kindOfType(type);
  const ofAll = (types: readonly Type[]): TypeSafety =>
    depth > DEEPEST_CONTAINER ? UNSAFE : types.map((inner) => safetyAt(analysis, inner, depth + 1)).reduce(both, SAFE);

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
  const inferred = nominals.flatMap((nominal) => inferredSafety(analysis, nominal));
  const kinds = [
    ...nominals.flatMap((nominal) => nominal.safeFor),
    ...markedSafeFor(analysis, type),
    ...inferred.flatMap(({ kind, onlyQuoted }) => (onlyQuoted ? [] : [kind])),
  ];
  return safeFor(kinds) | safeInQuotes([...kinds, ...inferred.map(({ kind }) => kind)]);
}

/** For each kind, the characters that can do harm there. */
export const HARMFUL: Record<SinkKind, string> = {
  sql: "'\"`\\;()=-/* ,",
  shell: "'\"`\\;&|<>()$*?\n ",
  html: "<>\"'",
  code: "'\"`\\;()[].=",
  path: "/\\",
  url: "/\\:@.",
  regex: "\\^$.*+?()[]{}|",
};

/** Where text is harmless when it can hold only the characters that pass a test. */
export function safetyOfAlphabet(canHold: (character: string) => boolean): Safety {
  const kinds = SINK_KINDS.filter((kind) => ![...HARMFUL[kind]].some(canHold));
  return safeFor(kinds) | safeInQuotes([..."'\\"].some(canHold) ? [] : ["sql"]);
}
