import type { Analysis } from "../../analysis.ts";
import { fixedInitializerOf } from "../../code/aliases.ts";
import type { SinkKind } from "../../config/sink-kinds.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { sanitizedKindsOf } from "../../flow/sinks/sanitizers.ts";
import { hasEscapingVerb, kindsNamedBy, mayBeEscaper } from "../../names/escaper-names.ts";
import { wordsOf } from "../../names/words.ts";
import { parserCalledBy } from "../../nominal/identity/parsers.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { dottedName, skipParentheses } from "../../syntax/tree.ts";
import { importedName } from "./parse-calls.ts";
import { heldBy, mayBeNominal, type Repeat } from "./repeats.ts";

type Call = NodeOf<"CallExpression">;
type Escape = Repeat & { readonly kind: SinkKind };

/** Encoding a URL to put it in another is right, so only these kinds are harmed by a second pass. */
const HARMED_KINDS: readonly SinkKind[] = ["html", "sql", "shell", "regex"];
const ESCAPED_WORD = /^(?:html|markup|xml|sql|shell|regex|regexp|escaped|quoted|saniti[sz]ed|safe|trusted)$/;

/** A call that escapes a value which is escaped already, with the kind of sink. */
export function secondEscapeOf(analysis: Analysis, call: Call): Escape | undefined {
  const { compiler } = analysis;
  const [text] = call.arguments;
  if (!text || !mayBeEscaper(spellingOf(compiler, call.expression))) return undefined;
  // A sanitizer keeps the markup that is put together for it.
  const isSpliced = compiler.is(text, "TemplateExpression") && hasEscapingVerb(spellingOf(compiler, call.expression));
  const parts = isSpliced ? text.templateSpans.map(({ expression }) => expression) : [text];
  const values = parts.filter((part) => mayBeNominal(compiler, part));
  const kinds = values.length > 0 ? kindsOf(analysis, call).filter((kind) => HARMED_KINDS.includes(kind)) : [];
  return kinds.length > 0 ? values.flatMap((value) => escapeOf(analysis, call, value, kinds) ?? [])[0] : undefined;
}

function escapeOf(analysis: Analysis, call: Call, value: Expression, kinds: readonly SinkKind[]): Escape | undefined {
  const { compiler } = analysis;
  const repeat = { value, callee: call.expression, isEach: false };
  // An `OrderId` is safe because of what it lacks, and escaping leaves it as it is.
  const escaped = heldBy(analysis, value, false).filter(
    ({ name, safeFor }) => safeFor.length === 1 || wordsOf(name).some((word) => ESCAPED_WORD.test(word)),
  );
  for (const nominal of escaped) {
    const kind = kinds.find((each) => nominal.safeFor.includes(each));
    if (kind) return { ...repeat, kind, nominal };
  }
  const inner = skipParentheses(compiler, fixedInitializerOf(compiler, value) ?? value);
  if (!compiler.is(inner, "CallExpression")) return undefined;
  const name = dottedName(compiler, call.expression);
  const isSame = name !== undefined && dottedName(compiler, inner.expression) === name;
  // A sanitizer, or an escaper for attributes, may well follow another.
  const spellings = [call, inner].map(({ expression }) => spellingOf(compiler, expression));
  if (!isSame && !spellings.every((spelling) => hasEscapingVerb(spelling) && !/attr/i.test(spelling))) return undefined;
  const kind = kindsOf(analysis, inner).find((each) => kinds.includes(each));
  return kind && { ...repeat, kind, nominal: undefined };
}

/** A callee's name. A default import is known by its module, whatever it is called. */
function spellingOf(compiler: Compiler, callee: Expression): string {
  const binding = compiler.is(callee, "Identifier") ? bindingOf(compiler, callee) : undefined;
  if (compiler.is(binding, "ImportClause")) return binding.parent.getText();
  return compiler.is(binding, "ImportSpecifier")
    ? binding.getText()
    : (dottedName(compiler, callee) ?? importedName(compiler, callee) ?? "");
}

function kindsOf(analysis: Analysis, call: Call): readonly SinkKind[] {
  const owner = parserCalledBy(analysis, call);
  if (owner) return owner.nominal.safeFor;
  const listed = sanitizedKindsOf(analysis, call);
  const name = importedName(analysis.compiler, call.expression) ?? "";
  return listed.length === 0 ? kindsNamedBy(name) : listed;
}
