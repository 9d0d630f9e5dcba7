import { RegExpParser, visitRegExpAST, type AST } from "@eslint-community/regexpp";
import type { Compiler } from "../compiler/compiler.ts";
import type { Expression, Node, NodeOf } from "../compiler/nodes.ts";
import { declarationsBehind } from "../compiler/scope.ts";
import { accessedName, dottedName, receiverOf, unwrap } from "../compiler/tree.ts";

/**
 * `format` describes the whole text, as `/^[a-z-]+$/` does, and `counted` also counts, as `/^\d{5}$/` does.
 * `search` looks for something in the text, or lists a few words.
 */
export type PatternKind = "format" | "counted" | "search";

/** The two sides of `pattern.test(text)`, `pattern.exec(text)` or `text.match(pattern)`. */
export function patternTestOf(
  compiler: Compiler,
  call: NodeOf<"CallExpression">,
): { pattern: Expression; text: Expression } | undefined {
  const [argument] = call.arguments;
  const receiver = receiverOf(compiler, call.expression);
  const name = accessedName(compiler, call.expression);
  if (!argument || !receiver || call.arguments.length > 1) return undefined;
  if (name === "test" || name === "exec") return { pattern: receiver, text: argument };
  return name === "match" || name === "search" ? { pattern: argument, text: receiver } : undefined;
}

export function patternKindOf(compiler: Compiler, expression: Expression): PatternKind {
  const pattern = parse(sourceOf(compiler, expression) ?? "");
  if (!pattern?.alternatives.every(isAnchored)) return "search";
  const repeats: AST.Quantifier[] = [];
  visitRegExpAST(pattern, { onQuantifierEnter: (quantifier) => void repeats.push(quantifier) });
  const loose = repeats.filter(({ element }) => element.raw === "." || element.raw === "\\s");
  const strict = repeats.filter((repeat) => repeat.max > 1 && !loose.includes(repeat));
  // `/^test-.*$/` is `startsWith` in disguise.
  if (strict.length === 0 || loose.some(({ raw }) => raw === ".*")) return "search";
  return strict.some(({ raw }) => raw.endsWith("}")) ? "counted" : "format";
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

const MOST_STEPS = 5;

/** A pattern's source, through constants. A part that is spliced in stands as `\w+`. */
function sourceOf(compiler: Compiler, expression: Expression): string | undefined {
  const { is } = compiler;
  let current: Expression | undefined = expression;
  for (let step = 0; current && step < MOST_STEPS; step++) {
    const value: Expression = unwrap(compiler, current);
    if (is(value, "RegularExpressionLiteral")) return value.text.slice(1, value.text.lastIndexOf("/"));
    if (is(value, "StringLiteral", "NoSubstitutionTemplateLiteral")) return value.text;
    if (is(value, "TemplateExpression")) {
      return [value.head.text, ...value.templateSpans.map(({ literal }) => literal.text)].join("(?:\\w+)");
    }
    if (is(value, "NewExpression", "CallExpression")) {
      current = dottedName(compiler, value.expression) === "RegExp" ? value.arguments?.[0] : undefined;
    } else {
      const declaration: Node | undefined = declarationsBehind(compiler, value)[0];
      const isHolder = is(declaration, "VariableDeclaration", "PropertyDeclaration", "PropertyAssignment");
      current = isHolder ? declaration.initializer : undefined;
    }
  }
  return undefined;
}
