import { calleesOf } from "../../calls/callees.ts";
import { prefetchCallees } from "../../calls/declarations.ts";
import { YIELDS_NO_RAW_DATA } from "../../catalogue/seal.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { CallNode, Expression, Generic, Node, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { calleeOf, functionOf, unwrap } from "../../syntax/tree.ts";
import { isPlainType } from "../gains/expectations.ts";
import { isLibraryFunction } from "../identity/library-calls.ts";
import { hasRawSources } from "./raw-sources.ts";
import { suppliersOf } from "./suppliers.ts";
import { mayBeTag } from "./type-parameters.ts";

/** A call, or `cast<Email>` without one. */
export type Instantiation = CallNode | NodeOf<"ExpressionWithTypeArguments">;

/** The places where a caller may pick a type that no argument supplies: by naming it, or by expecting it. */
export function instantiationsIn(
  compiler: Compiler,
  file: SourceFile,
  expected: readonly Expression[],
): Instantiation[] {
  const { is, nodesOf } = compiler;
  const naming = nodesOf(
    file,
    "CallExpression",
    "NewExpression",
    "TaggedTemplateExpression",
    "ExpressionWithTypeArguments",
  ).filter(
    (node) =>
      node.typeArguments?.some((argument) => !compiler.kindOf(argument).endsWith("Keyword")) &&
      !is(node.parent, "HeritageClause"),
  );
  const casts = nodesOf(file, "AsExpression", "TypeAssertionExpression").filter(
    ({ type }) => !isPlainType(compiler, type),
  );
  const inferring = new Set<CallNode>();
  for (const value of [...expected, ...casts]) {
    const inner = unwrap(compiler, value);
    const call = is(inner, "AwaitExpression") ? unwrap(compiler, inner.expression) : inner;
    if (is(call, "CallExpression", "NewExpression", "TaggedTemplateExpression") && !call.typeArguments)
      inferring.add(call);
  }
  // A tag that is passed as a string needs no expected type, as in `const email = brand(text, "Email")`.
  for (const { initializer: call } of nodesOf(file, "VariableDeclaration")) {
    const isPlainCall = is(call, "CallExpression") && !call.typeArguments && is(call.expression, "Identifier");
    if (isPlainCall && call.arguments.length > 1 && call.arguments.some((argument) => is(argument, "StringLiteral")))
      inferring.add(call);
  }
  prefetchCallees(
    compiler,
    [...naming, ...inferring].map((node) => genericOf(compiler, node)),
  );
  const mayPick = (call: CallNode): boolean =>
    declarationsBehind(compiler, calleeOf(compiler, call)).some((declaration) => mayInvent(compiler, declaration));
  return [...naming.filter((node) => mayForge(compiler, node)), ...[...inferring].filter(mayPick)];
}

export function genericOf(compiler: Compiler, node: Instantiation): Expression {
  return compiler.is(node, "ExpressionWithTypeArguments") ? node.expression : calleeOf(compiler, node);
}

/** Most generics make no data, which their declaration shows for less than it costs to search their type arguments. */
function mayForge(compiler: Compiler, node: Instantiation): boolean {
  const callee = genericOf(compiler, node);
  const { functions, isComplete } = calleesOf(compiler, callee);
  const makesData = ({ typeParameters }: Generic): boolean =>
    !typeParameters || typeParameters.some((parameter) => hasRawSources(compiler, parameter));
  if (isComplete) return functions.some(makesData);
  if (!compiler.is(node, "NewExpression")) return !isLibraryFunction(compiler, callee, YIELDS_NO_RAW_DATA);
  const declarations = declarationsBehind(compiler, callee);
  return (
    declarations.length === 0 || declarations.some((declaration) => !declaration.getSourceFile().isDeclarationFile)
  );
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
      const suppliers = suppliersOf(compiler, parameter, generic).map((index) => generic.parameters?.[index]);
      if (suppliers.every((supplier) => !supplier || compiler.hasQuestionMark(supplier))) return true;
      return !!generic.body && mayBeTag(compiler, parameter) && hasRawSources(compiler, parameter);
    }),
  );
});
