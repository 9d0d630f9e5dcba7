import type { Analysis } from "../analysis.ts";
import { isSinkKind, type SinkKind } from "../config/sink-kinds.ts";
import { oneForEachFlow, type Arrival } from "../flow/arrivals.ts";
import { isCheckedOrEscaped, isRawUnderStrict, rawTextFlow } from "../flow/raw-text.ts";
import { arrivalsIn } from "../flow/summaries.ts";
import { destinationOf, limitMessage, trailOfArrival } from "../flow/trail.ts";
import { exampleThroughCheck } from "../flow/transfer/guards.ts";
import { nominalsOf } from "../nominal/identity/nominals.ts";
import type { Rule } from "./support/rule.ts";
import { quote } from "./support/wording.ts";

export const noRawSink: Rule = {
  name: "no-raw-sink",
  description: "Keep raw and untrusted text out of SQL, shells, HTML, code, paths, URLs and regular expressions.",
  check({ analysis, file, options, report }) {
    const flow = rawTextFlow(analysis);
    const reported = arrivalsIn(flow, file).filter(
      ({ piece, sink, through }) =>
        flow.taint.verdictOf(piece, sink) === "reported" ||
        // Under `strict` a sink answers for its own argument, so its callers get no more than under `recommended`.
        (options.strict && !through && isRawUnderStrict(piece, sink)),
    );
    for (const arrival of oneForEachFlow(reported)) {
      report({ at: arrival.at, message: messageFor(analysis, arrival), related: trailOfArrival(arrival) });
    }
  },
};

const KINDS: Record<SinkKind, { readonly noun: string; readonly remedy: string }> = {
  sql: { noun: "SQL", remedy: "Bind it as a parameter" },
  shell: { noun: "a shell command", remedy: "Use `execFile` with an array of arguments" },
  html: { noun: "HTML", remedy: "Escape it for HTML" },
  code: { noun: "code", remedy: "Pass it as data" },
  path: { noun: "a file path", remedy: "Take its `basename`" },
  url: { noun: "a URL", remedy: "Put it after a fixed `https://host/`" },
  regex: { noun: "a regular expression", remedy: "Escape it with `RegExp.escape`" },
};

function messageFor(analysis: Analysis, arrival: Arrival): string {
  const { piece, sink } = arrival;
  const { kind, remedy } = sink.entry;
  if (piece.origin === "limit" || !isSinkKind(kind)) return limitMessage(analysis.compiler, arrival);
  const place = destinationOf(analysis.compiler, arrival);
  const { noun } = KINDS[kind];
  const fate = piece.isSpliced ? `is spliced into ${noun} for ${place}` : `reaches ${place} as ${noun}`;
  const advice = isCheckedOrEscaped(piece, sink)
    ? `Only its name or its pattern says that a call on the way checks or escapes it: have a function return a \`@safeFor ${kind}\` type.`
    : `${remedy ?? KINDS[kind].remedy}, or parse it into a \`@safeFor ${kind}\` type.`;
  const example = exampleThroughCheck(rawTextFlow(analysis), arrival, kind);
  const gap = example === undefined ? "" : `The check before it lets ${JSON.stringify(example)} through. `;
  return `${quote(piece.at)} ${natureOf(analysis, arrival)} and ${fate}. ${gap}${advice}`;
}

function natureOf(analysis: Analysis, { piece, sink }: Arrival): string {
  const source = piece.trail.steps[0]?.at;
  if (piece.origin === "untrusted" && source) {
    const isNamedAlready = piece.at.getText().includes(source.getText());
    return `comes from ${piece.from}${isNamedAlready ? "" : ` (${quote(source)})`}`;
  }
  const [nominal] = nominalsOf(analysis, analysis.compiler.typeOf(piece.at));
  return nominal ? `has the type \`${nominal.name}\`, which is not safe for ${sink.entry.kind},` : "is raw text";
}
