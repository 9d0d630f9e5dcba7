import type { FunctionNode, Node } from "../engine/nodes.ts";
import type { NominalType } from "../nominal/identity/nominal-type.ts";
import { isHome } from "../nominal/identity/ownership.ts";
import { parsersOf } from "../nominal/identity/parsers.ts";
import { findAncestor, isFunction } from "../syntax/tree.ts";
import { isParsing } from "../validators/exemptions.ts";
import { secondEscapeOf } from "../validators/uses/escapes.ts";
import { prefetchCandidates } from "../validators/uses/owner-parsers.ts";
import { mayBeNominal, mayRepeat, repeatOf } from "../validators/uses/repeats.ts";
import { elementwiseOf } from "../validators/values.ts";
import type { Rule } from "./support/rule.ts";
import { quote } from "./support/wording.ts";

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
    const calls = compiler.nodesOf(file, "CallExpression").filter((call) => call.arguments.length > 0);
    const fed = calls.filter((call) => call.arguments.slice(0, 2).some((value) => mayBeNominal(compiler, value)));
    prefetchCandidates(
      compiler,
      fed.map((call) => elementwiseOf(compiler, call)?.callee ?? call.expression),
    );
    const suspects = new Set(fed.filter((call) => mayRepeat(analysis, call)));
    compiler.prefetch(
      "typeOf",
      [...suspects].flatMap((call) => call.arguments.slice(0, 2)),
    );

    for (const call of calls) {
      const escaped = secondEscapeOf(analysis, call);
      const repeat = escaped ?? (suspects.has(call) ? repeatOf(analysis, call) : undefined);
      if (!repeat) continue;
      const { value, callee, nominal, isEach } = repeat;
      if (nominal && !isProof(nominal, call)) continue;
      const subject = isEach ? `Each of ${quote(value)}` : quote(value);
      const state = nominal ? `has the type \`${nominal.name}\`` : `is escaped for ${escaped?.kind}`;
      const effect = escaped ? "escapes it a second time" : "checks it again";
      report({
        at: call,
        message: `${subject} ${state} already, and ${quote(callee)} ${effect}. Use it as it is.`,
        ...(nominal && { nominalType: nominal }),
      });
    }
  },
};
