import { isBuiltin } from "node:module";
import type { Compiler, Syntax } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, Node, NodeOf } from "../compiler/nodes.ts";
import { packageOf } from "../compiler/packages.ts";
import { bindingOf, declarationsBehind, identifiersNamed } from "../compiler/scope.ts";
import {
  accessedName,
  declaredName,
  findAncestor,
  isAssignment,
  receiverOf,
  textOfName,
  unwrap,
} from "../compiler/tree.ts";

/** How an expression is reached from an import or a global: `fs.promises.open` is `node:fs` and `promises`, `open`. */
export interface Origin {
  readonly module: string;
  readonly path: readonly string[];
  /** The names on the way, the import's first, each with how much of the path comes after it. */
  readonly references?: readonly { readonly name: Expression; readonly following: number }[];
}

/** In a path, the result of a call or a value of a type. */
export const INSTANCE = "()";

/** An alias that is further than this from its import goes by its type alone. */
const LONGEST_TRACE = 24;

const GLOBAL_OBJECTS = new Set(["window", "globalThis", "self", "global"]);

/** Follows aliases, destructuring, `bind`, `promisify` and annotations within the file. It needs no checker. */
export function originOf(syntax: Syntax, expression: Expression): Origin | undefined {
  const { is } = syntax;
  const path: string[] = [];
  const references: { name: Expression; following: number }[] = [];
  let node: Node | undefined = expression;
  const found = (module: string): Origin => ({
    module,
    path: path[0] === "default" ? path.slice(1) : path,
    references,
  });

  for (let steps = 0; node && steps < LONGEST_TRACE; steps++) {
    node = unwrap(syntax, node as Expression);
    if (is(node, "AwaitExpression")) node = node.expression;
    else if (is(node, "PropertyAccessExpression", "ElementAccessExpression")) {
      references.unshift({ name: node, following: path.length });
      const member: Node | undefined = is(node.expression, "ThisKeyword") ? ownMemberOf(syntax, node) : undefined;
      if (!member) path.unshift(accessedName(syntax, node) ?? INSTANCE);
      node = member ?? node.expression;
    } else if (is(node, "CallExpression", "NewExpression")) {
      const module = loadedModuleOf(syntax, node);
      if (module !== undefined) return found(module);
      const wrapped = wrappedFunctionOf(syntax, node);
      if (!wrapped) path.unshift(INSTANCE);
      node = wrapped ?? node.expression;
    } else if (is(node, "Identifier")) {
      const binding = bindingOf(syntax, node);
      references.unshift({ name: node, following: path.length });
      if (binding) node = binding;
      else if (GLOBAL_OBJECTS.has(node.text) && path.length > 0) return found("global");
      else return { module: "global", path: [node.text, ...path] };
    } else if (is(node, "VariableDeclaration", "Parameter", "PropertyDeclaration", "PropertyAssignment")) {
      const { type } = node as { type?: Node };
      node = is(node, "Parameter") ? type : (node.initializer ?? type ?? firstAssignedTo(syntax, node));
    } else if (is(node, "BindingElement")) {
      const isNamed = is(node.parent, "ObjectBindingPattern") && !node.dotDotDotToken;
      path.unshift((isNamed ? textOfName(syntax, node.propertyName ?? node.name) : undefined) ?? INSTANCE);
      node = node.parent.parent;
    } else if (is(node, "TypeReference")) {
      path.unshift(INSTANCE);
      node = node.typeName;
    } else if (is(node, "TypeQuery")) node = node.exprName;
    else if (is(node, "QualifiedName")) {
      path.unshift(node.right.text);
      node = node.left;
    } else {
      if (is(node, "ImportSpecifier")) path.unshift((node.propertyName ?? node.name).text);
      const module = importedModuleOf(syntax, node);
      return module === undefined ? undefined : found(module);
    }
  }
  return undefined;
}

/** The `connect()` of `let db;` and a later `db = connect()`. */
function firstAssignedTo(syntax: Syntax, declaration: Node): Expression | undefined {
  if (!syntax.is(declaration, "VariableDeclaration") || !syntax.is(declaration.name, "Identifier")) return undefined;
  if (!firstAssigned.has(declaration)) {
    const target = identifiersNamed(syntax, declaration.getSourceFile(), declaration.name.text).find(
      (use) => isAssignment(syntax, use.parent) && use.parent.left === use && bindingOf(syntax, use) === declaration,
    );
    firstAssigned.set(declaration, target && valueGivenBy(syntax, target.parent));
  }
  return firstAssigned.get(declaration);
}

const firstAssigned = new WeakMap<Node, Expression | undefined>();

/** The name that an origin ends in; a module that is called itself goes by `default`. */
export function nameOfOrigin({ path }: Origin): string {
  return path.at(-1) ?? "default";
}

export function isExport({ path }: Origin): boolean {
  return !path.includes(INSTANCE);
}

/** Carries an origin on through the project's files: re-exports, `promisify(exec)`, a shared `createPool()`. */
export function originBehind(compiler: Compiler, expression: Expression): Origin | undefined {
  let origin = originOf(compiler, expression);
  for (let steps = 0; origin && steps < LONGEST_TRACE; steps++) {
    const next = acrossImport(compiler, origin);
    if (!next) break;
    origin = next;
  }
  return origin;
}

function acrossImport(compiler: Compiler, { module, path, references = [] }: Origin): Origin | undefined {
  if (module === "global" || module.startsWith("node:")) return undefined;
  for (const { name, following } of references) {
    // What a call returns is not declared anywhere.
    if (path.slice(0, path.length - following).includes(INSTANCE)) break;
    const declaration = declarationsOfReference(compiler, name).find(
      (node) => node.getSourceFile() !== name.getSourceFile(),
    );
    const origin = declaration && originOfDeclaration(compiler, declaration, module.startsWith(".") || following === 0);
    if (origin) return { ...origin, path: [...origin.path, ...path.slice(path.length - following)] };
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

/** The expression that a declaration holds. In JavaScript, `exports.a = …` is a declaration too. */
export function valueGivenBy(syntax: Syntax, declaration: Node): Expression | undefined {
  const { is } = syntax;
  if (is(declaration, "ExportAssignment")) return declaration.expression;
  if (is(declaration, "ShorthandPropertyAssignment")) return declaration.name;
  if (is(declaration, "PropertyAssignment", "PropertyDeclaration", "EnumMember")) return declaration.initializer;
  const assignment = is(declaration, "PropertyAccessExpression", "ElementAccessExpression")
    ? declaration.parent
    : declaration;
  return isAssignment(syntax, assignment) ? assignment.right : undefined;
}

/** The declarations behind a name. An import is asked about once, however often it is used. */
export function declarationsOfReference(compiler: Compiler, expression: Expression): readonly Node[] {
  const target = unwrap(compiler, expression);
  const binding = compiler.is(target, "Identifier") ? bindingOf(compiler, target) : undefined;
  const isImport = compiler.is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport");
  return declarationsOfName(compiler, (isImport ? binding.name : undefined) ?? target);
}

const declarationsOfName = memoized(declarationsBehind);

/** The names by which the catalogue knows the file of a declaration. A project file has none. */
export const modulesOf = memoized((compiler: Compiler, fileName: string): readonly string[] => {
  if (compiler.originOf(fileName) === "library") return ["global"];
  const name = packageOf(fileName);
  if (name === "node") return [`node:${/\/@types\/node\/(.*?)\.d\.ts$/.exec(fileName)?.[1]}`, "global"];
  if (name === undefined) return [];
  return ["undici-types", "bun-types", "@cloudflare/workers-types"].includes(name) ? [name, "global"] : [name];
});

/** Whether a module is the named one or a part of it, as `node:fs/promises` is of `node:fs`. */
export function isPartOf(module: string, whole: string): boolean {
  return whole === "*" || module === whole || module.startsWith(`${whole}/`);
}

export function canonicalModule(specifier: string): string {
  return isBuiltin(specifier) && !specifier.startsWith("node:") ? `node:${specifier}` : specifier;
}

const WRAPPERS = new Set("promisify pify useCallback memo forwardRef cache memoize debounce throttle once".split(" "));

/** The `f` of `f.bind(x)`, `promisify(f)` or `useCallback(f)`: a function that takes the same arguments as the result. */
export function wrappedFunctionOf(syntax: Syntax, call: Node): Expression | undefined {
  if (!syntax.is(call, "CallExpression")) return undefined;
  const name = accessedName(syntax, call.expression) ?? "";
  if (name === "bind" && call.arguments.length === 1) return receiverOf(syntax, call.expression);
  const [first] = call.arguments;
  return WRAPPERS.has(name) && !syntax.is(first, "StringLiteral") ? first : undefined;
}

export function loadedModuleOf(syntax: Syntax, call: NodeOf<"CallExpression" | "NewExpression">): string | undefined {
  const { expression } = call;
  const isLoad = syntax.is(expression, "Identifier")
    ? expression.text === "require"
    : syntax.is(expression, "ImportKeyword");
  const [specifier] = call.arguments ?? [];
  return isLoad && syntax.is(specifier, "StringLiteral") ? canonicalModule(specifier.text) : undefined;
}

function importedModuleOf({ is }: Syntax, binding: Node): string | undefined {
  let specifier: Node | undefined;
  if (is(binding, "ImportEqualsDeclaration") && is(binding.moduleReference, "ExternalModuleReference")) {
    specifier = binding.moduleReference.expression;
  } else if (is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport")) {
    specifier = findAncestor(binding, (node) => is(node, "ImportDeclaration"))?.moduleSpecifier;
  }
  return is(specifier, "StringLiteral") ? canonicalModule(specifier.text) : undefined;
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
