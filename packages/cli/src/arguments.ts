import { parseArgs } from "node:util";
import { nearestSpelling } from "@parseonce/core";
import { Refusal } from "./refusal.ts";

const ENGINES = ["auto", "classic", "native"] as const;

export type EngineChoice = (typeof ENGINES)[number];

const OPTIONS = {
  project: { type: "string", short: "p", multiple: true },
  engine: { type: "string" },
  format: { type: "string", short: "f" },
  "max-warnings": { type: "string" },
  prune: { type: "boolean" },
  "dry-run": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const COMMANDS = {
  check: ["project", "engine", "format", "max-warnings"],
  baseline: ["project", "engine", "prune"],
  audit: ["project", "engine", "format"],
  init: ["project", "dry-run"],
} as const satisfies Record<string, readonly (keyof typeof OPTIONS)[]>;

export type Command = keyof typeof COMMANDS;

/** Which files a command works on. */
export interface Selection {
  readonly paths: readonly string[];
  readonly projects: readonly string[];
  readonly engine: EngineChoice;
}

export interface Arguments extends Selection {
  readonly command: Command | undefined;
  readonly format: string | undefined;
  readonly maxWarnings: number;
  readonly prune: boolean;
  readonly dryRun: boolean;
  readonly help: boolean;
  readonly version: boolean;
}

export function parseArguments(args: readonly string[]): Arguments {
  const config = { args: [...args], options: OPTIONS, allowPositionals: true };
  // The lenient pass finds mistakes, for which Node's own messages give no advice.
  const { tokens, positionals } = parseArgs({ ...config, strict: false, tokens: true });
  const asksForHelp = positionals[0] === "help";
  const [word, ...paths] = positionals.slice(Number(asksForHelp));
  const command = word === undefined ? undefined : oneOf("command", word, keysOf(COMMANDS));
  const names = [...(command ? COMMANDS[command] : keysOf(OPTIONS)), "help", "version"] as const;
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const name = names.find((candidate) => candidate === token.name);
    if (!name) {
      const nearest = `The nearest is --${nearestSpelling(token.name, names)}`;
      throw new Refusal(
        `\`parseonce${command ? ` ${command}` : ""}\` has no option ${token.rawName}. ${nearest}; see --help.`,
      );
    }
    const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith("-"));
    if (hasValue === (OPTIONS[name].type === "string")) continue;
    throw new Refusal(`${token.rawName} ${hasValue ? "takes no value" : "needs a value"}; see --help.`);
  }

  const { values } = parseArgs(config);
  const maxWarnings = values["max-warnings"];
  if (maxWarnings !== undefined && !/^\d+$/.test(maxWarnings)) {
    throw new Refusal(`--max-warnings takes a whole number from 0, not "${maxWarnings}".`);
  }
  return {
    command,
    paths,
    projects: values.project ?? [],
    engine: oneOf("engine", values.engine ?? "auto", ENGINES),
    format: values.format,
    maxWarnings: Number(maxWarnings ?? Infinity),
    prune: values.prune ?? false,
    dryRun: values["dry-run"] ?? false,
    help: values.help ?? asksForHelp,
    version: values.version ?? false,
  };
}

export function oneOf<Word extends string>(what: string, word: string, words: readonly Word[]): Word {
  const found = words.find((candidate) => candidate === word);
  if (found !== undefined) return found;
  const choices = `The nearest is "${nearestSpelling(word, words)}"; the ${what}s are ${words.join(", ")}.`;
  throw new Refusal(`There is no ${what} "${word}". ${choices}`);
}

export function keysOf<Key extends string>(table: Record<Key, unknown>): Key[] {
  return Object.keys(table) as Key[];
}
