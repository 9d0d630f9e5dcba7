// Whether a framework has held a source to its declared type before the handler sees it, so that a number is a
// number. A string that passes is still untrusted.
import type { Analysis } from "../../analysis.ts";
import { functionsBehind } from "../../calls/callees.ts";
import { classNamedBy, lineOf } from "../../calls/classes.ts";
import { memoized } from "../../common/memo.ts";
import { listOf, type SourceEntry } from "../../config/catalogue-format.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { definitionOf } from "../../evaluate/constants.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { baseOf, calleeOf, findAncestor, functionOf, isFunction } from "../../syntax/tree.ts";
import { isUntypedOrUnknown, originOfType, propertyTypeOf } from "../../syntax/types.ts";
import { ask, type Flow } from "../domain/flow.ts";
import { passedThrough } from "../domain/piece.ts";
import { flatten, HARMLESS, mapPieces, NOTHING, readPath, replacePieces, update, type Value } from "../domain/value.ts";
import { resultOf } from "../transfer/calls.ts";
import { callEntryFor } from "./call-entries.ts";
import { conversionIndex } from "./catalogue-index.ts";
import { entriesFor } from "./match.ts";
import { isInModule } from "./modules.ts";
import { decoratorsOf } from "./untyped-receivers.ts";

/** Whether a source is read inside a route of its own framework that has a schema for it. */
export function hasRouteSchema(analysis: Analysis, entry: SourceEntry, node: Node): boolean {
  const { compiler } = analysis;
  const paths = listOf(entry.validatedBy).map((path) => path.split("."));
  const hasSchema = (options: Expression): boolean =>
    !isFunction(compiler, options) &&
    paths.some((path) => hasPath(compiler, compiler.typeOf(definitionOf(compiler, options)), path));
  const isRouteWithSchema = (call: Node): boolean =>
    compiler.is(call, "CallExpression") &&
    declarationsBehind(compiler, call.expression).some((declaration) =>
      isInModule(analysis, entry, declaration.getSourceFile().fileName),
    ) &&
    call.arguments.some(hasSchema);
  return paths.length > 0 && findAncestor(node, isRouteWithSchema) !== undefined;
}

/** The option itself must be there. Inside it, a value with no type may hold any part. */
function hasPath(compiler: Compiler, options: Type, [option = "", ...parts]: readonly string[]): boolean {
  let type = propertyTypeOf(compiler, options, option);
  for (const part of parts) {
    if (!type || isUntypedOrUnknown(compiler, type)) break;
    type = propertyTypeOf(compiler, compiler.nonNullableOf(type), part);
  }
  return type !== undefined;
}

/** What is left of a decorated parameter's value after its pipes, and the validation decorators of its class. */
export function afterValidation(
  flow: Flow,
  { pipeMethod }: SourceEntry,
  parameter: NodeOf<"Parameter">,
  decorator: NodeOf<"CallExpression">,
  value: Value,
): Value {
  if (pipeMethod === undefined) return value;
  const pipes = decorator.arguments.filter((argument) => !flow.compiler.is(argument, "StringLiteral"));
  const piped = pipes.reduce((input, pipe) => throughPipe(flow, pipe, pipeMethod, input), value);
  const properties =
    piped.pieces.size > 0
      ? checkedPropertiesOf(flow.analysis, flow.compiler.nonNullableOf(flow.compiler.typeOf(parameter)))
      : [];
  return properties.reduce((object, key) => update(object, [key], checked), piped);
}

function checked(value: Value): Value {
  return mapPieces(value, (piece) => ({ ...piece, isUnverified: false }));
}

function throughPipe(flow: Flow, pipe: Expression, method: string, input: Value): Value {
  const { analysis, compiler } = flow;
  const transform = methodOfPipe(compiler, pipe, method);
  if (transform) {
    const output = replacePieces(ask(flow, resultOf, transform), (piece) => {
      if (piece.slot?.owner !== transform) return undefined;
      const part = piece.slot.index === 0 ? readPath(input, piece.slot.path) : NOTHING;
      return mapPieces(piece.isWhole ? part : flatten(part), (actual) => passedThrough(actual, piece, pipe));
    });
    return makesCheck(analysis, transform) ? checked(output) : output;
  }
  const classes = classesBehind(compiler, pipe);
  if (classes.some((name) => entriesFor(analysis, conversionIndex, name).length > 0)) return HARMLESS;
  return classes.some((name) => isCheck(analysis, name)) ? checked(input) : input;
}

/** A pipe is given as a class or as an instance. */
function methodOfPipe(compiler: Compiler, pipe: Expression, method: string): FunctionNode | undefined {
  const type = compiler.typeOf(pipe);
  const instance = propertyTypeOf(compiler, type, "prototype") ?? type;
  const property = compiler.propertyOf(instance, method);
  return (property ? compiler.declarationsOf(property) : [])
    .flatMap((declaration) => functionOf(compiler, declaration) ?? [])
    .find(({ body }) => body);
}

/** The names of a pipe's class and of those that it extends. */
function classesBehind(compiler: Compiler, pipe: Expression): Expression[] {
  const written = definitionOf(compiler, pipe);
  const name = compiler.is(written, "NewExpression", "CallExpression") ? written.expression : written;
  const own = classNamedBy(compiler, name);
  return [name, ...(own ? lineOf(compiler, own) : []).flatMap((declaration) => baseOf(compiler, declaration) ?? [])];
}

const checkedPropertiesOf = memoized((analysis: Analysis, type: Type): readonly string[] => {
  const { compiler } = analysis;
  if (compiler.kindOfType(type) !== "object" || originOfType(compiler, type) === "library") return [];
  return compiler
    .propertiesOf(type)
    .filter((property) =>
      compiler
        .declarationsOf(property)
        .some((member) => decoratorsOf(compiler, member).some((decorator) => makesCheck(analysis, decorator))),
    )
    .map((property) => compiler.nameOf(property));
});

/** Whether some code calls a check of the catalogue, itself or through the project's functions. */
const makesCheck = memoized((analysis: Analysis, root: Node): boolean => {
  const { compiler } = analysis;
  const bodies = new Set([root]);
  for (const body of bodies) {
    const callees: Expression[] = [];
    walk(body, (node) => {
      if (compiler.is(node, "CallExpression")) callees.push(calleeOf(compiler, node));
    });
    for (const callee of callees) {
      const functions = functionsBehind(compiler, callee);
      if (functions.length === 0 && isCheck(analysis, callee)) return true;
      for (const fn of functions) bodies.add(fn);
    }
  }
  return false;
});

function isCheck(analysis: Analysis, callee: Expression): boolean {
  return callEntryFor(analysis, callee)?.as === "checked";
}
