import type { ConfigData, RuleOptions } from "./config.ts";
import { RULE_NAMES, RULES, type RuleName } from "./rule-names.ts";

export interface EnabledRule {
  readonly name: RuleName;
  readonly severity: "warn" | "error";
  readonly options: RuleOptions;
}

/** The rules that a preset and its overrides turn on. */
export function enabledRules({ preset = "recommended", rules = {} }: ConfigData): EnabledRule[] {
  const strict = preset === "strict";
  return RULE_NAMES.flatMap((name): EnabledRule[] => {
    const setting = rules[name] ?? (strict || RULES[name].preset === "recommended" ? "error" : "off");
    const [severity, options] = typeof setting === "string" ? [setting] : setting;
    return severity === "off" ? [] : [{ name, severity, options: { strict, ...options } }];
  });
}
