import { SINK_KINDS, type SinkKind } from "../config/sink-kinds.ts";

const VERB = / (?:escape|escaped|sanitize|sanitise|sanitized|quote|quoted|encode|purify|clean|safe|secure|esc) /;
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

/** The kinds that a name such as `escapeHtml` or `shellQuote` says that its function is for. */
export function kindsNamedBy(name: string): SinkKind[] {
  const spaced = name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[_$]+/g, " ");
  const words = ` ${spaced.toLowerCase()} `;
  return VERB.test(words) && !DENIAL.test(words) ? SINK_KINDS.filter((kind) => NOUNS[kind].test(words)) : [];
}
