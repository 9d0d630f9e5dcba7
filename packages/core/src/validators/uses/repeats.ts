import type { Analysis } from "../../analysis.ts";
import { declarationsCalledBy } from "../../calls/callees.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { isNamedRaw, readName } from "../../names/function-names.ts";
import { pascalCase } from "../../names/words.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../../nominal/identity/nominals.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { accessedName, calleeOf, functionOf, isCast, skipParentheses } from "../../syntax/tree.ts";
import { isAbsent, isList, unionMembers } from "../../syntax/types.ts";
import { elementwiseOf } from "../values.ts";
import { mayYieldNominal, nameToResolve } from "./owner-parsers.ts";
import { elementwiseParseOf, importedName, mayCallSchema, parseCallOf, type ParseCall } from "./parse-calls.ts";

type Call = NodeOf<"CallExpression">;

/** Whether syntax lets an expression have a nominal type. */
export function mayBeNominal({ is }: Compiler, value: Expression): boolean {
  return is(
    value,
    "Identifier",
    "PropertyAccessExpression",
    "ElementAccessExpression",
    "CallExpression",
    "NewExpression",
    "AwaitExpression",
    "NonNullExpression",
    "ParenthesizedExpression",
    "SatisfiesExpression",
    "ConditionalExpression",
    "BinaryExpression",
    "TaggedTemplateExpression",
    "ThisKeyword",
  );
}

/**
 * The nominal types that a value, or each element of a list, is sure to have. One that may be missing, is only cast
 * or is called `putative` has none.
 */
export function heldBy(analysis: Analysis, value: Expression, isEach: boolean): readonly NominalType[] {
  const { compiler } = analysis;
  if (isCast(compiler, skipParentheses(compiler, value)) || isNamedRaw(accessedName(compiler, value) ?? "")) return [];
  const whole = compiler.typeOf(value);
  const [type, other] = !isEach ? [whole] : isList(compiler, whole) ? compiler.typeArgumentsOf(whole) : [];
  if (!type || other || unionMembers(compiler, type).some((member) => isAbsent(compiler, member))) return [];
  // Any file may construct an open type, so it proves nothing.
  return nominalsOf(analysis, type).filter(({ parsedIn }) => parsedIn !== "anywhere");
}

/** A call that parses, checks or escapes a value for the second time. */
export interface Repeat {
  readonly value: Expression;
  readonly callee: Expression;
  readonly nominal: NominalType | undefined;
  /** The value is a list, and the callee gets each element. */
  readonly isEach: boolean;
}

/**
 * Whether the callee lets a call be a second parse or check. That is learned once for each function, where the type
 * of an argument may take the checking of all the code before it.
 */
export function mayRepeat(analysis: Analysis, call: Call): boolean {
  const { compiler } = analysis;
  const each = elementwiseOf(compiler, call);
  if (each) return mayYieldNominal(analysis, each.callee);
  if (mayCallSchema(compiler, call)) return true;
  return (
    call.arguments.length === 1 &&
    (mayYieldNominal(analysis, call.expression) || nounCheckedBy(compiler, call) !== undefined)
  );
}

export function repeatOf(analysis: Analysis, call: Call): Repeat | undefined {
  const each = elementwiseOf(analysis.compiler, call);
  const isEach = each !== undefined;
  // Finding an owner's parsers is dear, and most arguments are raw. valibot takes its input second.
  const values = each ? [each.list] : call.arguments.slice(0, 2);
  if (values.every((value) => heldBy(analysis, value, isEach).length === 0)) return undefined;
  const parse = each ? elementwiseParseOf(analysis, call) : parseCallOf(analysis, call);
  const nominal = parse ? repeatedBy(analysis, parse) : recheckedBy(analysis, call);
  const value = parse?.input ?? values[0];
  return nominal && value && { value, callee: each?.callee ?? call.expression, nominal, isEach };
}

/** The type that a parse would give to an input that has it already. */
export function repeatedBy(
  analysis: Analysis,
  { call, input, output, owner, schema }: ParseCall,
): NominalType | undefined {
  const { compiler } = analysis;
  const layers = nominalsOf(analysis, output);
  // Further arguments can ask for more than the type says.
  if (layers.length === 0 || (owner && call.arguments.length > 1)) return undefined;
  const held = heldBy(analysis, input, !call.arguments.includes(input));
  if (!layers.every((layer) => includesNominal(held, layer))) return undefined;
  if (!schema) return owner?.nominal;
  // So can a schema that only refines the one which binds the brand.
  const [declaration] = declarationsBehind(compiler, schema);
  return layers.find(({ bindings }) => declaration !== undefined && bindings.includes(declaration));
}

/** The `Email` of `isValidEmail(value)`, for a function that takes a raw value and proves nothing. */
function nounCheckedBy(compiler: Compiler, call: Call): string | undefined {
  const callee = calleeOf(compiler, call);
  const name = importedName(compiler, callee) ?? "";
  if (call.arguments.length !== 1 || !/^(?:is|validate|assert)[A-Z_]/.test(name)) return undefined;
  const declaration = declarationsCalledBy(compiler, nameToResolve(compiler, callee) ?? callee).at(-1);
  return declaration && mayTakeRaw(compiler, declaration) ? pascalCase(readName(name).noun) : undefined;
}

const mayTakeRaw = memoized((compiler: Compiler, declaration: Node): boolean => {
  const fn = functionOf(compiler, declaration);
  if (!fn) return compiler.originOf(declaration.getSourceFile().fileName) !== "library";
  const [parameter] = fn.parameters;
  if (!parameter || (compiler.is(fn.type, "TypePredicate") && fn.type.type)) return false;
  return unionMembers(compiler, compiler.typeOf(parameter)).some(
    (member) =>
      compiler.kindOfType(member) !== "intersection" &&
      !isAbsent(compiler, member) &&
      (compiler.kindOfType(member) !== "object" || isList(compiler, member)),
  );
});

/** The type that a boolean check such as `isValidEmail` is named for, when its argument has that type. */
function recheckedBy(analysis: Analysis, call: Call): NominalType | undefined {
  const { compiler } = analysis;
  const [value] = call.arguments;
  const noun = nounCheckedBy(compiler, call);
  const nominal = value && heldBy(analysis, value, false).find((each) => each.name === noun);
  const signature = nominal && compiler.signatureOf(call);
  if (!signature || compiler.predicateOf(signature)?.type) return undefined;
  // A function that takes the parsed type asks something else of it.
  const [parameter] = compiler.parametersOf(signature);
  const isRaw = parameter !== undefined && nominalsOf(analysis, compiler.typeOfSymbol(parameter)).length === 0;
  const isSync = compiler.awaitedOf(compiler.returnTypeOf(signature)) === compiler.returnTypeOf(signature);
  return isRaw && isSync ? nominal : undefined;
}
