import type { RuleName } from "../config/rule-names.ts";
import { noForgedNominal } from "./no-forged-nominal.ts";
import { noInvalidLiteral } from "./no-invalid-literal.ts";
import { noRawSink } from "./no-raw-sink.ts";
import { noReparse } from "./no-reparse.ts";
import { noSecretLeak } from "./no-secret-leak.ts";
import { noStaleNominal } from "./no-stale-nominal.ts";
import { noUncheckedConstructor } from "./no-unchecked-constructor.ts";
import { noValidationFlag } from "./no-validation-flag.ts";
import { preferDiscriminatedUnion } from "./prefer-discriminated-union.ts";
import { preferNominalType } from "./prefer-nominal-type.ts";
import { preferParser } from "./prefer-parser.ts";
import type { Rule } from "./support/rule.ts";
import { useParsedValue } from "./use-parsed-value.ts";
import { validTrustComment } from "./valid-trust-comment.ts";

const ALL: readonly Rule[] = [
  // seal
  noForgedNominal,
  noStaleNominal,
  noUncheckedConstructor,
  validTrustComment,

  // constants
  noInvalidLiteral,

  // validators
  useParsedValue,
  noReparse,
  preferNominalType,
  preferDiscriminatedUnion,
  preferParser,
  noValidationFlag,

  // sinks
  noRawSink,
  noSecretLeak,
];

export const rules: ReadonlyMap<RuleName, Rule> = new Map(ALL.map((rule) => [rule.name, rule]));
