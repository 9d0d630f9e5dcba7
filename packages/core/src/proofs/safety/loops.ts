// The strings that a loop over the characters of a text can build, as an escaper's does.
import { writtenTextOf } from "../../code/aliases.ts";
import { isLoop } from "../../code/build-graph.ts";
import { memoized } from "../../common/memo.ts";
import { subjectFor } from "../../conditions/subjects.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { evaluate } from "../../evaluate/interpreter/expressions.ts";
import { execute } from "../../evaluate/interpreter/statements.ts";
import { childScope } from "../../evaluate/machine.ts";
import { list, primitive, text, type RuntimeValue } from "../../evaluate/values.ts";
import { bindingOf, referencesTo } from "../../syntax/scope.ts";
import {
  accessedName,
  contains,
  enclosingFunction,
  findAncestor,
  isFunction,
  outermostWrapper,
  receiverOf,
  someNode,
  unwrap,
} from "../../syntax/tree.ts";
import { ANY_TEXT, concatenation, exactly, repetition, union, type TextSet } from "../../text/text-set.ts";
import type { Inquiry } from "./inquiry.ts";
import { textBefore } from "./known.ts";
import { charactersOf, elementsIn, isString, resultsFor, termsOf } from "./rewrites.ts";
import { textOf } from "./values.ts";

/** A loop that only adds to the end of a string or a list, which nothing else has touched. */
export interface BuildingLoop {
  readonly result: Node;
  /** The constant that a string starts as. A list starts empty. */
  readonly initial: string | undefined;
  /** The constants that are added to a string after the loop. */
  readonly ending: string;
  readonly loop: Node;
  /** What each `+=` or `push` adds. */
  readonly additions: readonly (readonly Expression[])[];
}

export function isLoopOrForEach(compiler: Compiler, node: Node): boolean {
  return (
    isLoop(compiler, node) ||
    (compiler.is(node, "CallExpression") && accessedName(compiler, node.expression) === "forEach")
  );
}

/** The loop that is the first to use a variable, if it only adds to it. */
const firstLoopOf = memoized((compiler: Compiler, result: Node): Omit<BuildingLoop, "ending"> | undefined => {
  const { is } = compiler;
  if (!is(result, "VariableDeclaration") || !result.initializer) return undefined;
  const start = unwrap(compiler, result.initializer);
  const isList = is(start, "ArrayLiteralExpression") && start.elements.length === 0;
  if (!isList && !is(start, "StringLiteral", "NoSubstitutionTemplateLiteral")) return undefined;

  const uses = referencesTo(compiler, result);
  const first = uses[0] && findAncestor(uses[0], ({ parent }) => parent === result.parent.parent.parent);
  const loop = is(first, "ExpressionStatement") ? first.expression : first;
  if (!loop || !isLoopOrForEach(compiler, loop) || loop.pos < result.end) return undefined;
  const additions = uses.filter((use) => contains(loop, use)).map((use) => addedBy(compiler, use));
  if (!additions.every((added) => added !== undefined)) return undefined;
  return { result, initial: is(start, "ArrayLiteralExpression") ? undefined : start.text, loop, additions };
});

/** The loop that has built what a name holds where it is read. */
export const loopBuilding = memoized((compiler: Compiler, read: NodeOf<"Identifier">): BuildingLoop | undefined => {
  const result = bindingOf(compiler, read);
  const building = result && firstLoopOf(compiler, result);
  if (!result || !building || building.loop.end > read.pos) return undefined;
  const block = result.parent.parent.parent;
  // Between the loop and the read, only constants may be added.
  const runner = enclosingFunction(compiler, result);
  const isRepeated = findAncestor(read, (node) => node === block || isLoopOrForEach(compiler, node)) !== block;
  const others = referencesTo(compiler, result).filter((use) => !contains(building.loop, use));
  if (isRepeated || others.some((use) => enclosingFunction(compiler, use) !== runner)) return undefined;
  const endings = others
    .filter((use) => use.pos < read.pos)
    .map((use) => {
      const isSureToRun = use.parent.parent.parent === block && use.parent.end <= read.pos;
      const [added, more] = (isSureToRun && addedBy(compiler, use)) || [];
      return more ? undefined : writtenTextOf(compiler, added);
    });
  return endings.includes(undefined) ? undefined : { ...building, ending: endings.join("") };
});

/** The `a` of `out += a`, `out = out + a` and `out.push(a)`, where that is a statement. */
function addedBy(compiler: Compiler, use: NodeOf<"Identifier">): readonly Expression[] | undefined {
  const { is } = compiler;
  const { parent } = use;
  const isStatement = (node: Node): boolean => is(node.parent, "ExpressionStatement", "ArrowFunction");
  if (is(parent, "PropertyAccessExpression") && parent.name.text === "push") {
    return is(parent.parent, "CallExpression") && isStatement(parent.parent) ? parent.parent.arguments : undefined;
  }
  const assignment = findAncestor(use, (node) => !is(node, "BinaryExpression") || compiler.operatorOf(node) !== "+");
  if (!is(assignment, "BinaryExpression") || !isStatement(assignment)) return undefined;
  if (compiler.operatorOf(assignment) === "+=") return assignment.left === use ? [assignment.right] : undefined;
  const [head, ...terms] = termsOf(compiler, assignment.right);
  const isSame = (node: Node | undefined): boolean => is(node, "Identifier") && node.text === use.text;
  if (compiler.operatorOf(assignment) !== "=" || !isSame(assignment.left) || !isSame(head)) return undefined;
  return use === head ? terms : use === assignment.left ? [] : undefined;
}

/** One turn of a loop, which sees one element of a text and nothing else of it. */
interface Turn {
  readonly body: Node;
  readonly elements: TextSet;
  /** The variables that make the body see just this element. */
  readonly variables: (element: string) => Iterable<readonly [Node, RuntimeValue]>;
  /** The variable, or the expressions such as `text[i]`, that give the element. */
  readonly givers: readonly Node[];
}

function turnOf(inquiry: Inquiry, loop: Node): Turn | undefined {
  const { compiler } = inquiry;
  const { is } = compiler;
  const over = (
    source: Expression | undefined,
    variable: Node | undefined,
    body: Node | undefined,
  ): Turn | undefined => {
    const isNamed = is(variable, "VariableDeclaration", "Parameter") && is(variable.name, "Identifier");
    const elements = source && isNamed ? elementsIn(inquiry, source) : undefined;
    return (
      elements && variable && body && { body, elements, variables: (one) => [[variable, one]], givers: [variable] }
    );
  };
  if (is(loop, "CallExpression")) {
    const [callback] = loop.arguments;
    if (!isFunction(compiler, callback) || callback.parameters.length !== 1) return undefined;
    return over(receiverOf(compiler, loop.expression), callback.parameters[0], callback.body);
  }
  if (!is(loop, "ForOfStatement", "ForStatement") || !is(loop.initializer, "VariableDeclarationList")) return undefined;
  const [variable] = loop.initializer.declarations;
  if (is(loop, "ForOfStatement")) return over(loop.expression, variable, loop.statement);
  return variable && turnByIndex(inquiry, variable, loop.statement);
}

/** A body that uses the counter and the text only together, as in `text[i]` and `text.charCodeAt(i)`. */
function turnByIndex(inquiry: Inquiry, counter: Node, body: Node): Turn | undefined {
  const { compiler } = inquiry;
  const { is } = compiler;
  const usesOf = (variable: Node): Expression[] =>
    referencesTo(compiler, variable).filter((use) => contains(body, use));
  const accesses = usesOf(counter).map(({ parent }) => parent);
  const texts = accesses.map((access) => {
    if (!is(access, "CallExpression")) return is(access, "ElementAccessExpression") ? access.expression : undefined;
    const isOne = ["at", "charAt", "charCodeAt", "codePointAt"].includes(
      accessedName(compiler, access.expression) ?? "",
    );
    return isOne ? receiverOf(compiler, access.expression) : undefined;
  });
  const [name] = texts;
  const variable = is(name, "Identifier") ? bindingOf(compiler, name) : undefined;
  if (!name || !variable || contains(body, variable) || !isString(compiler, name)) return undefined;
  if (usesOf(variable).length !== texts.length || !usesOf(variable).every((use) => texts.includes(use)))
    return undefined;
  return {
    body,
    elements: charactersOf(textOf(inquiry, name)),
    variables: (one) => new Map<Node, RuntimeValue>().set(variable, one).set(counter, 0),
    givers: accesses.filter(
      (access) => isString(compiler, access as Expression) || is(access, "ElementAccessExpression"),
    ),
  };
}

/** All that a loop adds, over any number of turns. */
export function textBuiltBy(outer: Inquiry, { result, initial, loop, additions }: BuildingLoop): TextSet {
  const { compiler } = outer;
  const turn = turnOf(outer, loop);
  if (!turn) return ANY_TEXT;
  const { body, givers } = turn;
  const runOn = (element: string): string | Error =>
    outer.run(body, (machine, around) => {
      const scope = childScope(machine, around);
      for (const [variable, value] of turn.variables(element)) scope.variables.set(variable, value);
      scope.variables.set(result, initial === undefined ? [] : "");
      const isExpression = compiler.is(body.parent, "ArrowFunction") && !compiler.is(body, "Block");
      if (isExpression) evaluate(machine, body as Expression, scope);
      else execute(machine, body, scope);
      const built = scope.variables.get(result);
      return initial === undefined ? list(built).map(primitive).join("") : text(built);
    });
  const readFor = (elements: TextSet): TextSet => {
    const inquiry = outer.assuming(givers.map((giver) => [giver, elements]));
    const possible = additions.filter(([first]) => first && isReached(inquiry, givers, first));
    const texts = possible.map((parts) => concatenation(parts.map((part) => textOf(inquiry, part))));
    if (someNode(body, (node) => upsetsOrder(compiler, node))) return union(texts);
    const isSure = ([first]: readonly Expression[] = []): boolean =>
      !!first && findAncestor(first, (node) => compiler.is(node, "ExpressionStatement"))?.parent === body;
    return concatenation(texts.map((added, index) => (isSure(possible[index]) ? added : union([added, exactly("")]))));
  };
  return repetition(resultsFor(turn.elements, runOn, readFor));
}

/** Whether a node can make a turn skip a statement of its own, or run one twice. */
function upsetsOrder(compiler: Compiler, node: Node): boolean {
  const isJump = compiler.is(node, "BreakStatement", "ContinueStatement", "ReturnStatement", "ThrowStatement");
  return isJump || isLoop(compiler, node) || isFunction(compiler, node);
}

/** Whether the checks on the way to a node leave the element anything to be. */
function isReached(inquiry: Inquiry, givers: readonly Node[], node: Node): boolean {
  const { is } = inquiry.compiler;
  return givers.every((giver) => {
    const variable = [giver, outermostWrapper(inquiry.compiler, giver as Expression).parent].find((holder) =>
      is(holder, "VariableDeclaration", "Parameter"),
    );
    return !variable || variable.end > node.pos || !textBefore(inquiry, subjectFor(variable), node).isEmpty;
  });
}
