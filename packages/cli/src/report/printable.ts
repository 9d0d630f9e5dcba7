/** Controls, line breaks, and the marks that reorder text on screen. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

/** GitHub's older commands, and those of Azure and TeamCity, count anywhere in a line of a log. */
const LOG_COMMAND = /(##\w*)\[/g;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** One line of text from a user's files, made unable to steer a terminal or a CI runner. */
export function printable(text: string): string {
  return text
    .replaceAll("\t", "  ")
    .replace(UNPRINTABLE, escaped)
    .replace(LOG_COMMAND, "$1\\[")
    .replace(/^(\s*):(?=:)/, "$1\\:");
}

/** JSON that is as harmless in a log, and parses to the same value. */
export function printableJson(value: unknown): string {
  const lines = JSON.stringify(value, undefined, 2).split("\n");
  const safe = lines.map((line) => line.replace(UNPRINTABLE, escaped).replace(LOG_COMMAND, `$1${escaped("[")}`));
  return `${safe.join("\n")}\n`;
}
