// Whether every route that leads to a handler parses a source before the handler reads it.

import type { Analysis } from "../../../analysis.ts";
import { HOOK_OPTIONS, MOUNTING_METHODS } from "../../../catalogue/typed-claims.ts";
import { writtenTextOf } from "../../../code/aliases.ts";
import { isTestFile } from "../../../config/files.ts";
import type { Compiler } from "../../../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../../engine/nodes.ts";
import { defineReferenceSearch } from "../../../project/references.ts";
import { bindingOf } from "../../../syntax/scope.ts";
import {
  accessedName,
  accessOn,
  contains,
  declaredName,
  isFunction,
  receiverOf,
  rootOf,
  someNode,
  textOfName,
} from "../../../syntax/tree.ts";
import type { Claim } from "./claims.ts";
import { suppliesParser } from "./parsing.ts";
import { usesOf } from "./uses.ts";

const usesOfHandler = defineReferenceSearch(
  "handler-uses",
  (compiler, { parent }) => !compiler.is(parent, "TypeQuery"),
);

/** `start` is a handler, or any code inside one. */
export function isParsedBefore(analysis: Analysis, start: Node, claim: Claim): boolean {
  const { compiler, config } = analysis;
  const answers = new Map<Node, boolean>();
  const parses = (code: Node): boolean =>
    suppliesParser(analysis, code, claim, (fn) => parsesSamePart(analysis, fn, claim));

  const isCovered = (place: Node): boolean => {
    let isInOptions = false;
    for (let node = place; !compiler.is(node, "SourceFile"); node = node.parent) {
      if (neighboursOf(compiler, node, isInOptions).some(parses)) return true;
      isInOptions ||= compiler.is(node.parent, "ObjectLiteralExpression");
      if (isNamedCode(compiler, node) && areUsesCovered(node)) return true;
    }
    return false;
  };
  const areUsesCovered = (declaration: NamedCode): boolean => {
    const known = answers.get(declaration);
    if (known !== undefined) return known;
    answers.set(declaration, false);
    const symbol = declaration.name && compiler.symbolOf(declaration.name);
    const uses = (symbol ? usesOfHandler(compiler, symbol) : []).filter(
      (use) => !contains(declaration, use) && !isTestFile(config, use.getSourceFile().fileName),
    );
    const answer = uses.length > 0 && uses.every(isCovered);
    answers.set(declaration, answer);
    return answer;
  };
  return isCovered(start);
}

type NamedCode = NodeOf<
  | "FunctionDeclaration"
  | "MethodDeclaration"
  | "VariableDeclaration"
  | "PropertyDeclaration"
  | "PropertyAssignment"
  | "ShorthandPropertyAssignment"
>;

function isNamedCode({ is }: Compiler, node: Node): node is NamedCode {
  return (
    is(node, "FunctionDeclaration", "MethodDeclaration", "VariableDeclaration", "PropertyDeclaration") ||
    is(node, "PropertyAssignment", "ShorthandPropertyAssignment")
  );
}

/** What is handed over together with a node. Beyond a handler's own options lie the options of other routes. */
function neighboursOf(compiler: Compiler, node: Node, isInOptions: boolean): readonly Node[] {
  const { is } = compiler;
  const { parent } = node;
  if (is(parent, "ObjectLiteralExpression") && !isInOptions) {
    const isOtherHandler = (member: Node): boolean =>
      !HOOK_OPTIONS.includes(declaredName(compiler, member) ?? "") &&
      compiler.callSignaturesOf(compiler.typeOf(member)).length > 0;
    return parent.properties.filter((member) => member !== node && !isOtherHandler(member));
  }
  if (is(parent, "ArrayLiteralExpression") && !isInOptions) return parent.elements.filter(({ end }) => end <= node.pos);
  if (!is(parent, "CallExpression") || parent.expression === node) return [];
  // A function after the handler runs too late.
  const others = parent.arguments.filter((other) => other.end <= node.pos || (other !== node && !isCode(other)));
  return [...others, ...stepsAround(compiler, parent), ...mountedBefore(compiler, parent)];

  function isCode(other: Node): boolean {
    return compiler.callSignaturesOf(compiler.typeOf(other)).length > 0;
  }
}

/** The other steps of `route().body(schema).handler(…)` or `middy(handler).use(…)`, but no other route of a router. */
function stepsAround(compiler: Compiler, call: NodeOf<"CallExpression">): Node[] {
  const steps: NodeOf<"CallExpression">[] = [];
  const before = ({ expression }: NodeOf<"CallExpression">): Expression =>
    receiverOf(compiler, expression) ?? expression;
  for (let step = before(call); compiler.is(step, "CallExpression"); step = before(step)) steps.push(step);
  const after = (step: Expression): Node | undefined => accessOn(compiler, step)?.parent;
  for (let step = after(call); compiler.is(step, "CallExpression"); step = after(step)) steps.push(step);
  return steps.flatMap((step) => {
    const [only, second] = step.arguments;
    const isOtherRoute = second !== undefined || (!isMounting(compiler, step) && isFunction(compiler, only));
    return isOtherRoute ? [] : [...step.arguments];
  });
}

function isMounting(compiler: Compiler, { expression }: NodeOf<"CallExpression">): boolean {
  return MOUNTING_METHODS.includes(accessedName(compiler, expression) ?? "");
}

/** `router.use(…)` and `router.param("id", …)` earlier in the file, unless they are for another path. */
function mountedBefore(compiler: Compiler, route: NodeOf<"CallExpression">): Node[] {
  const routerOf = ({ expression }: NodeOf<"CallExpression">): Node | undefined => {
    const root = receiverOf(compiler, expression) && rootOf(compiler, expression);
    return compiler.is(root, "Identifier") ? bindingOf(compiler, root) : undefined;
  };
  const pathOf = ({ arguments: [first] }: NodeOf<"CallExpression">): string =>
    compiler.is(first, "StringLiteral") && first.text.startsWith("/") ? first.text : "";
  const router = routerOf(route);
  return (router ? compiler.nodesOf(route.getSourceFile(), "CallExpression") : [])
    .filter((call) => call.end <= route.pos && isMounting(compiler, call) && routerOf(call) === router)
    .filter((call) => pathOf(route).startsWith(pathOf(call)))
    .flatMap((call) => [...call.arguments]);
}

/** Middleware that parses a token has not parsed the `params`, although both may give a `UserId`. */
function parsesSamePart(analysis: Analysis, fn: FunctionNode, { nominal, part, field }: Claim): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  const isParsed = (node: Node): boolean => usesOf(analysis, node, nominal).includes("parsed");
  const mayBeField = (name: string | undefined): boolean => !field || !name || name === compiler.nameOf(field);
  const isPart = (node: Node): boolean => {
    if (is(node, "BindingElement")) return textOfName(compiler, node.propertyName ?? node.name) === part;
    if (!is(node, "PropertyAccessExpression") || node.name.text !== part) return false;
    const access = accessOn(compiler, node);
    return mayBeField(access && accessedName(compiler, access));
  };
  // `router.param("id", (req, res, next, id) => …)` is given the value itself.
  const { parent: call } = fn;
  if (is(call, "CallExpression") && accessedName(compiler, call.expression) === "param" && part === "params")
    return mayBeField(writtenTextOf(compiler, call.arguments[0])) && fn.parameters.some(isParsed);
  return someNode(fn, (node) => isPart(node) && isParsed(node));
}
