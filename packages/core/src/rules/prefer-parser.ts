import { declaredName, nameNodeOf } from "../compiler/tree.ts";
import type { Rule } from "./rule.ts";

export const preferParser: Rule = {
  name: "prefer-parser",
  description: "Require a check on a raw value to return a type that remembers the check.",
  check({ compiler, file, report }) {
    for (const fn of compiler.nodesOf(file, "FunctionDeclaration", "ArrowFunction")) {
      const [, type] = /^isValid([A-Z]\w*)$/.exec(declaredName(compiler, fn) ?? "") ?? [];
      const name = nameNodeOf(compiler, fn);
      if (!type || !name || fn.parameters.length !== 1 || !compiler.is(fn.type, "BooleanKeyword")) continue;
      report({
        at: name,
        message: `\`${name.getText()}\` returns a boolean, so the check can be skipped. Make it a guard for a nominal type \`${type}\`.`,
      });
    }
  },
};
