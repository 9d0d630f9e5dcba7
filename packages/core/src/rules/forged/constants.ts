import type { Gain } from "../../nominal/gains.ts";
import type { Report, RuleContext } from "../rule.ts";

/** The last word on each gain by a cast: the report as it stands, a better one, or none. */
export function judgeConstant(_context: RuleContext, _gain: Gain, report: Report): Report | undefined {
  return report;
}
