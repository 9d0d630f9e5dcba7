import { RegExpParser, visitRegExpAST, type AST } from "@eslint-community/regexpp";
import type { Compiler } from "../compiler/compiler.ts";
import type { Expression, NodeOf } from "../compiler/nodes.ts";
import { declarationsBehind } from "../compiler/scope.ts";
import { accessedName, dottedName, receiverOf, unwrap } from "../compiler/tree.ts";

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
  const source = sourceOf(compiler, expression);
  const pattern = source === undefined ? undefined : parse(source);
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

function parse(source: string): AST.Pattern | undefined {
  try {
    return new RegExpParser().parsePattern(source);
  } catch {
    return undefined;
  }
}

const MOST_STEPS = 8;
const SPLICED = String.raw`(?:\w+)`;

/** A pattern's source, through constants. A part that is spliced in stands as `\w+`. */
function sourceOf(compiler: Compiler, expression: Expression | undefined, step = 0): string | undefined {
  const { is } = compiler;
  if (!expression || step > MOST_STEPS) return undefined;
  const next = (part: Expression | undefined): string | undefined => sourceOf(compiler, part, step + 1);
  const value = unwrap(compiler, expression);
  if (is(value, "RegularExpressionLiteral")) return value.text.slice(1, value.text.lastIndexOf("/"));
  if (is(value, "StringLiteral", "NoSubstitutionTemplateLiteral")) return value.text;
  if (is(value, "TemplateExpression")) {
    return [value.head.text, ...value.templateSpans.map(({ literal }) => literal.text)].join(SPLICED);
  }
  if (is(value, "TaggedTemplateExpression")) {
    return value.template
      .getText()
      .slice(1, -1)
      .replace(/\$\{[^}]*\}/g, SPLICED);
  }
  if (is(value, "BinaryExpression")) {
    return compiler.operatorOf(value) === "+"
      ? (next(value.left) ?? SPLICED) + (next(value.right) ?? SPLICED)
      : undefined;
  }
  if (is(value, "NewExpression", "CallExpression")) {
    return dottedName(compiler, value.expression) === "RegExp" ? next(value.arguments?.[0]) : undefined;
  }
  const [declaration] = declarationsBehind(compiler, value);
  const isHolder = is(declaration, "VariableDeclaration", "PropertyDeclaration", "PropertyAssignment");
  return isHolder ? next(declaration.initializer) : undefined;
}
