import { oneForEachFlow } from "../flow/arrivals.ts";
import { hasSecrets } from "../flow/marks.ts";
import { secretFlow } from "../flow/secrets.ts";
import { arrivalsIn } from "../flow/summaries.ts";
import { destinationOf, limitMessage, trailOfArrival } from "../flow/trail.ts";
import type { Rule } from "./rule.ts";
import { quote } from "./wording.ts";

const FATES: Readonly<Record<string, string>> = {
  log: "is logged by",
  error: "goes into the error made by",
  response: "is sent in a response by",
};

export const noSecretLeak: Rule = {
  name: "no-secret-leak",
  description: "Keep `@secret` values out of logs, error messages and responses.",
  check({ analysis, compiler, file, report }) {
    if (!hasSecrets(analysis)) return;
    const flow = secretFlow(analysis);
    const leaks = arrivalsIn(flow, file).filter(
      ({ piece, sink }) => flow.subject.verdictOf(piece, sink) === "reported",
    );
    for (const leak of oneForEachFlow(leaks)) {
      const { piece, sink, at } = leak;
      const message =
        piece.origin === "limit"
          ? limitMessage(compiler, leak)
          : `${quote(piece.at)} ${piece.from} and ${FATES[sink.entry.kind]} ${destinationOf(compiler, leak)}. ` +
            "Leave the secret out, or keep it in a class that redacts itself.";
      report({ at, message, related: trailOfArrival(leak) });
    }
  },
};
