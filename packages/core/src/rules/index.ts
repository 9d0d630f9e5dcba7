import type { RuleName } from "../config/rule-names.ts";
import type { Rule } from "./rule.ts";

const ALL: readonly Rule[] = [
  // seal

  // constants

  // validators

  // sinks
];

export const rules: ReadonlyMap<RuleName, Rule> = new Map(ALL.map((rule) => [rule.name, rule]));
