import { baseOf } from "../calls/classes.ts";
import { invocationOf, writtenArguments, type Invocation } from "../calls/invocations.ts";
import { canonicalModule, loadedModuleOf, modulesOf } from "../calls/modules.ts";
import { wrappedFunctionOf } from "../calls/origins.ts";
import { writtenTextOf } from "../code/aliases.ts";
import type { Compiler } from "../compiler/compiler.ts";
import { memoized, oncePer } from "../compiler/memo.ts";
import type { Expression, Node, NodeOf, SourceFile } from "../compiler/nodes.ts";
import { bindingOf, constInitializerOf } from "../compiler/scope.ts";
import { projectFiles } from "../compiler/search.ts";
import {
  accessedName,
  findAncestor,
  functionOf,
  isAssignment,
  isFunction,
  receiverOf,
  textOfName,
  unwrap,
} from "../compiler/tree.ts";
import { listOf, type Target } from "../config/catalogue-format.ts";
import { append } from "./lists.ts";
import { memberBehind } from "./match.ts";
import { isGlob, namesModule } from "./modules.ts";
import { calledName, namesOf, pickedName } from "./names.ts";

const CALLS = [
  "CallExpression",
  "NewExpression",
  "TaggedTemplateExpression",
  "JsxOpeningElement",
  "JsxSelfClosingElement",
] as const;
const TAKES_CALLBACK = new Set(["map", "flatMap", "forEach", "filter", "find", "some", "every", "then"]);

/** The places in a file where text may be handed over, by the name of what takes it. Only syntax is read. */
export type Sites = ReadonlyMap<string, readonly Node[]>;

// Trees never change, so an edit reads only the edited file again.
const sitesByFile = new WeakMap<SourceFile, Sites>();

export function sitesIn(compiler: Compiler, file: SourceFile): Sites {
  const known = sitesByFile.get(file);
  if (known) return known;
  const { is, nodesOf } = compiler;
  const sites = new Map<string, Node[]>();
  const add = (site: Node, names: readonly (string | undefined)[]): void => {
    for (const name of new Set(names)) if (name !== undefined) append(sites, name, site);
  };
  for (const call of nodesOf(file, ...CALLS)) {
    const invocation = invocationOf(compiler, call);
    const given = writtenArguments(invocation);
    const isIntrinsic =
      is(call, "JsxOpeningElement", "JsxSelfClosingElement") && /^[a-z][^.]*$/.test(call.tagName.getText());
    // A method's receiver may carry text too, and a call may mark its function's result as a response.
    const mayCarry =
      receiverOf(compiler, invocation.callee) ||
      is(call.parent, "Decorator") ||
      !given.every((argument) => isFixed(compiler, argument));
    if (mayCarry && !isIntrinsic) add(call, namesOfCallee(compiler, invocation.callee));
    const attribute = attributeSetBy(compiler, call);
    if (attribute) add(call, [attribute.name]);
    for (const argument of given.map((written) => unwrap(compiler, written))) {
      if (isCallback(compiler, argument, invocation)) add(argument, namesOf(compiler, argument));
    }
  }
  for (const node of nodesOf(file, "BinaryExpression")) {
    if (isAssignment(compiler, node) && !isFixed(compiler, node.right)) add(node, [accessedName(compiler, node.left)]);
  }
  for (const node of nodesOf(file, "PropertyAssignment", "ShorthandPropertyAssignment", "JsxAttribute")) {
    const value = is(node, "ShorthandPropertyAssignment") ? node.name : node.initializer;
    if (value && !isFixed(compiler, value)) add(node, [textOfName(compiler, node.name)]);
  }
  sitesByFile.set(file, sites);
  return sites;
}

/** A call that does what an assignment to a property of that name does. */
export interface AttributeSet {
  readonly element: Expression;
  readonly name: string;
  readonly value: Expression;
}

/** The DOM's `setAttribute`, and Angular's `setAttribute` and `setProperty`, which take the element first. */
export function attributeSetBy(compiler: Compiler, call: Node): AttributeSet | undefined {
  if (!compiler.is(call, "CallExpression")) return undefined;
  const method = accessedName(compiler, call.expression);
  if (method !== "setAttribute" && (method !== "setProperty" || call.arguments.length !== 3)) return undefined;
  const [element, key, value] = [receiverOf(compiler, call.expression), ...call.arguments].slice(-3);
  const name = writtenTextOf(compiler, key);
  return element && name !== undefined && value && !isFixed(compiler, value) ? { element, name, value } : undefined;
}

/** Whether a site stores text in a property, as opposed to running a function. */
export function isStore(compiler: Compiler, site: Node): boolean {
  return compiler.is(site, "BinaryExpression", "PropertyAssignment", "ShorthandPropertyAssignment", "JsxAttribute");
}

/** What any other site runs. */
export function invocationAt(compiler: Compiler, site: Node): Invocation {
  if (compiler.is(site, ...CALLS)) return invocationOf(compiler, site);
  return { node: site, callee: site as Expression, arguments: "supplied" };
}

export function isFixed(compiler: Compiler, expression: Expression): boolean {
  const value = unwrap(compiler, expression);
  // A function is no text, but some sinks take the text that it returns.
  if (compiler.is(value, "ArrowFunction")) return !compiler.is(value.body, "TemplateExpression", "BinaryExpression");
  return (
    isFunction(compiler, value) ||
    compiler.is(
      value,
      "StringLiteral",
      "NoSubstitutionTemplateLiteral",
      "NumericLiteral",
      "RegularExpressionLiteral",
    ) ||
    compiler.is(value, "TrueKeyword", "FalseKeyword", "NullKeyword")
  );
}

function namesOfCallee(compiler: Compiler, callee: Expression): string[] {
  const { is } = compiler;
  if (is(callee, "ImportKeyword")) return ["import"];
  const named = is(callee, "SuperKeyword")
    ? baseOf(
        compiler,
        findAncestor(callee, (node) => is(node, "ClassDeclaration", "ClassExpression")),
      )
    : is(callee, "CallExpression") && is(callee.parent, "TaggedTemplateExpression")
      ? callee.expression
      : callee;
  if (!named) return [];
  const member = memberBehind(compiler, named);
  if (is(named, "CallExpression") && !wrappedFunctionOf(compiler, named)) {
    return namesOf(compiler, named.expression).map(calledName);
  }
  const held = unwrap(compiler, constInitializerOf(compiler, named) ?? named);
  const tables = is(held, "ElementAccessExpression") ? namesOf(compiler, held.expression).map(pickedName) : [];
  return [...namesOf(compiler, named), ...(member === named ? [] : namesOf(compiler, member)), ...tables];
}

function isCallback(compiler: Compiler, argument: Expression, { node, callee }: Invocation): boolean {
  const { is } = compiler;
  if (!is(argument, "Identifier", "PropertyAccessExpression") || wrappedFunctionOf(compiler, node)) return false;
  if (TAKES_CALLBACK.has(accessedName(compiler, callee) ?? "")) return true;
  return is(argument, "Identifier") && isFunctionName(compiler, argument);
}

/** Whether a name is a function's, or an import and so may be. */
export function isFunctionName(compiler: Compiler, name: NodeOf<"Identifier">): boolean {
  const { is } = compiler;
  const binding = bindingOf(compiler, name);
  return (
    is(binding, "ImportSpecifier", "ImportClause") ||
    (binding !== undefined && functionOf(compiler, binding) !== undefined)
  );
}

const modulesInUse = oncePer((compiler: Compiler): readonly string[] => {
  const { is, nodesOf } = compiler;
  const imported = projectFiles(compiler).flatMap((file) => [
    ...nodesOf(file, "ImportDeclaration").flatMap(({ moduleSpecifier }) =>
      is(moduleSpecifier, "StringLiteral") ? canonicalModule(moduleSpecifier.text) : [],
    ),
    ...(file.text.includes("require(")
      ? nodesOf(file, "CallExpression").flatMap((call) => loadedModuleOf(compiler, call) ?? [])
      : []),
  ]);
  const typed = compiler.fileNames().flatMap((fileName) => modulesOf(compiler, fileName));
  return [...new Set([...imported, ...typed])].filter((module) => !module.startsWith("."));
});

/** Whether an entry can match anything in this program. */
export const usesModule = memoized(
  (compiler: Compiler, entry: Target): boolean =>
    entry.untyped !== undefined ||
    listOf(entry.module).some(isGlob) ||
    modulesInUse(compiler).some((module) => namesModule(entry, module)),
);
