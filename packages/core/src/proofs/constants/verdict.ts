import type { Analysis } from "../../analysis.ts";
import { memoized } from "../../common/memo.ts";
import type { Node } from "../../engine/nodes.ts";
import type { Obstacle } from "../../evaluate/machine.ts";
import { asConstant, constantOf, type Constant } from "../../evaluate/run.ts";
import { sourceOf, type RuntimeValue } from "../../evaluate/values.ts";
import type { Gain } from "../../nominal/gains/gains.ts";
import type { NominalType, Parser } from "../../nominal/identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../../nominal/identity/nominals.ts";
import { primitiveOf } from "../../syntax/types.ts";
import { outcomeOf } from "./outcome.ts";
import { votersOf, type Voter } from "./voters.ts";

/** Beside what stops the interpreter: the parser `checks-nothing`, `converts` its input, or is `disputed` by another. */
export type Doubt = Obstacle | "checks-nothing" | "converts" | "disputed";

/** Whether a constant is a value of a nominal type, by the word of all its parsers. */
export type ParserVerdict =
  | { readonly kind: "accepted" }
  | { readonly kind: "rejected"; readonly parser: Parser; readonly at: Node }
  | { readonly kind: "normalised"; readonly parser: Parser; readonly to: Constant }
  | { readonly kind: "undecided"; readonly parser: Parser; readonly doubt: Doubt; readonly at: Node }
  | { readonly kind: "no-parser" };

/** Values that a parser which checks anything at all is likely to refuse or to change. */
const PROBES: Readonly<Record<string, readonly RuntimeValue[]>> = {
  string: ["", " Aa'\"<&\\/%\n\u0301 ", "x".repeat(300)],
  number: [-1.5, 0, 1e21],
  bigint: [-1n, 0n, 1n << 130n],
};

const verdictsOf = memoized<Analysis, NominalType, Map<string, ParserVerdict>>(() => new Map());

/** The constant that a cast gives a nominal type, if it is one, with the verdict on it. */
export function judgeGain(
  analysis: Analysis,
  { nominal, value, target }: Gain,
): { constant: Constant; verdict: ParserVerdict } | undefined {
  const { compiler } = analysis;
  const isDirect = includesNominal(nominalsOf(analysis, target), nominal) || nominal.form === "template";
  // A spread, or an object whose keys gain the type, is blamed for values other than itself.
  const isSpread = compiler.is(value.parent, "SpreadElement", "SpreadAssignment");
  const constant = isDirect && !isSpread && nominal.form !== "class" ? constantOf(compiler, value) : undefined;
  if (!constant || typeof constant.value !== (primitiveOf(compiler, nominal.type) ?? "object")) return undefined;
  return { constant, verdict: verdictOn(analysis, nominal, constant) };
}

function verdictOn(analysis: Analysis, nominal: NominalType, constant: Constant): ParserVerdict {
  const known = verdictsOf(analysis, nominal);
  const verdict = known.get(constant.source) ?? confirmed(analysis, nominal, deliberate(analysis, nominal, constant));
  known.set(constant.source, verdict);
  return verdict;
}

/** Only a value that all the parsers would accept is worth suggesting. */
function confirmed(analysis: Analysis, nominal: NominalType, verdict: ParserVerdict): ParserVerdict {
  if (verdict.kind !== "normalised" || deliberate(analysis, nominal, verdict.to).kind === "accepted") return verdict;
  return undecided(verdict.parser, "disputed");
}

function deliberate(analysis: Analysis, nominal: NominalType, constant: Constant): ParserVerdict {
  const all = votersOf(analysis, nominal).flatMap((voter) => voteOf(analysis, nominal, voter, constant) ?? []);
  const votes = all.filter(
    (vote) => vote.kind !== "undecided" || (vote.doubt !== "checks-nothing" && vote.doubt !== "converts"),
  );
  const [first] = votes;
  if (!first) return all[0] ?? { kind: "no-parser" };
  if (votes.every(({ kind }) => kind === "accepted")) return first;

  const rejection = votes.find((vote) => vote.kind === "rejected");
  const normalised = votes.find((vote) => vote.kind === "normalised");
  const doubt = votes.find((vote) => vote.kind === "undecided");
  if (!rejection) return doubt ?? normalised ?? first;
  if (doubt || votes.some(({ kind }) => kind === "accepted"))
    return { ...rejection, kind: "undecided", doubt: "disputed" };
  return rejection;
}

function voteOf(analysis: Analysis, nominal: NominalType, voter: Voter, constant: Constant): ParserVerdict | undefined {
  const { parser } = voter;
  if (!voter.takes(constant.value)) return voteOnSpelling(analysis, nominal, voter, constant);
  const outcome = outcomeOf(analysis, parser, nominal, [constant.value]);
  if (outcome.kind === "unknown") return undecided(parser, outcome.obstacle, outcome.at);
  if (outcome.kind === "rejects") {
    if (voter.converts) return undecided(parser, "converts");
    return voter.hasOptions ? undecided(parser, "disputed", outcome.at) : { kind: "rejected", parser, at: outcome.at };
  }
  const to = asConstant(outcome.value);
  if (!to || typeof to.value !== typeof constant.value) return undecided(parser, "converts");
  if (to.source !== constant.source) {
    // A normal form stays as it is. What an escaper or a change of unit gives does not.
    const again = outcomeOf(analysis, parser, nominal, [to.value]);
    const isNormal = again.kind === "accepts" && sourceOf(again.value) === to.source;
    return isNormal ? { kind: "normalised", parser, to } : undecided(parser, "converts");
  }
  const isIdle =
    !outcome.hasChecked &&
    (PROBES[typeof constant.value] ?? []).every((probe) => keeps(analysis, nominal, parser, probe));
  return isIdle ? undecided(parser, "checks-nothing") : { kind: "accepted" };
}

/** A parser of text that yields `443` for `"443"` proves that number. Its refusal would prove nothing. */
function voteOnSpelling(
  analysis: Analysis,
  nominal: NominalType,
  voter: Voter,
  { value }: Constant,
): ParserVerdict | undefined {
  if ((typeof value !== "number" && typeof value !== "bigint") || !voter.takes(String(value))) return undefined;
  const outcome = outcomeOf(analysis, voter.parser, nominal, [String(value)]);
  const isProven = outcome.kind === "accepts" && outcome.hasChecked && Object.is(outcome.value, value);
  return isProven ? { kind: "accepted" } : undecided(voter.parser, "converts");
}

function keeps(analysis: Analysis, nominal: NominalType, parser: Parser, input: RuntimeValue): boolean {
  const outcome = outcomeOf(analysis, parser, nominal, [input]);
  return outcome.kind === "accepts" && outcome.value === input;
}

function undecided(parser: Parser, doubt: Doubt, at: Node = parser.declaration): ParserVerdict {
  return { kind: "undecided", parser, doubt, at };
}
