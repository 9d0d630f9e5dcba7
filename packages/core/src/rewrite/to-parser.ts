import type { Analysis } from "../analysis.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { FunctionNode, Node } from "../engine/nodes.ts";
import type { Edit, Suggestion } from "../finding.ts";
import type { NominalType } from "../nominal/identity/nominal-type.ts";
import { parsersOf } from "../nominal/identity/parsers.ts";
import { findAncestor, isNullish, spanOf } from "../syntax/tree.ts";
import { nameOfType, unionMembers } from "../syntax/types.ts";
import { holderOf, isAnonymousDefault, isOverloaded, privateUsesOf } from "../validators/references.ts";
import type { Validator } from "../validators/validators.ts";
import { resultsOf } from "../validators/verdicts.ts";
import { accepts } from "./absence.ts";
import { baseTypeOf, type Base } from "./base.ts";
import { judgeCallers } from "./callers.ts";
import { brandFor } from "./idiom.ts";
import { endWithComments, layoutOf, startWithComments } from "./layout.ts";
import { isFreeName, typeNameOf } from "./type-name.ts";

/** The nominal type that a validator is being rewritten for. */
interface Target {
  readonly name: string;
  /** With its type arguments: `NonEmpty<T>`. */
  readonly reference: string;
  readonly base: Base;
}

/**
 * Turns a validator into a guard, an assertion or a parser for a nominal type: `owned`, which its file declares
 * already, or a new one. There is no suggestion where a caller might stop compiling.
 */
export function rewriteAsParser(analysis: Analysis, validator: Validator, owned?: NominalType): Suggestion | undefined {
  const { compiler } = analysis;
  const { fn, verdict } = validator;
  const file = fn.getSourceFile();
  const base = isRewritable(compiler, validator) ? baseTypeOf(analysis, validator) : undefined;
  if (!base) return undefined;
  const preferred = typeNameOf(validator);
  const name = owned?.name ?? [preferred, `Valid${preferred}`].find((each) => isFreeName(compiler, file, each));
  const callers = judgeCallers(analysis, validator, base, owned?.type);
  if (name === undefined || callers === "broken" || (owned && callers === "stacking")) return undefined;
  if (
    owned &&
    (base.typeParameters.length > 0 || !compiler.isAssignable(owned.type, compiler.typeOf(validator.subject)))
  ) {
    return undefined;
  }

  const target = { name, base, reference: name + angled(base.typeParameters.map((each) => each.name.text)) };
  const signature =
    verdict === "input" ? returnBranded(compiler, fn, target) : narrowSubject(compiler, validator, target);
  if (!signature) return undefined;
  const declaration = owned ? [] : declareType(analysis, fn, target, callers === "stacking");
  const hasParser = owned && parsersOf(analysis, owned).some(({ shape }) => shape !== "guard" && shape !== "assertion");
  const parser = verdict === "input" || hasParser ? [] : addParser(compiler, validator, target);
  const role =
    verdict === "input" ? "a parser" : verdict === "boolean" || verdict === "predicate" ? "a guard" : "an assertion";
  return {
    title: owned
      ? `Make \`${validator.name}\` ${role} for \`${name}\``
      : `Declare \`${name}\` and make \`${validator.name}\` ${role} for it`,
    edits: [...declaration, ...signature, ...parser],
  };
}

function isRewritable(compiler: Compiler, { fn, reading, subject, hasOneSubject, verdict }: Validator): boolean {
  const { is } = compiler;
  if (reading.isNegative || !hasOneSubject || verdict === "result" || verdict === "error" || verdict === "report")
    return false;
  // Callers of `asserts text` may rely on more than the new type would say.
  if (is(fn.type, "TypePredicate") && !fn.type.type) return false;
  if (compiler.hasModifier(fn, "async") || !is(subject.name, "Identifier") || fn.type?.getText().includes("/"))
    return false;
  const holder = holderOf(compiler, fn);
  if (holder !== fn && (holder as { type?: Node }).type) return false;
  const signature = compiler.signatureOfDeclaration(fn);
  if (isOverloaded(compiler, fn) || !signature || nameOfType(compiler, compiler.returnTypeOf(signature)) === "Promise")
    return false;
  // A guard returns nothing but booleans, and an assertion nothing at all.
  const results = unionMembers(compiler, compiler.returnTypeOf(signature));
  if (verdict === "boolean") return results.every((result) => typeof compiler.literalValueOf(result) === "boolean");
  return verdict !== "throws" || results.every((result) => compiler.literalValueOf(result) === undefined);
}

function angled(parts: readonly string[]): string {
  return parts.length > 0 ? `<${parts.join(", ")}>` : "";
}

function insertion(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

const UP_TO_PARENTHESIS = /(?:\s|,|\/\*[^]*?\*\/|\/\/.*)*\)/y;

function parametersEndOf(fn: FunctionNode): number {
  UP_TO_PARENTHESIS.lastIndex = fn.parameters.at(-1)?.end ?? 0;
  UP_TO_PARENTHESIS.test(fn.getSourceFile().text);
  return UP_TO_PARENTHESIS.lastIndex;
}

function setReturnType(fn: FunctionNode, text: string): Edit {
  return fn.type ? { ...spanOf(fn.type), text } : insertion(parametersEndOf(fn), `: ${text}`);
}

/** `Email`, or `Email | undefined` for a validator that lets a missing value through. */
function provenBy(compiler: Compiler, validator: Validator, { reference, base }: Target): string | undefined {
  const isGuard = validator.verdict === "boolean" || validator.verdict === "predicate";
  const proven = [reference];
  const stated = validator.fn.type?.getText() ?? "";
  for (const absence of base.absences) {
    const isPredicate = /\bis\b/.test(stated);
    const isAccepted = isPredicate ? new RegExp(`\\| ${absence}`).test(stated) : accepts(compiler, validator, absence);
    // An assertion may claim too little, but a guard's `false` is a claim as well.
    if (isAccepted === undefined && isGuard) return undefined;
    if (isAccepted !== false) proven.push(absence);
  }
  return proven.join(" | ");
}

function narrowSubject(compiler: Compiler, validator: Validator, target: Target): Edit[] | undefined {
  const { fn, subject, verdict } = validator;
  const proven = provenBy(compiler, validator, target);
  if (proven === undefined) return undefined;
  const predicate = `${subject.name.getText()} is ${proven}`;
  if (verdict === "boolean" || verdict === "predicate") return [setReturnType(fn, predicate)];
  const holder = holderOf(compiler, fn);
  if (!compiler.is(holder, "VariableDeclaration", "PropertyDeclaration")) {
    return compiler.is(holder, "PropertyAssignment", "ArrowFunction", "FunctionExpression")
      ? undefined
      : [setReturnType(fn, `asserts ${predicate}`)];
  }
  // TypeScript takes an assertion from a variable only when the variable's type is written out.
  if (fn.parameters.some(({ initializer, type }) => initializer ?? !type)) return undefined;
  const typeParameters = angled((fn.typeParameters ?? []).map((each) => each.getText()));
  const type = `${typeParameters}(${fn.parameters.map((each) => each.getText()).join(", ")}) => asserts ${predicate}`;
  return [insertion(holder.name.end, `: ${type}`), ...(fn.type ? [setReturnType(fn, `asserts ${predicate}`)] : [])];
}

function returnBranded(compiler: Compiler, fn: FunctionNode, { reference }: Target): Edit[] | undefined {
  const signature = compiler.signatureOfDeclaration(fn);
  if (!signature) return undefined;
  const withAbsences = (kinds: readonly string[]): string =>
    [reference, ...["null", "undefined"].filter((absence) => kinds.includes(absence))].join(" | ");
  const casts = resultsOf(compiler, fn)
    .filter((result) => !isNullish(compiler, result))
    .map((result) => {
      const kinds = unionMembers(compiler, compiler.typeOf(result)).map(compiler.kindOfType);
      return insertion(result.end, ` as ${withAbsences(kinds)}`);
    });
  const returned = unionMembers(compiler, compiler.returnTypeOf(signature)).map(compiler.kindOfType);
  return [setReturnType(fn, withAbsences(returned)), ...casts];
}

function statementOf(compiler: Compiler, fn: FunctionNode): Node {
  const isTopLevel = (node: Node): boolean => compiler.is(node.parent, "SourceFile");
  return isTopLevel(fn) ? fn : (findAncestor(fn, isTopLevel) ?? fn);
}

function declareType(analysis: Analysis, fn: FunctionNode, { name, base }: Target, mustStack: boolean): Edit[] {
  const { compiler } = analysis;
  const file = fn.getSourceFile();
  const { newline, semicolon } = layoutOf(compiler, file);
  const brand = brandFor(analysis, file, { name, base: base.text, mustStack });
  // A script has no exports, and one would make it a module.
  const isPublic = privateUsesOf(compiler, fn) === undefined && compiler.exportsOf(file).size > 0;
  const typeParameters = angled(base.typeParameters.map((each) => each.getText()));
  const lines = [...brand.preamble, `${isPublic ? "export " : ""}type ${name}${typeParameters} = ${brand.type}`];
  const text = lines.map((line) => line + semicolon + newline).join("") + newline;
  const start = startWithComments(compiler, statementOf(compiler, fn));
  // Two insertions at one place have no order, so they become one.
  const above = brand.imports.filter((edit) => edit.start === start && edit.end === start);
  const elsewhere = brand.imports.filter((edit) => !above.includes(edit));
  return [...elsewhere, insertion(start, above.map((edit) => edit.text).join("") + text)];
}

/** A guard narrows a variable; a parser also serves where the value is an expression. Only other files need one. */
function addParser(compiler: Compiler, validator: Validator, target: Target): Edit[] {
  const { fn, subject, verdict } = validator;
  const file = fn.getSourceFile();
  const statement = statementOf(compiler, fn);
  const holder = holderOf(compiler, fn);
  const name = `parse${target.name.replace(/^Valid(?=[A-Z])/, "")}`;
  const isTopLevel =
    holder === statement || (compiler.is(statement, "VariableStatement") && holder.parent.parent === statement);
  const isWanted =
    isTopLevel &&
    compiler.is(holder, "FunctionDeclaration", "VariableDeclaration") &&
    !isAnonymousDefault(compiler, fn) &&
    privateUsesOf(compiler, fn) === undefined &&
    fn.parameters.length === 1 &&
    provenBy(compiler, validator, target) === target.reference &&
    isFreeName(compiler, file, name);
  if (!isWanted) return [];

  const { newline, indent, semicolon } = layoutOf(compiler, file);
  const value = subject.name.getText();
  const check = `${validator.name}(${value})`;
  const isGuard = verdict === "boolean" || verdict === "predicate";
  const typeParameters = angled(target.base.typeParameters.map((each) => each.getText()));
  const body = isGuard ? [`return ${check} ? ${value} : undefined`] : [check, `return ${value}`];
  const lines = [
    `export function ${name}${typeParameters}(${subject.getText()}): ${target.reference}${isGuard ? " | undefined" : ""} {`,
    ...body.map((line) => indent + line + semicolon),
    "}",
  ];
  return [insertion(endWithComments(compiler, statement), ["", "", ...lines].join(newline))];
}
