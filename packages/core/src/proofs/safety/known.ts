// What the conditions that hold at a place leave of a text. It serves both parsers and the code before a sink.
import type { Write } from "../../code/writes.ts";
import { Conditions } from "../../conditions/conditions.ts";
import type { Reader } from "../../conditions/facts.ts";
import type { Subject } from "../../conditions/subjects.ts";
import type { FunctionNode, Node } from "../../engine/nodes.ts";
import { isAssignment, unwrap } from "../../syntax/tree.ts";
import { ANY_TEXT, concatenation, EMPTY_SET, intersect, union, type TextSet } from "../../text/text-set.ts";
import { knownFrom } from "./checks.ts";
import type { Inquiry } from "./inquiry.ts";
import { subjectTestedBy } from "./tested.ts";
import { textOf, textOfGroup, textOfParameter } from "./values.ts";

export interface KnownText {
  readonly text: TextSet;
  /** It is a number, or one of the program's own constants. */
  readonly isFixed: boolean;
  /** On some way here a pattern was tested. A value that was only compared is not worth an automaton. */
  readonly isMatched: boolean;
}

export const NOTHING_KNOWN: KnownText = { text: ANY_TEXT, isFixed: false, isMatched: false };
const UNREACHED: KnownText = { text: EMPTY_SET, isFixed: true, isMatched: false };

export function knownToBe(text: TextSet, how: "fixed" | "matched" | "otherwise" = "otherwise"): KnownText {
  return text === ANY_TEXT && how !== "fixed"
    ? NOTHING_KNOWN
    : { text, isFixed: how === "fixed", isMatched: how === "matched" };
}

export function bothKnown(one: KnownText, other: KnownText): KnownText {
  if (one === NOTHING_KNOWN || other === NOTHING_KNOWN) return one === NOTHING_KNOWN ? other : one;
  const text = intersect([one.text, other.text]);
  return { text, isFixed: one.isFixed || other.isFixed, isMatched: one.isMatched || other.isMatched };
}

export function eitherKnown(one: KnownText, other: KnownText): KnownText {
  if (one === UNREACHED || other === UNREACHED || one === other) return one === UNREACHED ? other : one;
  const [text, isFixed] = [union([one.text, other.text]), one.isFixed && other.isFixed];
  return text === ANY_TEXT && !isFixed ? NOTHING_KNOWN : { text, isFixed, isMatched: one.isMatched || other.isMatched };
}

/** `inquiryFor` gives the search within whose bounds each fact and each write is read. */
export function textReader(inquiryFor: () => Inquiry, subject: Subject): Reader<KnownText> {
  return {
    unknown: NOTHING_KNOWN,
    impossible: UNREACHED,
    both: bothKnown,
    either: eitherKnown,
    given: (fact, context) => knownFrom(inquiryFor(), fact, context),
    written(write) {
      const inquiry = inquiryFor();
      const isOwn = write.path.join("\n") === subject.path.join("\n");
      const text = isOwn ? inquiry.inside(write.target, ANY_TEXT, () => textWritten(inquiry, write)) : ANY_TEXT;
      return knownToBe(text, text.words ? "fixed" : "otherwise");
    },
    onEntry({ declaration, path }) {
      const inquiry = inquiryFor();
      const isWhole = inquiry.compiler.is(declaration, "Parameter") && path.length === 0;
      return isWhole ? knownToBe(textOfParameter(inquiry, declaration)) : NOTHING_KNOWN;
    },
  };
}

function textWritten(inquiry: Inquiry, { form, node, target }: Write): TextSet {
  const { compiler } = inquiry;
  const { is } = compiler;
  if (is(node, "VariableDeclaration")) {
    const isLiveExport = compiler.variableKindOf(node) !== "const" && compiler.hasModifier(node, "export");
    if (!node.initializer || isLiveExport) return inquiry.given.get(node) ?? ANY_TEXT;
    if (node.name === target) return textOf(inquiry, node.initializer);
    const element = target.parent;
    const isPlain = is(element, "BindingElement") && !element.initializer && !element.dotDotDotToken;
    if (!isPlain || element.parent !== node.name || !is(node.name, "ArrayBindingPattern")) return ANY_TEXT;
    return textOfGroup(inquiry, unwrap(compiler, node.initializer), node.name.elements.indexOf(element)) ?? ANY_TEXT;
  }
  if (form !== "assignment" || !isAssignment(compiler, node) || node.left !== target) return ANY_TEXT;
  // Inside a pattern, `a = "b"` is only a default.
  if (is(node.parent, "ArrayLiteralExpression", "PropertyAssignment")) return ANY_TEXT;
  const operator = compiler.operatorOf(node);
  if (operator === "+=") return concatenation([textOf(inquiry, node.left), textOf(inquiry, node.right)]);
  return ["=", "||=", "??=", "&&="].includes(operator) ? textOf(inquiry, node.right) : ANY_TEXT;
}

function conditionsOn(inquiry: Inquiry, subject: Subject): Conditions<KnownText> {
  const conditions =
    inquiry.conditions.get(subject) ??
    new Conditions(
      inquiry.compiler,
      textReader(() => inquiry, subject),
      subject,
    );
  inquiry.conditions.set(subject, conditions);
  return conditions;
}

/** What a variable, or a property of one, can be where a node starts. */
export function textBefore(inquiry: Inquiry, subject: Subject, node: Node): TextSet {
  return conditionsOn(inquiry, subject).before(node).text;
}

/** What a subject that a function was given can be, once the function has returned in some way. */
export function knownOnReturn(
  outer: Inquiry,
  fn: FunctionNode,
  subject: Subject,
  result: "truthy" | "falsy" | "anything",
): KnownText {
  const inquiry = outer.assuming([[subject.declaration, ANY_TEXT]]);
  return inquiry.inside(fn, NOTHING_KNOWN, () => conditionsOn(inquiry, subject).onReturn(fn, result));
}

/** What an argument can be, once a predicate or an assertion has accepted it. */
export function textAcceptedBy(
  inquiry: Inquiry,
  fn: FunctionNode,
  index = 0,
  result: "truthy" | "anything" = "truthy",
): TextSet {
  const subject = subjectTestedBy(inquiry.compiler, fn, index, []);
  return subject ? knownOnReturn(inquiry, fn, subject, result).text : ANY_TEXT;
}
