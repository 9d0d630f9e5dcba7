import type { Analysis } from "../analysis.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler, Type } from "../engine/compiler.ts";
import type { FunctionNode, NodeOf } from "../engine/nodes.ts";
import { isEscaperName } from "../names/escaper-names.ts";
import {
  namesFormat,
  namesIdentifier,
  namesKind,
  readMemberName,
  readName,
  type NameReading,
} from "../names/function-names.ts";
import { isNoInput } from "../names/subjects.ts";
import { nominalsOf } from "../nominal/identity/nominals.ts";
import { referencesTo } from "../syntax/scope.ts";
import { accessedName, accessOn, declaredName } from "../syntax/tree.ts";
import { apparent, isList, isOfKind, originOfType, presentMembers, primitiveOf } from "../syntax/types.ts";
import { examine, isRequired, type Evidence } from "./evidence.ts";
import { isPure } from "./purity.ts";
import { holderOf, isAnonymousDefault, stemOf } from "./references.ts";
import { canThrow, verdictOf, type ResultForm } from "./verdicts.ts";

type Parameter = NodeOf<"Parameter">;

/** A pure check on a raw value whose result forgets the check. */
export interface Validator {
  readonly fn: FunctionNode;
  readonly name: string;
  readonly reading: NameReading;
  /** The parameter that is checked. With several, the first. */
  readonly subject: Parameter;
  readonly hasOneSubject: boolean;
  readonly verdict: ResultForm;
}

/** The function as a validator, judged from its name and its body together. */
export const validatorOf = memoized((analysis: Analysis, fn: FunctionNode): Validator | undefined => {
  const { compiler } = analysis;
  const named = fn.body && fn.parameters.length > 0 ? nameAndReadingOf(compiler, fn) : undefined;
  if (!named || !mayBeVerdict(compiler, fn)) return undefined;
  const { name, reading } = named;
  if (reading.claim === "none" && !namesFormat(reading)) return undefined;

  const { evidence, compares } = examine(compiler, fn);
  const deciding = fn.parameters.filter((parameter) => evidence.has(parameter));
  const required = deciding.filter((parameter) => isRequired(compiler, parameter));
  const subjects = required.length > 0 ? required : deciding.slice(0, 1);
  const [subject] = subjects;
  if (!subject || compares || subject.dotDotDotToken) return undefined;
  if (isNoInput(name, reading, subject.name.getText()) || (subjects.length > 1 && reading.claim !== "validity"))
    return undefined;
  const asked = (parameter: Parameter): ReadonlySet<Evidence> => evidence.get(parameter) ?? new Set();
  if (!subjects.every((parameter) => convinces(reading, asked(parameter), "throws"))) return undefined;
  // `from === "draft" && to === "sent"` is a table of pairs.
  if (subjects.length > 1 && subjects.every((parameter) => [...asked(parameter)].join() === "member")) return undefined;

  const verdict = verdictOf(analysis, fn, subject);
  if (!verdict || !fitsClaim(name, reading, verdict)) return undefined;
  // `toLabel` may turn an empty text into `undefined` and check nothing.
  const isLenient = verdict === "input" && !isWhole(asked(subject)) && !canThrow(compiler, fn);
  if (reading.claim === "conversion" && isLenient) return undefined;
  const isChecked = (parameter: Parameter): boolean => {
    const raw = rawKindOf(analysis, compiler.typeOf(parameter));
    if (raw === "list" && verdict === "boolean" && isInvariant(compiler, parameter, asked(parameter))) return false;
    return raw !== undefined && convinces(reading, asked(parameter), verdict) && suits(raw, reading, asked(parameter));
  };
  if (!subjects.every(isChecked) || !isPure(compiler, fn)) return undefined;
  return { fn, name, reading, subject, hasOneSubject: subjects.length === 1, verdict };
});

function nameAndReadingOf(compiler: Compiler, fn: FunctionNode): Pick<Validator, "name" | "reading"> | undefined {
  const { is } = compiler;
  const name = declaredName(compiler, fn);
  if (name !== undefined) {
    const { parent } = holderOf(compiler, fn);
    const holder = is(parent, "ObjectLiteralExpression") ? parent.parent : is(parent, "ClassDeclaration") && parent;
    return { name, reading: holder ? readMemberName(declaredName(compiler, holder) ?? "", name) : readName(name) };
  }
  if (!isAnonymousDefault(compiler, fn)) return undefined;
  // Its importers call it after its file.
  const reading = readName(stemOf(fn.getSourceFile()));
  const question = readName(`is ${fn.parameters[0]?.name.getText()}`);
  return { name: "default", reading: reading.claim === "none" ? question : reading };
}

/** A guard for a named type remembers its check, and syntax alone says so. */
function mayBeVerdict({ is }: Compiler, { type }: FunctionNode): boolean {
  return !is(type, "TypePredicate") || !type.type || /^(?:string|number|bigint)\b/.test(type.type.getText());
}

function fitsClaim(name: string, { claim }: NameReading, verdict: ResultForm): boolean {
  if (claim === "conversion" || claim === "none") return verdict === "input" || verdict === "result";
  if (claim === "errors") return verdict === "error" || verdict === "report";
  if (verdict === "error") return /validat(?:e|or|ion)|^check|^why|^default$/i.test(name);
  return true;
}

const WHOLE: readonly Evidence[] = ["format", "counted", "try-parse"];
const CONSTRAINT: readonly Evidence[] = [...WHOLE, "delegate", "parse", "length", "range", "outlier", "search"];

function isWhole(evidence: ReadonlySet<Evidence>): boolean {
  return evidence.has("delegate") || WHOLE.some((kind) => evidence.has(kind));
}

/** The less a name promises, the more the body must show. A function that refuses a value is no classifier. */
function convinces(reading: NameReading, evidence: ReadonlySet<Evidence>, verdict: ResultForm): boolean {
  const has = (...kinds: readonly Evidence[]): boolean => kinds.some((kind) => evidence.has(kind));
  if (reading.claim === "validity") return evidence.size > 0;
  if (reading.claim === "errors") return has(...WHOLE, "length", "delegate");
  if (reading.claim === "none") return isWhole(evidence);
  if (reading.claim === "conversion") return has(...CONSTRAINT);
  if (reading.claim === "approval") {
    const isNamedValue = namesFormat(reading) || namesIdentifier(reading);
    // `isSafePath` and `isSafeRedirect` keep an attacker's text out.
    if (/^Safe\w*(?:Path|Url|URL|Redirect|File[nN]ame)$/.test(reading.noun.join(""))) return evidence.size > 0;
    return isWhole(evidence) || has("outlier", "own-length") || (isNamedValue && has("length"));
  }
  const refuses = verdict !== "boolean" && verdict !== "predicate";
  if (reading.claim === "demand" && refuses) return has(...CONSTRAINT, "content", "affix", "words");
  if (namesFormat(reading))
    return has(...CONSTRAINT) || (has("content", "words") && /mail/i.test(reading.noun.join("")));
  if (namesKind(reading)) return false;
  if (reading.claim === "demand" && isWhole(evidence)) return true;
  if (has("parse") && /^(?:Date|DateTime|Timestamp)$/.test(reading.noun.join(""))) return true;
  if (reading.claim === "demand" && namesIdentifier(reading) && has("length")) return true;
  return has("counted", "try-parse") || (has("format") && (namesIdentifier(reading) || verdict === "predicate"));
}

type RawKind = "primitive" | "list" | "json" | "record";

/** Lists and records of the domain have rules of their own, most of which no type could remember. */
function suits(raw: RawKind, { claim }: NameReading, evidence: ReadonlySet<Evidence>): boolean {
  if (raw === "record") return claim === "validity" && WHOLE.some((kind) => evidence.has(kind));
  if (raw !== "list" || claim === "validity") return true;
  return claim !== "errors" && (isWhole(evidence) || evidence.has("own-length"));
}

/** A question about the objects in a list, such as whether points form a polygon, asks for the state of the domain. */
function isInvariant(compiler: Compiler, list: Parameter, evidence: ReadonlySet<Evidence>): boolean {
  if (isWhole(evidence)) return false;
  const isObject = (type: Type): boolean =>
    !primitiveOf(compiler, type) &&
    compiler.objectFormOf(type) !== "array" &&
    isOfKind(compiler, type, "object", "intersection");
  const holdsObjects = presentMembers(compiler, apparent(compiler, compiler.typeOf(list)))
    .flatMap(compiler.typeArgumentsOf)
    .some((element) => presentMembers(compiler, apparent(compiler, element)).some(isObject));
  const keys = referencesTo(compiler, list).flatMap((read) => accessOn(compiler, read) ?? []);
  return holdsObjects && keys.some((access) => accessedName(compiler, access) !== "length");
}

function rawKindOf(analysis: Analysis, type: Type): RawKind | undefined {
  const { compiler } = analysis;
  const kinds = presentMembers(compiler, apparent(compiler, type)).map((member): RawKind | undefined => {
    const kind = compiler.kindOfType(member);
    if (kind === "string" || kind === "number" || kind === "bigint") return "primitive";
    if (kind === "unknown" || kind === "any" || compiler.textOfType(member) === "object") return "json";
    if (kind !== "object" || nominalsOf(analysis, member).length > 0) return undefined;
    if (isList(compiler, member)) return compiler.objectFormOf(member) === "array" ? "list" : undefined;
    const properties = compiler.propertiesOf(member);
    const [index] = properties.length === 0 ? compiler.indexesOf(member) : [];
    if (index)
      return presentMembers(compiler, index.value).every((each) => compiler.kindOfType(each) === "object")
        ? "record"
        : "json";
    const isData = originOfType(compiler, member) !== "library" && !properties.some(compiler.isMethod);
    return isData ? "record" : undefined;
  });
  return (["record", "list", "json", "primitive"] as const).find(
    (kind) => kinds.includes(kind) && !kinds.includes(undefined),
  );
}

/** What `strict` adds: any pure question about one string. */
export function questionOf(analysis: Analysis, fn: FunctionNode): Validator | undefined {
  const { compiler } = analysis;
  const [name, subject] = [declaredName(compiler, fn), soleTextOf(compiler, fn)];
  if (name === undefined || !subject || (fn.type && !compiler.is(fn.type, "BooleanKeyword"))) return undefined;
  if (verdictOf(analysis, fn, subject) !== "boolean" || !isPure(compiler, fn)) return undefined;
  return { fn, name, reading: readName(name), subject, hasOneSubject: true, verdict: "boolean" };
}

/** What `strict` adds: an escaper whose result looks like its input. */
export function isPlainEscaper({ compiler }: Analysis, fn: FunctionNode): boolean {
  if (!isEscaperName(declaredName(compiler, fn) ?? "") || !soleTextOf(compiler, fn)) return false;
  const signature = compiler.signatureOfDeclaration(fn);
  return signature !== undefined && compiler.kindOfType(compiler.returnTypeOf(signature)) === "string";
}

function soleTextOf(compiler: Compiler, fn: FunctionNode): Parameter | undefined {
  const [first, ...others] = fn.parameters;
  if (!fn.body || !first || others.some((other) => isRequired(compiler, other))) return undefined;
  const isText = first.type
    ? /^string(?: \| (?:null|undefined))*$/.test(first.type.getText())
    : compiler.is(first.initializer, "StringLiteral");
  return isText ? first : undefined;
}
