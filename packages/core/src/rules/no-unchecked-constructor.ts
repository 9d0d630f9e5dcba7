import { isTrusted } from "../nominal/identity/ownership.ts";
import { moduleMembersOf, parserDeclaredBy } from "../nominal/identity/parsers.ts";
import { checksNothing, uncheckedUsesIn } from "../nominal/identity/unchecked.ts";
import { nameNodeOf } from "../syntax/tree.ts";
import type { Rule, RuleContext } from "./support/rule.ts";
import { useParser } from "./support/seal-wording.ts";

export const noUncheckedConstructor: Rule = {
  name: "no-unchecked-constructor",
  description: "Use an `@unchecked` constructor only in the files that parseonce.json trusts.",
  check(context) {
    const { analysis, file, options, report } = context;
    for (const { node, name, declaration, nominal } of uncheckedUsesIn(analysis, file)) {
      if (isTrusted(analysis, file, nominal)) continue;
      report({
        at: node,
        message:
          `\`${name}\` makes \`${nominal.name}\` without checking, and this file is not trusted with that. ` +
          `${useParser(analysis, nominal)} If the data was checked before it was stored, list this file under \`trusted.${nominal.name}\` in parseonce.json.`,
        related: [
          { at: nameNodeOf(analysis.compiler, declaration) ?? declaration, message: "It is tagged `@unchecked` here." },
        ],
        nominalType: nominal,
      });
    }
    if (options.strict) checkUntagged(context);
  },
};

function checkUntagged({ analysis, compiler, file, report }: RuleContext): void {
  for (const { declaration, isExported } of moduleMembersOf(compiler, file)) {
    const parsed =
      isExported && checksNothing(compiler, declaration) ? parserDeclaredBy(analysis, declaration) : undefined;
    // A mere label has nothing to check.
    if (!parsed || parsed.parser.isUnchecked || parsed.nominal.parsedIn === "anywhere") continue;
    report({
      at: nameNodeOf(compiler, declaration) ?? declaration,
      message: `\`${parsed.parser.name}\` makes \`${parsed.nominal.name}\` of its argument without any check, and every file may call it. Add the check, or tag it \`@unchecked\`.`,
      nominalType: parsed.nominal,
    });
  }
}
