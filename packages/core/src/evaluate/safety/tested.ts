// Quick ways to rule out that a variable is ever tested, which spares reading its conditions.
import { calleesOf } from "../../calls/callees.ts";
import { oncePerNode } from "../../code/per-node.ts";
import { isDeclaredName } from "../../code/targets.ts";
import { mentionsOf, parametersOf } from "../../code/variables.ts";
import type { Compiler, Syntax } from "../../compiler/compiler.ts";
import { oncePer } from "../../compiler/memo.ts";
import type { Expression, Node } from "../../compiler/nodes.ts";
import { accessedName, outermostWrapper, receiverOf } from "../../compiler/tree.ts";
import { Solver } from "../../flow/solver.ts";
import { THROWING_METHODS } from "./schemas.ts";

/** The mentions of a variable, with the properties that they read, but for those that only go into a text or an object. */
const possibleTestsOf = oncePerNode((syntax: Syntax, declaration: Node): readonly Expression[] =>
  mentionsOf(syntax, declaration).flatMap((mention) => {
    let use = outermostWrapper(syntax, mention);
    while (receiverOf(syntax, use.parent) === use) use = outermostWrapper(syntax, use.parent as Expression);
    const { parent } = use;
    const isUntested =
      isDeclaredName(syntax, mention) ||
      syntax.is(parent, "TemplateSpan", "NewExpression", "PropertyAssignment", "ShorthandPropertyAssignment") ||
      (syntax.is(parent, "BinaryExpression") && ["+", "+="].includes(syntax.operatorOf(parent)));
    return isUntested ? [] : [use];
  }),
);

export function mayBeTested(syntax: Syntax, declaration: Node): boolean {
  return possibleTestsOf(syntax, declaration).length > 0;
}

/** The same for a parameter, with a look into the functions that it is handed on to. */
export function mayBeTestedInside(compiler: Compiler, parameter: Node): boolean {
  return solverOf(compiler).ask(compiler, isTestedOrHandedToTest, parameter);
}

// Functions may hand a value on in cycles, and to any depth.
const solverOf = oncePer<Compiler, Solver<Compiler, boolean>>(
  () => new Solver({ bottom: false, join: (known, found) => known || found, sizeOf: () => 0 }, Infinity),
);

function isTestedOrHandedToTest(compiler: Compiler, parameter: Node): boolean {
  const { is } = compiler;
  if (!is(parameter, "Parameter") || !is(parameter.name, "Identifier")) return true;
  return possibleTestsOf(compiler, parameter).some((use) => {
    const call = use.parent;
    if (!is(call, "CallExpression") || call.expression === use) return true;
    const { functions } = calleesOf(compiler, call.expression);
    if (functions.length === 0)
      return (
        !is(call.parent, "ExpressionStatement") ||
        THROWING_METHODS.includes(accessedName(compiler, call.expression) ?? "")
      );
    const receivers = functions.flatMap((fn) => parametersOf(compiler, fn)[call.arguments.indexOf(use)] ?? []);
    return receivers.some((receiver) => mayBeTestedInside(compiler, receiver));
  });
}
