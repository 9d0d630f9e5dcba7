import type { Analysis } from "../../analysis.ts";
import { writtenArguments, type Invocation } from "../../calls/invocations.ts";
import { INSTANCE } from "../../calls/origins.ts";
import { COMMON_UNESCAPED } from "../../catalogue/sanitizers.ts";
import { listOf, type SanitizerEntry } from "../../config/catalogue-format.ts";
import type { SinkKind } from "../../config/sink-kinds.ts";
import type { CallNode, Expression } from "../../engine/nodes.ts";
import { constantTextOf, definitionOf } from "../../evaluate/constants.ts";
import { calleeOf } from "../../syntax/tree.ts";
import type { Flow } from "../domain/flow.ts";
import type { Safety } from "../domain/piece.ts";
import { ENCODED, safeFor, safeInQuotes } from "../domain/safety.ts";
import { HARMLESS, join, NOTHING, type Value } from "../domain/value.ts";
import { resultOfBuiltin } from "../models/builtins.ts";
import { madeSafe, textFrom } from "../transfer/calls.ts";
import { allArguments, argumentValue } from "../transfer/invocations.ts";
import { configuredSanitizerIndex, conversionIndex, sanitizerIndex } from "./catalogue-index.ts";
import { entriesFor } from "./match.ts";

/** The kinds of sink for which a call escapes its whole input, by the catalogue and `parseonce.json`. */
export function sanitizedKindsOf(analysis: Analysis, call: CallNode): readonly SinkKind[] {
  const entries = sanitizersFor(analysis, calleeOf(analysis.compiler, call));
  return [...new Set(entries.flatMap(({ kind, template }) => (template === undefined ? listOf(kind) : [])))];
}

export function sanitizersFor(analysis: Analysis, callee: Expression): SanitizerEntry[] {
  return [configuredSanitizerIndex(analysis), sanitizerIndex].flatMap((index) => entriesFor(analysis, index, callee));
}

/** The result of a call that `parseonce.json`, or else the catalogue, lists as a sanitizer or a conversion. */
export function resultOfSanitizer(
  flow: Flow,
  invocation: Invocation,
  listing: "configured" | "built-in",
): Value | undefined {
  const { analysis } = flow;
  const { callee } = invocation;
  if (listing === "built-in" && entriesFor(analysis, conversionIndex, callee).length > 0) return HARMLESS;
  const index = listing === "built-in" ? sanitizerIndex : configuredSanitizerIndex(analysis);
  const [first] = entriesFor(analysis, index, callee);
  if (!first || rendersUnescaped(flow, invocation, first)) return undefined;
  const safety = sanitizersFor(analysis, callee).reduce((all, entry) => all | safetyGivenBy(entry), 0);
  const template = first.template === undefined ? NOTHING : argumentValue(flow, invocation, first.template);
  // The platform's model also knows how the text starts, as that JSON does not start with a tag.
  const modelled = listing === "built-in" ? resultOfBuiltin(flow, invocation) : undefined;
  return join(template, madeSafe(modelled ?? textFrom(allArguments(flow, invocation)), safety));
}

export function safetyGivenBy({ kind, percentEncodes }: SanitizerEntry): Safety {
  if (!percentEncodes) return safeFor(listOf(kind));
  // It leaves no `"` or `<`, so its result can stand in an attribute such as `href`.
  return ENCODED | safeInQuotes(["html"]) | safeFor(listOf(kind).filter((other) => other !== "url"));
}

function rendersUnescaped({ compiler }: Flow, invocation: Invocation, entry: SanitizerEntry): boolean {
  const { kind, name, template, unescaped = listOf(kind).includes("html") ? COMMON_UNESCAPED : [] } = entry;
  const maker = name === INSTANCE ? definitionOf(compiler, invocation.callee) : undefined;
  const written = compiler.is(maker, "CallExpression")
    ? maker.arguments[0]
    : writtenArguments(invocation)[template ?? -1];
  const text = constantTextOf(compiler, written);
  if (text === undefined) return false;
  const unspaced = text.replace(/\s+/g, "");
  return listOf(unescaped).some((marker) =>
    marker.includes(" ") ? unspaced.includes(marker.replaceAll(" ", "")) : text.includes(marker),
  );
}
