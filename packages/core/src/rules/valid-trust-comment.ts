import { nearestSpelling } from "../config/json/spelling.ts";
import { RULE_NAMES } from "../config/rule-names.ts";
import { trustCommentsIn, type TrustComment } from "../config/trust.ts";
import type { Rule, RuleContext } from "./support/rule.ts";
import { checkTags } from "./support/tag-problems.ts";

export const validTrustComment: Rule = {
  name: "valid-trust-comment",
  description: "Give each trust comment a reason and an effect, and write tags correctly.",
  check(context) {
    for (const comment of trustCommentsIn(context.compiler, context.file)) {
      const message = problemWith(context, comment);
      if (message) context.report({ at: comment, message });
    }
    checkTags(context);
  },
};

function problemWith({ isIdle }: RuleContext, comment: TrustComment): string | undefined {
  const [unknown] = comment.unknownRules;
  if (comment.reason === "") {
    return "This trust comment gives no reason, so it silences nothing. Write `parseonce-trust: WHY THIS IS SAFE`.";
  }
  if (unknown !== undefined) {
    return `\`${unknown}\` is no rule, so this trust comment silences nothing. Did you mean \`${nearestSpelling(unknown, RULE_NAMES)}\`?`;
  }
  return isIdle(comment)
    ? "This trust comment silences nothing. Remove it, or move it right above the statement that needs it: it does not reach into nested bodies."
    : undefined;
}
