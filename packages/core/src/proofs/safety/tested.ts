// Quick ways to rule out that a value is ever tested, which spare reading its conditions.
import { calleesOf } from "../../calls/callees.ts";
import { keyOfAccess } from "../../code/aliases.ts";
import { isDeclaredName, isReassigned } from "../../code/targets.ts";
import { mentionsOf, parametersOf } from "../../code/variables.ts";
import { oncePer } from "../../common/memo.ts";
import { Solver } from "../../common/solver.ts";
import { subjectFor, type Subject } from "../../conditions/subjects.ts";
import type { Compiler, Syntax } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node } from "../../engine/nodes.ts";
import { oncePerNode } from "../../syntax/per-node.ts";
import { accessedName, outermostWrapper, textOfName } from "../../syntax/tree.ts";
import { THROWING_METHODS } from "./schemas.ts";

/** An expression that is a subject, or that holds it under some keys. */
interface Holder {
  readonly use: Expression;
  readonly path: readonly string[];
}

/** The uses of a subject that could be tests, and the arguments that hold it. */
const possibleTestsOf = oncePerNode((syntax: Syntax, subject: Subject): readonly Holder[] =>
  mentionsOf(syntax, subject.declaration).flatMap((mention): Holder[] => {
    const path = [...subject.path];
    let use = outermostWrapper(syntax, mention);
    while (syntax.is(use.parent, "PropertyAccessExpression", "ElementAccessExpression") && path.length > 0) {
      if (use.parent.expression !== use || keyOfAccess(syntax, use.parent) !== path.shift()) return [];
      use = outermostWrapper(syntax, use.parent);
    }
    const isPossible = path.length > 0 ? syntax.is(use.parent, "CallExpression") : !isOnlyPassedOn(syntax, use);
    return isPossible && !isDeclaredName(syntax, mention) ? [{ use, path }] : [];
  }),
);

function isOnlyPassedOn(syntax: Syntax, { parent }: Node): boolean {
  if (syntax.is(parent, "BinaryExpression")) return ["+", "+="].includes(syntax.operatorOf(parent));
  return syntax.is(parent, "TemplateSpan", "NewExpression", "PropertyAssignment", "ShorthandPropertyAssignment");
}

export function mayBeTested(syntax: Syntax, subject: Subject): boolean {
  return possibleTestsOf(syntax, subject).length > 0;
}

/** What a function calls an argument, or a property of it, if the function or one that it calls may test that. */
export function subjectTestedBy(
  compiler: Compiler,
  fn: FunctionNode,
  index: number,
  path: readonly string[],
): Subject | undefined {
  const subject = subjectOfArgument(compiler, fn, index, path);
  const isTested = subject && solverOf(compiler).ask(compiler, isTestedOrHandedToTest, subject);
  // What holds for another value says nothing of the argument.
  return isTested && !isReassigned(compiler, subject.declaration) ? subject : undefined;
}

/** A parameter such as `{ name }` gives a property of its argument a variable of its own. */
function subjectOfArgument(
  syntax: Syntax,
  fn: FunctionNode,
  index: number,
  path: readonly string[],
): Subject | undefined {
  const parameter = parametersOf(syntax, fn)[index];
  if (!parameter || parameter.dotDotDotToken) return undefined;
  if (syntax.is(parameter.name, "Identifier")) return subjectFor(parameter, path);
  const [key, ...deeper] = path;
  const elements =
    syntax.is(parameter.name, "ObjectBindingPattern") && key !== undefined ? parameter.name.elements : [];
  const element = elements.find(
    (each) => !each.dotDotDotToken && textOfName(syntax, each.propertyName ?? each.name) === key,
  );
  return element && subjectFor(element, deeper);
}

// Functions may hand a value on in cycles, and to any depth.
const solverOf = oncePer<Compiler, Solver<Compiler, boolean>>(
  () => new Solver({ bottom: false, join: (known, found) => known || found, sizeOf: () => 0 }, Infinity),
);

function isTestedOrHandedToTest(compiler: Compiler, subject: Subject): boolean {
  return possibleTestsOf(compiler, subject).some(({ use, path }) => {
    const call = use.parent;
    if (!compiler.is(call, "CallExpression") || call.expression === use) return true;
    const { functions } = calleesOf(compiler, call.expression);
    if (functions.length > 0)
      return functions.some((fn) => subjectTestedBy(compiler, fn, call.arguments.indexOf(use), path));
    const isResultUsed = !compiler.is(call.parent, "ExpressionStatement");
    return (
      path.length === 0 && (isResultUsed || THROWING_METHODS.includes(accessedName(compiler, call.expression) ?? ""))
    );
  });
}
