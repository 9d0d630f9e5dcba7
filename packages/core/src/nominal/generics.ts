import type { Analysis } from "../analysis.ts";
import type { Compiler, Signature, Type } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { CallNode, Expression, Node, NodeOf, SourceFile } from "../compiler/nodes.ts";
import { bindingOf, declarationsBehind } from "../compiler/scope.ts";
import { argumentsOf, calleeOf, functionOf, isFunction, mentionsName, receiverOf } from "../compiler/tree.ts";
import { isList, nameOfType, presentMembers, primitiveOf } from "../compiler/types.ts";
import { nominalsFrom, nominalsWithin } from "./contents.ts";
import type { NominalType } from "./nominal-type.ts";
import { includesNominal, nominalsOf, withoutNominals } from "./nominals.ts";
import { parserDeclaredBy } from "./parsers.ts";
import { consults } from "./proofs.ts";
import { schemaOutputOf } from "./schemas.ts";
import {
  implementationOf,
  launders,
  suppliersOf,
  typeParametersOf,
  YIELDS_NOTHING,
  type Generic,
  type TypeParameter,
} from "./type-parameters.ts";

/** A call, or `cast<Email>` without one. */
export type Instantiation = CallNode | NodeOf<"ExpressionWithTypeArguments">;

/** The places where a caller may pick a type that no argument supplies. */
export function instantiationsIn(compiler: Compiler, file: SourceFile): Instantiation[] {
  const { is, nodesOf } = compiler;
  const calls = nodesOf(file, "CallExpression", "NewExpression", "TaggedTemplateExpression");
  const namesType = (node: Instantiation): boolean =>
    !!node.typeArguments?.some((argument) => !compiler.kindOf(argument).endsWith("Keyword"));
  // A result that is dropped, or tested, has no expected type to be inferred from.
  const inferring = calls.filter(
    (call) => !call.typeArguments && !is(call.parent, "ExpressionStatement", "IfStatement", "PrefixUnaryExpression"),
  );
  const callees = inferring.map((call) => calleeOf(compiler, call));
  compiler.prefetch(
    "symbolOf",
    callees.flatMap((callee) =>
      is(callee, "PropertyAccessExpression")
        ? callee.name
        : is(callee, "Identifier") &&
            !is(
              bindingOf(compiler, callee),
              "Parameter",
              "VariableDeclaration",
              "BindingElement",
              "FunctionDeclaration",
            )
          ? callee
          : [],
    ),
  );
  return [
    ...calls.filter(namesType),
    ...nodesOf(file, "ExpressionWithTypeArguments").filter(
      (node) => !is(node.parent, "HeritageClause") && namesType(node),
    ),
    ...inferring.filter((call) =>
      declarationsBehind(compiler, calleeOf(compiler, call)).some((declaration) => mayInvent(compiler, declaration)),
    ),
  ];
}

/** Whether a callee has a type parameter that only its result uses, or a body that may brand what it is given. */
const mayInvent = memoized((compiler: Compiler, declaration: Node): boolean => {
  if (compiler.originOf(declaration.getSourceFile().fileName) === "library") return false;
  const own =
    functionOf(compiler, declaration) ??
    (compiler.is(declaration, "MethodSignature", "ClassDeclaration") ? declaration : undefined);
  const signatures: readonly (Generic | undefined)[] = own
    ? [own]
    : compiler
        .callSignaturesOf(compiler.typeOf(declaration))
        .map((signature) => compiler.declarationOfSignature(signature));
  return signatures.some((generic) =>
    generic?.typeParameters?.some((parameter) => {
      const suppliers = suppliersOf(compiler, parameter)(generic).map((index) => generic.parameters?.[index]);
      const isOptional = (supplier: NodeOf<"Parameter"> | undefined): boolean =>
        !supplier || compiler.hasQuestionMark(supplier);
      return suppliers.every(isOptional) || (!!generic.body && launders(compiler, generic, parameter.name.text));
    }),
  );
});

/** The nominal types that a caller picks and gets data of, although it hands in none. */
export function pickedNominals(analysis: Analysis, node: Instantiation): NominalType[] {
  const { compiler } = analysis;
  const isCall = !compiler.is(node, "ExpressionWithTypeArguments");
  const explicit = node.typeArguments?.map((argument) => nominalsWithin(analysis, compiler.typeOf(argument)));
  const signature = isCall ? compiler.signatureOf(node) : compiler.callSignaturesOf(compiler.typeOf(node))[0];
  if (!signature) return [];
  const callee = isCall ? calleeOf(compiler, node) : node.expression;
  const declaration: Generic | undefined =
    compiler.declarationOfSignature(signature) ?? declarationsBehind(compiler, callee)[0];
  if (!declaration) return [];
  const values = isCall ? argumentsOf(compiler, node) : undefined;
  const body = bodyOf(compiler, declaration, callee);
  const result = compiler.predicateOf(signature)?.type ?? compiler.returnTypeOf(signature);

  return typeParametersOf(compiler, declaration).flatMap((parameter, index) => {
    const isLaundered = (): boolean =>
      !!body && launders(compiler, body, (typeParametersOf(compiler, body)[index] ?? parameter).name.text);
    const named = explicit?.[index] ?? [];
    // A body can also brand by a tag that the caller picks, as in `brand(text, "Email")`.
    if (named.length === 0 && !body && (explicit || !mentionsName(compiler, declaration.type, parameter.name.text)))
      return [];
    const picked = named.length > 0 ? named : inferredIn(analysis, declaration, callee, result);
    const unsupplied = withoutNominals(
      picked,
      suppliedTo(
        analysis,
        signature,
        declaration,
        named.length > 0 ? [parameter] : typeParametersOf(compiler, declaration),
        values,
      ),
    ).filter((nominal) => !values?.some((value) => consults(analysis, value, nominal) && !isHandler(compiler, value)));
    if (unsupplied.length === 0) return [];
    if (body)
      return isLaundered() && !isOwnersParser(analysis, callee, unsupplied)
        ? unsupplied.filter(
            (nominal) =>
              named.length === 0 || hands(analysis, signature, result, nominal) || compiler.is(node, "NewExpression"),
          )
        : [];
    if (compiler.is(node, "NewExpression") || YIELDS_NOTHING.test(callee.getText())) return [];
    const isBare = values?.length === 0 && !receiverOf(compiler, callee);
    return unsupplied.filter(
      (nominal) =>
        givesData(analysis, result, nominal, isBare) ||
        (!!values && callsBackWith(analysis, signature, values, nominal)),
    );
  });
}

function bodyOf(compiler: Compiler, declaration: Generic, callee: Expression): Generic | undefined {
  const holder = compiler.is(declaration as Node, "Constructor") ? declaration.parent : declaration;
  if (compiler.is(holder, "ClassDeclaration")) return holder.getSourceFile().isDeclarationFile ? undefined : holder;
  return declaration.body ? declaration : implementationOf(compiler, callee);
}

/** What a result holds that neither the declaration nor the receiver put there. */
function inferredIn(analysis: Analysis, declaration: Generic, callee: Expression, result: Type): NominalType[] {
  const { compiler } = analysis;
  const output = schemaOutputOf(compiler, result);
  const held = output ? nominalsWithin(analysis, output) : nominalsFrom(analysis, result);
  if (held.length === 0) return [];
  const generic = compiler.is(declaration as Node, "ClassDeclaration")
    ? undefined
    : compiler.signatureOfDeclaration(declaration);
  const receiver = receiverOf(compiler, callee);
  const sources = [generic && compiler.returnTypeOf(generic), receiver && compiler.typeOf(receiver)];
  return withoutNominals(
    held,
    sources.flatMap((type) =>
      type
        ? [
            ...offeredBy(analysis, type),
            ...compiler.typeArgumentsOf(type).flatMap((argument) => nominalsWithin(analysis, argument)),
          ]
        : [],
    ),
  );
}

function offeredBy(analysis: Analysis, type: Type): readonly NominalType[] {
  const { compiler } = analysis;
  const outputs = presentMembers(compiler, type).flatMap((member) => schemaOutputOf(compiler, member) ?? []);
  return [type, ...outputs].flatMap((offered) => nominalsFrom(analysis, offered));
}

function suppliedTo(
  analysis: Analysis,
  signature: Signature,
  declaration: Generic,
  parameters: readonly TypeParameter[],
  values: readonly Expression[] | undefined,
): NominalType[] {
  const { compiler } = analysis;
  const symbols = compiler.parametersOf(signature);
  return parameters
    .flatMap((parameter) => suppliersOf(compiler, parameter)(declaration))
    .flatMap((index) => {
      const symbol = symbols[index];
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
      return [
        ...[type, ...members].flatMap((given) => offeredBy(analysis, given)),
        ...callbacks.flatMap((callback) => acceptedBy(analysis, callback)),
      ];
    });
}

/** An inline callback that gets the data is no check of it, unless it says so with a predicate or a one-line test. */
function isHandler(compiler: Compiler, value: Expression): boolean {
  return isFunction(compiler, value) && compiler.is(value.body, "Block") && !compiler.is(value.type, "TypePredicate");
}

function isOwnersParser(analysis: Analysis, callee: Expression, nominals: readonly NominalType[]): boolean {
  const [declaration] = declarationsBehind(analysis.compiler, callee);
  const parsed = declaration && parserDeclaredBy(analysis, declaration);
  return !!parsed && includesNominal(nominals, parsed.nominal);
}

function hands(analysis: Analysis, signature: Signature, result: Type, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const callbacks = compiler.typesOfSymbols(compiler.parametersOf(signature));
  const members = compiler.typesOfSymbols(compiler.propertiesOf(result));
  return includesNominal(
    [
      ...[result, ...members].flatMap((type) => offeredBy(analysis, type)),
      ...callbacks.flatMap((type) => acceptedBy(analysis, type)),
    ],
    nominal,
  );
}

/** The nominal types that a function, or a method of an object, takes as data. */
function acceptedBy(analysis: Analysis, type: Type): NominalType[] {
  const { compiler } = analysis;
  return presentMembers(compiler, type)
    .flatMap((member) => compiler.callSignaturesOf(member))
    .flatMap((signature) => compiler.typesOfSymbols(compiler.parametersOf(signature)))
    .flatMap((parameter) => nominalsWithin(analysis, parameter));
}

/** `query<User>(text, (error, result) => …)`, or a route's typed body. */
function callsBackWith(
  analysis: Analysis,
  signature: Signature,
  values: readonly Expression[],
  nominal: NominalType,
): boolean {
  const { compiler } = analysis;
  const parameters = compiler.typesOfSymbols(compiler.parametersOf(signature));
  const [first] = values;
  // Without raw input, such as a query or a path, the callback is only being typed.
  if (!first || primitiveOf(compiler, compiler.typeOf(first)) !== "string") return false;
  return values.some((value, index) => {
    const type = isFunction(compiler, value) ? compiler.typeOf(value) : parameters[index];
    return !!type && includesNominal(acceptedBy(analysis, type), nominal);
  });
}

const MAKES = /^(?:wrap|from|reverseGet|getOption|parse|decode|make|create|of)$/;

/** With no body to read, the result's shape tells data from a container that is waiting to be filled. */
function givesData(analysis: Analysis, returned: Type, nominal: NominalType, isBare: boolean): boolean {
  const { compiler } = analysis;
  const has = (nominals: readonly NominalType[]): boolean => includesNominal(nominals, nominal);
  const result = compiler.awaitedOf(returned);
  const output = schemaOutputOf(compiler, result);
  if (output) return has(nominalsWithin(analysis, output));
  return presentMembers(compiler, result).some((member) => {
    if (has(nominalsOf(analysis, member))) return true;
    const makes = (type: Type): boolean => has(nominalsFrom(analysis, type)) && !has(acceptedBy(analysis, type));
    if (compiler.callSignaturesOf(member).length > 0) return makes(member);
    if (isList(compiler, member))
      return (
        has(nominalsWithin(analysis, member)) &&
        !compiler.typeArgumentsOf(member).some((element) => has(acceptedBy(analysis, element)))
      );
    const properties = compiler.propertiesOf(member);
    const types = compiler.typesOfSymbols(properties);
    const isMaker = (type: Type, index: number): boolean =>
      compiler.callSignaturesOf(type).length > 0 &&
      MAKES.test(compiler.nameOf(properties[index] ?? (properties[0] as never))) &&
      makes(type);
    if (types.some(isMaker)) return true;
    if (isBare && result === returned && compiler.typeArgumentsOf(member).length > 0) return false;
    if (/^(?:Observable|Async\w+)$/.test(nameOfType(compiler, member) ?? ""))
      return has(nominalsWithin(analysis, member));
    return (
      types.some((type) => has(nominalsFrom(analysis, type))) && !types.some((type) => has(acceptedBy(analysis, type)))
    );
  });
}
