export { analysisOf, type Analysis } from "./analysis.ts";
export { auditFile, auditType, declaringFileOf, type AuditedType, type FileAudit } from "./audit/audit.ts";
export { unknownTypeNames } from "./audit/type-names.ts";
export {
  baselineEntriesFor,
  entryKey,
  nameInBaseline,
  printBaseline,
  readBaseline,
  type Baseline,
  type BaselineEntry,
} from "./baseline/baseline.ts";
export { fingerprinted } from "./baseline/fingerprint.ts";
export { checkFile, isChecked, type CheckOptions, type FileResult } from "./check-file.ts";
export { classicCompiler } from "./compiler/classic.ts";
export { lineAround } from "./compiler/comments.ts";
export type { Compiler } from "./compiler/compiler.ts";
export type { SourceFile } from "./compiler/nodes.ts";
export { withReferencedSources } from "./compiler/referenced-sources.ts";
export { CONFIG_SCHEMA, configFor } from "./config-schema.ts";
export { unresolvedImportsIn } from "./compiler/unresolved.ts";
export type { Config, ConfigData, RuleOptions, Severity } from "./config/config.ts";
export { decode, encode } from "./config/encoding.ts";
export { isIgnoredFile, isTestFile } from "./config/files.ts";
export { InputError } from "./config/input-error.ts";
export { BASELINE_NAME, CONFIG_NAME, foldersAbove, nearestAbove, policyFilesFor } from "./config/policy-files.ts";
export { enabledRules, type EnabledRule } from "./config/presets.ts";
export { RULE_NAMES, RULES, type Preset, type RuleName } from "./config/rule-names.ts";
export { nearestSpelling } from "./config/spelling.ts";
export { describeFailure, describeFault } from "./failure.ts";
export type { Edit, Fault, Finding, Note, Place, RelatedPlace, Suggestion } from "./finding.ts";
export { rules } from "./rules/index.ts";
export type { Rule } from "./rules/rule.ts";
export { nativeCompiler } from "./compiler/native/compiler.ts";
export type { NativeSession } from "./compiler/native/session.ts";
