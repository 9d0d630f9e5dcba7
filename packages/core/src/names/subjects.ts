import { namesFormat, namesIdentifier, type NameReading } from "./function-names.ts";

const FINDINGS = /^(?:errors|issues|problems|violations|failures|warnings|results|checks)$|[a-z]Errors$/;
const LIFETIME = /^(?:exp|expir(?:y|ation|es(?:At|In)?)|elapsed\w*|age(?:Ms|Sec\w*)|(?:cached|fetched|issued)At)$/;
const FAILURE = /^(?:e|err|error|errorCode|errorMessage|message|msg|reason)$/;
const STATUS = /^(?:status|statusCode|exitCode)$/;
/** `assertFound(rows)` and `checkRateLimit(count)` refuse a request, and no value. */
const CONDITION =
  /^(?:Not)?(?:Found|Exists|Authori[sz]ed|Authenticated|Permissions?|Access|Production|RateLimit|Quota|NodeVersion)$|(?:Affected|Updated|Deleted|Succeeded)$|^(?:Status|StatusCode|ExitCode)$/;
const COUNTER = /^(?:depth|attempts?|retries|iterations?)$/;

/** Whether the names say that a function asks about the state of the program, and not whether its input is fit. */
export function isNoInput(name: string, reading: NameReading, subject: string): boolean {
  const { claim, isNegative } = reading;
  const noun = reading.noun.join("");
  // An index is valid only for some list, and a token only for some time.
  if (claim === "validity" && (noun === "Index" || reading.noun.includes("Still"))) return true;
  if (LIFETIME.test(subject) && /^(?:Cache|CacheEntry|Session|Token|Lease|Lock)$/.test(noun)) return true;
  // These tell how something else went.
  if (FINDINGS.test(subject) && !subject.toLowerCase().endsWith(noun.toLowerCase() || " ")) return true;
  if (isNegative && FAILURE.test(subject) && noun.toLowerCase() !== subject) return true;
  if (claim === "validity") return false;
  if (STATUS.test(subject) || (claim === "demand" && CONDITION.test(noun))) return true;
  if (name.startsWith("check") && COUNTER.test(subject)) return true;
  // A question about a line of a file, or a word of a command line, sorts it.
  return claim === "question" && /^(?:line|arg)$/.test(subject) && !namesFormat(reading) && !namesIdentifier(reading);
}
