// Where text is harmless after it was matched, stripped, escaped or cut: by the set of strings that it can then be.
import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { Inquiry } from "../../proofs/safety/inquiry.ts";
import { loopBuilding, textBuiltBy, type BuildingLoop } from "../../proofs/safety/loops.ts";
import { textOfReassembly } from "../../proofs/safety/rewrites.ts";
import { textAfterSteppingLoop } from "../../proofs/safety/steps.ts";
import { textOf } from "../../proofs/safety/values.ts";
import { accessedName, receiverOf } from "../../syntax/tree.ts";
import { captured, partsOf } from "../../text/operations.ts";
import { Pattern } from "../../text/pattern.ts";
import { ANY_TEXT, matching, type TextSet } from "../../text/text-set.ts";
import type { Flow } from "../domain/flow.ts";
import { losing, type Piece, type Safety } from "../domain/piece.ts";
import { ALL_SAFETY, OWN_URL, safetyOfText, safeUnlessStrictAt } from "../domain/safety.ts";
import { followedBy, placesAfter, shapeOf, UNKNOWN_TEXT, type Shape } from "../domain/text.ts";
import { hasPieces, mapPieces, type Value } from "../domain/value.ts";
import { madeSafe, textFrom } from "../transfer/calls.ts";
import type { BuiltinCall } from "./builtins.ts";

const textAt = memoized((compiler: Compiler, expression: Expression | undefined): TextSet =>
  expression ? textOf(Inquiry.beforeSink(compiler), expression) : ANY_TEXT,
);

/** Where each part of a match is harmless. */
export interface MatchSafety {
  /** The whole match, then each group. */
  readonly numbered: readonly Safety[];
  readonly named: ReadonlyMap<string, Safety>;
  readonly isGlobal: boolean;
}

export function safetyOfMatch(
  compiler: Compiler,
  input: Expression | undefined,
  regex: Expression | undefined,
): MatchSafety | undefined {
  const pattern = Inquiry.beforeSink(compiler).pattern(regex);
  if (!pattern) return undefined;
  const { groups } = pattern;
  const safetyOf = (group: number): Safety => safetyOfText(captured(textAt(compiler, input), pattern, group));
  return {
    numbered: Array.from({ length: groups.length + 1 }, (_, group) => safetyOf(group)),
    named: new Map(groups.flatMap(({ name }, index) => (name === null ? [] : [[name, safetyOf(index + 1)]]))),
    isGlobal: pattern.has("g"),
  };
}

const hasSafety = ({ pieces }: Value): boolean => [...pieces.values()].some(({ safe }) => safe !== 0);

/** What an earlier check or escape had proven, and no longer holds. */
function without(value: Value, before: TextSet, after: TextSet, spared: Safety = 0): Value {
  const lost = safetyOfText(before) & ~spared;
  return lost === 0 ? value : mapPieces(value, (piece) => losing(piece, lost & ~safetyOfText(after)));
}

/** Parts of a text. A cut can bare a leading `-`, or part a quote from its escape. */
export function cutFrom({ compiler }: Flow, text: Expression | undefined, parts: Value): Value {
  return hasSafety(parts) ? without(parts, textAt(compiler, text), partsOf(textAt(compiler, text))) : parts;
}

/** The result of a `replace` or a `slice`, with what the call proves and without what it undoes. */
export function withSafetyOfCall({ flow, invocation }: BuiltinCall, result: Value, inserted?: Shape): Value {
  const { compiler, taint } = flow;
  const { node, callee } = invocation;
  if (!taint.survivesChanges || !hasPieces(result) || !compiler.is(node, "CallExpression")) return result;
  const receiver = receiverOf(compiler, callee);
  const changesAll =
    accessedName(compiler, callee) === "replaceAll" ||
    Inquiry.beforeSink(compiler).pattern(node.arguments[0])?.has("g");
  // One cut or one replacement matters only to text that was checked or stripped before.
  if (!changesAll && (!hasSafety(result) || textAt(compiler, receiver) === ANY_TEXT)) return result;
  const text = textAt(compiler, node);
  if (text === ANY_TEXT) return result;
  // Whole tags that the program itself puts between escaped text, such as `<br>`, leave it escaped.
  const isWholeTags = inserted && placesAfter(inserted, "html").every((place) => place === "html between tags");
  const spared = isWholeTags ? safeUnlessStrictAt(["html between tags"]) : 0;
  return madeSafe(without(result, textAt(compiler, receiver), text, spared), safetyOfText(text));
}

/** Where the `join` or `reduce` of a string that was taken apart is harmless. */
export const safetyOfReassembly = memoized((compiler: Compiler, call: Node): Safety => {
  const text = compiler.is(call, "CallExpression") ? textOfReassembly(Inquiry.beforeSink(compiler), call) : undefined;
  return text ? safetyOfText(text) : 0;
});

/** Text that was put together again from its characters. It is judged as a whole, and not by the escapes inside it. */
export function rebuilt(parts: Value, safety: Safety, initial = "", ending = ""): Value {
  const placed = (piece: Piece): Piece => ({ ...losing(piece, OWN_URL), before: shapeOf(initial) });
  return {
    ...madeSafe(mapPieces(textFrom(parts), placed), safety),
    text: [shapeOf(initial), UNKNOWN_TEXT, shapeOf(ending)].reduce(followedBy),
  };
}

const safetyOfLoop = memoized((compiler: Compiler, loop: BuildingLoop): Safety =>
  safetyOfText(textBuiltBy(Inquiry.beforeSink(compiler), loop)),
);

const safetyAfterSteps = memoized((compiler: Compiler, read: NodeOf<"Identifier">): Safety => {
  const text = textAfterSteppingLoop(Inquiry.beforeSink(compiler), read);
  return text ? safetyOfText(text) : 0;
});

/** The value of a name, if a loop over the characters of a text or over a list of replacements has built it. */
export function builtByLoop({ compiler }: Flow, read: Node, value: Value): Value {
  if (!compiler.is(read, "Identifier")) return value;
  const stepped = safetyAfterSteps(compiler, read);
  if (stepped !== 0) return madeSafe(value, stepped);
  const loop = loopBuilding(compiler, read);
  if (loop?.initial === undefined) return value;
  const safety = safetyOfLoop(compiler, loop);
  return safety === 0 ? value : rebuilt(value, safety, loop.initial, loop.ending);
}

/** The first byte of UTF-8 never encodes to a sign. */
const ENCODINGS = new Map([
  ["base64url", /^(?:[a-zA-Z\d][\w-]*)?$/],
  ["base64", /^(?:[a-zA-Z\d][a-zA-Z\d+/]*={0,2})?$/],
]);

export function safetyOfEncoding(name: string): Safety {
  // Hexadecimal digits count as a number, as those of a digest do.
  if (name === "hex") return ALL_SAFETY;
  const encoded = ENCODINGS.get(name);
  return encoded ? safetyOfText(matching(Pattern.of(encoded))) : 0;
}
