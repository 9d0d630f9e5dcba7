import type { FunctionNode, Node } from "../compiler/nodes.ts";
import { findAncestor, isFunction } from "../compiler/tree.ts";
import type { NominalType } from "../nominal/nominal-type.ts";
import { isHome } from "../nominal/ownership.ts";
import { parsersOf } from "../nominal/parsers.ts";
import { isParsing } from "../validators/exemptions.ts";
import { parseCallsIn } from "../validators/parse-calls.ts";
import { escapedAgainBy, recheckedBy, repeatedBy } from "../validators/repeats.ts";
import type { Rule } from "./rule.ts";
import { quote } from "./wording.ts";

export const noReparse: Rule = {
  name: "no-reparse",
  description: "Disallow parsing, checking or escaping a value whose type says that this has been done.",
  check({ analysis, compiler, file, options, report }) {
    const isTesting = (fn: FunctionNode, nominal: NominalType): boolean =>
      compiler.is(fn.type, "TypePredicate") || (isHome(file, nominal) && isParsing(analysis, fn));
    const isProof = (nominal: NominalType, call: Node): boolean => {
      // A guard or a parser is where a declared type is put to the test.
      if (findAncestor(call, (fn) => isFunction(compiler, fn) && isTesting(fn, nominal))) return false;
      // A value from an `@unchecked` constructor has never been checked.
      return options.strict === true || !parsersOf(analysis, nominal).some(({ isUnchecked }) => isUnchecked);
    };
    const parses = new Map(parseCallsIn(analysis, file).map((parse) => [parse.call, parse]));

    for (const call of compiler.nodesOf(file, "CallExpression")) {
      const parse = parses.get(call);
      const value = parse?.input ?? call.arguments[0];
      if (!value) continue;
      const escaped = escapedAgainBy(analysis, call);
      const nominal = escaped ? escaped.nominal : parse ? repeatedBy(analysis, parse) : recheckedBy(analysis, call);
      if (nominal ? !isProof(nominal, call) : !escaped) continue;
      const state = nominal ? `has the type \`${nominal.name}\`` : `is escaped for ${escaped?.kind}`;
      const effect = escaped ? "escapes it a second time" : "checks it again";
      report({
        at: call,
        message: `${quote(value)} ${state} already, and ${quote(call.expression)} ${effect}. Use it as it is.`,
        ...(nominal && { nominalType: nominal.id }),
      });
    }
  },
};
