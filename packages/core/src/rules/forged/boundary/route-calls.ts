import type { Analysis } from "../../../analysis.ts";
import type { Type } from "../../../engine/compiler.ts";
import type { Expression, Node } from "../../../engine/nodes.ts";
import { sourceIndex } from "../../../flow/sinks/catalogue-index.ts";
import { hasMember } from "../../../flow/sinks/match.ts";
import { owns } from "../../../nominal/identity/ownership.ts";
import { contains } from "../../../syntax/tree.ts";
import { propertyTypeOf } from "../../../syntax/types.ts";
import type { RuleContext } from "../../support/rule.ts";
import { claimsIn, type Claim } from "./claims.ts";
import { isParsedBefore } from "./middleware.ts";
import { typedReadsIn } from "./reads.ts";
import { isOnlyParsed, usesOfRead } from "./uses.ts";

/**
 * Whether a node is a call such as `app.get<Params, Reply>(path, handler)` whose type arguments forge nothing: they
 * describe the response, or a part of the request that is parsed.
 */
export function isHarmlessRouteCall({ analysis, compiler, file }: RuleContext, call: Node): boolean {
  const handler = compiler.is(call, "CallExpression") && call.typeArguments ? call.arguments.at(-1) : undefined;
  const parts = handler ? requestPartsOf(analysis, handler) : [];
  if (!handler || parts.length === 0) return false;
  const reads = typedReadsIn(analysis, file).filter(({ node }) => contains(handler, node));
  const isParsed = (claim: Claim): boolean =>
    isParsedBefore(analysis, handler, claim) ||
    isOnlyParsed(reads.flatMap((read) => (read.name === claim.part ? usesOfRead(analysis, read, claim.nominal) : [])));
  return parts.every(({ part, type }) =>
    claimsIn(analysis, type).every((claim) => owns(file, claim.nominal) || isParsed({ ...claim, part })),
  );
}

/** The sources that a handler is given, with the types that its place gives them. */
function requestPartsOf(analysis: Analysis, handler: Expression): { part: string; type: Type }[] {
  const { compiler } = analysis;
  const expected = compiler.contextualTypeOf(handler);
  const requests = (expected ? compiler.partsOf(expected) : [])
    .flatMap((type) => compiler.callSignaturesOf(type))
    .flatMap((signature) => compiler.typesOfSymbols(compiler.parametersOf(signature).slice(0, 1)));
  // Koa has some of them one step down.
  const holders = requests.flatMap((type) => [type, propertyTypeOf(compiler, type, "request") ?? []].flat());
  return holders.flatMap((holder) =>
    [...sourceIndex(analysis)].flatMap(([part, entries]) => {
      const isSource = entries.some(
        (entry) => entry.on && !entry.validated && hasMember(analysis, entry, holder, part),
      );
      const type = isSource ? propertyTypeOf(compiler, holder, part) : undefined;
      return type ? { part, type } : [];
    }),
  );
}
