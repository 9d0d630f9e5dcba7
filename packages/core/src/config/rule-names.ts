export type Family = "seal" | "validators" | "sinks";
export type Preset = "recommended" | "strict";

/** Every rule with its family and the weakest preset that runs it. Codes are public: they are never reused. */
export const RULES = {
  "no-forged-nominal": { family: "seal", preset: "recommended", code: 770001 },
  "no-stale-nominal": { family: "seal", preset: "recommended", code: 770002 },
  "no-unchecked-constructor": { family: "seal", preset: "recommended", code: 770003 },
  "no-invalid-literal": { family: "seal", preset: "recommended", code: 770004 },
  "valid-trust-comment": { family: "seal", preset: "recommended", code: 770005 },
  "prefer-parser": { family: "validators", preset: "recommended", code: 770101 },
  "no-validation-flag": { family: "validators", preset: "recommended", code: 770102 },
  "use-parsed-value": { family: "validators", preset: "recommended", code: 770103 },
  "no-reparse": { family: "validators", preset: "recommended", code: 770104 },
  "prefer-nominal-type": { family: "validators", preset: "strict", code: 770105 },
  "prefer-discriminated-union": { family: "validators", preset: "strict", code: 770106 },
  "no-raw-sink": { family: "sinks", preset: "recommended", code: 770201 },
  "no-secret-leak": { family: "sinks", preset: "recommended", code: 770202 },
} as const satisfies Record<string, { family: Family; preset: Preset; code: number }>;

export type RuleName = keyof typeof RULES;

export const RULE_NAMES = Object.keys(RULES) as RuleName[];

export function isRuleName(name: string): name is RuleName {
  return Object.hasOwn(RULES, name);
}
