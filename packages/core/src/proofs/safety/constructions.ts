import type { Analysis } from "../../analysis.ts";
import { parametersOf } from "../../code/variables.ts";
import type { Type } from "../../engine/compiler.ts";
import type { CallNode, Expression, SourceFile } from "../../engine/nodes.ts";
import { isOrdinary } from "../../evaluate/interpreter/functions.ts";
import { fixedValueOf } from "../../evaluate/run.ts";
import { Action, Schema } from "../../evaluate/schemas/schema.ts";
import { gainsOf, type Gain } from "../../nominal/gains/gains.ts";
import { mayBeAny } from "../../nominal/gains/loose.ts";
import { isConstAssertion, leavesOf, slotValuesIn } from "../../nominal/gains/slots.ts";
import { typeGains } from "../../nominal/gains/type-gains.ts";
import { pickedNominals } from "../../nominal/generics/generics.ts";
import { instantiationsIn } from "../../nominal/generics/instantiations.ts";
import { holdsAny, nominalsFrom } from "../../nominal/identity/contents.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../../nominal/identity/nominals.ts";
import { isHome } from "../../nominal/identity/ownership.ts";
import { schemaOutputOf } from "../../nominal/identity/schemas.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { argumentsOf, calleeOf, functionOf, isFunction, receiverOf, textOfName } from "../../syntax/tree.ts";
import { presentMembers } from "../../syntax/types.ts";
import { ANY_TEXT, type TextSet } from "../../text/text-set.ts";
import { Inquiry } from "./inquiry.ts";
import { textAcceptedBy } from "./known.ts";
import { textOfOutput } from "./schemas.ts";
import { textOf } from "./values.ts";

interface Search {
  readonly analysis: Analysis;
  readonly nominal: NominalType;
  readonly file: SourceFile;
  /** Whether a type is the nominal type. */
  readonly isIt: (type: Type | undefined) => boolean;
  /** Whether a type is it, holds it, returns it or parses into it. */
  readonly offersIt: (type: Type) => boolean;
}

/** What the text can be at each place where a file gives it a nominal type; the cheaper ways come first. */
export function* constructionsIn(analysis: Analysis, nominal: NominalType, file: SourceFile): Generator<TextSet> {
  const { compiler } = analysis;
  const search: Search = {
    analysis,
    nominal,
    file,
    isIt: (type) => !!type && includesNominal(nominalsOf(analysis, type), nominal),
    offersIt: (type) => includesNominal(nominalsFrom(analysis, schemaOutputOf(compiler, type) ?? type), nominal),
  };
  for (const way of [byCasts, byPredicates, byDeclarations, byCalls, byGenerics, byAny]) yield* way(search);
}

function* textsOfGains({ analysis, nominal, isIt }: Search, gains: readonly Gain[]): Generator<TextSet> {
  for (const gain of gains) {
    if (!includesNominal([gain.nominal], nominal)) continue;
    yield isIt(gain.target) ? textOf(Inquiry.intoParser(analysis.compiler), gain.value) : ANY_TEXT;
  }
}

function* byCasts(search: Search): Generator<TextSet> {
  const { analysis, file, offersIt } = search;
  const { compiler } = analysis;
  const casts = compiler
    .nodesOf(file, "AsExpression", "TypeAssertionExpression")
    .filter((cast) => !isConstAssertion(compiler, cast));
  compiler.prefetch("typeOf", casts);
  for (const cast of casts) {
    const target = compiler.typeOf(cast);
    if (!offersIt(target)) continue;
    if (schemaOutputOf(compiler, target)) yield textOfSchemaAt(search, cast.expression);
    else yield* textsOfGains(search, gainsOf(analysis, cast.expression, target));
  }
}

function* byPredicates({ analysis, nominal, file, isIt }: Search): Generator<TextSet> {
  const { compiler } = analysis;
  for (const { parent: guard, type, parameterName, assertsModifier } of compiler.nodesOf(file, "TypePredicate")) {
    if (!type) continue;
    const claimed = compiler.typeOf(type);
    const fn = isFunction(compiler, guard) && isOrdinary(compiler, guard) ? guard : undefined;
    const parameters = fn ? parametersOf(compiler, fn) : [];
    const index = parameters.findIndex(({ name }) => textOfName(compiler, name) === parameterName.getText());
    const subject = parameters[index];
    const gained = subject ? typeGains(analysis, compiler.typeOf(subject), claimed) : nominalsFrom(analysis, claimed);
    if (!includesNominal(gained, nominal)) continue;
    yield fn && isIt(claimed)
      ? textAcceptedBy(Inquiry.intoParser(compiler), fn, index, assertsModifier ? "anything" : "truthy")
      : ANY_TEXT;
  }
}

/** Overloads and ambient declarations promise a type with no code to look at. */
function* byDeclarations({ analysis: { compiler }, file, offersIt }: Search): Generator<TextSet> {
  const claims = [
    ...compiler.nodesOf(file, "FunctionDeclaration", "MethodDeclaration", "GetAccessor").filter(({ body }) => !body),
    ...compiler
      .nodesOf(file, "VariableDeclaration", "PropertyDeclaration")
      .filter(({ initializer }) => !initializer)
      .filter((node) => compiler.hasModifier(node, "declare") || compiler.is(node.parent.parent.parent, "ModuleBlock")),
  ];
  for (const { type } of claims) if (type && offersIt(compiler.typeOf(type))) yield ANY_TEXT;
}

function* byCalls(search: Search): Generator<TextSet> {
  const { analysis, file, isIt } = search;
  const { compiler } = analysis;
  const calls = compiler.nodesOf(file, "CallExpression", "NewExpression", "TaggedTemplateExpression");
  const makesSchema = (node: Expression): boolean => isIt(schemaOutputOf(compiler, compiler.typeOf(node)));
  compiler.prefetch("typeOf", calls);
  for (const call of calls) {
    const type = compiler.typeOf(call);
    if (makesSchema(call)) {
      // Checks may follow the brand, so a chain counts as a whole.
      const next = receiverOf(compiler, call.parent) === call ? call.parent.parent : undefined;
      const isContinued = compiler.is(next, "CallExpression") && next.expression === call.parent && makesSchema(next);
      if (!isContinued && !(fixedValueOf(compiler, call)?.value instanceof Action)) yield textOfSchemaAt(search, call);
    } else {
      const results = [compiler.awaitedOf(type), ...compiler.callSignaturesOf(type).map(compiler.returnTypeOf)];
      if (results.some(isIt) && !isAccountedFor(search, call)) yield ANY_TEXT;
    }
  }
}

function textOfSchemaAt({ analysis: { compiler } }: Search, expression: Expression): TextSet {
  const schema = fixedValueOf(compiler, expression)?.value;
  return schema instanceof Schema ? textOfOutput(Inquiry.intoParser(compiler), schema) : ANY_TEXT;
}

/** Whether a call can only pass on values that were constructed at a place that is searched too. */
function isAccountedFor({ analysis: { compiler }, nominal, offersIt }: Search, call: CallNode): boolean {
  const callee = calleeOf(compiler, call);
  const [declaration] = declarationsBehind(compiler, callee);
  const isOurs = !!declaration && isHome(declaration.getSourceFile(), nominal);
  if (isOurs && !functionOf(compiler, declaration)?.typeParameters) return true;
  const inputs = [receiverOf(compiler, callee) ?? [], argumentsOf(compiler, call)].flat();
  return inputs.flatMap((input) => leavesOf(compiler, input)).some((leaf) => offersIt(compiler.typeOf(leaf)));
}

function* byGenerics({ analysis, nominal, file, isIt }: Search): Generator<TextSet> {
  const { compiler } = analysis;
  const expected = slotValuesIn(compiler, file).flatMap((value) => leavesOf(compiler, value));
  for (const node of instantiationsIn(compiler, file, expected)) {
    const isJudged = compiler.is(node, "CallExpression") && isIt(schemaOutputOf(compiler, compiler.typeOf(node)));
    if (!isJudged && includesNominal(pickedNominals(analysis, node), nominal)) yield ANY_TEXT;
  }
}

/** `any` passes for every type, and so does whatever a comment hides from the compiler. */
function* byAny(search: Search): Generator<TextSet> {
  const { analysis, file, offersIt } = search;
  const { compiler } = analysis;
  const isSilenced = file.text.includes("@ts-");
  const values = slotValuesIn(compiler, file).filter(
    (value) => isSilenced || leavesOf(compiler, value).some((leaf) => mayBeAny(compiler, leaf)),
  );
  compiler.prefetch("contextualTypeOf", values);
  for (const value of values) {
    const target = compiler.contextualTypeOf(value);
    if (target && isHandedAny(search, value, target)) yield ANY_TEXT;
    if (!target || !offersIt(target)) continue;
    const isSchema = !!schemaOutputOf(compiler, target);
    if (isSchema && !offersIt(compiler.typeOf(value))) yield textOfSchemaAt(search, value);
    if (!isSchema) yield* textsOfGains(search, gainsOf(analysis, value, target));
  }
}

/** `response.json().then((slug: Slug) => …)` */
function isHandedAny({ analysis: { compiler }, offersIt }: Search, callback: Expression, expected: Type): boolean {
  const inputsOf = (type: Type): readonly Type[] =>
    presentMembers(compiler, type)
      .flatMap(compiler.callSignaturesOf)
      .flatMap((signature) => compiler.typesOfSymbols(compiler.parametersOf(signature)));
  const isLoose = [expected, ...inputsOf(expected)].some((type) => holdsAny(compiler, type));
  return isLoose && inputsOf(compiler.typeOf(callback)).some(offersIt);
}
