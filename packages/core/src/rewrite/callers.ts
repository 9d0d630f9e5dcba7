import type { Analysis } from "../analysis.ts";
import type { Compiler, Type } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../engine/nodes.ts";
import { nominalsOf } from "../nominal/identity/nominals.ts";
import type { ProgramFiles } from "../project/files.ts";
import { defineKeyedSearch } from "../project/search.ts";
import { bindingOf, declarationsBehind, identifiersNamed, referencesTo } from "../syntax/scope.ts";
import {
  accessedName,
  accessOn,
  declaredName,
  enclosingFunction,
  outermostWrapper,
  receiverOf,
  returnedExpressions,
} from "../syntax/tree.ts";
import { presentMembers } from "../syntax/types.ts";
import { argumentAtParameter, callAt, holderOf, usesOf } from "../validators/references.ts";
import { afterSuccess, successOf, successWhen } from "../validators/uses/success.ts";
import type { Validator } from "../validators/validators.ts";
import { readsOf } from "../validators/values.ts";
import type { Base } from "./base.ts";
import { survivesNarrowing } from "./narrowing.ts";

type Call = NodeOf<"CallExpression">;

/**
 * `stacking`: some caller's value has another brand, so the new one needs a key of its own, or the two would cancel
 * to `never`.
 */
export type CallersVerdict = "unaffected" | "stacking" | "broken";

/** The places that call a function, and those that take it as a value. */
interface Uses {
  readonly checks: readonly { call: Call; argument: Expression | undefined }[];
  readonly mentions: readonly Expression[];
}

/** What a validator's callers, in every file of the program, make of its new signature. */
export function judgeCallers(
  analysis: Analysis,
  validator: Validator,
  base: Base,
  to: Type | undefined,
): CallersVerdict {
  const { compiler } = analysis;
  const { fn, verdict } = validator;
  const { checks, mentions } = checksBy(compiler, validator);
  const calls = checks.map(({ call }) => call);
  const asserts = verdict === "throws" || verdict === "assertion";
  if (isOverridden(compiler, fn) || (!asserts && !survivesAsValue(compiler, mentions))) return "broken";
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

  const checked = new Set(checks.map(({ argument }) => argument));
  let isStacking = false;
  for (const { call, argument } of checks) {
    if (!argument) continue;
    if (!survivesNarrowing(compiler, takenApartAfter(compiler, argument, call), { to })) return "broken";
    const later = readsAfter(compiler, argument, call);
    if (later.length === 0) continue;
    const given = presentMembers(compiler, compiler.typeOf(argument));
    const types = later.map((read) => compiler.typeOf(read));
    const losesAny =
      given.some((type) => compiler.kindOfType(type) === "any") &&
      !later.every((read) => takesBase(compiler, read, base));
    const losesElse = verdict === "predicate" && given.length > 1;
    // A branded string no longer narrows to a literal, nor indexes by one.
    const losesLiteral = types.some((type) =>
      presentMembers(compiler, type).some((member) => compiler.kindOfType(member) === "literal"),
    );
    const isConstant = given.length === 1 && given.every((type) => compiler.kindOfType(type) === "literal");
    if (losesAny || losesElse || (losesLiteral && !isConstant) || !survivesNarrowing(compiler, later, { to }))
      return "broken";
    // A second check would be `no-reparse`'s to report, and leave `never` where it fails.
    const success = asserts ? successOf(compiler, { call, shape: "throws" }) : successWhen(compiler, call, true);
    if (later.filter((read) => checked.has(read)).some(afterSuccess(compiler, success, argument))) return "broken";
    isStacking ||= types.some((type) => nominalsOf(analysis, type).length > 0);
  }
  return isStacking ? "stacking" : "unaffected";
}

/** A validator's uses, with those of each function that TypeScript will infer to be a guard: `(text) => isEmail(text)`. */
function checksBy(compiler: Compiler, { fn, subject, verdict }: Validator): Uses {
  const guards = new Map([[fn, subject]]);
  const checks: Uses["checks"][number][] = [];
  const mentions: Expression[] = [];
  for (const [guard, parameter] of guards) {
    const isInline = compiler.is(guard, "ArrowFunction", "FunctionExpression") && holderOf(compiler, guard) === guard;
    const uses = new Set(isInline && guard !== fn ? [guard] : usesOf(compiler, guard));
    for (const use of uses) {
      // `const check = isEmail` is a guard too.
      if (compiler.is(use.parent, "VariableDeclaration", "BindingElement"))
        for (const alias of referencesTo(compiler, use.parent)) uses.add(alias);
      const call = callAt(compiler, use);
      const argument = call && argumentAtParameter(call, parameter);
      if (call) checks.push({ call, argument });
      else mentions.push(use);
      const passed = compiler.is(argument, "Identifier") ? bindingOf(compiler, argument) : undefined;
      const wrapper = call && verdict === "boolean" ? functionAnsweredBy(compiler, call) : undefined;
      if (wrapper && compiler.is(passed, "Parameter") && passed.parent === wrapper) guards.set(wrapper, passed);
    }
  }
  return { checks, mentions };
}

/** The function, with no written result, that is true only when a call is. */
function functionAnsweredBy(compiler: Compiler, call: Call): FunctionNode | undefined {
  const { is } = compiler;
  const fn = enclosingFunction(compiler, call);
  const [result, other] = fn && !fn.type ? returnedExpressions(compiler, fn) : [];
  let whole: Node = call;
  while (
    is(whole.parent, "ParenthesizedExpression") ||
    (is(whole.parent, "BinaryExpression") && compiler.operatorOf(whole.parent) === "&&")
  )
    whole = whole.parent;
  return whole === result && !other ? fn : undefined;
}

/** A plain function no longer fits where a guard was stored, and `names.filter(isValidName)` gives a narrower list. */
function survivesAsValue(compiler: Compiler, mentions: readonly Expression[]): boolean {
  const { is } = compiler;
  const lists = mentions.flatMap(({ parent }) => {
    if (!is(parent, "CallExpression")) return [];
    const list = accessedName(compiler, parent.expression) === "every" && receiverOf(compiler, parent.expression);
    return list ? readsAfter(compiler, list, parent) : parent;
  });
  const stored = mentions.filter(({ parent }) => !is(parent, "CallExpression"));
  return (
    !stored.some(({ parent }) => is(parent, "TypeQuery")) &&
    survivesNarrowing(compiler, lists, { areContainers: true }) &&
    survivesNarrowing(compiler, stored)
  );
}

function readsAfter(compiler: Compiler, value: Expression, call: Call): Expression[] {
  const scope = enclosingFunction(compiler, call) ?? call.getSourceFile();
  return readsOf(compiler, value, scope).filter(({ pos }) => pos >= call.end);
}

/** The `form` of `let { email } = form`, after a check of `form.email`. */
function takenApartAfter(compiler: Compiler, value: Expression, call: Call): Expression[] {
  const whole = receiverOf(compiler, value);
  return (whole ? readsAfter(compiler, whole, call) : []).filter(
    ({ parent }) => compiler.is(parent, "VariableDeclaration") && compiler.is(parent.name, "ObjectBindingPattern"),
  );
}

/** Whether a value that was `any` still fits where it is read, once it is known to be a string or a number. */
function takesBase(compiler: Compiler, read: Expression, { text, isPrimitive }: Base): boolean {
  if (text !== "string" && text !== "number") return isPrimitive;
  const access = accessOn(compiler, read);
  if (access) return (accessedName(compiler, access) ?? "length") in (text === "string" ? String : Number).prototype;
  const wanted = compiler.contextualTypeOf(read);
  return !wanted || compiler.isAssignable(compiler.primitive(text), wanted);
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

/** Whether a subclass, an implementation or a stand-in has a member of the method's name, which would have to change too. */
export function isOverridden(compiler: Compiler, fn: FunctionNode): boolean {
  const holder = holderOf(compiler, fn);
  const { parent } = holder;
  if (!compiler.is(parent, "ClassDeclaration", "ClassExpression")) return false;
  const name = declaredName(compiler, fn) ?? "";
  const { subclasses, imitated } = namesakesOf(compiler, name);
  return imitated.has(holder) || subclasses.some((other) => other !== parent);
}

interface Namesakes {
  readonly subclasses: readonly Node[];
  readonly imitated: ReadonlySet<Node>;
}

const namesakesOf = defineKeyedSearch({
  name: "overriding-members",
  find: findNamesakes,
  facts: ({ subclasses, imitated }) => [subclasses, imitated],
});

function findNamesakes(files: ProgramFiles, compiler: Compiler, name: string): Namesakes {
  const { is } = compiler;
  const holders = files
    .mentioning(name)
    .flatMap((file) => identifiersNamed(compiler, file, name))
    .flatMap((identifier) =>
      (identifier.parent as { name?: Node }).name === identifier ? identifier.parent.parent : [],
    );
  const clauses = holders.flatMap((holder) =>
    is(holder, "ClassDeclaration", "ClassExpression") ? (holder.heritageClauses ?? []) : [],
  );
  const models = [
    ...clauses.flatMap(({ types }) => types.map(compiler.typeOf)),
    ...holders.flatMap((holder) => (is(holder, "ObjectLiteralExpression") && compiler.contextualTypeOf(holder)) || []),
  ];
  const members = models
    .flatMap((model) => presentMembers(compiler, model))
    .flatMap((model) => compiler.propertyOf(model, name) ?? []);
  return {
    subclasses: clauses.filter((clause) => compiler.operatorOf(clause) === "extends").map(({ parent }): Node => parent),
    imitated: new Set(members.flatMap(compiler.declarationsOf)),
  };
}
