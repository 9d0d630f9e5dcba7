import type { Node } from "../engine/nodes.ts";
import { pascalCase, wordsOf } from "../names/words.ts";
import { membersOf, recordsIn, resolvedGroupOf, signaturesIn } from "../records/fields.ts";
import { MAY_BE_FLAG, validationFlagsOf, type ValidationFlag } from "../records/flags.ts";
import { contains, declaredName } from "../syntax/tree.ts";
import type { Rule } from "./support/rule.ts";

export const noValidationFlag: Rule = {
  name: "no-validation-flag",
  description: 'Disallow a "has been checked" boolean beside the raw data that it speaks for.',
  check({ compiler, file, report }) {
    // A parameter property, or a member of a parameter's type literal, belongs to two groups.
    const reported = new Set<Node>();
    for (const node of [...recordsIn(compiler, file), ...signaturesIn(compiler, file)]) {
      if (!membersOf(compiler, node).some((member) => MAY_BE_FLAG.test(declaredName(compiler, member) ?? ""))) continue;
      for (const found of validationFlagsOf(resolvedGroupOf(compiler, node))) {
        if (reported.has(found.flag.node) || !contains(node, found.flag.node)) continue;
        reported.add(found.flag.node);
        report({ at: found.flag.nameNode, message: messageFor(found) });
      }
    }
  },
};

function messageFor({ flag, payload, state }: ValidationFlag): string {
  const noun = wordsOf(payload.name).filter((word) => word !== "raw");
  const adjective = state.replace(/^(?:un|in|pre)/, "");
  const checked = pascalCase([adjective, ...(noun.length > 0 ? noun : ["value"])]);
  const raw = pascalCase(["raw", ...(noun.length > 0 ? noun : ["value"])]);
  return (
    `\`${flag.name}\` stands for two types, \`${raw}\` and \`${checked}\`, and nothing makes code read it before ` +
    `using \`${payload.name}\`. Drop the flag, and have the check return a nominal \`${checked}\`.`
  );
}
