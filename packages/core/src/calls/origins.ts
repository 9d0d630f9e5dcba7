import { WRAPPERS } from "../catalogue/wrappers.ts";
import { valueAssignedTo } from "../code/targets.ts";
import { isRebinding, writesTo } from "../code/writes.ts";
import { memoized } from "../common/memo.ts";
import { listOf } from "../config/catalogue-format.ts";
import type { Compiler, Syntax } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import { bindingOf, declarationsBehind } from "../syntax/scope.ts";
import {
  accessedName,
  declaredName,
  findAncestor,
  isJavaScript,
  receiverOf,
  textOfName,
  unwrap,
} from "../syntax/tree.ts";
import { valueGivenBy } from "./declarations.ts";
import { importedModuleOf, isPartOf, loadedModuleOf, modulesOf } from "./modules.ts";

/** How an expression is reached from an import or a global: `fs.promises.open` is `node:fs` and `promises`, `open`. */
export interface Origin {
  readonly module: string;
  readonly path: readonly string[];
  /** The names on the way that another file may declare, the first one first, each with the length of its own path. */
  readonly references?: readonly { readonly name: Expression; readonly length: number }[];
}

/** In a path, the result of a call or a value of a type. */
export const INSTANCE = "()";

const GLOBAL_OBJECTS = new Set(["window", "globalThis", "self", "global"]);

/** One link of the chain from an expression back to an import or a global. */
interface Link {
  readonly node: Node;
  /** What it adds to the path of the next link. */
  readonly key?: string | undefined;
}

const origins = new WeakMap<Node, Origin | undefined>();

/** Follows aliases, destructuring, wrappers and annotations within the file. It needs no checker. */
export function originOf(syntax: Syntax, expression: Expression): Origin | undefined {
  // The chain may be longer than the call stack is deep, so it is walked to its end and then back.
  const links: Link[] = [];
  let origin = walkToEnd(syntax, expression, links);
  for (let link = links.pop(); link; link = links.pop()) {
    const wrapped = link.key === INSTANCE ? wrappedBy(syntax, link.node, origin) : undefined;
    if (wrapped) {
      links.push({ node: link.node });
      origin = walkToEnd(syntax, wrapped, links);
    } else origins.set(link.node, (origin = origin && extended(syntax, origin, link)));
  }
  return origin;
}

function walkToEnd(syntax: Syntax, start: Node, links: Link[]): Origin | undefined {
  for (let node = unwrap(syntax, start as Expression) as Node; !origins.has(node);) {
    // Until it is known a node has no origin, which is the answer if the chain comes back to it.
    origins.set(node, undefined);
    const step = stepFrom(syntax, node);
    links.push({ node, key: step.key });
    if (!step.next) return step.module === undefined ? undefined : { module: step.module, path: [] };
    node = unwrap(syntax, step.next as Expression);
    if (origins.has(node)) return origins.get(node);
  }
  return origins.get(unwrap(syntax, start as Expression));
}

function stepFrom(syntax: Syntax, node: Node): { next?: Node | undefined; module?: string | undefined; key?: string } {
  const { is } = syntax;
  if (is(node, "AwaitExpression")) return { next: node.expression };
  if (is(node, "PropertyAccessExpression", "ElementAccessExpression")) {
    const member = is(node.expression, "ThisKeyword") ? ownMemberOf(syntax, node) : undefined;
    return member ? { next: member } : { next: node.expression, key: accessedName(syntax, node) ?? INSTANCE };
  }
  if (is(node, "CallExpression", "NewExpression")) {
    const module = loadedModuleOf(syntax, node);
    if (module !== undefined) return { module };
    const bound = boundFunctionOf(syntax, node);
    return bound ? { next: bound } : { next: node.expression, key: INSTANCE };
  }
  if (is(node, "Identifier")) {
    const binding = bindingOf(syntax, node);
    return binding ? { next: binding } : { module: "global", key: node.text };
  }
  if (is(node, "Parameter")) return { next: node.type ?? node.initializer };
  if (is(node, "PropertyAssignment")) return { next: node.initializer };
  if (is(node, "VariableDeclaration", "PropertyDeclaration"))
    return { next: node.initializer ?? node.type ?? firstAssignedTo(syntax, node) };
  if (is(node, "BindingElement")) {
    const isNamed = is(node.parent, "ObjectBindingPattern") && !node.dotDotDotToken;
    const key = isNamed ? textOfName(syntax, node.propertyName ?? node.name) : undefined;
    return { next: node.parent.parent, key: key ?? INSTANCE };
  }
  if (is(node, "TypeReference")) return { next: node.typeName, key: INSTANCE };
  if (is(node, "TypeQuery")) return { next: node.exprName };
  if (is(node, "QualifiedName")) return { next: node.left, key: node.right.text };
  const module = importedModuleOf(syntax, node);
  return is(node, "ImportSpecifier") ? { module, key: (node.propertyName ?? node.name).text } : { module };
}

function extended(syntax: Syntax, origin: Origin, { node, key }: Link): Origin {
  const { module, references = [] } = origin;
  let { path } = origin;
  const isGlobalObject = module === "global" && path.length === 1 && GLOBAL_OBJECTS.has(path[0] ?? "");
  if (key !== undefined && (key !== "default" || path.length > 0)) path = isGlobalObject ? [key] : [...path, key];
  const isReference = module !== "global" && !path.includes(INSTANCE) && mayBeDeclaredElsewhere(syntax, node);
  if (!isReference) return path === origin.path ? origin : { module, path, references };
  return { module, path, references: [...references, { name: node as Expression, length: path.length }] };
}

/** In JavaScript a variable can be an import. */
function mayBeDeclaredElsewhere(syntax: Syntax, node: Node): boolean {
  if (!syntax.is(node, "Identifier")) return receiverOf(syntax, node) !== undefined;
  const isVariable = syntax.is(bindingOf(syntax, node), "VariableDeclaration", "BindingElement", "Parameter");
  return !isVariable || isJavaScript(node.getSourceFile());
}

/** The `connect()` of `let db;` and a later `db = connect()`. */
function firstAssignedTo(syntax: Syntax, declaration: Node): Expression | undefined {
  const first = syntax.is(declaration, "VariableDeclaration") && writesTo(syntax, declaration).find(isRebinding);
  return first ? valueAssignedTo(syntax, first.target) : undefined;
}

/** The `f` of `f.bind(x)`, `promisify(f)` or `useCallback(f)`: a function that takes the same arguments as the result. */
export function wrappedFunctionOf(syntax: Syntax, call: Node): Expression | undefined {
  if (!syntax.is(call, "CallExpression") || call.arguments.length === 0) return undefined;
  return boundFunctionOf(syntax, call) ?? wrappedBy(syntax, call, originOf(syntax, call.expression));
}

export function boundFunctionOf(syntax: Syntax, call: Node): Expression | undefined {
  if (!syntax.is(call, "CallExpression") || call.arguments.length !== 1) return undefined;
  return accessedName(syntax, call.expression) === "bind" ? receiverOf(syntax, call.expression) : undefined;
}

const WRAPPER_NAMES = new Set(WRAPPERS.flatMap(({ name }) => listOf(name)));

/** The first argument of a call, if the catalogue has the callee with that origin as a wrapper. */
export function wrappedBy(syntax: Syntax, call: Node, callee: Origin | undefined): Expression | undefined {
  if (!callee || !WRAPPER_NAMES.has(nameOfOrigin(callee)) || !isExport(callee)) return undefined;
  const isWrapper = WRAPPERS.some(
    ({ module, name }) =>
      listOf(name).includes(nameOfOrigin(callee)) &&
      listOf(module).some((listed) => isPartOf(callee.module.replace(/\.js$/, ""), listed)),
  );
  return isWrapper && syntax.is(call, "CallExpression") ? call.arguments[0] : undefined;
}

/** The name that an origin ends in; a module that is called itself goes by `default`. */
export function nameOfOrigin({ path }: Origin): string {
  return path.at(-1) ?? "default";
}

export function isExport({ path }: Origin): boolean {
  return !path.includes(INSTANCE);
}

/** Carries an origin on through the project's files: re-exports, `promisify(exec)`, a shared `createPool()`. */
export const originBehind = memoized((compiler: Compiler, expression: Expression): Origin | undefined => {
  const crossed = new Set<Node>();
  let origin = originOf(compiler, expression);
  for (let next = origin; next; next = acrossImport(compiler, next, crossed)) origin = next;
  return origin;
});

function acrossImport(compiler: Compiler, origin: Origin, crossed: Set<Node>): Origin | undefined {
  const { module, path, references = [] } = origin;
  if (module.startsWith("node:")) return undefined;
  for (const { name, length } of references) {
    const declaration = declarationsBehind(compiler, name).find(
      (node) => node.getSourceFile() !== name.getSourceFile(),
    );
    if (!declaration || crossed.has(declaration)) continue;
    const found = originOfDeclaration(compiler, declaration, module.startsWith(".") || length === path.length);
    if (!found) continue;
    crossed.add(declaration);
    return { ...found, path: [...found.path, ...path.slice(length)] };
  }
  return undefined;
}

function originOfDeclaration(compiler: Compiler, declaration: Node, mayBeLibrary: boolean): Origin | undefined {
  const { is } = compiler;
  const { fileName } = declaration.getSourceFile();
  if (compiler.originOf(fileName) !== "project") {
    const [module] = modulesOf(compiler, fileName);
    if (!module || !mayBeLibrary || is(declaration, "SourceFile", "ModuleDeclaration")) return undefined;
    const isMember = is(declaration.parent, "ClassDeclaration", "InterfaceDeclaration");
    return { module, path: [...(isMember ? [INSTANCE] : []), declaredName(compiler, declaration) ?? "default"] };
  }
  const value = is(declaration, "VariableDeclaration", "BindingElement")
    ? (declaration.name as Expression)
    : valueGivenBy(compiler, declaration);
  const origin = value && originOf(compiler, value);
  return origin?.module === "global" && !isExport(origin) ? undefined : origin;
}

/** What says where `this.x` comes from: its declaration, or else what the constructor assigns to it. */
function ownMemberOf(syntax: Syntax, access: Expression): Node | undefined {
  const { is } = syntax;
  const name = accessedName(syntax, access);
  const members = findAncestor(access, (node) => is(node, "ClassDeclaration", "ClassExpression"))?.members ?? [];
  const constructor = [...members].find((member) => is(member, "Constructor"));
  const declared = [...members, ...(constructor?.parameters ?? [])].find(
    (member) =>
      is(member, "PropertyDeclaration", "Parameter") &&
      textOfName(syntax, member.name) === name &&
      (member.type ?? member.initializer),
  );
  if (declared) return declared;
  for (const statement of constructor?.body?.statements ?? []) {
    const assignment = is(statement, "ExpressionStatement") ? statement.expression : undefined;
    if (!is(assignment, "BinaryExpression") || !is(receiverOf(syntax, assignment.left), "ThisKeyword")) continue;
    if (accessedName(syntax, assignment.left) === name) return assignment.right;
  }
  return undefined;
}
