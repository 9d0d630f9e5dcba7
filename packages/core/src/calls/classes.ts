import { writtenAs } from "../code/aliases.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { ClassNode, Expression, FunctionNode, Node, NodeOf, SourceFile } from "../engine/nodes.ts";
import { defineTextSearch } from "../project/search.ts";
import { bindingOf, declarationsBehind } from "../syntax/scope.ts";
import { accessedName, baseOf, declaredName, findAncestor } from "../syntax/tree.ts";
import { ownDeclarationsOf, projectImportsOf } from "./declarations.ts";
import type { Invocation } from "./invocations.ts";

export function classAround({ is }: Compiler, node: Node): ClassNode | undefined {
  return findAncestor(node, (ancestor) => is(ancestor, "ClassDeclaration", "ClassExpression"));
}

export function constructorOf({ is }: Compiler, { members }: ClassNode): NodeOf<"Constructor"> | undefined {
  return [...members].filter((member) => is(member, "Constructor")).find(({ body }) => body);
}

/** The project's class that an expression names. */
export function classNamedBy(compiler: Compiler, name: Expression | undefined): ClassNode | undefined {
  const written = name && writtenAs(compiler, name);
  if (!written || compiler.is(written, "ClassExpression")) return written;
  return ownDeclarationsOf(compiler, written).find((node) => compiler.is(node, "ClassDeclaration"));
}

/** A class and the project's classes that it extends, the nearest first. */
export const lineOf = memoized((compiler: Compiler, first: ClassNode): readonly ClassNode[] => {
  const classes = new Set([first]);
  for (const current of classes) {
    const base = classNamedBy(compiler, baseOf(compiler, current));
    if (base) classes.add(base);
  }
  return [...classes];
});

/** The library class whose constructor gets the arguments of `super(…)`, or of `new` on a class that has none itself. */
export function libraryBaseOf(compiler: Compiler, { node, callee }: Invocation): Expression | undefined {
  const { is } = compiler;
  if (!is(node, "NewExpression") && !is(callee, "SuperKeyword")) return undefined;
  let name = is(callee, "SuperKeyword") ? baseOf(compiler, classAround(compiler, node)) : callee;
  const first = is(name, "Identifier") && !bindingOf(compiler, name) ? undefined : classNamedBy(compiler, name);
  for (const current of first ? lineOf(compiler, first) : []) {
    if (constructorOf(compiler, current)) break;
    name = baseOf(compiler, current);
  }
  return name;
}

/**
 * The methods that implement an interface's or an abstract class's, among the classes that the calling file sees.
 * Looking further would make a file's findings depend on files that it does not import.
 */
export function implementationsOf(compiler: Compiler, member: Node, caller: SourceFile): Node[] {
  const [owner, name] = [declaredName(compiler, member.parent), declaredName(compiler, member)];
  if (owner === undefined) return [];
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
              accessedName(compiler, base) === owner && declarationsBehind(compiler, base).includes(member.parent),
          ),
      ),
    )
    .flatMap(({ members }) => members.filter((other) => declaredName(compiler, other) === name));
}

/** The project's getter that reading a property runs. */
export function getterBehind(compiler: Compiler, access: Expression): FunctionNode | undefined {
  if (filesWithGetter(compiler, accessedName(compiler, access) ?? "").length === 0) return undefined;
  const getter = ownDeclarationsOf(compiler, access).find((node) => compiler.is(node, "GetAccessor"));
  return getter?.body && getter;
}

const filesWithGetter = defineTextSearch(
  "getters",
  (text) => text.match(/(?<=\bget\s+\[?["']?)[^\s"'(\]]+(?=["']?\]?\s*\()/g) ?? [],
);
