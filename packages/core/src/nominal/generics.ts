import type { Analysis } from "../analysis.ts";
import type { Compiler, Signature, Type } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { CallNode, Expression, Node, NodeOf, SourceFile } from "../compiler/nodes.ts";
import { bindingOf, declarationsBehind } from "../compiler/scope.ts";
import {
  accessedName,
  argumentsOf,
  calleeOf,
  functionOf,
  isFunction,
  mentionsName,
  receiverOf,
} from "../compiler/tree.ts";
import { isList, nameOfType, presentMembers, primitiveOf } from "../compiler/types.ts";
import { brandsOf } from "./brands.ts";
import { nominalsFrom, nominalsWithin } from "./contents.ts";
import type { NominalType } from "./nominal-type.ts";
import { includesNominal, nominalsOf, withoutNominals } from "./nominals.ts";
import { isHome } from "./ownership.ts";
import { parserDeclaredBy } from "./parsers.ts";
import { consults } from "./proofs.ts";
import { schemaOutputOf } from "./schemas.ts";
import {
  implementationOf,
  launderedBy,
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

/** Whether a callee has a type parameter that only its result uses, or one that its body makes a tag of. */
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
      if (suppliers.every((supplier) => !supplier || compiler.hasQuestionMark(supplier))) return true;
      const mayBeTag = /\b(?:string|symbol|PropertyKey)\b/.test(parameter.constraint?.getText() ?? "");
      return mayBeTag && !!generic.body && laundered(compiler, parameter).length > 0;
    }),
  );
});

const laundered = memoized((compiler: Compiler, parameter: TypeParameter) =>
  launderedBy(compiler, parameter.parent, parameter.name.text),
);

interface Call {
  readonly node: Instantiation;
  readonly callee: Expression;
  readonly signature: Signature;
  readonly declaration: Generic;
  /** The arguments; `undefined` where the function is only instantiated. */
  readonly values: readonly Expression[] | undefined;
  readonly result: Type;
}

/** The nominal types that a caller picks and gets data of, although it hands in none. */
export function pickedNominals(analysis: Analysis, node: Instantiation): NominalType[] {
  const { compiler } = analysis;
  const explicit = node.typeArguments?.map((argument) => nominalsWithin(analysis, compiler.typeOf(argument)));
  const mayPickTag = node.typeArguments?.some((argument) => compiler.is(argument, "LiteralType"));
  if (explicit?.every((named) => named.length === 0) && !mayPickTag) return [];
  const call = resolve(compiler, node);
  if (!call) return [];
  const { declaration, values, signature } = call;
  const body = bodyOf(compiler, declaration, call.callee);
  const parameters = typeParametersOf(compiler, declaration);

  return parameters.flatMap((parameter, index) => {
    const named = explicit?.[index] ?? [];
    // A body can also brand by a tag that the caller picks, as in `brand(text, "Email")`.
    if (named.length === 0 && !body && (explicit || !mentionsName(compiler, declaration.type, parameter.name.text)))
      return [];
    const sources = body && laundered(compiler, typeParametersOf(compiler, body)[index] ?? parameter);
    if (sources?.length === 0) return [];
    const picked = named.length > 0 ? named : inferredIn(analysis, call, parameter);
    if (picked.length === 0) return [];
    return withoutNominals(
      picked,
      suppliedTo(analysis, signature, declaration, named.length > 0 ? [parameter] : parameters, values),
    )
      .filter((nominal) => !values?.some((value) => consults(analysis, value, nominal) && !isHandler(compiler, value)))
      .filter((nominal) => !isOwnersConstructor(analysis, call, parameter, nominal))
      .filter((nominal) =>
        sources ? bodyForges(analysis, call, sources, nominal) : signatureForges(analysis, call, nominal),
      );
  });
}

function resolve(compiler: Compiler, node: Instantiation): Call | undefined {
  const isCall = !compiler.is(node, "ExpressionWithTypeArguments");
  const signature = isCall ? compiler.signatureOf(node) : compiler.callSignaturesOf(compiler.typeOf(node))[0];
  const callee = isCall ? calleeOf(compiler, node) : node.expression;
  const declaration: Generic | undefined =
    signature && (compiler.declarationOfSignature(signature) ?? declarationsBehind(compiler, callee)[0]);
  if (!signature || !declaration) return undefined;
  const result = compiler.predicateOf(signature)?.type ?? compiler.returnTypeOf(signature);
  return { node, callee, signature, declaration, values: isCall ? argumentsOf(compiler, node) : undefined, result };
}

function bodyForges(
  analysis: Analysis,
  call: Call,
  sources: readonly (Type | undefined)[],
  nominal: NominalType,
): boolean {
  const { compiler } = analysis;
  const has = (nominals: readonly NominalType[]): boolean => includesNominal(nominals, nominal);
  // A cast from something that holds the type already only narrows.
  if (sources.every((source) => source && has(nominalsWithin(analysis, source)))) return false;
  const members = compiler.typesOfSymbols(compiler.propertiesOf(call.result));
  const isContainer = !isList(compiler, call.result) && members.some((member) => has(acceptedBy(analysis, member)));
  // Untyped storage inside a container is not raw input; a container that also reads `any` from outside is.
  if (isContainer && sources.every((source) => source && compiler.kindOfType(source) !== "any")) return false;
  const callbacks = compiler.typesOfSymbols(compiler.parametersOf(call.signature));
  return (
    [call.result, ...members].some((type) => has(offeredBy(analysis, type))) ||
    callbacks.some((type) => has(acceptedBy(analysis, type)))
  );
}

function signatureForges(
  analysis: Analysis,
  { node, callee, signature, values, result }: Call,
  nominal: NominalType,
): boolean {
  const { compiler } = analysis;
  if (compiler.is(node, "NewExpression") || YIELDS_NOTHING.test(callee.getText())) return false;
  const isFactory = !receiverOf(compiler, callee) || /^(?:create|make)/.test(accessedName(compiler, callee) ?? "");
  return (
    givesData(analysis, result, nominal, isFactory && values?.length === 0) ||
    (!!values && callsBackWith(analysis, signature, values, nominal))
  );
}

/** An owner may offer a generic constructor of its own types, as in `point<P extends Local | Global>(x, y)`. */
function isOwnersConstructor(
  analysis: Analysis,
  { declaration, callee }: Call,
  parameter: TypeParameter,
  nominal: NominalType,
): boolean {
  const { compiler } = analysis;
  if (!isHome(declaration.getSourceFile(), nominal)) return false;
  if (parameter.constraint && includesNominal(nominalsWithin(analysis, compiler.typeOf(parameter.constraint)), nominal))
    return true;
  return declarationsBehind(compiler, callee).some((fn) => parserDeclaredBy(analysis, fn)?.nominal === nominal);
}

function bodyOf(compiler: Compiler, declaration: Generic, callee: Expression): Generic | undefined {
  const holder = compiler.is(declaration as Node, "Constructor") ? declaration.parent : declaration;
  if (compiler.is(holder, "ClassDeclaration")) return holder.getSourceFile().isDeclarationFile ? undefined : holder;
  return declaration.body ? declaration : implementationOf(compiler, callee);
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
  const isSupplied = suppliersOf(compiler, parameter)(declaration).some((index) => index < (values?.length ?? 0));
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
    const makers = compiler.typesOfSymbols(properties.filter((property) => MAKES.test(compiler.nameOf(property))));
    if (makers.some((type) => compiler.callSignaturesOf(type).length > 0 && makes(type))) return true;
    if (isBare && result === returned && compiler.typeArgumentsOf(member).length > 0) return false;
    if (/^(?:Observable|Async\w+)$/.test(nameOfType(compiler, member) ?? ""))
      return has(nominalsWithin(analysis, member));
    return (
      types.some((type) => has(nominalsFrom(analysis, type))) && !types.some((type) => has(acceptedBy(analysis, type)))
    );
  });
}
