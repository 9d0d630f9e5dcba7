// What one fact leaves of a text: a pattern that matched, a comparison, a list that has it, a helper that returned.
import { calleesOf } from "../../calls/callees.ts";
import { modelledVerbs } from "../../catalogue/schema-verbs.ts";
import { parametersOf } from "../../code/variables.ts";
import { Conditions } from "../../conditions/conditions.ts";
import type { Fact, FactContext } from "../../conditions/facts.ts";
import { subjectOf } from "../../conditions/subjects.ts";
import type { Syntax } from "../../engine/compiler.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { Fields, isPrimitive, type RuntimeValue } from "../../evaluate/values.ts";
import {
  accessedName,
  contains,
  dottedName,
  isDecorated,
  isNullish,
  outermostWrapper,
  receiverOf,
  someNode,
  unwrap,
} from "../../syntax/tree.ts";
import { isList, presentMembers } from "../../syntax/types.ts";
import { partsOf } from "../../text/operations.ts";
import { Pattern } from "../../text/pattern.ts";
import { ANY_TEXT, complement, exactly, matching, oneOf, type TextSet } from "../../text/text-set.ts";
import type { Inquiry } from "./inquiry.ts";
import {
  bothKnown,
  eitherKnown,
  knownOnReturn,
  knownToBe,
  NOTHING_KNOWN,
  textReader,
  type KnownText,
} from "./known.ts";
import { schemaCallIn, textOfInput, THROWING_METHODS } from "./schemas.ts";
import { subjectTestedBy } from "./tested.ts";
import { convertedBy } from "./values.ts";

type Call = NodeOf<"CallExpression">;

/** One fact is being read, about the subject of its context. */
interface Reading extends FactContext {
  readonly inquiry: Inquiry;
}

export function knownFrom(inquiry: Inquiry, fact: Fact, context: FactContext): KnownText {
  const reading = { ...context, inquiry };
  if (fact.kind === "truthy") return knownFromTruth(reading, fact.value, fact.holds);
  if (fact.kind === "equal") return knownFromEquality(reading, fact);
  const { call, isAwaited } = fact;
  if (!inquiry.compiler.is(call, "CallExpression") || !standsAlone(inquiry.compiler, call)) return NOTHING_KNOWN;
  return bothKnown(
    knownFromSchema(reading, call, THROWING_METHODS),
    knownFromHelper(reading, call, "anything", isAwaited),
  );
}

/** An assertion or a parser is called for itself. Reading every call inside an expression would cost much and find little. */
function standsAlone(syntax: Syntax, call: Call): boolean {
  let whole = outermostWrapper(syntax, call);
  while (syntax.is(whole.parent, "AwaitExpression")) whole = outermostWrapper(syntax, whole.parent);
  const { parent } = whole;
  if (syntax.is(parent, "ExpressionStatement", "VariableDeclaration", "ReturnStatement", "ArrowFunction")) return true;
  return syntax.is(parent, "BinaryExpression") && syntax.is(parent.parent, "ExpressionStatement");
}

const NOT_TEXT: readonly RuntimeValue[] = ["number", "bigint", "boolean", "undefined"];
const NUMBER_TESTS = ["Number.isInteger", "Number.isSafeInteger", "Number.isFinite"];

/** A number, a boolean or nothing. */
const NO_STRING = knownToBe(ANY_TEXT, "fixed");

/** Empty, `null` or `undefined`. */
export const ABSENT = knownToBe(exactly(""), "fixed");

export function textOfOneOf(values: Iterable<RuntimeValue>): TextSet {
  const all = [...values];
  return all.every((value) => typeof value === "string") ? oneOf(all) : ANY_TEXT;
}

function knownFromMembership(values: readonly RuntimeValue[] | undefined, isMember: boolean): KnownText {
  if (!values?.every(isPrimitive)) return NOTHING_KNOWN;
  if (isMember) return knownToBe(textOfOneOf(values), "fixed");
  const texts = values.filter((value) => typeof value === "string");
  // Ruling out a word makes nothing safe. Ruling out `..` can.
  return knownToBe(complement(oneOf(texts)), texts.includes("..") ? "matched" : "otherwise");
}

function knownFromMatch(pattern: Pattern, isMatch: boolean): KnownText {
  return knownToBe(isMatch ? matching(pattern) : complement(matching(pattern)), "matched");
}

function knownFromTruth(reading: Reading, value: Expression, holds: boolean): KnownText {
  const { inquiry, isSubject } = reading;
  const { compiler } = inquiry;
  const { is } = compiler;
  if (isSubject(value)) return holds ? NOTHING_KNOWN : ABSENT;
  if (is(value, "CallExpression")) return knownFromCall(reading, value, holds);
  const awaited = is(value, "AwaitExpression") ? unwrap(compiler, value.expression) : undefined;
  if (is(awaited, "CallExpression")) return knownFromHelper(reading, awaited, holds ? "truthy" : "falsy", true);
  if (is(value, "PropertyAccessExpression") && value.name.text === "success" && holds)
    return knownFromSchema(reading, reading.heldBy(value.expression), modelledVerbs("result"));
  if (!is(value, "BinaryExpression")) return NOTHING_KNOWN;

  const operator = compiler.operatorOf(value);
  if (operator === "in" && isSubject(value.left)) return knownFromKey(inquiry, value.right, holds);
  const search = searchIn(reading, value.left);
  const bound = search && inquiry.fixed(value.right);
  const isFound = (operator === ">=" && bound === 0) || (operator === ">" && bound === -1);
  if (!search || (!isFound && (operator !== "<" || bound !== 0))) return NOTHING_KNOWN;
  return knownFromCall(reading, search.call, isFound === holds, search.method);
}

function knownFromEquality(reading: Reading, { value, other, holds, isStrict }: Fact & { kind: "equal" }): KnownText {
  const { inquiry, isSubject } = reading;
  const { compiler } = inquiry;
  if (isSubject(value)) {
    if (isNullish(compiler, other)) return holds ? ABSENT : NOTHING_KNOWN;
    const constant = inquiry.fixed(other);
    const isSure = constant !== undefined && (isStrict || typeof constant !== "boolean");
    return isSure ? knownFromMembership([constant], holds) : NOTHING_KNOWN;
  }
  const held = reading.heldBy(value);
  if (compiler.is(held, "TypeOfExpression") && holds && isSubject(held.expression))
    return NOT_TEXT.includes(inquiry.fixed(other) ?? "") ? NO_STRING : NOTHING_KNOWN;
  const search = searchIn(reading, value);
  return search && inquiry.fixed(other) === -1
    ? knownFromCall(reading, search.call, !holds, search.method)
    : NOTHING_KNOWN;
}

/** A call that gives -1 for "not found", and the method that gives `false` for the same. */
function searchIn(
  { inquiry: { compiler }, heldBy }: Reading,
  value: Expression,
): { call: Call; method: string } | undefined {
  const call = heldBy(value);
  if (!compiler.is(call, "CallExpression")) return undefined;
  const name = accessedName(compiler, call.expression);
  if (name === "search") return { call, method: "match" };
  return name === "indexOf" || name === "lastIndexOf" ? { call, method: "includes" } : undefined;
}

/** `in` finds inherited names too, such as `constructor`. */
function knownFromKey(inquiry: Inquiry, holder: Expression, isKey: boolean, keys: "all" | "own" = "all"): KnownText {
  const table = inquiry.table(holder);
  if (!(table instanceof Fields) || table.origin !== "literal") return NOTHING_KNOWN;
  const inherited = keys === "all" ? Object.getOwnPropertyNames(Object.prototype) : [];
  return knownFromMembership([...Object.keys(table.entries), ...inherited], isKey);
}

function knownFromCall(reading: Reading, call: Call, holds: boolean, as?: string): KnownText {
  const { inquiry, isSubject } = reading;
  const { compiler } = inquiry;
  const receiver = receiverOf(compiler, unwrap(compiler, call.expression));
  const method = as ?? accessedName(compiler, call.expression);
  const [first, second] = call.arguments;
  // A pattern sees its input as a string, and so does a sink.
  const isText = (part: Expression | undefined): boolean =>
    isSubject(part) || isSubject(part && convertedBy(compiler, part));

  if (receiver && first && !second) {
    if (isText(receiver)) return knownFromMethod(inquiry, receiver, method, first, holds);
    if (method === "some" || method === "every") return knownFromEach(reading, receiver, first, method, holds);
    const pattern = (method === "test" || method === "exec") && isText(first) ? inquiry.pattern(receiver) : undefined;
    // A global pattern may have started past the place where it would have matched.
    const isResumed = pattern?.has("g") && !compiler.is(receiver, "RegularExpressionLiteral");
    if (pattern) return isResumed && !holds ? NOTHING_KNOWN : knownFromMatch(pattern, holds);
    const known = isSubject(first) ? knownFromHolder(inquiry, receiver, method, holds) : NOTHING_KNOWN;
    if (known !== NOTHING_KNOWN) return known;
  }
  const name = dottedName(compiler, call.expression) ?? "";
  if (NUMBER_TESTS.includes(name) && isSubject(first)) return holds ? NO_STRING : NOTHING_KNOWN;
  const isOwnKeyTest = name === "Object.hasOwn" || name === "Object.prototype.hasOwnProperty.call";
  if (isOwnKeyTest && first && isSubject(second)) return knownFromKey(inquiry, first, holds, "own");
  const bySchema = holds ? knownFromSchema(reading, call, modelledVerbs("guard")) : NOTHING_KNOWN;
  return bothKnown(bySchema, knownFromHelper(reading, call, holds ? "truthy" : "falsy", false));
}

const ANCHORS = new Map([
  ["includes", ["", ""]],
  ["startsWith", ["^", ""]],
  ["endsWith", ["", "$"]],
]);

/** `text.match(…)`, `text.includes(…)` and their kin. */
function knownFromMethod(
  inquiry: Inquiry,
  text: Expression,
  method = "",
  sought: Expression,
  holds: boolean,
): KnownText {
  const { compiler } = inquiry;
  const regex = method === "match" ? inquiry.pattern(sought) : undefined;
  if (regex) return knownFromMatch(regex, holds);
  const anchors = ANCHORS.get(method);
  const part = anchors && inquiry.fixed(sought);
  if (!anchors || typeof part !== "string") return NOTHING_KNOWN;
  // A list has `includes` too, and it looks at whole elements.
  if (presentMembers(compiler, compiler.typeOf(text)).some((type) => isList(compiler, type))) return NOTHING_KNOWN;
  return knownFromMatch(Pattern.of(new RegExp(anchors.join(Pattern.finding(part, "").source))), holds);
}

/** `list.includes(text)`, `set.has(text)` and their kin. */
function knownFromHolder(inquiry: Inquiry, holder: Expression, method: string | undefined, holds: boolean): KnownText {
  if (method === "hasOwnProperty") return knownFromKey(inquiry, holder, holds, "own");
  if (method !== "includes" && method !== "has") return NOTHING_KNOWN;
  const table = inquiry.table(holder) ?? inquiry.fixed(holder);
  if (typeof table === "string")
    return holds ? knownToBe(partsOf(exactly(table)), "fixed") : knownFromMembership([...table], false);
  return knownFromMembership(
    table instanceof Set || table instanceof Map ? [...table.keys()] : Array.isArray(table) ? table : undefined,
    holds,
  );
}

/** `parts.some((part) => text.includes(part))`: the test is read once for each constant of the list. */
function knownFromEach(
  { inquiry, subject }: Reading,
  list: Expression,
  written: Expression,
  method: "some" | "every",
  holds: boolean,
): KnownText {
  const { compiler } = inquiry;
  const test = unwrap(compiler, written);
  if (!subject || !compiler.is(test, "ArrowFunction") || compiler.hasModifier(test, "async")) return NOTHING_KNOWN;
  const [parameter] = parametersOf(compiler, test);
  const mentionsSubject = someNode(
    test,
    (node) => compiler.is(node, "Identifier", "PropertyAccessExpression") && subjectOf(compiler, node) === subject,
  );
  const items = parameter && mentionsSubject ? inquiry.table(list) : undefined;
  if (!parameter || !Array.isArray(items) || items.length === 0) return NOTHING_KNOWN;
  const each = items.map((item) => {
    const inner = inquiry.withConstants([[parameter, item]]);
    const reader = { ...textReader(() => inner, subject), written: undefined, onEntry: undefined };
    // What held where the test was written is known already, and this very fact may follow from it in a loop.
    const given: typeof reader.given = (fact, context) =>
      contains(test, fact.kind === "returned" ? fact.call : fact.value) ? reader.given(fact, context) : NOTHING_KNOWN;
    return new Conditions(compiler, { ...reader, given }, subject).onReturn(test, holds ? "truthy" : "falsy");
  });
  return each.reduce((method === "every") === holds ? bothKnown : eitherKnown);
}

function knownFromSchema({ inquiry, isSubject }: Reading, call: Expression, methods: readonly string[]): KnownText {
  const isGiven = inquiry.compiler.is(call, "CallExpression") && call.arguments.some(isSubject);
  const parsed = isGiven ? schemaCallIn(inquiry, call, methods) : undefined;
  return parsed && isSubject(parsed.input) ? knownToBe(textOfInput(inquiry, parsed.schema), "matched") : NOTHING_KNOWN;
}

/** A function of the project's that is given the subject, or an object that holds it. */
function knownFromHelper(
  reading: Reading,
  call: Call,
  result: "truthy" | "falsy" | "anything",
  isAwaited: boolean,
): KnownText {
  const { inquiry } = reading;
  const { compiler } = inquiry;
  const paths = call.arguments.map((argument) => pathToSubject(reading, argument));
  const index = paths.findIndex((path) => path !== undefined);
  if (index < 0 || call.arguments.some((argument) => compiler.is(argument, "SpreadElement"))) return NOTHING_KNOWN;
  const { functions, isComplete } = calleesOf(compiler, call.expression);
  if (!isComplete || functions.length === 0) return NOTHING_KNOWN;
  const each = functions.map((fn) => {
    const hasRun = !fn.asteriskToken && !isDecorated(compiler, fn) && (isAwaited || !compiler.hasModifier(fn, "async"));
    const inner = hasRun ? subjectTestedBy(compiler, fn, index, paths[index] ?? []) : undefined;
    return inner ? knownOnReturn(inquiry.calling(fn, call), fn, inner, result) : NOTHING_KNOWN;
  });
  return each.reduce(eitherKnown);
}

/** The keys that lead from an argument to the subject. */
function pathToSubject({ inquiry, subject, isSubject }: Reading, argument: Expression): readonly string[] | undefined {
  if (isSubject(argument)) return [];
  const holder = subject && subject.path.length > 0 ? subjectOf(inquiry.compiler, argument) : undefined;
  if (!subject || holder?.declaration !== subject.declaration) return undefined;
  return holder.path.every((key, index) => key === subject.path[index])
    ? subject.path.slice(holder.path.length)
    : undefined;
}
