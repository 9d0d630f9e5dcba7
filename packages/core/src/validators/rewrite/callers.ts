import type { Analysis } from "../../analysis.ts";
import type { Compiler, Type } from "../../compiler/compiler.ts";
import { memoized } from "../../compiler/memo.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../compiler/nodes.ts";
import { declarationsBehind } from "../../compiler/scope.ts";
import { declaredName, enclosingFunction, outermostWrapper, receiverOf } from "../../compiler/tree.ts";
import { presentMembers } from "../../compiler/types.ts";
import { nominalsOf } from "../../nominal/nominals.ts";
import { projectFilesMentioning } from "../mentions.ts";
import { argumentFor, callAt, holderOf, usesOf } from "../references.ts";
import type { Validator } from "../validators.ts";
import { readsOf } from "../values.ts";
import { survivesNarrowing } from "./narrowing.ts";

type Call = NodeOf<"CallExpression">;

/**
 * `stacking`: some caller's value has another brand, so the new one needs a key of its own, or the two would cancel
 * to `never`.
 */
export type CallersVerdict = "unaffected" | "stacking" | "broken";

/** What a validator's callers, in every file of the program, make of its new signature. */
export function judgeCallers(
  analysis: Analysis,
  validator: Validator,
  hasPrimitiveBase: boolean,
  to: Type | undefined,
): CallersVerdict {
  const { compiler } = analysis;
  const { fn, verdict, subject } = validator;
  const uses = usesOf(compiler, fn);
  const calls = uses.flatMap((use) => callAt(compiler, use) ?? []);
  const mentions = uses.filter((use) => !callAt(compiler, use));
  const asserts = verdict === "throws" || verdict === "assertion";
  // `names.filter(isValidName)` gives a narrower list.
  const mapped = asserts ? [] : mentions.flatMap(({ parent }) => (compiler.is(parent, "CallExpression") ? parent : []));
  if (isOverridden(compiler, fn) || !survivesNarrowing(compiler, mapped, { areContainers: true })) return "broken";
  if (verdict === "input") {
    const isDropped = calls.some((call) => compiler.is(call.parent, "ExpressionStatement"));
    return isDropped || !survivesNarrowing(compiler, calls, { to }) ? "broken" : "unaffected";
  }
  if (
    asserts &&
    !(calls.every((call) => canAssert(compiler, call, fn)) && mentions.every((use) => isHandedOn(compiler, use)))
  ) {
    return "broken";
  }

  let isStacking = false;
  for (const call of calls) {
    const argument = argumentFor(call, subject);
    const scope = enclosingFunction(compiler, call) ?? call.getSourceFile();
    const later = argument ? readsOf(compiler, argument, scope).filter(({ pos }) => pos >= call.end) : [];
    if (!argument || later.length === 0) continue;
    const given = presentMembers(compiler, compiler.typeOf(argument));
    const types = later.map((read) => compiler.typeOf(read));
    const losesAny = !hasPrimitiveBase && given.some((type) => compiler.kindOfType(type) === "any");
    const losesElse = verdict === "predicate" && given.length > 1;
    // A branded string no longer narrows to a literal, nor indexes by one.
    const losesLiteral = types.some((type) =>
      presentMembers(compiler, type).some((member) => compiler.kindOfType(member) === "literal"),
    );
    const isConstant = given.length === 1 && given.every((type) => compiler.kindOfType(type) === "literal");
    if (losesAny || losesElse || (losesLiteral && !isConstant) || !survivesNarrowing(compiler, later, { to }))
      return "broken";
    isStacking ||= types.some((type) => nominalsOf(analysis, type).length > 0);
  }
  return isStacking ? "stacking" : "unaffected";
}

/** TypeScript takes an assertion only through names whose types are written out. */
function canAssert(compiler: Compiler, call: Call, fn: FunctionNode): boolean {
  const { is } = compiler;
  if (!is(call.parent, "ExpressionStatement")) return true;
  if (is(holderOf(compiler, fn).parent, "ObjectLiteralExpression")) return false;
  for (let part = receiverOf(compiler, call.expression); part; part = receiverOf(compiler, part)) {
    if (is(part, "ThisKeyword")) return true;
    const [declaration] = declarationsBehind(compiler, part);
    const isTyped = (declaration as { type?: unknown } | undefined)?.type !== undefined;
    if (!isTyped && !is(declaration, "ClassDeclaration", "ModuleDeclaration", "SourceFile")) return false;
  }
  return true;
}

/** As an argument a function gets no new name, under which somebody could call it. */
function isHandedOn(compiler: Compiler, use: Expression): boolean {
  return compiler.is(outermostWrapper(compiler, use).parent, "CallExpression", "TypeQuery");
}

/** Whether some subclass has a member of the method's name, which would have to change too. */
export function isOverridden(compiler: Compiler, fn: FunctionNode): boolean {
  const { parent } = holderOf(compiler, fn);
  if (!compiler.is(parent, "ClassDeclaration", "ClassExpression")) return false;
  return subclassesDeclaring(compiler, declaredName(compiler, fn) ?? "").some((other) => other !== parent);
}

const subclassesDeclaring = memoized((compiler: Compiler, name: string): readonly Node[] =>
  projectFilesMentioning(compiler, name)
    .flatMap((file) => compiler.nodesOf(file, "ClassDeclaration", "ClassExpression"))
    .filter(({ heritageClauses }) => heritageClauses?.some((clause) => compiler.operatorOf(clause) === "extends"))
    .filter(({ members }) => members.some((member) => declaredName(compiler, member) === name)),
);
