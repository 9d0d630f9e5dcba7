import { changeInPlace } from "../code/mutators.ts";
import { parametersOf } from "../code/variables.ts";
import { isRebinding, touches, writesTo, type Write } from "../code/writes.ts";
import { reachabilityIn } from "../common/graphs.ts";
import { kept } from "../common/kept.ts";
import { memoized, oncePer } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { FunctionNode, Node, NodeOf } from "../engine/nodes.ts";
import { functionsBehind } from "./callees.ts";
import { invocationOf, writtenArguments } from "./invocations.ts";

/** A variable, a parameter or a `this`, and the property of its object that is asked about; `*` is any. */
interface Question {
  readonly declaration: Node;
  readonly key: string;
}

const questionOf = memoized((declaration: Node, key: string): Question => ({ declaration, key }));

/**
 * Whether a write really changes something at a path in its variable. A call does so if it is one of the platform's
 * mutators, or if it runs a function of the project that changes what it is given. Other libraries are taken not to.
 */
export function mayChange(compiler: Compiler, write: Write, path: readonly string[] = []): boolean {
  if (!touches(write, path)) return false;
  const effect = effectOf(compiler, write, path[write.path.length] ?? "*");
  return effect === true || effect.some(changeSearch(compiler));
}

/** Either the write is a change itself, or it hands the object to these parameters. */
function effectOf(compiler: Compiler, write: Write, key: string): true | Question[] {
  const { node, target, form } = write;
  if (!compiler.is(node, "CallExpression") || form === "declaration" || form === "assignment") return true;
  const invocation = invocationOf(compiler, node);
  const functions = functionsBehind(compiler, invocation.callee);
  if (functions.length === 0) return changeInPlace(compiler, node)?.object === target || [];
  return functions.flatMap((fn) => {
    const declaration = receivingDeclaration(compiler, write, fn);
    return declaration ? questionOf(declaration, key) : [];
  });
}

/** The parameter, or for a method the `this`, as which a function gets the target of a call. */
export function receivingDeclaration(compiler: Compiler, write: Write, fn: FunctionNode): Node | undefined {
  const { node, target, form } = write;
  if (form === "method") return compiler.is(fn, "ArrowFunction") ? undefined : fn;
  const given = writtenArguments(invocationOf(compiler, node as NodeOf<"CallExpression">));
  const parameter = parametersOf(compiler, fn)[given.indexOf(target)];
  return parameter?.dotDotDotToken ? undefined : parameter;
}

const changeSearch = oncePer((compiler: Compiler): ((question: Question) => boolean) => {
  const effects = kept((question: Question) => handedOnBy(compiler, question));
  return reachabilityIn<Question>({
    isGoal: (question) => effects(question) === true,
    next(question) {
      const effect = effects(question);
      return effect === true ? [] : effect;
    },
  });
});

function handedOnBy(compiler: Compiler, { declaration, key }: Question): true | Question[] {
  const questions: Question[] = [];
  // Assignments cost no question to the checker, so they come first.
  const writes = writesTo(compiler, declaration).filter((write) => !isRebinding(write) && touches(write, [key]));
  if (writes.some(({ form }) => form === "assignment")) return true;
  for (const write of writes) {
    const effect = effectOf(compiler, write, write.path.length === 0 ? key : "*");
    if (effect === true) return true;
    questions.push(...effect);
  }
  return questions;
}
