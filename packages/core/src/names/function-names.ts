import { endsInFormat, FORMATS, spelledWordsOf, vocabulary, wordsOf } from "./words.ts";

/** What a function's name says that it does. */
export interface NameReading {
  /**
   * `validity`: `isValidEmail`, `validateEmail`. `approval`: `isSafeFilename`, `isNameOk`. `demand`: `assertSlug`,
   * `ensurePort`. `conversion`: `toSlug`. `errors`: `getPasswordError`. `question`: `isSlug`.
   */
  readonly claim: "validity" | "approval" | "demand" | "conversion" | "errors" | "question" | "none";
  /** True means that the value is bad: `isInvalidEmail`. */
  readonly isNegative: boolean;
  /** What is checked, as the name spells it: `["Email"]`. */
  readonly noun: readonly string[];
}

const VALID = vocabulary("valid validate validates wellformed conforms");
const VALIDATOR = vocabulary("validator validators validation validations");
const INVALID = vocabulary("invalid malformed illegal");
const APPROVALS = vocabulary("acceptable legal ok okay correct proper good safe secure sane");
const DEMANDS = vocabulary("assert ensure check require verify must enforce expect guard throw reject passes test");
const REFUSAL = /^(?:fail (?:if|unless)|sanity check) /;
const CONVERSIONS = vocabulary("parse to as validated checked");
const ERRORS = vocabulary("error errors problem problems issues violations");
const QUESTIONS = vocabulary("is are looks matches has can");
/** `shouldValidate` decides about a check, and makes none. */
const POLICIES = vocabulary("should needs need skip skips will wants requires");
const FILLERS = vocabulary(`
  is are has be if like get or throw format formatted check meets satisfies policy requirements rules unless fail sanity
  pattern
`);

export function readName(name: string): NameReading {
  const spelled = spelledWordsOf(name.replace(/([wW]ell)_?Formed/i, "$1formed"));
  const words = spelled.map((word) => word.toLowerCase());
  const claim = claimOf(words);
  const isNot = words.some((word, index) => word === "not" && !/^(?:empty|blank)$/.test(words[index + 1] ?? ""));
  const isNoun = (word: string, index: number): boolean =>
    ![VALID, VALIDATOR, INVALID, FILLERS].some((verbs) => verbs.has(word)) &&
    !(index === 1 && /^an?$/.test(word)) &&
    !(claim === "errors" && ERRORS.has(word)) &&
    !(APPROVALS.has(word) && !/^s[ae][fc]/.test(word)) &&
    !(index === 0 && (DEMANDS.has(word) || CONVERSIONS.has(word) || QUESTIONS.has(word)));
  return {
    claim,
    isNegative: isNot !== words.some((word) => INVALID.has(word)),
    noun: spelled.filter((word, index) => isNoun(word.toLowerCase(), index)),
  };
}

function claimOf(words: readonly string[]): NameReading["claim"] {
  const [first = "", last = first] = [words[0], words.at(-1)];
  const says = (known: ReadonlySet<string>): boolean => words.some((word) => known.has(word));
  if (POLICIES.has(first)) return "none";
  // `isValidationError` and `isInvalidTokenMessage` classify.
  if (ERRORS.has(last) && first !== "validate") return QUESTIONS.has(first) ? "none" : "errors";
  if (says(INVALID) && words.length > 3 && /^(?:message|response|reason|status)$/.test(last)) return "none";
  if (says(VALID) || says(INVALID)) return "validity";
  if (VALIDATOR.has(last)) return QUESTIONS.has(first) ? "none" : "validity";
  if (words.includes("password") && says(STRENGTH)) return "validity";
  if (REFUSAL.test(words.join(" "))) return "demand";
  if (DEMANDS.has(first) || (last === "check" && !QUESTIONS.has(first))) return "demand";
  if (CONVERSIONS.has(first)) return "conversion";
  const isQuestion = QUESTIONS.has(first) || words.includes("is");
  if (says(APPROVALS) && words.length > 1 && (isQuestion || APPROVALS.has(last))) return "approval";
  // `hasUrl` searches a text, and `hasUrlFormat` judges it.
  return isQuestion && (first !== "has" || last === "format") ? "question" : "none";
}

const STRENGTH = vocabulary("strong strength meets satisfies ok secure");

/** A member's name together with its holder's: `Validators.email`, `EmailValidator.check`. */
export function readMemberName(holder: string, member: string): NameReading {
  const [outer, own] = [readName(holder), readName(member)];
  if (outer.claim !== "validity") return own;
  if (own.claim !== "none") return own.noun.length > 0 ? own : { ...own, claim: "validity", noun: outer.noun };
  const isBareNoun = namesFormat(own) || (own.noun.length === 1 && namesIdentifier(own));
  return isBareNoun && wordsOf(member).length === own.noun.length ? { ...own, claim: "validity" } : own;
}

/** Constraints that are as well known as a format. */
const CONSTRAINTS = vocabulary(`
  nonempty nonemptystring nonemptyarray nonemptylist nonblank nonblankstring positiveinteger positiveint
  nonnegativeinteger port percentage probability latitude longitude domain alphanumeric jsonobject jsonarray
`);

/** Whether the noun is a format and nothing else. `GithubUrl` is one kind of URL among others. */
export function namesFormat({ noun }: NameReading): boolean {
  const joined = noun.join("").toLowerCase();
  return [joined, joined.replace(/(?:string|v\d)$/, "")].some((name) => FORMATS.has(name) || CONSTRAINTS.has(name));
}

const IDENTIFIERS = vocabulary(`
  id identifier code number name key token hash sha digest address date time timestamp color colour version handle
  plate pin hashtag filename ascii password reference ref locale domain currency amount duration serial
`);

/** Whether the noun is the kind of thing that has a format of its own: `OrderId`, `LicencePlate`. */
export function namesIdentifier({ noun }: NameReading): boolean {
  const words = noun.map((word) => word.toLowerCase());
  return endsInFormat(words) || IDENTIFIERS.has(words.at(-1) ?? "");
}

const KINDS = vocabulary(`
  file dir directory folder line char character letter digit whitespace blank comment heading header separator case
  reserved private internal external local temp temporary hidden test legacy deprecated generated keyword builtin
  special default placeholder auto system loopback route endpoint page visa mastercard amex
  fence divider marker bullet flag prerelease admin guest bot wildcard field column
`);

/** Whether the name sorts values that are all fine: `isTestFile`, `isPrivateIp`. */
export function namesKind({ noun }: NameReading): boolean {
  return noun.some((word) => KINDS.has(word.toLowerCase()));
}

/** Whether a call by this name checks a format, whoever wrote it: `isEmail`, `validate`, `validRange`. */
export function isFormatCheckName(name: string): boolean {
  const reading = readName(name);
  return (
    reading.claim === "validity" || (reading.claim !== "none" && reading.claim !== "errors" && namesFormat(reading))
  );
}

const RAW_WORDS = vocabulary(
  "raw maybe putative unparsed unchecked untrusted unsafe candidate partial invalid possible",
);

/** Whether a value's name says that it has not been checked, whatever its type says. */
export function isNamedRaw(name: string): boolean {
  return wordsOf(name).some((word) => RAW_WORDS.has(word));
}
