import type { Analysis } from "../analysis.ts";
import { oncePer } from "../common/memo.ts";
import { isSinkKind, type SinkKind } from "../config/sink-kinds.ts";
import type { Node } from "../engine/nodes.ts";
import { nominalsWithin } from "../nominal/identity/contents.ts";
import { owns } from "../nominal/identity/ownership.ts";
import { isCast } from "../syntax/tree.ts";
import { isOfKind, presentMembers } from "../syntax/types.ts";
import { createFlow, type Flow, type SinkVerdict } from "./domain/flow.ts";
import { pieceAt, type Piece, type Safety } from "./domain/piece.ts";
import {
  ENCODED,
  isAlwaysSafe,
  OWN_URL,
  safeFor,
  safeInQuotes,
  safetyOfType,
  safeUnlessStrictAt,
  UNLESS_STRICT,
  type TypeSafety,
} from "./domain/safety.ts";
import {
  closesAuthority,
  opensDoubleQuote,
  opensSingleQuote,
  placesAfter,
  startsHost,
  startsWithMarkup,
  startsWithProse,
} from "./domain/text.ts";
import { hasPieces, holding, mapPieces, namedBy, type Value } from "./domain/value.ts";
import { sinkIndex } from "./sinks/catalogue-index.ts";
import type { Sink } from "./sinks/sinks.ts";
import { untrustedAt, untrustedIn } from "./sinks/sources.ts";

/** Follows raw and untrusted text to the sinks of the catalogue. */
export const rawTextFlow = oncePer((analysis: Analysis): Flow =>
  createFlow(analysis, {
    sinks: sinkIndex,
    sourceAt: untrustedAt,
    sourceIn: untrustedIn,
    unknown: (at) => holding(pieceAt("raw", at)),
    refine,
    survivesChanges: true,
    isSerialized: false,
    verdictOf,
  }),
);

/** What `recommended` makes of a piece at a sink. */
function verdictOf(piece: Piece, sink: Sink): SinkVerdict {
  if (isHarmless(piece, sink, piece.safe)) return "harmless";
  const isEnough = sink.level === "raw" || (sink.level === "spliced" && piece.isSpliced);
  const isBad =
    piece.origin === "untrusted" ||
    piece.origin === "limit" ||
    (isEnough && !isHarmless(piece, sink, piece.safe | piece.claimed));
  if (isBad && isRendered(piece, sink)) return "reported";
  return piece.origin === "parameter" ? "open" : "harmless";
}

/** `strict` reports any raw string at a sink, and takes no check or escape for a parser. */
export function isRawUnderStrict(piece: Piece, sink: Sink): boolean {
  const safety = piece.origin === "untrusted" ? piece.safe : piece.safe | piece.claimed;
  return isRendered(piece, sink) && !isHarmless(piece, sink, safety & ~UNLESS_STRICT);
}

/** Whether `recommended` takes a piece to be harmless for what was done to it. */
export function isCheckedOrEscaped(piece: Piece, sink: Sink): boolean {
  return isHarmless(piece, sink, piece.safe & UNLESS_STRICT);
}

function isRendered(piece: Piece, { markup }: Sink): boolean {
  return markup !== "must" || startsWithMarkup(piece.before);
}

function isHarmless({ before }: Piece, { entry: { kind, isUrl }, markup }: Sink, safety: Safety): boolean {
  if (!isSinkKind(kind)) return false;
  const coversPlace = (asKind: SinkKind): boolean =>
    (safety & UNLESS_STRICT) !== 0 && (safeUnlessStrictAt(placesAfter(before, asKind)) & ~safety) === 0;
  if (safety & safeFor([kind]) || coversPlace(kind)) return true;
  if (markup && startsWithProse(before)) return true;
  if (kind === "url" || isUrl) {
    const enough = OWN_URL | safeFor(["url"]) | (startsHost(before) ? 0 : ENCODED);
    return closesAuthority(before) || (safety & enough) !== 0 || coversPlace("url");
  }
  const isQuoted = kind === "html" ? opensDoubleQuote(before) : opensSingleQuote(before);
  return isQuoted && (safety & safeInQuotes([kind])) !== 0;
}

/** A type makes a unverified value safe only where something has checked it. Elsewhere it is a claim. */
function refine(flow: Flow, node: Node, value: Value): Value {
  if (!hasPieces(value)) return value;
  const { analysis, compiler } = flow;
  const type = compiler.typeOf(node);
  // The checker takes a variable to be `undefined` still, though a callback may have set it.
  if (presentMembers(compiler, type).length === 0) return value;
  const safety = safetyOfType(analysis, type);
  const checked = safety.all === 0 ? 0 : checkedSafety(flow, node, safety);
  const casts = isCast(compiler, node) || isOfKind(compiler, type, "any", "error", "unknown");
  const named = isCast(compiler, node) ? value : namedBy(value, node);
  if (safety.all === 0 && !casts) return named;
  return mapPieces(named, (piece) => {
    const isUnverified = piece.isUnverified || casts;
    const safe = piece.safe | (isUnverified ? checked : safety.all);
    if (isAlwaysSafe(safe)) return undefined;
    const claimed = piece.claimed | (isUnverified ? safety.all : 0);
    const isSame = isUnverified === piece.isUnverified && safe === piece.safe && claimed === piece.claimed;
    return isSame ? piece : { ...piece, isUnverified, safe, claimed };
  });
}

/** The share of a type's safety that a parser has given, or that a test has narrowed the value to. */
function checkedSafety({ analysis, compiler }: Flow, node: Node, safety: TypeSafety): Safety {
  const { is } = compiler;
  if (is(node, "CallExpression", "NewExpression", "TaggedTemplateExpression")) return safety.nominal;
  if (isCast(compiler, node)) {
    const nominals = safety.nominal === 0 ? [] : nominalsWithin(analysis, compiler.typeOf(node));
    return nominals.every((nominal) => owns(node.getSourceFile(), nominal)) ? safety.nominal : 0;
  }
  if (!is(node, "Identifier", "PropertyAccessExpression")) return 0;
  const symbol = compiler.symbolOf(is(node, "Identifier") ? node : node.name);
  return safety.all & ~(symbol ? safetyOfType(analysis, compiler.typeOfSymbol(symbol)).all : 0);
}
