import { RULES, type Rule, type RuleName } from "@parseonce/core";
import type { Rule as Eslint, SourceCode } from "eslint";
import { lintFile } from "./lint-file.ts";

/** ESLint creates all the rules of a file before it runs any, so the first one to run can check for them all. */
const waiting = new WeakMap<SourceCode, Map<RuleName, Eslint.RuleContext>>();

export function toEslintRule(rule: Rule): Eslint.RuleModule {
  const strict = { type: "boolean", description: "Also report what the `strict` preset adds." };
  return {
    meta: {
      type: RULES[rule.name].family === "validators" ? "suggestion" : "problem",
      docs: { description: rule.description, recommended: RULES[rule.name].preset === "recommended" },
      // Any rule may come to suggest something, and ESLint throws on a suggestion that was not announced.
      hasSuggestions: true,
      schema: [{ type: "object", properties: { strict, ...rule.options } as object, additionalProperties: false }],
      defaultOptions: [{ strict: false }],
      // The core words every message, so that all hosts say the same.
      messages: { finding: "{{text}}", suggestion: "{{text}}", failure: "{{text}}" },
    },
    create(context) {
      const { sourceCode } = context;
      const contexts = waiting.get(sourceCode) ?? new Map<RuleName, Eslint.RuleContext>();
      waiting.set(sourceCode, contexts.set(rule.name, context));
      return {
        Program() {
          if (waiting.delete(sourceCode)) lintFile(context, contexts);
        },
      };
    },
  };
}
