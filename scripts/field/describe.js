import { compareFindings } from "./compare.js";

const LONGEST_SOURCE = 160;

/** The lines that tell how two reports on one checkout differ. */
export function describeComparison(base, head, sourceLineOf) {
  const { came, went, changed } = compareFindings(base.findings, head.findings);
  const block = (what, finding, lines) => [
    "",
    `${what} ${finding.file}:${finding.line}:${finding.column} ${finding.rule}`,
    ...lines.map((line) => `  ${line}`),
    `  ${finding.line} | ${sourceLineOf(finding).trim().slice(0, LONGEST_SOURCE)}`,
  ];
  const columns = { base: base.findings, head: head.findings, came, went, changed: changed.map(({ after }) => after) };
  return [
    ...came.flatMap((finding) => block("came", finding, withTrail(finding))),
    ...went.flatMap((finding) => block("went", finding, withTrail(finding))),
    ...changed.flatMap((pair) => block("changed", pair.after, changesOf(pair))),
    "",
    ...countsByRule(columns),
    "",
    ...gaps(base, head),
    `base: ${timing(base)}`,
    `head: ${timing(head)}`,
  ].map(printable);
}

function withTrail({ message, related }) {
  return [message, ...related.map((place) => `- ${place.file}:${place.line}:${place.column} ${place.message}`)];
}

function changesOf({ before, after }) {
  return [
    ...(before.message === after.message ? [] : [`was: ${before.message}`, `now: ${after.message}`]),
    ...(before.fingerprint === after.fingerprint ? [] : ["Its fingerprint changed, so a baseline no longer hides it."]),
  ];
}

function countsByRule(columns) {
  const lists = Object.values(columns);
  const rules = [...new Set(lists.flat().map(({ rule }) => rule))].sort();
  const rows = [
    ["rule", ...Object.keys(columns)],
    ...rules.map((rule) => [rule, ...lists.map((list) => list.filter((finding) => finding.rule === rule).length)]),
    ["all", ...lists.map((list) => list.length)],
  ];
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, ...counts]) => name.padEnd(width) + counts.map((cell) => String(cell).padStart(9)).join(""));
}

/** Two builds that saw nothing would agree too, so what they missed is always shown. */
function gaps(base, head) {
  const scopeOf = (note) =>
    !base.notes.includes(note) ? "head only" : !head.notes.includes(note) ? "base only" : "both";
  const faultsOf = (role, { faults }) => faults.map(({ file, message }) => `fault (${role}): ${file}: ${message}`);
  return [
    ...[...new Set([...base.notes, ...head.notes])].map((note) => `note (${scopeOf(note)}): ${note}`),
    ...faultsOf("base", base),
    ...faultsOf("head", head),
  ];
}

function timing({ summary: { files }, seconds }) {
  return `${files} ${files === 1 ? "file" : "files"} in ${seconds.toFixed(1)} s`;
}

/** Somebody else's source text must not steer the terminal. */
function printable(line) {
  return line.replace(/\p{Cc}/gu, " ");
}
