import { endsInFormat, FORMATS, spelledWordsOf, vocabulary, wordsOf } from "./words.ts";

/** What a function's name says that it does. */
export interface NameReading {
  /**
   * `validity`: `isValidEmail`, `validateEmail`. `demand`: `assertSlug`, `ensurePort`. `conversion`: `toSlug`.
   * `errors`: `getPasswordError`. `question`: `isSlug`.
   */
  readonly claim: "validity" | "demand" | "conversion" | "errors" | "question" | "none";
  /** True means that the value is bad: `isInvalidEmail`. */
  readonly isNegative: boolean;
  /** What is checked, as the name spells it: `["Email"]`. */
  readonly noun: readonly string[];
}

const VALID = vocabulary("valid validate validates validator wellformed acceptable legal conforms");
const INVALID = vocabulary("invalid malformed illegal");
const DEMANDS = vocabulary("assert ensure check require verify must enforce expect guard throw reject");
const CONVERSIONS = vocabulary("parse to as");
const ERRORS = vocabulary("error errors problem problems issues violations validation");
const QUESTIONS = vocabulary("is are looks matches has can");
const FILLERS = vocabulary("is are has be if like get or throw format formatted ok");

export function readName(name: string): NameReading {
  const spelled = spelledWordsOf(name.replace(/([wW]ell)_?Formed/i, "$1formed"));
  const words = spelled.map((word) => word.toLowerCase());
  const [first = ""] = words;
  const claim = claimOf(words);
  const isNot = words.some((word, index) => word === "not" && !/^(?:empty|blank)$/.test(words[index + 1] ?? ""));
  const isNoun = (word: string, index: number): boolean =>
    !VALID.has(word) &&
    !INVALID.has(word) &&
    !FILLERS.has(word) &&
    !(index === 1 && /^an?$/.test(word)) &&
    !(claim === "errors" && ERRORS.has(word)) &&
    !(index === 0 && (DEMANDS.has(first) || CONVERSIONS.has(first) || QUESTIONS.has(first)));
  return {
    claim,
    isNegative: isNot !== words.some((word) => INVALID.has(word)),
    noun: spelled.filter((word, index) => isNoun(word.toLowerCase(), index)),
  };
}

function claimOf(words: readonly string[]): NameReading["claim"] {
  const [first = "", last = first] = [words[0], words.at(-1)];
  // `isValidationError` and `isNetworkError` classify.
  if (ERRORS.has(last) && first !== "validate") return QUESTIONS.has(first) ? "none" : "errors";
  if (words.some((word) => VALID.has(word) || INVALID.has(word))) return "validity";
  if (words.includes("password") && words.some((word) => /^(?:strong|strength|meets|ok)$/.test(word)))
    return "validity";
  if (words.length > 1 && last === "ok") return "validity";
  if (DEMANDS.has(first)) return "demand";
  if (CONVERSIONS.has(first)) return "conversion";
  return QUESTIONS.has(first) || words.includes("is") ? "question" : "none";
}

/** Constraints that are as well known as a format. */
const CONSTRAINTS = vocabulary(`
  nonempty nonemptystring nonemptyarray nonemptylist nonblank nonblankstring positiveinteger positiveint
  nonnegativeinteger port percentage latitude longitude domain alphanumeric
`);

/** Whether the noun is a format and nothing else. `GithubUrl` is one kind of URL among others. */
export function namesFormat({ noun }: NameReading): boolean {
  const joined = noun.join("").toLowerCase();
  return [joined, joined.replace(/(?:string|v\d)$/, "")].some((name) => FORMATS.has(name) || CONSTRAINTS.has(name));
}

const IDENTIFIERS = vocabulary(`
  id identifier code number name key token hash sha digest address date time timestamp color colour version handle
  plate pin password reference ref locale domain currency amount duration serial
`);

/** Whether the noun is the kind of thing that has a format of its own: `OrderId`, `LicencePlate`. */
export function namesIdentifier({ noun }: NameReading): boolean {
  const words = noun.map((word) => word.toLowerCase());
  return endsInFormat(words) || IDENTIFIERS.has(words.at(-1) ?? "");
}

const KINDS = vocabulary(`
  file dir directory folder line char character letter digit whitespace blank comment heading header separator case
  reserved private internal external local temp temporary hidden test legacy deprecated generated keyword builtin
  special default placeholder auto system loopback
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

export function isEscaperName(name: string): boolean {
  const words = wordsOf(name);
  const isEncoder = words.includes("encode") && words.some((word) => /^(?:html|xml|entities)$/.test(word));
  const isQuoter = words.includes("quote") && words.some((word) => /^(?:shell|sql|arg|ident|identifier)$/.test(word));
  return isEncoder || isQuoter || words.some((word) => /^(?:escape|saniti[sz]e|purify)$/.test(word));
}

const RAW_WORDS = vocabulary(
  "raw maybe putative unparsed unchecked untrusted unsafe candidate partial invalid possible",
);

/** Whether a value's name says that it has not been checked, whatever its type says. */
export function isNamedRaw(name: string): boolean {
  return wordsOf(name).some((word) => RAW_WORDS.has(word));
}
