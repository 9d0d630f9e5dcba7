import type { Analysis } from "../../analysis.ts";
import { isOwnSource } from "../../calls/declarations.ts";
import { YIELDS_NO_RAW_DATA } from "../../catalogue/seal.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Node, TypeParameter } from "../../engine/nodes.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { isFunction, mentionsName, receiverOf } from "../../syntax/tree.ts";
import { isCallable, isList, presentMembers, primitiveOf } from "../../syntax/types.ts";
import { consults } from "../gains/checks.ts";
import { gainsOf } from "../gains/gains.ts";
import { brandsOf } from "../identity/brands.ts";
import { hidesContents, isCode, nominalsWithin } from "../identity/contents.ts";
import { isLibraryFunction } from "../identity/library-calls.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { includesNominal, nominalsOf, withoutNominals } from "../identity/nominals.ts";
import { isHome } from "../identity/ownership.ts";
import { parserDeclaredBy } from "../identity/parsers.ts";
import { schemaOutputOf } from "../identity/schemas.ts";
import { resolve, type Call } from "./calls.ts";
import { operandOfHelper } from "./cast-helpers.ts";
import { areMereOptions, isFilledLater } from "./containers.ts";
import type { Instantiation } from "./instantiations.ts";
import { rawSourcesOf, type RawSource } from "./raw-sources.ts";
import { acceptedBy, callsBackWith, givesData, hasWayIn, isBesideItsBase, offeredBy } from "./results.ts";
import { isAbsentSide, suppliersOf, typesTakenBy } from "./suppliers.ts";
import { genericBodyOf, isInResult, typeParametersOf } from "./type-parameters.ts";

/** The nominal types that a caller picks and gets data of, although it hands in none. */
export function pickedNominals(analysis: Analysis, node: Instantiation): NominalType[] {
  const { compiler } = analysis;
  const explicit = node.typeArguments?.map((argument) => nominalsWithin(analysis, compiler.typeOf(argument)));
  const mayPickTag = node.typeArguments?.some((argument) => compiler.is(argument, "LiteralType"));
  if (explicit?.every((named) => named.length === 0) && !mayPickTag) return [];
  const call = resolve(compiler, node);
  // A class that a call makes holds only what its constructor is given later.
  if (!call || isCode(compiler, call.result) || compiler.is(node.parent.parent, "HeritageClause")) return [];
  const { declaration, values } = call;
  const body = genericBodyOf(compiler, declaration, call.callee);
  const parameters = typeParametersOf(compiler, declaration);

  return parameters.flatMap((parameter, index) => {
    const named = explicit?.[index] ?? [];
    // A body can also brand by a tag that the caller picks, as in `brand(text, "Email")`.
    if (named.length === 0 && !body && (explicit || !mentionsName(compiler, declaration.type, parameter.name.text)))
      return [];
    const implemented = body && typeParametersOf(compiler, body)[index];
    const sources = body && (implemented ? rawSourcesOf(compiler, implemented) : []);
    if (sources?.length === 0) return [];
    const picked = named.length > 0 ? named : inferredIn(analysis, call, parameter);
    if (picked.length === 0) return [];
    return withoutNominals(picked, suppliedTo(analysis, call, named.length > 0 ? [parameter] : parameters))
      .filter((nominal) => !isBesideItsBase(analysis, call.result, nominal))
      .filter((nominal) => !values?.some((value) => consults(analysis, value, nominal) && !isHandler(compiler, value)))
      .filter(
        (nominal) =>
          !isConstructorOf(
            analysis,
            call,
            parameter,
            nominal,
            body !== undefined || isImplementedHere(compiler, declaration),
          ),
      )
      .filter((nominal) =>
        sources
          ? bodyForges(analysis, call, parameter, sources, nominal)
          : signatureForges(analysis, call, parameter, nominal),
      )
      .filter((nominal) => {
        const operand = operandOfHelper(compiler, call);
        return !operand || gainsOf(analysis, operand, call.result).some((gain) => gain.nominal === nominal);
      });
  });
}

/** Whether the caller picks a type that it hands in no values of, and in which a generic keeps expanding. */
export function hidesPickedNominals(analysis: Analysis, node: Instantiation): boolean {
  const { compiler } = analysis;
  return !!node.typeArguments?.some((argument, index) => {
    const call = hidesContents(analysis, compiler.typeOf(argument)) ? resolve(compiler, node) : undefined;
    const parameter = call && typeParametersOf(compiler, call.declaration)[index];
    return !!parameter && suppliersOf(compiler, parameter, call.declaration).length === 0;
  });
}

function bodyForges(
  analysis: Analysis,
  call: Call,
  parameter: TypeParameter,
  sources: readonly RawSource[],
  nominal: NominalType,
): boolean {
  const { compiler } = analysis;
  const has = (nominals: readonly NominalType[]): boolean => includesNominal(nominals, nominal);
  // A cast from something that holds the type already only narrows.
  if (sources.every((source) => source && has(nominalsWithin(analysis, source)))) return false;
  const members = compiler.typesOfSymbols(compiler.propertiesOf(call.result));
  const isContainer = (): boolean =>
    (!isList(compiler, call.result) && members.some((member) => has(acceptedBy(analysis, member)))) ||
    isFilledLater(compiler, parameter);
  // Untyped storage inside a container is not raw input; a container that also reads `any` from outside is.
  if (sources.every((source) => source && compiler.kindOfType(source) !== "any") && isContainer()) return false;
  const callbacks = compiler.typesOfSymbols(compiler.parametersOf(call.signature));
  return (
    [call.result, ...members].some((type) => has(offeredBy(analysis, type))) ||
    callbacks.some((type) => has(acceptedBy(analysis, type)))
  );
}

function signatureForges(analysis: Analysis, call: Call, parameter: TypeParameter, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const { node, callee, signature, values, result } = call;
  if (compiler.is(node, "NewExpression") || isLibraryFunction(compiler, callee, YIELDS_NO_RAW_DATA)) return false;
  // `absurd(value: never)` is never called.
  if (typesTakenBy(call.declaration).some((type) => compiler.is(type, "NeverKeyword"))) return false;
  const isReturned = isInResult(compiler, parameter);
  // A function that is typed with it, such as an action creator, is what feeds the callbacks.
  const isFedByCaller = isReturned && isCallable(compiler, result);
  if (values && !isFedByCaller && callsBackWith(analysis, signature, values, nominal)) return true;
  if (!isReturned) return false;
  const isWrapped = !includesNominal(nominalsOf(analysis, compiler.awaitedOf(result)), nominal);
  if (isWrapped && isAbsentSide(compiler, parameter, call.declaration)) return false;

  // A module or a class that is given nothing has no data to give. An object may, unless its result waits to be filled.
  const receiver = receiverOf(compiler, callee);
  const hasNothingToRead = !receiver || isCode(compiler, compiler.typeOf(receiver));
  const isGivenNothing = !!values && areMereOptions(compiler, values);
  const isBare = values?.length === 0 && (hasNothingToRead || hasWayIn(analysis, result, nominal));
  return (
    givesData(analysis, result, nominal, { isBare, isGivenNothing }) &&
    !(hasNothingToRead && isGivenNothing && isFilledLater(compiler, parameter))
  );
}

/**
 * `point<P extends Local | Global>(x, y)` names the types that it makes. It is the owner's constructor, or else its
 * body is reported, once and not at each call.
 */
export function isConstructorOf(
  analysis: Analysis,
  { declaration, callee }: Call,
  parameter: TypeParameter,
  nominal: NominalType,
  hasBody: boolean,
): boolean {
  const { compiler } = analysis;
  const isOwners = isHome(declaration.getSourceFile(), nominal);
  const made = parameter.constraint ? presentMembers(compiler, compiler.typeOf(parameter.constraint)) : [];
  if (isOwners && made.some((type) => includesNominal(nominalsWithin(analysis, type), nominal))) return true;
  if (hasBody && made.length > 0 && made.every((type) => nominalsWithin(analysis, type).length > 0))
    return made.some((type) => includesNominal(nominalsWithin(analysis, type), nominal));
  return (
    isOwners && declarationsBehind(compiler, callee).some((fn) => parserDeclaredBy(analysis, fn)?.nominal === nominal)
  );
}

/** A method of the project's own interface or abstract class has its body in the project too. */
function isImplementedHere(compiler: Compiler, declaration: Node): boolean {
  const isMember = compiler.is(declaration, "MethodSignature") || compiler.hasModifier(declaration, "abstract");
  return isMember && isOwnSource(compiler, declaration);
}

/** What a result holds that neither the declaration nor the receiver put there. */
function inferredIn(
  analysis: Analysis,
  { node, declaration, callee, result, signature, values }: Call,
  parameter: TypeParameter,
): NominalType[] {
  const { compiler } = analysis;
  // A guard is inferred from what it is given, and a schema that gains a tag binds it.
  if (compiler.predicateOf(signature) || schemaOutputOf(compiler, result)) return [];
  const isSupplied = suppliersOf(compiler, parameter, declaration).some((index) => index < (values?.length ?? 0));
  const words = [...(values ?? []), ...(node.typeArguments ?? [])].map(
    (written) => `"${written.getText().slice(1, -1)}`,
  );
  const isTagged = ({ type }: NominalType): boolean =>
    brandsOf(compiler, type).some(({ spellings }) => spellings.some((spelling) => words.includes(spelling)));
  const held = nominalsWithin(analysis, result).filter((nominal) => !isSupplied || isTagged(nominal));
  if (held.length === 0) return [];
  const generic = compiler.is(declaration as Node, "ClassDeclaration")
    ? undefined
    : compiler.signatureOfDeclaration(declaration);
  const everything = (type: Type): NominalType[] =>
    [type, ...compiler.typeArgumentsOf(type)].flatMap((part) => offeredBy(analysis, part));
  const open = parameter.constraint ? nominalsWithin(analysis, compiler.typeOf(parameter.constraint)) : [];
  const declared = generic ? withoutNominals(everything(compiler.returnTypeOf(generic)), open) : [];
  const receiver = receiverOf(compiler, callee);
  return withoutNominals(held, [...declared, ...(receiver ? everything(compiler.typeOf(receiver)) : [])]);
}

function suppliedTo(analysis: Analysis, call: Call, parameters: readonly TypeParameter[]): NominalType[] {
  return parameters
    .flatMap((parameter) => suppliersOf(analysis.compiler, parameter, call.declaration))
    .flatMap((position) => suppliedAt(analysis, call, position));
}

/** The nominal types of which the argument at a position hands in values. */
export function suppliedAt(analysis: Analysis, { signature, declaration, values }: Call, index: number): NominalType[] {
  const { compiler } = analysis;
  const symbol = compiler.parametersOf(signature)[index];
  const isRest = !!declaration.parameters?.[index]?.dotDotDotToken;
  if (!symbol || (values && index >= values.length && !isRest)) return [];
  const type = compiler.typeOfSymbol(symbol);
  // An executor supplies values through the callback that it is given.
  const callbacks = presentMembers(compiler, type)
    .flatMap((member) => compiler.callSignaturesOf(member))
    .flatMap((callback) => compiler.typesOfSymbols(compiler.parametersOf(callback)));
  const members = presentMembers(compiler, type).flatMap((member) =>
    [...compiler.typeArgumentsOf(member), ...(compiler.aliasOf(member)?.typeArguments ?? [])].filter(
      () => !primitiveOf(compiler, member),
    ),
  );
  // The parameter of `brand<T>(value: Unbranded<T>)` has lost the brands that its argument has already.
  const value = values?.[index];
  const given = value && !isFunction(compiler, value) ? nominalsWithin(analysis, compiler.typeOf(value)) : [];
  return [
    ...given,
    ...[type, ...members].flatMap((held) => offeredBy(analysis, held)),
    ...callbacks.flatMap((callback) => acceptedBy(analysis, callback)),
  ];
}

/** An inline callback that gets the data is no check of it, unless it says so with a predicate or a one-line test. */
function isHandler(compiler: Compiler, value: Expression): boolean {
  return isFunction(compiler, value) && compiler.is(value.body, "Block") && !compiler.is(value.type, "TypePredicate");
}
