import { calleeOf } from "../../compiler/tree.ts";
import { instantiationsIn, pickedNominals } from "../../nominal/generics.ts";
import { useParser } from "../seal-wording.ts";
import { quote } from "../wording.ts";
import { forbidden, forgery, type RouteContext } from "./route.ts";

export function checkGenerics(context: RouteContext): void {
  const { analysis, compiler, file } = context;
  for (const node of instantiationsIn(compiler, file)) {
    const nominal = forbidden(context, pickedNominals(analysis, node));
    if (!nominal) continue;
    const callee = compiler.is(node, "ExpressionWithTypeArguments") ? node.expression : calleeOf(compiler, node);
    const claim = `${quote(callee)} hands back whatever type its caller picks, without a check`;
    context.report(
      forgery(
        analysis,
        node,
        nominal,
        claim,
        `Ask it for the raw type. ${useParser(analysis, nominal, "on what comes back")}`,
      ),
    );
  }
}
