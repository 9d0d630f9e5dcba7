// Arguments that turn an owner's check off, as the `false` of `Aisle(value, false)` does.

import type { Analysis } from "../analysis.ts";
import { onlyCalleeOf } from "../calls/callees.ts";
import { parametersOf } from "../code/variables.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf, SourceFile } from "../engine/nodes.ts";
import { definitionOf } from "../evaluate/constants.ts";
import { fixedValueOf } from "../evaluate/run.ts";
import { Fields, type RuntimeValue } from "../evaluate/values.ts";
import type { NominalType, Parser } from "../nominal/identity/nominal-type.ts";
import { owns } from "../nominal/identity/ownership.ts";
import { moduleMembersOf, parserCalledBy } from "../nominal/identity/parsers.ts";
import { bindingOf } from "../syntax/scope.ts";
import { enclosingFunction, functionOf, isFunction, rootOf, textOfName } from "../syntax/tree.ts";
import { primitiveOf } from "../syntax/types.ts";
import { bodyOf, valueOf } from "./candidates.ts";
import { canReject } from "./rejections.ts";
import { Scenario, type Argument } from "./scenario.ts";

export interface OptOut {
  readonly call: NodeOf<"CallExpression">;
  readonly argument: Expression;
  readonly parser: Parser;
  readonly nominal: NominalType;
  /** Otherwise the argument varies, and some value of it turns the check off. */
  readonly isCertain: boolean;
}

/** The calls outside a type's owners whose further arguments leave its parser no way to refuse a value. */
export function optOutsIn(analysis: Analysis, file: SourceFile): OptOut[] {
  const { compiler } = analysis;
  return compiler
    .nodesOf(file, "CallExpression")
    .filter((call) => mayOptOut(compiler, call) && mayHaveSwitch(compiler, call))
    .flatMap((call): OptOut[] => {
      const called = parserCalledBy(analysis, call);
      const fn = called && !called.parser.isUnchecked && implementationOf(compiler, called.parser);
      if (!called || !fn || owns(file, called.nominal)) return [];
      const [input, ...options] = call.arguments;
      const primitive = input && primitiveOf(compiler, compiler.typeOf(input));
      const checksWith = (args: readonly Argument[]): boolean => checks(analysis, called.nominal, fn, args, primitive);
      const readings = [false, true].map((guess) => options.map((option) => argumentOf(compiler, option, guess)));
      const open = readings.filter((args) => !checksWith(args));
      const [args] = open;
      if (!args || !checksWith(unknownOptions(compiler, fn))) return [];
      // Where the defaults check nothing either, the function is reported and not each of its calls.
      if (hasOnlyOptions(compiler, fn) && !checksWith([])) return [];
      const matters = (index: number): boolean => checksWith(args.with(index, {}));
      const argument = options.find((_, index) => matters(index)) ?? options[0];
      return argument ? [{ ...called, call, argument, isCertain: open.length === readings.length }] : [];
    });
}

/** Whether a function has further parameters, all of which may be left out. */
export function hasOnlyOptions(compiler: Compiler, declaration: Node): boolean {
  const fn = functionOf(compiler, declaration);
  const options = fn ? parametersOf(compiler, fn).slice(1) : [];
  return options.length > 0 && options.every((each) => each.initializer ?? compiler.hasQuestionMark(each));
}

/** Whether a parser has a check that runs only when a further argument asks for it. */
export function checksOnlyOnRequest(
  analysis: Analysis,
  { parser, nominal }: Pick<OptOut, "parser" | "nominal">,
): boolean {
  const { compiler } = analysis;
  const fn = bodyOf(compiler, parser.declaration);
  return !!fn && !checks(analysis, nominal, fn, []) && checks(analysis, nominal, fn, unknownOptions(compiler, fn));
}

function checks(
  { compiler }: Analysis,
  nominal: NominalType,
  fn: FunctionNode,
  options: readonly Argument[],
  given?: Argument["primitive"],
): boolean {
  const base = primitiveOf(compiler, nominal.type);
  return canReject(new Scenario(compiler, fn, [{ treatment: "keeps", primitive: given ?? base }, ...options], !base));
}

function unknownOptions(compiler: Compiler, fn: FunctionNode): Argument[] {
  return parametersOf(compiler, fn).map(() => ({}));
}

/** Syntax alone rules out most calls: a parser is a module's own member, and an option is no callback. */
function mayOptOut(compiler: Compiler, { expression, arguments: args }: NodeOf<"CallExpression">): boolean {
  if (args.length < 2 || args.some((value) => isFunction(compiler, value) || compiler.is(value, "SpreadElement")))
    return false;
  const root = rootOf(compiler, expression);
  const binding = compiler.is(root, "Identifier") ? bindingOf(compiler, root) : undefined;
  if (!binding) return false;
  return compiler.is(binding, "VariableDeclaration", "BindingElement") || !enclosingFunction(compiler, binding);
}

/** By its text, whether a callee takes something that could be a switch, and gives something that could be nominal. */
function mayHaveSwitch(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  const isPlain = (type: Node | undefined): boolean => !!type && compiler.kindOf(type).endsWith("Keyword");
  const fn = onlyCalleeOf(compiler, call.expression);
  if (!fn || isPlain(fn.type)) return false;
  return parametersOf(compiler, fn)
    .slice(1)
    .some(
      (each) =>
        !compiler.is(each.type, "StringKeyword", "NumberKeyword") || each.initializer || compiler.hasQuestionMark(each),
    );
}

function implementationOf(compiler: Compiler, { name, declaration }: Parser): FunctionNode | undefined {
  const last = moduleMembersOf(compiler, declaration.getSourceFile()).findLast((member) => member.name === name);
  return bodyOf(compiler, last?.declaration ?? declaration);
}

function argumentOf(compiler: Compiler, option: Expression, guess: boolean): Argument {
  return { constant: possibleValueOf(compiler, option, guess) };
}

/** The value of an option, with a guess for each boolean in it that is not known. */
function possibleValueOf(compiler: Compiler, option: Expression, guess: boolean): { value: RuntimeValue } | undefined {
  const fixed = fixedValueOf(compiler, option);
  if (fixed) return fixed;
  const written = definitionOf(compiler, option);
  if (!compiler.is(written, "ObjectLiteralExpression")) {
    if (primitiveOf(compiler, compiler.typeOf(option)) !== "boolean") return undefined;
    return { value: compiler.literalValueOf(compiler.typeOf(option)) ?? guess };
  }
  const entries = new Map<string, RuntimeValue>();
  for (const property of written.properties) {
    const key = textOfName(compiler, property.name);
    const value = valueOf(compiler, property);
    const known =
      value &&
      !compiler.is(definitionOf(compiler, value), "ObjectLiteralExpression") &&
      possibleValueOf(compiler, value, guess);
    // A spread may replace all that stands before it.
    if (key === undefined) entries.clear();
    else if (known) entries.set(key, known.value);
  }
  const isWhole = entries.size === written.properties.length;
  return { value: new Fields(Object.fromEntries(entries), isWhole ? "literal" : "partial") };
}
