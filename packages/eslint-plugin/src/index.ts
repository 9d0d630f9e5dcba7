import { enabledRules, rules, type Preset } from "@parseonce/core";
import type { Linter, Rule } from "eslint";
import { version } from "../../../package.json";
import { toEslintRule } from "./rule.ts";

interface Plugin {
  meta: { name: string; namespace: string; version: string };
  rules: Record<string, Rule.RuleModule>;
  configs: {
    /** For a repository that has never heard of parseonce: nearly every finding is worth acting on. */
    recommended: Linter.Config;
    /** Every rule, each in its strict form. */
    strict: Linter.Config;
  };
}

const plugin: Plugin = {
  meta: { name: "parseonce", namespace: "parseonce", version },
  rules: Object.fromEntries([...rules.values()].map((rule) => [rule.name, toEslintRule(rule)])),
  configs: { recommended: {}, strict: {} },
};

/** A preset sets neither `files` nor a parser, so it never overrides the config that it is put beside. */
function presetConfig(preset: Preset): Linter.Config {
  const setting: Linter.RuleEntry = preset === "strict" ? ["error", { strict: true }] : "error";
  const names = enabledRules({ preset }).flatMap(({ name }) => (rules.has(name) ? name : []));
  return {
    name: `parseonce/${preset}`,
    plugins: { parseonce: plugin },
    rules: Object.fromEntries(names.map((name) => [`parseonce/${name}`, setting])),
  };
}

plugin.configs = { recommended: presetConfig("recommended"), strict: presetConfig("strict") };

export default plugin;
