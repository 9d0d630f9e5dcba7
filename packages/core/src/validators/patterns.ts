import { visitRegExpAST, type AST } from "@eslint-community/regexpp";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, NodeOf } from "../engine/nodes.ts";
import { patternOf } from "../evaluate/regex/constant.ts";
import { declarationsBehind } from "../syntax/scope.ts";
import { accessedName, dottedName, receiverOf } from "../syntax/tree.ts";
import type { Pattern } from "../text/pattern.ts";

/**
 * `format` describes the whole text, as `/^[a-z-]+$/` does, and `counted` also counts, as `/^\d{5}$/` does.
 * `outlier` finds what a format lacks: `/[^a-z-]/`. `search` looks for something in the text, and `words` for fixed text.
 */
export type PatternKind = "format" | "counted" | "outlier" | "search" | "words";

/** The two sides of `pattern.test(text)`, `pattern.exec(text)`, `text.match(pattern)` or `assert.match(text, pattern)`. */
export function patternTestOf(
  compiler: Compiler,
  call: NodeOf<"CallExpression">,
): { pattern: Expression; text: Expression } | undefined {
  const [argument, second] = call.arguments;
  const receiver = receiverOf(compiler, call.expression);
  const name = accessedName(compiler, call.expression);
  if (!argument || !receiver) return undefined;
  if (second)
    return dottedName(compiler, call.expression) === "assert.match" ? { pattern: second, text: argument } : undefined;
  if (name === "test" || name === "exec") return { pattern: receiver, text: argument };
  return name === "match" || name === "search" ? { pattern: argument, text: receiver } : undefined;
}

export function patternKindOf(compiler: Compiler, expression: Expression): PatternKind {
  const pattern = usualPatternOf(compiler, expression)?.tree;
  if (!pattern) return "search";
  const repeats: AST.Quantifier[] = [];
  let classes = 0;
  visitRegExpAST(pattern, {
    onQuantifierEnter: (quantifier) => void (quantifier.max > 1 && repeats.push(quantifier)),
    onCharacterClassEnter: () => void classes++,
    onCharacterSetEnter: ({ parent }) => void (parent.type !== "CharacterClass" && classes++),
  });
  if (classes === 0) return "words";
  if (/^\[\^(?:[^\]\\]|\\.)+\]\+?$/.test(pattern.raw)) return "outlier";
  // `/^test-.*$/` is `startsWith` in disguise, and one site's addresses are a kind among others.
  if (!pattern.alternatives.every(isAnchored) || /(?<!\\)\.\*|\\\.(?:com|org|net|io)\b/.test(pattern.raw))
    return "search";
  const strict = repeats.filter(
    ({ element }) => element.raw !== "\\s" && (element.raw !== "." || pattern.raw.includes("@")),
  );
  if (strict.some(({ max }) => max < Infinity) || (repeats.length === 0 && classes > 2)) return "counted";
  return strict.length > 0 ? "format" : "search";
}

/** Whether a text that matches is known to have a format. */
export function describesWhole(kind: PatternKind): boolean {
  return kind === "format" || kind === "counted";
}

function isAnchored({ elements }: AST.Alternative): boolean {
  const [only] = elements;
  if (elements.length === 1 && (only?.type === "Group" || only?.type === "CapturingGroup")) {
    return only.alternatives.every(isAnchored);
  }
  return only?.raw === "^" && elements.at(-1)?.raw === "$";
}

/** To tell what a check is for, the first value of a field or a variable will do, though it could change. */
function usualPatternOf(compiler: Compiler, expression: Expression): Pattern | undefined {
  const fixed = patternOf(compiler, expression);
  const [holder] = fixed ? [] : declarationsBehind(compiler, expression);
  return compiler.is(holder, "VariableDeclaration", "PropertyDeclaration", "PropertyAssignment")
    ? patternOf(compiler, holder.initializer)
    : fixed;
}
