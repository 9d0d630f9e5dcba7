import type { Analysis } from "../analysis.ts";
import { isWritten } from "../code/targets.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, NodeOf } from "../engine/nodes.ts";
import type { Suggestion } from "../finding.ts";
import type { NominalType } from "../nominal/identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../nominal/identity/nominals.ts";
import { referencesTo } from "../syntax/scope.ts";
import { findAncestor, isFunction, spanOf } from "../syntax/tree.ts";
import { presentMembers } from "../syntax/types.ts";
import { argumentAtParameter, callAt, isOverloaded, usesOf } from "../validators/references.ts";
import type { PlainParameter } from "../validators/uses/parameters.ts";
import { isOverridden } from "./callers.ts";
import { importEdits } from "./imports.ts";
import { survivesNarrowing } from "./narrowing.ts";

/** Changes a parameter's type, when the function's body and every caller in the program still compile. */
export function retype(analysis: Analysis, plain: PlainParameter, nominal: NominalType): Suggestion | undefined {
  const { compiler } = analysis;
  const { is } = compiler;
  const { parameter, keyword } = plain;
  const fn = parameter.parent;
  const file = parameter.getSourceFile();
  if (!isFunction(compiler, fn) || !fn.body || is(fn, "Constructor", "SetAccessor") || parameter.initializer)
    return undefined;
  if (isOverloaded(compiler, fn) || isOverridden(compiler, fn) || !isPlainAlias(compiler, nominal)) return undefined;
  const reads = referencesTo(compiler, parameter);
  const passesNominal = (use: Expression): boolean => {
    const call = callAt(compiler, use);
    if (!call || call.arguments.some((each) => is(each, "SpreadElement"))) return false;
    const argument = argumentAtParameter(call, parameter);
    if (!argument || reads.some((read) => read === argument)) return true;
    // `any` would compile, and forge the type.
    return presentMembers(compiler, compiler.typeOf(argument)).every(
      (type) => includesNominal(nominalsOf(analysis, type), nominal) && compiler.isAssignable(type, nominal.type),
    );
  };
  const staysWide = (read: NodeOf<"Identifier">): boolean =>
    !isWritten(compiler, read) &&
    presentMembers(compiler, compiler.typeOf(read)).every((type) => compiler.kindOfType(type) !== "literal");
  if (
    !usesOf(compiler, fn).every(passesNominal) ||
    !reads.every(staysWide) ||
    !survivesNarrowing(compiler, reads, { to: nominal.type })
  )
    return undefined;
  const isShadowed = findAncestor(parameter, (node) =>
    ((node as { typeParameters?: readonly NodeOf<"TypeParameter">[] }).typeParameters ?? []).some(
      ({ name }) => name.text === nominal.name,
    ),
  );
  const imported = isShadowed
    ? undefined
    : importEdits(compiler, file, { name: nominal.name, from: nominal.file, isType: true });
  return (
    imported && {
      title: `Declare \`${plain.name}\` as \`${nominal.name}\``,
      edits: [...imported.edits, { ...spanOf(keyword), text: imported.name }],
    }
  );
}

/** Whether the type can be written as its name alone. A schema with no alias cannot. */
function isPlainAlias(compiler: Compiler, { file, name }: NominalType): boolean {
  return compiler
    .nodesOf(file, "TypeAliasDeclaration")
    .some(
      (alias) =>
        alias.name.text === name &&
        compiler.is(alias.parent, "SourceFile") &&
        (alias.typeParameters ?? []).every((each) => each.default),
    );
}
