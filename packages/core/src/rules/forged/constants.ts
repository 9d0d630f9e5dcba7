import type { Compiler } from "../../engine/compiler.ts";
import type { Expression } from "../../engine/nodes.ts";
import type { Constant } from "../../evaluate/run.ts";
import type { Suggestion } from "../../finding.ts";
import type { Gain } from "../../nominal/gains/gains.ts";
import { judgeGain, type Doubt } from "../../proofs/constants/verdict.ts";
import { unwrap } from "../../syntax/tree.ts";
import { describeConstant, failingCheck, pointAt } from "../support/constant-wording.ts";
import type { Report, RuleContext } from "../support/rule.ts";
import { onlyOwner, useParser } from "../support/seal-wording.ts";
import { quoteText } from "../support/wording.ts";

/** What follows the parser's name, and the note at the place in question. */
const DOUBTS: Readonly<Record<Doubt, readonly [reason: string, note: string]>> = {
  unsupported: ["does something that cannot be followed at compile time", "This cannot be followed."],
  state: ["depends on state that can change", "This can change while the program runs."],
  "no-source": ["depends on code that is not in the program", "The code behind this is not in the program."],
  bound: ["takes too much work to follow", "The work ran past its bounds here."],
  "checks-nothing": ["checks nothing", "This lets every value through."],
  converts: ["does not give its input back", "This makes one value from another."],
  disputed: ["does not accept it, though another way to parse might", "This does not accept it as it is."],
};

/** The last word on each gain by a cast: none for a constant that the parser accepts, or else what it does with it. */
export function judgeConstant({ analysis, compiler }: RuleContext, gain: Gain, report: Report): Report | undefined {
  const { nominal, value } = gain;
  const judged = judgeGain(analysis, gain);
  if (!judged) return report;
  const { constant, verdict } = judged;
  if (verdict.kind === "no-parser") return report;
  if (verdict.kind === "accepted") return undefined;

  const written = unwrap(compiler, value);
  const [subject, type, parser] = [
    describeConstant(compiler, written, constant),
    `\`${nominal.name}\``,
    `\`${verdict.parser.name}\``,
  ];
  const related = report.related ?? [];
  switch (verdict.kind) {
    case "rejected":
      return {
        ...report,
        message: `${subject} is not a valid ${type}: ${parser} rejects it. Correct the value, or the check that it fails.`,
        related: [failingCheck(compiler, verdict.at), ...related],
        // Calling the parser would only move the failure to run time.
        suggestions: [],
      };
    case "normalised":
      return {
        ...report,
        message: `${subject} is not in the form that ${type} has: ${parser} turns it into ${quoteText(verdict.to.source)}. Write that value, or call the parser.`,
        suggestions: [...rewrite(compiler, written, verdict.to), ...(report.suggestions ?? [])],
      };
    case "undecided": {
      const [reason, note] = DOUBTS[verdict.doubt];
      return {
        ...report,
        message: `${subject} cannot be proven a valid ${type}, because ${parser} ${reason}, and ${onlyOwner(analysis, nominal)}. ${useParser(analysis, nominal, { at: written, given: compiler.typeOf(written), wanted: gain.target })}`,
        related: [{ at: pointAt(compiler, verdict.at), message: note }, ...related],
      };
    }
  }
}

function rewrite(compiler: Compiler, written: Expression, { source }: Constant): Suggestion[] {
  // In `{ name }` the name is the key as well.
  const key = compiler.is(written.parent, "ShorthandPropertyAssignment") ? `${written.getText()}: ` : "";
  const isSingleQuoted = written.getText().startsWith("'") && !/['\\]/.test(source);
  const text = isSingleQuoted ? source.replaceAll('"', "'") : source;
  return [
    { title: `Write ${quoteText(text)}`, edits: [{ start: written.getStart(), end: written.end, text: key + text }] },
  ];
}
