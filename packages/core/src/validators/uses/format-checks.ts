import type { Analysis } from "../../analysis.ts";
import { onlyCalleeOf } from "../../calls/callees.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { isFormatCheckName, readName } from "../../names/function-names.ts";
import { bindingOf } from "../../syntax/scope.ts";
import {
  accessedName,
  calleeOf,
  declaredName,
  dottedName,
  enclosingFunction,
  rootOf,
  unwrap,
} from "../../syntax/tree.ts";
import { isOfKind, presentMembers } from "../../syntax/types.ts";
import { describesWhole, patternKindOf, patternTestOf } from "../patterns.ts";
import { validatorOf } from "../validators.ts";
import { untidied } from "../values.ts";
import { isPlainPrimitive, type ResultForm } from "../verdicts.ts";
import { importedName, parseCallOf } from "./parse-calls.ts";
import { usesAfter } from "./raw-uses.ts";
import { successOf, successWhen } from "./success.ts";

type Call = NodeOf<"CallExpression">;

/** A test of a format that leaves the type as it was, with the places where the value is then passed on. */
export interface FormatCheck {
  readonly call: Call;
  readonly uses: readonly Expression[];
}

export function formatChecksIn(analysis: Analysis, file: SourceFile): FormatCheck[] {
  const { compiler } = analysis;
  return compiler.nodesOf(file, "CallExpression").flatMap((call) => {
    const test = patternTestOf(compiler, call);
    const checked = test?.text ?? call.arguments[0];
    const value = checked && untidied(compiler, checked);
    if (!value || dottedName(compiler, value) === undefined || (!test && !isImportedCheck(analysis, call))) return [];
    const fn = enclosingFunction(compiler, call);
    if (fn && /^(?:parse|decode)/.test(declaredName(compiler, fn) ?? "")) return [];
    const kind = test && patternKindOf(compiler, test.pattern);
    if (kind && kind !== "outlier" && !describesWhole(kind)) return [];
    const isNegative = kind ? kind === "outlier" : isTrueWhenBad(analysis, call);
    const throws = compiler.is(call.parent, "ExpressionStatement") && (!test || call.arguments.length > 1);
    const success = throws ? successOf(compiler, { call, shape: "throws" }) : successWhen(compiler, call, !isNegative);
    if (!isRawText(compiler, value) || parseCallOf(analysis, call)) return [];
    if (!test && narrows(compiler, call)) return [];
    const uses = usesAfter(analysis, call, value, success).filter((use) => !isConverted(compiler, use));
    return [{ call, uses }];
  });
}

/** A guard for anything but a bare primitive leaves its check in the type. */
function narrows(compiler: Compiler, call: Call): boolean {
  const signature = compiler.signatureOf(call);
  const proven = signature && compiler.predicateOf(signature)?.type;
  return proven !== undefined && !isPlainPrimitive(compiler, proven);
}

/** `isInvalidEmail`, and a check that returns its complaint. */
function isTrueWhenBad(analysis: Analysis, call: Call): boolean {
  const isNamedSo = readName(importedName(analysis.compiler, call.expression) ?? "").isNegative;
  return isNamedSo || verdictBehind(analysis, call) === "error";
}

/** `Number(text)` after a test for digits is the rest of the parse. */
function isConverted(compiler: Compiler, { parent }: Expression): boolean {
  const name = compiler.is(parent, "CallExpression", "NewExpression") && accessedName(compiler, parent.expression);
  return /^(?:Number|BigInt|parseInt|parseFloat|Date|URL)$/.test(name || "");
}

function verdictBehind(analysis: Analysis, call: Call): ResultForm | undefined {
  const { compiler } = analysis;
  const fn = onlyCalleeOf(compiler, calleeOf(compiler, call));
  return fn && validatorOf(analysis, fn)?.verdict;
}

function isRawText(compiler: Compiler, value: Expression): boolean {
  const members = presentMembers(compiler, compiler.typeOf(unwrap(compiler, value)));
  return members.every((member) => isOfKind(compiler, member, "string", "any", "unknown"));
}

/** A check in the same file is `prefer-parser`'s to report. */
function isImportedCheck(analysis: Analysis, call: Call): boolean {
  const { compiler } = analysis;
  const callee = calleeOf(compiler, call);
  // With two variables, either could be the one that is checked.
  const [value, ...others] = call.arguments;
  if (!value || others.some((other) => dottedName(compiler, other) !== undefined)) return false;
  if (dottedName(compiler, callee) === "URL.canParse") return true;
  const root = rootOf(compiler, callee);
  const binding = compiler.is(root, "Identifier") ? bindingOf(compiler, root) : undefined;
  if (!compiler.is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport")) return false;
  const names = [importedName(compiler, callee) ?? "", accessedName(compiler, callee) ?? ""];
  if (names.some(isFormatCheckName)) return true;
  // A name such as `checkVat` leaves the judgement to the body.
  const verdict = names.some((name) => readName(name).claim !== "none") ? verdictBehind(analysis, call) : undefined;
  return verdict === "boolean" || verdict === "throws" || verdict === "error";
}
