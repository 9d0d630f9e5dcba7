// The calls that hand in values of a nominal type, and get others back under the same type.

import type { Analysis } from "../../analysis.ts";
import { prefetchCallees } from "../../calls/declarations.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Generic, Node, NodeOf, SourceFile, TypeParameter } from "../../engine/nodes.ts";
import { bindingOf, declarationsBehind } from "../../syntax/scope.ts";
import { calleeOf, functionOf, isFunction } from "../../syntax/tree.ts";
import { isList, presentMembers, primitiveOf } from "../../syntax/types.ts";
import { consults } from "../gains/checks.ts";
import { mayBeAny } from "../gains/loose.ts";
import { isEmptyValue } from "../gains/provenance.ts";
import { leavesOf } from "../gains/slots.ts";
import { nominalsWithin } from "../identity/contents.ts";
import { isOwnDeclaration } from "../identity/library-calls.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { includesNominal, nominalsOf, withoutNominals } from "../identity/nominals.ts";
import { schemaOutputOf } from "../identity/schemas.ts";
import { resolve, type Call } from "./calls.ts";
import { isConstructorOf, suppliedAt } from "./generics.ts";
import { isMereValue } from "./fallbacks.ts";
import { genericsBehind, makesValues, makingOf } from "./making.ts";
import { withoutAwait } from "./raw-sources.ts";
import { acceptedBy, offeredBy } from "./results.ts";
import { inputsOf } from "./suppliers.ts";
import { typeParametersOf } from "./type-parameters.ts";

type Site = NodeOf<"CallExpression" | "NewExpression">;

export interface Remade {
  readonly nominal: NominalType;
  readonly how: "computed" | "taken";
  /** The generic: the callee, or a callback as in `counts.reduce(plus)`. */
  readonly maker: Expression;
}

/** The calls in a file that may run such a generic, as far as its declaration shows. */
export function remakingCallsIn(compiler: Compiler, file: SourceFile, expected: readonly Expression[]): Site[] {
  const inPlaces = new Set(expected.map((value) => withoutAwait(compiler, value)));
  // A value that syntax shows to be plain hands in no nominal type.
  const mayHandIn = (given: Expression): boolean =>
    isFunction(compiler, given) || leavesOf(compiler, given).some((leaf) => mayBeAny(compiler, leaf));
  const calls = compiler
    .nodesOf(file, "CallExpression", "NewExpression")
    .filter((call) => !!call.typeArguments || call.arguments?.some((one) => inPlaces.has(call) || mayHandIn(one)));
  const candidatesIn = (call: Site): Expression[] => [calleeOf(compiler, call), ...namedCallbacksOf(compiler, call)];
  prefetchCallees(compiler, calls.flatMap(candidatesIn));
  return calls.filter((call) => candidatesIn(call).some((one) => makersBehind(compiler, one).length > 0));
}

function namedCallbacksOf(compiler: Compiler, call: Site): Expression[] {
  return (call.arguments ?? []).filter((given) => {
    const binding = compiler.is(given, "Identifier") ? bindingOf(compiler, given) : undefined;
    return compiler.is(binding, "ImportSpecifier", "ImportClause") || (!!binding && !!functionOf(compiler, binding));
  });
}

/** The generics behind a name that make values of some type parameter. */
function makersBehind(compiler: Compiler, name: Expression): Generic[] {
  const declarations = declarationsBehind(compiler, name).filter((one) => mayBeGeneric(compiler, one));
  if (declarations.length === 0) return [];
  const classes = declarations.filter((one) => compiler.is(one, "ClassDeclaration"));
  return [...classes, ...genericsBehind(compiler, name)].filter(({ typeParameters }: Generic) =>
    typeParameters?.some((parameter) => makesValues(compiler, parameter)),
  );
}

const mayBeGeneric = memoized((compiler: Compiler, declaration: Node): boolean => {
  if (!isOwnDeclaration(compiler, declaration)) return false;
  const own: Generic | undefined = compiler.is(declaration, "MethodSignature", "ClassDeclaration")
    ? declaration
    : functionOf(compiler, declaration);
  if (own) return own.typeParameters !== undefined;
  const { initializer } = declaration as { initializer?: Node };
  // Any other value is followed to a function only if it is another name for one.
  return initializer
    ? compiler.is(initializer, "Identifier", "PropertyAccessExpression")
    : compiler.is(
        declaration,
        "ShorthandPropertyAssignment",
        "BindingElement",
        "PropertySignature",
        "ExportAssignment",
      );
});

export function remadeBy(analysis: Analysis, site: Site): Remade[] {
  const { compiler } = analysis;
  const callee = calleeOf(compiler, site);
  const makers = makersBehind(compiler, callee);
  const call = makers.length > 0 ? resolve(compiler, site) : undefined;
  return [
    ...(call ? makers.flatMap((maker) => remadeByCallee(analysis, call, maker)) : []),
    ...namedCallbacksOf(compiler, site).flatMap((callback) => remadeByCallback(analysis, site, callback)),
  ];
}

function remadeByCallee(analysis: Analysis, call: Call, maker: Generic): Remade[] {
  const { compiler } = analysis;
  const { declaration, node, callee, values = [] } = call;
  // Of the overloads of a plain implementation, only the one that is called counts.
  if (maker !== declaration && !maker.body && !compiler.is(maker as Node, "ClassDeclaration")) return [];
  return typeParametersOf(compiler, declaration).flatMap((parameter, index) => {
    const implemented = maker.typeParameters?.[index];
    if (!implemented || !makesValues(compiler, implemented)) return [];
    const positions = inputsOf(compiler, parameter, declaration);
    const written = node.typeArguments?.[index];
    const supplied = positions.flatMap((position) => suppliedAt(analysis, call, position));
    // From a fallback such as `[]` the compiler infers a type that fits whatever is expected.
    const isOpen =
      !written &&
      positions.some((at) => values[at]) &&
      positions.every((at) => !values[at] || isEmptyValue(compiler, values[at]));
    const expected = isOpen ? expectedOf(analysis, node) : [];
    const picked = written ? nominalsWithin(analysis, compiler.typeOf(written)) : [...supplied, ...expected];
    const returned = withoutNominals(
      [...givenOutBy(analysis, call), ...expected],
      declaredBy(analysis, declaration, parameter),
    );
    const isChecked = (nominal: NominalType): boolean =>
      values.some((value) => isJudge(compiler, compiler.typeOf(value)) && consults(analysis, value, nominal));
    const nominals = [...new Set(picked)].filter(
      (nominal) =>
        includesNominal(returned, nominal) &&
        !isConstructorOf(analysis, call, parameter, nominal, true) &&
        !isChecked(nominal),
    );

    const { computes, taken } = makingOf(compiler, implemented);
    const vouched = positions
      .filter((position) => !isMereValue(compiler, implemented, position))
      .flatMap((position) => suppliedAt(analysis, call, position));
    return nominals.flatMap((nominal): Remade[] => {
      if (computes && isComputable(analysis, parameter, call.result, nominal))
        return [{ nominal, how: "computed", maker: callee }];
      // A cast from something that holds the type already only narrows.
      const isRaw = taken.some((type) => !type || !includesNominal(nominalsWithin(analysis, type), nominal));
      const isHandedIn = includesNominal([...supplied, ...expected], nominal);
      return isRaw && isHandedIn && !includesNominal(vouched, nominal)
        ? [{ nominal, how: "taken", maker: callee }]
        : [];
    });
  });
}

function remadeByCallback(analysis: Analysis, site: Site, callback: Expression): Remade[] {
  const { compiler } = analysis;
  return makersBehind(compiler, callback).flatMap((maker) => {
    const expected = compiler.contextualTypeOf(callback);
    const [signature] = (expected ? presentMembers(compiler, expected) : []).flatMap(compiler.callSignaturesOf);
    const types = signature ? compiler.typesOfSymbols(compiler.parametersOf(signature)) : [];
    const result = compiler.typeOf(site);
    return (maker.typeParameters ?? [])
      .filter((parameter) => makingOf(compiler, parameter).computes)
      .flatMap((parameter) =>
        inputsOf(compiler, parameter, maker)
          .flatMap((position) => (types[position] ? nominalsWithin(analysis, types[position]) : []))
          .filter((nominal) => isComputable(analysis, parameter, result, nominal))
          .filter((nominal) => includesNominal(nominalsWithin(analysis, result), nominal))
          .filter((nominal) => !isNamedBy(analysis, parameter, nominal)),
      )
      .map((nominal): Remade => ({ nominal, how: "computed", maker: callback }));
  });
}

function expectedOf(analysis: Analysis, call: Expression): readonly NominalType[] {
  const { compiler } = analysis;
  const type = compiler.contextualTypeOf(compiler.is(call.parent, "AwaitExpression") ? call.parent : call);
  return type ? nominalsWithin(analysis, type) : [];
}

function isNamedBy(analysis: Analysis, { constraint }: TypeParameter, nominal: NominalType): boolean {
  return !!constraint && includesNominal(nominalsWithin(analysis, analysis.compiler.typeOf(constraint)), nominal);
}

/** What a caller can get: from the result, its members, or as the argument of a callback. */
function givenOutBy(analysis: Analysis, { result, signature }: Call): NominalType[] {
  const { compiler } = analysis;
  const callbacks = compiler.typesOfSymbols(compiler.parametersOf(signature));
  return [
    ...[result, ...compiler.typeArgumentsOf(result)].flatMap((type) => offeredBy(analysis, type)),
    ...callbacks.flatMap((type) => acceptedBy(analysis, type)),
  ];
}

/** The nominal types that a result has whichever type is picked. */
function declaredBy(analysis: Analysis, declaration: Generic, parameter: TypeParameter): NominalType[] {
  const { compiler } = analysis;
  const isClass = compiler.is(declaration as Node, "ClassDeclaration");
  const generic = isClass ? undefined : compiler.signatureOfDeclaration(declaration);
  const declared = generic ? offeredBy(analysis, compiler.returnTypeOf(generic)) : [];
  return declared.filter((nominal) => !isNamedBy(analysis, parameter, nominal));
}

/** A parser, a guard or a schema, as opposed to a value that has been through one. */
function isJudge(compiler: Compiler, type: Type): boolean {
  const isParser = (member: Type): boolean =>
    compiler
      .callSignaturesOf(member)
      .flatMap((signature) => compiler.typesOfSymbols(compiler.parametersOf(signature)).slice(0, 1))
      .some((input) => compiler.kindOfType(input) !== "object");
  return presentMembers(compiler, type).some((member) => isParser(member) || schemaOutputOf(compiler, member));
}

/** A walk over any object may compute on what it meets, and yet it is no helper for the brands that lie deep inside. */
function isComputable(analysis: Analysis, parameter: TypeParameter, result: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const constraint = parameter.constraint && compiler.typeOf(parameter.constraint);
  const isPrimitive = primitiveOf(compiler, nominal.type) !== undefined;
  if (constraint && presentMembers(compiler, constraint).every((one) => primitiveOf(compiler, one))) return isPrimitive;
  const members = presentMembers(compiler, compiler.awaitedOf(result));
  const isOnResult = members.some((member) => includesNominal(nominalsOf(analysis, member), nominal));
  const elements = members.flatMap((member) => (isList(compiler, member) ? compiler.typeArgumentsOf(member) : []));
  return isOnResult
    ? isPrimitive || constraint !== undefined
    : isPrimitive && elements.some((element) => includesNominal(nominalsOf(analysis, element), nominal));
}
