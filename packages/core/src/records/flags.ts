import { endsInFormat, vocabulary, wordsOf } from "../names/words.ts";
import type { Field, FieldGroup } from "./fields.ts";

/** A boolean that records whether the field beside it has been through a check. */
export interface ValidationFlag {
  readonly flag: Field;
  readonly payload: Field;
  /** `sanitized`, `valid`. */
  readonly state: string;
}

export const MAY_BE_FLAG =
  /saniti[sz]|escap|purified|scrubbed|valid|verified|parsed|checked|trusted|safe|encoded|normali[sz]ed|clean/i;

/** Only text is ever sanitized or escaped, so these words need little support. */
const NEUTRALIZED = vocabulary("sanitized sanitised unsanitized unsanitised purified scrubbed escaped unescaped");
const VALIDATED = vocabulary("validated unvalidated prevalidated");
/** Mostly the state of a form, or the answer of a check. */
const VERDICTS = vocabulary("valid invalid");
/** Facts of the domain, unless they are said of markup, SQL or a bare payload. */
const ASSURANCES = vocabulary("trusted untrusted safe unsafe clean cleaned");
/** These count with `already`, when they name their payload, or when it stands alone. */
const PROCESSED = vocabulary("parsed checked verified encoded normalized normalised");
const STATES = [NEUTRALIZED, VALIDATED, VERDICTS, ASSURANCES, PROCESSED];

const FILLERS = vocabulary("is are was were has have been already pre flag format schema");
/** `allowUnescaped` and `skipValidated` ask for something; they record nothing. */
const REQUESTS = vocabulary(`
  allow skip should must can use require show only include keep return force enable disable ignore assume hide emit
`);

const MARKUP = vocabulary("html markup svg xml sql");
const PAYLOADS = vocabulary(`
  raw value values text input content contents body data payload source string str markdown query json
`);
const INPUTS = vocabulary("input payload source");
const PROSE = vocabulary("message comment description title bio label snippet template path filename command");

const LOCATOR = /(?:path|filename|redirect(?:Url|Uri|To)?)$/i;

const FORM_STATE = /^(?:on[A-Z]|set[A-Z]|(?:is)?(?:[tT]ouched|[dD]irty|[pP]ristine|[fF]ocused|[dD]isabled|[sS]ubmitt))/;
/** Somebody signed the record off, which is a fact of the domain. */
const APPROVAL = /validated_?(?:by|on|at)$|approv|reviewer|validator/i;
/** In a scanner, `escaped` means that the last character was a backslash. */
const SCANNER_STATE = /^(?:pos|position|cursor|depth|in(?:String|Quotes?))$/;
const EXPLANATION = /^(?:errors?|reasons?|messages?|issues|warnings|problems)$|^error[A-Z]|Error(?:s|Message)?$/;
const REPORTING_NAME =
  /(?:Props|State|Store|Result|Response|Report|Outcome|Status|Event|[cC]ases?|Filters?|Component)$|^(?:set|on|handle|show|render|mark|update)[A-Z]/;

export function validationFlagsOf(group: FieldGroup): ValidationFlag[] {
  return group.fields.flatMap((flag) => (flag.holds === "boolean" ? (readFlag(group, flag) ?? []) : []));
}

const SYNONYMS = [
  [/needs saniti[sz](?:ing|ation)$/, "unsanitized"],
  [/needs escaping$/, "unescaped"],
  [/(?:validation (?:passed|done|complete)|passed validation|did validate)$/, "validated"],
  [/(?:saniti[sz]ation (?:done|complete|applied)|did saniti[sz]e|xss (?:checked|safe))$/, "sanitized"],
] as const;

function readFlag(group: FieldGroup, flag: Field): ValidationFlag | undefined {
  const words = SYNONYMS.reduce((name, [from, to]) => name.replace(from, to), wordsOf(flag.name).join(" ")).split(" ");
  const state = words.findLast((word) => STATES.some((states) => states.has(word)));
  if (state === undefined || words.some((word) => REQUESTS.has(word))) return undefined;
  const subject = words.filter((word) => word !== state && !FILLERS.has(word));
  const candidates = group.fields.filter(({ holds }) => holds !== "boolean" && holds !== "function");
  const payload =
    subject.length > 0
      ? payloadNamed(candidates, subject, state)
      : (payloadImplied(candidates, state, words) ?? payloadOfInput(group, state));
  if (!payload) return undefined;
  // `emailVerified` says that somebody answered a message, and `safe` beside a search that it is fit for children.
  if (state === "verified" && !payload.name.startsWith("raw")) return undefined;
  if (ASSURANCES.has(state) && /search/i.test(group.name)) return undefined;
  if (VERDICTS.has(state) && (isFormState(group) || isReport(group))) return undefined;
  if (VALIDATED.has(state) && (isFormState(group) || group.fields.some(({ name }) => APPROVAL.test(name))))
    return undefined;
  // A sanitizer's result says whether it had to change anything.
  if (NEUTRALIZED.has(state) && group.fields.some(({ name }) => /^(?:removed|stripped)/.test(name))) return undefined;
  if (state === "escaped" && group.fields.some(({ name }) => SCANNER_STATE.test(name))) return undefined;
  return { flag, payload, state };
}

/** `emailValidated` beside `email`, or `isHtmlEscaped` beside the only text. */
function payloadNamed(candidates: readonly Field[], subject: readonly string[], state: string): Field | undefined {
  const name = subject.join("");
  const named = candidates.find((field) => {
    const words = wordsOf(field.name).filter((word) => word !== "raw" || name.includes(word));
    return field.holds !== "other" && [words.join(""), words.slice(0, -1).join("")].includes(name);
  });
  if (NEUTRALIZED.has(state)) {
    const saysKind = subject.every((word) => MARKUP.has(word) || /^(?:shell|url|uri|regex)$/.test(word));
    return named ?? (saysKind ? payloadImplied(candidates, state, []) : undefined);
  }
  if (state.endsWith("safe") && LOCATOR.test(name)) return named;
  if (ASSURANCES.has(state)) return MARKUP.has(name) ? (named ?? payloadImplied(candidates, "escaped", [])) : undefined;
  const isFormatted = endsInFormat(subject) || PAYLOADS.has(name);
  if (PROCESSED.has(state)) return isFormatted && named?.holds === "text" ? named : undefined;
  // `tokenValid` and `licenceValid` are answers from elsewhere, which expire.
  return VALIDATED.has(state) || isFormatted ? named : undefined;
}

function payloadImplied(candidates: readonly Field[], state: string, words: readonly string[]): Field | undefined {
  const texts = candidates.filter(({ holds }) => holds === "text");
  const endingIn = (names: ReadonlySet<string>, among = texts): Field | undefined =>
    among.find((field) => names.has(wordsOf(field.name).at(-1) ?? "") || wordsOf(field.name)[0] === "raw");
  const markup = texts.find((field) => wordsOf(field.name).some((word) => MARKUP.has(word)));
  const formatted = texts.find((field) => endsInFormat(wordsOf(field.name)));
  const isEmphatic = words.some((word) => /^(?:already|pre|was|been)$/.test(word));
  if (NEUTRALIZED.has(state)) {
    const isCertain = isEmphatic || !state.endsWith("escaped");
    const anyText = texts.find((field) => wordsOf(field.name).at(-1) !== "id");
    return markup ?? endingIn(PAYLOADS) ?? endingIn(PROSE) ?? (isCertain ? anyText : undefined);
  }
  // In a record of many fields, a bare flag speaks of the whole.
  const isAlone = candidates.filter((field) => wordsOf(field.name).at(-1) !== "id").length === 1;
  const raw = texts.find((field) => wordsOf(field.name)[0] === "raw");
  const sole = isAlone ? endingIn(PAYLOADS) : undefined;
  const locator = isAlone && state.endsWith("safe") ? texts.find(({ name }) => LOCATOR.test(name)) : undefined;
  if (ASSURANCES.has(state)) return markup ?? raw ?? sole ?? locator;
  if (VERDICTS.has(state)) return raw ?? sole ?? (isAlone ? formatted : undefined);
  // A checkbox is `checked` beside its `value`.
  const wrapped = candidates.filter(({ holds }) => holds !== "number");
  if (PROCESSED.has(state) && !isEmphatic) {
    const input = isAlone ? wrapped.find(({ name, holds }) => holds !== "other" && INPUTS.has(name)) : undefined;
    if (state === "checked") return raw ?? input;
    const isLocator = state.startsWith("normali") && isAlone && /(?:path|url|email)$/i.test(texts[0]?.name ?? "");
    return raw ?? sole ?? input ?? (isLocator ? texts[0] : undefined);
  }
  // A record with an identity is validated by somebody, as a ticket is at the gate.
  const only = candidates.length === 1 ? texts.find(({ name }) => !/(?:^id|Id)$/.test(name)) : undefined;
  const typed = isAlone ? (formatted ?? endingIn(PROSE) ?? only) : undefined;
  return endingIn(PAYLOADS, wrapped) ?? markup ?? typed;
}

/** A record that is named as input is validated as a whole, where a `User` is validated by somebody. */
function payloadOfInput({ name, fields }: FieldGroup, state: string): Field | undefined {
  const isInput = VALIDATED.has(state) && /(?:Input|Payload|Dto|DTO|Data|Body|Submission)$|^Raw/.test(name);
  return isInput ? fields.find(({ name, holds }) => holds === "text" && !/(?:^id|Id)$/.test(name)) : undefined;
}

function isFormState({ name, fields }: FieldGroup): boolean {
  return /(?:Props|FormState|FieldState|Component)$/.test(name) || fields.some((field) => FORM_STATE.test(field.name));
}

function isReport({ name, fields }: FieldGroup): boolean {
  return REPORTING_NAME.test(name) || fields.some((field) => EXPLANATION.test(field.name));
}
