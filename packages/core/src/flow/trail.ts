import { MOST_PIECES } from "../common/limits.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import { accessedName, dottedName } from "../syntax/tree.ts";
import type { Arrival } from "./arrivals.ts";
import type { Step } from "./domain/piece.ts";

const STEPS: Record<Step["what"], string> = {
  source: "It starts here.",
  spliced: "It is spliced into a text here.",
  passed: "It is passed on here.",
  returned: "It is returned here.",
  sink: "It arrives here.",
};

/** The way from source to sink, for a finding's related places. */
export function trailOfArrival({ piece }: Arrival): { at: Node; message: string }[] {
  const { steps, length } = piece.trail;
  const all = steps[0]?.what === "source" ? steps : [{ at: piece.at, what: "source" } as const, ...steps];
  const gap = length > steps.length ? all.length - steps.length / 2 : -1;
  return all.map(({ at, what }, index) => ({
    at,
    message: index === gap ? `After ${length - steps.length} more steps: ${STEPS[what]}` : STEPS[what],
  }));
}

/** A sink, and the function that leads to it, as a message names them. */
export function destinationOf(compiler: Compiler, { sink, through }: Arrival): string {
  const nameOf = (node: Node): string =>
    `\`${dottedName(compiler, node as Expression) ?? accessedName(compiler, node as Expression) ?? node.getText().split(/[(\s]/)[0]}\``;
  return through ? `${nameOf(sink.at)} through ${nameOf(through)}` : nameOf(sink.at);
}

export function limitMessage(compiler: Compiler, arrival: Arrival): string {
  return (
    `What reaches ${destinationOf(compiler, arrival)} has more than ${MOST_PIECES} separate inputs or takes too ` +
    "many steps to settle, so it was not followed. Build it from fewer parts, or check it and add a trust comment."
  );
}
