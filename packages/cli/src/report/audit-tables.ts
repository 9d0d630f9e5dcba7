import { RULE_NAMES, RULES, type AuditedType, type BaselineEntry, type RuleName } from "@parseonce/core";
import type { FileFault } from "../run-rules.ts";
import { painterFor, type Shell } from "../shell.ts";
import { placeText, splitTypeId, type Location } from "./location.ts";
import { printable } from "./printable.ts";
import { table, type Row } from "./table.ts";
import { howToSeal, UNSEALED_HEAD, UNSEALED_TITLE, unsealedCells, type UnsealedRow } from "./unsealed.ts";
import { someOf } from "./wording.ts";

export interface TypeRow extends Pick<AuditedType, "id" | "name" | "parsers" | "provenSafeFor"> {
  /** A file or a package. */
  readonly owner: string;
  readonly declaration: Location | undefined;
  readonly tags: Pick<AuditedType, "safeFor" | "secret"> & { nominal: boolean; parsedIn: "anywhere" | string[] };
  /** Baselined or not. */
  forgeries: number;
  baselinedForgeries: number;
}

export interface AuditReport {
  readonly types: TypeRow[];
  readonly unsealedTypes: UnsealedRow[];
  readonly uncheckedUses: (Location & { name: string; nominalType: string; isTrusted: boolean })[];
  readonly trustComments: (Location & { rules: readonly RuleName[]; reason: string })[];
  readonly baselineEntries: (BaselineEntry & (({ isFixed: false } & Location) | { isFixed: true; file: string }))[];
  readonly faults: FileFault[];
  readonly notes: readonly string[];
}

export function auditTables(report: AuditReport, shell: Shell): string {
  const paint = painterFor(shell);
  const section = (title: string, head: Row, rows: readonly Row[]): string => {
    const [heading = "", ...lines] = table([head, ...rows]);
    const body = rows.length > 0 ? [paint("dim", heading), ...lines] : [];
    return [paint("bold", `${title} (${rows.length})`), ...body].join("\n");
  };
  const sections = [
    section(
      "Nominal types",
      ["Type", "Forgeries", "Owner", "Parsers", "Tags"],
      report.types.map((type) => [type.name, type.forgeries, type.owner, parsersText(type), tagsText(type)]),
    ),
    section(
      "Uses of @unchecked functions",
      ["Place", "Function", "Type", "File is"],
      report.uncheckedUses.map((use) => [
        placeText(use),
        use.name,
        splitTypeId(use.nominalType).name,
        use.isTrusted ? "trusted" : "not trusted",
      ]),
    ),
    section(
      "Trust comments",
      ["Place", "Rules", "Reason"],
      report.trustComments.map((comment) => [placeText(comment), rulesText(comment.rules), comment.reason || "(none)"]),
    ),
    section(
      "Baseline entries",
      ["Place", "Rule", "Code"],
      report.baselineEntries.map((entry) => [
        entry.isFixed ? `${entry.file} (fixed)` : placeText(entry),
        entry.rule,
        entry.note,
      ]),
    ),
  ];
  const { unsealedTypes } = report;
  if (unsealedTypes.length > 0) {
    const listing = section(UNSEALED_TITLE, UNSEALED_HEAD, unsealedTypes.map(unsealedCells));
    sections.push(`${listing}\n  ${printable(howToSeal(unsealedTypes))}`);
  }
  return `${sections.join("\n\n")}\n`;
}

function parsersText({ parsers }: TypeRow): string {
  const names = parsers
    .filter(({ isExported }) => isExported)
    .map(({ name, isUnchecked }) => (isUnchecked ? `${name} (unchecked)` : name));
  return someOf([...new Set(names)]) || (parsers.length > 0 ? "none exported" : "none");
}

function tagsText({ tags: { nominal, parsedIn, safeFor, secret }, provenSafeFor }: TypeRow): string {
  const proven = provenSafeFor.map(({ kind, onlyQuoted }) => (onlyQuoted ? `quoted ${kind}` : kind));
  return [
    nominal && "@nominal",
    parsedIn.length > 0 && `@parsedIn ${[parsedIn].flat().join(" ")}`,
    safeFor.length > 0 && `@safeFor ${safeFor.join(" ")}`,
    secret && "@secret",
    proven.length > 0 && `(proven safe for ${proven.join(", ")})`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** A comment that names no rule stands for several, which all belong to the seal. */
function rulesText(rules: readonly RuleName[]): string {
  const seal = RULE_NAMES.filter((name) => RULES[name].family === "seal" && name !== "valid-trust-comment");
  return rules.join() === seal.join() ? "seal" : rules.join(", ");
}
