import { LONGEST_PATTERN } from "../../common/limits.ts";
import { Pattern } from "../../text/pattern.ts";
import { giveUp, limit } from "../machine.ts";

/** A `RegExp` object of the interpreted program. */
export class RegexValue extends Pattern {
  lastIndex = 0;

  constructor(
    source: string,
    flags: string,
    /** The epoch that made it. */
    readonly epoch: number,
  ) {
    limit(source.length, LONGEST_PATTERN);
    super(source, flags, (Pattern.parse(source, flags) ?? giveUp()).tree);
  }
}
