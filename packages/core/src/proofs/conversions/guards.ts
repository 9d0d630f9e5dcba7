// A parser that converts vouches for its output. A guard that only asks it for a yes brands its input.

import type { Analysis } from "../../analysis.ts";
import { writtenAs } from "../../code/aliases.ts";
import type { Fact } from "../../conditions/facts.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { codeBehind, isCheck } from "../../nominal/gains/checks.ts";
import { provesClaim, type Claim } from "../../nominal/gains/proofs.ts";
import { outputOf } from "../../nominal/gains/schema-steps.ts";
import { holds } from "../../nominal/gains/vouchers.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { isFunction } from "../../syntax/tree.ts";
import { isCallable, primitiveOf } from "../../syntax/types.ts";
import type { Conversion, Search } from "./conversion.ts";
import {
  areInputAndOutput,
  conversionByCall,
  conversionByFunction,
  conversionOfValue,
  isComparingCall,
  schemasUsedBy,
} from "./in-functions.ts";

type Call = NodeOf<"CallExpression">;

/** A check that says yes to something else than the value that it is asked about. */
export interface ConvertingCheck {
  readonly call: Call;
  readonly conversion: Conversion;
}

/** What becomes of a claim: it is proven, it rests on a check that converts, or it rests on none. */
export function judgeClaim(analysis: Analysis, claim: Claim): "proven" | ConvertingCheck | "alone" {
  const { compiler } = analysis;
  const converting: ConvertingCheck[] = [];
  const isNoted = (fact: Fact): boolean => {
    const found = convertingCheckBehind(analysis, fact.kind === "returned" ? fact.call : fact.value, claim.nominal);
    if (found) converting.push(found);
    return found !== undefined;
  };
  const isProven = provesClaim(analysis, claim, (fact, isYes) => {
    if (isYes) isNoted(fact);
    return isYes;
  });
  if (!isProven) return "alone";
  const [first] = converting;
  if (!first) return "proven";
  const isUnchanged = (fact: Fact): boolean =>
    fact.kind === "equal"
      ? fact.holds && fact.isStrict && areInputAndOutput(compiler, [fact.value, fact.other])
      : fact.kind === "truthy" && fact.holds && isComparingCall(compiler, writtenAs(compiler, fact.value));
  return provesClaim(analysis, claim, (fact, isYes) => isUnchanged(fact) || (isYes && !isNoted(fact)))
    ? "proven"
    : first;
}

function convertingCheckBehind(
  analysis: Analysis,
  value: Expression,
  nominal: NominalType,
): ConvertingCheck | undefined {
  const { compiler } = analysis;
  const calls: Call[] = [];
  for (const part of codeBehind(compiler, value)) {
    // A callback is judged by its own conditions.
    walk(part, (node) => {
      if (compiler.is(node, "CallExpression")) calls.push(node);
      return isFunction(compiler, node) ? "skip" : undefined;
    });
  }
  for (const call of calls) {
    const conversion = isCheck(analysis, call, nominal) ? conversionByCheck(analysis, call, nominal) : undefined;
    if (conversion) return { call, conversion };
  }
  return undefined;
}

function conversionByCheck(analysis: Analysis, call: Call, nominal: NominalType): Conversion | undefined {
  const { compiler } = analysis;
  const search: Search = { analysis, nominal, seen: new Map() };
  const [argument] = call.arguments.filter((given) => !outputOf(compiler, given));
  if (!argument || isFunction(compiler, argument) || outputOf(compiler, call)) return undefined;
  const input = compiler.typeOf(argument);
  if (isCallable(compiler, input)) return conversionByFunction(search, argument, { isParsed: false, input: undefined });
  // A schema that runs the check as a refinement has no brand to show which part gets it.
  const isParsed = schemasUsedBy(compiler, call).some((schema) => {
    const output = outputOf(compiler, schema);
    return !!output && !!primitiveOf(compiler, output) && !holds(analysis, output, nominal);
  });
  return (
    conversionByCall(search, call, { isParsed, input, argument }) ??
    conversionOfValue(search, argument, { isParsed: true, input: undefined })
  );
}

/** The conversion in the schema that a generic guard is given, as in `matches(Nick, value)` or `guardFor(Nick)`. */
export function conversionBehindGenericGuard(
  analysis: Analysis,
  call: Call,
  nominal: NominalType,
): Conversion | undefined {
  const { compiler } = analysis;
  const [argument] = call.arguments.filter((given) => !outputOf(compiler, given));
  const search: Search = { analysis, nominal, seen: new Map() };
  return conversionByCall(search, call, { isParsed: false, input: argument && compiler.typeOf(argument) });
}
