import type { Compiler } from "../compiler/compiler.ts";
import { memoized, oncePer } from "../compiler/memo.ts";
import type { Expression, FunctionNode, Node, NodeOf, SourceFile } from "../compiler/nodes.ts";
import { bindingOf } from "../compiler/scope.ts";
import { projectFiles } from "../compiler/search.ts";
import {
  accessedName,
  declaredName,
  findAncestor,
  functionOf,
  isAssignment,
  isFunction,
  receiverOf,
  returnedExpressions,
  textOfName,
  unwrap,
} from "../compiler/tree.ts";
import type { Invocation } from "./invocations.ts";
import { declarationsOfReference, valueGivenBy, wrappedFunctionOf } from "./origins.ts";
import { isOnPrototype, untypedMethodsBehind } from "./untyped-methods.ts";
import { forwardedToBy } from "./wrappers.ts";
import { variableOf } from "./writes.ts";

export type ClassNode = NodeOf<"ClassDeclaration" | "ClassExpression">;

/** How many aliases, branches and base classes are looked through for one callee. */
const MOST_HOPS = 64;

/** The project's functions, with bodies, that calling an expression may run. */
export const functionsBehind = memoized((compiler: Compiler, callee: Expression): readonly FunctionNode[] => {
  const found: FunctionNode[] = [];
  const nodes = new Set<Node>([callee]);
  for (const node of nodes) {
    if (nodes.size > MOST_HOPS) break;
    if (isFunction(compiler, node) && node.body) found.push(node);
    else for (const next of nextFrom(compiler, node, callee)) if (next && isOwnSource(compiler, next)) nodes.add(next);
  }
  return found.filter((fn) => !compiler.is(fn, "GetAccessor", "SetAccessor"));
});

function isOwnSource(compiler: Compiler, node: Node): boolean {
  const { fileName, isDeclarationFile } = node.getSourceFile();
  return !isDeclarationFile && compiler.originOf(fileName) === "project";
}

function nextFrom(compiler: Compiler, written: Node, callee: Expression): readonly (Node | undefined)[] {
  const { is } = compiler;
  const node = unwrap(compiler, written as Expression) as Node;
  if (node !== written) return [node];
  if (is(node, "Identifier")) return declarationsOfReference(compiler, node);
  if (is(node, "PropertyAccessExpression", "ElementAccessExpression")) {
    // In JavaScript, `exports.f = …` is a declaration.
    if (isAssignment(compiler, node.parent) && node.parent.left === node) return [node.parent.right];
    if (accessedName(compiler, node) === undefined) return membersOfTable(compiler, node.expression);
    // Only the classic engine reads `A.prototype.f = …` as a declaration.
    const declarations = declarationsOfReference(compiler, node).filter((one) => !isOnPrototype(compiler, one));
    if (declarations.length === 0) return untypedMethodsBehind(compiler, node);
    return [...declarations, ...membersHeldBy(compiler, node)];
  }
  if (is(node, "SuperKeyword"))
    return [
      baseOf(
        compiler,
        findAncestor(node, (at) => is(at, "ClassDeclaration", "ClassExpression")),
      ),
    ];
  if (is(node, "ClassDeclaration", "ClassExpression")) return [constructorOf(compiler, node) ?? baseOf(compiler, node)];
  if (is(node, "ConditionalExpression")) return [node.whenTrue, node.whenFalse];
  if (is(node, "BinaryExpression")) return compiler.operatorOf(node) === "=" ? [node.right] : [node.left, node.right];
  if (is(node, "CallExpression")) {
    const wrapped = wrappedFunctionOf(compiler, node);
    const makers = wrapped
      ? []
      : declarationsOfReference(compiler, node.expression).flatMap((maker) => functionOf(compiler, maker) ?? []);
    const made = makers.flatMap((maker) => returnedExpressions(compiler, maker));
    return wrapped ? [wrapped] : [...made, ...forwardedToBy(compiler, node)];
  }
  if (is(node, "ExportAssignment")) return [node.expression];
  if (is(node, "ShorthandPropertyAssignment")) return [node.name];
  if (is(node, "BindingElement") && is(node.parent, "ObjectBindingPattern")) {
    const name = textOfName(compiler, node.propertyName ?? node.name);
    const property = name === undefined ? undefined : compiler.propertyOf(compiler.typeOf(node.parent), name);
    return property ? compiler.declarationsOf(property) : [];
  }
  if (is(node, "VariableDeclaration") && compiler.variableKindOf(node) !== "const") {
    const assigned = variableOf(compiler, node).writes.filter(
      ({ form, path }) => form === "assignment" && path.length === 0,
    );
    return [node.initializer, ...assigned.map((write) => valueGivenBy(compiler, write.node))];
  }
  if (is(node, "VariableDeclaration", "PropertyAssignment", "PropertyDeclaration") && node.initializer)
    return [node.initializer];
  return is(node, "MethodSignature", "MethodDeclaration", "PropertySignature")
    ? implementationsOf(compiler, node, callee)
    : [];
}

/** A computed key may pick any function of a table. */
function membersOfTable(compiler: Compiler, table: Expression): readonly Node[] {
  if (!compiler.is(unwrap(compiler, table), "Identifier")) return [];
  return declarationsOfReference(compiler, table).flatMap((holder) => {
    const initializer = compiler.is(holder, "VariableDeclaration") ? holder.initializer : undefined;
    const value = initializer && unwrap(compiler, initializer);
    return compiler.is(value, "ObjectLiteralExpression") ? [...value.properties] : [];
  });
}

/** An object that is typed by an interface still has its own methods. */
function membersHeldBy(compiler: Compiler, access: Expression): Node[] {
  const { is } = compiler;
  const receiver = receiverOf(compiler, access);
  const name = accessedName(compiler, access);
  const holders =
    receiver && is(unwrap(compiler, receiver), "Identifier") ? declarationsOfReference(compiler, receiver) : [];
  return holders.flatMap((holder) => {
    const value =
      is(holder, "VariableDeclaration") && holder.type && holder.initializer && unwrap(compiler, holder.initializer);
    if (!value) return [];
    const classes = is(value, "NewExpression") ? declarationsOfReference(compiler, value.expression) : [];
    const members: readonly Node[] = is(value, "ObjectLiteralExpression")
      ? value.properties
      : classes.flatMap((made) => (is(made, "ClassDeclaration") ? [...made.members] : []));
    return members.filter((member) => declaredName(compiler, member) === name);
  });
}

/**
 * The methods that implement an interface's or an abstract class's, among the classes that the calling file sees.
 * Looking further would make a file's findings depend on files that it does not import.
 */
function implementationsOf(compiler: Compiler, member: Node, callee: Expression): Node[] {
  const [owner, name] = [declaredName(compiler, member.parent), declaredName(compiler, member)];
  if (owner === undefined) return [];
  const caller = callee.getSourceFile();
  // TypeScript 7 parses what follows `implements` as a type reference.
  const nameInClause = (type: Node): Expression =>
    (compiler.is(type, "TypeReference")
      ? type.typeName
      : (type as NodeOf<"ExpressionWithTypeArguments">).expression) as Expression;

  return [...new Set([caller, member.getSourceFile(), ...projectImportsOf(compiler, caller)])]
    .flatMap((file) => compiler.nodesOf(file, "ClassDeclaration"))
    .filter(({ heritageClauses = [] }) =>
      [...heritageClauses].some(({ types }) =>
        types
          .map(nameInClause)
          .some(
            (base) =>
              accessedName(compiler, base) === owner && declarationsOfReference(compiler, base).includes(member.parent),
          ),
      ),
    )
    .flatMap(({ members }) => members.filter((other) => declaredName(compiler, other) === name));
}

export const projectImportsOf = memoized((compiler: Compiler, file: SourceFile): readonly SourceFile[] =>
  compiler
    .importsOf(file)
    .filter((fileName) => compiler.originOf(fileName) === "project" && !fileName.endsWith(".json"))
    .flatMap((fileName) => compiler.sourceFile(fileName) ?? []),
);

export function constructorOf({ is }: Compiler, { members }: ClassNode): NodeOf<"Constructor"> | undefined {
  return [...members].filter((member) => is(member, "Constructor")).find(({ body }) => body);
}

export function baseOf(compiler: Compiler, declaration: ClassNode | undefined): Expression | undefined {
  const clause = declaration?.heritageClauses?.find((heritage) => compiler.operatorOf(heritage) === "extends");
  return clause?.types[0]?.expression;
}

const getterNames = oncePer(
  (compiler: Compiler): ReadonlySet<string | undefined> =>
    new Set(
      projectFiles(compiler).flatMap((file) =>
        compiler.nodesOf(file, "GetAccessor").map(({ name }) => textOfName(compiler, name)),
      ),
    ),
);

/** The project's getter that reading a property runs. */
export function getterBehind(compiler: Compiler, access: Expression): FunctionNode | undefined {
  if (!getterNames(compiler).has(accessedName(compiler, access) ?? "")) return undefined;
  const getter = declarationsOfReference(compiler, access).find((node) => compiler.is(node, "GetAccessor"));
  return getter?.body && isOwnSource(compiler, getter) ? getter : undefined;
}

/** The library class whose constructor gets the arguments of `super(…)`, or of `new` on a class that has none itself. */
export function libraryBaseOf(compiler: Compiler, { node, callee }: Invocation): Expression | undefined {
  const { is } = compiler;
  if (!is(node, "NewExpression") && !is(callee, "SuperKeyword")) return undefined;
  let current = is(callee, "SuperKeyword")
    ? baseOf(
        compiler,
        findAncestor(node, (at) => is(at, "ClassDeclaration", "ClassExpression")),
      )
    : callee;
  for (let hops = 0; current && hops < MOST_HOPS; hops++) {
    const isGlobal = is(current, "Identifier") && !bindingOf(compiler, current);
    const declaration = (isGlobal ? [] : declarationsOfReference(compiler, current)).find((one) =>
      is(one, "ClassDeclaration"),
    );
    if (!declaration || !isOwnSource(compiler, declaration) || constructorOf(compiler, declaration)) return current;
    current = baseOf(compiler, declaration);
  }
  return undefined;
}
