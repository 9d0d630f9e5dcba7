import type { RuleName } from "../config/rule-names.ts";
import { noValidationFlag } from "./no-validation-flag.ts";
import { preferParser } from "./prefer-parser.ts";
import type { Rule } from "./rule.ts";

const ALL: readonly Rule[] = [
  // seal

  // constants

  // validators
  preferParser,
  noValidationFlag,

  // sinks
];

export const rules: ReadonlyMap<RuleName, Rule> = new Map(ALL.map((rule) => [rule.name, rule]));
