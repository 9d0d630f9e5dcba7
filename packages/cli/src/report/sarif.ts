import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { RULE_NAMES, RULES, rules } from "@parseonce/core";
import type * as Sarif from "sarif";
import { version } from "../../../../package.json";
import { relativePath, repositoryRoot } from "../paths.ts";
import type { Shell } from "../shell.ts";
import type { Location, Range } from "./location.ts";
import { printableJson } from "./printable.ts";
import type { Report, ReportedFinding } from "./report.ts";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

type ArtifactOf = (file: string) => Sarif.ArtifactLocation;

export function sarif({ findings, faults, notes, placedNotes }: Report, { cwd }: Shell): string {
  const root = repositoryRoot(cwd);
  const artifactOf: ArtifactOf = (file) => ({
    uri: relativePath(root, resolve(cwd, file)).split("/").map(encodeURIComponent).join("/"),
    uriBaseId: "%SRCROOT%",
  });
  const notifications = [
    ...faults.map(({ file, rule, message }): Sarif.Notification => {
      const locations = [{ physicalLocation: { artifactLocation: artifactOf(file) } }];
      return { level: "error", message: plain(message), associatedRule: { id: rule }, locations };
    }),
    ...notes.map((note): Sarif.Notification => ({ level: "warning", message: plain(note) })),
    ...placedNotes.map(({ file, rule, message, ...range }): Sarif.Notification => {
      const locations = [{ physicalLocation: { artifactLocation: artifactOf(file), region: regionOf(range) } }];
      return { level: "warning", message: plain(message), associatedRule: { id: rule }, locations };
    }),
  ];
  const run: Sarif.Run = {
    tool: { driver: { name: "parseonce", semanticVersion: version, rules: RULE_NAMES.map(descriptorOf) } },
    invocations: [{ executionSuccessful: faults.length === 0, toolExecutionNotifications: notifications }],
    columnKind: "utf16CodeUnits",
    results: findings.map((finding) => resultOf(finding, artifactOf)),
  };
  return printableJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] } satisfies Sarif.Log);
}

function descriptorOf(name: ReportedFinding["rule"]): Sarif.ReportingDescriptor {
  const text = rules.get(name)?.description ?? name;
  const { family } = RULES[name];
  return {
    id: name,
    shortDescription: { text },
    fullDescription: { text },
    help: { text: `${text} See docs/rules/${name}.md in parseonce.` },
    properties: { tags: family === "sinks" ? [family, "security"] : [family] },
  };
}

function resultOf(finding: ReportedFinding, artifactOf: ArtifactOf): Sarif.Result {
  const { rule, severity, message, fingerprint, related, suggestions } = finding;
  const artifactLocation = artifactOf(finding.file);
  const locationOf = (place: Location): Sarif.Location => ({
    physicalLocation: { artifactLocation: artifactOf(place.file), region: regionOf(place) },
  });
  const steps = related.map((place) => ({ ...locationOf(place), message: plain(place.message) }));
  const isFlow = RULES[rule].family === "sinks" && steps.length > 0;
  const hash = createHash("sha256").update(`${artifactLocation.uri} ${rule} ${fingerprint}`).digest("hex");
  return {
    ruleId: rule,
    ruleIndex: RULE_NAMES.indexOf(rule),
    level: severity === "warn" ? "warning" : "error",
    message: plain(message),
    locations: [locationOf(finding)],
    relatedLocations: steps.map((step, id) => ({ id, ...step })),
    codeFlows: isFlow ? [{ threadFlows: [{ locations: steps.map((location) => ({ location })) }] }] : undefined,
    partialFingerprints: { "parseonce/v1": hash.slice(0, 32) },
    fixes: suggestions.map(({ title, edits }) => {
      const replacements = edits.map((edit) => ({
        deletedRegion: regionOf(edit),
        insertedContent: { text: edit.text },
      }));
      return { description: plain(title), artifactChanges: [{ artifactLocation, replacements }] };
    }),
  };
}

function regionOf({ line, column, endLine, endColumn }: Range): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/** Messages quote source text, in which SARIF would take `[a](b)` for a link and `{0}` for a placeholder. */
function plain(text: string): Sarif.Message {
  return { text: text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]").replace(/\{(\d+)\}/g, "{{$1}}") };
}
