// The one table of what escapers are called. It serves the rules that judge style. No sink is silenced by a name.
import { SINK_KINDS, type SinkKind } from "../config/sink-kinds.ts";

interface Verb {
  readonly word: RegExp;
  /** Whether a second pass changes the text again. A sanitizer leaves its own result as it is. */
  readonly escapes: boolean;
  /** For a verb with other meanings too, a word that must come with it. */
  readonly needs?: RegExp;
}

const VERBS: readonly Verb[] = [
  { word: / escape /, escapes: true },
  { word: / encode /, escapes: true, needs: / (?:html|xml|entities) / },
  { word: / quote /, escapes: true, needs: / (?:shell|sql|arg|ident|identifier) / },
  { word: / (?:saniti[sz]e|purify) /, escapes: false },
  { word: /^ strip (?:html|tags|scripts) /, escapes: false },
];

const DENIAL = / (?:un|is|has|not|unsafe|assert|check) /;

const NOUNS: Record<SinkKind, RegExp> = {
  sql: / (?:sql|sqlite|mysql|pg|ident|identifier) /,
  shell: / (?:shell|sh|bash|cmd|command) /,
  html: / (?:html|xml|xss|svg|markup|attr|attribute) /,
  code: / (?:js|javascript) /,
  path: / (?:path|filename|filepath|file name) /,
  url: / (?:url|uri|href|link|redirect) /,
  regex: / (?:regex|regexp|reg exp?) /,
};

/** A name's words in lower case, each between two spaces. */
function spaced(name: string): string {
  return ` ${name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[^a-zA-Z\d]+/g, " ").toLowerCase()} `;
}

/** Whether a name is an escaper's or a sanitizer's: `escape`, `encodeHtml`, `shellQuote`, `stripTags`. */
export function isEscaperName(name: string): boolean {
  const words = spaced(name);
  return VERBS.some(({ word, needs }) => word.test(words) && (needs?.test(words) ?? true));
}

/** Whether a name or an import has a verb for which a second pass does harm, whatever its object. */
export function hasEscapingVerb(spelling: string): boolean {
  const words = spaced(spelling);
  return VERBS.some(({ word, escapes }) => escapes && word.test(words));
}

/** Whether a name or an import may be an escaper's or a sanitizer's. It rules calls out before the checker is asked. */
export function mayBeEscaper(spelling: string): boolean {
  return /escap|saniti[sz]|quote|encode|purify|html|xss/i.test(spelling);
}

/** The kinds that a name such as `escapeHtml` or `shellQuote` says that its function escapes for. */
export function kindsNamedBy(name: string): SinkKind[] {
  const words = spaced(name);
  return hasEscapingVerb(name) && !DENIAL.test(words) ? SINK_KINDS.filter((kind) => NOUNS[kind].test(words)) : [];
}
