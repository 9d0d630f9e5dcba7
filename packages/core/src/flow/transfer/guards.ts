// What the checks on the way to a read have proven of its value.
import { runnerOf } from "../../code/variables.ts";
import { memoized } from "../../common/memo.ts";
import { Conditions } from "../../conditions/conditions.ts";
import type { Reader } from "../../conditions/facts.ts";
import { subjectFor, subjectOf, type Subject } from "../../conditions/subjects.ts";
import type { SinkKind } from "../../config/sink-kinds.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { ABSENT, knownFrom } from "../../proofs/safety/checks.ts";
import { Inquiry } from "../../proofs/safety/inquiry.ts";
import { NOTHING_KNOWN, textReader, type KnownText } from "../../proofs/safety/known.ts";
import { mayBeTested } from "../../proofs/safety/tested.ts";
import { textOfResult } from "../../proofs/safety/values.ts";
import { isReference } from "../../syntax/scope.ts";
import { isFunction, outermostWrapper } from "../../syntax/tree.ts";
import { harmfulExample, isSafeAt } from "../../text/harm.ts";
import type { Arrival } from "../arrivals.ts";
import type { Flow } from "../domain/flow.ts";
import type { Safety } from "../domain/piece.ts";
import { safetyOfText, UNLESS_STRICT } from "../domain/safety.ts";
import { placesAfter } from "../domain/text.ts";
import { HARMLESS, type Value } from "../domain/value.ts";
import { builtByLoop } from "../models/rewrites.ts";
import { madeSafe } from "./calls.ts";
import { valueOf } from "./expressions.ts";

/** The value of a name or a property where it is read, given what it held. */
export function checkedValue(flow: Flow, read: Expression, held: Value): Value {
  const { compiler } = flow;
  const { text, isFixed, isMatched } = knownAt(compiler, read);
  if (isFixed) return HARMLESS;
  const value = builtByLoop(flow, read, held);
  if (!isMatched) return value;
  const fn = functionReturning(compiler, read);
  return madeSafe(value, (safetyOfText(text) | (fn ? safetyOfResult(compiler, fn) : 0)) & UNLESS_STRICT);
}

/** The same for `const { id } = params`, after a check of `params.id`. */
export function checkedElement({ compiler }: Flow, element: NodeOf<"BindingElement">, key: string, held: Value): Value {
  const holder = element.parent.parent;
  const whole = compiler.is(holder, "VariableDeclaration") ? holder.initializer : undefined;
  const outer = whole && key !== "*" ? subjectOf(compiler, whole) : undefined;
  if (!whole || !outer) return held;
  const { text, isFixed, isMatched } = knownAt(compiler, whole, subjectFor(outer.declaration, [...outer.path, key]));
  return isFixed ? HARMLESS : isMatched ? madeSafe(held, safetyOfText(text) & UNLESS_STRICT) : held;
}

/** A shortest string that passes the pattern checks of the text that arrives, and does harm at the sink. */
export function exampleThroughCheck(flow: Flow, { piece, at }: Arrival, kind: SinkKind): string | undefined {
  const { compiler } = flow;
  const reads: Expression[] = [];
  for (const root of [at, piece.at]) {
    walk(root, (node) => {
      const isRead =
        compiler.is(node, "PropertyAccessExpression") ||
        (compiler.is(node, "Identifier") && isReference(compiler, node));
      if (isRead && knownAt(compiler, node).isMatched) reads.push(node);
    });
  }
  const source = piece.trail.steps[0]?.at;
  const read = reads.find((each) =>
    [...valueOf(flow, each).pieces.values()].some(({ trail }) => trail.steps[0]?.at === source),
  );
  if (!read || piece.origin !== "untrusted") return undefined;
  const { text } = knownAt(compiler, read);
  const place = placesAfter(piece.before, kind).find((each) => !isSafeAt(text, each));
  return place && harmfulExample(text, place);
}

function knownAt(compiler: Compiler, read: Expression, subject = subjectOf(compiler, read)): KnownText {
  return subject && mayBeTested(compiler, subject) && isTestedOnSomeWay(compiler, subject).before(read)
    ? textOn(compiler, subject).before(read)
    : NOTHING_KNOWN;
}

/** Most values are never tested, and then what was written to them need not be read. */
const isTestedOnSomeWay = memoized((compiler: Compiler, subject: Subject): Conditions<boolean> => {
  const some = (one: boolean, other: boolean): boolean => one || other;
  const given: Reader<boolean>["given"] = (fact, context) => {
    const known = knownFrom(Inquiry.beforeSink(compiler), fact, context);
    // Nearly every value is tested for being there, which alone never makes a sink safe.
    return known !== ABSENT && (known.isFixed || known.isMatched);
  };
  return new Conditions(compiler, { unknown: false, impossible: false, both: some, either: some, given }, subject);
});

/** Each fact is read within bounds of its own, so that no answer depends on what was asked before. */
const textOn = memoized(
  (compiler: Compiler, subject: Subject): Conditions<KnownText> =>
    new Conditions(
      compiler,
      textReader(() => Inquiry.beforeSink(compiler), subject),
      subject,
    ),
);

function functionReturning(compiler: Compiler, read: Expression): FunctionNode | undefined {
  let result: Node = outermostWrapper(compiler, read);
  while (compiler.is(result.parent, "ConditionalExpression") && result.parent.condition !== result)
    result = outermostWrapper(compiler, result.parent);
  const fn = runnerOf(compiler, read);
  return isFunction(compiler, fn) && (fn.body === result || compiler.is(result.parent, "ReturnStatement"))
    ? fn
    : undefined;
}

/** A function that returns plain words as they are and quotes all others is an escaper only as a whole. */
const safetyOfResult = memoized((compiler: Compiler, fn: FunctionNode): Safety =>
  safetyOfText(textOfResult(Inquiry.beforeSink(compiler), fn, [])),
);
