import type { Expression } from "../../engine/nodes.ts";
import { hidesPickedNominals, pickedNominals } from "../../nominal/generics/generics.ts";
import { genericOf, instantiationsIn } from "../../nominal/generics/instantiations.ts";
import { useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";
import { forbidden, forgery, noteEndlessType, type RouteContext } from "./route.ts";

/** `expected` are the values whose place may tell the compiler which type to pick. */
export function checkGenerics(context: RouteContext, expected: readonly Expression[]): void {
  const { analysis, compiler, file } = context;
  const instantiations = instantiationsIn(compiler, file, expected);
  compiler.prefetch(
    "typeOf",
    instantiations.flatMap(({ typeArguments = [] }) => [...typeArguments]),
  );
  compiler.prefetch(
    "signatureOf",
    instantiations.filter(({ typeArguments }) => !typeArguments),
  );
  for (const node of instantiations) {
    const nominal = forbidden(context, pickedNominals(analysis, node));
    if (!nominal && hidesPickedNominals(analysis, node)) noteEndlessType(context, node);
    if (!nominal) continue;
    const callee = genericOf(compiler, node);
    const claim = `${quote(callee)} hands back whatever type its caller picks, without a check`;
    context.report(
      forgery(
        analysis,
        node,
        nominal,
        claim,
        `Ask it for the raw type. ${useParser(analysis, nominal, { when: "on what comes back" })}`,
      ),
    );
  }
}
