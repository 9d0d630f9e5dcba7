import { fieldGroupOf, recordsIn } from "../records/fields.ts";
import { flattenedUnionOf, titleOf, type FlattenedUnion } from "../records/variants.ts";
import { isHandWrittenTypeScript } from "../validators/exemptions.ts";
import type { Rule } from "./support/rule.ts";

export const preferDiscriminatedUnion: Rule = {
  name: "prefer-discriminated-union",
  description: "Require a union in place of a status beside optional fields that depend on it.",
  check({ compiler, file, report }) {
    if (!isHandWrittenTypeScript(file)) return;
    for (const record of recordsIn(compiler, file)) {
      // A decorated class is a table or a wire format, whose shape a framework reads.
      if (compiler.is(record, "ClassDeclaration") && /^\s*@\w/m.test(record.getText())) continue;
      const flattened = flattenedUnionOf(compiler, fieldGroupOf(compiler, record));
      const at = flattened && (titleOf(compiler, record) ?? (flattened.status ?? flattened.dependents[0])?.nameNode);
      if (at) report({ at, message: messageFor(flattened) });
    }
  },
};

function messageFor({ status, dependents }: FlattenedUnion): string {
  const fields = new Intl.ListFormat("en-GB").format(dependents.map(({ name }) => `\`${name}\``));
  if (!status) {
    return `${fields} can both be present, or both missing. Make this a union of a success and a failure, each with its own field.`;
  }
  return (
    `Whether ${fields} ${dependents.length > 1 ? "are" : "is"} present depends on \`${status.name}\`, but the type allows ` +
    `every combination. Make this a union with one member for each \`${status.name}\`, each with its own fields.`
  );
}
