import { modulesOf } from "../../calls/modules.ts";
import { UNCHECKED_OPTIONS, type UncheckedOption } from "../../catalogue/unchecked-options.ts";
import { writtenAs } from "../../code/aliases.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { definitionOf, optionOf } from "../../evaluate/constants.ts";
import { fixedValueOf } from "../../evaluate/run.ts";
import { nominalsFrom, nominalsWithin } from "../../nominal/identity/contents.ts";
import { withoutNominals } from "../../nominal/identity/nominals.ts";
import { schemaOutputOf } from "../../nominal/identity/schemas.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { accessedName, rootOf, unwrap } from "../../syntax/tree.ts";
import { presentMembers } from "../../syntax/types.ts";
import { quote } from "../support/wording.ts";
import { forbidden, forgery, type RouteContext } from "./route.ts";

type Call = NodeOf<"CallExpression" | "NewExpression">;

/** A library's constructor or decoder that is told to skip its checks is a cast by another name. */
export function checkUncheckedOptions(context: RouteContext): void {
  const { analysis, compiler, file } = context;
  const isSpelled = UNCHECKED_OPTIONS.some(({ path }) => file.text.includes(path.at(-1) ?? ""));
  for (const call of compiler.nodesOf(file, "CallExpression", "NewExpression")) {
    const [input, ...others] = call.arguments ?? [];
    if (!input || others.length === 0 || !(isSpelled || isNamedAsMaker(compiler, call))) continue;
    const argument = others
      .filter((other) => isSpelled || mayHideOption(compiler, other))
      .find((other) => UNCHECKED_OPTIONS.some((row) => turnsOff(compiler, call, other, row)));
    if (!argument) continue;
    // What the input has already, the call does not make. A schema only says what is to be made.
    const given = compiler.typeOf(input);
    const held = schemaOutputOf(compiler, given) ? [] : nominalsWithin(analysis, given);
    const nominal = forbidden(context, withoutNominals(madeBy(context, call), held));
    if (!nominal) continue;
    const claim = `With ${quote(argument)} this call skips the schema's checks`;
    context.report(forgery(analysis, call, nominal, claim, "Drop the option, so that the checks run."));
  }
}

function madeBy({ analysis, compiler }: RouteContext, call: Call): ReturnType<typeof nominalsFrom> {
  const type = compiler.typeOf(call);
  return compiler.callSignaturesOf(type).length > 0 ? nominalsFrom(analysis, type) : nominalsWithin(analysis, type);
}

/** It finds options that are kept in another file, and a plain `true`, without a question for every call. */
function isNamedAsMaker(compiler: Compiler, call: Call): boolean {
  const callee = unwrap(compiler, call.expression);
  const name = accessedName(compiler, compiler.is(callee, "CallExpression") ? callee.expression : callee);
  return compiler.is(call, "NewExpression") || /^(?:make|decode)/.test(name ?? "");
}

function mayHideOption(compiler: Compiler, argument: Expression): boolean {
  const written = writtenAs(compiler, argument);
  if (compiler.is(written, "ObjectLiteralExpression"))
    return written.properties.some((each) => compiler.is(each, "SpreadAssignment"));
  const root = rootOf(compiler, written);
  const binding = compiler.is(root, "Identifier") ? bindingOf(compiler, root) : undefined;
  return (
    compiler.is(written, "TrueKeyword") || compiler.is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport")
  );
}

function turnsOff(compiler: Compiler, call: Call, argument: Expression, row: UncheckedOption): boolean {
  const name = compiler.is(call, "NewExpression") ? "new" : (accessedName(compiler, call.expression) ?? "");
  const isBare = !!row.bareIn?.includes(name) && compiler.is(definitionOf(compiler, argument), "TrueKeyword");
  const value = row.path.reduce<Expression | undefined>(
    (options, key) => options && optionOf(compiler, options, key.toLowerCase()),
    argument,
  );
  // A value that varies turns the checks off whenever it is true.
  const isOn = isBare || (!!value && Boolean((fixedValueOf(compiler, value) ?? { value: true }).value));
  const expected = isOn ? compiler.contextualTypeOf(argument) : undefined;
  return !!expected && declaresOption(compiler, expected, row.module, row.path);
}

function declaresOption(compiler: Compiler, options: Type, module: string, [key, ...rest]: readonly string[]): boolean {
  return presentMembers(compiler, options).some((member) => {
    const property = compiler.propertyOf(member, key ?? "");
    if (!property) return false;
    if (rest.length > 0) return declaresOption(compiler, compiler.typeOfSymbol(property), module, rest);
    return modulesOf(compiler, compiler.fileNameOf(property) ?? "").includes(module);
  });
}
