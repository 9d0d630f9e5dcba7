import { calleesOf } from "../calls/callees.ts";
import { exitsOf, pointAfter } from "../code/graph.ts";
import type { Join, Point } from "../code/points.ts";
import { memoized, oncePer } from "../common/memo.ts";
import type { Compiler, Type } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../engine/nodes.ts";
import { outermostWrapper, unwrap } from "../syntax/tree.ts";
import { isDeclaredAssertion } from "./assertions.ts";

/** Whether control never reaches the end of a statement: it returns, throws, jumps or calls what never returns. */
export function alwaysLeaves(compiler: Compiler, statement: Node): boolean {
  return isDeadEnd(compiler, pointAfter(compiler, statement));
}

/** The ways into a join on which control can really arrive. */
export function waysInto(compiler: Compiler, { ways, isThrown }: Join): readonly Point[] {
  return isThrown ? ways : ways.filter((way) => !isDeadEnd(compiler, way));
}

/** Whether every way from the last test to a point passes a call that never returns. */
export const isDeadEnd = memoized((compiler: Compiler, last: Point): boolean => {
  const points = new Set([last]);
  for (const point of points) {
    if (point.kind === "start" || point.kind === "test" || (point.kind === "join" && point.isThrown)) return false;
    if (point.kind === "join") for (const way of point.ways) points.add(way);
    else if (!isLastResort(compiler, point.node) || !neverReturns(compiler, point.node)) points.add(point.from);
  }
  return true;
});

/** Nobody computes with the result of `fail()`, so calls in other places cost no question. */
function isLastResort(compiler: Compiler, node: Node): boolean {
  const { is } = compiler;
  let outer = outermostWrapper(compiler, node as Expression);
  while (is(outer.parent, "VoidExpression")) outer = outermostWrapper(compiler, outer.parent);
  const { parent } = outer;
  if (is(parent, "BinaryExpression"))
    return parent.right === outer && ["&&", "||", "??", ","].includes(compiler.operatorOf(parent));
  return is(parent, "ExpressionStatement", "ReturnStatement", "ConditionalExpression", "ArrowFunction");
}

/** Whether a call, or an awaited one, always throws or ends the program: by its type, or by its body. */
export function neverReturns(compiler: Compiler, node: Node): boolean {
  const isAwaited = compiler.is(node, "AwaitExpression");
  const call = isAwaited ? unwrap(compiler, node.expression) : node;
  if (!compiler.is(call, "CallExpression")) return false;
  if (compiler.is(call.arguments[0], "FalseKeyword") && isDeclaredAssertion(compiler, call, 0)) return true;
  const { functions, isComplete } = calleesOf(compiler, call.expression);
  if (!isComplete) return isTypedNever(compiler, call.expression, isAwaited);
  return functions.every(
    (fn) => !fn.asteriskToken && (isAwaited || !compiler.hasModifier(fn, "async")) && alwaysThrows(compiler, fn),
  );
}

function isTypedNever(compiler: Compiler, callee: Expression, isAwaited: boolean): boolean {
  const signatures = compiler.callSignaturesOf(compiler.typeOf(callee));
  const isNever = (type: Type): boolean => compiler.kindOfType(isAwaited ? compiler.awaitedOf(type) : type) === "never";
  return signatures.length > 0 && signatures.every((signature) => isNever(compiler.returnTypeOf(signature)));
}

const verdictsOf = oncePer<Compiler, Map<FunctionNode, boolean>>(() => new Map());

/** A function with no type is read as far as the call that it ends in, and that call's function in turn. */
function alwaysThrows(compiler: Compiler, first: FunctionNode): boolean {
  const verdicts = verdictsOf(compiler);
  const reached = new Set([first]);
  const answer = (verdict: boolean): boolean => {
    for (const fn of verdict ? reached : [first]) verdicts.set(fn, verdict);
    return verdict;
  };
  for (const fn of reached) {
    if (verdicts.get(fn) === false) return answer(false);
    if (verdicts.has(fn) || compiler.is(fn.type, "NeverKeyword")) continue;
    // A method that only throws is commonly there to be overridden.
    if (mayBeOverridden(compiler, fn)) return answer(false);
    for (const { point } of exitsOf(compiler, fn)) {
      const calls = lastCallsBefore(compiler, point);
      if (!calls) return answer(false);
      for (const call of calls) {
        const { functions, isComplete } = calleesOf(compiler, call.expression);
        const runsAtOnce = functions.every((next) => !next.asteriskToken && !compiler.hasModifier(next, "async"));
        if (isComplete ? !runsAtOnce : !isTypedNever(compiler, call.expression, false)) return answer(false);
        for (const next of isComplete ? functions : []) reached.add(next);
      }
    }
  }
  return answer(true);
}

function mayBeOverridden(compiler: Compiler, fn: FunctionNode): boolean {
  if (!compiler.is(fn, "MethodDeclaration") || compiler.is(fn.parent, "ObjectLiteralExpression")) return false;
  const isPrivate = compiler.hasModifier(fn, "private") || compiler.is(fn.name, "PrivateIdentifier");
  return !isPrivate && !compiler.hasModifier(fn, "static");
}

/** The calls that the ways to a point end in, or `undefined` when one ends in anything else. */
function lastCallsBefore(compiler: Compiler, last: Point): NodeOf<"CallExpression">[] | undefined {
  const calls: NodeOf<"CallExpression">[] = [];
  const points = new Set([last]);
  for (const point of points) {
    if (point.kind === "done" && compiler.is(point.node, "CallExpression")) calls.push(point.node);
    else if (point.kind === "join" && !point.isThrown) for (const way of point.ways) points.add(way);
    else return undefined;
  }
  return calls;
}
