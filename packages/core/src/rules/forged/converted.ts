import type { Analysis } from "../../analysis.ts";
import { onlyCalleeOf } from "../../calls/callees.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { outputOf } from "../../nominal/gains/schema-steps.ts";
import { nominalsWithin } from "../../nominal/identity/contents.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import type { Conversion } from "../../proofs/conversions/conversion.ts";
import { conversionBehindGenericGuard, type ConvertingCheck } from "../../proofs/conversions/guards.ts";
import { isStaticName } from "../../proofs/constants/calls.ts";
import { enclosingFunction, someNode } from "../../syntax/tree.ts";
import { pointAt } from "../support/constant-wording.ts";
import type { Report } from "../support/rule.ts";
import { quote } from "../support/wording.ts";
import { forgery, type RouteContext } from "./route.ts";

const EFFECTS: Readonly<Record<Conversion["how"], string>> = {
  changes: "changes the value",
  coerces: "coerces the value",
  replaces: "puts another value in its place",
};

/** `subject` starts the message: "This guard brands `value`". */
export function convertedInput(
  analysis: Analysis,
  at: Node,
  nominal: NominalType,
  subject: string,
  { call, conversion }: ConvertingCheck,
): Report {
  const step = pointAt(analysis.compiler, conversion.at);
  const report = forgery(analysis, at, nominal, "", "");
  return {
    ...report,
    message: `${subject} as it came in, but ${quote(call)} vouches only for its output: ${quote(step)} ${EFFECTS[conversion.how]}. Use the parsed output as the \`${nominal.name}\`, or say yes only when it equals the input.`,
    related: [{ at: step, message: "The output stops being the input here." }, ...(report.related ?? [])],
  };
}

/** A guard that works for any schema claims nothing until a call hands it one. */
export function checkGenericGuards({ analysis, compiler, file, report }: RouteContext): void {
  const schemasIn = (call: NodeOf<"CallExpression">): Expression[] =>
    call.arguments.filter((argument) => isStaticName(compiler, argument));
  const calls = compiler
    .nodesOf(file, "CallExpression")
    .filter(
      (call) => mayGuard(compiler, call) && !compiler.is(enclosingFunction(compiler, call)?.type, "TypePredicate"),
    );
  compiler.prefetch("typeOf", calls.flatMap(schemasIn));
  for (const call of calls.filter((one) => schemasIn(one).some((schema) => outputOf(compiler, schema)))) {
    const guard = onlyCalleeOf(compiler, call.expression);
    const claimed = guard?.typeParameters && claimedBy(compiler, call, guard);
    for (const nominal of claimed ? nominalsWithin(analysis, claimed) : []) {
      const conversion = nominal.parsedIn !== "anywhere" && conversionBehindGenericGuard(analysis, call, nominal);
      if (!conversion) continue;
      report(convertedInput(analysis, call, nominal, "This guard brands a value", { call, conversion }));
      break;
    }
  }
}

/** A guard is kept under a name, or is called on a schema and a name. */
function mayGuard(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  const { is } = compiler;
  if (!isStaticName(compiler, call.expression)) return false;
  if (call.arguments.length === 1)
    return is(call.parent, "VariableDeclaration", "PropertyAssignment") && !enclosingFunction(compiler, call);
  return (
    call.arguments.length === 2 && call.arguments.every((one) => is(one, "Identifier", "PropertyAccessExpression"))
  );
}

function claimedBy(compiler: Compiler, call: NodeOf<"CallExpression">, guard: FunctionNode): Type | undefined {
  if (!someNode(guard, (node) => compiler.is(node, "TypePredicate"))) return undefined;
  const signatures = [compiler.signatureOf(call) ?? [], compiler.callSignaturesOf(compiler.typeOf(call))].flat();
  return signatures.map((signature) => compiler.predicateOf(signature)?.type).find(Boolean);
}
