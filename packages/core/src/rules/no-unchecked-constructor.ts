import { checksOnlyOnRequest, hasOnlyOptions, optOutsIn } from "../advice/opt-outs.ts";
import type { NominalType } from "../nominal/identity/nominal-type.ts";
import { isTrusted } from "../nominal/identity/ownership.ts";
import { moduleMembersOf, parserDeclaredBy } from "../nominal/identity/parsers.ts";
import { checksNothing, uncheckedUsesIn } from "../nominal/identity/unchecked.ts";
import { nameNodeOf } from "../syntax/tree.ts";
import type { Rule, RuleContext } from "./support/rule.ts";
import { useParser } from "./support/seal-wording.ts";
import { quote } from "./support/wording.ts";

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
          `${useParser(analysis, nominal)} ${ifStored(nominal)}`,
        related: [
          { at: nameNodeOf(analysis.compiler, declaration) ?? declaration, message: "It is tagged `@unchecked` here." },
        ],
        nominalType: nominal,
      });
    }
    if (!options.strict) return;
    checkOptOuts(context);
    checkUntagged(context);
  },
};

function checkOptOuts({ analysis, compiler, file, report }: RuleContext): void {
  for (const { call, argument, parser, nominal, isCertain } of optOutsIn(analysis, file)) {
    if (isTrusted(analysis, file, nominal)) continue;
    report({
      at: call,
      message:
        `${quote(argument)} ${isCertain ? "turns" : "can turn"} off the check of \`${parser.name}\`, and this file is not trusted to make \`${nominal.name}\` without it. ` +
        `Leave the check on. ${ifStored(nominal)}`,
      related: [
        { at: nameNodeOf(compiler, parser.declaration) ?? parser.declaration, message: "The check is in here." },
      ],
      nominalType: nominal,
    });
  }
}

function ifStored({ name }: NominalType): string {
  return `If the data was checked before it was stored, list this file under \`trusted.${name}\` in parseonce.json.`;
}

function checkUntagged({ analysis, compiler, file, report }: RuleContext): void {
  for (const { declaration, isExported } of moduleMembersOf(compiler, file)) {
    const isIdle = isExported && checksNothing(compiler, declaration);
    const mayBeIdle = isIdle || (isExported && hasOnlyOptions(compiler, declaration));
    const parsed = mayBeIdle ? parserDeclaredBy(analysis, declaration) : undefined;
    // A mere label has nothing to check.
    if (!parsed || parsed.parser.isUnchecked || parsed.nominal.parsedIn === "anywhere") continue;
    if (!isIdle && !checksOnlyOnRequest(analysis, parsed)) continue;
    const [lack, remedy] = isIdle ? ["", "Add the check"] : [" unless it is asked for one", "Check by default"];
    report({
      at: nameNodeOf(compiler, declaration) ?? declaration,
      message: `\`${parsed.parser.name}\` makes \`${parsed.nominal.name}\` of its argument without any check${lack}, and every file may call it. ${remedy}, or tag it \`@unchecked\`.`,
      nominalType: parsed.nominal,
    });
  }
}
