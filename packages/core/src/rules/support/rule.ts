import type { Analysis } from "../../analysis.ts";
import type { RuleOptions } from "../../config/config.ts";
import type { RuleName } from "../../config/rule-names.ts";
import type { TrustComment } from "../../config/trust.ts";
import type { Compiler, Span } from "../../engine/compiler.ts";
import type { Node, SourceFile } from "../../engine/nodes.ts";
import type { Suggestion } from "../../finding.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";

export interface Report {
  readonly at: Node | Span;
  /** Names the value, the type or sink, and the next step. No line numbers: a baseline must survive moved lines. */
  readonly message: string;
  readonly related?: readonly { readonly at: Node; readonly message: string }[];
  readonly suggestions?: readonly Suggestion[];
  readonly nominalType?: NominalType | undefined;
}

export interface RuleContext {
  readonly analysis: Analysis;
  readonly compiler: Compiler;
  readonly file: SourceFile;
  readonly options: RuleOptions;
  /** Whether a trust comment silenced nothing although all its rules ran. Known only to the rule that runs last. */
  readonly isIdle: (comment: TrustComment) => boolean;
  readonly report: (report: Report) => void;
  /** Says that a limit kept the rule from judging a place. It fails no check. */
  readonly note: (note: Pick<Report, "at" | "message">) => void;
}

export interface Rule {
  readonly name: RuleName;
  /** One sentence, for rule lists. */
  readonly description: string;
  readonly hasSuggestions?: boolean;
  /** A JSON Schema for each option beside `strict`. */
  readonly options?: Readonly<Record<string, object>>;
  readonly check: (context: RuleContext) => void;
}
