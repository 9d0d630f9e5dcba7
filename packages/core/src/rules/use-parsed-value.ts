import type { Analysis } from "../analysis.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Node, NodeOf } from "../engine/nodes.ts";
import { accessedName, findAncestor, functionOf, isFunction } from "../syntax/tree.ts";
import { isParsing, isPrivateHelper } from "../validators/exemptions.ts";
import { formatChecksIn } from "../validators/uses/format-checks.ts";
import { candidateBehind, prefetchCandidates } from "../validators/uses/owner-parsers.ts";
import { elementwiseParseOf, parseCallOf, type ParseCall } from "../validators/uses/parse-calls.ts";
import { isDropped, isProbe, mayLeaveRawUse, rawUsesAfter } from "../validators/uses/raw-uses.ts";
import { repeatedBy } from "../validators/uses/repeats.ts";
import { validatorOf } from "../validators/validators.ts";
import { elementwiseOf } from "../validators/values.ts";
import type { Rule } from "./support/rule.ts";
import { quote } from "./support/wording.ts";

export const useParsedValue: Rule = {
  name: "use-parsed-value",
  description: "Require code to go on with what a parser returns, and not with the raw input.",
  check({ analysis, compiler, file, options, report }) {
    const reported = new Set<Node>();
    const reportUses = (uses: readonly Node[], check: Node, messageFor: (use: Node) => string): void => {
      for (const use of uses.filter((each) => !reported.has(each))) {
        reported.add(use);
        report({ at: use, message: messageFor(use), related: [{ at: check, message: "It is checked here." }] });
      }
    };

    const calls = compiler.nodesOf(file, "CallExpression");
    const suspects = calls.filter((call) =>
      isDropped(compiler, call) ? !isProbe(compiler, call) : mayLeaveRawUse(compiler, call),
    );
    prefetchCandidates(
      compiler,
      suspects.map(({ expression }) => expression),
    );
    for (const call of suspects) {
      const parse = isGuardCall(compiler, call)
        ? undefined
        : (parseCallOf(analysis, call) ?? droppedForEach(analysis, call));
      if (!parse) continue;
      const { input, shape } = parse;
      // Guards and assertions narrow the input itself.
      if (shape === "guard" || shape === "assertion") continue;
      const uses = isDropped(compiler, call) ? undefined : rawUsesAfter(analysis, parse);
      if (uses?.length === 0 || isInsideCheck(analysis, call) || repeatedBy(analysis, parse)) continue;
      const parser = quote(elementwiseOf(compiler, call)?.callee ?? call.expression);
      if (uses) {
        reportUses(
          uses,
          call,
          (use) => `${quote(use)} is the raw input, which ${parser} has already parsed. Use the parsed value instead.`,
        );
      } else {
        const loss = shape === "throws" ? `${quote(input)} keeps its raw type` : "a failure goes unnoticed";
        report({
          at: call,
          message: `The result of ${parser} is dropped, so ${loss}. Keep the result, and go on with the parsed value.`,
        });
      }
    }

    for (const { call, uses } of options.strict ? formatChecksIn(analysis, file) : []) {
      if (uses.length === 0 || isInsideCheck(analysis, call)) continue;
      reportUses(
        uses,
        call,
        (use) =>
          `${quote(use)} has passed ${quote(call)}, but its type does not say so. Move the check into a parser, and pass on the nominal type that it returns.`,
      );
    }
  },
};

function isGuardCall(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  const declaration = candidateBehind(compiler, call.expression);
  return compiler.is(declaration && functionOf(compiler, declaration)?.type, "TypePredicate");
}

function droppedForEach(analysis: Analysis, call: NodeOf<"CallExpression">): ParseCall | undefined {
  const { compiler } = analysis;
  const isLoop = /^(?:forEach|map)$/.test(accessedName(compiler, call.expression) ?? "") && isDropped(compiler, call);
  return isLoop ? elementwiseParseOf(analysis, call) : undefined;
}

/** A parser is made of such steps, and a validator is `prefer-parser`'s to report. */
function isInsideCheck(analysis: Analysis, node: Node): boolean {
  const isCheck = (fn: Node): boolean =>
    isFunction(analysis.compiler, fn) &&
    (isParsing(analysis, fn) || validatorOf(analysis, fn) !== undefined || isPrivateHelper(analysis, fn));
  return findAncestor(node, isCheck) !== undefined;
}
