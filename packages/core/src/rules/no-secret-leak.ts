import { MOST_INSTANCES_AROUND_SECRETS } from "../common/limits.ts";
import { oneForEachFlow } from "../flow/arrivals.ts";
import { hasSecrets } from "../flow/domain/marks.ts";
import { isHidden } from "../flow/printers.ts";
import { isUnsearched, secretFlow } from "../flow/secrets.ts";
import { arrivalsIn } from "../flow/summaries.ts";
import { destinationOf, limitMessage, trailOfArrival } from "../flow/trail.ts";
import type { Rule } from "./support/rule.ts";
import { quote } from "./support/wording.ts";

const FATES: Readonly<Record<string, string>> = {
  log: "is logged by",
  error: "goes into the error made by",
  response: "is sent in a response by",
};

/** For a class that redacts itself for some printers only. */
const THERE_TOO = "in all of `[inspect.custom]`, `toJSON` and `toString`";

export const noSecretLeak: Rule = {
  name: "no-secret-leak",
  description: "Keep `@secret` values out of logs, error messages and responses.",
  check({ analysis, compiler, file, note, report }) {
    if (!hasSecrets(analysis)) return;
    const flow = secretFlow(analysis);
    const arrivals = arrivalsIn(flow, file);
    const leaks = arrivals.filter(({ piece, sink }) => flow.taint.verdictOf(piece, sink) === "reported");
    for (const leak of oneForEachFlow(leaks)) {
      const { piece, sink, at } = leak;
      const message =
        piece.origin === "limit"
          ? limitMessage(compiler, leak)
          : `${quote(piece.at)} ${piece.from} and ${FATES[sink.entry.kind]} ${destinationOf(compiler, leak)}. ` +
            `Leave the secret out, or keep it in a class that redacts itself${isHidden(piece) ? ` ${THERE_TOO}` : ""}.`;
      report({ at, message, related: trailOfArrival(leak) });
    }
    for (const { piece, at } of oneForEachFlow(arrivals.filter((arrival) => isUnsearched(arrival.piece)))) {
      const message =
        `The type of ${quote(piece.at)} nests itself more than ${MOST_INSTANCES_AROUND_SECRETS} times, so it was not searched ` +
        "to its end for secrets. Pass only the properties that you need.";
      note({ at, message });
    }
  },
};
