import { parametersOf } from "../../code/variables.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Generic, Node, NodeOf } from "../../engine/nodes.ts";
import { bindingOf, declarationsBehind } from "../../syntax/scope.ts";
import {
  enclosingFunction,
  findAncestor,
  functionOf,
  isJavaScript,
  outermostWrapper,
  someNode,
  textOfName,
} from "../../syntax/tree.ts";
import { isOfKind, propertyTypeOf } from "../../syntax/types.ts";

// Syntax can show that most places expect no nominal type, which saves asking the checker what is put there.

/** A written type that is certain to hold neither a nominal type nor `any`. */
export function isPlainType(compiler: Compiler, type: Node): boolean {
  const { is } = compiler;
  if (is(type, "UnionType")) return type.types.every((member) => isPlainType(compiler, member));
  if (is(type, "ArrayType")) return isPlainType(compiler, type.elementType);
  if (is(type, "ParenthesizedType", "TypeOperator")) return isPlainType(compiler, type.type);
  if (is(type, "TypeReference") && is(type.typeName, "Identifier") && type.typeName.text === "Promise") {
    return type.typeArguments?.every((argument) => isPlainType(compiler, argument)) ?? false;
  }
  return is(
    type,
    "StringKeyword",
    "NumberKeyword",
    "BooleanKeyword",
    "BigIntKeyword",
    "UndefinedKeyword",
    "VoidKeyword",
    "LiteralType",
  );
}

/** Whether the place of a value may expect a nominal type, leaving aside what a callee's declaration says. */
export function placeMayExpect(compiler: Compiler, value: Expression): boolean {
  const { is } = compiler;
  const { parent } = value;
  if (is(parent, "VariableDeclaration", "PropertyDeclaration", "Parameter"))
    return !parent.type || !isPlainType(compiler, parent.type);
  if (is(parent, "ReturnStatement", "ArrowFunction"))
    return mayReturnNominal(compiler, enclosingFunction(compiler, value));
  if (is(parent, "BinaryExpression") && is(parent.left, "Identifier")) {
    const variable = bindingOf(compiler, parent.left);
    return !is(variable, "VariableDeclaration", "Parameter") || !variable.type || !isPlainType(compiler, variable.type);
  }
  const holder = is(parent, "JsxExpression") ? parent.parent : parent;
  const attributes = is(holder, "JsxAttribute", "JsxSpreadAttribute") ? holder.parent : undefined;
  const tag = is(holder, "JsxElement") ? holder.openingElement.tagName : attributes?.parent.tagName;
  // The attributes and children of a plain element are the platform's.
  return !is(holder, "JsxFragment") && !(is(tag, "Identifier") && /^[a-z][^-]*$/.test(tag.text));
}

function mayReturnNominal(compiler: Compiler, fn: FunctionNode | undefined): boolean {
  const { is } = compiler;
  if (!fn || isJavaScript(fn.getSourceFile())) return true;
  if (fn.type) return !is(fn.type, "TypePredicate") && !isPlainType(compiler, fn.type);
  if (is(fn, "FunctionDeclaration") || (is(fn, "MethodDeclaration") && !is(fn.parent, "ObjectLiteralExpression")))
    return false;
  const holder =
    is(fn, "ArrowFunction", "FunctionExpression") && outermostWrapper(compiler, fn) === fn ? fn.parent : undefined;
  return !is(holder, "VariableDeclaration", "PropertyDeclaration") || holder.type !== undefined;
}

/** Whether a callee, by its declaration, may expect a nominal type of an argument. */
export function calleeMayExpect(
  compiler: Compiler,
  call: NodeOf<"CallExpression" | "NewExpression">,
  argument: Expression,
): boolean {
  const declarations = declarationsBehind(compiler, call.expression);
  const index = call.arguments?.indexOf(argument) ?? -1;
  const isShifted = call.arguments?.some((other) => compiler.is(other, "SpreadElement")) ?? false;
  return (
    declarations.length === 0 ||
    declarations.some((declaration) => {
      const expecting = expectingParametersOf(compiler, declaration);
      return !expecting || (isShifted ? expecting.includes(true) : (expecting[index] ?? expecting.at(-1) ?? false));
    })
  );
}

const expectingParametersOf = memoized((compiler: Compiler, declaration: Node): readonly boolean[] | undefined => {
  const { is } = compiler;
  const fn: Generic | undefined = is(declaration, "MethodSignature") ? declaration : functionOf(compiler, declaration);
  if (!fn?.parameters || isRetyped(compiler, declaration, fn)) return undefined;
  const isStandard = compiler.originOf(declaration.getSourceFile().fileName) === "library";
  const generics = [fn, fn.parent as Generic].flatMap(({ typeParameters = [] }) =>
    typeParameters.map(({ name }) => name.text),
  );
  const isOpen = (node: Node): boolean =>
    is(node, "FunctionType") || (is(node, "Identifier") && generics.includes(node.text));
  return fn.parameters
    .filter(({ name }) => !is(name, "Identifier") || name.text !== "this")
    .map(({ type }) => !type || (isStandard ? someNode(type, isOpen) : !isPlainType(compiler, type)));
});

/** Whether callers may see another type than the function's own. */
function isRetyped({ is }: Compiler, declaration: Node, fn: Node): boolean {
  return is(declaration, "VariableDeclaration", "PropertyDeclaration")
    ? !!declaration.type || declaration.initializer !== fn
    : is(declaration, "PropertyAssignment", "GetAccessor", "SetAccessor");
}

/**
 * The type that is expected of an argument, or of a property in one, where the callee's only declaration spells it out.
 * To get the same from the checker, it would have to check the whole call.
 */
export function declaredExpectationOf(compiler: Compiler, value: Expression): Type | undefined {
  const { is } = compiler;
  const { parent } = value;
  if (is(parent, "PropertyAssignment", "ShorthandPropertyAssignment")) {
    const [holder, name] = [declaredExpectationOf(compiler, parent.parent), textOfName(compiler, parent.name)];
    const isObject = holder !== undefined && compiler.kindOfType(holder) === "object";
    return isObject && name !== undefined ? propertyTypeOf(compiler, holder, name) : undefined;
  }
  if (!is(parent, "CallExpression") || parent.arguments.some((other) => is(other, "SpreadElement"))) return undefined;
  const [declaration, overload] = declarationsBehind(compiler, parent.expression);
  const fn = declaration && !overload ? functionOf(compiler, declaration) : undefined;
  if (!declaration || !fn || fn.typeParameters || isRetyped(compiler, declaration, fn)) return undefined;
  // An overloaded function's own file knows it by its implementation alone.
  if (compiler.callSignaturesOf(compiler.typeOf(declaration)).length !== 1) return undefined;
  const parameter = parametersOf(compiler, fn)[parent.arguments.indexOf(value)];
  const isInGeneric = findAncestor(fn, (outer) => (outer as Generic).typeParameters !== undefined);
  return parameter?.type && !parameter.dotDotDotToken && !isInGeneric ? compiler.typeOf(parameter.type) : undefined;
}

/** The type of an attribute, or of an element's children, where the component has one signature and is not generic. */
export function declaredPropOf(compiler: Compiler, holder: Node): Type | undefined {
  const { is } = compiler;
  if (!is(holder, "JsxAttribute", "JsxElement")) return undefined;
  const { tagName } = is(holder, "JsxAttribute") ? holder.parent.parent : holder.openingElement;
  const [declaration, overload] = is(tagName, "Identifier") ? declarationsBehind(compiler, tagName) : [];
  const props = declaration && !overload ? propsOf(compiler, declaration) : undefined;
  return props && propertyTypeOf(compiler, props, is(holder, "JsxAttribute") ? holder.name.getText() : "children");
}

const propsOf = memoized((compiler: Compiler, component: Node): Type | undefined => {
  const [signature, overload] = compiler.callSignaturesOf(compiler.typeOf(component));
  const declaration: Generic | undefined = signature && compiler.declarationOfSignature(signature);
  const isGeneric = declaration?.typeParameters !== undefined;
  const [parameter] = signature && !overload && !isGeneric ? compiler.parametersOf(signature) : [];
  const props = parameter && compiler.typeOfSymbol(parameter);
  return props && isOfKind(compiler, props, "object", "intersection") ? props : undefined;
});
