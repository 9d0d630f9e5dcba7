import { enabledRules, RULES, type Config, type EnabledRule } from "@parseonce/core";

export interface Entry {
  readonly rules?: unknown;
}

/** Ours, then those of tsserver and ts-patch. */
const KEYS = ["rules", "name", "global", "transform", "transformProgram", "import", "type", "isEsm", "tsConfig"];

/** What is wrong with the `plugins` entry, if anything. */
export function mistakeIn(entry: Entry): string | undefined {
  const unknown = Object.keys(entry).find((key) => !KEYS.includes(key));
  if (unknown) {
    return `The parseonce entry in \`plugins\` has no option "${unknown}". It takes "rules"; all other settings go in parseonce.json.`;
  }
  if (entry.rules === undefined || entry.rules === "seal" || entry.rules === "all") return undefined;
  return `"rules" of the parseonce entry in \`plugins\` must be "seal" or "all", not ${JSON.stringify(entry.rules)}.`;
}

export function rulesFor(entry: Entry, config: Config): EnabledRule[] {
  return enabledRules(config.data).filter(({ name }) => entry.rules === "all" || RULES[name].family === "seal");
}
