// The strings that `replace` can give, and `join` of a string that was taken apart.
import { fixedInitializerOf } from "../../code/aliases.ts";
import { parametersOf } from "../../code/variables.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { evaluate } from "../../evaluate/interpreter/expressions.ts";
import { Thrown } from "../../evaluate/machine.ts";
import { isFunctionValue, primitive } from "../../evaluate/values.ts";
import { bindingOf, referencesTo } from "../../syntax/scope.ts";
import { accessedName, dottedName, receiverOf, returnedExpressions, unwrap } from "../../syntax/tree.ts";
import { apparent, primitiveOf } from "../../syntax/types.ts";
import { captured, lacking, listed, partsOf, replaced, replacementFrom } from "../../text/operations.ts";
import { Pattern } from "../../text/pattern.ts";
import {
  ANY_TEXT,
  concatenation,
  EMPTY_SET,
  exactly,
  intersect,
  oneOf,
  repetition,
  union,
  type TextSet,
} from "../../text/text-set.ts";
import type { Inquiry } from "./inquiry.ts";
import { textAcceptedBy } from "./known.ts";
import { loopBuilding, textBuiltBy } from "./loops.ts";
import { textOfReducedSteps } from "./steps.ts";
import { textOf, textOfResult } from "./values.ts";

type Call = NodeOf<"CallExpression">;

export function isString(compiler: Compiler, expression: Expression): boolean {
  return primitiveOf(compiler, apparent(compiler, compiler.typeOf(expression))) === "string";
}

/** What a regex or a fixed text looks for. */
function patternSought(inquiry: Inquiry, sought: Expression | undefined, flags: "" | "g"): Pattern | undefined {
  const text = inquiry.fixed(sought);
  return typeof text === "string" ? Pattern.finding(text, flags) : inquiry.pattern(sought);
}

export function textOfReplace(inquiry: Inquiry, call: Call): TextSet {
  const { compiler } = inquiry;
  const [sought, replacement] = call.arguments;
  const receiver = receiverOf(compiler, call.expression);
  const pattern = patternSought(inquiry, sought, accessedName(compiler, call.expression) === "replaceAll" ? "g" : "");
  if (!receiver || !replacement || !pattern) return ANY_TEXT;
  const input = textOf(inquiry, receiver);
  const template = inquiry.fixed(replacement);
  if (typeof template === "string") return replaced(input, pattern, replacementFrom(template, input, pattern));
  if (!isFunctionValue(template)) return ANY_TEXT;
  const args = (match: string): string[] => (pattern.isWholeMatch(1) ? [match, match] : [match]);
  return replaced(input, pattern, { before: textMapped(inquiry, replacement, captured(input, pattern, 0), args) });
}

/**
 * What some code makes of each string of a set. It is run on those that can be listed, which gives their exact results,
 * and read for the others.
 */
export function resultsFor(
  inputs: TextSet,
  runOn: (input: string) => string | Error,
  readFor: (inputs: TextSet) => TextSet,
): TextSet {
  const { words, rest } = listed(inputs);
  const results: string[] = [];
  for (const word of words) {
    const result = runOn(word);
    if (typeof result === "string") results.push(result);
    else if (!(result instanceof Thrown)) return readFor(inputs);
  }
  return union([oneOf(results), rest.isEmpty ? EMPTY_SET : readFor(rest)]);
}

/** What a callback returns for each string of a set. `argumentsFor` gives those of its arguments that are known. */
function textMapped(
  inquiry: Inquiry,
  callback: Expression,
  inputs: TextSet,
  argumentsFor = (input: string): string[] => [input],
): TextSet {
  const callee = inquiry.fixed(callback);
  if (!isFunctionValue(callee)) return ANY_TEXT;
  const fn = inquiry.functionIn(callee);
  const sample = argumentsFor("input");
  const readFor = (texts: TextSet): TextSet =>
    fn
      ? textOfResult(
          inquiry,
          fn,
          sample.map((argument) => (argument === "input" ? texts : exactly(argument))),
        )
      : ANY_TEXT;
  const parameters = fn ? parametersOf(inquiry.compiler, fn) : [];
  if (parameters.some((parameter, index) => index >= sample.length || parameter.dotDotDotToken)) return readFor(inputs);
  const runOn = (input: string): string | Error =>
    inquiry.run(callback, (machine, scope) =>
      String(primitive(machine.call(evaluate(machine, callback, scope), argumentsFor(input), callback))),
    );
  return resultsFor(inputs, runOn, readFor);
}

/** What a `join` or a `reduce` gives, if it only rewrites one string. */
export function textOfReassembly(inquiry: Inquiry, call: Call): TextSet | undefined {
  return accessedName(inquiry.compiler, call.expression) === "reduce"
    ? (textOfReduce(inquiry, call) ?? textOfReducedSteps(inquiry, call))
    : textOfJoin(inquiry, call);
}

/** `[...text].reduce((out, character) => out + escaped(character), "")` */
function textOfReduce(inquiry: Inquiry, call: Call): TextSet | undefined {
  const { compiler } = inquiry;
  const [callback, start] = call.arguments;
  const receiver = receiverOf(compiler, call.expression);
  if (!receiver || !compiler.is(callback, "ArrowFunction", "FunctionExpression") || inquiry.fixed(start) !== "")
    return undefined;
  const [built] = parametersOf(compiler, callback);
  const heads = returnedExpressions(compiler, callback).map((result) => termsOf(compiler, result)[0]);
  const uses = built ? referencesTo(compiler, built) : [];
  const onlyAppends = uses.length === heads.length && uses.every((use) => heads.includes(use));
  const elements = onlyAppends ? elementsIn(inquiry, receiver) : undefined;
  return elements && repetition(textMapped(inquiry, callback, elements, (element) => ["", element]));
}

/** The operands of a chain of `+`. */
export function termsOf(compiler: Compiler, sum: Expression): Expression[] {
  const terms: Expression[] = [];
  let head = unwrap(compiler, sum);
  for (; compiler.is(head, "BinaryExpression") && compiler.operatorOf(head) === "+"; head = head.left)
    terms.push(head.right);
  return [head, ...terms.reverse()];
}

function textOfJoin(inquiry: Inquiry, call: Call): TextSet | undefined {
  const { compiler } = inquiry;
  const receiver = receiverOf(compiler, call.expression);
  const [written] = call.arguments;
  const separator = written ? inquiry.fixed(written) : ",";
  if (!receiver || typeof separator !== "string") return undefined;
  const list = listBehind(compiler, receiver);
  const loop = compiler.is(list, "Identifier") && separator === "" ? loopBuilding(compiler, list) : undefined;
  if (loop) return typeof loop.initial === "string" ? undefined : textBuiltBy(inquiry, loop);

  const split = splitBy(inquiry, list);
  if (split) return replaced(textOf(inquiry, split.text), split.pattern, { before: exactly(separator) });
  const element = elementsIn(inquiry, list);
  if (!element || element === ANY_TEXT) return element;
  // A missing element is joined as nothing.
  const part = element.mayHold("undefined") || element.mayHold("null") ? union([element, exactly("")]) : element;
  return union([exactly(""), concatenation([part, repetition(concatenation([exactly(separator), part]))])]);
}

/** The expression that made a list. A name stands for it only if nothing else uses the name, and so could change it. */
function listBehind(compiler: Compiler, expression: Expression): Expression {
  const list = unwrap(compiler, expression);
  const variable = compiler.is(list, "Identifier") ? bindingOf(compiler, list) : undefined;
  const initializer = variable && referencesTo(compiler, variable).length === 1 && fixedInitializerOf(compiler, list);
  return initializer ? unwrap(compiler, initializer) : list;
}

/** A `split` after which `join` does just what `replaceAll` would. */
function splitBy(inquiry: Inquiry, list: Expression): { text: Expression; pattern: Pattern } | undefined {
  const { compiler } = inquiry;
  if (!compiler.is(list, "CallExpression") || accessedName(compiler, list.expression) !== "split") return undefined;
  const text = receiverOf(compiler, list.expression);
  const sought = list.arguments.length === 1 ? patternSought(inquiry, list.arguments[0], "g") : undefined;
  const pattern = sought && Pattern.parse(sought.source, sought.has("g") ? sought.flags : `g${sought.flags}`);
  if (!text || !pattern || pattern.groups.length > 0) return undefined;
  return captured(ANY_TEXT, pattern, 0).mayHold("") ? undefined : { text, pattern };
}

/** A code point, or half of one. */
export const charactersOf = (text: TextSet): TextSet =>
  captured(text, Pattern.of(/[\ud800-\udbff][\udc00-\udfff]|[^]/), 0);

/** The elements of a string, or of a list that was made by taking one apart. */
export function elementsIn(inquiry: Inquiry, expression: Expression): TextSet | undefined {
  const { compiler } = inquiry;
  const { is } = compiler;
  const list = listBehind(compiler, expression);
  const [only, another] = is(list, "ArrayLiteralExpression") ? list.elements : [];
  if (is(only, "SpreadElement") && !another) return elementsIn(inquiry, only.expression);
  if (is(list, "ArrayLiteralExpression")) return undefined;
  const elements = is(list, "CallExpression") ? elementsAfter(inquiry, list) : undefined;
  return elements ?? (isString(compiler, list) ? charactersOf(textOf(inquiry, list)) : undefined);
}

function elementsAfter(inquiry: Inquiry, call: Call): TextSet | undefined {
  const { compiler } = inquiry;
  const [first, second] = call.arguments;
  const receiver = receiverOf(compiler, call.expression);
  if (!receiver || !first) return undefined;
  if (dottedName(compiler, call.expression) === "Array.from") {
    const elements = elementsIn(inquiry, first);
    return elements && second ? textMapped(inquiry, second, elements) : elements;
  }
  const method = accessedName(compiler, call.expression);
  const separator = method === "split" ? inquiry.fixed(first) : undefined;
  if (separator === "") return charactersOf(textOf(inquiry, receiver));
  if (typeof separator === "string") return intersect([partsOf(textOf(inquiry, receiver)), lacking(separator)]);
  const elements = method === "map" || method === "filter" ? elementsIn(inquiry, receiver) : undefined;
  if (!elements || method === "map") return elements && textMapped(inquiry, first, elements);
  const test = inquiry.functionIn(inquiry.fixed(first));
  return test ? intersect([elements, textAcceptedBy(inquiry, test)]) : elements;
}
